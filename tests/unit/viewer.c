/* The viewer's state and screens, with no terminal. */
#include "../support/figures.h"
#include "../support/grammars.h"
#include "../support/viewing.h"
#include "base/policy.h"

static Viewing *viewing_at(const char *preset, const char *generation)
{
    static Override option = {SETTING_GENERATION};
    option.value = generation;
    return viewing_new(preset, 80, 24, (Overrides){&option, generation != NULL});
}

static void shows(Viewing *viewing, const char *keys, const char *part, const char *name)
{
    type_keys(viewing, keys);
    has_text(screen_text(viewing), part, name);
}

static void lacks(Viewing *viewing, const char *keys, const char *part, const char *name)
{
    type_keys(viewing, keys);
    ok(!strstr(screen_text(viewing), part), "%s", name);
}

static void test_growth(void)
{
    Viewing *viewing = viewing_at("koch-curve", "2");
    shows(viewing, "\r", "▸ 2      36        16  4.5", "the present row is marked");
    shows(viewing, "", "F draw  L left  R right", "the legend is shown");
    shows(viewing, "d", "F 16  L 10  R 10", "and one key away, the count of each symbol");
    press(viewing, 'd');
    shows(viewing, "n", "▸ 3     148", "n goes on");
    shows(viewing, "pppppp", "▸ 0       1", "p stops at the axiom");
    shows(viewing, "nP", "2       ?         ?", "predicting hides the next row");
    shows(viewing, " ", "▸ 2      36", "and a key reveals it");
    shows(viewing, "Pb", "n = 1", "b shows tiles");
    shows(viewing, "a\r", "n = 2, angle 50", "a sweeps the angle");
    viewing_free(viewing);
    viewing = viewing_at("hilbert-curve", "0");
    shows(viewing, "", "no drawing symbol", "an empty picture says why");
    viewing_free(viewing);
}

/* Half the time gives half the steps, however many there are. */
static void test_animation(const char *generation)
{
    Viewing *viewing = viewing_at("koch-curve", generation);
    Viewer *viewer = &viewing->viewer;
    mpz_t count;
    mpz_init(count);
    picture_steps(&viewer->pane.picture, count, &viewer->job);
    viewer->pacer.now += 2;
    viewer_tick(viewer);
    is_near(mpz_get_d(viewer->animator.step) / mpz_get_d(count), 0.5, 0.01,
            "the animation follows the clock");
    viewer->pacer.now += 2.1;
    viewer_tick(viewer);
    ok(!viewer->animator.playing && sources_timeout(viewer) < 0,
       "then it ends, and the viewer is idle");
    mpz_clear(count);
    viewing_free(viewing);
}

static void test_rewrite(void)
{
    Viewing *viewing = viewing_at("algae", "3");
    shows(viewing, "\t..", "symbol 2 of 3", "each step rewrites one symbol");
    shows(viewing, "", "3  AB A  ", "the new string grows");
    lacks(viewing, "", "AB A AB", "and no further");
    shows(viewing, ",", "symbol 1 of 3", "a comma goes back");
    for (int i = 0; i < 3; i++)
        press(viewing, PRESS_PAGE_DOWN);
    shows(viewing, "", "Generation 4", "a clicker goes on to the next generation");
    viewing_free(viewing);
    viewing = viewing_at("dragon-curve", "100");
    shows(viewing, "\ti1e30\r", "symbol 1e30 of 2.54e30",
          "a string of 10^30 symbols can be entered anywhere");
    viewing_free(viewing);
    viewing = viewing_at("hexagon-spiral", "3");
    shows(viewing, "\t\r", "k <= 299 holds for k = 2", "the condition is shown with its values");
    viewing_free(viewing);
    viewing = viewing_at("stochastic-plant", "1");
    shows(viewing, "\t.", "chosen at random (chance 3", "and the alternative that was chosen");
    shows(viewing, "r", "seed 2", "r takes a new seed");
    viewing_free(viewing);
    viewing = viewing_at("signal", "1");
    shows(viewing, "\t..", "b < a → b", "and the rule whose context matched");
    viewing_free(viewing);
}

static void paste(Viewing *viewing, const char *text)
{
    viewer_update(&viewing->viewer, &(Event){.type = EVENT_PASTE, .text = slice_of(text)});
}

