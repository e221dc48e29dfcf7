/* Ctrl-F. Exact matches are found at once; near ones come from the finder's thread when ready. */
#include "ui/command/find.h"

#include <stdio.h>

#include "core/base/array.h"
#include "core/base/clock.h"
#include "ui/command/commands.h"
#include "ui/command/match.h"
#include "ui/state.h"

enum {
    LONGEST_OFFER = 256, /* bytes of a selection that is taken as the pattern */
    MOST_COUNTED = 999,  /* matches; and the largest text in which they are counted: */
    LARGEST_COUNTED = 4 * 1024 * 1024,
    PATIENCE = 6 * MILLISECOND, /* for the finder, so that a quick answer needs no second frame */
};

static const DialogOps search_dialog;

static const Text *sought_text(const Editor *editor)
{
    return panes_text(editor->panes, editor->seeking.side);
}

static void describe_match(Editor *editor, const Pattern *pattern, Range shown)
{
    const Text *text = sought_text(editor);
    Label *outcome = &editor->seeking.outcome;
    size_t count = 0;
    size_t number = 0;
    const size_t end = text_length(text) <= LARGEST_COUNTED ? SIZE_MAX : 0;
    for (Range match = {0, 0};
         count <= MOST_COUNTED && match_first(text, pattern, (Range){match.end, end}, &match);
         count++)
        number += match.start <= shown.start;
    if (count == 0 || count > MOST_COUNTED)
        snprintf(outcome->text, sizeof outcome->text, "%s", count ? "many matches" : "found");
    else
        snprintf(outcome->text, sizeof outcome->text, "%zu of %zu", number, count);
}

static void show_match(Editor *editor, Range match)
{
    editor->seeking.shown = match;
    jump_to(editor, editor->seeking.side, match);
}

static void show_nothing(Editor *editor, const char *why)
{
    Seeking *seeking = &editor->seeking;
    snprintf(seeking->outcome.text, sizeof seeking->outcome.text, "%s", why);
    if (editor->dialog.ops != &search_dialog)
        return;
    panes_select(editor->panes, seeking->side, seeking->before, REVEAL_NONE);
    editor->panes->pin = seeking->pin_before;
    editor->panes->laid = false;
}

static void show_exact(Editor *editor, bool forward)
{
    const Seeking *seeking = &editor->seeking;
    const Pattern pattern = pattern_make(entry_bytes(&seeking->pattern), true);
    const Range halves[] = {{0, seeking->from}, {seeking->from, SIZE_MAX}};
    bool (*const search)(const Text *, const Pattern *, Range, Range *) =
        forward ? match_first : match_last;
    Range match;
    if (search(sought_text(editor), &pattern, halves[forward], &match) ||
        search(sought_text(editor), &pattern, halves[!forward], &match)) {
        show_match(editor, match);
        describe_match(editor, &pattern, match);
    } else {
        show_nothing(editor, seeking->pattern.length ? "not found" : "");
    }
}

static void show_near(Editor *editor, bool forward, int64_t patience)
{
    Seeking *seeking = &editor->seeking;
    const Finding found = finder_poll(seeking->finder, patience);
    seeking->awaited = found.state == QUERY_PENDING;
    if (seeking->awaited) {
        seeking->outcome = (Label){"searching"};
        return;
    }
    if (found.state != QUERY_READY || found.count == 0) {
        show_nothing(editor, found.state == QUERY_FAILED ? found.trouble : "nothing like it");
        return;
    }
    size_t index = finder_hit_after(seeking->finder, seeking->from);
    index += index < found.count && finder_hit(seeking->finder, index).start < seeking->from;
    index = (index + (forward ? 0 : found.count - 1)) % found.count;
    show_match(editor, finder_hit(seeking->finder, index));
    snprintf(seeking->outcome.text, sizeof seeking->outcome.text, "%zu of %zu at distance %s",
             index + 1, found.count, amount_text(found.distance).text);
}

/* Makes sure of a finder, for a question about the present texts. */
static bool prepare_finder(Editor *editor)
{
    Seeking *seeking = &editor->seeking;
    if (!seeking->finder)
        seeking->finder = finder_create((Wake){editor_wake, editor});
    seeking->revision = editor_revision(editor);
    return editor_check(editor, seeking->finder ? STATUS_OK : STATUS_NO_MEMORY, NULL);
}

