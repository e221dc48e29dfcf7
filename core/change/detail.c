/* Each level is a longest common subsequence, of which only the anchors (phrase.h) are kept. */
#include "core/change/detail.h"

#include <stdlib.h>
#include <string.h>

#include "core/align/aligner.h"
#include "core/base/array.h"
#include "core/change/phrase.h"
#include "core/text/token.h"

enum {
    LETTERS_MOST = 400, /* bytes; unpaired words beyond this are a rewriting, not a respelling */
    ALIKE_PERCENT = 55, /* of the longer word's letters; "is" and "in" stay below it */
    KEPT_SURE = 12,     /* bytes in common that are worth showing even beside a long addition */
};

/* One side of a passage, cut into words or letters. */
typedef struct {
    Range *bytes;
    Symbol *symbols;
    size_t count;
} Pieces;

typedef struct {
    UnitKind kind;
    const Bytes *passages;
    Alphabet *alphabet;
    Costs *costs;
    Detail *detail;
    bool failed; /* for want of memory; the work goes on, and is thrown away */
} Search;

/* Both sides of a stretch, cut and aligned. */
typedef struct {
    Pieces pieces[SIDES];
    Script script;
} Level;

static void mark(Search *search, Side side, Range bytes)
{
    Ranges *ranges = &search->detail->differing[side];
    if (range_length(bytes) == 0)
        return;
    if (ranges->count > 0 && ranges->items[ranges->count - 1].end == bytes.start)
        ranges->items[ranges->count - 1].end = bytes.end;
    else if (array_reserve(ranges->items, ranges->capacity, ranges->count + 1))
        ranges->items[ranges->count++] = bytes;
    else
        search->failed = true;
}

static bool cut(Search *search, UnitKind kind, Side side, Range bytes, Pieces *pieces)
{
    const char *text = search->passages[side].bytes;
    pieces->bytes = array_new(range_length(bytes) + 1, sizeof *pieces->bytes);
    pieces->symbols = array_new(range_length(bytes) + 1, sizeof *pieces->symbols);
    if (!pieces->bytes || !pieces->symbols)
        return false;
    for (size_t at = bytes.start; at < bytes.end;) {
        const Token token = token_read(kind, text + at, bytes.end - at);
        if (token.is_unit) {
            const Symbol symbol = alphabet_intern(search->alphabet, text + at, token.length);
            if (symbol == SYMBOL_NONE)
                return false;
            pieces->bytes[pieces->count] = (Range){at, at + token.length};
            pieces->symbols[pieces->count++] = symbol;
        }
        at += token.length;
    }
    return true;
}

/* After a failure the level has no runs. */
static Level level_make(Search *search, UnitKind kind, const Range bytes[SIDES])
{
    Level level = {0};
    const Pieces *pieces = level.pieces;
    const EngineSetup setup = engine_setup(search->costs);
    if (!cut(search, kind, SIDE_OLD, bytes[SIDE_OLD], &level.pieces[SIDE_OLD]) ||
        !cut(search, kind, SIDE_NEW, bytes[SIDE_NEW], &level.pieces[SIDE_NEW]) ||
        align_slices(&setup, (Slice){pieces[SIDE_OLD].symbols, pieces[SIDE_OLD].count},
                     (Slice){pieces[SIDE_NEW].symbols, pieces[SIDE_NEW].count}, &level.script,
                     NULL) != STATUS_OK) {
        search->failed = true;
        script_free(&level.script);
    }
    return level;
}

static void level_release(Level *level)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        free(level->pieces[side].bytes);
        free(level->pieces[side].symbols);
    }
    script_free(&level->script);
}

/* The bytes from the first to the last of some pieces; it is empty for none. */
static Range span(const Pieces *pieces, Range indices)
{
    if (range_length(indices) == 0)
        return (Range){0, 0};
    return (Range){pieces->bytes[indices.start].start, pieces->bytes[indices.end - 1].end};
}

/* A walk over a level from anchor to anchor. Start it as `{0}`. */
typedef struct {
    size_t run;
    Range changed[SIDES]; /* the pieces before the anchor */
    size_t matched;
} Stride;

static bool stride_next(Stride *stride, UnitKind kind, const Script *script)
{
    if (stride->run >= script->count)
        return false;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t start = stride->changed[side].end + stride->matched;
        stride->changed[side] = (Range){start, start};
    }
    stride->matched = 0;
    for (; stride->run < script->count && stride->matched == 0; stride->run++) {
        const Run run = script->runs[stride->run];
        if (phrase_is_anchor(kind, script->runs, script->count, stride->run))
            stride->matched = run.length;
        for (Side side = SIDE_OLD; side <= SIDE_NEW && stride->matched == 0; side++)
            stride->changed[side].end += op_passes(run.op, side) ? run.length : 0;
    }
    return true;
}

/* If the two stretches are alike, marks the letters that differ and returns true. */
static bool mark_letters(Search *search, const Range bytes[SIDES])
{
    const size_t longer = size_max(range_length(bytes[SIDE_OLD]), range_length(bytes[SIDE_NEW]));
    const size_t shorter = size_min(range_length(bytes[SIDE_OLD]), range_length(bytes[SIDE_NEW]));
    if (longer > LETTERS_MOST || 2 * shorter < longer)
        return false;
    Level level = level_make(search, UNIT_CHAR, bytes);
    size_t matched = 0;
    for (Stride stride = {0}; stride_next(&stride, UNIT_CHAR, &level.script);)
        matched += stride.matched;
    const bool alike = 100 * matched >= ALIKE_PERCENT * size_max(level.pieces[SIDE_OLD].count,
                                                                 level.pieces[SIDE_NEW].count);
    for (Stride stride = {0}; alike && stride_next(&stride, UNIT_CHAR, &level.script);)
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            mark(search, side, span(&level.pieces[side], stride.changed[side]));
    level_release(&level);
    return alike;
}

