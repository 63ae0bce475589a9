/* Where a reply went wrong. */
#include <inttypes.h>
#include <string.h>

#include "base/text.h"
#include "language/write.h"
#include "lesson/question/parts.h"

#define TOLERANCE 0.005        /* so that three digits of a fraction are enough */
#define DIMENSION_SLACK 0.0099 /* so that the second decimal may be rounded or cut */

/* Follows a reply along the right string, for as long as they agree. */
typedef struct {
    const Spec *spec;
    Slice rest;
    size_t matched;
    bool differs, in_arguments;
} Matcher;

static bool take_argument(Slice *rest, double wanted)
{
    const double sign = slice_take(rest, "-") ? -1 : 1;
    const double slack = wanted == round(wanted) ? 0 : fabs(wanted) * TOLERANCE;
    Wide value;
    return number_take(rest, &value) && fabs(sign * wide_double(value) - wanted) <= slack;
}

static bool take_arguments(Slice *rest, Module module)
{
    for (size_t i = 0; i < module.count; i++)
        if (!slice_take(rest, i == 0 ? "(" : ",") || !take_argument(rest, module.arguments[i]))
            return false;
    return module.count == 0 || slice_take(rest, ")");
}

static bool match_module(void *context, Module module)
{
    Matcher *matcher = context;
    Buffer shown = {0};
    Slice rest = matcher->rest;
    module_add_text(&shown, matcher->spec, module, SHOWN_DIGITS);
    if (!slice_take(&rest, buffer_text(&shown))) {
        const bool named = slice_take(&rest, matcher->spec->symbols.items[module.symbol].text);
        matcher->in_arguments = named && !take_arguments(&rest, module);
        matcher->differs = !named || matcher->in_arguments;
    }
    buffer_free(&shown);
    if (matcher->differs)
        return false;
    matcher->rest = rest;
    matcher->matched++;
    return true;
}

/* Says what makes the symbol at this index of the next generation. */
static bool add_origin(const Question *question, uint64_t index, Buffer *why, Job *job)
{
    const Quoter quoter = quoter_of(question->figure, question->generation + 1);
    const Rule *rule;
    buffer_add(why, " It comes from ");
    const bool ok = quote_parent(why, quoter, &index, &rule, job);
    buffer_printf(why, ", symbol %" PRIu64 " of generation %d, %s", index + 1, question->generation,
                  rule ? "by the rule " : "which is copied: no rule fits it.");
    if (rule)
        write_rule(why, question->spec, rule, STYLE_SCREEN);
    return ok;
}

/* The longest of the system's symbols that the text starts with, or else its first character. */
static Slice first_symbol(const Spec *spec, Slice text)
{
    Slice rest = text;
    text_take_grapheme(&rest);
    Slice first = {text.start, rest.start};
    for (size_t i = 0; i < spec->symbols.count; i++)
        if (slice_starts(text, spec->symbols.items[i].text))
            first.end = MAX(first.end, text.start + strlen(spec->symbols.items[i].text));
    return first;
}

static bool differs_in_case(const Question *question, Slice typed)
{
    Buffer answer = {0};
    Job job = {0};
    const bool same = question_string(question->figure, question->generation + 1, &answer, &job) &&
                      slice_is_nocase(typed, buffer_text(&answer));
    buffer_free(&answer);
    return same;
}

static bool judge_string(const Question *question, Slice typed, ReplyGrade *reply, Buffer *why,
                         Job *job)
{
    Matcher matcher = {question->spec, typed};
    if (!strings_read(figure_strings(question->figure), question->generation + 1, NULL,
                      match_module, &matcher, job))
        return false;
    const size_t place = matcher.matched + 1;
    *reply = matcher.differs || !slice_empty(matcher.rest) ? REPLY_WRONG : REPLY_RIGHT;
    if (*reply == REPLY_RIGHT)
        return true;
    if (!matcher.differs) {
        buffer_printf(why, "That is too long. It is right up to symbol %zu, and should end there.",
                      matcher.matched);
        return true;
    }
    if (differs_in_case(question, typed)) {
        buffer_add(why, "Nearly. Capital letters and small letters are different symbols.");
        return true;
    }
    const Slice symbol = first_symbol(question->spec, matcher.rest);
    if (slice_empty(matcher.rest))
        buffer_printf(why, "Right so far, but symbol %zu is missing.", place);
    else if (matcher.in_arguments)
        buffer_printf(why, "Check the numbers in the brackets of symbol %zu.", place);
    else
        buffer_printf(why, "Symbol %zu should not be %.*s.", place, SLICE_ARGS(symbol));
    return add_origin(question, matcher.matched, why, job);
}

