/*
 * students LOOP-MILLISECONDS FOLDER [COLLECTION.ifs...]
 *
 * The systems that students make, at 160x48, as ratios to the C loop. FOLDER is tests/. Each is
 * timed from its text to a full grid of cells, in this process; one that is refused counts as slow.
 */
#include <stdio.h>
#include <string.h>

#include "../support/grammars.h"
#include "../support/viewing.h"

enum { COLUMNS = 160, ROWS = 48, GRAMMARS = 500, RUNS = 5, SECONDS_AT_MOST = 2 };

static double loop_ms;
static const char *folder;

static bool is_patient(void *context, const char *task, double done)
{
    (void)task;
    (void)done;
    return clock_seconds() < *(const double *)context + SECONDS_AT_MOST;
}

/* INFINITY if it is refused, or takes too long to wait for. */
static double time_picture(const Item *item, Overrides overrides)
{
    double start = clock_seconds();
    Job job = {is_patient, &start};
    budget_begin_request();
    Spec *spec = item_read(item, overrides, &job.error);
    Figure *figure = spec ? figure_open(spec, &job) : NULL;
    Grid grid = grid_new(COLUMNS, ROWS, false);
    bool ok = figure != NULL;
    if (ok) {
        const Picture picture = picture_of(figure);
        ok = picture_show(&picture, DISPLAY_DEFAULT, &grid, grid_rect(&grid), &job);
    }
    grid_free(&grid);
    figure_close(figure);
    spec_free(spec);
    return ok ? (clock_seconds() - start) * 1e3 : INFINITY;
}

static int compare_times(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double times[RUNS])
{
    qsort(times, RUNS, sizeof *times, compare_times);
    return times[RUNS / 2];
}

static double median_time(const Item *item, Overrides overrides)
{
    double times[RUNS];
    for (size_t i = 0; i < RUNS; i++)
        times[i] = time_picture(item, overrides);
    return median(times);
}

/* One run will do for a picture that is quicker than `enough`. */
static double time_at(const Item *item, const char *generation, SettingId key, const char *value,
                      double enough)
{
    const Override overrides[] = {{SETTING_GENERATION, generation}, {key, value}};
    const Overrides given = {overrides, value ? 2 : 1};
    const double first = time_picture(item, given);
    return first < enough ? first : median_time(item, given);
}

static Item file_item(Arena *arena, const char *name)
{
    Buffer path = {0};
    buffer_printf(&path, "%s/%s", folder, name);
    return (Item){name, "", .path = buffer_finish(&path, arena)};
}

static Item preset_item(const char *name)
{
    const Item *item = PRESETS;
    while (item[1].name && strcmp(item->name, name) != 0)
        item++;
    return *item;
}

static void row(const char *work, const char *detail, double ms, const char *goal)
{
    printf("| %s%s | %.1f ms | %.1f | %s |\n", work, detail, ms, loop_ms / ms, goal);
    fflush(stdout);
}

static void odd_angles(Arena *arena, const char *generation, const char *goal)
{
    const Item items[] = {
        preset_item("koch-curve"),           preset_item("dragon-curve"),
        preset_item("levy-c-curve"),         preset_item("sierpinski-arrowhead"),
        file_item(arena, "slow/weed.frond"), file_item(arena, "slow/forks.frond")};
    double slowest = 0;
    char worst[80] = "";
    for (size_t i = 0; i < COUNT_OF(items); i++) {
        for (int angle = 5; angle <= (items[i].path ? 5 : 180); angle += 5) {
            const Number degrees = number_shortest(angle);
            const double ms = time_at(&items[i], generation, SETTING_ANGLE,
                                      items[i].path ? NULL : degrees.text, slowest);
            if (ms > slowest)
                snprintf(worst, sizeof worst, "%s (%s %s)", generation, items[i].name,
                         items[i].path ? "" : degrees.text);
            slowest = fmax(slowest, ms);
        }
    }
    row("the slowest odd angle at generation ", worst, slowest, goal);
}

/* The slowest that sweeps of angles, generations, zooms and places have found. */
static void close_views(void)
{
    static const char *const VIEWS[][5] = {
        {"130", "20", "4", "0,0", "1"},        {"130", "21", "100", "0.17,0.72", "1"},
        {"136", "21", "12", "0.88,0.44", "1"}, {"127.8", "24", "12", "-0.58,0.77", "1"},
        {"123", "25", "20", "0,0.1", "1"},     {"136", "25", "12", "0.88,0.44", "3"}};
    const Item koch = preset_item("koch-curve");
    for (size_t i = 0; i < COUNT_OF(VIEWS); i++) {
        const char *const *view = VIEWS[i];
        const Override given[] = {{SETTING_ANGLE, view[0]},
                                  {SETTING_GENERATION, view[1]},
                                  {SETTING_ZOOM, view[2]},
                                  {SETTING_CENTER, view[3]},
                                  {SETTING_LINE_WIDTH, view[4]}};
        char detail[100];
        snprintf(detail, sizeof detail, "%s degrees, generation %s, zoom %s at %s, line width %s",
                 view[0], view[1], view[2], view[3], view[4]);
        row("Koch at ", detail, median_time(&koch, (Overrides){given, COUNT_OF(given)}), "1");
    }
}

