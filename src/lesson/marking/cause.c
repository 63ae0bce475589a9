/* Why a student's L-system most likely differs from the answer. */

#include <stdlib.h>
#include <string.h>

#include "language/write.h"
#include "lesson/marking/judge.h"

enum { MOST_QUOTED = 12, MOST_RULES_WEIGHED = 100 };
enum { MISMATCH = 1000 }; /* so that a rule which agrees outweighs any that are merely near */

static const char SLASHES[] = "'//' does not start a comment: use '#'";

typedef struct {
    const Spec *answer, *attempt;
    Buffer *out;
    bool hides_answer;
} Pair;

/* NULL unless the system's strings or rules have it. */
static const Symbol *used_symbol(const Spec *spec, const char *text)
{
    for (size_t i = 0; i < spec->symbols.count; i++) {
        const Symbol *symbol = &spec->symbols.items[i];
        if ((symbol->occurs || symbol->ruled) && strcmp(symbol->text, text) == 0)
            return symbol;
    }
    return NULL;
}

/* Is the symbol idle in the attempt, though it is not an idle symbol of the answer? */
static bool is_stray(Pair pair, const char *text)
{
    const Symbol *mine = used_symbol(pair.attempt, text);
    const Symbol *right = used_symbol(pair.answer, text);
    return mine && mine->action == ACTION_SILENT && !mine->ruled &&
           (!right || right->action != ACTION_SILENT);
}

static void add_quoted(Buffer *out, const Spec *spec, Word word)
{
    const bool is_long = word.count > MOST_QUOTED;
    word.count = MIN(word.count, MOST_QUOTED);
    buffer_add_char(out, '\'');
    write_word(out, spec, &word, STYLE_FILE);
    buffer_add(out, is_long ? "...'" : "'");
}

static const char *text_at(const Spec *spec, Word word, size_t index)
{
    return spec->symbols.items[word.terms[index].symbol].text;
}

static bool blame_notation_in(Pair pair, const Word *word)
{
    for (size_t i = 0; i + 1 < word->count; i++) {
        const char *text = text_at(pair.attempt, *word, i);
        const char *next = text_at(pair.attempt, *word, i + 1);
        if (*text == '/' && *next == '/' && !used_symbol(pair.answer, "/")) {
            buffer_add(pair.out, SLASHES);
            return true;
        }
        if (is_digit(*text) && is_letter(*next) && is_stray(pair, text)) {
            buffer_printf(pair.out, "'%s%s' does not repeat %s: write it out each time", text, next,
                          next);
            return true;
        }
    }
    return false;
}

/* The end of the number that is spelt from symbol `first` on, with no space in it. */
static size_t number_end(const Spec *spec, Word word, size_t first)
{
    size_t end = first;
    while (end < word.count && strchr("0123456789./%", *text_at(spec, word, end)) &&
           (end == first || word.terms[end].offset == word.terms[end - 1].offset + 1))
        end++;
    return end;
}

/* A weight without its colon stands at either end of a rule's body. */
static bool blame_weight_in(Pair pair, Word body)
{
    for (size_t first = 0, end; first < body.count; first = MAX(end, first + 1)) {
        end = number_end(pair.attempt, body, first);
        bool has_stray_digit = false;
        for (size_t i = first; i < end; i++) {
            const char *text = text_at(pair.attempt, body, i);
            has_stray_digit |= is_digit(*text) && is_stray(pair, text);
        }
        if (has_stray_digit && (end == body.count || (first == 0 && end > 1))) {
            add_quoted(pair.out, pair.attempt, (Word){body.terms + first, end - first});
            buffer_add(pair.out, " is read as symbols: put a weight after a colon, as in "
                                 "'F -> FF : 0.5'");
            return true;
        }
    }
    return false;
}

static bool blame_notation(Pair pair)
{
    const Rules *rules = &pair.attempt->rules;
    const bool has_weights = rules_are_random(&pair.answer->rules);
    bool found = blame_notation_in(pair, &pair.attempt->axiom);
    for (size_t i = 0; !found && i < rules->count; i++)
        found = (has_weights && blame_weight_in(pair, rules->items[i].body)) ||
                blame_notation_in(pair, &rules->items[i].body);
    return found;
}

static bool blame_letters(Pair pair)
{
    const Symbol *small = used_symbol(pair.attempt, "f");
    const bool left = is_stray(pair, "L");
    const bool right = is_stray(pair, "R");
    if (small && small->action == ACTION_MOVE && !spec_has_action(pair.answer, ACTION_MOVE))
        buffer_add(pair.out, "a small 'f' moves without drawing: write 'F'");
    else if (left && right)
        buffer_add(pair.out, "'L' and 'R' have no action: add 'left: L' and 'right: R'");
    else if ((left || right) && spec_has_turns(pair.answer) && !spec_has_organs(pair.answer))
        buffer_printf(pair.out, "'%s' has no action: add '%s'", left ? "L" : "R",
                      left ? "left: L" : "right: R");
    else
        return false;
    return true;
}

