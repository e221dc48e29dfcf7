/* The two lines at the bottom: the status, which drops its lesser parts to fit, and the hints. */
#include "core/base/array.h"
#include "ui/state.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* In the order in which parts are dropped. */
typedef enum {
    RANK_NAMES,
    RANK_PLACE,
    RANK_ENGINE,
    RANK_COUNTS,
    RANK_PROFILE,
    RANK_CHANGE,
    RANK_NEWS,
    RANK_DISTANCE
} Rank;

enum { MOST_PARTS = VIEWS_MAX + 12, GAP = 2 };

typedef struct {
    char text[PROBLEM_SIZE / 4];
    Rank rank;
    int width;
    Style style;
} Part;

typedef struct {
    Part parts[MOST_PARTS];
    size_t count;
    size_t left_count; /* the rest stand at the right */
} Parts;

__attribute__((format(printf, 3, 4))) static Part *add(Parts *parts, Rank rank, const char *format,
                                                       ...)
{
    Part *part = &parts->parts[parts->count++];
    *part = (Part){.rank = rank};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(part->text, sizeof part->text, format, arguments);
    va_end(arguments);
    part->width = text_width(part->text, strlen(part->text)) + GAP;
    return part;
}

static void add_distance(Editor *editor, Parts *parts)
{
    const Comparison *comparison = editor_comparison(editor);
    const Verdict verdict = comparison_verdict(comparison);
    const bool bound = verdict.proof == PROOF_PENDING || verdict.proof == PROOF_FAILED;
    const AmountText distance = bound ? amount_text(comparison_cost(comparison, verdict.distance))
                                      : comparison_distance_text(comparison);
    add(parts, RANK_DISTANCE, "distance %s%s",
        bound ? theme_ornament(&editor->theme, "≤", "<=") : "", distance.text)
        ->style = editor->theme.styles[ROLE_STRONG];
    const bool equal =
        verdict.proof == PROOF_EXACT && verdict.distance == 0 && editor->panes == &editor->whole;
    const char *difference = equal ? workspace_difference(editor->workspace) : NULL;
    if (verdict.proof == PROOF_PENDING)
        add(parts, RANK_NEWS, "proving %u%%", (unsigned)(verdict.progress * 100 / WATCH_WHOLE));
    else if (verdict.proof == PROOF_FAILED)
        add(parts, RANK_NEWS, "not proven: %.56s", verdict.trouble);
    else if (difference)
        add(parts, RANK_NEWS, "%s", difference);
}

static void add_change(Editor *editor, Parts *parts)
{
    const Panes *panes = editor->panes;
    const size_t count = changes_count(panes->changes);
    Change change;
    size_t other = 0;
    if (changes_at(panes->changes, panes->side, panes_cursor(panes), &change))
        add(parts, RANK_CHANGE, "change %zu of %zu, cost %s%s", change.index + 1, count,
            amount_text(change.cost).text,
            changes_moved(panes->changes, change.index, SIDE_OLD, &other) ||
                    changes_moved(panes->changes, change.index, SIDE_NEW, &other)
                ? ", moved"
                : "");
    else if (count > 0)
        add(parts, RANK_CHANGE, "%zu change%s", count, count == 1 ? "" : "s");
}

static void add_counts(Editor *editor, Parts *parts)
{
    const Tally tally = alignment_tally(comparison_alignment(editor_comparison(editor)));
    if (tally.substituted > 0)
        add(parts, RANK_COUNTS, "-%zu +%zu ~%zu", tally.deleted, tally.inserted, tally.substituted);
    else if (tally.deleted + tally.inserted > 0)
        add(parts, RANK_COUNTS, "-%zu +%zu", tally.deleted, tally.inserted);
}

static void add_place(Editor *editor, Parts *parts)
{
    const Text *text = panes_text(editor->panes, editor_side(editor));
    const size_t cursor = panes_cursor(editor->panes);
    const size_t line = text_line_of(text, cursor);
    add(parts, RANK_PLACE, "%zu:%zu", line + 1,
        text_point_of(text, cursor) - text_point_of(text, text_line_start(text, line)) + 1);
}

static const char *base_name(const Editor *editor, Side side)
{
    const DocumentInfo document = workspace_document(editor->workspace, side);
    const char *slash = document.path ? strrchr(document.name, '/') : NULL;
    return slash ? slash + 1 : document.name;
}

static void gather(Editor *editor, Parts *parts)
{
    const Comparison *comparison = editor_comparison(editor);
    /* The cost of a map is that of its history, of which its own view speaks. */
    const bool is_text = !unit_is_repeat(alphabet_kind(comparison_alphabet(comparison)));
    add_distance(editor, parts);
    if (is_text) {
        add_counts(editor, parts);
        add_change(editor, parts);
    }
    Label label;
    if (selections_measure(editor, &label))
        add(parts, RANK_NEWS, "%s", label.text)->style = editor->theme.styles[ROLE_STRONG];
    for (size_t i = 0; i < editor->view_count && editor->panes == &editor->whole; i++) {
        const ViewSlot *slot = &editor->views[i];
        if (slot->ops->status && slot->ops->status(editor, slot->state, &label))
            add(parts, RANK_NEWS, "%s", label.text);
    }
    parts->left_count = parts->count;

    add(parts, RANK_NAMES, "%s %s %s", base_name(editor, SIDE_OLD),
        theme_ornament(&editor->theme, "→", "->"), base_name(editor, SIDE_NEW));
    add(parts, RANK_PROFILE, "%s", workspace_profile(editor->workspace)->name);
    add(parts, RANK_ENGINE, "%s", comparison_verdict(comparison).engine);
    if (is_text)
        add_place(editor, parts);
}

