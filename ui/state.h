/*
 * The editor's state, for the files of ui/ alone. Views see it through view.h.
 *
 *     editor.c    waits ─► dispatch.c ─► command/ or a dialog or a view ─► Comparison
 *                   ▲                                                          │
 *                terminal.c ◄─ frame.c ◄─ pane/, status.c ◄─ layout/ ◄─────────┘
 */
#ifndef UI_STATE_H
#define UI_STATE_H

#include "ui/command/find.h"
#include "ui/command/selections.h"
#include "ui/dialog/dialog.h"
#include "ui/input.h"
#include "ui/pane/paint.h"
#include "ui/settings.h"
#include "ui/terminal.h"
#include "ui/views.h"

/* A time that never comes. */
#define NEVER INT64_MAX

typedef struct {
    const ViewOps *ops;
    void *state;
    Rect area;
    int64_t tick_time;
} ViewSlot;

typedef struct {
    char text[PROBLEM_SIZE];
    bool is_error;
} Message;

/* A save that may have to wait for answers. */
typedef struct {
    Side side;
    SaveRequest request;
    SaveQuestion question;
    char path[2 * ENTRY_SIZE];
    void (*proceed)(Editor *editor); /* after success; may be NULL */
} Saving;

typedef enum { DRAG_NONE, DRAG_TEXT, DRAG_STRIP, DRAG_VIEW } DragKind;

typedef struct {
    DragKind kind;
    ViewSlot *view;
    Mouse last;
    int64_t press_time;
    int clicks;
    int64_t scroll_time; /* when a drag held past the edge scrolls next */
} Drag;

struct Editor {
    Workspace *workspace;
    Terminal *terminal;
    Input *input;
    Settings settings;
    Display display;
    Theme theme;
    const char *config;
    int monitor;
    int64_t reload_time;
    int64_t input_time; /* when unfinished input is forced */

    Panes whole;
    Panes *panes; /* `whole`, unless two selections are shown alone */
    ViewSlot views[VIEWS_MAX];
    size_t view_count;
    Canvas canvas;
    Paint paint;
    Message message;
    Dialog dialog;

    bool arranged; /* no event has come since the last frame_arrange */
    bool starved;  /* memory has run out since the last frame */
    bool extending;
    bool ending;
    Drag drag;
    Clip clipboard;
    Seeking seeking;
    Replacing replacing;
    Selections selections;
    Saving saving;
    Side offer_side; /* whose unsaved text is being offered for recovery */
};

/* view.c */

/* Whether the user may edit the side. If not, it says why. */
bool editor_may_edit(Editor *editor, Side side);

/* Makes splices of one side as one step, and leaves that side's cursor after the last. */
bool editor_splice(Editor *editor, const Splice *splices, size_t count, Step step);

bool view_is_active(Editor *editor, const ViewOps *view);

/* dispatch.c */

void editor_dispatch(Editor *editor, const InputEvent *event);

/* Offers text in buffer form to the dialog or the views, and returns whether one took it. */
bool editor_divert_paste(Editor *editor, Bytes text);

/* mouse.c */

void mouse_handle(Editor *editor, Mouse mouse);

/* frame.c */

/* Divides the screen and lays out the panes, as keys that move need it. */
void frame_arrange(Editor *editor);

void frame_draw(Editor *editor);

/* status.c */

void status_draw(Editor *editor, Canvas *canvas, Rect line);

/* hints.c */

void hints_draw(Editor *editor, Canvas *canvas, Rect line);

/* Writes words on as many rows as they need, cut off the bottom of `room`. The pen follows them. */
Pen notice_draw(Canvas *canvas, Rect *room, Style style, const char *words);

#endif
