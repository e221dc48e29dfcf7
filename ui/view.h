/*
 * How a view plugs into the editor, and all that it may ask of it.
 *
 *     ┌─────────────┬─────────────┐     Before each frame every view may claim part of the room.
 *     │ OLD         │ NEW         │     The text panes get what is left, which may be nothing.
 *     ├─────────────┴─────────────┤
 *     │ a view                    │     A key goes to the actions of the active views, then to
 *     └───────────────────────────┘     their `key`, then to the editor's actions, and is typed
 *      status line, hint line           if none takes it. The screen is redrawn after every event.
 *
 * Views are listed in ui/views.c. Positions are byte offsets, as in core/comparison.h.
 */
#ifndef UI_VIEW_H
#define UI_VIEW_H

#include "core/change/changes.h"
#include "core/workspace.h"
#include "ui/action.h"
#include "ui/key.h"
#include "ui/theme.h"

/* The panes are stacked in fewer columns: side by side, each would hold only four or five words. */
enum { STACK_BELOW = 64 };

/* A few words for the status line or a margin. */
typedef struct {
    char text[96];
} Label;

/* Every function may be NULL. `state` is `state_size` bytes that start as zeros. */
typedef struct {
    size_t state_size;
    ActionTable actions;

    /* Frees what the state holds, and ends any thread. */
    void (*release)(void *state);

    /* Whether its actions, `key` and `paste` are heard now, and its hints shown. */
    bool (*is_active)(Editor *editor, void *state);

    /* Cuts its area off `room`, as with rect_take_bottom. With an empty one it is not drawn. */
    Rect (*claim)(Editor *editor, void *state, Rect *room);

    /* The area is blank, and the panes are drawn. It may move or hide the canvas's cursor. */
    void (*draw)(Editor *editor, void *state, Canvas *canvas, Rect area);

    /* Each returns whether it took the event. A paste is in buffer form, from any clipboard. */
    bool (*key)(Editor *editor, void *state, Key key);
    bool (*paste)(Editor *editor, void *state, Bytes text);

    /* A press or the wheel in its area, or the drag and release that follow such a press. */
    void (*mouse)(Editor *editor, void *state, Mouse mouse);

    /* The time set by editor_schedule has come. */
    void (*tick)(Editor *editor, void *state);

    /* Words of its own for the status line, such as "identity 97.2%". False for none. */
    bool (*status)(Editor *editor, void *state, Label *label);

    /* What the margin shows, in place of a line number, for a row of a pane. False for none. */
    bool (*ruler)(Editor *editor, void *state, Side side, Range row, Label *label);
} ViewOps;

/* What there is. */

void *editor_view_state(Editor *editor, const ViewOps *view);
Workspace *editor_workspace(const Editor *editor);
Comparison *editor_comparison(const Editor *editor);
const Theme *editor_theme(const Editor *editor);

/* Brings the alignment and the changes up to date at once, as far as that needs no waiting. */
void editor_settle(Editor *editor);

/* Grows with each edit, undo, redo, reload and swap; not when only the proof advances. */
uint64_t editor_revision(const Editor *editor);

/* The first key of an action, as the user has bound it; empty if it has none. */
KeyName editor_key_of(const Editor *editor, const char *action);

/* Runs any action by its name. */
void editor_perform(Editor *editor, const char *action);

/* Cursors. Each pane has one, and a selection, which is empty at the cursor if there is none. */

Side editor_side(const Editor *editor);
size_t editor_cursor(const Editor *editor, Side side);
Range editor_selection(const Editor *editor, Side side);

/* Gives the pane the focus, selects from `anchor` to `cursor`, and scrolls there. */
void editor_select(Editor *editor, Side side, size_t anchor, size_t cursor);

/* Whether the running ACTION_MOVES action was called with Shift. */
bool editor_is_extending(const Editor *editor);

/*
 * Puts text in buffer form in place of a range, and that pane's cursor after it. For a read-only
 * pane or without memory it tells the user and returns false.
 */
bool editor_replace(Editor *editor, Side side, Range range, Bytes text, Step step);

/* The panes, for one frame: call these from `claim`. */

/* They mark exactly this alignment of the present units, which lives until the frame is drawn. */
void editor_show_alignment(Editor *editor, const Alignment *alignment);

/* They lay a style over one range of a side. */
void editor_highlight(Editor *editor, Side side, Range range, Style style);

/* The title row of a pane (name, record, unsaved, read-only), for a view that replaces them. */
void editor_draw_title(Editor *editor, Canvas *canvas, Rect area, Side side);

/* Time. */

/* Calls the view's `tick` once, after so many nanoseconds; a negative delay cancels that. */
void editor_schedule(Editor *editor, const ViewOps *view, int64_t delay);

/* Asks for a new frame. It takes the Editor, and is the one call that other threads may make. */
void editor_wake(void *editor);

/* Talking to the user. A message takes the hint line's place until the next key. */

void editor_say(Editor *editor, const char *format, ...) __attribute__((format(printf, 2, 3)));
void editor_complain(Editor *editor, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Complains of any status but STATUS_OK, for which it returns true. `problem` may be NULL. */
bool editor_check(Editor *editor, Status status, const Problem *problem);

/* Dialogs return at once, and call back unless the user presses Esc. Their words are copied. */

/* A line of text, which starts as `initial`. */
void editor_ask(Editor *editor, const char *question, const char *initial,
                void (*answered)(Editor *editor, const char *answer));

/* Yes or no. */
void editor_confirm(Editor *editor, const char *question,
                    void (*answered)(Editor *editor, bool yes));

typedef struct {
    const char *name;
    Label detail;
} Choice;

/* A list that narrows as the user types. Its title and the items' names are not copied. */
typedef struct {
    const char *title;
    size_t count;
    size_t current;
    Choice (*item)(Editor *editor, size_t index);
    void (*chosen)(Editor *editor, size_t index);
} Choices;

void editor_choose(Editor *editor, const Choices *choices);

/* Calls `proceed` once the pane's text may be dropped: at once, or after an offer to save it. */
void editor_settle_unsaved(Editor *editor, Side side, void (*proceed)(Editor *editor));

#endif
