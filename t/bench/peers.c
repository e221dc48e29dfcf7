/* The peers behind one kind of call. */
#include "t/bench/peers.h"

#include <edlib.h>
#include <parasail.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <wavefront/wavefront_align.h>

#include "core/base/array.h"
#include "core/base/clock.h"
#include "t/support/tap.h"

enum {
    BYTE_CODES = 253,
    /* A peer is not run again once it has taken this long in all. */
    ENOUGH_TIME = 300 * MILLISECOND,
    /* Up to this distance WFA2's fastest mode, which keeps every wavefront, fits in 1 GB. */
    WFA2_HIGH_MEMORY_DISTANCE = 15000,
    PARASAIL_CELLS_MAX = 1000000000,
};

/* Every byte but 0, and the two with which WFA2 marks the ends of its texts. */
static size_t byte_code(size_t number)
{
    size_t code = 1 + number % BYTE_CODES;
    code += code >= '!';
    return code + (code >= '?');
}

PeerTexts peer_texts(const Pair *texts)
{
    PeerTexts peer = {0};
    size_t *code_of = NULL;
    size_t known = 0;
    size_t capacity = 0;
    size_t codes = 0;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t length = pair_length(texts, side);
        Symbol *const symbols = pair_extract(texts, side, (Range){0, length});
        peer.bytes[side] = array_zeroed(length + 1, 1);
        peer.length[side] = (int)length;
        MUST(symbols && peer.bytes[side]);
        for (size_t i = 0; i < length; i++) {
            MUST(array_reserve(code_of, capacity, (size_t)symbols[i] + 1));
            while (known <= symbols[i])
                code_of[known++] = 0;
            if (code_of[symbols[i]] == 0)
                code_of[symbols[i]] = byte_code(codes++);
            peer.symbol_of[code_of[symbols[i]]] = symbols[i];
            peer.bytes[side][i] = (char)code_of[symbols[i]];
        }
        free(symbols);
    }
    free(code_of);
    peer.codes = size_min(codes, BYTE_CODES);
    peer.folded = codes > BYTE_CODES;
    return peer;
}

void peer_texts_free(PeerTexts *texts)
{
    free(texts->bytes[SIDE_OLD]);
    free(texts->bytes[SIDE_NEW]);
}

static void keep_best(PeerResult *result, Distance distance, int64_t start)
{
    const int64_t time = clock_now() - start;
    *result = (PeerResult){distance, result->time ? int64_min(result->time, time) : time};
}

static EdlibAlignResult run_edlib(const PeerTexts *texts, int limit, EdlibAlignTask task)
{
    const EdlibAlignResult found = edlibAlign(
        texts->bytes[SIDE_OLD], texts->length[SIDE_OLD], texts->bytes[SIDE_NEW],
        texts->length[SIDE_NEW], edlibNewAlignConfig(limit, EDLIB_MODE_NW, task, NULL, 0));
    MUST(found.status == EDLIB_STATUS_OK);
    return found;
}

PeerResult peer_edlib(const PeerTexts *texts, int runs)
{
    PeerResult result = {0};
    for (const int64_t first = clock_now(); runs-- > 0 && clock_now() - first < ENOUGH_TIME;) {
        const int64_t start = clock_now();
        const EdlibAlignResult found = run_edlib(texts, -1, EDLIB_TASK_PATH);
        keep_best(&result, found.editDistance, start);
        edlibFreeAlignResult(found);
    }
    return result;
}

Distance peer_edlib_distance(const PeerTexts *texts, Distance limit)
{
    const EdlibAlignResult found = run_edlib(texts, (int)limit, EDLIB_TASK_DISTANCE);
    edlibFreeAlignResult(found);
    return found.editDistance;
}

