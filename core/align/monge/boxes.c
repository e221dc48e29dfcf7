/*
 * Lemma B.8 and the box decomposition in Lemma B.10 of Boneh, Gorbachev and Kociumaka, "Bounded
 * Weighted Edit Distance". With phrases of side l, O(k² / l²) boxes are distinct, which takes
 * O(k²) words, and a row crosses a phrase in O(k) time where a sweep takes O(k l).
 *
 * Boxes that an edit touches are swept, as all such rectangles are (sweep.c).
 */
#include "core/align/monge/boxes.h"

#include <stdlib.h>
#include <string.h>

#include "core/align/monge/product.h"

struct Boxes {
    BoxSetup setup;
    size_t count;      /* of phrases */
    size_t *cuts;      /* count + 1 */
    size_t *spellings; /* for each phrase, the number of its text among the distinct ones */
    size_t distinct;
    Matrix *matrices; /* distinct², by the spelling across and then down; most have no cells */
    size_t bytes;
};

static size_t phrase_length(const Boxes *boxes, size_t phrase)
{
    return boxes->cuts[phrase + 1] - boxes->cuts[phrase];
}

static Slice phrase_units(const Boxes *boxes, Slice fragment, size_t phrase)
{
    return (Slice){fragment.symbols + boxes->cuts[phrase], phrase_length(boxes, phrase)};
}

