/* The long leaves of a tree whose gamma is below 1. */
#ifndef CORE_ALIGN_MONGE_RECTANGLE_H
#define CORE_ALIGN_MONGE_RECTANGLE_H

#include "core/align/monge/tree.h"

/* Gives a periodic leaf blank children, a nearly periodic one boxes, and any other nothing. */
Status rectangle_settle(const Tree *tree, Link *leaf, Range columns);

#endif
