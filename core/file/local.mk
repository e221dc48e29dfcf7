libcore_a_SOURCES += \
	core/file/decode.c core/file/detect.c core/file/detect.h core/file/encode.c \
	core/file/encoding.c core/file/encoding.h core/file/io.c core/file/io.h core/file/lines.c \
	core/file/load.c core/file/load.h
