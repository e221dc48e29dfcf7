#!/usr/bin/env bash
# --all-pairs of maps and sequences: its formats, its refusals, and one answer on any threads.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"

printf '[lopsided]\nbase = minisatellite\nduplicate A = 0.5\ncontract = 3\ninsert B = 4\nsubstitute C A = inf\n' >lopsided.ini
printf 'one\tA^2 B^1\ntwo words\tA^1 B^1\nthree\tA^1 C^1\n' >three.txt
same 'all pairs in file order' "$(abreast --all-pairs three.txt 2>&1)" \
    $'one\ttwo words\t1\none\tthree\t11\ntwo words\tthree\t10'
same 'with a threshold, from a pipe, on one thread' \
    "$(abreast -j 1 -k 10 --all-pairs - <three.txt | cut -f 3 | xargs)" '1 >10 10'
same 'a PHYLIP matrix has both directions' "$(abreast --config lopsided.ini -p lopsided --all-pairs three.txt -f phylip)" \
    '    3
one        0 3 13
two_words  0.5 0 10
three      10.5 10 0'
printf '>new\nA^2\n' >new.fa
refuses 'all pairs of one record' 'new.fa: has 1 record' abreast --all-pairs new.fa
echo 'Plain words.' >prose.txt
refuses 'all pairs of text' 'prose.txt: is read as text' abreast --all-pairs prose.txt
printf 'long\tA^6000\n' >>three.txt
refuses 'a pair that fails is named' 'one and long: a map has 6000 units' abreast --all-pairs three.txt

printf '>one\nacgtacGTTTCA\n>two\nACGCACGTTTA\n>three\nACGTACGTTTCA\n' >three.fa
same 'all pairs of sequences' "$(abreast --all-pairs three.fa | cut -f 3 | xargs)" '3 0 3'
same 'with a threshold' "$(abreast -k 2 --all-pairs three.fa | cut -f 3 | xargs)" '>2 0 >2'

awk 'BEGIN {
    for (record = 1; record <= 12; record++) {
        print ">r" record
        for (i = 0; i < 30 + record; i++) printf "%s", substr("ACGT", 1 + int(4 * rand()), 1)
        print ""
    }
}' >many.fa
for profile in minisatellite dna; do
    abreast -p $profile -j 1 --all-pairs many.fa >one.tsv
    same "$profile: four threads give the 66 distances of one" \
        "$(abreast -p $profile -j 4 --all-pairs many.fa 2>&1 && echo 66)" "$(cat one.tsv && wc -l <one.tsv)"
done
done_testing
