/* Lays out two maps by their families or, until those are proven, by their alignment. */
#include "ui/map/layout.h"

#include <stdlib.h>

#include "core/base/array.h"
#include "ui/canvas.h"

typedef struct {
    MapLayout *layout;
    const MapHistory *history; /* may be NULL */
    bool run_length;
    bool failed;
} Builder;

int block_label_width(const Alphabet *alphabet, Symbol symbol, size_t count)
{
    const Bytes name = alphabet_spelling(alphabet, symbol);
    const int width = int_min(text_width(name.bytes, name.length), NAME_COLUMNS_MAX);
    return count > 1 ? width + 1 + number_width(count) : width;
}

/* Takes the first block of some units. */
static Block take_block(const Builder *builder, Side side, Range *units)
{
    const Symbol *const map = builder->layout->maps[side];
    Block block = {.units = {units->start, units->start}};
    if (units->start == units->end)
        return block;
    block.symbol = map[units->start];
    do {
        block.fate |= builder->history ? builder->history->fates[side][units->start] : 0U;
        block.units.end = ++units->start;
    } while (builder->run_length && units->start < units->end && map[units->start] == block.symbol);
    return block;
}

/* How many blocks come before the one that holds `unit`. */
static size_t blocks_before(const Builder *builder, Side side, Range units, size_t unit)
{
    size_t count = 0;
    while (units.start < units.end && take_block(builder, side, &units).units.end <= unit)
        count++;
    return count;
}

static void add_slot(Builder *builder, Block old, Block new)
{
    MapLayout *const layout = builder->layout;
    if (array_reserve(layout->slots, layout->slot_capacity, layout->slot_count + 1))
        layout->slots[layout->slot_count++] = (Slot){{old, new}, .group = layout->group_count};
    else
        builder->failed = true;
}

/* Adds the slots of a group, with the units `level` one above the other. */
static void add_group(Builder *builder, Range old, Range new, Vertex level, Group group)
{
    MapLayout *const layout = builder->layout;
    const size_t old_lead = blocks_before(builder, SIDE_OLD, old, level.at[SIDE_OLD]);
    const size_t new_lead = blocks_before(builder, SIDE_NEW, new, level.at[SIDE_NEW]);
    group.slots.start = layout->slot_count;
    size_t lead = size_max(old_lead, new_lead);
    do {
        const Block above = lead > old_lead ? (Block){.units = {old.start, old.start}}
                                            : take_block(builder, SIDE_OLD, &old);
        const Block below = lead > new_lead ? (Block){.units = {new.start, new.start}}
                                            : take_block(builder, SIDE_NEW, &new);
        add_slot(builder, above, below);
        lead = size_less(lead, 1);
    } while (old.start < old.end || new.start < new.end);
    group.slots.end = layout->slot_count;
    if (array_reserve(layout->groups, layout->group_capacity, layout->group_count + 1))
        layout->groups[layout->group_count++] = group;
    else
        builder->failed = true;
}

static bool branches(const MapHistory *history, const MapFamily *first, const MapFamily *last)
{
    for (size_t i = first->steps.start; i < last->steps.end; i++)
        if (first < last || history->steps[i].op == MAP_DUPLICATE ||
            history->steps[i].op == MAP_CONTRACT)
            return true;
    return false;
}

static void add_families(Builder *builder)
{
    const MapHistory *const history = builder->history;
    const bool has_ancestors = history->length[SIDE_OLD] > 0 && history->length[SIDE_NEW] > 0;
    const MapFamily *const end = history->families + history->family_count;
    for (const MapFamily *first = history->families, *last; first < end; first = last + 1) {
        for (last = first;
             builder->run_length && last + 1 < end && last[1].ancestor == first->ancestor;)
            last++;
        const Group group = {.ancestors = has_ancestors ? (size_t)(last - first) + 1 : 0,
                             .ancestor = first->ancestor,
                             .branches = branches(history, first, last)};
        add_group(builder, (Range){first->units[SIDE_OLD].start, last->units[SIDE_OLD].end},
                  (Range){first->units[SIDE_NEW].start, last->units[SIDE_NEW].end},
                  (Vertex){{map_history_heir(history, first, SIDE_OLD),
                            map_history_heir(history, first, SIDE_NEW)}},
                  group);
    }
}

