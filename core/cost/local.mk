libcore_a_SOURCES += core/cost/costs.c core/cost/costs.h
