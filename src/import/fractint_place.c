/* An entry of a Fractint .par file: words such as type=mandel and center-mag=-0.745/0.113/150. */
#include <stdlib.h>

#include "base/text.h"
#include "import/foreign.h"

enum { MOST_NUMBERS = 6 };

/* Fractint's screen is 4 by 3, and half of it is 1 unit high at a magnification of 1. */
#define ASPECT (4.0 / 3)
#define UNSEEN_TURN 0.1 /* degrees */

typedef struct {
    Slice key, value;
    const char *at; /* NULL if the entry does not give it */
} Parameter;

typedef ARRAY(Parameter) Parameters;

/* A backslash at the end of a line joins the next one on, without its indent. */
static Parameter take_parameter(Reader *reader, Slice *rest)
{
    Buffer word = {0};
    const char *at = rest->start;
    do {
        buffer_truncate(&word, word.length - (word.length > 0));
        slice_skip_space(rest);
        buffer_add_slice(&word, slice_take_before(rest, "; \t\n\v\f"));
    } while (slice_ends(buffer_slice(&word), "\\") && !slice_empty(*rest) && *rest->start != ';');
    Slice value = slice_of(buffer_finish(&word, &reader->spec->arena));
    const Slice key = slice_take_until(&value, '=');
    return (Parameter){key, value, at};
}

/* Reads the numbers between slashes. One that is empty, or left out, is 0. */
static bool read_numbers(Reader *reader, Parameter parameter, size_t fewest, Real *numbers)
{
    size_t count = 0;
    for (Slice rest = parameter.value; !slice_empty(rest) && count < MOST_NUMBERS; count++) {
        Slice text = slice_take_until(&rest, '/');
        slice_take(&text, "+");
        if (!slice_empty(text) && !real_parse(text, &numbers[count]))
            return reader_fail(reader, parameter.at, "'%.*s' is not a number of up to %d digits",
                               SLICE_ARGS(text), MAX_DIGITS);
    }
    return count >= fewest || reader_fail(reader, parameter.at, "'%.*s' needs %zu number%s",
                                          SLICE_ARGS(parameter.key), fewest, fewest > 1 ? "s" : "");
}

static double plain(const Real *number)
{
    return wide_double(real_wide(number));
}

static bool refuse(Reader *reader, Parameter parameter, const char *feature)
{
    return reader_fail(reader, parameter.at, "this entry has %s, which frond cannot show", feature);
}

/* `stretch` is how much wider Fractint draws a unit than it is high. */
static bool state_view(Reader *reader, Parameter parameter, const RealPoint *center, Wide span,
                       double stretch)
{
    if (span.mantissa < 0 || stretch < 0)
        return refuse(reader, parameter, "a view that is mirrored or upside down");
    if (span.mantissa == 0 || stretch == 0)
        return reader_fail(reader, parameter.at, "this view has no size");
    if (fabs(stretch - 1) > 0.05)
        reader_note(reader, parameter.at, "Fractint stretches this view, and frond does not");
    Buffer text = {0};
    real_add_text(&text, &center->x, MAX_DIGITS);
    buffer_add_char(&text, ',');
    real_add_text(&text, &center->y, MAX_DIGITS);
    reader_state_made(reader, SETTING_CENTER, &text, parameter.at);
    reader_statef(reader, SETTING_SPAN, parameter.at, "%s", number_wide(span, 15).text);
    return true;
}

/* x / y / magnification [ / stretch / rotation / skew ] */
static bool read_center_mag(Reader *reader, Parameter parameter, const Real *numbers)
{
    const Wide magnification = real_wide(&numbers[2]);
    const double stretch = plain(&numbers[3]) != 0 ? plain(&numbers[3]) : 1;
    if (!(fabs(remainder(plain(&numbers[4]), 360)) < UNSEEN_TURN))
        return refuse(reader, parameter, "a rotation");
    if (fabs(plain(&numbers[5])) >= UNSEEN_TURN)
        return refuse(reader, parameter, "a skew");
    const Wide span = wide_is_zero(magnification)
                          ? magnification
                          : wide_div(wide(2 * ASPECT / stretch), magnification);
    return state_view(reader, parameter, &(RealPoint){numbers[0], numbers[1]}, span, stretch);
}

static Real middle(const Real *a, const Real *b)
{
    mpf_t sum;
    mpf_t other;
    mpf_init2(sum, REAL_BITS);
    mpf_init2(other, REAL_BITS);
    float_set_real(sum, a);
    float_set_real(other, b);
    mpf_add(sum, sum, other);
    mpf_div_2exp(sum, sum, 1);
    const Real half = real_of_float(sum);
    mpf_clears(sum, other, NULL);
    return half;
}

/* left / right / bottom / top [ / x / y of the bottom left corner ] */
static bool read_corners(Reader *reader, Parameter parameter, const Real *numbers)
{
    if (prose_count(parameter.value, "/") % 2 == 0)
        return reader_fail(reader, parameter.at, "'corners' needs 4 or 6 numbers");
    const RealPoint low = {numbers[0], numbers[2]};
    const WidePoint size = real_point_sub(&(RealPoint){numbers[1], numbers[3]}, &low);
    const WidePoint moved = real_point_sub(&(RealPoint){numbers[4], numbers[5]}, &low);
    if (prose_count(parameter.value, "/") > 3 &&
        wide_less(wide_scale(wide_abs(size.y), sin_degrees(UNSEEN_TURN)),
                  wide_max(wide_abs(moved.x), wide_abs(moved.y))))
        return refuse(reader, parameter, "a rotation or a skew");
    const RealPoint center = {middle(&numbers[0], &numbers[1]), middle(&numbers[2], &numbers[3])};
    return state_view(reader, parameter, &center, size.x,
                      wide_is_zero(size.x) ? 0 : ASPECT * wide_ratio(size.y, size.x));
}

