libsupport_a_SOURCES += \
	t/support/random.h t/support/samples.c t/support/tap.c t/support/tap.h t/support/textbook.c \
	t/support/trial.c t/support/trial.h t/support/typist.c t/support/typist.h

EXTRA_DIST += t/support/tap.sh
