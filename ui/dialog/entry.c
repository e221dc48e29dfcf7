/* Editing and drawing a line of a dialog. */
#include "ui/dialog/entry.h"

#include <string.h>

#include "core/base/array.h"

static size_t next_boundary(const Entry *entry, size_t at)
{
    return at < entry->length ? at + utf8_grapheme(entry->text + at, entry->length - at) : at;
}

static size_t previous_boundary(const Entry *entry, size_t at)
{
    size_t boundary = 0;
    for (size_t next; (next = next_boundary(entry, boundary)) < at;)
        boundary = next;
    return boundary;
}

static bool erase(Entry *entry, size_t start, size_t end)
{
    memmove(entry->text + start, entry->text + end, entry->length - end + 1);
    entry->length -= end - start;
    entry->cursor = start;
    return start < end;
}

bool entry_insert(Entry *entry, Bytes text)
{
    const bool erased = entry->offered && erase(entry, 0, entry->length);
    size_t length = size_min(text.length, ENTRY_SIZE - 1 - entry->length);
    if (length < text.length)
        length = utf8_align(text.bytes, length);
    char *at = entry->text + entry->cursor;
    memmove(at + length, at, entry->length - entry->cursor + 1);
    memmove(at, text.bytes, length);
    entry->length += length;
    entry->cursor += length;
    entry->offered = false;
    return erased || length > 0;
}

void entry_offer(Entry *entry, Bytes text)
{
    entry->offered = true;
    entry_insert(entry, text);
    entry->offered = true;
}

bool entry_takes(Key key)
{
    static const Key keys[] = {KEY_BACKSPACE,  KEY_DELETE,    KEY_LEFT,       KEY_RIGHT,
                               KEY_HOME,       KEY_END,       KEY_CTRL | 'a', KEY_CTRL | 'e',
                               KEY_CTRL | 'u', KEY_CTRL | 'v'};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (key == keys[i])
            return true;
    return key_is_text(key);
}

bool entry_key(Entry *entry, Key key)
{
    char bytes[UTF8_MAX];
    if (key_is_text(key))
        return entry_insert(entry, (Bytes){bytes, utf8_encode(key, bytes)});
    const bool offered = entry->offered;
    entry->offered = false;
    if (key == (KEY_CTRL | 'u') || (offered && key == KEY_DELETE))
        return erase(entry, 0, entry->length);
    if (key == KEY_BACKSPACE)
        return erase(entry, previous_boundary(entry, entry->cursor), entry->cursor);
    if (key == KEY_DELETE)
        return erase(entry, entry->cursor, next_boundary(entry, entry->cursor));
    if (key == KEY_LEFT)
        entry->cursor = previous_boundary(entry, entry->cursor);
    else if (key == KEY_RIGHT)
        entry->cursor = next_boundary(entry, entry->cursor);
    else if (key == KEY_HOME || key == (KEY_CTRL | 'a'))
        entry->cursor = 0;
    else if (key == KEY_END || key == (KEY_CTRL | 'e'))
        entry->cursor = entry->length;
    return false;
}

void entry_draw(const Entry *entry, const Theme *theme, Pen *pen)
{
    size_t start = 0;
    int column = text_width(entry->text, entry->cursor);
    for (Glyph glyph; column >= pen_room(pen) && start < entry->cursor; column -= glyph.width)
        start += glyph_read(entry->text + start, entry->length - start, &glyph);
    pen->canvas->cursor_x = pen_room(pen) > 0 ? pen->x + column : -1;
    pen->canvas->cursor_y = pen->y;
    pen_bytes(pen, entry->offered ? theme->styles[ROLE_SELECTION] : (Style){0}, entry->text + start,
              entry->length - start);
}
