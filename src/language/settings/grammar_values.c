/* Reading and writing the settings that make up an L-system, and its lists of symbols. */
#include <inttypes.h>

#include "base/number.h"
#include "base/text.h"
#include "language/settings/values.h"
#include "language/write.h"

static Slice take_definition_name(Slice *value)
{
    const Slice name = expr_take_name(value);
    slice_skip_space(value);
    slice_take(value, "=");
    return name;
}

/* The option's value, so that the file's later constants are worked out from it. */
static const Statement *overriding_definition(const Reader *reader, const char *name)
{
    for (size_t i = reader->statements.count; i-- > 0 && reader->statements.items[i].overrides;) {
        const Statement *statement = &reader->statements.items[i];
        Slice value = statement->value;
        if (statement->key == SETTING_DEFINE && slice_is(take_definition_name(&value), name))
            return statement;
    }
    return NULL;
}

static bool read_define(Reader *reader, const Setting *setting, Slice value)
{
    Spec *spec = reader->spec;
    const Slice name = take_definition_name(&value);
    if (slice_empty(name) || expr_is_reserved(name) || slice_empty(value))
        return reader_fail(reader, name.start, "'%s' takes a new name and a value, as in r = 0.7",
                           setting->name);
    if (spec_define_named(spec, name))
        return reader->statement->overrides ||
               reader_fail(reader, name.start, "'%.*s' is defined twice", SLICE_ARGS(name));
    if (spec->defines.count == MAX_DEFINES)
        return reader_fail(reader, name.start, "a system may define at most %d names", MAX_DEFINES);

    Define define = {.name = slice_copy(&spec->arena, name)};
    const Statement *option = overriding_definition(reader, define.name);
    if (option) {
        reader->statement = option;
        value = option->value;
        take_definition_name(&value);
    }
    define.written = slice_trim(value);
    if (!value_read_number(reader, define.written, &define.value))
        return false;
    ARRAY_PUSH(spec->defines, define);
    return true;
}

static void write_defines(Buffer *out, const Spec *spec, const Setting *setting)
{
    for (size_t i = 0; i < spec->defines.count; i++)
        buffer_printf(out, "%s: %s = %s\n", setting->name, spec->defines.items[i].name,
                      number_shortest(spec->defines.items[i].value).text);
}

static bool check_word(Reader *reader, Slice word)
{
    size_t letters = 0;
    for (Slice rest = word; !slice_empty(rest); letters++) {
        const Slice letter = text_take_grapheme(&rest);
        if (!text_is_alphanumeric(letter) || is_digit(*word.start))
            return reader_fail(reader, letter.start,
                               "a word is a letter, and then more letters or digits");
    }
    if (letters < 2)
        return reader_refuse(reader, word.start, "List only longer ones, as in 'words: stem bud'.",
                             "'%.*s' is one letter, so it is a symbol already", SLICE_ARGS(word));
    if (slice_length(word) > MAX_SYMBOL_BYTES)
        return reader_fail(reader, word.start, "this word is over %d bytes long", MAX_SYMBOL_BYTES);
    return reader->spec->words.count < MAX_SYMBOLS ||
           reader_fail(reader, word.start, "a system may have at most %d words", MAX_SYMBOLS);
}

static bool read_words(Reader *reader, const Setting *setting, Slice value)
{
    (void)setting;
    Spec *spec = reader->spec;
    for (Slice word; !slice_empty(word = value_take_listed(&value));) {
        Slice unknown = word;
        vocabulary_take(spec, &unknown);
        if (slice_empty(unknown))
            continue;
        if (!check_word(reader, word))
            return false;
        vocabulary_add(spec, word);
    }
    return true;
}

static void write_words(Buffer *out, const Spec *spec, const Setting *setting)
{
    if (spec->words.count == 0)
        return;
    buffer_printf(out, "%s:", setting->name);
    for (size_t i = 0; i < spec->words.count; i++)
        buffer_printf(out, " %s", spec->words.items[i]);
    buffer_add_char(out, '\n');
}

static bool read_axiom(Reader *reader, const Setting *setting, Slice value)
{
    if (slice_empty(value))
        return reader_refuse(reader, value.start,
                             "Give the string to start from, as in 'axiom: F'.", "the %s is empty",
                             setting->name);
    return word_read(reader, value, (Variables){.random = true}, &reader->spec->axiom);
}

static void write_axiom(Buffer *out, const Spec *spec, const Setting *setting)
{
    buffer_printf(out, "%s: ", setting->name);
    write_word(out, spec, &spec->axiom, STYLE_FILE);
    buffer_add_char(out, '\n');
}

static bool read_one_rule(Reader *reader, const Setting *setting, Slice value)
{
    (void)setting;
    return rule_read(reader, value);
}

static void write_rules(Buffer *out, const Spec *spec, const Setting *setting)
{
    const bool interprets = setting_id(setting) == SETTING_INTERPRET;
    const Rules *rules = interprets ? &spec->interpretations : &spec->rules;
    for (size_t i = 0; i < rules->count; i++) {
        if (interprets)
            buffer_printf(out, "%s: ", setting->name);
        (interprets ? write_bare_rule : write_rule)(out, spec, &rules->items[i], STYLE_FILE);
        buffer_add_char(out, '\n');
    }
}

