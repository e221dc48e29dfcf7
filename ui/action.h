/* What a key can do. One table gives each action its name, keys and help. */
#ifndef UI_ACTION_H
#define UI_ACTION_H

#include <stddef.h>

typedef struct Editor Editor;

enum {
    ACTION_MOVES = 1,  /* its keys work with Shift too, and then select */
    ACTION_ALWAYS = 2, /* a view's action that is heard while the view is not active: it opens it */
};

typedef struct {
    const char *name; /* for rebinding, unique over all tables: `next-change`, `table-play` */
    const char *keys; /* the defaults, as key_parse reads them, with spaces between: "Ctrl-W F6" */
    const char *help; /* for F1: a phrase of at most 48 columns, such as "Next change" */
    const char *hint; /* a word or two for the hint line; NULL for none; "" shares the next */
    void (*run)(Editor *editor);
    unsigned flags;
} Action;

/* Hints appear in the table's order, as far as there is room. */
typedef struct {
    const char *title; /* its heading in the help */
    const Action *actions;
    size_t count;
} ActionTable;

#endif
