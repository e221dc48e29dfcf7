/*
 * The updates of Theorem 3.2 and Theorem B.18 in Boneh, Gorbachev and Kociumaka, "Bounded Weighted
 * Edit Distance". Typing and deleting a block leave one seam, and pasting one leaves two. Each
 * costs a few leaves and O(log n) products.
 */
#include "core/align/monge/tree.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/align/monge/boxes.h"
#include "core/align/monge/leaf.h"
#include "core/align/monge/product.h"
#include "core/align/monge/rectangle.h"

/* Earlier versions may always keep this much: all of them, at k = 32. */
#define VERSION_BYTES ((size_t)16 << 20)

typedef struct {
    Loan *loans;
    size_t count;
    size_t capacity;
    bool failed;
} Loans;

static void forget_oldest(Tree *tree)
{
    Version *const version = &tree->versions[--tree->version_count];
    spine_release(&tree->kind, version->root);
    rope_release(&version->text);
}

/* Old roots give way before the budget refuses a matrix. */
static Status add_matrix(Tree *tree, Link *link)
{
    while (tree_spare_bytes(tree) < shape_matrix_room(&tree->shape)) {
        if (tree->version_count == 1)
            return STATUS_LIMIT;
        forget_oldest(tree);
    }
    Matrix *const matrix = &block_of(link)->matrix;
    const size_t side = shape_side(&tree->shape);
    const bool made = matrix_create(matrix, tree->shape.cells, side, side);
    tree->bytes += matrix_bytes(matrix);
    return made ? STATUS_OK : STATUS_NO_MEMORY;
}

static Status settle_piece(Tree *tree, Link *leaf, Range columns)
{
    const Shape *const shape = &tree->shape;
    const LeafSetup setup = {{tree->setup->costs, shape->threshold + 1},
                             lanes_for(shape->cells, tree->setup->cpu),
                             tree->setup->watch};
    const Band band = {-(int64_t)shape->span, (int64_t)shape->span};
    Status status = add_matrix(tree, leaf);
    if (status != STATUS_OK)
        return status;
    Strip strip;
    if (!strip_read(&strip, fingerprints_texts(tree->prints), columns, SIDE_OLD, band))
        return STATUS_NO_MEMORY;
    status = leaf_matrix(&setup, &strip, &block_of(leaf)->matrix);
    strip_free(&strip);
    tree->work->pieces++;
    return status;
}

static Status settle_leaf(void *owner, Link *leaf, size_t start)
{
    Tree *const tree = owner;
    const Range columns = {start, start + leaf->length};
    if (!watch_report(tree->setup->watch, start, tree_root(tree)->length))
        return STATUS_CANCELLED;
    if (leaf->length < shape_least_piece(&tree->shape))
        return STATUS_OK;
    if (leaf->length <= tree->shape.piece * 3 / 2)
        return settle_piece(tree, leaf, columns);
    const Status status = rectangle_settle(tree, leaf, columns);
    tree->bytes += boxes_bytes(block_of(leaf)->boxes);
    return status;
}

static Status settle_pair(void *owner, Link *link)
{
    Tree *const tree = owner;
    const Matrix *const first = &block_of(link->first)->matrix;
    const Matrix *const second = &block_of(link->second)->matrix;
    if (!first->cells || !second->cells)
        return STATUS_OK;
    if (watch_cancelled(tree->setup->watch))
        return STATUS_CANCELLED;
    tree->work->products++;
    const Status status = add_matrix(tree, link);
    if (status == STATUS_OK &&
        !monge_multiply(first, second, &block_of(link)->matrix, tree->setup->cpu))
        return STATUS_NO_MEMORY;
    return status;
}

static void discard(void *owner, Link *link)
{
    Tree *const tree = owner;
    Block *const block = block_of(link);
    tree->bytes -= matrix_bytes(&block->matrix) + boxes_bytes(block->boxes);
    matrix_free(&block->matrix);
    boxes_destroy(block->boxes);
}

static const Rope *old_text(const Tree *tree)
{
    return &fingerprints_texts(tree->prints)->side[SIDE_OLD];
}

/* Old roots may add as much as the longest text's tree, and never break the budget. */
static void forget_excess(Tree *tree)
{
    size_t longest = 0;
    for (size_t i = 0; i < tree->version_count; i++)
        longest = size_max(longest, rope_length(&tree->versions[i].text));
    const double allowed = fmin(2 * shape_tree_bytes(&tree->shape, longest) + VERSION_BYTES,
                                (double)tree->setup->memory_budget / 2);
    while (tree->version_count > 1 && (double)tree->bytes > allowed)
        forget_oldest(tree);
}

