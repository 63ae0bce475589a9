/* Deep views of curves, shapes and maps are the shallow views that they are similar to. */
#include "../support/dots.h"
#include "../support/figures.h"
#include "../support/viewing.h"
#include "picture/survey.h"
#include "ui/layout.h"

enum { WIDTH = 240, HEIGHT = 160, BITS = 4000, DIGITS = 900 };

/* (x + y √3) × base^power, worked out here by GMP alone. */
static void add_digits(Buffer *out, double x, double y, long over, unsigned base, int power)
{
    mpf_t value;
    mpf_t term;
    char text[DIGITS + 32];
    mpf_init2(value, BITS);
    mpf_init2(term, BITS);
    mpf_sqrt_ui(value, 3);
    mpf_set_d(term, y);
    mpf_mul(value, value, term);
    mpf_set_d(term, x);
    mpf_add(value, value, term);
    mpf_div_ui(value, value, (unsigned long)over);
    mpf_set_ui(term, base);
    mpf_pow_ui(term, term, (unsigned long)abs(power));
    (power < 0 ? mpf_div : mpf_mul)(value, value, term);
    gmp_snprintf(text, sizeof text, "%.*Fe", DIGITS, value);
    buffer_add(out, text);
    mpf_clears(value, term, NULL);
}

static Canvas draw_typed(const char *text, int generation, const char *center, const char *span)
{
    Opened opened = open_figure(text, OVERRIDES({SETTING_CENTER, center}, {SETTING_SPAN, span}));
    Scene scene;
    const Canvas canvas =
        draw_picture(picture_at(opened.figure, generation), WIDTH, HEIGHT, &scene);
    close_figure(&opened);
    return canvas;
}

static void are_alike(Canvas near, Canvas far, const char *what)
{
    ok(count_dots(&near) > HEIGHT / 2 && pictures_differ(&near, &far, 1) < 0.01, "%s", what);
    canvas_free(&near);
    canvas_free(&far);
}

/* Generation n is 3^n steps long, and its apex is √3/6 of that above its middle. */
static Canvas koch_apex(int generation)
{
    Buffer center = {0};
    add_digits(&center, 1, 0, 2, 3, generation);
    buffer_add(&center, ",");
    add_digits(&center, 0, 1, 6, 3, generation);
    const Canvas canvas = draw_typed("koch-curve", generation, buffer_text(&center), "81");
    buffer_free(&center);
    return canvas;
}

/* A dragon ends (1 + i)^n from its start, which is 16^k for n = 8k, and curls round there alike. */
static Canvas dragon_end(int eighths)
{
    Buffer center = {0};
    add_digits(&center, 1, 0, 1, 16, eighths);
    buffer_add(&center, ",0");
    const Canvas canvas = draw_typed("axiom: FX\nangle: 90\nheading: 0\nX -> X+YF+\nY -> -FX-Y",
                                     8 * eighths, buffer_text(&center), "43");
    buffer_free(&center);
    return canvas;
}

/* Two halves of a gasket meet in the middle of its side, at (x, y √3) / 12. */
static Canvas gasket_joint(const char *text, int generation, double x, double y, double size,
                           int halvings)
{
    Buffer center = {0};
    Buffer span = {0};
    add_digits(&center, x * size, 0, 12, 1, 0);
    buffer_add(&center, ",");
    add_digits(&center, 0, y * size, 12, 1, 0);
    buffer_add(&span, number_wide(wide_div(wide(size * 0.97), wide_power(2, halvings)), 17).text);
    const Canvas canvas = draw_typed(text, generation, buffer_text(&center), buffer_text(&span));
    buffer_free(&center);
    buffer_free(&span);
    return canvas;
}

#define GASKET "kind: ifs\nmap: .5 0 0 .5 0 0\nmap: .5 0 0 .5 .5 0\nmap: .5 0 0 .5 .25 sqrt(3)/4\n"

