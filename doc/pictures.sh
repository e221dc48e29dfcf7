#!/usr/bin/env bash
# Makes the manual's pictures from the real screen. It needs Python 3, tmux and build/abreast, or
# the program that ABREAST names.
set -eu
cd "$(dirname "$0")/examples"
abreast=${ABREAST:-../../build/abreast}

../picture.py --size 110x32 --keys 'C-n C-n' ../editor.svg -- \
    "$abreast" lighthouse.old.txt lighthouse.new.txt
../picture.py --size 80x24 --keys 'F4 Tab s n Up Left Left' ../teaching.svg -- \
    "$abreast" -s kitten sitting
../picture.py --size 90x15 --keys '] ] ]' ../maps.svg -- \
    "$abreast" --records elder,cousin fathers.maps
