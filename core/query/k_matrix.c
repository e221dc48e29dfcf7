/*
 * Section 3 of "Dynamic all scores matrices for LCS score" (Carmel, Tsur, Ziv-Ukelson).
 *
 * Points with consecutive ends form a block. A letter at the pattern's back changes each block by
 * itself (Lemma 3.6): the end at its first match loses its point, and the end after the block gains
 * one. A letter at the front does the same in the mirror image, where starts are ends. As in
 * section 3.2 the blocks are in no order, so turning from one view to the other needs no sorting.
 *
 * Departure: the points stay in the paper's auxiliary array, and the list holds only the first end
 * of each block. Lemmas 3.4 and 3.6 then come down to one forward scan.
 */
#include "core/query/k_matrix.h"

#include "core/base/array.h"
#include "core/query/k_kernel.h"

#include <stdlib.h>
#include <string.h>

/* No unit has this symbol. */
#define GUARD UINT32_MAX

/* The text and the points, read forward or in the mirror. */
typedef struct {
    Symbol *text;
    uint32_t *starts; /* all NO_POINT unless this is the current view */
} View;

typedef struct {
    uint32_t *ends;
    size_t count;
    size_t capacity;
} Heads;

struct KMatrix {
    Loom loom;
    size_t length;
    size_t capacity;
    View view[2]; /* by PatternEnd */
    PatternEnd current;
    size_t mirrored; /* the length at which the mirror's text was written */
    Heads heads;     /* of the current view's blocks */
    Heads spare;
    uint32_t lost;
};

static bool grow(uint32_t **items, size_t length, size_t capacity)
{
    uint32_t *const grown = realloc(*items, (capacity + K_KERNEL_SPARE) * sizeof *grown);
    if (!grown)
        return false;
    memset(grown + length, 0, (capacity + K_KERNEL_SPARE - length) * sizeof *grown);
    *items = grown;
    return true;
}

static bool reserve_letters(KMatrix *matrix, size_t capacity)
{
    for (size_t at = 0; at < COUNT_OF(matrix->view); at++)
        if (!grow(&matrix->view[at].text, matrix->length, capacity) ||
            !grow(&matrix->view[at].starts, matrix->length, capacity))
            return false;
    matrix->capacity = capacity;
    return true;
}

static bool heads_add(Heads *heads, size_t end)
{
    if (!array_reserve(heads->ends, heads->capacity, heads->count + 1))
        return false;
    heads->ends[heads->count++] = (uint32_t)end;
    return true;
}

static bool is_head(const uint32_t *starts, size_t end)
{
    return (end == 0 || starts[end - 1] == NO_POINT) && starts[end] != NO_POINT;
}

static void mirror_text(KMatrix *matrix)
{
    const size_t length = matrix->length;
    if (matrix->mirrored == length)
        return;
    for (size_t at = 0; at < length; at++)
        matrix->view[AT_FRONT].text[at] = matrix->view[AT_BACK].text[length - 1 - at];
    matrix->mirrored = length;
}

static Symbol letter_of(Blowup blowup, Symbol unit, size_t part)
{
    return part < blowup.guards ? GUARD : unit;
}

KMatrix *k_matrix_create(const Loom *loom, Slice text)
{
    KMatrix *const matrix = calloc(1, sizeof *matrix);
    if (!matrix || !reserve_letters(matrix, text.length * loom->blowup.width) ||
        (text.length > 0 && !heads_add(&matrix->heads, 0))) {
        k_matrix_destroy(matrix);
        return NULL;
    }
    matrix->loom = *loom;
    const View view = matrix->view[AT_BACK];
    size_t length = 0;
    for (size_t at = 0; at < text.length; at++) {
        for (size_t part = 0; part < loom->blowup.width; part++, length++) {
            view.text[length] = letter_of(loom->blowup, text.symbols[at], part);
            view.starts[length] = (uint32_t)length + 1;
        }
    }
    matrix->length = length;
    mirror_text(matrix);
    return matrix;
}

void k_matrix_destroy(KMatrix *matrix)
{
    if (!matrix)
        return;
    for (size_t at = 0; at < COUNT_OF(matrix->view); at++) {
        free(matrix->view[at].text);
        free(matrix->view[at].starts);
    }
    free(matrix->heads.ends);
    free(matrix->spare.ends);
    free(matrix);
}

static void adopt_spare_heads(KMatrix *matrix)
{
    const Heads old = matrix->heads;
    matrix->heads = matrix->spare;
    matrix->spare = (Heads){old.ends, 0, old.capacity};
}

/* Lists the blocks of the current view by reading all of it. */
static bool list_heads(KMatrix *matrix)
{
    const uint32_t *const starts = matrix->view[matrix->current].starts;
    matrix->heads.count = 0;
    for (size_t end = 0; end < matrix->length; end++) {
        if (starts[end] == NO_POINT)
            continue;
        if (!heads_add(&matrix->heads, end))
            return false;
        while (starts[end] != NO_POINT)
            end++;
    }
    return true;
}

