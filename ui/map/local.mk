libui_a_SOURCES += \
	ui/map/draw.c \
	ui/map/edit.c \
	ui/map/layout.c ui/map/layout.h \
	ui/map/legend.c ui/map/legend.h \
	ui/map/move.c \
	ui/map/panel.c \
	ui/map/records.c \
	ui/map/state.h \
	ui/map/view.c ui/map/view.h

shell_tests += t/75-map-view.sh
