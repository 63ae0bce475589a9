#include "language/settings/settings.h"

#include <stddef.h>

#include "base/text.h"
#include "language/settings/values.h"
#include "language/settings/view_settings.h"

enum {
    LSYSTEM = KIND_BIT(KIND_LSYSTEM),
    SHAPES = KIND_BIT(KIND_SHAPES),
    IFS = KIND_BIT(KIND_IFS),
    JULIA = KIND_BIT(KIND_JULIA),
    ESCAPE = KIND_BIT(KIND_MANDELBROT) | JULIA,
    TURTLE = LSYSTEM | SHAPES,
    ANY = TURTLE | IFS | ESCAPE,
    SHOWN = ANY | KIND_BIT(KIND_PROGRAM),
};

const char *const KIND_NAMES[] = {"lsystem", "shapes", "ifs", "mandelbrot", "julia", NULL};
const char *const COLOR_BY_NAMES[] = {"path", "depth", "parent", "pen", "symbol", "none", NULL};
static const char *const TAB_NAMES[] = {"growth",  "rewrite", "turtle", "measure",
                                        "predict", "tree",    NULL};
const char *const PART_NAMES[] = {"about",  "rules",   "legend", "table", "counts",
                                  "string", "formula", "tabs",   "none",  NULL};
static const char *const PLUS_NAMES[] = {"right", "left", NULL};
static const char *const TURTLE_NAMES[] = {"flat", "3d", NULL};
static const char *const ASK_NAMES[] = {"length", "segments", "string", "dimension",
                                        "choice", "count(F)", NULL};
static const char *const PUZZLE_NAMES[] = {"rules", "axiom", "angle", "free", NULL};
const char *const MEASURE_NAMES[] = {"rules", "symbols", "length", "segments", "depth", "random"};
static const char *const METHOD_NAMES[] = {"random", "maps", NULL};
static const char *const SHADE_NAMES[] = {"filaments", "bands", "inside", NULL};
static const char *const SWITCH_NAMES[] = {"no", "yes", NULL};

#define FIELD(name) .offset = offsetof(Spec, name)
#define VIEW_ROW(id, field, type, initial, ...) [id] = {__VA_ARGS__, FIELD(view.field)},
#define ACTION_ROW(kinds, tasks, action, key, what)                                                \
    [SETTING_ACTIONS + (action)] = {                                                               \
        key, kinds, &SYMBOLS_VALUE, "SYMBOLS", "symbols that " what, .applies = {tasks}}
#define ACTION_FOR(tasks, action, key, what)                                                       \
    ACTION_ROW(TURTLE, (tasks) | TASK_FORMULA, action, key, what)
#define ACTION(action, key, what) ACTION_FOR(TASKS_GEOMETRY, action, key, what)
#define PLANT_ACTION(action, key, what)                                                            \
    ACTION_ROW(LSYSTEM, TASKS_GEOMETRY | TASK_FORMULA, action, key, what)