static Range units_passed(PlacedRun placed, Side side)
{
    const size_t start = placed.start.at[side];
    return (Range){start, start + (op_passes(placed.run.op, side) ? placed.run.length : 0)};
}

static void add_alignment(Builder *builder, const Alignment *alignment)
{
    RunReader reader = alignment_reader(alignment, 0);
    for (PlacedRun placed; run_reader_next(&reader, &placed);)
        add_group(builder, units_passed(placed, SIDE_OLD), units_passed(placed, SIDE_NEW),
                  placed.start, (Group){0});
}

static int slot_width(const MapLayout *layout, const Alphabet *alphabet, const Slot *slot)
{
    const Group *const group = &layout->groups[slot->group];
    int width = 1;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Block block = slot->blocks[side];
        if (range_length(block.units) > 0)
            width = int_max(width,
                            block_label_width(alphabet, block.symbol, range_length(block.units)));
    }
    if (group->branches && range_length(group->slots) == 1)
        width = int_max(width, block_label_width(alphabet, group->ancestor, group->ancestors));
    return width + BLOCK_PADDING;
}

static void wrap(MapLayout *layout, const Alphabet *alphabet, int width)
{
    int x = 0;
    for (Slot *slot = layout->slots; slot < layout->slots + layout->slot_count; slot++) {
        slot->width = slot_width(layout, alphabet, slot);
        if (x > 0 && x + slot->width > width) {
            x = 0;
            layout->band_count++;
        }
        slot->band = layout->band_count;
        slot->x = x;
        x += slot->width;
    }
    layout->band_count++;
}

bool map_layout_build(MapLayout *layout, const Comparison *comparison, bool run_length, int width)
{
    Builder builder = {layout, comparison_map_history(comparison), run_length, false};
    layout->slot_count = layout->group_count = layout->band_count = 0;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        free(layout->maps[side]);
        layout->maps[side] = units_extract(comparison_units(comparison, side));
        layout->lengths[side] = units_count(comparison_units(comparison, side));
        builder.failed |= !layout->maps[side];
    }
    if (!builder.failed && builder.history)
        add_families(&builder);
    else if (!builder.failed)
        add_alignment(&builder, comparison_alignment(comparison));
    const size_t *const ends = layout->lengths;
    add_group(&builder, (Range){ends[SIDE_OLD], ends[SIDE_OLD]},
              (Range){ends[SIDE_NEW], ends[SIDE_NEW]}, (Vertex){{0, 0}}, (Group){0});
    if (builder.failed)
        map_layout_free(layout);
    else
        wrap(layout, comparison_alphabet(comparison), width);
    return !builder.failed;
}

void map_layout_free(MapLayout *layout)
{
    free(layout->slots);
    free(layout->groups);
    free(layout->maps[SIDE_OLD]);
    free(layout->maps[SIDE_NEW]);
    *layout = (MapLayout){0};
}

size_t map_layout_find(const MapLayout *layout, Side side, size_t unit)
{
    size_t low = 0;
    for (size_t high = size_less(layout->slot_count, 1); low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (layout->slots[middle].blocks[side].units.end <= unit)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

size_t map_layout_band(const MapLayout *layout, size_t band)
{
    size_t low = 0;
    for (size_t high = layout->slot_count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (layout->slots[middle].band < band)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

size_t map_layout_unit_at(const MapLayout *layout, Side side, size_t band, int x)
{
    const size_t end = map_layout_band(layout, band + 1);
    size_t unit = SIZE_MAX;
    for (size_t index = map_layout_band(layout, band); index < end; index++) {
        const Slot *const slot = &layout->slots[index];
        const bool holds_cursor =
            range_length(slot->blocks[side].units) > 0 || index + 1 == layout->slot_count;
        if (holds_cursor && (unit == SIZE_MAX || slot->x <= x))
            unit = slot->blocks[side].units.start;
    }
    return unit != SIZE_MAX || end == 0 ? size_min(unit, layout->lengths[side])
                                        : layout->slots[end - 1].blocks[side].units.start;
}
