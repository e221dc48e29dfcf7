/* The types of unit in two maps, with a colour for each. */
#ifndef UI_MAP_LEGEND_H
#define UI_MAP_LEGEND_H

#include "ui/map/layout.h"
#include "ui/theme.h"

/* So many types have colours of their own on a terminal of 256. */
enum { LEGEND_COLOURS = 200 };

typedef struct {
    const char *name; /* valid until the next edit */
    Symbol symbol;
    size_t counts[SIDES];
} LegendEntry;

/* Start it as `{0}`. A name keeps its colour through edits, and from record to record. */
typedef struct {
    LegendEntry *entries; /* of the types that the maps or their history hold, in order of name */
    size_t count;
    size_t capacity;
    uint16_t *colours; /* by symbol, for those types */
    size_t colour_capacity;
    uint64_t owners[LEGEND_COLOURS]; /* hashes of the names that have been given a colour */
    size_t owner_count;
} Legend;

/* False without memory; then it is empty. */
bool legend_update(Legend *legend, const Comparison *comparison, const MapLayout *layout);
void legend_free(Legend *legend);

Style legend_style(const Legend *legend, const Theme *theme, Symbol symbol);

/* The rows that it would like, at a width. */
int legend_height(const Legend *legend, const Comparison *comparison, int width);

void legend_draw(const Legend *legend, const Comparison *comparison, const Theme *theme,
                 Canvas *canvas, Rect area);

/* Writes a unit's name, and its count where there are several: block_label_width columns. */
void pen_label(Pen *pen, const Theme *theme, Style style, const Alphabet *alphabet, Symbol symbol,
               size_t count);

#endif
