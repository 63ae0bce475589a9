/* Every key of every mode acts or says why not, and the key bar offers only those that act. */
#include "../support/key_names.h"
#include "../support/scratch.h"
#include "../support/screen_dump.h"
#include "../support/tap.h"
#include "class/folder.h"

enum { WIDTH = 80, HEIGHT = 22, WHOLE_BAR = 400, BOTTOM_ROWS = 2 };

typedef struct {
    const char *figure; /* NULL for the menu */
    const char *keys;   /* which lead to the screen in question */
    Override option;
    bool lacks_color;
    bool is_taught; /* in a class that nobody has joined */
} Situation;

static char corner_path[64];
static char unsure_file[64];

static const Situation SITUATIONS[] = {
    {"koch-curve", "", {SETTING_GENERATION, "2"}},
    {"koch-curve", "", {SETTING_GENERATION, "0"}},
    {"koch-curve", "", {SETTING_GENERATION, "2"}, .lacks_color = true},
    {"koch-curve", "b", {SETTING_GENERATION, "2"}},
    {"koch-curve", "P", {SETTING_GENERATION, "2"}},
    {"koch-curve", "e", {SETTING_GENERATION, "2"}},
    {"koch-curve", "e]", {SETTING_GENERATION, "2"}},
    {"koch-curve", "", {SETTING_ANGLE, "broken"}},
    {"koch-curve", "e", {SETTING_ANGLE, "broken"}},
    {"koch-curve", "", {SETTING_TURTLE, "3d"}},
    {"stochastic-plant", "", {SETTING_GENERATION, "2"}},
    {"parametric-tree", "", {SETTING_GENERATION, "3"}},
    {"algae", "", {SETTING_GENERATION, "3"}},
    {"algae", "e", {SETTING_GENERATION, "3"}},
    {"four-corners", "", {SETTING_GENERATION, "2"}},
    {"sierpinski-chaos", "", {SETTING_GENERATION, "2"}},
    {"mandelbrot", "", {SETTING_GENERATION, "8"}},
    {"julia", "", {SETTING_GENERATION, "8"}},
    {corner_path, ""},
    {NULL, ""},
    {NULL, "", .is_taught = true},
    {NULL, "\r"},
    {"words-only", ""},
    {unsure_file, "\rI"},
    {NULL, "/no such figure"},
};

static char class_folder_made[] = "/tmp/frond-class-XXXXXX";

/* The screen is drawn after each key, as it is for a person. */
static void press_each(Viewing *viewing, const char *keys)
{
    for (; *keys; keys++) {
        press(viewing, *keys);
        screen_text(viewing);
    }
}

/* Python is slow to start, so the program is run once, and every viewer borrows that drawing. */
static ProgramRun *corner;

static void record_corner(void)
{
    Job job = {0};
    snprintf(corner_path, sizeof corner_path, "%s/corner.py", class_folder_made);
    scratch_write(corner_path, "from turtle import *\nfd(90); lt(90); fd(50); lt(90); fd(30)\n");
    corner = run_start(&(RunRequest){.path = corner_path}, &job.error);
    ok(corner && run_finish(corner, &job) && !run_recording(corner)->has_failed, "a program runs");
    setenv("FROND_PYTHON", "true", 1);
}

static void lend_corner(Document *document)
{
    run_stop(document->run);
    document->item.recording = document->spec->recording = run_recording(corner);
    figure_reopen(document->figure, &(Job){0});
}

static Viewing *reach(const Situation *situation, size_t tab)
{
    Launch launch = {&situation->figure,
                     situation->figure != NULL,
                     {&situation->option, situation->option.value != NULL},
                     DISPLAY_DEFAULT,
                     WIDTH,
                     HEIGHT};
    launch.runs = true;
    launch.display.color = !situation->lacks_color;
    class_join(situation->is_taught ? class_folder_made : NULL, NULL);
    Viewing *viewing = viewing_launch(launch);
    if (viewing->viewer.pane.document.run)
        lend_corner(&viewing->viewer.pane.document);
    viewing_wait(viewing, 60);
    for (size_t i = 0; i < tab; i++)
        press(viewing, PRESS_TAB);
    screen_text(viewing);
    press_each(viewing, situation->keys);
    return viewing;
}

