/*
 * Where the units of two maps stand on the screen.
 *
 *     old   3  3  3  1     4        A slot is a column, with a block of either map or of both. A
 *           ├── 3 ───┤ ├ 4 ┤        group is the slots of one family or, in the run-length view, of
 *     new   3           4  4        neighbouring families with one ancestor. Slots wrap into bands.
 */
#ifndef UI_MAP_LAYOUT_H
#define UI_MAP_LAYOUT_H

#include "core/comparison.h"
#include "core/repeat/history.h"

/* A block has a column before its name, for a sign, and one after it. */
enum { BLOCK_PADDING = 2, NAME_COLUMNS_MAX = 12 };

/* A unit, or in the run-length view a run. With no units it is the place between two blocks. */
typedef struct {
    Range units;
    Symbol symbol;
    unsigned fate; /* of any of its units */
} Block;

typedef struct {
    Block blocks[SIDES];
    size_t group;
    size_t band;
    int x;
    int width;
} Slot;

typedef struct {
    Range slots;
    size_t ancestors; /* how many; 0 while the history is not known */
    Symbol ancestor;
    bool branches; /* it takes more than a straight link to show how its units are related */
} Group;

/* Start it as `{0}`. The last slot is empty, and holds the cursor at a map's end. */
typedef struct {
    Slot *slots;
    size_t slot_count;
    size_t slot_capacity;
    Group *groups;
    size_t group_count;
    size_t group_capacity;
    size_t band_count;
    Symbol *maps[SIDES];
    size_t lengths[SIDES];
} MapLayout;

/* Lays out the comparison in bands of `width` columns. False without memory; then it is empty. */
bool map_layout_build(MapLayout *layout, const Comparison *comparison, bool run_length, int width);
void map_layout_free(MapLayout *layout);

/* The slot that holds a unit; the last one for the end of the map. */
size_t map_layout_find(const MapLayout *layout, Side side, size_t unit);

/* The first slot of a band; the count of slots past the last. */
size_t map_layout_band(const MapLayout *layout, size_t band);

/* The unit of `side` that is nearest to a column of a band. */
size_t map_layout_unit_at(const MapLayout *layout, Side side, size_t band, int x);

/* The columns of a unit's name, with `×count` after it where there are several. */
int block_label_width(const Alphabet *alphabet, Symbol symbol, size_t count);

#endif
