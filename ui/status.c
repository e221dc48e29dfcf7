/* The status line, which shortens or drops its lesser parts to fit. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "core/base/array.h"
#include "ui/state.h"

/* In the order in which parts are dropped. */
typedef enum {
    RANK_WHOLE_NAMES,
    RANK_ENGINE,
    RANK_BRACED_NAMES,
    RANK_PLACE,
    RANK_NAMES,
    RANK_COUNTS,
    RANK_PROFILE,
    RANK_CHANGE,
    RANK_NEWS,
    RANK_DISTANCE
} Rank;

enum {
    MOST_PARTS = VIEWS_MAX + 12,
    GAP = 2,
    SHORT_NAME = 10, /* bytes; two of them fit beside the rest at 80 columns */
};

typedef struct {
    char text[PROBLEM_SIZE / 4];
    Rank rank;
    int width;
    Style style;
    bool replaces; /* it is a longer form of the part before it */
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
    const Alignment *shown = editor->paint.alignment;
    const Tally tally =
        alignment_tally(shown ? shown : comparison_alignment(editor_comparison(editor)));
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

static bool parts_words(char byte)
{
    return byte == '.' || byte == '-' || byte == '_' || byte == ' ';
}

/* The lengths of the whole words with which two names start alike, and end alike. */
static void find_common(const Bytes names[SIDES], size_t *head, size_t *tail)
{
    const Bytes a = names[SIDE_OLD];
    const Bytes b = names[SIDE_NEW];
    const size_t most = size_less(size_min(a.length, b.length), 1);
    *head = *tail = 0;
    for (size_t i = 0; i < most && a.bytes[i] == b.bytes[i]; i++)
        if (parts_words(a.bytes[i]))
            *head = i + 1;
    for (size_t i = 1; i + *head <= most && a.bytes[a.length - i] == b.bytes[b.length - i]; i++)
        if (parts_words(a.bytes[a.length - i]))
            *tail = i;
}

static Label shortened(const Theme *theme, Bytes name, size_t most)
{
    Label label;
    const size_t length = name.length > most ? utf8_align(name.bytes, most - 1) : name.length;
    snprintf(label.text, sizeof label.text, "%.*s%s", (int)length, name.bytes,
             length < name.length ? theme_ornament(theme, "…", "~") : "");
    return label;
}

/* Three forms, of which the longest that fits is shown: `1→2`, `a.{1→2}.md`, `a.1.md → a.2.md`. */
static void add_names(Editor *editor, Parts *parts)
{
    const Theme *theme = &editor->theme;
    const char *arrow = theme_ornament(theme, "→", "->");
    const char *old_name = base_name(editor, SIDE_OLD);
    const char *new_name = base_name(editor, SIDE_NEW);
    const Bytes names[SIDES] = {{old_name, strlen(old_name)}, {new_name, strlen(new_name)}};
    if (strcmp(old_name, new_name) == 0) {
        add(parts, RANK_NAMES, "%s",
            shortened(theme, names[SIDE_NEW], 2 * (size_t)SHORT_NAME).text);
        add(parts, RANK_WHOLE_NAMES, "%s", new_name)->replaces = true;
        return;
    }
    size_t head = 0;
    size_t tail = 0;
    find_common(names, &head, &tail);
    const Bytes old_part = {old_name + head, names[SIDE_OLD].length - head - tail};
    const Bytes new_part = {new_name + head, names[SIDE_NEW].length - head - tail};
    add(parts, RANK_NAMES, "%s%s%s", shortened(theme, old_part, SHORT_NAME).text, arrow,
        shortened(theme, new_part, SHORT_NAME).text);
    if (head + tail > 0)
        add(parts, RANK_BRACED_NAMES, "%.*s{%.*s%s%.*s}%s", (int)head, old_name,
            (int)old_part.length, old_part.bytes, arrow, (int)new_part.length, new_part.bytes,
            new_part.bytes + new_part.length)
            ->replaces = true;
    add(parts, RANK_WHOLE_NAMES, "%s %s %s", old_name, arrow, new_name)->replaces = true;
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

    add_names(editor, parts);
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
            if ((int)part->rank != rank)
                continue;
            const int freed = part->replaces ? part[-1].width : 0;
            if (part->width > room + freed && rank != RANK_DISTANCE) {
                part->width = 0;
                continue;
            }
            room -= part->width - freed;
            if (part->replaces)
                part[-1].width = 0;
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
