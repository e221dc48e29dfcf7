/*
 * Making, reloading, swapping and destroying a Comparison. All that can fail is made on the side,
 * as a Setting, and is then exchanged with the comparison's own.
 */
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/comparison/state.h"

/* What a reload makes before it may touch the comparison. What is NULL here stays as it is. */
typedef struct {
    ComparisonOptions options;
    char *engine;
    char **names;
    Costs *costs;
    Alphabet *alphabet;
    Aligner *aligner;
    Units sides[SIDES];
} Setting;

static void setting_release(Setting *setting)
{
    aligner_destroy(setting->aligner);
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        units_release(&setting->sides[side]);
    alphabet_free(setting->alphabet);
    costs_free(setting->costs);
    free(setting->names);
    free(setting->engine);
}

/* The names of the units, with their letters behind them in one block. NULL without memory. */
static char **copy_names(const UnitRules *rules)
{
    size_t size = ((size_t)rules->named_count + 1) * sizeof(char *);
    for (Symbol i = 0; i < rules->named_count; i++)
        size += strlen(rules->named[i]) + 1;
    char **names = array_zeroed(size, 1);
    if (!names)
        return NULL;
    char *letters = (char *)(names + rules->named_count + 1);
    for (Symbol i = 0; i < rules->named_count; i++) {
        names[i] = letters;
        letters = stpcpy(letters, rules->named[i]) + 1;
    }
    return names;
}

static bool setting_copy_options(Setting *setting, const ComparisonOptions *options)
{
    const char *engine = options->aligner.engine;
    setting->engine = engine ? strdup(engine) : NULL;
    setting->names = copy_names(&options->units);
    setting->costs = costs_copy(options->aligner.setup.costs);
    setting->alphabet = alphabet_create(&options->units);
    if ((engine && !setting->engine) || !setting->names || !setting->costs || !setting->alphabet)
        return false;
    setting->options = *options;
    setting->options.units.named = (const char *const *)setting->names;
    AlignerOptions *aligner = &setting->options.aligner;
    aligner->engine = setting->engine;
    aligner->maps = unit_is_repeat(options->units.kind);
    aligner->setup.unit_names = setting->options.units.named;
    aligner->setup.costs = setting->costs;
    aligner->setup.threshold = amount_to_distance(setting->costs, options->threshold);
    return true;
}

static Setting setting_of(const Comparison *comparison, Side first)
{
    return (Setting){.options = comparison->options,
                     .sides = {units_share(&comparison->sides[first]),
                               units_share(&comparison->sides[side_other(first)])}};
}

/* Exchanges the setting with the comparison's, so that releasing it frees what was replaced. */
static void setting_install(Setting *setting, Comparison *comparison)
{
    const Setting fresh = *setting;
    if (fresh.alphabet) {
        setting->engine = comparison->engine;
        setting->names = comparison->names;
        setting->costs = comparison->costs;
        setting->alphabet = comparison->cutter.alphabet;
        comparison->options = fresh.options;
        comparison->engine = fresh.engine;
        comparison->names = fresh.names;
        comparison->costs = fresh.costs;
        comparison->cutter.alphabet = fresh.alphabet;
    }
    if (fresh.aligner) {
        setting->aligner = comparison->aligner;
        comparison->aligner = fresh.aligner;
    }
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        setting->sides[side] = comparison->sides[side];
        comparison->sides[side] = fresh.sides[side];
    }
    comparison->generation++;
}

static Status setting_align(Setting *setting, Problem *problem)
{
    const Pair texts = {{setting->sides[SIDE_OLD].symbols, setting->sides[SIDE_NEW].symbols}};
    return aligner_create(&setting->options.aligner, &texts, &setting->aligner, problem);
}

/* `monge` spends its time on OLD alone, and that work holds for any NEW. */
static bool outlasts_new_text(const Comparison *comparison)
{
    return comparison->engine && strcmp(comparison->engine, "monge") == 0;
}

/* Takes the aligner to another NEW by a deletion and an insertion. */
static Status edit_to_new_text(Aligner *aligner, const Rope *symbols)
{
    const Pair *texts = aligner_texts(aligner);
    const Exchange exchange = rope_difference(&texts->side[SIDE_NEW], symbols);
    const size_t at = exchange.removed.start;
    Edit edits[] = {
        {EDIT_DELETE, SIDE_NEW, at, range_length(exchange.removed), .texts = pair_share(texts)},
        {EDIT_INSERT, SIDE_NEW, at, exchange.added, .texts = pair_share(texts)}};
    const Range needed = {edits[0].count == 0, edits[1].count == 0 ? 1 : 2};
    rope_assign(&edits[1].texts.side[SIDE_NEW], symbols);
    Status status = STATUS_NO_MEMORY;
    if (rope_replace(&edits[0].texts.side[SIDE_NEW], at, edits[0].count, NULL, 0))
        status = aligner_edit(aligner, edits + needed.start, range_length(needed));
    pair_release(&edits[0].texts);
    pair_release(&edits[1].texts);
    return status;
}

