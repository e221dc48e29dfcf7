/* The one table of options, which drives both the parser and --help. */
#ifndef SRC_OPTION_TABLE_H
#define SRC_OPTION_TABLE_H

#include "src/options.h"

/* Two panes need this many columns; more than the most is a slip of the finger. */
enum { WIDTH_LEAST = 20, WIDTH_MOST = 10000 };

typedef enum { COLOUR_AUTO, COLOUR_ALWAYS, COLOUR_NEVER } ColourChoice;

/* The options so far, and what only the parser needs to know. */
typedef struct {
    Options *options;
    const char *command_name; /* of the option that chose the command, or NULL */
    bool has_format;
    ColourChoice colour;
} OptionState;

typedef struct {
    const char *name; /* NULL for a heading of the help */
    char letter;      /* 0 if there is none */
    const char *argument;
    const char *help;
    /* At most one of the next three. `take` words the cause of a failure, without the option. */
    Status (*take)(OptionState *state, const char *value, Problem *problem);
    size_t text;     /* where in Options the value goes as it is */
    size_t flag;     /* where in Options a flag is set */
    Command command; /* COMMAND_EDIT unless the option chooses one */
    bool optional;   /* the argument may be left out, and only follows `=` */
} OptionRow;

enum { OPTION_ROWS_MAX = 64 };

extern const OptionRow option_rows[];
extern const size_t option_row_count;

#endif