/* Moves the points to the other view. */
static bool turn_to(KMatrix *matrix, PatternEnd end)
{
    if (matrix->current == end)
        return true;
    mirror_text(matrix);
    const uint32_t length = (uint32_t)matrix->length;
    uint32_t *const from = matrix->view[matrix->current].starts;
    uint32_t *const to = matrix->view[end].starts;
    const Heads heads = matrix->heads;
    for (size_t block = 0; block < heads.count; block++)
        for (uint32_t at = heads.ends[block]; from[at] != NO_POINT; at++)
            to[length - from[at]] = length - at;
    for (size_t block = 0; block < heads.count; block++) {
        uint32_t at = heads.ends[block];
        for (; from[at] != NO_POINT; at++)
            if (is_head(to, length - from[at]) && !heads_add(&matrix->spare, length - from[at]))
                return false;
        memset(from + heads.ends[block], 0, (at - heads.ends[block]) * sizeof *from);
    }
    adopt_spare_heads(matrix);
    matrix->current = end;
    return true;
}

/* Passes one block, and notes the ends at which blocks may start now. */
static bool pass_block(KMatrix *matrix, size_t head, Symbol letter)
{
    const View view = matrix->view[matrix->current];
    const BlockPassage passage =
        k_pass_block(matrix->loom.cpu, view.text + head, view.starts + head, letter);
    if (passage.carried == NO_POINT)
        return heads_add(&matrix->spare, head);
    if (head + passage.length < matrix->length)
        view.starts[head + passage.length] = passage.carried;
    else
        matrix->lost = passage.carried;
    size_t match = head;
    while (view.text[match] != letter)
        match++;
    return heads_add(&matrix->spare, head) && heads_add(&matrix->spare, match + 1);
}

static bool add_letter(KMatrix *matrix, Symbol letter)
{
    matrix->lost = NO_POINT;
    for (size_t block = 0; block < matrix->heads.count; block++)
        if (!pass_block(matrix, matrix->heads.ends[block], letter))
            return false;
    adopt_spare_heads(matrix);
    Heads *const heads = &matrix->heads;
    size_t kept = 0;
    for (size_t block = 0; block < heads->count; block++)
        if (is_head(matrix->view[matrix->current].starts, heads->ends[block]))
            heads->ends[kept++] = heads->ends[block];
    heads->count = kept;
    return true;
}

bool k_matrix_extend(KMatrix *matrix, PatternEnd end, Symbol unit)
{
    const Blowup blowup = matrix->loom.blowup;
    bool done = turn_to(matrix, end);
    for (size_t step = 0; step < blowup.width && done; step++)
        done = add_letter(matrix,
                          letter_of(blowup, unit, end == AT_BACK ? step : blowup.width - 1 - step));
    return done;
}

Status k_matrix_set(KMatrix *matrix, Slice pattern, Slice text)
{
    Braid braid;
    const Status status = braid_comb(&matrix->loom, pattern, text, &braid);
    if (status != STATUS_OK)
        return status;
    uint32_t *const starts = matrix->view[AT_BACK].starts;
    for (size_t end = 0; end < matrix->length; end++)
        starts[end] = (uint32_t)size_less(braid.entry[end] + 1, braid.letters[SIDE_OLD]);
    braid_free(&braid);
    memset(matrix->view[AT_FRONT].starts, 0, matrix->length * sizeof *starts);
    matrix->current = AT_BACK;
    matrix->spare.count = 0;
    return list_heads(matrix) ? STATUS_OK : STATUS_NO_MEMORY;
}

size_t k_matrix_length(const KMatrix *matrix)
{
    return matrix->length;
}

const uint32_t *k_matrix_starts(KMatrix *matrix)
{
    return turn_to(matrix, AT_BACK) ? matrix->view[AT_BACK].starts : NULL;
}

bool k_matrix_row(KMatrix *matrix, size_t start, int64_t *scores)
{
    const uint32_t *const starts = k_matrix_starts(matrix);
    if (!starts)
        return false;
    scores[0] = -(int64_t)start;
    for (size_t end = 0; end < matrix->length; end++)
        scores[end + 1] = scores[end] + (starts[end] <= start);
    return true;
}

uint32_t k_matrix_lost(const KMatrix *matrix)
{
    return matrix->lost;
}

bool k_matrix_append_text(KMatrix *matrix, Symbol unit, uint32_t start)
{
    const size_t end = matrix->length;
    if (!turn_to(matrix, AT_BACK) ||
        (end == matrix->capacity && !reserve_letters(matrix, 2 * end + 1)))
        return false;
    const View view = matrix->view[AT_BACK];
    view.text[end] = unit;
    view.starts[end] = start;
    matrix->length++;
    return !is_head(view.starts, end) || heads_add(&matrix->heads, end);
}
