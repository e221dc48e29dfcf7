/*
 * The bit-parallel longest common subsequence of Crochemore, Iliopoulos, Pinzon and Reid (2001).
 * A row of the table is a bit for each column, 1 where the distance rises, and the next row is
 *
 *     (row + (row & matches) + carry) | (row & ~matches)
 *
 * The carries in and out are the same differences along the left and right borders.
 */
#include "core/align/seaweed/bitrows.h"

#include <stdlib.h>
#include <string.h>

#include "core/align/seaweed/letters.h"
#include "core/align/seaweed/tokens.h"
#include "core/base/array.h"

enum {
    STRIPE_LETTERS = 4096, /* columns taken at once, so that their masks stay in the cache */
    WATCH_ROWS = 8192,     /* about half a millisecond of one stripe */
};

/* For each letter, the columns that hold it. */
typedef struct {
    Letters letters;
    uint64_t *bits;
    size_t words;
    Blowup blowup;
} Masks;

static bool masks_create(Masks *masks, Blowup blowup, Slice columns)
{
    *masks = (Masks){.words = words_for(columns.length * blowup.width), .blowup = blowup};
    if (!letters_create(&masks->letters, columns))
        return false;
    masks->bits = array_zeroed(masks->letters.end * masks->words, sizeof *masks->bits);
    if (!masks->bits) {
        letters_free(&masks->letters);
        return false;
    }
    size_t column = 0;
    for (size_t at = 0; at < columns.length; at++) {
        const size_t own = letters_find(&masks->letters, columns.symbols[at]);
        for (size_t part = 0; part < blowup.width; part++, column++) {
            const size_t letter = part < blowup.guards ? LETTER_GUARD : own;
            masks->bits[letter * masks->words + column / WORD_BITS] |= (uint64_t)1
                                                                       << column % WORD_BITS;
        }
    }
    return true;
}

static void masks_free(Masks *masks)
{
    letters_free(&masks->letters);
    free(masks->bits);
}

/* The matches of one of the letters that a unit is blown up to. */
static const uint64_t *masks_of(const Masks *masks, Letter letter, size_t part)
{
    return masks->bits + (part < masks->blowup.guards ? LETTER_GUARD : letter) * masks->words;
}

/* Bits past the last column are 1, and so pass the carry on. */
static uint8_t next_row(const uint64_t *row, const uint64_t *matches, size_t words, uint64_t carry,
                        uint64_t *next)
{
    for (size_t word = 0; word < words; word++) {
        const uint64_t bits = row[word];
        const uint64_t matched = bits & matches[word];
        const uint64_t partial = bits + matched;
        const uint64_t sum = partial + carry;
        carry = (uint64_t)(partial < bits) | (carry & (partial == UINT64_MAX));
        next[word] = sum | (bits ^ matched);
    }
    return (uint8_t)carry;
}

uint64_t rises_pack(const uint8_t *rises, size_t count)
{
    uint64_t bits = 0;
    for (size_t at = 0; at < count; at++)
        bits |= (uint64_t)rises[at] << at;
    return bits;
}

static Status advance_stripe(const Loom *loom, Slice old_units, Slice stripe, uint8_t *rises)
{
    const size_t width = loom->blowup.width;
    const size_t columns = stripe.length * width;
    size_t rows = old_units.length * width;
    Masks masks;
    if (!masks_create(&masks, loom->blowup, stripe))
        return STATUS_NO_MEMORY;
    uint64_t row[STRIPE_LETTERS / WORD_BITS] = {0};
    for (size_t word = 0; word < masks.words; word++) {
        const size_t count = size_min(WORD_BITS, columns - word * WORD_BITS);
        const uint64_t spare = count < WORD_BITS ? UINT64_MAX << count : 0;
        row[word] = rises_pack(rises + rows + word * WORD_BITS, count) | spare;
    }
    for (size_t at = 0; at < old_units.length; at++) {
        if (at % WATCH_ROWS == 0 && watch_cancelled(loom->watch))
            break;
        const Letter letter = letters_find(&masks.letters, old_units.symbols[at]);
        for (size_t part = 0; part < width; part++) {
            rows--;
            rises[columns + rows] =
                next_row(row, masks_of(&masks, letter, part), masks.words, rises[rows], row);
        }
    }
    for (size_t column = 0; column < columns; column++)
        rises[column] = row[column / WORD_BITS] >> column % WORD_BITS & 1;
    masks_free(&masks);
    return rows == 0 ? STATUS_OK : STATUS_CANCELLED;
}

