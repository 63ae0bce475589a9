#include "picture/survey.h"

enum {
    NEAR = 4,       /* dots each way in which detail is counted */
    FAR = 16,       /* and in which open space is sampled */
    WIDENING = 4,   /* of the view, each time that it is found empty */
    DEEP_TRIES = 6, /* at that in a deep view, where thousands might be needed */
};

#define PULL 0.1         /* of the height: detail so far from the middle counts for a quarter */
#define LEAST_APART 0.82 /* the share of thick lines' ink that must not lie on other ink */
#define PLAIN_WORTH 0.002
#define RICH 20.0 /* edges near a place, besides those of one line */
#define OPEN_ENOUGH 0.6
#define BROAD_ENOUGH 0.6
#define DENSE 0.1 /* the share of dots that are lit */
#define LOOK_AHEAD 16
#define WIDEST_VIEW 1e-5

/* The whole figure, with no tab's marks. The caller frees the canvas. */
static bool draw(const Picture *picture, Display display, Rect rect, double width, Canvas *canvas,
                 Job *job)
{
    TabState state;
    *canvas = display_canvas(display, MAX(rect.width, 1), MAX(rect.height, 1), width);
    if (!picture_state(picture, display_frame(display, rect.width, rect.height), &state, job))
        return false;
    state.scene.step = NULL;
    state.scene.color_by = picture_color_on(picture, display);
    return figure_draw(picture->figure, &state.scene, canvas, job);
}

static bool is_lit(const Canvas *canvas, int x, int y)
{
    const Ink ink = canvas_row(canvas, y)[x];
    return ink != INK_NONE && ink != ink_fill(0);
}

/* Lines count as one ink, whatever their colours, and each shade of a fill as another. */
static int shade_at(const Canvas *canvas, int x, int y)
{
    x = CLAMP(x, 0, canvas->width - 1);
    y = CLAMP(y, 0, canvas->height - 1);
    return is_lit(canvas, x, y) ? MIN(canvas_row(canvas, y)[x], INK_PLAIN) : INK_NONE;
}

static bool is_edge(const Canvas *canvas, int x, int y)
{
    const int own = shade_at(canvas, x, y);
    return own > shade_at(canvas, x - 1, y) || own > shade_at(canvas, x + 1, y) ||
           own > shade_at(canvas, x, y - 1) || own > shade_at(canvas, x, y + 1);
}

static bool is_line(const Canvas *canvas, int x, int y)
{
    return shade_at(canvas, x, y) == INK_PLAIN;
}

static int count_near(bool (*counts)(const Canvas *, int, int), const Canvas *canvas, int x, int y)
{
    int count = 0;
    for (int row = MAX(y - NEAR, 0); row <= MIN(y + NEAR, canvas->height - 1); row++)
        for (int column = MAX(x - NEAR, 0); column <= MIN(x + NEAR, canvas->width - 1); column++)
            count += counts(canvas, column, row);
    return count;
}

/* A straight line, or a place where a few of them meet, has nothing finer in it. */
static double richness(const Canvas *canvas, int x, int y)
{
    const double edges = MAX(count_near(is_edge, canvas, x, y) - (2 * NEAR + 1), 0);
    return PLAIN_WORTH + edges * pow(MIN(edges / RICH, 1), 4);
}

/* From near 0 for a hole in a mass of ink, which the next zoom may close, to 1 for a coast. */
static double openness(const Canvas *canvas, int x, int y)
{
    const int own = shade_at(canvas, x, y);
    int open = 1;
    int all = 1;
    for (int row = y - FAR; row <= y + FAR; row += NEAR) {
        for (int column = x - FAR; column <= x + FAR; column += NEAR, all++)
            open += shade_at(canvas, column, row) < own;
    }
    return pow(MIN((double)open / all / OPEN_ENOUGH, 1), 4);
}

/* From near 0 where the edges around lie along one line, as on a fern's stem, to 1. */
static double breadth(const Canvas *canvas, int x, int y)
{
    Point sum = {0, 0};
    Point squares = {0, 0};
    double lengths = 0;
    double count = 0;
    for (int row = MAX(y - FAR, 0); row <= MIN(y + FAR, canvas->height - 1); row++) {
        for (int column = MAX(x - FAR, 0); column <= MIN(x + FAR, canvas->width - 1); column++) {
            const Point at = {column - x, row - y};
            if (!is_edge(canvas, column, row))
                continue;
            sum = point_add(sum, at);
            squares = point_add(squares, point_mul(at, at));
            lengths += point_dot(at, at);
            count++;
        }
    }
    const Point mean = point_scale(sum, 1 / count);
    const double straightness = point_length(point_sub(squares, point_mul(sum, mean))) /
                                (lengths - point_dot(sum, mean) + 1);
    return pow(MIN((1 - straightness) / BROAD_ENOUGH, 1), 4);
}

