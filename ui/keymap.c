/* The bindings are a plain list: there are about a hundred. */
#include "ui/keymap.h"

#include "core/base/array.h"
#include "ui/command/actions.h"
#include "ui/views.h"

const ActionTable *action_table(size_t index, const ViewOps **view)
{
    *view = index < command_table_count ? NULL : view_at(index - command_table_count);
    if (index < command_table_count)
        return &command_tables[index];
    return *view ? &(*view)->actions : NULL;
}

const Action *action_named(Field name, const ViewOps **view)
{
    const ViewOps *owner = NULL;
    const ActionTable *table = NULL;
    for (size_t i = 0; (table = action_table(i, view ? view : &owner)); i++)
        for (size_t j = 0; j < table->count; j++)
            if (field_is(name, table->actions[j].name))
                return &table->actions[j];
    return NULL;
}

static Status bind(Keymap *keymap, Binding binding, Field keys, Problem *problem)
{
    for (Field name; field_next(&keys, "", &name);) {
        binding.key = key_parse(name.text, name.length);
        if (binding.key == KEY_NONE && name.length > 1 && name.text[name.length - 1] == ',')
            binding.key = key_parse(name.text, name.length - 1);
        if (binding.key == KEY_NONE)
            return problem_set(problem, STATUS_INVALID,
                               "'%.*s' is no key; keys are written as Ctrl-S, Alt-Left or F5",
                               FIELD_SHOWN(name));
        if (!array_reserve(keymap->items, keymap->capacity, keymap->count + 1))
            return STATUS_NO_MEMORY;
        size_t kept = 0;
        for (size_t i = 0; i < keymap->count; i++)
            if (keymap->items[i].key != binding.key || keymap->items[i].view != binding.view)
                keymap->items[kept++] = keymap->items[i];
        keymap->items[kept] = binding;
        keymap->count = kept + 1;
    }
    return STATUS_OK;
}

Status keymap_bind_defaults(Keymap *keymap, Problem *problem)
{
    Status status = STATUS_OK;
    const ViewOps *view = NULL;
    const ActionTable *table = NULL;
    for (size_t i = 0; (table = action_table(i, &view)); i++)
        for (size_t j = 0; j < table->count && status == STATUS_OK; j++)
            status = bind(keymap, (Binding){KEY_NONE, &table->actions[j], view},
                          field_of(table->actions[j].keys ? table->actions[j].keys : ""), problem);
    return status;
}

/* A terminal sends these as Backspace, Tab, Enter and Esc, or as the start of a sequence. */
static bool never_arrives(Key key)
{
    static const Key lost[] = {KEY_CTRL | 'h', KEY_CTRL | 'i', KEY_CTRL | 'j', KEY_CTRL | 'm',
                               KEY_CTRL | '[', KEY_ALT | '[',  KEY_ALT | ']'};
    for (size_t i = 0; i < COUNT_OF(lost); i++)
        if (key == lost[i])
            return true;
    return false;
}

Status keymap_rebind(Keymap *keymap, Field name, Field keys, Problem *problem)
{
    Binding binding = {0};
    binding.action = action_named(name, &binding.view);
    if (!binding.action)
        return problem_set(problem, STATUS_INVALID,
                           "unknown action '%.*s'; F1 and Tab list the names", FIELD_SHOWN(name));
    size_t kept = 0;
    for (size_t i = 0; i < keymap->count; i++)
        if (keymap->items[i].action != binding.action)
            keymap->items[kept++] = keymap->items[i];
    keymap->count = kept;
    const Status status = field_is(keys, "none") ? STATUS_OK : bind(keymap, binding, keys, problem);
    for (size_t i = 0; i < keymap->count && status == STATUS_OK; i++)
        if (never_arrives(keymap->items[i].key))
            return problem_set(problem, STATUS_INVALID, "terminals cannot tell %s from other keys",
                               key_name(keymap->items[i].key).text);
    return status;
}

const Action *keymap_find(const Keymap *keymap, const ViewOps *view, Key key)
{
    for (size_t i = 0; i < keymap->count; i++)
        if (keymap->items[i].key == key && keymap->items[i].view == view)
            return keymap->items[i].action;
    return NULL;
}

Key keymap_key(const Keymap *keymap, const Action *action, size_t index)
{
    for (size_t i = 0; i < keymap->count; i++)
        if (keymap->items[i].action == action && index-- == 0)
            return keymap->items[i].key;
    return KEY_NONE;
}
