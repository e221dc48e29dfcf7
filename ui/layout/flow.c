/* All is guessed from the look of the lines; a wrong guess only changes the display. */
#include "ui/layout/flow.h"

#include <string.h>

#include "core/base/array.h"

enum {
    SHORTEST_WRAPPED = 50, /* bytes; a shorter line was ended on purpose */
    LONGEST_WRAPPED = 132,
    SAMPLED_LINES = 200,
    FEWEST_WRAPPED = 8, /* lines of the sample that break a sentence */
    FEWEST_SPACES = 6,  /* in such a line */
};

/* An empty or indented line, a FASTA header, a tag, a heading, a list item or a rule. */
static bool keeps_own_row(const Text *text, size_t at)
{
    char start[8] = {0};
    text_read(text, (Range){at, size_min(at + sizeof start - 1, text_length(text))}, start);
    if (byte_ends_line(start[0]) || strchr(" \t<>#|", start[0]))
        return true;
    if (strchr("*+-=~", start[0]))
        return start[1] == ' ' || (start[1] == start[0] && start[2] == start[0]);
    const size_t digits = strspn(start, "0123456789");
    return digits > 0 && (start[digits] == '.' || start[digits] == ')') && start[digits + 1] == ' ';
}

bool line_flows(const Text *text, size_t at, Flow flow)
{
    if (flow == FLOW_NONE || at + 1 >= text_length(text) || keeps_own_row(text, at + 1))
        return false;
    const size_t start = text_line_start(text, text_line_of(text, at));
    return at - start >= SHORTEST_WRAPPED && text_byte(text, start) != '>';
}

static bool is_small_letter(char byte)
{
    return byte >= 'a' && byte <= 'z';
}

static bool breaks_sentence(const Text *text, Range line)
{
    char bytes[LONGEST_WRAPPED];
    const size_t length = range_length(line);
    if (length > sizeof bytes)
        return false;
    text_read(text, line, bytes);
    size_t spaces = 0;
    for (size_t i = 0; i < length; i++)
        spaces += bytes[i] == ' ';
    return spaces >= FEWEST_SPACES &&
           (is_small_letter(bytes[length - 1]) || bytes[length - 1] == ',') &&
           is_small_letter(text_byte(text, line.end + 1));
}

/* In prose a good part of the lines break a sentence; in a list or a log all of them or none do. */
size_t hand_wrapped_width(const Text *text)
{
    size_t long_lines = 0;
    size_t broken = 0;
    size_t bytes = 0;
    for (size_t line = 0; line + 1 < size_min(text_line_count(text), SAMPLED_LINES); line++) {
        const Range range = {text_line_start(text, line), text_line_end(text, line)};
        if (range_length(range) < SHORTEST_WRAPPED)
            continue;
        long_lines++;
        if (breaks_sentence(text, range)) {
            broken++;
            bytes += range_length(range);
        }
    }
    const bool prose =
        broken >= FEWEST_WRAPPED && 4 * broken >= long_lines && 10 * broken <= 9 * long_lines;
    return prose ? bytes / broken : 0;
}
