/* Settings files in JSON, YAML and TOML: which texts are such, and which systems they hold. */
#include <stdlib.h>
#include <string.h>

#include "import/data/tree.h"
#include "language/settings/settings.h"

enum { LARGEST_WRAPPER = 32 }; /* keys of a map that lends its name to the system in it */

static const struct {
    const char *name;
    bool (*parse)(DataParser *parser);
} FORMATS[] = {
    [DATA_JSON] = {"JSON", data_parse_json},
    [DATA_YAML] = {"YAML", data_parse_yaml},
    [DATA_LOOSE_YAML] = {"YAML", data_parse_yaml},
    [DATA_TOML] = {"TOML", data_parse_toml},
};

typedef struct {
    DataParser parser;
    bool complete;
    ARRAY(const Datum *) systems;
} DataDocument;

static void find_systems(DataDocument *document, const Datum *datum)
{
    const Datum *axiom = datum_member(datum, SETTING_AXIOM);
    const size_t before = document->systems.count;
    if (axiom && datum_member(datum, SETTING_RULE))
        ARRAY_PUSH(document->systems, datum);
    for (const Datum *member = datum->first; member; member = member->next)
        if (foreign_key(member->key) != SETTING_RULE || !axiom)
            find_systems(document, member);
    if (axiom && document->systems.count == before && prose_is_key(axiom->key, "axiom"))
        ARRAY_PUSH(document->systems, datum);
}

/* Does it stand in a list, or under a name that is no key of a .frond file? */
static bool is_nested(const Datum *system)
{
    return system->depth > 1 && foreign_key(system->key) == SETTING_COUNT &&
           setting_named(system->key) == SETTING_COUNT;
}

/* A .frond file can have "- -> +" or "F : 0.5 -> FF" under "rules:", and "rule: [ -> ]". */
static bool is_plainly_yaml(const Datum *system, const Datum *rules)
{
    const Datum *first = rules->first;
    if (!first)
        return (is_nested(system) && foreign_has_arrow(rules->text)) ||
               (rules->quoted && slice_find(rules->text, "\n"));
    if (rules->type == DATUM_MAP)
        return (first->type != DATUM_TEXT || !slice_empty(first->text) || first->quoted ||
                first->next) &&
               !foreign_has_arrow(first->text) && !foreign_has_arrow(first->key);
    return first->type != DATUM_TEXT || first->quoted ||
           (foreign_has_arrow(first->text) && is_word_char(*first->text.start));
}

/* A text with a fault is left to the other readers, unless it can be nothing else. */
static bool is_marked(const DataDocument *document, const Datum *system)
{
    const Datum *rules = datum_member(system, SETTING_RULE);
    if (!rules)
        return false;
    switch (document->parser.format) {
    case DATA_JSON: return document->complete;
    case DATA_TOML:
        return document->parser.has_tables && datum_member(system, SETTING_AXIOM)->quoted;
    case DATA_YAML: return document->complete && is_plainly_yaml(system, rules);
    case DATA_LOOSE_YAML: break;
    }
    if (document->complete)
        return is_plainly_yaml(system, rules);
    const bool is_cut_in_rules = rules->type == DATUM_MAP && !rules->next && rules->last &&
                                 !foreign_has_arrow(rules->last->key) &&
                                 !foreign_has_arrow(rules->last->text) &&
                                 (slice_empty(rules->last->text) || rules->last->quoted);
    return !rules->quoted &&
           (is_cut_in_rules ||
            (rules->first && (is_nested(system) || document->parser.is_too_large) &&
             is_plainly_yaml(system, rules)));
}

/* What is inside a Markdown fence, if that is all of the text, or its one block of JSON. */
static Slice without_fence(Slice text)
{
    const char *json = slice_find(text, "```json\n");
    if (json) {
        const Slice rest = {json + strlen("```json\n"), text.end};
        const char *end = slice_find(rest, "```");
        if (end && !slice_find((Slice){end, text.end}, "```json"))
            return (Slice){rest.start, end};
    }
    Slice inside = slice_trim(text);
    if (!slice_starts(slice_take_until(&inside, '\n'), "```") || !slice_ends(inside, "```"))
        return text;
    return (Slice){inside.start, inside.end - strlen("```")};
}

