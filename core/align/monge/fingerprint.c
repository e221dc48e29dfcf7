/*
 * A spine of polynomial hashes over each text. It stands in for the deterministic structure of
 * Lemma B.16 in Boneh, Gorbachev and Kociumaka, "Bounded Weighted Edit Distance".
 */
#include "core/align/monge/fingerprint.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/align/monge/spine.h"
#include "core/base/array.h"
#include "core/base/clock.h"

enum {
    PRIME_BITS = 61,
    LEAF = 512,
    LEAF_MAX = LEAF * 3 / 2,
    MARK_STEP = 32,  /* a leaf keeps the hash of every such prefix */
    READ_BITS = 10,  /* reading 2^10 units takes about as long as one comparison of hashes */
    READ_BLOCK = 16, /* units that one memcmp passes */
};

#define PRIME ((UINT64_C(1) << PRIME_BITS) - 1)

typedef struct {
    uint64_t hash;
    uint64_t power; /* the base to the link's length */
    uint64_t marks[LEAF_MAX / MARK_STEP + 1];
} Print;

/* The last leaf of a rope that was read, since the next read is mostly near. */
typedef struct {
    Side side;
    RopeLeaf leaf;
} Bookmark;

struct Fingerprints {
    Pair texts;
    Kinship kinship;
    const Watch *watch;
    SpineKind kind;
    Link *roots[SIDES];
    Side settling;
    Bookmark bookmarks[2];
    uint64_t powers[LEAF_MAX + 1];
    uint64_t doublings[PRIME_BITS]; /* the base to each power of two */
};

/* (a * b + c) modulo the prime, for a and b below it and c up to it. */
static uint64_t multiply_add(uint64_t a, uint64_t b, uint64_t c)
{
#ifdef __SIZEOF_INT128__
    const __uint128_t product = (__uint128_t)a * b;
    uint64_t sum = ((uint64_t)product & PRIME) + (uint64_t)(product >> PRIME_BITS) + c;
#else
    const uint64_t low = (a & UINT32_MAX) * (b & UINT32_MAX);
    const uint64_t middle = (a >> 32) * (b & UINT32_MAX) + (a & UINT32_MAX) * (b >> 32);
    uint64_t sum = ((a >> 32) * (b >> 32) << 3) + (middle >> 29) + (middle << 32 & PRIME) +
                   (low >> PRIME_BITS) + (low & PRIME) + c;
#endif
    sum = (sum & PRIME) + (sum >> PRIME_BITS);
    return sum >= PRIME ? sum - PRIME : sum;
}

static const Print *print_of(const Link *link)
{
    return (const Print *)link->value;
}

static uint64_t extend(const Fingerprints *prints, uint64_t hash, const Symbol *symbols,
                       size_t count)
{
    for (size_t i = 0; i < count; i++)
        hash = multiply_add(hash, prints->powers[1], kinship_family(&prints->kinship, symbols[i]));
    return hash;
}

static Status settle_leaf(void *owner, Link *leaf, size_t start)
{
    const Fingerprints *const prints = owner;
    Print *const print = (Print *)leaf->value;
    Symbol symbols[LEAF_MAX];
    rope_read(&prints->texts.side[prints->settling], start, leaf->length, symbols);
    for (size_t at = 0; at <= leaf->length; at += MARK_STEP) {
        print->marks[at / MARK_STEP] = print->hash;
        print->hash =
            extend(prints, print->hash, symbols + at, size_min(MARK_STEP, leaf->length - at));
    }
    print->power = prints->powers[leaf->length];
    return watch_cancelled(prints->watch) ? STATUS_CANCELLED : STATUS_OK;
}

static Status settle_pair(void *owner, Link *link)
{
    (void)owner;
    Print *const print = (Print *)link->value;
    const Print *const first = print_of(link->first);
    const Print *const second = print_of(link->second);
    print->hash = multiply_add(first->hash, second->power, second->hash);
    print->power = multiply_add(first->power, second->power, 0);
    return STATUS_OK;
}

