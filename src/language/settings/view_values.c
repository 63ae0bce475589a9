/* Reading and writing ranges, points, palettes and sweeps, which most view settings are. */
#include <inttypes.h>
#include <stdio.h>

#include "language/settings/values.h"

#define LARGEST 1e9

/* The limit depends on the kind, so it is checked later. */
static bool read_range(Reader *reader, const Setting *setting, Slice value)
{
    const char *dots = slice_find(value, "..");
    uint64_t first = 0;
    uint64_t last = 0;
    if (!value_parse_whole(reader, setting, (Slice){value.start, dots ? dots : value.end},
                           &first) ||
        !value_parse_whole(reader, setting, (Slice){dots ? dots + 2 : value.start, value.end},
                           &last))
        return false;
    if (first > last)
        return reader_fail(reader, value.start, "a range goes from low to high, as in 0..3");
    reader->spec->view.generation =
        (Range){(int)MIN(first, INT32_MAX), (int)MIN(last, INT32_MAX), dots != NULL};
    return true;
}

static void write_range(Buffer *out, const Spec *spec, const Setting *setting)
{
    buffer_printf(out, "%s: ", setting->name);
    if (spec->view.generation.several)
        buffer_printf(out, "%d..", spec->view.generation.first);
    buffer_printf(out, "%d\n", spec->view.generation.last);
}

/* A plain number may be beyond a double, as the size of a high generation is. */
static bool parse_wide(Reader *reader, Slice text, Wide *value)
{
    Slice rest = text;
    double number = 0;
    const bool negative = expr_take_minus(&rest);
    if (number_take(&rest, value) && slice_empty(rest)) {
        *value = wide_scale(*value, negative ? -1 : 1);
        return true;
    }
    const bool ok = value_read_number(reader, text, &number);
    *value = wide(number);
    return ok;
}

/* A sweep needs them round each point, as commas part its values. */
static Slice without_parentheses(Slice value)
{
    const bool bracketed =
        slice_starts(value, "(") && slice_ends(value, ")") && !word_find_bare(value, ",");
    return bracketed ? (Slice){value.start + 1, value.end - 1} : value;
}

/* A page may print a long decimal in groups or on several lines, and with a minus of its own. */
static const char *as_typed(Reader *reader, Slice rest)
{
    Buffer plain = {0};
    for (bool is_fraction = false; !slice_empty(rest);) {
        is_fraction |= *rest.start == '.';
        if (expr_take_minus(&rest))
            buffer_add_char(&plain, '-');
        else if (!is_space(*rest.start++) || !is_fraction)
            buffer_add_char(&plain, rest.start[-1]);
    }
    return buffer_finish(&plain, &reader->spec->arena);
}

/* A plain decimal keeps every digit. An expression has those of a double. */
static bool read_real(Reader *reader, Slice text, Real *real)
{
    Slice rest = slice_of(as_typed(reader, text));
    double number = 0;
    slice_take(&rest, "+");
    if (real_parse(rest, real))
        return true;
    slice_take(&rest, "-");
    if (number_skip(&rest) > MAX_DIGITS)
        return reader_fail(reader, text.start, "a number of 'center' may have at most %d digits",
                           MAX_DIGITS);
    return value_read_number(reader, text, &number) &&
           real_parse(slice_of(number_shortest(number).text), real);
}

/* As in -0.75 + 0.1i, which is how places in the Mandelbrot set are often given. */
static bool read_complex_center(Reader *reader, Slice text, RealPoint *center)
{
    const char *sign = text.start;
    for (const char *at = text.start + 1; at < text.end; at++)
        if ((*at == '+' || expr_take_minus(&(Slice){at, text.end})) && at[-1] != 'e' &&
            at[-1] != 'E')
            sign = at;
    Slice size = {sign, text.end - 1};
    const bool negative = !slice_take(&size, "+") && expr_take_minus(&size);
    size = slice_trim(size);
    *center = (RealPoint){.y = real_of(wide(1))};
    const bool ok = (sign == text.start ||
                     read_real(reader, slice_trim((Slice){text.start, sign}), &center->x)) &&
                    (slice_empty(size) || read_real(reader, size, &center->y));
    center->y.size *= negative ? -1 : 1;
    return ok;
}

static bool read_center(Reader *reader, const Setting *setting, Slice value)
{
    Slice rest = without_parentheses(value);
    if (!word_find_bare(rest, ",") && slice_ends(rest, "i") && !slice_ends(rest, "pi"))
        return read_complex_center(reader, rest, &reader->spec->view.center);
    const Slice x = word_take_until(&rest, ",");
    const Slice y = word_take_until(&rest, ",");
    if (slice_empty(y) || !slice_empty(rest))
        return reader_refuse(reader, value.start, "Put a comma between them, and no other comma.",
                             "'%s' takes two numbers, as in 0.5,-2", setting->name);
    return read_real(reader, x, &reader->spec->view.center.x) &&
           read_real(reader, y, &reader->spec->view.center.y);
}

