abreast_SOURCES += \
	src/map/all_pairs.c src/map/all_pairs.h \
	src/map/history.c src/map/history.h \
	src/map/pair.c src/map/pair.h \
	src/map/survey.c src/map/survey.h
