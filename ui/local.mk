libui_a_SOURCES += \
	ui/action.h \
	ui/canvas.c ui/canvas.h \
	ui/editor.h \
	ui/glyph.c ui/glyph.h \
	ui/input.c ui/input.h \
	ui/key.c ui/key.h \
	ui/signals.c ui/signals.h \
	ui/terminal.c ui/terminal.h \
	ui/theme.c ui/theme.h \
	ui/view.h
