/* Finds the code that runs for certain symbols. */
#include <string.h>

#include "import/code/program.h"

/* Only so much is looked at, or nested branches would be read again and again. */
enum { LONGEST_TEST = 80, LONGEST_BODY = 300 };

static void add_symbols(SymbolBranch *branch, Slice text, bool may_be_several)
{
    text.start += slice_is(text, "\\\\");
    size_t count = strlen(branch->symbols);
    if (slice_length(text) > 1 && !may_be_several)
        return;
    for (const char *at = text.start; at < text.end && count < MOST_BRANCH_SYMBOLS; at++)
        if (*at > ' ' && *at <= '~')
            branch->symbols[count++] = *at;
}

TokenSpan branch_body_at(const CodeToken *at)
{
    if (token_is(at, "{") || (token_is(at, ":") && at->inside > 0))
        return token_block(at);
    const bool is_python = token_is(at, ":");
    TokenSpan body = {at + is_python, at + is_python};
    while (body.end - body.start < LONGEST_BODY && body.end->type != TOKEN_END &&
           !token_is(body.end, is_python ? ",|}" : ",|}|;|)") &&
           (body.end == body.start || !body.end->starts_line))
        body.end = token_after(body.end);
    return body;
}

/* The letters of a test such as c.isupper(), or NULL. */
static const char *letters_of(const CodeToken *test)
{
    if (token_is(test, "isupper|isuppercase|asciiuppercase"))
        return CAPITALS;
    if (token_is(test, "islower|islowercase|asciilowercase"))
        return SMALL_LETTERS;
    return token_is(test, "isalpha|isletter|asciiletters") ? LETTERS : NULL;
}

static void read_if(const Program *program, const CodeToken *start, SymbolBranch *branch)
{
    const CodeToken *end = start;
    if (token_is(start, "(") && !token_is(token_after(start), "or|and|==") &&
        !slice_is(token_after(start)->text, "||"))
        end = token_after(start);
    else
        while (end - start < LONGEST_TEST && !token_is(end, ":") && !end->starts_line)
            end = token_after(end);
    bool is_member = false;
    for (const CodeToken *at = start; at < end && end - start < LONGEST_TEST; at++) {
        if (token_holds(at, "key") || token_is(at, "not|!=|!==|!")) {
            *branch = (SymbolBranch){0};
            return;
        }
        is_member |= token_is(at, "in");
        branch->has_condition |= token_is(at, "and|&&");
        const bool is_compared = token_is(at - 1, "==|===|is|in");
        const CodeToken *string = is_compared && !token_is(token_last_name(at) + 1, "(|[")
                                      ? program_value(program, at)
                                      : at;
        if (letters_of(at))
            add_symbols(branch, slice_of(letters_of(at)), true);
        else if (string->type == TOKEN_STRING &&
                 (is_member || is_compared || token_match(at - 1, "( $s )") ||
                  token_match(at, "$s . includes")))
            add_symbols(branch, string->text, token_is(at - 1, "in") || token_is(at + 1, "."));
    }
    branch->body = branch_body_at(end);
}

static void read_case(const CodeToken *at, SymbolBranch *branch)
{
    for (int i = 0; i < MOST_BRANCH_SYMBOLS && token_match(at, "?case $s"); i++) {
        at += token_is(at, "case");
        add_symbols(branch, at++->text, false);
        if (token_match(at, ": case") || token_is(at, ",") || slice_is(at->text, "|"))
            at++;
    }
    const CodeToken *end = at;
    while (end - at < LONGEST_BODY && end->type != TOKEN_END &&
           !token_is(end, "case|default|break|}"))
        end = token_after(end);
    branch->body = at->inside > 0 ? token_block(at) : (TokenSpan){at, end};
}

bool branch_at(const Program *program, const CodeToken *at, SymbolBranch *branch)
{
    static const char *const HANDLERS[] = {"$v :|, ( ?$w ) =>", "$v :|, function ( ?$w )",
                                           "$s : lambda ?$w"};
    *branch = (SymbolBranch){0};
    const bool is_choice = !at->starts_line && !token_is(at - 1, "else|{|}|;|)|:");
    if (token_is(at, "if|elif") && !is_choice)
        read_if(program, at + 1, branch);
    else if (token_match(at, "case $s"))
        read_case(at, branch);
    for (size_t i = 0; slice_length(at->text) == 1 && i < COUNT_OF(HANDLERS); i++) {
        const CodeToken *body = token_match(at, HANDLERS[i]);
        if (body) {
            add_symbols(branch, at->text, false);
            branch->body = branch_body_at(body);
        }
    }
    if (branch->symbols[0] && branch->body.end - branch->body.start > LONGEST_BODY)
        branch->body.end = branch->body.start + LONGEST_BODY;
    return branch->symbols[0] != '\0';
}

const CodeToken *branch_result(const Program *program, const CodeToken *start, SymbolBranch *branch)
{
    if (!branch_at(program, start, branch))
        return NULL;
    for (const CodeToken *at = branch->body.start; at < branch->body.end; at++) {
        if (token_is(at, "print|println|log"))
            return NULL;
        const bool follows =
            token_is(at - 1, "=|+=|+|return|=>|->") ||
            (at - 1 > branch->body.start && token_match(at - 2, "append|push|concat ("));
        const bool is_named = at->type == TOKEN_WORD &&
                              token_setting(token_last_name(at)) == SETTING_RULE &&
                              (program_value(program, at)->type == TOKEN_STRING ||
                               token_lists_symbols(program_value(program, at)));
        const bool copies = at->type == TOKEN_STRING && slice_is(at->text, branch->symbols) &&
                            !is_letter(*at->text.start);
        if (follows && !copies && (at->type == TOKEN_STRING || is_named))
            return code_draws(branch->body) ? NULL : at;
    }
    return NULL;
}
