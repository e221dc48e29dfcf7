libcore_a_SOURCES += \
	core/query/background.c core/query/background.h \
	core/query/block_oracle.c \
	core/query/finder.c core/query/finder.h \
	core/query/gauge.c core/query/gauge.h \
	core/query/j_matrix.c core/query/j_matrix.h \
	core/query/k_kernel.c core/query/k_kernel.h \
	core/query/k_matcher.c \
	core/query/k_matrix.c core/query/k_matrix.h \
	core/query/k_minima.c core/query/k_minima.h \
	core/query/matcher.h \
	core/query/occurrences.c core/query/occurrences.h \
	core/query/oracle.c core/query/oracle.h \
	core/query/overlap.c core/query/overlap.h \
	core/query/search.c core/query/search.h \
	core/query/snapshot.c core/query/snapshot.h \
	core/query/table_matcher.c \
	core/query/table_oracle.c

c_tests += t/82-oracle t/83-scores t/84-search t/85-background
thread_tests += t/85-background

if HAVE_PEERS
benchmarks += t/bench/seaweed
t_bench_seaweed_LDADD = $(LDADD) -ledlib
endif
