#include "ui/terminal/terminal.h"

#include <assert.h>
#include <curses.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "base/job.h"
#include "base/map.h"
#include "base/number.h"
#include "base/policy.h"
#include "base/text.h"
#include "ui/terminal/input.h"
#include "ui/terminal/painter.h"
#include "ui/terminal/parser.h"
#include "ui/terminal/signals.h"
#include "ui/widgets/widgets.h"

/* A keypad that sends plain digits, bracketed paste, and the mouse while a button is down. */
#define MODES_ON "\033>\033[?2004h\033[?1002h\033[?1006h"
#define MODES_OFF "\033[?1006l\033[?1002l\033[?2004l"

/* A terminal that knows these shows nothing of a frame until all of it has come. */
#define BEGIN_FRAME "\033[?2026h"
#define END_FRAME "\033[?2026l"

/*
 * Nothing tells a program how much of its output is still queued in an SSH link. So each frame
 * ends by asking the terminal for its status, and the next waits for the answer.
 */
#define ASK_STATUS "\033[5n"
#define FIRST_REPLY_SECONDS 0.6
#define REPLY_SECONDS 8.0

enum { DIRECT_COLORS = 1 << 24, MOST_PAIRS = 30000, NO_BREAK_SPACE = 0xA0 };

static struct {
    SCREEN *screen;
    FILE *keyboard;
    TerminalInput input;
    struct termios modes; /* as they were before frond */
    Abilities abilities;
    Map pairs;    /* by the terminal's number for a colour */
    Screen shown; /* without its inset */
    Painter painter;
    bool wiped; /* the window no longer has what was shown */
    bool changed, suspends;

    int unanswered;
    bool asks, answers; /* it has answered at least once */
    double asked_at;
} terminal;

static void send_text(const char *text)
{
    fputs(text, stdout);
    fflush(stdout);
}

static void ask_status(void)
{
    if (terminal.asks) {
        send_text(ASK_STATUS);
        terminal.unanswered++;
        terminal.asked_at = clock_seconds();
    }
}

/* A terminal that terminfo has never heard of is almost always like an xterm. */
static SCREEN *start_curses(FILE *keyboard)
{
    const char *const names[] = {getenv("TERM"), "xterm-256color", "xterm", "vt100"};
    SCREEN *screen = NULL;
    for (size_t i = 0; i < COUNT_OF(names) && !screen; i++)
        screen = names[i] && *names[i] ? newterm(names[i], stdout, keyboard) : NULL;
#ifdef SPARE_TERMINFO
    if (!screen && setenv("TERMINFO", SPARE_TERMINFO, 1) == 0)
        screen = newterm("xterm-256color", stdout, keyboard);
#endif
    return screen;
}

/* Apple's curses has none. FROND_SHORT_PAIRS lets the tests do without them on any system. */
static bool has_extended_pairs(void)
{
#ifdef HAVE_INIT_EXTENDED_PAIR
    return !getenv("FROND_SHORT_PAIRS");
#else
    return false;
#endif
}

static bool define_pair(int pair, int color, int background)
{
#ifdef HAVE_INIT_EXTENDED_PAIR
    if (has_extended_pairs())
        return init_extended_pair(pair, color, background) == OK;
#endif
    return init_pair((short)pair, (short)color, (short)background) == OK;
}

/* Where colours are numbered by red, green and blue, a short can name only the first eight. */
static ColorDepth start_colors(bool wanted)
{
    if (!wanted || !has_colors() || start_color() != OK || use_default_colors() != OK || COLORS < 8)
        return COLORS_NONE;
    if (COLORS > 256)
        return COLORS >= DIRECT_COLORS && has_extended_pairs() ? COLORS_TRUE : COLORS_8;
    return COLORS == 256 ? COLORS_256 : COLORS_8;
}

/* Curses and the viewer each keep several copies of the screen, which must leave room to draw. */
static int longest_side(void)
{
    enum { BYTES_PER_CELL = 256, SHORTEST = 250 };
    const int affordable = (int)sqrt((double)limits()->memory / BYTES_PER_CELL);
    return policy()->shares_machine ? CLAMP(affordable, SHORTEST, MAX_SHARED_CELLS) : MAX_CELLS;
}

static void read_size(void)
{
    const int most = longest_side();
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 && size.ws_row > 0)
        resizeterm(MIN(size.ws_row, most), MIN(size.ws_col, most));
    terminal.abilities.width = COLS;
    terminal.abilities.height = LINES;
    probe_measure(&terminal.abilities.probe);
    terminal.changed = true;
    terminal.wiped = true;
    clearok(curscr, TRUE);
}

