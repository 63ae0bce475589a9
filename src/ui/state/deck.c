#include "ui/state/deck.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"

bool item_is_lesson(const Item *item)
{
    Buffer text = {0};
    Error unread;
    const bool is = item_text(item, &text, &unread) && library_is_lesson(item, buffer_slice(&text));
    buffer_free(&text);
    return is;
}

bool lesson_of_item(Lesson *lesson, const Item *item, Error *error)
{
    Buffer text = {0};
    *lesson = (Lesson){.name = NULL};
    const bool ok =
        item_text(item, &text, error) &&
        lesson_read(lesson, item->path ? item->path : item->name, buffer_slice(&text), error);
    buffer_free(&text);
    return ok;
}

static bool has_title(const Lesson *lesson, size_t index, const char *title)
{
    return index < lesson->slides.count && strcmp(lesson->slides.items[index].title, title) == 0;
}

size_t deck_place_in(const Deck *deck, const Lesson *fresh)
{
    const char *title = deck_slide(deck)->title;
    for (size_t away = 0; away < MAX_SLIDES; away++) {
        if (has_title(fresh, deck->at + away, title))
            return deck->at + away;
        if (away <= deck->at && has_title(fresh, deck->at - away, title))
            return deck->at - away;
    }
    return MIN(deck->at, fresh->slides.count - 1);
}

static bool is_same_lesson(const Item *a, const Item *b)
{
    if (a->path && b->path)
        return strcmp(a->path, b->path) == 0 || file_is_same(a->path, b->path);
    return !a->path && !b->path && strcmp(a->text, b->text) == 0;
}

bool deck_has_figure(const Deck *deck, const SlideFigure *figure)
{
    return deck_slide(deck) && figure->slide != NO_SLIDE &&
           is_same_lesson(&figure->lesson, &deck->item);
}

static bool goes_on_with(const Slide *slide, const Slide *before)
{
    const char *text = slide->figures[0].text;
    return text && before->figures[0].text && strcmp(text, before->figures[0].text) == 0 &&
           !slide_sets_task(slide) && !slide_sets_task(before);
}

size_t deck_figure_slide(const Deck *deck, size_t slide)
{
    const Slide *slides = deck->lesson.slides.items;
    while (slide > 0 && goes_on_with(&slides[slide], &slides[slide - 1]))
        slide--;
    return slide;
}

static SlideFigure *figure_on(Deck *deck, size_t slide)
{
    for (size_t i = 0; i < deck->figures.count; i++)
        if (deck->figures.items[i].slide == slide && deck_has_figure(deck, &deck->figures.items[i]))
            return &deck->figures.items[i];
    return NULL;
}

static void add_label(Buffer *label, const Lesson *lesson, size_t slide)
{
    buffer_printf(label, "%s, slide %zu (%s)", file_base_name(lesson->name), slide + 1,
                  lesson->slides.items[slide].title);
}

size_t deck_find_label(const Deck *deck, const char *label)
{
    size_t found = NO_SLIDE;
    const bool is_chapter = chapter_of(&deck->item) < CHAPTER_COUNT &&
                            chapter_of(&deck->item) == deck_chapter_of_label(label);
    for (size_t i = 0; found == NO_SLIDE && i < deck->lesson.slides.count; i++) {
        Buffer own = {0};
        add_label(&own, &deck->lesson, i);
        /* The course's numbers may have changed since the label was made. */
        if (deck->lesson.slides.items[i].figures[0].text &&
            (is_chapter ? slice_ends(slice_of(label), strstr(own.bytes, " ("))
                        : strcmp(own.bytes, label) == 0))
            found = i;
        buffer_free(&own);
    }
    return found;
}

size_t deck_chapter_of_label(const char *label)
{
    const Slice title = course_title(label);
    const char *end = slice_find(title, ", slide ");
    return end && title.start != label ? chapter_titled((Slice){title.start, end}) : CHAPTER_COUNT;
}

