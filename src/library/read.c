#include "library/read.h"

#include <stdlib.h>
#include <string.h>

#include "base/decode.h"
#include "base/text.h"
#include "import/notation.h"
#include "language/build.h"
#include "language/settings/settings.h"
#include "language/write.h"
#include "library/amend.h"
#include "library/secret.h"

static bool add_override(Reader *reader, Override override)
{
    Arena *arena = &reader->spec->arena;
    Buffer value = {0};
    Source *source = arena_alloc(arena, 1, sizeof *source);
    source->name = arena_printf(arena, "--%s", setting_option(override.key));
    source->is_option = true;
    const bool ok = decode_text(source->name, slice_of(override.value), &value, reader->error);
    source->text = slice_of(buffer_finish(&value, arena));

    const size_t first = reader->statements.count;
    if (override.key == SETTING_RULE && !slice_empty(slice_trim(source->text)))
        rule_state_list(reader, source->text);
    else
        reader_state(reader, override.key, source->text, source->text.start);
    for (size_t i = first; i < reader->statements.count; i++) {
        reader->statements.items[i].place.source = source;
        reader->statements.items[i].overrides = true;
    }
    return ok;
}

/* By its whole name, and never by a path, so that a lesson cannot read other files. */
static Spec *read_base(Reader *reader, const Statement *from, const SpecInput *input)
{
    Library library = {0};
    Nearest nearest = {.typed = from->value};
    const Item *found = NULL;
    library_scan(&library);
    for (size_t i = 0; i < library.items.count && !found; i++) {
        const Item *item = &library.items.items[i];
        /* A file may start from the preset whose name it has taken. */
        const bool is_self =
            item->path && slice_is(slice_of(item->path), reader->spec->source.name);
        const bool may_serve = !is_self && !(item->path && input->is_built_in);
        found = may_serve && slice_is(from->value, item->name) ? item : NULL;
        nearest_offer(&nearest, item->name);
    }
    Buffer text = {0};
    Spec *base = NULL;
    if (!found) {
        error_with_hint(reader->error, from->place,
                        "'from' takes a name from 'frond --list', never a path.",
                        "there is no preset named '%.*s'", SLICE_ARGS(from->value));
        error_suggest(reader->error, nearest.best);
    } else if (item_text(found, &text, reader->error)) {
        base = spec_read(&(SpecInput){found->path ? found->path : found->name, buffer_slice(&text),
                                      .depth = input->depth + 1, .is_built_in = input->is_built_in},
                         reader->error);
        if (!base)
            secret_censor_item(found, reader->error);
    }
    buffer_free(&text);
    library_close(&library);
    return base;
}

/* What a rule rewrites, or the name that a `define` has. */
static Slice subject_of(const Reader *reader, const Statement *statement)
{
    Slice text = statement->value;
    if (statement->key == SETTING_DEFINE)
        return expr_take_name(&text);
    text = rule_head_parts(reader, rule_head(reader, text)).self;
    const char *start = text.start;
    if (!slice_empty(text))
        text_take_grapheme(&text);
    return (Slice){start, slice_take_while(&text, is_word_char).end};
}

static bool is_overridden(const Reader *reader, const Statement *inherited)
{
    const SettingId key = inherited->key;
    if (key != SETTING_RULE && key != SETTING_INTERPRET && key != SETTING_DEFINE)
        return (!setting_of(key)->type->adds || key == SETTING_MAP || key == SETTING_CHILD ||
                key == SETTING_GIVEN || key == SETTING_REQUIRE || key == SETTING_HINT) &&
               reader_find(reader, key);
    const Slice subject = subject_of(reader, inherited);
    for (size_t i = 0; i < reader->statements.count; i++) {
        const Statement *own = &reader->statements.items[i];
        if (own->key == key && slice_equal(subject_of(reader, own), subject))
            return true;
    }
    return false;
}

