/* What is saved opens as it was on the screen, and takes no preset's name. */
#include <string.h>

#include "../support/scratch.h"
#include "../support/screen_dump.h"
#include "../support/tap.h"
#include "../support/viewing.h"
#include "base/random.h"
#include "ui/actions/actions.h"
#include "ui/layout.h"

#define OWN "home/.local/share/frond/presets/"

enum { WIDTH = 80, HEIGHT = 24, RUNS = 10, MOST_KEYS = 9 };

static const struct {
    const char *name, *text;
} FIGURES[] = {
    {"a curve", "from: koch-curve\ngeneration: 3\n"},
    {"a curve that turns as it grows", "from: dragon-curve\n"},
    {"a plant", "axiom: X\nangle: 25\nheading: 90\nX -> F[+X][-X]FX\nF -> FF\ngeneration: 3\n"},
    {"a zoomed file", "axiom: F\nangle: 60\nF -> F+F--F+F\ngeneration: 2\nzoom: 4 # near\n"},
    {"a window", "axiom: F\nangle: 60\nF -> F+F--F+F\ngeneration: 3\ncenter: 9,-2\nspan: 11\n"},
    {"a file with a tab", "axiom: F\nF -> F+F-F\ngeneration: 3\nview: measure\nlock: yes\n"},
    {"a random plant", "from: stochastic-plant\ngeneration: 3\n"},
    {"a parametric tree", "from: parametric-tree\ngeneration: 4\n"},
    {"a 3D tree", "from: honda-tree\ngeneration: 4\n"},
    {"shapes", "from: sierpinski-shapes\ngeneration: 3\n"},
    {"iterated maps", "from: barnsley-fern\n"},
    {"the Mandelbrot set", "kind: mandelbrot\n"},
    {"a Julia set", "from: julia\n"},
};

static Viewing *start(const char *name)
{
    return viewing_new(name, WIDTH, HEIGHT, (Overrides){0});
}

static void type_slowly(Viewing *viewing, const char *keys)
{
    for (; *keys; keys++) {
        screen_text(viewing);
        press(viewing, *keys);
    }
}

/* A file has no step and no cursor, so each picture is seen finished, with its cursor at 0. */
static Screen finished_screen(Viewing *viewing)
{
    screen_text(viewing);
    viewing->viewer.pane.picture.cursor = (Point){0, 0};
    viewer_restart_steps(&viewing->viewer);
    if (!picture_is_plain(&viewing->viewer.pane.picture))
        press(viewing, PRESS_END);
    return viewing_render(viewing);
}

static bool is_same_cell(const Cell *a, const Cell *b)
{
    return a->codes[0] == b->codes[0] && (a->codes[0] == 0 || same_look(a->look, b->look));
}

static bool looks_the_same(const Screen *before, Viewing *viewing)
{
    Screen after = finished_screen(viewing);
    const Rect rect = layout_of(&viewing->viewer).picture;
    int inked = 0;
    int different = 0;
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        for (int x = rect.x; x < rect.x + rect.width; x++) {
            const Cell *a = grid_cell(&before->grid, x, y);
            const Cell *b = grid_cell(&after.grid, x, y);
            inked += a->codes[0] || b->codes[0];
            different += !is_same_cell(a, b);
        }
    }
    grid_free(&after.grid);
    if (different > 0)
        printf("# %d of %d cells differ\n", different, inked);
    return different == 0;
}

/* Neither saving nor opening the file changes the picture. */
static bool survives_saving(const char *text, const char *keys)
{
    scratch_write("figure.frond", text);
    Viewing *viewing = start("figure.frond");
    type_slowly(viewing, keys);
    Screen before = finished_screen(viewing);
    remove("saved.frond");
    press(viewing, 's');
    press(viewing, CONTROL('u'));
    type_slowly(viewing, "saved\r");
    bool same = strstr(screen_text(viewing), "Saved") && looks_the_same(&before, viewing);
    const char *stage = same ? "opening" : "saving";
    viewing_free(viewing);
    viewing = start("saved.frond");
    same = same && looks_the_same(&before, viewing);
    if (!same) {
        printf("# %s changes the picture\n", stage);
        diagnose("keys", keys);
    }
    viewing_free(viewing);
    grid_free(&before.grid);
    return same;
}

