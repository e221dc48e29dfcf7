/* Finding text exactly or nearly, finding where a passage went, and replacing. */
#ifndef UI_COMMAND_FIND_H
#define UI_COMMAND_FIND_H

#include "core/query/finder.h"
#include "ui/dialog/entry.h"
#include "ui/pane/panes.h"
#include "ui/view.h"

typedef enum { SEEK_EXACT, SEEK_NEAR, SEEK_PASSAGE } SeekKind;

/* `{0}` has sought nothing yet. */
typedef struct {
    SeekKind kind;
    Entry pattern;
    Label outcome; /* such as "2 of 7" */
    Side side;     /* that is searched */
    size_t from;   /* the first match at or after this place is wanted */
    Range shown;
    Cursor before; /* the cursor and the scrolling to which Esc returns */
    Pin pin_before;

    Finder *finder;
    uint64_t revision; /* of the texts about which the finder was asked */
    bool awaited;      /* its answer has yet to be shown */
} Seeking;

/* `{0}` has replaced nothing yet. */
typedef struct {
    Entry text;
    size_t stop; /* where the round began, and ends after wrapping */
    bool wrapped;
    size_t count;
} Replacing;

void find_open(Editor *editor);
void find_next(Editor *editor);
void find_previous(Editor *editor);
void find_passage(Editor *editor);
void replace_open(Editor *editor);

/* Before each frame: shows the finder's answer if it has come. */
void find_update(Editor *editor);

/* Ends the finder's thread, and frees its tables. */
void find_stop(Editor *editor);

/* Offers the selection as the pattern if it is short, and otherwise leaves the last one. */
void find_offer_selection(Editor *editor);

#endif
