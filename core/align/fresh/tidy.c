/* The tidy path is built on a stack, in the script's own array. */
#include "core/align/fresh/tidy.h"

#include "core/align/fresh/polish.h"

typedef struct {
    const Pair *texts;
    Run *runs;
    size_t count;
    Vertex end; /* of the runs on the stack */
} Stack;

static bool is_gap(Op op)
{
    return op == OP_DELETE || op == OP_INSERT;
}

static void absorb(Run *run, Run more)
{
    run->length += more.length;
    run->cost += more.cost;
}

static void advance(Stack *stack, Run run, bool forward)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t units = op_passes(run.op, side) ? run.length : 0;
        stack->end.at[side] = forward ? stack->end.at[side] + units : stack->end.at[side] - units;
    }
}

static void push(Stack *stack, Run run)
{
    Run *const runs = stack->runs;
    const size_t count = stack->count;
    advance(stack, run, true);
    if (count > 0 && runs[count - 1].op == run.op) {
        absorb(&runs[count - 1], run);
    } else if (count > 0 && run.op == OP_DELETE && runs[count - 1].op == OP_INSERT) {
        if (count > 1 && runs[count - 2].op == OP_DELETE) {
            absorb(&runs[count - 2], run);
        } else {
            runs[stack->count++] = runs[count - 1];
            runs[count - 1] = run;
        }
    } else {
        runs[stack->count++] = run;
    }
}

static Run pop(Stack *stack)
{
    const Run run = stack->runs[--stack->count];
    advance(stack, run, false);
    return run;
}

static bool same_units(const Rope *text, size_t a, size_t b, size_t count)
{
    return rope_common_prefix(text, a, text, b, count) == count;
}

/* Pushes a gap. The same units are paired wherever the matches move, so the cost stays. */
static void push_gap(Stack *stack, Run gap)
{
    const Side side = gap.op == OP_DELETE ? SIDE_OLD : SIDE_NEW;
    const Rope *const text = &stack->texts->side[side];
    Run after = {OP_MATCH, 0, 0};
    while (stack->count >= 2 && stack->runs[stack->count - 1].op == OP_MATCH &&
           stack->runs[stack->count - 2].op == gap.op) {
        const size_t length = stack->runs[stack->count - 1].length;
        const size_t matched = stack->end.at[side] - length;
        const bool later = same_units(text, matched, matched + gap.length, length);
        if (!later &&
            !same_units(text, matched, matched - stack->runs[stack->count - 2].length, length))
            break;
        const Run matches = pop(stack);
        absorb(&gap, pop(stack));
        if (later)
            absorb(&after, matches);
        else
            push(stack, matches);
    }
    push(stack, gap);
    if (after.length > 0)
        push(stack, after);
}

void script_tidy(Script *script, const Costs *costs, const Pair *texts, Vertex start)
{
    Stack stack = {texts, script->runs, 0, start};
    for (size_t i = 0; i < script->count; i++) {
        if (is_gap(script->runs[i].op))
            push_gap(&stack, script->runs[i]);
        else
            push(&stack, script->runs[i]);
    }
    script->count = stack.count;
    script_polish(script, costs, texts, start);
}
