/* Words that several blocks use. */
#include <string.h>

#include "ui/table/state.h"

void words_wrap(const Scene *scene, Rect area, int y, Style style, const char *words)
{
    Pen pen = canvas_pen(scene->canvas, area, 0, y);
    for (bool first = true; *words; first = false) {
        const size_t length = strcspn(words, " ");
        if (!first && text_width(words, length) >= pen_room(&pen))
            pen = canvas_pen(scene->canvas, area, 0, ++y);
        else if (!first)
            pen_text(&pen, style, " ");
        pen_bytes(&pen, style, words, length);
        words += length + strspn(words + length, " ");
    }
}

Style scene_op_style(const Scene *scene, Op op)
{
    static const Role roles[] = {[OP_SUBSTITUTE] = ROLE_SUBSTITUTED_SIGN,
                                 [OP_DELETE] = ROLE_DELETED_SIGN,
                                 [OP_INSERT] = ROLE_INSERTED_SIGN};
    return op == OP_MATCH ? (Style){0} : scene_style(scene, roles[op]);
}

void words_edit(const Scene *scene, Pen *pen, Op op, Vertex cell)
{
    static const char *const verbs[] = {"keep ", "substitute ", "delete ", "insert "};
    enum { LEAST_UNITS_ROOM = 3, SHORT_VERB = 3 };
    const Style style = scene_op_style(scene, op);
    const int room = pen_room(pen) - (int)strlen(verbs[op]);
    const Caption from =
        caption_heading(&scene->speller, SIDE_OLD, cell.at[SIDE_OLD], CAPTION_COLUMNS);
    const Caption to =
        caption_heading(&scene->speller, SIDE_NEW, cell.at[SIDE_NEW], CAPTION_COLUMNS);
    if (op == OP_SUBSTITUTE && room < int_max(from.width + 1 + to.width, LEAST_UNITS_ROOM))
        pen_print(pen, style, "%.*s ", SHORT_VERB, verbs[op]);
    else
        pen_text(pen, style, verbs[op]);
    if (op == OP_SUBSTITUTE) {
        const int half = int_max(pen_room(pen) / 2, pen_room(pen) - 1 - to.width);
        pen_text(pen, style,
                 caption_heading(&scene->speller, SIDE_OLD, cell.at[SIDE_OLD], half).text);
        pen_text(pen, style, theme_ornament(scene->theme, "→", ">"));
    }
    const Side side = op == OP_DELETE ? SIDE_OLD : SIDE_NEW;
    pen_text(pen, style, caption_heading(&scene->speller, side, cell.at[side], pen_room(pen)).text);
}
