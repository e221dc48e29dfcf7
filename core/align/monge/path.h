/* A path through the alignment graph as a list of runs: the paper's breakpoint representation. */
#ifndef CORE_ALIGN_MONGE_PATH_H
#define CORE_ALIGN_MONGE_PATH_H

#include "core/align/monge/fingerprint.h"
#include "core/align/script.h"

typedef struct {
    Vertex start;
    Script script;
} Path;

/* Writes a script from its end to its start. */
typedef struct {
    const Costs *costs;
    Fingerprints *prints; /* of the units themselves, not of their families */
    Vertex at;
    Script script;
} Tracer;

Vertex path_end(const Path *path);

/* Appends the part between two of its vertices, each between runs or inside a run of matches. */
void path_copy(const Path *path, Vertex from, Vertex to, Script *script);

/* Puts `middle`, which starts and ends at such vertices, in its place. False without memory. */
bool path_rewrite(Path *path, const Path *middle);

/* Each goes back: over one gap, over units known to match, or over any pairs. */
void tracer_gap(Tracer *tracer, Side side);
void tracer_matches(Tracer *tracer, size_t count);
void tracer_pairs(Tracer *tracer, size_t count);

/* The path that was traced, which takes over the script. */
Path tracer_finish(Tracer *tracer);

#endif