/* Its score can be wrong in the bidirectional mode, so the cost is read off the alignment. */
static Distance cigar_cost(const cigar_t *cigar, Weight gap, Weight substitution)
{
    Distance cost = 0;
    for (int i = cigar->begin_offset; i < cigar->end_offset; i++)
        cost += cigar->operations[i] == 'M' ? 0 : cigar->operations[i] == 'X' ? substitution : gap;
    return cost;
}

static void run_wfa2(const PeerTexts *texts, const Costs *costs, wavefront_memory_t mode, int runs,
                     PeerResult *result)
{
    const Weight gap = costs->largest_gap;
    const Weight substitution = costs_substitution(costs, 0, 1);
    wavefront_aligner_attr_t attributes = wavefront_aligner_attr_default;
    attributes.distance_metric = gap == 1 && substitution == 1 ? edit : gap_linear;
    attributes.linear_penalties = (linear_penalties_t){0, substitution, gap};
    attributes.alignment_scope = compute_alignment;
    attributes.heuristic.strategy = wf_heuristic_none;
    attributes.memory_mode = mode;
    wavefront_aligner_t *const aligner = wavefront_aligner_new(&attributes);
    for (const int64_t first = clock_now(); runs-- > 0 && clock_now() - first < ENOUGH_TIME;) {
        const int64_t start = clock_now();
        MUST(wavefront_align(aligner, texts->bytes[SIDE_OLD], texts->length[SIDE_OLD],
                             texts->bytes[SIDE_NEW], texts->length[SIDE_NEW]) == 0);
        keep_best(result, cigar_cost(aligner->cigar, gap, substitution), start);
    }
    wavefront_aligner_delete(aligner);
}

PeerResult peer_wfa2(const PeerTexts *texts, const Costs *costs, Distance distance, int runs)
{
    PeerResult result = {0};
    if (distance <= WFA2_HIGH_MEMORY_DISTANCE)
        run_wfa2(texts, costs, wavefront_memory_high, runs, &result);
    run_wfa2(texts, costs, wavefront_memory_ultralow, runs, &result);
    return result;
}

PeerResult peer_parasail(const PeerTexts *texts, const Costs *costs)
{
    static parasail_function_t *const modes[] = {parasail_nw_trace_scan_sat,
                                                 parasail_nw_trace_striped_sat};
    PeerResult result = {0};
    if (texts->folded || costs->least_gap != costs->largest_gap ||
        (int64_t)texts->length[SIDE_OLD] * texts->length[SIDE_NEW] > PARASAIL_CELLS_MAX)
        return result;
    char alphabet[BYTE_CODES + 1] = {0};
    for (size_t i = 0; i < texts->codes; i++)
        alphabet[i] = (char)byte_code(i);
    parasail_matrix_t *const matrix = parasail_matrix_create_case_sensitive(alphabet, 0, 0);
    MUST(matrix);
    const int gap = costs->largest_gap;
    for (int from = 0; alphabet[from]; from++)
        for (int to = 0; alphabet[to]; to++)
            parasail_matrix_set_value(
                matrix, to, from,
                -(int)int64_min(2 * gap + 1,
                                costs_substitution(costs, texts->symbol_of[(uint8_t)alphabet[from]],
                                                   texts->symbol_of[(uint8_t)alphabet[to]])));
    for (size_t mode = 0; mode < COUNT_OF(modes); mode++) {
        const int64_t start = clock_now();
        parasail_result_t *const found =
            modes[mode](texts->bytes[SIDE_OLD], texts->length[SIDE_OLD], texts->bytes[SIDE_NEW],
                        texts->length[SIDE_NEW], gap, gap, matrix);
        MUST(found);
        parasail_cigar_free(
            parasail_result_get_cigar(found, texts->bytes[SIDE_OLD], texts->length[SIDE_OLD],
                                      texts->bytes[SIDE_NEW], texts->length[SIDE_NEW], matrix));
        keep_best(&result, -parasail_result_get_score(found), start);
        parasail_result_free(found);
    }
    parasail_matrix_free(matrix);
    return result;
}
