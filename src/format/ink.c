/* Only the eight basic colours are used, so the terminal's own palette suits its background. */
#include "src/format/ink.h"

#include <inttypes.h>

Placeholder placeholder_of(CodePoint point)
{
    enum { DELETE = 0x7F, CONTROL_BIT = 0x40, POINT_MASK = 0x1FFFFF };
    Placeholder placeholder;
    if (point < ' ' || point == DELETE)
        snprintf(placeholder.text, sizeof placeholder.text, "^%c", (char)(point ^ CONTROL_BIT));
    else if (point_is_stray(point))
        snprintf(placeholder.text, sizeof placeholder.text, "<%02X>", (uint8_t)point);
    else
        snprintf(placeholder.text, sizeof placeholder.text, "<U+%04" PRIX32 ">",
                 point & POINT_MASK);
    return placeholder;
}

static bool is_kept_beside(const Mark *mark, const Mark *neighbour)
{
    return neighbour->kind == MARK_KEPT &&
           (neighbour->bytes.end == mark->bytes.start || neighbour->bytes.start == mark->bytes.end);
}

Ink ink_of_mark(const Marks *marks, size_t index, Side side)
{
    const Mark *mark = &marks->items[index];
    if (mark->kind == MARK_UNCOUNTED)
        return INK_UNCOUNTED;
    if (mark->moved)
        return mark->kind == MARK_KEPT ? INK_MOVED : INK_MOVED_DETAIL;
    if (mark->kind == MARK_CHANGED &&
        ((index > 0 && is_kept_beside(mark, mark - 1)) ||
         (index + 1 < marks->count && is_kept_beside(mark, mark + 1))))
        return side == SIDE_OLD ? INK_OLD_DETAIL : INK_NEW_DETAIL;
    return ink_of_side(side);
}

void printer_use(Printer *printer, Ink ink)
{
    static const char *const attributes[] = {
        [INK_PLAIN] = "",           [INK_FAINT] = ";2",         [INK_UNCOUNTED] = ";2;4",
        [INK_MOVED] = ";36",        [INK_OLD] = ";31",          [INK_NEW] = ";32",
        [INK_OLD_DETAIL] = ";31;7", [INK_NEW_DETAIL] = ";32;7", [INK_MOVED_DETAIL] = ";36;7",
    };
    if (printer->colour && ink != printer->ink)
        fprintf(printer->out, "\033[0%sm", attributes[ink]);
    printer->ink = ink;
}

void printer_put(Printer *printer, Ink ink, const char *string)
{
    printer_use(printer, ink);
    fputs(string, printer->out);
}

void printer_end_line(Printer *printer)
{
    printer_put(printer, INK_PLAIN, "\n");
}

static size_t printable_length(Bytes bytes)
{
    size_t length = 0;
    while (length < bytes.length &&
           (is_printable(bytes.bytes[length]) || bytes.bytes[length] == '\t'))
        length++;
    return length;
}

static void write_safely(Printer *printer, Ink ink, Bytes bytes, bool raw)
{
    while (bytes.length > 0) {
        CodePoint point = ' ';
        size_t size = printable_length(bytes);
        if (size == 0)
            size = (raw ? utf8_decode_raw : utf8_decode)(bytes.bytes, bytes.length, &point);
        if (!raw && point_ends_line(point)) {
            printer_end_line(printer);
        } else if (point_is_unsafe(point)) {
            printer_put(printer, ink, placeholder_of(point).text);
        } else {
            printer_use(printer, ink);
            for (size_t i = 0; i < size; i++)
                putc_unlocked(bytes.bytes[i], printer->out);
        }
        bytes = (Bytes){bytes.bytes + size, bytes.length - size};
    }
}

void printer_text(Printer *printer, Ink ink, Bytes bytes)
{
    write_safely(printer, ink, bytes, false);
}

void printer_raw(Printer *printer, Ink ink, Bytes raw)
{
    write_safely(printer, ink, raw, true);
}
