/* A program's marks on a canvas, and their inks. */
#include <stdlib.h>

#include "base/text.h"
#include "figure/program/recorded.h"
#include "page/color.h"

enum { BLACK = 0, WHITE = 0xFFFFFF };

#define LETTER_WIDTH 0.6 /* of a text's height, as in `lettering_draw` */
#define ROW_HEIGHT 1.2
#define UNCOLORED_FILL 0.25 /* It is stippled, so that lines show on it. */

static size_t nearest_pen(const Palette *pens, uint32_t rgb)
{
    size_t nearest = 0;
    int least = color_distance(pens->colors[0], rgb);
    for (size_t i = 1; i < pens->count && least > 0; i++) {
        const int distance = color_distance(pens->colors[i], rgb);
        nearest = distance < least ? i : nearest;
        least = MIN(distance, least);
    }
    return nearest;
}

/* False if the palette has too few pens to come within the tolerance of every colour. */
static bool gather_pens(Palette *pens, const Recording *recording, int tolerance)
{
    *pens = (Palette){.count = 1};
    for (size_t i = 0; i < recording->marks.count; i++) {
        const uint32_t rgb = recording->marks.items[i].color;
        if (color_distance(pens->colors[nearest_pen(pens, rgb)], rgb) <= tolerance)
            continue;
        if (pens->count == MAX_COLORS)
            return false;
        pens->colors[pens->count++] = rgb;
    }
    return true;
}

void recorded_choose_pens(Recorded *recorded)
{
    for (int tolerance = 0; !gather_pens(&recorded->pens, recorded->recording, tolerance);)
        tolerance += 4 + tolerance / 2;
}

/* A terminal keeps its own background, so black and white both take the colour of its text. */
static Ink pen_ink(const Recorded *recorded, const Scene *scene, uint32_t rgb, uint32_t page)
{
    const bool is_plain = scene->quality == QUALITY_CELLS
                              ? rgb == BLACK || rgb == WHITE
                              : rgb == (color_is_dark(page) ? WHITE : BLACK);
    return is_plain ? INK_PLAIN : (Ink)(INK_PEN + nearest_pen(&recorded->pens, rgb));
}

static Ink ink_of(const Recorded *recorded, const Scene *scene, size_t index)
{
    const Recording *recording = recorded->recording;
    const Drawn *mark = &recording->marks.items[index];
    const Call *call = recording_call(recording, mark);
    const uint32_t page = recording->has_background ? recording->background : WHITE;
    if (mark->color == page) /* Programs erase in this way. */
        return ink_fill(0);
    switch (scene->color_by) {
    case COLOR_BY_PATH: return ink_tone((double)index / (double)recording->marks.count);
    case COLOR_BY_DEPTH:
        return ink_tone((double)(call->depth - recorded->shallowest) /
                        MAX(recorded->deepest - recorded->shallowest, 1));
    case COLOR_BY_PARENT:
        return ink_pen(recording->calls.items[call->caller].line, scene->palette->count);
    case COLOR_BY_NONE: return mark->kind == DRAWN_FILL ? ink_fill(UNCOLORED_FILL) : INK_PLAIN;
    default: return pen_ink(recorded, scene, mark->color, page);
    }
}

/* Takes the next row off what is left of a text, and gives its place. */
static Box take_row(const Drawn *mark, Slice *rest, Slice *row)
{
    *row = slice_take_until(rest, '\n');
    const double width = text_width(*row) * LETTER_WIDTH * mark->width;
    const double height = ROW_HEIGHT * mark->width;
    Point corner = {mark->to.x - width * mark->align / 2, mark->to.y};
    for (Slice below = *rest; !slice_empty(below); slice_take_until(&below, '\n'))
        corner.y += height;
    return (Box){corner.x, corner.y, corner.x + width, corner.y + height};
}

Box recorded_mark_box(const Drawn *mark)
{
    Box box = EMPTY_BOX;
    if (mark->kind == DRAWN_FILL)
        for (size_t i = 0; i < mark->count; i++)
            box = box_with(box, mark->corners[i]);
    else if (mark->kind == DRAWN_TEXT)
        for (Slice rest = slice_of(mark->text), row; !slice_empty(rest);)
            box = box_join(box, take_row(mark, &rest, &row));
    else
        box = box_padded(box_with(box_with(box, mark->from), mark->to),
                         mark->width > 1 ? mark->width / 2 : 0);
    return box;
}

