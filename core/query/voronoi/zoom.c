/*
 * A cell ends in a box if it meets the box's near sides and not the row and column just past it
 * (Lemma 17). Zoom halves the box until it is one vertex, and carries along only the sites whose
 * cells end there and their neighbours, which wall them in: a safe sequence (Lemma 22). So a
 * diagram costs a polylogarithmic number of distances for each site, however large its cells.
 *
 * The paper partitions four borders at each halving. One is enough: a cell that is known to end in
 * the box ends in the second half exactly if it meets that half. Ties go to the earlier site.
 */
#include "core/query/voronoi/zoom.h"

#include "core/query/voronoi/last.h"

/* A site in a sequence. */
typedef struct {
    uint16_t site;
    bool ends; /* its cell ends in the box at hand */
    bool met;  /* its cell meets the border last partitioned */
} Member;

/* Each halving of a side of at most 2^12 vertices stacks up one more sequence. */
enum { MEMBERS_MAX = (2 * 12 + 2) * DIVISION_EXITS_MAX };

typedef struct {
    const Graph *graph;
    const Region *region;
    const Site *sites;
    Point *ends;
    uint16_t exits[DIVISION_EXITS_MAX]; /* the number of each site among the region's exits */
} Zoom;

/* Members from `first` to `last`, which own the vertices `start` and `end` of a border. */
typedef struct {
    Member *first;
    Member *last;
    size_t start;
    size_t end;
} Stretch;

/* The member that gains most on the way to a vertex. If none reaches it, the nearest. */
static Member *owner(const Zoom *zoom, Member *first, Member *last, Point point)
{
    const Region *region = zoom->region;
    const bool near = region_holds(region->parent, point);
    const MsspTarget target = near ? mssp_target(&region->mssp, point) : (MsspTarget){0};
    Member *best = point.row < region->piece.box.bottom ? last : first;
    Gain most = GAIN_NONE;
    for (Member *member = first; member <= last; member++) {
        const Site *site = &zoom->sites[member->site];
        if (!point_reaches(site->at, point))
            continue;
        const Gain gain = site->weight + (near ? mssp_gain(&target, zoom->exits[member->site])
                                               : gain_by_diagrams(region, site->at, point));
        best = gain > most ? member : best;
        most = int64_max(most, gain);
    }
    best->met = true;
    return best;
}

/* Owners follow the order of the border (Lemma 16), so the middle's owner splits the members. */
static void partition_stretch(const Zoom *zoom, const Border *border, Stretch stretch)
{
    while (stretch.last - stretch.first > 1 && stretch.end - stretch.start > 1) {
        const size_t middle = (stretch.start + stretch.end) / 2;
        Member *found = owner(zoom, stretch.first, stretch.last, border_point(border, middle));
        if (found - stretch.first > 1)
            partition_stretch(zoom, border, (Stretch){stretch.first, found, stretch.start, middle});
        stretch.first = found;
        stretch.start = middle;
    }
}

/* Partition (Lemma 19): marks the members whose cells meet a border. */
static void partition(const Zoom *zoom, Border border, Member *members, size_t count)
{
    for (size_t at = 0; at < count; at++)
        members[at].met = false;
    if (count == 0 || border.count == 0)
        return;
    Member *last = members + count - 1;
    Member *first = owner(zoom, members, last, border_point(&border, 0));
    last = owner(zoom, first, last, border_point(&border, border.count - 1));
    partition_stretch(zoom, &border, (Stretch){first, last, 0, border.count - 1});
}

/* Drops the members that neither end nor stand beside one that does, and returns the rest. */
static size_t keep_safe(Member *members, size_t count)
{
    size_t kept = 0;
    bool after_end = false;
    for (size_t at = 0; at < count; at++) {
        const Member member = members[at];
        members[kept] = member;
        kept += member.ends || after_end || (at + 1 < count && members[at + 1].ends);
        after_end = member.ends;
    }
    return kept;
}

/* Copies the members that were met to `out`, and returns their number. */
static size_t copy_met(const Member *members, size_t count, Member *out)
{
    size_t copied = 0;
    for (size_t at = 0; at < count; at++) {
        out[copied] = members[at];
        copied += members[at].met;
    }
    return copied;
}

/* A box with the row and the column past it, which in the paper it shares with its neighbours. */
static Box widened(const Zoom *zoom, Box box)
{
    const Box *whole = &zoom->graph->whole;
    return (Box){box.top, box.left, size_min(box.bottom + 1, whole->bottom),
                 size_min(box.right + 1, whole->right)};
}

/* Cuts a box across its longer side. It keeps the first half, and the second is returned. */
static Box split(Box *box)
{
    Box second = *box;
    if (box->bottom - box->top >= box->right - box->left) {
        box->bottom = (box->top + box->bottom) / 2;
        second.top = box->bottom + 1;
    } else {
        box->right = (box->left + box->right) / 2;
        second.left = box->right + 1;
    }
    return second;
}

/* Zoom, with a sequence that is safe for the box. The room after the members is scratch. */
static void zoom_in(const Zoom *zoom, Box box, Member *members, size_t count)
{
    while (count > 0 && !point_equal(box_first(box), box_last(box))) {
        const Box second = split(&box);
        partition(zoom, border_near(widened(zoom, second)), members, count);
        Member *inner = members + count;
        zoom_in(zoom, second, inner, keep_safe(inner, copy_met(members, count, inner)));
        for (size_t at = 0; at < count; at++)
            members[at].ends &= !members[at].met;
        count = keep_safe(members, count);
    }
    for (size_t at = 0; at < count; at++)
        if (members[at].ends)
            zoom->ends[members[at].site] = box_first(box);
}

/* Finds the cells that end in one of the boxes that cover the region's outside. */
static void zoom_cover(const Zoom *zoom, Box box, size_t count)
{
    const Box wide = widened(zoom, box);
    Member members[MEMBERS_MAX];
    for (size_t at = 0; at < count; at++)
        members[at] = (Member){.site = (uint16_t)at};
    partition(zoom, border_near(wide), members, count);
    count = copy_met(members, count, members);
    partition(zoom, border_far(wide, wide.bottom > box.bottom, wide.right > box.right), members,
              count);
    for (size_t at = 0; at < count; at++)
        members[at].ends = !members[at].met;
    zoom_in(zoom, box, members, keep_safe(members, count));
}

void zoom_find_ends(const Graph *graph, const Region *region, Point source, const Site *sites,
                    size_t count, Point *ends)
{
    Zoom zoom = {.graph = graph, .region = region, .sites = sites, .ends = ends};
    for (size_t at = 0; at < count; at++)
        zoom.exits[at] = (uint16_t)piece_exit_index(&region->piece, sites[at].at);
    const Box piece = region->piece.box;
    const Box whole = graph->whole;
    if (piece.bottom < whole.bottom && source.column < piece.right)
        zoom_cover(&zoom, (Box){piece.bottom, source.column, whole.bottom, piece.right - 1}, count);
    if (piece.right < whole.right && source.row < piece.bottom)
        zoom_cover(&zoom, (Box){source.row, piece.right, piece.bottom - 1, whole.right}, count);
    zoom_cover(&zoom, (Box){piece.bottom, piece.right, whole.bottom, whole.right}, count);
}
