/* Draws the bands: OLD, NEW, and between them the ancestor of each family with its reach. */
#include "core/base/array.h"
#include "ui/map/state.h"

enum { ROW_OLD, ROW_ANCESTORS, ROW_NEW };

typedef struct {
    Editor *editor;
    const MapView *view;
    const Theme *theme;
    const Alphabet *alphabet;
    Canvas *canvas;
    size_t cursor_slot;
    Rect area; /* of the band at hand, without its margin */
} Painter;

static int row_of(Side side)
{
    return side == SIDE_OLD ? ROW_OLD : ROW_NEW;
}

static const char *sign_of(unsigned fate, Side side)
{
    if (fate & FATE_GAP)
        return side == SIDE_OLD ? "-" : "+";
    return fate & FATE_MUTATION ? "~" : " ";
}

static bool holds_cursor(const Painter *painter, size_t group)
{
    return painter->view->layout.slots[painter->cursor_slot].group == group;
}

static void draw_block(const Painter *painter, const Slot *slot, Side side)
{
    const Block block = slot->blocks[side];
    if (range_length(block.units) == 0)
        return;
    const Range selected = map_selection(painter->editor, side);
    Style style = legend_style(&painter->view->legend, painter->theme, block.symbol);
    if (size_max(selected.start, block.units.start) < size_min(selected.end, block.units.end))
        style = painter->theme->styles[ROLE_SELECTION];
    if (holds_cursor(painter, slot->group) &&
        painter->view->layout.groups[slot->group].ancestors > 0)
        style.attributes |= STYLE_BOLD | STYLE_UNDERLINE;
    Pen pen = canvas_pen(painter->canvas, painter->area, slot->x, row_of(side));
    const int end = pen.x + slot->width;
    pen_text(&pen, style, sign_of(block.fate, side));
    pen_label(&pen, painter->theme, style, painter->alphabet, block.symbol,
              range_length(block.units));
    pen_repeat(&pen, style, " ", end - pen.x);
}

/* Where a unit has one descendant and no other kin. */
static void draw_link(const Painter *painter, const Slot *slot)
{
    const Block old = slot->blocks[SIDE_OLD];
    const Block new = slot->blocks[SIDE_NEW];
    if (range_length(old.units) == 0 || range_length(new.units) == 0 ||
        (old.fate | new.fate) & FATE_GAP)
        return;
    const Theme *const theme = painter->theme;
    const bool same = old.symbol == new.symbol;
    const Role role = holds_cursor(painter, slot->group) ? ROLE_ACCENT
                      : same                             ? ROLE_FAINT
                                                         : ROLE_STRONG;
    Pen pen = canvas_pen(painter->canvas, painter->area, slot->x + 1, ROW_ANCESTORS);
    pen_text(&pen, theme->styles[role],
             same ? theme_ornament(theme, "│", "|") : theme_ornament(theme, "↓", "v"));
}

/* The part of a group that lies in one band: `├─ 3 ─┤`. */
static void draw_ancestor(const Painter *painter, Range slots)
{
    const MapLayout *const layout = &painter->view->layout;
    const Slot *const first = &layout->slots[slots.start];
    const Slot *const last = &layout->slots[slots.end - 1];
    const Group *const group = &layout->groups[first->group];
    const Theme *const theme = painter->theme;
    const Style line =
        theme->styles[holds_cursor(painter, first->group) ? ROLE_ACCENT : ROLE_STRONG];
    Pen pen = canvas_pen(painter->canvas, painter->area, first->x, ROW_ANCESTORS);
    const char *const rule = theme_ornament(theme, "─", "-");
    const int end = pen.x + last->x + last->width - first->x;
    const int label = block_label_width(painter->alphabet, group->ancestor, group->ancestors);
    const int spare = end - pen.x - BLOCK_PADDING - label;
    pen_text(&pen, line,
             slots.start == group->slots.start ? theme_ornament(theme, "├", "[") : rule);
    if (spare >= 0) {
        const Style style = legend_style(&painter->view->legend, theme, group->ancestor);
        const int padding = spare >= BLOCK_PADDING;
        pen_repeat(&pen, line, rule, spare / 2 - padding);
        pen_repeat(&pen, style, " ", padding);
        pen_label(&pen, theme, style, painter->alphabet, group->ancestor, group->ancestors);
        pen_repeat(&pen, style, " ", padding);
    }
    pen_repeat(&pen, line, rule, end - 1 - pen.x);
    pen_text(&pen, line, slots.end == group->slots.end ? theme_ornament(theme, "┤", "]") : rule);
}

