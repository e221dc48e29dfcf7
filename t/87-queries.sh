#!/bin/bash
# --find, --ranges, --all-scores and --overlap, as a script sees them.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"

printf 'a whale, a whole\nwhale, a veil\n' >sea.txt
same 'find gives the first of the nearest parts' \
    "$(abreast -p levenshtein --find whale sea.txt)" '2 7 0'
same 'with -k, all hits in order' \
    "$(abreast -p levenshtein -k 1 --find whale sea.txt)" $'2 7 0\n11 16 1\n17 22 0'
same 'no hit within -k prints nothing' "$(abreast -p lcs -k 1 --find shark sea.txt; echo $?)" 0
same 'positions count words under words' "$(abreast --find 'whole whale, the veil' sea.txt)" '4 9 2'
same 'among equals, the length of the pattern' "$(abreast -s --find abc xxabdxx)" '2 5 1'
same 'hits do not overlap' "$(abreast -s -k 0 --find aa aaaaa)" $'0 2 0\n2 4 0'
same 'nothing alike is the empty part' "$(abreast -s --find xy abc)" '0 0 2'
same 'an empty text' "$(abreast -s --find xy '')" '0 0 2'
same 'other costs use the table' "$(abreast -s --costs 2,5,0.3 --find cat 'a cut')" '2 5 0.3'
same 'the pattern is OLD' "$(abreast -s --costs 1,7,9 --find ac xabcx)" '1 4 1'
same 'find folds case with -i' "$(abreast -s -i --find É 'café')" '3 4 0'
printf '>read\nttttgatt\nacatttt\n' >read.fa
same 'a FASTA file settles the profile' "$(abreast --find GATCACA read.fa)" '4 11 1'
refuses 'an empty pattern' 'holds no word' abreast --find ' ' sea.txt
refuses 'a missing file' 'none.txt' abreast --find a none.txt

printf '0 10 0 9\n# a comment\n\n0,3,0,4\n"2";"2";"1";"4"\r\n1\t5\t4\t8  # why\n' >ranges.txt
for oracle in --oracle=blocks --block-size=2 --oracle=voronoi; do
    same "ranges with $oracle" \
        "$(abreast -s -p lcs "$oracle" --ranges ranges.txt acbcddaaea abbbccdec)" $'9\n3\n3\n2'
done
same 'ranges under other costs' \
    "$(echo 0 1 0 3 | abreast -s --costs 2.5,5,1 --ranges - a abc)" 5
same 'ranges above -k' \
    "$(abreast -s -p lcs -k 3 --ranges ranges.txt acbcddaaea abbbccdec)" $'>3\n3\n3\n2'
same 'ranges of maps count duplications' \
    "$(echo 0 1 0 4 | abreast -s -p minisatellite --ranges - 'a b' 'a a a a b')" 3
ask() { printf '0 0 0 0\n%s\n' "$1" >bad.txt && abreast -s --ranges bad.txt abc abcd; }
refuses 'a range past OLD' 'bad.txt:2: the range 0..4 is out of bounds: OLD has 3' ask '0 4 0 4'
refuses 'a range past NEW' 'NEW has 4 units' ask '0 3 5 5'
refuses 'a range that runs backwards' 'ends before it starts' ask '2 1 0 4'
refuses 'a negative position' "'-1' is not a number" ask '-1 2 0 4'
refuses 'a huge position' 'is too large' ask '0 99999999999999999999999 0 4'
refuses "a spreadsheet's error is no comment" "'#N/A' is not a number" ask '#N/A,2,0,4'
same 'whole numbers with a point' "$(ask '0.0 3.0 0.0 4.0')" $'0\n1'
refuses 'too few numbers' 'found 3' ask '0 1 2'
refuses 'too many numbers' 'found 5' ask '0 1 2 3 4'
seq 9000 >long.txt
refuses 'blocks past the budget' 'memory budget' \
    abreast -p lcs --memory 1 --ranges ranges.txt long.txt long.txt
refuses 'the engine past the budget' 'memory budget' \
    abreast -p lcs --memory 1 --engine seaweed -d long.txt long.txt
refuses 'the engine under other costs' 'one gap cost' abreast -s -p keyboard --engine seaweed -d a b
same "the engine on the paper's example" \
    "$(abreast -s -p lcs --engine seaweed -d acbcddaaea abbbccdec)" 9

same 'K' "$(abreast -s --all-scores K ab bab | tr '\t' ' ')" \
    $'0 1 1 2\n-1 0 1 2\n-2 -1 0 1\n-3 -2 -1 0'
same 'J' "$(abreast -s --all-scores J ab bab)" $'0\t1\t2\n0\t1\t2\n0\t0\t1\n0\t0\t0'
same 'K of empty texts' "$(abreast -s --all-scores K '' '')" 0
same 'J of an empty OLD' "$(abreast -s --all-scores J '' a)" $'0\n0'
refuses 'a matrix too large to print' 'past the limit' \
    abreast -p lcs --all-scores K long.txt long.txt

same 'overlap' "$(abreast -s --overlap GATTACAxxxx yyyyGATACA)" '4 7 6'
same 'no overlap' "$(abreast -s --overlap abc xyz)" '3 0 0'

done_testing
