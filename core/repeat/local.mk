libcore_a_SOURCES += \
	core/repeat/discrete.c core/repeat/discrete.h \
	core/repeat/engines.c core/repeat/engines.h \
	core/repeat/history.c core/repeat/history.h \
	core/repeat/inside.c \
	core/repeat/kernel.h core/repeat/kernel_product.h core/repeat/kernel_sweep.h \
	core/repeat/kernel_avx2.c core/repeat/kernel_portable.c \
	core/repeat/matrix.c \
	core/repeat/model.c core/repeat/model.h \
	core/repeat/online.c \
	core/repeat/plain.c \
	core/repeat/solver.c core/repeat/solver.h \
	core/repeat/sparse.c \
	core/repeat/tables.c core/repeat/tables.h \
	core/repeat/trace.c

libsupport_a_SOURCES += t/support/maps.c t/support/maps.h

c_tests += t/71-map-search t/72-map-engines

benchmarks += t/bench/maps
