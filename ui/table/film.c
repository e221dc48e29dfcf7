/*
 * The algorithm as a film in three acts: filling the table, tracing the path back, and applying its
 * edits. A frame only says how much of the finished table is on show, so the film runs both ways.
 */
#include "core/base/clock.h"
#include "ui/table/state.h"

enum {
    FILL_PERIOD =
        200 * MILLISECOND, /* at the usual speed; each step of speed halves or doubles it */
    TRACE_PERIOD = 600 * MILLISECOND,
    APPLY_PERIOD = 1500 * MILLISECOND,
    SLOWEST = -3,
    FASTEST = 5,
};

static size_t width_of(const TableView *view)
{
    return view->live.table->end.at[SIDE_NEW] + 1;
}

bool film_hides(const TableView *view, Vertex cell)
{
    return view->film.act == ACT_FILL &&
           cell.at[SIDE_OLD] * width_of(view) + cell.at[SIDE_NEW] > view->film.frame;
}

void film_end(TableView *view)
{
    view->film = (Film){.speed = view->film.speed};
}

/* The cell at which the film stands. A step of a history belongs to the corner of its family. */
static Vertex cell_of_frame(const TableView *view)
{
    const size_t frame = view->film.frame;
    if (view->film.act == ACT_FILL)
        return (Vertex){{frame / width_of(view), frame % width_of(view)}};
    const Stop *stop = table_route(view)->stops;
    if (view->film.act == ACT_TRACE || !view->live.table->maps)
        return stop[frame].cell;
    while (stop->edits < frame)
        stop++;
    return stop->cell;
}

/* False where the act needs a path that is not known. */
static bool show(Editor *editor, TableView *view, Act act, size_t frame)
{
    if (act != ACT_FILL && !table_need_route(editor, view))
        return false;
    view->film.act = act;
    view->film.frame = frame == SIZE_MAX ? table_route(view)->count - 1 : frame;
    view->drawing = view->aligned = view->marks_changes = false;
    view->zoom = view->count_page = 0;
    table_go(editor, view, cell_of_frame(view));
    return true;
}

/* The frame of the next edit in that direction; going back, 0 comes before the first. */
static size_t next_edit(const TableView *view, size_t frame, Way way)
{
    const Route *const route = table_route(view);
    do
        frame = way == WAY_FORWARD ? frame + 1 : frame - 1;
    while (!view->live.table->maps && frame > 0 && route->stops[frame].op == OP_MATCH);
    return frame;
}

static bool is_at_end(const TableView *view)
{
    const Route *const route = table_route(view);
    const size_t frame = view->film.frame;
    return view->film.act == ACT_APPLY &&
           (view->live.table->maps ? frame : route->stops[frame].edits) == route_last(route)->edits;
}

static size_t last_cell(const TableView *view)
{
    return box_cells(table_box(view->live.table)) - 1;
}

static bool step_forward(Editor *editor, TableView *view)
{
    const size_t frame = view->film.frame;
    switch (view->film.act) {
    case ACT_NONE:
        return show(editor, view, ACT_FILL, 0);
    case ACT_FILL:
        return frame < last_cell(view) ? show(editor, view, ACT_FILL, frame + 1)
                                       : show(editor, view, ACT_TRACE, SIZE_MAX);
    case ACT_TRACE:
        return show(editor, view, frame > 0 ? ACT_TRACE : ACT_APPLY, size_less(frame, 1));
    default:
        return !is_at_end(view) &&
               show(editor, view, ACT_APPLY, next_edit(view, frame, WAY_FORWARD));
    }
}

/* From the finished table, going back takes the path away first. */
static bool step_back(Editor *editor, TableView *view)
{
    const size_t frame = view->film.frame;
    switch (view->film.act) {
    case ACT_NONE:
        return show(editor, view, ACT_TRACE, 0);
    case ACT_FILL:
        return frame > 0 && show(editor, view, ACT_FILL, frame - 1);
    case ACT_TRACE:
        return frame + 1 < table_route(view)->count ? show(editor, view, ACT_TRACE, frame + 1)
                                                    : show(editor, view, ACT_FILL, last_cell(view));
    default:
        return frame > 0 ? show(editor, view, ACT_APPLY, next_edit(view, frame, WAY_BACK))
                         : show(editor, view, ACT_TRACE, 0);
    }
}

/* Shows the next frame, and if the film runs, asks for the one after. */
static void advance(Editor *editor, TableView *view, Way way, bool running)
{
    static const int64_t periods[] = {
        [ACT_FILL] = FILL_PERIOD, [ACT_TRACE] = TRACE_PERIOD, [ACT_APPLY] = APPLY_PERIOD};
    Film *const film = &view->film;
    const bool moved = way == WAY_FORWARD ? step_forward(editor, view) : step_back(editor, view);
    film->way = way;
    film->running = running && moved && !(way == WAY_FORWARD && is_at_end(view));
    if (film->running)
        editor_schedule(editor, &table_view,
                        periods[film->act] << -SLOWEST >> (film->speed - SLOWEST));
}

void film_tick(Editor *editor, void *state)
{
    TableView *const view = state;
    if (table_state(editor)->open && view->film.running)
        advance(editor, view, view->film.way, true);
}

static void play(Editor *editor, Way way)
{
    TableView *const view = table_state(editor);
    if (view->film.running && (way == WAY_FORWARD || view->film.way == way)) {
        view->film.running = false;
    } else if (view->open) {
        if (way == WAY_FORWARD && is_at_end(view))
            film_end(view);
        advance(editor, view, way, true);
    }
}

void film_play(Editor *editor)
{
    play(editor, WAY_FORWARD);
}

void film_play_back(Editor *editor)
{
    play(editor, WAY_BACK);
}

static void step(Editor *editor, Way way)
{
    TableView *const view = table_state(editor);
    if (view->open)
        advance(editor, view, way, false);
}

void film_step(Editor *editor)
{
    step(editor, WAY_FORWARD);
}

void film_step_back(Editor *editor)
{
    step(editor, WAY_BACK);
}

static void begin(Editor *editor, Act act)
{
    TableView *const view = table_state(editor);
    view->film.running = false;
    if (view->open)
        show(editor, view, act, act == ACT_TRACE ? SIZE_MAX : 0);
}

void film_fill(Editor *editor)
{
    begin(editor, ACT_FILL);
}

void film_trace(Editor *editor)
{
    begin(editor, ACT_TRACE);
}

void film_apply(Editor *editor)
{
    begin(editor, ACT_APPLY);
}

static void change_speed(Editor *editor, int by)
{
    Film *const film = &table_state(editor)->film;
    film->speed = int_max(SLOWEST, int_min(film->speed + by, FASTEST));
    editor_say(editor, "Playing at %s%d times the usual speed", film->speed < 0 ? "1/" : "",
               1 << (film->speed < 0 ? -film->speed : film->speed));
}

void film_faster(Editor *editor)
{
    change_speed(editor, 1);
}

void film_slower(Editor *editor)
{
    change_speed(editor, -1);
}
