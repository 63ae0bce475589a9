/* What the readers of cpfg and L-Py share. Both restate a model in frond's own terms. */
#ifndef FROND_IMPORT_VLAB_MODEL_H
#define FROND_IMPORT_VLAB_MODEL_H

#include "import/foreign.h"

enum {
    MAX_MODULES = 100000,
    MAX_MODULE_NAMES = 200,
    MAX_HEAD_BYTES = 1000,
    MAX_EXACT_COLORS = 30,
    MAX_PASTED_BYTES = 1 << 20
};

typedef enum { NO_PROGRAM = 0, CPFG = 1, LPY = 2 } VlabProgram;

/* A module in the body of an interpretation rule. */
typedef struct {
    uint64_t module;
    const char *at;
} Use;

typedef struct {
    Reader *reader;
    VlabProgram program;
    char *text; /* the source with its comments blanked. Every slice and place is within it */

    ARRAY(Slice) words;        /* declared module names */
    ARRAY(const char *) texts; /* what each macro stands for */
    Map macros;                /* indices of `texts`, by name */
    Map names;                 /* constants, and each rule's parameters */
    Map said;                  /* warnings and settings that are given once */
    size_t pasted;             /* bytes, from all macros and rewritten formulas */
    size_t tokens;             /* modules read, with those that are left out */
    uint64_t rule_number;

    Map heads;       /* left sides, with their conditions */
    Map plain;       /* modules that have a rule without context */
    Map weighted;    /* the left side of each module's first rule with a probability */
    Map interpreted; /* modules that have an interpretation rule */
    ARRAY(Use) uses;
    bool in_rules;             /* after a heading, and before the end */
    bool interprets;           /* the rules now being read are for drawing */
    const char *deep;          /* where a maximum depth over 1 is given, or NULL */
    const char *decomposition; /* the heading, while in that part, or NULL */
    size_t module_count;       /* restated so far */
    uint64_t last_module;      /* the last one restated, with its number of arguments */
    uint64_t exempt_module; /* the one that the present rule may use without being applied again */

    Map drawn;                         /* modules in the axiom and in the bodies of rules */
    uint32_t colors[MAX_EXACT_COLORS]; /* those that are given as three plain numbers */
    size_t color_count;
    bool rounds_colors; /* there are others too */
} VlabModel;

/* The parts of a rule. The last two may be empty. */
typedef struct {
    Slice head, body, condition, weight;
} VlabRule;

typedef enum { AS_BODY, AS_PATTERN, AS_LIST } Role;

/* cpfg.c and lpy.c */
bool vlab_read_cpfg(VlabModel *model, Slice text);
bool vlab_read_lpy(VlabModel *model, Slice text);

/* model.c */
bool vlab_refuse(VlabModel *model, const char *at, const char *feature);
void vlab_warn(VlabModel *model, const char *at, const char *message); /* once */
void vlab_state_once(VlabModel *model, SettingId key, const char *value);
void vlab_blank(VlabModel *model, Slice part);
bool vlab_define(VlabModel *model, Slice name, Slice value);
bool vlab_is_statement(Slice line);
bool vlab_read_statement(VlabModel *model, Slice line);
bool vlab_state_rule(VlabModel *model, VlabRule production);

/* Turns a refusal into a gap. It is false where --rule could not take the rule's place. */
bool vlab_skip_rule(VlabModel *model, Slice head);

/* modules.c */
bool vlab_add_modules(VlabModel *model, Buffer *out, Slice text, Role role);
void vlab_state_looks(VlabModel *model); /* after the model's own rules */

/* formula.c */
bool vlab_add_formula(VlabModel *model, Buffer *out, Slice text);
bool vlab_add_tokens(VlabModel *model, Buffer *out, Slice text); /* with its signs as they are */

#endif
