libcore_a_SOURCES += \
	core/align/fresh/anchors.c core/align/fresh/anchors.h \
	core/align/fresh/diagonal.c core/align/fresh/diagonal.h \
	core/align/fresh/draft.c core/align/fresh/draft.h \
	core/align/fresh/exact.c core/align/fresh/exact.h \
	core/align/fresh/fresh.c core/align/fresh/fresh.h \
	core/align/fresh/outlook.c core/align/fresh/outlook.h \
	core/align/fresh/polish.c core/align/fresh/polish.h \
	core/align/fresh/waves.c core/align/fresh/waves.h \
	core/align/fresh/survey.c core/align/fresh/survey.h \
	core/align/fresh/tidy.c core/align/fresh/tidy.h \
	core/align/fresh/trace.c core/align/fresh/trace.h

c_tests += t/05-fresh
