/* A seeded source of edits. */
#include "t/support/typist.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "t/support/tap.h"
#include "t/support/trial.h"

static void forget_from(Typist *typist, size_t first)
{
    while (typist->remembered > first)
        pair_release(&typist->steps[--typist->remembered].texts);
}

/* Takes over `before`. */
static void remember(Typist *typist, Edit edit, Pair before)
{
    forget_from(typist, typist->done);
    if (typist->done == TYPIST_MEMORY) {
        pair_release(&typist->steps[0].texts);
        memmove(typist->steps, typist->steps + 1, --typist->done * sizeof *typist->steps);
    }
    edit.texts = before;
    typist->steps[typist->done++] = edit;
    typist->remembered = typist->done;
}

/* Undoes or redoes a step: either way, the texts change places with those that it holds. */
static Edit cross(Typist *typist, Edit *step)
{
    const Pair texts = step->texts;
    const bool grows = pair_length(&texts, step->side) > pair_length(&typist->texts, step->side);
    step->texts = typist->texts;
    typist->texts = texts;
    return (Edit){.kind = grows ? EDIT_INSERT : EDIT_DELETE,
                  .side = step->side,
                  .at = step->at,
                  .count = step->count,
                  .texts = texts};
}

/* Mostly letters that the texts have, often the one across from the cursor, now and then new ones.
 */
static Symbol any_letter(Typist *typist, size_t offset)
{
    const Side other = side_other(typist->side);
    const size_t length = pair_length(&typist->texts, other);
    const size_t dice = random_below(&typist->random, 8);
    if (dice == 0 || length == 0)
        return (Symbol)random_below(&typist->random, dice < 4 ? 400 : 6);
    const size_t at = dice < 3 ? typist->cursor + offset : random_next(&typist->random);
    return pair_symbol(&typist->texts, other, at % length);
}

static Edit type(Typist *typist, size_t count)
{
    Symbol *const symbols = array_new(count, sizeof *symbols);
    MUST(symbols);
    for (size_t i = 0; i < count; i++)
        symbols[i] = any_letter(typist, i);
    const Edit edit = trial_insert(&typist->texts, typist->side, typist->cursor, symbols, count);
    typist->cursor += count;
    free(symbols);
    return edit;
}

static Edit fresh_edit(Typist *typist)
{
    Random *const random = &typist->random;
    Pair *const texts = &typist->texts;
    if (random_below(random, 3) == 0) {
        typist->side = (Side)random_below(random, SIDES);
        const size_t end = pair_length(texts, typist->side);
        const size_t dice = random_below(random, 10);
        typist->cursor = dice == 0 ? 0 : dice == 1 ? end : random_below(random, end + 1);
    }
    const size_t length = pair_length(texts, typist->side);
    typist->cursor = size_min(typist->cursor, length);

    const bool block = random_below(random, 5) == 0;
    const size_t longest = typist->block ? typist->block : typist->length / 4 + 2;
    const size_t count = block ? 1 + random_below(random, longest) : 1;
    const size_t dice = length > 2 * typist->length ? 0 : random_below(random, 10);
    if (dice < 3 && typist->cursor > 0) {
        const size_t removed = size_min(count, typist->cursor);
        typist->cursor -= removed;
        return trial_delete(texts, typist->side, typist->cursor, removed);
    }
    if (dice < 5 && typist->cursor < length)
        return trial_delete(texts, typist->side, typist->cursor,
                            size_min(count, length - typist->cursor));
    const Side source = (Side)random_below(random, SIDES);
    if (block && dice < 8 && pair_length(texts, source) >= count) {
        const size_t from = random_below(random, pair_length(texts, source) - count + 1);
        return trial_copy(texts, source, (Range){from, from + count}, typist->side, typist->cursor);
    }
    return type(typist, count);
}

Edit typist_edit(Typist *typist)
{
    const size_t dice = random_below(&typist->random, 10);
    if (dice < 3 && typist->done < typist->remembered)
        return cross(typist, &typist->steps[typist->done++]);
    if (dice >= 8 && typist->done > 0)
        return cross(typist, &typist->steps[--typist->done]);
    const Pair before = pair_share(&typist->texts);
    const Edit edit = fresh_edit(typist);
    remember(typist, edit, before);
    return edit;
}

void typist_free(Typist *typist)
{
    forget_from(typist, 0);
    pair_release(&typist->texts);
}
