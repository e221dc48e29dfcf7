/*
 * An alignment as people read it: a list of changes, each a whole phrase, between stretches of
 * matching units.
 *
 *     OLD   the  [quick brown]  fox  [     ]  jumps        A short match amid rewritten text joins
 *     NEW   the  [slow       ]  fox  [never]  jumps        the change around it, and a gap slides
 *                 change 0            change 1             to a word or line boundary.
 *
 * The costs of the changes add up to the alignment's. Positions are bytes unless named as units.
 */
#ifndef CORE_CHANGE_CHANGES_H
#define CORE_CHANGE_CHANGES_H

#include "core/comparison.h"

typedef struct Changes Changes;

typedef enum { CHANGE_DELETION, CHANGE_INSERTION, CHANGE_REPLACEMENT } ChangeKind;

typedef struct {
    size_t index;
    ChangeKind kind;
    Cost cost;
    Range units[SIDES];
    /* From its first unit to its last. On a side with no unit: the empty start of `extent`. */
    Range bytes[SIDES];
    /* With the spacing around it that differs: one in place of the other ends the change. */
    Range extent[SIDES];
} Change;

/* An empty list. NULL without memory. */
Changes *changes_create(void);
void changes_destroy(Changes *changes);

/*
 * Catches up with the comparison, after any edits, updates or reloads, with work only where it has
 * changed. The list keeps snapshots of its own, and so answers for that state until the next call.
 * Without memory it stays as it was.
 */
Status changes_update(Changes *changes, const Comparison *comparison);

size_t changes_count(const Changes *changes);

/* Change number `index`, which is below the count. */
Change changes_get(const Changes *changes, size_t index);

/* The matching text before change `index`, between extents; at the count, that after the last. */
void changes_between(const Changes *changes, size_t index, Range bytes[SIDES]);

/* The first change whose `bytes` end at or after `at`; the count if there is none. */
size_t changes_find(const Changes *changes, Side side, size_t at);

/* The change whose `extent` holds or touches `at`. Each of these three is false if none does. */
bool changes_at(const Changes *changes, Side side, size_t at, Change *change);

/* The first change whose `bytes` start after `at`, and the last whose `bytes` start before it. */
bool changes_next(const Changes *changes, Side side, size_t at, Change *change);
bool changes_previous(const Changes *changes, Side side, size_t at, Change *change);

/*
 * The place on the other side that is aligned with `at`. It never decreases as `at` grows. In a
 * replacement it goes unit by unit, in proportion; facing a gap it is the gap's place.
 */
size_t changes_counterpart(const Changes *changes, Side side, size_t at);

typedef enum {
    MARK_CHANGED,   /* in a change: the letters that differ, or all of a rewritten passage */
    MARK_KEPT,      /* in a change: letters that the other side has too; show them more softly */
    MARK_UNCOUNTED, /* between changes: bytes that differ at no cost; show them faintly */
} MarkKind;

typedef struct {
    Range bytes; /* never empty */
    MarkKind kind;
    ChangeKind change_kind; /* these two are not set for MARK_UNCOUNTED */
    bool moved; /* it has another end (changes_moved), against which its kind is judged */
} Mark;

/* Start it as `{0}`, use it again and again, and free `items` at the end. */
typedef struct {
    Mark *items;
    size_t count;
    size_t capacity;
} Marks;

/*
 * Makes `marks` those of a range, in order, cut to the range and never overlapping. The work is in
 * proportion to the range, so ask for what is on screen. It fills a cache, hence no `const`.
 */
Status changes_marks(Changes *changes, Side side, Range range, Marks *marks);

/* Both sides of the uncounted difference that holds or touches `at`, fit for copying. */
bool changes_uncounted_at(const Changes *changes, Side side, size_t at, Range bytes[SIDES]);

/* Whether this side of change `index` stands, much the same, on the other side of another one. */
bool changes_moved(const Changes *changes, size_t index, Side side, size_t *other_index);

#endif
