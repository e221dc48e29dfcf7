# A target is t/fuzz/NAME.c with a folder t/fuzz/seeds/NAME. See t/fuzz/run.
EXTRA_DIST += \
	t/fuzz/costs.h t/fuzz/decoder.c t/fuzz/fuzz.h t/fuzz/journal.c t/fuzz/matrix.c \
	t/fuzz/profile.c t/fuzz/ranges.c t/fuzz/records.c t/fuzz/replay.c t/fuzz/run t/fuzz/seeds \
	t/fuzz/settings.c t/fuzz/terminal.c

.PHONY: fuzz clean-fuzz
fuzz: $(BUILT_SOURCES)
	@SRCDIR='$(srcdir)' FUZZ_FLAGS='-I. $(AM_CPPFLAGS)' \
	FUZZ_LIBS='$(CORE_LIBS) $(UI_LIBS) $(LIBS)' \
	bash $(srcdir)/t/fuzz/run $(libcore_a_SOURCES) $(libui_a_SOURCES) \
		src/query/range_line.c src/replay_line.c

distclean-local: clean-fuzz
clean-fuzz:
	rm -rf fuzz