/* A Julia set's c, or what is added to the Mandelbrot set's first z. */
static bool read_params(Reader *reader, Parameter parameter, const Real *numbers)
{
    if (slice_is(reader_find(reader, SETTING_KIND)->value, "julia"))
        reader_statef(reader, SETTING_C, parameter.at, "%s%+.17gi",
                      number_shortest(plain(&numbers[0])).text, plain(&numbers[1]));
    else if (numbers[0].size != 0 || numbers[1].size != 0)
        return refuse(reader, parameter, "a perturbed z(0) in 'params'");
    return true;
}

static bool read_maxiter(Reader *reader, Parameter parameter, const Real *numbers)
{
    if (plain(numbers) > MAX_ITERATIONS)
        reader_warn(reader, parameter.at, "frond stops at %d iterations", MAX_ITERATIONS);
    reader_statef(reader, SETTING_GENERATION, parameter.at, "%.0f",
                  MIN(plain(numbers), MAX_ITERATIONS));
    return true;
}

/* It is the square of the radius. */
static bool read_bailout(Reader *reader, Parameter parameter, const Real *numbers)
{
    if (plain(numbers) < 4)
        return refuse(reader, parameter, "a bailout under 4");
    reader_statef(reader, SETTING_RADIUS, parameter.at, "%.15g", MIN(sqrt(plain(numbers)), 1e50));
    return true;
}

static bool read_invert(Reader *reader, Parameter parameter, const Real *numbers)
{
    return numbers->size == 0 || refuse(reader, parameter, "an inversion");
}

/* The last of those with any of these keys. */
static Parameter find(const Parameters *all, const char *keys)
{
    for (size_t i = all->count; i-- > 0;)
        if (prose_is_nocase(all->items[i].key, keys))
            return all->items[i];
    return (Parameter){0};
}

static bool read_view(Reader *reader, Parameter parameter, const Real *numbers)
{
    const bool has_corners = slice_is_nocase(parameter.key, "corners");
    return (has_corners ? read_corners : read_center_mag)(reader, parameter, numbers);
}

/* The other keys choose colours, or how Fractint goes about its work. */
static const struct {
    const char *keys;
    size_t fewest;
    bool (*read)(Reader *reader, Parameter parameter, const Real *numbers);
} NUMBERED[] = {{"center-mag corners", 3, read_view},
                {"params", 1, read_params},
                {"maxiter", 1, read_maxiter},
                {"bailout", 1, read_bailout},
                {"invert", 1, read_invert}};

static bool state_place(Reader *reader, const CollectionEntry *entry, const Parameters *all)
{
    const Parameter type = find(all, "type");
    const Parameter start = find(all, "initorbit");
    const bool is_julia = slice_is_nocase(type.value, "julia");
    if (type.at && !is_julia && !slice_is_nocase(type.value, "mandel"))
        return reader_refuse(reader, type.at, "frond opens the types mandel and julia.",
                             "entry '%s' is of type '%.*s', which frond does not have", entry->name,
                             SLICE_ARGS(type.value));
    if (start.at && !prose_is_nocase(start.value, "pixel 0/0"))
        return refuse(reader, start, "its own start in 'initorbit'");
    foreign_default(reader, SETTING_KIND, is_julia ? "julia" : "mandelbrot");
    for (size_t i = 0; i < COUNT_OF(NUMBERED); i++) {
        const Parameter parameter = find(all, NUMBERED[i].keys);
        Real numbers[MOST_NUMBERS] = {{.size = 0}};
        if (parameter.at && !(read_numbers(reader, parameter, NUMBERED[i].fewest, numbers) &&
                              NUMBERED[i].read(reader, parameter, numbers)))
            return false;
    }
    if (is_julia)
        foreign_default(reader, SETTING_C, "0.3+0.6i");
    foreign_default(reader, SETTING_GENERATION, "150");
    return true;
}

/* A slip that was passed over would open another place. */
static bool check_parameter(Reader *reader, Parameter parameter)
{
    static const char *const VITAL[] = {"center-mag", "corners", "params", "maxiter"};
    Nearest nearest = {.typed = parameter.key};
    for (size_t i = 0; i < COUNT_OF(VITAL); i++)
        nearest_offer(&nearest, VITAL[i]);
    if (nearest.best && nearest.distance <= 2 && !slice_is_nocase(parameter.key, nearest.best)) {
        reader_fail(reader, parameter.at, "unknown key '%.*s'", SLICE_ARGS(parameter.key));
        return error_suggest(reader->error, nearest.best);
    }
    return !slice_empty(parameter.value) || prose_is_nocase(parameter.key, "reset passes") ||
           reader_refuse(reader, parameter.at,
                         "Write key=value with no spaces. A line that goes on ends in \\.",
                         "'%.*s' is not a parameter with a value", SLICE_ARGS(parameter.key));
}

bool fractint_split_place(Reader *reader, const CollectionEntry *entry)
{
    Parameters all = {0};
    bool ok = true;
    Slice rest = entry->body;
    for (prose_skip_comments(&rest, ";"); ok && !slice_empty(rest);
         prose_skip_comments(&rest, ";")) {
        ARRAY_PUSH(all, take_parameter(reader, &rest));
        ok = check_parameter(reader, ARRAY_LAST(all));
    }
    ok = ok && state_place(reader, entry, &all);
    free(all.items);
    return ok;
}
