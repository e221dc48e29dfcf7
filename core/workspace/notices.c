/* What the user should be told: guesses, unknown units, a failing journal, hidden differences. */
#include "core/workspace/state.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Of the units that a profile does not name, a notice lists so many. */
enum { UNKNOWN_UNITS_LISTED = 6 };

void workspace_notify(Workspace *workspace, const char *format, ...)
{
    Notices *notices = &workspace->notices;
    if (notices->count == NOTICES_MAX)
        return;
    char text[PROBLEM_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    problem_word(&notices->queue[notices->count++], "%s", text);
}

void workspace_notify_reading(Workspace *workspace, Side side)
{
    const Document *document = &workspace->panes[side].document;
    const Encoding *encoding = &document->encoding;
    if (encoding->guessed && workspace->options.encoding)
        workspace_notify(workspace, "%s: read as UTF-8, not %s, since it is well-formed as that",
                         document->name, workspace->options.encoding);
    else if (encoding->guessed)
        workspace_notify(workspace, "%s: not UTF-8; guessed %s (see --encoding)", document->name,
                         encoding->name);
    if (document->strays == 1)
        workspace_notify(workspace, "%s: 1 byte is not valid %s; it is kept as it is",
                         document->name, encoding->name);
    else if (document->strays > 1)
        workspace_notify(workspace, "%s: %zu bytes are not valid %s; they are kept as they are",
                         document->name, document->strays, encoding->name);
}

static void notify_journal_failures(Workspace *workspace)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Pane *pane = &workspace->panes[side];
        const int error = pane->journal ? journal_take_failure(pane->journal) : 0;
        char folder[PATH_MAX];
        if (error)
            workspace_notify(workspace, "the journal cannot be written, so save often: %s: %s",
                             journal_folder(folder) ? folder : "$HOME", strerror(error));
    }
}

/* Maps and matrices name their whole alphabet, so any other unit there is likely a slip. */
static void notify_unknown_units(Workspace *workspace)
{
    const Profile *profile = workspace->profile;
    if (profile->costs->named == 0 || !(unit_is_repeat(profile->unit) || profile->half_scores))
        return;
    Notices *notices = &workspace->notices;
    const uint64_t generation = comparison_generation(workspace->comparison);
    if (notices->known_symbols == 0 || notices->generation != generation)
        notices->known_symbols = profile->costs->named;
    notices->generation = generation;
    const Alphabet *alphabet = comparison_alphabet(workspace->comparison);
    const Symbol first = notices->known_symbols;
    const Symbol count = alphabet_size(alphabet) - first;
    if (count == 0)
        return;
    Problem list = {0};
    for (Symbol index = 0; index < count && index < UNKNOWN_UNITS_LISTED; index++)
        problem_word(&list, "%s%s'%.20s'", list.text, index ? ", " : "",
                     alphabet_spelling(alphabet, first + index).bytes);
    workspace_notify(workspace, "unknown unit%s %s%s: not in %s, so the default costs apply",
                     count > 1 ? "s" : "", list.text,
                     count > UNKNOWN_UNITS_LISTED ? " and more" : "", profile->name);
    notices->known_symbols += count;
}

const char *workspace_next_notice(Workspace *workspace)
{
    Notices *notices = &workspace->notices;
    if (notices->count == 0) {
        notify_journal_failures(workspace);
        notify_unknown_units(workspace);
    }
    if (notices->count == 0)
        return NULL;
    notices->current = notices->queue[0];
    memmove(notices->queue, notices->queue + 1, --notices->count * sizeof *notices->queue);
    return notices->current.text;
}

/* comparison_uncounted, asked only once for each pair of texts. */
static unsigned uncounted_ways(Workspace *workspace)
{
    Difference *difference = &workspace->difference;
    const uint64_t generation = comparison_generation(workspace->comparison);
    bool known = difference->valid && difference->generation == generation;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Text *text = comparison_text(workspace->comparison, side);
        known = known && text->bytes.root == difference->texts[side].bytes.root;
        text_assign(&difference->texts[side], text);
    }
    if (!known)
        difference->ways = comparison_uncounted(workspace->comparison);
    difference->valid = true;
    difference->generation = generation;
    return difference->ways;
}

const char *workspace_difference(Workspace *workspace)
{
    const Verdict verdict = comparison_verdict(workspace->comparison);
    if (verdict.proof != PROOF_EXACT || verdict.distance != 0)
        return NULL;
    const Encoding *old = &workspace->panes[SIDE_OLD].document.encoding;
    const Encoding *new = &workspace->panes[SIDE_NEW].document.encoding;
    Problem *sentence = &workspace->difference.sentence;
    sentence->text[0] = '\0';
    if (strcmp(old->name, new->name) != 0)
        problem_word(sentence, "encodings differ (%s, %s)", old->name, new->name);
    else if (old->mark != new->mark)
        problem_word(sentence, "byte-order marks differ");
    const unsigned ways = uncounted_ways(workspace);
    if (ways)
        problem_word(sentence, "%s%s%s", sentence->text, sentence->text[0] ? ", " : "",
                     uncounted_text(ways).text);
    return sentence->text[0] ? sentence->text : NULL;
}