static bool read_symbols(Reader *reader, const Setting *setting, Slice value)
{
    const SettingId key = setting_id(setting);
    slice_take_span(&value, LIST_GAPS);
    if (key == SETTING_CONSIDER && slice_empty(value))
        return reader_refuse(reader, value.start,
                             "List those that contexts see, as in 'consider: A B'.",
                             "'%s' names no symbol", setting->name);
    for (; !slice_empty(value); slice_take_span(&value, LIST_GAPS)) {
        SymbolId id = 0;
        if (!word_take_symbol(reader, &value, &id))
            return false;
        Symbol *symbol = &reader->spec->symbols.items[id];
        if (key == SETTING_IGNORE) {
            symbol->ignored = true;
        } else if (key == SETTING_CONSIDER) {
            symbol->considered = true;
        } else {
            symbol->action = (Action)(key - SETTING_ACTIONS);
            symbol->named = true;
        }
    }
    return true;
}

/* `paint` counts only for SETTING_PAINT. */
static bool is_listed(const Symbol *symbol, SettingId key, size_t paint)
{
    switch (key) {
    case SETTING_IGNORE: return symbol->ignored;
    case SETTING_CONSIDER: return symbol->considered;
    case SETTING_PAINT: return symbol->paint == paint;
    default: return symbol->named && SETTING_ACTIONS + symbol->action == key;
    }
}

/* Appends the key and its symbols, unless it has none. */
static bool add_list(Buffer *out, const Spec *spec, const Setting *setting, size_t paint)
{
    const size_t start = out->length;
    for (size_t i = 0; i < spec->symbols.count; i++) {
        if (!is_listed(&spec->symbols.items[i], setting_id(setting), paint))
            continue;
        if (out->length == start)
            buffer_printf(out, "%s:", setting->name);
        buffer_add_char(out, ' ');
        write_symbol(out, spec, &spec->symbols.items[i], STYLE_FILE);
    }
    return out->length > start;
}

static void write_symbols(Buffer *out, const Spec *spec, const Setting *setting)
{
    if (add_list(out, spec, setting, 0))
        buffer_add_char(out, '\n');
}

/* Gives its number, from 1. */
static bool read_paint(Reader *reader, Slice text, uint8_t *paint)
{
    Paints *paints = &reader->spec->paints;
    uint32_t rgb = 0;
    if (!color_parse(text, &rgb))
        return value_refuse_color(reader, text, false);
    size_t index = 0;
    while (index < paints->count && paints->colors[index] != rgb)
        index++;
    if (index == MAX_PAINTS)
        return reader_fail(reader, text.start, "a system may be painted in at most %d colours",
                           MAX_PAINTS);
    paints->colors[index] = rgb;
    paints->count = MAX(paints->count, index + 1);
    *paint = (uint8_t)(index + 1);
    return true;
}

static bool read_painted(Reader *reader, const Setting *setting, Slice value)
{
    const char *equals = word_find_sign(reader, value, "=");
    Slice symbols = {value.start, equals ? equals : value.start};
    const Slice color = slice_trim((Slice){equals ? equals + 1 : value.end, value.end});
    slice_take_span(&symbols, LIST_GAPS);
    if (slice_empty(symbols) || slice_empty(color))
        return reader_fail(reader, value.start, "'%s' takes symbols and a colour, as in A B = red",
                           setting->name);
    uint8_t paint = 0;
    if (!read_paint(reader, color, &paint))
        return false;
    for (; !slice_empty(symbols); slice_take_span(&symbols, LIST_GAPS)) {
        const Place place = reader_place(reader, symbols.start);
        SymbolId id = 0;
        if (!word_take_symbol(reader, &symbols, &id))
            return false;
        Symbol *symbol = &reader->spec->symbols.items[id];
        if (symbol->paint && symbol->paint != paint && !reader->statement->overrides)
            spec_note(reader->spec, true, place, "'%s' is painted twice; this later colour counts",
                      symbol->text);
        symbol->paint = paint;
        symbol->painted_at = place;
    }
    return true;
}

static void write_painted(Buffer *out, const Spec *spec, const Setting *setting)
{
    for (size_t i = 0; i < spec->paints.count; i++) {
        const uint32_t rgb = spec->paints.colors[i];
        if (!add_list(out, spec, setting, i + 1))
            continue;
        if (color_name(rgb))
            buffer_printf(out, " = %s\n", color_name(rgb));
        else
            buffer_printf(out, " = #%06" PRIx32 "\n", rgb);
    }
}

const ValueType DEFINE_VALUE = {.read = read_define, .write = write_defines, .adds = true};
const ValueType WORDS_VALUE = {.read = read_words, .write = write_words, .adds = true};
const ValueType AXIOM_VALUE = {.read = read_axiom, .write = write_axiom};
const ValueType RULE_VALUE = {.read = read_one_rule, .write = write_rules, .adds = true};
const ValueType PAINT_VALUE = {.read = read_painted, .write = write_painted, .adds = true};
const ValueType SYMBOLS_VALUE = {.read = read_symbols, .write = write_symbols, .adds = true};
