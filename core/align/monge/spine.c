/*
 * Lemma A.2 of Boneh, Gorbachev and Kociumaka, "Bounded Weighted Edit Distance": a purely
 * functional AVL tree with split and concatenate, each of which makes O(log n) links.
 */
#include "core/align/monge/spine.h"

#include <stdlib.h>

#include "core/base/array.h"

/* The functions that take a Forge take over the references given to them. NULL is no text. */
typedef struct {
    const SpineKind *kind;
    bool failed;
} Forge;

Link *spine_share(Link *link)
{
    if (link)
        link->references++;
    return link;
}

void spine_release(const SpineKind *kind, Link *link)
{
    if (!link || --link->references > 0)
        return;
    if (kind->discard)
        kind->discard(kind->owner, link);
    spine_release(kind, link->first);
    spine_release(kind, link->second);
    free(link);
}

Link *spine_leaf(const SpineKind *kind, size_t length)
{
    Link *const link = calloc(1, sizeof *link + kind->value_size);
    if (link) {
        link->length = length;
        link->references = 1;
    }
    return link;
}

Link *spine_pair(const SpineKind *kind, Link *first, Link *second)
{
    Link *const link = first && second ? spine_leaf(kind, first->length + second->length) : NULL;
    if (!link) {
        spine_release(kind, first);
        spine_release(kind, second);
        return NULL;
    }
    link->first = first;
    link->second = second;
    link->height = 1 + (uint32_t)size_max(first->height, second->height);
    return link;
}

static Link *pair(Forge *forge, Link *first, Link *second)
{
    Link *const link = spine_pair(forge->kind, first, second);
    forge->failed |= !link;
    return link;
}

/* Trades a reference to a link for references to its children. */
static void take_apart(const Forge *forge, Link *link, Link **first, Link **second)
{
    *first = spine_share(link->first);
    *second = spine_share(link->second);
    spine_release(forge->kind, link);
}

static bool towers_over(const Link *link, const Link *other)
{
    return link && other && link->height > other->height + 1;
}

/* Pairs two trees whose heights differ by at most 2. */
static Link *balance(Forge *forge, Link *first, Link *second)
{
    Link *outer = NULL;
    Link *inner = NULL;
    Link *left = NULL;
    Link *right = NULL;
    if (towers_over(first, second)) {
        take_apart(forge, first, &outer, &inner);
        if (inner->height <= outer->height)
            return pair(forge, outer, pair(forge, inner, second));
        take_apart(forge, inner, &left, &right);
        return pair(forge, pair(forge, outer, left), pair(forge, right, second));
    }
    if (towers_over(second, first)) {
        take_apart(forge, second, &inner, &outer);
        if (inner->height <= outer->height)
            return pair(forge, pair(forge, first, inner), outer);
        take_apart(forge, inner, &left, &right);
        return pair(forge, pair(forge, first, left), pair(forge, right, outer));
    }
    return pair(forge, first, second);
}

static Link *concatenate(Forge *forge, Link *first, Link *second)
{
    if (!first || !second)
        return first ? first : second;
    Link *outer = NULL;
    Link *inner = NULL;
    if (towers_over(first, second)) {
        take_apart(forge, first, &outer, &inner);
        return balance(forge, outer, concatenate(forge, inner, second));
    }
    if (towers_over(second, first)) {
        take_apart(forge, second, &inner, &outer);
        return balance(forge, concatenate(forge, first, inner), outer);
    }
    return pair(forge, first, second);
}

/* A tree of some whole leaves of `link`, which is only borrowed. */
static Link *split_off(Forge *forge, Link *link, Range range)
{
    if (range.start >= range.end)
        return NULL;
    if (range_length(range) == link->length)
        return spine_share(link);
    const size_t middle = link->first->length;
    Link *const first =
        split_off(forge, link->first, (Range){range.start, size_min(range.end, middle)});
    const Range rest = {size_less(range.start, middle), size_less(range.end, middle)};
    return concatenate(forge, first, split_off(forge, link->second, rest));
}

