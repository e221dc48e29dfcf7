/* The legend, and the colours of the types. */
#include "ui/map/legend.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"

enum {
    SWATCHES = 20, /* that the theme has; further colours come from the terminal's cube */
    CUBE_SIDE = 6, /* levels of red, green and blue */
    CUBE_FIRST = 16,
    CUBE_SIZE = CUBE_SIDE * CUBE_SIDE * CUBE_SIDE,
    CUBE_STEP = 97, /* shares no factor with the size, and changes all three levels */
    CUBE_WHITE = CUBE_FIRST + CUBE_SIZE - 1,
    ROWS_MAX = 2,
    MORE_COLUMNS = 10, /* kept for "+12 more" */
};

static int by_name(const void *a, const void *b)
{
    return strverscmp(((const LegendEntry *)a)->name, ((const LegendEntry *)b)->name);
}

/* Meanwhile `colours` holds each symbol's place among the entries, plus 1. */
static bool note_unit(Legend *legend, const Alphabet *alphabet, Symbol symbol, const Side *side)
{
    if (legend->colours[symbol] == 0) {
        if (legend->count == UINT16_MAX)
            return true;
        if (!array_reserve(legend->entries, legend->capacity, legend->count + 1))
            return false;
        legend->entries[legend->count++] =
            (LegendEntry){alphabet_spelling(alphabet, symbol).bytes, .symbol = symbol};
        legend->colours[symbol] = (uint16_t)legend->count;
    }
    if (side)
        legend->entries[legend->colours[symbol] - 1].counts[*side]++;
    return true;
}

static uint16_t colour_of(Legend *legend, const char *name)
{
    uint64_t hash = 0;
    for (; *name; name++)
        hash = (hash + (unsigned char)*name) * 0x9E3779B97F4A7C15U;
    size_t colour = 0;
    while (colour < legend->owner_count && legend->owners[colour] != hash)
        colour++;
    if (colour == LEGEND_COLOURS)
        return (uint16_t)((hash >> 32) % LEGEND_COLOURS);
    if (colour == legend->owner_count)
        legend->owners[legend->owner_count++] = hash;
    return (uint16_t)colour;
}

bool legend_update(Legend *legend, const Comparison *comparison, const MapLayout *layout)
{
    const Alphabet *const alphabet = comparison_alphabet(comparison);
    const MapHistory *const history = comparison_map_history(comparison);
    legend->count = 0;
    if (!array_reserve(legend->colours, legend->colour_capacity, alphabet_size(alphabet)))
        return false;
    memset(legend->colours, 0, alphabet_size(alphabet) * sizeof *legend->colours);
    bool whole = true;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        for (size_t i = 0; i < layout->lengths[side] && whole; i++)
            whole = note_unit(legend, alphabet, layout->maps[side][i], &side);
    for (size_t i = 0; history && i < history->step_count && whole; i++)
        whole = note_unit(legend, alphabet, history->steps[i].into, NULL);
    if (!whole)
        legend->count = 0;
    if (legend->count > 0)
        qsort(legend->entries, legend->count, sizeof *legend->entries, by_name);
    for (size_t i = 0; i < legend->count; i++)
        legend->colours[legend->entries[i].symbol] = colour_of(legend, legend->entries[i].name);
    return whole;
}

void legend_free(Legend *legend)
{
    free(legend->entries);
    free(legend->colours);
}

static bool is_swatch(const Theme *theme, int index)
{
    for (size_t i = 0; i < SWATCHES; i++)
        if (theme_swatch(theme, i).paper == COLOUR(index))
            return true;
    return false;
}

/* The colour of this number among those of the cube that are no swatch, and not black. */
static Style cube_style(const Theme *theme, size_t number)
{
    int cube = 0;
    do
        cube = (cube + CUBE_STEP) % CUBE_SIZE;
    while (is_swatch(theme, CUBE_FIRST + cube) || number-- > 0);
    const int red = cube / (CUBE_SIDE * CUBE_SIDE);
    const int green = cube / CUBE_SIDE % CUBE_SIDE;
    const bool bright = 3 * red + 6 * green + cube % CUBE_SIDE >= 2 * CUBE_SIDE + CUBE_SIDE;
    return (Style){COLOUR(bright ? CUBE_FIRST : CUBE_WHITE), COLOUR(CUBE_FIRST + cube), 0};
}

