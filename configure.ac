AC_INIT([frond], [1.0.0])
AC_CONFIG_SRCDIR([src/cli/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall -Werror])
AM_SILENT_RULES([yes])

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
PKG_CHECK_MODULES([UTF8PROC], [libutf8proc])
PKG_CHECK_MODULES([GMP], [gmp])
AC_SEARCH_LIBS([cos], [m])
AC_SEARCH_LIBS([pthread_create], [pthread])
AC_CHECK_FUNCS([pthread_attr_setaffinity_np])

AC_ARG_WITH([png],
  [AS_HELP_STRING([--without-png], [build without libpng, and so without PNG export])],
  [], [with_png=check])
AS_IF([test "$with_png" != no],
  [PKG_CHECK_MODULES([PNG], [libpng],
    [AC_DEFINE([HAVE_LIBPNG], [1], [Define if libpng is available.])],
    [AS_IF([test "$with_png" = yes],
      [AC_MSG_ERROR([libpng was asked for, but is not installed])],
      [AC_MSG_WARN([libpng is not installed, so frond will not export PNG])])])])

# Curses asks for an older X/Open than frond needs.
CURSES_CFLAGS=`echo "$CURSES_CFLAGS" | sed 's/-D_XOPEN_SOURCE=[[0-9]]*//'`

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
AS_IF([test "$enable_werror" = yes], [WERROR=-Werror])
AC_SUBST([WERROR])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
