libcore_a_SOURCES += \
	core/base/array.c core/base/array.h core/base/bell.c core/base/bell.h \
	core/base/clock.h core/base/cpu.c core/base/cpu.h \
	core/base/rope.c core/base/rope.h core/base/rope_node.h core/base/rope_read.c \
	core/base/side.h core/base/status.c core/base/status.h \
	core/base/thread.c core/base/thread.h core/base/watch.h

c_tests += t/01-rope
