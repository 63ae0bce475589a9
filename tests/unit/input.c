/* The terminal's bytes, split at every place, against what they are documented to mean. */
#include "../support/tap.h"
#include "base/text.h"
#include "ui/terminal/parser.h"
#include "ui/terminal/probe.h"

enum { PASTE_LIMIT = 8 };

typedef struct {
    const char *bytes, *meaning;
} Case;

static const Case SEQUENCES[] = {
    {"é→𝔽", "é → 𝔽 "},
    {"\xC3z\xFF\x80\xED\xA0\x80\xC0\xAF!", "z ! "},
    {"\b\n", "backspace enter "},
    {"\033[A\033OB\033[1;5C\033[1;2D", "up down right left "},
    {"\033[H\033[1~\033[7~\033OF\033[4~\033[8^", "home home home end end end "},
    {"\033[5;3~\033[6~\033[3$x\033[Z", "pgup pgdn delete x backtab "},
    {"\033OP\033[11~\033[[A\033[1;2P", "f1 f1 f1 f1 "},
    {"\033[[B\033[15~\033[23$\033[2~x", "x "},
    {"\033[<0;300;7M\033[<32;2;3M\033[<0;2;3m", "press(299,6) drag(1,2) release(1,2) "},
    {"\033[<64;1;1M\033[<81;1;1M", "wheel(1) wheel(-1) "},
    {"\033[<128;5;5M\033[<160;5;5M\033[<129;5;5M\033[<66;5;5M\033[<67;5;5M\033[<2;5;5M", ""},
    {"\033[M !\xFF\033[M`qq\033[M#qq\033[M\xA0qq", "press(0,222) wheel(1) release(80,80) "},
    {"\033[0n", "status "},
    {"\033[?63;1;2;4c\033[?4;6c", "attributes(1) attributes(0) "},
    {"\033[?1;0;1024S\033[?2;0;1000;800S", "colors(1024) sixel(1000x800) "},
    {"\033[6;20;10t\033[4;600;800t\033[6;0;0t", "cell(10x20) "},
    {"\033]11;rgb:ffff/8080/0000\033\\\033]11;rgb:f/0A/333\a", "rgb(ff8000) rgb(ff0a33) "},
    {"\033]11;rgb:ff/ff\a\033]10;rgb:0/0/0\a", ""},
    {"\033_Gi=31;OK\033\\\033_Gi=2,p=1;ENOENT:no\033\\", "image(1) image(0) "},
    {"\033_Gi=31;ENOTSUP\033\\\033_Gi=311;OK\033\\", "image(0) image(0) "},
    {"\033P>|kitty(0.26.5)\033\\", "name(>|kitty(0.26.5),1) "},
    {"\033[?2026;2$y\033[>1;10;0c\033[12;40R\033P1$r0m\033\\", ""},
    {"\033[12\033[A\033]11;rgb\033[B\033[1\r", "up down enter "},
    {"\033[200~a\r\nb\rq\033[201~x", "paste(a\nb\nq) x "},
    {"\033[200~\033[A\033[0n\033[2\033[201~", "status paste(\033[A\033[2) "},
    {"\033[200~12345678\033[201~\033[200~123456789\033[201~x", "paste(12345678) refusal x "},
};

/* A | is a fifth of a second of silence. The bytes end with none. */
static const Case TIMED[] = {
    {"\033", ""},
    {"\033|", "esc "},
    {"\033x\033\033[A", "esc x esc up "},
    {"\033[a\033Od", "up left "},
    {"\033Ok\033Ol\033Om\033Op\033Oy\033OM", "+ + - 0 9 enter "},
    {"\033Xa string\033\\\033^another\033\\x", "x "},
    {"\033[0|n", "status "},
    {"\033[|A\033|[B", "up esc down "},
    {"\033|]11;rgb:0/0/0\a", "esc rgb(000000) "},
    {"\033[|q\033O|q\033]|q\033P|q\033_|q", "esc [ q esc O q esc ] q esc P q esc _ q "},
    {"\033|[|\033|O|\033|]|\033|P|\033|_|\033|X|", "esc [ esc O esc ] esc P esc _ esc X "},
    {"\033|[|A", "esc [ A "},
    {"\033]|||", "esc ] "},
    {"\033]nq|", "esc ] n q "},
    {"\033]|1|q", "esc ] 1 q "},
    {"\033Pn\033[0n", "esc P n status "},
    {"\033]11;rg|||||||||||q", "q "},
    {"\033[200~a||||||||||||||||||||||||||||||||||||||||||||||||||||q", "refusal q "},
};

static void describe_key(Buffer *out, Keystroke key)
{
    static const char *const NAMES[] = {"up",   "down", "left",   "right",   "home", "end",
                                        "pgup", "pgdn", "delete", "backtab", "f1"};
    if (key >= PRESS_UP)
        buffer_add(out, NAMES[key - PRESS_UP]);
    else if (key == PRESS_ESCAPE || key == PRESS_ENTER)
        buffer_add(out, key == PRESS_ESCAPE ? "esc" : "enter");
    else if (key == PRESS_BACKSPACE)
        buffer_add(out, "backspace");
    else
        text_add_code(out, key);
}