/* clang-format off */
static const Setting SETTINGS[SETTING_COUNT] = {
    [SETTING_FROM] = {"from", ANY, &FROM_VALUE, "NAME", "start from that preset",
                      .applies = {TASKS_FIGURE}},
    [SETTING_ASK] = {"ask", LSYSTEM, &ASK_VALUE, "WHAT", "a question for the student",
                     FIELD(ask), .choices = ASK_NAMES, .applies = {TASK_VIEWER}},
    [SETTING_PUZZLE] = {"puzzle", LSYSTEM, &CHOICE_VALUE, "PART", "the part to find, or a free figure",
                        FIELD(puzzle), .choices = PUZZLE_NAMES, .applies = {TASK_VIEWER}},
    [SETTING_GIVEN] = {"given", LSYSTEM, &TEXTS_VALUE, "RULE", "a wrong rule, for a puzzle to start from",
                       FIELD(starts), .applies = {TASK_VIEWER}},
    [SETTING_REQUIRE] = {"require", LSYSTEM, &REQUIRE_VALUE, "EXPR", "a condition that a free figure must meet",
                         .applies = {TASK_VIEWER}},
    [SETTING_WORTH] = {"worth", LSYSTEM, &NUMBER_VALUE, "N", "what the task counts for in a class (default 1)",
                       FIELD(worth), .low = 0, .high = 10000, .applies = {TASK_SHOW}},
    [SETTING_HINT] = {"hint", LSYSTEM, &TEXTS_VALUE, "TEXT", "a hint for the puzzle or the question",
                      FIELD(hints), .applies = {TASK_VIEWER}},
    [SETTING_KIND] = {"kind", ANY, &CHOICE_VALUE, "KIND", "the kind of figure",
                      FIELD(kind), .choices = KIND_NAMES, .applies = {TASKS_FIGURE}},
    [SETTING_NAME] = {"name", SHOWN, &TEXT_VALUE, "TEXT", "its title", FIELD(name),
                      .applies = {TASK_VIEWER | TASKS_IMAGES}},
    [SETTING_ABOUT] = {"about", ANY, &TEXT_VALUE, "TEXT", "a line about it, for the menu", FIELD(about),
                       .applies = {TASK_SHOW}},
    [SETTING_CAPTION] = {"caption", SHOWN, &TEXT_VALUE, "TEXT", "words under an export, or 'rules'",
                         FIELD(caption), .applies = {TASKS_PRINTED | TASKS_IMAGES}},
    [SETTING_SHOW] = {"show", ANY, &PARTS_VALUE, "PARTS", "what the panel has", FIELD(parts),
                      .choices = PART_NAMES, .applies = {TASK_VIEWER}, .option = "panel"},
    [SETTING_DEFINE] = {"define", ANY, &DEFINE_VALUE, "NAME=EXPR", "a constant for expressions",
                        .applies = {TASKS_FIGURE, NEEDS(NUMBERS)}},
    [SETTING_WORDS] = {"words", LSYSTEM, &WORDS_VALUE, "WORDS", "symbols of several letters",
                       .applies = {TASKS_FIGURE}},
    [SETTING_AXIOM] = {"axiom", LSYSTEM, &AXIOM_VALUE, "WORD", "the string of generation 0",
                       .applies = {TASKS_FIGURE}},
    [SETTING_ANGLE] = {"angle", TURTLE, &NUMBER_VALUE, "DEGREES", "one turn (default 90)",
                       FIELD(angle), -1e9, 1e9,
                       .applies = {TASKS_GEOMETRY, NEEDS(INK) | NEEDS(TURNS)}},
    [SETTING_HEADING] = {"heading", LSYSTEM, &NUMBER_VALUE, "DEGREES",
                         "where the turtle faces first: 0 is east, 90 up", FIELD(heading), -1e9, 1e9,
                         .applies = {TASKS_GEOMETRY, NEEDS(INK) | NEEDS(FACING)}},
    [SETTING_PLUS] = {"plus", TURTLE, &CHOICE_VALUE, "SIDE", "which way + turns",
                      FIELD(plus), .choices = PLUS_NAMES,
                      .applies = {TASKS_GEOMETRY, NEEDS(INK) | NEEDS(TURNS)}},
    [SETTING_TURTLE] = {"turtle", LSYSTEM, &CHOICE_VALUE, "TURTLE", "where the turtle can go",
                        FIELD(turtle), .choices = TURTLE_NAMES,
                        .applies = {TASKS_GEOMETRY, NEEDS(INK) | NEEDS(DEPTH)}},
    [SETTING_TROPISM] = {"tropism", LSYSTEM, &VECTOR_VALUE, "X,Y[,Z]",
                         "the turtle bends toward it after each step (default 0,-1)", FIELD(tropism),
                         .applies = {TASKS_GEOMETRY, NEEDS(INK)}},
    [SETTING_BEND] = {"bend", LSYSTEM, &NUMBER_VALUE, "E", "how far it bends (0.2 with a tropism)",
                      FIELD(bend), -10, 10, .applies = {TASKS_GEOMETRY, NEEDS(INK)}},
    [SETTING_WIDTH_SCALE] = {"width-scale", LSYSTEM, &WIDTH_SCALE_VALUE, "FACTOR",
                             "multiply every width; 'auto' suits them to the figure",
                             FIELD(width_scale), 0, 1e100,
                             .applies = {TASKS_PICTURES | TASKS_MESHES, NEEDS(WIDTHS)}},
    ACTION(ACTION_SILENT, "silent", "do nothing"),
    ACTION(ACTION_DRAW, "draw", "draw a step forward"),
    ACTION(ACTION_MOVE, "move", "move a step without drawing"),
    ACTION(ACTION_BACK, "back", "draw a step backward"),
    ACTION(ACTION_LEFT, "left", "turn left"),
    ACTION(ACTION_RIGHT, "right", "turn right"),
    ACTION(ACTION_AROUND, "around", "turn round, or left by their argument, flipped or not"),
    ACTION_FOR(TASKS_GEOMETRY | TASK_STRING | TASK_TREE, ACTION_PUSH, "push", "save the turtle"),
    ACTION_FOR(TASKS_GEOMETRY | TASK_STRING | TASK_TREE, ACTION_POP, "pop", "restore the turtle"),
    ACTION(ACTION_SCALE, "scale", "multiply the step by their argument, or by 0.5"),
    ACTION(ACTION_FLIP, "flip", "swap left and right"),
    ACTION(ACTION_WIDTH, "width", "set the line's width in steps, or thin it to 0.7"),
    ACTION(ACTION_WIDTH_SHIFT, "width-shift", "add their argument, or 1, to the width"),
    ACTION(ACTION_TAPER, "taper", "set the width, and taper the last line to it"),
    ACTION(ACTION_PEN, "pen", "take the next pen, or the one that they name"),
    ACTION(ACTION_PEN_SHIFT, "pen-shift", "go on by so many pens"),
    ACTION(ACTION_FILL_BEGIN, "fill-begin", "begin a filled polygon"),
    ACTION(ACTION_FILL_END, "fill-end", "end a filled polygon"),
    ACTION_FOR(TASKS_GEOMETRY | TASK_STRING | TASK_TREE, ACTION_CUT, "cut", "cut off the rest of their branch"),
    PLANT_ACTION(ACTION_DOWN, "down", "pitch down, in 3D"),
    PLANT_ACTION(ACTION_UP, "up", "pitch up, in 3D"),
    PLANT_ACTION(ACTION_ROLL_LEFT, "roll-left", "roll left, in 3D"),
    PLANT_ACTION(ACTION_ROLL_RIGHT, "roll-right", "roll right, in 3D"),
    PLANT_ACTION(ACTION_LEVEL, "level", "roll until the turtle's left is level, in 3D"),
    PLANT_ACTION(ACTION_VERTEX, "vertex", "add a corner to the polygon"),
    PLANT_ACTION(ACTION_DOT, "dot", "draw a dot or a berry"),
    PLANT_ACTION(ACTION_LEAF, "leaf", "draw a leaf"),
    PLANT_ACTION(ACTION_FLOWER, "flower", "draw a flower"),
    PLANT_ACTION(ACTION_ORGAN, "organ", "make the next symbol a leaf, a flower or a dot"),
    [SETTING_IGNORE] = {"ignore", LSYSTEM, &SYMBOLS_VALUE, "SYMBOLS", "symbols that contexts skip",
                        .applies = {TASKS_FIGURE, NEEDS(CONTEXTS)}},
    [SETTING_CONSIDER] = {"consider", LSYSTEM, &SYMBOLS_VALUE, "SYMBOLS",
                          "the only symbols that contexts see", .applies = {TASKS_FIGURE, NEEDS(CONTEXTS)}},
    [SETTING_PAINT] = {"paint", LSYSTEM, &PAINT_VALUE, "A=COLOR", "a colour for some symbols, as in 'A B = red'",
                       .applies = {TASKS_PICTURES | TASK_COLORED_MESH, NEEDS(COLORED_INK) | NEEDS(SEEN_PAINT)}},
    [SETTING_RULE] = {"rule", LSYSTEM, &RULE_VALUE, "RULE", "a rule, such as 'F -> F+F'",
                      .applies = {TASKS_FIGURE}},
    [SETTING_INTERPRET] = {"interpret", LSYSTEM, &RULE_VALUE, "RULE",
                           "a rule that is applied only to draw",
                           .applies = {TASKS_GEOMETRY | TASK_TABLE | TASK_FORMULA}},
    [SETTING_SHAPE] = {"shape", SHAPES, &SHAPE_VALUE, "SHAPE", "square, triangle, or a turtle word",
                       .applies = {TASKS_PICTURES | TASK_LEGIBLE}},
    [SETTING_SHAPE_SIZE] = {"shape-size", SHAPES, &NUMBER_VALUE, "SIZE",
                            "the first shape's size (default 600)", FIELD(shape_size), 1, 1e100,
                            .applies = {TASKS_PICTURES | TASK_LEGIBLE}},
    [SETTING_FILL] = {"fill", SHAPES, &FILL_VALUE, "EXPR", "0 blank to 1 solid; below 0, see-through",
                      .applies = {TASKS_PICTURES}},
    [SETTING_CHILD] = {"child", SHAPES, &CHILD_VALUE, "CHILD", "such as 'scale 0.5, x 1, y 0, angle 7'",
                       .applies = {TASKS_FIGURE}},
    [SETTING_MAP] = {"map", IFS, &MAP_VALUE, "MAP", "a b c d e f, and perhaps a probability",
                     .applies = {TASKS_FIGURE}},
    [SETTING_POINTS] = {"points", IFS, &WHOLE_VALUE, "N", "points to play, in place of 10^generation",
                        FIELD(points), 1, 1e10, .applies = {TASKS_FIGURE, NEEDS(GAME)}},
    [SETTING_METHOD] = {"method", IFS, &CHOICE_VALUE, "METHOD", "how maps are drawn",
                        FIELD(method), .choices = METHOD_NAMES, .applies = {TASKS_FIGURE}},
    [SETTING_C] = {"c", JULIA, &COMPLEX_VALUE, "A+Bi", "the constant of a Julia set",
                   FIELD(c), .applies = {TASKS_FIGURE}},
    [SETTING_RADIUS] = {"radius", ESCAPE, &NUMBER_VALUE, "R", "how far is escaped (default 4)",
                        FIELD(radius), 2, 1e50, .applies = {TASKS_FIGURE}},
    [SETTING_SHADE] = {"shade", ESCAPE, &CHOICE_VALUE, "SHADE", "which dots are lit",
                       FIELD(shade), .choices = SHADE_NAMES, .applies = {TASKS_PICTURES}},
    [SETTING_SEED] = {"seed", ANY, &SEED_VALUE, "N", "for anything random: 1 by default, or 'random'",
                      FIELD(seed), 0, 0x1p64, .applies = {TASKS_GEOMETRY | TASK_STRING | TASK_TREE, NEEDS(CHANCE)}},
    VIEW_SETTINGS(VIEW_ROW)
};
/* clang-format on */

