/* The tabs of a system of maps. */
#include <inttypes.h>
#include <stdlib.h>

#include "explain/dimension.h"
#include "explain/marks.h"
#include "explain/panel.h"
#include "figure/ifs/ifs.h"

/* ".85" rather than "0.85", as there are six on a line. */
static void put_term(Flow *flow, double value, int width)
{
    const Number number = number_rounded(fabs(value) < 100 ? round(value * 100) / 100 : value,
                                         fabs(value) < 1 || width > 5 ? 3 : 2);
    Slice text = slice_of(number.text);
    const char *sign = slice_take(&text, "-") ? "-" : "";
    text.start += slice_starts(text, "0.");
    flow_put(flow, LOOK_PLAIN, "%*s%s%s", MAX(width - (int)slice_length(text) - (*sign != 0), 0),
             "", sign, text.start);
}

static void show_some_maps(const Ifs *ifs, const Scene *scene, size_t marked, int rows, Flow *flow)
{
    const size_t room = (size_t)MAX(rows - 2 - ((int)ifs->count > rows - 2), 1);
    const int width = flow->rect.width >= 46 ? 6 : 5;
    flow_line(flow, LOOK_DIM, "x' = ax+by+e   y' = cx+dy+f");
    flow_line(flow, LOOK_DIM, " %*s%*s%*s%*s%*s%*s%4s", width, "a", width, "b", width, "c", width,
              "d", width, "e", width, "f", "%");
    for (size_t i = 0; i < MIN(ifs->count, room); i++) {
        const Affine m = ifs->maps[i];
        const double terms[] = {m.a, m.b, m.c, m.d, m.e, m.f};
        const Color color = ink_color(ifs_map_ink(scene, i, ifs->count), scene->palette);
        flow_put(flow, i == marked ? LOOK_MARKED : (Look){color, MARK_BOLD}, "%zu", i + 1);
        for (size_t k = 0; k < COUNT_OF(terms); k++)
            put_term(flow, terms[k], width);
        flow_line(flow, (Look){color, 0}, "%4.0f", 100 * ifs->shares[i]);
    }
    if (ifs->count > room)
        flow_line(flow, LOOK_DIM, "and %zu more; e shows them", ifs->count - room);
}

static void show_maps(const Ifs *ifs, const Scene *scene, size_t marked, Flow *flow)
{
    show_some_maps(ifs, scene, marked, flow->rect.height / 2 + 1, flow);
    flow_gap(flow);
}

static void show_jump(const Ifs *ifs, const Scene *scene, mpz_srcptr count, Flow *flow)
{
    const Jump jump = ifs_find_jump(ifs, (uint64_t)mpz_get_d(scene->step) - 1);
    show_maps(ifs, scene, jump.map, flow);
    panel_step(flow, "jump", scene->step, count);
    flow_field(flow, "map", "%zu, whose chance is %s%%", jump.map + 1,
               number_rounded(100 * ifs->shares[jump.map], 3).text);
    flow_field(flow, "from", "%.3f, %.3f", jump.from.x, jump.from.y);
    flow_field(flow, "to", "%.3f, %.3f", jump.to.x, jump.to.y);
    flow_field(flow, "orbit", "%" PRIu64, jump.orbit + 1);
}

static void show_image(const Ifs *ifs, const Scene *scene, mpz_srcptr count, Flow *flow)
{
    size_t *maps = ifs_image_address(ifs, scene->generation, scene->step);
    Buffer text = {0};
    for (int depth = scene->generation - 1; depth >= 0; depth--)
        buffer_printf(&text, " → %zu", maps[depth] + 1);
    show_maps(ifs, scene, scene->generation > 0 ? maps[0] : SIZE_MAX, flow);
    panel_step(flow, "image", scene->step, count);
    flow_field(flow, "maps", "box%s", buffer_text(&text));
    buffer_free(&text);
    free(maps);
}

