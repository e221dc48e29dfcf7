/*
 * The palettes. A style that sets a background sets the ink too, so that marked text stays legible
 * even where the terminal's own background was guessed wrongly.
 */
#include "ui/theme.h"

#include <string.h>
#include <strings.h>

#include "core/base/array.h"

#define INK(ink, attributes)       \
    {                              \
        COLOUR(ink), 0, attributes \
    }
#define ON(ink, paper, attributes)             \
    {                                          \
        COLOUR(ink), COLOUR(paper), attributes \
    }
#define ONLY(attributes) \
    {                    \
        0, 0, attributes \
    }

enum { BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE };

static const char *const names[THEME_NAMES] = {"auto",         "dark",  "light",
                                               "colour-blind", "basic", "mono"};

static const Style dark[ROLES] = {
    [ROLE_FAINT] = INK(243, 0),
    [ROLE_STRONG] = ONLY(STYLE_BOLD),
    [ROLE_ACCENT] = INK(75, STYLE_BOLD),
    [ROLE_ERROR] = ON(231, 124, STYLE_BOLD),
    [ROLE_BAR] = ON(250, 236, 0),
    [ROLE_BAR_ACTIVE] = ON(231, 240, STYLE_BOLD),
    [ROLE_TRACK] = ON(250, 234, 0),
    [ROLE_THUMB] = ON(250, 246, 0),
    [ROLE_FILLER] = INK(237, 0),
    [ROLE_FOLD] = ON(246, 235, 0),
    [ROLE_PLACEHOLDER] = INK(214, STYLE_BOLD),
    [ROLE_SELECTION] = ON(16, 251, 0),
    [ROLE_COUNTERPART] = ON(231, 242, STYLE_UNDERLINE),
    [ROLE_FOUND] = ON(16, 221, 0),
    [ROLE_UNCOUNTED] = ON(250, 236, 0),
    [ROLE_DELETED] = ON(224, 52, 0),
    [ROLE_INSERTED] = ON(194, 22, 0),
    [ROLE_SUBSTITUTED] = ON(195, 24, 0),
    [ROLE_MOVED] = ON(225, 53, 0),
    [ROLE_LETTERS] = ON(16, 117, STYLE_BOLD),
    [ROLE_DELETED_SIGN] = INK(203, 0),
    [ROLE_INSERTED_SIGN] = INK(77, 0),
    [ROLE_SUBSTITUTED_SIGN] = INK(75, 0),
    [ROLE_MOVED_SIGN] = INK(176, 0),
};

static const Style light[ROLES] = {
    [ROLE_FAINT] = INK(244, 0),
    [ROLE_STRONG] = ONLY(STYLE_BOLD),
    [ROLE_ACCENT] = INK(25, STYLE_BOLD),
    [ROLE_ERROR] = ON(231, 160, STYLE_BOLD),
    [ROLE_BAR] = ON(238, 254, 0),
    [ROLE_BAR_ACTIVE] = ON(16, 250, STYLE_BOLD),
    [ROLE_TRACK] = ON(238, 255, 0),
    [ROLE_THUMB] = ON(238, 247, 0),
    [ROLE_FILLER] = INK(253, 0),
    [ROLE_FOLD] = ON(242, 255, 0),
    [ROLE_PLACEHOLDER] = INK(166, STYLE_BOLD),
    [ROLE_SELECTION] = ON(231, 240, 0),
    [ROLE_COUNTERPART] = ON(16, 250, STYLE_UNDERLINE),
    [ROLE_FOUND] = ON(16, 221, 0),
    [ROLE_UNCOUNTED] = ON(238, 254, 0),
    [ROLE_DELETED] = ON(52, 224, 0),
    [ROLE_INSERTED] = ON(22, 194, 0),
    [ROLE_SUBSTITUTED] = ON(17, 153, 0),
    [ROLE_MOVED] = ON(53, 183, 0),
    [ROLE_LETTERS] = ON(231, 26, STYLE_BOLD),
    [ROLE_DELETED_SIGN] = INK(160, 0),
    [ROLE_INSERTED_SIGN] = INK(28, 0),
    [ROLE_SUBSTITUTED_SIGN] = INK(26, 0),
    [ROLE_MOVED_SIGN] = INK(127, 0),
};

