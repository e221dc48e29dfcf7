/* Every action of the editor, with its name, keys and help. F1 and the hint line come from here. */
#include "ui/command/actions.h"

#include "core/base/array.h"
#include "ui/command/commands.h"
#include "ui/command/find.h"
#include "ui/command/selections.h"
#include "ui/dialog/dialog.h"

static const Action essentials[] = {
    {"help", "F1", "This help", "Help", help_open, 0},
    {"quit", "Ctrl-Q F10", "Quit, asking about unsaved text", "Quit", quit, 0},
    {"save", "Ctrl-S", "Save this pane", "Save", save, 0},
};

static const Action merging[] = {
    {"next-change", "Ctrl-N Alt-Down", "Next change", "Next", next_change, 0},
    {"previous-change", "Ctrl-P Alt-Up", "Previous change", "Prev", previous_change, 0},
    {"copy-left", "Alt-Left Alt-,", "Copy the change, or those selected, to the left", "",
     copy_change_left, 0},
    {"copy-right", "Alt-Right Alt-.", "Copy the change, or those selected, to the right",
     "Copy change", copy_change_right, 0},
    {"other-pane", "Ctrl-W F6", "Other pane, at the aligned place", "Other pane", switch_pane, 0},
    {"follow-move", "Alt-M", "The other end of a moved passage", NULL, follow_move, 0},
    {"profile", "F2", "Choose a profile", "Profile", choose_profile, 0},
    {"fold", "F3", "Fold unchanged text, or unfold it", "Fold", toggle_folding, 0},
    {"flow", "Alt-J", "Show hard-wrapped lines joined, or as they are", "Line ends", toggle_flow,
     0},
};

static const Action finding[] = {
    {"find", "Ctrl-F", "Find; there, Tab allows near matches", "Find", find_open, 0},
    {"find-next", "F7", "Next match", NULL, find_next, 0},
    {"find-previous", "Shift-F7", "Previous match", NULL, find_previous, 0},
    {"replace", "Ctrl-R", "Find and replace", NULL, replace_open, 0},
    {"find-passage", "Ctrl-T", "Trace the selected passage in the other pane", NULL, find_passage,
     0},
    {"align-selections", "Alt-A", "Align the two selections alone", NULL, toggle_excerpt, 0},
    {"go-to-line", "Ctrl-G", "Go to a line", NULL, go_to_line, 0},
};

static const Action editing[] = {
    {"undo", "Ctrl-Z", "Undo", "Undo", undo, 0},
    {"redo", "Ctrl-Y", "Redo", NULL, redo, 0},
    {"cut", "Ctrl-X", "Cut", NULL, cut, 0},
    {"copy", "Ctrl-C", "Copy, to the system's clipboard too", NULL, copy, 0},
    {"paste", "Ctrl-V", "Paste what was cut or copied here", NULL, paste, 0},
    {"cut-line", "Ctrl-K", "Cut the line", NULL, cut_line, 0},
    {"select-all", "Ctrl-A", "Select all", NULL, select_all, 0},
    {"cancel", "Esc", "Drop the selections", NULL, cancel, 0},
    {"new-line", "Enter Shift-Enter", "Start a new line", NULL, type_line_end, 0},
    {"tab", "Tab", "Type a tab", NULL, type_tab, 0},
    {"backspace", "Backspace Shift-Backspace", "Erase the character before the cursor", NULL,
     erase_backward, 0},
    {"delete", "Delete", "Erase the character at the cursor", NULL, erase_forward, 0},
    {"backspace-word", "Alt-Backspace Ctrl-Backspace", "Erase the word before the cursor", NULL,
     erase_word_backward, 0},
    {"delete-word", "Ctrl-Delete Alt-D", "Erase the word after the cursor", NULL,
     erase_word_forward, 0},
};

static const Action moving[] = {
    {"left", "Left", "One character left", NULL, move_left, ACTION_MOVES},
    {"right", "Right", "One character right", NULL, move_right, ACTION_MOVES},
    {"up", "Up", "One row up", NULL, move_up, ACTION_MOVES},
    {"down", "Down", "One row down", NULL, move_down, ACTION_MOVES},
    {"word-left", "Ctrl-Left Alt-B", "One word left", NULL, move_word_left, ACTION_MOVES},
    {"word-right", "Ctrl-Right Alt-F", "One word right", NULL, move_word_right, ACTION_MOVES},
    {"paragraph-up", "Ctrl-Up", "One paragraph up", NULL, move_paragraph_up, ACTION_MOVES},
    {"paragraph-down", "Ctrl-Down", "One paragraph down", NULL, move_paragraph_down, ACTION_MOVES},
    {"home", "Home", "Start of the row, then of the line", NULL, move_home, ACTION_MOVES},
    {"end", "End", "End of the row, then of the line", NULL, move_end, ACTION_MOVES},
    {"page-up", "PgUp", "One screen up", NULL, move_page_up, ACTION_MOVES},
    {"page-down", "PgDn", "One screen down", NULL, move_page_down, ACTION_MOVES},
    {"text-start", "Ctrl-Home", "Start of the text", NULL, move_to_start, ACTION_MOVES},
    {"text-end", "Ctrl-End", "End of the text", NULL, move_to_end, ACTION_MOVES},
};

static const Action files[] = {
    {"open", "Ctrl-O", "Open a file in this pane", NULL, open_file, 0},
    {"save-as", "Alt-S", "Save this pane under another name", NULL, save_as, 0},
    {"swap", "Alt-W", "Swap the sides", NULL, swap_panes, 0},
    {"read-only", "Alt-R", "Make this pane read-only, or editable", NULL, toggle_read_only, 0},
    {"stack", "Alt-L", "Stack the panes, or set them side by side", NULL, turn_panes, 0},
    {"theme", "Alt-T", "Choose a theme", NULL, choose_theme, 0},
    {"redraw", "Ctrl-L", "Redraw, with the cursor in the middle", NULL, redraw, 0},
    {"suspend", "Alt-Z", "Suspend; the shell's fg returns", NULL, suspend, 0},
};

const ActionTable command_tables[] = {
    {"Essentials", essentials, COUNT_OF(essentials)},
    {"Comparing and merging", merging, COUNT_OF(merging)},
    {"Finding", finding, COUNT_OF(finding)},
    {"Editing", editing, COUNT_OF(editing)},
    {"Moving, and with Shift selecting", moving, COUNT_OF(moving)},
    {"Files and the screen", files, COUNT_OF(files)},
};

const size_t command_table_count = COUNT_OF(command_tables);
