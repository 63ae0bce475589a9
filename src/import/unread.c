/* A program or a page that has no system, and must not be taken for a .frond file with slips. */
#include "import/foreign.h"

enum { SHORTEST_SENTENCE = 5 /* words */ };

static bool is_code(Slice line)
{
    static const char *const OPENINGS[] = {
        "def ",    "function ", "class ", "public ", "private ", "package ",
        "import ", "#include",  "using ", "void ",   "let ",     "var ",
        "const ",  "for ",      "for(",   "if(",     NULL};
    const bool is_import = slice_starts(line, "import ") ||
                           (slice_starts(line, "from ") && slice_find(line, " import "));
    return (is_import || (slice_take_any(&line, OPENINGS) && prose_ends(line, ": { ; ) >"))) &&
           !prose_holds(line, "-> →");
}

static bool is_sentence(Slice line)
{
    Slice value;
    return prose_word_count(line) >= SHORTEST_SENTENCE && !slice_starts(line, "#") &&
           line_setting(line, &value) == SETTING_COUNT && !prose_holds(line, "-> →");
}

static bool has_two(Slice text, bool (*is_mark)(Slice line))
{
    const bool has_one = prose_find_line(&text, is_mark);
    return has_one && prose_find_line(&text, is_mark);
}

static bool recognise(Slice text, Collection *collection)
{
    (void)collection;
    return has_two(text, is_code) ||
           (slice_empty(line_last_value(text, SETTING_AXIOM)) && has_two(text, is_sentence));
}

static bool split(Reader *reader, const CollectionEntry *entry)
{
    if (reader_is_frond_file(reader))
        return lines_split(reader);
    return reader_refuse(
        reader, NULL, "Pick the system from it in the viewer, or give --axiom, --rule and --angle.",
        has_two(entry->body, is_code)
            ? "this is a program, but frond finds no rules in it, and it has not run the code"
            : "frond finds no axiom with its rules among these sentences");
}

const Notation UNREAD_NOTATION = {.recognise = recognise, .split = split};
