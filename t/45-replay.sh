#!/bin/bash
# --replay: its lines, its errors, and its use as a co-process.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"

# replay SCRIPT ARGUMENT...: the answers, on one line. `;` parts the lines of the script.
replay() { tr ';' '\n' <<<"$1" | abreast --replay - "${@:2}" 2>/dev/null | paste -sd ' '; }

same "insert, delete and alignment" \
    "$(replay 'delete left 0 1;insert left 0 s;alignment' -s kitten sitting)" '3 3 2 4=1X1=1I'
same "two empty panes" "$(replay 'alignment;insert right 0 ab;alignment')" '0 * 2 2I'
same "copy across and within" \
    "$(replay 'copy left 0 3 right 0;copy right 1 2 right 0' -s abc '')" '3 0 2'
same "the copy is the passage named" "$(replay 'copy right 1 2 left 1' -s xy xbcy)" '2 0'
same "each line is one step" \
    "$(replay 'insert left 0 a;insert left 1 b;undo;undo;redo;redo' -s '' '')" '0 1 2 1 0 1 2'
same "so is one that changes nothing" \
    "$(replay 'insert left 0 a;delete left 0 0;insert left 0 ;undo;undo;undo')" '0 1 1 1 1 1 0'
same "text keeps its spaces" "$(replay 'insert left 0  a ' -s '' ' a ')" '3 0'
same "escapes" "$(replay 'insert left 0 \n\t\\n' -s '' $'\n\t\\n')" '4 0'
same "positions count code points, and CRLF as one" \
    "$(replay 'delete left 3 1' -s $'é🐱\r\nxy' $'é🐱\ny')" '1 0'
same "not units" "$(replay 'delete left 3 1' -p words -s 'one two' onetwo)" '3 0'
same "a threshold, crossed both ways" \
    "$(replay 'insert right 0 xy;alignment;delete right 0 1;alignment' -k 1 -s a a)" \
    '0 >1 >1 1 1I1='
same "a blank line asks for the distance" "$(replay ';distance' -s a b)" '1 1 1'

while IFS='|' read -r line cause; do
    same "refused: $line" "$(replay "$line;alignment" -s ab ab)" "0 error: $cause 2="
done <<'END'
jump 1|unknown command 'jump'
insert up 0 x|'up' is not a side; use left or right
insert left 0|expected 'insert SIDE AT TEXT'
insert left -1 x|'-1' is not a number from 0 up
insert left 99999999999999999999999 x|'99999999999999999999999' is too large
insert left 0 x\q|unknown escape; use \n, \t or \\
insert left 0 x\|unknown escape; use \n, \t or \\
insert right 3 x|position 3 is past the end of the right text, whose length is 2
delete left 1 2|position 3 is past the end of the left text, whose length is 2
delete left 0 1 1|expected 'delete SIDE AT LENGTH'
copy left 1 5 right 0|position 6 is past the end of the left text, whose length is 2
undo|nothing to undo
redo|nothing to redo
END

printf 'insert left 0 é\nnonsense\nundo\n' >bad.replay
refuses "a bad line sets the status" "bad.replay:2: unknown command" abreast --replay bad.replay
refuses "a missing script" "absent" abreast --replay absent

printf '\xef\xbb\xbfinsert left 0 é\r\nalignment\r\n' >windows.replay
iconv -f UTF-8 -t UTF-16LE windows.replay >wide.replay
for script in windows wide; do
    same "a script saved as $script" "$(abreast --replay $script.replay -s '' é)" $'1\n0\n1='
done

printf 'insert left 0 \xe9\n' >legacy.replay
contains "a guessed encoding is named" "$(abreast --replay legacy.replay 2>&1)" "Windows-1252"
same "--encoding reaches the script" \
    "$(abreast --encoding CP1251 --replay legacy.replay -s '' й 2>&1)" $'1\n0'

coproc SERVER { abreast --replay - -s cat cut; }
server=$! to_server=${SERVER[1]} answers=''
for line in 'insert right 0 s' undo ''; do
    read -r -t 10 answer <&"${SERVER[0]}"
    answers+=$answer
    [[ -z $line ]] || echo "$line" >&"$to_server"
done
exec {to_server}>&-
same "a co-process is answered before it sends more" "$answers" 121
check "and ends with its input" wait "$server"

done_testing
