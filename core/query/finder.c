/* The thread keeps one Search, for as long as the questions are about the same text and costs. */
#include "core/query/finder.h"

#include <stdlib.h>

#include "core/query/search.h"

typedef struct {
    Snapshot snapshot;
    Side side;     /* where to look */
    Units pattern; /* where `by_letters`, only its text: the thread cuts it */
    Range part;    /* the units of it that count */
    bool by_letters;

    Status status;
    Problem problem;
    Units searched; /* what the hits count */
    Hits hits;
    int64_t scale;
} Question;

/* The thread's own. */
typedef struct {
    Alphabet *letters;
    bool by_letters;
    Units units;
    Symbol *symbols;
    Costs *costs;
    Search *search;
} Haystack;

struct Finder {
    Background *background;
    Haystack haystack;
    QueryState state;
    Question *answer;
};

static void question_free(void *task)
{
    Question *const question = task;
    if (!question)
        return;
    snapshot_release(&question->snapshot);
    units_release(&question->pattern);
    units_release(&question->searched);
    free(question->hits.hits);
    free(question);
}

static void haystack_clear(Haystack *haystack)
{
    search_destroy(haystack->search);
    costs_free(haystack->costs);
    free(haystack->symbols);
    units_release(&haystack->units);
    *haystack = (Haystack){.letters = haystack->letters, .units = units_empty()};
}

static bool haystack_serves(const Haystack *haystack, const Question *question)
{
    const Units *const units = &question->snapshot.units[question->side];
    if (!haystack->search || haystack->by_letters != question->by_letters ||
        haystack->units.text.bytes.root != units->text.bytes.root)
        return false;
    return question->by_letters || (haystack->units.symbols.root == units->symbols.root &&
                                    costs_agree(haystack->costs, question->snapshot.costs));
}

/* Cuts the text of `units` into letters, and returns their symbols. NULL without memory. */
static Symbol *cut_letters(Alphabet *letters, Units *units)
{
    Text text = text_share(&units->text);
    const bool cut = units_cut(units, letters, &text);
    text_release(&text);
    const Symbol line_end = alphabet_intern(letters, "\n", 1);
    const Symbol space = alphabet_intern(letters, " ", 1);
    Symbol *const symbols = cut && space != SYMBOL_NONE ? units_extract(units) : NULL;
    const size_t count = symbols ? units_count(units) : 0;
    for (size_t at = 0; at < count; at++)
        if (symbols[at] == line_end)
            symbols[at] = space;
    return symbols;
}

static Status haystack_fill(Haystack *haystack, Question *question, Watch *watch)
{
    haystack_clear(haystack);
    haystack->by_letters = question->by_letters;
    units_assign(&haystack->units, &question->snapshot.units[question->side]);
    if (question->by_letters) {
        haystack->symbols = cut_letters(haystack->letters, &haystack->units);
        haystack->costs = costs_uniform(AMOUNT_ONE, AMOUNT_ONE);
    } else {
        haystack->symbols = units_extract(&haystack->units);
        haystack->costs = costs_copy(question->snapshot.costs);
    }
    if (!haystack->symbols || !haystack->costs)
        return STATUS_NO_MEMORY;
    EngineSetup setup = question->snapshot.setup;
    setup.costs = haystack->costs;
    setup.watch = watch;
    return search_create(&setup, (Slice){haystack->symbols, units_count(&haystack->units)},
                         &haystack->search, &question->problem);
}

static Status set_pattern(Haystack *haystack, Question *question)
{
    Units *const pattern = &question->pattern;
    Symbol *const symbols =
        question->by_letters ? cut_letters(haystack->letters, pattern) : units_extract(pattern);
    if (!symbols)
        return STATUS_NO_MEMORY;
    const Range part = question->by_letters ? (Range){0, units_count(pattern)} : question->part;
    const Status status =
        search_set_pattern(haystack->search, (Slice){symbols + part.start, range_length(part)});
    free(symbols);
    return status;
}

