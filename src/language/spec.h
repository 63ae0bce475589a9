/* A figure as its author described it, whatever the notation. It does not change once read. */
#ifndef FROND_LANGUAGE_SPEC_H
#define FROND_LANGUAGE_SPEC_H

#include "base/map.h"
#include "base/real.h"
#include "base/vector.h"
#include "language/expr.h"
#include "language/palette.h"
#include "language/view_table.h"

typedef enum {
    KIND_LSYSTEM,
    KIND_SHAPES,
    KIND_IFS,
    KIND_MANDELBROT,
    KIND_JULIA,
    KIND_PROGRAM, /* No text can state this kind: only --run gives it. */
    KIND_COUNT
} Kind;

/* The words for the tab that a figure opens at. */
typedef enum { TAB_GROWTH, TAB_REWRITE, TAB_TURTLE, TAB_MEASURE, TAB_PREDICT, TAB_TREE } TabName;

typedef enum {
    COLOR_BY_PATH,
    COLOR_BY_DEPTH,
    COLOR_BY_PARENT,
    COLOR_BY_PEN,
    COLOR_BY_SYMBOL,
    COLOR_BY_NONE,
    COLOR_BY_COUNT
} ColorBy;

/* What a panel can have. A set of them has a bit for each. */
typedef enum {
    PART_ABOUT,
    PART_RULES,
    PART_LEGEND,
    PART_TABLE,
    PART_COUNTS,
    PART_STRING,
    PART_FORMULA,
    PART_TABS,
    PART_COUNT
} PanelPart;

#define PART_BIT(part) (1U << (part))
#define ALL_PARTS (PART_BIT(PART_COUNT) - 1)

typedef enum { TURTLE_FLAT, TURTLE_3D } TurtleKind;
typedef enum { ASK_LENGTH, ASK_SEGMENTS, ASK_STRING, ASK_DIMENSION, ASK_CHOICE, ASK_COUNT } Ask;
typedef enum { PUZZLE_RULES, PUZZLE_AXIOM, PUZZLE_ANGLE, PUZZLE_FREE } Puzzle;
typedef enum { PLUS_RIGHT, PLUS_LEFT } Plus;
typedef enum { SHAPE_SQUARE, SHAPE_TRIANGLE, SHAPE_WORD } Shape;
typedef enum { METHOD_RANDOM, METHOD_MAPS } Method;
typedef enum { SHADE_FILAMENTS, SHADE_BANDS, SHADE_INSIDE } Shade;

/* The variables of a `require`. */
typedef enum {
    MEASURE_RULES,
    MEASURE_SYMBOLS,
    MEASURE_LENGTH,
    MEASURE_SEGMENTS,
    MEASURE_DEPTH,
    MEASURE_RANDOM,
    MEASURE_COUNT
} RequireMeasure;

/* What the turtle does for a symbol. */
typedef enum {
    ACTION_SILENT,
    ACTION_DRAW,
    ACTION_MOVE,
    ACTION_BACK,
    ACTION_LEFT,
    ACTION_RIGHT,
    ACTION_AROUND,
    ACTION_PUSH,
    ACTION_POP,
    ACTION_SCALE,
    ACTION_FLIP,
    ACTION_WIDTH,
    ACTION_WIDTH_SHIFT,
    ACTION_TAPER,
    ACTION_PEN,
    ACTION_PEN_SHIFT,
    ACTION_FILL_BEGIN,
    ACTION_FILL_END,
    ACTION_CUT,
    ACTION_DOWN,
    ACTION_UP,
    ACTION_ROLL_LEFT,
    ACTION_ROLL_RIGHT,
    ACTION_LEVEL,
    ACTION_VERTEX,
    ACTION_DOT,
    ACTION_LEAF,
    ACTION_FLOWER,
    ACTION_ORGAN, /* the next symbol is one, whatever else it would do */
    ACTION_COUNT
} Action;

#define VIEW_SETTING_ID(id, ...) id,
#define VIEW_SETTING_FIELD(id, field, type, ...) type field;