Style legend_style(const Legend *legend, const Theme *theme, Symbol symbol)
{
    const size_t colour = legend->count > 0 ? legend->colours[symbol] : 0;
    if (colour < SWATCHES || theme->colours < CUBE_SIZE)
        return theme_swatch(theme, colour);
    return cube_style(theme, colour - SWATCHES);
}

void pen_label(Pen *pen, const Theme *theme, Style style, const Alphabet *alphabet, Symbol symbol,
               size_t count)
{
    const Bytes name = alphabet_spelling(alphabet, symbol);
    const int width = block_label_width(alphabet, symbol, 1);
    const bool cut = text_width(name.bytes, name.length) > width;
    Pen narrow = *pen;
    narrow.limit = int_min(pen->limit, pen->x + width - cut);
    pen_bytes(&narrow, style, name.bytes, name.length);
    const int end = pen->x + width;
    pen->x = int_min(narrow.x, end);
    pen_repeat(pen, style, theme_ornament(theme, "…", ">"), end - pen->x);
    if (count > 1)
        pen_print(pen, style, "%s%zu", theme_ornament(theme, "×", "*"), count);
}

typedef struct {
    char text[48];
    int width;
} Counts;

/* ` 5→17 `, or ` 5 ` where both maps have as many. */
static Counts counts_of(const LegendEntry *entry, const char *arrow)
{
    Counts counts;
    if (entry->counts[SIDE_OLD] == entry->counts[SIDE_NEW])
        snprintf(counts.text, sizeof counts.text, " %zu  ", entry->counts[SIDE_OLD]);
    else
        snprintf(counts.text, sizeof counts.text, " %zu%s%zu  ", entry->counts[SIDE_OLD], arrow,
                 entry->counts[SIDE_NEW]);
    counts.width = text_width(counts.text, strlen(counts.text));
    return counts;
}

static int entry_width(const LegendEntry *entry, const Alphabet *alphabet)
{
    return block_label_width(alphabet, entry->symbol, 1) + BLOCK_PADDING +
           counts_of(entry, ">").width;
}

int legend_height(const Legend *legend, const Comparison *comparison, int width)
{
    int columns = 1;
    for (size_t i = 0; i < legend->count && columns <= width; i++)
        columns += entry_width(&legend->entries[i], comparison_alphabet(comparison));
    return columns > width ? ROWS_MAX : 1;
}

void legend_draw(const Legend *legend, const Comparison *comparison, const Theme *theme,
                 Canvas *canvas, Rect area)
{
    const Alphabet *const alphabet = comparison_alphabet(comparison);
    Pen pen = canvas_pen(canvas, area, 1, 0);
    int row = 0;
    for (size_t i = 0; i < legend->count; i++) {
        const LegendEntry *const entry = &legend->entries[i];
        const int width = entry_width(entry, alphabet);
        if (width > pen_room(&pen) && row + 1 < area.height)
            pen = canvas_pen(canvas, area, 1, ++row);
        const bool crowded =
            area.height == ROWS_MAX && row + 1 == ROWS_MAX && i + 1 < legend->count;
        if (width + (crowded ? MORE_COLUMNS : 0) > pen_room(&pen)) {
            pen_print(&pen, theme->styles[ROLE_FAINT], "+%zu more", legend->count - i);
            return;
        }
        const Style style = legend_style(legend, theme, entry->symbol);
        pen_text(&pen, style, " ");
        pen_label(&pen, theme, style, alphabet, entry->symbol, 1);
        pen_text(&pen, style, " ");
        pen_text(&pen, theme->styles[ROLE_FAINT],
                 counts_of(entry, theme_ornament(theme, "→", ">")).text);
    }
}
