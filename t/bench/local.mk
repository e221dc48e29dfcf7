libsupport_a_SOURCES += \
	t/bench/report.c t/bench/report.h t/bench/revisions.c t/bench/revisions.h

if HAVE_PEERS
peer_sources = t/bench/peers.c t/bench/peers.h
peer_libs = -ledlib -lwfa2 -lparasail -lm

c_tests += t/08-peers
t_08_peers_SOURCES = t/08-peers.c $(peer_sources)
t_08_peers_LDADD = $(LDADD) $(peer_libs)

benchmarks += t/bench/keystroke
t_bench_keystroke_SOURCES = t/bench/keystroke.c t/bench/typing.c t/bench/typing.h $(peer_sources)
t_bench_keystroke_LDADD = $(LDADD) $(peer_libs)
endif

# `make bench CORPUS=folder` runs on other pairs, and `BENCH=name` runs one benchmark.
CORPUS = $(corpus)
BENCH = $(benchmarks)

.PHONY: bench
bench: abreast$(EXEEXT) $(benchmarks)
if !HAVE_PEERS
	@echo 'edlib, WFA2 or parasail is missing, so the benchmarks beside them are left out.'
endif
	@for name in $(BENCH); do \
	    name=$${name##*/}; printf '## %s\n\n' "$$name"; \
	    ABREAST='$(abs_top_builddir)/abreast' t/bench/$$name '$(CORPUS)' || exit; echo; \
	done
