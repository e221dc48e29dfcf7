/* A tiny TAP writer. */
#include "t/support/tap.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static unsigned reported;
static unsigned failed;

static void finish_line(const char *format, va_list arguments)
    __attribute__((format(printf, 1, 0)));
static void finish_line(const char *format, va_list arguments)
{
    vprintf(format, arguments);
    putchar('\n');
    fflush(stdout);
}

#define FINISH_LINE(format)             \
    do {                                \
        va_list arguments;              \
        va_start(arguments, format);    \
        finish_line(format, arguments); \
        va_end(arguments);              \
    } while (0)

static bool start_line(bool passed)
{
    failed += !passed;
    printf("%sok %u - ", passed ? "" : "not ", ++reported);
    return passed;
}

bool tap_ok(bool passed, const char *format, ...)
{
    start_line(passed);
    FINISH_LINE(format);
    return passed;
}

bool tap_equal(int64_t got, int64_t wanted, const char *format, ...)
{
    const bool passed = start_line(got == wanted);
    FINISH_LINE(format);
    if (!passed)
        tap_note("got %" PRId64 ", wanted %" PRId64, got, wanted);
    return passed;
}

bool tap_same_text(const char *got, const char *wanted, const char *format, ...)
{
    const bool passed = start_line(got && strcmp(got, wanted) == 0);
    FINISH_LINE(format);
    if (!passed)
        tap_note("got '%s', wanted '%s'", got ? got : "(nothing)", wanted);
    return passed;
}

void tap_skip(const char *name, const char *reason)
{
    printf("ok %u - %s # SKIP %s\n", ++reported, name, reason);
}

void tap_note(const char *format, ...)
{
    fputs("# ", stdout);
    FINISH_LINE(format);
}

void tap_bail(const char *what, const char *file, int line)
{
    printf("Bail out! %s:%d: %s\n", file, line, what);
    exit(EXIT_FAILURE);
}

int tap_done(void)
{
    printf("1..%u\n", reported);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
