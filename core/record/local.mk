libcore_a_SOURCES += \
	core/record/detect.c \
	core/record/file.c core/record/file.h \
	core/record/identity.h \
	core/record/pane.c \
	core/record/parse.c \
	core/record/record.h \
	core/record/scan.c core/record/scan.h

c_tests += t/70-record