typedef struct {
    Buffer whole;
    Buffer effects; /* all but the message and the key bar */
} Glimpse;

static Glimpse look_at(Viewing *viewing)
{
    const Viewer *viewer = &viewing->viewer;
    Glimpse sight = {0};
    Screen screen = viewing_render(viewing);
    dump_screen(&sight.whole, &screen, viewer->display.color);
    grid_clear(&screen.grid, (Rect){0, HEIGHT - BOTTOM_ROWS, WIDTH, BOTTOM_ROWS});
    dump_screen(&sight.effects, &screen, viewer->display.color);
    grid_free(&screen.grid);

    /* These show later, or not on this screen. */
    const Picture *picture = &viewer->pane.picture;
    buffer_printf(&sight.whole, "%d %d", viewer->quit, viewer->animator.playing);
    buffer_printf(&sight.effects, "%d %d %d %d %d %d", viewer->quit, viewer->animator.playing,
                  viewer->animator.spin.on, viewer->animator.speed, (int)viewer->display.glyphs,
                  picture->figure && picture->tab->draw && viewer->display.color &&
                      view_has(&picture->view, SETTING_PALETTE));
    return sight;
}

/* Returns whether it did more than explain. A key that does not even that joins `silent`. */
static bool try_key(const Situation *situation, size_t tab, Keystroke key, Buffer *silent)
{
    if (key == 0)
        return false;
    Viewing *viewing = reach(situation, tab);
    Glimpse before = look_at(viewing);
    press(viewing, key);
    Glimpse after = look_at(viewing);
    if (strcmp(before.whole.bytes, after.whole.bytes) == 0)
        add_keystroke(silent, key);
    const bool acted = strcmp(before.effects.bytes, after.effects.bytes) != 0;
    buffer_free(&before.whole);
    buffer_free(&before.effects);
    buffer_free(&after.whole);
    buffer_free(&after.effects);
    viewing_free(viewing);
    return acted;
}

static bool is_offered(const char *screen, const Binding *binding)
{
    Buffer hint = {0};
    buffer_printf(&hint, " %s %s ", binding->keys, binding->hint ? binding->hint : "\n");
    const bool found = strstr(screen, hint.bytes) != NULL;
    buffer_free(&hint);
    return found;
}

static void test_screen(const Situation *situation, size_t tab, bool seen[MODE_COUNT])
{
    Viewing *viewing = reach(situation, tab);
    const Mode *mode = viewing->viewer.mode;
    Buffer silent = {0};
    Buffer idle = {0};
    viewing_resize(viewing, WHOLE_BAR, 3);
    const char *bar = screen_text(viewing);
    for (size_t i = 0; mode_binding(mode, i); i++) {
        const Binding *binding = mode_binding(mode, i);
        const bool on = try_key(situation, tab, binding->on[0], &silent);
        const bool back = try_key(situation, tab, binding->back[0], &silent);
        if (!on && !back && is_offered(bar, binding))
            buffer_printf(&idle, "%s ", binding->keys);
    }
    try_key(situation, tab, CONTROL('g'), &silent);
    if (!ok(silent.length + idle.length == 0, "%s at %s, tab %zu, after '%s'",
            situation->figure ? situation->figure : "the menu",
            situation->option.value ? situation->option.value : "first", tab, situation->keys))
        printf("# silent: %s; offered in vain: %s\n", buffer_text(&silent), buffer_text(&idle));
    for (ModeId id = 0; id < MODE_COUNT; id++)
        seen[id] |= mode_at(id) == mode || !mode_at(id)->keys;
    buffer_free(&silent);
    buffer_free(&idle);
    viewing_free(viewing);
}

