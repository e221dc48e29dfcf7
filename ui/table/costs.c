/* The keys for the three default costs. They change the profile in force, as --costs does. */
#include "ui/table/state.h"

/* Costs go by whole numbers down to 1, and by quarters below. */
enum { QUARTER = AMOUNT_ONE / 4 };

Weight costs_default(const Costs *costs, Move move)
{
    const size_t other = costs->named;
    if (move == MOVE_PAIR)
        return costs->substitution[other * (other + 1) + other];
    return (move == MOVE_DELETE ? costs->deletion : costs->insertion)[other];
}

static Weight thousandths(const Costs *costs, Move move)
{
    const Weight weight = costs_default(costs, move);
    return weight == WEIGHT_NEVER ? weight : (Weight)(weight * costs->scale);
}

static bool enforce(Editor *editor, const Overrides *costs)
{
    Problem problem = {0};
    return editor_check(editor, workspace_set_costs(editor_workspace(editor), costs, &problem),
                        &problem);
}

/* The hint line has room for one of the six keys, so each tells of the others. */
static void explain(Editor *editor)
{
    if (comparison_costs(editor_comparison(editor))->named > 0) {
        editor_say(editor, "These are the default costs; the rules of %s for named units stay",
                   workspace_profile(editor_workspace(editor))->name);
        return;
    }
    editor_say(editor,
               "%s %s %s raise the three costs, %s %s %s lower them, and %s takes any three",
               editor_key_of(editor, "table-raise-insert").text,
               editor_key_of(editor, "table-raise-delete").text,
               editor_key_of(editor, "table-raise-substitute").text,
               editor_key_of(editor, "table-lower-insert").text,
               editor_key_of(editor, "table-lower-delete").text,
               editor_key_of(editor, "table-lower-substitute").text,
               editor_key_of(editor, "table-costs").text);
}

static void nudge(Editor *editor, Move move, bool up)
{
    const Costs *const costs = comparison_costs(editor_comparison(editor));
    Weight weights[MOVES];
    for (Move each = MOVE_PAIR; each < MOVES; each++)
        weights[each] = thousandths(costs, each);
    int64_t weight = weights[move];
    const int64_t step = weight + up > AMOUNT_ONE ? AMOUNT_ONE : QUARTER;
    if (weight == WEIGHT_NEVER && !up)
        weight = int64_min((int64_t)weights[MOVE_DELETE] + weights[MOVE_INSERT], WEIGHT_MAX);
    else
        weight = up ? (weight / step + 1) * step : (weight + step - 1) / step * step - step;
    if (weight > WEIGHT_MAX || weight < (move != MOVE_PAIR)) {
        editor_say(editor, "That cost can go no %s by key; %s takes any three",
                   up ? "higher" : "lower", editor_key_of(editor, "table-costs").text);
        return;
    }
    weights[move] = (Weight)weight;
    if (enforce(editor, &(Overrides){.insertion = weights[MOVE_INSERT],
                                     .deletion = weights[MOVE_DELETE],
                                     .substitution = weights[MOVE_PAIR]}))
        explain(editor);
}

void costs_raise_insertion(Editor *editor)
{
    nudge(editor, MOVE_INSERT, true);
}

void costs_lower_insertion(Editor *editor)
{
    nudge(editor, MOVE_INSERT, false);
}

void costs_raise_deletion(Editor *editor)
{
    nudge(editor, MOVE_DELETE, true);
}

void costs_lower_deletion(Editor *editor)
{
    nudge(editor, MOVE_DELETE, false);
}

void costs_raise_substitution(Editor *editor)
{
    nudge(editor, MOVE_PAIR, true);
}

void costs_lower_substitution(Editor *editor)
{
    nudge(editor, MOVE_PAIR, false);
}

static void take_costs(Editor *editor, const char *answer)
{
    Overrides costs = {0};
    Problem problem = {0};
    if (editor_check(editor, overrides_parse_costs(&costs, answer, &problem), &problem))
        enforce(editor, &costs);
}

void costs_ask(Editor *editor)
{
    editor_ask(editor, "Costs of insert,delete,substitute:", "", take_costs);
}
