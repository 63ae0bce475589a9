/* Words and numbers in foreign text, and telling English from strings of symbols. */
#ifndef FROND_IMPORT_PROSE_H
#define FROND_IMPORT_PROSE_H

#include <stdint.h>

#include "base/slice.h"

/* Words outside parentheses, such as "Draw" and "line", but not "FXF" or "abba". */
size_t prose_word_count(Slice text);
bool prose_has_word(Slice text);

/* Takes the next run of letters outside parentheses, and what is before it. Empty at the end. */
Slice prose_take_letters(Slice *rest);

/* `stems` are in small letters, with spaces between them. They match in either case. */
bool prose_starts(Slice text, const char *stems);
const char *prose_mentions(Slice text, const char *stems); /* the first word that does, or NULL */

/* In small letters, with no spaces, _ or -. A long one is cut short. */
enum { LONGEST_KEY = 32 };
Slice prose_fold(Slice key, char room[LONGEST_KEY]);

/* Each list has spaces between its items. */
bool prose_is(Slice word, const char *list);
bool prose_is_nocase(Slice word, const char *list);
bool prose_is_key(Slice key, const char *list); /* once it is folded */
bool prose_holds(Slice text, const char *list); /* anywhere in it */
bool prose_ends(Slice text, const char *list);

/* Takes any white space, and then the sign if it is there. */
bool prose_take_sign(Slice *rest, const char *sign);

/* Skips white space, and comments that go from `mark` to the end of their line. */
void prose_skip_comments(Slice *rest, const char *mark);

/* Takes the lines up to and with the next one that fits, once it is trimmed. */
bool prose_find_line(Slice *text, bool (*fits)(Slice line));

/* Is all of it made of these bytes? */
bool prose_made_of(Slice text, const char *bytes);

/* How many of its bytes are among these? */
size_t prose_count(Slice text, const char *bytes);

#define DIGITS "0123456789"
#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define SMALL_LETTERS "abcdefghijklmnopqrstuvwxyz"
#define LETTERS CAPITALS SMALL_LETTERS

/* In a program's number, such as 0.5f or 1e3. */
static inline bool prose_is_number_char(char c)
{
    return is_word_char(c) || c == '.';
}

bool prose_is_number(Slice text); /* a decimal, perhaps with a minus */
double prose_number(Slice text);  /* the decimal that it starts with, or 0 */

bool prose_starts_degrees(Slice text); /* the unit, after any white space */

/* A hash that ignores white space. */
uint64_t prose_hash(Slice text);

#endif
