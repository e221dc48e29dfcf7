/* Cutting, joining and tracing paths. */
#include "core/align/monge/path.h"

#include "core/base/array.h"

/* It grows along every path, and so orders the vertices of one. */
static size_t progress(Vertex vertex)
{
    return vertex.at[SIDE_OLD] + vertex.at[SIDE_NEW];
}

Vertex path_end(const Path *path)
{
    Vertex vertex = path->start;
    for (size_t i = 0; i < path->script.count; i++)
        vertex = vertex_after(vertex, path->script.runs[i]);
    return vertex;
}

void path_copy(const Path *path, Vertex from, Vertex to, Script *script)
{
    Vertex vertex = path->start;
    for (size_t i = 0; i < path->script.count; i++) {
        const Run run = path->script.runs[i];
        const size_t start = size_max(progress(vertex), progress(from));
        vertex = vertex_after(vertex, run);
        const size_t end = size_min(progress(vertex), progress(to));
        if (start < end)
            script_add(script, run.op, run.op == OP_MATCH ? (end - start) / 2 : run.length,
                       run.cost);
    }
}

bool path_rewrite(Path *path, const Path *middle)
{
    Script script = {0};
    path_copy(path, path->start, middle->start, &script);
    script_extend(&script, &middle->script);
    path_copy(path, path_end(middle), path_end(path), &script);
    script_free(&path->script);
    path->script = script;
    return !script.failed;
}

static Symbol pass_unit(Tracer *tracer, Side side)
{
    return pair_symbol(fingerprints_texts(tracer->prints), side, --tracer->at.at[side]);
}

void tracer_gap(Tracer *tracer, Side side)
{
    const Symbol symbol = pass_unit(tracer, side);
    script_add(&tracer->script, op_gap(side), 1, costs_gap(tracer->costs, side, symbol));
}

void tracer_matches(Tracer *tracer, size_t count)
{
    script_add(&tracer->script, OP_MATCH, count, 0);
    tracer->at.at[SIDE_OLD] -= count;
    tracer->at.at[SIDE_NEW] -= count;
}

void tracer_pairs(Tracer *tracer, size_t count)
{
    while (count > 0) {
        const Spot old_spot = {SIDE_OLD, tracer->at.at[SIDE_OLD]};
        const Spot new_spot = {SIDE_NEW, tracer->at.at[SIDE_NEW]};
        const size_t equal =
            fingerprints_agree(tracer->prints, old_spot, new_spot, HEADING_BACKWARD, count);
        tracer_matches(tracer, equal);
        if (equal == count)
            return;
        const Symbol from = pass_unit(tracer, SIDE_OLD);
        script_add_pair(&tracer->script, tracer->costs, from, pass_unit(tracer, SIDE_NEW));
        count -= equal + 1;
    }
}

Path tracer_finish(Tracer *tracer)
{
    const Path path = {tracer->at, tracer->script};
    script_reverse(&tracer->script);
    tracer->script = (Script){0};
    return path;
}
