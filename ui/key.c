/* The names of keys, written and read. */
#include "ui/key.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

#include "core/base/array.h"

typedef struct {
    const char *name;
    Key key;
} Naming;

static const Naming modifiers[] = {{"Ctrl", KEY_CTRL}, {"Alt", KEY_ALT}, {"Shift", KEY_SHIFT}};

/* Where a key has two names, the first is the one shown. */
static const Naming named_keys[] = {
    {"Enter", KEY_ENTER},    {"Tab", KEY_TAB},        {"Esc", KEY_ESCAPE},
    {"Escape", KEY_ESCAPE},  {"Space", ' '},          {"Backspace", KEY_BACKSPACE},
    {"Delete", KEY_DELETE},  {"Insert", KEY_INSERT},  {"Up", KEY_UP},
    {"Down", KEY_DOWN},      {"Left", KEY_LEFT},      {"Right", KEY_RIGHT},
    {"Home", KEY_HOME},      {"End", KEY_END},        {"PgUp", KEY_PAGE_UP},
    {"PgDn", KEY_PAGE_DOWN}, {"PageUp", KEY_PAGE_UP}, {"PageDown", KEY_PAGE_DOWN},
    {"F1", KEY_F1},          {"F2", KEY_F1 + 1},      {"F3", KEY_F1 + 2},
    {"F4", KEY_F1 + 3},      {"F5", KEY_F1 + 4},      {"F6", KEY_F1 + 5},
    {"F7", KEY_F1 + 6},      {"F8", KEY_F1 + 7},      {"F9", KEY_F1 + 8},
    {"F10", KEY_F1 + 9},     {"F11", KEY_F1 + 10},    {"F12", KEY_F1 + 11},
};

static void append(KeyName *name, const char *text)
{
    const size_t used = strlen(name->text);
    snprintf(name->text + used, sizeof name->text - used, "%s", text);
}

KeyName key_name(Key key)
{
    KeyName name = {{0}};
    for (size_t i = 0; i < COUNT_OF(modifiers); i++) {
        if (key & modifiers[i].key) {
            append(&name, modifiers[i].name);
            append(&name, "-");
        }
    }
    Key base = key & ~(Key)KEY_MODIFIERS;
    for (size_t i = 0; i < COUNT_OF(named_keys); i++) {
        if (named_keys[i].key == base) {
            append(&name, named_keys[i].name);
            return name;
        }
    }
    if (base != key && base >= 'a' && base <= 'z')
        base += (Key)('A' - 'a');
    utf8proc_uint8_t spelled[5] = {0};
    utf8proc_encode_char((utf8proc_int32_t)base, spelled);
    append(&name, (const char *)spelled);
    return name;
}

/* The modifier with which the name starts, if something follows it. */
static const Naming *leading_modifier(const char *name, size_t length)
{
    for (size_t i = 0; i < COUNT_OF(modifiers); i++) {
        const size_t size = strlen(modifiers[i].name);
        if (length > size + 1 && strncasecmp(name, modifiers[i].name, size) == 0 &&
            (name[size] == '-' || name[size] == '+'))
            return &modifiers[i];
    }
    return NULL;
}

Key key_parse(const char *name, size_t length)
{
    Key held = 0;
    for (const Naming *modifier; (modifier = leading_modifier(name, length));) {
        held |= modifier->key;
        length -= strlen(modifier->name) + 1;
        name += strlen(modifier->name) + 1;
    }
    for (size_t i = 0; i < COUNT_OF(named_keys); i++)
        if (strlen(named_keys[i].name) == length &&
            strncasecmp(name, named_keys[i].name, length) == 0)
            return held | named_keys[i].key;

    utf8proc_int32_t point = 0;
    const utf8proc_ssize_t size = (utf8proc_ssize_t)length;
    if (utf8proc_iterate((const utf8proc_uint8_t *)name, size, &point) != size || point <= ' ')
        return KEY_NONE;
    if (held && point >= 'A' && point <= 'Z')
        point += 'a' - 'A';
    return held | (Key)point;
}
