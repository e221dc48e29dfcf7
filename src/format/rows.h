/* Wrapping two texts to a width, and setting their rows level by the alignment. */
#ifndef SRC_FORMAT_ROWS_H
#define SRC_FORMAT_ROWS_H

#include "src/format/report.h"

/* One grapheme cluster as it is shown. */
typedef struct {
    size_t length; /* bytes */
    size_t width;  /* columns */
    CodePoint first;
} Cluster;

/* The cluster that starts `bytes`, at this column of a row. A line end has no width. */
Cluster cluster_read(Bytes bytes, size_t column);

/* What stands on one printed line. An empty range is a filler; a line's last row has its end. */
typedef struct {
    Range bytes[SIDES];
} Row;

typedef struct {
    Row *items;
    size_t count;
    size_t capacity;
} Rows;

/* Lays out both texts in rows of `width` columns, to be freed by the caller even if it fails. */
Status rows_lay_out(const Report *report, size_t width, Rows *rows);

#endif
