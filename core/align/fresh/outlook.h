/* A lower bound on what is left to pay from a vertex, read off a cut that lies ahead. */
#ifndef CORE_ALIGN_FRESH_OUTLOOK_H
#define CORE_ALIGN_FRESH_OUTLOOK_H

#include "core/align/fresh/survey.h"

/* Start it as `{0}`. */
typedef struct {
    size_t row;
    size_t first; /* paths within the limit cross that row from this column */
    size_t last;  /* to this one */
    bool guided;
    Weight least_gap[SIDES];
    const Distance *exact; /* by column: what is left from there */
    const Distance *eased; /* the least of that, with the gaps to get there, over all columns */
    Distance *room;
    size_t capacity;
} Outlook;

/* Looks at the end of a course. */
void outlook_on_end(Outlook *outlook, const Gains *gains, const Course *course);

/* Looks at a kept front of a guide, in the coordinates of the pass against it. */
bool outlook_on_front(Outlook *outlook, Sweeper *sweeper, const Trail *guide, size_t cut);

void outlook_free(Outlook *outlook);

static inline Distance outlook_bound(const Outlook *outlook, size_t row, size_t column)
{
    const size_t ahead = column + (outlook->row - row);
    if (outlook->guided && row == outlook->row)
        return ahead < outlook->first || ahead > outlook->last
                   ? DISTANCE_FAR
                   : outlook->exact[ahead - outlook->first];
    if (ahead < outlook->first)
        return outlook->eased[0] +
               (Distance)(outlook->first - ahead) * outlook->least_gap[SIDE_OLD];
    if (ahead > outlook->last)
        return outlook->eased[outlook->last - outlook->first] +
               (Distance)(ahead - outlook->last) * outlook->least_gap[SIDE_NEW];
    return outlook->eased[ahead - outlook->first];
}

#endif
