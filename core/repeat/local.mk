libcore_a_SOURCES += \
	core/repeat/discrete.c core/repeat/discrete.h \
	core/repeat/engines.c core/repeat/engines.h \
	core/repeat/history.c core/repeat/history.h \
	core/repeat/matrix_16.c core/repeat/matrix_32.c core/repeat/matrix_wide.c \
	core/repeat/matrix_text.h core/repeat/stage_one.h core/repeat/stage_two.h \
	core/repeat/product.h core/repeat/vector.h \
	core/repeat/model.c core/repeat/model.h \
	core/repeat/online.c \
	core/repeat/plain.c \
	core/repeat/solver.c core/repeat/solver.h \
	core/repeat/tables.c core/repeat/tables.h \
	core/repeat/trace.c

libsupport_a_SOURCES += t/support/maps.c t/support/maps.h

c_tests += t/71-map-search t/72-map-engines

benchmarks += t/bench/maps
t_bench_maps_SOURCES = t/bench/maps.c src/heap.c
