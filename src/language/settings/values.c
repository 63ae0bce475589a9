/* Reading and writing texts, choices and single numbers. */
#include "language/settings/values.h"

#include <inttypes.h>

#include "base/number.h"
#include "base/random.h"
#include "base/text.h"

/* A choice is stored through an unsigned, whichever enumeration its field has. */
_Static_assert(sizeof(Kind) == sizeof(unsigned), "enumerations must be as wide as unsigned");

static void *field(Reader *reader, const Setting *setting)
{
    return (char *)reader->spec + setting->offset;
}

static const void *stored(const Spec *spec, const Setting *setting)
{
    return (const char *)spec + setting->offset;
}

Slice value_take_listed(Slice *list)
{
    slice_take_span(list, LIST_GAPS);
    return slice_take_before(list, LIST_GAPS);
}

const char *value_keep_text(Reader *reader, Slice value)
{
    Buffer text = {0};
    text_add_safe(&text, value);
    return buffer_finish(&text, &reader->spec->arena);
}

static bool read_text(Reader *reader, const Setting *setting, Slice value)
{
    *(const char **)field(reader, setting) = value_keep_text(reader, value);
    return true;
}

static void write_text(Buffer *out, const Spec *spec, const Setting *setting)
{
    buffer_printf(out, "%s: %s\n", setting->name, *(const char *const *)stored(spec, setting));
}

static bool find_choice(Reader *reader, const Setting *setting, Slice value, unsigned *choice)
{
    const int index = slice_index_nocase(value, setting->choices);
    *choice = (unsigned)MAX(index, 0);
    if (index >= 0)
        return true;
    Buffer choices = {0};
    setting_add_choices(&choices, setting->choices);
    reader_fail(reader, value.start, "'%s' must be %s, not '%.*s'", setting->name,
                buffer_text(&choices), SLICE_ARGS(value));
    buffer_free(&choices);
    return false;
}

static bool read_choice(Reader *reader, const Setting *setting, Slice value)
{
    return find_choice(reader, setting, value, field(reader, setting));
}

static void write_choice(Buffer *out, const Spec *spec, const Setting *setting)
{
    const unsigned *choice = stored(spec, setting);
    buffer_printf(out, "%s: %s\n", setting->name, setting->choices[*choice]);
}

static bool read_parts(Reader *reader, const Setting *setting, Slice value)
{
    reader->spec->parts = 0;
    do {
        unsigned part = 0;
        if (!find_choice(reader, setting, value_take_listed(&value), &part))
            return false;
        reader->spec->parts |= PART_BIT(part) & ALL_PARTS;
        slice_take_span(&value, LIST_GAPS);
    } while (!slice_empty(value));
    return true;
}

static void write_parts(Buffer *out, const Spec *spec, const Setting *setting)
{
    buffer_printf(out, "%s:", setting->name);
    for (PanelPart part = 0; part < PART_COUNT; part++)
        if (spec->parts & PART_BIT(part))
            buffer_printf(out, " %s", setting->choices[part]);
    buffer_add(out, spec->parts ? "\n" : " none\n");
}

static bool read_switch(Reader *reader, const Setting *setting, Slice value)
{
    unsigned choice = 0;
    const bool ok = find_choice(reader, setting, value, &choice);
    *(bool *)field(reader, setting) = choice != 0;
    return ok;
}

static void write_switch(Buffer *out, const Spec *spec, const Setting *setting)
{
    const bool *on = stored(spec, setting);
    buffer_printf(out, "%s: %s\n", setting->name, setting->choices[*on]);
}

bool value_read_number(Reader *reader, Slice text, double *value)
{
    Slice rest = text;
    expr_take_minus(&rest);
    const bool whole_part = !slice_empty(slice_take_while(&rest, is_digit));
    const size_t comma = (size_t)(rest.start - text.start);
    if (whole_part && slice_take(&rest, ",") && !slice_empty(rest) && is_digit(*rest.start)) {
        char *copy = slice_copy(&reader->spec->arena, text);
        copy[comma] = '.';
        text = slice_of(copy);
    }
    return expr_read_number(reader, text, value);
}

static bool check_bounds(Reader *reader, const Setting *setting, Slice text, double value)
{
    return (value >= setting->low && value <= setting->high) ||
           reader_fail(reader, text.start, "'%s' must be from %s to %s", setting->name,
                       number_rounded(setting->low, 6).text, number_rounded(setting->high, 6).text);
}

static bool read_bounded(Reader *reader, const Setting *setting, Slice value)
{
    double *number = field(reader, setting);
    return value_read_number(reader, value, number) &&
           check_bounds(reader, setting, value, *number);
}

static void write_bounded(Buffer *out, const Spec *spec, const Setting *setting)
{
    const double *number = stored(spec, setting);
    buffer_printf(out, "%s: %s\n", setting->name, number_shortest(*number).text);
}

