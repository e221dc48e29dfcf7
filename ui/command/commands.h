/* The editor's own actions, which actions.c names and explains, and the helpers that they share. */
#ifndef UI_COMMAND_COMMANDS_H
#define UI_COMMAND_COMMANDS_H

#include "ui/view.h"

/* move.c */

void move_left(Editor *editor);
void move_right(Editor *editor);
void move_up(Editor *editor);
void move_down(Editor *editor);
void move_word_left(Editor *editor);
void move_word_right(Editor *editor);
void move_paragraph_up(Editor *editor);
void move_paragraph_down(Editor *editor);
void move_home(Editor *editor);
void move_end(Editor *editor);
void move_page_up(Editor *editor);
void move_page_down(Editor *editor);
void move_to_start(Editor *editor);
void move_to_end(Editor *editor);
void go_to_line(Editor *editor);
void switch_pane(Editor *editor);
void select_all(Editor *editor);

/* Selects a range that may be far away, and shows it with the text around it. */
void jump_to(Editor *editor, Side side, Range range);

/* Where the word before `at` starts, where the one after it ends, and the one that holds it. */
size_t word_start_before(const Text *text, size_t at);
size_t word_end_after(const Text *text, size_t at);
Range word_around(const Text *text, size_t at);

/* edit.c */

void type_point(Editor *editor, CodePoint point);
void type_line_end(Editor *editor);
void type_tab(Editor *editor);
void erase_backward(Editor *editor);
void erase_forward(Editor *editor);
void erase_word_backward(Editor *editor);
void erase_word_forward(Editor *editor);
void undo(Editor *editor);
void redo(Editor *editor);

/* The line end that a side uses around a place, as one byte of buffer form. */
char line_end_near(const Editor *editor, Side side, size_t at);

/* clipboard.c */

void cut(Editor *editor);
void cut_line(Editor *editor);
void copy(Editor *editor);
void paste(Editor *editor);
void paste_from_terminal(Editor *editor, const char *raw, size_t length);

/* Puts a passage in place of a range, with the line ends that are used there. */
bool put_clip(Editor *editor, Side side, Range range, const Clip *clip);

/* merge.c */

void next_change(Editor *editor);
void previous_change(Editor *editor);
void copy_change_left(Editor *editor);
void copy_change_right(Editor *editor);
void follow_move(Editor *editor);

/* document.c */

void save(Editor *editor);
void save_as(Editor *editor);
void open_file(Editor *editor);
void swap_panes(Editor *editor);
void toggle_read_only(Editor *editor);
void quit(Editor *editor);

/* Asks about the text that an earlier run left unsaved, if there is any. */
void offer_recovery(Editor *editor);

/* session.c */

void choose_profile(Editor *editor);
void reload_profiles(Editor *editor);
void choose_theme(Editor *editor);
void toggle_folding(Editor *editor);
void toggle_flow(Editor *editor);
void turn_panes(Editor *editor);
void redraw(Editor *editor);
void suspend(Editor *editor);
void cancel(Editor *editor);

#endif
