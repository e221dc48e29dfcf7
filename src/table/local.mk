abreast_SOURCES += \
	src/table/handout.c src/table/handout.h \
	src/table/svg.c \
	src/table/table.c src/table/table.h

shell_tests += t/92-handouts.sh
