#!/usr/bin/env bash
# The map view, the record chooser and the rulers of sequences, in a real terminal.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"
# shellcheck source=t/support/tmux.sh
. "$SRCDIR/t/support/tmux.sh"

# The backgrounds of the row of NEW, each once.
has_colours() { [[ $(screen_in_colour | grep -a new | grep -ao '48;5;[0-9]*' | sort -u | wc -l) == "$1" ]]; }

printf '# kept\nfirst\t(3)2 (1)2 (4)1\nsecond\t(3)3 (1)2 (2)1\nthird\t(4)1  (4)1\n' >runs.txt
start --records first,second runs.txt
sees 'the distance' 'distance 11'
sees_row 'blocks, with a sign on a mutated unit' 'new +1  3  3  3  1  1 ~2$'
sees_row 'the ancestor of a stretch, and links' '├ 3 ─┤ │  │  │  ↓$'
sees_row 'a legend with counts' ' 1  2   2  0→1   3  2→3   4  1→0'
expect 'one colour to a type' has_colours 3
press ']' ']'
sees 'the panel steps through the history' 'step 2 of 2, cost 11 of 11'
sees_row 'with each map and its cost' '▸2 mutate 4→2 at 6 +\+10 11  333112$'
sees 'and the cursor follows' 'unit 6 of 6'
press '{'
await 'step 0 of 2'
press End ']'
sees 'a step amid a burst of keys starts from the cursor' 'step 2 of 2'
press C-g 4 Enter
sees 'a unit by its number' 'unit 4 of 6'
press Home F3
sees_row 'the run-length view' 'new +1  3×3  1×2 ~2$'
press Right C-d
sees_row 'the cursor passes a run, and a key duplicates' 'new +1  3×3  1×3 ~2$'
await 'distance 12'
press F3 Left C-k
sees 'a key contracts' 'distance 11'
press End Left C-k
sees 'but not a unit without a twin' 'no equal neighbour'
press C-u
await 'Mutate 2 into:'
press 4 Enter
sees 'a key mutates' 'distance 1 '
write 55
sees_row 'each key types a unit' 'new +1  3  3  1  1  1 ~5 ~5  4$'
press C-z
sees_row 'undo takes back one unit' 'new +1  3  3  1  1  1 ~5  4$'
printf '(7)2 12' >pasted
paste_file pasted
sees 'a paste in any spelling' 'of 10'
printf '(7' >pasted
paste_file pasted
sees 'a malformed paste is refused' 'a closing bracket is missing'
press C-s
expect 'saving keeps the spelling and the other records' file_holds runs.txt \
    $'# kept\nfirst\t(3)2 (1)2 (4)1\nsecond\t(3)2 (1)3 (5)1 (7)2 (12)1 (4)1\nthird\t(4)1  (4)1\n'
press F8
sees_row 'the record chooser' 'third +2 units'
press t h Enter
sees_row 'opens a record' 'new +1 ~4 +4$'

printf '>a\n94 50 75\n' >a.fa
printf '>b\n94 75\n' >b.fa
start a.fa b.fa
press Right 5 0
sees 'a long name is typed key by key' 'distance 0 '
press Space 1 2 3 BSpace
sees 'and erased whole' 'unit 3 of 3'
press C-z C-z
sees_row 'and undone whole' 'new +1  94  50  75$'
press Home S-Right S-Right C-x End C-v
sees 'cut and paste move whole units' 'end of 3 units'
press C-s
expect 'with one space between them' file_holds b.fa $'>b\n75 94 50\n'
click 12 4
press DC C-s
expect 'a click puts the cursor on a unit of OLD' file_holds a.fa $'>a\n50 75\n'
press F9
expect 'the panel can be hidden' lacks History
resize 24 6
sees_row 'a tiny screen still has both maps' 'new +1 '

start -p minisatellite
printf '94 50 75' >pasted
paste_file pasted
sees_row 'empty panes take long names' 'new +1 .94 .50 .75$'

start -p minisatellite --engine plain -s 'a^300 b^300 a^300' 'b^400 c^400'
sees 'slow work shows a bound and its progress' 'proving'
press x
sees 'and does not block a key' 'unit 2 of 801'

printf '>one\nACGTACGTAC\nGGGGG\n' >one.fa
printf '>two\nACGTACGTAC\nGGGGA\n' >two.fa
start one.fa two.fa
sees 'sequences have their identity' 'identity 93.3%'
sees_row 'and rulers' '^ +11. GGGGG.* 11. GGGGA'
done_testing
