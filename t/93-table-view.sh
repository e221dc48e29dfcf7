#!/usr/bin/env bash
# The table view's numbers and marks in a real terminal. t/94-lesson.sh has the usual way through it.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"
# shellcheck source=t/support/tmux.sh
. "$SRCDIR/t/support/tmux.sh"

letters() { printf "%$2s" '' | tr ' ' "$1"; }

# grid_is COLUMNS TEXT: what stands left of the blocks, from the headings on.
grid_is() {
    [[ $(screen | sed -En "5,21{s/^(.{$1}).*/\\1/; s/ *\$//; p}") == "$2" ]]
}
pane_row() { screen_in_colour | sed -n 2p; }
pane_row_differs() { [[ $(pane_row) != "$1" ]]; }
has_no_colour() { ! screen_in_colour | grep -Eaq $'\e''\[([0-9]+;)*[34][0-8][;m]'; }

start -s kitten sitting
press F4
expect 'the table, its edges and the path' grid_is 36 '    ε   s   i   t   t   i   n   g
 ε [0]  1   2   3   4   5   6   7
      ↖
 k  1  [1]  2   3   4   5   6   7
          ↖
 i  2   2  [1]  2   3   4   5   6
              ↖
 t  3   3   2  [1]  2   3   4   5
                  ↖
 t  4   4   3   2  [1]  2   3   4
                      ↖
 e  5   5   4   3   2  [2]  3   4
                          ↖
 n  6   6   5   4   3   3  [2]←[3]'
click 17 10
sees 'a click chooses a cell' 'D(2,3) = min(3, 4, 2) = 2'
sees_row 'with its prefixes' 'from ki$'
sees_row 'and an arrow to the winner' '\[1\]← 2 '
press x
sees 'a stray letter is not typed' 'The keys go to the table'
press o
await 'Your path'
mouse_down 5 6
mouse_drag 5 10
mouse_drag 13 12
mouse_up 13 12
sees 'dragging draws a path' 'Your path, cost 4'
sees_row 'in braces' '^ t  3  \{3\}←\{2\}'
press BSpace
sees 'a move is undone' 'Your path, cost 3'
press i
sees 'and the path is priced anew' 'insert 2'
press I o + + + + + Space
sees 'the film plays to its end' 'cost 2 + 1 = 3 of 3'
press b
sees_row 'and back to its start' '\[1 Fill\].*paused'
press - - - - - - - - Space Space
sees_row 'it pauses' 'D\(0,1\)'
sees 'and says so' paused
press . , ,
sees 'steps go both ways' 'D(0,0) = 0'
press F4
expect 'the key that opens the table closes it' lacks 'D(0,0)'

start -s --costs 1,1,2 a b
settle
press F4 Tab
await 'Alignment 1 of 3'
sees 'the status line counts the edits on show' ' -1 +1 '
press n
sees 'also those of another alignment' ' -0 +0 ~1 '

export NO_COLOR=1
tmx set-environment -g NO_COLOR 1
start -s -p lcs ab ba
settle
press F4
expect 'every optimal cell, without colour' grid_is 16 '    ε   b   a
 ε [0]←(1)  2
    ↑     ↖
 a [1]  2  (1)
      ↖     ↑
 b  2  [1]←[2]'
check 'and no colour is sent' has_no_colour
sees_row 'the panes show the first alignment' '1- ab.*1\+ ba'
first=$(pane_row)
press Tab n
sees_row 'the next alignment' '^ ε \[0\]←\[1\]'
expect 'with the panes following' pane_row_differs "$first"
press n
sees 'stepping comes round' 'Alignment 1 of 2'
press p
sees 'and goes back' 'Alignment 2 of 2'
press Tab Home DC a
expect 'the cells that a key has changed' grid_is 16 '    ε   a   a
 ε [0]←[1]  2*
      ↖   ↖
 a  1  (0)←[1]*
        ↑ ↖ ↑
 b  2  (1)←[2]*'
unset NO_COLOR
tmx set-environment -gu NO_COLOR

start -s --costs 1,1,inf a b
press F4
sees 'a forbidden substitution' '↖ 0 + inf = inf'
press Tab o Enter
sees 'cannot be drawn' 'forbids'
press c
write 1,1,0.5
press Enter End
sees 'costs can be typed' 'min(0.5, 2, 2) = 0.5'
press S S S
sees 'and fall to nothing' 'can go no lower'

start -s '猫 '$'\e' '狗'
press F4
sees 'wide and unsafe units' 'from 猫␣^['
sees_row 'keep the columns straight' '^ 猫 .1. .1. '

start -s "$(letters A 80)" "$(letters A 40)"
press F4
sees 'a count past 64 bits' '107507208733336176461620 optimal'
press Tab p p
sees 'and the way back from its last' 'Last alignment but 1,'

# The distance from i letters `a` to j letters `a` is the difference, wherever the window lies.
start -s "$(letters a 3000)" "$(letters a 2900)"
press F4 C-End
sees 'long texts: the window is at the cursor' 'D(3000,2900) = min(100, 100, 102) = 100'
sees_row 'with true values' '^ 2998 a  109   108 .* 101  .100. . 99. . 98.$'
await 'count: 190 digits'
press Tab '#'
sees 'every digit of the count' "$(abreast --count -s "$(letters a 3000)" "$(letters a 2900)" | cut -c-78)"
press z
sees 'the picture' 'corridor  ◆ here  rows 0-3000, columns 0-2900'
sees_row 'with the cursor at the end of the path' '◆$'

COLUMNS_WANTED=200 ROWS_WANTED=50 start -s "$(letters a 300)" "$(letters a 300)"
press F4
sees_row 'the first frame has all its values' '^ +20 a +20 +19 .* 1 +\[ *0\] +1 .* 4 '

start --memory 1M -s "$(letters a 4000)" "$(letters a 2000)"
press F4
sees 'a count that is too costly' 'too costly to count'
sees_row 'leaves the values and the path' '^ +1 a .*\[ *[01]\]'

letters a 200000 >many.txt
letters b 200000 >others.txt
start -p levenshtein --costs 999999,1000000,0.001 many.txt others.txt
press F4
sees 'values do not wait for the proof' 'D(0,0) = 0'
press C-End
sees 'values that are too costly' 'The values here are too costly'
sees_row 'are not guessed' '^ 200000 a( +\?)+ *$'

start -p minisatellite -s 'a a b' 'a c c'
press F4
sees_row 'maps: the table' '^ b  52   12   11  \[12\]'
sees 'and the history' 'mutate b→c at 2  +10 = 11'
press Tab 3 . .
sees_row 'whose steps are applied' 'after a c$'

COLUMNS_WANTED=60
start_shell "$(printf '%q ' "$ABREAST" --table -s -p lcs ab ba)"
sees '--table on a terminal' 'distance 2, 2 optimal alignments'
sees_row 'is for reading' '^b  +2  +\[1\]←\[2\]'

done_testing