/* Marks words that face each other one by one; those that are not alike run together. */
static void mark_pairs(Search *search, const Pieces words[SIDES], const Range changed[SIDES])
{
    bool joined = false;
    for (size_t i = 0; i < range_length(changed[SIDE_OLD]); i++) {
        const Range *pair[SIDES] = {&words[SIDE_OLD].bytes[changed[SIDE_OLD].start + i],
                                    &words[SIDE_NEW].bytes[changed[SIDE_NEW].start + i]};
        const bool alike = mark_letters(search, (Range[]){*pair[SIDE_OLD], *pair[SIDE_NEW]});
        for (Side side = SIDE_OLD; side <= SIDE_NEW && !alike; side++)
            mark(search, side,
                 (Range){joined ? pair[side][-1].end : pair[side]->start, pair[side]->end});
        joined = !alike;
    }
}

static void mark_words(Search *search, const Pieces words[SIDES], const Range changed[SIDES])
{
    const Range bytes[SIDES] = {span(&words[SIDE_OLD], changed[SIDE_OLD]),
                                span(&words[SIDE_NEW], changed[SIDE_NEW])};
    if (range_length(changed[SIDE_OLD]) == range_length(changed[SIDE_NEW]))
        mark_pairs(search, words, changed);
    else if (!mark_letters(search, bytes))
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            mark(search, side, bytes[side]);
}

/* Marks the white space before a word, or after the last, where it is not alike on both sides. */
static void mark_spacing(Search *search, const Pieces words[SIDES], Vertex word)
{
    Range gaps[SIDES];
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t index = word.at[side];
        gaps[side] = (Range){index > 0 ? words[side].bytes[index - 1].end : 0,
                             index < words[side].count ? words[side].bytes[index].start
                                                       : search->passages[side].length};
    }
    while (range_length(gaps[SIDE_OLD]) > 0 && range_length(gaps[SIDE_NEW]) > 0) {
        const char a = search->passages[SIDE_OLD].bytes[gaps[SIDE_OLD].end - 1];
        const char b = search->passages[SIDE_NEW].bytes[gaps[SIDE_NEW].end - 1];
        if (!(a == b && (uint8_t)a < 0x80) && !(byte_ends_line(a) && byte_ends_line(b)))
            break;
        gaps[SIDE_OLD].end--;
        gaps[SIDE_NEW].end--;
    }
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        mark(search, side, gaps[side]);
}

/* Between lines spacing counts, so it is marked around the words that match. */
static void mark_anchor_spacing(Search *search, const Pieces words[SIDES], const Stride *stride)
{
    const Range *changed = stride->changed;
    const bool after_change = range_length(changed[SIDE_OLD]) + range_length(changed[SIDE_NEW]) > 0;
    const bool last = changed[SIDE_OLD].end + stride->matched == words[SIDE_OLD].count &&
                      changed[SIDE_NEW].end + stride->matched == words[SIDE_NEW].count;
    for (size_t i = after_change; i < stride->matched + last; i++)
        mark_spacing(search, words,
                     (Vertex){{changed[SIDE_OLD].end + i, changed[SIDE_NEW].end + i}});
}

/* Whether enough is left unmarked for the marks to help a reader. */
static bool worth_showing(const Search *search)
{
    size_t kept = SIZE_MAX;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Ranges *differing = &search->detail->differing[side];
        size_t left = search->passages[side].length;
        for (size_t i = 0; i < differing->count; i++)
            left -= range_length(differing->items[i]);
        kept = size_min(kept, left);
    }
    const size_t old_length = search->passages[SIDE_OLD].length;
    const size_t new_length = search->passages[SIDE_NEW].length;
    return 2 * kept >= size_min(old_length, new_length) &&
           (kept >= KEPT_SURE || 4 * kept >= old_length + new_length);
}

static void search_passages(Search *search)
{
    const Range whole[SIDES] = {{0, search->passages[SIDE_OLD].length},
                                {0, search->passages[SIDE_NEW].length}};
    Level level = level_make(search, UNIT_WORD, whole);
    for (Stride stride = {0}; stride_next(&stride, UNIT_WORD, &level.script);) {
        mark_words(search, level.pieces, stride.changed);
        if (search->kind == UNIT_LINE)
            mark_anchor_spacing(search, level.pieces, &stride);
    }
    const bool shown = level.script.count > 0 && worth_showing(search);
    for (Side side = SIDE_OLD; side <= SIDE_NEW && !shown; side++) {
        search->detail->differing[side].count = 0;
        mark(search, side, whole[side]);
    }
    level_release(&level);
}

Status detail_find(Detail *detail, UnitKind kind, bool ignore_case, const Bytes passages[SIDES])
{
    Search search = {.kind = kind,
                     .passages = passages,
                     .alphabet = alphabet_create(&(UnitRules){UNIT_WORD, ignore_case, NULL, 0}),
                     .costs = costs_uniform(1, 2),
                     .detail = detail};
    detail->differing[SIDE_OLD].count = 0;
    detail->differing[SIDE_NEW].count = 0;
    search.failed = !search.alphabet || !search.costs;
    if (!search.failed)
        search_passages(&search);
    alphabet_free(search.alphabet);
    costs_free(search.costs);
    return search.failed ? STATUS_NO_MEMORY : STATUS_OK;
}

void detail_release(Detail *detail)
{
    free(detail->differing[SIDE_OLD].items);
    free(detail->differing[SIDE_NEW].items);
    *detail = (Detail){0};
}
