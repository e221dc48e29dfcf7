# shellcheck shell=bash
# A tiny TAP writer for shell tests. Sourcing it moves the test into a scratch folder that is also
# its home, so that no test sees the user's configuration or leaves anything behind.

SRCDIR=${SRCDIR:-$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)}
BUILDDIR=${BUILDDIR:-$SRCDIR/build}
ABREAST=${ABREAST:-$BUILDDIR/abreast}
CORPUS=${CORPUS:-$SRCDIR/../shared/corpus}
SCRATCH=$(mktemp -d)
export HOME=$SCRATCH XDG_CONFIG_HOME=$SCRATCH/config XDG_STATE_HOME=$SCRATCH/state LC_ALL=C.UTF-8
export PATH=${ABREAST%/*}:$PATH
unset NO_COLOR
cd "$SCRATCH" || exit 1

tap_count=0
tap_cleanups=()
tap_clean() {
    local cleanup
    for cleanup in "${tap_cleanups[@]}"; do "$cleanup"; done
    rm -rf "$SCRATCH"
}
trap tap_clean EXIT

# on_exit FUNCTION: calls it before the scratch folder goes.
on_exit() { tap_cleanups+=("$1"); }

note() { printf '%s\n' "$*" | sed 's/^/# /'; }

# check NAME COMMAND...: passes when the command succeeds.
check() {
    local name=$1
    shift
    tap_count=$((tap_count + 1))
    if "$@"; then
        printf 'ok %d - %s\n' "$tap_count" "$name"
    else
        printf 'not ok %d - %s\n' "$tap_count" "$name"
        return 1
    fi
}

# same NAME GOT WANTED
same() { check "$1" test "$2" = "$3" || note "got:"$'\n'"$2"$'\n'"wanted:"$'\n'"$3"; }

# contains NAME TEXT PART
contains() { check "$1" test "${2/"$3"/}" != "$2" || note "no '$3' in:"$'\n'"$2"; }

# refuses NAME PART COMMAND...: status 2 and one line on standard error, which holds PART.
refuses() {
    local name=$1 part=$2 message status=0
    shift 2
    message=$("$@" 2>&1 >/dev/null) || status=$?
    if [[ $status == 2 && $message == "abreast: "*"$part"* && $message != *$'\n'* ]]; then
        check "$name" true
    else
        check "$name" false || note "status $status: $message"
    fi
}

# skip NAME REASON
skip() {
    tap_count=$((tap_count + 1))
    printf 'ok %d - %s # SKIP %s\n' "$tap_count" "$1" "$2"
}

done_testing() { printf '1..%d\n' "$tap_count"; }
