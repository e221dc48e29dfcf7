/* The operands of rules: `a`, `colour`, `space`, `U+003B` and `@round`. */
#include "core/cost/rules.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

#include "core/base/array.h"

struct UnitClass {
    Field name;
    Range members;
};

typedef struct {
    Draft *draft;
    Classes *classes;
    UnitKind unit;
    bool mirrored;
    Problem *problem;
} Scope;

static int hex_value(char digit)
{
    const char *const digits = "0123456789abcdef";
    const char *const found = digit >= '0' ? strchr(digits, digit | 0x20) : NULL;
    return found ? (int)(found - digits) : -1;
}

/* The length of the `U+` and four to six hexadecimal digits that start the text, or 0. */
static size_t code_point_length(Field text, int32_t *code_point)
{
    enum { PREFIX = 2, FEWEST = 4, MOST = 6 };
    if (text.length < PREFIX || strncasecmp(text.text, "U+", PREFIX) != 0)
        return 0;
    size_t end = PREFIX;
    *code_point = 0;
    for (; end < size_min(text.length, PREFIX + MOST) && hex_value(text.text[end]) >= 0; end++)
        *code_point = *code_point * 16 + hex_value(text.text[end]);
    return end >= PREFIX + FEWEST ? end : 0;
}

/* Writes the unit that a word spells, which is never longer than the word. */
static Status spell_out(const Scope *scope, Field word, char *unit, size_t *length)
{
    static const char *const blanks[][2] = {{"space", " "}, {"tab", "\t"}, {"newline", "\n"}};
    for (size_t i = 0; scope->unit == UNIT_CHAR && i < COUNT_OF(blanks); i++)
        if (field_is(word, blanks[i][0]))
            word = field_of(blanks[i][1]);
    *length = 0;
    for (size_t at = 0; at < word.length;) {
        int32_t code_point = 0;
        const Field rest = {word.text + at, word.length - at};
        const size_t spelt = code_point_length(rest, &code_point);
        if (spelt == 0) {
            unit[(*length)++] = word.text[at++];
            continue;
        }
        if (code_point == 0 || !utf8proc_codepoint_valid(code_point))
            return problem_set(scope->problem, STATUS_INVALID, "'%.*s' is not a character",
                               (int)spelt, rest.text);
        *length += utf8_encode((CodePoint)code_point, unit + *length);
        at += spelt;
    }
    return STATUS_OK;
}

static Status name_unit(const Scope *scope, Field word, Symbol *symbol)
{
    char *const unit = array_new(word.length, 1);
    if (!unit)
        return STATUS_NO_MEMORY;
    size_t length = 0;
    Status status = spell_out(scope, word, unit, &length);
    const bool single = scope->unit == UNIT_CHAR || scope->unit == UNIT_RESIDUE;
    if (status == STATUS_OK && single && utf8_grapheme(unit, length) != length)
        status = problem_set(scope->problem, STATUS_INVALID,
                             "'%.*s' is not one character, as 'unit = %s' needs", FIELD_SHOWN(word),
                             unit_kind_name(scope->unit));
    if (status == STATUS_OK)
        status = draft_name(scope->draft, unit, length, symbol, scope->problem);
    free(unit);
    return status;
}

/* Appends a member to the list that starts at `start`, unless it is there. */
static Status add_member(Classes *classes, size_t start, Symbol symbol)
{
    for (size_t i = start; i < classes->member_count; i++)
        if (classes->members[i] == symbol)
            return STATUS_OK;
    if (!array_reserve(classes->members, classes->member_capacity, classes->member_count + 1))
        return STATUS_NO_MEMORY;
    classes->members[classes->member_count++] = symbol;
    return STATUS_OK;
}

static bool names_class(Field word)
{
    return word.length > 1 && word.text[0] == '@';
}

static Field class_name(Field word)
{
    return names_class(word) ? (Field){word.text + 1, word.length - 1} : word;
}

static Status find_class(const Scope *scope, Field name, Range *members)
{
    for (size_t i = scope->classes->count; i-- > 0;) {
        const UnitClass *const known = &scope->classes->items[i];
        if (known->name.length == name.length &&
            strncasecmp(known->name.text, name.text, name.length) == 0) {
            *members = known->members;
            return STATUS_OK;
        }
    }
    return problem_set(scope->problem, STATUS_INVALID, "unknown class '@%.*s'", FIELD_SHOWN(name));
}

