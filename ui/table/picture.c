/* The table from afar: the path in Braille dots, on the strips of the corridor. */
#include "ui/table/state.h"

enum {
    MAGNIFICATION = 4, /* from one zoom to the next */
    MOST_COLUMNS = 256,
    MOST_ROWS = 128,
    MOST_SEGMENTS = 2048, /* of a path; more would not show */
    BRAILLE = 0x2800,
};

static const int dots_in_cell[SIDES] = {4, 2};

/* A box of the table, stretched over some rows and columns of the screen. */
typedef struct {
    Box box;
    int cells[SIDES];
    Rect area;
} Frame;

/* A closer look has the current cell in its middle. */
static Frame frame_of(const TableView *view, Rect area, size_t zoom)
{
    Frame frame = {.box = table_box(view->live.table)};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t whole = frame.box.side[side].end;
        size_t length = whole;
        for (size_t level = 1; level < zoom; level++)
            length = (length + MAGNIFICATION - 1) / MAGNIFICATION;
        const size_t start = size_min(size_less(view->cell.at[side], length / 2), whole - length);
        frame.box.side[side] = (Range){start, start + length};
    }
    rect_take_left(&area, 1);
    frame.cells[SIDE_OLD] = int_max(int_min(area.height, MOST_ROWS), 1);
    frame.cells[SIDE_NEW] = int_max(int_min(area.width - 1, MOST_COLUMNS), 1);
    frame.area = area;
    return frame;
}

/* The dot that a row or a column of the table falls on; it may lie outside the picture. */
static int64_t dot_of(const Frame *frame, Side side, size_t at)
{
    const int64_t offset = (int64_t)at - (int64_t)frame->box.side[side].start;
    const int64_t dots = (int64_t)frame->cells[side] * dots_in_cell[side];
    return offset < 0 ? -1 : (2 * offset + 1) * dots / (2 * (int64_t)box_length(frame->box, side));
}

/* The rows or columns of the table, at least one, behind one of the screen. */
static Range span_of(const Frame *frame, Side side, int cell)
{
    const size_t length = box_length(frame->box, side);
    const size_t start = length * (size_t)cell / (size_t)frame->cells[side];
    const size_t end = length * (size_t)(cell + 1) / (size_t)frame->cells[side];
    return (Range){frame->box.side[side].start + start,
                   frame->box.side[side].start + size_max(end, start + 1)};
}

typedef struct {
    uint8_t cells[MOST_ROWS][MOST_COLUMNS];
} Dots;

static void plot_segment(Dots *dots, const Frame *frame, Vertex from, Vertex to)
{
    static const uint8_t bits[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    const int64_t top = dot_of(frame, SIDE_OLD, from.at[SIDE_OLD]);
    const int64_t left = dot_of(frame, SIDE_NEW, from.at[SIDE_NEW]);
    const int64_t down = dot_of(frame, SIDE_OLD, to.at[SIDE_OLD]) - top;
    const int64_t right = dot_of(frame, SIDE_NEW, to.at[SIDE_NEW]) - left;
    const int64_t steps = int64_max(int64_max(down, right), 1);
    for (int64_t step = 0; step <= steps; step++) {
        const int64_t y = top + down * step / steps;
        const int64_t x = left + right * step / steps;
        if (y >= 0 && x >= 0 && y / 4 < frame->cells[SIDE_OLD] && x / 2 < frame->cells[SIDE_NEW])
            dots->cells[y / 4][x / 2] |= bits[y % 4][x % 2];
    }
}

static void plot_route(Dots *dots, const Frame *frame, const Route *route)
{
    const size_t first = size_less(route_near(route, box_start(frame->box)), 1);
    const size_t last = route_near(route, box_end(frame->box));
    const size_t stride = (last - first) / MOST_SEGMENTS + 1;
    for (size_t stop = first; stop < last; stop += stride)
        plot_segment(dots, frame, route->stops[stop].cell,
                     route->stops[size_min(stop + stride, last)].cell);
}

static bool in_corridor(const Study *study, const Frame *frame, int x, int y)
{
    const Range rows = span_of(frame, SIDE_OLD, y);
    const Range corridor =
        study ? study_corridor(study, span_of(frame, SIDE_NEW, x)) : (Range){0, 0};
    return rows.start < corridor.end && corridor.start < rows.end;
}

static void draw_spot(const Scene *scene, Pen *pen, uint8_t dots, bool corridor, bool current)
{
    const Theme *const theme = scene->theme;
    const bool shaded = theme->colours > 8;
    Style paper = {0};
    if (shaded)
        paper.paper = scene_style(scene, corridor ? ROLE_SUBSTITUTED : ROLE_TRACK).paper;
    char braille[UTF8_MAX + 1] = {0};
    utf8_encode(BRAILLE + (CodePoint)dots, braille);
    if (current)
        pen_text(pen, style_over(paper, scene_style(scene, ROLE_PLACEHOLDER)),
                 theme_ornament(theme, "◆", "@"));
    else if (dots)
        pen_text(pen, style_over(paper, scene_style(scene, ROLE_STRONG)),
                 theme_ornament(theme, braille, "#"));
    else if (shaded)
        pen_text(pen, paper, " ");
    else
        pen_text(pen, scene_style(scene, ROLE_FAINT),
                 corridor ? theme_ornament(theme, "░", ":") : ".");
}

void picture_draw(const Scene *scene, Rect area, size_t zoom)
{
    const TableView *const view = scene->view;
    const Frame frame = frame_of(view, area, zoom);
    const Route *const route = view->drawing ? &view->own : table_route(view);
    Dots dots = {{{0}}};
    if (route)
        plot_route(&dots, &frame, route);
    const int64_t row = dot_of(&frame, SIDE_OLD, view->cell.at[SIDE_OLD]) / dots_in_cell[SIDE_OLD];
    const int64_t column =
        dot_of(&frame, SIDE_NEW, view->cell.at[SIDE_NEW]) / dots_in_cell[SIDE_NEW];
    for (int y = 0; y < frame.cells[SIDE_OLD]; y++) {
        Pen pen = canvas_pen(scene->canvas, frame.area, 0, y);
        for (int x = 0; x < frame.cells[SIDE_NEW]; x++)
            draw_spot(scene, &pen, dots.cells[y][x], in_corridor(view->live.study, &frame, x, y),
                      y == row && x == column);
    }
}

Box picture_box(const TableView *view)
{
    return frame_of(view, view->layout.grid, view->zoom).box;
}

/* Closer and closer, until the next step would show hardly more than the numbers do. */
void picture_zoom(Editor *editor)
{
    TableView *const view = table_state(editor);
    if (!view->open)
        return;
    view->count_page = 0;
    view->film.running = false;
    view->zoom++;
    const Box box = picture_box(view);
    if (view->zoom > 1 && size_max(box_length(box, SIDE_OLD), box_length(box, SIDE_NEW)) <
                              (size_t)int_max(view->layout.grid.width, 2))
        view->zoom = 0;
}

Vertex picture_cell_at(const TableView *view, Rect area, size_t zoom, int x, int y)
{
    const Frame frame = frame_of(view, area, zoom);
    const int places[SIDES] = {y - frame.area.y, x - frame.area.x};
    Vertex cell;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Range span =
            span_of(&frame, side, int_max(int_min(places[side], frame.cells[side] - 1), 0));
        cell.at[side] = (span.start + span.end - 1) / 2;
    }
    const Route *const route = table_route(view);
    return route ? route->stops[route_near(route, cell)].cell : cell;
}
