#include "lesson/overlay.h"

#include "lesson/quote.h"
#include "page/flow.h"

#define TARGET_SHARE 0.85 /* of the picture, so that a wrong turn at its edge is still in view */
#define BOTH_SHARE 0.95
#define FURTHEST_FRAMES 8 /* to which an attempt is followed. Beyond, the target is a dot. */

enum { INK_MISSING = INK_FAINT, INK_RIGHT = INK_PEN, INK_EXTRA = INK_HIGHLIGHT };
enum { SAMPLE_CELLS = 3, ROWS_PER_GENERATION = 3 };
enum { SUPERSAMPLING = 2, SAMPLES = SUPERSAMPLING * SUPERSAMPLING, LINE_PIXELS = 2 };

static const Palette MARKS = {.colors = {COLOR_ACCENT & 0xFFFFFF}, .count = 1};

static const Look LOOK_MISSING = {COLOR_DIM, MARK_UNDERLINE};

/* The same line may fall a dot apart when it is drawn in other pieces. */
static bool is_lit_near(const Canvas *canvas, int x, int y)
{
    for (int row = MAX(y - 1, 0); row <= MIN(y + 1, canvas->height - 1); row++)
        for (int column = MAX(x - 1, 0); column <= MIN(x + 1, canvas->width - 1); column++)
            if (canvas_row(canvas, row)[column] != INK_NONE)
                return true;
    return false;
}

/* Where no colour or letter can set lines apart, extra ones are thick, and missing ones dotted. */
static void put_dot(Canvas *canvas, Display display, int x, int y, Ink ink, uint8_t slant)
{
    if (ink == INK_MISSING && !display.color && display.glyphs == GLYPHS_BRAILLE) {
        if (is_lit_near(canvas, x, y))
            return;
        ink = INK_PLAIN; /* the usual pattern of faint dots loses short, steep lines */
    }
    const int more = ink == INK_EXTRA && !display.color && display.glyphs != GLYPHS_ASCII;
    for (int row = MAX(y - more, 0); row <= MIN(y + more, canvas->height - 1); row++)
        for (int column = MAX(x - more, 0); column <= MIN(x + more, canvas->width - 1); column++)
            canvas_row(canvas, row)[column] = MAX(canvas_row(canvas, row)[column], ink);
    if (canvas->slants)
        canvas->slants[y * canvas->width + x] = slant;
}

static void merge(Canvas *both, const Canvas *target, const Canvas *attempt, Display display)
{
    for (int y = 0; y < both->height; y++) {
        for (int x = 0; x < both->width; x++) {
            const Canvas *from = canvas_row(attempt, y)[x] != INK_NONE ? attempt : target;
            if (canvas_row(from, y)[x] == INK_NONE)
                continue;
            const uint8_t slant = from->slants ? from->slants[y * from->width + x] : SLANT_NONE;
            if (from == attempt)
                put_dot(both, display, x, y, is_lit_near(target, x, y) ? INK_RIGHT : INK_EXTRA,
                        slant);
            else if (!is_lit_near(attempt, x, y))
                put_dot(both, display, x, y, INK_MISSING, slant);
        }
    }
}

static Box dots_of(const Transform *transform, Extent extent)
{
    const Box box = extent.box;
    const Point low = transform_to_dot(transform, wide_scale(extent.unit, box.left),
                                       wide_scale(extent.unit, box.bottom));
    const Point high = transform_to_dot(transform, wide_scale(extent.unit, box.right),
                                        wide_scale(extent.unit, box.top));
    return (Box){.left = low.x, .bottom = low.y, .right = high.x, .top = high.y};
}

/* The view holds still for as long as the attempt is inside it. Then it takes in both. */
static bool take_in_attempt(const Overlay *overlay, Frame frame, Scene *scene, Job *job)
{
    Transform *transform = &scene->transform;
    const Sight sight = {transform->viewpoint, false};
    Extent target;
    Extent attempt;
    if (!figure_extent_from(overlay->target.figure, scene->generation, sight, &target, job) ||
        !figure_extent_from(overlay->attempt, scene->generation, sight, &attempt, job))
        return false;
    const Box mine = dots_of(transform, attempt);
    if (box_is_empty(attempt.box) ||
        (mine.left >= 0 && mine.bottom >= 0 && mine.right < frame.width && mine.top < frame.height))
        return true;
    const double reach = FURTHEST_FRAMES * MAX(frame.width, frame.height);
    Box both = dots_of(transform, target);
    both = (Box){.left = CLAMP(mine.left, -reach, both.left),
                 .bottom = CLAMP(mine.bottom, -reach, both.bottom),
                 .right = CLAMP(mine.right, both.right, reach),
                 .top = CLAMP(mine.top, both.top, reach)};
    const double factor = fmin(1, BOTH_SHARE / fmax((both.right - both.left) / frame.width,
                                                    (both.top - both.bottom) / frame.height));
    transform->scale *= factor;
    transform->anchor =
        point_add((Point){frame.width / 2.0, frame.height / 2.0},
                  point_scale(point_sub(transform->anchor, box_center(both)), factor));
    return true;
}

