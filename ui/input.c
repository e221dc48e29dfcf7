/*
 * The one file that uses libtermkey.
 *
 * The bytes are cut into frames here, each one character or one escape sequence, and termkey is
 * asked only to name a single short frame. It so never sees what it handles badly: the body of a
 * paste, malformed UTF-8, an unterminated string, or a sequence with too many parameters.
 */
#include "ui/input.h"

#include <stdlib.h>
#include <string.h>
#include <termkey.h>
#include <utf8proc.h>

#include "core/base/array.h"

enum {
    ESCAPE = 0x1B,
    KEY_PATIENCE = 50,     /* milliseconds that tell the Esc key from the start of a sequence */
    PASTE_PATIENCE = 2000, /* a paste over a slow link may stall this long */
    LONGEST_KEY = 18,      /* too short for the 17 parameters that overrun termkey's array */
    LONGEST_SEQUENCE = 4096,
    UNFINISHED = 0,
    LEFT_BUTTON = 1,
    WHEEL_UP = 4,
    WHEEL_DOWN = 5,
};

static const char paste_start[] = "\033[200~";
static const char paste_end[] = "\033[201~";
static const char background_answer[] = "\033]11;rgb:";

struct Input {
    TermKey *termkey;
    char *bytes;
    size_t start; /* the first byte not yet taken */
    size_t end;
    size_t capacity;
    bool pasting;
    bool lost;       /* some of the paste was dropped */
    size_t searched; /* bytes of the paste that are known not to start its end marker */
};

/* Hides the entries that make termkey misread clicks, and keys with modifiers as F13 and up. */
static const char *filter_terminfo(const char *name, const char *value, void *context)
{
    (void)context;
    const bool high = strncmp(name, "key_f", 5) == 0 && strtol(name + 5, NULL, 10) > FUNCTION_KEYS;
    return high || strcmp(name, "key_mouse") == 0 ? NULL : value;
}

Input *input_create(const char *term)
{
    Input *input = calloc(1, sizeof *input);
    if (!input)
        return NULL;
    input->termkey = termkey_new_abstract(
        term ? term : "xterm", TERMKEY_FLAG_UTF8 | TERMKEY_FLAG_NOSTART | TERMKEY_FLAG_CONVERTKP);
    if (input->termkey)
        termkey_hook_terminfo_getstr(input->termkey, filter_terminfo, NULL);
    if (input->termkey && termkey_start(input->termkey) &&
        array_reserve(input->bytes, input->capacity, INPUT_PIECE + 2 * LONGEST_SEQUENCE))
        return input;
    input_destroy(input);
    return NULL;
}

void input_destroy(Input *input)
{
    if (!input)
        return;
    if (input->termkey)
        termkey_destroy(input->termkey);
    free(input->bytes);
    free(input);
}

static void drop_taken(Input *input)
{
    if (input->start > 0)
        memmove(input->bytes, input->bytes + input->start, input->end - input->start);
    input->end -= input->start;
    input->start = 0;
}

bool input_push(Input *input, const char *bytes, size_t length)
{
    drop_taken(input);
    if (!array_reserve(input->bytes, input->capacity, input->end + length)) {
        /* Half a paste must not go into the text, nor its other half be taken for keys. */
        if (!input->pasting || input->end - input->searched + length > input->capacity)
            return false;
        input->start = input->searched;
        input->searched = 0;
        input->lost = true;
        drop_taken(input);
    }
    memcpy(input->bytes + input->end, bytes, length);
    input->end += length;
    return true;
}

bool input_is_pasting(const Input *input)
{
    return input->pasting;
}

int input_patience(const Input *input)
{
    if (input->pasting)
        return PASTE_PATIENCE;
    return input->start < input->end ? KEY_PATIENCE : -1;
}

/* A broken character ends before the first byte that cannot continue it. */
static size_t frame_character(const uint8_t *bytes, size_t length)
{
    const size_t size = bytes[0] < 0xC0 ? 1 : bytes[0] < 0xE0 ? 2 : bytes[0] < 0xF0 ? 3 : 4;
    for (size_t i = 1; i < size; i++) {
        if (i == length)
            return UNFINISHED;
        if ((bytes[i] & 0xC0) != 0x80)
            return i;
    }
    return size;
}

/* `ESC [` or `ESC O`, parameters, and a final byte. */
static size_t frame_sequence(const uint8_t *bytes, size_t length)
{
    if (length > 2 && bytes[1] == '[' && (bytes[2] == 'M' || bytes[2] == '[')) {
        const size_t size = bytes[2] == 'M' ? 6 : 4; /* an X10 click; F1 to F5 on Linux's console */
        return length < size ? UNFINISHED : size;
    }
    for (size_t i = 2; i < length; i++) {
        if (bytes[i] < ' ' || bytes[i] > '~' || i == LONGEST_SEQUENCE)
            return i;
        if (bytes[i] >= '@' || bytes[i] == '$')
            return i + 1;
    }
    return UNFINISHED;
}

