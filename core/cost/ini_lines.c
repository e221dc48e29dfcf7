/*
 * Feeds inih so as to avoid its limits. It takes an indented line for a continuation, so lines come
 * trimmed. It reports no heading, so each is followed by an empty setting. It splits a line of over
 * 200 bytes, so of such a line it sees only the key, and the value is taken from the text.
 */
#include "core/cost/ini_lines.h"

#include <ini.h>
#include <string.h>

#include "core/file/load.h"

/* inih cuts a heading of 49 bytes or more without a word. */
enum { HEADING_MAX = 48 };

typedef struct {
    const char *text;
    size_t length;
    IniHandler *handler;
    void *context;
    Problem *problem;
    Status status;
    Line line;
    Field long_value; /* its text is NULL unless the line is too long for inih */
    bool is_heading;
    bool owes_setting; /* a heading was fed, and the empty setting comes next */
    bool awaited;      /* a line was fed that inih has not yet reported */
} Feeder;

static char *refuse(Feeder *feeder, const char *cause)
{
    feeder->status = problem_set(feeder->problem, STATUS_INVALID, "%s", cause);
    return NULL;
}

/* The text up to a `;` that follows white space, as inih would cut it. */
static Field without_comment(Field text)
{
    for (size_t i = 1; i < text.length; i++)
        if (text.text[i] == ';' && (text.text[i - 1] == ' ' || text.text[i - 1] == '\t'))
            return field_trim((Field){text.text, i});
    return text;
}

/* The next line that is neither blank nor a comment. */
static bool next_content(Feeder *feeder, Field *content)
{
    while (line_next(feeder->text, feeder->length, &feeder->line)) {
        *content = field_trim((Field){feeder->line.text, feeder->line.length});
        if (content->length > 0 && content->text[0] != ';' && content->text[0] != '#')
            return true;
    }
    return false;
}

/* How much of a line that is too long inih must see: up to the first of `ends`, or 0. */
static size_t head_length(Field content, const char *ends, size_t room)
{
    for (size_t i = 0; i < room; i++)
        if (strchr(ends, content.text[i]))
            return i + 1;
    return 0;
}

static char *feed_content(Feeder *feeder, Field content, char *buffer, size_t room)
{
    if (memchr(content.text, '\0', content.length))
        return refuse(feeder, "the line holds a NUL");
    content = without_comment(content);
    feeder->is_heading = feeder->owes_setting = content.text[0] == '[';
    if (feeder->is_heading && !memchr(content.text, ']', content.length))
        return refuse(feeder, "the heading lacks its ']'");
    size_t fed = content.length;
    feeder->long_value = (Field){0};
    if (fed > room) {
        fed = head_length(content, feeder->is_heading ? "]" : "=:", room);
        if (fed == 0)
            return refuse(feeder, "the key or heading is too long");
        feeder->long_value = (Field){content.text + fed, content.length - fed};
    }
    memcpy(buffer, content.text, fed);
    buffer[fed] = '\0';
    feeder->awaited = true;
    return buffer;
}

static char *feed_line(char *buffer, int size, void *stream)
{
    Feeder *const feeder = stream;
    if (feeder->status != STATUS_OK)
        return NULL;
    if (feeder->owes_setting) {
        feeder->owes_setting = false;
        return memcpy(buffer, "=", sizeof "=");
    }
    if (feeder->awaited)
        return refuse(feeder, "expected 'key = value' or '[name]'");
    Field content;
    /* inih takes a full buffer for part of a line, so its room for CR, LF and NUL stays free. */
    const size_t room = (size_t)size - sizeof "\r\n";
    return next_content(feeder, &content) ? feed_content(feeder, content, buffer, room) : NULL;
}

static int take_setting(void *user, const char *section, const char *key, const char *value)
{
    Feeder *const feeder = user;
    feeder->awaited = false;
    if (feeder->is_heading && strlen(section) > HEADING_MAX) {
        feeder->status = problem_set(feeder->problem, STATUS_INVALID,
                                     "the heading is longer than %d bytes", HEADING_MAX);
        return 0;
    }
    const IniLine line = {
        .is_heading = feeder->is_heading,
        .key = field_trim(field_of(feeder->is_heading ? section : key)),
        .value = field_trim(feeder->long_value.text ? feeder->long_value : field_of(value)),
        .number = feeder->line.number};
    feeder->status = feeder->handler(feeder->context, &line, feeder->problem);
    return feeder->status == STATUS_OK;
}

Status ini_lines_read(const char *file, const char *text, size_t length, IniHandler *handler,
                      void *context, Problem *problem)
{
    Feeder feeder = {
        .text = text, .length = length, .handler = handler, .context = context, .problem = problem};
    if (ini_parse_stream(feed_line, &feeder, take_setting, &feeder) < 0)
        return STATUS_NO_MEMORY;
    return problem_locate(problem, feeder.status, file, feeder.line.number);
}