/*
 * Ctrl-S is a key here, not a request to freeze the screen. Ctrl-C and Ctrl-Z must not flush the
 * queues, which may hold a reply, or the question that it is owed to.
 */
static void set_key_modes(void)
{
    struct termios modes;
    if (tcgetattr(fileno(terminal.keyboard), &modes) != 0)
        return;
    modes.c_iflag &= ~(tcflag_t)IXON;
    modes.c_lflag &= ~(tcflag_t)IEXTEN;
    modes.c_lflag |= NOFLSH;
    modes.c_cc[VSUSP] = terminal.suspends ? terminal.modes.c_cc[VSUSP] : _POSIX_VDISABLE;
    tcsetattr(fileno(terminal.keyboard), TCSANOW, &modes);
    def_prog_mode();
}

static bool refuse(Error *error, const char *why)
{
    error_at(error, NOWHERE, "the viewer needs a terminal, and %s", why);
    return error_hint(error, "Use --print for a picture as plain text. Over SSH, try 'ssh -t'.");
}

bool terminal_open(bool wants_color, Error *error)
{
    terminal.keyboard = isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "r");
    if (!terminal.keyboard || tcgetattr(fileno(terminal.keyboard), &terminal.modes) != 0)
        return refuse(error, "there is no keyboard to read");
    input_start(&terminal.input, fileno(terminal.keyboard));
    terminal.abilities.unicode = text_use_utf8_locale();
    unsetenv("LINES"); /* or curses would keep to that size */
    unsetenv("COLUMNS");
    signals_catch();
    terminal.screen = start_curses(terminal.keyboard);
    if (!terminal.screen)
        return refuse(error, "no description of one is installed");
    if (!tigetstr("cup")) {
        terminal_close();
        return refuse(error, "this one cannot move its cursor");
    }
    terminal.abilities.colors = start_colors(wants_color);
    terminal.asks = terminal.suspends = true;
    cbreak();
    noecho();
    nonl();
    typeahead(-1);
    idlok(stdscr, TRUE);
    set_key_modes();
    const char *questions = probe_start(&terminal.abilities.probe);
    read_size();
    refresh();
    send_text(MODES_ON);
    if (questions) /* the first frame does not wait for the answers, and its status follows them */
        send_text(questions);
    return true;
}

Abilities terminal_abilities(void)
{
    return terminal.abilities;
}

/* False if the token is not a reply. */
static bool take_reply(const Token *token)
{
    const char *questions;
    if (token->type == TOKEN_STATUS) {
        terminal.unanswered = MAX(terminal.unanswered - 1, 0);
        terminal.answers = terminal.asks = true;
        return true;
    }
    if (!probe_take(&terminal.abilities.probe, token, &questions))
        return false;
    terminal.changed = true;
    if (questions) {
        send_text(questions);
        ask_status();
    }
    return true;
}

double terminal_backlog(void)
{
    if (terminal.unanswered == 0 || !terminal.asks)
        return 0;
    const double left = terminal.asked_at +
                        (terminal.answers ? REPLY_SECONDS : FIRST_REPLY_SECONDS) - clock_seconds();
    terminal.asks = left > 0;
    return MAX(left, 0);
}

/* The parser holds on to a half of anything while a reply is owed, so wake when it no longer is. */
static void wait_for_input(const int *descriptors, size_t count, double seconds)
{
    assert(count <= TERMINAL_MOST_WATCHED);
    int others[TERMINAL_MOST_WATCHED + 1] = {signals_descriptor()};
    for (size_t i = 0; i < count; i++)
        others[i + 1] = descriptors[i];
    const double backlog = terminal_backlog();
    terminal.input.parser.awaits_reply = backlog > 0;
    if (backlog > 0 && (seconds < 0 || seconds > backlog))
        seconds = backlog;
    input_wait(&terminal.input, others, count + 1, seconds);
    signals_drain();
}

static void erase_inset(void)
{
    const Inset inset = painter_inset(&terminal.painter);
    Buffer out = {0};
    if (inset.bitmap)
        wredrawln(stdscr, inset.cells.y, inset.cells.height);
    painter_erase(&terminal.painter, &out);
    send_text(buffer_text(&out));
    buffer_free(&out);
}