bool value_parse_whole(Reader *reader, const Setting *setting, Slice text, uint64_t *whole)
{
    double number = 0;
    if (number_parse_whole(text, whole))
        return true;
    if (!expr_read_number(reader, text, &number))
        return false;
    if (number < 0 || number != floor(number))
        return reader_fail(reader, text.start, "'%s' must be a whole number, 0 or more",
                           setting->name);
    *whole = number < 0x1p64 ? (uint64_t)number : 0;
    return number < 0x1p64 || reader_fail(reader, text.start, "'%s' is too large", setting->name);
}

static bool read_whole(Reader *reader, const Setting *setting, Slice value)
{
    uint64_t *whole = field(reader, setting);
    return value_parse_whole(reader, setting, value, whole) &&
           check_bounds(reader, setting, value, (double)*whole);
}

static bool read_seed(Reader *reader, const Setting *setting, Slice value)
{
    if (!slice_is_nocase(value, "random"))
        return read_whole(reader, setting, value);
    reader->spec->seed = random_seed_of_run();
    return true;
}

static void write_whole(Buffer *out, const Spec *spec, const Setting *setting)
{
    buffer_printf(out, "%s: %" PRIu64 "\n", setting->name,
                  *(const uint64_t *)stored(spec, setting));
}

static bool read_width_scale(Reader *reader, const Setting *setting, Slice value)
{
    reader->spec->width_scale = AUTO_WIDTH_SCALE;
    return slice_is_nocase(value, "auto") || read_bounded(reader, setting, value);
}

static void write_width_scale(Buffer *out, const Spec *spec, const Setting *setting)
{
    if (spec->width_scale == AUTO_WIDTH_SCALE)
        buffer_printf(out, "%s: auto\n", setting->name);
    else
        write_bounded(out, spec, setting);
}

static bool read_texts(Reader *reader, const Setting *setting, Slice value)
{
    Texts *texts = field(reader, setting);
    if (slice_empty(value))
        return reader_fail(reader, value.start, "this %s has no text", setting->name);
    if (texts->count == MAX_HINTS)
        return reader_fail(reader, value.start, "a figure may have at most %d %ss", MAX_HINTS,
                           setting->name);
    ARRAY_PUSH(*texts, value_keep_text(reader, value));
    return true;
}

static void write_texts(Buffer *out, const Spec *spec, const Setting *setting)
{
    const Texts *texts = stored(spec, setting);
    for (size_t i = 0; i < texts->count; i++)
        buffer_printf(out, "%s: %s\n", setting->name, texts->items[i]);
}

static bool read_ask(Reader *reader, const Setting *setting, Slice value)
{
    Slice symbol = value;
    if (!slice_take_nocase(&symbol, "count(") || !slice_ends(symbol, ")"))
        return read_choice(reader, setting, value);
    reader->spec->ask = ASK_COUNT;
    reader->spec->counted =
        value_keep_text(reader, slice_trim((Slice){symbol.start, symbol.end - 1}));
    return true;
}

static void write_ask(Buffer *out, const Spec *spec, const Setting *setting)
{
    if (spec->ask == ASK_COUNT)
        buffer_printf(out, "%s: count(%s)\n", setting->name, spec->counted);
    else
        write_choice(out, spec, setting);
}

static bool read_require(Reader *reader, const Setting *setting, Slice value)
{
    Expr condition;
    if (reader->spec->requirements.count == MAX_REQUIREMENTS)
        return reader_fail(reader, value.start, "a puzzle may have at most %d '%s' lines",
                           MAX_REQUIREMENTS, setting->name);
    if (!expr_read(reader, value, (Variables){MEASURE_NAMES, MEASURE_COUNT}, &condition))
        return error_hint(reader->error, "Write a condition on rules, symbols, length, segments, "
                                         "depth or random, such as 'depth >= 2'.");
    ARRAY_PUSH(reader->spec->requirements, condition);
    return true;
}

static void write_require(Buffer *out, const Spec *spec, const Setting *setting)
{
    for (size_t i = 0; i < spec->requirements.count; i++)
        buffer_printf(out, "%s: %s\n", setting->name, spec->requirements.items[i].text);
}

const ValueType TEXT_VALUE = {.read = read_text, .write = write_text};
const ValueType CHOICE_VALUE = {.read = read_choice, .write = write_choice};
const ValueType PARTS_VALUE = {.read = read_parts, .write = write_parts};
const ValueType SWITCH_VALUE = {.read = read_switch, .write = write_switch};
const ValueType NUMBER_VALUE = {.read = read_bounded, .write = write_bounded, .doubles = 1};
const ValueType WHOLE_VALUE = {.read = read_whole, .write = write_whole};
const ValueType SEED_VALUE = {.read = read_seed, .write = write_whole};
const ValueType WIDTH_SCALE_VALUE = {
    .read = read_width_scale, .write = write_width_scale, .doubles = 1};
const ValueType ASK_VALUE = {.read = read_ask, .write = write_ask};
const ValueType REQUIRE_VALUE = {.read = read_require, .write = write_require, .adds = true};
const ValueType TEXTS_VALUE = {.read = read_texts, .write = write_texts, .adds = true};

/* library/read.c acts on `from` before any value is read. What it brought is written instead. */
const ValueType FROM_VALUE = {0};