static void draw_margin(const Painter *painter, Rect margin, const Slot *first, const Slot *last)
{
    static const char *const names[SIDES] = {"old", "new"};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const bool current = side == editor_side(painter->editor) &&
                             first->band == painter->view->layout.slots[painter->cursor_slot].band;
        const Style style = painter->theme->styles[current ? ROLE_STRONG : ROLE_FAINT];
        const size_t start = first->blocks[side].units.start;
        Pen pen = canvas_pen(painter->canvas, margin, 1, row_of(side));
        pen_text(&pen, style, names[side]);
        if (start < last->blocks[side].units.end)
            pen_print(&pen, style, "%*zu", pen_room(&pen) - 1, start + 1);
    }
}

/* On the name of its unit, or after a name that is being typed. */
static void place_cursor(const Painter *painter, const Slot *slot)
{
    const Side side = editor_side(painter->editor);
    int x = slot->x + 1;
    if (map_is_naming(painter->editor, painter->view))
        x += block_label_width(painter->alphabet, slot->blocks[side].symbol, 1);
    const Pen pen = canvas_pen(painter->canvas, painter->area, x, row_of(side));
    if (pen_room(&pen) > 0) {
        painter->canvas->cursor_x = pen.x;
        painter->canvas->cursor_y = pen.y;
    }
}

static void draw_band(Painter *painter, size_t band, Rect area)
{
    const MapLayout *const layout = &painter->view->layout;
    const Range slots = {map_layout_band(layout, band), map_layout_band(layout, band + 1)};
    draw_margin(painter, rect_take_left(&area, MARGIN_COLUMNS), &layout->slots[slots.start],
                &layout->slots[slots.end - 1]);
    painter->area = area;
    for (size_t index = slots.start; index < slots.end; index++) {
        const Slot *const slot = &layout->slots[index];
        const Group group = layout->groups[slot->group];
        draw_block(painter, slot, SIDE_OLD);
        draw_block(painter, slot, SIDE_NEW);
        if (group.ancestors > 0 && !group.branches)
            draw_link(painter, slot);
        else if (group.ancestors > 0 && index == size_max(slots.start, group.slots.start))
            draw_ancestor(painter, (Range){index, size_min(group.slots.end, slots.end)});
        if (index == painter->cursor_slot)
            place_cursor(painter, slot);
    }
}

/* The bands follow the cursor when it or the maps have changed, and else obey the wheel. */
static void scroll(Editor *editor, MapView *view, size_t cursor_band)
{
    const size_t shown = (size_t)int_max((view->bands.height + 1) / BAND_ROWS, 1);
    if (!map_is_at(editor, view->revealed) || view->followed_band != cursor_band)
        view->top_band =
            size_max(size_min(view->top_band, cursor_band), size_less(cursor_band + 1, shown));
    view->revealed = map_whereabouts(editor);
    view->followed_band = cursor_band;
    view->top_band = size_min(view->top_band, size_less(view->layout.band_count, shown));
}

void map_draw_bands(Editor *editor, MapView *view, Canvas *canvas)
{
    const MapLayout *const layout = &view->layout;
    const Side side = editor_side(editor);
    const size_t unit = map_cursor(editor, side) - map_is_naming(editor, view);
    Painter painter = {editor,
                       view,
                       editor_theme(editor),
                       comparison_alphabet(editor_comparison(editor)),
                       canvas,
                       .cursor_slot = map_layout_find(layout, side, unit)};
    scroll(editor, view, layout->slots[painter.cursor_slot].band);
    Rect room = view->bands;
    for (size_t band = view->top_band;
         band < layout->band_count && (room.height > ROW_NEW || band == view->top_band); band++)
        draw_band(&painter, band, rect_take_top(&room, BAND_ROWS));
}
