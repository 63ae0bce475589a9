/* The lesson that is open, the place in it, and what the student has done on other slides. */
#ifndef FROND_UI_STATE_DECK_H
#define FROND_UI_STATE_DECK_H

#include "lesson/lesson.h"
#include "ui/state/pane.h"

#define NO_SLIDE SIZE_MAX

/* A slide's figure, and the student's work on it. It outlasts changes to the lesson's text. */
typedef struct {
    Item lesson;
    size_t slide; /* in the lesson as it was last read; NO_SLIDE if the slide has gone */
    const char *title, *label;
    Item item;
    bool rewritten; /* the slide has had another figure since `pane` was opened */

    /* As in the Viewer. None while on the screen, or if the student left the figure as it was. */
    Pane pane, home;
} SlideFigure;

/* All zeros is none. */
typedef struct {
    Item item;
    uint64_t stamp; /* of its file, when that was last read */
    Lesson lesson;  /* with no slides while none is open */
    size_t at;
    int pauses;            /* that have been passed on this slide */
    const TaskState *task; /* of this slide, or NULL */
    bool has_chosen;       /* its choice has been made, since it came on the screen */
    int top;               /* the first row of its text that shows */

    /* These outlast the lesson, so that the student can come back to it. */
    ARRAY(SlideFigure) figures;
    Arena arena;
} Deck;

/* NULL if no lesson is open. */
static inline const Slide *deck_slide(const Deck *deck)
{
    return deck->lesson.slides.count > 0 ? &deck->lesson.slides.items[deck->at] : NULL;
}

bool item_is_lesson(const Item *item);

/* After a failure, free it all the same. */
bool lesson_of_item(Lesson *lesson, const Item *item, Error *error);

/* The slide of `fresh` that takes the place of the present one. */
size_t deck_place_in(const Deck *deck, const Lesson *fresh);

/* Slides in a row that have the same figure share it, with its edits. This is the first of them. */
size_t deck_figure_slide(const Deck *deck, size_t slide);

/* That of the present slide, which has one. It is good until the next call. */
SlideFigure *deck_figure(Deck *deck);

/* Takes over the lesson. Each figure that is known from an earlier reading finds its slide. */
void deck_take_lesson(Deck *deck, Item item, Lesson lesson);

/* Is that figure on a slide of the open lesson? */
bool deck_has_figure(const Deck *deck, const SlideFigure *figure);

/* The first slide with a figure that has this label, or NO_SLIDE. */
size_t deck_find_label(const Deck *deck, const char *label);

/* CHAPTER_COUNT unless it is the label of a slide of the course. */
size_t deck_chapter_of_label(const char *label);

/* How many of its figures have edits that are put by. It gives the index of the first. */
size_t deck_count_edited(const Deck *deck, size_t *first);

void deck_free(Deck *deck); /* once its panes are closed */

#endif
