#!/usr/bin/env bash
# What each --format prints, and its exit status.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"

status_of() {
    "$@" >/dev/null 2>&1
    echo $?
}

same 'cigar' "$(abreast -f cigar -s kitten sitting)" '1X3=1X1=1I'
same 'cigar of one empty text' "$(abreast -f cigar -s '' xy)" '2I'
same 'cigar of two empty texts' "$(abreast -f cigar -s '' '')" '*'

for format in side words unified json script cigar; do
    same "$format has the exit status of diff" \
        "$(status_of abreast -f "$format" -s a a)$(status_of abreast -f "$format" -s a b)$(
            status_of abreast -f "$format" missing missing)" 012
    check "$format lets no escape sequence through to a reader" \
        test "$(abreast --color=always -f "$format" -s $'a\e]0;x\a' $'b\xc2\x9b\xe2\x80\xae' |
            LC_ALL=C grep -c -e $'\e]' -e $'\a' -e $'\xc2\x9b' -e $'\xe2\x80\xae')" = 0
    check "$format has no colour in a pipe" \
        test "$(abreast -f "$format" -s a b | grep -c $'\e')" = 0
done
same 'above the threshold only the bound is printed' "$(abreast -f words -k 1 -s kitten sitting)" '>1'
same 'an uncounted difference is named, and is no difference' \
    "$(abreast -f cigar -p words -s 'a b' $'a\nb' 2>&1; echo $?)" $'2=\nabreast: spacing differs\n0'

words() { abreast -f words -p words -s "$@"; }
same 'words: a replacement' "$(words 'a red fox' 'a grey fox')" 'a [-red-]{+grey+} fox'
same 'words: a deletion keeps its spacing' "$(words 'a red fox' 'a fox')" 'a [-red-] fox'
same 'words: an insertion at the end' "$(words 'a fox' 'a fox ran')" 'a fox {+ran+}'
same 'words: lines are bracketed one by one' \
    "$(words -p lines $'a\nb\nc' $'a\nx\ny\nc\nd')" $'a\n[-b-]\n{+x+}\n{+y+}\nc\n{+d+}'
same 'words: -U keeps the lines near a change' \
    "$(words -U 1 "$(seq 9)" "$(seq 9 | sed 's/[28]/x/')")" \
    $'@@ -1 +1 @@\n1\n[-2-]{+x+}\n3\n@@ -7 +7 @@\n7\n[-8-]{+x+}\n9'
contains 'words: colour picks out the letters that differ' \
    "$(words --color=always 'the color' 'the colour')" $'colo\e[0;32;7mu\e[0;32mr'

side() { abreast --width 40 -s "$@" 2>/dev/null; }
same 'side: signs, numbers and fillers' \
    "$(side -p words $'same\ngone\nalso the same here\nred' $'same\nalso the same here\ngrey')" \
    '1 same               1 same
2 gone             <
3 also the same      2 also the same
  here                 here
4 red              | 3 grey'
same 'side: text after a long line is level' \
    "$(side "$(printf 'x%.0s' {1..200})"$'\nEND' $'x\nEND' | tail -n 1)" '2 END                2 END'
same 'side: a final newline is shown' "$(side a $'a\n')" '1 a                | 1 a¶'
same 'side: wide characters and tabs keep the signs in line' \
    "$(side $'猫\ta' $'猫\tb')" '1 猫  a            | 1 猫  b'
same 'side: uncounted spacing has a sign' "$(side -p words 'a  b' 'a b')" '1 a  b             ~ 1 a b'
same 'side: -U leaves out the rest' "$(side -U 0 $'a\nb\nc' $'a\nx\nc')" $'...\n2 b                | 2 x'

same 'script' "$(abreast -f script --costs 1,1,0.5 -s kitten sitting)" \
    '1. substitute "k" with "s" at 0 (cost 0.5)
2. substitute "e" with "i" at 4 (cost 0.5)
3. insert "g" at 6 (cost 1)
distance 2'

same 'json' "$(abreast -f json -p wer -L a -L b -s $'say\n"no"' $'say\n"yes"')" \
    '{
  "old": {"name": "a", "units": 4},
  "new": {"name": "b", "units": 4},
  "profile": "wer",
  "unit": "word",
  "distance": 1,
  "uncounted": null,
  "counts": {"matched": 3, "substituted": 1, "deleted": 0, "inserted": 0},
  "cigar": "2=1X1=",
  "changes": [
    {"kind": "replace", "cost": 1, "old": {"start": 2, "end": 3, "line": 2, "text": "no"}, "new": {"start": 2, "end": 3, "line": 2, "text": "yes"}}
  ]
}'
contains 'json: quotes, controls and stray bytes are escaped' \
    "$(abreast -f json -s '' $'"\\\t\e\xff')" '"text": "\"\\\t\u001b\ufffd"'
contains 'json: above the threshold' "$(abreast -f json -k 1 -s ab cd)" $'"distance": null,\n  "above": 1'

done_testing