const Setting *setting_of(SettingId key)
{
    return &SETTINGS[key];
}

SettingId setting_id(const Setting *setting)
{
    return (SettingId)(setting - SETTINGS);
}

void write_spec(Buffer *out, const Spec *spec)
{
    for (SettingId key = 0; key < SETTING_COUNT; key++) {
        const Setting *setting = setting_of(key);
        if (setting->type->write && (spec->given[key] || setting->type->adds))
            setting->type->write(out, spec, setting);
    }
}

void setting_add_value(Buffer *out, const Spec *spec, SettingId id)
{
    Buffer line = {0};
    if (SETTINGS[id].type->write)
        SETTINGS[id].type->write(&line, spec, &SETTINGS[id]);
    Slice value = buffer_slice(&line);
    slice_take_until(&value, ':');
    buffer_add_slice(out, slice_trim(value));
    buffer_free(&line);
}

bool setting_differs(const Spec *a, const Spec *b, SettingId id)
{
    const Setting *setting = setting_of(id);
    if (!setting->type->write)
        return true;
    Buffer first = {0};
    Buffer second = {0};
    setting->type->write(&first, a, setting);
    setting->type->write(&second, b, setting);
    const bool differs = !slice_equal(buffer_slice(&first), buffer_slice(&second));
    buffer_free(&first);
    buffer_free(&second);
    return differs;
}