/* The last answer is collected first, or it would turn up at the shell's prompt. */
static void leave_screen(void)
{
    Event dropped;
    while (!terminal.input.lost && terminal_backlog() > 0) {
        wait_for_input(NULL, 0, terminal_backlog());
        while (terminal_read(&dropped)) {
        }
    }
    erase_inset();
    send_text(MODES_OFF);
    endwin();
    tcsetattr(fileno(terminal.keyboard), TCSANOW, &terminal.modes);
}

void terminal_close(void)
{
    if (!terminal.screen)
        return;
    leave_screen();
    input_stop(&terminal.input);
    delscreen(terminal.screen);
    terminal.screen = NULL;
    grid_free(&terminal.shown.grid);
    map_free(&terminal.pairs);
}

static void heed_signals(void)
{
    const bool suspended = signals_came(SIGTSTP) && policy()->suspends;
    if (suspended) {
        leave_screen();
        signals_suspend();
    }
    if (signals_came(SIGCONT) || suspended) {
        reset_prog_mode();
        refresh();
        send_text(MODES_ON);
        read_size();
    }
    if (signals_came(SIGWINCH))
        read_size();
}

void terminal_wait(const int *descriptors, size_t count, double seconds)
{
    wait_for_input(descriptors, count, seconds);
    if (!terminal_stop_signal())
        heed_signals();
}

bool terminal_read(Event *event)
{
    Token token;
    terminal.input.parser.awaits_reply = terminal_backlog() > 0;
    while (input_read(&terminal.input, &token))
        if (!take_reply(&token) && keys_event(&token, event))
            return true;
    return false;
}

bool terminal_changed(void)
{
    const bool changed = terminal.changed;
    terminal.changed = false;
    return changed;
}

int terminal_stop_signal(void)
{
    return terminal.input.lost ? SIGHUP : signals_to_stop();
}

void terminal_copy(Slice text)
{
    Buffer sequence = {0};
    buffer_add(&sequence, "\033]52;c;");
    buffer_add_base64(&sequence, text);
    buffer_add(&sequence, "\033\\");
    send_text(sequence.bytes);
    buffer_free(&sequence);
}

void terminal_allow_suspend(bool allowed)
{
    if (allowed != terminal.suspends) {
        terminal.suspends = allowed;
        set_key_modes();
    }
}

static int number_of(Color color)
{
    const int number = color_number(color, terminal.abilities.colors);
    /* The first eight are still the ANSI colours. */
    return number >= 0 && terminal.abilities.colors == COLORS_TRUE ? MAX(number, 8) : number;
}

/*
 * Pairs are never redefined, as that would repaint the cells that have them. Backgrounds may use
 * only half of them, so that there are some left for text. 0 if there is none to be had.
 */
static int pair_for(Color color, Color background)
{
    const int front = number_of(color);
    const int back = number_of(background);
    const uint64_t key = mix_bits((uint64_t)(back + 1) << 32 | (uint64_t)(front + 1));
    uint32_t pair = 0;
    if (front < 0 && back < 0)
        return 0;
    if (map_find(&terminal.pairs, key, &pair))
        return (int)pair;
    const int next = (int)terminal.pairs.count + 1;
    if (next >= MIN(COLOR_PAIRS, MOST_PAIRS) / (back < 0 ? 1 : 2) ||
        !define_pair(next, front, back))
        return 0;
    return (int)map_intern(&terminal.pairs, key, (uint32_t)next);
}

static bool is_same_cell(const Cell *a, const Cell *b)
{
    return memcmp(a->codes, b->codes, sizeof a->codes) == 0 && a->look.color == b->look.color &&
           a->look.background == b->look.background && a->look.marks == b->look.marks;
}

static void put_cell(const Cell *cell, int x, int y)
{
    const uint8_t marks = cell->look.marks;
    const attr_t attributes = (marks & MARK_BOLD ? A_BOLD : 0) |
                              (marks & MARK_REVERSE ? A_REVERSE : 0) |
                              (marks & MARK_UNDERLINE ? A_UNDERLINE : 0);
    wchar_t text[CELL_CODES + 1] = {' '};
    for (size_t i = 0; i < CELL_CODES && cell->codes[i] > 0; i++)
        text[i] = terminal.abilities.unicode || cell->codes[i] < 0x80 ? cell->codes[i]
                  : i == 0                                            ? '?'
                                                                      : 0;
    int pair = cell->codes[0] ? pair_for(cell->look.color, cell->look.background) : 0;
    if (pair == 0 && cell->codes[0] && cell->look.background != COLOR_DEFAULT) {
        pair = pair_for(cell->look.color, COLOR_DEFAULT);
        text[0] = FULL_BLOCK; /* one colour is better than a hole */
    }
    cchar_t glyph;
    setcchar(&glyph, text, attributes, (short)pair, NULL);
    mvadd_wch(y, x, &glyph);
}

