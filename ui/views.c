/* The list of views. */
#include "ui/views.h"

#include "core/base/array.h"
#include "ui/map/view.h"
#include "ui/table/view.h"

static const ViewOps *const views[] = {
    &table_view,
    &table_focus_view,
    &map_view, /* it takes all the room that the views before it leave */
    &record_view,
};

_Static_assert(COUNT_OF(views) <= VIEWS_MAX, "the editor has a slot for each view");

const ViewOps *view_at(size_t index)
{
    return index < COUNT_OF(views) ? views[index] : NULL;
}