/* Does the attempt's symbol play the part of the answer's? A student may choose other letters. */
static bool stands_for(Pair pair, SymbolId right_id, SymbolId my_id)
{
    const Symbol *right = &pair.answer->symbols.items[right_id];
    const Symbol *mine = &pair.attempt->symbols.items[my_id];
    return strcmp(right->text, mine->text) == 0 ||
           (right->action == mine->action && !used_symbol(pair.answer, mine->text) &&
            !used_symbol(pair.attempt, right->text));
}

static bool terms_agree(Pair pair, const Term *right, const Term *mine)
{
    if (!stands_for(pair, right->symbol, mine->symbol) || right->count != mine->count)
        return false;
    if (right->count == 0)
        return true;
    Buffer texts[2] = {0};
    write_word(&texts[0], pair.answer, &(Word){right, 1}, STYLE_FILE);
    write_word(&texts[1], pair.attempt, &(Word){mine, 1}, STYLE_FILE);
    const bool agree = strcmp(buffer_text(&texts[0]), buffer_text(&texts[1])) == 0;
    buffer_free(&texts[0]);
    buffer_free(&texts[1]);
    return agree;
}

/* Takes off the start and the end that two words share, and says how long that start is. */
static size_t trim_shared(Pair pair, Word *right, Word *mine)
{
    size_t start = 0;
    for (; right->count && mine->count && terms_agree(pair, right->terms, mine->terms); start++) {
        *right = (Word){right->terms + 1, right->count - 1};
        *mine = (Word){mine->terms + 1, mine->count - 1};
    }
    while (right->count && mine->count &&
           terms_agree(pair, &right->terms[right->count - 1], &mine->terms[mine->count - 1])) {
        right->count--;
        mine->count--;
    }
    return start;
}

/* How many symbols of the two lie outside the start and the end that they share. */
static size_t disagreement(Pair pair, Word right, Word mine)
{
    trim_shared(pair, &right, &mine);
    return right.count + mine.count;
}

static void add_change(Pair pair, Word right, Word mine)
{
    if (pair.hides_answer) {
        buffer_printf(pair.out, "something is %s",
                      right.count == 0  ? "extra"
                      : mine.count == 0 ? "missing"
                                        : "wrong");
        return;
    }
    buffer_add(pair.out, right.count == 0 ? "an extra " : mine.count == 0 ? "a missing " : "");
    if (mine.count > 0)
        add_quoted(pair.out, pair.attempt, mine);
    buffer_add(pair.out, mine.count > 0 && right.count > 0 ? " in place of " : "");
    if (right.count > 0)
        add_quoted(pair.out, pair.answer, right);
}

static bool blame_word(Pair pair, Word right, Word mine, const char *ruled)
{
    const size_t position = trim_shared(pair, &right, &mine) + 1;
    if (right.count == 0 && mine.count == 0)
        return false;
    add_change(pair, right, mine);
    buffer_printf(pair.out, " at symbol %zu of the %s%s", position, ruled ? "rule for " : "axiom",
                  ruled ? ruled : "");
    return true;
}

static size_t count_rules(const Spec *spec, SymbolId symbol, const Rule **last)
{
    size_t count = 0;
    for (size_t i = 0; i < spec->rules.count; i++) {
        if (spec->rules.items[i].self.symbol == symbol) {
            *last = &spec->rules.items[i];
            count++;
        }
    }
    return count;
}

/* The attempt's one symbol for this one of the answer, or else a number past its last. */
static size_t counterpart(Pair pair, SymbolId right)
{
    const size_t none = pair.attempt->symbols.count;
    size_t found = none;
    size_t count = 0;
    for (size_t i = 0; i < none; i++) {
        if (pair.attempt->symbols.items[i].occurs && stands_for(pair, right, (SymbolId)i)) {
            found = i;
            count++;
        }
    }
    return count == 1 ? found : none;
}

/* The attempt's rule for that symbol whose body is nearest to this one. NULL if it has none. */
static const Rule *nearest_rule(Pair pair, const Rule *right, size_t my_id, size_t *distance)
{
    const Rule *nearest = NULL;
    *distance = SIZE_MAX;
    for (size_t i = 0; i < pair.attempt->rules.count; i++) {
        const Rule *mine = &pair.attempt->rules.items[i];
        const size_t tried =
            mine->self.symbol == my_id ? disagreement(pair, right->body, mine->body) : SIZE_MAX;
        nearest = tried < *distance ? mine : nearest;
        *distance = MIN(*distance, tried);
    }
    return nearest;
}