/* Takes "_" for "-" as well. */
static bool spells(Slice typed, const char *name)
{
    for (; !slice_empty(typed) && *name; typed.start++, name++)
        if (to_lower(*typed.start) != *name && (*typed.start != '_' || *name != '-'))
            return false;
    return slice_empty(typed) && !*name;
}

SettingId setting_named(Slice name)
{
    for (SettingId key = 0; key < SETTING_COUNT; key++)
        if (spells(name, SETTINGS[key].name))
            return key;
    if (spells(name, "colour-by"))
        return SETTING_COLOR_BY;
    return spells(name, "centre") ? SETTING_CENTER : SETTING_COUNT;
}

const char *setting_nearest(Slice name)
{
    Nearest nearest = {.typed = name};
    for (SettingId key = 0; key < SETTING_COUNT; key++)
        nearest_offer(&nearest, SETTINGS[key].name);
    return nearest.best;
}

const char *action_name(Action action)
{
    return SETTINGS[SETTING_ACTIONS + action].name;
}

void setting_add_choices(Buffer *out, const char *const *choices)
{
    for (size_t i = 0; choices[i]; i++) {
        if (i > 0)
            buffer_add(out, choices[i + 1] ? ", " : " or ");
        buffer_add(out, choices[i]);
    }
}

#define COPY_FIELD(id, field, ...)                                                                 \
    case id: to->field = from->field; break;

void view_copy(ViewSettings *to, const ViewSettings *from, SettingId id)
{
    to->given[id] = from->given[id];
    switch (id) {
        VIEW_SETTINGS(COPY_FIELD)
    default: break;
    }
}

void view_add_value(Buffer *out, const ViewSettings *view, SettingId id)
{
    setting_add_value(out, &(Spec){.view = *view}, id);
}

bool view_differs(const ViewSettings *a, const ViewSettings *b, SettingId id)
{
    if (!view_has(a, id) || !view_has(b, id))
        return view_has(a, id) != view_has(b, id);
    return setting_differs(&(Spec){.view = *a}, &(Spec){.view = *b}, id);
}
