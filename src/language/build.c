#include "language/build.h"

#include "base/decode.h"
#include "language/check/check.h"
#include "language/parse/gap.h"
#include "language/settings/settings.h"
#include "language/settings/view_settings.h"

static bool check_kind(Reader *reader, const Setting *setting)
{
    if (setting->kinds & KIND_BIT(reader->spec->kind))
        return true;
    if (reader->spec->kind == KIND_PROGRAM)
        return reader_fail(reader, NULL, "'%s' does not apply to a program that is run",
                           setting->name);
    Kind wanted = KIND_LSYSTEM;
    while (!(setting->kinds & KIND_BIT(wanted)))
        wanted++;
    reader_fail(reader, NULL, "'%s' does not apply to a figure of kind %s", setting->name,
                KIND_NAMES[reader->spec->kind]);
    return error_hint(reader->error, "It goes with 'kind: %s'.", KIND_NAMES[wanted]);
}

static bool read_statement(Reader *reader, const Statement *statement)
{
    Spec *spec = reader->spec;
    const Setting *setting = setting_of(statement->key);
    reader->statement = statement;
    if (!check_kind(reader, setting))
        return false;
    if (spec->given[statement->key] && !setting->type->adds && !statement->overrides)
        spec_note(spec, true, statement->place, "'%s' is set twice; this later one counts",
                  setting->name);
    if (setting->type->read && !setting->type->read(reader, setting, statement->value))
        return false;
    spec->given[statement->key] = true;
    spec->view.given[statement->key] = is_view_setting(statement->key);
    spec->places[statement->key] = statement->place;
    return true;
}

/* "20-30" offers a choice of angles, and is no subtraction. */
static bool is_range(Slice text, double angle)
{
    slice_take_span(&text, "( .");
    return angle < 0 && !slice_empty(text) && is_digit(*text.start) &&
           slice_take_before(&text, "*/").end == text.end;
}

/* Pasted lines need no mark of a notation to hold an angle in words, or a range of angles. */
static bool may_leave_gap(const Reader *reader, SettingId key)
{
    const Spec *spec = reader->spec;
    if (key != SETTING_AXIOM && key != SETTING_ANGLE && key != SETTING_RULE)
        return false;
    const bool is_own = reader_is_frond_file(reader) || spec->source.lines_before > 0;
    return !spec->given[SETTING_FROM] && (spec->foreign || (key == SETTING_ANGLE && !is_own));
}

/* In a foreign text, an option may stand in for an axiom, an angle or a rule that is unreadable. */
static bool read_or_leave_gap(Reader *reader, const Statement *statement)
{
    const SettingId key = statement->key;
    const Slice value = statement->value;
    if (!decode_check(statement->place, value, reader->error))
        return false;
    if (statement->overrides || !may_leave_gap(reader, key))
        return read_statement(reader, statement);
    if (read_statement(reader, statement)) {
        if (key != SETTING_ANGLE || !is_range(value, reader->spec->angle))
            return true;
        error_at(reader->error, statement->place, "this is a range, and frond needs one angle");
    }
    const Slice arrow = key == SETTING_RULE ? rule_arrow(reader, value) : (Slice){0};
    return gap_from_error(reader, key,
                          slice_empty(arrow) ? arrow : (Slice){value.start, arrow.start});
}

/* Lines may come in any order, but others depend on these. */
static int stage_of(SettingId key)
{
    switch (key) {
    case SETTING_FROM:
    case SETTING_KIND: return 0;
    case SETTING_TURTLE:
    case SETTING_WORDS:
    case SETTING_DEFINE: return 1;
    case SETTING_AXIOM: return 2;
    case SETTING_RULE: return 3;
    default: return 4;
    }
}

static bool check_puzzle(const Spec *spec, Error *error)
{
    if (spec->given[SETTING_GIVEN] && !spec_hides_part(spec))
        return error_with_hint(error, spec->places[SETTING_GIVEN], "Add 'puzzle: rules'.",
                               "'given' is for a puzzle%s",
                               spec_is_free(spec) ? " that hides a part" : "");
    return !spec->given[SETTING_REQUIRE] || spec_is_free(spec) ||
           error_with_hint(error, spec->places[SETTING_REQUIRE], "Add 'puzzle: free'.",
                           "'require' is for a free puzzle");
}

