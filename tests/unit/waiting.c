/* What the screen shows when a frame is cut short: the key's answer, and the last picture moved. */
#include "../support/tap.h"
#include "../support/viewing.h"
#include "base/policy.h"
#include "ui/layout.h"

static bool give_way(void *context, const char *task, double done)
{
    (void)context;
    (void)task;
    (void)done;
    return false;
}

static Screen cut_short(Viewing *viewing)
{
    viewing->viewer.job.watch = give_way;
    ok(!viewer_settle(&viewing->viewer, false), "the frame gives way");
    viewing->viewer.job.watch = NULL;
    return viewer_render(&viewing->viewer);
}

static bool is_lit(const Grid *grid, int x, int y)
{
    return grid_cell(grid, x, y)->codes[0] > ' ';
}

/* The share of one picture's cells that have none of the other's within a cell. */
static double share_astray(const Grid *from, const Grid *to, Rect rect)
{
    double lit = 0;
    double astray = 0;
    for (int y = rect.y + 1; y < rect.y + rect.height - 1; y++) {
        for (int x = rect.x + 1; x < rect.x + rect.width - 1; x++) {
            lit += is_lit(from, x, y);
            astray += is_lit(from, x, y) && grid_used(to, (Rect){x - 1, y - 1, 3, 3}).width == 0;
        }
    }
    return lit > 0 ? astray / lit : 1;
}

static bool rows_match(const Grid *a, const Grid *b, int y)
{
    for (int x = 0; x < a->width; x++)
        if (grid_cell(a, x, y)->codes[0] != grid_cell(b, x, y)->codes[0])
            return false;
    return true;
}

static Viewing *drawn_whole(const char *preset, const char *generation)
{
    static Override override = {SETTING_GENERATION}; /* the viewer borrows it */
    override.value = generation;
    Viewing *viewing = viewing_new(preset, 160, 48, (Overrides){&override, 1});
    press(viewing, '\r');
    screen_text(viewing);
    return viewing;
}

static void stands_in(const char *preset, const char *generation, const char *keys)
{
    Viewing *viewing = drawn_whole(preset, generation);
    type_keys(viewing, keys);
    Screen early = cut_short(viewing);
    Screen final = viewing_render(viewing);
    const Layout layout = layout_of(&viewing->viewer);
    ok(rows_match(&early.grid, &final.grid, layout.title.y), "%s has its new title after %s",
       preset, keys);
    is_near(share_astray(&early.grid, &final.grid, layout.picture), 0, 0.02,
            "the last picture is where the next will be");
    is_near(share_astray(&final.grid, &early.grid, layout.picture), 0, 0.02, "and none is missing");
    grid_free(&early.grid);
    grid_free(&final.grid);
    viewing_free(viewing);
}

static void never_shows_another_figure(void)
{
    const char *const names[] = {"koch-curve", "barnsley-fern"};
    Viewing *viewing = viewing_launch((Launch){names, 2, {0}, DISPLAY_DEFAULT, 160, 48});
    press(viewing, '\r');
    screen_text(viewing);
    type_keys(viewing, "]\r");
    Screen early = cut_short(viewing);
    ok(grid_used(&early.grid, layout_of(&viewing->viewer).picture).width == 0,
       "one figure does not stand in for another");
    grid_free(&early.grid);
    viewing_free(viewing);
}

static bool count_waits(void *context, const char *task, double done)
{
    (void)task;
    (void)done;
    ++*(int *)context;
    return true;
}

/* Cuts the frame short, and then counts how often the keys stop for long work. */
static int waits_while_behind(Viewing *viewing, const char *keys)
{
    Screen early = cut_short(viewing);
    grid_free(&early.grid);
    int waits = 0;
    viewing->viewer.job = (Job){count_waits, &waits};
    type_keys(viewing, keys);
    viewing->viewer.job = (Job){0};
    return waits;
}

/* The next generation takes long to make, and the keys must not be the ones to make it. */
static void moves_while_behind(void)
{
    Viewing *viewing = drawn_whole("stochastic-plant", "11");
    type_keys(viewing, "n\r");
    ok(waits_while_behind(viewing, "l+") == 0, "pan and zoom do no long work while a frame is due");
    const Camera camera = viewing->viewer.pane.picture.camera;
    ok(camera.offset.x.size > 0 && strstr(screen_text(viewing), "generation 12  ×2"),
       "and they take effect");
    viewing_free(viewing);
}

static void nudges_while_behind(void)
{
    Viewing *viewing = drawn_whole("stochastic-plant", "11");
    press(viewing, ')');
    ok(waits_while_behind(viewing, ")))") == 0,
       "a held key does not make the figure at each press");
    ok(strstr(screen_text(viewing), "29.7°"), "and every press counts");
    viewing_free(viewing);
}

/* The string doubles, so generation 9 is the last with at most a thousand symbols. */
static void stops_at_the_highest(void)
{
    Error error;
    setenv("FROND_MAX_SYMBOLS", "1000", 1);
    policy_set(&POLICY_OWNER, &error);
    const Override overrides[] = {{SETTING_GENERATION, "1"},
                                  {SETTING_AXIOM, "G"},
                                  {SETTING_RULE, "G -> GG : 1; G -> GG : 2"}};
    Viewing *viewing = viewing_new("stochastic-plant", 160, 48, (Overrides){overrides, 3});
    screen_text(viewing);
    type_keys(viewing, "nnnnnnnnnnnnnnn\r");
    ok(strstr(screen_text(viewing), "generation 9  "),
       "keys that pass the last generation end on it");
    viewing_free(viewing);
    unsetenv("FROND_MAX_SYMBOLS");
    policy_set(&POLICY_OWNER, &error);
}

static bool give_way_if_hurried(void *context, const char *task, double done)
{
    (void)task;
    (void)done;
    return !((const Viewer *)context)->pacer.optional_work;
}

/* A figure that has not been drawn since it last moved is not searched for detail if that is slow.
 */
static void zooms_without_looking(void)
{
    Viewing *viewing = drawn_whole("stochastic-plant", "12");
    viewing->viewer.job = (Job){give_way_if_hurried, &viewing->viewer};
    type_keys(viewing, "l+");
    ok(viewing->viewer.pane.picture.camera.offset.y.size == 0 && strstr(screen_text(viewing), "×2"),
       "a zoom that cannot wait goes to the middle");
    viewing_free(viewing);
}

int main(void)
{
    stands_in("stochastic-plant", "12", "lk");
    stands_in("stochastic-plant", "12", "+h");
    stands_in("barnsley-fern", "6", "-j");
    never_shows_another_figure();
    moves_while_behind();
    nudges_while_behind();
    stops_at_the_highest();
    zooms_without_looking();
    return tap_done();
}