/* The figure copies the slide's words, as it outlasts the Lesson. */
static void put_on_slide(Deck *deck, SlideFigure *figure, size_t index)
{
    const Slide *slide = &deck->lesson.slides.items[index];
    Item item = slide_item(&deck->lesson, &slide->figures[0]);
    Buffer label = {0};
    add_label(&label, &deck->lesson, index);
    item.name = slice_copy(&deck->arena, slice_of(item.name));
    item.text = slice_copy(&deck->arena, slice_of(item.text));
    item.is_built_in = chapter_of(&deck->item) < CHAPTER_COUNT;
    figure->rewritten |= figure->item.text && strcmp(figure->item.text, item.text) != 0;
    figure->item = item;
    figure->slide = index;
    figure->title = slice_copy(&deck->arena, slice_of(slide->title));
    figure->label = buffer_finish(&label, &deck->arena);
    pane_at_root(&figure->pane, &figure->home)->label = figure->label;
}

SlideFigure *deck_figure(Deck *deck)
{
    SlideFigure *known = figure_on(deck, deck_figure_slide(deck, deck->at));
    if (known)
        return known;
    ARRAY_PUSH(deck->figures, (SlideFigure){.lesson = deck->item});
    put_on_slide(deck, &ARRAY_LAST(deck->figures), deck_figure_slide(deck, deck->at));
    return &ARRAY_LAST(deck->figures);
}

/* How sure it is that a slide is the one that a figure was on. */
typedef enum { MATCH_NONE, MATCH_PLACE, MATCH_TEXT, MATCH_TITLE, MATCH_BOTH } Match;

static Match match_of(const SlideFigure *figure, const Slide *slide, bool is_in_place)
{
    if (!slide->figures[0].text)
        return MATCH_NONE;
    const bool same_text = strcmp(slide->figures[0].text, figure->item.text) == 0;
    if (strcmp(slide->title, figure->title) == 0)
        return same_text ? MATCH_BOTH : MATCH_TITLE;
    if (same_text)
        return MATCH_TEXT;
    return is_in_place ? MATCH_PLACE : MATCH_NONE;
}

/* A figure that has yet to find its slide. */
typedef struct {
    SlideFigure *figure;
    size_t was_at;
} Stray;

/* The figure takes the nearest free slide that matches so well, if there is one. */
static void seek_slide(Deck *deck, Stray stray, Match wanted, bool places_hold)
{
    size_t best = NO_SLIDE;
    size_t nearest = SIZE_MAX;
    for (size_t i = 0; i < deck->lesson.slides.count; i++) {
        const size_t away = MAX(i, stray.was_at) - MIN(i, stray.was_at);
        const Slide *slide = &deck->lesson.slides.items[i];
        if ((best == NO_SLIDE || away < nearest) &&
            match_of(stray.figure, slide, places_hold && away == 0) == wanted &&
            deck_figure_slide(deck, i) == i && !figure_on(deck, i)) {
            best = i;
            nearest = away;
        }
    }
    if (best != NO_SLIDE)
        put_on_slide(deck, stray.figure, best);
}

void deck_take_lesson(Deck *deck, Item item, Lesson lesson)
{
    const bool places_hold =
        deck->lesson.slides.count == lesson.slides.count && is_same_lesson(&deck->item, &item);
    ARRAY(Stray) strays = {0};
    lesson_free(&deck->lesson);
    deck->lesson = lesson;
    deck->item = item;
    deck->at = MIN(deck->at, lesson.slides.count - 1);
    for (size_t i = 0; i < deck->figures.count; i++) {
        SlideFigure *figure = &deck->figures.items[i];
        if (is_same_lesson(&figure->lesson, &item)) {
            ARRAY_PUSH(strays, (Stray){figure, figure->slide});
            figure->slide = NO_SLIDE;
        }
    }
    for (Match wanted = MATCH_BOTH; wanted != MATCH_NONE; wanted--)
        for (size_t i = 0; i < strays.count; i++)
            if (strays.items[i].figure->slide == NO_SLIDE)
                seek_slide(deck, strays.items[i], wanted, places_hold);
    free(strays.items);
}

size_t deck_count_edited(const Deck *deck, size_t *first)
{
    size_t count = 0;
    for (size_t i = 0; i < deck->figures.count; i++) {
        const SlideFigure *figure = &deck->figures.items[i];
        if (panes_are_edited(&figure->pane, &figure->home) && count++ == 0)
            *first = i;
    }
    return count;
}

void deck_free(Deck *deck)
{
    free(deck->figures.items);
    lesson_free(&deck->lesson);
    arena_free(&deck->arena);
}
