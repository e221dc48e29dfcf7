/* Comparisons of texts that are spelled out, and random text that is hard to cut into units. */
#ifndef T_SUPPORT_SCENE_H
#define T_SUPPORT_SCENE_H

#include "core/comparison.h"
#include "t/support/random.h"

/* A text of raw UTF-8. */
Text scene_text(const char *raw);

/* A proven comparison under these three costs, in whole numbers. */
Comparison *scene_open(UnitKind kind, const Weight costs[3], const char *old_raw,
                       const char *new_raw);

extern const Weight scene_levenshtein[3];
extern const Weight scene_lcs[3];

/* Whether a side holds just this raw UTF-8; notes what it holds if not. */
bool scene_holds(const Comparison *comparison, Side side, const char *raw);

/* The most bytes that one fragment of scene_babble takes. */
enum { SCENE_FRAGMENT_MOST = 8 };

/* Writes words, spaces, marks, emoji, line ends and strays in buffer form; returns the length. */
size_t scene_babble(Random *random, size_t fragments, char *out);

/* A range of up to `most` code points somewhere in the text. */
Range scene_range(Random *random, const Text *text, size_t most);

/* Types, erases, replaces, pastes, undoes or redoes, and keeps the texts below about `length`. */
void scene_edit(Comparison *comparison, Random *random, size_t length, Clip *clipboard);

#endif
