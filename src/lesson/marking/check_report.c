/* The words for what a check found. */
#include <inttypes.h>

#include "base/text.h"
#include "language/write.h"
#include "lesson/marking/check.h"
#include "lesson/quote.h"

enum { SYMBOLS_AROUND = 20, WIDTH_AROUND = 30, DIGITS = 10 };

/* The two strings, one above the other, with a caret where they part. */
static bool add_excerpts(Buffer *out, Quoter quoter, const Check *check, Job *job)
{
    const uint64_t count = MIN(check->agreed, SYMBOLS_AROUND);
    Buffer before = {0};
    Buffer after = {0};
    const bool ok = quote_symbols(&before, quoter, check->agreed - count, count, job) &&
                    quote_symbols(&after, quoter, check->agreed, SYMBOLS_AROUND, job);
    Slice shared = buffer_slice(&before);
    const char *cut = count < check->agreed || text_width(shared) > WIDTH_AROUND ? "..." : "";
    while (text_width(shared) > WIDTH_AROUND)
        text_take_grapheme(&shared);
    buffer_printf(out, "  right: %s%s", cut, shared.start);
    buffer_add_slice(out, text_prefix(buffer_slice(&after), SYMBOLS_AROUND));
    buffer_printf(out, "\n  yours: %s%s", cut, shared.start);
    buffer_add_slice(out, text_prefix(buffer_slice(&check->found), SYMBOLS_AROUND));
    buffer_printf(out, "\n         %*s^\n", text_width(slice_of(cut)) + text_width(shared), "");
    buffer_free(&before);
    buffer_free(&after);
    return ok;
}

static bool add_origin(Buffer *out, Quoter quoter, uint64_t index, Job *job)
{
    if (quoter.generation == 0) {
        buffer_add(out, "Generation 0 is the axiom.\n");
        return true;
    }
    const Rule *rule;
    buffer_add(out, "Its parent is ");
    const bool ok = quote_parent(out, quoter, &index, &rule, job);
    buffer_printf(out, ", number %" PRIu64 " in generation %d", index + 1, quoter.generation - 1);
    if (rule) {
        buffer_add(out, ", by the rule ");
        write_bare_rule(out, strings_spec(quoter.strings), rule, STYLE_FILE);
    }
    buffer_add(out, rule ? "\n" : ". No rule applies, so it is copied.\n");
    return ok;
}

static void add_headline(Buffer *out, int generation, const Check *check, const Buffer *wanted)
{
    buffer_printf(out, "Generation %d differs at symbol %" PRIu64 ": ", generation,
                  check->agreed + 1);
    if (wanted->length == 0)
        buffer_add(out, "yours is too long, and should end before it.\n");
    else if (check->found.length > 0)
        buffer_printf(out, "it should be %s\n", wanted->bytes);
    else
        buffer_printf(out, "yours is %s, and should go on with %s\n",
                      check->agreed > 0 ? "too short" : "empty", wanted->bytes);
}

static void add_advice(Buffer *out, Slip slip, int generation)
{
    switch (slip) {
    case SLIP_TOO_FEW:
    case SLIP_TOO_MANY:
        buffer_printf(out,
                      "Yours is generation %d: one generation too %s.\n"
                      "The axiom is generation 0, so rewrite it %d time%s.\n",
                      generation + (slip == SLIP_TOO_FEW ? -1 : 1),
                      slip == SLIP_TOO_FEW ? "few" : "many", generation,
                      generation == 1 ? "" : "s");
        break;
    case SLIP_IN_TURN:
    case SLIP_IN_TURN_BACKWARDS:
        buffer_add(out, "Yours is what comes of applying the rules one after another.\n"
                        "Replace all symbols at once: read the old string, and build a new one.\n");
        break;
    case SLIP_DROPS:
        buffer_add(out, "Yours is what comes when symbols without a rule are dropped.\n"
                        "Copy such a symbol to the new string as it is.\n");
        break;
    default: break;
    }
}

static void add_chance_report(Buffer *out, int generation, const Check *check)
{
    if (check->same) {
        buffer_printf(out, "Correct: that is one of the strings that generation %d can be.\n",
                      generation);
        return;
    }
    buffer_printf(out, "Generation %d differs at character %" PRIu64 ": ", generation,
                  check->agreed + 1);
    if (check->found.length > 0)
        buffer_printf(out, "no choice of the rules goes on with %s\n", check->found.bytes);
    else
        buffer_printf(out, "yours is %s, however the choices fall.\n",
                      check->agreed > 0 ? "too short" : "empty");
    add_advice(out, check->slip, generation);
}

bool check_add_report(Buffer *out, Strings *strings, int generation, const Check *check, Job *job)
{
    const Quoter quoter = {strings, generation, .digits = DIGITS, .gap = ""};
    if (check->by_chance) {
        add_chance_report(out, generation, check);
        return true;
    }
    if (check->same) {
        buffer_printf(out, "Correct: that is generation %d, with %" PRIu64 " symbol%s.\n",
                      generation, check->agreed, check->agreed == 1 ? "" : "s");
        return true;
    }
    Buffer wanted = {0};
    bool ok = quote_symbols(&wanted, quoter, check->agreed, 1, job);
    add_headline(out, generation, check, &wanted);
    ok = ok && add_excerpts(out, quoter, check, job) &&
         (wanted.length == 0 || add_origin(out, quoter, check->agreed, job));
    if (check->agreed > 0 || check->found.length > 0) /* silence is more likely a crash */
        add_advice(out, check->slip, generation);
    if (check->slip == SLIP_NONE && rules_are_random(&strings_spec(strings)->rules))
        buffer_add(out, "These rules use chance, so another string may be right too.\n");
    buffer_free(&wanted);
    return ok;
}
