/* Reading and writing the settings of shapes, iterated maps and Julia sets. */
#include "base/number.h"
#include "language/settings/values.h"
#include "language/write.h"

#define LARGEST_COEFFICIENT 1e15

const char *const CHILD_PARTS[] = {"scale", "x", "y", "angle", NULL};
static const char *const SHAPE_NAMES[] = {"square", "triangle", NULL};
static const char *const SHAPE_VARIABLES[] = {"size", "depth"};
static const Variables OF_SHAPE = {SHAPE_VARIABLES, COUNT_OF(SHAPE_VARIABLES), true};

static bool read_shape(Reader *reader, const Setting *setting, Slice value)
{
    Spec *spec = reader->spec;
    (void)setting;
    spec->outline = (Word){0};
    const int named = slice_index_nocase(value, SHAPE_NAMES);
    spec->shape = named < 0 ? SHAPE_WORD : (Shape)named;
    return named >= 0 || word_read(reader, value, OF_SHAPE, &spec->outline);
}

static void write_shape(Buffer *out, const Spec *spec, const Setting *setting)
{
    buffer_printf(out, "%s: %s", setting->name,
                  spec->shape == SHAPE_WORD ? "" : SHAPE_NAMES[spec->shape]);
    write_word(out, spec, &spec->outline, STYLE_FILE);
    buffer_add_char(out, '\n');
}

static bool read_fill(Reader *reader, const Setting *setting, Slice value)
{
    (void)setting;
    return expr_read(reader, slice_is_nocase(value, "none") ? slice_of("-1") : value, OF_SHAPE,
                     &reader->spec->fill);
}

static void write_fill(Buffer *out, const Spec *spec, const Setting *setting)
{
    buffer_printf(out, "%s: %s\n", setting->name, spec->fill.text);
}

/* How many of a list's `count` pieces stay: the first option replaces all of the file's. */
static size_t pieces_kept(const Reader *reader, const Setting *setting, size_t count)
{
    const Source *before = reader->spec->places[setting_id(setting)].source;
    return reader->statement->overrides && before && !before->is_option ? 0 : count;
}

static bool check_room(Reader *reader, const Setting *setting, size_t count)
{
    return count < MAX_PIECES ||
           reader_fail(reader, NULL, "a figure may have at most %d '%s' lines", MAX_PIECES,
                       setting->name);
}

static bool read_coefficient(Reader *reader, Slice text, double *value)
{
    return expr_read_number(reader, text, value) &&
           (fabs(*value) <= LARGEST_COEFFICIENT ||
            reader_fail(reader, text.start, "this number is too large"));
}

static bool read_child_part(Reader *reader, Slice item, Child *child)
{
    double *const fields[] = {&child->scale, &child->x, &child->y, &child->angle};
    const Slice name = slice_take_while(&item, is_letter);
    const int part = slice_index_nocase(name, CHILD_PARTS);
    if (part < 0)
        return reader_refuse(reader, name.start, "For example: child: scale 0.5, x 0.25, angle 30",
                             "a child has only 'scale', 'x', 'y' and 'angle'");
    slice_skip_space(&item);
    slice_take_any(&item, (const char *const[]){"=", ":", NULL});
    child->written[part] = slice_trim(item);
    return read_coefficient(reader, item, fields[part]);
}

static bool read_child(Reader *reader, const Setting *setting, Slice value)
{
    Spec *spec = reader->spec;
    const Slice end = {value.end, value.end};
    Child child = {.scale = 1, .written = {end, end, end, end}};
    spec->children.count = pieces_kept(reader, setting, spec->children.count);
    while (!slice_empty(value))
        if (!read_child_part(reader, word_take_until(&value, ","), &child))
            return false;
    if (child.scale <= 0)
        return reader_fail(reader, NULL, "a child's scale must be more than 0");
    if (!check_room(reader, setting, spec->children.count))
        return false;
    ARRAY_PUSH(spec->children, child);
    return true;
}

static void write_children(Buffer *out, const Spec *spec, const Setting *setting)
{
    for (size_t i = 0; i < spec->children.count; i++) {
        const Child *child = &spec->children.items[i];
        buffer_printf(out, "%s: scale %s, x %s, y %s, angle %s\n", setting->name,
                      number_shortest(child->scale).text, number_shortest(child->x).text,
                      number_shortest(child->y).text, number_shortest(child->angle).text);
    }
}

