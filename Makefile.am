# Contraction is off so that one seed gives one picture, whatever the processor.
AM_CPPFLAGS = -I$(srcdir)/src \
	$(CURSES_CFLAGS) $(UTF8PROC_CFLAGS) $(GMP_CFLAGS) $(CMARK_CFLAGS) $(YAML_CFLAGS) $(PNG_CFLAGS) \
	$(SECCOMP_CFLAGS) $(SSH_CFLAGS) -DBINDIR='"$(bindir)"'
AM_CFLAGS = -std=c11 -pthread -ffp-contract=off -fno-math-errno $(WERROR) \
	-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wformat=2 -Wundef \
	-Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wvla -Wno-missing-field-initializers
LDADD = libfrond.a $(CURSES_LIBS) $(UTF8PROC_LIBS) $(GMP_LIBS) $(CMARK_LIBS) $(YAML_LIBS) \
	$(PNG_LIBS) $(SECCOMP_LIBS)
ARFLAGS = cr

bin_PROGRAMS = frond
frond_SOURCES = src/cli/main.c
if SERVER
bin_PROGRAMS += frond-serve
endif
frond_serve_SOURCES =
frond_serve_LDADD = libfrond.a $(SSH_LIBS) $(UTF8PROC_LIBS) $(GMP_LIBS)
programs: $(bin_PROGRAMS)

noinst_LIBRARIES = libfrond.a
nodist_libfrond_a_SOURCES = preset_texts.c course_texts.c sample_texts.c python_texts.c
libfrond_a_SOURCES =
UNIT_TESTS =
SCRIPT_TESTS =
FUZZERS =
include files.am

# Remade every time, as make cannot know of a new preset, but replaced only if it differs.
preset_texts.c: FORCE
	@$(SHELL) $(srcdir)/tools/embed-presets.sh $(srcdir)/presets >$@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi
course_texts.c: FORCE
	@$(SHELL) $(srcdir)/tools/embed-course.sh $(srcdir)/course >$@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi
sample_texts.c: FORCE
	@$(SHELL) $(srcdir)/tools/embed-files.sh CLASS_SAMPLES $(srcdir)/samples/* >$@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi
python_texts.c: FORCE
	@$(SHELL) $(srcdir)/tools/embed-files.sh PYTHON_HELPER $(srcdir)/src/program/python/*.* >$@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi
FORCE:

noinst_PROGRAMS = tools/reference
REFERENCE = tools/reference$(EXEEXT)
FILL_IN = $(MKDIR_P) completions && $(REFERENCE) >$@.new

man1_MANS = frond.1
bashdir = $(datadir)/bash-completion/completions
bash_DATA = completions/frond
zshdir = $(datadir)/zsh/site-functions
zsh_DATA = completions/_frond
fishdir = $(datadir)/fish/vendor_completions.d
fish_DATA = completions/frond.fish

frond.1: docs/frond.1.in $(REFERENCE)
	$(AM_V_GEN)$(FILL_IN) <$(srcdir)/docs/frond.1.in && mv $@.new $@
completions/frond: completions/frond.bash.in $(REFERENCE)
	$(AM_V_GEN)$(FILL_IN) <$(srcdir)/completions/frond.bash.in && mv $@.new $@
completions/_frond: completions/frond.zsh.in $(REFERENCE)
	$(AM_V_GEN)$(FILL_IN) <$(srcdir)/completions/frond.zsh.in && mv $@.new $@
completions/frond.fish: completions/frond.fish.in $(REFERENCE)
	$(AM_V_GEN)$(FILL_IN) <$(srcdir)/completions/frond.fish.in && mv $@.new $@

doc_DATA = README.md CONTRIBUTING.md
install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(docdir)/docs/pictures'
	$(INSTALL_DATA) $(srcdir)/docs/*.md '$(DESTDIR)$(docdir)/docs'
	$(INSTALL_DATA) $(srcdir)/docs/pictures/* '$(DESTDIR)$(docdir)/docs/pictures'
uninstall-local:
	rm -rf '$(DESTDIR)$(docdir)/docs'

CLEANFILES = preset_texts.c course_texts.c sample_texts.c python_texts.c \
	$(man1_MANS) $(bash_DATA) $(zsh_DATA) $(fish_DATA) $(EXTRA_PROGRAMS)
EXTRA_DIST = $(doc_DATA) .clang-format .clang-tidy pyproject.toml course dev docs presets samples \
	src/program/python \
	completions/frond.bash.in completions/frond.fish.in completions/frond.zsh.in

# The tests and their data, but nothing that a build in the source tree has left among them.
dist-hook:
	cd $(srcdir) && find tests tools -type f ! -path '*/.deps/*' ! -name .dirstamp ! -name '*.o' \
		! -name '*.log' ! -name '*.trs' \( -name '*.*' -o ! -perm -100 \) \
		| tar cf - -T - | (cd '$(abs_builddir)/$(distdir)' && tar xf -)

BENCHMARKS = tests/bench/baselines tests/bench/class tests/bench/frames tests/bench/link \
	tests/bench/same tests/bench/students tests/bench/timer
EXTRA_PROGRAMS = tools/screenshot $(BENCHMARKS)
tests_bench_baselines_LDADD = $(GMP_LIBS)
benchmarks: $(BENCHMARKS)

check_PROGRAMS = $(UNIT_TESTS)
TESTS = $(UNIT_TESTS) $(SCRIPT_TESTS)
TEST_EXTENSIONS = .sh
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh
SH_LOG_DRIVER = $(LOG_DRIVER)
AM_TESTS_ENVIRONMENT = FROND_BUILD='$(abs_builddir)'; export FROND_BUILD;
test-programs: $(check_PROGRAMS)

EXTRA_PROGRAMS += $(FUZZERS)
fuzzers: $(FUZZERS)

print-flags:
	@echo -I$(abs_srcdir)/src $(AM_CPPFLAGS) -D_GNU_SOURCE -DHAVE_THREAD_AFFINITY -DHAVE_CONFINEMENT \
		-DHAVE_STRUCT_STAT_ST_MTIM -DPACKAGE_VERSION='"0"' -std=c11
