/* One frame: the views claim their room, the panes get the rest, and a dialog lies on top. */
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "core/base/array.h"
#include "ui/state.h"

enum { BOTTOM_LINES = 2 }; /* the status line and the hint line */

static size_t shown_views(const Editor *editor)
{
    return editor->panes == &editor->whole ? editor->view_count : 0;
}

static bool ask_rulers(Editor *editor, Side side, Range row, Label *label)
{
    row.end = size_min(row.end, text_length(panes_text(editor->panes, side)));
    for (size_t i = 0; i < shown_views(editor); i++) {
        const ViewSlot *slot = &editor->views[i];
        if (slot->ops->ruler && slot->ops->ruler(editor, slot->state, side, row, label))
            return true;
    }
    return false;
}

/* The largest number that a margin may have to show. */
static size_t largest_label(Editor *editor)
{
    Label label;
    size_t largest = 0;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Text *text = panes_text(editor->panes, side);
        const bool ruled = ask_rulers(editor, side, (Range){0, 0}, &label);
        largest = size_max(largest, ruled ? text_length(text) : text_line_count(text));
    }
    return largest;
}

void frame_arrange(Editor *editor)
{
    Rect room = terminal_area(editor->terminal);
    rect_take_bottom(&room, BOTTOM_LINES);
    editor->paint.alignment = NULL;
    editor->paint.highlight_count = 0;
    for (size_t i = 0; i < editor->view_count; i++) {
        ViewSlot *slot = &editor->views[i];
        const bool claims = i < shown_views(editor) && slot->ops->claim;
        slot->area = claims ? slot->ops->claim(editor, slot->state, &room) : (Rect){0};
    }
    panes_place(editor->panes, room, largest_label(editor));
    panes_arrange(editor->panes);
    editor->arranged = true;
}

/* Writes as much of the name's end as fits in so many columns. */
static void write_name(Pen *pen, const Theme *theme, Style style, const char *name, int columns)
{
    size_t length = strlen(name);
    int width = text_width(name, length);
    if (width > columns) {
        pen_text(pen, style, theme_ornament(theme, "…", "<"));
        for (Glyph glyph; width >= columns && length > 0; width -= glyph.width) {
            const size_t size = glyph_read(name, length, &glyph);
            name += size;
            length -= size;
        }
    }
    pen_text(pen, style, name);
}

/* The flags always show. Where the rest does not fit, the start of the path goes first. */
void editor_draw_title(Editor *editor, Canvas *canvas, Rect area, Side side)
{
    const DocumentInfo document = workspace_document(editor->workspace, side);
    const Encoding *encoding = document.encoding;
    const bool usual = !encoding || strcmp(encoding->name, "UTF-8") == 0;
    const Style style =
        editor->theme.styles[side == editor_side(editor) ? ROLE_BAR_ACTIVE : ROLE_BAR];
    const char *state = document.modified ? "  [modified]" : document.is_new ? "  [new]" : "";
    char name[PATH_MAX + NAME_MAX];
    char flags[ENCODING_NAME_SIZE + sizeof(Label)];
    snprintf(name, sizeof name, "%s%s%s", document.name, document.record ? ": " : "",
             document.record ? document.record : "");
    snprintf(flags, sizeof flags, "%s%s%s%s%s",
             editor->panes != &editor->whole ? "  [selection]" : "", state,
             document.read_only ? "  [read-only]" : "", usual ? "" : "  ",
             usual ? "" : encoding->name);
    canvas_fill(canvas, area, style);
    Pen pen = canvas_pen(canvas, area, 1, 0);
    const int room = pen_room(&pen) - text_width(flags, strlen(flags)) - 1;
    write_name(&pen, &editor->theme, style, name, int_max(room, area.width / 4));
    pen_text(&pen, style, flags);
}

static void draw_panes(Editor *editor, Canvas *canvas)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        editor_draw_title(editor, canvas, editor->panes->areas[side].title, side);
    if (panes_height(editor->panes) == 0)
        return;
    editor->paint.ruler = ask_rulers;
    editor->paint.editor = editor;
    paint_panes(&editor->paint, editor->panes, &editor->theme, canvas);
}

static void draw_question(Editor *editor, Canvas *canvas, Rect *room)
{
    char words[PROBLEM_SIZE + sizeof(Label)];
    snprintf(words, sizeof words, "%s  %s ", editor->dialog.question, editor->dialog.ops->answers);
    const Pen pen = notice_draw(canvas, room, editor->theme.styles[ROLE_ACCENT], words);
    canvas->cursor_x = pen_room(&pen) > 0 ? pen.x : -1;
    canvas->cursor_y = pen.y;
}

/* Words that need more than one row push the status line up over the text, which does not move. */
static void draw_bottom(Editor *editor, Canvas *canvas, Rect room)
{
    const DialogOps *dialog = editor->dialog.ops;
    const Message *message = &editor->message;
    Rect line = {0};
    if (dialog && dialog->answers)
        draw_question(editor, canvas, &room);
    else if (dialog || !*message->text)
        line = rect_take_bottom(&room, 1);
    if (*message->text)
        notice_draw(canvas, &room,
                    editor->theme.styles[message->is_error ? ROLE_ERROR : ROLE_STRONG],
                    message->text);
    status_draw(editor, canvas, rect_take_bottom(&room, 1));
    if (!dialog && canvas->cursor_y >= room.height)
        canvas->cursor_x = -1;
    if (!dialog)
        hints_draw(editor, canvas, line);
    else if (dialog->draw)
        dialog->draw(editor, canvas, room, line);
}

void frame_draw(Editor *editor)
{
    Canvas *canvas = &editor->canvas;
    const Rect screen = terminal_area(editor->terminal);
    if (!canvas_reset(canvas, screen.width, screen.height))
        return;
    frame_arrange(editor);
    if (editor->dialog.ops && editor->dialog.ops->prepare)
        editor->dialog.ops->prepare(editor);
    draw_panes(editor, canvas);
    for (size_t i = 0; i < editor->view_count; i++) {
        const ViewSlot *slot = &editor->views[i];
        if (slot->area.width > 0 && slot->area.height > 0 && slot->ops->draw)
            slot->ops->draw(editor, slot->state, canvas, slot->area);
    }
    draw_bottom(editor, canvas, screen);
    terminal_show(editor->terminal, canvas);
}
