#!/bin/bash
# What the screen shows, and what the keys do to it, under two kinds of terminal.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"
# shellcheck source=t/support/tmux.sh
. "$SRCDIR/t/support/tmux.sh"

# The backgrounds of the dark theme.
DELETED='48;5;52m' INSERTED='48;5;22m' SUBSTITUTED='48;5;24m'

# painted BACKGROUND: the runs of text on it, with | between them.
painted() {
    screen_in_colour | awk -v wanted="$1" 'BEGIN { RS = "\033" } {
        code = $0; sub(/m.*/, "m", code); text = substr($0, length(code) + 1); sub(/\n.*/, "", text)
        if (code ~ /^\[(48;|49m|0[;m])/) inside = (code == "[" wanted)
        if (inside) run = run text; else if (run != "") { sub(/ +$/, "", run); all = all "|" run; run = "" }
    } END { print substr(all, 2) }'
}
painted_as() { [[ $(painted "$1") == "$2" ]]; }
painted_runs() { [[ $(painted "$1" | tr '|' '\n' | wc -l) == "$2" ]]; }
level_rows() { (($(screen | grep -Ec '^[ 0-9+~]{5}(w[0-9]+)\b.*│[ 0-9+~]{5}\1\b') >= $1)); }
stacked() { lacks │ && [[ $(screen | grep -c ' 1  w1 ') == 2 ]]; }
sends() { [[ $(screen_in_colour) =~ $1 ]]; }
colourless() { ! sends '\[([0-9]+;)*[34][0-8][;m]'; }
divider_is_straight() {
    [[ $(screen | sed -n 's/│.*//p' | while IFS= read -r row; do wc -L <<<"$row"; done | sort -u) == 39 ]]
}

printf 'x%.0s' {1..200} >long && printf '\nEND' >>long
printf 'x\nEND' >short
printf 'a1.csv\nb2.csv\n' >csv
printf 'a1.txt\nb2.txt\n' >txt
for i in {1..25}; do echo "line $i is quite right"; done >right
sed s/quite/quibe/ right >typos
printf 'Start.\n\nThe harbour was silent under snow.\n\nFinish.\n' >harbour
printf 'Start.\n\nQuickly mix eggs, flour and milk!\n\nFinish.\n' >recipe
printf '👩\u200d💻x\n猫\te\u0301 ❤\ufe0f %s\n' "$(printf '猫%.0s' {1..30})" >emoji
printf 'plain text, with enough of it to be no binary file\n%.0s' {1..200} >plain
{ printf 'a\033[2Jb\0c\u202ed\033]2;hijacked\a\n' && cat plain; } >controls
for i in {1..4000}; do printf 'row %05d\tof a long\tpaste\n' "$i"; done >pasted

for EDITOR_TERM in xterm-256color tmux-256color; do
    t=$EDITOR_TERM

    start -p levenshtein long short
    sees_row "$t: both END are on one row" '2 +END +│ +2 +END'
    resize 120 30
    sees_row "$t: and still after a resize" '^.{59}│ +2 +END'
    sees_row "$t: with the left one beside it" '2 +END +│ +2 +END'

    start -p levenshtein csv txt
    sees_row "$t: renamed lines are paired" 'b2\.csv +│.*b2\.txt'
    expect "$t: only the endings are marked" painted_as "$SUBSTITUTED" 'csv|txt|csv|txt'

    ROWS_WANTED=30 start -p levenshtein right typos
    expect "$t: 25 typos have 25 marks on each side" painted_runs "$SUBSTITUTED" 50

    COLUMNS_WANTED=100 start -p levenshtein harbour recipe
    expect "$t: an unrelated paragraph is one block on each side" painted_as "$SUBSTITUTED" \
        'The harbour was silent under snow.|Quickly mix eggs, flour and milk!'
    sees "$t: and one change" '1 change '

    start emoji
    press Right
    write '!'
    sees "$t: one Right passes a joined emoji" '💻!x'
    expect "$t: the divider stays straight" divider_is_straight

    start plain controls
    sees "$t: control characters are placeholders" 'a^[[2Jb^@c<U+202E>d^[]2;'
    check "$t: and reach the terminal as no command" \
        test "$(tmx display-message -p '#{pane_title}')" != hijacked

    : >empty
    start -p lines pasted empty
    paste_file pasted
    sees "$t: a paste of 100 KB arrives" 'distance 0 '
    press C-s
    expect "$t: literally" cmp -s pasted empty
    press C-z
    sees "$t: as one undo step" 'distance 4000 '
    press C-z
    sees "$t: and the only one" 'Nothing to undo'

    printf 'one two\n' >note
    start_shell 'stty ixon; stty -g >before; abreast note; stty -g >after'
    await 'distance 0'
    click 50 2
    write 'and '
    press C-s
    expect "$t: a click places the cursor, and Ctrl-S saves under ixon" file_holds note $'one and two\n'
    press C-q
    await 'status 0'
    check "$t: the terminal's modes are restored" cmp -s before after
