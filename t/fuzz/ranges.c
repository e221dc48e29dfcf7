/* The lines of a --ranges file, each in a block of its own size so that reading past it shows. */
#include "core/base/array.h"
#include "src/query/range_line.h"
#include "t/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Loaded text = fuzz_text(data, size);
    for (Line line = {0}; line_next(text.text, text.length, &line);) {
        char *alone = array_new(line.length, 1);
        memcpy(alone, line.text, line.length);
        RangeLine parsed;
        Problem problem = {0};
        fuzz_accepted(range_line_parse(alone, line.length, &parsed, &problem), &problem);
        free(alone);
    }
    loaded_free(&text);
    return 0;
}
