/* Shares out the screen: of several arrangements, the roomiest in which the whole table fits. */
#include <string.h>

#include "ui/table/state.h"

enum {
    BLOCK_COLUMNS = 32, /* hold `▸↖ 10 + 1 = 11  substitute n→g` */
    WIDEST_BLOCK = 48,
    CELL_BLOCK_ROWS = 7,
    PATH_BLOCK_ROWS = 6,
    LEAST_INSET_ROWS = 5,
    LEAST_GRID_ROWS = 4,
    GAP = 2,
    WIDE_SCREEN = 100, /* columns, from which the blocks stand beside a table that scrolls */
    TALL_SCREEN = 30,
    NEIGHBOURHOOD = 40, /* cells around the current one that settle the widths */
    ROW_HEADING_COLUMNS = 10,
    COLUMN_HEADING_COLUMNS = 8,
    SCROLL_MARGIN = 2, /* cells that stay in sight around the current one */
    PANE_MARGIN = 8,   /* columns of a pane that hold no text */
    MAP_ROWS = 4,      /* the titles and one band; on a tall screen the legend too */
    TALL_MAP_ROWS = 7,
};

int layout_pane_rows(const Editor *editor, const TableView *view, Rect room)
{
    if (view->live.table->maps)
        return room.height >= TALL_SCREEN ? TALL_MAP_ROWS : MAP_ROWS;
    const int stack = room.width < STACK_BELOW ? 2 : 1;
    const size_t columns = (size_t)int_max(room.width * stack / 2 - PANE_MARGIN, 1);
    size_t rows = 1;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Text *const text = comparison_text(editor_comparison(editor), side);
        rows = size_max(rows, text_line_count(text) + text_point_count(text) / columns);
    }
    const size_t most = (size_t)int_max(room.height / 5 / stack, 1);
    return stack * (1 + (int)size_min(rows, most)) + (room.height >= TALL_SCREEN);
}

static Range neighbourhood(const TableView *view, Side side)
{
    return (Range){size_less(view->cell.at[side], NEIGHBOURHOOD),
                   size_min(view->cell.at[side] + NEIGHBOURHOOD, view->live.table->end.at[side]) +
                       1};
}

static int heading_width(const TableView *view, const Speller *speller, Side side, int most)
{
    const Range prefixes = neighbourhood(view, side);
    int width = 1;
    for (size_t prefix = prefixes.start; prefix < prefixes.end; prefix++)
        width = int_max(width, caption_heading(speller, side, prefix, most).width);
    return width;
}

/* Of the values in a box, as far as they are known; 0 if none is. */
static int value_width(const TableView *view, Box box)
{
    const Window *const window = &view->live.window;
    const int64_t scale = view->live.table->costs->scale;
    Distance largest = -1;
    for (size_t i = box.side[SIDE_OLD].start; i < box.side[SIDE_OLD].end; i++)
        for (size_t j = box.side[SIDE_NEW].start; j < box.side[SIDE_NEW].end; j++)
            if (box_holds(window->box, (Vertex){{i, j}}))
                largest = int64_max(largest, window_at(window, (Vertex){{i, j}}));
    const int fraction = (int)strlen(amount_text(scale % AMOUNT_ONE).text) - 1;
    return largest < 0 ? 0 : number_width((uint64_t)(largest * scale / AMOUNT_ONE)) + fraction;
}

/* The rows above the first cell's. */
static int header_rows(const Layout *layout)
{
    return 1 + (layout->numbers > 0);
}

/* How many rows or columns of cells the grid has room for. */
static size_t capacity(const Layout *layout, Side side)
{
    const int rows = layout->grid.height - header_rows(layout) + layout->leading - 1;
    const int columns = layout->grid.width - layout->margin - 1;
    return (size_t)int_max(side == SIDE_OLD ? rows / layout->leading : columns / layout->pitch, 1);
}

static bool holds_all(const Layout *layout, const Table *table)
{
    return capacity(layout, SIDE_OLD) > table->end.at[SIDE_OLD] &&
           capacity(layout, SIDE_NEW) > table->end.at[SIDE_NEW];
}

static void blocks_beside(Layout *layout, Rect body, int columns)
{
    Rect blocks = rect_take_right(&body, columns);
    rect_take_right(&body, 1);
    rect_take_top(&blocks, blocks.height > CELL_BLOCK_ROWS + PATH_BLOCK_ROWS);
    layout->grid = body;
    layout->cell_block = rect_take_top(&blocks, CELL_BLOCK_ROWS);
    layout->inset = (Rect){0};
    if (layout->numbers > 0 && blocks.height >= PATH_BLOCK_ROWS + LEAST_INSET_ROWS)
        layout->inset =
            rect_take_bottom(&blocks, int_min(blocks.height - PATH_BLOCK_ROWS, columns / 2));
    layout->path_block = blocks;
}

