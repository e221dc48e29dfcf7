/* A tiny TAP writer. The plan is counted, and printed by tap_done. */
#ifndef T_SUPPORT_TAP_H
#define T_SUPPORT_TAP_H

#include <stdbool.h>
#include <stdint.h>

#define TAP_FORMAT(at) __attribute__((format(printf, at, (at) + 1)))

/* Each reports one test and returns whether it passed. */
bool tap_ok(bool passed, const char *format, ...) TAP_FORMAT(2);
bool tap_equal(int64_t got, int64_t wanted, const char *format, ...) TAP_FORMAT(3);
bool tap_same_text(const char *got, const char *wanted, const char *format, ...) TAP_FORMAT(3);

void tap_skip(const char *name, const char *reason);
void tap_note(const char *format, ...) TAP_FORMAT(1);

/* Ends the program where a test cannot even be set up. */
_Noreturn void tap_bail(const char *what, const char *file, int line);
#define MUST(condition) ((condition) ? (void)0 : tap_bail(#condition, __FILE__, __LINE__))

/* Prints the plan and gives main's result. */
int tap_done(void);

#endif