static void write_center(Buffer *out, const Spec *spec, const Setting *setting)
{
    buffer_printf(out, "%s: ", setting->name);
    real_add_text(out, &spec->view.center.x, MAX_DIGITS);
    buffer_add_char(out, ',');
    real_add_text(out, &spec->view.center.y, MAX_DIGITS);
    buffer_add_char(out, '\n');
}

static bool read_span(Reader *reader, const Setting *setting, Slice value)
{
    return parse_wide(reader, value, &reader->spec->view.span) &&
           (reader->spec->view.span.mantissa > 0 ||
            reader_fail(reader, value.start, "'%s' must be more than 0", setting->name));
}

static void write_span(Buffer *out, const Spec *spec, const Setting *setting)
{
    buffer_printf(out, "%s: %s\n", setting->name, number_wide(spec->view.span, 18).text);
}

static bool read_zoom(Reader *reader, const Setting *setting, Slice value)
{
    Wide *zoom = &reader->spec->view.zoom;
    return parse_wide(reader, value, zoom) &&
           ((wide_double(*zoom) >= MIN_ZOOM &&
             wide_log2(*zoom) <= MAX_ZOOM_DIGITS * log2(10) + 1e-9) ||
            reader_fail(reader, value.start, "'%s' must be from %s to 1e%d", setting->name,
                        number_shortest(MIN_ZOOM).text, MAX_ZOOM_DIGITS));
}

static void write_zoom(Buffer *out, const Spec *spec, const Setting *setting)
{
    buffer_printf(out, "%s: %s\n", setting->name, number_wide(spec->view.zoom, 18).text);
}

bool value_refuse_color(Reader *reader, Slice word, bool may_be_palette)
{
    Buffer names = {0};
    for (size_t i = 0; may_be_palette && palette_at(i); i++)
        buffer_printf(&names, "%s, ", palette_at(i)->name);
    buffer_add(&names, may_be_palette ? "or list colours: " : "");
    for (size_t i = 0; COLOR_NAMES[i]; i++)
        buffer_printf(&names, "%s, ", COLOR_NAMES[i]);
    reader_fail(reader, word.start, "'%.*s' is %s a colour", SLICE_ARGS(word),
                may_be_palette ? "neither a palette nor" : "not");
    error_hint(reader->error, "Choose %sor one such as #e8453c.", buffer_text(&names));
    buffer_free(&names);
    return false;
}

static bool read_palette(Reader *reader, const Setting *setting, Slice value)
{
    Palette *palette = &reader->spec->view.palette;
    const Palette *named = palette_named(value);
    *palette = named ? *named : (Palette){0};
    while (!named && (palette->count == 0 || !slice_empty(value))) {
        const Slice word = slice_take_before(&value, LIST_GAPS);
        if (palette->count == MAX_COLORS)
            return reader_fail(reader, word.start, "a %s may have at most %d colours",
                               setting->name, MAX_COLORS);
        if (!color_parse(word, &palette->colors[palette->count++]))
            return value_refuse_color(reader, word, true);
        slice_take_span(&value, LIST_GAPS);
    }
    return true;
}

static void write_palette(Buffer *out, const Spec *spec, const Setting *setting)
{
    const Palette *palette = &spec->view.palette;
    buffer_printf(out, "%s:", setting->name);
    if (palette->name)
        buffer_printf(out, " %s", palette->name);
    for (size_t i = 0; !palette->name && i < palette->count; i++)
        buffer_printf(out, " #%06" PRIx32, palette->colors[i]);
    buffer_add_char(out, '\n');
}

static bool is_numbered(Slice name, const char *prefix)
{
    return slice_take(&name, prefix) && !slice_empty(name) && is_digit(*name.start);
}

SettingId setting_of_knob(const Spec *spec, Slice name)
{
    if (slice_length(name) >= KNOB_NAME_BYTES || setting_named(name) != SETTING_COUNT)
        return SETTING_COUNT;
    const bool is_define = slice_take(&name, DEFINE_PREFIX);
    if (spec_define_named(spec, name))
        return SETTING_DEFINE;
    if (is_define)
        return SETTING_COUNT;
    if (is_numbered(name, "weight") || is_numbered(name, "turn"))
        return SETTING_RULE;
    if (is_numbered(name, "child"))
        return SETTING_CHILD;
    if (is_numbered(name, "map"))
        return SETTING_MAP;
    return slice_is(name, "c.re") || slice_is(name, "c.im") ? SETTING_C : SETTING_COUNT;
}