done

start -s $'keep\ngone\nkeep too\n' $'keep\nkeep too\nfresh\n' -p words
expect 'a deletion has its colour' painted_as "$DELETED" gone
expect 'an insertion has another' painted_as "$INSERTED" fresh
sees_row 'a filler faces the deleted line' '2- gone +│ +╱+$'
sees_row 'the status line has distance, counts and profile' 'distance 2  -1 \+1  2 changes .* words'

seq 2000 >the-long-title.first.txt
seq 1000 3000 >the-long-title.second.txt
start the-long-title.{first,second}.txt
sees_row 'and at 80 columns as much of the names as fits' '-999 \+1000 .* first→second  words'
resize 100 24
sees 'which is more on a wider screen' 'the-long-title.{first→second}.txt'

start -s -p words 'the colour red' 'the color red'
expect 'inside a changed word, the letters that differ stand out' painted_as '48;5;117m' u

start -s -p words x 'Two spaces fall on the very edge.  Here'
sees_row 'a row never starts with a space that did not fit' '│.{5}edge\.  Here'

start -s a $'a\n'
sees_row 'a final line end is shown by a mark' '│ +1\+ a↵'

start -s -p words $'one two\nthree' $'one\ntwo three'
sees 'uncounted spacing is named' 'distance 0  spacing differs'
sees_row 'and marked faintly' 'one·two↵ +│ +1 +one↵'

words=$(seq -f 'w%g' -s ' ' 150)
start -s -p words "$words" "${words/w20 /w20 $(seq -f 'new%g' -s ' ' 23) }"
expect 'rows inside a paragraph start with the same word' level_rows 17

fold -sw 56 <<<"$words" >narrow
fold -sw 70 <<<"$words" >wide
start narrow wide
press M-j
expect 'so do those of lines that were wrapped differently, once joined' level_rows 19

for i in {1..9}; do
    echo "Sentence $i was wrapped by hand, and so it goes on in the next line,"
    echo $'and that is the last of the two lines that its paragraph has.\n'
done >prose
start prose
sees 'hand-wrapped prose is joined where it would wrap twice' 'line,↵and'
resize 170 24
sees_row 'and not where its lines fit' '2  and that is'

seq -f 'line %g' 300 >numbers
sed -e 's/^line 100$/line hundred/' -e 's/^line 200$/line two hundred/' numbers >worded
start numbers worded
settle
press F3
sees 'F3 folds unchanged text' '94 unchanged lines'
sees 'and brings far changes together' 'line two hundred'
press Down Down Down
sees 'Down steps over a fold' ' 98:1'
press C-g 5 0 Enter
sees_row 'a fold opens around the cursor' '50 +line 50 '

sed 150,153d numbers >fewer
start numbers fewer
settle
press C-n
sees_row 'fillers stand where lines were deleted' '153- line 153 +│ +╱'
eventually cursor_at 46,9
press M-Left
await 'distance 0'
expect "the cursor's row stays still while the other side adjusts" cursor_at 46,9

start -s -p words "$words" "$words"
resize 50 20
expect 'a narrow terminal stacks the panes' stacked
resize 3 2
eventually lacks w1
wheel_down 1 1
press NPage PPage
resize 80 24
press C-Home
sees_row 'a tiny one does no harm' 'w1 .*│.* w1 '
press M-l
expect 'Alt-L stacks them at any width' stacked

start_shell 'NO_COLOR=1 abreast -p levenshtein csv txt'
await 'F1 Help'
check 'NO_COLOR gives no colour' colourless
expect 'and underlines the changes' sends '\[4mcsv'

EDITOR_TERM=screen start -p levenshtein csv txt
expect 'eight colours do' sends '\[44mcsv'

start_shell 'COLORFGBG="0;15" abreast -p levenshtein csv txt'
expect 'a light terminal gets the light theme' painted_as '48;5;153m' 'csv|txt|csv|txt'
press M-t c o l Enter
expect 'another theme can be chosen' painted_as '48;5;251m' 'csv|txt|csv|txt'

start_shell 'LC_ALL=C abreast -s café cafe'
sees_row 'the C locale gets its text, with ornaments in ASCII' 'café +\| .*cafe'

done_testing
