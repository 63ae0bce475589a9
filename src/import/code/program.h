/* A program, read as data. Nothing in it is ever run. */
#ifndef FROND_IMPORT_CODE_PROGRAM_H
#define FROND_IMPORT_CODE_PROGRAM_H

#include "import/code/token.h"
#include "import/foreign.h"

/* A name gets a value: by an assignment, as a key, or as a parameter in a call. */
typedef struct {
    const CodeToken *name, *value;
    SettingId key;     /* what the name stands for, or SETTING_COUNT */
    uint32_t previous; /* of the same name, counted from 1; 0 if there is none */
    TokenSpan within;  /* a parameter's function; all zeros for any other name */
    bool is_guess;     /* only its size, or a part of its name, tells what the number is for */
} NameBinding;

typedef struct {
    CodeTokens tokens;
    TokenSpan all;
    ARRAY(NameBinding) bindings; /* in the order of the text */
    Map names, counters;         /* the second has those that count, as in "n++" */
    ARRAY(uint32_t) latest;      /* binding of each name, counted from 1 */
    TokenSpan scope;             /* of the system that is being read */
    TokenSpan outer;             /* what holds all the systems' scopes */
} Program;

/* program.c */
Program program_read(Slice text);
void program_free(Program *program);
SettingId token_setting(const CodeToken *name);
const CodeToken *token_last_name(const CodeToken *token);
bool binding_is_default(const NameBinding *binding); /* of a parameter */
bool binding_is_update(const NameBinding *binding);  /* as in "n = n - 1" */

/* The value that a name most likely has there. Any other token stands for itself. */
const CodeToken *program_value(const Program *program, const CodeToken *token);

/* value.c: the first two are false if the value depends on running the program */
typedef struct {
    double value;
    int pi_power; /* 1 for an angle in radians */
} Quantity;

bool code_number(const Program *program, const CodeToken *at, Quantity *number);
bool code_add_string(const Program *program, const CodeToken *at, Buffer *text);
bool token_lists_symbols(const CodeToken *opener); /* ['F', '+'], which counts as a string */
bool token_ends_value(const CodeToken *token);
double quantity_degrees(Quantity number);
void code_state_number(Reader *reader, SettingId key, double value, const CodeToken *at);

/* branch.c: code that runs for certain symbols, under an `if`, a `case` or a key */
enum { MOST_BRANCH_SYMBOLS = 64 };

typedef struct {
    char symbols[MOST_BRANCH_SYMBOLS + 1];
    TokenSpan body;
    bool has_condition; /* besides the symbol */
} SymbolBranch;

TokenSpan branch_body_at(const CodeToken *at); /* the block or the statement that begins there */
bool branch_at(const Program *program, const CodeToken *at, SymbolBranch *branch);

/* If a branch starts there, the string that it gives for its symbols. Otherwise NULL. */
const CodeToken *branch_result(const Program *program, const CodeToken *start,
                               SymbolBranch *branch);

/* systems.c */
typedef struct {
    const CodeToken *mark; /* its axiom, or its call of drawFractal */
    size_t binding;        /* of that axiom */
    TokenSpan scope;
    Slice name;
} ProgramSystem;

typedef ARRAY(ProgramSystem) ProgramSystems;

ProgramSystems systems_find(const Program *program);
bool code_refuse_second(Reader *reader, const CodeToken *at);

/* Gives each of several its scope and its name. False if they cannot be told apart. */
bool systems_part(const Program *program, ProgramSystems *systems);
size_t systems_with_rules(const Program *program, const ProgramSystems *systems); /* once parted */

/* rules.c: both look in the program's scope */
bool code_has_rules(const Program *program);
bool code_state_rules(Reader *reader, const Program *program);

/* drawing.c: states the angle, the heading and the actions, after the axiom and the rules */
void code_state_drawing(Reader *reader, const Program *program);
bool code_draws(TokenSpan body);

/* shapes.c: calls of the Fractal Art Maker */
bool code_calls_shapes(const CodeToken *at);
bool code_state_shapes(Reader *reader, const Program *program, const CodeToken *call);

#endif