/* The rows of the settings table. */
typedef enum {
    SETTING_FROM,
    SETTING_KIND,
    SETTING_NAME,
    SETTING_ABOUT,
    SETTING_CAPTION,
    SETTING_SHOW,
    SETTING_DEFINE,
    SETTING_WORDS,
    SETTING_AXIOM,
    SETTING_ANGLE,
    SETTING_HEADING,
    SETTING_PLUS,
    SETTING_TURTLE,
    SETTING_TROPISM,
    SETTING_BEND,
    SETTING_WIDTH_SCALE,
    SETTING_ACTIONS, /* one key for each action, in their order */
    SETTING_IGNORE = SETTING_ACTIONS + ACTION_COUNT,
    SETTING_CONSIDER,
    SETTING_PAINT,
    SETTING_RULE,
    SETTING_INTERPRET,
    SETTING_SHAPE,
    SETTING_SHAPE_SIZE,
    SETTING_FILL,
    SETTING_CHILD,
    SETTING_MAP,
    SETTING_POINTS,
    SETTING_METHOD,
    SETTING_C,
    SETTING_RADIUS,
    SETTING_SHADE,
    SETTING_SEED,
    SETTING_ASK,
    SETTING_PUZZLE,
    SETTING_GIVEN,
    SETTING_REQUIRE,
    SETTING_WORTH,
    SETTING_HINT,
    VIEW_SETTINGS(VIEW_SETTING_ID) /* each ends in a comma */
    SETTING_COUNT,
    FIRST_VIEW_SETTING = SETTING_HINT + 1
} SettingId;

typedef ARRAY(const char *) Texts;

typedef uint16_t SymbolId;

typedef struct {
    const char *text;
    Action action;
    bool ruled;       /* some rule rewrites it */
    bool named;       /* its action was given, not a default */
    bool ignored;     /* when contexts are matched */
    bool occurs;      /* the axiom, or a rule that can apply, has it */
    bool in_strings;  /* it occurs, and not only by interpretation */
    bool interpreted; /* it has an interpretation rule */
    bool considered;
    uint8_t paint; /* its number among the Spec's paints, from 1; 0 if it has none */
    Place painted_at;
} Symbol;

/* A symbol in an axiom or a rule's body, with its arguments. */
typedef struct {
    const Expr *arguments;
    uint32_t offset; /* of its text, from the word's place */
    SymbolId symbol;
    uint8_t count;
} Term;

typedef struct {
    const Term *terms;
    size_t count;
    Place place;
} Word;

/* A symbol on the left of a rule. Its parameters are the rule's variables from `first` on. */
typedef struct {
    SymbolId symbol;
    uint8_t count;
    uint16_t first;
} Pattern;

typedef struct {
    const Pattern *patterns;
    size_t count;
} Context;

enum { MAX_VARIABLES = (2 * MAX_CONTEXT + 1) * MAX_ARGUMENTS };

typedef struct {
    Context left, right;
    Pattern self;
    const char *const *variables;
    size_t variable_count;
    Expr condition, weight;
    Word body;
    Place place;
    size_t family; /* the first rule that differs from this one only in body and weight */
} Rule;

typedef ARRAY(Rule) Rules;

typedef struct {
    const char *name;
    double value;
    Slice written; /* its expression */
    bool is_used;
} Define;

typedef struct {
    double scale, x, y, angle;
    Slice written[4]; /* each of those; one that is left out is empty, at the end of the line */
} Child;

typedef struct {
    double a, b, c, d, e, f;
    double probability; /* negative if none was given */
    Place place;
    Slice written[6]; /* a to f */
} AffineMap;

typedef struct {
    int first, last;
    bool several; /* written as A..B */
} Range;

enum { KNOB_NAME_BYTES = 48 };

typedef struct {
    SettingId key;
    const char *values[MAX_SWEEP];
    size_t count;
    char knob[KNOB_NAME_BYTES]; /* the one number of the setting that varies, or empty */
} Sweep;

typedef struct {
    bool given[SETTING_COUNT];
    VIEW_SETTINGS(VIEW_SETTING_FIELD)
} ViewSettings;

/* A setting that would mend what a note is about. */
typedef struct {
    SettingId key;
    const char *value; /* NULL if there is no fix */
} Fix;

/* Something that the user should know, though it stops nothing. */
typedef struct {
    Error text;
    bool warning;
    unsigned needless; /* the tasks that it has no bearing on */
    Fix fix;
} Note;

#define AUTO_WIDTH_SCALE (-1.0)

enum { MAX_NOTES = 12 };

