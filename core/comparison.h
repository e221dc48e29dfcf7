/*
 * Two texts under comparison: their units, one undo history, the costs and the alignment. The
 * keyboard and --replay both drive this object, from one thread.
 *
 *     splice -> text and history -> recut units -> Aligner -> comparison_update -> verdict
 *
 * Positions are byte offsets in buffer form (core/text/utf8.h) that lie between code points. An
 * edit takes time for the bytes that it brings and the units that it touches, and otherwise only
 * logarithmic time. A call that fails changes nothing.
 */
#ifndef CORE_COMPARISON_H
#define CORE_COMPARISON_H

#include "core/align/aligner.h"
#include "core/cost/amount.h"
#include "core/text/units.h"

typedef struct Comparison Comparison;

/* A cost as users see it, in thousandths. */
typedef int64_t Cost;

#define COST_NONE AMOUNT_INFINITE

/* All that it points to is copied. */
typedef struct {
    UnitRules units;
    /* `setup.costs` are the finished costs. `setup.threshold` and `maps` are set from the rest. */
    AlignerOptions aligner;
    Cost threshold; /* or COST_NONE */
} ComparisonOptions;

/* The defaults: `auto`, no threshold, not live. */
ComparisonOptions comparison_options(const UnitRules *units, const Costs *costs);

/* Shares the texts. It does not wait for the alignment: comparison_wait does. */
Status comparison_create(const ComparisonOptions *options, const Text *old_text,
                         const Text *new_text, Comparison **comparison, Problem *problem);

/* NULL is allowed. */
void comparison_destroy(Comparison *comparison);

/*
 * Starts again with other options, other texts or both; NULL keeps what there is. A side that is
 * given a text loses its undo history and counts as saved. A side that is not keeps both.
 */
Status comparison_reload(Comparison *comparison, const ComparisonOptions *options,
                         const Text *old_text, const Text *new_text, Problem *problem);

/* Exchanges the sides, each with its history and its mark of being saved. */
Status comparison_swap(Comparison *comparison, Problem *problem);

/* Reading. What these return stays valid until the next edit, update, wait, reload or swap. */

const Text *comparison_text(const Comparison *comparison, Side side);
const Units *comparison_units(const Comparison *comparison, Side side);
const Alphabet *comparison_alphabet(const Comparison *comparison);
const Costs *comparison_costs(const Comparison *comparison);
const Pair *comparison_symbols(const Comparison *comparison);
const Alignment *comparison_alignment(const Comparison *comparison);
const MapHistory *comparison_map_history(const Comparison *comparison);

/* The options in force. */
const ComparisonOptions *comparison_settings(const Comparison *comparison);

/* Grows at each reload and swap, after which symbols and costs have another meaning. */
uint64_t comparison_generation(const Comparison *comparison);

/* Cuts another text, such as a pattern, into the same symbols. False without memory. */
bool comparison_cut(Comparison *comparison, const Text *text, Units *units);

/* Editing. Afterwards the alignment is valid; comparison_update or comparison_wait proves it. */

/* A passage as it once stood, with its units, so that pasting it takes logarithmic time. */
typedef struct {
    Units units; /* the passage is `range` of `units.text` */
    Range range;
    Side side;
    uint64_t generation;
} Clip;

/* Takes a passage; it cannot fail. The clip stays good through edits, reloads and swaps. */
Clip comparison_clip(const Comparison *comparison, Side side, Range range);

/* A clip of `{0}` is empty, and may be released too. */
void clip_release(Clip *clip);

/* Puts `clip`, or where that is NULL `bytes` (in buffer form), in place of `range`. */
typedef struct {
    Side side;
    Range range;
    Bytes bytes;
    const Clip *clip;
} Splice;

typedef enum {
    STEP_NEW,    /* an undo step of its own */
    STEP_TYPING, /* joins the run of typing or of erasing that it continues, a word at a time */
    STEP_JOIN,   /* joins the last step */
} Step;

