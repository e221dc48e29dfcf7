/* A whole table with its paths, as it is printed for a reader. */
#ifndef SRC_TABLE_HANDOUT_H
#define SRC_TABLE_HANDOUT_H

#include "core/table/study.h"
#include "src/options.h"
#include "ui/table/caption.h"

/* A heading is cut to so many columns. */
enum { HEADING_COLUMNS = 12 };

/* For maps the path is the corners of the history's families, and there is no lattice or count. */
typedef struct {
    const Table *table;
    Speller speller;
    const Window *window;
    const Route *path;
    const Lattice *lattice;
    const char *count;
} Handout;

/* The columns of the widest heading of a side, and of the longest value. */
int handout_heading_width(const Handout *handout, Side side);
int handout_value_width(const Handout *handout);

AmountText handout_value(const Handout *handout, Vertex cell);

/* Prints a line without its end, such as `distance 3, 1 optimal alignment`. */
void handout_print_summary(const Handout *handout);

void handout_print_text(const Handout *handout, const Options *options);
void handout_print_svg(const Handout *handout);

#endif
