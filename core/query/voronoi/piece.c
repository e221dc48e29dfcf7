/* The choice of the exits that matter. */
#include "core/query/voronoi/piece.h"

static bool outdoes(Site rival, Site site)
{
    return point_reaches(rival.at, site.at) && rival.weight >= site.weight;
}

size_t sites_prune(Site *sites, size_t count)
{
    size_t kept = 0;
    for (size_t at = 0; at < count; at++) {
        const Site site = sites[at];
        if (site.weight == GAIN_NONE || (kept > 0 && outdoes(sites[kept - 1], site)))
            continue;
        while (kept > 0 && outdoes(site, sites[kept - 1]))
            kept--;
        sites[kept++] = site;
    }
    return kept;
}