/* `ESC ]` or `ESC P`, text, and a terminator. */
static size_t frame_string(const uint8_t *bytes, size_t length)
{
    for (size_t i = 2; i < length; i++) {
        if (bytes[i] == ESCAPE && i + 1 == length)
            break;
        if (bytes[i] == ESCAPE && bytes[i + 1] == '\\')
            return i + 2;
        if (bytes[i] == '\a')
            return i + 1;
        if (bytes[i] < ' ' || i == LONGEST_SEQUENCE)
            return i;
    }
    return UNFINISHED;
}

/* The length of the frame at the start of the bytes. */
static size_t frame(const uint8_t *bytes, size_t length)
{
    if (bytes[0] != ESCAPE)
        return frame_character(bytes, length);
    if (length == 1 || (length == 2 && bytes[1] == ESCAPE))
        return UNFINISHED;
    if (bytes[1] == '[' || bytes[1] == 'O')
        return frame_sequence(bytes, length);
    if (bytes[1] == ']' || bytes[1] == 'P')
        return frame_string(bytes, length);
    if (bytes[1] == ESCAPE && bytes[2] != '[' && bytes[2] != 'O')
        return 1;
    /* Alt sends Esc before the key. */
    const size_t rest =
        (bytes[1] == ESCAPE ? frame_sequence : frame_character)(bytes + 1, length - 1);
    return rest == UNFINISHED ? UNFINISHED : rest + 1;
}

static Key key_of_symbol(TermKeySym symbol)
{
    static const Key keys[TERMKEY_N_SYMS] = {
        [TERMKEY_SYM_BACKSPACE] = KEY_BACKSPACE,
        [TERMKEY_SYM_DEL] = KEY_BACKSPACE,
        [TERMKEY_SYM_TAB] = KEY_TAB,
        [TERMKEY_SYM_ENTER] = KEY_ENTER,
        [TERMKEY_SYM_KPENTER] = KEY_ENTER,
        [TERMKEY_SYM_ESCAPE] = KEY_ESCAPE,
        [TERMKEY_SYM_SPACE] = ' ',
        [TERMKEY_SYM_UP] = KEY_UP,
        [TERMKEY_SYM_DOWN] = KEY_DOWN,
        [TERMKEY_SYM_LEFT] = KEY_LEFT,
        [TERMKEY_SYM_RIGHT] = KEY_RIGHT,
        [TERMKEY_SYM_HOME] = KEY_HOME,
        [TERMKEY_SYM_FIND] = KEY_HOME,
        [TERMKEY_SYM_END] = KEY_END,
        [TERMKEY_SYM_SELECT] = KEY_END,
        [TERMKEY_SYM_INSERT] = KEY_INSERT,
        [TERMKEY_SYM_DELETE] = KEY_DELETE,
        [TERMKEY_SYM_PAGEUP] = KEY_PAGE_UP,
        [TERMKEY_SYM_PAGEDOWN] = KEY_PAGE_DOWN,
    };
    return symbol > TERMKEY_SYM_NONE && symbol < TERMKEY_N_SYMS ? keys[symbol] : KEY_NONE;
}

static bool is_printable(long point)
{
    return point >= ' ' && point < KEY_ENTER && (point < 0x7F || point > 0x9F) &&
           utf8proc_codepoint_valid((utf8proc_int32_t)point);
}

static Key key_of(const TermKeyKey *found)
{
    Key key = KEY_NONE;
    if (found->type == TERMKEY_TYPE_KEYSYM)
        key = key_of_symbol(found->code.sym);
    else if (found->type == TERMKEY_TYPE_UNICODE && is_printable(found->code.codepoint))
        key = (Key)found->code.codepoint;
    else if (found->type == TERMKEY_TYPE_FUNCTION && found->code.number >= 1 &&
             found->code.number <= FUNCTION_KEYS)
        key = KEY_F1 + (Key)found->code.number - 1;
    if (key == KEY_NONE)
        return KEY_NONE;
    Key held = (found->modifiers & TERMKEY_KEYMOD_SHIFT ? KEY_SHIFT : 0) |
               (found->modifiers & TERMKEY_KEYMOD_ALT ? KEY_ALT : 0) |
               (found->modifiers & TERMKEY_KEYMOD_CTRL ? KEY_CTRL : 0);
    if (held == KEY_SHIFT && key_is_text(key))
        return key; /* some terminals report Shift with a capital or a space */
    if (held && key >= 'A' && key <= 'Z')
        key += 'a' - 'A';
    if (held & KEY_CTRL && (key == 'h' || key == 'j')) {
        key = key == 'h' ? KEY_BACKSPACE : KEY_ENTER;
        held &= ~(Key)KEY_CTRL;
    }
    return key | held;
}

