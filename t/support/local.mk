libsupport_a_SOURCES += \
	t/support/random.h t/support/samples.c t/support/tap.c t/support/tap.h t/support/textbook.c \
	t/support/trial.c t/support/trial.h t/support/typist.c t/support/typist.h

EXTRA_DIST += t/support/tap.sh

libsupport_a_SOURCES += t/support/famine.c t/support/famine.h
famine_flags = $(AM_LDFLAGS) -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc
