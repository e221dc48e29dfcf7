#!/bin/bash
# Typing, merging, finding and the mouse, in the real editor.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"
# shellcheck source=t/support/tmux.sh
. "$SRCDIR/t/support/tmux.sh"

# saves NAME FILE TEXT: Ctrl-S leaves just that in the file.
saves() {
    press C-s
    expect "$1" file_holds "$2" "$3"
}

clipboard_holds() { [[ $(tmx show-buffer 2>&1) == "$1" ]]; }

printf 'kitten\n' >old
printf 'sitting\n' >new
start -p levenshtein old new
sees 'the first screen has the distance' 'distance 3 '
expect 'the cursor starts at the top of the right pane' cursor_at 46,2
press DC k
sees 'a key updates it' 'distance 2 '
press End BSpace
await 'distance 1 '
press C-w Left BSpace i
sees 'so do keys in the other pane' 'distance 0 '
saves 'Ctrl-S saves the pane with the cursor' old $'kittin\n'
check 'and not the other' file_holds new $'sitting\n'
press C-z C-z
sees 'undo' 'distance 1 '
press C-y C-y
sees 'redo' 'distance 0 '

printf 'one two three\r\nfour\r\n' >new
start new
press C-S-Right S-Right C-x End Space C-v Enter Tab é
saves 'cut, paste, and the line ends of the file' new $'two three one \r\n\té\r\nfour\r\n'
expect 'cutting reaches the system clipboard' clipboard_holds 'one '
press C-Home C-k C-End Up C-DC C-v M-BSpace
saves 'lines and words are cut and erased' new $'\té\r\ntwo three \r\n'
press C-a x
saves 'typing replaces a selection' new x

printf 'The cat sat.\nA line that goes.\nIt was calm.\nThe end.\n' >old
printf 'The dog sat.\nIt was very calm.\nThe end.\n' >new
start old new
settle
press C-n
sees 'Ctrl-N goes to a change, and tells its cost' 'change 1 of 3, cost 2'
press C-n C-n C-p
sees 'Ctrl-P goes back' 'change 2 of 3, cost 5'
press M-Right
saves 'Alt-Right copies it to the right' new $'The dog sat.\nA line that goes.\nIt was very calm.\nThe end.\n'
await 'distance 3 '
press C-n M-Left C-w
saves 'Alt-Left to the left' old $'The cat sat.\nA line that goes.\nIt was very calm.\nThe end.\n'
press C-z C-z
sees 'each as one undo step' 'distance 8 '
press C-a M-Right
sees 'a selection copies all its changes' 'distance 0 '
press C-z
sees 'as one step too' 'distance 8 '

printf 'one two\r\nthree  four\r\n' >old
printf 'one\ntwo three four\n' >new
start old new
settle
press C-n
sees 'with no change left, Ctrl-N goes to spacing that differs' ' 1:4'
press C-a M-Left C-s
sees 'saving tells of the other pane' 'the left pane is still unsaved'
press C-w
saves 'where a selection has copied spacing and line ends' old $'one\ntwo three four\n'

passage='Here is a whole passage that moves from the top down to the very bottom.'
{ echo "$passage" && seq -f 'row %g' 60; } >old
{ seq -f 'row %g' 60 && echo "$passage"; } >new
start old new
sees_row 'a moved passage is marked as moved' '1> Here is'
press M-m
sees_row 'Alt-M goes to its other end' '│ +61> Here is'
press C-g 3 0 : 5 Enter
sees 'Ctrl-G goes to a line and column' ' 30:5'
eventually cursor_at 50,9
write 'x y'
await ' 30:8'
expect 'the row of the cursor stays still' cursor_at 53,9
press C-Home NPage
sees 'PgDn moves a screen' ' 20:1'
press PPage
sees 'PgUp moves back' ' 1:1'

printf 'Cat and cat,\nand a catalogue of one cat.\n' >new
start new
press C-f c a t
sees 'find counts the matches in any case' '1 of 4'
press Down Enter F7
sees 'and steps through them' 'cat: 3 of 4'
press C-f z z
sees 'or says that there is none' 'not found'
press C-c C-Home C-r c a t Enter d o g Enter y n a
sees 'replace asks at each match' 'Replaced 2 matches'
saves 'and heeds the answers' new $'Cat and dog,\nand a catalogue of one dog.\n'
press C-Home C-r o Enter o o Enter a
saves 'or replaces all' new $'Cat and doog,\nand a cataloogue oof oone doog.\n'
press C-z
saves 'as one undo step' new $'Cat and dog,\nand a catalogue of one dog.\n'
press C-f Tab
write 'katalog'
sees 'Tab finds near matches' '1 of 1 at distance 1'
press Enter C-c
expect 'and selects the nearest' clipboard_holds catalog

start -s -p levenshtein 'aaaa kitten bbbb' 'sitting cccc dddd kitchen'
mouse_down 11 2
mouse_drag 17 2
mouse_up 17 2
mouse_down 46 2
mouse_drag 49 2
sees 'two selections have a distance' 'selections 4'
mouse_drag 53 2
sees 'which follows the drag' 'selections 3'
mouse_up 53 2
press M-a
sees_row 'Alt-A aligns them alone' '1~ kitten +│ +1~ sitting *$'
press x
sees 'where they cannot be edited' 'only shown here'
press M-a C-w C-t
sees 'Ctrl-T finds where a passage went' 'at distance 2'

seq -f 'line %g' 500 >old
sed 's/^line 400$/line four hundred/' old >new
start old new
settle
wheel_down 10 5
sees_row 'the wheel scrolls' '^ +24 +line 24 '
click 80 18
sees 'a click on the overview strip goes to the change' 'change 1 of 1'
double_click 52 9
press C-c
expect 'a double click selects a word' clipboard_holds four

# Two unrelated texts, whose proof takes far longer than this test waits.
seq -f '%.0f' 100000 400000 >old
seq -f '%.0f' 900000 -2 300000 >new
start -p levenshtein old new
sees_row 'a pending proof shows a bound, with progress' 'distance ≤[0-9]+  proving [0-9]+%'
write 'no waiting'
sees 'keys do not wait for it' 'no waiting'
press C-q n
sees 'nor does quitting' 'status 0'

done_testing
