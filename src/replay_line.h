/* One line of a replay script. The parser knows nothing of the texts, so it can be fuzzed alone. */
#ifndef SRC_REPLAY_LINE_H
#define SRC_REPLAY_LINE_H

#include "core/base/side.h"
#include "core/base/status.h"

typedef enum {
    REPLAY_INSERT,
    REPLAY_DELETE,
    REPLAY_COPY,
    REPLAY_UNDO,
    REPLAY_REDO,
    REPLAY_ALIGNMENT,
    REPLAY_DISTANCE, /* also a blank line */
} ReplayVerb;

/* Positions and lengths count code points. */
typedef struct {
    ReplayVerb verb;
    Side side; /* the text that changes, and where */
    size_t at;
    size_t length; /* of what is deleted or copied */
    Side source_side;
    size_t source_at;
    size_t text_length; /* the bytes that REPLAY_INSERT brings */
} ReplayLine;

/*
 * Parses a line in buffer form, without its end. `text` has room for `length` bytes, and receives
 * what is to be inserted, with the escapes undone.
 */
Status replay_line_parse(const char *line, size_t length, char *text, ReplayLine *parsed,
                         Problem *problem);

#endif
