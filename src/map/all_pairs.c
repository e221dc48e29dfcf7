/* A workspace reads the file and settles the profile; its records are then cut and surveyed. */
#include "src/map/all_pairs.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/record/record.h"
#include "src/command.h"
#include "src/format/ink.h"
#include "src/map/survey.h"

enum {
    RECORDS_MAX = 20000,    /* their distances take up to 3 GB */
    PHYLIP_NAME_BYTES = 10, /* the field of the strict format; a longer name is not cut */
};

static Status cut_record(Workspace *workspace, size_t index, Sample *sample, Problem *problem)
{
    const RecordFile *const file = workspace_records(workspace, SIDE_OLD);
    char *bytes;
    size_t length;
    const Status status =
        record_file_pane(file, index, workspace_spelling(workspace), &bytes, &length, problem);
    if (status != STATUS_OK)
        return status;
    Text text = text_empty();
    Units units = units_empty();
    if (text_append(&text, bytes, length) &&
        comparison_cut(workspace_comparison(workspace), &text, &units))
        *sample = (Sample){record_file_name(file, index), rope_share(&units.symbols),
                           units_extract(&units)};
    units_release(&units);
    text_release(&text);
    free(bytes);
    return sample->symbols ? STATUS_OK : STATUS_NO_MEMORY;
}

static bool is_symmetric(const Costs *costs)
{
    const size_t side = (size_t)costs->named + 1;
    bool same = true;
    for (size_t a = 0; a < side; a++) {
        same &= costs->insertion[a] == costs->deletion[a] &&
                costs->duplication[a] == costs->contraction[a];
        for (size_t b = 0; b < a; b++)
            same &= costs->substitution[a * side + b] == costs->substitution[b * side + a];
    }
    return same;
}

/* A record without a name goes by its number. With a `field`, the name is made one word. */
static void write_name(const Survey *survey, size_t index, int field)
{
    const char *name = survey->samples[index].name;
    Printer printer = {.out = stdout};
    int written = *name ? (int)strnlen(name, (size_t)field) : printf("%zu", index + 1);
    while (*name) {
        const size_t length = strcspn(name, field > 0 ? " " : "");
        printer_text(&printer, INK_PLAIN, (Bytes){name, length});
        name += length;
        if (*name) {
            putchar('_');
            name++;
        }
    }
    for (; written < field; written++)
        putchar(' ');
}

static void print_list(const Options *options, const Survey *survey, const Distance *distances)
{
    const EngineSetup *const setup = &survey->aligner.setup;
    for (size_t old = 0; old < survey->count; old++) {
        for (size_t new = old + 1; new < survey->count; new ++) {
            const Distance distance = distances[old * survey->count + new];
            write_name(survey, old, 0);
            putchar('\t');
            write_name(survey, new, 0);
            putchar('\t');
            if (distance > setup->threshold)
                printf(">%s\n", amount_text(options->threshold).text);
            else
                puts(amount_of_distance(setup->costs, distance).text);
        }
    }
}

static void print_phylip(const Survey *survey, const Distance *distances)
{
    printf("%5zu\n", survey->count);
    for (size_t row = 0; row < survey->count; row++) {
        write_name(survey, row, PHYLIP_NAME_BYTES);
        for (size_t column = 0; column < survey->count; column++) {
            const size_t place = survey->both_ways || row < column ? row * survey->count + column
                                                                   : column * survey->count + row;
            printf(" %s", amount_of_distance(survey->aligner.setup.costs, distances[place]).text);
        }
        putchar('\n');
    }
}

static Status survey_and_print(const Options *options, const Workspace *workspace,
                               const Sample *samples, Problem *problem)
{
    const Profile *const profile = workspace_profile(workspace);
    const bool matrix = options->format == FORMAT_PHYLIP;
    Watch watch = {0};
    Survey survey = {.aligner = {.setup = command_engine_setup(options, profile->costs),
                                 .engine = options->engine,
                                 .maps = unit_is_repeat(profile->unit)},
                     .samples = samples,
                     .count = workspace_record_count(workspace, SIDE_OLD),
                     .both_ways = matrix && !is_symmetric(profile->costs),
                     .threads = options->jobs,
                     .watch = &watch};
    survey.aligner.setup.unit_names = (const char *const *)profile->names;
    Distance *const distances = array_zeroed(survey.count * survey.count, sizeof *distances);
    if (!distances)
        return STATUS_NO_MEMORY;
    Progress *const progress = progress_start("comparing", &watch);
    const Status status = survey_run(&survey, distances, problem);
    progress_stop(progress);
    if (status == STATUS_OK && matrix)
        print_phylip(&survey, distances);
    else if (status == STATUS_OK)
        print_list(options, &survey, distances);
    free(distances);
    return status;
}

static Status compare_records(const Options *options, Workspace *workspace, Problem *problem)
{
    const size_t count = workspace_record_count(workspace, SIDE_OLD);
    const char *const name = workspace_document(workspace, SIDE_OLD).name;
    if (count == 0)
        return problem_set(problem, STATUS_INVALID,
                           "%s: is read as text, which has no records; for maps or sequences give "
                           "-p minisatellite, dna or protein",
                           name);
    if (count < 2 || count > RECORDS_MAX)
        return problem_set(problem, STATUS_INVALID,
                           "%s: has %zu record%s, and --all-pairs takes 2 to %d", name, count,
                           count == 1 ? "" : "s", RECORDS_MAX);
    Sample *const samples = array_zeroed(count, sizeof *samples);
    if (!samples)
        return STATUS_NO_MEMORY;
    Status status = STATUS_OK;
    for (size_t i = 0; i < count && status == STATUS_OK; i++)
        status = cut_record(workspace, i, &samples[i], problem);
    if (status == STATUS_OK) {
        command_print_notices(workspace);
        status = survey_and_print(options, workspace, samples, problem);
    }
    for (size_t i = 0; i < count && samples[i].name; i++) {
        rope_release(&samples[i].rope);
        free(samples[i].symbols);
    }
    free(samples);
    return status;
}

static Status check_options(const Options *options, Problem *problem)
{
    if (options->format == FORMAT_PHYLIP && options->threshold != AMOUNT_INFINITE)
        return problem_set(problem, STATUS_INVALID,
                           "a PHYLIP matrix needs every distance, so it takes no --threshold");
    if (options->records || options->strings)
        return problem_set(problem, STATUS_INVALID,
                           "--all-pairs reads every record of a file, so it takes no %s",
                           options->records ? "--records" : "--strings");
    return STATUS_OK;
}

int all_pairs_command(const Options *options)
{
    Problem problem = {0};
    Workspace *workspace = NULL;
    WorkspaceOptions settings = command_workspace_options(options);
    settings.operands[SIDE_OLD] = options->argument;
    settings.all_records = true;
    Status status = check_options(options, &problem);
    if (status == STATUS_OK)
        status = workspace_open(&settings, &workspace, &problem);
    if (status == STATUS_OK)
        status = compare_records(options, workspace, &problem);
    workspace_close(workspace);
    return command_finish(status, &problem);
}