static const Style basic[ROLES] = {
    [ROLE_FAINT] = ONLY(STYLE_DIM),
    [ROLE_STRONG] = ONLY(STYLE_BOLD),
    [ROLE_ACCENT] = ONLY(STYLE_BOLD),
    [ROLE_ERROR] = ON(WHITE, RED, STYLE_BOLD),
    [ROLE_BAR] = ON(BLACK, WHITE, 0),
    [ROLE_BAR_ACTIVE] = ON(WHITE, BLUE, STYLE_BOLD),
    [ROLE_TRACK] = ONLY(0),
    [ROLE_THUMB] = ON(BLACK, WHITE, 0),
    [ROLE_FILLER] = ONLY(STYLE_DIM),
    [ROLE_FOLD] = INK(CYAN, 0),
    [ROLE_PLACEHOLDER] = ONLY(STYLE_BOLD),
    [ROLE_SELECTION] = ONLY(STYLE_REVERSE),
    [ROLE_COUNTERPART] = ONLY(STYLE_UNDERLINE | STYLE_BOLD),
    [ROLE_FOUND] = ON(BLACK, YELLOW, 0),
    [ROLE_UNCOUNTED] = ONLY(STYLE_UNDERLINE | STYLE_DIM),
    [ROLE_DELETED] = ON(WHITE, RED, 0),
    [ROLE_INSERTED] = ON(BLACK, GREEN, 0),
    [ROLE_SUBSTITUTED] = ON(WHITE, BLUE, 0),
    [ROLE_MOVED] = ON(WHITE, MAGENTA, 0),
    [ROLE_LETTERS] = ON(BLACK, CYAN, 0),
    [ROLE_DELETED_SIGN] = INK(RED, 0),
    [ROLE_INSERTED_SIGN] = INK(GREEN, 0),
    [ROLE_SUBSTITUTED_SIGN] = INK(BLUE, STYLE_BOLD),
    [ROLE_MOVED_SIGN] = INK(MAGENTA, 0),
};

/* Deleted and inserted text may look alike, because each appears in one pane only. */
static const Style mono[ROLES] = {
    [ROLE_FAINT] = ONLY(STYLE_DIM),
    [ROLE_STRONG] = ONLY(STYLE_BOLD),
    [ROLE_ACCENT] = ONLY(STYLE_BOLD),
    [ROLE_ERROR] = ONLY(STYLE_REVERSE | STYLE_BOLD),
    [ROLE_BAR] = ONLY(STYLE_REVERSE),
    [ROLE_BAR_ACTIVE] = ONLY(STYLE_REVERSE | STYLE_BOLD),
    [ROLE_TRACK] = ONLY(0),
    [ROLE_THUMB] = ONLY(STYLE_REVERSE),
    [ROLE_FILLER] = ONLY(STYLE_DIM),
    [ROLE_FOLD] = ONLY(STYLE_DIM),
    [ROLE_PLACEHOLDER] = ONLY(STYLE_BOLD),
    [ROLE_SELECTION] = ONLY(STYLE_REVERSE),
    [ROLE_COUNTERPART] = ONLY(STYLE_REVERSE | STYLE_DIM),
    [ROLE_FOUND] = ONLY(STYLE_REVERSE | STYLE_UNDERLINE),
    [ROLE_UNCOUNTED] = ONLY(STYLE_UNDERLINE | STYLE_DIM),
    [ROLE_DELETED] = ONLY(STYLE_BOLD | STYLE_UNDERLINE),
    [ROLE_INSERTED] = ONLY(STYLE_BOLD | STYLE_UNDERLINE),
    [ROLE_SUBSTITUTED] = ONLY(STYLE_UNDERLINE),
    [ROLE_MOVED] = ONLY(STYLE_ITALIC | STYLE_UNDERLINE),
    [ROLE_LETTERS] = ONLY(STYLE_BOLD | STYLE_UNDERLINE | STYLE_REVERSE),
    [ROLE_DELETED_SIGN] = ONLY(STYLE_BOLD),
    [ROLE_INSERTED_SIGN] = ONLY(STYLE_BOLD),
    [ROLE_SUBSTITUTED_SIGN] = ONLY(STYLE_BOLD),
    [ROLE_MOVED_SIGN] = ONLY(STYLE_BOLD),
};

