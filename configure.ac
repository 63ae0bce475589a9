AC_INIT([frond], [1.0.0])
AC_CONFIG_SRCDIR([src/cli/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall -Werror])
AM_SILENT_RULES([yes])
dnl Makefile.am includes the list that this writes, so it must exist before automake runs.
m4_syscmd([tools/list-files.sh])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AC_PROG_AWK
AC_PROG_RANLIB
AM_PROG_AR
m4_ifndef([PKG_PROG_PKG_CONFIG], [m4_fatal([pkg-config's macros are missing: install pkgconf])])
PKG_PROG_PKG_CONFIG

AC_ARG_ENABLE([static-program],
  [AS_HELP_STRING([--enable-static-program], [link one file that needs no libraries])])
AS_IF([test "$enable_static_program" = yes], [
  PKG_CONFIG="$PKG_CONFIG --static"
  LDFLAGS="$LDFLAGS -static"
  # The server that it is copied to may have no terminfo either.
  spare=`infocmp -0 -q -Q2 xterm-256color | tr -d ' \t\n'`
  AC_DEFINE_UNQUOTED([SPARE_TERMINFO], ["$spare"], [A description of xterm, for TERMINFO.])])

PKG_CHECK_MODULES([CURSES], [ncursesw])
other_libs=$LIBS; LIBS="$CURSES_LIBS $LIBS"; AC_CHECK_FUNCS([init_extended_pair])
LIBS=$other_libs
PKG_CHECK_MODULES([UTF8PROC], [libutf8proc])
PKG_CHECK_MODULES([GMP], [gmp])
PKG_CHECK_MODULES([CMARK], [libcmark-gfm])
# Its file for pkg-config names the two libraries in an order that a static link cannot use.
CMARK_LIBS="$CMARK_LIBS -lcmark-gfm"
PKG_CHECK_MODULES([YAML], [yaml-0.1])
PKG_CHECK_MODULES([PNG], [libpng zlib])
# giflib and libunistring have no file for pkg-config on most systems.
AC_SEARCH_LIBS([EGifGCBToExtension], [gif], [], [AC_MSG_ERROR([giflib 5 is not installed])])
AC_SEARCH_LIBS([u16_to_u8], [unistring], [], [AC_MSG_ERROR([libunistring is not installed])])
AC_SEARCH_LIBS([cos], [m])
AC_SEARCH_LIBS([pthread_create], [pthread])
AC_CHECK_MEMBERS([struct stat.st_mtim, struct stat.st_mtimespec], [], [], [[#include <sys/stat.h>]])

# The server is built if libssh is there, and never into a static program.
AC_ARG_WITH([libssh], [AS_HELP_STRING([--without-libssh], [leave out frond-serve, the class server])])
has_libssh=no
AS_IF([test "$with_libssh" != no && test "$enable_static_program" != yes],
  [PKG_CHECK_MODULES([SSH], [libssh >= 0.10], [has_libssh=yes],
    [AS_IF([test "$with_libssh" = yes], [AC_MSG_ERROR([libssh 0.10 is not installed])],
      [AC_MSG_WARN([without libssh 0.10, frond --serve will not work])])])])
AM_CONDITIONAL([SERVER], [test "$has_libssh" = yes])
AC_CHECK_HEADER([linux/landlock.h],
  [PKG_CHECK_MODULES([SECCOMP], [libseccomp],
    [AC_DEFINE([HAVE_CONFINEMENT], [1], [Define if there are Landlock and libseccomp.])],
    [AC_MSG_WARN([without libseccomp, a class needs --unconfined])])])

# Systems have different parts of this, under different headers, so all of it is tried at once.
AC_CHECK_HEADERS([pthread_np.h], [], [], [[#include <pthread.h>]])
AC_CACHE_CHECK([whether a thread can be kept off a core], [frond_cv_thread_affinity],
  [AC_LINK_IFELSE([AC_LANG_PROGRAM([[
#include <pthread.h>
#include <sched.h>
#ifdef HAVE_PTHREAD_NP_H
#include <pthread_np.h>
#endif
]], [[
    pthread_attr_t attributes;
    cpu_set_t cores;
    (void)pthread_attr_setaffinity_np; /* an error if it is not declared */
    pthread_attr_init(&attributes);
    sched_getaffinity(0, sizeof cores, &cores);
    CPU_CLR(sched_getcpu(), &cores);
    return CPU_COUNT(&cores) + pthread_attr_setaffinity_np(&attributes, sizeof cores, &cores);
]])], [frond_cv_thread_affinity=yes], [frond_cv_thread_affinity=no])])
AS_IF([test "$frond_cv_thread_affinity" = yes],
  [AC_DEFINE([HAVE_THREAD_AFFINITY], [1], [Define if a thread can be kept off a core.])])

# Curses asks for an older X/Open than frond needs, which on the BSDs would also hide SIGWINCH.
# Only glibc then puts one back, so the wide characters of curses are asked for by name.
CURSES_CFLAGS=`echo "$CURSES_CFLAGS" | sed 's/-D_XOPEN_SOURCE=[[0-9]]*//'`
CURSES_CFLAGS="$CURSES_CFLAGS -DNCURSES_WIDECHAR=1"

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
AS_IF([test "$enable_werror" = yes], [WERROR=-Werror])
AC_SUBST([WERROR])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