static void test_tables(void)
{
    bool modes[MODE_COUNT] = {0};
    bool kinds[KIND_COUNT] = {0};
    for (size_t i = 0; i < COUNT_OF(SITUATIONS); i++) {
        Viewing *viewing = reach(&SITUATIONS[i], 0);
        const Figure *figure = viewing->viewer.pane.picture.figure;
        test_screen(&SITUATIONS[i], 0, modes);
        for (size_t tab = 1; figure && !*SITUATIONS[i].keys && tab_at(figure, tab); tab++)
            test_screen(&SITUATIONS[i], tab, modes);
        if (figure)
            kinds[figure_spec(figure)->kind] = true;
        viewing_free(viewing);
    }
    ok(!memchr(modes, false, sizeof modes), "every mode with keys was tried");
    ok(!memchr(kinds, false, sizeof kinds), "and every kind of figure");
}

static void says(Situation situation, const char *part)
{
    Viewing *viewing = reach(&situation, 0);
    has_text(screen_text(viewing), part, part);
    viewing_free(viewing);
}

static void test_reasons(void)
{
    says((Situation){"algae", " "}, "This view has no steps");
    says((Situation){"algae", "w"}, "this system draws nothing");
    says((Situation){"algae", "Y"}, "That key does nothing here. ? lists the keys.");
    says((Situation){"cantor-set", ")"}, "heading = 5");
    says((Situation){"julia", "J"}, "Only a point of the Mandelbrot set");
    says((Situation){"julia", "o"}, "This figure is flat");
    says((Situation){"koch-curve", "z", {SETTING_TURTLE, "3d"}}, "needs a flat figure");
    says((Situation){"koch-curve", "p", {SETTING_GENERATION, "0"}}, "Nothing comes before 0");
    says((Situation){"koch-curve", "b", {SETTING_ZOOM, "1e20"}}, "nothing in so close a view");
    says((Situation){"koch-curve", "N", {SETTING_ZOOM, "1e20"}}, "nothing in so close a view");
    says((Situation){"koch-curve", "", {SETTING_ZOOM, "1e40"}}, "Nothing is in view, or near it");
    says((Situation){"koch-curve", "b."}, "Tiles have no steps");
    says((Situation){"koch-curve", "C", .lacks_color = true}, "Colour is turned off");
    says((Situation){"koch-curve", "n", {SETTING_ANGLE, "broken"}}, "Correct the error first");
    says((Situation){"koch-curve", "----------"}, "cannot be made smaller");
    says((Situation){"koch-curve", "-", {SETTING_SPAN, "1e30"}}, "cannot be made smaller");
    says((Situation){"stochastic-plant", "+", {SETTING_SPAN, "1e-30"}},
         "precision of numbers ends");
    says((Situation){"sierpinski-chaos", "+", {SETTING_ZOOM, "1e5001"}}, "as deep as frond goes");
    says((Situation){"koch-curve", "", {SETTING_SPAN, "1e30"}}, "The span is past the limit");
    says((Situation){"stochastic-plant", "", {SETTING_SPAN, "1e-30"}},
         "The span is past the limit");
    says((Situation){"sierpinski-chaos", "", {SETTING_SPAN, "1e-5100"}},
         "The span is past the limit");
}

/* It is long enough to scroll. */
static void write_unsure_file(void)
{
    Buffer text = {0};
    buffer_add(&text, "{\"axiom\": \"F+F\", \"rules\": {\"F\": \"F-F\"},");
    buffer_repeat(&text, "\n", HEIGHT);
    buffer_add(&text, "\"pose\": 45}");
    snprintf(unsure_file, sizeof unsure_file, "%s/unsure.json", class_folder_made);
    scratch_write(unsure_file, text.bytes);
    buffer_free(&text);
}

int main(void)
{
    /* With no home, no key can leave a file behind. */
    const char *const places[] = {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME",
                                  "FROND_PATH"};
    for (size_t i = 0; i < COUNT_OF(places); i++)
        unsetenv(places[i]);
    Buffer lessons = {0};
    buffer_printf(&lessons, "%s/tests/support/lessons", getenv("srcdir") ? getenv("srcdir") : ".");
    setenv("FROND_PATH", lessons.bytes, 1);
    buffer_free(&lessons);
    Arena arena = {0};
    scratch_write(arena_printf(&arena, "%s/live/now", mkdtemp(class_folder_made)), "");
    arena_free(&arena);
    record_corner();
    write_unsure_file();
    test_tables();
    run_free(corner);
    test_reasons();
    scratch_remove(class_folder_made);
    return tap_done();
}
