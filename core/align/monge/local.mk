libcore_a_SOURCES += \
	core/align/monge/band.c core/align/monge/band.h \
	core/align/monge/boundary.c core/align/monge/boundary.h \
	core/align/monge/boxes.c core/align/monge/boxes.h \
	core/align/monge/fingerprint.c core/align/monge/fingerprint.h \
	core/align/monge/gain.c core/align/monge/gain.h \
	core/align/monge/journey.h \
	core/align/monge/kinship.c core/align/monge/kinship.h \
	core/align/monge/lanes.c core/align/monge/lanes.h \
	core/align/monge/lanes_kernel.h \
	core/align/monge/leaf.c core/align/monge/leaf.h \
	core/align/monge/matrix.c core/align/monge/matrix.h \
	core/align/monge/monge.c core/align/monge/monge.h \
	core/align/monge/path.c core/align/monge/path.h \
	core/align/monge/product.c core/align/monge/product.h \
	core/align/monge/query.c core/align/monge/query.h \
	core/align/monge/rectangle.c core/align/monge/rectangle.h \
	core/align/monge/reduce.c core/align/monge/reduce.h \
	core/align/monge/retrace.c \
	core/align/monge/shape.c core/align/monge/shape.h \
	core/align/monge/smawk.c core/align/monge/smawk.h \
	core/align/monge/spine.c core/align/monge/spine.h \
	core/align/monge/strip.c core/align/monge/strip.h \
	core/align/monge/sweep.c core/align/monge/sweep.h \
	core/align/monge/sweep_avx2.c \
	core/align/monge/tree.c core/align/monge/tree.h \
	core/align/monge/wave.c core/align/monge/wave.h

libsupport_a_SOURCES += t/support/drift.c t/support/drift.h
c_tests += t/60-monge-matrix t/61-monge t/62-monge-drift t/63-monge-tree t/64-monge-fingerprint
c_tests += t/66-monge-many
t_66_monge_many_LDFLAGS = $(AM_LDFLAGS) -Wl,--wrap=tree_create,--wrap=tree_edit
benchmarks += t/bench/minplus t/bench/monge
