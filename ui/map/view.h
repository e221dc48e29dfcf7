/* The views for files of records. */
#ifndef UI_MAP_VIEW_H
#define UI_MAP_VIEW_H

#include "ui/view.h"

/* Repeat maps as coloured blocks, with their history. It takes all the room that is left. */
extern const ViewOps map_view;

/* The record chooser, and for sequences the rulers and the identity. */
extern const ViewOps record_view;

#endif
