/* What a sentence gives in passing: 'with axiom F, the rule F → F+F, and an angle of 60°'. */
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "import/page/page.h"

enum { MOST_FILLERS = 5, LONGEST_ASIDE = 60, LONGEST_SENTENCE = 2000 };

static const char *const QUOTES[] = {"\"", "'", "“", "”", "‘", "’", NULL};

static bool ends_symbols(Slice rest)
{
    return is_space(*rest.start) || prose_starts(rest, ", . ; : = ( ) -> → ↦ ⟶ ⇒") ||
           slice_take_any(&rest, QUOTES);
}

/* Takes a string of symbols, with its quotes if it has them. Empty if it is a word of English. */
static Slice take_symbols(Slice *rest)
{
    Slice ahead = slice_trim(*rest);
    const bool is_quoted = slice_take_any(&ahead, QUOTES);
    const char *start = ahead.start;
    while (!slice_empty(ahead) && !ends_symbols(ahead))
        ahead.start++;
    const Slice symbols = {start, ahead.start};
    const bool is_english =
        prose_has_word(symbols) ||
        (!is_quoted &&
         (prose_is_nocase(symbols, "an as at be by if in is it no of on or so to we") ||
          (slice_is(symbols, "a") && slice_starts(ahead, " ") &&
           prose_mentions((Slice){ahead.start, MIN(ahead.start + 3, ahead.end)},
                          "a b c d e f g h i l m n o p r s t v w"))));
    if (is_english || (is_quoted && !slice_take_any(&ahead, QUOTES)))
        return (Slice){start, start};
    *rest = ahead;
    return symbols;
}

/* Takes an arrow, or else the = that stands for one after the word "rule". */
static bool take_arrow(Slice *rest, bool may_be_equals)
{
    slice_skip_space(rest);
    return slice_take_any(rest,
                          (const char *const[]){"-->", "->", "→", "↦", "⟶", "⇒", "=>", NULL}) ||
           (may_be_equals && slice_take(rest, "="));
}

/* A chain of arrows shows generations, and is no rule. */
static bool take_rule(Slice *rest, bool may_be_equals, Buffer *fact)
{
    Slice ahead = *rest;
    slice_take_any(&ahead, (const char *const[]){"(", ",", ";", NULL});
    Slice inside = ahead; /* of quotes around the whole rule */
    if (slice_take_any(&inside, QUOTES) &&
        slice_empty(take_symbols(&(Slice){ahead.start, ahead.end})))
        ahead = inside;
    const Slice head = take_symbols(&ahead);
    if (text_width(head) != 1 || !take_arrow(&ahead, may_be_equals))
        return false;
    const Slice body = take_symbols(&ahead);
    if (prose_count(body, LETTERS) == 0)
        return false;
    *rest = ahead;
    if (take_arrow(&ahead, false))
        rest->start = rest->end;
    else
        buffer_printf(fact, "%.*s -> %.*s", WHOLE(head), WHOLE(body));
    return true;
}

/* Takes what stands between "axiom" and the axiom, as in "axiom S = F" or "start with F". */
static void skip_fillers(Slice *rest)
{
    for (int i = 0; i < MOST_FILLERS; i++) {
        Slice ahead = slice_trim(*rest);
        const Slice word = slice_take_before(&ahead, " \t\n,:=");
        slice_skip_space(&ahead);
        const bool is_name = text_width(word) == 1 && slice_starts(ahead, "=");
        const bool is_sign =
            slice_empty(word) && slice_take_any(&ahead, (const char *const[]){":", "=", NULL});
        if (!is_name && !is_sign &&
            !prose_is_nocase(word,
                             "is be of with from the an our its just simply single string word "
                             "symbol letter state initial starting axiom"))
            return;
        *rest = ahead;
    }
}

static bool take_axiom(Slice *rest, Buffer *fact)
{
    Slice ahead = *rest;
    slice_take_any(&ahead, (const char *const[]){"(", "--", "-", NULL});
    if (!prose_starts(slice_take_while(&ahead, is_letter), "axiom start begin initia"))
        return false;
    slice_take(&ahead, ")");
    skip_fillers(&ahead);
    const Slice axiom = take_symbols(&ahead);
    if (slice_empty(axiom) || take_arrow(&(Slice){ahead.start, ahead.end}, false))
        return false;
    buffer_printf(fact, "axiom: %.*s", WHOLE(axiom));
    *rest = ahead;
    return true;
}

