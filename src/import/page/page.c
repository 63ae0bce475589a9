/* Knowing a page, and stating one of its systems. */
#include "import/page/page.h"

#include <stdlib.h>
#include <string.h>

#include "base/decode.h"

/* Sentences are slow to read. */
enum { LONGEST_PAGE = 512 << 10 };

static const char UNUSED_LINE[] = "this line may be part of the system, but frond cannot read it";

static Page page_of(Slice text)
{
    Page page = {0};
    page_add_lines(&page, text);
    page_outline(&page);
    return page;
}

static void page_free(Page *page)
{
    free(page->lines.items);
    free(page->systems.items);
    arena_free(&page->arena);
}

bool page_has_system(Slice text)
{
    Page page = page_of((Slice){text.start, text.start + MIN(slice_length(text), LONGEST_PAGE)});
    const bool found = page.systems.count > 0;
    page_free(&page);
    return found;
}

static bool is_setting(Slice line)
{
    return line_setting(line, &(Slice){0}) != SETTING_COUNT;
}

/* Markup that keeps the line from being read as it stands. */
static bool needs_markdown(const PageLine *line)
{
    if (!line->had_markup || line->is_guess || line->role < LINE_AXIOM ||
        slice_starts(line->source, "• "))
        return false;
    if (slice_ends(line->source, "<br>") && !prose_starts(line->source, "name: about:"))
        return true;
    return !is_setting(line->source) &&
           (line->role == LINE_AXIOM ||
            (line->role == LINE_RULE && !foreign_has_arrow(line->source)));
}

/* A stray sentence alone is no mark: in a .frond file, it is a comment that has lost its #. */
static bool is_page(const Page *page, Slice text)
{
    bool has_prose = false;
    bool has_rules = false;
    bool is_foreign = dialect_of(text) != NULL;
    const bool has_words = !slice_empty(line_last_value(text, SETTING_WORDS));
    for (size_t i = 0; !has_words && i < page->lines.count; i++) {
        const PageLine *line = &page->lines.items[i];
        const bool is_bare = !slice_starts(line->source, "#") && !is_setting(line->source) &&
                             !foreign_has_arrow(line->source);
        if (needs_markdown(line) || !slice_empty(page_rule_set(line->text)) ||
            (i > 0 && line->role == LINE_LEGEND && is_bare))
            return true;
        has_prose |= i > 0 && is_bare && line->role <= LINE_HEADING && prose_has_word(line->text);
        has_rules |= line->role == LINE_RULE;
        const bool is_code = slice_find(line->text, "=") && prose_holds(line->text, "\" '");
        is_foreign |= line->role == LINE_AXIOM && !slice_starts(line->source, "axiom:") && !is_code;
        has_prose |= line->is_guess && prose_has_word(line->source);
    }
    return (is_foreign && has_rules && has_prose) || (page->systems.count > 1 && dialect_of(text));
}

static Slice source_of(Passage system)
{
    return (Slice){system.start->source.start, system.end[-1].source.end};
}

static bool recognise(Slice text, Collection *collection)
{
    if (slice_length(text) > LONGEST_PAGE)
        return false;
    Page page = page_of(text);
    const bool known = page.systems.count > 0 && is_page(&page, text);
    for (size_t i = 0; known && page.systems.count > 1 && i < page.systems.count; i++) {
        const Passage system = page.systems.items[i];
        const Slice title =
            system.start->role == LINE_HEADING ? system.start->text : slice_of("system");
        collection_add(collection, title, (CollectionEntry){.body = source_of(system)});
    }
    page_free(&page);
    return known;
}

typedef struct {
    Reader *reader;
    const Dialect *dialect;
    Bourke bourke;
    Slice axiom;
    Slice other_angle; /* under a label such as "Branching angle" */
    Slice predecessor; /* of a rule whose halves have a line each */
    size_t skipped;
    const char *first_skipped;
} PageImport;

