/* ncurses owns the terminal's modes and its output. Input is read here, never through getch. */
#include "ui/terminal.h"

#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <langinfo.h>
#include <locale.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <unistd.h>

#include "core/base/array.h"
#include "core/base/clock.h"
#include "ui/signals.h"

/* Bracketed paste, mouse reports with dragging, and their SGR form. */
#define MODES_ON "\033[?2004h\033[?1002h\033[?1006h"
#define MODES_OFF "\033[?1006l\033[?1002l\033[?2004l"

struct Terminal {
    FILE *keys; /* standard input, or /dev/tty where that is a pipe */
    int wake[2];
    SCREEN *screen;
    Display display;
    Canvas shown; /* without cells when the screen's content is not known */
    bool cursor_shown;
    bool stopped;
    bool ended;
};

static void send_text(const char *text)
{
    fputs(text, stdout);
    fflush(stdout);
}

/* A string of the terminfo entry; empty if it has none. */
static const char *capability(const char *name)
{
    const char *value = tigetstr(name);
    return value && (intptr_t)value != -1 ? value : "";
}

/* Whether the user's locale is UTF-8. In the C locale, text is still sent as UTF-8. */
static bool settle_locale(void)
{
    const char *name = setlocale(LC_CTYPE, "");
    if (strcmp(nl_langinfo(CODESET), "UTF-8") == 0)
        return true;
    if (!name || strcmp(name, "C") == 0 || strcmp(name, "POSIX") == 0)
        setlocale(LC_CTYPE, "C.UTF-8");
    return false;
}

/* COLORFGBG ends in the background's number, of which 7 and 15 are white. */
static bool seems_light(void)
{
    const char *colours = getenv("COLORFGBG");
    const char *last = colours ? strrchr(colours, ';') : NULL;
    return last && (strcmp(last, ";7") == 0 || strcmp(last, ";15") == 0);
}

static int settle_colours(void)
{
    const char *refusal = getenv("NO_COLOR");
    if ((refusal && *refusal) || !has_colors() || start_color() == ERR)
        return 0;
    use_default_colors();
    /* A direct-colour entry reads numbers from 8 up as RGB, not as the palette. */
    return COLORS > 256 ? 8 : COLORS;
}

static void follow_size(Terminal *terminal)
{
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resizeterm(size.ws_row, size.ws_col);
    terminal_forget(terminal);
}

static void enter(Terminal *terminal)
{
    raw();
    noecho();
    nonl();
    keypad(stdscr, TRUE);
    typeahead(-1);
    idlok(stdscr, TRUE);
    send_text(MODES_ON);
    follow_size(terminal);
}

static void leave(void)
{
    send_text(MODES_OFF);
    endwin();
}

/* Reads the terminfo entry alone, so that a refusal touches no mode and sends nothing. */
static Status read_type(const char *term, Rescue *rescue, Problem *problem)
{
    int found = 0;
    if (!term || !*term)
        return problem_set(problem, STATUS_IO, "TERM is not set, so the terminal cannot be used");
    if (setupterm(term, STDOUT_FILENO, &found) != OK)
        return problem_set(problem, STATUS_IO, "the terminal type '%s' is unknown", term);
    const bool usable = *capability("cup");
    snprintf(rescue->sequence, sizeof rescue->sequence, "\030" MODES_OFF "\033[m\033[r%s%s%s",
             capability("cnorm"), capability("rmkx"), capability("rmcup"));
    del_curterm(cur_term);
    return usable ? STATUS_OK
                  : problem_set(problem, STATUS_IO, "the terminal type '%s' cannot move its cursor",
                                term);
}

static Status start_screen(Terminal *terminal, Problem *problem)
{
    const char *term = getenv("TERM");
    Rescue rescue = {0};
    terminal->keys = isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "re");
    if (!terminal->keys || !isatty(STDOUT_FILENO) ||
        tcgetattr(fileno(terminal->keys), &rescue.modes) != 0)
        return problem_set(problem, STATUS_IO, "the editor needs a terminal");
    rescue.descriptor = fileno(terminal->keys);
    const Status status = read_type(term, &rescue, problem);
    if (status != STATUS_OK)
        return status;
    if (pipe2(terminal->wake, O_NONBLOCK | O_CLOEXEC) != 0)
        return problem_set(problem, STATUS_IO, "cannot make a pipe: %s", strerror(errno));
    terminal->display.unicode = settle_locale();
    /* ncurses takes any signal that it finds unhandled, and would exit without the journal. */
    signals_catch(&rescue, terminal->wake[1]);
    terminal->screen = newterm(term, stdout, terminal->keys);
    if (terminal->screen)
        return STATUS_OK;
    signals_release();
    return STATUS_NO_MEMORY;
}

