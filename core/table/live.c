/* Three kinds of job, each run at once if it is small and otherwise on one of two threads. */
#include "core/table/live.h"

#include <stdlib.h>

#include "core/base/array.h"
#include "core/base/clock.h"

enum {
    QUICK_CELLS = 600 * 600,        /* are filled and studied in a few milliseconds */
    QUICK_COUNTED = 10000,          /* cells of a lattice, which are counted in less than one */
    MARGIN = 128,                   /* cells around those on show, so that scrolling seldom waits */
    COUNT_DELAY = 10 * MILLISECOND, /* lets the key's frame be drawn first, on a shared core too */
    MAP_WAIT = 8 * MILLISECOND,     /* spares maps of the usual length a frame without values */
};

typedef enum { JOB_VALUES, JOB_STUDY, JOB_COUNT } JobKind;

typedef struct {
    JobKind kind;
    Table *table;
    Box box;
    Window window;
    Study *study; /* the answer of JOB_STUDY, and the question of JOB_COUNT */
    char *count;
    Outcome outcome;
} Job;

static void run_job(Job *job, Watch *watch)
{
    Problem *const problem = &job->outcome.problem;
    Status status;
    if (job->kind == JOB_VALUES)
        status = window_fill(&job->window, job->table, job->box, PATIENCE_BRIEF, watch, problem);
    else if (job->kind == JOB_STUDY)
        status = study_create(job->table, watch, &job->study, problem);
    else if (!study_has_lattice(job->study))
        status = problem_set(problem, STATUS_LIMIT, "%s", job->study->trouble.text);
    else
        status = lattice_count(&job->study->lattice, PATIENCE_BRIEF, watch, &job->count, problem);
    job->outcome.status = status;
    job->outcome.state = status == STATUS_OK ? QUERY_READY : QUERY_FAILED;
}

static void run_behind(void *context, void *task, Watch *watch)
{
    (void)context;
    if (((const Job *)task)->kind == JOB_COUNT)
        nanosleep(&(struct timespec){.tv_nsec = COUNT_DELAY}, NULL);
    run_job(task, watch);
}

static void free_job(void *task)
{
    Job *const job = task;
    table_release(job->table);
    window_free(&job->window);
    study_release(job->study);
    free(job->count);
    free(job);
}

static Outcome *outcome_of(LiveTable *live, JobKind kind)
{
    return kind == JOB_VALUES  ? &live->valuing
           : kind == JOB_STUDY ? &live->studying
                               : &live->counting;
}

/* Takes over the answer of a job, which may be NULL. */
static void take_up(LiveTable *live, Job *job)
{
    if (!job)
        return;
    *outcome_of(live, job->kind) = job->outcome;
    if (job->kind == JOB_VALUES) {
        window_free(&live->window);
        live->window = job->window;
        job->window = (Window){0};
    } else if (job->kind == JOB_COUNT) {
        live->count = job->count;
        job->count = NULL;
    } else if (job->study) {
        live->study = study_share(job->study);
    } else {
        live->counting = job->outcome;
    }
    free_job(job);
}

static void start_job(LiveTable *live, JobKind kind, bool quick)
{
    static const BackgroundOps ops = {.run = run_behind, .free_task = free_job};
    Background **const thread = kind == JOB_VALUES ? &live->valuer : &live->student;
    if (!quick && !*thread)
        *thread = background_create(&ops, NULL, live->wake);
    Job *const job = quick || *thread ? malloc(sizeof *job) : NULL;
    *outcome_of(live, kind) =
        (Outcome){.state = job ? QUERY_PENDING : QUERY_FAILED, .status = STATUS_NO_MEMORY};
    if (!job)
        return;
    *job = (Job){.kind = kind,
                 .table = table_share(live->table),
                 .box = live->asked,
                 .study = kind == JOB_COUNT ? study_share(live->study) : NULL};
    if (quick) {
        run_job(job, NULL);
        take_up(live, job);
    } else {
        background_submit(*thread, job);
        take_up(live, background_take(*thread, live->table->maps ? MAP_WAIT : 0));
    }
}

