/* A match is weighed against the unrest on either side of it. */
#include "core/change/phrase.h"

#include "core/base/array.h"

typedef struct {
    int64_t sure;  /* a match of this many units is no accident: about four words */
    int64_t tiny;  /* one of at most this many is, if only one side of it is much disturbed */
    int64_t scrap; /* and so is one of at most this many, if its sides together outweigh it */
} Grain;

/* How many times its length the unrest on one side must be to swallow a tiny match. */
enum { TINY_RATIO = 6 };

static Grain grain_of(UnitKind kind)
{
    if (kind == UNIT_CHAR)
        return (Grain){20, 4, 2};
    if (kind == UNIT_WORD)
        return (Grain){5, 1, 0};
    return (Grain){0, 0, 0};
}

/* The units that a run passes, on both sides together. */
static int64_t breadth(Run run)
{
    return (int64_t)run.length * (run.op == OP_MATCH || run.op == OP_SUBSTITUTE ? 2 : 1);
}

/* The most by which changed units outnumber matched ones, going one way from a run. */
static int64_t unrest(Grain grain, const Run *from, size_t available, ptrdiff_t way)
{
    int64_t sum = 0;
    int64_t most = 0;
    for (size_t left = size_min(available, PHRASE_REACH); left > 0; left--) {
        from += way;
        if (from->op == OP_MATCH && from->length >= grain.sure)
            break;
        sum += from->op == OP_MATCH ? -breadth(*from) : breadth(*from);
        most = int64_max(most, sum);
    }
    return most;
}

bool phrase_is_anchor(UnitKind kind, const Run *runs, size_t count, size_t index)
{
    const Grain grain = grain_of(kind);
    const Run run = runs[index];
    if (run.op != OP_MATCH)
        return false;
    if (run.length >= grain.sure || index == 0 || index + 1 == count)
        return true;
    const int64_t before = unrest(grain, &runs[index], index, -1);
    const int64_t after = unrest(grain, &runs[index], count - 1 - index, 1);
    if (run.length <= grain.tiny && int64_max(before, after) >= TINY_RATIO * breadth(run))
        return false;
    if (run.length <= grain.scrap && before + after > 2 * breadth(run))
        return false;
    return int64_min(before, after) <= breadth(run);
}
