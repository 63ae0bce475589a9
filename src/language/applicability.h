/* When a setting or an option has an effect. Every row of their tables says so in these terms. */
#ifndef FROND_LANGUAGE_APPLICABILITY_H
#define FROND_LANGUAGE_APPLICABILITY_H

/* What frond can be asked to do. One command may be several of these. */
enum {
    TASK_VIEWER = 1 << 0,
    TASK_PRINT = 1 << 1,
    TASK_TABLE = 1 << 2,
    TASK_STRING = 1 << 3,
    TASK_TRACE = 1 << 4,
    TASK_LIST = 1 << 5,
    TASK_SHOW = 1 << 6,
    TASK_COMPARE = 1 << 7,
    TASK_FORMULA = 1 << 8,
    TASK_TREE = 1 << 9,

    /* The sorts of file that can be exported. A format says which it is: see output/format.h. */
    TASK_TXT = 1 << 10,
    TASK_IMAGE = 1 << 11,
    TASK_FILM = 1 << 12,
    TASK_MESH = 1 << 13,
    TASK_COLORED_MESH = 1 << 14,
    TASK_HANDOUT = 1 << 15,

    /* Parts of those, which only some commands have. */
    TASK_TEXT_TABLE = 1 << 16,   /* laying a table out on a page */
    TASK_REGION_TABLE = 1 << 17, /* a table of the part of the plane that is in view */
    TASK_FIT_LINES = 1 << 18,    /* cutting a list's lines to a terminal */
    TASK_LEGIBLE = 1 << 19,      /* choosing the generation by its drawing */
    TASK_TILE = 1 << 20,         /* one tile of a sweep */
    TASK_MEASURES = 1 << 21,     /* a table that measures a turtle's drawing */

    TASK_CLASS = 1 << 22, /* handing in, and the marks */

    TASKS_PRINTED = TASK_PRINT | TASK_TXT,
    TASKS_CELLS = TASK_VIEWER | TASKS_PRINTED,
    TASKS_IMAGES = TASK_IMAGE | TASK_FILM,
    TASKS_MESHES = TASK_MESH | TASK_COLORED_MESH,
    TASKS_GALLERIES = TASK_TXT | TASK_IMAGE,
    TASKS_SHEETS = TASKS_CELLS | TASKS_IMAGES,
    TASKS_PICTURES = TASKS_SHEETS | TASK_TILE,
    TASKS_COLORED = TASKS_PICTURES | TASK_COLORED_MESH | TASK_TREE,
    TASKS_CAMERA = TASKS_PICTURES | TASK_REGION_TABLE,
    TASKS_GEOMETRY =
        TASKS_PICTURES | TASKS_MESHES | TASK_MEASURES | TASK_TRACE | TASK_COMPARE | TASK_LEGIBLE,
    TASKS_FIGURE = TASKS_GEOMETRY | TASK_TABLE | TASK_TREE | TASK_STRING | TASK_FORMULA,
    TASKS_ALL = TASKS_FIGURE | TASK_SHOW | TASK_LIST | TASK_HANDOUT | TASK_CLASS,
};

/* What else must be so. cli/requests.c tests each, and words its lack. */
typedef enum {
    NEED_INK,
    NEED_INK_OR_TREE,
    NEED_TURNS,
    NEED_SPACE,
    NEED_DEPTH,
    NEED_FACING,
    NEED_WIDTHS,
    NEED_BUDS,
    NEED_CONTEXTS,
    NEED_NUMBERS,
    NEED_CHANCE,
    NEED_GAME,
    NEED_FREE_POINTS,
    NEED_GENERATIONS,
    NEED_GROWTH,
    NEED_TAB,
    NEED_ONE_PICTURE,
    NEED_COLOR,
    NEED_COLORING,
    NEED_COLORED_INK,
    NEED_SEEN_PAINT,
    NEED_BY_PARENT,
    NEED_LINES,
    NEED_WHOLE_DOTS,
    NEED_BRAILLE,
    NEED_PROGRAM,
    NEED_MOTION,
    NEED_COUNT
} Need;

#define NEEDS(need) (1U << NEED_##need)

/* A setting also shows in --show, so its row need not say that. */
typedef struct {
    unsigned tasks;
    unsigned needs;
} Applicability;

#endif
