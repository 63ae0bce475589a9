/* The symbols of another program's turtle. */
#include "import/apps/apps.h"

#include <string.h>

void alphabet_reset(Alphabet *alphabet, const char *symbols)
{
    for (; *symbols; symbols++)
        alphabet->actions[(int)*symbols] = action_default((char[]){*symbols, '\0'}, PLUS_LEFT);
}

/* Takes the parentheses after a symbol, if it has any. */
static unsigned take_arguments(Slice *word)
{
    if (!slice_take(word, "("))
        return OCCURS_BARE;
    unsigned count = 1;
    for (size_t depth = 1; depth > 0 && !slice_empty(*word); word->start++) {
        depth += *word->start == '(';
        depth -= *word->start == ')';
        count += depth == 1 && *word->start == ',' && count < MOST_ARGUMENTS;
    }
    return 1U << count;
}

static void mark_symbols(Slice word, unsigned occurs[ALPHABET_SIZE])
{
    while (!slice_empty(word)) {
        const unsigned char c = (unsigned char)*word.start++;
        const unsigned form = take_arguments(&word);
        if (c > ' ' && c < ALPHABET_SIZE)
            occurs[c] |= form;
    }
}

void alphabet_find_used(const Reader *reader, unsigned occurs[ALPHABET_SIZE])
{
    for (size_t i = 0; i < reader->statements.count; i++) {
        const Statement *statement = &reader->statements.items[i];
        if (statement->key == SETTING_RULE || statement->key == SETTING_INTERPRET)
            mark_symbols(rule_body(reader, statement->value), occurs);
        else if (statement->key == SETTING_AXIOM)
            mark_symbols(statement->value, occurs);
    }
    mark_symbols(reader->supplied, occurs);
}

const char *alphabet_number(Reader *reader, Slice number)
{
    number.end = slice_find(number, "°") ? slice_find(number, "°") : number.end;
    char *text = slice_copy(&reader->spec->arena, number);
    for (char *comma = text; (comma = strchr(comma, ','));)
        *comma = '.';
    return text;
}

/* frond has one angle, so a right turn by another is drawn by a rule. */
static void state_right_turn(Reader *reader, const char *symbol, Slice angle)
{
    if (!slice_empty(angle) && !strchr("0123456789+-.,(", *angle.start))
        gap_in_angle(reader, GAP_CERTAIN, angle.start, "this angle is not a number");
    else
        reader_statef(reader, SETTING_INTERPRET, angle.start, "%s -> %s(%s)", symbol, symbol,
                      alphabet_number(reader, angle));
}

void alphabet_state(Reader *reader, const Alphabet *alphabet)
{
    unsigned occurs[ALPHABET_SIZE] = {0};
    alphabet_find_used(reader, occurs);
    reader_state(reader, SETTING_ANGLE, alphabet->left, alphabet->left.start);
    foreign_default(reader, SETTING_PLUS, "left");
    reader->defaults.always_flat = true;
    for (int c = 0; c < ALPHABET_SIZE; c++) {
        const char symbol[] = {(char)c, '\0'};
        const Action action = alphabet->actions[c];
        if (!occurs[c])
            continue;
        if (action != action_default(symbol, PLUS_LEFT))
            reader_statef(reader, SETTING_ACTIONS + action, NULL, "%s", symbol);
        if (action == ACTION_RIGHT && !slice_equal(alphabet->left, alphabet->right))
            state_right_turn(reader, symbol, alphabet->right);
    }
}
