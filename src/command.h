/*
 * What the batch commands share. A command is a function `int NAME_command(const Options *)` that
 * returns the exit status; main flushes standard output after it, and reports a failed write.
 *
 * To add one: give it a Command in options.h, a row in option_table.c and a row in main.c's table.
 */
#ifndef SRC_COMMAND_H
#define SRC_COMMAND_H

#include "core/cost/amount.h"
#include "core/workspace.h"
#include "src/options.h"
#include "src/progress.h"

/* Only --format tells same from different; all else that works gives EXIT_OK. */
enum { EXIT_OK = 0, EXIT_DIFFERENT = 1, EXIT_TROUBLE = 2 };

/* Prints `abreast: cause` on standard error and returns EXIT_TROUBLE. */
int command_fail(Status status, const Problem *problem);

/* EXIT_OK for STATUS_OK, otherwise command_fail: the last line of most commands. */
int command_finish(Status status, const Problem *problem);

/* Prints `abreast: ...` on standard error, with control characters masked. */
void command_notice(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* What the options say about opening, with the first two operands as OLD and NEW, not live. */
WorkspaceOptions command_workspace_options(const Options *options);

/* Prints what the workspace has to tell: a guessed encoding, an unknown unit. */
void command_print_notices(Workspace *workspace);

/* Opens such a workspace, and prints its notices. */
Status command_open_with(const WorkspaceOptions *settings, Workspace **workspace, Problem *problem);

/* The two in one. It does not wait for the alignment. */
Status command_open(const Options *options, Workspace **workspace, Problem *problem);

typedef Status Task(const Options *options, Workspace *workspace, Problem *problem);

/* A whole command: opens the operands, does the task, and returns the exit status. */
int command_run(const Options *options, Task *task);

/* In place of workspace_close, just before the program ends, for a workspace that is not live. */
void command_abandon(Workspace *workspace);

/*
 * Waits for the proof, with progress where standard error is a terminal. On success the verdict is
 * PROOF_EXACT or PROOF_ABOVE.
 */
Status command_prove(Workspace *workspace, Problem *problem);

/* When the proven distance is 0 and the bytes differ, says how on standard error. */
void command_note_difference(Workspace *workspace);

/* The proven distance, or `>COST` above the threshold, as one line of standard output. */
void command_print_distance(const Workspace *workspace);

/* The engine's settings that the options ask for: threshold, budget and gamma. */
EngineSetup command_engine_setup(const Options *options, const Costs *costs);

#endif
