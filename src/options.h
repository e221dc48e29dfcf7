/* The command line, parsed and checked. Its strings are those of `argv`. */
#ifndef SRC_OPTIONS_H
#define SRC_OPTIONS_H

#include "core/base/side.h"
#include "core/cost/profile.h"

/* What to do. Without a batch option: the editor on a terminal, otherwise COMMAND_FORMAT. */
typedef enum {
    COMMAND_EDIT,
    COMMAND_FORMAT,
    COMMAND_DISTANCE,
    COMMAND_SCORE,
    COMMAND_REPLAY,
    COMMAND_ALL_PAIRS,
    COMMAND_TABLE,
    COMMAND_COUNT,
    COMMAND_FIND,
    COMMAND_RANGES,
    COMMAND_ALL_SCORES,
    COMMAND_OVERLAP,
    COMMAND_LIST_PROFILES,
    COMMAND_HELP,
    COMMAND_VERSION,
} Command;

/* FORMAT_PHYLIP comes with --all-pairs alone, FORMAT_SVG with --table, the rest with neither. */
typedef enum {
    FORMAT_SIDE, /* also where none is named */
    FORMAT_WORDS,
    FORMAT_UNIFIED,
    FORMAT_PAIR,
    FORMAT_CIGAR,
    FORMAT_JSON,
    FORMAT_SCRIPT,
    FORMAT_PHYLIP,
    FORMAT_SVG,
} Format;

typedef enum { ORACLE_BLOCKS, ORACLE_VORONOI } OracleChoice;

#define CONTEXT_DEFAULT SIZE_MAX

typedef struct {
    Command command;
    /* Of --replay, --all-pairs and --ranges: FILE. Of --find: PATTERN. Of --all-scores: K or J. */
    const char *argument;
    /* As many as the command takes: none for --all-pairs, FILE for --find, else OLD and NEW. */
    char *const *operands;
    size_t operand_count;
    bool strings;

    const char *profile; /* NULL: by content */
    const char *config;
    Overrides overrides;
    const char *encoding;
    const char *records; /* `A,B` as typed */

    const char *engine; /* NULL: `auto` */
    int64_t threshold;  /* thousandths; AMOUNT_INFINITE without -k */
    double gamma;
    size_t memory_budget; /* --memory, in bytes */
    size_t jobs;          /* --jobs: threads for --all-pairs; 0 is one for each core */
    OracleChoice oracle;
    size_t block_size; /* --block-size: the block oracle's space parameter; 0 lets it choose */

    Format format;
    bool colour;    /* for standard output: --color, NO_COLOR and the terminal, settled */
    size_t width;   /* columns of standard output: --width, the terminal's, $COLUMNS or a default */
    size_t context; /* -U: unchanged lines around a change, or CONTEXT_DEFAULT */
    const char *labels[SIDES]; /* -L: names to show in place of the operands; may be NULL */

    bool read_only[SIDES];
    const char *theme; /* NULL: the user's own choice */
} Options;

/* Fills all of `options`, and may reorder `argv`. */
Status options_parse(int argc, char **argv, Options *options, Problem *problem);

#endif
