#!/usr/bin/env bash
# Sequences in batch: --format=pair, and scores against parasail's. With
# ABREAST_LONG_TESTS set, the corpus's longest pairs are checked too, which takes a minute.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"

printf '>one first\nacgtac\nGTTTCA\n>two\nACGCACGTTTA\n>three\nACGTACGTTTCA\n' >three.fa
same 'a pair in three rows' "$(abreast -f pair --records one,two three.fa)" \
    'one  0 acgtacGTTTCA 12
       |||.|||||| |
two  0 ACGCACGTTT-A 11

distance 3, identity 10/12 (83.3%), gaps 1'
same 'blocks fit the width' "$(abreast -f pair --width 24 --records 3,2 three.fa | sed -n 5,7p)" \
    'three 10 CA 12
          |
two   10 -A 11'
same 'a substitution that scores above 0 has a colon' \
    "$(abreast -p protein -sf pair WIWW WVPW | sed -n 2p)" '      |:.|'
same 'words stand in columns' "$(abreast -p wer -sf pair 'a big cat' 'a cats' | tr -d '|.' | grep -c 'a .* cat')" 2
same 'no control character gets through' "$(abreast -sf pair $'a\e\n' a | head -n 1)" 'old 0 a^[\n 3'
printf '  A  C\nA 1  3\nC 3  1\n' >odd.mat
refuses 'a matrix that makes a cost negative' 'odd.mat:2: ' abreast --matrix odd.mat -sd AC CA

# 2 for a match, -1 for a transition and -3 for all else, with every IUPAC code.
awk 'BEGIN {
    n = split("A C G T R Y S W K M B D H V N *", letter, " ")
    for (j = 1; j <= n; j++) printf "  %s", letter[j]
    for (i = 1; i <= n; i++) {
        printf "\n%s", letter[i]
        for (j = 1; j <= n; j++) printf " %d", i == j ? 2 : letter[i] letter[j] ~ /AG|GA|CT|TC/ ? -1 : -3
    }
    print ""
}' >dna.mat

peer=$BUILDDIR/t/support/parasail-score

# like_parasail MATRIX GAP OLD NEW
like_parasail() {
    local costs=(--matrix "$1") files=("$CORPUS/sequences/$3" "$CORPUS/sequences/$4")
    [[ $1 != blosum62 ]] || costs=(-p protein)
    same "parasail's score of $3 and $4 with $1 and a gap of $2" \
        "$(abreast --score "${costs[@]}" --gap "$2" "${files[@]}" 2>&1)" "$("$peer" "$1" "$2" "${files[@]}")"
}

if [[ ! -d $CORPUS/sequences ]]; then
    skip "parasail's scores" 'no corpus'
elif [[ ! -x $peer ]]; then
    skip "parasail's scores" 'parasail is not installed'
else
    for gap in 1 4 11; do
        like_parasail blosum62 $gap hemoglobin.alpha.faa hemoglobin.beta.faa
    done
    like_parasail dna.mat 4 mito.human.fa mito.orangutan.fa
    if [[ -n ${ABREAST_LONG_TESTS:-} ]]; then
        like_parasail dna.mat 4 hpylori.26695.fa hpylori.J99.fa
        like_parasail dna.mat 4 mpox.clade-i.fa mpox.clade-iib.fa
    fi
fi
done_testing
