libcore_a_SOURCES += \
	core/change/chain.c core/change/chain.h core/change/changes.c core/change/changes.h \
	core/change/detail.c core/change/detail.h core/change/marks.c core/change/outline.c \
	core/change/outline.h core/change/phrase.c core/change/phrase.h core/change/sketch.c \
	core/change/sketch.h core/change/state.h

c_tests += t/24-changes t/25-marks
