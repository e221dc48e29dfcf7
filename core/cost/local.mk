libcore_a_SOURCES += core/cost/costs.c core/cost/costs.h
libcore_a_SOURCES += core/cost/amount.c core/cost/amount.h
libcore_a_SOURCES += core/cost/profile.h
