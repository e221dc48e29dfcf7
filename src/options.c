/* Parses the command line by the option table, then checks that its parts go together. */
#include "src/options.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "core/align/engine.h"
#include "core/cost/amount.h"
#include "src/option_table.h"

enum {
    FIRST_ROW_CODE = 256, /* getopt_long reports a long option as this plus its row */
    WIDTH_DEFAULT = 130,  /* that of `diff --side-by-side` */
};

_Static_assert(offsetof(Options, command) == 0, "a row's offset of 0 names no text and no flag");

typedef struct {
    char letters[2 * OPTION_ROWS_MAX];
    struct option names[OPTION_ROWS_MAX];
} GetoptTables;

static void fill_tables(GetoptTables *tables)
{
    *tables = (GetoptTables){.letters = ":"};
    char *letter = tables->letters + 1;
    struct option *name = tables->names;
    for (size_t i = 0; i < option_row_count; i++) {
        const OptionRow *const row = &option_rows[i];
        const int argument = row->optional   ? optional_argument
                             : row->argument ? required_argument
                                             : no_argument;
        if (row->name)
            *name++ = (struct option){row->name, argument, NULL, FIRST_ROW_CODE + (int)i};
        if (row->letter)
            *letter++ = row->letter;
        if (row->letter && argument == required_argument)
            *letter++ = ':';
    }
}

static const OptionRow *row_of(int code)
{
    for (size_t i = 0; code != 0 && i < option_row_count; i++)
        if (code == option_rows[i].letter || code == FIRST_ROW_CODE + (int)i)
            return &option_rows[i];
    return NULL;
}

/* Words getopt_long's complaint about the argument `word`. */
static Status refuse_option(const char *word, Problem *problem)
{
    const OptionRow *const row = row_of(optopt);
    if (row && row->argument)
        return problem_set(problem, STATUS_INVALID, "--%s needs %s", row->name, row->argument);
    if (row)
        return problem_set(problem, STATUS_INVALID, "--%s takes no value", row->name);
    if (optopt != 0)
        return problem_set(problem, STATUS_INVALID, "unknown option '-%c'; see --help",
                           optopt > 0 && optopt <= '~' ? optopt : '?');
    return problem_set(problem, STATUS_INVALID, "unknown or ambiguous option '%s'; see --help",
                       word);
}

static bool prints_numbers(Command command)
{
    return command == COMMAND_DISTANCE || command == COMMAND_SCORE;
}

static Status choose_command(OptionState *state, const OptionRow *row, Problem *problem)
{
    Command *const chosen = &state->options->command;
    const bool informs = row->command == COMMAND_HELP || row->command == COMMAND_VERSION;
    if (prints_numbers(*chosen) && prints_numbers(row->command) && *chosen != row->command) {
        *chosen = COMMAND_SCORE;
        return STATUS_OK;
    }
    if (state->command_name && *chosen != row->command && !informs)
        return problem_set(problem, STATUS_INVALID, "--%s and --%s do not go together",
                           state->command_name, row->name);
    *chosen = row->command;
    state->command_name = row->name;
    return STATUS_OK;
}

static Status take_option(OptionState *state, const OptionRow *row, const char *value,
                          Problem *problem)
{
    char *const fields = (char *)state->options;
    if (row->text)
        memcpy(fields + row->text, &value, sizeof value);
    if (row->flag)
        *(bool *)(fields + row->flag) = true;
    if (row->take && row->take(state, value, problem) != STATUS_OK)
        return problem_set(problem, STATUS_INVALID, "--%s: %s", row->name, problem->text);
    return row->command == COMMAND_EDIT ? STATUS_OK : choose_command(state, row, problem);
}

static Status check_format(const OptionState *state, Problem *problem)
{
    const Options *const options = state->options;
    if (options->format == FORMAT_PHYLIP && options->command != COMMAND_ALL_PAIRS)
        return problem_set(problem, STATUS_INVALID, "--format=phylip needs --all-pairs");
    if (options->format == FORMAT_SVG && options->command != COMMAND_TABLE)
        return problem_set(problem, STATUS_INVALID, "--format=svg needs --table");
    const bool own_format = options->format == FORMAT_PHYLIP || options->format == FORMAT_SVG;
    if (state->has_format && state->command_name && !own_format)
        return problem_set(problem, STATUS_INVALID, "--%s and this --format do not go together",
                           state->command_name);
    return STATUS_OK;
}