/* "A // the axiom", or "A   Axiom" */
static bool is_remarked_axiom(Slice sentence, Buffer *fact)
{
    const Slice first = slice_take_word(&sentence);
    const bool is_remark = prose_starts(slice_trim(sentence), "// # (") ||
                           slice_is_nocase(slice_trim(sentence), "axiom");
    if (prose_has_word(first) || !is_remark || !prose_mentions(sentence, "axiom start begin"))
        return false;
    buffer_printf(fact, "axiom: %.*s", WHOLE(first));
    return true;
}

/* "axiom: F" and "F -> FF", a line each. */
static void sentence_facts(Slice sentence, Buffer *facts)
{
    if (slice_length(sentence) > LONGEST_SENTENCE || is_remarked_axiom(sentence, facts))
        return;
    bool speaks_of_rules = false;
    for (; !slice_empty(sentence); slice_skip_space(&sentence)) {
        if (take_axiom(&sentence, facts) || take_rule(&sentence, speaks_of_rules, facts)) {
            buffer_add_char(facts, '\n');
            continue;
        }
        const Slice word = slice_take_word(&sentence);
        speaks_of_rules = prose_starts(word, "rule production -rule --rule") ||
                          (speaks_of_rules && !prose_starts(word, "angle"));
    }
}

bool sentence_is_aside(Slice text, const char *at)
{
    const char *open = at;
    text.start = at - MIN(at - text.start, LONGEST_ASIDE);
    text.end = at + MIN(text.end - at, LONGEST_ASIDE);
    while (open > text.start && *open != '(' && *open != ')')
        open--;
    Slice aside = {open, text.end};
    aside = slice_take_until(&aside, ')');
    return *open == '(' &&
           (slice_find(aside, "for ") || slice_find(aside, "e.g") || slice_find(aside, "such as"));
}

Slice sentence_angle(Slice sentence)
{
    if (slice_length(sentence) > LONGEST_SENTENCE)
        return (Slice){0};
    const bool is_of_angle =
        prose_mentions(sentence, "angle turn rotat") || slice_find(sentence, "+");
    for (Slice rest = sentence; !slice_empty(rest);) {
        const Slice before =
            slice_trim((Slice){sentence.start, slice_take_before(&rest, DIGITS).end});
        const Slice number = slice_take_span(&rest, DIGITS ".");
        if (slice_empty(number) || sentence_is_aside(sentence, number.start))
            continue;
        if (prose_starts_degrees(rest) && (is_of_angle || prose_ends(before, "= Use use")))
            return number;
        if (prose_ends(before, "θ= angle") || slice_ends(before, "θ =") ||
            slice_ends(before, "angle of") || slice_ends(before, "angle is") ||
            slice_ends(before, ": turn"))
            return (Slice){number.start, number.end - slice_ends(number, ".")};
    }
    return (Slice){0};
}

Slice sentence_take(Slice *text)
{
    const char *start = text->start;
    while (!slice_empty(*text) && !slice_ends(slice_take_word(text), "."))
        ;
    return slice_trim((Slice){start, text->start});
}

/* The axioms and the rules of a page that has them only in its sentences */

static bool has_role(const Page *page, LineRole role)
{
    for (size_t i = 0; i < page->lines.count; i++)
        if (page->lines.items[i].role == role)
            return true;
    return false;
}

static PageLine guessed_line(Page *page, const char *label, Slice text, Slice source, LineRole role)
{
    return (PageLine){.text = slice_of(arena_printf(&page->arena, "%s%.*s", label, WHOLE(text))),
                      .source = source,
                      .had_markup = true,
                      .role = role,
                      .is_guess = true};
}

static void add_guesses(Page *page, PageLine sentence, const bool is_wanted[], PageLines *lines)
{
    Buffer facts = {0};
    sentence_facts(sentence.text, &facts);
    for (Slice rest = buffer_slice(&facts); !slice_empty(rest);) {
        const Slice fact = slice_take_until(&rest, '\n');
        const LineRole role = slice_starts(fact, "axiom:") ? LINE_AXIOM : LINE_RULE;
        if (is_wanted[role] && !slice_empty(fact))
            ARRAY_PUSH(*lines, guessed_line(page, "", fact, sentence.source, role));
    }
    buffer_free(&facts);
}

