#!/bin/bash
# The command line: what it accepts, and the one line with which it refuses the rest.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"

check "--version names the program" grep -qE '^abreast [0-9.]+$' <(abreast --version)
contains "--help wins over what follows" "$(abreast -d --help --nonsense)" "Usage: abreast"
same "the help fits 80 columns" "$(abreast --help | grep -E '.{81}')" ""
same "options may follow operands" "$(abreast ab b -sd)" 1
same "-- ends the options" "$(abreast -sd -- -a -b)" 1
same "a size takes a suffix" "$(abreast --memory=1.5G -sd a b)" 1

refuses "an unknown option" "'--nonsense'" abreast --nonsense
refuses "an unknown letter" "'-Z'" abreast -sZ
refuses "a missing value" "--profile needs NAME" abreast -p
refuses "a value too many" "--distance takes no value" abreast --distance=3
refuses "two commands" "--distance and --count do not go together" abreast -d --count a b
refuses "a format with another command" "do not go together" abreast -d -f json a b
refuses "an unknown format" "'html' is not one of side," abreast -f html a b
refuses "svg without a table" "needs --table" abreast -f svg a b
refuses "phylip without pairs" "needs --all-pairs" abreast -f phylip a b
refuses "too few operands" "missing operand" abreast -sd a
refuses "too many operands" "extra operand 'c'" abreast -s a b c
refuses "two costs" "--costs: expected INS,DEL,SUB" abreast --costs 1,1 -sd a b
refuses "a cost left out among four" "--costs: expected INS,DEL,SUB" abreast --costs 1,,2,3 -sd a b
refuses "a free insertion" "more than 0" abreast --costs 0,1,1 -sd a b
refuses "a negative threshold" "--threshold: '-1' is negative" abreast -k -1 -sd a b
refuses "a gamma above 1" "from 0 to 1" abreast --gamma 2 -sd a b
refuses "a size without a number" "--memory" abreast --memory lots -sd a b
refuses "a budget that no message could state" "1M or more" abreast --memory 10K -sd a b
refuses "a negative count" "whole number" abreast -U -1 -s a b
refuses "an unknown engine" "warp" abreast --engine warp -sd a b
refuses "an unknown profile" "unknown profile 'none'" abreast -p none -sd a b
refuses "a missing file" "absent.txt: No such file" abreast -d absent.txt absent.txt
refuses "standard input twice" "only once" abreast --replay - - absent.txt
refuses "an escape in an argument is masked" "'--?[2J'" abreast $'--\e[2J'
refuses "so are a bare C1 byte and a direction override" "a?b???c é:" \
    abreast -d $'a\x9bb\xe2\x80\xaec é' absent.txt
refuses "a full disk" "standard output" bash -c 'abreast -sd a b >/dev/full'

done_testing
