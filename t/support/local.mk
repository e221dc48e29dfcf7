libsupport_a_SOURCES += t/support/random.h t/support/tap.c t/support/tap.h
EXTRA_DIST += t/support/tap.sh