static void release(Terminal *terminal)
{
    if (terminal->screen)
        delscreen(terminal->screen);
    if (terminal->keys && terminal->keys != stdin)
        fclose(terminal->keys);
    for (size_t i = 0; i < COUNT_OF(terminal->wake); i++)
        if (terminal->wake[i] >= 0)
            close(terminal->wake[i]);
    canvas_free(&terminal->shown);
    free(terminal);
}

Status terminal_open(Terminal **terminal, Problem *problem)
{
    Terminal *opened = malloc(sizeof *opened);
    if (!opened)
        return STATUS_NO_MEMORY;
    *opened = (Terminal){.wake = {-1, -1}, .cursor_shown = true};
    const Status status = start_screen(opened, problem);
    if (status != STATUS_OK) {
        release(opened);
        return status;
    }
    opened->display.colours = settle_colours();
    opened->display.light = seems_light();
    enter(opened);
    *terminal = opened;
    return STATUS_OK;
}

void terminal_close(Terminal *terminal)
{
    if (!terminal)
        return;
    leave();
    signals_release();
    release(terminal);
}

Display terminal_display(const Terminal *terminal)
{
    return terminal->display;
}

void terminal_ask_background(Terminal *terminal)
{
    if (terminal->display.colours >= 256)
        send_text("\033]11;?\033\\");
}

Rect terminal_area(const Terminal *terminal)
{
    (void)terminal;
    return (Rect){0, 0, COLS, LINES};
}

static void heed_signals(Terminal *terminal)
{
    char drained[64];
    while (read(terminal->wake[0], drained, sizeof drained) > 0)
        continue;
    terminal->ended |= signals_take(SIGNAL_END);
    terminal->stopped |= signals_take(SIGNAL_STOP);
    if (signals_take(SIGNAL_CONTINUE))
        enter(terminal);
    if (signals_take(SIGNAL_RESIZE))
        follow_size(terminal);
}

unsigned terminal_wait(Terminal *terminal, int other, int64_t nanoseconds)
{
    struct pollfd watched[] = {
        {.fd = fileno(terminal->keys), .events = POLLIN},
        {.fd = other, .events = POLLIN},
        {.fd = terminal->wake[0], .events = POLLIN},
    };
    const struct timespec limit = {nanoseconds / SECOND, nanoseconds % SECOND};
    if (!terminal->ended && !terminal->stopped)
        ppoll(watched, COUNT_OF(watched), nanoseconds < 0 ? NULL : &limit, NULL);
    if (watched[2].revents)
        heed_signals(terminal);
    return (watched[0].revents ? TERMINAL_INPUT : 0U) | (watched[1].revents ? TERMINAL_OTHER : 0U) |
           (terminal->stopped ? TERMINAL_STOPPED : 0U) | (terminal->ended ? TERMINAL_ENDED : 0U);
}

void terminal_wake(Terminal *terminal)
{
    (void)!write(terminal->wake[1], "", 1);
}

size_t terminal_read(Terminal *terminal, char *bytes, size_t capacity)
{
    const ssize_t length = read(fileno(terminal->keys), bytes, capacity);
    terminal->ended |= length == 0 || (length < 0 && errno != EINTR && errno != EAGAIN);
    return length > 0 ? (size_t)length : 0;
}

static attr_t curses_attributes(uint32_t attributes)
{
    return (attributes & STYLE_BOLD ? A_BOLD : 0) | (attributes & STYLE_DIM ? A_DIM : 0) |
           (attributes & STYLE_ITALIC ? A_ITALIC : 0) |
           (attributes & STYLE_UNDERLINE ? A_UNDERLINE : 0) |
           (attributes & STYLE_REVERSE ? A_REVERSE : 0);
}

