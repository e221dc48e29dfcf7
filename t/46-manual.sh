#!/bin/bash
# The help, the manual page and both completions tell of the same options.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"
doc=$SRCDIR/doc

long_options() { grep -oE -- '--[a-z][a-z-]*' | sort -u; }
letters() { grep -oE -- '(^|[ {)])-[a-zA-Z]\b' | grep -oE -- '-.' | sort -u; }

help=$(abreast --help | grep -oE '^  (-., |    )--[a-z-]+')
manual=$(sed -n '/^\.SH OPTIONS/,/^\.SH KEYS/p' "$doc/abreast.1" | grep -A1 '^\.TP' | tr -d '\134')
zsh_specs=$(sed -n '/^_arguments/,$p' "$doc/completion/_abreast" | sed '1d; s/\[.*//')

# shellcheck source=doc/completion/abreast.bash
. "$doc/completion/abreast.bash"
completions() {
    COMP_WORDS=(abreast "$@") COMP_CWORD=$#
    _abreast
    printf '%s\n' "${COMPREPLY[@]}"
}

contains "the help lists options" "$help" "-d, --distance"
same "the manual has the same" "$(long_options <<<"$manual")" "$(long_options <<<"$help")"
same "with the same letters" "$(letters <<<"$manual")" "$(letters <<<"$help")"
same "zsh completes the same" "$(long_options <<<"$zsh_specs")" "$(long_options <<<"$help")"
same "with the same letters" "$(letters <<<"$zsh_specs")" "$(letters <<<"$help")"
same "bash completes the same" "$(completions - | long_options)" "$(long_options <<<"$help")"

same "bash completes a profile" "$(completions -p le)" levenshtein
same "from --config too" "$(completions --config "$doc/examples/profiles.ini" -p sc)" scanner
same "and a value after =" "$(completions --format = ci)" cigar
same "and all the formats" "$(completions -f '' | paste -sd ' ')" \
    "$(abreast -f '' 2>&1 | sed 's/.* one of //; s/,//g')"

for name in $(abreast --list-profiles | cut -d ' ' -f 1); do
    grep -qx ".B $name" "$doc/abreast-profiles.5" || undocumented+=" $name"
done
same "the manual has every built-in profile" "${undocumented-}" ""

if command -v groff >/dev/null; then
    for page in abreast.1 abreast-profiles.5; do
        same "$page formats without a warning" "$(groff -man -ww -z -Tutf8 "$doc/$page" 2>&1)" ""
    done
else
    skip "the manual formats without a warning" "no groff"
fi
if command -v zsh >/dev/null; then
    check "zsh can parse its completion" zsh -n "$doc/completion/_abreast"
else
    skip "zsh can parse its completion" "no zsh"
fi

done_testing