/* "F -> FF (the stem grows)", "F -> FF   Rule 1", or "π/2 (90°)" */
static Slice without_gloss(Slice text)
{
    text = line_without_comment(text);
    const char *gap = slice_find(text, "  ");
    if (gap && prose_starts(slice_trim((Slice){gap, text.end}), "rule axiom") && gap > text.start)
        text.end = gap;
    text.end -= slice_ends(text, ",") || slice_ends(text, ";");
    const char *open = slice_find(text, " (");
    const bool is_gloss = open && slice_ends(text, ")") &&
                          (prose_has_word((Slice){open + 2, text.end}) || slice_ends(text, "°)")) &&
                          !foreign_has_arrow((Slice){open + 2, text.end});
    return (Slice){text.start, is_gloss ? open : text.end};
}

/* {F} is a set of one symbol, where {F+F+F} is a polygon. */
static Slice without_set_braces(Slice axiom)
{
    const bool is_set = slice_starts(axiom, "{") && slice_ends(axiom, "}") &&
                        !slice_find(axiom, "+") && !slice_find(axiom, "-");
    return is_set ? slice_trim((Slice){axiom.start + 1, axiom.end - 1}) : axiom;
}

static Slice without_quotes(Reader *reader, Slice rules)
{
    const char *quote = slice_find(rules, "\"");
    if (!quote || !slice_find((Slice){quote + 1, rules.end}, "\""))
        return rules;
    Buffer plain = {0};
    while (!slice_empty(rules))
        buffer_add_slice(&plain, slice_take_until(&rules, '"'));
    return slice_of(buffer_finish(&plain, &reader->spec->arena));
}

/* "A → AB B → A" has lost a line break. */
static Slice with_commas(Reader *reader, Slice rules)
{
    const char *first = slice_find(rules, "→");
    if (!first || !slice_find((Slice){first + 1, rules.end}, "→"))
        return rules;
    Buffer list = {0};
    for (const char *at = rules.start; at < rules.end; at++) {
        const bool starts_rule = at > first && *at == ' ' && !strchr(",;(<>", at[-1]) &&
                                 rules.end - at > 2 && is_letter(at[1]) &&
                                 slice_starts((Slice){at + 2, rules.end}, " →");
        buffer_add_char(&list, starts_rule ? ',' : *at);
    }
    return slice_of(buffer_finish(&list, &reader->spec->arena));
}

static void state_radians(Reader *reader, Slice value, const char *at)
{
    reader_statef(reader, SETTING_ANGLE, at, "(%.*s)*180/pi", SLICE_ARGS(value));
    reader_note(reader, at, "taking this angle as radians");
}

static bool is_other_angle(Slice label)
{
    return prose_mentions(label, "angle") &&
           !prose_mentions(label, "start initial first left right increment");
}

static bool take_statement(PageImport *import, Slice line, LineRole role)
{
    Reader *reader = import->reader;
    line = role == LINE_RULE ? with_commas(reader, without_gloss(line)) : without_gloss(line);
    if (import->dialect && import->dialect->take(reader, line))
        return true;
    Slice value = line;
    Slice label;
    Slice head;
    Slice body;
    const SettingId key = page_take_key(&value, &label);
    if (key == SETTING_AXIOM)
        import->axiom = value = without_set_braces(value);
    if (key == SETTING_GENERATION && !slice_empty(value) && is_digit(*value.start))
        value = slice_take_while(&value, is_digit); /* of a range, the first */
    if (prose_starts(label, "predecessor"))
        import->predecessor = value;
    else if (prose_starts(label, "successor"))
        foreign_rule(reader, import->predecessor, value, line.start);
    else if (!slice_empty(page_rule_set(line)))
        rule_state_list(reader, page_rule_set(line));
    else if (page_colon_rule(line, &head, &body))
        foreign_rule(reader, head, lines_unquote(reader, body), line.start);
    else if (role == LINE_RULE)
        rule_state_list(reader, without_quotes(reader, key == SETTING_RULE ? value : line));
    else if (key == SETTING_ANGLE && (slice_find(value, "π") || prose_mentions(value, "pi")) &&
             !slice_find(value, "180"))
        state_radians(reader, value, line.start);
    else if (key != SETTING_COUNT)
        reader_state(reader, key, lines_unquote(reader, value), line.start);
    else if (is_other_angle(label))
        import->other_angle = value;
    else if (!bourke_take_key(&import->bourke, label, value))
        return lines_skip_key(reader, label, value);
    return true;
}