static bool check_required(Reader *reader)
{
    const Spec *spec = reader->spec;
    if (spec->kind == KIND_LSYSTEM && !spec->given[SETTING_AXIOM]) {
        reader_fail(reader, NULL, "there is no axiom, the string to start from");
        return error_hint(
            reader->error, "Add a line such as 'axiom: %s', or the option --axiom.",
            spec->rules.count ? spec->symbols.items[spec->rules.items[0].self.symbol].text : "F");
    }
    if (spec->kind == KIND_IFS && spec->maps.count == 0)
        return reader_refuse(reader, NULL, "Add lines such as 'map: 0.5 0 0 0.5 1 0'.",
                             "there are no maps");
    if (spec->kind == KIND_SHAPES && spec->shape == SHAPE_WORD && !spec_has_ink(spec))
        return error_with_hint(reader->error, spec->places[SETTING_SHAPE],
                               "Choose square, triangle, or a word such as F+F+F+F.",
                               "this shape draws nothing");
    return true;
}

static bool check_generation(Reader *reader)
{
    const Spec *spec = reader->spec;
    const Place place = spec->places[SETTING_GENERATION];
    if (spec->view.generation.last <= spec_max_generation(spec))
        return true;
    error_at(reader->error, place, "the generation may be at most %d for this figure",
             spec_max_generation(spec));
    reader->error->usage = place.source->is_option;
    return false;
}

static void warn_of_paints(Spec *spec)
{
    for (size_t i = 0; i < spec->symbols.count; i++) {
        const Symbol *symbol = &spec->symbols.items[i];
        if (symbol->paint && !symbol->occurs)
            spec_note(spec, true, symbol->painted_at, "'%s' is painted, but it never occurs",
                      symbol->text);
    }
}

static bool check_spec(Reader *reader)
{
    Spec *spec = reader->spec;
    Arities arities = {0};
    Arities drawn = {0};
    check_settle_actions(reader);
    check_find_occurrences(spec, arities, drawn);
    check_find_families(spec, &spec->rules);
    check_find_families(spec, &spec->interpretations);
    check_import_defaults(reader);
    if (!check_gaps(reader) || !check_required(reader) || !check_generation(reader) ||
        !check_turtle(reader) || !check_weights(reader, &spec->rules) ||
        !check_weights(reader, &spec->interpretations) || !check_pairs(reader))
        return false;
    check_letters_draw(reader);
    check_default_angle(reader);
    warn_of_paints(reader->spec);
    check_rules_apply(spec, &spec->rules, arities);
    check_rules_apply(spec, &spec->interpretations, drawn);
    check_self_calls(spec);
    check_doubts(reader);
    return true;
}

bool build_spec(Reader *reader)
{
    const Statement *puzzle = reader_find(reader, SETTING_PUZZLE);
    if (puzzle && slice_is_nocase(puzzle->value, "free") && !reader_find(reader, SETTING_AXIOM))
        reader_state(reader, SETTING_AXIOM, slice_of("F"), reader->spec->source.text.start);
    if (!reader_find(reader, SETTING_WORDS))
        subscripts_find(reader);
    for (int stage = 0; stage <= stage_of(SETTING_COUNT); stage++) {
        for (size_t i = 0; i < reader->statements.count; i++) {
            const Statement *statement = &reader->statements.items[i];
            if (stage_of(statement->key) == stage && !read_or_leave_gap(reader, statement)) {
                reader->error->usage = statement->overrides && statement->key != SETTING_RULE &&
                                       statement->key != SETTING_INTERPRET &&
                                       statement->key != SETTING_AXIOM;
                return false;
            }
        }
    }
    reader->statement = NULL;
    return check_puzzle(reader->spec, reader->error) && check_spec(reader);
}
