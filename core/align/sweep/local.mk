libcore_a_SOURCES += \
	core/align/sweep/bits_template.h core/align/sweep/course.h \
	core/align/sweep/gains.c core/align/sweep/gains.h \
	core/align/sweep/kernel.h core/align/sweep/kernel_avx2.c \
	core/align/sweep/kernel_avx512.c core/align/sweep/kernel_portable.c \
	core/align/sweep/kernel_scalar.c core/align/sweep/kernels_template.h \
	core/align/sweep/lanes_template.h core/align/sweep/steps.c \
	core/align/sweep/steps.h core/align/sweep/sweep.c \
	core/align/sweep/sweep.h core/align/sweep/tile_profile.c \
	core/align/sweep/tile_profile.h

c_tests += t/04-kernels
# Emulated vectors are passed in memory, which the compilers would remark on.
t_04_kernels_CFLAGS = $(AM_CFLAGS) -Wno-psabi
t_04_kernels_SOURCES = t/04-kernels.c t/support/avx512_emulated.c t/support/avx512_emulated.h