static void test_similar_views(void)
{
    are_alike(koch_apex(6), koch_apex(1004), "Koch's apex at 3^-1000 is the apex at 1/9");
    are_alike(dragon_end(2), dragon_end(300), "the dragon's end, 300 turns in, is as it was");
    are_alike(gasket_joint(GASKET "method: maps", 8, 3, 3, 1, 4),
              gasket_joint(GASKET "method: maps", 1004, 3, 3, 1, 1000), "so is a gasket of images");
    are_alike(gasket_joint(GASKET, 6, 3, 3, 1, 4), gasket_joint(GASKET, 6, 3, 3, 1, 1000),
              "and one of points");
    are_alike(gasket_joint("sierpinski-shapes", 8, 3, 1, 600, 4),
              gasket_joint("sierpinski-shapes", 1004, 3, 1, 600, 1000), "and one of shapes");
    are_alike(draw_typed("penrose-tiling", 12, "0,0", "9"),
              draw_typed("penrose-tiling", 1012, "0,0", "9"),
              "and Penrose's tiling, whose rules retrace lines and magnify errors");
    are_alike(draw_typed("koch-curve", 3, "0,0", "3"), draw_typed("koch-curve", 40, "0,0", "3"),
              "the first steps of generation 40 are those of generation 3");
    are_alike(draw_typed("koch-curve", 1, "1,0", "0.5"),
              draw_typed("koch-curve", 1, "1,0", "1e-900"),
              "a corner is a corner, however long its lines");
    are_alike(draw_typed("four-corners", 1, "175,0", "3"),
              draw_typed("four-corners", 1, "175,0", "1e-900"), "and an edge is an edge");
}

/* At a zoom of 2^31 the ordinary descent in doubles is still right, so it can be asked too. */
static void agrees_with_doubles(const char *name, const char *text, int generation)
{
    const Rect rect = {0, 0, 60, 20};
    const Frame frame = display_frame(DISPLAY_DEFAULT, rect.width, rect.height);
    Opened opened = open_figure(text, NO_OVERRIDES);
    Picture picture = picture_at(opened.figure, generation);
    TabState state;
    picture.deepens = true;
    for (int i = 0; i <= 31; i++) {
        Point place = {0, 0};
        survey_detail(&picture, DISPLAY_DEFAULT, rect, &place, &opened.job);
        must(picture_state(&picture, frame, &state, &opened.job), &opened.job.error);
        const Wide side = state.scene.transform.side;
        camera_move(&picture.camera,
                    (WidePoint){wide_div(wide(place.x), side), wide_div(wide(place.y), side)});
        picture.camera.zoom = wide_scale(picture.camera.zoom, 2);
    }
    Scene plain = state.scene;
    Transform *transform = &plain.transform;
    transform->center = point_mul(point_in(real_point_wide(&transform->origin), transform->unit),
                                  point_towards(transform->turn));
    transform->origin = (RealPoint){.x.size = 0};
    transform->is_deep = false;
    Canvas near = canvas_new(frame.width, frame.height);
    Canvas far = canvas_new(frame.width, frame.height);
    must(state.scene.transform.is_deep && figure_draw(opened.figure, &plain, &near, &opened.job) &&
             figure_draw(opened.figure, &state.scene, &far, &opened.job),
         &opened.job.error);
    are_alike(near, far, name);
    close_figure(&opened);
}

static void test_against_doubles(void)
{
    agrees_with_doubles("branches agree with doubles", "bush", 3);
    agrees_with_doubles("so do odd angles", "axiom: F\nheading: 17.3\nangle: 71.3\nF -> F+F--F+F",
                        4);
    agrees_with_doubles("scaled steps", "axiom: F\nangle: 60\nscale: S\nF -> FS+F--F+S(2)F", 4);
    agrees_with_doubles("flips", "axiom: F\nangle: 60\nflip: M\nF -> F+MFM--F+F", 4);
    agrees_with_doubles("moves", "islands-and-lakes", 2);
    agrees_with_doubles("shapes that turn", "wave", 8);
    agrees_with_doubles("filled shapes", "snowflake-squares", 4);
    agrees_with_doubles("images that turn and skew",
                        "kind: ifs\nmethod: maps\nmap: .5 .1 0 .45 0 0\n"
                        "map: -.5 0 0 .5 1 0\nmap: 0 -.5 .5 0 .6 .5",
                        4);
}

