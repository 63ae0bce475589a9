#include "ui/terminal/probe.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "base/job.h"
#include "ui/terminal/input.h"

#define ASK_NAME "\033[>0q"
#define ASK_CELL_SIZE "\033[16t"
#define ASK_BACKGROUND "\033]11;?\033\\"
#define ASK_SIXEL_LIMITS "\033[?1;1;0S\033[?2;1;0S"
#define ASKED_IMAGE "i=31"
#define ASK_KITTY "\033_G" ASKED_IMAGE ",s=1,v=1,a=q,t=d,f=24;AAAA\033\\"
#define ASK_ATTRIBUTES "\033[c"

#define PROBE_SECONDS 2.0

enum { SMALLEST_CELL = 4, LARGEST_CELL = 200, MOST_HEX_DIGITS = 4 };
enum { ATTRIBUTE_SIXEL = 4, LIMIT_OF_COLORS = 1, LIMIT_OF_SIZE = 2 };

static Slice environment(const char *name)
{
    const char *value = getenv(name);
    return slice_of(value ? value : "");
}

bool probe_is_vt(Slice term)
{
    return slice_take(&term, "vt") && !slice_empty(term) && is_digit(*term.start);
}

/* Consoles may print a question. GNU screen passes one on, and its answer comes out of turn. */
const char *probe_start(Probe *probe)
{
    const Slice term = environment("TERM");
    const bool in_tmux = slice_starts(term, "tmux") ||
                         (slice_starts(term, "screen") && !slice_empty(environment("TMUX")));
    *probe = (Probe){.relayed = in_tmux};
    if (slice_starts(term, "linux") || probe_is_vt(term) || slice_is(term, "dumb") ||
        (slice_starts(term, "screen") && !in_tmux))
        return NULL;
    probe->rounds = 1;
    probe->waits = true;
    return ASK_NAME ASK_CELL_SIZE ASK_BACKGROUND ASK_ATTRIBUTES;
}

static bool take_name(Probe *probe, Slice name)
{
    static const char *const KNOW_KITTY[] = {"kitty",  "ghostty", "WezTerm",
                                             "iTerm2", "Konsole", NULL};
    probe->relayed |= slice_starts(name, "tmux");
    probe->knows_kitty |= slice_take_any(&name, KNOW_KITTY);
    return true;
}

static bool take_cell(Probe *probe, int width, int height)
{
    if (MIN(width, height) < SMALLEST_CELL || MAX(width, height) > LARGEST_CELL)
        return false;
    probe->graphics.cell_width = width;
    probe->graphics.cell_height = height;
    return true;
}

/* The second round has what other terminals would print, or take for another command. */
static const char *end_round(Probe *probe, bool has_sixel)
{
    probe->waits = probe->rounds == 1 && !probe->relayed && (has_sixel || probe->knows_kitty);
    if (has_sixel && !probe->relayed && !probe->waits && probe->graphics.protocol == PIXELS_NONE)
        probe->graphics.protocol = PIXELS_SIXEL;
    if (!probe->waits)
        return NULL;
    probe->rounds++;
    if (!probe->knows_kitty)
        return ASK_SIXEL_LIMITS ASK_ATTRIBUTES;
    return has_sixel ? ASK_KITTY ASK_SIXEL_LIMITS ASK_ATTRIBUTES : ASK_KITTY ASK_ATTRIBUTES;
}

/* "class ; attribute ; ... c", which ends a round */
static bool take_attributes(Probe *probe, Slice text, const char **questions)
{
    bool has_sixel = false;
    token_take_number(&text);
    while (!slice_empty(text) && is_digit(*text.start))
        has_sixel |= token_take_number(&text) == ATTRIBUTE_SIXEL;
    if (slice_is(text, "c") && probe->waits)
        *questions = end_round(probe, has_sixel);
    return slice_is(text, "c");
}

/* "height ; width t" */
static bool take_cell_size(Probe *probe, Slice text)
{
    const int height = token_take_number(&text);
    const int width = token_take_number(&text);
    return slice_is(text, "t") && take_cell(probe, width, height);
}

/* "what ; status ; value ... S", where a status of 0 is success */
static bool take_sixel_limit(Graphics *graphics, Slice text)
{
    const int what = token_take_number(&text);
    const int status = token_take_number(&text);
    const int first = token_take_number(&text);
    const int second = token_take_number(&text);
    if (status != 0 || first == 0 || !slice_is(text, "S"))
        return false;
    if (what == LIMIT_OF_COLORS) {
        graphics->most_colors = first;
    } else if (what == LIMIT_OF_SIZE && second > 0) {
        graphics->most_width = first;
        graphics->most_height = second;
    }
    return true;
}

