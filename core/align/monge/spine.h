/*
 * A persistent balanced tree over the pieces of a text, in which each link has a value: a leaf's
 * comes from its piece, any other's from its two children. Fingerprints and boundary matrices are
 * both kept this way. One thread at a time uses a spine.
 *
 * Building and settling are apart: a new version of the tree is put together from parts of old
 * ones and from blank links, and only the links that are left at the end get a value.
 */
#ifndef CORE_ALIGN_MONGE_SPINE_H
#define CORE_ALIGN_MONGE_SPINE_H

#include <stdbool.h>
#include <stdint.h>

#include "core/align/pair.h"
#include "core/base/status.h"

typedef struct Link Link;

struct Link {
    size_t length; /* units of text */
    size_t references;
    Link *first;
    Link *second;
    uint32_t height; /* 0 for a leaf, which is never cut, though settling may give it children */
    bool settled;
    uint64_t value[]; /* all zero at first */
};

typedef struct {
    size_t leaf; /* a leaf has from half to one and a half times so many units, or a whole text */
    size_t context; /* its value also depends on so many units before it and after it */
    size_t value_size;
    void *owner;
    Status (*settle_leaf)(void *owner, Link *leaf, size_t start);
    Status (*settle_pair)(void *owner, Link *link);
    void (*discard)(void *owner, Link *link); /* frees what a value holds; may be NULL */
} SpineKind;

/* Units of an older text that stand at `at` in a new one. */
typedef struct {
    Link *root;
    Range source;
    size_t at;
} Loan;

/* `added` units take the place of those `removed`. The loans lie within the added ones, in order.
 */
typedef struct {
    Range removed;
    size_t added;
    const Loan *loans;
    size_t loan_count;
} Replacement;

/* What an edit replaces, as yet without loans. */
static inline Replacement replacement_of(const Edit *edit)
{
    const Exchange exchange = edit_exchange(edit);
    return (Replacement){.removed = exchange.removed, .added = exchange.added};
}

/*
 * The tree after a replacement, beside the one before it; NULL is that of an empty text. It shares
 * all that it can with `root` and the loans, and has O(log n) new links at each seam.
 */
Status spine_replace(const SpineKind *kind, Link *root, const Replacement *replacement,
                     Link **result);

/* Gives a value to each blank link from here down. `start` is where the link stands in the text. */
Status spine_settle(const SpineKind *kind, Link *link, size_t start);

/* A blank leaf. NULL without memory. */
Link *spine_leaf(const SpineKind *kind, size_t length);

/* A blank link that takes over two references. NULL if either is, or without memory. */
Link *spine_pair(const SpineKind *kind, Link *first, Link *second);

/* Both allow NULL. */
Link *spine_share(Link *link);
void spine_release(const SpineKind *kind, Link *link);

#endif
