bin_PROGRAMS += abreast
abreast_LDADD = libui.a libcore.a $(CORE_LIBS) $(UI_LIBS)
abreast_SOURCES = \
	src/about.c src/about.h \
	src/command.c src/command.h \
	src/distance.c src/distance.h \
	src/edit.c src/edit.h \
	src/heap.c src/heap.h \
	src/main.c \
	src/option_table.c src/option_table.h \
	src/options.c src/options.h \
	src/progress.c src/progress.h \
	src/replay.c src/replay.h \
	src/replay_line.c src/replay_line.h

shell_tests += t/42-options.sh t/43-distance.sh t/44-cost-files.sh t/45-replay.sh
