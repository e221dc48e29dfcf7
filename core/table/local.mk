libcore_a_SOURCES += \
	core/table/count.c \
	core/table/lattice.c core/table/lattice.h \
	core/table/live.c core/table/live.h \
	core/table/natural.c core/table/natural.h \
	core/table/route.c core/table/route.h \
	core/table/study.c core/table/study.h \
	core/table/table.c core/table/table.h \
	core/table/window.c core/table/window.h

c_tests += t/90-table t/91-live-table
thread_tests += t/91-live-table
