libcore_a_SOURCES += \
	core/align/seaweed/ant.c core/align/seaweed/ant.h \
	core/align/seaweed/bitrows.c core/align/seaweed/bitrows.h \
	core/align/seaweed/block.h \
	core/align/seaweed/blocks.c core/align/seaweed/blocks.h \
	core/align/seaweed/blowup.c core/align/seaweed/blowup.h \
	core/align/seaweed/braid.c core/align/seaweed/braid.h \
	core/align/seaweed/budget.c \
	core/align/seaweed/fragments.c \
	core/align/seaweed/kernel.c core/align/seaweed/kernel.h \
	core/align/seaweed/kernel_avx2.c \
	core/align/seaweed/letters.c core/align/seaweed/letters.h \
	core/align/seaweed/partition.c core/align/seaweed/partition.h \
	core/align/seaweed/recover.c \
	core/align/seaweed/seaweed.c core/align/seaweed/seaweed.h \
	core/align/seaweed/store.c \
	core/align/seaweed/tokens.c core/align/seaweed/tokens.h

c_tests += t/80-braid t/81-seaweed
