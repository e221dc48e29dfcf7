libcore_a_SOURCES += core/query/oracle.h