/* Curses must not take the cells under a sixel for blanks, which it would feel free to clear. */
static const Cell UNDER_SIXEL = {{NO_BREAK_SPACE}};

static bool is_sixel(const Inset *inset)
{
    return inset->bitmap && inset->graphics.protocol == PIXELS_SIXEL;
}

static bool differs_in(const Grid *grid, Rect rect)
{
    const Grid *old = &terminal.shown.grid;
    if (old->width != grid->width || old->height != grid->height)
        return true;
    for (int y = rect.y; y < MIN(rect.y + rect.height, grid->height); y++)
        for (int x = rect.x; x < MIN(rect.x + rect.width, grid->width); x++)
            if (!is_same_cell(grid_cell(grid, x, y), grid_cell(old, x, y)))
                return true;
    return false;
}

/* Beside pixels, rows go one at a time: given several, curses may scroll them, pixels and all. */
static void put_rows(const Screen *screen, bool all, bool with_text_on_sixel)
{
    const Grid *grid = &screen->grid;
    for (int y = 0; y < grid->height; y++) {
        if (!all && !differs_in(grid, (Rect){0, y, grid->width, 1}))
            continue;
        for (int x = 0; x < grid->width; x++) {
            const Cell *cell = grid_cell(grid, x, y);
            if (is_sixel(&screen->inset) && rect_holds(screen->inset.cells, x, y) &&
                (!cell->codes[0] || !with_text_on_sixel))
                put_cell(&UNDER_SIXEL, x, y);
            else if (cell->codes[0] != CELL_COVERED)
                put_cell(cell, x, y);
        }
        if (screen->inset.bitmap && !terminal.wiped)
            refresh();
    }
}

/* Text that stands on a sixel is written after it. */
static void paint_inset(const Screen *screen)
{
    Buffer out = {0};
    put_rows(screen, true, false);
    refresh();
    terminal.wiped = false;
    painter_paint(&terminal.painter, &screen->inset, &out);
    send_text(buffer_text(&out));
    buffer_free(&out);
}

static void send_screen(const Screen *screen, bool paints, bool erases)
{
    if (paints || erases)
        send_text(BEGIN_FRAME);
    if (erases)
        erase_inset();
    idcok(stdscr, !screen->inset.bitmap);
    if (paints)
        paint_inset(screen);
    put_rows(screen, terminal.wiped || paints || erases, true);
    curs_set(screen->cursor_x >= 0);
    wmove(stdscr, screen->cursor_y, MAX(screen->cursor_x, 0));
    refresh();
    if (paints || erases)
        send_text(END_FRAME);
    ask_status();
}

bool terminal_show(Screen screen)
{
    const Inset *inset = &screen.inset;
    const bool paints =
        inset->bitmap && (terminal.wiped || !painter_shows(&terminal.painter, inset) ||
                          (is_sixel(inset) && differs_in(&screen.grid, inset->cells)));
    const bool erases = painter_inset(&terminal.painter).bitmap &&
                        (terminal.wiped || !painter_is_covered(&terminal.painter, inset));
    if (paints || erases || terminal.wiped || differs_in(&screen.grid, grid_rect(&screen.grid)) ||
        screen.cursor_x != terminal.shown.cursor_x || screen.cursor_y != terminal.shown.cursor_y)
        send_screen(&screen, paints, erases);
    grid_free(&terminal.shown.grid);
    terminal.shown = (Screen){screen.grid, screen.cursor_x, screen.cursor_y};
    terminal.wiped = false;
    return paints;
}

void terminal_show_progress(const char *task, double done)
{
    const Grid *old = &terminal.shown.grid;
    Screen screen = {grid_new(COLS, LINES, old->ascii || !old->cells), -1, 0};
    /* The window may have another size by now, so the old last line is left out. */
    grid_copy(&screen.grid, 0, 0, old, (Rect){0, 0, old->width, old->height - 1});
    widget_progress(&screen.grid, task, done);
    if (!terminal.wiped && painter_inset(&terminal.painter).bitmap) {
        screen.inset = painter_inset(&terminal.painter);
        grid_copy(&screen.grid, screen.inset.cells.x, screen.inset.cells.y, old,
                  screen.inset.cells);
    }
    terminal_show(screen);
}
