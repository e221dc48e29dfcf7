AC_INIT([abreast], [1.0.0])

dnl configure sweeps away core dumps after every check, and would trip over the folder core/.
rm() {
    for file do
        shift
        test "$file" = core || set -- "$@" "$file"
    done
    command rm "$@"
}

AC_CONFIG_SRCDIR([core/align/engine.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([1.16 foreign subdir-objects -Wall -Werror])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_AWK
AM_PROG_AR
AC_PROG_RANLIB
AC_SYS_LARGEFILE
PKG_PROG_PKG_CONFIG

PKG_CHECK_MODULES([CORE], [libutf8proc inih])
PKG_CHECK_MODULES([UI], [ncursesw termkey])
AC_SEARCH_LIBS([iconv_open], [iconv], [], [AC_MSG_ERROR([iconv is missing])])
AC_SEARCH_LIBS([sqrt], [m])

dnl The peers serve the benchmarks and cross-checks alone, so the program builds without them.
have_peers=yes
AC_CHECK_HEADERS([edlib.h parasail.h], [], [have_peers=no])
AC_CHECK_LIB([wfa2], [wavefront_align], [:], [have_peers=no], [-lm])
dnl WFA2's headers include each other from a folder of their own.
for folder in /usr/local/include/wfa2lib /usr/include/wfa2lib; do
    AS_IF([test -z "$PEER_CPPFLAGS" && test -d $folder], [PEER_CPPFLAGS="-isystem $folder"])
done
AC_SUBST([PEER_CPPFLAGS])
AM_CONDITIONAL([HAVE_PEERS], [test "$have_peers" = yes])

dnl SIMDe lets the tests run the AVX-512 kernels on processors without those instructions.
AC_CHECK_HEADERS([simde/x86/avx512.h])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
