/* One small tree for JSON, YAML and TOML, the parsers that grow it, and what it means. */
#ifndef FROND_IMPORT_DATA_TREE_H
#define FROND_IMPORT_DATA_TREE_H

#include "import/foreign.h"

typedef enum { DATA_JSON, DATA_YAML, DATA_LOOSE_YAML, DATA_TOML } DataFormat;
typedef enum { DATUM_TEXT, DATUM_LIST, DATUM_MAP } DatumType;

typedef struct Datum {
    DatumType type;
    bool quoted;    /* a text in quotes or in a block; a list or map in brackets */
    Slice key;      /* if its parent is a map */
    Slice text;     /* without quotes and escapes. Numbers are texts too, and null is empty */
    const char *at; /* in the source */
    struct Datum *parent, *first, *last, *next;
    int depth;
    size_t count; /* of its members */
} Datum;

typedef struct {
    DataFormat format;
    Slice rest;
    Arena *arena;
    Datum *root; /* as much as was read */
    size_t count;
    bool has_tables, is_too_large;
    const char *problem, *problem_at; /* the first one, which ends "this YAML file has ..." */
} DataParser;

/* tree.c */
Datum *datum_add(DataParser *parser, Datum *parent, Slice key); /* empty; NULL past a limit */
bool datum_is_number(const Datum *datum);                       /* with no quotes; it may be NULL */
bool data_fail(DataParser *parser, const char *problem);

/* Adds the character of an escape. A control character is no symbol, so it becomes a space. */
void data_add_code(Buffer *out, int32_t code);

/* json.c: the strings of TOML are much like those of JSON */
bool data_take_string(DataParser *parser, Slice *text);

/* These fill in the root. They give false if they could not go on to the end. */
bool data_parse_json(DataParser *parser);
bool data_parse_yaml(DataParser *parser);
bool data_parse_toml(DataParser *parser);

typedef struct {
    Reader *reader;
    const Datum *taken[SETTING_COUNT];
    Map heads;   /* of the rules in maps */
    Map skipped; /* keys */
    Buffer skipped_names;
    const Datum *first_skipped;
    size_t skipped_count;
} Import;

/* system.c */
const Datum *datum_member(const Datum *map, SettingId key); /* NULL if it has none */
bool data_skip(Import *import, const Datum *member);
void data_state_action(Import *import, Slice symbol, const Datum *word);
bool data_state_system(Reader *reader, const Datum *system);

/* rules.c */
bool data_state_rules(Import *import, const Datum *rules);

#endif
