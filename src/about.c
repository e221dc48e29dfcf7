/* --help, --version and --list-profiles. */
#include "src/about.h"

#include <stdio.h>
#include <string.h>

#include "core/base/array.h"
#include "src/command.h"
#include "src/option_table.h"

/* Where an option's help starts, so that the lines fit 80 columns. */
enum { HELP_COLUMN = 28 };

static const char usage[] =
    "Usage: abreast [OPTION]... [OLD [NEW]]\n"
    "Edit two texts side by side, with their optimal alignment shown after each key.\n"
    "One file is set against a copy of itself; - is standard input. In the editor,\n"
    "F1 lists the keys and Ctrl-Q quits. Off a terminal it prints --format=side.\n";

static const char closing[] =
    "\nExit status: --format gives 0 for the same and 1 for different texts, and all\n"
    "else 0; trouble is always 2. See abreast(1) and abreast-profiles(5).\n";

static void print_option(const OptionRow *row)
{
    int column = row->letter ? printf("  -%c, --%s", row->letter, row->name)
                             : printf("      --%s", row->name);
    if (row->argument)
        column += printf(row->optional ? "[=%s]" : " %s", row->argument);
    for (const char *line = row->help; *line; column = 0) {
        const size_t length = strcspn(line, "\n");
        printf("%*s%.*s\n", HELP_COLUMN - column, "", (int)length, line);
        line += line[length] ? length + 1 : length;
    }
}

int help_command(const Options *options)
{
    (void)options;
    fputs(usage, stdout);
    for (size_t i = 0; i < option_row_count; i++) {
        if (option_rows[i].name)
            print_option(&option_rows[i]);
        else
            printf("\n%s:\n", option_rows[i].help);
    }
    fputs(closing, stdout);
    return EXIT_OK;
}

int version_command(const Options *options)
{
    (void)options;
    puts(PACKAGE_STRING);
    return EXIT_OK;
}

static void print_profiles(const ProfileSet *set)
{
    const size_t count = profile_set_count(set);
    size_t longest = 0;
    for (size_t i = 0; i < count; i++)
        longest = size_max(longest, strlen(profile_set_summary(set, i).name));
    for (size_t i = 0; i < count; i++) {
        const ProfileSummary summary = profile_set_summary(set, i);
        const char *const unit = unit_kind_name(summary.unit);
        if (summary.description[0])
            printf("%-*s  %-7s  %s\n", (int)longest, summary.name, unit, summary.description);
        else
            printf("%-*s  %s\n", (int)longest, summary.name, unit);
    }
}

int list_profiles_command(const Options *options)
{
    Problem problem = {0};
    ProfileSet *set = NULL;
    const Status status = profile_set_load(options->config, &set, &problem);
    if (status == STATUS_OK)
        print_profiles(set);
    profile_set_free(set);
    return command_finish(status, &problem);
}