static Canvas shown(Viewing *viewing)
{
    Viewer *viewer = &viewing->viewer;
    const Frame frame = layout_frame(viewer);
    Canvas canvas = canvas_new(frame.width, frame.height);
    Job job = {0};
    TabState state;
    screen_text(viewing);
    Picture picture = viewer->pane.picture;
    picture.step = viewer->animator.stepping ? viewer->animator.step : NULL;
    must(picture_state(&picture, frame, &state, &job) &&
             picture_draw(&picture, &state, &canvas, &job),
         &job.error);
    return canvas;
}

static bool has_ink(Viewing *viewing)
{
    Canvas canvas = shown(viewing);
    const size_t dots = count_dots(&canvas);
    canvas_free(&canvas);
    return dots > 20;
}

static Canvas saved_and_opened(Viewing *viewing, Buffer *text)
{
    Viewer *viewer = &viewing->viewer;
    const Frame frame = layout_frame(viewer);
    const Snapshot snapshot = pane_snapshot(&viewer->pane);
    ViewSettings view;
    Job job = {0};
    must(snapshot_write_figure(&snapshot, frame, text, &view, &job), &job.error);
    Opened opened = open_figure(buffer_text(text), NO_OVERRIDES);
    Picture picture = picture_of(opened.figure);
    picture.deepens = true;
    Canvas canvas = canvas_new(frame.width, frame.height);
    TabState state;
    must(picture_state(&picture, frame, &state, &job) &&
             picture_draw(&picture, &state, &canvas, &job),
         &job.error);
    close_figure(&opened);
    return canvas;
}

static void test_dive(const char *name, int presses)
{
    Viewing *viewing = viewing_new(name, 80, 24, NO_OVERRIDES);
    const Picture *picture = &viewing->viewer.pane.picture;
    Buffer text = {0};
    type_keys(viewing, "\r");
    screen_text(viewing);
    for (int i = 0; i < presses; i++)
        press(viewing, '+');
    ok(wide_log2(picture->camera.zoom) == presses && has_ink(viewing), "%s has ink after %d of +",
       name, presses);
    are_alike(shown(viewing), saved_and_opened(viewing, &text),
              "that place is saved, and opens again");
    bool is_inked = true;
    do {
        press(viewing, PRESS_TAB);
        is_inked &= has_ink(viewing);
    } while (!picture_is_plain(picture));
    ok(is_inked, "each tab shows it");
    const int generation = picture_deeper(picture).generation;
    press(viewing, 'n');
    ok(picture_deeper(picture).generation > generation && has_ink(viewing), "n stays there");
    for (int i = 0; i < presses; i++)
        press(viewing, '-');
    ok(camera_is_fitted(picture->camera), "- comes back");
    buffer_free(&text);
    viewing_free(viewing);
}

static void test_click(void)
{
    Viewing *viewing = viewing_new("koch-curve", 80, 24, NO_OVERRIDES);
    const Picture *picture = &viewing->viewer.pane.picture;
    type_keys(viewing, "\r");
    screen_text(viewing);
    for (int i = 0; i < 100; i++)
        press(viewing, '+');
    Canvas before = shown(viewing);
    const Rect rect = layout_of(&viewing->viewer).picture;
    Event event = {
        .type = EVENT_PRESS, .x = rect.x + rect.width / 2, .y = rect.y + rect.height / 2};
    viewing_send(viewing, event);
    event.type = EVENT_RELEASE;
    viewing_send(viewing, event);
    Canvas after = shown(viewing);
    size_t marked = 0;
    for (size_t i = 0; i < canvas_area(&after); i++)
        marked += after.inks[i] == INK_HIGHLIGHT;
    ok(!picture_is_plain(picture) && marked > 0, "a click in a deep view marks the line there");
    are_alike(before, after, "and the view stays");
    viewing_free(viewing);
}

/* Each frame is cut short, but for one in twenty. */
static void test_held_key(void)
{
    Viewing *viewing = viewing_new("koch-curve", 80, 24, NO_OVERRIDES);
    bool is_inked = true;
    type_keys(viewing, "\r");
    for (int i = 0; i < 200; i++) {
        if (i % 20 == 0)
            is_inked &= has_ink(viewing);
        press(viewing, '+');
        viewing->viewer.pacer.is_behind = true;
    }
    ok(is_inked && wide_log2(viewing->viewer.pane.picture.camera.zoom) > 30,
       "a held + that outruns the drawing stays on the ink");
    viewing_free(viewing);
}

