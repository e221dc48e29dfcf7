/* The terminal, both ways: any input becomes events, and no text is drawn as a command. */
#include <locale.h>

#include "core/base/array.h"
#include "t/fuzz/fuzz.h"
#include "ui/glyph.h"
#include "ui/input.h"

static size_t drain(Input *input, bool force, size_t size)
{
    size_t events = 0;
    for (InputEvent event; input_next(input, force, &event); events++) {
        PROMISE(events <= size);
        if (event.kind == INPUT_PASTE) {
            Loaded pasted = fuzz_text((const uint8_t *)event.text, event.length);
            loaded_free(&pasted);
        }
    }
    return events;
}

/* The size decides how many bytes arrive at a time. */
static void read_events(const uint8_t *data, size_t size)
{
    const size_t piece = size % 2 ? size : 1 + size % 7;
    Input *input = input_create(size % 3 ? "xterm-256color" : NULL);
    for (size_t at = 0; at < size; at += piece) {
        PROMISE(input_push(input, (const char *)data + at, size_min(piece, size - at)));
        drain(input, false, size);
    }
    drain(input, true, size);
    PROMISE(input_patience(input) < 0);
    input_destroy(input);
}

static void draw(const uint8_t *data, size_t size)
{
    Loaded text = fuzz_text(data, size);
    for (size_t at = 0; at < text.length;) {
        Glyph glyph;
        const size_t length = glyph_read(text.text + at, text.length - at, &glyph);
        PROMISE(length > 0 && length <= text.length - at && glyph.count <= GLYPH_POINTS);
        for (int index = 0; index < glyph.count; index++)
            PROMISE(glyph.points[index] >= ' ' &&
                    (glyph.points[index] < 0x7F || glyph.points[index] >= 0xA0));
        at += length;
    }
    loaded_free(&text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static bool started;
    if (!started)
        setlocale(LC_CTYPE, "C.UTF-8");
    started = true;
    read_events(data, size);
    draw(data, size);
    return 0;
}