/* White space separates values, unless it is in parentheses. A comma may come before it. */
static Slice take_coefficient(Slice *rest)
{
    Slice value = {rest->start, rest->start};
    for (int depth = 0; value.end < rest->end && (depth > 0 || !is_space(*value.end)); value.end++)
        depth += (*value.end == '(') - (*value.end == ')');
    rest->start = value.end;
    slice_skip_space(rest);
    value.end -= slice_ends(value, ",");
    return value;
}

static bool read_map(Reader *reader, const Setting *setting, Slice value)
{
    Spec *spec = reader->spec;
    AffineMap map = {.probability = -1, .place = reader->statement->place};
    double *const fields[] = {&map.a, &map.b, &map.c, &map.d, &map.e, &map.f, &map.probability};
    size_t count = 0;
    spec->maps.count = pieces_kept(reader, setting, spec->maps.count);
    for (; !slice_empty(value); count++) {
        const Slice text = take_coefficient(&value);
        if (count < COUNT_OF(fields) && !read_coefficient(reader, text, fields[count]))
            return false;
        if (count < COUNT_OF(map.written))
            map.written[count] = text;
        else if (count == 6 && map.probability < 0)
            return reader_fail(reader, text.start, "a probability cannot be negative");
    }
    if (count != 6 && count != 7)
        return reader_refuse(reader, NULL,
                             "Write a b c d e f, for x' = ax + by + e and "
                             "y' = cx + dy + f, and then perhaps a probability.",
                             "a map has 6 or 7 values, and this one has %zu", count);
    if (!check_room(reader, setting, spec->maps.count))
        return false;
    ARRAY_PUSH(spec->maps, map);
    return true;
}

static void write_maps(Buffer *out, const Spec *spec, const Setting *setting)
{
    for (size_t i = 0; i < spec->maps.count; i++) {
        const AffineMap *map = &spec->maps.items[i];
        const double values[] = {map->a, map->b, map->c, map->d, map->e, map->f, map->probability};
        buffer_printf(out, "%s:", setting->name);
        for (size_t k = 0; k < COUNT_OF(values) - (map->probability < 0); k++)
            buffer_printf(out, " %s", number_shortest(values[k]).text);
        buffer_add_char(out, '\n');
    }
}

/* term = [ "+" | "-" ] ( number [ "i" ] | "i" ) */
static bool take_complex_term(Slice *rest, bool first, double c[2])
{
    Wide size = wide(1);
    const double sign = expr_take_minus(rest) ? -1 : 1;
    if (sign > 0 && !slice_take(rest, "+") && !first)
        return false;
    slice_skip_space(rest);
    const bool has_number = number_take(rest, &size);
    slice_skip_space(rest);
    const bool imaginary = slice_take_any(rest, (const char *const[]){"i", "j", NULL});
    slice_skip_space(rest);
    c[imaginary] += sign * wide_double(size);
    return (has_number || imaginary) && fabs(c[imaginary]) <= LARGEST_COEFFICIENT;
}

static bool read_complex(Reader *reader, const Setting *setting, Slice value)
{
    double *c = reader->spec->c;
    Slice rest = value;
    c[0] = c[1] = 0;
    if (take_complex_term(&rest, true, c) &&
        (slice_empty(rest) || (take_complex_term(&rest, false, c) && slice_empty(rest))))
        return true;
    return reader_fail(reader, value.start, "'%s' must be a complex number, such as -0.42+0.6i",
                       setting->name);
}

static void write_complex(Buffer *out, const Spec *spec, const Setting *setting)
{
    buffer_printf(out, "%s: %s%s%si\n", setting->name, number_shortest(spec->c[0]).text,
                  spec->c[1] < 0 ? "" : "+", number_shortest(spec->c[1]).text);
}

const ValueType SHAPE_VALUE = {.read = read_shape, .write = write_shape};
const ValueType FILL_VALUE = {.read = read_fill, .write = write_fill};
const ValueType CHILD_VALUE = {.read = read_child, .write = write_children, .adds = true};
const ValueType MAP_VALUE = {.read = read_map, .write = write_maps, .adds = true};
const ValueType COMPLEX_VALUE = {.read = read_complex, .write = write_complex, .doubles = 2};
