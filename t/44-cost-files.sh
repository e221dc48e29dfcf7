#!/bin/bash
# Profiles, matrices and unit sequences as the program finds and reads them.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"
examples=$SRCDIR/doc/examples

mkdir -p "$XDG_CONFIG_HOME/abreast" .config/abreast
printf '[mine]\ndescription = My own\ninsert = 2\n' >"$XDG_CONFIG_HOME/abreast/profiles.ini"
printf '[mine]\ninsert = 3\n' >.config/abreast/profiles.ini
printf '[mine]\ninsert = 4\n' >more.ini
same "the user's file" "$(abreast -p mine -sd a ab)" 2
same "under the home folder" "$(XDG_CONFIG_HOME='' abreast -p mine -sd a ab)" 3
same "--config comes last" "$(abreast --config more.ini -p mine -sd a ab)" 4
check "--list-profiles" grep -qE '^mine +char +My own$' <(abreast --list-profiles)
refuses "a missing --config" "absent.ini" abreast --config absent.ini -sd a b
printf '[mine]\n\ninsert = much\n' >bad.ini
refuses "a bad line" "bad.ini:3: 'much' is not a number" abreast --config bad.ini -sd a b

windows() { printf '\xef\xbb\xbf' && sed 's/$/\r/' "$1"; }
wide() { windows "$1" | iconv -f UTF-8 -t UTF-16LE; }
printf '[P]\n  Substitute é e = 0,25\n' >accent.ini
for saved in windows wide; do
    same "a profile saved as $saved" "$(abreast --config <($saved accent.ini) -p p -sd é e)" 0.25
    same "a matrix saved as $saved" \
        "$(abreast --matrix <($saved "$examples/transitions.mat") -s --score ACGT GCGT ACG)" $'14\n11'
    same "ARLEM's costs saved as $saved" \
        "$(abreast --matrix <($saved "$examples/repeats.costs") -sd A C)" 15
    same "unit sequences saved as $saved" \
        "$(abreast --units <($saved "$examples/repeats.units.fa") -sd B C)" 3
done

same "the textbook's two peptides" "$(abreast -p protein --gap 8 -s --score HEAGAWGHEE PAWHEAE)" -8
same "a threshold bounds the score" "$(abreast -p protein -k 1 -s --score AW AF)" '<11.5'
refuses "--score without scores" "--score needs" abreast -s --score a b
refuses "--score with changed costs" "--score needs" abreast -p protein --costs 1,1,1 -s --score A C
refuses "--gap without scores" "--gap needs a score matrix" abreast -p dna --gap 2 -sd A C
refuses "--gap with ARLEM's costs" "ARLEM" abreast --matrix "$examples/repeats.costs" --gap 2 -sd A C
refuses "a gap that costs less than nothing" "negative" abreast -p protein --gap 0 -sd A C

done_testing
