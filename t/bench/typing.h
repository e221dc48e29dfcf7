/* The traces of the keystroke benchmark, run in this process and through the program's --replay. */
#ifndef T_BENCH_TYPING_H
#define T_BENCH_TYPING_H

#include "t/bench/report.h"
#include "t/bench/revisions.h"

/* Times, each until distance and alignment were current, and the distance at the end. */
typedef struct {
    Samples times;
    Cost last;
} Typing;

/* Bursts of 16 letters and 4 backspaces at random places in both panes, on a proven comparison. */
Typing typing_bursts(Comparison *comparison);

/* Deletions and pastes of 10 KB. `shown` gets the times until a valid alignment was there. */
Typing typing_blocks(Comparison *comparison, Samples *shown);

typedef struct {
    int64_t time;
    size_t peak_bytes;
    Cost last;
} Replayed;

/* The same bursts through `abreast --replay`; the time is that of a keystroke, on average. */
Replayed typing_replay(const Revision *revision, const Comparison *unedited, const char *profile);

/* The best time of several runs of `abreast --format=cigar`, from start to exit. */
int64_t time_first_alignment(const Revision *revision, const char *profile);

#endif