Status bitrows_advance(const Loom *loom, Slice old_units, Slice new_units, uint8_t *rises)
{
    const size_t stride = STRIPE_LETTERS / loom->blowup.width;
    Status status = STATUS_OK;
    for (size_t at = 0; at < new_units.length && status == STATUS_OK; at += stride) {
        const Slice stripe = {new_units.symbols + at, size_min(stride, new_units.length - at)};
        status = advance_stripe(loom, old_units, stripe, rises + at * loom->blowup.width);
    }
    return status;
}

/* The row before each unit of OLD, and after the last. NULL without memory. */
static uint64_t *fill_rows(const Masks *masks, Slice old_units)
{
    const size_t words = masks->words;
    uint64_t *const rows = array_new(old_units.length + 1, words * sizeof *rows);
    if (!rows)
        return NULL;
    memset(rows, UINT8_MAX, words * sizeof *rows);
    for (size_t at = 0; at < old_units.length; at++) {
        const Letter letter = letters_find(&masks->letters, old_units.symbols[at]);
        uint64_t *const next = rows + (at + 1) * words;
        for (size_t part = 0; part < masks->blowup.width; part++)
            next_row(part ? next : next - words, masks_of(masks, letter, part), words, 0, next);
    }
    return rows;
}

/* Whether the score stays the same along these columns of a row. */
static bool is_level(const uint64_t *row, size_t column, size_t count)
{
    for (size_t at = column; at < column + count; at++)
        if (!(row[at / WORD_BITS] >> at % WORD_BITS & 1))
            return false;
    return true;
}

/* Whether two rows have the same score at a column. */
static bool same_score(const uint64_t *above, const uint64_t *below, size_t column)
{
    int lead = 0;
    for (size_t word = 0; word < words_for(column); word++) {
        const size_t spare = size_less((word + 1) * WORD_BITS, column);
        if (above[word] != below[word])
            lead += __builtin_popcountll(above[word] << spare) -
                    __builtin_popcountll(below[word] << spare);
    }
    return lead == 0;
}

static void trace_back(const Masks *masks, const uint64_t *rows, const Costs *costs,
                       const Slice *units, Script *reversed)
{
    const Blowup blowup = masks->blowup;
    size_t row = units[SIDE_OLD].length;
    size_t column = units[SIDE_NEW].length;
    while (row > 0 && column > 0) {
        const Symbol from = units[SIDE_OLD].symbols[row - 1];
        const Symbol to = units[SIDE_NEW].symbols[column - 1];
        const uint64_t *const bits = rows + row * masks->words;
        Op op = OP_MATCH;
        if (from != to && is_level(bits, (column - 1) * blowup.width, blowup.width))
            op = OP_INSERT;
        else if (from != to &&
                 (!blowup.guards || same_score(bits - masks->words, bits, column * blowup.width)))
            op = OP_DELETE;
        if (op == OP_MATCH)
            script_add_pair(reversed, costs, from, to);
        else
            script_add(reversed, op, 1, blowup.gap);
        row -= op_passes(op, SIDE_OLD);
        column -= op_passes(op, SIDE_NEW);
    }
    script_add(reversed, OP_INSERT, column, (Distance)column * blowup.gap);
    script_add(reversed, OP_DELETE, row, (Distance)row * blowup.gap);
}

Status bitrows_trace(Blowup blowup, const Costs *costs, Slice old_units, Slice new_units,
                     Script *script)
{
    Masks masks;
    if (!masks_create(&masks, blowup, new_units))
        return STATUS_NO_MEMORY;
    Script steps = {0};
    uint64_t *const rows = fill_rows(&masks, old_units);
    if (rows)
        trace_back(&masks, rows, costs, (Slice[]){old_units, new_units}, &steps);
    const bool failed = !rows || steps.failed;
    script_reverse(&steps);
    script_extend(script, &steps);
    script_free(&steps);
    free(rows);
    masks_free(&masks);
    return failed || script->failed ? STATUS_NO_MEMORY : STATUS_OK;
}
