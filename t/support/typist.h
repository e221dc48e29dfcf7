/* A seeded source of edits: typing, backspacing, jumps, blocks, undo and redo. */
#ifndef T_SUPPORT_TYPIST_H
#define T_SUPPORT_TYPIST_H

#include "core/align/pair.h"
#include "t/support/random.h"

enum { TYPIST_MEMORY = 8 };

/* Start it as `{.random = {seed}, .texts = ..., .length = ...}`; it then owns the texts. */
typedef struct {
    Random random;
    Pair texts;
    size_t length; /* neither text grows much past twice this */
    size_t block;  /* the longest block; 0 is a quarter of `length` */
    Side side;
    size_t cursor;
    Edit steps[TYPIST_MEMORY]; /* each with the texts on its far side, for undo and redo */
    size_t done;
    size_t remembered;
} Typist;

/* Changes the texts; the edit borrows them. */
Edit typist_edit(Typist *typist);

void typist_free(Typist *typist);

#endif
