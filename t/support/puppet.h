/*
 * The whole editor on a terminal that exists only in memory, so that a test can press thousands of
 * keys and knows when each frame is done. A test that links this file gets no ui/terminal.c.
 */
#ifndef T_SUPPORT_PUPPET_H
#define T_SUPPORT_PUPPET_H

#include "ui/editor.h"

/* Reads a frame, whose rows are lines of UTF-8. Returns the next burst of keys, or NULL to end. */
typedef const char *Player(void *context, const char *screen);

/* An editor's workspace without a journal; free it with workspace_close. */
Workspace *puppet_open(const char *old_operand, const char *new_operand, bool strings,
                       const char *profile);

/* Whether the editor started. It allocates nothing of its own. */
bool puppet_play(Workspace *workspace, Player *player, void *context);

/* Waits for a proof that is pending, after which the player should ask for a frame with "". */
bool puppet_awaits_proof(Comparison *comparison);

/* For the next frame; at most 200 by 50, and 80 by 24 at first. */
void puppet_resize(int width, int height);

#endif
