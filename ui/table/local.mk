libui_a_SOURCES += \
	ui/table/bars.c \
	ui/table/caption.c ui/table/caption.h \
	ui/table/cell_block.c \
	ui/table/costs.c \
	ui/table/film.c \
	ui/table/follow.c \
	ui/table/grid.c \
	ui/table/history_block.c \
	ui/table/layout.c \
	ui/table/move.c \
	ui/table/path_block.c \
	ui/table/paths.c \
	ui/table/picture.c \
	ui/table/state.h \
	ui/table/view.c ui/table/view.h \
	ui/table/words.c

shell_tests += t/93-table-view.sh t/94-lesson.sh
benchmarks += t/bench/table
