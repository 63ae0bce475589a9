/* Splitting a program into tokens, and matching them against patterns. */
#include "import/code/token.h"

#include <stdlib.h>
#include <string.h>

#include "base/limits.h"
#include "base/text.h"
#include "import/prose.h"

static void skip_blanks(Slice *rest)
{
    for (slice_skip_space(rest);; slice_skip_space(rest)) {
        if (slice_take_any(rest, (const char *const[]){"#", "//", "```", "\\\n", NULL})) {
            if (rest->start[-1] != '\n')
                slice_take_until(rest, '\n');
        } else if (slice_take(rest, "/*")) {
            const char *end = slice_find(*rest, "*/");
            rest->start = end ? end + 2 : rest->end;
        } else {
            return;
        }
    }
}

/* A word processor curls quotes either way round. */
static const char *const QUOTES[][4] = {
    {"\"\"\"", NULL}, {"'''", NULL}, {"\"", "“", "”", NULL}, {"'", "‘", "’", NULL}, {"`", NULL},
};

/* A quote that is not closed on its line is no string: it may be an apostrophe in a title. */
static bool take_string(Slice *rest, const char *const *quotes, Slice *inside)
{
    Slice ahead = *rest;
    if (!slice_take_any(&ahead, quotes))
        return false;
    const bool multiline = strlen(quotes[0]) == 3;
    for (inside->start = ahead.start; !slice_empty(ahead); ahead.start++) {
        inside->end = ahead.start;
        if (slice_take_any(&ahead, quotes)) {
            *rest = ahead;
            return true;
        }
        if (*ahead.start == '\n' && !multiline)
            break;
        ahead.start += *ahead.start == '\\' && slice_length(ahead) > 1;
    }
    return false;
}

static CodeToken take_token(Slice *rest)
{
    static const char *const LONG_SIGNS[] = {
        "===", "!==", "==", "!=", "<=", ">=", "+=", "-=", "*=", "=>", "->", "&&", "||", NULL};
    Slice text = *rest;
    if (is_digit(*text.start) ||
        (*text.start == '.' && slice_length(text) > 1 && is_digit(text.start[1])))
        return (CodeToken){.text = slice_take_while(rest, prose_is_number_char),
                           .type = TOKEN_NUMBER};
    if (is_word_char(*text.start)) {
        text = slice_take_while(rest, is_word_char);
        if (!slice_is(text, "r") || !(slice_starts(*rest, "\"") || slice_starts(*rest, "'")))
            return (CodeToken){.text = text, .type = TOKEN_WORD};
    }
    for (size_t i = 0; i < COUNT_OF(QUOTES); i++)
        if (take_string(rest, QUOTES[i], &text))
            return (CodeToken){.text = text, .type = TOKEN_STRING};
    text.start = rest->start;
    if (!slice_take_any(rest, LONG_SIGNS))
        text_take_grapheme(rest);
    return (CodeToken){.text = {text.start, rest->start}, .type = TOKEN_SIGN};
}

typedef struct {
    size_t opener;
    size_t indent; /* of a colon's line */
    bool is_bracket;
} OpenBlock;

typedef struct {
    CodeTokens tokens;
    ARRAY(OpenBlock) open;
    size_t indent; /* of the line that the statement began on */
} Nesting;

static void close_block(Nesting *nesting)
{
    const size_t opener = nesting->open.items[--nesting->open.count].opener;
    nesting->tokens.items[opener].inside = (uint32_t)(nesting->tokens.count - opener - 1);
}

static void close_indented(Nesting *nesting, size_t indent)
{
    while (nesting->open.count > 0 && !ARRAY_LAST(nesting->open).is_bracket &&
           ARRAY_LAST(nesting->open).indent >= indent)
        close_block(nesting);
}

static void begin_line(Nesting *nesting, size_t indent)
{
    if (token_is(&ARRAY_LAST(nesting->tokens), ":"))
        ARRAY_PUSH(nesting->open, (OpenBlock){nesting->tokens.count - 1, nesting->indent, false});
    close_indented(nesting, indent);
    nesting->indent = indent;
}

