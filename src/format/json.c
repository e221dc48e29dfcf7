/* --format=json: one object, with a line for each change. doc/formats.md lists its members. */
#include "src/format/cigar.h"
#include "src/format/quote.h"
#include "src/format/report.h"
#include "src/map/history.h"

static const char *const side_keys[SIDES] = {"old", "new"};

static void write_heading(const Report *report)
{
    FILE *out = report->out;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        fprintf(out, "  \"%s\": {\"name\": ", side_keys[side]);
        quote_string(out, workspace_document(report->workspace, side).name);
        fprintf(out, ", \"units\": %zu},\n",
                units_count(comparison_units(report->comparison, side)));
    }
    fputs("  \"profile\": ", out);
    quote_string(out, workspace_profile(report->workspace)->name);
    fprintf(out, ",\n  \"unit\": \"%s\",\n", unit_kind_name(report->kind));
}

static void write_summary(const Report *report)
{
    FILE *out = report->out;
    const Alignment *alignment = comparison_alignment(report->comparison);
    const Tally tally = alignment_tally(alignment);
    const bool zero = comparison_verdict(report->comparison).distance == 0;
    fprintf(out, "  \"distance\": %s,\n", comparison_distance_text(report->comparison).text);
    fputs("  \"uncounted\": ", out);
    quote_string(out, zero ? workspace_difference(report->workspace) : NULL);
    fprintf(out,
            ",\n  \"counts\": {\"matched\": %zu, \"substituted\": %zu, \"deleted\": %zu, "
            "\"inserted\": %zu},\n",
            tally.matched, tally.substituted, tally.deleted, tally.inserted);
    fputs("  \"cigar\": \"", out);
    cigar_write(out, alignment);
    fputs("\",\n", out);
}

static void write_passage(const Report *report, const Change *change, Side side)
{
    const Text *text = comparison_text(report->comparison, side);
    fprintf(report->out,
            ", \"%s\": {\"start\": %zu, \"end\": %zu, \"line\": %zu, \"text\": ", side_keys[side],
            change->units[side].start, change->units[side].end,
            text_line_of(text, change->bytes[side].start) + 1);
    quote_bytes(report->out, report_bytes(report, side, change->bytes[side]));
    fputc('}', report->out);
}

static void write_change(const Report *report, size_t index)
{
    static const char *const kinds[] = {[CHANGE_DELETION] = "delete",
                                        [CHANGE_INSERTION] = "insert",
                                        [CHANGE_REPLACEMENT] = "replace"};
    const Change change = changes_get(report->changes, index);
    fprintf(report->out, "%s\n    {\"kind\": \"%s\", \"cost\": %s", index > 0 ? "," : "",
            kinds[change.kind], amount_text(change.cost).text);
    write_passage(report, &change, SIDE_OLD);
    write_passage(report, &change, SIDE_NEW);
    size_t twin = 0;
    if (changes_moved(report->changes, index, SIDE_OLD, &twin))
        fprintf(report->out, ", \"moved_to\": %zu", twin);
    if (changes_moved(report->changes, index, SIDE_NEW, &twin))
        fprintf(report->out, ", \"moved_from\": %zu", twin);
    fputc('}', report->out);
}

Status json_print(const Report *report)
{
    fputs("{\n", report->out);
    write_heading(report);
    if (comparison_verdict(report->comparison).proof == PROOF_ABOVE) {
        fprintf(report->out, "  \"distance\": null,\n  \"above\": %s\n}\n",
                amount_text(report->options->threshold).text);
        return STATUS_OK;
    }
    write_summary(report);
    if (unit_is_repeat(report->kind))
        return history_print_json(report);
    const size_t count = changes_count(report->changes);
    fputs("  \"changes\": [", report->out);
    for (size_t index = 0; index < count; index++)
        write_change(report, index);
    fputs(count > 0 ? "\n  ]\n}\n" : "]\n}\n", report->out);
    return STATUS_OK;
}
