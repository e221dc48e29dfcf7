/* The editor's life: opening, the loop that sleeps until something happens, and closing. */
#include "ui/editor.h"

#include <stdlib.h>
#include <unistd.h>

#include "core/base/array.h"
#include "core/base/clock.h"
#include "ui/command/commands.h"
#include "ui/monitor.h"
#include "ui/state.h"

enum {
    FIRST_WAIT = 30 * MILLISECOND, /* spares a quick proof the flash of a rough alignment, */
    LARGEST_AWAITED = 1024 * 1024, /* unless loading so many bytes has taken long enough */
    PROGRESS_PERIOD = 100 * MILLISECOND,
    RELOAD_DELAY = 40 * MILLISECOND,  /* lets another program finish saving a profile */
    LONGEST_BATCH = 30 * MILLISECOND, /* of input, before the screen shows how far it has come */
};

static Status open_views(Editor *editor)
{
    for (const ViewOps *ops; (ops = view_at(editor->view_count)); editor->view_count++) {
        void *state = array_zeroed(1, ops->state_size + 1);
        if (!state)
            return STATUS_NO_MEMORY;
        editor->views[editor->view_count] = (ViewSlot){ops, state, {0}, NEVER};
    }
    return STATUS_OK;
}

static Status open_editor(Editor *editor, const EditorOptions *options, Problem *problem)
{
    Status status = settings_load(&editor->settings, problem);
    if (status == STATUS_OK && options->theme)
        status = settings_choose_theme(&editor->settings, field_of(options->theme), problem);
    if (status == STATUS_OK)
        status = panes_open(&editor->whole, workspace_comparison(editor->workspace));
    if (status == STATUS_OK)
        status = open_views(editor);
    if (status == STATUS_OK)
        status = terminal_open(&editor->terminal, problem);
    if (status != STATUS_OK)
        return status;
    editor->input = input_create(getenv("TERM"));
    if (!editor->input)
        return STATUS_NO_MEMORY;
    editor->whole.folding = editor->settings.folding;
    editor->display = terminal_display(editor->terminal);
    editor->theme = theme_make(editor->settings.theme, editor->display);
    if (editor->settings.theme == THEME_AUTO || editor->settings.theme == THEME_COLOUR_BLIND)
        terminal_ask_background(editor->terminal);
    editor->monitor = monitor_open(editor->config);
    workspace_set_wake(editor->workspace, editor_wake, editor);
    return STATUS_OK;
}

/* Whatever may wake the editor from another thread ends before the terminal does. */
static void close_editor(Editor *editor)
{
    workspace_set_wake(editor->workspace, NULL, NULL);
    selections_release(editor);
    find_stop(editor);
    for (size_t i = 0; i < editor->view_count; i++) {
        if (editor->views[i].ops->release)
            editor->views[i].ops->release(editor->views[i].state);
        free(editor->views[i].state);
    }
    terminal_close(editor->terminal);
    input_destroy(editor->input);
    if (editor->monitor >= 0)
        close(editor->monitor);
    panes_close(&editor->whole);
    clip_release(&editor->clipboard);
    paint_free(&editor->paint);
    canvas_free(&editor->canvas);
    free(editor->settings.keymap.items);
    free(editor);
}

static void take_events(Editor *editor, bool force)
{
    for (InputEvent event; !editor->ending && input_next(editor->input, force, &event);) {
        editor_dispatch(editor, &event);
        workspace_note_edits(editor->workspace);
    }
    const int patience = input_patience(editor->input);
    editor->input_time = patience < 0 ? NEVER : clock_now() + (int64_t)patience * MILLISECOND;
}

/* Takes all the input that has arrived, so that a burst of keys costs one frame. */
static void take_input(Editor *editor)
{
    char bytes[INPUT_PIECE];
    const int64_t deadline = clock_now() + LONGEST_BATCH;
    do {
        input_push(editor->input, bytes, terminal_read(editor->terminal, bytes, sizeof bytes));
        take_events(editor, false);
    } while (!editor->ending && clock_now() < deadline &&
             terminal_wait(editor->terminal, -1, 0) == TERMINAL_INPUT);
}

