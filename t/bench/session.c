/* The child is the editor itself, and the parent plays the terminal. */
#include "t/bench/session.h"

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/array.h"
#include "core/base/clock.h"
#include "t/support/scratch.h"
#include "t/support/tap.h"
#include "ui/editor.h"

static int edit(int terminal, const char *const paths[SIDES], const char *profile)
{
    setsid();
    const int descriptor = open(ptsname(terminal), O_RDWR);
    close(terminal);
    ioctl(descriptor, TIOCSWINSZ, &(struct winsize){.ws_row = ROWS, .ws_col = COLUMNS});
    dup2(descriptor, STDIN_FILENO);
    dup2(descriptor, STDOUT_FILENO);
    WorkspaceOptions options = workspace_options();
    memcpy(options.operands, paths, sizeof options.operands);
    options.profile = profile;
    options.live = options.editing = true;
    Workspace *workspace = NULL;
    Status status = workspace_open(&options, &workspace, NULL);
    if (status == STATUS_OK)
        status = editor_run(workspace, &(EditorOptions){0}, NULL);
    workspace_close(workspace);
    return status != STATUS_OK;
}

int64_t receive(Session *session, const char *wanted, int quiet)
{
    size_t length = 0;
    int64_t last = 0;
    struct pollfd watched = {.fd = session->terminal, .events = POLLIN};
    for (bool seen = false; poll(&watched, 1, seen ? quiet : TIMEOUT) > 0;) {
        if (length > sizeof session->output / 2)
            length = 0;
        const ssize_t count =
            read(session->terminal, session->output + length, sizeof session->output / 2 - 1);
        MUST(count > 0);
        last = clock_now();
        length += (size_t)count;
        session->output[length] = '\0';
        seen |= strstr(session->output, wanted) != NULL;
    }
    MUST(last > 0);
    return last;
}

void send_keys(const Session *session, const char *keys)
{
    const size_t length = strlen(keys);
    MUST(write(session->terminal, keys, length) == (ssize_t)length);
}

int64_t time_keys(Session *session, const char *keys)
{
    const int64_t start = clock_now();
    send_keys(session, keys);
    return receive(session, "", QUIET) - start;
}

Session *session_open(const char *const paths[SIDES], const char *profile)
{
    Session *session = array_zeroed(1, sizeof *session);
    MUST(session);
    session->terminal = posix_openpt(O_RDWR | O_NOCTTY);
    MUST(session->terminal >= 0 && grantpt(session->terminal) == 0 &&
         unlockpt(session->terminal) == 0);
    fflush(stdout);
    const int64_t start = clock_now();
    session->child = fork();
    MUST(session->child >= 0);
    if (session->child == 0) {
        _exit(edit(session->terminal, paths, profile));
    }
    session->first_screen = receive(session, "Help", 0) - start;
    return session;
}

int64_t session_close(Session *session)
{
    int status = 0;
    const int64_t start = clock_now();
    send_keys(session, "\021nn");
    while (read(session->terminal, session->output, sizeof session->output) > 0)
        continue;
    MUST(waitpid(session->child, &status, 0) == session->child && status == 0);
    const int64_t time = clock_now() - start;
    close(session->terminal);
    free(session);
    return time;
}

void session_make_home(char *home)
{
    MUST(mkdtemp(home));
    setenv("XDG_CONFIG_HOME", home, 1);
    setenv("XDG_STATE_HOME", home, 1);
    setenv("TERM", "xterm-256color", 1);
    setenv("LC_ALL", "C.UTF-8", 1);
}

bool session_remove_home(const char *home)
{
    scratch_remove(home);
    return access(home, F_OK) != 0;
}
