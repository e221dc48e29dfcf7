/* Find and replace: once round the pane from the cursor, asking at each match. Case counts. */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "ui/command/commands.h"
#include "ui/command/match.h"
#include "ui/state.h"

/* The next match of the round from `at` on, which may wrap it. */
static bool next_match(Editor *editor, const Pattern *pattern, size_t at, Range *match)
{
    Replacing *replacing = &editor->replacing;
    const Text *text = panes_text(editor->panes, editor_side(editor));
    if (!replacing->wrapped && match_first(text, pattern, (Range){at, SIZE_MAX}, match))
        return true;
    if (!replacing->wrapped)
        at = 0;
    replacing->wrapped = true;
    return match_first(text, pattern, (Range){at, replacing->stop}, match) &&
           match->end <= replacing->stop;
}

static void finish(Editor *editor)
{
    const size_t count = editor->replacing.count;
    dialog_close(editor);
    editor_say(editor, "Replaced %zu match%s", count, count == 1 ? "" : "es");
}

static bool show_next(Editor *editor, size_t at)
{
    const Pattern pattern = pattern_make(entry_bytes(&editor->seeking.pattern), false);
    Range match;
    if (!next_match(editor, &pattern, at, &match))
        return false;
    jump_to(editor, editor_side(editor), match);
    return true;
}

static void replace_one(Editor *editor)
{
    Replacing *replacing = &editor->replacing;
    const Side side = editor_side(editor);
    const Range match = editor_selection(editor, side);
    if (!editor_replace(editor, side, match, entry_bytes(&replacing->text), STEP_NEW))
        return;
    replacing->count++;
    if (replacing->wrapped)
        replacing->stop = replacing->stop - range_length(match) + replacing->text.length;
    if (!show_next(editor, editor_cursor(editor, side)))
        finish(editor);
}

static int later_first(const void *a, const void *b)
{
    const size_t first = ((const Splice *)a)->range.start;
    const size_t second = ((const Splice *)b)->range.start;
    return (first < second) - (first > second);
}

/* One undo step, made from the end of the text to its start so that no position shifts. */
static void replace_rest(Editor *editor)
{
    const Pattern pattern = pattern_make(entry_bytes(&editor->seeking.pattern), false);
    const Side side = editor_side(editor);
    Splice *splices = NULL;
    size_t count = 0;
    size_t capacity = 0;
    bool room = true;
    Range match = editor_selection(editor, side);
    const size_t first = match.start;
    do {
        room = array_reserve(splices, capacity, count + 1);
        if (room)
            splices[count++] = (Splice){side, match, entry_bytes(&editor->replacing.text), NULL};
    } while (room && next_match(editor, &pattern, match.end, &match));
    if (editor_check(editor, room ? STATUS_OK : STATUS_NO_MEMORY, NULL) && splices) {
        qsort(splices, count, sizeof *splices, later_first);
        size_t at = first;
        for (size_t i = 0; i < count; i++)
            if (splices[i].range.start < first)
                at = at - range_length(splices[i].range) + splices[i].bytes.length;
        if (editor_splice(editor, splices, count, STEP_NEW)) {
            editor->replacing.count += count;
            panes_select(editor->panes, side, (Cursor){at, at}, REVEAL_AFAR);
            finish(editor);
        }
    }
    free(splices);
}

static bool round_key(Editor *editor, Key key)
{
    if (key == 'y' || key == 'Y')
        replace_one(editor);
    else if (key == 'a' || key == 'A')
        replace_rest(editor);
    else if (key == KEY_ESCAPE ||
             ((key == 'n' || key == 'N') && !show_next(editor, panes_cursor(editor->panes))))
        finish(editor);
    return true;
}

static void start_round(Editor *editor, const char *replacement)
{
    static const DialogOps round = {.answers = "(y, n, a for all the rest, or Esc)",
                                    .key = round_key};
    const size_t start = editor_selection(editor, editor_side(editor)).start;
    editor->replacing = (Replacing){.stop = start};
    entry_offer(&editor->replacing.text, (Bytes){replacement, strlen(replacement)});
    if (show_next(editor, start))
        dialog_open(editor, &round, "Replace this one?");
    else
        editor_say(editor, "%.*s: not found", FIELD_SHOWN(field_of(editor->seeking.pattern.text)));
}

static void ask_replacement(Editor *editor, const char *pattern)
{
    if (!*pattern)
        return;
    editor->seeking.kind = SEEK_EXACT;
    entry_offer(&editor->seeking.pattern, (Bytes){pattern, strlen(pattern)});
    editor_ask(editor, "With:", NULL, start_round);
}

void replace_open(Editor *editor)
{
    if (!editor_may_edit(editor, editor_side(editor)))
        return;
    find_offer_selection(editor);
    editor_ask(editor, "Replace:", editor->seeking.pattern.text, ask_replacement);
}
