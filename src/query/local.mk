abreast_SOURCES += \
	src/query/find.c \
	src/query/query.h \
	src/query/range_line.c src/query/range_line.h \
	src/query/ranges.c \
	src/query/scores.c

shell_tests += t/87-queries.sh
