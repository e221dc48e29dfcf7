/* The buffer form, and the look-ups of a Text against a plain reading of its bytes. */
#include <stdlib.h>
#include <string.h>

#include "t/support/scene.h"
#include "t/support/tap.h"

static void test_round_trip(void)
{
    enum { ROUNDS = 3000, LENGTH = 12 };
    static const char bytes[] = "a\r\n\xC3\xA9\xED\xB2\x80\xF0\x9F\xFF\xC0\xE2";
    Random random = {1};
    bool same = true;
    for (size_t round = 0; round < ROUNDS && same; round++) {
        char raw[LENGTH];
        char form[3 * LENGTH];
        char back[6 * LENGTH];
        for (size_t i = 0; i < LENGTH; i++)
            raw[i] = bytes[random_below(&random, sizeof bytes)];
        const size_t length = utf8_import(raw, LENGTH, form);
        same = length == utf8_import(raw, LENGTH, NULL) &&
               utf8_export(form, length, back) == LENGTH && memcmp(raw, back, LENGTH) == 0;
    }
    tap_ok(same, "any bytes come back from the buffer form as they were");

    Text text = scene_text("a\r\n\xFF\u00E9");
    tap_equal((int64_t)text_point_count(&text), 4,
              "a CR LF and a stray byte are one code point each");
    text_release(&text);
}

static void test_look_ups(void)
{
    enum { FRAGMENTS = 4000 };
    static char bytes[FRAGMENTS * SCENE_FRAGMENT_MOST];
    Random random = {2};
    const size_t length = scene_babble(&random, FRAGMENTS, bytes);
    Text text = text_empty();
    MUST(text_append(&text, bytes, length));

    bool points = true;
    bool lines = true;
    size_t point = 0;
    size_t line = 0;
    for (size_t at = 0; at < length; point++) {
        CodePoint wanted = 0;
        CodePoint got = 0;
        const size_t size = utf8_decode(bytes + at, length - at, &wanted);
        points &= text_point_of(&text, at) == point && text_point_start(&text, point) == at &&
                  text_decode(&text, at, &got) == size && got == wanted;
        lines &= text_line_of(&text, at) == line;
        if (point_ends_line(wanted)) {
            lines &= text_line_end(&text, line) == at && text_line_start(&text, line + 1) == at + 1;
            line++;
        }
        at += size;
    }
    tap_ok(points && text_point_start(&text, point) == length, "code points are found both ways");
    tap_ok(lines && text_line_count(&text) == line + 1, "lines are found both ways");

    bool clusters = true;
    for (size_t at = 0, next = 0; at < length; at = next) {
        next = at + utf8_grapheme(bytes + at, length - at);
        clusters &=
            text_next_grapheme(&text, at) == next && text_previous_grapheme(&text, next) == at;
    }
    tap_ok(clusters, "the cursor meets the same clusters going either way");
    text_release(&text);
}

static void test_joined_emoji(void)
{
    Text text = scene_text("\U0001F469\u200D\U0001F4BBx");
    tap_equal(text_byte(&text, text_next_grapheme(&text, 0)), 'x',
              "one step passes a joined emoji");
    text_release(&text);
}

int main(void)
{
    test_round_trip();
    test_look_ups();
    test_joined_emoji();
    return tap_done();
}
