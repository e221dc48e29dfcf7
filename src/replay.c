/* Drives the Comparison that the keyboard drives, and waits for the proof after each line. */
#include "src/replay.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/base/array.h"
#include "core/cost/fields.h"
#include "src/command.h"
#include "src/format/cigar.h"
#include "src/replay_line.h"

typedef struct {
    const Options *options;
    Workspace *workspace;
    Comparison *comparison;
    char *text; /* what the current line inserts */
    size_t capacity;
    bool told_guess;
    size_t bad_lines;
    Problem first_fault;
} Replay;

/* The bytes of some code points, which must lie within the text. */
static Status locate(const Replay *replay, Side side, size_t at, size_t length, Range *bytes,
                     Problem *problem)
{
    const Text *const text = comparison_text(replay->comparison, side);
    const size_t count = text_point_count(text);
    if (at + length > count)
        return problem_set(problem, STATUS_INVALID,
                           "position %zu is past the end of the %s text, whose length is %zu",
                           at + length, side == SIDE_OLD ? "left" : "right", count);
    bytes->start = text_point_start(text, at);
    bytes->end = length > 0 ? text_point_start(text, at + length) : bytes->start;
    return STATUS_OK;
}

static Status edit(const Replay *replay, const ReplayLine *line, Problem *problem)
{
    Range place;
    const size_t removed = line->verb == REPLAY_DELETE ? line->length : 0;
    Status status = locate(replay, line->side, line->at, removed, &place, problem);
    if (status != STATUS_OK)
        return status;
    if (line->verb == REPLAY_INSERT)
        return comparison_insert(replay->comparison, line->side, place.start, replay->text,
                                 line->text_length);
    if (line->verb == REPLAY_DELETE)
        return comparison_delete(replay->comparison, line->side, place);
    Range source;
    status = locate(replay, line->source_side, line->source_at, line->length, &source, problem);
    if (status != STATUS_OK)
        return status;
    return comparison_copy(replay->comparison, line->source_side, source, line->side, place.start);
}

static Status obey(const Replay *replay, const ReplayLine *line, Problem *problem)
{
    switch (line->verb) {
    case REPLAY_UNDO:
        return comparison_can_undo(replay->comparison)
                   ? comparison_undo(replay->comparison, NULL)
                   : problem_set(problem, STATUS_INVALID, "nothing to undo");
    case REPLAY_REDO:
        return comparison_can_redo(replay->comparison)
                   ? comparison_redo(replay->comparison, NULL)
                   : problem_set(problem, STATUS_INVALID, "nothing to redo");
    case REPLAY_ALIGNMENT:
    case REPLAY_DISTANCE:
        return STATUS_OK;
    default:
        return edit(replay, line, problem);
    }
}

static Status answer(const Replay *replay, ReplayVerb verb, Problem *problem)
{
    const Status status = command_prove(replay->workspace, problem);
    if (status != STATUS_OK)
        return status;
    if (verb == REPLAY_ALIGNMENT && comparison_verdict(replay->comparison).proof == PROOF_EXACT)
        cigar_print(stdout, comparison_alignment(replay->comparison));
    else
        command_print_distance(replay->workspace);
    command_print_notices(replay->workspace);
    return STATUS_OK;
}

/* A bad line is answered and noted. Only trouble that allows no exact answer ends the replay. */
static Status take_line(Replay *replay, const Line *line, Problem *problem)
{
    if (!array_reserve(replay->text, replay->capacity, line->length + 1))
        return STATUS_NO_MEMORY;
    ReplayLine parsed;
    Status status = replay_line_parse(line->text, line->length, replay->text, &parsed, problem);
    if (status == STATUS_OK)
        status = obey(replay, &parsed, problem);
    if (status == STATUS_OK)
        return answer(replay, parsed.verb, problem);
    if (status != STATUS_INVALID)
        return status;
    printf("error: %s\n", problem_describe(problem, status));
    if (replay->bad_lines++ == 0) {
        replay->first_fault = *problem;
        problem_locate(&replay->first_fault, status, replay->options->argument, line->number);
    }
    return STATUS_OK;
}

/* A pipe shows its encoding only as the lines come. */
static void note_guess(Replay *replay, const LineStream *script)
{
    const Encoding *const encoding = line_stream_encoding(script);
    if (encoding->guessed && !replay->told_guess)
        command_notice("%s: guessed %s (see --encoding)", replay->options->argument,
                       encoding->name);
    replay->told_guess |= encoding->guessed;
}

static Status play(Replay *replay, LineStream *script, Problem *problem)
{
    Status status = answer(replay, REPLAY_DISTANCE, problem);
    if (status == STATUS_OK)
        command_note_difference(replay->workspace);
    for (Line line = {0}; status == STATUS_OK && fflush(stdout) == 0;) {
        status = line_stream_next(script, &line, problem);
        if (status != STATUS_OK || !line.text)
            break;
        note_guess(replay, script);
        status = take_line(replay, &line, problem);
    }
    if (status != STATUS_OK || replay->bad_lines == 0)
        return status;
    if (replay->bad_lines == 1)
        return problem_set(problem, STATUS_INVALID, "%s", replay->first_fault.text);
    return problem_set(problem, STATUS_INVALID, "%s (the first of %zu bad lines)",
                       replay->first_fault.text, replay->bad_lines);
}

int replay_command(const Options *options)
{
    Problem problem = {0};
    Replay replay = {.options = options};
    WorkspaceOptions settings = command_workspace_options(options);
    settings.live = true;
    LineStream *script = NULL;
    Status status = line_stream_open(options->argument, options->encoding, &script, &problem);
    if (status == STATUS_OK)
        status = command_open_with(&settings, &replay.workspace, &problem);
    if (status == STATUS_OK) {
        replay.comparison = workspace_comparison(replay.workspace);
        status = play(&replay, script, &problem);
    }
    free(replay.text);
    workspace_close(replay.workspace);
    line_stream_close(script);
    return command_finish(status, &problem);
}
