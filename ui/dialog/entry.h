/* One line of text that the user types into a dialog. */
#ifndef UI_DIALOG_ENTRY_H
#define UI_DIALOG_ENTRY_H

#include "core/text/utf8.h"
#include "ui/key.h"
#include "ui/theme.h"

enum { ENTRY_SIZE = 4096 }; /* room for any path */

/* `{0}` is empty. */
typedef struct {
    char text[ENTRY_SIZE]; /* in buffer form, with a NUL after it */
    size_t length;
    size_t cursor;
    bool offered; /* the text is a suggestion, which typing replaces */
} Entry;

/* Suggests a text, as much of it as fits. */
void entry_offer(Entry *entry, Bytes text);

/* Whether the key means something to an entry. */
bool entry_takes(Key key);

/* Each returns whether the text changed. */
bool entry_insert(Entry *entry, Bytes text);
bool entry_key(Entry *entry, Key key);

/* Fills the pen's room, scrolled so that the cursor shows, and puts the canvas's cursor there. */
void entry_draw(const Entry *entry, const Theme *theme, Pen *pen);

static inline Bytes entry_bytes(const Entry *entry)
{
    return (Bytes){entry->text, entry->length};
}

#endif
