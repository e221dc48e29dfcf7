libcore_a_SOURCES += \
	core/align/seaweed/blowup.c core/align/seaweed/blowup.h \
	core/align/seaweed/braid.h
