/* The seaweed engine: the shared trial, its partitions, fragments of changing texts, refusals. */
#include <stdlib.h>
#include <string.h>

#include "core/align/seaweed/blocks.h"
#include "core/align/seaweed/partition.h"
#include "core/align/seaweed/seaweed.h"
#include "core/base/array.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

typedef struct {
    const char *label;
    size_t grain;
    size_t length;
    size_t edits;
    bool portable;
} Variant;

static void adjust(EngineSetup *setup, const void *context)
{
    const Variant *const variant = context;
    setup->grain = variant->grain;
    if (variant->portable)
        setup->cpu = CPU_PORTABLE;
}

static void test_trials(void)
{
    static const Variant variants[] = {
        {"single units", 1, 16, 30, false},
        {"portable", 6, 60, 20, true},
        {"long leaves", 70, 300, 8, false},
        {"default grain", 0, 100, 8, false},
    };
    for (size_t at = 0; at < COUNT_OF(variants); at++) {
        trial_run(&(Trial){
            .engine = &seaweed_engine,
            .label = variants[at].label,
            .seed = at,
            .length = variants[at].length,
            .edits = variants[at].edits,
            .cost_families = 1U << COSTS_LEVENSHTEIN | 1U << COSTS_LCS | 1U << COSTS_SMALL_RATIO,
            .adjust = adjust,
            .context = &variants[at],
        });
    }
}

static bool is_balanced(const Fragment *fragment, size_t least, size_t most)
{
    if (fragment->height == 0)
        return fragment->length >= least && fragment->length <= most;
    const Fragment *const first = fragment->half[0];
    const Fragment *const second = fragment->half[1];
    return abs(first->height - second->height) <= 1 &&
           fragment->height == 1 + int64_max(first->height, second->height) &&
           fragment->length == first->length + second->length && is_balanced(first, least, most) &&
           is_balanced(second, least, most);
}

static size_t count_newer(const Fragment *fragment, uint64_t identity)
{
    if (!fragment || fragment->identity <= identity)
        return 0;
    return 1 + count_newer(fragment->half[0], identity) + count_newer(fragment->half[1], identity);
}

static void test_partition(void)
{
    enum { GRAIN = 8 };
    Partition partition = {.grain = GRAIN};
    Random random = {5};
    size_t length = 0;
    bool balanced = true;
    bool local = true;
    for (size_t step = 0; step < 20000; step++) {
        const size_t reach = step % 50 == 0 ? 1000 : 2;
        const size_t at = step / 1000 % 2 ? random_below(&random, length + 1) : 0;
        const size_t removed = size_min(random_below(&random, reach), length - at);
        const size_t count = random_below(&random, reach);
        const uint64_t identity = partition.last_identity;
        MUST(partition_replace(&partition, (Range){at, at + removed}, count));
        length += count - removed;
        const Fragment *const root = partition.root;
        balanced &= root ? root->length == length &&
                               is_balanced(root, size_min(GRAIN / 4, length), (size_t)2 * GRAIN)
                         : length == 0;
        if (root && reach == 2)
            local &= count_newer(root, identity) <= 3 * (size_t)root->height + 3;
    }
    tap_ok(balanced, "partitions stay balanced under letter and block edits");
    tap_ok(local, "a letter renews a few fragments on each level");
    partition_free(&partition);
}

static bool fragment_is_right(const Blocks *blocks, const Costs *costs, const Pair *texts,
                              Random *random)
{
    Range ranges[SIDES];
    Slice units[SIDES];
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t start = random_below(random, pair_length(texts, side) + 1);
        const size_t length = random_below(random, pair_length(texts, side) - start + 1);
        ranges[side] = (Range){start, start + length};
        units[side] = (Slice){pair_extract(texts, side, ranges[side]), length};
        MUST(units[side].symbols);
    }
    Distance distance;
    MUST(blocks_fragment_distance(blocks, ranges[0], ranges[1], &distance) == STATUS_OK);
    const bool right = distance == textbook_distance(costs, units[0], units[1]);
    free((void *)units[0].symbols);
    free((void *)units[1].symbols);
    return right;
}