/* Where the units that a word stands for lie among the members. */
static Status expand(const Scope *scope, Field word, Range *members)
{
    if (names_class(word))
        return find_class(scope, class_name(word), members);
    Symbol symbol = DRAFT_OTHER;
    const Status status = word.length > 0 ? name_unit(scope, word, &symbol) : STATUS_OK;
    *members = (Range){scope->classes->member_count, scope->classes->member_count + 1};
    return status == STATUS_OK ? add_member(scope->classes, members->start, symbol) : status;
}

static Status add_to_class(const Scope *scope, size_t start, Field word)
{
    Classes *const classes = scope->classes;
    if (!names_class(word)) {
        Symbol symbol = 0;
        const Status status = name_unit(scope, word, &symbol);
        return status == STATUS_OK ? add_member(classes, start, symbol) : status;
    }
    Range members = {0};
    Status status = find_class(scope, class_name(word), &members);
    for (size_t i = members.start; status == STATUS_OK && i < members.end; i++)
        status = add_member(classes, start, classes->members[i]);
    return status;
}

static Status define_class(const Scope *scope, Field name, Field rest)
{
    Classes *const classes = scope->classes;
    const size_t start = classes->member_count;
    for (Field word; field_next(&rest, "", &word);) {
        const Status status = add_to_class(scope, start, word);
        if (status != STATUS_OK)
            return status;
    }
    if (!array_reserve(classes->items, classes->capacity, classes->count + 1))
        return STATUS_NO_MEMORY;
    classes->items[classes->count++] =
        (UnitClass){class_name(name), {start, classes->member_count}};
    return STATUS_OK;
}

static Status apply_step(const Scope *scope, const Rule *rule, Field word)
{
    const bool chains = rule->step == STEP_DUPLICATE || rule->step == STEP_CONTRACT;
    if (chains && scope->unit != UNIT_REPEAT)
        return problem_set(scope->problem, STATUS_INVALID, "'%s' needs 'unit = repeat'",
                           rule->step == STEP_DUPLICATE ? "duplicate" : "contract");
    Range units = {0};
    const Status status = expand(scope, word, &units);
    for (size_t i = units.start; status == STATUS_OK && i < units.end; i++)
        draft_set_step(scope->draft, rule->step, scope->classes->members[i], rule->cost);
    return status;
}

static Status apply_substitution(const Scope *scope, const Rule *rule, Field first, Field second)
{
    Range old_units = {0};
    Range new_units = {0};
    Status status = expand(scope, first, &old_units);
    if (status == STATUS_OK)
        status = expand(scope, second, &new_units);
    if (status != STATUS_OK)
        return status;
    const Symbol *const members = scope->classes->members;
    for (size_t i = old_units.start; i < old_units.end; i++)
        for (size_t j = new_units.start; j < new_units.end; j++) {
            draft_set_substitution(scope->draft, members[i], members[j], rule->cost);
            if (scope->mirrored)
                draft_set_substitution(scope->draft, members[j], members[i], rule->cost);
        }
    return STATUS_OK;
}

static Status apply_rule(const Scope *scope, const Rule *rule)
{
    Field rest = field_of(rule->operands);
    Field first;
    field_next(&rest, "", &first);
    if (rule->kind == RULE_CLASS)
        return define_class(scope, first, rest);
    if (rule->kind == RULE_STEP)
        return apply_step(scope, rule, first);
    return apply_substitution(scope, rule, first, field_trim(rest));
}

Status rules_apply(Draft *draft, Classes *classes, const Section *section, UnitKind unit,
                   bool mirrored, Problem *problem)
{
    const Scope scope = {draft, classes, unit, mirrored, problem};
    for (size_t i = 0; i < section->rule_count; i++) {
        const Status status = apply_rule(&scope, &section->rules[i]);
        if (status != STATUS_OK)
            return problem_locate(problem, status, section->file, section->rules[i].line);
    }
    return STATUS_OK;
}

void classes_release(Classes *classes)
{
    free(classes->items);
    free(classes->members);
    *classes = (Classes){0};
}