/* Drops the table and every answer, also those on their way. */
static void forget(LiveTable *live)
{
    if (live->valuer)
        background_submit(live->valuer, NULL);
    if (live->student)
        background_submit(live->student, NULL);
    table_release(live->table);
    window_free(&live->window);
    study_release(live->study);
    free(live->count);
    *live = (LiveTable){.wake = live->wake,
                        .earlier = live->earlier,
                        .valuer = live->valuer,
                        .student = live->student};
}

static void forget_earlier(Earlier *earlier)
{
    table_release(earlier->table);
    window_free(&earlier->window);
    *earlier = (Earlier){0};
}

static void measure_edit(Earlier *earlier, const Table *table)
{
    for (Side side = SIDE_OLD; earlier->table && side <= SIDE_NEW; side++) {
        const Rope *const before = &earlier->table->texts.side[side];
        const Rope *const after = &table->texts.side[side];
        const size_t shorter = size_min(rope_length(before), rope_length(after));
        const size_t prefix = rope_common_prefix(before, 0, after, 0, shorter);
        earlier->suffix[side] = rope_common_suffix(before, rope_length(before), after,
                                                   rope_length(after), shorter - prefix);
    }
}

bool live_table_load(LiveTable *live, const Comparison *comparison)
{
    if (live->window.values) {
        forget_earlier(&live->earlier);
        live->earlier = (Earlier){.table = table_share(live->table), .window = live->window};
        live->window = (Window){0};
    }
    forget(live);
    live->table = table_of(comparison);
    if (live->table)
        measure_edit(&live->earlier, live->table);
    return live->table != NULL;
}

static Box with_margin(Box box, const Table *table)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++)
        box.side[side] = (Range){size_less(box.side[side].start, MARGIN),
                                 size_min(box.side[side].end + MARGIN, table->end.at[side] + 1)};
    return box;
}

/* The proven alignment is newer than the table's, and may bring refused values within reach. */
static void start_study(LiveTable *live, const Comparison *comparison, bool quick)
{
    Table *const table = table_of(comparison);
    if (table) {
        table_release(live->table);
        live->table = table;
    }
    if (live->valuing.state == QUERY_FAILED)
        live->asked = (Box){0};
    start_job(live, JOB_STUDY, quick);
}

void live_table_update(LiveTable *live, const Comparison *comparison, Box wanted)
{
    if (live->valuer)
        take_up(live, background_take(live->valuer, 0));
    if (live->student)
        take_up(live, background_take(live->student, 0));
    const bool maps = live->table->maps;
    const bool small = box_cells(table_box(live->table)) <= QUICK_CELLS;
    const bool proving = !small && comparison_verdict(comparison).proof == PROOF_PENDING;
    if (!maps && !proving && live->studying.state == QUERY_NONE)
        start_study(live, comparison, small);
    if (live->study && live->counting.state == QUERY_NONE)
        start_job(live, JOB_COUNT, live->study->lattice.cell_count <= QUICK_COUNTED);
    if (!window_covers(&(Window){.box = live->asked}, wanted)) {
        live->asked = small ? table_box(live->table) : with_margin(wanted, live->table);
        start_job(live, JOB_VALUES, small && !maps);
    }
}

bool live_table_changed(const LiveTable *live, Vertex cell)
{
    const Earlier *const earlier = &live->earlier;
    if (!earlier->table)
        return false;
    Vertex was = cell;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t length = earlier->table->end.at[side];
        const size_t following = live->table->end.at[side] - cell.at[side];
        if (following < earlier->suffix[side])
            was.at[side] = length - following;
        else if (cell.at[side] > length - earlier->suffix[side])
            return true;
    }
    return box_holds(earlier->window.box, was) &&
           window_at(&earlier->window, was) * earlier->table->costs->scale !=
               window_at(&live->window, cell) * live->table->costs->scale;
}

void live_table_clear(LiveTable *live)
{
    forget(live);
    forget_earlier(&live->earlier);
    background_destroy(live->valuer);
    background_destroy(live->student);
    live->valuer = live->student = NULL;
}
