libui_a_SOURCES += \
	ui/action.h \
	ui/canvas.c ui/canvas.h \
	ui/command/actions.c ui/command/actions.h \
	ui/command/clipboard.c \
	ui/command/commands.h \
	ui/command/document.c \
	ui/command/edit.c \
	ui/command/find.c ui/command/find.h \
	ui/command/match.c ui/command/match.h \
	ui/command/merge.c \
	ui/command/move.c \
	ui/command/replace.c \
	ui/command/selections.c ui/command/selections.h \
	ui/command/session.c \
	ui/dialog/chooser.c \
	ui/dialog/dialog.c ui/dialog/dialog.h \
	ui/dialog/entry.c ui/dialog/entry.h \
	ui/dialog/help.c \
	ui/dispatch.c \
	ui/editor.c ui/editor.h \
	ui/frame.c \
	ui/glyph.c ui/glyph.h \
	ui/hints.c \
	ui/input.c ui/input.h \
	ui/key.c ui/key.h \
	ui/keymap.c ui/keymap.h \
	ui/layout/flow.c ui/layout/flow.h \
	ui/layout/rows.c ui/layout/rows.h \
	ui/layout/sheet.c ui/layout/sheet.h \
	ui/layout/wrap.c ui/layout/wrap.h \
	ui/monitor.c ui/monitor.h \
	ui/mouse.c \
	ui/pane/exact.c \
	ui/pane/overview.c \
	ui/pane/paint.c ui/pane/paint.h \
	ui/pane/panes.c ui/pane/panes.h \
	ui/settings.c ui/settings.h \
	ui/signals.c ui/signals.h \
	ui/state.h \
	ui/status.c \
	ui/terminal.c ui/terminal.h \
	ui/theme.c ui/theme.h \
	ui/view.c ui/view.h \
	ui/views.c ui/views.h

EXTRA_DIST += t/support/tmux.sh
c_tests += t/50-input
c_tests += t/51-keys
c_tests += t/52-rows
shell_tests += t/53-screen.sh
shell_tests += t/54-editing.sh
shell_tests += t/55-session.sh
c_tests += t/56-merge
t_56_merge_SOURCES = t/56-merge.c t/support/puppet.c t/support/puppet.h
c_tests += t/57-mishaps
t_57_mishaps_SOURCES = t/57-mishaps.c t/support/puppet.c t/support/puppet.h
t_57_mishaps_LDFLAGS = $(famine_flags)
libsupport_a_SOURCES += t/bench/session.c t/bench/session.h
benchmarks += t/bench/screen