/* In a terminal each letter takes a cell, so the row moves left as far as it must to fit. */
static void label_row(Canvas *canvas, Box box, Slice row, Ink ink)
{
    const double width = text_width(row) * CELL_WIDTH;
    Point dot = {MAX(MIN(box_center(box).x - width / 2, canvas->width - width), 0),
                 box_center(box).y};
    while (!slice_empty(row) && !canvas_misses(canvas, box)) {
        Slice letter = text_take_grapheme(&row);
        const bool is_narrow = text_width(letter) == 1;
        const int32_t code = text_take_code(&letter);
        canvas_label(canvas, (Label){.dot = dot,
                                     .code = is_narrow ? code : '?',
                                     .ascii = (char)(code < 0x80 ? code : '?'),
                                     .ink = ink});
        dot.x += CELL_WIDTH;
    }
}

static void draw_text(Canvas *canvas, const PlainTransform *plain, const Drawn *mark, Ink ink)
{
    for (Slice rest = slice_of(mark->text), row; !slice_empty(rest);) {
        const Box own = take_row(mark, &rest, &row);
        const Box box = box_with(box_around(plain_to_dot(plain, (Point){own.left, own.bottom}), 0),
                                 plain_to_dot(plain, (Point){own.right, own.top}));
        Buffer safe = {0};
        (canvas->has_pixels ? text_add_ascii : text_add_safe)(&safe, row);
        if (canvas->has_pixels)
            lettering_draw(canvas, box, buffer_text(&safe), ink);
        else if (ink > INK_FAINT) /* Without colour, a faint letter would look written. */
            label_row(canvas, box, buffer_slice(&safe), ink);
        buffer_free(&safe);
    }
}

static void draw_mark(Canvas *canvas, const PlainTransform *plain, const Drawn *mark, Ink ink)
{
    if (mark->kind == DRAWN_TEXT) {
        draw_text(canvas, plain, mark, ink);
    } else if (mark->kind == DRAWN_FILL) {
        Point *dots = mem_alloc(mark->count, sizeof *dots);
        for (size_t i = 0; i < mark->count; i++)
            dots[i] = plain_to_dot(plain, mark->corners[i]);
        (ink == INK_FAINT ? canvas_outline : canvas_fill)(canvas, dots, mark->count, ink);
        free(dots);
    } else {
        const bool is_thin = mark->kind == DRAWN_LINE && (mark->width <= 1 || ink == INK_FAINT);
        canvas_line(canvas, plain_to_dot(plain, mark->from), plain_to_dot(plain, mark->to),
                    is_thin ? 0 : mark->width * plain->scale, ink);
    }
}

static int compare_layers(const void *first, const void *second)
{
    const Drawn *a = *(const Drawn *const *)first;
    const Drawn *b = *(const Drawn *const *)second;
    if (a->item != b->item)
        return a->item < b->item ? -1 : 1;
    return (a > b) - (a < b);
}

/*
 * The first `count` marks, from the back to the front. Tk paints by items, and a turtle goes on
 * adding lines to its item after others are made. Only the first `settled` are moved for that.
 */
static const Drawn **list_layers(const Drawn *marks, size_t count, size_t settled)
{
    const Drawn **layers = mem_alloc(count, sizeof *layers);
    bool is_sorted = true;
    for (size_t i = 0; i < count; i++) {
        layers[i] = &marks[i];
        is_sorted &= i == 0 || marks[i - 1].item <= marks[i].item;
    }
    if (!is_sorted)
        qsort(layers, settled, sizeof *layers, compare_layers);
    return layers;
}

/*
 * A scene that marks its step has that mark in front, and those still to come behind all others.
 * Dots keep their first ink, so they are drawn from the front, and a Tracer from the back.
 */
bool recorded_draw(Figure *figure, const Scene *scene, Canvas *canvas, Job *job)
{
    const Recorded *recorded = (Recorded *)figure;
    const PlainTransform plain = transform_plain(&scene->transform);
    const size_t step = recorded_step(recorded, scene);
    const size_t count = scene->marks_step ? recorded->recording->marks.count : step;
    const Drawn *marks = recorded->recording->marks.items;
    const Drawn **layers = list_layers(marks, count, step - (scene->marks_step && step > 0));
    bool ok = true;
    canvas->fills_even_odd = true;
    if (canvas->tracer)
        canvas->tracer->paints_over = true;
    for (size_t i = 0; ok && i < count && !(canvas->tracer && canvas->tracer->full); i++) {
        const Drawn *mark = layers[(step + (canvas->tracer ? i : count - 1 - i)) % count];
        const size_t index = (size_t)(mark - marks);
        const Ink ink = index >= step                            ? INK_FAINT
                        : scene->marks_step && index + 1 == step ? INK_HIGHLIGHT
                                                                 : ink_of(recorded, scene, index);
        draw_mark(canvas, &plain, mark, ink);
        ok = job_spend(job, 20 + (uint64_t)mark->count, "drawing", (double)i / (double)count);
    }
    free(layers);
    return ok;
}
