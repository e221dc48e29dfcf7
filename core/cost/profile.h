/*
 * Weight profiles: what a unit is, and what each edit of it costs.
 *
 *     built-ins ─┐
 *     user's file ├─► ProfileSet ── name, Overrides ──► Profile: unit, case, names, Costs
 *     --config ──┘
 *
 * A Profile owns all that it holds and never changes, so it outlives its set. To reload, make a new
 * set and resolve again: after a failure the old profile is still whole.
 */
#ifndef CORE_COST_PROFILE_H
#define CORE_COST_PROFILE_H

#include "core/base/status.h"
#include "core/cost/costs.h"
#include "core/text/alphabet.h"

typedef struct ProfileSet ProfileSet;

/* What the command line changes in a profile. `{0}` changes nothing. Amounts are thousandths. */
typedef struct {
    bool has_costs; /* --costs: the defaults; rules for named units stay */
    Weight insertion;
    Weight deletion;
    Weight substitution; /* may be WEIGHT_NEVER */
    bool ignore_case;    /* -i */
    const char *matrix;  /* --matrix: an NCBI matrix makes the unit `residue`, ARLEM's `repeat` */
    bool has_gap;        /* --gap: the linear gap penalty of a score matrix */
    int64_t gap;
    const char *units; /* --units: a FASTA of unit sequences; makes the unit `repeat` */
} Overrides;

typedef struct {
    char *name;
    char *description; /* may be empty; has no control characters */
    UnitKind unit;
    bool ignore_case; /* always set for `residue` */
    /*
     * The keys (NFC, folded under `ignore_case`) of the symbols below `costs->named`, in order.
     * They are distinct and not empty, and each ends with a NUL. A line end is "\n".
     */
    char **names;
    Costs *costs;
    /*
     * NULL, unless the costs come from a score matrix. Then, at each costs_index, s(a,a)/2 in
     * thousandths: an alignment's score is their sum over both texts, less its cost.
     */
    int64_t *half_scores;
} Profile;

/* What a list of profiles shows. The set owns the strings. */
typedef struct {
    const char *name;
    const char *description;
    UnitKind unit;
    const char *file; /* NULL for a built-in profile */
} ProfileSummary;

/*
 * The built-in profiles, then those of the user's file if it exists, then those of `config`, which
 * may be NULL. A later profile replaces an earlier one of its name. Every line is checked.
 */
Status profile_set_load(const char *config, ProfileSet **set, Problem *problem);

/* The built-in profiles alone. NULL without memory. */
ProfileSet *profile_set_create(void);

/* Adds the profiles of text in buffer form. After a failure the set can only be freed. */
Status profile_set_parse(ProfileSet *set, const char *file, const char *text, size_t length,
                         Problem *problem);

/* NULL is allowed. */
void profile_set_free(ProfileSet *set);

/* A line for the user if a file's encoding had to be guessed, otherwise NULL. */
const char *profile_set_notice(const ProfileSet *set);

size_t profile_set_count(const ProfileSet *set);
ProfileSummary profile_set_summary(const ProfileSet *set, size_t index);

/* `$XDG_CONFIG_HOME/abreast/LEAF`, or the same under `~/.config`. False without a home or room. */
bool config_path(const char *leaf, char *path, size_t size);

/* The leaf of the user's own profiles. Watch it and `config` to know when to reload. */
#define PROFILES_LEAF "profiles.ini"

/*
 * Works out one profile, whose name may be in any letter case. `overrides` may be NULL. With a
 * matrix or units among them, `name` may be NULL too: then that file settles the unit, and the
 * profile is named after it. Such a file may be a pipe, which can be read only once.
 */
Status profile_resolve(const ProfileSet *set, const char *name, const Overrides *overrides,
                       Profile **profile, Problem *problem);

/* Shorthand for tests and benchmarks: a built-in profile as it is. NULL if that fails. */
Profile *profile_builtin(const char *name);

/* NULL is allowed. */
void profile_free(Profile *profile);

/* Reads `INS,DEL,SUB` into the overrides. */
Status overrides_parse_costs(Overrides *overrides, const char *text, Problem *problem);

#endif