static bool read_mouse(TermKey *termkey, const TermKeyKey *found, InputEvent *event)
{
    TermKeyMouseEvent kind = TERMKEY_MOUSE_UNKNOWN;
    int button = 0;
    int line = 0;
    int column = 0;
    termkey_interpret_mouse(termkey, found, &kind, &button, &line, &column);
    Mouse mouse = {MOUSE_RELEASE, column - 1, line - 1, found->modifiers & TERMKEY_KEYMOD_SHIFT};
    if (kind == TERMKEY_MOUSE_PRESS && (button == WHEEL_UP || button == WHEEL_DOWN))
        mouse.kind = button == WHEEL_UP ? MOUSE_WHEEL_UP : MOUSE_WHEEL_DOWN;
    else if (button == LEFT_BUTTON && (kind == TERMKEY_MOUSE_PRESS || kind == TERMKEY_MOUSE_DRAG))
        mouse.kind = kind == TERMKEY_MOUSE_PRESS ? MOUSE_PRESS : MOUSE_DRAG;
    else if (kind != TERMKEY_MOUSE_RELEASE)
        return false;
    *event = (InputEvent){.kind = INPUT_MOUSE, .mouse = mouse};
    return true;
}

/* Has termkey name one frame, and leaves its buffer empty. */
static bool read_key(TermKey *termkey, const char *bytes, size_t length, InputEvent *event)
{
    TermKeyKey found = {0};
    TermKeyKey surplus = {0};
    const bool pushed = termkey_push_bytes(termkey, bytes, length) == length;
    bool whole = termkey_getkey_force(termkey, &found) == TERMKEY_RES_KEY && pushed;
    for (size_t i = 0; i < length && termkey_getkey_force(termkey, &surplus) == TERMKEY_RES_KEY;
         i++)
        whole = false;
    if (whole && found.type == TERMKEY_TYPE_MOUSE)
        return read_mouse(termkey, &found, event);
    *event = (InputEvent){.kind = INPUT_KEY, .key = whole ? key_of(&found) : KEY_NONE};
    return event->key != KEY_NONE;
}

static bool read_character(const char *bytes, size_t length, Key held, InputEvent *event)
{
    utf8proc_int32_t point = -1;
    utf8proc_iterate((const utf8proc_uint8_t *)bytes, (utf8proc_ssize_t)length, &point);
    *event = (InputEvent){.kind = INPUT_KEY, .key = (Key)point | held};
    return is_printable(point);
}

/* The green of `rgb:RRRR/GGGG/BBBB` makes up most of its brightness. */
static bool read_background(const char *bytes, size_t length, InputEvent *event)
{
    const size_t size = sizeof background_answer - 1;
    if (length <= size || memcmp(bytes, background_answer, size) != 0)
        return false;
    const char *slash = memchr(bytes, '/', length - 1);
    *event = (InputEvent){.kind = INPUT_BACKGROUND, .light = slash && slash[1] >= '8'};
    return slash != NULL;
}

/* termkey indexes a table by a sequence's private and intermediate bytes too, far past its end. */
static bool is_plain_sequence(const char *bytes, size_t length)
{
    size_t at = length > 1 && bytes[1] == ESCAPE ? 2 : 1;
    if (at + 2 >= length || bytes[at] != '[' || bytes[at + 1] == 'M' || bytes[at + 1] == '[')
        return true;
    const char last = bytes[length - 1];
    at += bytes[at + 1] == '<' && (last == 'M' || last == 'm') ? 2 : 1;
    while (at + 1 < length && (bytes[at] == ';' || (bytes[at] >= '0' && bytes[at] <= '9')))
        at++;
    return at + 1 == length;
}

static bool read_frame(Input *input, const char *bytes, size_t length, InputEvent *event)
{
    const bool escaped = bytes[0] == ESCAPE && length > 1;
    if (length == sizeof paste_start - 1 && memcmp(bytes, paste_start, length) == 0) {
        input->pasting = true;
        input->lost = false;
        input->searched = 0;
        return false;
    }
    if ((uint8_t)bytes[escaped] >= 0x80)
        return read_character(bytes + escaped, length - escaped, escaped ? KEY_ALT : 0, event);
    if (escaped && (bytes[1] == ']' || bytes[1] == 'P'))
        return read_background(bytes, length, event);
    return length <= LONGEST_KEY && is_plain_sequence(bytes, length) &&
           read_key(input->termkey, bytes, length, event);
}

static bool read_paste(Input *input, bool force, InputEvent *event)
{
    const size_t marker = sizeof paste_end - 1;
    const char *body = input->bytes + input->start;
    const size_t length = input->end - input->start;
    const char *end = memmem(body + input->searched, length - input->searched, paste_end, marker);
    if (!end && !force) {
        input->searched = size_less(length, marker);
        return false;
    }
    *event = (InputEvent){.kind = input->lost ? INPUT_LOST_PASTE : INPUT_PASTE,
                          .text = body,
                          .length = end ? (size_t)(end - body) : length};
    input->start += event->length + (end ? marker : 0);
    input->pasting = false;
    return true;
}

bool input_next(Input *input, bool force, InputEvent *event)
{
    while (!input->pasting && input->start < input->end) {
        const char *bytes = input->bytes + input->start;
        const size_t available = input->end - input->start;
        size_t length = frame((const uint8_t *)bytes, available);
        if (length == UNFINISHED && !force)
            return false;
        if (length == UNFINISHED)
            length = available > 1 && bytes[1] == ESCAPE ? 1 : available;
        input->start += length;
        if (read_frame(input, bytes, length, event))
            return true;
    }
    return input->pasting && read_paste(input, force, event);
}
