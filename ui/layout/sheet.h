/* The two texts as the layout sees them: what faces what, where rows must start, what is folded. */
#ifndef UI_LAYOUT_SHEET_H
#define UI_LAYOUT_SHEET_H

#include "core/change/changes.h"
#include "ui/layout/wrap.h"

/* A byte offset on each side. */
typedef struct {
    size_t at[SIDES];
} Level;

/* Unchanged text, and the change after it. After the last change, that is empty at the ends. */
typedef struct {
    Level start;
    Range change[SIDES];
    bool first;
    bool last;
} Stretch;

typedef struct {
    Level start;
    Level end;
} Fold;

/* Make one for each use, with the rest `{0}`: it caches, and so does not outlive an edit. */
typedef struct {
    const Text *texts[SIDES];
    const Changes *changes;
    Measure measure;
    bool folding;
    size_t opened; /* a place in NEW that stays unfolded, as if there were a change */

    bool has_stretch;
    Stretch stretch;
    bool has_folds;
    size_t fold_count;
    Fold folds[2]; /* of that stretch: before and after `opened` */
} Sheet;

/* The bytes of the other side that face a glyph: its partner, or the other half of its change. */
typedef struct {
    Range range;
    bool changed;
} Facing;

Facing sheet_facing(Sheet *sheet, Side side, size_t at);

/* Whether the same bytes follow `level` on both sides, at one offset in an unchanged stretch. */
bool sheet_is_twin(Sheet *sheet, Level level, size_t length);

/* The place, with the start of what faces it. */
Level sheet_level(Sheet *sheet, Side side, size_t at);

/*
 * A seam is the start of both texts, or follows two line ends that face each other. Rows start
 * there on both sides, so a layout may begin there. This finds the last one that is not after
 * `level`, not inside a fold, and at most `reach` bytes before it, folds aside.
 */
bool sheet_seam(Sheet *sheet, Level level, size_t reach, Level *seam);

/* The fold that hides a place. */
bool sheet_fold(Sheet *sheet, Side side, size_t at, Fold *fold);

static inline bool level_reaches(Level level, Level goal)
{
    return level.at[SIDE_OLD] >= goal.at[SIDE_OLD] && level.at[SIDE_NEW] >= goal.at[SIDE_NEW];
}

static inline bool level_equal(Level a, Level b)
{
    return level_reaches(a, b) && level_reaches(b, a);
}

/* Whether `level` is not after `goal`, and at most `reach` bytes before it. */
static inline bool level_within(Level level, Level goal, size_t reach)
{
    return level_reaches(goal, level) && goal.at[SIDE_OLD] - level.at[SIDE_OLD] <= reach &&
           goal.at[SIDE_NEW] - level.at[SIDE_NEW] <= reach;
}

#endif
