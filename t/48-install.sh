#!/bin/bash
# `make install` puts a working program and its pages in place, and `make uninstall` removes them.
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

done_testing
