/* What the parts of the map view share. The editor's cursors are its own, seen as units. */
#ifndef UI_MAP_STATE_H
#define UI_MAP_STATE_H

#include "ui/map/legend.h"
#include "ui/map/view.h"

/* A band is OLD, the ancestors, NEW and a blank row. Its margin names the row and counts units. */
enum { BAND_ROWS = 4, MARGIN_COLUMNS = 10 };

/* Where the user is: it tells whether anything has happened since. */
typedef struct {
    uint64_t revision;
    Side side;
    size_t cursor;
} Whereabouts;

typedef struct {
    MapLayout layout; /* these two are brought up to date before each frame */
    Legend legend;
    bool run_length;
    bool hides_panel;

    bool displaced; /* another view has all the room */
    Rect titles;
    Rect key; /* the legend, and a blank row */
    Rect bands;
    Rect panel;
    size_t top_band;
    Whereabouts revealed; /* the last that the bands have scrolled to */
    size_t followed_band; /* where its cursor stood then */

    size_t step; /* how many steps of the history the panel's current map has had */
    size_t top_step;
    Whereabouts stepped; /* the last that the panel has followed */

    bool naming; /* the unit before the cursor is being typed, while `named` holds */
    Whereabouts named;
    bool dragging;
} MapView;

static inline MapView *map_state(Editor *editor)
{
    return editor_view_state(editor, &map_view);
}

/* move.c */

Whereabouts map_whereabouts(const Editor *editor);
bool map_is_at(const Editor *editor, Whereabouts whereabouts);

/* The unit at a pane's cursor, which is the map's length at its end; and the selected units. */
size_t map_cursor(const Editor *editor, Side side);
Range map_selection(const Editor *editor, Side side);

/* Gives a pane the focus with its cursor at a unit; `extend` keeps the selection's other end. */
void map_go(Editor *editor, Side side, size_t unit, bool extend);

/* Where the run before a unit starts, or where the unit's own run ends. */
size_t map_run_edge(const Editor *editor, size_t unit, bool forward);

void map_left(Editor *editor);
void map_right(Editor *editor);
void map_run_left(Editor *editor);
void map_run_right(Editor *editor);
void map_up(Editor *editor);
void map_down(Editor *editor);
void map_page_up(Editor *editor);
void map_page_down(Editor *editor);
void map_home(Editor *editor);
void map_end(Editor *editor);
void map_go_to(Editor *editor);
void map_other(Editor *editor);
void map_mouse(Editor *editor, MapView *view, Mouse mouse);

/* edit.c */

bool map_is_naming(const Editor *editor, const MapView *view);
void map_type(Editor *editor, MapView *view, Key key);

/* Puts units in any spelling in place of the selection. */
void map_paste(Editor *editor, const char *origin, Bytes text);

void map_backspace(Editor *editor);
void map_delete(Editor *editor);
void map_backspace_run(Editor *editor);
void map_delete_run(Editor *editor);
void map_cut(Editor *editor);
void map_insert(Editor *editor);
void map_duplicate(Editor *editor);
void map_contract(Editor *editor);
void map_mutate(Editor *editor);

/* draw.c */

void map_draw_bands(Editor *editor, MapView *view, Canvas *canvas);

/* panel.c */

/* Keeps the current step with the cursor. */
void panel_follow(Editor *editor, MapView *view);
void panel_draw(Editor *editor, MapView *view, Canvas *canvas);
void panel_mouse(Editor *editor, MapView *view, Mouse mouse);
void panel_next(Editor *editor);
void panel_previous(Editor *editor);
void panel_first(Editor *editor);
void panel_last(Editor *editor);

#endif