static bool draws_attempt(const Overlay *overlay)
{
    return overlay->attempt && !figure_traits(overlay->attempt)->is_text;
}

static bool find_scene(const Overlay *overlay, Frame frame, Scene *scene, Job *job)
{
    Picture picture = overlay->target;
    TabState state;
    picture.camera.zoom = wide_scale(picture.camera.zoom, TARGET_SHARE);
    if (!picture_state(&picture, frame, &state, job))
        return false;
    *scene = state.scene;
    scene->palette = &MARKS;
    scene->buds = false;
    scene->color_by = COLOR_BY_NONE;
    return !draws_attempt(overlay) || !camera_is_fitted(overlay->target.camera) ||
           take_in_attempt(overlay, frame, scene, job);
}

/* `both` must be blank. */
static bool draw_both(const Overlay *overlay, Scene scene, Display display, Canvas *both, Job *job)
{
    Canvas target = canvas_copy(both);
    Canvas attempt = canvas_copy(both);
    bool ok = figure_draw(overlay->target.figure, &scene, &target, job);
    scene.step = overlay->step;
    ok = ok && (!draws_attempt(overlay) || figure_draw(overlay->attempt, &scene, &attempt, job));
    merge(both, &target, &attempt, display);
    canvas_free(&target);
    canvas_free(&attempt);
    return ok;
}

static bool show_drawings(const Overlay *overlay, Display display, Grid *grid, Rect rect, Job *job)
{
    Scene scene;
    if (!find_scene(overlay, display_frame(display, rect.width, rect.height), &scene, job))
        return false;
    Canvas both = display_canvas(display, rect.width, rect.height, 1);
    const bool ok = draw_both(overlay, scene, display, &both, job);
    display_show(display, &both, &MARKS, grid, rect);
    canvas_free(&both);
    return ok;
}

/* The canvas has SUPERSAMPLING dots to a pixel, each way. */
static Bitmap average_marks(const Canvas *canvas, ImageOptions options)
{
    Bitmap bitmap = {options.width, options.height, options.background, options.transparent,
                     mem_alloc((size_t)options.width * (size_t)options.height, 3)};
    uint32_t colors[INK_COUNT];
    for (int ink = 0; ink < INK_COUNT; ink++)
        colors[ink] = image_color(options, (Ink)ink, &MARKS);
    uint8_t *channel = bitmap.pixels;
    for (int y = canvas->height - SUPERSAMPLING; y >= 0; y -= SUPERSAMPLING) {
        for (int x = 0; x < canvas->width; x += SUPERSAMPLING) {
            for (int shift = 16; shift >= 0; shift -= 8) {
                uint32_t sum = 0;
                for (int i = 0; i < SAMPLES; i++) {
                    const Ink ink =
                        canvas_row(canvas, y + i / SUPERSAMPLING)[x + i % SUPERSAMPLING];
                    sum += colors[ink] >> shift & 255;
                }
                *channel++ = (uint8_t)(sum / SAMPLES);
            }
        }
    }
    return bitmap;
}

bool overlay_bitmap(const Overlay *overlay, Frame frame, ImageOptions options, Bitmap *bitmap,
                    Job *job)
{
    const int width = options.width * SUPERSAMPLING;
    const int height = options.height * SUPERSAMPLING;
    Scene scene;
    if (figure_traits(overlay->target.figure)->is_text || !find_scene(overlay, frame, &scene, job))
        return false;
    image_enlarge(&scene.transform, frame, (Rect){0, 0, width, height});
    Canvas both = canvas_new(width, height);
    both.line_width = LINE_PIXELS * SUPERSAMPLING;
    const bool ok = draw_both(overlay, scene, DISPLAY_DEFAULT, &both, job);
    if (ok)
        *bitmap = average_marks(&both, options);
    canvas_free(&both);
    return ok;
}

