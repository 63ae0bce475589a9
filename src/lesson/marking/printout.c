/* What a student's program printed, as a stream of tokens, without what only wraps them. */
#include <stdlib.h>

#include "base/text.h"
#include "lesson/marking/check.h"

enum { BYTE_ORDER_MARK = 0xFEFF, NO_BREAK_SPACE = 0xA0, DOS_END = 0x1A, NUMBER_BYTES = 400 };

static bool is_blank(int32_t code)
{
    return (code >= 0 && code <= ' ' && is_space((char)code)) || code == BYTE_ORDER_MARK ||
           code == NO_BREAK_SPACE || code == DOS_END;
}

/* Returns the character that was ahead. */
static int32_t advance(Printout *printout)
{
    const int32_t code = printout->ahead;
    if (code == TOKEN_END)
        return code;
    do {
        printout->ahead = decode_next(printout->stream, printout->encoding);
    } while (is_blank(printout->ahead));
    return code;
}

void printout_begin(Printout *printout)
{
    printout->encoding = decode_begin(printout->stream);
    printout->ahead = ' ';
    advance(printout);
    if ((printout->ahead == '"' || printout->ahead == '\'') && printout->ahead != printout->first)
        printout->quote = advance(printout);
}

static bool continues_number(int32_t code, char before)
{
    if (code == '-' || code == '+')
        return before == '\0' || to_lower(before) == 'e';
    return (code >= '0' && code <= '9') || code == '.' || (before && (code == 'e' || code == 'E'));
}

static PrintedToken read_number(Printout *printout)
{
    char text[NUMBER_BYTES] = "";
    size_t length = 0;
    for (char last = '\0'; length + 1 < sizeof text && continues_number(printout->ahead, last);)
        last = text[length++] = (char)advance(printout);
    char *end = NULL;
    const double number = strtod(text, &end);
    printout->before = TOKEN_NUMBER;
    return *end ? (PrintedToken){text[0]} : (PrintedToken){TOKEN_NUMBER, number};
}

PrintedToken printout_next(Printout *printout)
{
    if (printout->has_arguments && (printout->before == '(' || printout->before == ',') &&
        continues_number(printout->ahead, '\0'))
        return read_number(printout);
    const int32_t code = printout->before = advance(printout);
    const bool closes = printout->quote && code == printout->quote && printout->ahead == TOKEN_END;
    return (PrintedToken){closes ? TOKEN_END : code};
}

void token_add_text(Buffer *out, PrintedToken token)
{
    if (token.code == TOKEN_NUMBER)
        buffer_add(out, number_shortest(token.number).text);
    else if (token.code != TOKEN_END)
        text_add_code(out, token.code);
}
