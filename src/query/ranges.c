/* --ranges: all lines are checked first, so that a slip shows before an oracle is built. */
#include "src/query/query.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/base/array.h"
#include "core/cost/fields.h"
#include "core/query/oracle.h"
#include "core/query/voronoi/voronoi.h"
#include "src/command.h"
#include "src/query/range_line.h"

/* Blocks over fewer cells are built within a second. */
#define QUICK_BUILD_CELLS 2e9

/* Under any of the costs that blocks cover, the table takes at most about so much longer a cell. */
enum { TABLE_SLOWDOWN = 4 };

typedef struct {
    RangeLine *lines;
    size_t count;
    size_t capacity;
} Queries;

static Status add_query(Queries *queries, Line line, const Pair *texts, Problem *problem)
{
    RangeLine query;
    Status status = range_line_parse(line.text, line.length, &query, problem);
    if (status != STATUS_OK || query.blank)
        return status;
    status = oracle_check(texts, query.ranges[SIDE_OLD], query.ranges[SIDE_NEW], problem);
    if (status != STATUS_OK)
        return status;
    if (!array_reserve(queries->lines, queries->capacity, queries->count + 1))
        return STATUS_NO_MEMORY;
    queries->lines[queries->count++] = query;
    return STATUS_OK;
}

static Status read_queries(const char *path, const Pair *texts, Queries *queries, Problem *problem)
{
    Loaded loaded = {0};
    Status status = load_file(path, NULL, &loaded, problem);
    for (Line line = {0}; status == STATUS_OK && line_next(loaded.text, loaded.length, &line);)
        status =
            problem_locate(problem, add_query(queries, line, texts, problem), path, line.number);
    loaded_free(&loaded);
    return status;
}

/* Whether the texts are long, and the ranges so short that the table is done before blocks are. */
static bool table_is_quicker(const Queries *queries, const Pair *texts)
{
    const double whole =
        (double)pair_length(texts, SIDE_OLD) * (double)pair_length(texts, SIDE_NEW);
    double asked = 0;
    for (size_t at = 0; at < queries->count; at++) {
        const Range *const ranges = queries->lines[at].ranges;
        asked += (double)range_length(ranges[SIDE_OLD]) * (double)range_length(ranges[SIDE_NEW]);
    }
    return whole > QUICK_BUILD_CELLS && asked * TABLE_SLOWDOWN < whole;
}

static const OracleOps *choose_oracle(const Options *options, const Comparison *comparison,
                                      const Queries *queries)
{
    if (unit_is_repeat(alphabet_kind(comparison_alphabet(comparison))))
        return options->oracle == ORACLE_BLOCKS ? &map_oracle : NULL;
    if (options->oracle == ORACLE_VORONOI)
        return &voronoi_oracle;
    if (!options->block_size && table_is_quicker(queries, comparison_symbols(comparison)))
        return &table_oracle;
    return &block_oracle;
}

static void print_distance(const Options *options, const EngineSetup *setup, Distance distance)
{
    if (distance > setup->threshold)
        printf(">%s\n", amount_text(options->threshold).text);
    else
        puts(amount_of_distance(setup->costs, distance).text);
}

static Status answer(const Options *options, const Comparison *comparison, const Queries *queries,
                     Problem *problem)
{
    const OracleOps *const ops = choose_oracle(options, comparison, queries);
    if (!ops)
        return problem_set(problem, STATUS_UNSUPPORTED,
                           "the voronoi oracle does not cover the duplications of repeat maps");
    Watch watch = {0};
    EngineSetup setup = command_engine_setup(options, comparison_costs(comparison));
    setup.grain = options->block_size;
    setup.watch = &watch;
    Oracle *oracle = NULL;
    Progress *const progress = progress_start("preparing", &watch);
    Status status = oracle_create(ops, &setup, comparison_symbols(comparison), &oracle, problem);
    progress_stop(progress);
    for (size_t at = 0; status == STATUS_OK && at < queries->count && !ferror(stdout); at++) {
        const Range *const ranges = queries->lines[at].ranges;
        Distance distance;
        status = oracle_distance(oracle, ranges[SIDE_OLD], ranges[SIDE_NEW], &distance, problem);
        if (status == STATUS_OK)
            print_distance(options, &setup, distance);
    }
    oracle_destroy(oracle);
    return status;
}

static Status read_and_answer(const Options *options, Workspace *workspace, Problem *problem)
{
    const Comparison *const comparison = workspace_comparison(workspace);
    Queries queries = {0};
    Status status =
        read_queries(options->argument, comparison_symbols(comparison), &queries, problem);
    if (status == STATUS_OK)
        status = answer(options, comparison, &queries, problem);
    free(queries.lines);
    return status;
}

int ranges_command(const Options *options)
{
    return command_run(options, read_and_answer);
}
