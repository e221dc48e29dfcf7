/* Three kinds of job, each run at once if it is small and otherwise on one of two threads. */
#include "core/table/live.h"

#include <stdlib.h>

#include "core/base/array.h"
#include "core/base/clock.h"

enum {
    QUICK_CELLS = 600 * 600, /* are filled and studied in a few milliseconds */
    QUICK_COUNTED = 10000,   /* cells of a lattice, which are counted in less than one */
    MARGIN = 128,            /* cells around those on show, so that scrolling seldom waits */
    QUICK_MARGIN = 8,        /* where it never waits, and a wider one would only slow each key */
    COUNT_DELAY = 20 * MILLISECOND, /* lets the key's frame be drawn first, on a shared core too */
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
        earlier->suffix[side] =
            rope_length(before) - rope_difference(before, &table->texts.side[side]).removed.end;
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

static bool is_small(const Table *table)
{
    return box_cells(table_box(table)) <= QUICK_CELLS;
}

/* As far as the table goes, and never empty. */
static Box with_margin(Box box, const Table *table, size_t margin)
{
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t last = table->end.at[side];
        box.side[side] = (Range){size_min(size_less(box.side[side].start, margin), last),
                                 size_min(box.side[side].end + margin, last + 1)};
    }
    return box;
}

/* Has a small earlier table follow the window, so that changes are known wherever that goes. */
static void revisit(Earlier *earlier, const Table *table, Box box)
{
    if (!earlier->table || earlier->table->maps || !is_small(earlier->table))
        return;
    for (Side side = SIDE_OLD; side <= SIDE_NEW; side++) {
        const size_t was = earlier->table->end.at[side];
        const size_t is = table->end.at[side];
        box.side[side] = (Range){size_less(box.side[side].start, size_less(is, was)),
                                 box.side[side].end + size_less(was, is)};
    }
    box = with_margin(box, earlier->table, 0);
    if (window_covers(&earlier->window, box))
        return;
    window_free(&earlier->window);
    window_fill(&earlier->window, earlier->table, box, PATIENCE_BRIEF, NULL, NULL);
}

/* The solver of maps finds all values at once, so a small table of theirs is kept whole. */
static void start_values(LiveTable *live, Box wanted)
{
    const Table *const table = live->table;
    const bool quick = is_small(table) && !table->maps;
    live->asked = is_small(table) && table->maps
                      ? table_box(table)
                      : with_margin(wanted, table, quick ? QUICK_MARGIN : MARGIN);
    revisit(&live->earlier, table, live->asked);
    start_job(live, JOB_VALUES, quick);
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
    const bool small = is_small(live->table);
    const bool proving = !small && comparison_verdict(comparison).proof == PROOF_PENDING;
    if (!maps && !proving && live->studying.state == QUERY_NONE)
        start_study(live, comparison, small);
    if (live->study && live->counting.state == QUERY_NONE)
        start_job(live, JOB_COUNT, live->study->lattice.cell_count <= QUICK_COUNTED);
    if (!box_covers(live->asked, wanted))
        start_values(live, wanted);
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