static bool show_steps(const TabState *state, Flow *flow, Job *job)
{
    const Ifs *ifs = (Ifs *)state->figure;
    const Scene *scene = &state->scene;
    (void)job;
    mpz_t count;
    mpz_init(count);
    ifs_count(ifs, scene->generation, count);
    if (scene_has_begun(scene) && ifs->figure.spec->method == METHOD_RANDOM) {
        show_jump(ifs, scene, count, flow);
    } else if (scene_has_begun(scene)) {
        show_image(ifs, scene, count, flow);
    } else {
        show_maps(ifs, scene, SIZE_MAX, flow);
        flow_paragraph(flow, LOOK_DIM, "Press . for the first step.");
    }
    mpz_clear(count);
    return true;
}

static bool draw_steps(const TabState *state, Canvas *canvas, Job *job)
{
    const Ifs *ifs = (Ifs *)state->figure;
    Scene scene = state->scene;
    scene.marks_step = true;
    if (scene_has_begun(&scene) && ifs->figure.spec->method == METHOD_RANDOM) {
        const Jump jump = ifs_find_jump(ifs, (uint64_t)mpz_get_d(scene.step) - 1);
        const Affine to_dots = ifs_affine_to_dots(&scene.transform);
        const Point to = affine_point(to_dots, jump.to);
        mark_number(canvas, to, jump.map + 1);
        canvas_line(canvas, affine_point(to_dots, jump.from), to, 0, INK_HIGHLIGHT);
    }
    return figure_draw(state->figure, &scene, canvas, job);
}

/* A map that squeezes one way more than another makes no true copy, so there is no formula. */
static bool show_measures(const TabState *state, Flow *flow, Job *job)
{
    const Ifs *ifs = (Ifs *)state->figure;
    double scales[MAX_PIECES];
    for (size_t i = 0; i < ifs->count; i++) {
        const double stretch = affine_stretch(ifs->maps[i]);
        scales[i] = sqrt(affine_area(ifs->maps[i])) >= stretch * (1 - 1e-5) ? stretch : 1;
    }
    return dimension_show_copies(state, scales, ifs->count, flow, job);
}

static void show_rules(const TabState *state, Flow *flow)
{
    show_some_maps((Ifs *)state->figure, &state->scene, SIZE_MAX, flow_rows_left(flow), flow);
}

static void add_caution(const Figure *figure, Buffer *text)
{
    const Ifs *ifs = (const Ifs *)figure;
    if (!ifs->bounded && ifs->loose < ifs->count)
        buffer_printf(text,
                      "Map %zu does not contract, so some points may lie outside the picture.",
                      ifs->loose + 1);
    else if (box_size(ifs->box) == 0)
        buffer_add(text, "These maps all lead to one point.");
}

static bool add_remark(Figure *figure, const Scene *scene, Buffer *remark, Job *job)
{
    (void)scene;
    (void)job;
    if (figure->spec->given[SETTING_POINTS] && figure->spec->method == METHOD_RANDOM)
        buffer_add(remark, "'points' is set, so the generation changes nothing.");
    return true;
}

static bool show_growth(const TabState *state, Flow *flow, Job *job)
{
    static const PanelSection SECTIONS[] = {ABOUT_SECTION, {PART_RULES, show_rules}, TABLE_SECTION};
    return panel_show_sections(state, SECTIONS, COUNT_OF(SECTIONS), flow, job);
}

static const Tab TABS[] = {
    {"Growth", TAB_GROWTH, .steps = figure_steps, .draw = panel_draw_figure, .panel = show_growth,
     .deepens = true},
    {"Steps", TAB_REWRITE, .steps = figure_steps, .draw = draw_steps, .panel = show_steps},
    MEASURE_TAB(show_measures),
};

const Explainer IFS_EXPLAINER = {TABS, COUNT_OF(TABS), "generation", .caution = add_caution,
                                 .remark = add_remark};
