abreast_SOURCES += \
	src/map/all_pairs.c src/map/all_pairs.h \
	src/map/history.c src/map/history.h \
	src/map/pair.c src/map/pair.h \
	src/map/survey.c src/map/survey.h

shell_tests += t/73-maps.sh t/74-sequences.sh t/76-all-pairs.sh
thread_tests += t/76-all-pairs.sh

if HAVE_PEERS
check_PROGRAMS += t/support/parasail-score
t_support_parasail_score_LDADD = -lparasail
endif
