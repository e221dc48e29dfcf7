/* The tables of actions are consistent, and the settings file amends them. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "t/support/tap.h"
#include "ui/command/actions.h"
#include "ui/settings.h"

enum { HELP_WIDTH = 48 };

static bool keeps_its_keys(const Keymap *keymap, const Action *action)
{
    Field keys = field_of(action->keys ? action->keys : "");
    size_t index = 0;
    for (Field name; field_next(&keys, "", &name); index++) {
        const Key key = keymap_key(keymap, action, index);
        const KeyName written = key_name(key);
        if (key != key_parse(name.text, name.length) ||
            key != key_parse(written.text, strlen(written.text)))
            return false;
    }
    return true;
}

static void test_tables(void)
{
    Keymap keymap = {0};
    MUST(keymap_bind_defaults(&keymap, NULL) == STATUS_OK);
    const ViewOps *view = NULL;
    const ActionTable *table = NULL;
    for (size_t i = 0; (table = action_table(i, &view)); i++) {
        const char *fault = "";
        for (const Action *action = table->actions;
             action && action < table->actions + table->count; action++)
            if (action_named(field_of(action->name), NULL) != action || !action->run ||
                text_width(action->help, strlen(action->help)) > HELP_WIDTH ||
                !keeps_its_keys(&keymap, action))
                fault = action->name;
        tap_same_text(fault, "", "table %zu: names and keys are its own, and the help fits", i);
    }
    free(keymap.items);
}

static void test_manual(void)
{
    char path[PATH_MAX];
    const char *folder = getenv("SRCDIR");
    snprintf(path, sizeof path, "%s/doc/editor.md", folder ? folder : ".");
    Loaded manual = {0};
    MUST(load_file(path, NULL, &manual, NULL) == STATUS_OK);
    const char *missing = "";
    for (const ActionTable *table = command_tables; table < command_tables + command_table_count;
         table++) {
        for (const Action *action = table->actions; action < table->actions + table->count;
             action++) {
            char row[256];
            const char *space = strrchr(action->keys, ' ');
            snprintf(row, sizeof row, " %s | %s | `%s` |", space ? space + 1 : action->keys,
                     action->help, action->name);
            missing = strstr(manual.text, row) ? missing : action->name;
        }
    }
    tap_same_text(missing, "", "the manual lists every action");
    loaded_free(&manual);
}

/* What Ctrl-N, F7 and F9 do under these settings, or else the message. */
static Problem outcome(const char *text)
{
    static const Key keys[] = {KEY_CTRL | 'n', KEY_F1 + 6, KEY_F1 + 8};
    Settings settings = {0};
    Problem problem = {{0}};
    MUST(keymap_bind_defaults(&settings.keymap, NULL) == STATUS_OK);
    if (settings_parse(&settings, "f", text, strlen(text), &problem) == STATUS_OK) {
        const char *names[3];
        for (size_t i = 0; i < 3; i++) {
            const Action *action = keymap_find(&settings.keymap, NULL, keys[i]);
            names[i] = action ? action->name : "-";
        }
        problem_word(&problem, "%s %s %s %s", names[0], names[1], names[2],
                     theme_name(settings.theme));
    }
    free(settings.keymap.items);
    return problem;
}

static void test_settings(const char *name, const char *text, const char *wanted)
{
    Problem got = outcome(text);
    got.text[strlen(wanted)] = '\0';
    tap_same_text(got.text, wanted, "%s", name);
}

int main(void)
{
    test_tables();
    test_manual();
    test_settings("the defaults", "", "next-change find-next - auto");
    test_settings("new keys replace the old, and are taken from others",
                  "[keys]\nnext-change = F7, F9\n", "- next-change next-change auto");
    test_settings("any letter case, and indentation",
                  "[Editor]\n  Theme = Color-Blind\n[KEYS]\n  Undo = ctrl+n\n  find-next = None\n",
                  "undo - - colour-blind");
    test_settings("an unknown action", "[keys]\n\njump = F9\n", "f:3: unknown action 'jump'");
    test_settings("an unknown key", "[keys]\nundo = Hyper-Z\n", "f:2: 'Hyper-Z' is no key");
    test_settings("a key that never arrives", "[keys]\nundo = Ctrl-M\n",
                  "f:2: terminals cannot tell Ctrl-M");
    test_settings("an unknown theme", "[editor]\ntheme = pink\n", "f:2: unknown theme 'pink'");
    test_settings("an unknown section", "[colours]\nx = 1\n", "f:1: unknown section 'colours'");
    return tap_done();
}