static bool has_hits(const Editor *editor)
{
    const Seeking *seeking = &editor->seeking;
    return seeking->finder && seeking->revision == editor_revision(editor);
}

/* Shows the next or the previous match, and asks the finder anew unless its hits will do. */
static void seek(Editor *editor, bool forward, bool anew)
{
    Seeking *seeking = &editor->seeking;
    if (seeking->kind == SEEK_EXACT ||
        (seeking->kind == SEEK_NEAR && seeking->pattern.length == 0)) {
        seeking->awaited = false;
        show_exact(editor, forward);
        return;
    }
    if (anew || !has_hits(editor)) {
        if (!prepare_finder(editor))
            return;
        finder_ask_typed(seeking->finder, editor_comparison(editor), seeking->side,
                         entry_bytes(&seeking->pattern));
    }
    show_near(editor, forward, PATIENCE);
}

static void tell_outcome(Editor *editor)
{
    const Seeking *seeking = &editor->seeking;
    if (editor->dialog.ops)
        return;
    if (seeking->kind == SEEK_PASSAGE)
        editor_say(editor, "The passage in the other pane: %s", seeking->outcome.text);
    else
        editor_say(editor, "%.*s: %s", FIELD_SHOWN(field_of(seeking->pattern.text)),
                   seeking->outcome.text);
}

static void step(Editor *editor, bool forward)
{
    Seeking *seeking = &editor->seeking;
    const Side side = editor_side(editor);
    const bool other_side = side != seeking->side;
    if (seeking->kind == SEEK_PASSAGE && (other_side || !has_hits(editor)))
        seeking->kind = SEEK_EXACT;
    if (seeking->kind != SEEK_PASSAGE && seeking->pattern.length == 0) {
        find_open(editor);
        return;
    }
    const Range selection = editor_selection(editor, side);
    seeking->side = side;
    seeking->from = forward ? selection.end : selection.start;
    seek(editor, forward, other_side);
    tell_outcome(editor);
}

void find_next(Editor *editor)
{
    step(editor, true);
}

void find_previous(Editor *editor)
{
    step(editor, false);
}

static void search_changed(Editor *editor)
{
    Seeking *seeking = &editor->seeking;
    seeking->pattern = editor->dialog.entry;
    seeking->from = size_min(seeking->before.anchor, seeking->before.at);
    snprintf(editor->dialog.question, sizeof editor->dialog.question, "%s",
             seeking->kind == SEEK_NEAR ? "Find near:" : "Find:");
    seek(editor, true, true);
}

static bool search_key(Editor *editor, Key key)
{
    Seeking *seeking = &editor->seeking;
    const Action *action = keymap_find(&editor->settings.keymap, NULL, key);
    const bool again = action && (action->run == find_open || action->run == find_next);
    if (again || key == KEY_DOWN || key == KEY_UP || (action && action->run == find_previous)) {
        if (seeking->pattern.length > 0)
            step(editor, again || key == KEY_DOWN);
    } else if (key == KEY_TAB) {
        seeking->kind = seeking->kind == SEEK_NEAR ? SEEK_EXACT : SEEK_NEAR;
        search_changed(editor);
    } else if (key == KEY_ENTER) {
        if (!*seeking->outcome.text)
            search_changed(editor);
        dialog_close(editor);
        if (seeking->pattern.length > 0)
            tell_outcome(editor);
    } else if (key == KEY_ESCAPE) {
        show_nothing(editor, "");
        find_stop(editor);
        dialog_close(editor);
    } else if (action && !entry_takes(key)) {
        dialog_close(editor);
        editor_dispatch(editor, &(InputEvent){.kind = INPUT_KEY, .key = key});
    } else {
        return false;
    }
    return true;
}

static void search_mouse(Editor *editor, Mouse mouse)
{
    if (mouse.kind == MOUSE_RELEASE || mouse.kind == MOUSE_DRAG)
        return;
    dialog_close(editor);
    mouse_handle(editor, mouse);
}