/* The base is written out afresh, so that it is in frond's own notation whatever its file's is. */
static void put_in_front(Reader *reader, Spec *base, Place place)
{
    Buffer text = {0};
    write_spec(&text, base);
    base->source.text = slice_of(buffer_finish(&text, &reader->spec->arena));
    if (!reader_find(reader, SETTING_TURTLE))
        reader->escape = write_escape_for(base->turtle);
    Reader inner = {.spec = base, .error = reader->error, .escape = write_escape_for(base->turtle)};
    lines_split(&inner);
    size_t kept = 0;
    for (size_t i = 0; i < inner.statements.count; i++) {
        const Statement *statement = &inner.statements.items[i];
        if (!is_overridden(reader, statement))
            inner.statements.items[kept++] = (Statement){statement->key, statement->value, place};
    }
    inner.statements.count = kept;
    for (size_t i = 0; i < reader->statements.count; i++)
        ARRAY_PUSH(inner.statements, reader->statements.items[i]);
    free(reader->statements.items);
    reader->statements = inner.statements;
}

/* States what the figure named by `from` says, where this text does not say otherwise. */
static bool inherit_statements(Reader *reader, const SpecInput *input)
{
    const Statement *from = reader_find(reader, SETTING_FROM);
    if (!from)
        return true;
    if (input->depth >= MAX_FROM_DEPTH)
        return error_at(reader->error, from->place,
                        "these files start from each other in a circle, or over %d deep",
                        MAX_FROM_DEPTH);
    Spec *base = read_base(reader, from, input);
    if (!base)
        return false;
    const bool ok = !base->source.secret || secret_check_statements(reader, 0);
    reader->spec->source.secret |= base->source.secret;
    put_in_front(reader, base, from->place);
    spec_free(base);
    reader->spec->foreign = true; /* so that the editor shows all of it */
    return ok;
}

/* The value of the last option for the key, or NULL. */
static const char *option_for(const SpecInput *input, SettingId key)
{
    for (size_t i = input->overrides.count; i-- > 0;)
        if (input->overrides.items[i].key == key)
            return input->overrides.items[i].value;
    return NULL;
}

/* The turtle must be known before anything is split, as it says what a backslash is. */
static TurtleKind stated_turtle(const SpecInput *input)
{
    const char *option = option_for(input, SETTING_TURTLE);
    const Slice value = option ? slice_of(option) : line_last_value(input->text, SETTING_TURTLE);
    return slice_is_nocase(slice_trim(value), "3d") ? TURTLE_3D : TURTLE_FLAT;
}

static Slice supplied_symbols(Overrides overrides, Arena *arena)
{
    Buffer symbols = {0};
    for (size_t i = 0; i < overrides.count; i++) {
        const SettingId key = overrides.items[i].key;
        Slice rest = slice_of(overrides.items[i].value);
        while ((key == SETTING_AXIOM || key == SETTING_RULE) && !slice_empty(rest))
            if (!slice_take(&rest, "->"))
                buffer_add_char(&symbols, *rest.start++);
    }
    return slice_of(buffer_finish(&symbols, arena));
}

/* A line that fails may do so only because its arrow or its key is in another encoding. */
static void blame_encoding(const Source *source, Error *error)
{
    Slice rest = source->text;
    for (int line = source->lines_before + 1; line < error->line; line++)
        slice_take_until(&rest, '\n');
    Slice line = slice_take_before(&rest, "\n#;");
    if (error->line > 0 && strcmp(error->file, source->name) == 0)
        decode_check((Place){source, NULL}, line, error);
}

