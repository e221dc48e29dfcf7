#!/usr/bin/env bash
# --table and --count.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"

letters() { printf "%$2s" '' | tr ' ' "$1"; }
table() { abreast --table "$@" | tr '\t\n' ' /'; }

same 'bare numbers, with tabs' "$(abreast --table -s a ab)" $'0\t1\t2\n1\t0\t1'
same 'a row for each prefix of OLD' "$(table --costs 2,5,1 -s a abc)" '0 2 4 6/5 0 2 4/'
same 'fractions' "$(table --costs 0.5,1,0.25 -s a b)" '0 0.5/1 0.25/'
same 'empty texts' "$(table -s '' '')$(table -s ab '')" '0/0/1/2/'
same 'words' "$(table -p words -s 'a cat' 'the cat')" '0 1 2/1 2 3/2 3 2/'
same 'maps' "$(table -p minisatellite -s 'a a' 'a b')" '0 40 51/40 0 11/41 1 10/'
same 'a threshold hides nothing' "$(table -k 0 -s a b)" '0 1/1 1/'

pair=("$SRCDIR"/doc/examples/lighthouse.{old,new}.txt)
for profile in keyboard ocr wer lines; do
    same "$profile: the last cell is the distance" \
        "$(abreast --table -p "$profile" "${pair[@]}" | tail -1 | awk '{ print $NF }')" \
        "$(abreast -d -p "$profile" "${pair[@]}")"
done

same 'the binomial row' "$(abreast --count -s "$(letters A 80)" "$(letters A 40)")" \
    107507208733336176461620
same 'a Delannoy number, where every path is optimal' \
    "$(abreast --count -p lcs -s "$(letters a 20)" "$(letters b 20)")" 260543813797441
same 'a forbidden substitution is no way' "$(abreast --count --costs 1,1,inf -s a b)" 2
same 'two empty texts have one alignment' "$(abreast --count -s '' '')" 1
same 'a count across many strips' "$(abreast --count -s "$(letters A 3000)" "$(letters A 2998)")" \
    $((3000 * 2999 / 2))
refuses 'a count past the memory' 'too costly to count' \
    abreast --count --memory 1M -s "$(letters A 4000)" "$(letters A 2000)"
refuses 'maps have no count' histories abreast --count -p minisatellite -s a b
refuses 'a picture has a limit' 'too large' \
    abreast --table -f svg -s "$(letters a 600)" "$(letters a 600)"

abreast --table --format=svg -s kitten sitting >kitten.svg
same 'the picture has every value' "$(grep -Ec 'class="(value|strong)"' kitten.svg)" 56
same 'and the path' "$(sed -n 's/.*class="strong".*>\(.*\)<.*/\1/p' kitten.svg | xargs)" \
    '0 1 1 1 1 2 2 3'
same 'with an arrow for each move' "$(grep -c '<path class="route"' kitten.svg)" 7
abreast --table --format=svg -p lcs -s a b >tie.svg
same 'the other optimal cell' "$(grep -c '<path class="branch"' tie.svg)" 3
abreast --table --format=svg -p lines -s $'</text>&"\e\xff\n\xef\xbf\xbf' '<b>' >markup.svg
contains 'text is escaped' "$(<markup.svg)" '&#60;/text&#62;&#38;&#34;^['
same 'and holds no control' "$(grep -c $'\e' markup.svg)" 0
if command -v rsvg-convert >/dev/null; then
    check 'a renderer takes it' rsvg-convert markup.svg -o markup.png
else
    skip 'a renderer takes it' 'rsvg-convert is not installed'
fi

done_testing