static void test_turtle(void)
{
    Viewing *viewing = viewing_at(NULL, NULL);
    paste(viewing, "axiom: FF[-F[-X]+X]+F[-X]+X\nangle: 60\nview: turtle");
    shows(viewing, ".......", "2 2.5, 0.866  facing 60°", "the stack shows its saved places");
    shows(viewing, "", "left 60", "and the action in words");
    shows(viewing, "i15\r", "1 2.5, -0.866  facing 300°", "an index can be typed");
    shows(viewing, "ix\r", "not an index", "and must be one");
    viewing_free(viewing);
}

static void test_other_kinds(void)
{
    Viewing *viewing = viewing_at("four-corners", "2");
    shows(viewing, "\t........", "root → 2 → 1", "stepping follows the recursion");
    viewing_free(viewing);
    viewing = viewing_at("glider", NULL);
    shows(viewing, "", "It ends at depth 5", "the glider says why it ends");
    viewing_free(viewing);
    viewing = viewing_at("mandelbrot", NULL);
    type_keys(viewing, "\t");
    viewing->viewer.pane.picture.cursor = (Point){1, 0};
    shows(viewing, "", "3       5       5", "the orbit of 0 for c = 1 reaches 5");
    shows(viewing, "", "4      26      26", "and then 26");
    viewing->viewer.pane.picture.cursor = (Point){0, 1};
    shows(viewing, "", "2  -1+i  1.41", "for c = i it reaches -1+i");
    shows(viewing, "", "3    -i     1", "and then -i");
    shows(viewing, "J", "c = i", "J opens the Julia set of the cursor");
    shows(viewing, "J", "Mandelbrot set", "and comes back");
    shows(viewing, "\t++++", "×16", "the view zooms");
    ok(strtol(strstr(screen_text(viewing), "limit ") + 6, NULL, 10) >= 424,
       "and the limit rises with it");
    shows(viewing, "++++++++++++++++++++++++++++++++++++++", "×4.4e12",
          "and goes on past where doubles end");
    shows(viewing, "\t", "view is too deep", "where the Orbit tab lists no orbit");
    shows(viewing, "J", "Zoom out first", "and J opens no Julia set");
    shows(viewing, "--", "+ c = i", "until the view is wide enough again");
    viewing_free(viewing);
}

static void test_editor(void)
{
    Viewing *viewing = viewing_at("koch-curve", "2");
    shows(viewing, "e", "plus: right", "the editor spells out the defaults");
    lacks(viewing, "", "curve*", "which is no edit");
    shows(viewing, "LF\033", "▸ 2      55", "a changed rule changes the table");
    shows(viewing, "e]", "nothing to restore", "an error shows in place");
    shows(viewing, "", "generation 2", "and the last good figure stays");
    lacks(viewing, "\032", "nothing to restore", "undo mends it");
    press(viewing, PRESS_PAGE_UP);
    shows(viewing, "", "angle: 61", "a key nudges the angle");
    shows(viewing, "\033q", "unsaved edits", "quitting asks first");
    type_keys(viewing, "\033");
    ok(!viewing->viewer.quit, "Esc stays");
    type_keys(viewing, "qn \r");
    ok(!viewing->viewer.quit, "so do the keys of habit");
    type_keys(viewing, "!");
    ok(viewing->viewer.quit, "! discards them");
    viewing_free(viewing);
}

static void test_menu(void)
{
    Viewing *viewing = viewing_at(NULL, NULL);
    shows(viewing, "", "Press Enter to start", "a first visit starts at the course");
    press(viewing, PRESS_DOWN);
    press(viewing, PRESS_DOWN);
    press(viewing, PRESS_DOWN);
    shows(viewing, "", "Fold a paper strip", "the menu previews its first figure");
    lacks(viewing, "hilb", "dragon", "typing searches");
    shows(viewing, "\r", "Hilbert curve  generation", "Enter opens");
    shows(viewing, "]", "Koch curve  generation", "] goes on through the menu");
    shows(viewing, "/new\r", "F -> F", "there is a new, empty system");
    type_keys(viewing, "\033\033\033\033");
    ok(!viewing->viewer.quit, "Esc never quits");
    paste(viewing, "A {\n Angle 4\n Axiom F\n }\nB {\n Angle 4\n Axiom F F\n }\n");
    shows(viewing, "", "▸ A", "a pasted collection opens as a menu");
    press(viewing, PRESS_DOWN);
    shows(viewing, "", "pasted:7:9", "whose broken entry shows its line");
    viewing_free(viewing);
}