static void add_random_keys(Buffer *keys, Random *random)
{
    static const char *const KEYS[] = {"+", "++", "+++", "-", "h", "j", "k",   "l",
                                       "0", "z",  "n",   "p", "L", "b", "a\r", "c",
                                       "C", "B",  "w",   "r", ")", "P", "\t"};
    for (uint64_t count = 1 + random_bits(random) % MOST_KEYS; count > 0; count--)
        buffer_add(keys, KEYS[random_bits(random) % COUNT_OF(KEYS)]);
}

static void test_random_views(void)
{
    for (size_t i = 0; i < COUNT_OF(FIGURES); i++) {
        bool all = true;
        for (uint64_t seed = 0; seed < RUNS; seed++) {
            Random random = random_stream(seed, i);
            Buffer keys = {0};
            add_random_keys(&keys, &random);
            all &= survives_saving(FIGURES[i].text, keys.bytes);
            buffer_free(&keys);
        }
        ok(all, "%s opens as it was saved, after random keys", FIGURES[i].name);
    }
}

static void test_deep_view(void)
{
    ok(survives_saving("kind: mandelbrot\ncenter: -0.7436438870371587,0.1318259042053119\n"
                       "zoom: 1e9\n",
                       "+++"),
       "a deep view keeps its place, and the limit that the zoom raised");
}

static void answer_prompt(Viewing *viewing, char key, const char *path)
{
    type_slowly(viewing, (char[]){key, CONTROL('u'), '\0'});
    type_slowly(viewing, path);
    press(viewing, PRESS_ENTER);
}

static void test_pictures(void)
{
    Buffer text = {0};
    buffer_add(&text, "center: 0,1.");
    buffer_repeat(&text, "0", 4990);
    buffer_add(&text, "123456789\n");
    scratch_write("deep.frond", "kind: mandelbrot\n");
    Viewing *viewing =
        viewing_new("deep.frond", WIDTH, HEIGHT,
                    (Overrides){(Override[]){{SETTING_CENTER, text.bytes + strlen("center: ")},
                                             {SETTING_SPAN, "1e-4995"},
                                             {SETTING_GENERATION, "2"}},
                                3});
    answer_prompt(viewing, 'x', "deep.png");
    has_text(screen_text(viewing), "too long to show", "a command is shown whole or not at all");
    viewing_free(viewing);

    rename("deep.png", "picture.old");
    const uint64_t stamp = file_stamp("picture.old");
    viewing = start("./picture.old");
    answer_prompt(viewing, 's', "picture.old");
    ok(file_stamp("picture.old") == stamp, "a picture of any name is never saved over");
    type_slowly(viewing, "s\r");
    Buffer saved = file_contents("picture.frond");
    has_text(buffer_text(&saved), text.bytes, "its figure is saved beside it, with every digit");
    viewing_free(viewing);
    buffer_free(&saved);
    buffer_free(&text);
}

/* Kept edits and a class's followers get their view in this way. */
static void test_deep_snapshot(void)
{
    Viewing *moved = start("picture.frond");
    Viewing *follower = start("picture.frond");
    Buffer bytes = {0};
    Arena values = {0};
    type_slowly(moved, "+hk");
    screen_text(moved);
    const Snapshot snapshot = pane_snapshot(&moved->viewer.pane);
    const Camera *camera = &snapshot.picture.camera;
    Picture picture = follower->viewer.pane.picture;
    snapshot_encode(&snapshot, &bytes);
    snapshot_decode_view(snapshot_split(buffer_slice(&bytes)).view, &picture, &values);
    const WidePoint off = real_point_sub(&picture.camera.offset, &camera->offset);
    const Wide views = wide_mul(wide_max(wide_abs(off.x), wide_abs(off.y)), camera->zoom);
    ok(wide_log2(camera->zoom) > 16000 && wide_double(views) < 1e-12,
       "a snapshot keeps a place of 5,000 digits");
    viewing_free(moved);
    viewing_free(follower);
    buffer_free(&bytes);
    arena_free(&values);
}

/* Does the picture that is exported after these keys carry a figure? */
static bool export_carries(const char *path, const char *text, const char *keys)
{
    remove("out.svg");
    scratch_write(path, text);
    Viewing *viewing = start(path);
    type_slowly(viewing, keys);
    if (viewing->viewer.mode->edits)
        press(viewing, PRESS_ESCAPE);
    answer_prompt(viewing, 'x', "out.svg");
    Buffer bytes = file_contents("out.svg");
    const bool carries = bytes.length == 0 || strstr(bytes.bytes, "axiom");
    ok(bytes.length > 0, "%s is exported", path);
    viewing_free(viewing);
    buffer_free(&bytes);
    return carries;
}

