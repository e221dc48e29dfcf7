# One non-recursive Makefile. Each folder's local.mk adds its sources, tests and benchmarks.

AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir) $(CORE_CFLAGS) $(UI_CFLAGS) $(PEER_CPPFLAGS)
AM_CFLAGS = -std=c11 -pthread -ftree-vectorize -Wall -Wextra
AM_LDFLAGS = -pthread
ARFLAGS = cr

noinst_LIBRARIES = libcore.a libui.a
check_LIBRARIES = libsupport.a
libcore_a_SOURCES =
libui_a_SOURCES =
libsupport_a_SOURCES =
bin_PROGRAMS =
check_PROGRAMS = $(c_tests)
EXTRA_PROGRAMS = $(benchmarks)
EXTRA_DIST = LICENSE .clang-format $(shell_tests)
BUILT_SOURCES =
CLEANFILES = $(benchmarks)

c_tests =
# Those of the tests that run again under ThreadSanitizer.
thread_tests =
shell_tests =
benchmarks =

# What a test or a benchmark links, unless it says otherwise.
LDADD = libsupport.a libui.a libcore.a $(CORE_LIBS) $(UI_LIBS)

TESTS = $(c_tests) $(shell_tests)
TEST_EXTENSIONS = .sh
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh
SH_LOG_DRIVER = $(LOG_DRIVER)
SH_LOG_COMPILER = bash
corpus = $(abs_top_srcdir)/../shared/corpus
AM_TESTS_ENVIRONMENT = \
	export ABREAST='$(abs_top_builddir)/abreast' SRCDIR='$(abs_top_srcdir)' \
	BUILDDIR='$(abs_top_builddir)' CORPUS="$${CORPUS:-$(corpus)}";

include core/base/local.mk
include core/text/local.mk
include core/cost/local.mk
include core/file/local.mk
include core/change/local.mk
include core/record/local.mk
include core/align/local.mk
include core/align/sweep/local.mk
include core/align/fresh/local.mk
include core/align/corridor/local.mk
include core/align/monge/local.mk
include core/align/seaweed/local.mk
include core/align/grid/local.mk
include core/query/local.mk
include core/query/voronoi/local.mk
include core/repeat/local.mk
include core/table/local.mk
include ui/local.mk
include ui/map/local.mk
include ui/table/local.mk
include src/local.mk
include src/format/local.mk
include src/map/local.mk
include src/query/local.mk
include src/table/local.mk
include t/support/local.mk
include t/bench/local.mk
include t/fuzz/local.mk
include doc/local.mk