/* The middle of the densest lines. */
static bool find_eye(const Canvas *canvas, Point *place)
{
    Point sum = {0, 0};
    double weights = 0;
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            const Point dot = {x + 0.5 - canvas->width / 2.0, y + 0.5 - canvas->height / 2.0};
            const double weight =
                is_line(canvas, x, y) ? pow(count_near(is_line, canvas, x, y), 16) : 0;
            sum = point_add(sum, point_scale(dot, weight));
            weights += weight;
        }
    }
    if (weights > 0)
        *place = point_scale(sum, 1 / weights);
    return weights > 0;
}

static bool find_detail(const Picture *picture, const Canvas *canvas, Point *place)
{
    if (figure_traits(picture->figure)->is_spiral)
        return find_eye(canvas, place);
    const bool has_lines = !figure_traits(picture->figure)->is_dots_only;
    const double most_edges = (2 * NEAR + 1) * (2 * NEAR + 1);
    double best = 0;
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            const Point dot = {x + 0.5 - canvas->width / 2.0, y + 0.5 - canvas->height / 2.0};
            const double reach = PULL * canvas->height;
            const double distance = 1 + point_dot(dot, dot) / (reach * reach);
            if (most_edges <= best * distance * distance || !is_edge(canvas, x, y))
                continue;
            const double detail =
                has_lines ? richness(canvas, x, y) : count_near(is_edge, canvas, x, y);
            double worth = detail * openness(canvas, x, y) / (distance * distance);
            worth *= has_lines && worth > best ? breadth(canvas, x, y) : 1;
            if (worth > best) {
                best = worth;
                *place = dot;
            }
        }
    }
    return best > 0;
}

static double lit_share(const Canvas *canvas)
{
    double count = 0;
    for (int y = 0; y < canvas->height; y++)
        for (int x = 0; x < canvas->width; x++)
            count += is_lit(canvas, x, y);
    return count / canvas->width / canvas->height;
}

/* Adds the generation that a deeper zoom will bring, which may fill the gaps of a dense figure. */
static bool draw_ahead(const Picture *picture, Frame frame, Canvas *canvas, Job *job)
{
    Picture ahead = *picture;
    ahead.camera.zoom = wide_scale(wide_max(picture->camera.zoom, wide(1)), LOOK_AHEAD);
    const ZoomLevel now = picture_deeper(picture);
    const ZoomLevel later = picture_deeper(&ahead);
    TabState state;
    if (later.generation == now.generation || figure_traits(picture->figure)->is_dots_only)
        return true;
    ahead = *picture;
    ahead.deepens = false;
    if (!picture_state(&ahead, frame, &state, job))
        return false;
    Scene *scene = &state.scene;
    scene->step = NULL;
    scene->generation = later.generation;
    return figure_follow(picture->figure, picture_generation(picture), later, &scene->transform,
                         job) &&
           figure_draw(picture->figure, scene, canvas, job);
}

bool survey_detail(const Picture *picture, Display display, Rect rect, Point *place, Job *job)
{
    Canvas canvas;
    const bool found = draw(picture, display, rect, picture->view.line_width, &canvas, job) &&
                       find_detail(picture, &canvas, place);
    if (found && lit_share(&canvas) > DENSE &&
        draw_ahead(picture, display_frame(display, rect.width, rect.height), &canvas, job))
        find_detail(picture, &canvas, place);
    canvas_free(&canvas);
    return found;
}

bool survey_bearing(const Picture *picture, Display display, Rect rect, Point *way, Job *job)
{
    Picture wider = *picture;
    for (int tries = 1; wide_double(wider.camera.zoom) > WIDEST_VIEW && !job->cancelled; tries++) {
        if (tries > DEEP_TRIES && wide_double(wider.camera.zoom) > DEEP_ZOOM)
            return false;
        wider.camera.zoom = wide_scale(wider.camera.zoom, 1.0 / WIDENING);
        if (survey_detail(&wider, display, rect, way, job))
            return true;
    }
    return false;
}

bool survey_is_blank(const Picture *picture, Display display, Rect rect, Job *job)
{
    Canvas canvas;
    const bool is_blank = draw(picture, display, rect, picture->view.line_width, &canvas, job) &&
                          lit_share(&canvas) == 0;
    canvas_free(&canvas);
    return is_blank;
}

static double share_at(const Picture *picture, Display display, Rect rect, double width, Job *job)
{
    Canvas canvas;
    const double share = draw(picture, display, rect, width, &canvas, job) ? lit_share(&canvas) : 0;
    canvas_free(&canvas);
    return share;
}

bool survey_lines_merge(const Picture *picture, Display display, Rect rect, double width, Job *job)
{
    return share_at(picture, display, rect, width, job) <
           LEAST_APART * width * share_at(picture, display, rect, 1, job);
}
