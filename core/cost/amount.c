/* Reading and wording of costs, in whole numbers throughout and whatever the locale. */
#include "core/cost/amount.h"

#include <string.h>
#include <strings.h>

#include "core/base/array.h"

/* Far above any distance, and far enough below 2^63 to be scaled and summed. */
static const int64_t largest_whole = 1000000000000000 - 1;

static bool is_digit(char letter)
{
    return letter >= '0' && letter <= '9';
}

/* Adds the digits after the decimal mark to `value`. */
static const char *parse_fraction(const char *text, int64_t *value)
{
    bool too_fine = false;
    for (int64_t place = AMOUNT_ONE / 10; is_digit(*text); text++, place /= 10) {
        too_fine |= place == 0 && *text != '0';
        *value += place * (*text - '0');
    }
    if (*text)
        return "is not a number";
    return too_fine ? "has more than three decimals" : NULL;
}

const char *amount_parse(const char *text, int64_t *thousandths)
{
    if (strcasecmp(text, "inf") == 0 || strcasecmp(text, "infinity") == 0) {
        *thousandths = AMOUNT_INFINITE;
        return NULL;
    }
    const bool negative = *text == '-';
    if (negative || *text == '+')
        text++;
    const bool starts_with_mark = *text == '.' || *text == ',';
    if (!is_digit(text[starts_with_mark ? 1 : 0]))
        return "is not a number";

    int64_t value = 0;
    for (; is_digit(*text); text++) {
        value = value * 10 + (*text - '0');
        if (value > largest_whole)
            return "is too large";
    }
    value *= AMOUNT_ONE;
    const char *const fault =
        parse_fraction(*text == '.' || *text == ',' ? text + 1 : text, &value);
    if (!fault)
        *thousandths = negative ? -value : value;
    return fault;
}

AmountText amount_text(int64_t thousandths)
{
    if (thousandths == AMOUNT_INFINITE)
        return (AmountText){"inf"};
    AmountText amount = {{0}};
    char *const end = amount.text + sizeof amount.text - 1;
    char *start = end;
    uint64_t rest = thousandths < 0 ? -(uint64_t)thousandths : (uint64_t)thousandths;
    for (int place = 1; place < AMOUNT_ONE; place *= 10, rest /= 10)
        if (start != end || rest % 10 != 0)
            *--start = (char)('0' + rest % 10);
    if (start != end)
        *--start = '.';
    do {
        *--start = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);
    if (thousandths < 0)
        *--start = '-';
    memmove(amount.text, start, (size_t)(end - start) + 1);
    return amount;
}

AmountText amount_of_distance(const Costs *costs, Distance distance)
{
    const bool far = distance >= DISTANCE_FAR / costs->scale;
    return amount_text(far ? AMOUNT_INFINITE : distance * costs->scale);
}

AmountText amount_of_weight(const Costs *costs, Weight weight)
{
    return amount_of_distance(costs, weight == WEIGHT_NEVER ? DISTANCE_FAR : weight);
}

Distance amount_to_distance(const Costs *costs, int64_t thousandths)
{
    if (thousandths == AMOUNT_INFINITE)
        return DISTANCE_FAR;
    return int64_min(thousandths / costs->scale, DISTANCE_FAR);
}