static Status replace(Fingerprints *prints, Side side, const Replacement *replacement)
{
    Link *root = NULL;
    const Status status = spine_replace(&prints->kind, prints->roots[side], replacement, &root);
    if (status != STATUS_OK)
        return status;
    spine_release(&prints->kind, prints->roots[side]);
    prints->roots[side] = root;
    prints->settling = side;
    return spine_settle(&prints->kind, root, 0);
}

static void choose_base(Fingerprints *prints)
{
    uint64_t base = 0;
    if (getentropy(&base, sizeof base) != 0)
        base = (uint64_t)clock_now() * UINT64_C(0x9E3779B97F4A7C15);
    base %= PRIME;
    prints->powers[0] = 1;
    for (size_t i = 1; i < COUNT_OF(prints->powers); i++)
        prints->powers[i] = multiply_add(prints->powers[i - 1], base, 0);
    for (size_t i = 0; i < COUNT_OF(prints->doublings); i++, base = multiply_add(base, base, 0))
        prints->doublings[i] = base;
}

Status fingerprints_create(const Pair *texts, const Kinship *kinship, const Watch *watch,
                           Fingerprints **prints)
{
    Fingerprints *const made = calloc(1, sizeof *made);
    if (!made)
        return STATUS_NO_MEMORY;
    made->texts = pair_share(texts);
    made->kinship = kinship ? *kinship : (Kinship){0};
    made->watch = watch;
    made->kind = (SpineKind){.leaf = LEAF,
                             .value_size = sizeof(Print),
                             .owner = made,
                             .settle_leaf = settle_leaf,
                             .settle_pair = settle_pair};
    choose_base(made);
    Status status = STATUS_OK;
    for (Side side = SIDE_OLD; side <= SIDE_NEW && status == STATUS_OK; side++)
        status = replace(made, side, &(Replacement){.added = pair_length(texts, side)});
    if (status == STATUS_OK)
        *prints = made;
    else
        fingerprints_destroy(made);
    return status;
}

void fingerprints_destroy(Fingerprints *prints)
{
    if (!prints)
        return;
    for (size_t side = 0; side < SIDES; side++)
        spine_release(&prints->kind, prints->roots[side]);
    pair_release(&prints->texts);
    free(prints);
}

Status fingerprints_edit(Fingerprints *prints, const Edit *edit)
{
    Replacement replacement = replacement_of(edit);
    Loan copied;
    if (edit->kind == EDIT_COPY) {
        copied = (Loan){prints->roots[edit->source_side],
                        {edit->source_at, edit->source_at + edit->count},
                        edit->at};
        replacement.loans = &copied;
        replacement.loan_count = 1;
    }
    pair_assign(&prints->texts, &edit->texts);
    memset(prints->bookmarks, 0, sizeof prints->bookmarks);
    return replace(prints, edit->side, &replacement);
}

const Pair *fingerprints_texts(const Fingerprints *prints)
{
    return &prints->texts;
}

uint64_t fingerprints_of_text(const Fingerprints *prints, Side side)
{
    return prints->roots[side] ? print_of(prints->roots[side])->hash : 0;
}

/* The hash of all units before a spot. */
static uint64_t hash_before(const Fingerprints *prints, Spot spot)
{
    const Link *link = prints->roots[spot.side];
    uint64_t hash = 0;
    size_t rest = spot.at;
    while (link->height > 0) {
        const Link *const first = link->first;
        const bool later = rest >= first->length;
        if (later) {
            hash = multiply_add(hash, print_of(first)->power, print_of(first)->hash);
            rest -= first->length;
        }
        link = later ? link->second : first;
    }
    Symbol symbols[MARK_STEP];
    const size_t unmarked = rest % MARK_STEP;
    rope_read(&prints->texts.side[spot.side], spot.at - unmarked, unmarked, symbols);
    hash = multiply_add(hash, prints->powers[rest - unmarked],
                        print_of(link)->marks[rest / MARK_STEP]);
    return extend(prints, hash, symbols, unmarked);
}

static Spot moved(Spot spot, Heading heading, size_t units)
{
    return (Spot){spot.side, heading == HEADING_FORWARD ? spot.at + units : spot.at - units};
}

