/* Bare numbers are streamed row by row, at any size. A table for a reader is held whole. */
#include "src/table/table.h"

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "core/base/array.h"
#include "src/command.h"
#include "src/table/handout.h"

enum { HANDOUT_CELLS_MOST = 512 * 512 }; /* a picture of so many takes 30 MB */

typedef Status Answerer(const Options *options, const Comparison *comparison, const Table *table,
                        Problem *problem);

static void print_row(const Costs *costs, const Distance *values, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        fputs(amount_of_distance(costs, values[i]).text, stdout);
        putchar(i + 1 < count ? '\t' : '\n');
    }
}

static void stream_rows(const Table *table, Slice across, Distance *const rows[2])
{
    rows[0][0] = 0;
    for (size_t i = 0; i < across.length; i++)
        rows[0][i + 1] = rows[0][i] + costs_insertion(table->costs, across.symbols[i]);
    print_row(table->costs, rows[0], across.length + 1);
    for (size_t row = 0; row < table->end.at[SIDE_OLD] && !ferror(stdout); row++) {
        const Advance advance = {.side = SIDE_OLD,
                                 .unit = pair_symbol(&table->texts, SIDE_OLD, row),
                                 .across = across,
                                 .before = rows[row % 2],
                                 .after = rows[(row + 1) % 2]};
        advance.after[0] = advance.before[0] + costs_deletion(table->costs, advance.unit);
        table_advance(table->costs, &advance);
        print_row(table->costs, advance.after, across.length + 1);
    }
}

static Status print_bare_text(const Table *table)
{
    const size_t length = table->end.at[SIDE_NEW];
    Symbol *const units = pair_extract(&table->texts, SIDE_NEW, (Range){0, length});
    Distance *const values = array_new(2 * (length + 1), sizeof *values);
    const bool fine = units && values;
    if (fine)
        stream_rows(table, (Slice){units, length},
                    (Distance *const[]){values, values + length + 1});
    free(units);
    free(values);
    return fine ? STATUS_OK : STATUS_NO_MEMORY;
}

static Status print_bare_maps(const Table *table, Problem *problem)
{
    const size_t width = table->end.at[SIDE_NEW] + 1;
    Window window;
    const Status status =
        window_fill(&window, table, table_box(table), PATIENCE_ENDLESS, NULL, problem);
    for (size_t row = 0; status == STATUS_OK && row <= table->end.at[SIDE_OLD]; row++)
        print_row(table->costs, window.values + row * width, width);
    window_free(&window);
    return status;
}

/* The study and the count are to be freed in any case. */
static Status count_paths(const Table *table, Study **study, char **count, Problem *problem)
{
    Watch watch = {0};
    Progress *const progress = progress_start("counting", &watch);
    Status status = study_create(table, &watch, study, problem);
    if (status == STATUS_OK)
        status = study_has_lattice(*study)
                     ? lattice_count(&(*study)->lattice, PATIENCE_ENDLESS, &watch, count, problem)
                     : problem_set(problem, STATUS_LIMIT, "too costly to count: %s",
                                   (*study)->trouble.text);
    progress_stop(progress);
    return status;
}

static Status print_handout(const Options *options, const Comparison *comparison,
                            const Table *table, Problem *problem)
{
    const MapHistory *const history = comparison_map_history(comparison);
    Window window;
    Route corners = {0};
    Study *study = NULL;
    char *count = NULL;
    Status status = window_fill(&window, table, table_box(table), PATIENCE_ENDLESS, NULL, problem);
    if (status == STATUS_OK && !table->maps)
        status = count_paths(table, &study, &count, problem);
    else if (status == STATUS_OK &&
             !(history ? route_of_history(&corners, history) : route_start(&corners)))
        status = STATUS_NO_MEMORY;
    const Lattice none = {0};
    const Handout handout = {table,
                             speller_of(comparison, true),
                             &window,
                             study ? &study->path : &corners,
                             study ? &study->lattice : &none,
                             count};
    /* All output is UTF-8, and the widths of captions must be measured as such. */
    setlocale(LC_CTYPE, "C.UTF-8");
    if (status == STATUS_OK && options->format == FORMAT_SVG)
        handout_print_svg(&handout);
    else if (status == STATUS_OK)
        handout_print_text(&handout, options);
    free(count);
    study_release(study);
    route_free(&corners);
    window_free(&window);
    return status;
}

static Status print_table(const Options *options, const Comparison *comparison, const Table *table,
                          Problem *problem)
{
    if (options->format != FORMAT_SVG && !isatty(STDOUT_FILENO))
        return table->maps ? print_bare_maps(table, problem) : print_bare_text(table);
    if (box_cells(table_box(table)) > HANDOUT_CELLS_MOST)
        return problem_set(problem, STATUS_LIMIT,
                           "a table of %zu by %zu is too large to draw (the limit is %d cells); "
                           "--table into a file or a pipe gives its numbers",
                           table->end.at[SIDE_OLD] + 1, table->end.at[SIDE_NEW] + 1,
                           HANDOUT_CELLS_MOST);
    return print_handout(options, comparison, table, problem);
}

static Status print_count(const Options *options, const Comparison *comparison, const Table *table,
                          Problem *problem)
{
    (void)options;
    (void)comparison;
    if (table->maps)
        return problem_set(problem, STATUS_INVALID,
                           "--count counts alignments, and maps have histories instead; with "
                           "-p wer or -p levenshtein their units are aligned");
    Study *study = NULL;
    char *count = NULL;
    const Status status = count_paths(table, &study, &count, problem);
    if (status == STATUS_OK)
        puts(count);
    free(count);
    study_release(study);
    return status;
}

/* No threshold hides a part of the table. */
static int run(const Options *options, Answerer *answer)
{
    Problem problem = {0};
    WorkspaceOptions settings = command_workspace_options(options);
    settings.threshold = AMOUNT_INFINITE;
    Workspace *workspace = NULL;
    Status status = command_open_with(&settings, &workspace, &problem);
    if (status == STATUS_OK)
        status = command_prove(workspace, &problem);
    if (status == STATUS_OK) {
        const Comparison *const comparison = workspace_comparison(workspace);
        Table *const table = table_of(comparison);
        status = table ? answer(options, comparison, table, &problem) : STATUS_NO_MEMORY;
        table_release(table);
    }
    workspace_close(workspace);
    return command_finish(status, &problem);
}

int table_command(const Options *options)
{
    return run(options, print_table);
}

int count_command(const Options *options)
{
    return run(options, print_count);
}
