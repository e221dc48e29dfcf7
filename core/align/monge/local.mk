libcore_a_SOURCES += \
	core/align/monge/boundary.c core/align/monge/boundary.h \
	core/align/monge/gain.c core/align/monge/gain.h \
	core/align/monge/lanes.c core/align/monge/lanes.h core/align/monge/lanes_kernel.h \
	core/align/monge/matrix.c core/align/monge/matrix.h \
	core/align/monge/product.c core/align/monge/product.h \
	core/align/monge/smawk.c core/align/monge/smawk.h

c_tests += t/60-monge-matrix