/* Keeps each part, from the highest rank down, that still fits. Returns the columns to spare. */
static int fit(Parts *parts, int room)
{
    for (int rank = RANK_DISTANCE; rank >= 0; rank--) {
        for (size_t i = 0; i < parts->count; i++) {
            Part *part = &parts->parts[i];
            if ((int)part->rank == rank && part->width > room && rank != RANK_DISTANCE)
                part->width = 0;
            if ((int)part->rank == rank)
                room -= part->width;
        }
    }
    return room;
}

void status_draw(Editor *editor, Canvas *canvas, Rect line)
{
    Parts parts = {.count = 0};
    gather(editor, &parts);
    const int spare = fit(&parts, line.width);
    const Style bar = editor->theme.styles[ROLE_BAR];
    canvas_fill(canvas, line, bar);
    Pen pen = canvas_pen(canvas, line, 1, 0);
    for (size_t i = 0; i < parts.count; i++) {
        if (i == parts.left_count)
            pen.x += int_max(spare, 0);
        if (parts.parts[i].width > 0) {
            pen_text(&pen, style_over(bar, parts.parts[i].style), parts.parts[i].text);
            pen.x += GAP;
        }
    }
}

/* Ctrl-S becomes ^S, and Alt-Left gets an arrow. */
static KeyName short_name(const Theme *theme, Key key)
{
    KeyName name = key_name(key);
    const Key base = key & ~(Key)KEY_MODIFIERS;
    if (key == (KEY_CTRL | base) && base >= 'a' && base <= 'z')
        snprintf(name.text, sizeof name.text, "^%c", (int)(base - 'a' + 'A'));
    else if (theme->unicode && key == (KEY_ALT | base) && (base == KEY_LEFT || base == KEY_RIGHT))
        snprintf(name.text, sizeof name.text, "Alt-%s", base == KEY_LEFT ? "←" : "→");
    return name;
}

static void write_hints(Editor *editor, Pen *pen, const Action *actions, size_t count,
                        unsigned flags)
{
    for (size_t i = 0; i < count; i++) {
        const Key key = keymap_key(&editor->settings.keymap, &actions[i], 0);
        if (!actions[i].hint || key == KEY_NONE || (actions[i].flags & flags) != flags)
            continue;
        const KeyName name = short_name(&editor->theme, key);
        if (text_width(name.text, strlen(name.text)) + 1 +
                text_width(actions[i].hint, strlen(actions[i].hint)) >
            pen_room(pen)) {
            pen->limit = pen->x;
            return;
        }
        pen_text(pen, editor->theme.styles[ROLE_ACCENT], name.text);
        pen_print(pen, (Style){0}, " %s  ", actions[i].hint);
    }
}

/* First the way to the help, then the views in use, then the editor, then the other views. */
void status_draw_hints(Editor *editor, Canvas *canvas, Rect line)
{
    Pen pen = canvas_pen(canvas, line, 1, 0);
    const ViewOps *view = NULL;
    const ActionTable *table = action_table(0, &view);
    write_hints(editor, &pen, table->actions, 1, 0);
    for (size_t i = 0; (view = view_at(i)); i++)
        if (view_is_active(editor, view))
            write_hints(editor, &pen, view->actions.actions, view->actions.count, 0);
    for (size_t i = 0; (table = action_table(i, &view)); i++) {
        const size_t skipped = i == 0;
        if (table->count > 0 && !(view && view_is_active(editor, view)))
            write_hints(editor, &pen, table->actions + skipped, table->count - skipped,
                        view ? ACTION_ALWAYS : 0);
    }
}

/* How many bytes of the words go on one row. */
static size_t row_of_words(const char *words, int columns)
{
    const size_t length = strlen(words);
    size_t at = 0;
    size_t after_space = 0;
    for (Glyph glyph; at < length;) {
        const size_t size = glyph_read(words + at, length - at, &glyph);
        if (at > 0 && glyph.width > columns)
            return after_space ? after_space : at;
        columns -= glyph.width;
        at += size;
        if (words[at - 1] == ' ')
            after_space = at;
    }
    return length;
}

Pen status_draw_notice(Canvas *canvas, Rect *room, Style style, const char *words)
{
    const int columns = room->width - 1;
    int rows = 1;
    for (const char *rest = words; *(rest += row_of_words(rest, columns));)
        rows++;
    const Rect line = rect_take_bottom(room, rows);
    canvas_fill(canvas, line, style);
    Pen pen = canvas_pen(canvas, line, 1, 0);
    for (int y = 0; *words; y++) {
        const size_t length = row_of_words(words, columns);
        pen = canvas_pen(canvas, line, 1, y);
        pen_bytes(&pen, style, words, length);
        words += length;
    }
    return pen;
}