static void put_sample(Flow *flow, Display display, Ink ink, const char *meaning)
{
    if (flow_columns_left(flow) <= SAMPLE_CELLS)
        return;
    Canvas canvas = display_canvas(display, SAMPLE_CELLS, 1, 1);
    for (int x = 0; x < canvas.width; x++)
        put_dot(&canvas, display, x, canvas.height / 2, ink, SLANT_LEVEL);
    display_show(display, &canvas, &MARKS, flow->grid,
                 (Rect){flow->rect.x + flow->x, flow->rect.y, SAMPLE_CELLS, 1});
    canvas_free(&canvas);
    flow->x += SAMPLE_CELLS;
    flow_put(flow, LOOK_DIM, " %s", meaning);
    flow->x += 2;
}

/* Each symbol has a line, so that two strings can be held against each other. */
static bool read_start(Figure *figure, int generation, int count, Buffer *symbols, Job *job)
{
    return !figure ||
           quote_symbols(symbols, (Quoter){figure_strings(figure), generation, SHOWN_DIGITS, "\n"},
                         0, (uint64_t)count, job);
}

/* It has the look `same` for as long as it agrees with the other. */
static void put_string(Flow *flow, Slice symbols, Slice other, const char *gap, Look same,
                       Look rest)
{
    Buffer parts[2] = {0};
    for (bool differs = false; !slice_empty(symbols);) {
        const Slice symbol = slice_take_until(&symbols, '\n');
        differs |= !slice_equal(symbol, slice_take_until(&other, '\n'));
        buffer_add_slice(&parts[differs], symbol);
        buffer_add(&parts[differs], gap);
    }
    flow_put(flow, same, "%s", buffer_text(&parts[0]));
    flow_line(flow, rest, "%s", buffer_text(&parts[1]));
    buffer_free(&parts[0]);
    buffer_free(&parts[1]);
}

static bool show_generation(const Overlay *overlay, int generation, Flow *flow, Job *job)
{
    const char *gap = symbol_gap(figure_spec(overlay->target.figure));
    Buffer target = {0};
    Buffer attempt = {0};
    const bool ok =
        read_start(overlay->target.figure, generation, flow->rect.width, &target, job) &&
        read_start(overlay->attempt, generation, flow->rect.width, &attempt, job);
    flow_put(flow, LOOK_DIM, "%2d target ", generation);
    put_string(flow, buffer_slice(&target), buffer_slice(&attempt), gap, LOOK_PLAIN, LOOK_MISSING);
    flow_put(flow, LOOK_DIM, "   yours  ");
    put_string(flow, buffer_slice(&attempt), buffer_slice(&target), gap, LOOK_ACCENT, LOOK_MARKED);
    flow_newline(flow);
    buffer_free(&target);
    buffer_free(&attempt);
    return ok;
}

/* Generation 0 is the axiom itself, and so is left out where that is to be found. */
static bool show_strings(const Overlay *overlay, Flow flow, Job *job)
{
    const int lowest = figure_spec(overlay->target.figure)->puzzle == PUZZLE_AXIOM;
    const int last = MAX(picture_generation(&overlay->target), lowest);
    const int fitting = MAX(flow.rect.height / ROWS_PER_GENERATION, 1);
    for (int generation = MAX(last - fitting + 1, lowest); generation <= last; generation++)
        if (!show_generation(overlay, generation, &flow, job))
            return false;
    return true;
}

bool overlay_show(const Overlay *overlay, Display display, Grid *grid, Rect rect, Job *job)
{
    if (rect.width < 1 || rect.height < 2)
        return true;
    rect.height--;
    Flow legend = flow_in(grid, (Rect){rect.x, rect.y + rect.height, rect.width, 1});
    if (figure_traits(overlay->target.figure)->is_text) {
        flow_put(&legend, LOOK_MISSING, "missing");
        legend.x += 2;
        flow_put(&legend, LOOK_MARKED, "extra");
        return show_strings(overlay, flow_in(grid, rect), job);
    }
    put_sample(&legend, display, INK_MISSING, "missing");
    put_sample(&legend, display, INK_RIGHT, "right");
    put_sample(&legend, display, INK_EXTRA, "extra");
    return show_drawings(overlay, display, grid, rect, job);
}
