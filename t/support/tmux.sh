# shellcheck shell=bash
# Drives the real editor in tmux, on a private socket. Source it after tap.sh. Nothing here sleeps
# for a set time: each assertion polls the screen until it holds, or until PATIENCE seconds pass.

PATIENCE=${PATIENCE:-30}
COLUMNS_WANTED=80
ROWS_WANTED=24
EDITOR_TERM=tmux-256color
session=0

if ! command -v tmux >/dev/null; then
    echo '1..0 # SKIP tmux is not installed'
    exit 0
fi

unset TMUX COLORFGBG COLUMNS LINES
cat >"$SCRATCH/tmux.conf" <<'END'
set -g status off
set -g exit-empty off
set -g set-clipboard on
set -g default-shell /bin/sh
END

tmx() { tmux -u -S "$SCRATCH/tmux.socket" -f "$SCRATCH/tmux.conf" "$@"; }

# A hang-up would have the editor write its journal into the scratch folder while that is removed.
end_tmux() {
    local group
    group=$(tmx display-message -p '#{pane_pid}' 2>/dev/null) && [[ -n $group ]] &&
        kill -KILL -- "-$group" 2>/dev/null
    tmx kill-server 2>/dev/null
}
on_exit end_tmux

# eventually COMMAND...: polls until the command succeeds.
eventually() {
    local deadline=$((SECONDS + PATIENCE))
    until "$@"; do
        ((SECONDS < deadline)) || return 1
        sleep 0.01
    done
}

# start_shell SCRIPT: runs bash code in a fresh terminal, in place of the last one. What the last
# editor left in the journal is out of its reach, unless KEEP_STATE is set.
start_shell() {
    local closing=()
    ((session == 0)) || closing=(kill-session -t "=$session" ';')
    session=$((session + 1))
    [[ -n ${KEEP_STATE:-} ]] || export XDG_STATE_HOME=$SCRATCH/state$session
    printf 'export TERM=%q XDG_STATE_HOME=%q\n%s\necho "status $?"\nread -r\n' \
        "$EDITOR_TERM" "$XDG_STATE_HOME" "$1" >"$SCRATCH/session$session.sh"
    tmx "${closing[@]}" new-session -d -s "$session" -x "$COLUMNS_WANTED" -y "$ROWS_WANTED" \
        -c "$PWD" bash "$SCRATCH/session$session.sh"
}

# start ARGUMENT...: opens the editor, and waits for its first screen. Afterwards the terminal shows
# `status N`. Set COLUMNS_WANTED, ROWS_WANTED or EDITOR_TERM before it for another terminal.
start() {
    start_shell "$(printf '%q ' "$ABREAST" "$@")"
    eventually has_row 'distance |y recovers' || note "the editor did not start:"$'\n'"$(screen)"
}

# settle: waits for a proof, before keys whose effect depends on the alignment.
settle() { eventually lacks ' proving ' || note "the proof did not end:"$'\n'"$(screen)"; }

# press KEY...: keys by tmux's names, such as C-s, M-Left, S-End, F4 or Enter. Keys that follow
# Escape at once are read as Alt with them, so wait for its effect first.
press() { tmx send-keys "$@"; }

# write TEXT: types it letter by letter.
write() { tmx send-keys -l -- "$1"; }

# paste_file FILE: as the terminal's own paste.
paste_file() { tmx load-buffer "$1" ';' paste-buffer -dp; }

# Mouse events, at a column and a row counted from 1.
mouse_down() { write $'\e'"[<0;$1;$2M"; }
mouse_drag() { write $'\e'"[<32;$1;$2M"; }
mouse_up() { write $'\e'"[<0;$1;$2m"; }
click() { write $'\e'"[<0;$1;$2M"$'\e'"[<0;$1;$2m"; }
# In one write, so that no delay can part the two clicks.
double_click() { write "$(printf '\e[<0;%d;%d%s' "$1" "$2" M "$1" "$2" m "$1" "$2" M "$1" "$2" m)"; }
wheel_down() { write $'\e'"[<65;$1;$2M"; }

resize() { tmx resize-window -x "$1" -y "$2"; }

screen() { tmx capture-pane -p; }
screen_in_colour() { tmx capture-pane -peN; }

# The cursor as COLUMN,ROW, counted from 1.
cursor() { tmx display-message -p '#{e|+:#{cursor_x},1},#{e|+:#{cursor_y},1}'; }

shows() { [[ $(screen) == *"$1"* ]]; }
lacks() { ! shows "$1"; }
has_row() { screen | grep -Eq -- "$1"; }
cursor_at() { [[ $(cursor) == "$1" ]]; }
file_holds() { [[ -f $1 && $(cat "$1" && echo .) == "$2." ]]; }

# expect NAME COMMAND...: one test that the command comes to succeed. A failure prints the screen.
expect() {
    local name=$1
    shift
    check "$name" eventually "$@" || note "wanted: $*"$'\n'"cursor: $(cursor)"$'\n'"$(screen)"
}

# sees NAME TEXT; sees_row NAME EXTENDED-REGEX
sees() { expect "$1" shows "$2"; }
sees_row() { expect "$1" has_row "$2"; }

# await TEXT: waits for the screen, without counting as a test.
await() { eventually shows "$1" || note "no '$1' in:"$'\n'"$(screen)"; }
