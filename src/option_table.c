/* Each option: its names, its line of help, and how its value is read. */
#include "src/option_table.h"

#include <string.h>
#include <strings.h>

#include "core/base/array.h"
#include "core/cost/fields.h"

/* Limits that only catch slips of the finger. */
enum { JOBS_MOST = 1024, COUNT_MOST = 1000000000 };

static Status read_count(const char *value, size_t least, size_t most, size_t *count,
                         Problem *problem)
{
    if (field_number(field_of(value), count, NULL) != STATUS_OK || *count < least || *count > most)
        return problem_set(problem, STATUS_INVALID,
                           "expected a whole number from %zu to %zu, not '%s'", least, most, value);
    return STATUS_OK;
}

/* Which of the words, parted by ", ", the value is. */
static Status read_word(const char *value, const char *words, size_t *index, Problem *problem)
{
    Field rest = field_of(words);
    *index = 0;
    for (Field word; field_next(&rest, ",", &word); ++*index)
        if (field_is(word, value))
            return STATUS_OK;
    *index = 0;
    return problem_set(problem, STATUS_INVALID, "'%s' is not one of %s", value, words);
}

static Status read_amount(const char *value, int64_t *amount, Problem *problem)
{
    const Status status = field_amount(field_of(value), amount, problem);
    if (status == STATUS_OK && *amount < 0)
        return problem_set(problem, STATUS_INVALID, "'%s' is negative; give a cost of 0 or more",
                           value);
    return status;
}

static Status take_costs(OptionState *state, const char *value, Problem *problem)
{
    return overrides_parse_costs(&state->options->overrides, value, problem);
}

static Status take_gap(OptionState *state, const char *value, Problem *problem)
{
    Overrides *const overrides = &state->options->overrides;
    overrides->has_gap = true;
    const Status status = read_amount(value, &overrides->gap, problem);
    if (status == STATUS_OK && overrides->gap > WEIGHT_MAX)
        return problem_set(problem, STATUS_INVALID, "'%s' is too large", value);
    return status;
}

static Status take_threshold(OptionState *state, const char *value, Problem *problem)
{
    return read_amount(value, &state->options->threshold, problem);
}

static Status take_gamma(OptionState *state, const char *value, Problem *problem)
{
    enum { WHOLE = 1000 };
    int64_t amount = 0;
    if (read_amount(value, &amount, NULL) != STATUS_OK || amount > WHOLE)
        return problem_set(problem, STATUS_INVALID,
                           "expected a number from 0 to 1 with up to three decimals, not '%s'",
                           value);
    state->options->gamma = (double)amount / WHOLE;
    return STATUS_OK;
}

static Status take_memory(OptionState *state, const char *value, Problem *problem)
{
    static const char *const suffixes[][3] = {
        {"K", "KB", "KiB"}, {"M", "MB", "MiB"}, {"G", "GB", "GiB"}, {"", "", ""}};
    static const double sizes[] = {1 << 10, 1 << 20, 1 << 30, 1 << 20};
    const Field number = {value, strspn(value, "0123456789.,")};
    int64_t thousandths = 0;
    const bool is_number = field_amount(number, &thousandths, NULL) == STATUS_OK;
    for (size_t i = 0; is_number && i < COUNT_OF(suffixes); i++)
        for (size_t j = 0; j < COUNT_OF(suffixes[i]); j++) {
            const double bytes = (double)thousandths / 1000 * sizes[i];
            if (strcasecmp(value + number.length, suffixes[i][j]) == 0 && bytes >= 1 << 20 &&
                bytes < (double)(SIZE_MAX / 2)) {
                state->options->memory_budget = (size_t)bytes;
                return STATUS_OK;
            }
        }
    return problem_set(problem, STATUS_INVALID,
                       "expected a size of 1M or more, such as 4G, not '%s'", value);
}

static Status take_jobs(OptionState *state, const char *value, Problem *problem)
{
    return read_count(value, 1, JOBS_MOST, &state->options->jobs, problem);
}

static Status take_block_size(OptionState *state, const char *value, Problem *problem)
{
    return read_count(value, 1, COUNT_MOST, &state->options->block_size, problem);
}

static Status take_width(OptionState *state, const char *value, Problem *problem)
{
    return read_count(value, WIDTH_LEAST, WIDTH_MOST, &state->options->width, problem);
}

static Status take_context(OptionState *state, const char *value, Problem *problem)
{
    return read_count(value, 0, COUNT_MOST, &state->options->context, problem);
}

static Status take_oracle(OptionState *state, const char *value, Problem *problem)
{
    size_t index = 0;
    const Status status = read_word(value, "blocks, voronoi", &index, problem);
    state->options->oracle = (OracleChoice)index;
    return status;
}

static Status take_format(OptionState *state, const char *value, Problem *problem)
{
    size_t index = 0;
    const Status status = read_word(
        value, "side, words, unified, pair, cigar, json, script, phylip, svg", &index, problem);
    state->options->format = (Format)index;
    state->has_format = true;
    return status;
}

static Status take_unified(OptionState *state, const char *value, Problem *problem)
{
    (void)value;
    return take_format(state, "unified", problem);
}

static Status take_colour(OptionState *state, const char *value, Problem *problem)
{
    size_t index = 0;
    const Status status =
        read_word(value ? value : "always", "auto, always, never", &index, problem);
    state->colour = (ColourChoice)index;
    return status;
}

static Status take_scores(OptionState *state, const char *value, Problem *problem)
{
    size_t index = 0;
    const Status status = read_word(value, "K, J", &index, problem);
    state->options->argument = index == 0 ? "K" : "J";
    return status;
}

