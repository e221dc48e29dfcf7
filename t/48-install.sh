#!/bin/bash
# `make install` puts a working program and its pages in place, and `make uninstall` removes them.
# `bootstrap` installs the packages that are missing.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"

make_target() {
    MAKEFLAGS='' make -s -C "$BUILDDIR" "$1" DESTDIR="$SCRATCH/root" prefix=/usr >make.log 2>&1 ||
        { note "$(<make.log)" && false; }
}
installed() { (cd root && find . -type f | sort); }

check "make install" make_target install
same "what it installs" "$(installed)" "./usr/bin/abreast
./usr/share/bash-completion/completions/abreast.bash
./usr/share/doc/abreast/profiles.ini
./usr/share/man/man1/abreast.1
./usr/share/man/man5/abreast-profiles.5
./usr/share/zsh/site-functions/_abreast"
same "the program runs with the example profile" \
    "$(root/usr/bin/abreast --config root/usr/share/doc/abreast/profiles.ini -p scanner -sd O 0)" 0.2
check "make uninstall" make_target uninstall
same "leaves nothing" "$(installed)" ""

# bootstrap, with stand-ins for the system's tools: all is installed but tmux and libwfa2-dev, and
# the second is not to be had.
mkdir tools
cp "$SRCDIR/bootstrap" .
stand_in() { printf '#!/bin/sh\n%s\n' "$2" >"tools/$1" && chmod +x "tools/$1"; }
# shellcheck disable=SC2016 # for the stand-ins to expand
{
    stand_in dpkg-query 'printf "%s installed\n" "$@" | grep -v -e ^tmux -e ^libwfa2'
    stand_in apt-cache false
    stand_in apt-get 'echo "apt-get $*" >>calls'
    stand_in sudo 'echo sudo >>calls; exec "$@"'
    stand_in id 'echo "$USER_ID"'
}
install_as() { : >calls && USER_ID=$1 PATH=$PWD/tools:$PATH sh bootstrap install-packages 2>&1; }

contains "bootstrap says what it installs" "$(install_as 0)" "installing tmux libwfa2-dev"
same "and installs that alone" "$(<calls)" "apt-get -q update
apt-get -q install -y --no-install-recommends tmux"
install_as 1000 >/dev/null
contains "with sudo when not root" "$(<calls)" $'sudo\napt-get -q install'
stand_in apt-get 'echo "no network"; exit 100'
contains "and shows why that failed" "$(install_as 0)" $'no network\nbootstrap: installing failed'

done_testing
