libcore_a_SOURCES += \
	core/align/grid/grid.c core/align/grid/grid.h \
	core/align/grid/pieces.c core/align/grid/pieces.h \
	core/align/grid/strips.c core/align/grid/strips.h \
	core/align/grid/sweep.c core/align/grid/sweep.h \
	core/align/grid/trace.c

c_tests += t/67-grid
benchmarks += t/bench/grid