/* On a narrow screen the path's block has to go, and on a low one both. */
static void blocks_below(Layout *layout, Rect body)
{
    const bool room = body.height >= CELL_BLOCK_ROWS + LEAST_GRID_ROWS;
    Rect blocks = rect_take_bottom(&body, room ? CELL_BLOCK_ROWS : 0);
    rect_take_top(&blocks, 1);
    rect_take_left(&blocks, 1);
    layout->grid = body;
    layout->inset = (Rect){0};
    layout->path_block =
        rect_take_right(&blocks, blocks.width >= 2 * BLOCK_COLUMNS ? blocks.width / 2 : 0);
    rect_take_right(&blocks, layout->path_block.width > 0);

    layout->cell_block = blocks;
}

static bool fit_whole(Layout *layout, const Table *table, Rect body)
{
    const size_t columns = size_min(table->end.at[SIDE_NEW] + 1, (size_t)body.width);
    const int spare = body.width - layout->margin - (int)columns * layout->pitch - GAP;
    for (layout->leading = table->maps ? 1 : 2; layout->leading > 0; layout->leading--) {
        const int most = int_max(WIDEST_BLOCK, body.width / 2);
        blocks_beside(layout, body, int_max(BLOCK_COLUMNS, int_min(spare - GAP, most)));
        if (holds_all(layout, table))
            return true;
        blocks_below(layout, body);
        if (holds_all(layout, table))
            return true;
    }
    return false;
}

/* Keeps the headings off the bar, if a row is to spare. */
static void give_air(Layout *layout, const Table *table)
{
    Layout lowered = *layout;
    rect_take_top(&lowered.grid, 1);
    if (holds_all(&lowered, table))
        *layout = lowered;
}

static void fit_part(Layout *layout, const TableView *view, Rect body)
{
    layout->numbers = number_width(view->live.table->end.at[SIDE_OLD]) + 1;
    layout->margin += layout->numbers;
    layout->leading = view->all_arrows ? 2 : 1;
    if (body.width >= WIDE_SCREEN)
        blocks_beside(layout, body, int_min(body.width / 3 + GAP, WIDEST_BLOCK));
    else
        blocks_below(layout, body);
}

/* Moves as little as keeps the current cell in sight; after a jump, that is in the middle. */
static Range scroll(Range shown, size_t count, size_t at, size_t length)
{
    count = size_min(count, length);
    const size_t margin = size_min(SCROLL_MARGIN, (count - 1) / 2);
    size_t first = shown.start;
    if (at + margin + 1 < first || at > first + count + margin)
        first = size_less(at, count / 2);
    first = size_max(size_min(first, size_less(at, margin)), size_less(at + margin + 1, count));
    first = size_min(first, length - count);
    return (Range){first, first + count};
}

static void place_cells(TableView *view, const Speller *speller, Rect body)
{
    Layout *const layout = &view->layout;
    const Table *const table = view->live.table;
    layout->numbers = 0;
    layout->margin = 1 + heading_width(view, speller, SIDE_OLD, ROW_HEADING_COLUMNS);
    layout->pitch = int_max(layout->digits + 3,
                            heading_width(view, speller, SIDE_NEW, COLUMN_HEADING_COLUMNS) + 1);
    if (fit_whole(layout, table, body))
        give_air(layout, table);
    else
        fit_part(layout, view, body);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        layout->box.side[side] = scroll(layout->box.side[side], capacity(layout, side),
                                        view->cell.at[side], table->end.at[side] + 1);
}

void layout_arrange(TableView *view, const Speller *speller, Rect area)
{
    Layout *const layout = &view->layout;
    layout->bar = rect_take_top(&area, 1);
    layout->legend = rect_take_bottom(&area, area.height > LEAST_GRID_ROWS);
    const Box near = {{neighbourhood(view, SIDE_OLD), neighbourhood(view, SIDE_NEW)}};
    const int digits = value_width(view, near);
    layout->digits = digits > 0 ? digits : int_max(layout->digits, 1);
    place_cells(view, speller, area);
    /* A large screen shows more than the neighbourhood. */
    while (value_width(view, layout->box) > layout->digits) {
        layout->digits++;
        place_cells(view, speller, area);
    }
}

Rect layout_place(const Layout *layout, Vertex cell)
{
    const int row = (int)(cell.at[SIDE_OLD] - layout->box.side[SIDE_OLD].start);
    const int column = (int)(cell.at[SIDE_NEW] - layout->box.side[SIDE_NEW].start);
    return (Rect){layout->margin + column * layout->pitch,
                  header_rows(layout) + row * layout->leading, layout->pitch, 1};
}

Vertex layout_cell_at(const Layout *layout, int x, int y)
{
    const int steps[SIDES] = {(y - layout->grid.y - header_rows(layout) + layout->leading - 1) /
                                  layout->leading,
                              (x - layout->grid.x - layout->margin) / layout->pitch};
    Vertex cell;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        cell.at[side] = size_min(layout->box.side[side].start + (size_t)int_max(steps[side], 0),
                                 layout->box.side[side].end - 1);
    return cell;
}