static void make_current(Tree *tree, size_t index)
{
    const Version version = tree->versions[index];
    memmove(tree->versions + 1, tree->versions, index * sizeof version);
    tree->versions[0] = version;
}

static Status add_version(Tree *tree, const Replacement *replacement)
{
    Link *root = NULL;
    const Status status = spine_replace(&tree->kind, tree_root(tree), replacement, &root);
    if (status != STATUS_OK)
        return status;
    if (tree->version_count == TREE_VERSIONS)
        forget_oldest(tree);
    tree->versions[tree->version_count] =
        (Version){root, rope_share(old_text(tree)), fingerprints_of_text(tree->prints, SIDE_OLD)};
    make_current(tree, tree->version_count++);
    forget_excess(tree);
    return STATUS_OK;
}

Tree *tree_create(const EngineSetup *setup, Fingerprints *prints, MongeWork *work, size_t span)
{
    Tree *const tree = malloc(sizeof *tree);
    if (!tree)
        return NULL;
    *tree = (Tree){.setup = setup, .prints = prints, .work = work, .shape = shape_for(setup, span)};
    tree->kind = (SpineKind){.leaf = tree->shape.rectangle,
                             .context = tree->shape.span,
                             .value_size = sizeof(Block),
                             .owner = tree,
                             .settle_leaf = settle_leaf,
                             .settle_pair = settle_pair,
                             .discard = discard};
    if (add_version(tree, &(Replacement){.added = rope_length(old_text(tree))}) == STATUS_OK)
        return tree;
    free(tree);
    return NULL;
}

void tree_destroy(Tree *tree)
{
    while (tree && tree->version_count > 0)
        forget_oldest(tree);
    free(tree);
}

/* Goes back to the root that the text had before, as after an undo, if that is still there. */
static bool recall(Tree *tree)
{
    const Rope *const text = old_text(tree);
    const uint64_t print = fingerprints_of_text(tree->prints, SIDE_OLD);
    for (size_t i = 1; i < tree->version_count; i++) {
        const Version *const version = &tree->versions[i];
        if (version->print == print && rope_equal(&version->text, text)) {
            make_current(tree, i);
            return true;
        }
    }
    return false;
}

static void borrow(Loans *loans, const Tree *tree, Range source, size_t at)
{
    if (array_reserve(loans->loans, loans->capacity, loans->count + 1))
        loans->loans[loans->count++] = (Loan){tree_root(tree), source, at};
    else
        loans->failed = true;
}

/* Borrows the units of a block copied from NEW that the alignment matches with OLD. */
static void borrow_matches(Loans *loans, const Tree *tree, const Edit *edit,
                           const Alignment *alignment)
{
    const Range copied = {edit->source_at, edit->source_at + edit->count};
    RunReader reader =
        alignment_reader(alignment, alignment_find(alignment, SIDE_NEW, copied.start).index);
    for (PlacedRun placed;
         run_reader_next(&reader, &placed) && placed.start.at[SIDE_NEW] < copied.end;) {
        if (placed.run.op != OP_MATCH)
            continue;
        const size_t start = size_max(placed.start.at[SIDE_NEW], copied.start);
        const size_t end = size_min(placed.start.at[SIDE_NEW] + placed.run.length, copied.end);
        const size_t source = placed.start.at[SIDE_OLD] + start - placed.start.at[SIDE_NEW];
        borrow(loans, tree, (Range){source, source + end - start}, edit->at + start - copied.start);
    }
}

Status tree_edit(Tree *tree, const Edit *edit, const Alignment *alignment)
{
    if (recall(tree))
        return STATUS_OK;
    Loans loans = {0};
    if (edit->kind == EDIT_COPY && edit->source_side == SIDE_OLD)
        borrow(&loans, tree, (Range){edit->source_at, edit->source_at + edit->count}, edit->at);
    else if (edit->kind == EDIT_COPY && alignment)
        borrow_matches(&loans, tree, edit, alignment);
    Replacement replacement = replacement_of(edit);
    replacement.loans = loans.loans;
    replacement.loan_count = loans.count;
    const Status status = loans.failed ? STATUS_NO_MEMORY : add_version(tree, &replacement);
    free(loans.loans);
    return status;
}
