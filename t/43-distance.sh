#!/bin/bash
# --distance on the cases that other tools get wrong, with thresholds and with many NEW.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"

distance() { abreast --strings --distance "$@" 2>&1; }
repeated() { head -c "$1" /dev/zero | tr '\0' "$2"; }

same "empty against text" "$(distance '' xy)" 2
same "its CIGAR" "$(abreast -s -f cigar '' xy)" 2I
same "two empty texts" "$(distance '' '')" 0
same "their CIGAR" "$(abreast -s -f cigar '' '')" '*'
same "insertions at their own cost" "$(distance --costs 2,5,1 a abc)" 4
same "deletions at theirs" "$(distance --costs 2,5,1 abc a)" 10
same "a dear substitution gives way" "$(distance --costs 1,1,5 cat cut)" 2
check "to a deletion and an insertion" \
    grep -qxE '1=(1D1I|1I1D)1=' <(abreast -s -f cigar --costs 1,1,5 cat cut)
same "no lane overflows" "$(distance --costs 1,1000,1 "$(repeated 70 A)" '')" 70000
same "the largest cost" "$(distance --costs 1000000,0.001,inf abc xyzw)" 4000000.003
same "an accent" "$(distance é e)" 1
same "a decomposed accent" "$(abreast -sd é $'e\xcc\x81' 2>/dev/null)" 0
same "a Hangul vowel after a syllable counts" "$(distance 가 $'가\xe1\x86\xa7')" 1
same "-i keeps equivalent spellings equal" \
    "$(abreast -sdi $'α\xcd\x85\xcc\x81' ᾴ 2>/dev/null)" 0
awk 'BEGIN { printf "a"; for (i = 0; i < 500000; i++) printf "\314\201\314\226" }' >marks
same "a million marks on one letter" "$(abreast -d marks <(echo b))" 2
same "emoji" "$(distance 🐱 🐶)" 1
same "Han characters are words" "$(distance -p words 我喜欢猫 我喜欢狗)" 2
same "rewrapping is free, and named" "$(distance -p words $'one two\nthree' $'one\ntwo three')" \
    $'0\nabreast: spacing differs'
same "a final newline" "$(distance a $'a\n')" 1
same "-i" "$(abreast -sdi Straße STRAßE 2>/dev/null)" 0
same "decimals have no trailing zeros" "$(distance --costs 0.25,0.5,inf ab cdab cd)" $'0.5\n1.5'

printf '>one\nacgt\n' >lower.fa
printf '>two\nAC\nGT\n' >upper.fa
printf '>three\nACNT\n' >unknown.fa
same "FASTA folds case; an unnamed letter has the default cost" \
    "$(abreast -d lower.fa upper.fa unknown.fa 2>/dev/null)" $'0\n2'
same "pipes" "$(abreast -d -p levenshtein <(echo a) <(echo b))" 1
same "standard input" "$(echo 'a b' | abreast -d - <(echo 'a c'))" 2

repeated 2500000 x >half
{ cat half && printf a && cat half; } >long.old
{ cat half && printf b && cat half; } >long.new
same "one line of 5 MB" "$(abreast -d -p levenshtein --memory 256M long.old long.new)" 1

random_letters() { awk -v seed="$1" -v n="$2" \
    'BEGIN { srand(seed); while (n--) printf "%c", 97 + int(rand() * 4) }'; }
old=$(random_letters 1 1200)
new=${old:0:500}$(random_letters 2 1500)${old:520}
same "a long insertion costs what the full table says" \
    "$(distance --costs 2,3,4 "$old" "$new")" "$(distance --costs 2,3,4 --engine plain "$old" "$new")"

same "at and above the threshold" "$(distance -k 3 kitten sitting kitten mountains)" $'3\n0\n>3'
same "a threshold between two steps" "$(distance -k 2,5 kitten sitting sittin)" $'>2.5\n2'
same "a threshold of 0" "$(distance -k 0 a a b)" $'0\n>0'

printf 'one two\n' >a.txt
printf 'one three\n' >b.txt
same "a line for each NEW" "$(abreast -d a.txt b.txt a.txt b.txt)" $'2\n0\n2'
same "monge keeps OLD for each NEW" \
    "$(distance --engine monge -k 4 kitten sitting kitten '' mitten kitchens)" $'3\n0\n>4\n1\n3'
same "a missing NEW ends the list" "$(abreast -d a.txt b.txt absent a.txt 2>/dev/null; echo $?)" \
    $'2\n2'

done_testing
