/*
 * What the parts of the table view share.
 *
 *     the bar: costs and count
 *     grid, picture or digits   │ a block on the cell      The blocks stand below the grid,
 *                               │ a block on the path      side by side, where that fits better.
 *     the legend
 */
#ifndef UI_TABLE_STATE_H
#define UI_TABLE_STATE_H

#include "core/base/array.h"
#include "core/table/live.h"
#include "ui/table/caption.h"
#include "ui/table/view.h"

/* The acts in which the algorithm is played. */
typedef enum { ACT_NONE, ACT_FILL, ACT_TRACE, ACT_APPLY } Act;

typedef struct {
    Act act;
    /* The last cell filled, row by row; the path's stop; or, in applying to maps, the steps made.
     */
    size_t frame;
    bool running;
    Way way;
    int speed; /* 0 is the usual one */
} Film;

typedef struct {
    Rect bar;
    Rect grid;
    Rect cell_block;
    Rect path_block;
    Rect inset; /* for a small picture, if the table scrolls and there is room */
    Rect legend;
    int numbers; /* the columns for a row's number; 0 where the whole table fits */
    int margin;  /* for that and the row's heading */
    int digits;  /* of a value */
    int pitch;   /* of a cell, with an arrow and brackets */
    int leading; /* the rows of a cell: 2 leaves room for arrows */
    Box box;     /* the cells on show */
} Layout;

typedef struct {
    bool open;
    bool focused;
    bool all_arrows;
    bool marks_changes; /* from an edit until the lesson turns to something else */
    size_t zoom;        /* 0 shows numbers, 1 the whole picture, more a part of it */
    size_t count_page;  /* from 1, while the count's digits are on show */

    LiveTable live;
    uint64_t revision;
    Vertex cell;
    Side side; /* the editor's cursor as last seen: when that moves, the cell follows */
    size_t cursor;

    Route
        turned; /* the optimal path to which the user has stepped, if any; for maps, the corners */
    int64_t number; /* of that path, from 0; below 0 it counts from the last */
    bool drawing;
    Route own;
    Alignment alignment; /* of the path on show, for the panes */
    bool aligned;

    Film film;
    Rect room; /* that the table shares with the panes */
    Layout layout;
} TableView;

/* What drawing needs. */
typedef struct {
    Editor *editor;
    const TableView *view;
    const Table *table;
    const Theme *theme;
    Speller speller;
    Canvas *canvas;
} Scene;

/* follow.c: keeping up with the editor. */

/* The state, brought up to date. While `open` is set, it has a table. */
TableView *table_state(Editor *editor);

/* Makes a cell the current one, with the editor's cursor at its prefix. */
void table_go(Editor *editor, TableView *view, Vertex cell);

/* The chosen optimal path, or NULL while it is not known. */
const Route *table_route(const TableView *view);

/* The same for an action, which tells the user why there is none. */
const Route *table_need_route(Editor *editor, const TableView *view);

/* Has the panes mark the path on show. */
void table_lead_panes(Editor *editor, TableView *view);

/* layout.c */

/* The rows that stay with the panes. */
int layout_pane_rows(const Editor *editor, const TableView *view, Rect room);

void layout_arrange(TableView *view, const Speller *speller, Rect area);

/* The columns of a cell on show and the row of its value, counted from the corner of the grid. */
Rect layout_place(const Layout *layout, Vertex cell);

/* The cell on show that is nearest to a place on the screen. */
Vertex layout_cell_at(const Layout *layout, int x, int y);

/* move.c: keys and the mouse. */

void table_left(Editor *editor);
void table_right(Editor *editor);
void table_up(Editor *editor);
void table_down(Editor *editor);
void table_diagonal(Editor *editor);
void table_back(Editor *editor);
void table_first(Editor *editor);
void table_last(Editor *editor);
void table_page_up(Editor *editor);
void table_page_down(Editor *editor);
void table_mouse(Editor *editor, void *state, Mouse mouse);

/* paths.c: other optimal paths, and the user's own. */

void table_next_path(Editor *editor);
void table_previous_path(Editor *editor);
void table_toggle_drawing(Editor *editor);

/* Leads the user's path to a cell, from its last stop that is neither below nor right of that. */
void own_path_reach(Editor *editor, TableView *view, Vertex cell);

bool own_path_is_whole(const TableView *view);

/* film.c */

void film_play(Editor *editor);
void film_play_back(Editor *editor);
void film_step(Editor *editor);
void film_step_back(Editor *editor);
void film_fill(Editor *editor);
void film_trace(Editor *editor);
void film_apply(Editor *editor);
void film_faster(Editor *editor);
void film_slower(Editor *editor);
void film_tick(Editor *editor, void *state);
void film_end(TableView *view);

/* Whether the film has yet to fill the cell. */
bool film_hides(const TableView *view, Vertex cell);

/* costs.c */

void costs_raise_insertion(Editor *editor);
void costs_lower_insertion(Editor *editor);
void costs_raise_deletion(Editor *editor);
void costs_lower_deletion(Editor *editor);
void costs_raise_substitution(Editor *editor);
void costs_lower_substitution(Editor *editor);
void costs_ask(Editor *editor);

/* The cost of a move for units that the profile does not name. */
Weight costs_default(const Costs *costs, Move move);

/* Drawing. */

typedef enum { TINT_NONE, TINT_OPTIMAL, TINT_CHOSEN, TINT_OWN, TINT_CHANGED, TINT_WINNER } Tint;

/* grid.c */
Style scene_tint(const Scene *scene, Tint tint);
const char *scene_arrow(const Scene *scene, Move move);
void grid_draw(const Scene *scene);

/* Whether the values of the cell, and of those that lead into it, are known. */
bool scene_knows(const Scene *scene, Vertex cell);

/* picture.c */
void picture_draw(const Scene *scene, Rect area, size_t zoom);
void picture_zoom(Editor *editor);

/* The cells that the large picture shows. */
Box picture_box(const TableView *view);

/* The cell of the path that is nearest to a place in the picture. */
Vertex picture_cell_at(const TableView *view, Rect area, size_t zoom, int x, int y);

/* bars.c */
void bar_draw(const Scene *scene);
void legend_line_draw(const Scene *scene);
void digits_draw(const Scene *scene);
void digits_turn_page(Editor *editor);

/* cell_block.c, path_block.c and history_block.c */
void cell_block_draw(const Scene *scene);
void path_block_draw(const Scene *scene);
void history_block_draw(const Scene *scene);
void history_step_draw(const Scene *scene);

/* words.c */

/* Writes words over the rows of an area from `y` on. */
void words_wrap(const Scene *scene, Rect area, int y, Style style, const char *words);

/* Writes what a move into the cell does, such as `substitute k→s`, in that edit's colour. */
void words_edit(const Scene *scene, Pen *pen, Op op, Vertex cell);

Style scene_op_style(const Scene *scene, Op op);

static inline AmountText scene_amount(const Scene *scene, Distance distance)
{
    return amount_of_distance(scene->table->costs, distance);
}

static inline Style scene_style(const Scene *scene, Role role)
{
    return scene->theme->styles[role];
}

#endif