/* The number of the first cut at or after `at`, or of the last cut. */
static size_t cut_from(const Boxes *boxes, size_t at)
{
    size_t low = 0;
    for (size_t high = boxes->count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (boxes->cuts[middle] < at)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static Matrix *box_at(const Boxes *boxes, size_t across, size_t down)
{
    return &boxes->matrices[boxes->spellings[across] * boxes->distinct + boxes->spellings[down]];
}

/* Where the text repeats at some shift, so do the cuts, and thereby the phrases. */
static void cut_phrases(Boxes *boxes, size_t length, const SelfAlignment *self)
{
    const size_t side = boxes->setup.side;
    const Echo *echo = self->echoes;
    for (size_t at = 0; at < length; boxes->cuts[++boxes->count] = at) {
        while (echo->end <= at)
            echo++;
        const size_t shift = (side + echo->shift - 1) / echo->shift * echo->shift;
        const size_t repeated = boxes->cuts[cut_from(boxes, size_less(at + side, shift))] + shift;
        at = size_min(repeated < at + 2 * side ? repeated : at + side, length);
    }
}

/* Numbers the distinct phrases. False without memory. */
static bool spell_phrases(Boxes *boxes, Slice fragment)
{
    Slice *const seen = array_new(boxes->count, sizeof *seen);
    if (!seen)
        return false;
    for (size_t phrase = 0; phrase < boxes->count; phrase++) {
        const Slice units = phrase_units(boxes, fragment, phrase);
        seen[boxes->distinct] = units;
        size_t spelling = 0;
        while (seen[spelling].length != units.length ||
               memcmp(seen[spelling].symbols, units.symbols, units.length * sizeof(Symbol)) != 0)
            spelling++;
        boxes->spellings[phrase] = spelling;
        boxes->distinct += spelling == boxes->distinct;
    }
    free(seen);
    boxes->matrices = array_zeroed(boxes->distinct * boxes->distinct, sizeof *boxes->matrices);
    return boxes->matrices != NULL;
}

/* The phrases down whose boxes a band meets, within the columns of one phrase. */
static Range phrases_met(const Boxes *boxes, size_t phrase, Band band)
{
    const int64_t top = int64_max((int64_t)boxes->cuts[phrase] + band.low, 0);
    const int64_t bottom = (int64_t)boxes->cuts[phrase + 1] + band.high;
    return (Range){cut_from(boxes, (size_t)top + 1) - 1, cut_from(boxes, (size_t)bottom)};
}

/* Makes the matrices, until they are all there or past the bytes allowed. */
static Status fill(Boxes *boxes, Slice fragment)
{
    const BoxSetup *const setup = &boxes->setup;
    const Band band = {-(int64_t)setup->span, (int64_t)setup->span};
    for (size_t across = 0; across < boxes->count; across++) {
        const Range met = phrases_met(boxes, across, band);
        for (size_t down = met.start; down < met.end; down++) {
            Matrix *const box = box_at(boxes, across, down);
            if (box->cells)
                continue;
            if (watch_cancelled(setup->watch))
                return STATUS_CANCELLED;
            if (!boundary_matrix(&setup->boundary, phrase_units(boxes, fragment, across),
                                 phrase_units(boxes, fragment, down), box))
                return STATUS_NO_MEMORY;
            boxes->bytes += matrix_bytes(box);
            if ((double)boxes->bytes > setup->bytes)
                return STATUS_LIMIT;
        }
    }
    return STATUS_OK;
}

Status boxes_create(const BoxSetup *setup, Slice fragment, const SelfAlignment *self, Boxes **boxes)
{
    Boxes *const made = calloc(1, sizeof *made);
    if (!made)
        return STATUS_NO_MEMORY;
    const size_t most = fragment.length / setup->side + 2;
    made->setup = *setup;
    made->cuts = array_zeroed(most, sizeof *made->cuts);
    made->spellings = array_zeroed(most, sizeof *made->spellings);
    Status status = STATUS_NO_MEMORY;
    if (made->cuts && made->spellings) {
        cut_phrases(made, fragment.length, self);
        if (spell_phrases(made, fragment))
            status = fill(made, fragment);
    }
    if (status == STATUS_OK)
        *boxes = made;
    else
        boxes_destroy(made);
    return status == STATUS_LIMIT ? STATUS_OK : status;
}

void boxes_destroy(Boxes *boxes)
{
    if (!boxes)
        return;
    for (size_t i = 0; boxes->matrices && i < boxes->distinct * boxes->distinct; i++)
        matrix_free(&boxes->matrices[i]);
    free(boxes->matrices);
    free(boxes->spellings);
    free(boxes->cuts);
    free(boxes);
}

size_t boxes_bytes(const Boxes *boxes)
{
    return boxes ? boxes->bytes : 0;
}

/* A band narrower than a box would use too little of it. */
Range boxes_next(const Boxes *boxes, size_t start, Band band)
{
    const size_t phrase = cut_from(boxes, size_max(start, (size_t)int64_max(-band.low, 0)));
    if (phrase == boxes->count || band_width(band) < boxes->setup.side ||
        (int64_t)boxes->cuts[phrase + 1] + band.high > (int64_t)boxes->cuts[boxes->count])
        return (Range){0, 0};
    return (Range){boxes->cuts[phrase], boxes->cuts[phrase + 1]};
}

/* Goes down the boxes of one phrase. The bottom of each is the top of the next. */
bool boxes_push(const Boxes *boxes, Range phrase, Row entering, Distance *leaving)
{
    const size_t across = cut_from(boxes, phrase.start);
    const size_t width = range_length(phrase);
    const size_t rim = 4 * boxes->setup.side;
    Distance *const inputs = array_new(2 * rim, sizeof *inputs);
    if (!inputs)
        return false;
    Distance *const outputs = inputs + rim;
    for (size_t x = 0; x <= width; x++)
        outputs[x] = DISTANCE_FAR;
    const Range met = phrases_met(boxes, across, entering.band);
    bool pushed = true;
    for (size_t down = met.start; pushed && down < met.end; down++) {
        const size_t height = phrase_length(boxes, down);
        const int64_t bottom = (int64_t)boxes->cuts[down + 1];
        for (size_t x = 0; x <= width; x++)
            inputs[height + x] = int64_min(outputs[x], DISTANCE_FAR);
        for (size_t up = 0; up <= height; up++)
            inputs[up] = row_at(entering, bottom - (int64_t)(up + phrase.start));
        pushed =
            monge_push(inputs, box_at(boxes, across, down), outputs, boxes->setup.boundary.cpu);
        for (size_t up = 0; pushed && up <= height; up++) {
            const int64_t diagonal = bottom - (int64_t)(up + phrase.end);
            if (band_holds(entering.band, diagonal))
                leaving[diagonal - entering.band.low] = outputs[width + up];
        }
    }
    free(inputs);
    return pushed;
}
