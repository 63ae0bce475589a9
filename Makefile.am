# Contraction is off so that one seed gives one picture, whatever the processor.
AM_CPPFLAGS = -I$(srcdir)/src \
	$(CURSES_CFLAGS) $(UTF8PROC_CFLAGS) $(GMP_CFLAGS) $(PNG_CFLAGS)
AM_CFLAGS = -std=c11 -pthread -ffp-contract=off -fno-math-errno $(WERROR) \
	-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wformat=2 -Wundef \
	-Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wvla -Wno-missing-field-initializers
LDADD = libfrond.a $(CURSES_LIBS) $(UTF8PROC_LIBS) $(GMP_LIBS) $(PNG_LIBS)
ARFLAGS = cr

bin_PROGRAMS = frond
frond_SOURCES = src/cli/main.c

noinst_LIBRARIES = libfrond.a
nodist_libfrond_a_SOURCES = preset_texts.c
libfrond_a_SOURCES = \
	src/base/buffer.c src/base/buffer.h \
	src/base/error.c src/base/error.h \
	src/base/file.c src/base/file.h \
	src/base/job.c src/base/job.h \
	src/base/limits.c src/base/limits.h \
	src/base/map.c src/base/map.h \
	src/base/memory.c src/base/memory.h \
	src/base/number.c src/base/number.h \
	src/base/parallel.c src/base/parallel.h \
	src/base/random.h \
	src/base/slice.c src/base/slice.h \
	src/base/text.c src/base/text.h \
	src/base/wide.c src/base/wide.h \
	src/spec/amend.c src/spec/amend.h \
	src/spec/check.c \
	src/spec/decode.c src/spec/decode.h \
	src/spec/expr.c src/spec/expr.h \
	src/spec/expr_read.c \
	src/spec/figure_values.c \
	src/spec/grammar_values.c \
	src/spec/library.c src/spec/library.h \
	src/spec/notation/collection.c src/spec/notation/collection.h \
	src/spec/notation/dialect.c src/spec/notation/dialect.h \
	src/spec/notation/fractint_ifs.c \
	src/spec/notation/fractint_lsystem.c \
	src/spec/notation/lines.c \
	src/spec/notation/notation.h \
	src/spec/notation/program.c \
	src/spec/notation/token.c src/spec/notation/token.h \
	src/spec/palette.c src/spec/palette.h \
	src/spec/read.c src/spec/read.h \
	src/spec/reader.c src/spec/reader.h \
	src/spec/rule.c \
	src/spec/settings.c src/spec/settings.h \
	src/spec/spec.c src/spec/spec.h \
	src/spec/values.c src/spec/values.h \
	src/spec/word.c \
	src/spec/write.c src/spec/write.h \
	src/page/color.c src/page/color.h \
	src/page/flow.c src/page/flow.h \
	src/page/grid.c src/page/grid.h \
	src/page/table.c src/page/table.h \
	src/canvas/canvas.c src/canvas/canvas.h \
	src/canvas/geometry.h \
	src/canvas/glyphs.c src/canvas/glyphs.h \
	src/canvas/ink.c src/canvas/ink.h \
	src/canvas/scan.c src/canvas/scan.h \
	src/canvas/view.c src/canvas/view.h \
	src/figure/boxes.c src/figure/boxes.h \
	src/figure/each_width.h \
	src/figure/escape/escape.c src/figure/escape/escape.h \
	src/figure/escape/iterate.c src/figure/escape/iterate.h \
	src/figure/escape/iterate_kernel.h \
	src/figure/escape/orbit.c \
	src/figure/escape/shade.c \
	src/figure/figure.c src/figure/figure.h \
	src/figure/ifs/attractor.c \
	src/figure/ifs/chaos.c \
	src/figure/ifs/game.c src/figure/ifs/game.h \
	src/figure/ifs/game_kernel.h \
	src/figure/ifs/hull.c src/figure/ifs/hull.h \
	src/figure/ifs/ifs.c src/figure/ifs/ifs.h \
	src/figure/ifs/images.c \
	src/figure/ifs/panel.c \
	src/figure/kind.h \
	src/figure/lanes.c src/figure/lanes.h \
	src/figure/lsystem/built/built.c \
	src/figure/lsystem/built/context.c src/figure/lsystem/built/context.h \
	src/figure/lsystem/built/lottery.c src/figure/lsystem/built/lottery.h \
	src/figure/lsystem/built/rewriter.c src/figure/lsystem/built/rewriter.h \
	src/figure/lsystem/congruence.c src/figure/lsystem/congruence.h \
	src/figure/lsystem/derivation.h \
	src/figure/lsystem/growth_view.c \
	src/figure/lsystem/legible.c \
	src/figure/lsystem/lineage.c \
	src/figure/lsystem/lsystem.c src/figure/lsystem/lsystem.h \
	src/figure/lsystem/measure.c src/figure/lsystem/measure.h \
	src/figure/lsystem/measure_view.c \
	src/figure/lsystem/overlap.c src/figure/lsystem/overlap.h \
	src/figure/lsystem/rewrite_view.c \
	src/figure/lsystem/strip.c \
	src/figure/lsystem/summary/census.c \
	src/figure/lsystem/summary/cloud.c src/figure/lsystem/summary/cloud.h \
	src/figure/lsystem/summary/draw.c \
	src/figure/lsystem/summary/engine.c \
	src/figure/lsystem/summary/extent.c \
	src/figure/lsystem/summary/grammar.c src/figure/lsystem/summary/grammar.h \
	src/figure/lsystem/summary/likeness.c \
	src/figure/lsystem/summary/summary.c src/figure/lsystem/summary/summary.h \
	src/figure/lsystem/table.c \
	src/figure/lsystem/turtle_view.c \
	src/figure/lsystem/walk.c src/figure/lsystem/walk.h \
	src/figure/panel.c \
	src/figure/poses.h \
	src/figure/shapes/bounds.c \
	src/figure/shapes/draw.c \
	src/figure/shapes/outline.c \
	src/figure/shapes/panel.c \
	src/figure/shapes/shapes.c src/figure/shapes/shapes.h \
	src/figure/shapes/tally.c \
	src/figure/similarity.c src/figure/similarity.h \
	src/figure/turtle.c src/figure/turtle.h \
	src/output/compare.c src/output/compare.h \
	src/output/image.c src/output/image.h \
	src/output/lettering.c src/output/lettering.h \
	src/output/png.c \
	src/output/print.c src/output/print.h \
	src/output/sheet.c src/output/sheet.h \
	src/output/shot.c src/output/shot.h \
	src/output/strings.c src/output/strings.h \
	src/output/strokes.c src/output/strokes.h \
	src/output/subject.c src/output/subject.h \
	src/output/svg.c \
	src/output/tables.c src/output/tables.h \
	src/ui/bars.c \
	src/ui/document.c src/ui/document.h \
	src/ui/editor.c \
	src/ui/exporting.c \
	src/ui/field.c src/ui/field.h \
	src/ui/input.c src/ui/input.h \
	src/ui/keys.c src/ui/keys.h \
	src/ui/layout.c \
	src/ui/looks.c \
	src/ui/loop.c src/ui/loop.h \
	src/ui/menu.c \
	src/ui/opening.c \
	src/ui/parts.h \
	src/ui/player.c \
	src/ui/recovery.c \
	src/ui/render.c \
	src/ui/saving.c \
	src/ui/signals.c src/ui/signals.h \
	src/ui/steer.c \
	src/ui/terminal.c src/ui/terminal.h \
	src/ui/viewer.c src/ui/viewer.h \
	src/cli/console.c src/cli/console.h \
	src/cli/help.c \
	src/cli/list.c \
	src/cli/marking.c \
	src/cli/options.c src/cli/options.h \
	src/cli/tasks.c src/cli/tasks.h

