abreast_SOURCES += src/format/cigar.c src/format/cigar.h src/format/quote.c src/format/quote.h
