/* Opens the operands, waits for the proof and hands over to one format. */
#include "src/format/format.h"

#include <stdlib.h>

#include "src/command.h"
#include "src/format/cigar.h"
#include "src/format/report.h"
#include "src/format/unified.h"
#include "src/map/history.h"
#include "src/map/pair.h"

static Status print_report(const Report *report)
{
    switch (report->options->format) {
    case FORMAT_WORDS:
        return words_print(report);
    case FORMAT_JSON:
        return json_print(report);
    case FORMAT_SCRIPT:
        return unit_is_repeat(report->kind) ? history_print_script(report) : script_print(report);
    case FORMAT_PAIR:
        return pair_print(report);
    default:
        return side_print(report);
    }
}

static Status print_changes(const Options *options, Workspace *workspace)
{
    const Comparison *comparison = workspace_comparison(workspace);
    Report report = {.out = stdout,
                     .options = options,
                     .workspace = workspace,
                     .comparison = comparison,
                     .kind = alphabet_kind(comparison_alphabet(comparison)),
                     .changes = changes_create()};
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const Text *text = comparison_text(comparison, side);
        report.lengths[side] = text_length(text);
        report.texts[side] = text_extract(text, (Range){0, report.lengths[side]});
    }
    Status status = STATUS_NO_MEMORY;
    if (report.changes && report.texts[SIDE_OLD] && report.texts[SIDE_NEW])
        status = changes_update(report.changes, comparison);
    if (status == STATUS_OK)
        status = print_report(&report);
    free(report.texts[SIDE_OLD]);
    free(report.texts[SIDE_NEW]);
    changes_destroy(report.changes);
    return status;
}

static Status print_alignment(const Options *options, Workspace *workspace, bool *different,
                              Problem *problem)
{
    Status status = command_prove(workspace, problem);
    if (status != STATUS_OK)
        return status;
    const Comparison *comparison = workspace_comparison(workspace);
    const Verdict verdict = comparison_verdict(comparison);
    *different = verdict.distance > 0;
    if (verdict.proof == PROOF_ABOVE && options->format != FORMAT_JSON)
        command_print_distance(workspace);
    else if (options->format == FORMAT_CIGAR)
        cigar_print(stdout, comparison_alignment(comparison));
    else
        status = print_changes(options, workspace);
    command_note_difference(workspace);
    return status;
}

int format_command(const Options *options)
{
    Problem problem = {0};
    Workspace *workspace = NULL;
    bool different = false;
    Status status = command_open(options, &workspace, &problem);
    if (status == STATUS_OK && options->format == FORMAT_UNIFIED)
        status = unified_print(options, workspace, &different, &problem);
    else if (status == STATUS_OK)
        status = print_alignment(options, workspace, &different, &problem);
    command_abandon(workspace);
    if (status != STATUS_OK)
        return command_fail(status, &problem);
    return different ? EXIT_DIFFERENT : EXIT_OK;
}