typedef struct {
    bool given[SETTING_COUNT];
    Place places[SETTING_COUNT];

    Kind kind;
    const char *name, *about, *caption;
    unsigned parts; /* of the panel, if `show` is given */
    ARRAY(Define) defines;

    ARRAY(const char *) words; /* symbols of several letters */
    Map word_beginnings;       /* an index of them, which parse/word.c keeps */
    ARRAY(Symbol) symbols;
    Word axiom;
    Rules rules;
    Rules interpretations; /* applied only to draw */
    double angle, heading;
    Plus plus;
    TurtleKind turtle;
    Vector tropism;
    double bend;
    double width_scale; /* or AUTO_WIDTH_SCALE */
    Paints paints;

    Shape shape;
    Word outline; /* of a SHAPE_WORD; its variables, and those of `fill`, are size and depth */
    double shape_size;
    Expr fill;
    ARRAY(Child) children;

    ARRAY(AffineMap) maps;
    uint64_t points;
    Method method;

    double c[2], radius;
    Shade shade;

    const struct Recording *recording; /* borrowed from a program's run; NULL until it is run */

    uint64_t seed;
    Ask ask;             /* if it is given */
    Puzzle puzzle;       /* likewise */
    const char *counted; /* the symbol, for ASK_COUNT */
    Texts starts;        /* what `given` puts in place of the blanks of a puzzle */
    ARRAY(Expr) requirements;
    double worth; /* if it is given */
    Texts hints;
    ViewSettings view;

    ARRAY(Note) notes;
    Source source;
    bool foreign; /* the source is not in frond's own notation */
    Arena arena;
} Spec;

/* One with every default, and nothing to draw. */
Spec *spec_new(void);
void spec_free(Spec *spec); /* which may be NULL */

ViewSettings view_defaults(void);

/* What a symbol does if no setting names an action for it. */
Action action_default(const char *symbol, Plus plus);
Action action_default_3d(const char *symbol);
Action spec_usual_action(const Spec *spec, const char *symbol); /* for this Spec's turtle */

/* The axiom, the shape's outline, then the body of each rule of either sort. NULL after those. */
const Word *spec_word_at(const Spec *spec, size_t index);

bool spec_has_option(const Spec *spec, SettingId key); /* an option gave it, and not the text */
bool spec_uses_angle(const Spec *spec);                /* some turn has no number of its own */
bool spec_sweeps_angle(const Spec *spec);
int spec_max_generation(const Spec *spec);
bool spec_has_action(const Spec *spec, Action action); /* among the symbols that occur */
bool spec_has_ink(const Spec *spec);
bool spec_has_lines(const Spec *spec, bool painted);
bool spec_has_turns(const Spec *spec); /* of any kind that goes by the angle */
bool spec_has_organs(const Spec *spec);
bool spec_has_widths(const Spec *spec);
bool spec_has_tropism(const Spec *spec);
bool spec_leaves_plane(const Spec *spec);        /* its turtle can pitch, roll or bend out of it */
bool spec_is_bud(const Spec *spec, SymbolId id); /* it is silent, and has a rule or a paint */
bool spec_has_buds(const Spec *spec);
bool spec_is_random(const Spec *spec);
bool rules_are_random(const Rules *rules);

/* The note, so that a hint can be added to it. */
Error *spec_note(Spec *spec, bool warning, Place place, const char *format, ...) PRINTF_LIKE(4, 5);

Define *spec_define_named(const Spec *spec, Slice name); /* or NULL */
Place term_place(const Word *word, const Term *term);

/* What goes between the symbols of a string. With words, "a b" must differ from "ab". */
static inline const char *symbol_gap(const Spec *spec)
{
    return spec->words.count > 0 ? " " : "";
}

/* The student makes a figure of their own, so nothing is hidden. */
static inline bool spec_is_free(const Spec *spec)
{
    return spec->given[SETTING_PUZZLE] && spec->puzzle == PUZZLE_FREE;
}

static inline bool spec_hides_part(const Spec *spec)
{
    return spec->given[SETTING_PUZZLE] && spec->puzzle != PUZZLE_FREE;
}

static inline bool action_draws(Action action)
{
    return action == ACTION_DRAW || action == ACTION_BACK;
}

static inline bool action_turns(Action action)
{
    return action == ACTION_LEFT || action == ACTION_RIGHT ||
           (action >= ACTION_DOWN && action <= ACTION_ROLL_RIGHT);
}

static inline bool action_needs_3d(Action action)
{
    return action >= ACTION_DOWN && action <= ACTION_LEVEL;
}

static inline bool action_is_organ(Action action)
{
    return action >= ACTION_DOT && action <= ACTION_ORGAN;
}

/* Brackets give a string its shape, so need not be listed in `consider`. */
static inline bool contexts_skip(const Spec *spec, const Symbol *symbol)
{
    return symbol->ignored || (spec->given[SETTING_CONSIDER] && !symbol->considered &&
                               symbol->action != ACTION_PUSH && symbol->action != ACTION_POP);
}

static inline bool rule_has_context(const Rule *rule)
{
    return rule->left.count > 0 || rule->right.count > 0;
}

#endif
