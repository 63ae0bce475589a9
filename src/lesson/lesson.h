/* A lesson is a Markdown file of slides, each with its text and up to two figures. */
#ifndef FROND_LESSON_LESSON_H
#define FROND_LESSON_LESSON_H

#include "library/library.h"

enum {
    SPAN_EMPHASIS = 1 << 0,
    SPAN_STRONG = 1 << 1,
    SPAN_CODE = 1 << 2,
    SPAN_KEY = 1 << 3,
    SPAN_STRUCK = 1 << 4,
    SPAN_ABOVE = 1 << 5,
    SPAN_BELOW = 1 << 6,
    SPAN_ADDRESS = 1 << 7, /* of the link before it */
    SPAN_SIGN = 1 << 8,    /* stands for a style that cells cannot show, as `^` does */
};

/* Its text is the user's, with no markup left. HTML is text too, but for a few tags of style. */
typedef struct {
    const char *text;
    unsigned style;
    const char *link;  /* an http, https or mailto address, or NULL */
    const char *image; /* the unchecked path of the image that the text names, or NULL */
} TextSpan;

typedef struct {
    TextSpan *items;
    size_t count;
} TextSpans;

typedef enum {
    BLOCK_PARAGRAPH,
    BLOCK_HEADING,
    BLOCK_CODE, /* one span, whose lines are kept */
    BLOCK_TABLE,
    BLOCK_PAUSE, /* a `---` or a `<details>`: what follows is revealed later */
} BlockKind;

typedef enum {
    LABEL_NONE,
    LABEL_BULLET,
    LABEL_NUMBER,
    LABEL_BOX,
    LABEL_TICKED_BOX,
    LABEL_CHOICE, /* stands for either box on a slide that asks for a choice */
} ItemLabel;

typedef struct {
    BlockKind kind;
    int indent;        /* how many lists and quotes it is in */
    ItemLabel label;   /* if it starts an item of a list */
    int number;        /* for LABEL_NUMBER and LABEL_CHOICE */
    bool is_answer;    /* it follows a `---`, or is inside a `<details>` */
    bool follows_item; /* it is an item that needs no blank line above it */
    TextSpans spans;
    const TextSpans *cells; /* of a table, row by row. The first row names the columns */
    size_t cell_count, columns;
    const char *sides; /* for each column: 'l', 'c', 'r' or 0 */
} SlideBlock;

/* A `frond` block. */
typedef struct {
    const char *text; /* NULL if there is no such block */
    int line;         /* of its opening fence */
    bool is_late;     /* it follows a `---` */
} FigureBlock;

enum { SLIDE_FIGURES = 2, MOST_CHOICES = 64 };

/* An item of a task list. The first has the number 1 on the screen and on paper. */
typedef struct {
    const char *text; /* its first paragraph, with no markup */
    bool is_right;    /* it is marked `[x]` */
} SlideChoice;

typedef enum {
    FAULT_NONE,
    FAULT_THIRD_FIGURE,
    FAULT_STRAY_TASK, /* a puzzle or a question outside a `frond` block, which is left out */
} SlideFault;

typedef struct {
    const char *title;
    int line; /* of its heading, from 1 */
    ARRAY(SlideBlock) blocks;
    FigureBlock figures[SLIDE_FIGURES];
    ARRAY(SlideChoice) choices;
    const char *choice_block; /* with its `ask: choice` and hints, or NULL. It need be no figure. */
    bool asks_choice;         /* a block says `ask: choice`, so only `choices` has the marks */
    SlideFault fault;         /* the first */
    int fault_line;           /* of the block that has it, or 0 */
} Slide;

/* All zeros is none. Text before the first `##` is a slide too, with the lesson's title. */
typedef struct {
    const char *name; /* for messages */
    const char *title;
    ARRAY(Slide) slides;
    int doubtful_line; /* of the first title whose `---` may be meant as a pause, or 0 */
    Arena arena;
} Lesson;

/* `text` is decoded. Figures are not read, so that a broken one stops nothing. Free it anyway. */
bool lesson_read(Lesson *lesson, const char *name, Slice text, Error *error);
void lesson_free(Lesson *lesson);

/* Leaves the text that students get on paper, with one pause wherever answers were. */
void lesson_remove_answers(Lesson *lesson);

/* Of a figure that has a text. Its errors name the lesson's own lines. */
Item slide_item(const Lesson *lesson, const FigureBlock *figure);

/* Fails, with its place, if the slide has a fault. */
bool slide_check(const Lesson *lesson, const Slide *slide, Error *error);

#endif
