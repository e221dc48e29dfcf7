/*
 * The tables that every engine fills, and from which the history is read.
 *
 *     a side's `grown`, by start and end       `prefixes`, by the lengths of OLD and NEW
 *
 *         . G G G     G: the paper's S or T        0 d d d     the paper's ED
 *         U . G G     U: the same stretch          d d d d
 *         U U . G        beside a relative         d d d d
 *         U U U .
 *
 * Stage 1 fills the former, over runs if `runs` merges them, and stage 2 the latter.
 */
#ifndef CORE_REPEAT_TABLES_H
#define CORE_REPEAT_TABLES_H

#include "core/repeat/model.h"

/* A map as letters in runs. Unless runs are merged, each unit is a run of its own. */
typedef struct {
    size_t length;
    size_t runs;
    Letter *heads;    /* for each run */
    uint32_t *starts; /* for each run, and the length after them */
    uint32_t *run_of; /* for each unit */
    Cell *copies;     /* for each prefix, the cost of growing it from its heads: the paper's DC */
} Track;

/* What a change of the map has left as it was, in runs. */
typedef struct {
    size_t whole;   /* at the start, with their lengths */
    size_t leading; /* heads at the start */
    size_t trailing;
    size_t old_runs; /* how many there were */
} Kept;

/* One map, and the costs of growing each stretch of its runs' heads. */
typedef struct {
    const Rules *rules;
    Track track;
    Kept kept;
    size_t unit_stride; /* more than it has room for units */
    size_t stride;      /* more than it has room for runs */
    size_t entry_size;
    void *grown; /* stride² vectors of entries: int16_t, int32_t or Cell */
    Cell *alone; /* stride² cells: from no ancestor, the paper's S and T of ε */
} Fold;

typedef struct {
    const Model *model;
    CpuLevel cpu;
    bool merges_runs;
    size_t grain; /* runs on the side of a leaf; 0 lets the engine choose */
    Fold folds[SIDES];
    Cell *prefixes;
    Watch *watch;
    uint64_t done; /* entries of all tables, for the watch */
    uint64_t total;
} Tables;

/* What differs between the engines. Their `work` lives as long as the tables' strides stay. */
typedef struct {
    size_t entry_size;
    Cell far; /* stands for infinity; two such still fit an entry */
    /* The size of the work. The tables have their strides, and no memory yet. */
    size_t (*bytes)(const Tables *tables);
    /* NULL without memory. */
    void *(*create)(const Tables *tables);
    /* Fills what the folds have not kept. */
    Status (*fill)(Tables *tables, void *work);
    void (*destroy)(void *work);
} Method;

extern const Method plain_method, online_method;

/* `matrix` and `runs`, in three sizes of entry: the smaller, the faster. */
extern const Method matrix_method_16, matrix_method_32, matrix_method_wide;

/* The memory that the strides call for. */
size_t tables_bytes(const Tables *tables);

/* Allocates that, for empty maps. After a failure too, tables_free follows. */
bool tables_allocate(Tables *tables);
void tables_free(Tables *tables);

/* Takes maps that fit, notes what is kept, and moves that to its new place. */
bool tables_load(Tables *tables, const Slice maps[SIDES]);

/* Sets the distances to and from the empty prefix, once stage 1 is done. */
void tables_fill_border(const Tables *tables);

/* Counts entries as filled, and returns whether to go on. */
bool tables_advance(Tables *tables, size_t entries);

/* Completes an entry of Cells that holds the least `grown` + `beside` over all its splits. */
void fold_settle(const Tables *tables, const Fold *fold, size_t start, size_t end);

/* The cheapest history in filled tables (trace.c). NULL without memory. */
MapHistory *tables_trace(const Tables *tables, const char *engine);

/* A vector: for each ancestor, the cost of growing the heads from `start` up to `end`. */
static inline void *fold_entries(const Fold *fold, size_t start, size_t end)
{
    return (char *)fold->grown +
           (start * fold->stride + end) * fold->rules->width * fold->entry_size;
}

/* That vector, where entries are Cells. */
static inline Cell *fold_grown(const Fold *fold, size_t start, size_t end)
{
    return (Cell *)fold->grown + (start * fold->stride + end) * fold->rules->width;
}

/* The same for an ancestor that stays: the heads grow from a copy of it, or from nothing. */
static inline Cell *fold_beside(const Fold *fold, size_t start, size_t end)
{
    return (Cell *)fold->grown + (end * fold->stride + start) * fold->rules->width;
}

static inline Cell *fold_alone(const Fold *fold, size_t start, size_t end)
{
    return fold->alone + start * fold->stride + end;
}

static inline Cell *tables_row(const Tables *tables, size_t old_length)
{
    return tables->prefixes + old_length * tables->folds[SIDE_NEW].unit_stride;
}

#endif