/* A system has a key for its rules. To look for that first spares libyaml most other texts. */
static bool has_rules_key(Slice text)
{
    while (!slice_empty(text)) {
        Slice before = slice_trim(slice_take_until(&text, ':'));
        before.end -= slice_ends(before, "\"") || slice_ends(before, "'");
        Slice key = {before.end, before.end};
        while (key.start > before.start &&
               (is_letter(key.start[-1]) || strchr(" _-", key.start[-1])))
            key.start--;
        if (foreign_key(key) == SETTING_RULE)
            return true;
    }
    return false;
}

/* The tree is in the arena. The caller frees the list of systems. */
static bool read_document(DataDocument *document, Slice text, Arena *arena)
{
    text = without_fence(text);
    const bool may_be_yaml = has_rules_key(text);
    for (DataFormat format = 0; format < COUNT_OF(FORMATS); format++) {
        if (FORMATS[format].parse == data_parse_yaml && !may_be_yaml)
            continue;
        DataParser *parser = &document->parser;
        *parser = (DataParser){.format = format, .rest = text, .arena = arena};
        parser->root = datum_add(parser, NULL, (Slice){0});
        document->complete = FORMATS[format].parse(parser);
        document->systems.count = 0;
        find_systems(document, parser->root);
        for (size_t i = 0; i < document->systems.count; i++)
            if (is_marked(document, document->systems.items[i]))
                return true;
    }
    return false;
}

/* An entry's body is only the place where its system starts. */
static void add_entry(Collection *collection, const Datum *system)
{
    const Datum *name = datum_member(system, SETTING_NAME);
    const Datum *about = datum_member(system, SETTING_ABOUT);
    const Datum *named = system;
    while (named->parent && named->parent->count <= LARGEST_WRAPPER &&
           prose_is_key(named->key, "lsystem system grammar config params"))
        named = named->parent;
    name = name ? name : datum_member(named, SETTING_NAME);
    CollectionEntry entry = {.body = {system->first->at, system->first->at}};
    if (about) {
        Slice text = slice_trim(about->text);
        entry.remark = slice_of(slice_copy(&collection->arena, slice_take_until(&text, '\n')));
    }
    const Slice label = name ? name->text : named->key;
    collection_add(collection, slice_empty(label) ? slice_of("system") : label, entry);
}

static bool recognise(Slice text, Collection *collection)
{
    Arena arena = {0};
    DataDocument document = {0};
    const bool recognised = read_document(&document, text, &arena);
    const size_t count = recognised && !document.parser.problem ? document.systems.count : 0;
    for (size_t i = 0; i < count; i++)
        if (count > 1 || !slice_empty(document.systems.items[i]->key))
            add_entry(collection, document.systems.items[i]);
    free(document.systems.items);
    arena_free(&arena);
    return recognised;
}

/* Gives the source from the system's first key to the end of its last value. */
static Slice text_of(const Reader *reader, const Datum *system)
{
    const Datum *last = system;
    while (last->last)
        last = last->last;
    Slice rest = {last->at, reader->spec->source.text.end};
    Slice line = slice_take_until(&rest, '\n');
    return (Slice){MIN(system->first->at, last->at), slice_take_until(&line, '}').end};
}

static bool split(Reader *reader, const CollectionEntry *entry)
{
    DataDocument document = {0};
    const Datum *system = NULL;
    read_document(&document, reader->spec->source.text, &reader->spec->arena);
    for (size_t i = 0; !system && i < document.systems.count; i++)
        if (!entry->name || document.systems.items[i]->first->at == entry->body.start)
            system = document.systems.items[i];
    free(document.systems.items);
    const DataParser *parser = &document.parser;
    const char *format = FORMATS[parser->format].name;
    if (parser->problem)
        return reader_refuse(reader, parser->problem_at,
                             "Check the layout, and put quotes around symbols.",
                             "this %s file has %s", format, parser->problem);
    reader->defaults.implies_3d = true;
    reader_note(reader, NULL, "read as a %s settings file", format);
    if (!data_state_system(reader, system))
        return false;
    const Slice text =
        document.systems.count > 1 ? text_of(reader, system) : reader->spec->source.text;
    unused_find_rules(reader, text);
    unused_find_angle(reader, text);
    return true;
}

const Notation DATA_NOTATION = {recognise, split, .reads_all = true};