/*
 * Makes the splices in turn, each at positions in the text that the one before left, as one undo
 * step. STATUS_INVALID for a range outside the text or amid a code point; else only memory fails.
 */
Status comparison_edit(Comparison *comparison, const Splice *splices, size_t count, Step step);

/* The three edits, each as a step of its own. */
Status comparison_insert(Comparison *comparison, Side side, size_t at, const char *bytes,
                         size_t length);
Status comparison_delete(Comparison *comparison, Side side, Range range);
Status comparison_copy(Comparison *comparison, Side source_side, Range source, Side side,
                       size_t at);

/* Ends the run of typing, as when the cursor moves. */
void comparison_end_step(Comparison *comparison);

/* The text that an undo or redo last put back, which may be empty. The cursor goes to its end. */
typedef struct {
    Side side;
    Range range;
} Place;

bool comparison_can_undo(const Comparison *comparison);
bool comparison_can_redo(const Comparison *comparison);

/* STATUS_INVALID when there is no such step. `place` may be NULL. */
Status comparison_undo(Comparison *comparison, Place *place);
Status comparison_redo(Comparison *comparison, Place *place);

/* Whether the side was edited since it was loaded or saved. Undoing back to there clears it. */
bool comparison_modified(const Comparison *comparison, Side side);

/* Notes that the text is the saved one, or with `modified` that no state of it is. */
void comparison_set_modified(Comparison *comparison, Side side, bool modified);

/* Observing. */

typedef enum {
    EVENT_EDIT, /* an edit, undo or redo put `inserted` bytes in place of the `removed` at `at` */
    EVENT_LOAD, /* comparison_reload replaced the whole side, as the same fields tell */
    EVENT_SWAP, /* the sides changed places; no other field is set */
} EventKind;

typedef struct {
    EventKind kind;
    Side side;
    size_t at;
    size_t removed;
    size_t inserted;
    const Text *text; /* the side just after this event; share it to keep it */
} TextEvent;

/* Called for each event in order, once the whole call has succeeded. It must not edit. */
typedef void Observer(void *context, const TextEvent *event);

/* False without memory. */
bool comparison_observe(Comparison *comparison, Observer *observer, void *context);
void comparison_unobserve(Comparison *comparison, Observer *observer, const void *context);

/* Where a position on the event's side moves. One at or inside the replaced text goes to `at`. */
size_t text_event_shift(const TextEvent *event, size_t position);

/* The distance. */

/* As aligner_update, aligner_wait and aligner_verdict. */
void comparison_update(Comparison *comparison);
bool comparison_wait(Comparison *comparison, int64_t nanoseconds);
Verdict comparison_verdict(const Comparison *comparison);

/* A distance of the verdict or the alignment, in thousandths. */
Cost comparison_cost(const Comparison *comparison, Distance distance);

/* The verdict's distance in words, or `>COST` above the threshold. A bound gets no sign. */
AmountText comparison_distance_text(const Comparison *comparison);

/* The ways in which texts at distance 0 can differ, one bit each. */
typedef enum {
    UNCOUNTED_LINE_ENDS = 1,
    UNCOUNTED_SPACING = 2,
    UNCOUNTED_CASE = 4,
    UNCOUNTED_COMPOSITION = 8, /* composed and decomposed accents */
    UNCOUNTED_HEADERS = 16,    /* of FASTA records */
    UNCOUNTED_FREE = 32,       /* substitutions that cost nothing */
} Uncounted;

/*
 * How the bytes differ when the distance is 0, else 0. It reads the texts only in that case, and a
 * live comparison looks only at the first few hundred differences.
 */
unsigned comparison_uncounted(const Comparison *comparison);

typedef struct {
    char text[160];
} UncountedText;

/* Such as "line endings differ" or "spacing differs, case differs"; empty for 0. */
UncountedText uncounted_text(unsigned ways);

#endif