static void test_answers_stay_out_of_pictures(void)
{
    ok(export_carries("open.md", "## A\n```frond\naxiom: F+F\n```\n", ""),
       "a slide's figure is carried");
    ok(!export_carries("late.md", "## A\nDraw it.\n\n---\n```frond\naxiom: F+F\n```\n", ""),
       "but not after a pause");
    ok(!export_carries("solved.frond", "axiom: F\nF -> F+F\npuzzle: rules\n", "F+F"),
       "nor the answer to a puzzle");
}

#define REMARK "# far enough away for the back row of the class to see all of it\n"

static void test_lines_that_stay(void)
{
    static const char TEXT[] = "axiom: F\nF -> F+F\ngeneration: 2\nview: turtle\nzoom: 0.5 " REMARK;
    Buffer saved = {0};
    Error error;
    scratch_write("figure.frond", TEXT);
    Viewing *viewing = start("figure.frond");
    type_slowly(viewing, "s\r");
    file_read("figure.frond", &saved, &error);
    is_text(buffer_text(&saved), TEXT, "a view that was not moved is saved as it was written");
    type_slowly(viewing, "0s\r");
    buffer_truncate(&saved, 0);
    file_read("figure.frond", &saved, &error);
    is_text(buffer_text(&saved), "axiom: F\nF -> F+F\ngeneration: 2\nview: turtle\n" REMARK,
            "a fitted one has no camera, and keeps its comments");
    viewing_free(viewing);
    buffer_free(&saved);
}

static void test_free_names(void)
{
    Viewing *viewing = start("algae");
    type_slowly(viewing, "s\r");
    ok(file_exists("algae-2.frond"), "the name that is offered is not the preset's");
    viewing_free(viewing);
    viewing = start("algae");
    type_slowly(viewing, "s\t\r");
    ok(!file_exists(OWN "algae.frond") && file_exists(OWN "algae-3.frond"),
       "nor is it in the menu");
    viewing_free(viewing);
    scratch_write("bush.frond", "axiom: F\n");
    viewing = start("./bush.frond");
    type_slowly(viewing, "s\t\r");
    ok(file_exists(OWN "bush-2.frond"), "even for a file that has a preset's name");
    viewing_free(viewing);
}

/* The slide of the course that starts from the sunflower, before and after its text is edited. */
static void add_course_screens(Buffer *screens)
{
    Viewing *viewing = start(NULL);
    Viewer *viewer = &viewing->viewer;
    for (size_t chapter = 0; chapter < CHAPTER_COUNT; chapter++) {
        navigate_to_lesson(viewer, CHAPTERS[chapter], 0);
        for (size_t i = 0; i < viewer->deck.lesson.slides.count; i++) {
            const char *figure = viewer->deck.lesson.slides.items[i].figures[0].text;
            if (!figure || !strstr(figure, "from: sunflower"))
                continue;
            navigate_to_slide(viewer, i);
            press(viewing, PRESS_HOME);
            buffer_add(screens, screen_text(viewing));
            type_slowly(viewing, "e ");
            buffer_add(screens, screen_text(viewing));
        }
    }
    viewing_free(viewing);
}

static void test_course_keeps_its_presets(void)
{
    Buffer before = {0};
    Buffer after = {0};
    add_course_screens(&before);
    scratch_write(OWN "sunflower.frond", "name: Mine\naxiom: F+F\n");
    add_course_screens(&after);
    has_text(buffer_text(&before), "Sunflower", "the course starts a slide from the sunflower");
    is_text(buffer_text(&after), buffer_text(&before), "and a file of that name changes nothing");
    buffer_free(&before);
    buffer_free(&after);
}

int main(void)
{
    const char *folder = scratch_enter();
    test_random_views();
    test_deep_view();
    test_pictures();
    test_deep_snapshot();
    test_answers_stay_out_of_pictures();
    test_lines_that_stay();
    test_free_names();
    test_course_keeps_its_presets();
    scratch_remove(folder);
    return tap_done();
}