/* "red / green / blue", where f, ff, fff and ffff each mean full */
static bool take_background(Probe *probe, Slice text)
{
    uint32_t rgb = 0;
    for (int channel = 0; channel < 3; channel++) {
        const Slice digits = slice_take_span(&text, "0123456789abcdefABCDEF");
        if (slice_empty(digits) || slice_length(digits) > MOST_HEX_DIGITS)
            return false;
        uint32_t value = 0;
        for (const char *at = digits.start; at < digits.end; at++)
            value = value * 16 + (uint32_t)(is_digit(*at) ? *at - '0' : to_lower(*at) - 'a' + 10);
        const uint32_t full = (1U << (4 * slice_length(digits))) - 1;
        rgb = rgb << 8 | (value * 255 + full / 2) / full;
        slice_take(&text, "/");
    }
    probe->background = RGB(rgb);
    return true;
}

/* "key = value , ... ; OK", or an error in place of the OK */
static bool take_kitty_answer(Probe *probe, Slice text)
{
    for (Slice keys = slice_take_until(&text, ';'); !slice_empty(keys);)
        if (slice_is(slice_take_until(&keys, ','), ASKED_IMAGE) && slice_is(text, "OK") &&
            probe->rounds > 1)
            probe->graphics.protocol = PIXELS_KITTY;
    return !slice_empty(text);
}

bool probe_take(Probe *probe, const Token *token, const char **questions)
{
    Slice text = token->text;
    *questions = NULL;
    switch (token->type) {
    case TOKEN_CSI:
        if (slice_take(&text, "?"))
            return take_attributes(probe, text, questions) ||
                   take_sixel_limit(&probe->graphics, text);
        return slice_take(&text, "6;") && take_cell_size(probe, text);
    case TOKEN_OSC:
        return (slice_take(&text, "11;rgb:") || slice_take(&text, "11;rgba:")) &&
               take_background(probe, text);
    case TOKEN_APC: return slice_take(&text, "G") && take_kitty_answer(probe, text);
    case TOKEN_DCS: return slice_take(&text, ">|") && take_name(probe, text);
    default: return false;
    }
}

void probe_measure(Probe *probe)
{
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 && size.ws_row > 0)
        take_cell(probe, size.ws_xpixel / size.ws_col, size.ws_ypixel / size.ws_row);
}

static bool send_questions(int descriptor, const char *questions)
{
    return !questions || write(descriptor, questions, strlen(questions)) > 0;
}

static void converse(Probe *probe, int descriptor)
{
    const double deadline = clock_seconds() + PROBE_SECONDS;
    TerminalInput input;
    Token token;
    const char *questions;
    input_start(&input, descriptor);
    input.parser.awaits_reply = true;
    bool ok = send_questions(descriptor, probe_start(probe));
    probe_measure(probe);
    while (ok && probe->waits && !input.lost && clock_seconds() < deadline) {
        if (!input_read(&input, &token))
            input_wait(&input, NULL, 0, MAX(deadline - clock_seconds(), 0));
        else if (probe_take(probe, &token, &questions))
            ok = send_questions(descriptor, questions);
    }
    parser_free(&input.parser);
}

/* Signals wait until the modes are back, or Ctrl-C would leave the shell without echo. */
static void converse_quietly(Probe *probe, int descriptor, const struct termios *modes)
{
    struct termios quiet = *modes;
    sigset_t all;
    sigset_t before;
    int typed = 0;
    quiet.c_lflag &= ~(tcflag_t)(ECHO | ICANON);
    quiet.c_cc[VMIN] = 1;
    quiet.c_cc[VTIME] = 0;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    if (tcsetattr(descriptor, TCSANOW, &quiet) == 0 && ioctl(descriptor, FIONREAD, &typed) == 0 &&
        typed == 0)
        converse(probe, descriptor);
    tcsetattr(descriptor, TCSANOW, modes);
    sigprocmask(SIG_SETMASK, &before, NULL);
}

Probe probe_terminal(void)
{
    Probe probe = {0};
    struct termios modes;
    probe_measure(&probe);
    if (tcgetpgrp(STDOUT_FILENO) != getpgrp())
        return probe;
    const int descriptor = open("/dev/tty", O_RDWR | O_CLOEXEC);
    if (descriptor < 0)
        return probe;
    if (tcgetattr(descriptor, &modes) == 0)
        converse_quietly(&probe, descriptor, &modes);
    close(descriptor);
    return probe;
}

void probe_apply(const Probe *probe, Display *display)
{
    display->background = probe->background;
    display->graphics = probe->graphics;
    if (display->pixels > PIXELS_ANY)
        display->graphics.protocol = display->pixels;
    if (display->graphics.cell_width == 0) {
        display->graphics.cell_width = USUAL_CELL_WIDTH;
        display->graphics.cell_height = USUAL_CELL_HEIGHT;
    }
}