/* A line that had markup is a copy, so all that it states or fails at gets the line's place. */
static bool take_line(PageImport *import, const PageLine *line)
{
    Reader *reader = import->reader;
    const Statement whole = {.place = reader_place(reader, line->source.start)};
    const Slice text = line->had_markup ? reader_keep(reader, line->text) : line->text;
    const size_t first = reader->statements.count;
    reader->statement = &whole;
    if (line->is_guess)
        reader_note(reader, NULL, "taking '%.*s' from this sentence", SLICE_ARGS(text));
    bool ok = true;
    if (line->role == LINE_DIRECTIVE)
        lines_take_directive(reader, text);
    else
        ok = take_statement(import, text, line->role);
    for (size_t i = first; i < reader->statements.count; i++)
        reader->statements.items[i].place =
            reader_place(reader, reader->statements.items[i].place.at);
    reader->statement = NULL;
    return ok;
}

/* Symbols straight after a rule may be the rest of it, or a rule that has lost its arrow. */
static void skip_symbols(Reader *reader, const PageLine *line)
{
    const char *at = line->source.start;
    const Statement *rule = reader_find(reader, SETTING_RULE);
    Slice rest = line->text;
    const Slice first = slice_take_word(&rest);
    if (rule && strchr("+-[]", *first.start) && slice_find(first, "F"))
        gap_in_rule(reader, GAP_CERTAIN, rule_head(reader, rule->value), at,
                    "this line looks like the rest of the rule above it");
    else
        gap_in_rule(reader, GAP_LIKELY,
                    slice_length(first) == 1 && is_letter(*first.start) && !slice_empty(rest)
                        ? first
                        : (Slice){0},
                    at, "%s", UNUSED_LINE);
}

/* Gives the first capital that stands alone, as in "replace each X by F+X". It may be empty. */
static Slice lone_capital(Slice text)
{
    while (!slice_empty(text)) {
        const Slice word = slice_take_word(&text);
        if (slice_length(word) == 1 && *word.start >= 'A' && *word.start <= 'Z')
            return word;
    }
    return text;
}

static void skip_line(PageImport *import, const PageLine *line, bool follows_rule)
{
    Reader *reader = import->reader;
    Slice value = line->text;
    Slice label;
    const SettingId key = page_take_key(&value, &label);
    const bool repeats =
        key == SETTING_AXIOM && import->axiom.start && slice_equal(import->axiom, value);
    const bool has_key = key != SETTING_COUNT && !slice_empty(value) && !repeats;
    const bool has_symbols = slice_find(line->text, "F") || slice_find(line->text, "[");
    if (has_key && key == SETTING_RULE)
        gap_in_rule(reader, GAP_LIKELY, lone_capital(value), line->source.start, "%s", UNUSED_LINE);
    else if (has_key && key == SETTING_ANGLE)
        gap_in_angle(reader, GAP_LIKELY, line->source.start, "%s", UNUSED_LINE);
    else if (has_key)
        reader_warn(reader, line->source.start,
                    "this line may be part of the system, but was not used");
    else if (follows_rule && has_symbols && !prose_has_word(line->text))
        skip_symbols(reader, line);
    else if (import->skipped++ == 0)
        import->first_skipped = line->source.start;
}

static bool take_lines(PageImport *import, Passage system)
{
    for (const PageLine *line = system.start; line < system.end; line++) {
        if (line->role == LINE_OTHER && !line->is_guess)
            skip_line(import, line, line > system.start && line[-1].role == LINE_RULE);
        else if (line->role >= LINE_DIRECTIVE && !take_line(import, line))
            return false;
    }
    if (import->skipped > 0)
        reader_note(import->reader, import->first_skipped,
                    "skipping %zu line%s of other text, from here", import->skipped,
                    import->skipped == 1 ? "" : "s");
    return true;
}

/* The first that a sentence gives, if no line or legend has given one. */
static void state_sentence_angle(Reader *reader, Passage passage)
{
    for (const PageLine *line = passage.start; line < passage.end; line++) {
        for (Slice rest = line->text; line->role <= LINE_LEGEND && !slice_empty(rest);) {
            const Slice angle = sentence_angle(sentence_take(&rest));
            if (slice_empty(angle) || reader_find(reader, SETTING_ANGLE))
                continue;
            reader_state(reader, SETTING_ANGLE, reader_keep(reader, angle), line->source.start);
            reader_note(reader, line->source.start, "taking 'angle: %.*s' from this sentence",
                        SLICE_ARGS(angle));
        }
    }
}

