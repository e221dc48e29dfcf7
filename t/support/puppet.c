/* The functions of ui/terminal.h and ui/monitor.h, over a string in place of a screen. */
#include "t/support/puppet.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "t/support/tap.h"
#include "ui/monitor.h"
#include "ui/terminal.h"

enum { MOST_CELLS = (200 + 1) * 50 };

struct Terminal {
    Rect area;
    Player *player;
    void *context;
    const char *keys; /* not yet read */
    size_t length;
    char screen[MOST_CELLS * CELL_POINTS * UTF8_MAX + 1];
};

static Terminal puppet;

Workspace *puppet_open(const char *old_operand, const char *new_operand, bool strings,
                       const char *profile)
{
    MUST(setlocale(LC_CTYPE, "C.UTF-8") && setenv("XDG_CONFIG_HOME", "/nonexistent", 1) == 0);
    WorkspaceOptions options = workspace_options();
    options.operands[SIDE_OLD] = old_operand;
    options.operands[SIDE_NEW] = new_operand;
    options.strings[SIDE_OLD] = options.strings[SIDE_NEW] = strings;
    options.profile = profile;
    options.live = true;
    Workspace *workspace = NULL;
    MUST(workspace_open(&options, &workspace, NULL) == STATUS_OK);
    comparison_wait(workspace_comparison(workspace), WAIT_FOREVER);
    return workspace;
}

bool puppet_play(Workspace *workspace, Player *player, void *context)
{
    puppet_resize(80, 24);
    puppet.player = player;
    puppet.context = context;
    puppet.length = 0;
    puppet.screen[0] = '\0';
    return editor_run(workspace, &(EditorOptions){0}, NULL) != STATUS_NO_MEMORY;
}

bool puppet_awaits_proof(Comparison *comparison)
{
    return comparison_verdict(comparison).proof == PROOF_PENDING &&
           comparison_wait(comparison, WAIT_FOREVER);
}

void puppet_resize(int width, int height)
{
    MUST((width + 1) * height <= MOST_CELLS);
    puppet.area = (Rect){0, 0, width, height};
}

Status terminal_open(Terminal **terminal, Problem *problem)
{
    (void)problem;
    *terminal = &puppet;
    return STATUS_OK;
}

Display terminal_display(const Terminal *terminal)
{
    (void)terminal;
    return (Display){.colours = 256, .unicode = true};
}

Rect terminal_area(const Terminal *terminal)
{
    return terminal->area;
}

/* The player is asked whenever the editor would sleep. */
unsigned terminal_wait(Terminal *terminal, int other, int64_t nanoseconds)
{
    (void)other;
    if (terminal->length == 0 && nanoseconds != 0) {
        terminal->keys = terminal->player(terminal->context, terminal->screen);
        if (!terminal->keys)
            return TERMINAL_ENDED;
        terminal->length = strlen(terminal->keys);
    }
    return terminal->length > 0 ? TERMINAL_INPUT : 0;
}

size_t terminal_read(Terminal *terminal, char *bytes, size_t capacity)
{
    const size_t length = size_min(terminal->length, capacity);
    memcpy(bytes, terminal->keys, length);
    terminal->keys += length;
    terminal->length -= length;
    return length;
}

void terminal_show(Terminal *terminal, const Canvas *canvas)
{
    char *end = terminal->screen;
    const Cell *cell = canvas->cells;
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++, cell++)
            for (int i = 0; i < CELL_POINTS && cell->points[i]; i++)
                end += utf8_encode(cell->points[i], end);
        *end++ = '\n';
    }
    *end = '\0';
}

void terminal_copy(Terminal *terminal, const char *bytes, size_t length)
{
    (void)terminal, (void)bytes, (void)length;
}

/* These have nothing to do here. */
#define IGNORE(function)              \
    void function(Terminal *terminal) \
    {                                 \
        (void)terminal;               \
    }
IGNORE(terminal_close)
IGNORE(terminal_ask_background)
IGNORE(terminal_wake)
IGNORE(terminal_forget)
IGNORE(terminal_suspend)

int monitor_open(const char *config)
{
    (void)config;
    return -1;
}

void monitor_renew(int monitor, const char *config)
{
    (void)monitor, (void)config;
}
