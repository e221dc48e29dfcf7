/* The user's settings for the editor: `$XDG_CONFIG_HOME/abreast/editor.ini`. */
#ifndef UI_SETTINGS_H
#define UI_SETTINGS_H

#include "ui/keymap.h"

/* Start it as `{0}`, and free `keymap.items` at the end. */
typedef struct {
    Keymap keymap;
    ThemeName theme;
    bool folding;
} Settings;

/* The defaults, amended by the file if there is one. */
Status settings_load(Settings *settings, Problem *problem);

/* Amends them by text in buffer form. `file` is for the message. */
Status settings_parse(Settings *settings, const char *file, const char *text, size_t length,
                      Problem *problem);

Status settings_choose_theme(Settings *settings, Field name, Problem *problem);

#endif
