libcore_a_SOURCES += core/change/changes.h
