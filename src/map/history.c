/* Prints a history while it is replayed on a copy of OLD. */
#include "src/map/history.h"

#include <stdlib.h>

#include "core/base/array.h"
#include "core/record/record.h"
#include "core/repeat/history.h"
#include "src/format/ink.h"
#include "src/format/quote.h"

typedef struct {
    FILE *out;
    const MapHistory *history;
    const Alphabet *alphabet;
    const Costs *costs;
    Coding coding; /* of OLD's file, or of NEW's if OLD is empty */
    Symbol *map;
    size_t length;
} Replay;

static bool replay_start(Replay *replay, const Report *report)
{
    const MapHistory *const history = comparison_map_history(report->comparison);
    const RecordFile *const file =
        workspace_records(report->workspace, history->length[SIDE_OLD] > 0 ? SIDE_OLD : SIDE_NEW);
    *replay = (Replay){.out = report->out,
                       .history = history,
                       .alphabet = comparison_alphabet(report->comparison),
                       .costs = comparison_costs(report->comparison),
                       .coding = file ? record_file_coding(file) : CODING_NONE,
                       .map = array_new(history->longest, sizeof(Symbol)),
                       .length = history->length[SIDE_OLD]};
    const Pair *const maps = comparison_symbols(report->comparison);
    if (replay->map)
        rope_read(&maps->side[SIDE_OLD], 0, replay->length, replay->map);
    return replay->map != NULL;
}

static void quote_unit(const Replay *replay, Symbol unit)
{
    quote_bytes(replay->out, alphabet_spelling(replay->alphabet, unit));
}

/* The map of the moment, with a space before it. */
static void write_map(const Replay *replay)
{
    const bool spaced = alphabet_kind(replay->alphabet) == UNIT_REPEAT;
    Printer printer = {.out = replay->out};
    for (size_t at = 0, end; at < replay->length; at = end) {
        for (end = at + 1; replay->coding != CODING_NONE && end < replay->length &&
                           replay->map[end] == replay->map[at];)
            end++;
        fputs(at == 0 || spaced ? " " : "", replay->out);
        fputs(replay->coding == CODING_BRACKETS ? "(" : "", replay->out);
        printer_text(&printer, INK_PLAIN, alphabet_spelling(replay->alphabet, replay->map[at]));
        if (replay->coding != CODING_NONE)
            fprintf(replay->out, "%c%zu", replay->coding == CODING_CARET ? '^' : ')', end - at);
    }
    fputc('\n', replay->out);
}

Status history_print_script(const Report *report)
{
    Replay replay;
    if (!replay_start(&replay, report))
        return STATUS_NO_MEMORY;
    fputs("start:", replay.out);
    write_map(&replay);
    for (size_t i = 0; i < replay.history->step_count; i++) {
        const MapStep *const step = &replay.history->steps[i];
        fprintf(replay.out, "%zu. %s ", i + 1, map_op_name(step->op));
        quote_unit(&replay, step->unit);
        if (step->op == MAP_MUTATE) {
            fputs(" into ", replay.out);
            quote_unit(&replay, step->into);
        }
        fprintf(replay.out, " at %zu (cost %s):", step->at,
                amount_of_weight(replay.costs, step->cost).text);
        replay.length = map_step_apply(step, replay.map, replay.length);
        write_map(&replay);
    }
    fprintf(replay.out, "distance %s\n", comparison_distance_text(report->comparison).text);
    free(replay.map);
    return STATUS_OK;
}

static void write_json_map(const Replay *replay)
{
    fputc('[', replay->out);
    for (size_t at = 0; at < replay->length; at++) {
        fputs(at > 0 ? ", " : "", replay->out);
        quote_unit(replay, replay->map[at]);
    }
    fputc(']', replay->out);
}

static void write_json_steps(Replay *replay)
{
    Distance total = 0;
    for (size_t i = 0; i < replay->history->step_count; i++) {
        const MapStep *const step = &replay->history->steps[i];
        fprintf(replay->out, "%s\n    {\"kind\": \"%s\", \"at\": %zu, \"unit\": ", i ? "," : "",
                map_op_name(step->op), step->at);
        quote_unit(replay, step->unit);
        if (step->op == MAP_MUTATE) {
            fputs(", \"into\": ", replay->out);
            quote_unit(replay, step->into);
        }
        total += step->cost;
        fprintf(replay->out, ", \"cost\": %s, \"total\": %s, \"map\": ",
                amount_of_weight(replay->costs, step->cost).text,
                amount_of_distance(replay->costs, total).text);
        replay->length = map_step_apply(step, replay->map, replay->length);
        write_json_map(replay);
        fputc('}', replay->out);
    }
}

static void write_json_range(FILE *out, const char *key, Range range)
{
    fprintf(out, ", \"%s\": {\"start\": %zu, \"end\": %zu}", key, range.start, range.end);
}

static void write_json_families(const Replay *replay)
{
    const MapHistory *const history = replay->history;
    for (size_t i = 0; i < history->family_count; i++) {
        const MapFamily *const family = &history->families[i];
        fprintf(replay->out, "%s\n    {\"ancestor\": ", i ? "," : "");
        if (history->length[SIDE_OLD] > 0 && history->length[SIDE_NEW] > 0)
            quote_unit(replay, family->ancestor);
        else
            fputs("null", replay->out);
        write_json_range(replay->out, "old", family->units[SIDE_OLD]);
        write_json_range(replay->out, "new", family->units[SIDE_NEW]);
        write_json_range(replay->out, "steps", family->steps);
        fprintf(replay->out, ", \"cost\": %s}",
                amount_of_distance(replay->costs, family->cost).text);
    }
}

Status history_print_json(const Report *report)
{
    Replay replay;
    if (!replay_start(&replay, report))
        return STATUS_NO_MEMORY;
    fputs("  \"start\": ", replay.out);
    write_json_map(&replay);
    fputs(",\n  \"history\": [", replay.out);
    write_json_steps(&replay);
    fprintf(replay.out, "%s],\n  \"families\": [", replay.history->step_count ? "\n  " : "");
    write_json_families(&replay);
    fprintf(replay.out, "%s]\n}\n", replay.history->family_count ? "\n  " : "");
    free(replay.map);
    return STATUS_OK;
}
