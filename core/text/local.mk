libcore_a_SOURCES += \
	core/text/alphabet.c core/text/alphabet.h core/text/census.h core/text/cutter.c \
	core/text/cutter.h core/text/key.c core/text/key.h core/text/mismatch.c core/text/mismatch.h \
	core/text/octet.h \
	core/text/recut.c core/text/recut.h core/text/text.c core/text/text.h core/text/token.c \
	core/text/token.h core/text/units.c core/text/units.h core/text/utf8.c core/text/utf8.h

libcore_a_SOURCES += \
	core/comparison.h core/comparison/comparison.c core/comparison/edit.c \
	core/comparison/history.c core/comparison/history.h core/comparison/load.c \
	core/comparison/state.h core/comparison/uncounted.c

libsupport_a_SOURCES += t/support/scene.c t/support/scene.h
c_tests += t/20-text t/21-units t/22-comparison t/23-undo t/29-edit-faults
t_29_edit_faults_LDFLAGS = $(famine_flags)