static void test_changing_fragments(CostFamily family)
{
    Random random = {family};
    Costs *const costs = trial_costs(family, &random);
    Pair texts = trial_texts(TEXTS_UNRELATED, 120, &random);
    EngineSetup setup = engine_setup(costs);
    setup.grain = 5;
    Blocks *blocks;
    MUST(blocks_create(&setup, &texts, &blocks, NULL) == STATUS_OK);
    bool right = true;
    for (size_t step = 0; step < 100; step++) {
        const Side side = (Side)random_below(&random, SIDES);
        const size_t count = 1 + random_below(&random, 9);
        const size_t at = random_below(&random, size_less(pair_length(&texts, side), count));
        if (step % 2 && at > 0)
            trial_delete(&texts, side, at, count);
        else
            trial_insert(&texts, side, at, (Symbol[]){0, 1, 2, 3, 1, 0, 2, 2, 1}, count);
        MUST(blocks_follow(blocks, &texts) == STATUS_OK);
        right &= fragment_is_right(blocks, costs, &texts, &random);
        MUST(blocks_refresh(blocks, NULL) == STATUS_OK);
        for (size_t query = 0; query < 10; query++)
            right &= fragment_is_right(blocks, costs, &texts, &random);
    }
    tap_ok(right, "%s: fragments while the texts change", cost_family_name(family));
    blocks_destroy(blocks);
    pair_release(&texts);
    costs_free(costs);
}

static void test_example_and_limits(void)
{
    Random random = {9};
    Costs *const costs = trial_costs(COSTS_LCS, &random);
    Pair texts = trial_spelled("acbcddaaea", "abbbccdec");
    Watch watch = {.cancelled = true};
    EngineSetup setup = engine_setup(costs);
    setup.grain = 2;
    setup.watch = &watch;
    Blocks *blocks;
    MUST(blocks_create(&setup, &texts, &blocks, NULL) == STATUS_OK);
    tap_equal(blocks_refresh(blocks, NULL), STATUS_CANCELLED, "a watch stops the work");
    watch.cancelled = false;
    MUST(blocks_refresh(blocks, NULL) == STATUS_OK);
    tap_equal((10 + 9 - blocks_distance(blocks)) / 2, 5, "the paper's example has an LCS of 5");
    blocks_destroy(blocks);

    Problem problem = {0};
    setup.memory_budget = 100;
    tap_ok(seaweed_engine.admit(&setup, &texts, &problem) == STATUS_LIMIT &&
               strstr(problem.text, "memory budget"),
           "texts past the budget are refused");
    Costs *const other = trial_costs(COSTS_BY_LETTER, &random);
    setup = engine_setup(other);
    tap_equal(seaweed_engine.admit(&setup, &texts, &problem), STATUS_UNSUPPORTED,
              "costs by letter are refused");
    pair_release(&texts);
    costs_free(other);
    costs_free(costs);
}

/* At the grain chosen for the short texts, the long ones would not fit the budget. */
static void test_growth(void)
{
    Random random = {8};
    Costs *const costs = trial_costs(COSTS_LCS, &random);
    Pair texts = trial_spelled("abcd", "abc");
    EngineSetup setup = engine_setup(costs);
    setup.memory_budget = (size_t)3 << 20;
    Blocks *blocks;
    MUST(blocks_create(&setup, &texts, &blocks, NULL) == STATUS_OK);
    MUST(blocks_refresh(blocks, NULL) == STATUS_OK);
    for (size_t step = 0; step < 26; step++) {
        const Side side = (Side)(step % SIDES);
        trial_copy(&texts, side, (Range){0, pair_length(&texts, side)}, side, 0);
    }
    MUST(blocks_follow(blocks, &texts) == STATUS_OK);
    tap_ok(blocks_refresh(blocks, NULL) == STATUS_OK && blocks_distance(blocks) == 1 << 13,
           "texts that outgrow the budget get larger leaves");
    blocks_destroy(blocks);
    pair_release(&texts);
    costs_free(costs);
}

int main(void)
{
    test_trials();
    test_partition();
    test_changing_fragments(COSTS_LCS);
    test_changing_fragments(COSTS_LEVENSHTEIN);
    test_changing_fragments(COSTS_SMALL_RATIO);
    test_example_and_limits();
    test_growth();
    return tap_done();
}
