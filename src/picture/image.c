#include "picture/image.h"

#include <stdlib.h>

#include "page/color.h"

enum { SHEET_COLUMNS = 110, PIXELS_PER_DOT = 3 };

#define MARGIN 0.03 /* of the shorter side */

Rect image_cells(ImageOptions options)
{
    return (Rect){0, 0, MAX(options.width / (PIXELS_PER_DOT * CELL_WIDTH), 1),
                  MAX(options.height / (PIXELS_PER_DOT * CELL_HEIGHT), 1)};
}

static Frame frame_of(int width, int height)
{
    return (Frame){width, height, MIN(width, height) * MARGIN};
}

Frame image_frame(ImageOptions options)
{
    return options.frame.width > 0 ? options.frame : frame_of(options.width, options.height);
}

void image_enlarge(Transform *transform, Frame frame, Rect rect)
{
    const double factor = MIN((double)rect.width / frame.width, (double)rect.height / frame.height);
    const Point spare = {rect.width - frame.width * factor, rect.height - frame.height * factor};
    transform->scale *= factor;
    transform->anchor = point_add(point_scale(transform->anchor, factor), point_scale(spare, 0.5));
}

/* Lines are bold while steps are long, and thin out as the steps crowd together. */
static bool frame_tile(Tile *tile, Frame frame, ImageOptions options, Job *job)
{
    Scene *scene = &tile->state.scene;
    Extent extent;
    if (!picture_state(&tile->picture, frame, &tile->state, job) ||
        !figure_extent(tile->picture.figure, scene->generation, &extent, job))
        return false;
    image_enlarge(&scene->transform, frame, tile->rect);
    image_enlarge(&scene->earlier.transform, frame, tile->rect);
    const double step = transform_detail(&scene->transform, extent);
    const double boldest = MAX(MIN(options.width, options.height) / 400.0, 1);
    tile->line_width = MAX(CLAMP(step / 4, 1, boldest) * tile->picture.view.line_width, 0.75);
    return true;
}

bool image_frame_tiles(Image *image, Job *job)
{
    const Tiles all = image->tiles;
    image->tiles.count = 0;
    for (size_t i = 0; i < all.count; i++) {
        const Rect rect = all.items[i].rect;
        if (rect.width < 1 || rect.height < 1)
            continue;
        Tile *tile = &all.items[image->tiles.count++];
        *tile = all.items[i];
        if (!frame_tile(tile, frame_of(rect.width, rect.height), image->options, job))
            return false;
    }
    return true;
}

static Rect in_pixels(Rect cells, double cell, ImageOptions options)
{
    const int left = (int)(cells.x * cell);
    const int top = (int)(cells.y * 2 * cell);
    return (Rect){left, top, MIN((int)(cells.width * cell), options.width - left),
                  MIN((int)(cells.height * 2 * cell), options.height - top)};
}

static bool lay_out_whole(Image *image, Tile whole, Job *job)
{
    ARRAY_PUSH(image->tiles, whole);
    whole.picture.level = whole.picture.coming;
    whole.fade = whole.picture.fade;
    if (whole.fade > 0)
        ARRAY_PUSH(image->tiles, whole);
    bool ok = true;
    for (size_t i = 0; ok && i < image->tiles.count; i++)
        ok = frame_tile(&image->tiles.items[i], image_frame(image->options), image->options, job);
    return ok;
}

bool image_lay_out(Image *image, const Sheet *sheet, ImageOptions options, Job *job)
{
    Tile whole = {sheet->picture, {0, 0, options.width, options.height}};
    *image = (Image){options};
    if (!picture_find_camera(&whole.picture, image_frame(options), job))
        return false;
    if (!view_is_tiled(&whole.picture.view))
        return lay_out_whole(image, whole, job);
    const double cell = (double)options.width / SHEET_COLUMNS;
    const Rect cells = {1, 0, SHEET_COLUMNS - 2, (int)(options.height / (2 * cell))};
    if (!tiles_lay_out(&whole.picture, &sheet->variants, cells, &image->tiles, job))
        return false;
    for (size_t i = 0; i < image->tiles.count; i++) {
        Tile *tile = &image->tiles.items[i];
        tile->rect = in_pixels(tile->rect, cell, options);
        tile->caption = in_pixels(tile->caption, cell, options);
    }
    return image_frame_tiles(image, job);
}

