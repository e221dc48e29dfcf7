/* What each kind of thing looks like, on the terminal at hand. */
#ifndef UI_THEME_H
#define UI_THEME_H

#include "ui/canvas.h"

typedef enum {
    ROLE_FAINT,
    ROLE_STRONG,
    ROLE_ACCENT, /* a key's name, a heading, a path */
    ROLE_ERROR,
    ROLE_BAR, /* the status line, and the title of what lacks the focus */
    ROLE_BAR_ACTIVE,
    ROLE_TRACK, /* the overview strip, and its part that is on screen */
    ROLE_THUMB,
    ROLE_FILLER,
    ROLE_FOLD,
    ROLE_PLACEHOLDER,
    ROLE_SELECTION, /* also the current item of a list, or the current cell */
    ROLE_COUNTERPART,
    ROLE_FOUND,
    ROLE_UNCOUNTED,

    /* Changed text. */
    ROLE_DELETED,
    ROLE_INSERTED,
    ROLE_SUBSTITUTED,
    ROLE_MOVED,
    ROLE_LETTERS, /* the letters that differ inside a substitution */

    /* The same colours as ink on the plain background, for signs, counts and strips. */
    ROLE_DELETED_SIGN,
    ROLE_INSERTED_SIGN,
    ROLE_SUBSTITUTED_SIGN,
    ROLE_MOVED_SIGN,
    ROLES
} Role;

/* THEME_AUTO is dark or light, as the terminal's background is. */
typedef enum {
    THEME_AUTO,
    THEME_DARK,
    THEME_LIGHT,
    THEME_COLOUR_BLIND,
    THEME_BASIC, /* 8 colours */
    THEME_MONO,
    THEME_NAMES
} ThemeName;

typedef struct {
    Style styles[ROLES];
    int colours;  /* 256, 8 or 0 */
    bool unicode; /* ornaments may go beyond ASCII */
} Theme;

/* What the terminal and the environment allow. */
typedef struct {
    int colours;
    bool light;
    bool unicode;
} Display;

/* The theme of this name, or the nearest that the display can show. */
Theme theme_make(ThemeName name, Display display);

const char *theme_name(ThemeName name);

/* False for an unknown name. */
bool theme_parse(const char *text, ThemeName *name);

/* A background, with ink that reads on it, for kind number `index`; plain without colours. */
Style theme_swatch(const Theme *theme, size_t index);

/* `theme_ornament(theme, "≤", "<=")` */
static inline const char *theme_ornament(const Theme *theme, const char *unicode, const char *ascii)
{
    return theme->unicode ? unicode : ascii;
}

#endif
