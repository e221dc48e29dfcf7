/*
 * How far two places of a changing pair of texts agree, in O(log² n) time: the paper's LCP queries,
 * on Karp-Rabin fingerprints with a random base. An answer is never too short. It is too long only
 * if two fragments of l units collide, with a chance below l / 2^61 for each comparison.
 */
#ifndef CORE_ALIGN_MONGE_FINGERPRINT_H
#define CORE_ALIGN_MONGE_FINGERPRINT_H

#include "core/align/monge/kinship.h"
#include "core/align/pair.h"
#include "core/base/status.h"
#include "core/base/watch.h"

typedef struct Fingerprints Fingerprints;

/* A gap between two units of one text. */
typedef struct {
    Side side;
    size_t at;
} Spot;

typedef enum { HEADING_FORWARD, HEADING_BACKWARD } Heading;

/* Units of one family count as equal. `kinship` and `watch` may be NULL, and outlive the result. */
Status fingerprints_create(const Pair *texts, const Kinship *kinship, const Watch *watch,
                           Fingerprints **prints);

/* NULL is allowed. */
void fingerprints_destroy(Fingerprints *prints);

/* Takes logarithmic time, and linear in the units of an insertion. */
Status fingerprints_edit(Fingerprints *prints, const Edit *edit);

/* The texts after the last edit. The address stays the same. */
const Pair *fingerprints_texts(const Fingerprints *prints);

uint64_t fingerprints_of_text(const Fingerprints *prints, Side side);

/* How many units are equal from both spots on, at most `limit`, which stays within the texts. */
size_t fingerprints_agree(Fingerprints *prints, Spot a, Spot b, Heading heading, size_t limit);

#endif
