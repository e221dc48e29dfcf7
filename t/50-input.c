/* The bytes of terminals become the right events, however they are cut into reads. */
#include <stdio.h>
#include <string.h>

#include "core/base/array.h"
#include "t/support/random.h"
#include "t/support/tap.h"
#include "ui/input.h"

typedef struct {
    char text[256];
} Heard;

static void hear(Input *input, bool force, Heard *heard)
{
    static const char *const mouse_kinds[] = {"press", "drag", "release", "up", "down"};
    for (InputEvent event; input_next(input, force, &event);) {
        const size_t used = strlen(heard->text);
        char *end = heard->text + used;
        const size_t room = sizeof heard->text - used;
        const char *gap = used ? " " : "";
        if (event.kind == INPUT_KEY)
            snprintf(end, room, "%s%s", gap, key_name(event.key).text);
        else if (event.kind == INPUT_MOUSE)
            snprintf(end, room, "%s%s@%d,%d", gap, mouse_kinds[event.mouse.kind], event.mouse.x,
                     event.mouse.y);
        else if (event.kind == INPUT_PASTE)
            snprintf(end, room, "%s<%.*s>", gap, (int)event.length, event.text);
        else
            snprintf(end, room, "%s%s", gap, event.light ? "light" : "dark");
    }
}

static Heard listen(const char *term, const char *bytes, size_t step)
{
    Heard heard = {{0}};
    Input *input = input_create(term);
    MUST(input);
    for (size_t at = 0, length = strlen(bytes); at < length; at += step) {
        MUST(input_push(input, bytes + at, size_min(step, length - at)));
        hear(input, false, &heard);
    }
    hear(input, true, &heard);
    input_destroy(input);
    return heard;
}

static const struct {
    const char *name;
    const char *bytes;
    const char *events;
} cases[] = {
    {"text", "a Zé猫", "a Space Z é 猫"},
    {"control keys", "\023\021\r\t\177\b\n", "Ctrl-S Ctrl-Q Enter Tab Backspace Backspace Enter"},
    {"arrows", "\033[A\033OB\033[1;5C\033[1;6D\033[1;3D",
     "Up Down Ctrl-Right Ctrl-Shift-Left Alt-Left"},
    {"Home and End", "\033[1~\033[4~\033[H\033OF\033[1;5H", "Home End Home End Ctrl-Home"},
    {"function keys", "\033OP\033OS\033[17~\033[18;2~", "F1 F4 F6 Shift-F7"},
    {"Shift reported with text", "\033[65;2u\033[32;2u", "A Space"},
    {"Shift with arrows", "\033[1;2A\033[1;2B\033[1;2H", "Shift-Up Shift-Down Shift-Home"},
    {"the keypad's Enter", "\033OM", "Enter"},
    {"Alt", "\033s\033,\033\033[C\033é", "Alt-S Alt-, Alt-Right Alt-é"},
    {"Esc alone and twice", "x\033\033", "x Esc Esc"},
    {"the mouse", "\033[<0;5;3M\033[<32;200;4M\033[<0;6;4m\033[<65;1;1M",
     "press@4,2 drag@199,3 release@5,3 down@0,0"},
    {"a paste is literal", "a\033[200~\t\033[A\021\r\033[201~b", "a <\t\033[A\021\r> b"},
    {"a paste without its end", "\033[200~abc", "<abc>"},
    {"too many parameters", "\033[1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1Ax", "x"},
    {"private and intermediate bytes", "\033[1+5C\033[?1A\033\033[>Bx", "x"},
    {"unknown sequences", "\033[99z\033[?1;2c\033P1$r0m\033\\x", "x"},
    {"an unterminated string", "\033Pabc\021", "Ctrl-Q"},
    {"malformed UTF-8", "\xF8\x88\x80\x80\x80g\xC3h\xED\xA0\x80\xC2\x9B", "g h"},
    {"the background", "\033]11;rgb:ffff/ffff/dddd\033\\\033]11;rgb:1c/1c/1c\a", "light dark"},
};

static void test_cases(const char *term)
{
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Heard whole = listen(term, cases[i].bytes, SIZE_MAX / 2);
        const Heard singly = listen(term, cases[i].bytes, 1);
        tap_same_text(strcmp(whole.text, cases[i].events) ? whole.text : singly.text,
                      cases[i].events, "%s: %s", term, cases[i].name);
    }
}

static void test_noise(void)
{
    static const char alphabet[] = "\033\033\033[[O;;0129<M~P]\\a\xC3\xA9\x9B";
    Random random = {1};
    Input *input = input_create(NULL);
    MUST(input);
    bool recovers = true;
    for (int round = 0; round < 3000; round++) {
        char bytes[48];
        Heard heard = {{0}};
        for (size_t i = 0; i < sizeof bytes; i++)
            bytes[i] = alphabet[random_below(&random, sizeof alphabet - 1)];
        MUST(input_push(input, bytes, sizeof bytes));
        hear(input, true, &heard);
        heard = (Heard){{0}};
        MUST(input_push(input, "\021", 1));
        hear(input, false, &heard);
        recovers &= strcmp(heard.text, "Ctrl-Q") == 0 && input_patience(input) < 0;
    }
    tap_ok(recovers, "a key is heard after any noise");
    input_destroy(input);
}

int main(void)
{
    test_cases("xterm-256color");
    test_cases("tmux-256color");
    test_noise();
    return tap_done();
}
