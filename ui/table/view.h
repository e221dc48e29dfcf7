/* The teaching view: the table of prefix distances under the panes. */
#ifndef UI_TABLE_VIEW_H
#define UI_TABLE_VIEW_H

#include "ui/view.h"

/* It owns the state and the screen, and hears the keys that work while the texts are edited. */
extern const ViewOps table_view;

/* The keys that are heard once Tab has moved the focus into the table. */
extern const ViewOps table_focus_view;

#endif