/* NAN if some weight of its family varies. */
static double share_of(const Rules *rules, const Rule *rule)
{
    double own = 0;
    double total = 0;
    for (const Rule *at = rules->items; at < rules->items + rules->count; at++) {
        const Node *node = at->weight.root;
        const double weight = !node ? 1 : node->varies ? NAN : node->number;
        own += at == rule ? weight : 0;
        total += at->family == rule->family ? weight : 0;
    }
    return own / total;
}

/* Several rules for a symbol may come in any order, so each is held against the nearest. */
static bool blame_alternatives(Pair pair, SymbolId right_id, size_t my_id)
{
    const char *name = pair.attempt->symbols.items[my_id].text;
    const Rules *rules = &pair.answer->rules;
    bool other_shares = false;
    for (const Rule *right = rules->items; right < rules->items + rules->count; right++) {
        size_t distance;
        const Rule *mine =
            right->self.symbol == right_id ? nearest_rule(pair, right, my_id, &distance) : NULL;
        if (mine && distance > 0 && pair.hides_answer) {
            buffer_printf(pair.out, "one of the rules for %s is wrong", name);
            return true;
        }
        if (mine && distance > 0) {
            buffer_printf(pair.out, "no rule for %s gives ", name);
            add_quoted(pair.out, pair.answer, right->body);
            return true;
        }
        other_shares |=
            mine && fabs(share_of(&pair.attempt->rules, mine) / share_of(rules, right) - 1) > 1e-6;
    }
    if (other_shares)
        buffer_printf(pair.out, "the rules for %s have other chances than in the answer", name);
    return other_shares;
}

/* The most times that one of the symbol's rules has '|'. */
static size_t most_bars(const Spec *spec, size_t symbol)
{
    size_t most = 0;
    for (const Rule *rule = spec->rules.items; rule < spec->rules.items + spec->rules.count;
         rule++) {
        size_t bars = 0;
        for (size_t i = 0; rule->self.symbol == symbol && i < rule->body.count; i++)
            bars += *text_at(spec, rule->body, i) == '|';
        most = MAX(most, bars);
    }
    return most;
}

/* Of the answer's alternatives for a symbol, the furthest from the attempt's rules, or NULL. */
static const Rule *unmatched_alternative(Pair pair, size_t right_id, size_t my_id)
{
    const Rules *rules = &pair.answer->rules;
    const Rule *furthest = NULL;
    size_t greatest = 0;
    for (const Rule *right = rules->items; right < rules->items + rules->count; right++) {
        size_t distance;
        if (right->self.symbol == right_id && share_of(rules, right) != 1 &&
            nearest_rule(pair, right, my_id, &distance) && distance > greatest) {
            furthest = right;
            greatest = distance;
        }
    }
    return furthest;
}

/* The attempt has fewer rules for the symbol than the answer has, or else more. */
static void blame_count(Pair pair, size_t right_id, size_t my_id, bool has_fewer)
{
    const char *name = pair.attempt->symbols.items[my_id].text;
    const Pair swapped = {.answer = pair.attempt, .attempt = pair.answer};
    const Rule *rule = has_fewer ? unmatched_alternative(pair, right_id, my_id)
                                 : unmatched_alternative(swapped, my_id, right_id);
    if (has_fewer && rule && most_bars(pair.attempt, my_id) > most_bars(pair.answer, right_id)) {
        buffer_printf(pair.out, "'|' does not part alternatives: give each its own rule for %s",
                      name);
        return;
    }
    const bool quotes = rule && !pair.hides_answer;
    buffer_printf(pair.out, "%s %s for %s%s", has_fewer ? "a missing" : "an extra",
                  rule ? "alternative" : "rule", name, quotes ? ": " : "");
    if (quotes)
        add_quoted(pair.out, has_fewer ? pair.answer : pair.attempt, rule->body);
}

static bool are_opposite_turns(Action a, Action b)
{
    return (a == ACTION_LEFT && b == ACTION_RIGHT) || (a == ACTION_RIGHT && b == ACTION_LEFT);
}

/* To swap every left with every right only mirrors a flat drawing. */
static bool swaps_all_turns(Pair pair)
{
    bool swaps = !spec_leaves_plane(pair.answer);
    for (size_t i = 0; i < pair.answer->symbols.count; i++) {
        const Symbol *right = &pair.answer->symbols.items[i];
        const Symbol *mine = used_symbol(pair.attempt, right->text);
        if (right->occurs && mine &&
            (right->action == ACTION_LEFT || right->action == ACTION_RIGHT))
            swaps &= are_opposite_turns(right->action, mine->action);
    }
    return swaps;
}