/* How many operands a command takes, and how the help spells them. */
typedef struct {
    size_t least;
    size_t most;
    const char *names;
} Arity;

static Arity arity_of(const Options *options)
{
    const size_t least = options->records ? 1 : SIDES;
    switch (options->command) {
    case COMMAND_EDIT:
    case COMMAND_REPLAY:
        return (Arity){0, SIDES, "at most OLD and NEW"};
    case COMMAND_DISTANCE:
    case COMMAND_SCORE:
        return (Arity){least, SIZE_MAX, "OLD and NEW, or one file with --records"};
    case COMMAND_FIND:
        return (Arity){1, 1, "one FILE after the pattern"};
    case COMMAND_ALL_PAIRS:
    case COMMAND_LIST_PROFILES:
        return (Arity){0, 0, "no operand"};
    default:
        return (Arity){least, SIDES, "OLD and NEW, or one file with --records"};
    }
}

static Status check_operands(const Options *options, Problem *problem)
{
    const Arity arity = arity_of(options);
    if (options->operand_count < arity.least)
        return problem_set(problem, STATUS_INVALID, "missing operand: expected %s", arity.names);
    if (options->operand_count > arity.most)
        return problem_set(problem, STATUS_INVALID, "extra operand '%s': expected %s",
                           options->operands[arity.most], arity.names);
    return STATUS_OK;
}

static size_t is_standard_input(const char *path)
{
    return path && strcmp(path, "-") == 0 ? 1 : 0;
}

/* The second reader of standard input would find it empty, and give a wrong answer. */
static Status check_standard_input(const Options *options, Problem *problem)
{
    size_t readers = is_standard_input(options->config) +
                     is_standard_input(options->overrides.matrix) +
                     is_standard_input(options->overrides.units);
    if (options->command != COMMAND_FIND)
        readers += is_standard_input(options->argument);
    for (size_t i = 0; !options->strings && i < options->operand_count; i++)
        readers += is_standard_input(options->operands[i]);
    if (readers > 1)
        return problem_set(problem, STATUS_INVALID, "standard input can be read only once");
    return STATUS_OK;
}

static bool wants_colour(ColourChoice choice, bool terminal)
{
    if (choice != COLOUR_AUTO)
        return choice == COLOUR_ALWAYS;
    const char *const refusal = getenv("NO_COLOR");
    const char *const kind = getenv("TERM");
    return terminal && !(refusal && refusal[0]) && kind && strcmp(kind, "dumb") != 0;
}

static size_t output_width(bool terminal)
{
    struct winsize size;
    if (terminal && ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col >= WIDTH_LEAST)
        return size.ws_col;
    const char *const stated = getenv("COLUMNS");
    const long columns = stated ? strtol(stated, NULL, 10) : 0;
    return columns >= WIDTH_LEAST && columns <= WIDTH_MOST ? (size_t)columns : WIDTH_DEFAULT;
}

/* Fills in what depends on the terminal, and checks the whole. */
static Status settle(const OptionState *state, Problem *problem)
{
    Options *const options = state->options;
    const bool terminal = isatty(STDOUT_FILENO);
    if (options->command == COMMAND_EDIT && (state->has_format || !terminal))
        options->command = COMMAND_FORMAT;
    options->colour = wants_colour(state->colour, terminal);
    if (options->width == 0)
        options->width = output_width(terminal);
    Status status = check_format(state, problem);
    if (status == STATUS_OK)
        status = check_operands(options, problem);
    return status == STATUS_OK ? check_standard_input(options, problem) : status;
}

Status options_parse(int argc, char **argv, Options *options, Problem *problem)
{
    *options = (Options){.threshold = AMOUNT_INFINITE,
                         .gamma = 1,
                         .memory_budget = MEMORY_BUDGET_DEFAULT,
                         .context = CONTEXT_DEFAULT};
    OptionState state = {.options = options};
    GetoptTables tables;
    fill_tables(&tables);
    for (int code; (code = getopt_long(argc, argv, tables.letters, tables.names, NULL)) != -1;) {
        const OptionRow *const row = row_of(code);
        const Status status = row ? take_option(&state, row, optarg, problem)
                                  : refuse_option(argv[optind - 1], problem);
        if (status != STATUS_OK || options->command == COMMAND_HELP ||
            options->command == COMMAND_VERSION)
            return status;
    }
    options->operands = argv + optind;
    options->operand_count = (size_t)(argc - optind);
    return settle(&state, problem);
}
