#include "library/knobs.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "language/settings/values.h"
#include "library/amend.h"
#include "library/read.h"

#define FINE 0.01
#define DEGREE 1.0
#define LARGEST 1e9

enum { DIGITS = 12 };

static PRINTF_LIKE(3, 4) void add(Knobs *knobs, Knob knob, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    const int length = vsnprintf(knob.name, sizeof knob.name, format, args);
    va_end(args);
    const bool is_in_text =
        !knob.span.start || slice_holds(knobs->spec->source.text, knob.span.start);
    if (length < KNOB_NAME_BYTES && is_in_text)
        ARRAY_PUSH(knobs->list, knob);
}

static Knob knob_of(SettingId key, double value, double step, Slice span)
{
    return (Knob){.value = value, step, MIN(value, -LARGEST), MAX(value, LARGEST), key, span};
}

static void add_setting(Knobs *knobs, SettingId key, double value, double step)
{
    const Setting *setting = setting_of(key);
    add(knobs, (Knob){.value = value, step, setting->low, setting->high, key}, "%s", setting->name);
}

/* A whole number may be a count, and one near 1 a ratio that every generation applies again. */
static double step_for(double value)
{
    const double size = fabs(value);
    if (size >= 2)
        return size == floor(size) && size < 1000 ? 1 : pow(10, floor(log10(size / 4)) - 1);
    return size == 0 || size >= 0.1 ? FINE : pow(10, floor(log10(size)) - 1);
}

static void add_define(Knobs *knobs, const Define *define)
{
    const bool is_clear = setting_of_knob(knobs->spec, slice_of(define->name)) == SETTING_DEFINE;
    if (define->is_used)
        add(knobs, knob_of(SETTING_DEFINE, define->value, step_for(define->value), define->written),
            "%s%s", is_clear ? "" : DEFINE_PREFIX, define->name);
}

/* Where an expression is written. It has no start if the text has it in another form. */
static Slice span_of(const Spec *spec, Expr expr)
{
    const Slice text = spec->source.text;
    if (!slice_holds(text, expr.at) || !slice_starts((Slice){expr.at, text.end}, expr.text))
        return (Slice){0};
    return (Slice){expr.at, expr.at + strlen(expr.text)};
}

static void add_weights(Knobs *knobs)
{
    const Spec *spec = knobs->spec;
    for (size_t i = 0; i < spec->rules.count; i++) {
        const Rule *rule = &spec->rules.items[i];
        if (!rule->weight.root || !expr_is_constant(rule->weight))
            continue;
        const double weight = rule->weight.root->number;
        Knob knob =
            knob_of(SETTING_RULE, weight, weight >= 2 ? 1 : 0.05, span_of(spec, rule->weight));
        knob.low = 0;
        if (knob.span.start)
            add(knobs, knob, "weight%zu", i + 1);
    }
}

/* Turns that have a plain number of their own, as in +(30). */
static void add_turns(Knobs *knobs, const Word *word, size_t *count)
{
    const Spec *spec = knobs->spec;
    for (size_t i = 0; i < word->count; i++) {
        const Term *term = &word->terms[i];
        if (term->count == 0 || !action_turns(spec->symbols.items[term->symbol].action))
            continue;
        const Expr angle = term->arguments[0];
        const Slice span = span_of(spec, angle);
        if (span.start && span.start[-1] == '(' &&
            strspn(angle.text, "-.0123456789") == strlen(angle.text))
            add(knobs, knob_of(SETTING_RULE, angle.root->number, DEGREE, span), "turn%zu",
                ++*count);
    }
}

static void add_child(Knobs *knobs, size_t index)
{
    enum { SCALE, X, Y, ANGLE };
    static const int ORDER[] = {SCALE, ANGLE, X, Y};
    static const double STEPS[] = {FINE, 2 * FINE, 2 * FINE, DEGREE};
    const Child *child = &knobs->spec->children.items[index];
    const double values[] = {child->scale, child->x, child->y, child->angle};
    for (size_t i = 0; i < COUNT_OF(ORDER); i++) {
        const int part = ORDER[i];
        Knob knob = knob_of(SETTING_CHILD, values[part], STEPS[part], child->written[part]);
        knob.low = part == SCALE ? MIN(FINE, child->scale) : knob.low;
        knob.label = slice_empty(knob.span) ? CHILD_PARTS[part] : NULL;
        add(knobs, knob, "child%zu.%s", index + 1, CHILD_PARTS[part]);
    }
}

static void add_map(Knobs *knobs, size_t index)
{
    const AffineMap *map = &knobs->spec->maps.items[index];
    const double values[] = {map->a, map->b, map->c, map->d, map->e, map->f};
    for (size_t i = 0; i < COUNT_OF(values); i++)
        add(knobs, knob_of(SETTING_MAP, values[i], FINE, map->written[i]), "map%zu.%c", index + 1,
            "abcdef"[i]);
}

/* The map with the highest probability comes first, because it draws most of the picture. */
static void add_maps(Knobs *knobs)
{
    const Spec *spec = knobs->spec;
    size_t first = 0;
    for (size_t i = 0; i < spec->maps.count; i++)
        if (spec->maps.items[i].probability > spec->maps.items[first].probability)
            first = i;
    for (size_t i = 0; i < spec->maps.count; i++)
        add_map(knobs, (first + i) % spec->maps.count);
}

