#!/bin/bash
# The real editor, ended in every way but its own: the text comes back, and so does the terminal.
# shellcheck source=t/support/tap.sh
. "$(dirname "${BASH_SOURCE[0]}")/support/tap.sh"
# shellcheck source=t/support/tmux.sh
. "$SRCDIR/t/support/tmux.sh"

KEEP_STATE=1
ulimit -c 0

# Starts the editor with its process id in `pid`, and reports whether the terminal's modes survive.
launch() {
    start_shell "before=\$(stty -g)
bash -c 'echo \$\$ >pid; exec \"\$@\"' - $(printf '%q ' "$ABREAST" "$@")
[[ \$(stty -g) == \"\$before\" ]] && echo 'modes restored'"
    await ' 1 '
}

# Types one paste, so that a single record holds it, and waits until that is in a journal.
type_unsaved() {
    printf %s "$1" >typed
    paste_file typed
    eventually grep -rqs --include='*.journal' "$1" "$XDG_STATE_HOME"
}

# Keeps this terminal open when the next one starts.
set_aside() { tmx rename-session aside ';' new-session -d -s "$session" cat; }

ended() { ! grep -qs '^State:.[^Z]' "/proc/$(cat pid)/status"; }
end_by() { kill "-$1" "$(cat pid)" && eventually ended; }
no_journal() { ! compgen -G "$XDG_STATE_HOME/abreast/*" >/dev/null; }

printf 'draft\r\n' >essay
launch essay
type_unsaved 'killed '
end_by KILL
launch essay
sees 'after kill -9 the edits are offered' 'Recover unsaved edits to essay'
write y
press C-s
expect 'and can be saved' file_holds essay $'killed draft\r\n'
expect 'which leaves no journal' no_journal

write 'hung '
await 'hung '
set_aside
tmx kill-session -t =aside
eventually ended
launch essay
await Recover
write y
sees 'a hang-up right after typing loses nothing' 'hung killed draft'

type_unsaved 'crashed '
end_by ABRT
sees 'a crash restores the terminal' 'modes restored'
echo changed >essay
launch essay
sees 'a file that has changed since is named as such' 'The file has changed'
write y
sees 'and the text is still whole' 'crashed hung killed draft'
press C-q
await 'Save the changes'
write n
expect 'quitting without saving leaves no journal' no_journal

launch essay
type_unsaved 'unwanted '
end_by KILL
launch essay
await Recover
write no
expect 'a word typed into the offer ends it' lacks 'unsaved edits'
end_by KILL
launch essay
sees 'but deletes nothing' 'Recover unsaved edits to essay'
press n DC
expect 'which takes a second answer' no_journal

launch
write nameless
await nameless
end_by TERM
sees 'a request to end restores the terminal' 'modes restored'
launch
sees 'an unnamed pane is offered' 'to the right pane'
write y
sees 'and recovered' nameless

launch essay
type_unsaved first
set_aside
launch essay
sees 'a second editor is told of the first' 'in another editor'
write second
press C-s
eventually file_holds essay $'secondchanged\n'
tmx kill-session -t "=$session"
press C-s
sees 'and the first asks before it overwrites the second' 'changed on disk'

done_testing
