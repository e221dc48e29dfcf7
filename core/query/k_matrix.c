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

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "core/base/array.h"
#include "core/query/k_kernel.h"

/* No unit has this symbol. */
#define GUARD UINT32_MAX

/* A list of the first ends of blocks. */
typedef struct {
    uint32_t *ends;
    size_t count;
    size_t capacity;
} Heads;

/* The text and the points, read forward or in the mirror. */
typedef struct {
    Symbol *text;
    uint32_t *starts;
    Heads heads;
    bool stale; /* the points are those of an earlier pattern; never so in both views */
} View;

struct KMatrix {
    Loom loom;
    size_t length;
    size_t capacity;
    View view[2];    /* by PatternEnd */
    size_t mirrored; /* the length at which the mirror's text was written */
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
        (text.length > 0 && !heads_add(&matrix->view[AT_BACK].heads, 0))) {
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
    matrix->view[AT_FRONT].stale = true;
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
        free(matrix->view[at].heads.ends);
    }
    free(matrix->spare.ends);
    free(matrix);
}

/* The C library seeks a zero of 32 bits with vectors. */
static size_t block_length(const uint32_t *head)
{
    _Static_assert(sizeof(wchar_t) == sizeof *head && NO_POINT == 0, "a block is a wide string");
    return wcslen((const wchar_t *)head);
}

/* Lists the blocks of a view by reading all of it. */
static bool list_heads(View *view, size_t length)
{
    view->heads.count = 0;
    for (size_t end = 0; end < length; end += block_length(view->starts + end) + 1)
        if (view->starts[end] != NO_POINT && !heads_add(&view->heads, end))
            return false;
    return true;
}

/* The same by reading only the points, as the other view has them. */
static bool list_heads_by(View *view, const View *other, size_t length)
{
    view->heads.count = 0;
    for (size_t block = 0; block < other->heads.count; block++) {
        for (const uint32_t *start = other->starts + other->heads.ends[block]; *start; start++)
            if (is_head(view->starts, length - *start) && !heads_add(&view->heads, length - *start))
                return false;
    }
    return true;
}

/* Brings a view up to date from the other. */
static bool refresh(KMatrix *matrix, PatternEnd end)
{
    View *const view = &matrix->view[end];
    const View *const other = &matrix->view[!end];
    if (!view->stale)
        return true;
    if (end == AT_FRONT)
        mirror_text(matrix);
    uint32_t *const to = view->starts;
    for (size_t block = 0; block < view->heads.count; block++) {
        uint32_t *const head = to + view->heads.ends[block];
        memset(head, 0, block_length(head) * sizeof *head);
    }
    const size_t length = matrix->length;
    const uint32_t *const from = other->starts;
    size_t points = 0;
    for (size_t block = 0; block < other->heads.count; block++) {
        size_t at = other->heads.ends[block];
        for (; from[at] != NO_POINT; at++)
            to[length - from[at]] = (uint32_t)(length - at);
        points += at - other->heads.ends[block];
    }
    view->stale = false;
    return 2 * points > length ? list_heads(view, length) : list_heads_by(view, other, length);
}

/* Passes one block, and notes the ends at which blocks may start now. */
static bool pass_block(KMatrix *matrix, const View *view, size_t head, Symbol letter)
{
    const BlockPassage passage =
        k_pass_block(matrix->loom.cpu, view->text + head, view->starts + head, letter);
    if (passage.carried == NO_POINT)
        return heads_add(&matrix->spare, head);
    if (head + passage.length < matrix->length)
        view->starts[head + passage.length] = passage.carried;
    else
        matrix->lost = passage.carried;
    size_t match = head;
    while (view->text[match] != letter)
        match++;
    return heads_add(&matrix->spare, head) && heads_add(&matrix->spare, match + 1);
}

static bool add_letter(KMatrix *matrix, View *view, Symbol letter)
{
    matrix->lost = NO_POINT;
    matrix->spare.count = 0;
    for (size_t block = 0; block < view->heads.count; block++)
        if (!pass_block(matrix, view, view->heads.ends[block], letter))
            return false;
    view->heads.count = 0;
    for (size_t at = 0; at < matrix->spare.count; at++) {
        const size_t end = matrix->spare.ends[at];
        if (is_head(view->starts, end) && !heads_add(&view->heads, end))
            return false;
    }
    return true;
}

bool k_matrix_extend(KMatrix *matrix, PatternEnd end, Symbol unit)
{
    const Blowup blowup = matrix->loom.blowup;
    bool done = refresh(matrix, end);
    matrix->view[!end].stale = true;
    for (size_t step = 0; step < blowup.width && done; step++) {
        const size_t part = end == AT_BACK ? step : blowup.width - 1 - step;
        done = add_letter(matrix, &matrix->view[end], letter_of(blowup, unit, part));
    }
    return done;
}

Status k_matrix_set(KMatrix *matrix, Slice pattern, Slice text)
{
    Braid braid;
    const Status status = braid_comb(&matrix->loom, pattern, text, &braid);
    if (status != STATUS_OK)
        return status;
    View *const view = &matrix->view[AT_BACK];
    View *const mirror = &matrix->view[AT_FRONT];
    for (size_t end = 0; end < matrix->length; end++)
        view->starts[end] = (uint32_t)size_less(braid.entry[end] + 1, braid.letters[SIDE_OLD]);
    braid_free(&braid);
    memset(mirror->starts, 0, matrix->length * sizeof *mirror->starts);
    mirror->heads.count = 0;
    mirror->stale = true;
    view->stale = false;
    return list_heads(view, matrix->length) ? STATUS_OK : STATUS_NO_MEMORY;
}

const uint32_t *k_matrix_starts(KMatrix *matrix)
{
    return refresh(matrix, AT_BACK) ? matrix->view[AT_BACK].starts : NULL;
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
    if (!refresh(matrix, AT_BACK) ||
        (end == matrix->capacity && !reserve_letters(matrix, 2 * end + 1)))
        return false;
    View *const view = &matrix->view[AT_BACK];
    view->text[end] = unit;
    view->starts[end] = start;
    matrix->length++;
    matrix->view[AT_FRONT].stale = true;
    return !is_head(view->starts, end) || heads_add(&view->heads, end);
}