static void random_grammars(void)
{
    Random random = {19};
    double times[GRAMMARS];
    for (size_t i = 0; i < GRAMMARS; i++) {
        Buffer text = {0};
        buffer_printf(&text, "axiom: FX\nangle: %zu\nF -> F", 5 + below(&random, 171));
        add_random_word(&text, &random, 9, false);
        buffer_add(&text, "\nX -> ");
        add_random_word(&text, &random, 10, false);
        times[i] =
            time_at(&(Item){"random", "", .text = text.bytes}, "20", SETTING_COUNT, NULL, INFINITY);
        buffer_free(&text);
    }
    qsort(times, GRAMMARS, sizeof *times, compare_times);
    row("500 random plain grammars at generation 20", ", the 99th percentile",
        times[GRAMMARS * 99 / 100 - 1], "5");
}

static void slowest_frame(const Item *item, Overrides overrides)
{
    static const Keystroke KEYS[] = {'l', 'k',         '+',      '+',        'h',
                                     '-', PRESS_RIGHT, PRESS_UP, PRESS_RIGHT};
    double times[COUNT_OF(KEYS)][RUNS];
    for (size_t run = 0; run < RUNS; run++) {
        Viewing *viewing =
            viewing_new(item->path ? item->path : item->name, COLUMNS, ROWS, overrides);
        press(viewing, PRESS_ENTER);
        screen_text(viewing);
        for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
            const double start = clock_seconds();
            press(viewing, KEYS[i]);
            screen_text(viewing);
            times[i][run] = (clock_seconds() - start) * 1e3;
        }
        viewing_free(viewing);
    }
    double slowest = 0;
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        slowest = fmax(slowest, median(times[i]));
    row("a frame of pan, zoom or orbit, generation 12 of ", item->name, slowest, "16");
}

static void large_plants(Arena *arena)
{
    const Override options[] = {{SETTING_GENERATION, "12"}, {SETTING_BEND, "0.22"}};
    const Item plants[] = {file_item(arena, "plants/2.8a.txt"), file_item(arena, "plants/1.25.txt"),
                           preset_item("stochastic-plant")};
    for (size_t i = 0; i < 2; i++)
        row("generation 12 of ", plants[i].name,
            median_time(&plants[i], (Overrides){options, i == 0 ? 2 : 1}), "3");
    for (size_t i = 0; i < COUNT_OF(plants); i++)
        slowest_frame(&plants[i], (Overrides){options, i == 0 ? 2 : 1});
}

static void maps(char **paths, int count)
{
    Library library = {0};
    Items items = {0};
    Error error;
    for (int i = 0; i < count; i++)
        library_list_entries(&library, &(Item){paths[i], "", .path = paths[i]}, &items, &error);
    for (const Item *preset = PRESETS; count == 0 && preset->name; preset++)
        if (strstr(preset->text, "kind: ifs"))
            ARRAY_PUSH(items, *preset);
    double *times = mem_alloc(items.count + 1, sizeof *times);
    size_t read = 0;
    for (size_t i = 0; i < items.count; i++) {
        Spec *spec = item_read(&items.items[i], (Overrides){0}, &error);
        if (spec)
            times[read++] = time_at(&items.items[i], "20", SETTING_METHOD, "maps", INFINITY);
        spec_free(spec);
    }
    qsort(times, read, sizeof *times, compare_times);
    row("--method maps -n 20, the median of ", number_shortest((double)read).text, times[read / 2],
        "10");
    free(times);
    free(items.items);
    library_close(&library);
}

int main(int argc, char **argv)
{
    if (argc < 3)
        return 1;
    Arena arena = {0};
    loop_ms = strtod(argv[1], NULL);
    folder = argv[2];
    odd_angles(&arena, "20", "5");
    odd_angles(&arena, "100", "1");
    close_views();
    random_grammars();
    const Item deep[] = {file_item(&arena, "slow/parametric.frond"),
                         file_item(&arena, "slow/leafy.frond")};
    for (size_t i = 0; i < COUNT_OF(deep); i++)
        row("generation 100 of ", deep[i].name, time_at(&deep[i], "100", SETTING_COUNT, NULL, 0),
            "8");
    const Item weed = file_item(&arena, "slow/weed.frond");
    row("generation 25 at zoom 100 of ", weed.name, time_at(&weed, "25", SETTING_ZOOM, "100", 0),
        "1");
    large_plants(&arena);
    maps(argv + 3, argc - 3);
    arena_free(&arena);
    return 0;
}
