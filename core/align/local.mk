libcore_a_SOURCES += \
	core/align/aligner.c core/align/aligner.h core/align/alignment.c \
	core/align/alignment.h core/align/choice.c core/align/choice.h \
	core/align/engine.c core/align/engine.h core/align/memo.c \
	core/align/memo.h core/align/pair.c core/align/pair.h \
	core/align/plain.c core/align/plain.h core/align/rewrite.c \
	core/align/runner.c core/align/runner.h core/align/script.c \
	core/align/script.h

c_tests += t/03-plain t/07-aligner t/09-aligner-faults
thread_tests += t/07-aligner
t_09_aligner_faults_LDFLAGS = $(famine_flags)