/* `is_secret` is set even if the text cannot be read. */
static Spec *read_text(const SpecInput *input, bool *is_secret, Error *error)
{
    Spec *spec = spec_new();
    Reader reader = {
        .spec = spec, .error = error, .escape = write_escape_for(stated_turtle(input))};
    spec->source.name = slice_copy(&spec->arena, slice_of(input->name));
    spec->source.lines_before = input->lines_before;
    const char *text = slice_copy(&spec->arena, input->text);
    spec->source.text = (Slice){text, text + slice_length(input->text)};

    reader.supplied = supplied_symbols(input->overrides, &spec->arena);

    spec->kind = input->is_run ? KIND_PROGRAM : spec->kind;
    spec->recording = input->recording;
    bool ok = input->is_run || notation_split(&reader, input->entry);
    const size_t own = reader.statements.count;
    spec->source.secret =
        !input->is_run && (secret_is_in_text(input->text) || secret_is_stated(&reader));
    for (size_t i = 0; ok && i < input->overrides.count; i++)
        ok = add_override(&reader, input->overrides.items[i]);
    ok = ok && (!spec->source.secret || secret_check_statements(&reader, own));
    ok = ok && inherit_statements(&reader, input) && build_spec(&reader);
    if (!ok)
        blame_encoding(&spec->source, error);
    reader_free(&reader);
    *is_secret = spec->source.secret;
    if (spec->source.secret)
        spec->notes.count = 0;
    if (spec->source.secret && !ok && strcmp(error->file, input->name) == 0)
        secret_censor(error);
    if (ok)
        return spec;
    spec_free(spec);
    return NULL;
}

/* A program's text cannot hold settings, so those that it has are given again as options. */
static Spec *vary_program(const Spec *spec, Overrides overrides, Error *error)
{
    ARRAY(Override) all = {0};
    Arena values = {0};
    for (SettingId key = 0; key < SETTING_COUNT; key++) {
        Buffer value = {0};
        if (!spec->given[key])
            continue;
        setting_add_value(&value, spec, key);
        ARRAY_PUSH(all, (Override){key, buffer_finish(&value, &values)});
    }
    for (size_t i = 0; i < overrides.count; i++)
        ARRAY_PUSH(all, overrides.items[i]);
    Spec *varied = spec_read(&(SpecInput){.name = spec->source.name,
                                          .text = spec->source.text,
                                          .overrides = {all.items, all.count},
                                          .is_run = true,
                                          .recording = spec->recording},
                             error);
    free(all.items);
    arena_free(&values);
    return varied;
}

/* A slip in frond's own notation stays an error, and so does an entry that is not there. */
static bool may_set_aside(const SpecInput *input, const Error *error)
{
    return strcmp(error->file, input->name) == 0 && (!input->entry || error->line > 0) &&
           input->lines_before == 0 && !input->is_run &&
           !slice_ends(slice_of(input->name), ".frond") && !lines_are_plain(input->text);
}

/* Options that give a whole system need nothing from the text. `error` is why that was refused. */
static Spec *read_options_alone(const SpecInput *input, Error *error)
{
    Error own = {0};
    Spec *spec = spec_read(
        &(SpecInput){.name = input->name, .text = slice_of(""), .overrides = input->overrides},
        &own);
    if (!spec) {
        *error = own;
        return NULL;
    }
    if (spec_uses_angle(spec) && !spec->given[SETTING_ANGLE] && !spec_sweeps_angle(spec)) {
        spec_free(spec);
        return NULL;
    }
    spec->foreign = true;
    spec_note(spec, true, (Place){&spec->source, NULL},
              "frond cannot read all of this text, so the system is only what the options give");
    return spec;
}

Spec *spec_read(const SpecInput *input, Error *error)
{
    bool is_secret = false;
    Spec *spec = read_text(input, &is_secret, error);
    if (spec || is_secret || !option_for(input, SETTING_AXIOM) ||
        !option_for(input, SETTING_RULE) || !may_set_aside(input, error))
        return spec;
    return read_options_alone(input, error);
}

Spec *spec_vary(const Spec *spec, Overrides overrides, Error *error)
{
    if (spec->kind == KIND_PROGRAM)
        return vary_program(spec, overrides, error);
    Buffer text = {0};
    amend_source(&text, spec);
    Spec *varied = spec_read(
        &(SpecInput){spec->source.name, buffer_slice(&text), .overrides = overrides}, error);
    buffer_free(&text);
    return varied;
}