/* A sentence that gives something is kept too, as it may also give the angle. */
static void add_sentences(Page *page, PageLine line, const bool is_wanted[], PageLines *lines)
{
    Slice kept = {line.text.start, line.text.start};
    for (Slice rest = line.text; !slice_empty(rest);) {
        PageLine sentence = line;
        const size_t count = lines->count;
        sentence.text = sentence_take(&rest);
        add_guesses(page, sentence, is_wanted, lines);
        kept.end = rest.start;
        if (lines->count > count || slice_empty(rest)) {
            sentence.text = slice_trim(kept);
            sentence.is_guess = lines->count > count;
            ARRAY_PUSH(*lines, sentence);
            kept.start = rest.start;
        }
    }
}

/* A guess must have a symbol that a rule rewrites, and a rule between it and the guess before. */
static void drop_unlikely_axioms(PageLines *lines)
{
    bool is_ruled[UINT8_MAX + 1] = {false};
    for (size_t i = 0; i < lines->count; i++)
        for (Slice head = lines->items[i].text;
             lines->items[i].role == LINE_RULE && !slice_empty(head); head.start++)
            is_ruled[(unsigned char)*head.start] |= !is_space(*head.start) && *head.start != '-';
    size_t kept = 0;
    bool has_axiom = false;
    for (size_t i = 0; i < lines->count; i++) {
        const PageLine line = lines->items[i];
        bool is_likely = line.role != LINE_AXIOM || !line.is_guess;
        for (const char *at = line.text.start + sizeof "axiom:";
             !is_likely && !has_axiom && at < line.text.end; at++)
            is_likely = is_ruled[(unsigned char)*at];
        if (!is_likely)
            continue;
        has_axiom = line.role == LINE_AXIOM || (has_axiom && line.role != LINE_RULE);
        lines->items[kept++] = line;
    }
    lines->count = kept;
}

/* Symbols with one that the rule rewrites, alone on a line or with a remark in any language. */
static Slice bare_axiom(const PageLine *line, const PageLine *rule)
{
    Slice rest = line->text;
    const Slice axiom = slice_take_word(&rest);
    slice_skip_space(&rest);
    const bool fits = line->role == LINE_OTHER && !prose_has_word(axiom) &&
                      !slice_ends(axiom, ":") && (slice_empty(rest) || slice_starts(rest, "(")) &&
                      is_word_char(*rule->text.start) &&
                      memchr(axiom.start, *rule->text.start, slice_length(axiom));
    return fits ? axiom : (Slice){0};
}

/* Each list of rules may have its axiom on the line above it, or above its heading. */
static void guess_axioms_above(Page *page)
{
    for (size_t i = 1; i < page->lines.count; i++) {
        const PageLine *rule = &page->lines.items[i];
        PageLine *line = &page->lines.items[i - 1];
        if (rule->role != LINE_RULE)
            continue;
        line -= i > 1 && slice_starts(line->source, "#");
        const Slice axiom = bare_axiom(line, rule);
        if (!slice_empty(axiom))
            *line = guessed_line(page, "axiom: ", axiom, line->source, LINE_AXIOM);
    }
}

void page_add_guesses(Page *page)
{
    if (!has_role(page, LINE_AXIOM))
        guess_axioms_above(page);
    const bool is_wanted[] = {
        [LINE_AXIOM] = !has_role(page, LINE_AXIOM), [LINE_RULE] = !has_role(page, LINE_RULE)};
    if (!is_wanted[LINE_AXIOM] && !is_wanted[LINE_RULE])
        return;
    PageLines lines = {0};
    for (size_t i = 0; i < page->lines.count; i++) {
        const PageLine line = page->lines.items[i];
        if ((line.role == LINE_OTHER || line.role == LINE_LEGEND) && prose_has_word(line.text) &&
            !slice_starts(line.source, "#") && slice_length(line.source) <= LONGEST_PARAGRAPH)
            add_sentences(page, line, is_wanted, &lines);
        else
            ARRAY_PUSH(lines, line);
    }
    if (is_wanted[LINE_AXIOM])
        drop_unlikely_axioms(&lines);
    free(page->lines.items);
    page->lines = lines;
}
