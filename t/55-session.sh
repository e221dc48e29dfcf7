#!/bin/bash
# Files, questions, settings and profiles in the real editor, and how it leaves the terminal.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"
# shellcheck source=t/support/tmux.sh
. "$SRCDIR/t/support/tmux.sh"

# watched COMMAND: runs it with its process number in `pid`, and notes the modes around it.
watched() {
    rm -f pid after
    start_shell "ulimit -c 0; stty -g >before; (echo \$BASHPID >pid; exec $1)
        status=\$?; stty -g >after; (exit \$status)"
}
terminal_flags() { tmx display-message -p '#{alternate_on}#{mouse_any_flag}#{keypad_cursor_flag}#{cursor_flag}'; }
restored() { cmp -s before after && [[ $(terminal_flags) == 0001 ]]; }
ended_with() { shows "status $1" && restored; }
refused_with() { ended_with 2 && [[ $(screen | grep -c .) == 2 ]] && has_row "^abreast: .*$1"; }

echo one >old
echo two >new
start old new
press x C-w y C-q
sees 'quitting asks about unsaved text' 'Save the changes to old (left pane)?'
press n
await 'to new (right pane)?'
press Escape
sees 'Esc stays' 'F1 Help'
press C-q n y
sees 'after the answers it quits' 'status 0'
same 'having saved what it was told to' "$(cat old new)" $'one\nxtwo'

start
write 'fresh'
press C-s
await 'Save the right pane as:'
press o l d Enter
sees 'an unnamed pane asks for a name, and before replacing a file' '(y, n or Esc)'
press n M-s f i l e Enter
expect 'save as' file_holds file fresh
await 'Saved file'
echo 'from outside' >file
press '!' C-s
sees 'a file that changed on disk is asked about' 'changed on disk'
press y
expect 'and then overwritten' file_holds file 'fresh!'
press C-w C-o n e Tab Enter
sees_row 'Ctrl-O opens a file, whose name Tab completes' 'xtwo.*│.*fresh!'
press M-w
sees_row 'Alt-W swaps the sides' 'fresh! +│.*xtwo'
press C-o . Enter
sees_row 'a folder is refused, and the pane stays' 'folder|directory'
press z M-r x
sees 'a read-only pane refuses typing' 'new is read-only'
press Right
await 'F1 Help'
press C-z
await 'new is read-only'
check 'and undo' has_row '│.*zxtwo'

printf 'caf\xe9 au lait\n' >latin
start latin
write '猫'
press C-s
sees_row 'a character that the encoding lacks brings an offer' 'UTF-8.*\?'
press y
expect 'of UTF-8' file_holds latin $'猫café au lait\n'

start -s 'a b' 'A b'
press F2 w o r d s Enter
sees_row 'F2 chooses a profile' 'distance 2 .* words'
mkdir -p "$XDG_CONFIG_HOME/abreast"
profiles=$XDG_CONFIG_HOME/abreast/profiles.ini
printf '[words]\nunit = word\nsubstitute = 0.5\n' >draft && mv draft "$profiles"
sees 'a new profile file is loaded without a key' 'distance 0.5 '
printf '[words]\nsubstitute = cheap\n' >draft && mv draft "$profiles"
sees 'an error in it is shown' 'profiles.ini:2:'
press Right
sees 'and keeps the old profile' 'distance 0.5 '
rm "$profiles"

printf '[keys]\nquit = F12\n' >"$XDG_CONFIG_HOME/abreast/editor.ini"
start old new
sees 'the hint line follows rebinding' 'F12 Quit'
press F1
sees_row 'so does the help' 'F12 +Quit, asking'
press Tab
sees_row 'where Tab shows the names to rebind' 'F12 +quit *$'
press q F12
sees 'and the key works' 'status 0'

printf '[keys]\nfly = F12\n' >"$XDG_CONFIG_HOME/abreast/editor.ini"
COLUMNS_WANTED=200 watched 'abreast old new'
expect 'a bad setting is refused' refused_with "editor.ini:2: unknown action 'fly'"
rm "$XDG_CONFIG_HOME/abreast/editor.ini"

while IFS='|' read -r name command cause; do
    COLUMNS_WANTED=200 watched "$command"
    expect "$name: one line, status 2, the terminal as it was" refused_with "$cause"
done <<'END'
a folder|abreast old .|\.:
an unknown profile|abreast -p nothing old new|nothing
an unknown theme|abreast --theme pink old new|unknown theme
no TERM|env -u TERM abreast old new|TERM is not set
an unknown TERM|env TERM=nonesuch abreast old new|nonesuch
a dumb terminal|env TERM=dumb abreast old new|cannot move its cursor
END

for signal in TERM SEGV ABRT; do
    watched 'abreast old new'
    await 'distance '
    kill -s "$signal" "$(cat pid)"
    expect "SIG$signal leaves the terminal as it was" restored
done

KEEP_STATE=1
watched 'abreast old new'
await 'distance '
write 'precious '
await 'precious '
kill -s HUP "$(cat pid)"
eventually restored
start old new
sees 'after a hang-up, unsaved text is offered' 'y recovers'
press y
sees 'and recovered' 'precious xtwo'
press C-q n
await 'status 0'
unset KEEP_STATE

start_shell 'echo piped | abreast - new'
await 'piped'
write 'typed '
sees 'keys come from the terminal when standard input is a pipe' 'typed xtwo'

rm -f after
start_shell 'set -m; stty -g >before; abreast old new; stty -g >after; read -r; fg'
await 'distance '
press M-z
expect 'Alt-Z suspends, with the terminal as it was' restored
press Enter
await 'distance '
press S-End C-c Home Right '!'
sees 'and fg resumes, with all keys working' 'x!two'
press C-q n
await 'status 0'

done_testing