static bool forgets_copies(const Question *question, mpz_srcptr number)
{
    const Spec *spec = question->spec;
    mpz_t total;
    mpz_init_set(total, number);
    for (size_t i = 0; i < spec->symbols.count; i++)
        if (!spec->symbols.items[i].ruled && question_counts_symbol(spec, i))
            mpz_add(total, total, question->now.counts[i]);
    const bool forgets = mpz_cmp(total, question->next.amount) == 0;
    mpz_clear(total);
    return forgets;
}

static void add_slip(const Question *question, mpz_srcptr number, Buffer *why)
{
    const Ask ask = question->spec->ask;
    if (mpz_cmp(number, question->now.amount) == 0)
        buffer_printf(why, " That is generation %d. Apply the rules once more.",
                      question->generation);
    else if (ask == ASK_SEGMENTS && mpz_cmp(number, question->next.length) == 0)
        buffer_add(why, " That counts every symbol. Count only those that draw a line.");
    else if (ask == ASK_COUNT && mpz_cmp(number, question->next.length) == 0)
        buffer_printf(why, " That counts every symbol. Count only %s.", question->spec->counted);
    else if (ask == ASK_LENGTH && mpz_sgn(number) > 0 &&
             mpz_cmp(number, question->next.segments) == 0)
        buffer_add(why, " That counts only the segments. Symbols that draw nothing count too.");
    else if (forgets_copies(question, number))
        buffer_add(why, " A symbol with no rule is copied, so it counts too.");
}

/* Commas may part the thousands. */
static bool parse_count(Slice text, mpz_ptr number)
{
    Buffer digits = {0};
    bool ok = true;
    for (const char *at = text.start; ok && at < text.end; at++) {
        ok = is_digit(*at) || (*at == ',' && at > text.start && (text.end - at) % 4 == 0);
        if (is_digit(*at))
            buffer_add_char(&digits, *at);
    }
    ok = ok && mpz_set_str(number, buffer_text(&digits), 10) == 0;
    buffer_free(&digits);
    return ok;
}

static ReplyGrade judge_number(const Question *question, Slice typed, Buffer *why)
{
    ReplyGrade grade = REPLY_RIGHT;
    mpz_t number;
    mpz_init(number);
    if (!parse_count(typed, number)) {
        buffer_add(why, "Type a whole number, in digits.");
        grade = REPLY_UNCLEAR;
    } else if (mpz_cmp(number, question->next.amount) != 0) {
        buffer_printf(why, "%.*s is too %s.", SLICE_ARGS(typed),
                      mpz_cmp(number, question->next.amount) > 0 ? "many" : "few");
        add_slip(question, number, why);
        grade = REPLY_WRONG;
    }
    mpz_clear(number);
    return grade;
}

/* A comma may stand for the point. */
static bool parse_decimal(Slice typed, double *number)
{
    Buffer text = {0};
    Wide value = wide(0);
    for (const char *at = typed.start; at < typed.end; at++)
        buffer_add_char(&text, *at == ',' ? '.' : *at);
    Slice rest = buffer_slice(&text);
    const bool ok = number_take(&rest, &value) && slice_empty(rest);
    *number = wide_double(value);
    buffer_free(&text);
    return ok;
}

static ReplyGrade judge_dimension(Scaling scaling, Slice typed, Buffer *why)
{
    double number = 0;
    if (!parse_decimal(typed, &number)) {
        buffer_add(why, "Type a number in digits, with a point if it needs one.");
        return REPLY_UNCLEAR;
    }
    if (fabs(number - scaling.dimension) <= DIMENSION_SLACK)
        return REPLY_RIGHT;
    buffer_printf(why, "%.*s is too %s.", SLICE_ARGS(typed),
                  number > scaling.dimension ? "high" : "low");
    if (fabs(number - scaling.pieces / scaling.stretch) <= DIMENSION_SLACK)
        buffer_add(why, " Take the logarithm of each number before you divide.");
    else if (fabs(number - 1 / scaling.dimension) <= DIMENSION_SLACK)
        buffer_add(why, " Divide the other way round.");
    return REPLY_WRONG;
}

bool question_judge(Figure *figure, Slice typed, ReplyGrade *reply, Buffer *why, Job *job)
{
    Buffer packed = {0};
    for (const char *at = typed.start; at < typed.end; at++)
        if (!is_space(*at))
            buffer_add_char(&packed, *at);
    Question question;
    bool ok = question_open(&question, figure, job);
    *reply = REPLY_UNCLEAR;
    if (packed.length == 0)
        buffer_add(why, "Type your answer, and then press Enter.");
    else if (ok && question.spec->ask == ASK_DIMENSION)
        *reply = judge_dimension(question.scaling, buffer_slice(&packed), why);
    else if (ok && question.spec->ask == ASK_STRING)
        ok = judge_string(&question, buffer_slice(&packed), reply, why, job);
    else if (ok)
        *reply = judge_number(&question, buffer_slice(&packed), why);
    question_close(&question);
    buffer_free(&packed);
    return ok;
}