static bool blame_symbol(Pair pair, SymbolId right_id)
{
    const size_t my_id = counterpart(pair, right_id);
    if (!pair.answer->symbols.items[right_id].occurs || my_id == pair.attempt->symbols.count)
        return false;
    const Symbol *symbol = &pair.attempt->symbols.items[my_id];
    const Rule *right = NULL;
    const Rule *mine = NULL;
    const size_t wanted = count_rules(pair.answer, right_id, &right);
    const size_t given = count_rules(pair.attempt, (SymbolId)my_id, &mine);
    if (wanted == 1 && given == 1 && blame_word(pair, right->body, mine->body, symbol->text))
        return true;
    if (wanted > 1 && wanted == given && blame_alternatives(pair, right_id, my_id))
        return true;
    const Action action = pair.answer->symbols.items[right_id].action;
    if (wanted != given)
        blame_count(pair, right_id, my_id, given < wanted);
    else if (symbol->action != action &&
             !(are_opposite_turns(symbol->action, action) && swaps_all_turns(pair)))
        buffer_printf(pair.out, "'%s' has another action than in the answer", symbol->text);
    else
        return false;
    return true;
}

static bool blame_rules(Pair pair)
{
    for (size_t i = 0; i < pair.answer->symbols.count; i++)
        if (blame_symbol(pair, (SymbolId)i))
            return true;
    return false;
}

static size_t total_disagreement(Pair pair)
{
    size_t total = disagreement(pair, pair.answer->axiom, pair.attempt->axiom);
    for (size_t i = 0; i < MIN(pair.answer->rules.count, MOST_RULES_WEIGHED); i++) {
        const Rule *right = &pair.answer->rules.items[i];
        size_t distance;
        if (nearest_rule(pair, right, counterpart(pair, right->self.symbol), &distance))
            total += distance > 0 ? distance + MISMATCH : 0;
    }
    return total;
}

/* The answer's symbols, with '+' spelt as '-' and '-' as '+'. The caller frees them. */
static Symbol *mirrored_symbols(const Spec *answer)
{
    Symbol *symbols = mem_alloc(answer->symbols.count + 1, sizeof *symbols);
    for (size_t i = 0; i < answer->symbols.count; i++) {
        const char *text = answer->symbols.items[i].text;
        symbols[i] = answer->symbols.items[i];
        symbols[i].text = strcmp(text, "+") == 0 ? "-" : strcmp(text, "-") == 0 ? "+" : text;
    }
    return symbols;
}

/* A mirror image is accepted, so the attempt is held against whichever of the two is nearer. */
static bool blame_text(Pair pair)
{
    Spec mirror = *pair.answer;
    mirror.symbols.items = mirrored_symbols(pair.answer);
    Pair mirrored = pair;
    mirrored.answer = &mirror;
    if (!spec_leaves_plane(pair.answer) && total_disagreement(mirrored) < total_disagreement(pair))
        pair = mirrored;
    const bool found = blame_notation(pair) || blame_letters(pair) || blame_rules(pair) ||
                       blame_word(pair, pair.answer->axiom, pair.attempt->axiom, NULL);
    free(mirror.symbols.items);
    return found;
}

/* Is the attempt right once it has the answer's angle? Any other difference is then harmless. */
static bool angle_is_all(Pair pair)
{
    Spec mended = *pair.attempt;
    Verdict verdict;
    Job quiet = {0}; /* if this cannot be judged, the text is searched as usual */
    mended.angle = pair.answer->angle;
    return judge_system(pair.answer, &mended, &verdict, &quiet) && verdict.same;
}

void cause_of_difference(Buffer *out, const Spec *answer, const Spec *attempt, bool hides_answer)
{
    const Pair pair = {answer, attempt, out, hides_answer};
    const bool other_angle = spec_has_turns(answer) && fabs(answer->angle - attempt->angle) > 1e-9;
    const bool found = !(other_angle && angle_is_all(pair)) && blame_text(pair);
    if (other_angle && hides_answer)
        buffer_printf(out, "%sthe angle is too %s", found ? ", and " : "",
                      fabs(attempt->angle) < fabs(answer->angle) ? "small" : "large");
    else if (other_angle)
        buffer_printf(out, "%sthe angle is %s, not %s", found ? ", and " : "",
                      number_rounded(attempt->angle, 10).text,
                      number_rounded(answer->angle, 10).text);
}

void cause_of_error(Buffer *out, const Error *error)
{
    const char *slashes = error->line > 0 ? strstr(error->quote, "//") : NULL;
    if (slashes && (slashes == error->quote || is_space(slashes[-1])) &&
        slashes - error->quote <= error->caret + 1)
        buffer_add(out, SLASHES);
}
