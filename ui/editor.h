/* The terminal editor. */
#ifndef UI_EDITOR_H
#define UI_EDITOR_H

#include "core/workspace.h"

/* `{0}` is the user's own settings. Read-only panes are the workspace's to know. */
typedef struct {
    const char *theme; /* `auto`, `dark`, `light`, `colour-blind`, `basic` or `mono`; may be NULL */
    const char *config; /* the file given to --config, to be watched; may be NULL */
} EditorOptions;

/*
 * Edits a workspace that was opened with `live` and `editing`, until the user quits or the program
 * is asked to end, which is a failure. Keys come from the terminal even where standard input is a
 * pipe. On every return the terminal is as it was, and the caller closes the workspace, which keeps
 * unsaved text in the journal. A bad theme, a bad settings file or an unusable terminal fails
 * before anything is drawn.
 */
Status editor_run(Workspace *workspace, const EditorOptions *options, Problem *problem);

#endif
