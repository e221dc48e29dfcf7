#!/usr/bin/env bash
# --format=unified gives back the new file byte for byte, through patch and through git apply.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"

# rebuilds OLD NEW NAME COMMAND...: the command turns a copy of OLD, called NAME, into NEW.
rebuilds() {
    local old=$1 new=$2 name=$3
    shift 3
    cat "$old" >"$name"
    abreast -f unified -L "a/$name" -L "b/$name" "$old" "$new" >change.patch 2>/dev/null
    "$@" <change.patch && cmp -s "$name" "$new"
}

# applies TITLE OLD NEW [NAME]
applies() {
    local tool
    for tool in 'patch -s --binary -p1' 'git apply --whitespace=nowarn'; do
        if command -v "${tool%% *}" >/dev/null; then
            # shellcheck disable=SC2086 # the tool's words are meant to split
            check "${tool%% *}: $1" rebuilds "$2" "$3" "${4:-copy}" $tool
        else
            skip "${tool%% *}: $1" 'not installed'
        fi
    done
}

# spelled TITLE OLD NEW [NAME], with the texts as printf's %b reads them.
spelled() {
    printf %b "$2" >old
    printf %b "$3" >new
    applies "$1" old new "$4"
}

spelled 'a final newline is lost' 'a\nb\n' 'a\nb'
spelled 'a final newline is gained' 'a\nb' 'a\nb\nc\n'
spelled 'neither has a final newline' 'a\nb' 'x\nb'
spelled 'CRLF' 'a\r\nb\r\nc\r\n' 'a\r\nx\r\nc\r\n'
spelled 'only line ends differ' 'a\r\nb\r\n' 'a\nb\r\n'
spelled 'a lone CR' 'a\rb\nc\n' 'a\rx\nc\n'
spelled 'only spacing and accents differ' 'a  b\n\xc3\xa9\n' 'a b\ne\xcc\x81\n'
spelled 'a byte-order mark goes' '\xef\xbb\xbfa\n' 'a\n'
spelled 'encodings differ' 'caf\xe9\n' 'caf\xc3\xa9\n'
spelled 'from nothing' '' 'a\n'
spelled 'a name with a space' 'a\n' 'b\n' 'my draft'
spelled 'a name with a quote and a tab' 'a\n' 'b\n' $'my"\tdraft'

seq 20 >old
seq 20 | sed -e '2d' -e 's/^9$/x/' -e '17a y' >new
for context in 0 1 3; do
    same "hunks are those of diff -U $context" "$(abreast -f unified -U "$context" old new)" \
        "$(diff -U "$context" --label old --label new old new)"
done
same 'equal files print nothing' "$(abreast -f unified old old)" ''

for pair in semver.md pep8.rst command-line-zh.md frankenstein.txt; do
    stem=$CORPUS/revisions/${pair%.*}
    if [[ -r $stem.old.${pair##*.} ]]; then
        applies "$pair" "$stem.old.${pair##*.}" "$stem.new.${pair##*.}"
    else
        skip "$pair" 'no corpus'
    fi
done

done_testing