/* Points at the next unit in the heading, and lowers `count` to the units that lie in a row. */
static inline const Symbol *next_units(const Pair *texts, Bookmark *mark, Spot spot,
                                       Heading heading, size_t *count)
{
    const size_t at = spot.at - (heading == HEADING_BACKWARD);
    if (mark->side != spot.side || at - mark->leaf.start >= mark->leaf.count)
        *mark = (Bookmark){spot.side, rope_leaf(&texts->side[spot.side], at)};
    const size_t offset = at - mark->leaf.start;
    *count = size_min(*count, heading == HEADING_FORWARD ? mark->leaf.count - offset : offset + 1);
    return (const Symbol *)mark->leaf.items + offset;
}

static inline size_t count_equal(const Kinship *kinship, const Symbol *a, const Symbol *b,
                                 Heading heading, size_t count)
{
    const ptrdiff_t step = heading == HEADING_FORWARD ? 1 : -1;
    const ptrdiff_t block_start = heading == HEADING_FORWARD ? 0 : 1 - READ_BLOCK;
    size_t equal = 0;
    while (equal < count) {
        const ptrdiff_t at = (ptrdiff_t)equal * step;
        if (a[at] != b[at] && kinship_family(kinship, a[at]) != kinship_family(kinship, b[at]))
            break;
        const bool whole_block =
            equal % READ_BLOCK == 0 && equal + READ_BLOCK <= count &&
            memcmp(a + at + block_start, b + at + block_start, READ_BLOCK * sizeof *a) == 0;
        equal += whole_block ? READ_BLOCK : 1;
    }
    return equal;
}

static inline size_t agree_by_reading(Fingerprints *prints, Spot a, Spot b, Heading heading,
                                      size_t limit)
{
    size_t agreed = 0;
    while (agreed < limit) {
        size_t count = limit - agreed;
        const Symbol *const a_units = next_units(&prints->texts, &prints->bookmarks[0],
                                                 moved(a, heading, agreed), heading, &count);
        const Symbol *const b_units = next_units(&prints->texts, &prints->bookmarks[1],
                                                 moved(b, heading, agreed), heading, &count);
        const size_t equal = count_equal(&prints->kinship, a_units, b_units, heading, count);
        agreed += equal;
        if (equal < count)
            break;
    }
    return agreed;
}

static uint64_t hash_difference(const Fingerprints *prints, Spot a, Spot b)
{
    return multiply_add(hash_before(prints, a), 1, PRIME - hash_before(prints, b));
}

/*
 * Doubles the step while the units agree, then halves it; what is left is worth reading. Over l
 * equal units the difference of the two hashes grows by the base to the l.
 */
static size_t agree_by_hashes(const Fingerprints *prints, Spot a, Spot b, Heading heading,
                              size_t limit)
{
    uint64_t near = hash_difference(prints, a, b);
    size_t agreed = 0;
    bool rising = true;
    for (size_t bits = READ_BITS; bits >= READ_BITS; bits = rising ? bits + 1 : bits - 1) {
        const size_t next = agreed + ((size_t)1 << bits);
        if (next <= limit) {
            const uint64_t far =
                hash_difference(prints, moved(a, heading, next), moved(b, heading, next));
            const bool forward = heading == HEADING_FORWARD;
            if (multiply_add(forward ? near : far, prints->doublings[bits], 0) ==
                (forward ? far : near)) {
                agreed = next;
                near = far;
            }
        }
        rising &= agreed == next;
    }
    return agreed;
}

size_t fingerprints_agree(Fingerprints *prints, Spot a, Spot b, Heading heading, size_t limit)
{
    const size_t read = (size_t)1 << READ_BITS;
    size_t agreed = agree_by_reading(prints, a, b, heading, size_min(limit, read));
    if (agreed < read)
        return agreed;
    agreed += agree_by_hashes(prints, moved(a, heading, agreed), moved(b, heading, agreed), heading,
                              limit - agreed);
    return agreed + agree_by_reading(prints, moved(a, heading, agreed), moved(b, heading, agreed),
                                     heading, limit - agreed);
}