static void describe_event(Buffer *out, const Event *event)
{
    switch (event->type) {
    case EVENT_KEY: describe_key(out, event->key); break;
    case EVENT_PASTE: buffer_printf(out, "paste(%.*s)", SLICE_ARGS(event->text)); break;
    case EVENT_PRESS: buffer_printf(out, "press(%d,%d)", event->x, event->y); break;
    case EVENT_DRAG: buffer_printf(out, "drag(%d,%d)", event->x, event->y); break;
    case EVENT_RELEASE: buffer_printf(out, "release(%d,%d)", event->x, event->y); break;
    case EVENT_WHEEL: buffer_printf(out, "wheel(%d)", event->amount); break;
    case EVENT_REFUSAL: buffer_add(out, "refusal"); break;
    }
    buffer_add_char(out, ' ');
}

/* What a probe in its last round learns from the token, if that is a reply. */
static void describe_reply(Buffer *out, const Token *token)
{
    Probe probe = {.rounds = 2, .waits = true};
    const Graphics *graphics = &probe.graphics;
    const char *questions;
    if (token->type == TOKEN_STATUS)
        buffer_add(out, "status ");
    if (!probe_take(&probe, token, &questions))
        return;
    if (graphics->most_colors)
        buffer_printf(out, "colors(%d) ", graphics->most_colors);
    else if (graphics->most_width)
        buffer_printf(out, "sixel(%dx%d) ", graphics->most_width, graphics->most_height);
    else if (graphics->cell_width)
        buffer_printf(out, "cell(%dx%d) ", graphics->cell_width, graphics->cell_height);
    else if (probe.background != COLOR_DEFAULT)
        buffer_printf(out, "rgb(%06x) ", (unsigned)(probe.background & 0xFFFFFF));
    else if (!probe.waits)
        buffer_printf(out, "attributes(%d) ", graphics->protocol == PIXELS_SIXEL);
    else if (token->type == TOKEN_APC)
        buffer_printf(out, "image(%d) ", graphics->protocol == PIXELS_KITTY);
    else
        buffer_printf(out, "name(%.*s,%d) ", SLICE_ARGS(token->text), probe.knows_kitty);
}

typedef struct {
    Parser parser;
    double now;
    Buffer heard;
} Listener;

/* The bytes, and then so many seconds of silence. */
static void hear(Listener *listener, Slice bytes, double seconds)
{
    Token token;
    Event event;
    while (parser_take(&listener->parser, &bytes, listener->now, &token) ||
           parser_take_silence(&listener->parser, listener->now + seconds, &token)) {
        if (keys_event(&token, &event))
            describe_event(&listener->heard, &event);
        describe_reply(&listener->heard, &token);
    }
    listener->now += seconds;
}

static bool finish(Listener *listener, const char *meaning)
{
    const bool right = strcmp(buffer_text(&listener->heard), meaning) == 0;
    if (!right)
        diagnose("got", buffer_text(&listener->heard));
    buffer_free(&listener->heard);
    parser_free(&listener->parser);
    return right;
}

/* In two pieces, split at each place, and then a byte at a time. */
static bool survives_splits(const Case *test, bool awaits_reply, double pause)
{
    const Slice bytes = slice_of(test->bytes);
    const Listener fresh = {{PASTE_LIMIT, awaits_reply}};
    Listener trickled = fresh;
    bool right = true;
    for (const char *at = bytes.start; at < bytes.end; at++) {
        Listener split = fresh;
        hear(&split, (Slice){bytes.start, at}, pause);
        hear(&split, (Slice){at, bytes.end}, 0);
        right &= finish(&split, test->meaning);
        hear(&trickled, (Slice){at, at + 1}, pause);
    }
    return finish(&trickled, test->meaning) && right;
}

static void test_overlong(const char *start, const char *end)
{
    Listener listener = {0};
    hear(&listener, slice_of(start), 0);
    for (int i = 0; i < 10 * LONGEST_SEQUENCE; i++)
        hear(&listener, slice_of("1"), 0);
    hear(&listener, slice_of(end), 0);
    ok(finish(&listener, "x "), "an overlong %s is dropped whole", start + 1);
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(SEQUENCES); i++) {
        ok(survives_splits(&SEQUENCES[i], false, 0.01), "sequences %zu, split anywhere", i + 1);
        ok(survives_splits(&SEQUENCES[i], true, 5), "and for seconds, while a reply is owed");
    }
    for (size_t i = 0; i < COUNT_OF(TIMED); i++) {
        Listener listener = {{PASTE_LIMIT}};
        for (Slice rest = slice_of(TIMED[i].bytes); !slice_empty(rest);) {
            const Slice piece = slice_take_until(&rest, '|');
            hear(&listener, piece, *piece.end == '|' ? 0.2 : 0);
        }
        ok(finish(&listener, TIMED[i].meaning), "in time, case %zu: %s", i + 1, TIMED[i].meaning);
    }
    test_overlong("\033[", "Ax");
    test_overlong("\033]", "\ax");
    test_overlong("\033P", "\033\\x");
    return tap_done();
}
