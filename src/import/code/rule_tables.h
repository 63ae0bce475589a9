/* Reading a rule, a record or a table of rules, once rules.c has found it. */
#ifndef FROND_IMPORT_CODE_RULE_TABLES_H
#define FROND_IMPORT_CODE_RULE_TABLES_H

#include "import/code/program.h"

typedef struct {
    Reader *reader;
    const Program *program;
    Map heads, tables;
    bool has_named_table;      /* that is not empty */
    const CodeToken *headless; /* a string under the name of a rule, with no symbol to replace */
    size_t length;             /* of all the bodies, which names can repeat */
    bool replaced[256];        /* the bytes that a call of replace has written */
    bool failed;               /* the reader has the error, and no more bodies are read */
} RuleSearch;

/* False if it was read before. */
bool rules_mark_read(RuleSearch *rules, const CodeToken *opener);

bool rules_has_read(const RuleSearch *rules, const CodeToken *opener);

void rules_skip(RuleSearch *rules, Slice head, const CodeToken *at);

/* One body, or a list of alternatives. */
void rules_read_one(RuleSearch *rules, Slice head, const CodeToken *at, const CodeToken *weight);

bool rules_are_in_string(const CodeToken *token);

void rules_read_string(RuleSearch *rules, const CodeToken *string);

/* The head, the body and perhaps a weight: as arguments, or as the fields of a record. */
void rules_read_fields(RuleSearch *rules, const CodeToken *opener);

/* The bracket that opens a table: "{", "[", "dict(", "new Map(" or "Map.of(". */
const CodeToken *rules_table_at(const CodeToken *at);

void rules_read_table(RuleSearch *rules, const CodeToken *opener, int depth);

#endif
