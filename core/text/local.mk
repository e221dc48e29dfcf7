libcore_a_SOURCES += \
	core/comparison.h core/text/alphabet.h core/text/text.h core/text/units.h core/text/utf8.h