static bool is_due(int64_t *time, int64_t now)
{
    if (*time > now)
        return false;
    *time = NEVER;
    return true;
}

static void run_timers(Editor *editor)
{
    const int64_t now = clock_now();
    if (is_due(&editor->input_time, now))
        take_events(editor, true);
    if (is_due(&editor->reload_time, now))
        reload_profiles(editor);
    if (is_due(&editor->drag.scroll_time, now))
        mouse_handle(editor, editor->drag.last);
    for (size_t i = 0; i < editor->view_count; i++)
        if (is_due(&editor->views[i].tick_time, now) && editor->views[i].ops->tick)
            editor->views[i].ops->tick(editor, editor->views[i].state);
    workspace_note_edits(editor->workspace);
}

/* Nanoseconds until the next timer, or -1: an idle editor has none. */
static int64_t time_to_sleep(const Editor *editor)
{
    const int64_t now = clock_now();
    int64_t next =
        int64_min(editor->input_time, int64_min(editor->reload_time, editor->drag.scroll_time));
    for (size_t i = 0; i < editor->view_count; i++)
        next = int64_min(next, editor->views[i].tick_time);
    if (comparison_verdict(editor->panes->comparison).proof == PROOF_PENDING)
        next = int64_min(next, now + PROGRESS_PERIOD);
    return next == NEVER ? -1 : int64_max(next - now, 0);
}

/* False if a hang-up or a signal ends the editor. */
static bool wait_and_act(Editor *editor)
{
    const unsigned found = terminal_wait(editor->terminal, editor->monitor, time_to_sleep(editor));
    if (found & TERMINAL_OTHER) {
        monitor_renew(editor->monitor, editor->config);
        editor->reload_time = clock_now() + RELOAD_DELAY;
    }
    if (found & TERMINAL_INPUT)
        take_input(editor);
    if (found & TERMINAL_INPUT && editor->monitor < 0)
        reload_profiles(editor);
    if (found & TERMINAL_STOPPED)
        suspend(editor);
    run_timers(editor);
    return editor->ending || !(found & TERMINAL_ENDED);
}

/* A key that was refused for lack of memory is reported, whatever keys came in the same burst. */
static void show_notices(Editor *editor)
{
    const Message *message = &editor->message;
    if (editor->starved && !message->is_error)
        editor_check(editor, STATUS_NO_MEMORY, NULL);
    editor->starved = false;
    for (const char *notice; (notice = workspace_next_notice(editor->workspace));)
        (message->is_error ? editor_complain : editor_say)(editor, "%s%s%s", message->text,
                                                           *message->text ? "; " : "", notice);
}

static Status run(Editor *editor, Problem *problem)
{
    const size_t size = text_length(panes_text(editor->panes, SIDE_OLD)) +
                        text_length(panes_text(editor->panes, SIDE_NEW));
    if (size <= LARGEST_AWAITED)
        comparison_wait(editor->whole.comparison, FIRST_WAIT);
    offer_recovery(editor);
    while (!editor->ending) {
        /* A paste comes in pieces, and a frame between them would only delay it. */
        if (!input_is_pasting(editor->input)) {
            editor_settle(editor);
            find_update(editor);
            show_notices(editor);
            frame_draw(editor);
        }
        if (!wait_and_act(editor))
            return problem_set(problem, STATUS_IO,
                               "interrupted; unsaved edits will be offered at the next start");
    }
    return STATUS_OK;
}

Status editor_run(Workspace *workspace, const EditorOptions *options, Problem *problem)
{
    Editor *editor = array_zeroed(1, sizeof *editor);
    if (!editor)
        return STATUS_NO_MEMORY;
    editor->workspace = workspace;
    editor->panes = &editor->whole;
    editor->config = options->config;
    editor->monitor = -1;
    editor->input_time = editor->reload_time = editor->drag.scroll_time = NEVER;
    Status status = open_editor(editor, options, problem);
    if (status == STATUS_OK)
        status = run(editor, problem);
    close_editor(editor);
    return status;
}