static bool gives_up_optional_work(void *context, const char *task, double done)
{
    (void)task, (void)done;
    return !((const Viewer *)context)->pacer.optional_work;
}

/* Every look that can be done without takes too long. */
static void test_slow_figure(void)
{
    Viewing *viewing = viewing_new("loose-fern", 160, 48, NO_OVERRIDES);
    Viewer *viewer = &viewing->viewer;
    const Wide *zoom = &viewer->pane.picture.camera.zoom;
    type_keys(viewing, "\r");
    screen_text(viewing);
    viewer->job = (Job){gives_up_optional_work, viewer};
    for (int i = 0; i < 20; i++)
        press(viewing, '+');
    const double unseen = wide_log2(*zoom);
    ok(unseen > 0 && unseen <= 5, "a dive into a slow figure waits for its picture");
    screen_text(viewing);
    press(viewing, '+');
    ok(wide_log2(*zoom) > unseen && has_ink(viewing), "and then goes on");
    viewing_free(viewing);
}

static void test_refused_dive(void)
{
    Viewing *viewing = viewing_new("koch-curve", 40, 16, OVERRIDES({SETTING_ANGLE, "110"}));
    const Buffer *message = &viewing->viewer.status.message;
    type_keys(viewing, "\r");
    screen_text(viewing);
    for (int i = 0; i < 100 && !strstr(buffer_text(message), "overlaps"); i++)
        press(viewing, '+');
    ok(strstr(buffer_text(message), "overlaps") && has_ink(viewing) &&
           wide_log2(viewing->viewer.pane.picture.camera.zoom) >= 29,
       "a dive that is refused stays at the last view that can be drawn");
    viewing_free(viewing);
}

static void test_spiral(void)
{
    Viewing *viewing = viewing_new("spiral-squares", 80, 24, NO_OVERRIDES);
    type_keys(viewing, "\r");
    screen_text(viewing);
    type_keys(viewing, "++++++++++++++++++++");
    const WidePoint middle = real_point_wide(&viewing->viewer.pane.picture.camera.offset);
    ok(wide_double(wide_length(middle)) < 0x1p-22, "a dive into a spiral follows its eye");
    viewing_free(viewing);
}

static void test_tiles(void)
{
    Viewing *viewing = viewing_new("cantor-set", 80, 24, NO_OVERRIDES);
    type_keys(viewing, "++++");
    ok(strstr(screen_text(viewing), "generation 4 ") && strstr(screen_text(viewing), "b shows one"),
       "tiles keep their generations, and the title says so");
    viewing_free(viewing);
}

static void test_last_generation(void)
{
    /* Its child is 0.95 of its size, so 10,000 generations last for 223 digits. */
    Viewing *viewing = viewing_new("spiral-squares", 80, 24,
                                   OVERRIDES({SETTING_CENTER, "0,0"}, {SETTING_ZOOM, "1e221"}));
    ok(has_ink(viewing) && !strstr(screen_text(viewing), "last generation"),
       "there is more to see");
    type_keys(viewing, "+++++");
    ok(strstr(screen_text(viewing), "depth 10000") &&
           strstr(screen_text(viewing), "last generation"),
       "until the generations run out, which is said");
    viewing_free(viewing);
}

int main(void)
{
    unsetenv("HOME");
    unsetenv("XDG_STATE_HOME");
    test_similar_views();
    test_against_doubles();
    test_dive("koch-snowflake", 150);
    test_dive("dragon-curve", 101);
    test_dive("peano-gosper-curve", 90);
    test_dive("fractal-plant", 90);
    test_dive("glider", 90);
    test_dive("barnsley-fern", 70);
    test_dive("sierpinski-arrowhead", 3);
    test_slow_figure();
    test_refused_dive();
    test_spiral();
    test_tiles();
    test_click();
    test_held_key();
    test_last_generation();
    return tap_done();
}
