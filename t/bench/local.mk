libsupport_a_SOURCES += t/bench/report.c t/bench/report.h