/* Orange, blue and grey stay apart under every common colour blindness. From ROLE_DELETED on. */
enum { CHANGE_ROLES = ROLES - ROLE_DELETED };

static const Style blind_dark[CHANGE_ROLES] = {
    ON(230, 130, 0),
    ON(195, 25, 0),
    ON(231, 240, 0),
    ON(225, 53, STYLE_ITALIC),
    ON(16, 228, STYLE_BOLD),
    INK(208, 0),
    INK(39, 0),
    INK(252, 0),
    INK(176, 0),
};

static const Style blind_light[CHANGE_ROLES] = {
    ON(16, 215, 0),
    ON(17, 153, 0),
    ON(16, 251, 0),
    ON(53, 225, STYLE_ITALIC),
    ON(231, 238, STYLE_BOLD),
    INK(166, 0),
    INK(26, 0),
    INK(240, 0),
    INK(127, 0),
};

static const Style blind_basic[CHANGE_ROLES] = {
    ON(BLACK, YELLOW, 0),
    ON(WHITE, BLUE, 0),
    ON(BLACK, WHITE, STYLE_UNDERLINE),
    ON(WHITE, MAGENTA, STYLE_UNDERLINE),
    ON(BLACK, CYAN, STYLE_UNDERLINE),
    INK(YELLOW, 0),
    INK(BLUE, STYLE_BOLD),
    ONLY(STYLE_BOLD),
    INK(MAGENTA, 0),
};

Theme theme_make(ThemeName name, Display display)
{
    const bool is_light = name == THEME_LIGHT || (name != THEME_DARK && display.light);
    Theme theme = {.colours = 256, .unicode = display.unicode};
    const Style *styles = is_light ? light : dark;
    const Style *blind = is_light ? blind_light : blind_dark;
    if (name == THEME_MONO || display.colours < 8) {
        theme.colours = 0;
        styles = mono;
        blind = mono + ROLE_DELETED;
    } else if (name == THEME_BASIC || display.colours < 256) {
        theme.colours = 8;
        styles = basic;
        blind = blind_basic;
    }
    memcpy(theme.styles, styles, sizeof theme.styles);
    if (name == THEME_COLOUR_BLIND)
        memcpy(theme.styles + ROLE_DELETED, blind, CHANGE_ROLES * sizeof *blind);
    return theme;
}

const char *theme_name(ThemeName name)
{
    return names[name];
}

bool theme_parse(const char *text, ThemeName *name)
{
    if (strcasecmp(text, "color-blind") == 0)
        text = names[THEME_COLOUR_BLIND];
    for (int i = 0; i < THEME_NAMES; i++) {
        if (strcasecmp(text, names[i]) == 0) {
            *name = (ThemeName)i;
            return true;
        }
    }
    return false;
}

Style theme_swatch(const Theme *theme, size_t index)
{
    /* The first seven follow Okabe and Ito's palette for the colour-blind. */
    static const Style many[] = {
        ON(16, 214, 0), ON(16, 117, 0), ON(16, 36, 0),   ON(16, 227, 0),  ON(231, 25, 0),
        ON(16, 166, 0), ON(16, 175, 0), ON(16, 250, 0),  ON(16, 149, 0),  ON(231, 91, 0),
        ON(16, 217, 0), ON(231, 94, 0), ON(16, 51, 0),   ON(231, 161, 0), ON(16, 147, 0),
        ON(231, 22, 0), ON(16, 223, 0), ON(231, 240, 0), ON(16, 158, 0),  ON(231, 88, 0),
    };
    static const Style few[] = {
        ON(BLACK, YELLOW, 0), ON(BLACK, CYAN, 0), ON(BLACK, GREEN, 0), ON(WHITE, MAGENTA, 0),
        ON(WHITE, BLUE, 0),   ON(WHITE, RED, 0),  ON(BLACK, WHITE, 0),
    };
    if (theme->colours == 0)
        return (Style){0};
    return theme->colours == 8 ? few[index % COUNT_OF(few)] : many[index % COUNT_OF(many)];
}
