libcore_a_SOURCES += \
	core/align/corridor/build.c core/align/corridor/build.h \
	core/align/corridor/chain.c core/align/corridor/chain.h \
	core/align/corridor/corridor.c core/align/corridor/corridor.h \
	core/align/corridor/focus.c core/align/corridor/focus.h \
	core/align/corridor/ledger.c core/align/corridor/ledger.h \
	core/align/corridor/repair.c core/align/corridor/repair.h

c_tests += t/06-corridor
