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
    *first = link->first;
    *second = link->second;
    if (link->references > 1) {
        spine_share(*first);
        spine_share(*second);
    } else {
        link->first = link->second = NULL;
    }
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

/* The tree with `middle` in place of some whole leaves. It keeps its shape as far as it can. */
static Link *splice(Forge *forge, Link *link, Range range, Link *middle)
{
    const size_t half = link->height > 0 ? link->first->length : 0;
    if (half > 0 && range.end <= half)
        return concatenate(forge, splice(forge, link->first, range, middle),
                           spine_share(link->second));
    if (half > 0 && range.start >= half) {
        const Range later = {range.start - half, range.end - half};
        return concatenate(forge, spine_share(link->first),
                           splice(forge, link->second, later, middle));
    }
    Link *const start = concatenate(forge, split_off(forge, link, (Range){0, range.start}), middle);
    return concatenate(forge, start, split_off(forge, link, (Range){range.end, link->length}));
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
 * The leaves of a loan that have their context within it, less any that would leave too little of
 * `gap` for a leaf on either side.
 */
static Range lent_leaves(const SpineKind *kind, const Loan *loan, Range gap)
{
    const size_t least = kind->leaf / 2;
    const Range source = loan->source;
    const size_t before = size_max(kind->context, size_less(gap.start + least, loan->at));
    const size_t after =
        size_max(kind->context, size_less(loan->at + range_length(source) + least, gap.end));
    if (range_length(source) < before + least + after)
        return (Range){0, 0};
    return (Range){leaf_at(loan->root, size_less(source.start + before, 1)).end,
                   leaf_at(loan->root, source.end - after).start};
}

/* The leaves for the units in `range` of the new text, borrowed or blank. */
static Link *fill(Forge *forge, Range range, const Loan *loans, size_t loan_count)
{
    Link *tree = NULL;
    for (size_t i = 0; i < loan_count; i++) {
        const Loan *const loan = &loans[i];
        const Range kept = lent_leaves(forge->kind, loan, range);
        if (kept.start >= kept.end)
            continue;
        const size_t at = loan->at + kept.start - loan->source.start;
        tree = append_blank(forge, tree, at - range.start);
        tree = concatenate(forge, tree, split_off(forge, loan->root, kept));
        range.start = at + range_length(kept);
    }
    return append_blank(forge, tree, range_length(range));
}

/* The leaves that an edit spoils, and a neighbour if too little would be left for a leaf. */
static Range spoiled_leaves(const SpineKind *kind, const Link *root, Range removed, size_t added)
{
    Range spoiled = {leaf_at(root, size_less(removed.start, kind->context)).start,
                     leaf_at(root, removed.end + kind->context).end};
    if (range_length(spoiled) - range_length(removed) + added >= kind->leaf / 2)
        return spoiled;
    if (spoiled.start > 0)
        spoiled.start = leaf_at(root, spoiled.start - 1).start;
    else
        spoiled.end = leaf_at(root, spoiled.end).end;
    return spoiled;
}

Status spine_replace(const SpineKind *kind, Link *root, const Replacement *replacement,
                     Link **result)
{
    Forge forge = {kind, false};
    const Range removed = replacement->removed;
    const Range spoiled = root ? spoiled_leaves(kind, root, removed, replacement->added) : removed;
    const Range gap = {spoiled.start, spoiled.end - range_length(removed) + replacement->added};
    Link *const middle = fill(&forge, gap, replacement->loans, replacement->loan_count);
    Link *const tree = root ? splice(&forge, root, spoiled, middle) : middle;
    if (forge.failed) {
        spine_release(kind, tree);
        return STATUS_NO_MEMORY;
    }
    *result = tree;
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
