#!/bin/bash
# Runs each `$ command` of the ```console blocks in the README and doc/*.md, and compares what it
# prints, standard error included, with the lines below it. A line that ends in `\` goes on in the
# next. Each page has a shell of its own, in a copy of doc/examples.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"
unset COLUMNS

# Writes the command at line N of a page to FOLDER/N.command, and its output to FOLDER/N.wanted.
split_page() {
    awk -v folder="$2" '
        /^```console/ { inside = 1; next }
        /^```/ { inside = 0; name = "" }
        !inside { next }
        goes_on { print >(name ".command"); goes_on = /\\$/; next }
        /^\$ / {
            close(name ".command"); close(name ".wanted")
            name = sprintf("%s/%05d", folder, NR)
            print substr($0, 3) >(name ".command")
            printf "" >(name ".wanted")
            goes_on = /\\$/
            next
        }
        name { print >(name ".wanted") }' "$1"
}

# Runs the commands in turn, so that each sees the files, variables and `$?` of the one before.
run_commands() {
    local command
    for command in "$1"/*.command; do
        printf '{\n%s\n} >%q 2>&1\n' "$(<"$command")" "${command%.command}.got"
    done >"$1/script"
    cp -R "$SRCDIR/doc/examples" "$1/work"
    chmod -R u+w "$1/work"
    (cd "$1/work" && HOME=$1 XDG_CONFIG_HOME=$1/.config timeout 60 bash ../script </dev/null)
}

shopt -s nullglob
count=0
for page in "$SRCDIR"/README* "$SRCDIR"/doc/*.md; do
    folder=$SCRATCH/${page##*/}
    mkdir "$folder"
    split_page "$page" "$folder"
    run_commands "$folder"
    for command in "$folder"/*.command; do
        stem=${command%.command}
        same "${page#"$SRCDIR"/}:$((10#${stem##*/}))" "$(<"$stem.got")" "$(<"$stem.wanted")"
        count=$((count + 1))
    done
done
check "the pages show commands" test "$count" -gt 0

done_testing
