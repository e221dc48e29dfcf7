/* What the fuzz targets share. Each is one file that defines libFuzzer's entry point. */
#ifndef T_FUZZ_FUZZ_H
#define T_FUZZ_FUZZ_H

#include "core/file/load.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A promise of the code under test; libFuzzer keeps the input that breaks it. */
#define PROMISE(condition) \
    ((condition) ? (void)0 : (fprintf(stderr, "not kept: %s\n", #condition), abort()))

/* Any bytes in buffer form, as every parser receives them. Free it with loaded_free. */
static inline Loaded fuzz_text(const uint8_t *data, size_t size)
{
    Loaded loaded;
    PROMISE(load_string((const char *)data, size, &loaded) == STATUS_OK);
    return loaded;
}

/* A refusal names its cause in one line that is safe to print. Returns whether all went well. */
static inline bool fuzz_accepted(Status status, const Problem *problem)
{
    if (status != STATUS_OK)
        PROMISE(problem->text[0] && !strpbrk(problem->text, "\n\r\033"));
    return status == STATUS_OK;
}

#endif
