abreast_SOURCES += \
	src/format/cigar.c src/format/cigar.h src/format/format.c src/format/format.h \
	src/format/ink.c src/format/ink.h src/format/json.c src/format/line_diff.c \
	src/format/line_diff.h src/format/quote.c src/format/quote.h src/format/report.h \
	src/format/rows.c src/format/rows.h src/format/script.c src/format/side.c \
	src/format/unified.c src/format/unified.h src/format/words.c

shell_tests += t/26-formats.sh t/27-patch.sh t/28-git.sh