/* A label takes at most half of the image, with an empty row under it. */
static int label_row_height(ImageOptions options, ImageLabel label)
{
    return MIN(options.width * 2 / (LABEL_COLUMNS + 4), options.height / (2 * (label.count + 1)));
}

ImageOptions film_picture_options(const Film *film)
{
    const ImageLabel label = film->label;
    ImageOptions above = film->options;
    above.height -= label.count > 0 ? (label.count + 1) * label_row_height(above, label) : 0;
    return above;
}

bool film_lay_out(const Film *film, int frame, Image *image, Job *job)
{
    Sheet moment = *film->animation->sheet;
    *image = (Image){0};
    const bool ok = animation_picture(film->animation, frame, &moment.picture, job) &&
                    image_lay_out(image, &moment, film_picture_options(film), job);
    image->options = film->options;
    image->label = film->label;
    return ok;
}

Rect image_label_rect(const Image *image, int line)
{
    const int height = label_row_height(image->options, image->label);
    const int top = image->options.height - (image->label.count - line) * height - height / 2;
    return (Rect){0, top, image->options.width, height};
}

void image_free(Image *image)
{
    free(image->tiles.items);
}

static void magnify(Transform *transform, double factor, double bottom)
{
    transform->scale *= factor;
    transform->anchor = point_add(point_scale(transform->anchor, factor), (Point){0, bottom});
}

/* An image has no cells, so a label is drawn: a pointer as an arrowhead, a letter in strokes. */
static void draw_mark(Canvas *canvas, Label label, double size)
{
    const Point ahead = point_scale(label.heading, size);
    const Point aside = {-ahead.y * 0.35, ahead.x * 0.35};
    if (point_length(ahead) == 0) {
        const Point middle = point_add(label.dot, (Point){size, 0});
        lettering_draw(canvas, box_around(middle, 1.4 * size), (char[]){label.ascii, '\0'},
                       label.ink);
        return;
    }
    const Point corners[] = {point_add(label.dot, ahead), point_add(label.dot, aside),
                             point_sub(label.dot, aside)};
    for (size_t i = 0; i < COUNT_OF(corners); i++)
        canvas_line(canvas, corners[i], corners[(i + 1) % COUNT_OF(corners)], size / 3, label.ink);
}

bool image_tile_draw(const Tile *tile, double factor, int top, Canvas *canvas, Job *job)
{
    TabState state = tile->state;
    const double bottom = canvas->height + top - tile->rect.height * factor;
    magnify(&state.scene.transform, factor, bottom);
    magnify(&state.scene.earlier.transform, factor, bottom);
    canvas->whole = (Box){0, bottom, canvas->width, canvas->height + top};
    canvas->line_width = MAX(tile->line_width * factor, canvas->tracer ? 0 : 1);
    canvas->weight = tile->picture.view.line_width;
    canvas->has_pixels = true;
    state.scene.quality = QUALITY_IMAGE;
    const bool ok = !tile->picture.tab->draw || picture_draw(&tile->picture, &state, canvas, job);
    const double size = MIN(tile->rect.width, tile->rect.height) * factor * MARGIN * 0.8;
    for (size_t i = 0; ok && i < canvas->labels.count; i++)
        draw_mark(canvas, canvas->labels.items[i], size);
    return ok;
}

uint32_t image_color(ImageOptions options, Ink ink, const Palette *palette)
{
    const uint32_t page = options.background;
    const uint32_t plain = color_is_dark(page) ? 0xF0F0F0 : 0x181818;
    if (ink == INK_NONE || ink_is_fill(ink))
        return color_blend(page, plain, ink == INK_NONE ? 0 : ink_solidity(ink));
    const Color color = ink_color_on(ink, palette, RGB(page));
    return color == COLOR_DEFAULT ? plain : color & 0xFFFFFF;
}
