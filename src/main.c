/* abreast: parses the command line and runs one command. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "src/about.h"
#include "src/command.h"
#include "src/distance.h"
#include "src/edit.h"
#include "src/format/format.h"
#include "src/heap.h"
#include "src/map/all_pairs.h"
#include "src/query/query.h"
#include "src/replay.h"
#include "src/table/table.h"

static int (*const commands[])(const Options *options) = {
    [COMMAND_EDIT] = edit_command,
    [COMMAND_FORMAT] = format_command,
    [COMMAND_DISTANCE] = distance_command,
    [COMMAND_SCORE] = distance_command,
    [COMMAND_REPLAY] = replay_command,
    [COMMAND_ALL_PAIRS] = all_pairs_command,
    [COMMAND_TABLE] = table_command,
    [COMMAND_COUNT] = count_command,
    [COMMAND_LIST_PROFILES] = list_profiles_command,
    [COMMAND_FIND] = find_command,
    [COMMAND_RANGES] = ranges_command,
    [COMMAND_ALL_SCORES] = all_scores_command,
    [COMMAND_OVERLAP] = overlap_command,
    [COMMAND_HELP] = help_command,
    [COMMAND_VERSION] = version_command,
};

/* Output that did not arrive, as on a full disk, is trouble too. */
static int finish_output(int exit_status)
{
    errno = 0;
    if ((fflush(stdout) == 0 && !ferror(stdout)) || exit_status == EXIT_TROUBLE)
        return exit_status;
    command_notice("standard output: %s", errno ? strerror(errno) : "a write failed");
    return EXIT_TROUBLE;
}

int main(int argc, char **argv)
{
    heap_prepare();
    Options options;
    Problem problem = {0};
    const Status status = options_parse(argc, argv, &options, &problem);
    if (status != STATUS_OK)
        return command_fail(status, &problem);
    return finish_output(commands[options.command](&options));
}