static Link *blank_tree(Forge *forge, size_t length, size_t leaves)
{
    if (leaves > 1) {
        const size_t half = leaves / 2;
        const size_t middle = length / leaves * half + size_min(length % leaves, half);
        Link *const first = blank_tree(forge, middle, half);
        return pair(forge, first, blank_tree(forge, length - middle, leaves - half));
    }
    Link *const leaf = spine_leaf(forge->kind, length);
    forge->failed |= !leaf;
    return leaf;
}

static Link *append_blank(Forge *forge, Link *tree, size_t length)
{
    const size_t leaves = (length + forge->kind->leaf / 2) / forge->kind->leaf;
    return length > 0 ? concatenate(forge, tree, blank_tree(forge, length, leaves)) : tree;
}

/* The leaf that holds unit `at`, or the last. */
static Range leaf_at(const Link *link, size_t at)
{
    size_t start = 0;
    while (link->height > 0) {
        const bool later = at >= start + link->first->length;
        start += later ? link->first->length : 0;
        link = later ? link->second : link->first;
    }
    return (Range){start, start + link->length};
}

/*
 * The leaves of a loan whose context is unchanged, less those needed so that no gap too short for
 * a leaf is left after the `done` units before it or at the end of the text.
 */
static Range lent_leaves(const SpineKind *kind, const Loan *loan, size_t done, size_t length)
{
    const size_t least = kind->leaf / 2;
    const Range source = loan->source;
    if (!loan->root || range_length(source) < least)
        return (Range){0, 0};
    const size_t before = loan->at - done;
    const size_t after = length - loan->at - range_length(source);
    Range kept = source;
    if (source.start > 0 || loan->at > 0)
        kept.start = leaf_at(loan->root, size_less(source.start + kind->context, 1)).end;
    if (source.start + kind->context == 0)
        kept.start = 0;
    if (source.end < loan->root->length || after > 0)
        kept.end = leaf_at(loan->root, size_less(source.end, kind->context)).start;

    const size_t gap_before = before + kept.start - source.start;
    if (gap_before > 0 && gap_before < least)
        kept.start = leaf_at(loan->root, kept.start).end;
    const size_t gap_after = after + source.end - kept.end;
    if (gap_after > 0 && gap_after < least)
        kept.end = leaf_at(loan->root, size_less(kept.end, 1)).start;
    return kept;
}

Status spine_assemble(const SpineKind *kind, size_t length, const Loan *loans, size_t loan_count,
                      Link **root)
{
    Forge forge = {kind, false};
    Link *tree = NULL;
    size_t done = 0;
    for (const Loan *loan = loans; loan_count > 0; loan++, loan_count--) {
        const Range kept = lent_leaves(kind, loan, done, length);
        if (kept.start >= kept.end)
            continue;
        const size_t at = loan->at + kept.start - loan->source.start;
        tree = append_blank(&forge, tree, at - done);
        tree = concatenate(&forge, tree, split_off(&forge, loan->root, kept));
        done = at + range_length(kept);
    }
    tree = append_blank(&forge, tree, length - done);
    if (forge.failed) {
        spine_release(kind, tree);
        return STATUS_NO_MEMORY;
    }
    *root = tree;
    return STATUS_OK;
}

Status spine_settle(const SpineKind *kind, Link *link, size_t start)
{
    if (!link || link->settled)
        return STATUS_OK;
    Status status = link->height == 0 ? kind->settle_leaf(kind->owner, link, start) : STATUS_OK;
    if (status == STATUS_OK && link->first) {
        status = spine_settle(kind, link->first, start);
        if (status == STATUS_OK)
            status = spine_settle(kind, link->second, start + link->first->length);
        if (status == STATUS_OK)
            status = kind->settle_pair(kind->owner, link);
    }
    link->settled = status == STATUS_OK;
    return status;
}
