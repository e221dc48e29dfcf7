libcore_a_SOURCES += \
	core/cost/amount.c core/cost/amount.h \
	core/cost/arlem.c \
	core/cost/builtin.c core/cost/builtin.h \
	core/cost/costs.c core/cost/costs.h \
	core/cost/draft.c core/cost/draft.h \
	core/cost/fields.c core/cost/fields.h \
	core/cost/ini_lines.c core/cost/ini_lines.h \
	core/cost/lineage.c core/cost/lineage.h \
	core/cost/ncbi.c \
	core/cost/profile.c core/cost/profile.h \
	core/cost/profile_set.c \
	core/cost/rules.c core/cost/rules.h \
	core/cost/score.c core/cost/score.h \
	core/cost/section.c core/cost/section.h \
	core/cost/sources.h \
	core/cost/unit_sequences.c

c_tests += t/40-profile t/41-matrix
libsupport_a_SOURCES += t/support/price.c t/support/price.h

if HAVE_PEERS
c_tests += t/49-parasail
t_49_parasail_LDADD = $(LDADD) -lparasail
endif
