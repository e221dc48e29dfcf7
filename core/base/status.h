/* How a call ended, and the one line that tells a user why it failed. */
#ifndef CORE_BASE_STATUS_H
#define CORE_BASE_STATUS_H

typedef enum {
    STATUS_OK,
    STATUS_NO_MEMORY,   /* an allocation failed; needs no Problem */
    STATUS_CANCELLED,   /* a Watch asked the work to stop; needs no Problem */
    STATUS_INVALID,     /* bad input */
    STATUS_IO,          /* the system refused */
    STATUS_LIMIT,       /* past a stated limit or the memory budget */
    STATUS_UNSUPPORTED, /* this engine does not cover these costs */
} Status;

/* Room for a path and a sentence. It is fixed so that reporting a failure cannot fail. */
enum { PROBLEM_SIZE = 1024 };

/* `FILE:LINE: cause`, or as much of it as applies. Start it as `{0}`. */
typedef struct {
    char text[PROBLEM_SIZE];
} Problem;

/* Words the problem, which may be NULL, as printf would, with `?` for each unsafe byte. */
void problem_word(Problem *problem, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Words the problem and yields `status`, for `return problem_set(...)`. */
#define problem_set(problem, status, ...) (problem_word(problem, __VA_ARGS__), (Status)(status))

/* The line to show for a failed call. */
const char *problem_describe(const Problem *problem, Status status);

#endif
