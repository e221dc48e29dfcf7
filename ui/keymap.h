/* Which key runs which action: the tables' defaults, as the user's settings amend them. */
#ifndef UI_KEYMAP_H
#define UI_KEYMAP_H

#include "core/cost/fields.h"
#include "ui/view.h"

typedef struct {
    Key key;
    const Action *action;
    const ViewOps *view; /* NULL for the editor's own */
} Binding;

/* Start it as `{0}`, and free `items` at the end. */
typedef struct {
    Binding *items;
    size_t count;
    size_t capacity;
} Keymap;

/* All tables of actions in turn, the editor's and then the views', and NULL after the last. */
const ActionTable *action_table(size_t index, const ViewOps **view);

/* NULL for an unknown name. `view` may be NULL. */
const Action *action_named(Field name, const ViewOps **view);

Status keymap_bind_defaults(Keymap *keymap, Problem *problem);

/* Gives an action these keys, or `none`, and takes them from any action that would be heard too. */
Status keymap_rebind(Keymap *keymap, Field name, Field keys, Problem *problem);

/* The action of one view, or of the editor, for a key. NULL if there is none. */
const Action *keymap_find(const Keymap *keymap, const ViewOps *view, Key key);

/* An action's key number `index`, or KEY_NONE. */
Key keymap_key(const Keymap *keymap, const Action *action, size_t index);

#endif