static void answer(void *context, void *task, Watch *watch)
{
    Haystack *const haystack = context;
    Question *const question = task;
    Status status = STATUS_OK;
    if (!haystack_serves(haystack, question))
        status = haystack_fill(haystack, question, watch);
    if (status == STATUS_OK)
        status = set_pattern(haystack, question);
    if (status == STATUS_OK)
        status =
            search_hits(haystack->search, (HitLimits){DISTANCE_FAR, 0, SIZE_MAX}, &question->hits);
    if (status == STATUS_OK) {
        units_assign(&question->searched, &haystack->units);
        question->scale =
            (question->by_letters ? haystack->costs : question->snapshot.costs)->scale;
    }
    question->status = status;
}

Finder *finder_create(Wake wake)
{
    static const BackgroundOps ops = {.run = answer, .free_task = question_free};
    Finder *const finder = calloc(1, sizeof *finder);
    if (!finder)
        return NULL;
    finder->haystack.units = units_empty();
    finder->haystack.letters =
        alphabet_create(&(UnitRules){.kind = UNIT_CHAR, .ignore_case = true});
    finder->background = background_create(&ops, &finder->haystack, wake);
    if (finder->haystack.letters && finder->background)
        return finder;
    finder_destroy(finder);
    return NULL;
}

void finder_destroy(Finder *finder)
{
    if (!finder)
        return;
    background_destroy(finder->background);
    question_free(finder->answer);
    haystack_clear(&finder->haystack);
    alphabet_free(finder->haystack.letters);
    free(finder);
}

static Question *question_create(const Comparison *comparison, Side side)
{
    Question *const question = malloc(sizeof *question);
    if (!question)
        return NULL;
    *question = (Question){.side = side, .pattern = units_empty(), .searched = units_empty()};
    if (snapshot_take(&question->snapshot, comparison))
        return question;
    question_free(question);
    return NULL;
}

/* A question that is NULL could not be put for want of memory. */
static void ask(Finder *finder, Question *question)
{
    background_submit(finder->background, question);
    question_free(finder->answer);
    finder->answer = NULL;
    finder->state = question ? QUERY_PENDING : QUERY_FAILED;
}

static bool take_typed(Question *question, Comparison *comparison, Bytes pattern)
{
    const UnitKind kind = question->snapshot.kind;
    question->by_letters = kind == UNIT_WORD || kind == UNIT_LINE;
    if (question->by_letters)
        return text_append(&question->pattern.text, pattern.bytes, pattern.length);
    Text text = text_empty();
    const bool cut = text_append(&text, pattern.bytes, pattern.length) &&
                     comparison_cut(comparison, &text, &question->pattern);
    text_release(&text);
    question->part = (Range){0, units_count(&question->pattern)};
    return cut;
}

void finder_ask_typed(Finder *finder, Comparison *comparison, Side side, Bytes pattern)
{
    Question *question = question_create(comparison, side);
    if (question && !take_typed(question, comparison, pattern)) {
        question_free(question);
        question = NULL;
    }
    ask(finder, question);
}

void finder_ask_passage(Finder *finder, const Comparison *comparison, Side side, Range passage)
{
    Question *const question = question_create(comparison, side_other(side));
    if (question) {
        units_assign(&question->pattern, &question->snapshot.units[side]);
        question->part = snapshot_units(&question->snapshot, side, passage);
    }
    ask(finder, question);
}

static size_t hit_count(const Finder *finder)
{
    return finder->state == QUERY_READY ? finder->answer->hits.count : 0;
}

Finding finder_poll(Finder *finder, int64_t nanoseconds)
{
    if (finder->state == QUERY_PENDING) {
        finder->answer = background_take(finder->background, nanoseconds);
        if (finder->answer)
            finder->state = finder->answer->status == STATUS_OK ? QUERY_READY : QUERY_FAILED;
    }
    const Question *const done = finder->answer;
    Finding finding = {.state = finder->state, .count = hit_count(finder)};
    if (finding.count > 0)
        finding.distance = done->hits.hits[0].distance * done->scale;
    if (finder->state == QUERY_FAILED)
        finding.trouble = done ? problem_describe(&done->problem, done->status)
                               : problem_describe(NULL, STATUS_NO_MEMORY);
    return finding;
}

Range finder_hit(const Finder *finder, size_t index)
{
    return units_span(&finder->answer->searched, finder->answer->hits.hits[index].range);
}

size_t finder_hit_after(const Finder *finder, size_t at)
{
    size_t low = 0;
    for (size_t high = hit_count(finder); low < high;) {
        const size_t middle = (low + high) / 2;
        if (finder_hit(finder, middle).end <= at)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
