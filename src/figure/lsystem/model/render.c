/* A model onto a canvas. */
#include <stdlib.h>

#include "canvas/occlusion.h"
#include "canvas/solids.h"
#include "figure/lsystem/model/models.h"

/* Where colour follows depth it is meant to look natural, and so each material has its own. */
Ink element_ink(const Model *model, const Element *element, const Paint *paint)
{
    static const Ink ORGAN_INKS[] = {[MATERIAL_LEAF] = INK_LEAF,
                                     [MATERIAL_PETAL] = INK_PETAL,
                                     [MATERIAL_HEART] = INK_HEART,
                                     [MATERIAL_BERRY] = INK_BERRY};
    const Ink own = paint_own_ink(paint, element->symbol);
    if (own && element->material == MATERIAL_HEART)
        return INK_HEART;
    if (own)
        return element->material == MATERIAL_STEM ? own : ink_on_face(own);
    if (paint->color_by == COLOR_BY_DEPTH && element->material != MATERIAL_STEM)
        return element->material == MATERIAL_BLADE ? ink_tone(1) : ORGAN_INKS[element->material];
    return paint_ink(paint, element->symbol, (element->index + 0.5) / (double)model->length,
                     element->depth, element->pen);
}

static void draw_face(Renderer *renderer, const Element *face, Ink ink)
{
    const Vector *points = element_points(renderer->model, face);
    Box box = EMPTY_BOX;
    ARRAY_RESERVE(renderer->corners, face->count);
    ARRAY_RESERVE(renderer->seen, face->count);
    for (size_t i = 0; i < face->count; i++) {
        renderer->corners.items[i] = space_to_dot(&renderer->plain, points[i]);
        renderer->seen.items[i] = point_of(renderer->corners.items[i]);
        box = box_join(box, box_around(renderer->seen.items[i], renderer->canvas->line_width));
    }
    if (!canvas_misses(renderer->canvas, box))
        solids_face(renderer->canvas, renderer->corners.items, renderer->seen.items, face->count,
                    ink);
}

static void draw_branch(const Renderer *renderer, const Element *element, Ink ink)
{
    const Vector *points = element_points(renderer->model, element);
    const bool has_body = !element->is_hairline || renderer->request->quality == QUALITY_IMAGE;
    const double scale = has_body ? renderer->model->size * renderer->plain.scale : 0;
    const Branch branch = {space_to_dot(&renderer->plain, points[0]),
                           space_to_dot(&renderer->plain, points[element->count - 1]),
                           element->width * scale, element->end_width * scale,
                           element->material == MATERIAL_BLADE};
    solids_branch(renderer->canvas, &branch, ink);
}

/* A sample of the elements tells its back and its front well enough for shading. */
static void begin_depth(const Renderer *renderer, const Model *model)
{
    enum { SAMPLES = 2000 };
    double back = INFINITY;
    double front = -INFINITY;
    for (size_t i = 0; i < model->elements.count; i += 1 + model->elements.count / SAMPLES) {
        const Element *element = &model->elements.items[i];
        const double z = space_to_dot(&renderer->plain, element_points(model, element)[0]).z;
        back = MIN(back, z);
        front = MAX(front, z);
    }
    solids_begin(renderer->canvas, back, front, model->girth * renderer->plain.scale);
}

void renderer_draw_element(Renderer *renderer, const Element *element)
{
    const Ink ink = element_ink(renderer->model, element, &renderer->request->paint);
    if (element->kind != ELEMENT_FACE)
        draw_branch(renderer, element, ink);
    else if (!renderer->request->lines_only)
        draw_face(renderer, element, ink);
}

static bool draw_in_order(Renderer *renderer)
{
    const Tracer *tracer = renderer->canvas->tracer;
    const size_t count = renderer->model->elements.count;
    for (size_t i = 0; i < count && !(tracer && tracer->full); i++) {
        const Element *element = &renderer->model->elements.items[i];
        if (!is_in_range(renderer, element))
            continue;
        renderer_draw_element(renderer, element);
        if (!job_spend(renderer->job, 8 * (uint64_t)element->count, "drawing",
                       (double)i / (double)count))
            return false;
    }
    return true;
}

bool model_draw(const Model *model, const DrawRequest *request, bool from_front, Canvas *canvas,
                Job *job)
{
    Renderer renderer = {.model = model,
                         .canvas = canvas,
                         .plain = transform_plain(request->transform),
                         .request = request,
                         .from = request->from ? mpz_get_ui(request->from) : 0,
                         .to = request->to ? mpz_get_ui(request->to) : UINT64_MAX,
                         .job = job};
    if (model->elements.count == 0)
        return true;
    begin_depth(&renderer, model);
    const bool ok = from_front && model->clusters.count > 0 && canvas->width >= OCCLUSION_TILE
                        ? renderer_draw_from_front(&renderer)
                        : draw_in_order(&renderer);
    solids_end(canvas);
    free(renderer.corners.items);
    free(renderer.seen.items);
    return ok;
}
