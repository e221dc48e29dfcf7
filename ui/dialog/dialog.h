/* What takes all keys until it is closed: a question, a list, the help or a search. */
#ifndef UI_DIALOG_DIALOG_H
#define UI_DIALOG_DIALOG_H

#include "ui/dialog/entry.h"
#include "ui/view.h"

/* It has `key`, and either `answers` or `draw`. */
typedef struct {
    const char *answers; /* the keys that answer its question, which is then all it shows */
    void (*prepare)(Editor *editor); /* just before the panes are drawn */
    void (*draw)(Editor *editor, Canvas *canvas, Rect body, Rect line);
    /* Returns whether it took the key. Esc then closes the dialog, and the rest edit its entry. */
    bool (*key)(Editor *editor, Key key);
    void (*changed)(Editor *editor); /* the entry's text is another */
    void (*mouse)(Editor *editor, Mouse mouse);
} DialogOps;

typedef struct {
    const DialogOps *ops; /* NULL while none is open */
    char question[PROBLEM_SIZE];
    Entry entry;
    void (*answered)(Editor *editor, const char *answer);
    void (*confirmed)(Editor *editor, bool yes);
    bool takes_path;
    Choices choices;
    bool shows_names; /* the help has the actions' names in place of their descriptions */
    size_t top;       /* the first item or line in sight */
    Rect list;
} Dialog;

/* Replaces any open dialog by a fresh one. */
Dialog *dialog_open(Editor *editor, const DialogOps *ops, const char *question);

void dialog_close(Editor *editor);

/* These hand an event to the open dialog. */
void dialog_key(Editor *editor, Key key);
void dialog_paste(Editor *editor, Bytes text);

/* The question and the entry, with a note at the right where there is room. */
void dialog_draw_entry(Editor *editor, Canvas *canvas, Rect line, const char *note);

/* As editor_ask, for the name of a file: Tab completes it, and `~/` is the home folder. */
void dialog_ask_path(Editor *editor, const char *question, const char *initial,
                     void (*answered)(Editor *editor, const char *path));

void help_open(Editor *editor);

#endif
