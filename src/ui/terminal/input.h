/* Waits for the terminal's bytes, and reads them through the parser. */
#ifndef FROND_UI_TERMINAL_INPUT_H
#define FROND_UI_TERMINAL_INPUT_H

#include "ui/terminal/parser.h"

typedef struct {
    int descriptor;
    bool lost; /* the terminal has hung up */
    Parser parser;
    char block[4096];
    Slice unread; /* of the block */
    double read_at;
} TerminalInput;

/* Free its parser at the end. */
void input_start(TerminalInput *input, int descriptor);

/*
 * Waits until there may be a token, or one of the other descriptors can be read. A negative
 * descriptor is ignored. It waits for so many seconds at most, or for ever if that is negative.
 */
void input_wait(const TerminalInput *input, const int *others, size_t count, double seconds);

/* Takes the next token, without waiting. */
bool input_read(TerminalInput *input, Token *token);

#endif