static Status take_read_only(OptionState *state, const char *value, Problem *problem)
{
    size_t index = 0;
    const Status status = read_word(value ? value : "both", "left, right, both", &index, problem);
    state->options->read_only[SIDE_OLD] |= index != SIDE_NEW;
    state->options->read_only[SIDE_NEW] |= index != SIDE_OLD;
    return status;
}

static Status take_label(OptionState *state, const char *value, Problem *problem)
{
    const char **const labels = state->options->labels;
    if (labels[SIDE_NEW])
        return problem_set(problem, STATUS_INVALID, "there are only two sides to label");
    labels[labels[SIDE_OLD] ? SIDE_NEW : SIDE_OLD] = value;
    return STATUS_OK;
}

#define CALLS(function) .take = (function)
#define TEXT(field) .text = offsetof(Options, field)
#define FLAG(field) .flag = offsetof(Options, field)

const OptionRow option_rows[] = {
    {.help = "What to compare"},
    {"strings", 's', NULL, "the operands are the texts themselves", FLAG(strings)},
    {"encoding", 0, "NAME", "for files whose encoding cannot be told", TEXT(encoding)},
    {"records", 0, "A,B", "the records of FASTA or map files to open", TEXT(records)},
    {"label", 'L', "NAME", "a name to show for OLD; given again, for NEW", CALLS(take_label)},

    {.help = "Costs"},
    {"profile", 'p', "NAME", "the weight profile (default: by content)", TEXT(profile)},
    {"config", 0, "FILE", "read more profiles", TEXT(config)},
    {"costs", 0, "INS,DEL,SUB", "override the profile's three default costs", CALLS(take_costs)},
    {"ignore-case", 'i', NULL, "compare case-folded", FLAG(overrides.ignore_case)},
    {"matrix", 0, "FILE", "an NCBI score matrix or an ARLEM cost file", TEXT(overrides.matrix)},
    {"gap", 0, "N", "a score matrix's linear gap penalty (default 4)", CALLS(take_gap)},
    {"units", 0, "FILE", "mutation costs from a FASTA of unit sequences", TEXT(overrides.units)},
    {"list-profiles", 0, NULL, "list the profiles", .command = COMMAND_LIST_PROFILES},

    {.help = "Editor"},
    {"read-only", 'R', "SIDE", "refuse edits: left, right or both (default)", CALLS(take_read_only),
     .optional = true},
    {"theme", 0, "NAME", "auto, dark, light, colour-blind, basic or mono", TEXT(theme)},

    {.help = "Batch commands"},
    {"distance", 'd', NULL, "print the distance, a line for each NEW", .command = COMMAND_DISTANCE},
    {"score", 0, NULL, "print a matrix's score in place of the cost", .command = COMMAND_SCORE},
    {"format", 'f', "FORMAT",
     "print the alignment: side, words, unified, pair,\ncigar, json or script", CALLS(take_format)},
    {"unified", 'u', NULL, "the same as --format=unified", CALLS(take_unified)},
    {"replay", 0, "FILE", "make each edit of FILE and print the distance", TEXT(argument),
     .command = COMMAND_REPLAY},
    {"all-pairs", 0, "FILE", "the distance of each two records; as a matrix\nwith --format=phylip",
     TEXT(argument), .command = COMMAND_ALL_PAIRS},
    {"table", 0, NULL, "the table of prefix distances; as a picture\nwith --format=svg",
     .command = COMMAND_TABLE},
    {"count", 0, NULL, "the number of optimal alignments", .command = COMMAND_COUNT},
    {"find", 0, "PATTERN",
     "the part of FILE nearest to PATTERN; with -k,\nevery hit within that cost", TEXT(argument),
     .command = COMMAND_FIND},
    {"ranges", 0, "FILE",
     "for each line `i j a b` of FILE, the distance\nof OLD[i..j) to NEW[a..b)", TEXT(argument),
     .command = COMMAND_RANGES},
    {"all-scores", 0, "K|J", "a matrix of semi-local LCS scores", CALLS(take_scores),
     .command = COMMAND_ALL_SCORES},
    {"overlap", 0, NULL, "the best overlap of NEW's end with OLD's start",
     .command = COMMAND_OVERLAP},

    {.help = "Output"},
    {"color", 0, "WHEN", "auto (default), always or never", CALLS(take_colour), .optional = true},
    {"width", 'W', "N", "columns of output (default: the terminal's)", CALLS(take_width)},
    {"context", 'U', "N", "unchanged lines to show around a change", CALLS(take_context)},

    {.help = "Engines"},
    {"engine", 0, "NAME",
     "auto (default), corridor, monge, seaweed, grid or\nplain; for maps also matrix, online or "
     "runs",
     TEXT(engine)},
    {"threshold", 'k', "COST", "report a distance above COST as >COST", CALLS(take_threshold)},
    {"gamma", 0, "G", "monge's trade-off between set-up and query time,\n0 to 1 (default 1)",
     CALLS(take_gamma)},
    {"oracle", 0, "NAME", "for --ranges: blocks (default) or voronoi", CALLS(take_oracle)},
    {"block-size", 0, "N", "the block oracle's trade of time for space", CALLS(take_block_size)},
    {"memory", 0, "SIZE", "the budget for a proof, as 512M (default 2G)", CALLS(take_memory)},
    {"jobs", 'j', "N", "threads for --all-pairs (default: all cores)", CALLS(take_jobs)},

    {.help = "Other"},
    {"help", 'h', NULL, "print this help", .command = COMMAND_HELP},
    {"version", 'V', NULL, "print the version", .command = COMMAND_VERSION},
};

const size_t option_row_count = COUNT_OF(option_rows);

_Static_assert(COUNT_OF(option_rows) < OPTION_ROWS_MAX, "the parser's arrays hold every row");
