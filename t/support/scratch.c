/* The scratch folder and the shorthand of the tests of files. */
#include "t/support/scratch.h"

#include "core/file/io.h"
#include "t/support/tap.h"

#include <ftw.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char folder[PATH_MAX / 2];
static pid_t owner;

static int remove_entry(const char *path, const struct stat *facts, int kind, struct FTW *walk)
{
    (void)facts;
    (void)kind;
    (void)walk;
    return remove(path);
}

void scratch_remove(const char *path)
{
    enum { OPEN_FOLDERS = 8 };
    nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

static void leave(void)
{
    if (getpid() == owner)
        scratch_remove(folder);
}

static void set_folder(const char *variable, const char *leaf)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/%s", folder, leaf);
    MUST(setenv(variable, path, 1) == 0);
}

void scratch_enter(void)
{
    const char *parent = getenv("TMPDIR");
    snprintf(folder, sizeof folder, "%s/abreast-XXXXXX",
             parent && *parent == '/' ? parent : "/tmp");
    MUST(mkdtemp(folder) && chdir(folder) == 0);
    owner = getpid();
    atexit(leave);
    set_folder("HOME", ".");
    set_folder("XDG_CONFIG_HOME", "config");
    set_folder("XDG_STATE_HOME", "state");
}

void put_bytes(const char *path, Bytes bytes)
{
    FILE *file = fopen(path, "wb");
    MUST(file);
    const bool written = fwrite(bytes.bytes, 1, bytes.length, file) == bytes.length;
    MUST(fclose(file) == 0 && written);
}

void put_file(const char *path, const char *text)
{
    put_bytes(path, (Bytes){text, strlen(text)});
}

bool file_has_bytes(const char *path, Bytes bytes)
{
    int descriptor;
    if (io_open(path, &descriptor) != 0)
        return false;
    ByteBuffer found = {0};
    const bool same = io_read_all(descriptor, bytes.length, &found) == 0 &&
                      bytes_compare(bytes, byte_buffer_view(&found)) == 0;
    close(descriptor);
    free(found.bytes);
    return same;
}

bool file_has(const char *path, const char *text)
{
    return file_has_bytes(path, (Bytes){text, strlen(text)});
}

size_t count_matches(const char *pattern)
{
    glob_t matches = {0};
    glob(pattern, 0, NULL, &matches);
    const size_t count = matches.gl_pathc;
    globfree(&matches);
    return count;
}

const char *only_match(const char *pattern)
{
    static char path[PATH_MAX];
    glob_t matches = {0};
    MUST(glob(pattern, 0, NULL, &matches) == 0 && matches.gl_pathc == 1);
    snprintf(path, sizeof path, "%s", matches.gl_pathv[0]);
    globfree(&matches);
    return path;
}

WorkspaceOptions editing_options(const char *old_path, const char *new_path)
{
    WorkspaceOptions options = workspace_options();
    options.operands[SIDE_OLD] = old_path;
    options.operands[SIDE_NEW] = new_path;
    options.live = options.editing = true;
    return options;
}

static void must_succeed(Status status, const Problem *problem)
{
    if (status != STATUS_OK)
        tap_bail(problem_describe(problem, status), __FILE__, __LINE__);
}

Workspace *must_open(const WorkspaceOptions *options)
{
    Workspace *workspace;
    Problem problem = {0};
    must_succeed(workspace_open(options, &workspace, &problem), &problem);
    return workspace;
}

Workspace *must_edit(const char *old_path, const char *new_path)
{
    const WorkspaceOptions options = editing_options(old_path, new_path);
    return must_open(&options);
}

void must_type(Workspace *workspace, Side side, size_t at, const char *text)
{
    must_succeed(comparison_insert(workspace_comparison(workspace), side, at, text, strlen(text)),
                 NULL);
    workspace_note_edits(workspace);
}

SaveQuestion must_save(Workspace *workspace, Side side, SaveRequest request)
{
    SaveQuestion question;
    Problem problem = {0};
    must_succeed(workspace_save(workspace, side, &request, &question, &problem), &problem);
    return question;
}

bool pane_has(const Workspace *workspace, Side side, const char *text)
{
    const Text *pane = comparison_text(workspace_comparison(workspace), side);
    const size_t length = strlen(text);
    bool same = text_length(pane) == length;
    for (size_t at = 0; same && at < length;) {
        const Bytes chunk = text_chunk(pane, at);
        same = memcmp(chunk.bytes, text + at, chunk.length) == 0;
        at += chunk.length;
    }
    return same;
}

int64_t proven_distance(Workspace *workspace)
{
    Comparison *comparison = workspace_comparison(workspace);
    comparison_wait(comparison, WAIT_FOREVER);
    const Verdict verdict = comparison_verdict(comparison);
    MUST(verdict.proof == PROOF_EXACT);
    return comparison_cost(comparison, verdict.distance) / AMOUNT_ONE;
}

bool has_notice(Workspace *workspace, const char *part)
{
    bool found = false;
    for (const char *notice = workspace_next_notice(workspace); notice;
         notice = workspace_next_notice(workspace))
        found = found || strstr(notice, part);
    return found;
}
