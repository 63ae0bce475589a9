/* The terminal's input. The first byte sets the size of the pieces, and the pauses between them. */
#include <math.h>
#include <string.h>

#include "fuzzing.h"
#include "ui/terminal/parser.h"
#include "ui/terminal/probe.h"

enum { PASTE_LIMIT = 32 };

static void insist(bool holds)
{
    if (!holds)
        abort();
}

static void note(const Token *token, Buffer *heard)
{
    Event event;
    Probe probe = {.rounds = 1, .waits = true};
    const char *questions;
    const bool is_event = keys_event(token, &event);
    const bool is_reply = token->type == TOKEN_STATUS || probe_take(&probe, token, &questions);
    insist(!(is_event && is_reply));
    insist(!is_event || (event.x >= 0 && event.y >= 0 && event.key >= 0));
    buffer_printf(heard, "%d %d ", (int)token->type, (int)token->code);
    if (!slice_empty(token->text))
        buffer_add_slice(heard, token->text);
}

/* Whatever came, silence must bring the keyboard back. */
static Buffer hear(Slice bytes, size_t piece_size, double pause, bool awaits_reply)
{
    Parser parser = {PASTE_LIMIT, awaits_reply};
    Buffer heard = {0};
    Token token;
    double now = 0;
    while (!slice_empty(bytes)) {
        Slice piece = {bytes.start, bytes.start + MIN(piece_size, slice_length(bytes))};
        bytes.start = piece.end;
        while (parser_take(&parser, &piece, now, &token))
            note(&token, &heard);
        now += pause;
        while (parser_take_silence(&parser, now, &token))
            note(&token, &heard);
        insist(parser.paste.length <= PASTE_LIMIT);
    }
    parser.awaits_reply = false;
    now += PASTE_SECONDS + 1;
    while (parser_take_silence(&parser, now, &token))
        note(&token, &heard);
    insist(isinf(parser_deadline(&parser)));
    Slice key = slice_of("q");
    insist(parser_take(&parser, &key, now, &token) && token.code == 'q');
    parser_free(&parser);
    return heard;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const double PAUSES[] = {0.01, 0.1, 0.7, 3};
    if (size == 0)
        return 0;
    const Slice bytes = {(const char *)data + 1, (const char *)data + size};
    const size_t piece_size = data[0] % 16 + 1;
    Buffer whole = hear(bytes, size, 0, false);
    Buffer split = hear(bytes, piece_size, 0, false);
    Buffer slow = hear(bytes, piece_size, PAUSES[data[0] / 16 % 4], data[0] >= 128);
    insist(whole.length == split.length &&
           memcmp(buffer_text(&whole), buffer_text(&split), whole.length) == 0);
    buffer_free(&whole);
    buffer_free(&split);
    buffer_free(&slow);
    return 0;
}
