libcore_a_SOURCES += \
	core/query/voronoi/arena.c core/query/voronoi/arena.h \
	core/query/voronoi/build.c core/query/voronoi/build.h \
	core/query/voronoi/diagram.c core/query/voronoi/diagram.h \
	core/query/voronoi/division.c core/query/voronoi/division.h \
	core/query/voronoi/graph.c core/query/voronoi/graph.h \
	core/query/voronoi/last.c core/query/voronoi/last.h \
	core/query/voronoi/mssp.c core/query/voronoi/mssp.h \
	core/query/voronoi/piece.c core/query/voronoi/piece.h \
	core/query/voronoi/trace.c core/query/voronoi/trace.h \
	core/query/voronoi/voronoi.c core/query/voronoi/voronoi.h \
	core/query/voronoi/zoom.c core/query/voronoi/zoom.h \
	core/query/voronoi/path.h

c_tests += t/65-voronoi
benchmarks += t/bench/voronoi