static void add_token(Nesting *nesting, CodeToken token)
{
    if (token_is(&token, ")|]|}")) {
        close_indented(nesting, 0);
        if (nesting->open.count > 0)
            close_block(nesting);
    }
    if (nesting->open.count > 0)
        token.up = (uint32_t)(nesting->tokens.count - ARRAY_LAST(nesting->open).opener);
    if (token_is(&token, "(|[|{"))
        ARRAY_PUSH(nesting->open, (OpenBlock){nesting->tokens.count, 0, true});
    ARRAY_PUSH(nesting->tokens, token);
}

CodeTokens code_tokenize(Slice text)
{
    Nesting nesting = {0};
    ARRAY_PUSH(nesting.tokens, (CodeToken){.text = {text.start, text.start}});
    for (;;) {
        const char *gap = text.start;
        skip_blanks(&text);
        if (slice_empty(text) || nesting.tokens.count > MAX_CODE_TOKENS)
            break;
        const char *line = text.start;
        while (line > gap && line[-1] != '\n')
            line--;
        const bool starts_line = line > gap || nesting.tokens.count == 1;
        if (starts_line)
            begin_line(&nesting, (size_t)(text.start - line));
        CodeToken token = take_token(&text);
        token.starts_line = starts_line;
        add_token(&nesting, token);
    }
    while (nesting.open.count > 0)
        close_block(&nesting);
    ARRAY_PUSH(nesting.tokens, (CodeToken){.text = text, .starts_line = true});
    free(nesting.open.items);
    return nesting.tokens;
}

/* Takes `name` off the front of a word, whatever its case and underscores. */
static bool take_folded(Slice *word, Slice name)
{
    for (; !slice_empty(*word); word->start++) {
        if (*word->start == '_')
            continue;
        if (slice_empty(name) || to_lower(*word->start) != *name.start)
            break;
        name.start++;
    }
    return slice_empty(name);
}

static bool is_among(const CodeToken *token, Slice choices)
{
    if (token->type == TOKEN_STRING || token->type == TOKEN_END)
        return false;
    for (const char *start = choices.start, *at = start; start < choices.end; start = ++at) {
        while (at < choices.end && *at != '|')
            at++;
        Slice word = token->text;
        if (take_folded(&word, (Slice){start, at}) && slice_empty(word))
            return true;
    }
    return false;
}

bool token_is(const CodeToken *token, const char *choices)
{
    return is_among(token, slice_of(choices));
}

bool token_holds(const CodeToken *token, const char *parts)
{
    for (Slice list = slice_of(parts); token->type == TOKEN_WORD && !slice_empty(list);) {
        const Slice part = slice_take_until(&list, '|');
        for (Slice rest = token->text; !slice_empty(rest); rest.start++)
            if (to_lower(*rest.start) == *part.start &&
                take_folded(&(Slice){rest.start, rest.end}, part))
                return true;
    }
    return false;
}

static bool fits(const CodeToken *token, Slice element)
{
    if (*element.start != '$')
        return is_among(token, element);
    return (token->type == TOKEN_STRING && element.start[1] != 'w') ||
           (token->type == TOKEN_WORD && element.start[1] != 's');
}

const CodeToken *token_match(const CodeToken *at, const char *pattern)
{
    while (*pattern) {
        const bool optional = *pattern == '?' && pattern[1] != ' ';
        Slice element = {pattern + optional, pattern};
        while (*element.end && *element.end != ' ')
            element.end++;
        pattern = element.end + (*element.end == ' ');
        if (fits(at, element))
            at++;
        else if (!optional)
            return NULL;
    }
    return at;
}

TokenSpan token_block(const CodeToken *opener)
{
    return (TokenSpan){opener + 1, opener + 1 + opener->inside};
}

const CodeToken *token_opener(const CodeToken *token)
{
    return token->up ? token - token->up : NULL;
}

const CodeToken *token_after(const CodeToken *token)
{
    if (!token_is(token, "(|[|{"))
        return token + (token->type != TOKEN_END);
    const CodeToken *closer = token_block(token).end;
    return closer + (closer->type != TOKEN_END);
}

bool span_holds(TokenSpan span, const CodeToken *token)
{
    return token >= span.start && token < span.end;
}

TokenSpan span_take_item(TokenSpan *list)
{
    TokenSpan item = {list->start, list->start};
    while (item.end < list->end && !token_is(item.end, ","))
        item.end = token_after(item.end);
    item.end = MIN(item.end, list->end);
    list->start = item.end + (item.end < list->end);
    return item;
}
