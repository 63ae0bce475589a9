/*
 * Splits what a terminal sends into tokens: UTF-8, the sequences of ECMA-48, and pastes.
 * It reads no descriptor and no clock of its own, and the bytes may be split anywhere.
 */
#ifndef FROND_UI_TERMINAL_PARSER_H
#define FROND_UI_TERMINAL_PARSER_H

#include <stdint.h>

#include "base/buffer.h"
#include "ui/event.h"

/* Seconds of silence, after which what has begun is taken to be all there is. */
#define ESCAPE_SECONDS 0.05 /* Esc by itself */
#define DOUBT_SECONDS 0.5   /* what a person may have typed, such as Esc [ */
#define SPLIT_SECONDS 2.0   /* what only a terminal sends */
#define PASTE_SECONDS 10.0

enum { LONGEST_SEQUENCE = 256 }; /* a longer one is read to its end, and dropped */

typedef enum {
    TOKEN_CHARACTER,
    TOKEN_STATUS, /* the answer to CSI 5 n, which may come even within a paste */
    TOKEN_PASTE,
    TOKEN_OVERSIZED_PASTE,
    TOKEN_UNFINISHED_PASTE,

    /* A sequence's type is the byte after its Esc. */
    TOKEN_CSI = '[',
    TOKEN_SS3 = 'O',
    TOKEN_OSC = ']',
    TOKEN_DCS = 'P',
    TOKEN_APC = '_',
    TOKEN_SOS = 'X',
    TOKEN_PM = '^',
} TokenType;

typedef struct {
    TokenType type;
    int32_t code; /* of a character */
    Slice text;   /* without the introducer, or a string's terminator; lasts until the next call */
} Token;

typedef enum {
    PARSING_NOTHING,
    PARSING_CHARACTER,
    PARSING_ESCAPE,
    PARSING_CONTROL, /* CSI or SS3 */
    PARSING_STRING,
    PARSING_TERMINATOR,
    PARSING_PASTE,
} ParserState;

/* All zeros is a new one, but for the first two fields, which are the caller's to set. */
typedef struct {
    size_t paste_limit; /* in bytes */
    bool awaits_reply;  /* so whatever may be the start of one is kept, however long it takes */

    ParserState state;
    double heard_at;
    char held[LONGEST_SEQUENCE]; /* the token so far, without its Esc */
    size_t length;
    bool overflowed;
    bool escape_given; /* as a key, before the rest came */

    char again[LONGEST_SEQUENCE + 1]; /* bytes that turned out to be keys */
    size_t again_first, again_count;

    Buffer paste;
    bool after_return;
} Parser;

void parser_free(Parser *parser);

/* Takes bytes that came at `now` off the front, up to the end of a token. False if they run out. */
bool parser_take(Parser *parser, Slice *bytes, double now, Token *token);

/* When silence would settle what has begun, or infinity. */
double parser_deadline(const Parser *parser);

/* Tells it that nothing more had come by `now`. Call it until it gives no token. */
bool parser_take_silence(Parser *parser, double now, Token *token);

/* Takes a number of a sequence, and the semicolon after it. One that is left out is 0. */
int token_take_number(Slice *rest);

/* keys.c: what the tokens of the keyboard and the mouse mean, on every terminal at once. */

/* False for a reply, and for a key or button that frond has no use for. */
bool keys_event(const Token *token, Event *event);

#endif
