/* The lines of a replay script: what one inserts is in buffer form, and fits its room. */
#include "core/base/array.h"
#include "src/replay_line.h"
#include "t/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Loaded text = fuzz_text(data, size);
    for (Line line = {0}; line_next(text.text, text.length, &line);) {
        char *inserted = array_new(line.length, 1);
        ReplayLine parsed;
        Problem problem = {0};
        const Status status =
            replay_line_parse(line.text, line.length, inserted, &parsed, &problem);
        if (fuzz_accepted(status, &problem) && parsed.verb == REPLAY_INSERT)
            PROMISE(parsed.text_length <= line.length &&
                    is_buffer_form((Bytes){inserted, parsed.text_length}));
        free(inserted);
    }
    loaded_free(&text);
    return 0;
}