static void highlight_matches(Editor *editor, Range range)
{
    const Seeking *seeking = &editor->seeking;
    const Style style = editor->theme.styles[ROLE_FOUND];
    if (seeking->kind == SEEK_EXACT) {
        const Pattern pattern = pattern_make(entry_bytes(&seeking->pattern), true);
        for (Range match = {0, range.start};
             match_first(sought_text(editor), &pattern, (Range){match.end, range.end}, &match);)
            editor_highlight(editor, seeking->side, match, style);
    } else if (has_hits(editor) && !seeking->awaited && seeking->pattern.length > 0) {
        const size_t count = finder_poll(seeking->finder, 0).count;
        for (size_t i = finder_hit_after(seeking->finder, range.start);
             i < count && finder_hit(seeking->finder, i).start < range.end; i++)
            editor_highlight(editor, seeking->side, finder_hit(seeking->finder, i), style);
    }
}

static void search_prepare(Editor *editor)
{
    const Row *row = NULL;
    for (int y = 0; (row = panes_row(editor->panes, y)); y++)
        if (!row->folded)
            highlight_matches(editor, row->bytes[editor->seeking.side]);
}

static void search_draw(Editor *editor, Canvas *canvas, Rect body, Rect line)
{
    const Seeking *seeking = &editor->seeking;
    char note[2 * sizeof(Label)];
    (void)body;
    snprintf(note, sizeof note, "%s   Down: next  Tab: %s", seeking->outcome.text,
             seeking->kind == SEEK_NEAR ? "exact" : "near matches");
    dialog_draw_entry(editor, canvas, line, note);
}

static const DialogOps search_dialog = {.prepare = search_prepare,
                                        .draw = search_draw,
                                        .key = search_key,
                                        .changed = search_changed,
                                        .mouse = search_mouse};

void find_offer_selection(Editor *editor)
{
    const Range selection = editor_selection(editor, editor_side(editor));
    Seeking *seeking = &editor->seeking;
    Entry *pattern = &seeking->pattern;
    char bytes[LONGEST_OFFER];
    /* A selection that the last search made is no reason to give up its pattern. */
    const bool found = pattern->length > 0 && seeking->side == editor_side(editor) &&
                       seeking->shown.start == selection.start &&
                       seeking->shown.end == selection.end;
    if (!found && range_length(selection) > 0 && range_length(selection) <= sizeof bytes) {
        text_read(panes_text(editor->panes, editor_side(editor)), selection, bytes);
        entry_offer(pattern, (Bytes){bytes, range_length(selection)});
    }
    pattern->cursor = pattern->length;
    pattern->offered = true;
}

void find_open(Editor *editor)
{
    Seeking *seeking = &editor->seeking;
    find_offer_selection(editor);
    find_stop(editor);
    seeking->kind = SEEK_EXACT;
    seeking->side = editor_side(editor);
    seeking->before = editor->panes->cursors[seeking->side];
    seeking->pin_before = editor->panes->pin;
    seeking->outcome = (Label){{0}};
    dialog_open(editor, &search_dialog, "Find:")->entry = seeking->pattern;
}

void find_passage(Editor *editor)
{
    Seeking *seeking = &editor->seeking;
    const Side side = editor_side(editor);
    const Range selection = editor_selection(editor, side);
    if (range_length(selection) == 0) {
        editor_say(editor, "Select a passage first, to find where it went in the other pane");
        return;
    }
    if (!prepare_finder(editor))
        return;
    seeking->kind = SEEK_PASSAGE;
    seeking->side = side_other(side);
    seeking->from = size_less(changes_counterpart(editor->panes->changes, side, selection.start),
                              range_length(selection));
    finder_ask_passage(seeking->finder, editor_comparison(editor), side, selection);
    show_near(editor, true, PATIENCE);
    tell_outcome(editor);
}

void find_update(Editor *editor)
{
    Seeking *seeking = &editor->seeking;
    if (seeking->finder && !has_hits(editor))
        find_stop(editor);
    if (!seeking->awaited)
        return;
    show_near(editor, true, 0);
    tell_outcome(editor);
}

void find_stop(Editor *editor)
{
    finder_destroy(editor->seeking.finder);
    editor->seeking.finder = NULL;
    editor->seeking.awaited = false;
}
