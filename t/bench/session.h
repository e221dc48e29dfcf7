/*
 * From key to finished screen. The editor runs in a child process on a pseudo-terminal, and a frame
 * counts as finished with the last byte that arrives before the terminal falls quiet.
 */
#ifndef T_BENCH_SESSION_H
#define T_BENCH_SESSION_H

#include <stdbool.h>
#include <stdint.h>
#include <sys/types.h>

#include "core/base/side.h"

enum {
    COLUMNS = 200,
    ROWS = 50,
    QUIET = 4, /* milliseconds without output that end a frame */
    TIMEOUT = 20000,
};

typedef struct {
    pid_t child;
    int terminal;
    int64_t first_screen;
    char output[256 * 1024]; /* of the last frame */
} Session;

/* Reads until `wanted` has come and the terminal is quiet. Returns the time of the last byte. */
int64_t receive(Session *session, const char *wanted, int quiet);

void send_keys(const Session *session, const char *keys);

int64_t time_keys(Session *session, const char *keys);

Session *session_open(const char *const paths[SIDES], const char *profile);

/* Quits without saving, and returns how long that took. */
int64_t session_close(Session *session);

/* Makes a folder from a template of mkdtemp, and the environment of later sessions. */
void session_make_home(char *home);
bool session_remove_home(const char *home);

#endif