static int colour_pair(const Terminal *terminal, Style style)
{
    if (terminal->display.colours == 0 || (!style.ink && !style.paper))
        return 0;
    return int_max(alloc_pair(style.ink - 1, style.paper - 1), 0);
}

/* Converts a cell. Most are the last one's style again, with one plain character. */
static void convert(const Terminal *terminal, const Cell *cell, const Cell *last,
                    cchar_t *converted)
{
    if (last && cell->points[1] == 0 && last->points[1] == 0 &&
        memcmp(&cell->style, &last->style, sizeof(Style)) == 0) {
        *converted = converted[-1];
        converted->chars[0] = (wchar_t)cell->points[0];
        return;
    }
    wchar_t points[CELL_POINTS + 1] = {0};
    for (int i = 0; i < CELL_POINTS; i++)
        points[i] = (wchar_t)cell->points[i];
    const int pair = colour_pair(terminal, cell->style);
    setcchar(converted, points, curses_attributes(cell->style.attributes), 0, &pair);
}

/* Copies cells to ncurses's window, a run at a time. */
static void copy_cells(const Terminal *terminal, const Cell *cells, int count, int x, int y)
{
    enum { RUN = 128 };
    cchar_t line[RUN];
    for (int done = 0; done < count;) {
        const int start = done;
        const Cell *last = NULL;
        int used = 0;
        for (; done < count && (used < RUN || cells[done].points[0] == 0); done++) {
            if (cells[done].points[0] != 0) {
                convert(terminal, &cells[done], last, &line[used++]);
                last = &cells[done];
            }
        }
        mvadd_wchnstr(y, x + start, line, used);
    }
}

/* Copies the part of a row from its first differing cell to its last. */
static void copy_row(const Terminal *terminal, const Cell *cells, const Cell *shown, int width,
                     int y)
{
    if (shown && memcmp(cells, shown, (size_t)width * sizeof *cells) == 0)
        return;
    int first = 0;
    int end = width;
    while (shown && first < end && memcmp(&cells[first], &shown[first], sizeof *cells) == 0)
        first++;
    while (shown && first < end && memcmp(&cells[end - 1], &shown[end - 1], sizeof *cells) == 0)
        end--;
    if (first < end && cells[first].points[0] == 0)
        first--;
    copy_cells(terminal, cells + first, end - first, first, y);
}

void terminal_show(Terminal *terminal, const Canvas *canvas)
{
    Canvas *shown = &terminal->shown;
    const bool known =
        shown->cells && shown->width == canvas->width && shown->height == canvas->height;
    const size_t width = (size_t)canvas->width;
    for (int y = 0; y < canvas->height; y++)
        copy_row(terminal, canvas->cells + (size_t)y * width,
                 known ? shown->cells + (size_t)y * width : NULL, canvas->width, y);
    if (known || canvas_reset(shown, canvas->width, canvas->height))
        memcpy(shown->cells, canvas->cells, width * (size_t)canvas->height * sizeof(Cell));
    else
        canvas_free(shown);

    const bool visible = canvas->cursor_x >= 0;
    if (visible != terminal->cursor_shown)
        curs_set(terminal->cursor_shown = visible);
    if (visible)
        move(canvas->cursor_y, canvas->cursor_x);
    refresh();
}

void terminal_forget(Terminal *terminal)
{
    canvas_free(&terminal->shown);
    clearok(curscr, TRUE);
}

void terminal_copy(Terminal *terminal, const char *bytes, size_t length)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    (void)terminal;
    fputs("\033]52;c;", stdout);
    for (size_t at = 0; at < length; at += 3) {
        const size_t count = size_min(length - at, 3);
        uint32_t group = 0;
        for (size_t i = 0; i < 3; i++)
            group = group << 8 | (i < count ? (uint8_t)bytes[at + i] : 0U);
        for (size_t i = 0; i < 4; i++)
            putchar(i <= count ? digits[group >> (18 - 6 * i) & 0x3F] : '=');
    }
    send_text("\a");
}

void terminal_suspend(Terminal *terminal)
{
    terminal->stopped = false;
    leave();
    signals_stop();
    signals_take(SIGNAL_CONTINUE);
    refresh();
    enter(terminal);
}
