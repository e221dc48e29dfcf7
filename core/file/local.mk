libcore_a_SOURCES += \
	core/file/decode.c core/file/decode_iconv.c core/file/decode_iconv.h \
	core/file/detect.c core/file/detect.h core/file/document.c \
	core/file/document.h core/file/encode.c core/file/encoding.c core/file/encoding.h \
	core/file/io.c core/file/io.h core/file/journal.c core/file/journal.h \
	core/file/journal_file.c core/file/journal_file.h core/file/journal_format.c \
	core/file/journal_format.h core/file/lines.c core/file/load.c core/file/load.h \
	core/file/overwrite.c core/file/overwrite.h core/file/respell.c core/file/respell.h \
	core/file/save.c core/file/save.h

libcore_a_SOURCES += \
	core/workspace.h core/workspace/arrange.c core/workspace/notices.c core/workspace/open.c \
	core/workspace/profiles.c core/workspace/records.c core/workspace/recovery.c \
	core/workspace/saving.c core/workspace/state.h

libsupport_a_SOURCES += t/support/scratch.c t/support/scratch.h
c_tests += t/30-load t/31-save t/32-workspace t/33-journal t/34-faults t/35-kills

t_34_faults_LDFLAGS = $(AM_LDFLAGS) \
	-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=aligned_alloc,--wrap=free \
	-Wl,--wrap=strdup,--wrap=strndup,--wrap=pwrite,--wrap=fsync,--wrap=ftruncate,--wrap=rename
shell_tests += t/36-files.sh
shell_tests += t/37-recovery.sh
thread_tests += t/33-journal
