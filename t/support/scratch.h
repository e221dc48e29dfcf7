/* For tests of files: a scratch folder that is also their home, and shorthand for a workspace. */
#ifndef T_SUPPORT_SCRATCH_H
#define T_SUPPORT_SCRATCH_H

#include "core/workspace.h"

/* A string literal as Bytes, with the NULs inside it. */
#define LITERAL(text) ((Bytes){(text), sizeof(text) - 1})

/* Moves into a new folder, which is removed at exit. Journals go to its `state/abreast`. */
void scratch_enter(void);

/* Removes a file, or a folder with all that it holds, if there is one. */
void scratch_remove(const char *path);

void put_bytes(const char *path, Bytes bytes);
void put_file(const char *path, const char *text);
bool file_has_bytes(const char *path, Bytes bytes);
bool file_has(const char *path, const char *text);

/* How many paths match a shell pattern. */
size_t count_matches(const char *pattern);

/* The one path that matches, until the next call. */
const char *only_match(const char *pattern);

#define JOURNALS "state/abreast/*.journal"

/* The options with which the editor opens two operands, which may be NULL. */
WorkspaceOptions editing_options(const char *old_path, const char *new_path);

/* Each of these bails out where it fails. */
Workspace *must_open(const WorkspaceOptions *options);
Workspace *must_edit(const char *old_path, const char *new_path);
void must_type(Workspace *workspace, Side side, size_t at, const char *text);

/* A save that does not fail: its question. */
SaveQuestion must_save(Workspace *workspace, Side side, SaveRequest request);

bool pane_has(const Workspace *workspace, Side side, const char *text);

/* The proven distance, in whole units of cost. */
int64_t proven_distance(Workspace *workspace);

/* Takes all notices, and returns whether one of them holds `part`. */
bool has_notice(Workspace *workspace, const char *part);

#endif
