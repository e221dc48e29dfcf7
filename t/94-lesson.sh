#!/usr/bin/env bash
# Gives the lesson of doc/teaching.md. Each `abreast` line of an sh block starts the editor. In each
# row of three columns after it, the first holds keys to press and the last words to look for.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"
# shellcheck source=t/support/tmux.sh
. "$SRCDIR/t/support/tmux.sh"

declare -A tmux_names=([Esc]=Escape [Backspace]=BSpace [Delete]=DC [Ctrl-End]=C-End)

# code_spans TEXT: one on each line.
code_spans() { awk -F'`' '{ for (i = 2; i < NF; i += 2) print $i }' <<<"$1"; }

shows_all() {
    local words now
    now=$(screen)
    for words; do [[ $now == *"$words"* ]] || return 1; done
}

cp -R "$SRCDIR/doc/examples/." .
mapfile -t lines <"$SRCDIR/doc/teaching.md"
for number in "${!lines[@]}"; do
    line=${lines[number]}
    IFS='|' read -r _ keys _ words _ <<<"$line"
    if [[ $line == 'abreast '* ]]; then
        read -ra command <<<"$line"
        start "${command[@]:1}"
        settle
    elif [[ $line == '| `'* && -n $words ]]; then
        mapfile -t pressed < <(code_spans "$keys")
        mapfile -t wanted < <(code_spans "$words")
        for index in "${!pressed[@]}"; do
            pressed[index]=${tmux_names[${pressed[index]}]:-${pressed[index]}}
        done
        press "${pressed[@]}"
        expect "doc/teaching.md:$((number + 1))" shows_all "${wanted[@]}"
    fi
done
check 'the lesson has steps' test "$tap_count" -gt 10

done_testing
