/* The views that plug into the editor. */
#ifndef UI_VIEWS_H
#define UI_VIEWS_H

#include "ui/view.h"

enum { VIEWS_MAX = 8 };

/* In the order in which they claim room and hear keys. NULL past the last. */
const ViewOps *view_at(size_t index);

#endif