static bool read_sweep(Reader *reader, const Setting *setting, Slice value)
{
    Sweep *sweep = &reader->spec->view.sweep;
    const Slice name = slice_trim(slice_take_until(&value, '='));
    *sweep = (Sweep){.key = setting_named(name)};
    if (slice_is(name, "none") && slice_empty(value))
        return true;
    if (setting_of_knob(reader->spec, name) != SETTING_COUNT) {
        sweep->key = setting_of_knob(reader->spec, name);
        snprintf(sweep->knob, sizeof sweep->knob, "%s", value_keep_text(reader, name));
    }
    if (sweep->key == SETTING_COUNT || sweep->key == SETTING_GENERATION ||
        sweep->key == SETTING_SWEEP || slice_empty(value))
        return reader_refuse(reader, name.start, "For example: angle=22.5,45,60",
                             "'%s' takes a setting or a defined name, and its values",
                             setting->name);
    if (slice_find(value, "..") && is_digit(*value.start))
        return reader_refuse(reader, slice_find(value, ".."), "For example: angle=0,45,90",
                             "a sweep takes values with commas between them, and no range");
    while (!slice_empty(value)) {
        if (sweep->count == MAX_SWEEP)
            return reader_fail(reader, value.start, "a sweep may have at most %d values",
                               MAX_SWEEP);
        sweep->values[sweep->count++] = value_keep_text(reader, word_take_until(&value, ","));
    }
    return true;
}

static void write_sweep(Buffer *out, const Spec *spec, const Setting *setting)
{
    const Sweep *sweep = &spec->view.sweep;
    buffer_printf(out, "%s: %s", setting->name, sweep->count ? sweep_name(sweep) : "none");
    for (size_t i = 0; i < sweep->count; i++)
        buffer_printf(out, "%c%s", i == 0 ? '=' : ',', sweep->values[i]);
    buffer_add_char(out, '\n');
}

/* Reads from two up to `most` numbers between commas. */
static bool read_numbers(Reader *reader, const Setting *setting, Slice value, double *numbers,
                         size_t most, const char *example)
{
    Slice rest = without_parentheses(value);
    size_t count = 0;
    for (; count < most && !slice_empty(rest); count++) {
        const Slice item = word_take_until(&rest, ",");
        if (!expr_read_number(reader, item, &numbers[count]))
            return false;
        if (fabs(numbers[count]) > LARGEST)
            return reader_fail(reader, item.start, "this number is too large for '%s'",
                               setting->name);
    }
    return (count >= 2 && slice_empty(rest)) ||
           reader_fail(reader, value.start, "'%s' takes %s numbers, as in %s", setting->name,
                       most == 2 ? "two" : "two or three", example);
}

static bool read_tropism(Reader *reader, const Setting *setting, Slice value)
{
    double numbers[3] = {0};
    const bool ok = read_numbers(reader, setting, value, numbers, COUNT_OF(numbers), "0,-1,0");
    reader->spec->tropism = (Vector){numbers[0], numbers[1], numbers[2]};
    return ok;
}

static void write_tropism(Buffer *out, const Spec *spec, const Setting *setting)
{
    buffer_printf(out, "%s: %s,%s,%s\n", setting->name, number_shortest(spec->tropism.x).text,
                  number_shortest(spec->tropism.y).text, number_shortest(spec->tropism.z).text);
}

static bool read_viewpoint(Reader *reader, const Setting *setting, Slice value)
{
    double numbers[2] = {0};
    const bool ok = read_numbers(reader, setting, value, numbers, COUNT_OF(numbers), "30,15");
    reader->spec->view.viewpoint = (Viewpoint){numbers[0], numbers[1]};
    return ok;
}

static void write_viewpoint(Buffer *out, const Spec *spec, const Setting *setting)
{
    buffer_printf(out, "%s: %s,%s\n", setting->name,
                  number_shortest(spec->view.viewpoint.azimuth).text,
                  number_shortest(spec->view.viewpoint.elevation).text);
}

const ValueType RANGE_VALUE = {.read = read_range, .write = write_range};
const ValueType CENTER_VALUE = {.read = read_center, .write = write_center};
const ValueType SPAN_VALUE = {.read = read_span, .write = write_span};
const ValueType ZOOM_VALUE = {.read = read_zoom, .write = write_zoom};
const ValueType PALETTE_VALUE = {.read = read_palette, .write = write_palette};
const ValueType SWEEP_VALUE = {.read = read_sweep, .write = write_sweep};
const ValueType VECTOR_VALUE = {.read = read_tropism, .write = write_tropism, .doubles = 3};
const ValueType VIEWPOINT_VALUE = {.read = read_viewpoint, .write = write_viewpoint, .doubles = 2};
