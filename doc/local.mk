dist_man_MANS = doc/abreast.1 doc/abreast-profiles.5
dist_doc_DATA = doc/examples/profiles.ini

bashcompletiondir = $(datadir)/bash-completion/completions
zshcompletiondir = $(datadir)/zsh/site-functions
dist_bashcompletion_DATA = doc/completion/abreast.bash
dist_zshcompletion_DATA = doc/completion/_abreast

EXTRA_DIST += .ci/run .clang-tidy bootstrap doc

shell_tests += t/46-manual.sh t/47-docs.sh t/48-install.sh
