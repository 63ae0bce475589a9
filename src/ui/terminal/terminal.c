#include "ui/terminal/terminal.h"

#include <assert.h>
#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "base/job.h"
#include "base/policy.h"
#include "base/text.h"
#include "ui/terminal/input.h"

/* A keypad that sends plain digits, bracketed paste, and the mouse while a button is down. */
#define MODES_ON "\033>\033[?2004h\033[?1002h\033[?1006h"
#define MODES_OFF "\033[?1006l\033[?1002l\033[?2004l"

/*
 * Nothing tells a program how much of its output is still queued in an SSH link. So each frame
 * ends by asking the terminal for its status, and the next waits for the answer.
 */
#define ASK_STATUS "\033[5n"
#define FIRST_REPLY_SECONDS 0.6
#define REPLY_SECONDS 8.0

enum { SIGNAL_NUMBERS = 64 };

static struct {
    SCREEN *screen;
    FILE *keyboard;
    TerminalInput input;
    struct termios modes; /* as they were before frond */
    Abilities abilities;

    bool changed, suspends;

    int unanswered;
    bool asks, answers; /* it has answered at least once */
    double asked_at;
} terminal;

/* Signals are turned into flags, and a pipe that can be waited for. */
static volatile sig_atomic_t came[SIGNAL_NUMBERS];
static volatile sig_atomic_t stop; /* the first that asked frond to end */
static int wakeup[2] = {-1, -1};

static void on_signal(int number)
{
    const int saved = errno;
    came[number] = 1;
    if (!stop && number != SIGWINCH && number != SIGTSTP && number != SIGCONT)
        stop = number;
    const ssize_t written = write(wakeup[1], "", 1);
    (void)written; /* a full pipe is readable already */
    errno = saved;
}

static void handle(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

static void catch_signals(void)
{
    static const int CAUGHT[] = {SIGHUP,  SIGINT,   SIGTERM, SIGQUIT,
                                 SIGPIPE, SIGWINCH, SIGTSTP, SIGCONT};

    if (pipe(wakeup) == 0)
        for (size_t i = 0; i < COUNT_OF(wakeup); i++)
            fcntl(wakeup[i], F_SETFL, O_NONBLOCK);
    for (size_t i = 0; i < COUNT_OF(CAUGHT); i++)
        handle(CAUGHT[i], on_signal);
}

/* Has it come since the last call for it? */
static bool signal_came(int number)
{
    if (!came[number])
        return false;
    came[number] = 0;
    return true;
}

static void ask_status(void)
{
    if (terminal.asks) {
        painter_send(ASK_STATUS);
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
    painter_forget();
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
    catch_signals();
    terminal.screen = start_curses(terminal.keyboard);
    if (!terminal.screen)
        return refuse(error, "no description of one is installed");
    if (!tigetstr("cup")) {
        terminal_close();
        return refuse(error, "this one cannot move its cursor");
    }
    terminal.abilities.colors = painter_start(wants_color, terminal.abilities.unicode);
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
    painter_send(MODES_ON);
    if (questions) /* the first frame does not wait for the answers, and its status follows them */
        painter_send(questions);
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
        painter_send(questions);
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
    int others[TERMINAL_MOST_WATCHED + 1] = {wakeup[0]};
    for (size_t i = 0; i < count; i++)
        others[i + 1] = descriptors[i];
    const double backlog = terminal_backlog();
    terminal.input.parser.awaits_reply = backlog > 0;
    if (backlog > 0 && (seconds < 0 || seconds > backlog))
        seconds = backlog;
    input_wait(&terminal.input, others, count + 1, seconds);
    for (char bytes[64]; read(wakeup[0], bytes, sizeof bytes) > 0;) {
    }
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
    painter_erase_pixels();
    painter_send(MODES_OFF);
    endwin();
    tcsetattr(fileno(terminal.keyboard), TCSANOW, &terminal.modes);
}

void terminal_close(void)
{
    if (!terminal.screen)
        return;
    leave_screen();
    parser_free(&terminal.input.parser);
    delscreen(terminal.screen);
    terminal.screen = NULL;
    painter_stop();
}

static void heed_signals(void)
{
    const bool suspended = signal_came(SIGTSTP) && policy()->suspends;
    if (suspended) {
        leave_screen();
        handle(SIGTSTP, SIG_DFL);
        raise(SIGTSTP); /* which returns after `fg` */
        handle(SIGTSTP, on_signal);
    }
    if (signal_came(SIGCONT) || suspended) {
        reset_prog_mode();
        refresh();
        painter_send(MODES_ON);
        read_size();
    }
    if (signal_came(SIGWINCH))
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
    return terminal.input.lost ? SIGHUP : stop;
}

void terminal_copy(Slice text)
{
    Buffer sequence = {0};
    buffer_add(&sequence, "\033]52;c;");
    buffer_add_base64(&sequence, text);
    buffer_add(&sequence, "\033\\");
    painter_send(sequence.bytes);
    buffer_free(&sequence);
}

void terminal_allow_suspend(bool allowed)
{
    if (allowed != terminal.suspends) {
        terminal.suspends = allowed;
        set_key_modes();
    }
}

bool terminal_show(Screen screen)
{
    const Painted painted = painter_show(screen);
    if (painted != PAINTED_NOTHING)
        ask_status();
    return painted == PAINTED_PIXELS;
}