bool knobs_open(Knobs *knobs, const Spec *spec, Error *error)
{
    *knobs = (Knobs){.spec = spec_vary(spec, (Overrides){0}, error)};
    spec = knobs->spec;
    if (!spec)
        return false;
    if (spec_uses_angle(spec))
        add_setting(knobs, SETTING_ANGLE, spec->angle, DEGREE);
    for (size_t i = 0; i < spec->defines.count; i++)
        add_define(knobs, &spec->defines.items[i]);
    if (spec_is_random(spec))
        add_weights(knobs);
    if (spec_has_tropism(spec))
        add_setting(knobs, SETTING_BEND, spec->bend, FINE);
    for (size_t i = 0, turns = 0; i < spec->rules.count; i++)
        add_turns(knobs, &spec->rules.items[i].body, &turns);
    for (size_t i = 0; i < spec->children.count; i++)
        add_child(knobs, i);
    add_maps(knobs);
    for (size_t i = 0; spec->kind == KIND_JULIA && i < COUNT_OF(spec->c); i++)
        add(knobs, knob_of(SETTING_C, spec->c[i], FINE / 2, (Slice){0}), "c.%s", i ? "im" : "re");
    if (spec->kind == KIND_JULIA || spec->kind == KIND_MANDELBROT)
        add_setting(knobs, SETTING_RADIUS, spec->radius, 1);
    if (spec->kind == KIND_LSYSTEM)
        add_setting(knobs, SETTING_HEADING, spec->heading, 5 * DEGREE);
    return true;
}

void knobs_close(Knobs *knobs)
{
    free(knobs->list.items);
    spec_free(knobs->spec);
    *knobs = (Knobs){0};
}

const Knob *knob_named(const Knobs *knobs, const char *name)
{
    for (size_t i = 0; i < knobs->list.count; i++)
        if (strcmp(knobs->list.items[i].name, name) == 0)
            return &knobs->list.items[i];
    return NULL;
}

double knob_turned(const Knob *knob, int steps)
{
    const double sum = knob->value + steps * knob->step;
    const double value =
        fabs(sum) < knob->step * 1e-9 ? 0 : strtod(number_rounded(sum, DIGITS).text, NULL);
    return CLAMP(value, knob->low, knob->high);
}

void knob_write(Buffer *text, const Knobs *knobs, const Knob *knob, double value)
{
    const Slice source = knobs->spec->source.text;
    Buffer written = {0};
    buffer_set(text, source);
    if (knob->label)
        buffer_printf(&written, "%s%s ", strchr(":,", knob->span.start[-1]) ? " " : ", ",
                      knob->label);
    if (knob->key == SETTING_C) {
        Spec changed = *knobs->spec;
        changed.c[strcmp(knob->name, "c.im") == 0] = value;
        setting_add_value(&written, &changed, SETTING_C);
    } else {
        buffer_add(&written, number_shortest(value).text);
    }
    if (knob->span.start)
        buffer_replace(text, (size_t)(knob->span.start - source.start),
                       (size_t)(knob->span.end - source.start), buffer_slice(&written));
    else
        amend_setting(text, knob->key, buffer_text(&written));
    buffer_free(&written);
}

static Spec *vary_define(const Spec *spec, Slice name, const char *value, Error *error)
{
    Buffer text = {0};
    slice_take(&name, DEFINE_PREFIX);
    buffer_printf(&text, "%.*s=%s", SLICE_ARGS(name), value);
    Spec *varied = spec_vary(spec, (Overrides){&(Override){SETTING_DEFINE, text.bytes}, 1}, error);
    buffer_free(&text);
    return varied;
}

static Spec *vary_knob(const Knobs *knobs, const char *name, const char *value, Error *error)
{
    const Knob *knob = knob_named(knobs, name);
    const Source source = {"--sweep", slice_of(value), true};
    const Statement statement = {SETTING_SWEEP, source.text, {&source, value}, true};
    Reader reader = {.spec = knobs->spec, .error = error, .statement = &statement};
    double number = 0;
    Buffer text = {0};
    Spec *varied = NULL;
    if (!knob) {
        error_at(error, NOWHERE, "this figure has no number named '%s' to sweep", name);
        error_hint(error, "In the viewer, v goes through the names of its numbers.");
    } else if (expr_read_number(&reader, source.text, &number)) {
        knob_write(&text, knobs, knob, number);
        varied = spec_read(&(SpecInput){knobs->spec->source.name, buffer_slice(&text)}, error);
    }
    buffer_free(&text);
    return varied;
}

Spec *spec_vary_knob(const Spec *spec, const char *name, const char *value, Error *error)
{
    if (setting_of_knob(spec, slice_of(name)) == SETTING_DEFINE)
        return vary_define(spec, slice_of(name), value, error);
    Knobs knobs;
    Spec *varied = knobs_open(&knobs, spec, error) ? vary_knob(&knobs, name, value, error) : NULL;
    knobs_close(&knobs);
    return varied;
}
