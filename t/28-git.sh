#!/usr/bin/env bash
# Real git drives abreast as its difftool and mergetool, set up as the manual says.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"
if ! command -v git >/dev/null; then
    echo '1..0 # SKIP git is not installed'
    exit 0
fi
# shellcheck source=t/support/tmux.sh
. "$SRCDIR/t/support/tmux.sh"

unset "${!GIT_@}"
export GIT_CONFIG_NOSYSTEM=1
# shellcheck disable=SC2016 # the backquotes are the manual's fences
sed -n '/^```ini$/,/^```$/{/^```/!p}' "$SRCDIR/doc/revisions.md" >.gitconfig
git config --global user.name Writer
git config --global user.email writer@example.org
git init -q -b main work && cd work || exit 1

file='my tale.txt'
# tale COLOUR ANIMAL TIME: a text with three places that are too far apart to conflict.
tale() { printf 'The %s door\n1\n2\n3\n4\nA %s slept\n5\n6\n7\n8\nIt was %s\n' "$@"; }
tale red cat noon >"$file"
git add . && git commit -qm Start

tale blue cat noon >"$file"
contains 'difftool prints columns into a pipe' "$(git difftool | tr -s ' ')" 'The red door | 1 The blue door'
contains 'difftool takes another format' "$(git difftool -x 'abreast -f words')" '[-red-]{+blue+}'
echo new >added && git add added
contains 'difftool shows a new file' "$(git difftool --cached | tr -s ' ')" '> 1 new'
git rm -qf added

start_shell 'git difftool'
sees 'difftool opens the editor under the names of the file' "b/$file"
await 'distance 2'
press C-n M-Right
await 'distance 0'
press C-s C-q
await 'status 0'
check 'a change taken back is saved to the working tree' git diff --quiet

git checkout -qb theirs && tale green cat dusk >"$file" && git commit -qam Theirs
git checkout -q main && tale blue dog noon >"$file" && git commit -qam Ours
git merge theirs >/dev/null 2>&1

start_shell 'git mergetool'
sees 'mergetool shows the conflict alone' 'distance 2'
press C-q
await 'Was the merge successful'
press n Enter
await 'status 1'
check 'quitting without saving leaves the conflict' grep -q '^<<<<<<<' "$file"

start_shell 'git mergetool'
await 'distance 2'
press C-n M-Right
await 'distance 0'
press C-s C-q
sees 'saving ends the merge' 'status 0'
same 'git has the merged file' "$(git show ":0:$file")" "$(tale green dog dusk)"

done_testing
