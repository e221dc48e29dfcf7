/* The linker sends the project's calls of malloc, calloc and realloc here. */
#include "t/support/famine.h"

#include <stddef.h>

_Thread_local Famine famine = {.countdown = -1};

static bool refuses(void)
{
    if (famine.countdown < 0 || (famine.countdown > 0 && famine.countdown--))
        return false;
    famine.countdown = famine.lasting ? 0 : -1;
    famine.struck = true;
    return true;
}

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl*,readability-identifier-naming) */
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *block, size_t size);

void *__wrap_malloc(size_t size)
{
    return refuses() ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size)
{
    return refuses() ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *block, size_t size)
{
    return refuses() ? NULL : __real_realloc(block, size);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl*,readability-identifier-naming) */