static bool is_ascii(const char *text)
{
    while (*text && !(*text & 0x80))
        text++;
    return !*text;
}

static void test_every_view(void)
{
    bool all = true;
    for (const Item *preset = PRESETS; preset->name; preset++) {
        Viewing *viewing = viewing_at(preset->name, NULL);
        if (item_is_starter(preset))
            shows(viewing, "\033", "q quit", "Esc leaves the editor that a starter opens in");
        viewing->viewer.display = (Display){GLYPHS_ASCII, false, 2, false};
        for (size_t view = 0; tab_at(viewing->viewer.pane.picture.figure, view); view++) {
            type_keys(viewing, "\t...");
            const char *screen = screen_text(viewing);
            if (!is_ascii(screen) || !strstr(screen, "q quit") ||
                !viewing->viewer.pane.drawn.figure) {
                diagnose(preset->name, screen);
                all = false;
            }
        }
        viewing_free(viewing);
    }
    ok(all, "every view of every preset works in plain ASCII");
}

/* Two rows, as the help leaves a margin of one. */
static bool rows_have_text(const Grid *grid, int first)
{
    for (int y = first; y < first + 2; y++)
        for (int x = 0; x < grid->width; x++)
            if (grid_cell(grid, x, y)->codes[0] > ' ')
                return true;
    return false;
}

/* It has the window's size and, if there is room, text at its top and at its bottom. */
static bool is_whole_screen(Viewing *viewing, int width, int height)
{
    Screen screen = viewing_render(viewing);
    const Grid *grid = &screen.grid;
    const bool roomy = width >= 30 && height >= 8;
    const bool whole = grid->width == width && grid->height == height &&
                       (!roomy || (rows_have_text(grid, 0) && rows_have_text(grid, height - 2)));
    grid_free(&screen.grid);
    if (!whole)
        diagnose("not whole", screen_text(viewing));
    return whole;
}

/* It leaves out the keys that write files, or that quit. */
static bool weathers_storm(uint64_t seed)
{
    static const char KEYS[] =
        "nnppp..,,  <>\r\t\t\tPbaLhjkl++-0zJre()[]m/gcCwt?i1F\033\033\177\032";
    Random random = random_stream(seed, 0);
    Viewing *viewing = viewing_at(PRESETS[seed * 7 % 64].name, NULL);
    int width = 80;
    int height = 24;
    bool whole = true;
    for (int i = 0; i < 150 && whole; i++) {
        const size_t roll = below(&random, 20);
        if (roll == 0) {
            width = 1 + (int)below(&random, 110);
            height = 1 + (int)below(&random, 36);
            viewing_resize(viewing, width, height);
        } else if (roll == 1) {
            viewing_send(viewing, (Event){(EventType)(EVENT_PRESS + below(&random, 3)),
                                          .x = (int)below(&random, 90),
                                          .y = (int)below(&random, 30), .amount = 1});
        } else {
            press(viewing, roll < 4 ? PRESS_UP + (Keystroke)below(&random, 10)
                                    : KEYS[below(&random, sizeof KEYS - 1)]);
        }
        viewing_wait(viewing, 0.3);
        whole = is_whole_screen(viewing, width, height);
    }
    viewing_free(viewing);
    return whole;
}

int main(void)
{
    Error error;
    unsetenv("HOME");
    unsetenv("FROND_PATH");
    unsetenv("XDG_DATA_HOME");
    unsetenv("XDG_STATE_HOME");
    test_growth();
    test_animation("2");
    test_animation("50");
    test_rewrite();
    test_turtle();
    test_other_kinds();
    test_editor();
    test_menu();
    test_every_view();
    setenv("FROND_MAX_SYMBOLS", "100000", 1);
    setenv("FROND_MAX_WORK", "20", 1);
    must(policy_set(&POLICY_OWNER, &error), &error);
    bool all = true;
    for (uint64_t seed = 0; seed < 30; seed++)
        all &= weathers_storm(seed);
    ok(all, "through a storm of keys, clicks and sizes, the screen always fills the window");
    return tap_done();
}
