/* Proven states. Versions of a rope share most nodes, so keeping and comparing them is cheap. */
#include "core/align/memo.h"

#include "core/base/array.h"

void memo_keep(Memo *memo, const Pair *texts, const Alignment *optimal)
{
    const size_t slot = memo->kept++ % MEMO_STATES;
    pair_assign(&memo->texts[slot], texts);
    alignment_assign(&memo->alignments[slot], optimal);
}

const Alignment *memo_recall(const Memo *memo, const Pair *texts)
{
    for (size_t slot = 0; slot < size_min(memo->kept, MEMO_STATES); slot++)
        if (rope_equal(&memo->texts[slot].side[SIDE_OLD], &texts->side[SIDE_OLD]) &&
            rope_equal(&memo->texts[slot].side[SIDE_NEW], &texts->side[SIDE_NEW]))
            return &memo->alignments[slot];
    return NULL;
}

void memo_free(Memo *memo)
{
    for (size_t slot = 0; slot < MEMO_STATES; slot++) {
        pair_release(&memo->texts[slot]);
        alignment_release(&memo->alignments[slot]);
    }
}