/* A page may repeat a rule, or go through drafts of it. Neither means a random choice. */
static void drop_repeats(Reader *reader)
{
    Map rules = {0};
    Map heads = {0};
    size_t kept = 0;
    bool has_warned = false;
    const bool has_chance =
        prose_mentions(reader->spec->source.text, "random stochast probab chance");
    const char *previous = NULL; /* Bodies that share a place are listed as alternatives. */
    for (size_t i = 0; i < reader->statements.count; i++) {
        const Statement statement = reader->statements.items[i];
        const Slice rule = statement.value;
        const bool may_have_weight = prose_holds(rule, ": 0 1 2 3 4 5 6 7 8 9");
        if (statement.key == SETTING_RULE && !may_have_weight) {
            const Slice arrow = rule_arrow(reader, rule);
            const uint64_t head = prose_hash((Slice){rule.start, arrow.start});
            if (!map_add(&rules, hash_with(head, prose_hash((Slice){arrow.end, rule.end}))))
                continue;
            const bool is_second = !map_add(&heads, head);
            if (is_second && !has_chance && statement.place.at != previous) {
                gap_in_rule(reader, GAP_CERTAIN, (Slice){rule.start, arrow.start},
                            statement.place.at,
                            "this symbol has a rule already, and frond cannot tell which is meant");
            } else if (is_second && !has_warned) {
                error_hint(
                    reader_warn(
                        reader, statement.place.at,
                        "this symbol has a rule already, so frond chooses between them at random"),
                    "If only one is meant, copy just that one.");
                has_warned = true;
            }
            previous = statement.place.at;
        }
        reader->statements.items[kept++] = statement;
    }
    reader->statements.count = kept;
    map_free(&rules);
    map_free(&heads);
}

static bool state_system(Reader *reader, Passage system, Passage common)
{
    Buffer plain = {0};
    for (const PageLine *line = system.start; line < system.end; line++)
        if (line->role >= LINE_ALPHABET) {
            buffer_add_slice(&plain, line->text);
            buffer_add_char(&plain, '\n');
        }
    PageImport import = {.reader = reader, .dialect = dialect_of(buffer_slice(&plain))};
    reader->defaults.implies_3d = true;
    bool ok = take_lines(&import, system);
    drop_repeats(reader);
    const Slice angle =
        slice_empty(import.other_angle) ? import.bourke.angle_increment : import.other_angle;
    if (!slice_empty(angle) && !reader_find(reader, SETTING_ANGLE)) {
        reader_state(reader, SETTING_ANGLE, angle, system.start->source.start);
        import.bourke.angle_increment = (Slice){0};
    }
    legend_state(reader, system, common);
    state_sentence_angle(reader, system);
    if (ok && bourke_recognise(reader, &import.bourke, buffer_slice(&plain)))
        ok = bourke_state(reader, &import.bourke);
    else if (import.dialect)
        dialect_state(reader, import.dialect);
    if ((foreign_find_use(reader, "[") || slice_find(reader->supplied, "[")) &&
        foreign_default(reader, SETTING_HEADING, "90"))
        reader_note(reader, NULL, "it has branches, so the turtle faces up");
    buffer_free(&plain);
    return ok;
}

static bool split(Reader *reader, const CollectionEntry *entry)
{
    const Slice text = reader->spec->source.text;
    /* In a .frond file, a sentence is a comment that has lost its #, and must be an error. */
    if (reader_is_frond_file(reader) && !entry->name && !dialect_of(text) &&
        !slice_empty(line_last_value(text, SETTING_AXIOM)))
        return lines_split(reader);
    if (!decode_check(reader_place(reader, NULL), text, reader->error))
        return false;
    Page page = page_of(text);
    const Passage common = {page.lines.items, page.systems.items[0].start};
    Passage system = {page.lines.items, page.systems.items[0].end};
    if (entry->name)
        system = page.systems.items[entry->number];
    const bool ok = state_system(reader, system, common);
    if (entry->name && common.start < common.end)
        unused_find_angle(reader, source_of(common));
    page_free(&page);
    return ok;
}

const Notation PAGE_NOTATION = {.recognise = recognise, .split = split};
