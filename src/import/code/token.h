/* The tokens that Python, JavaScript and Java have in common, and patterns of them. */
#ifndef FROND_IMPORT_CODE_TOKEN_H
#define FROND_IMPORT_CODE_TOKEN_H

#include <stdint.h>

#include "base/slice.h"

typedef enum { TOKEN_END, TOKEN_WORD, TOKEN_NUMBER, TOKEN_STRING, TOKEN_SIGN } TokenType;

/* A block is opened by a bracket, or by a colon that has indented lines under it. */
typedef struct {
    Slice text; /* of a string, without its quotes */
    TokenType type;
    uint32_t inside; /* how many tokens are in the block that it opens */
    uint32_t up;     /* how far back the block around it opens; 0 if there is none */
    bool starts_line;
} CodeToken;

/* The first and the last are TOKEN_END, so every other has two neighbours. */
typedef ARRAY(CodeToken) CodeTokens;

typedef struct {
    const CodeToken *start, *end;
} TokenSpan;

/* Leaves out white space, comments and code fences. The last token holds what is past the limit. */
CodeTokens code_tokenize(Slice text);

/* Is it one of these words or signs, as in "left|lt"? Case and underscores do not count. */
bool token_is(const CodeToken *token, const char *choices);
bool token_holds(const CodeToken *token, const char *parts); /* as a part of a word, likewise */

/*
 * The token after the match, or NULL. Spaces part a pattern's elements. Each is a list of choices,
 * or $s for a string, $w for a word or $v for either. One that begins with ? may be missing.
 */
const CodeToken *token_match(const CodeToken *at, const char *pattern);

TokenSpan token_block(const CodeToken *opener);
const CodeToken *token_opener(const CodeToken *token); /* its opener, or NULL */
const CodeToken *token_after(const CodeToken *token);  /* past its brackets, if it opens some */
bool span_holds(TokenSpan span, const CodeToken *token);

/* Takes what stands before the next comma outside brackets, and the comma. */
TokenSpan span_take_item(TokenSpan *list);

#endif
