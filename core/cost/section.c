/* Gives the keys of a profile their meaning, and checks their values. */
#include "core/cost/section.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/base/array.h"
#include "core/cost/fields.h"
#include "core/cost/ini_lines.h"

typedef struct {
    Sections *sections;
    const char *file;
    size_t first;     /* the first section of this file */
    Section *current; /* NULL before the first heading */
} Parser;

static const struct {
    const char *word;
    RuleKind kind;
    UnitStep step;
    CostRole role;
    size_t units; /* that it takes, if any */
} cost_keys[] = {
    {"insert", RULE_STEP, STEP_INSERT, COST_OF_GAP, 1},
    {"delete", RULE_STEP, STEP_DELETE, COST_OF_GAP, 1},
    {"duplicate", RULE_STEP, STEP_DUPLICATE, COST_OF_DUPLICATION, 1},
    {"contract", RULE_STEP, STEP_CONTRACT, COST_OF_DUPLICATION, 1},
    {"substitute", RULE_SUBSTITUTE, STEP_INSERT, COST_OF_SUBSTITUTION, 2},
};

/* Keeps a copy of the text, fit to be shown on a terminal. */
static Status set_text(char **place, Field text)
{
    Problem shown;
    problem_word(&shown, "%.*s", (int)size_min(text.length, PROBLEM_SIZE / 2), text.text);
    char *const copy = strdup(shown.text);
    if (!copy)
        return STATUS_NO_MEMORY;
    free(*place);
    *place = copy;
    return STATUS_OK;
}

static Status open_section(Parser *parser, Field name, Problem *problem)
{
    Sections *const sections = parser->sections;
    if (name.length == 0)
        return problem_set(problem, STATUS_INVALID, "the profile has no name");
    for (size_t i = parser->first; i < sections->count; i++)
        if (field_is(name, sections->items[i].name)) {
            parser->current = &sections->items[i];
            return STATUS_OK;
        }
    if (!array_reserve(sections->items, sections->capacity, sections->count + 1))
        return STATUS_NO_MEMORY;
    Section *const section = parser->current = &sections->items[sections->count++];
    *section = (Section){.file = strdup(parser->file), .first = parser->first};
    return section->file ? set_text(&section->name, name) : STATUS_NO_MEMORY;
}

static Status add_rule(Section *section, Rule rule, Field first, Field second)
{
    if (!array_reserve(section->rules, section->rule_capacity, section->rule_count + 1))
        return STATUS_NO_MEMORY;
    rule.operands = malloc(first.length + second.length + 2);
    if (!rule.operands)
        return STATUS_NO_MEMORY;
    char *const joint = mempcpy(rule.operands, first.text, first.length);
    *joint = ' ';
    *(char *)mempcpy(joint + 1, second.text, second.length) = '\0';
    section->rules[section->rule_count++] = rule;
    return STATUS_OK;
}

static Status read_class(Section *section, Field name, Field members, size_t line, Problem *problem)
{
    if (field_count(name, "") != 1)
        return problem_set(problem, STATUS_INVALID,
                           "a class takes one name, as in 'class round = O 0 o'");
    if (members.length == 0)
        return problem_set(problem, STATUS_INVALID, "the class has no members");
    return add_rule(section, (Rule){.kind = RULE_CLASS, .line = line}, name, members);
}

static Status read_cost(Section *section, size_t key, Field units, Field value, size_t line,
                        Problem *problem)
{
    if (memchr(value.text, '=', value.length))
        return problem_set(problem, STATUS_INVALID,
                           "expected a cost; in a key, write : ; = as U+003A U+003B U+003D");
    const size_t count = field_count(units, "");
    if (count != 0 && count != cost_keys[key].units)
        return problem_set(problem, STATUS_INVALID, "'%s' takes %s or none", cost_keys[key].word,
                           cost_keys[key].units == 1 ? "one unit" : "two units");
    Rule rule = {.kind = cost_keys[key].kind, .step = cost_keys[key].step, .line = line};
    const Status status = field_cost(value, cost_keys[key].role, &rule.cost, problem);
    return status == STATUS_OK ? add_rule(section, rule, units, field_of("")) : status;
}

static Status read_choice(Field value, Choice *choice, Problem *problem)
{
    static const char *const words[] = {"no", "yes", "false", "true", "off", "on", "0", "1"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (field_is(value, words[i])) {
            *choice = i % 2 == 1 ? CHOICE_YES : CHOICE_NO;
            return STATUS_OK;
        }
    return problem_set(problem, STATUS_INVALID, "expected yes or no, not '%.*s'",
                       FIELD_SHOWN(value));
}

static Status read_unit(Section *section, Field value, Problem *problem)
{
    static const UnitKind kinds[] = {UNIT_CHAR, UNIT_WORD, UNIT_LINE, UNIT_RESIDUE, UNIT_REPEAT};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (field_is(value, unit_kind_name(kinds[i]))) {
            section->unit = kinds[i];
            section->has_unit = true;
            return STATUS_OK;
        }
    return problem_set(problem, STATUS_INVALID,
                       "unknown unit '%.*s'; use char, word, line, residue or repeat",
                       FIELD_SHOWN(value));
}

/* A number or a word ends where a `#` starts a remark. Descriptions and classes may hold one. */
static Field without_remark(Field value)
{
    const char *const mark = memchr(value.text, '#', value.length);
    return mark ? field_trim((Field){value.text, (size_t)(mark - value.text)}) : value;
}

static Status read_setting(Section *section, Field key, Field value, size_t line, Problem *problem)
{
    Field operands = key;
    Field word;
    field_next(&operands, "", &word);
    if (field_is(word, "class"))
        return read_class(section, operands, value, line, problem);
    if (field_is(key, "description"))
        return set_text(&section->description, value);
    value = without_remark(value);
    for (size_t i = 0; i < COUNT_OF(cost_keys); i++)
        if (field_is(word, cost_keys[i].word))
            return read_cost(section, i, operands, value, line, problem);
    if (field_is(key, "base")) {
        section->base_line = line;
        return set_text(&section->base, value);
    }
    if (field_is(key, "unit"))
        return read_unit(section, value, problem);
    if (field_is(key, "ignore-case") || field_is(key, "ignore_case"))
        return read_choice(value, &section->ignore_case, problem);
    if (field_is(key, "symmetric"))
        return read_choice(value, &section->symmetric, problem);
    return problem_set(problem, STATUS_INVALID, "unknown key '%.*s'", FIELD_SHOWN(key));
}

static Status take_line(void *context, const IniLine *line, Problem *problem)
{
    Parser *const parser = context;
    if (line->is_heading)
        return open_section(parser, line->key, problem);
    if (!parser->current)
        return problem_set(problem, STATUS_INVALID, "'%.*s' comes before any [profile] heading",
                           FIELD_SHOWN(line->key));
    return read_setting(parser->current, line->key, line->value, line->number, problem);
}

Status sections_parse(Sections *sections, Source source, Problem *problem)
{
    Parser parser = {.sections = sections, .file = source.name, .first = sections->count};
    return ini_lines_read(source.name, source.text, source.length, take_line, &parser, problem);
}

void sections_release(Sections *sections)
{
    for (size_t i = 0; i < sections->count; i++) {
        Section *const section = &sections->items[i];
        for (size_t rule = 0; rule < section->rule_count; rule++)
            free(section->rules[rule].operands);
        free(section->rules);
        free(section->name);
        free(section->file);
        free(section->description);
        free(section->base);
    }
    free(sections->items);
    *sections = (Sections){0};
}
