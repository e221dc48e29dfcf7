# shellcheck shell=bash
# bash completion for abreast(1). Where it offers nothing, bash completes file names.

_abreast_values() {
    case $1 in
    -p | --profile) "${COMP_WORDS[0]}" "${@:2}" --list-profiles 2>/dev/null | sed 's/  .*//' ;;
    -f | --format) printf '%s\n' side words unified pair cigar json script phylip svg ;;
    --engine) printf '%s\n' auto corridor monge seaweed grid plain matrix online runs ;;
    --theme) printf '%s\n' auto dark light colour-blind basic mono ;;
    --oracle) printf '%s\n' blocks voronoi ;;
    --all-scores) printf '%s\n' K J ;;
    --color=) printf '%s\n' auto always never ;;
    --read-only=) printf '%s\n' left right both ;;
    --encoding) iconv -l 2>/dev/null | sed 's,/*$,,' ;;
    esac
}

_abreast() {
    local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} config=() choices i
    local options=(
        --strings --encoding --records --label --profile --config --costs --ignore-case --matrix
        --gap --units --list-profiles --read-only --theme --distance --score --format --unified
        --replay --all-pairs --table --count --find --ranges --all-scores --overlap --color --width
        --context --engine --threshold --gamma --oracle --block-size --memory --jobs --help
        --version
    )
    # bash cuts `--format=side` into three words.
    if [[ $word == = || $option == = ]]; then
        [[ $word == = ]] && word='' || option=${COMP_WORDS[COMP_CWORD - 2]}
        [[ $option == --color || $option == --read-only ]] && option+='='
    fi
    for ((i = 1; i < COMP_CWORD - 1; i++)); do
        [[ ${COMP_WORDS[i]} == --config ]] || continue
        [[ ${COMP_WORDS[i + 1]} == = ]] && ((i++))
        config=(--config "${COMP_WORDS[i + 1]/#\~/$HOME}")
    done

    if [[ $word == -* ]]; then
        choices=("${options[@]}")
    else
        mapfile -t choices < <(_abreast_values "$option" "${config[@]}")
    fi
    # Matched here, since compgen would expand what a profile's name holds.
    COMPREPLY=()
    for i in "${choices[@]}"; do
        [[ $i == "$word"* ]] && COMPREPLY+=("$(printf %q "$i")")
    done
    return 0
}

complete -o default -o bashdefault -F _abreast abreast
