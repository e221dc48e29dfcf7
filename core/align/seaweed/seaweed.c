/* The engine interface over blocks.h. Edits only move the partitions; solving makes the braids. */
#include "core/align/seaweed/seaweed.h"

#include "core/align/seaweed/blocks.h"

static Status seaweed_create(const EngineSetup *setup, const Pair *texts, void **engine,
                             Problem *problem)
{
    Blocks *blocks = NULL;
    const Status status = blocks_create(setup, texts, &blocks, problem);
    *engine = blocks;
    return status;
}

static Status seaweed_edit(void *engine, const Edit *edit, Problem *problem)
{
    (void)problem;
    return blocks_replace(engine, edit->side, edit_exchange(edit), &edit->texts);
}

static Status seaweed_solve(void *engine, Alignment *alignment, Answer *answer, Problem *problem)
{
    Status status = blocks_refresh(engine, problem);
    if (status != STATUS_OK)
        return status;
    *answer = (Answer){.distance = blocks_distance(engine)};
    /* An alignment that is still optimal stays, so that the screen does not flicker. */
    if (alignment_cost(alignment) == answer->distance)
        return STATUS_OK;
    Script script = {0};
    status = blocks_align(engine, &script);
    if (status == STATUS_OK)
        status = alignment_set(alignment, &script);
    script_free(&script);
    return status;
}

static void seaweed_destroy(void *engine)
{
    blocks_destroy(engine);
}

const EngineOps seaweed_engine = {
    .name = "seaweed",
    .admit = blocks_admit,
    .create = seaweed_create,
    .edit = seaweed_edit,
    .solve = seaweed_solve,
    .destroy = seaweed_destroy,
};
