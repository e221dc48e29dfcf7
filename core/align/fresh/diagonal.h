/* Diagonal transition: the optimal path in time that grows with the square of the distance. */
#ifndef CORE_ALIGN_FRESH_DIAGONAL_H
#define CORE_ALIGN_FRESH_DIAGONAL_H

#include "core/align/fresh/exact.h"

/* Whether it takes these costs, and is expected to beat sweeping. */
bool diagonal_pays(const Sweeper *sweeper, const Search *search);

/* Like exact_search. STATUS_UNSUPPORTED, with no problem, where a symbol does not fit a byte. */
Status diagonal_search(const Sweeper *sweeper, Search *search);

/* The same under a limit that may be loose; STATUS_UNSUPPORTED too unless the texts prove close. */
Status diagonal_try(const Sweeper *sweeper, Search *search);

#endif