/* Cuts the texts that are given, and under a new alphabet the others too. */
static bool setting_cut(Setting *setting, const Comparison *comparison,
                        const Text *const texts[SIDES])
{
    Alphabet *alphabet = setting->alphabet ? setting->alphabet : comparison->cutter.alphabet;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Text *text = texts[side] ? texts[side] : &comparison->sides[side].text;
        if (side == SIDE_NEW && text_equal(text, &setting->sides[SIDE_OLD].text))
            units_assign(&setting->sides[SIDE_NEW], &setting->sides[SIDE_OLD]);
        else if ((texts[side] || setting->alphabet) &&
                 !units_cut(&setting->sides[side], alphabet, text))
            return false;
    }
    return true;
}

static void note_load(Comparison *comparison, Side side, size_t removed)
{
    const Text *text = &comparison->sides[side].text;
    undo_history_forget(&comparison->history, side);
    comparison->versions[side] = ++comparison->last_version;
    comparison->saved_versions[side] = comparison->versions[side];
    comparison_announce(comparison,
                        &(TextEvent){EVENT_LOAD, side, 0, removed, text_length(text), text});
}

Status comparison_reload(Comparison *comparison, const ComparisonOptions *options,
                         const Text *old_text, const Text *new_text, Problem *problem)
{
    const Text *const texts[SIDES] = {old_text, new_text};
    Setting setting = setting_of(comparison, SIDE_OLD);
    Status status = STATUS_NO_MEMORY;
    if ((!options || setting_copy_options(&setting, options)) &&
        setting_cut(&setting, comparison, texts))
        status = !options && !old_text && outlasts_new_text(comparison)
                     ? edit_to_new_text(comparison->aligner, &setting.sides[SIDE_NEW].symbols)
                     : setting_align(&setting, problem);
    if (status == STATUS_OK) {
        setting_install(&setting, comparison);
        for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
            if (texts[side])
                note_load(comparison, side, text_length(&setting.sides[side].text));
    }
    setting_release(&setting);
    return status;
}

static void swap_versions(uint64_t versions[SIDES])
{
    const uint64_t old_version = versions[SIDE_OLD];
    versions[SIDE_OLD] = versions[SIDE_NEW];
    versions[SIDE_NEW] = old_version;
}

Status comparison_swap(Comparison *comparison, Problem *problem)
{
    Setting setting = setting_of(comparison, SIDE_NEW);
    const Status status = setting_align(&setting, problem);
    if (status == STATUS_OK) {
        setting_install(&setting, comparison);
        undo_history_swap(&comparison->history);
        swap_versions(comparison->versions);
        swap_versions(comparison->saved_versions);
        comparison_announce(comparison, &(TextEvent){.kind = EVENT_SWAP});
    }
    setting_release(&setting);
    return status;
}

ComparisonOptions comparison_options(const UnitRules *units, const Costs *costs)
{
    return (ComparisonOptions){*units, {.setup = engine_setup(costs)}, COST_NONE};
}

Status comparison_create(const ComparisonOptions *options, const Text *old_text,
                         const Text *new_text, Comparison **comparison, Problem *problem)
{
    Comparison *made = array_zeroed(1, sizeof *made);
    *comparison = NULL;
    if (!made)
        return STATUS_NO_MEMORY;
    made->sides[SIDE_OLD] = units_empty();
    made->sides[SIDE_NEW] = units_empty();
    const Status status = comparison_reload(made, options, old_text, new_text, problem);
    if (status == STATUS_OK)
        *comparison = made;
    else
        comparison_destroy(made);
    return status;
}

void comparison_destroy(Comparison *comparison)
{
    if (!comparison)
        return;
    setting_release(
        &(Setting){.engine = comparison->engine,
                   .names = comparison->names,
                   .costs = comparison->costs,
                   .alphabet = comparison->cutter.alphabet,
                   .aligner = comparison->aligner,
                   .sides = {comparison->sides[SIDE_OLD], comparison->sides[SIDE_NEW]}});
    cutter_release(&comparison->cutter);
    undo_history_release(&comparison->history);
    free(comparison->draft.edits);
    free(comparison->draft.inverses);
    free(comparison->draft.events);
    free(comparison->subscriptions);
    free(comparison);
}