# Remade every time, as make cannot know of a new preset, but replaced only if it differs.
preset_texts.c: FORCE
	@$(SHELL) $(srcdir)/tools/embed-presets.sh $(srcdir)/presets >$@.new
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

CLEANFILES = preset_texts.c $(man1_MANS) $(bash_DATA) $(zsh_DATA) $(fish_DATA) $(EXTRA_PROGRAMS)
EXTRA_DIST = $(doc_DATA) .clang-format .clang-tidy dev docs presets $(SCRIPT_TESTS) \
	completions/frond.bash.in completions/frond.fish.in completions/frond.zsh.in \
	tools/embed-presets.sh tools/make-docs.sh tools/refresh-page.sh \
	tests/support tests/install.sh tests/bench/peers.js tests/bench/run.sh \
	tests/fuzz/dictionary tests/fuzz/fuzzing.h tests/fuzz/run.sh

BENCHMARKS = tests/bench/baselines tests/bench/frames tests/bench/link tests/bench/same \
	tests/bench/timer
EXTRA_PROGRAMS = tools/screenshot $(BENCHMARKS)
tests_bench_baselines_LDADD =
benchmarks: $(BENCHMARKS)

UNIT_TESTS = \
	tests/unit/engines \
	tests/unit/geometry \
	tests/unit/kernels \
	tests/unit/round_trip \
	tests/unit/rules \
	tests/unit/viewer \
	tests/unit/zoom
SCRIPT_TESTS = \
	tests/cli/compare.sh \
	tests/cli/errors.sh \
	tests/cli/export.sh \
	tests/cli/import.sh \
	tests/cli/limits.sh \
	tests/cli/manual.sh \
	tests/cli/print.sh \
	tests/cli/tables.sh \
	tests/screen/files.sh \
	tests/screen/ssh.sh \
	tests/screen/storm.sh \
	tests/screen/terminals.sh \
	tests/screen/viewer.sh
check_PROGRAMS = $(UNIT_TESTS)
TESTS = $(UNIT_TESTS) $(SCRIPT_TESTS)
TEST_EXTENSIONS = .sh
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh
SH_LOG_DRIVER = $(LOG_DRIVER)
AM_TESTS_ENVIRONMENT = FROND_BUILD='$(abs_builddir)'; export FROND_BUILD;
test-programs: $(check_PROGRAMS)

FUZZERS = tests/fuzz/draw tests/fuzz/fractint tests/fuzz/lines tests/fuzz/program
EXTRA_PROGRAMS += $(FUZZERS)
tests_fuzz_draw_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_fractint_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_lines_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_program_LDFLAGS = -fsanitize=fuzzer
fuzzers: $(FUZZERS)

print-flags:
	@echo $(AM_CPPFLAGS) -D_GNU_SOURCE -DHAVE_LIBPNG -DHAVE_PTHREAD_ATTR_SETAFFINITY_NP \
		-DPACKAGE_VERSION='"0"' -std=c11
