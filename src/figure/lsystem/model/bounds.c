/* The room that a model takes, in space and in a picture. */
#include "figure/lsystem/model/models.h"

#define OFF_CENTER 1.12 /* how much wider a plant may be shown, so that it turns about its stem */

/* Beyond one of its points. A hairline's body is left to the picture's margin. */
static double thickness_at(const Model *model, const Element *element, size_t point)
{
    return element->is_hairline
               ? 0
               : (point == 0 ? element->width : element->end_width) * model->size / 2;
}

typedef struct {
    Vector center;
    double girth, radius;
} Reach;

/* A model with no clusters counts as one that has no bounds. */
static Cluster whole_of(const Model *model)
{
    return model->clusters.count > 0
               ? ARRAY_LAST(model->clusters)
               : (Cluster){.radius = INFINITY, .end = (uint32_t)model->elements.count};
}

static double outer_radius(const Model *model, const Cluster *cluster)
{
    return cluster->radius + cluster->width * model->size / 2;
}

static void extend_reach(Reach *reach, Vector point, double thickness)
{
    const Vector out = vector_sub(point, reach->center);
    const double level = out.x * out.x + out.z * out.z;
    reach->girth = MAX(reach->girth, sqrt(level) + thickness);
    reach->radius = MAX(reach->radius, sqrt(level + out.y * out.y) + thickness);
}

static void reach_cluster(const Model *model, const Cluster *cluster, Reach *reach)
{
    Reach most = *reach;
    extend_reach(&most, cluster->center, outer_radius(model, cluster));
    if (most.girth <= reach->girth && most.radius <= reach->radius)
        return;
    for (size_t i = cluster->first; i < cluster->end; i++) {
        if (cluster->is_nested) {
            reach_cluster(model, &model->clusters.items[i], reach);
            continue;
        }
        const Element *element = &model->elements.items[i];
        for (size_t k = 0; k < element->count; k++)
            extend_reach(reach, element_points(model, element)[k], thickness_at(model, element, k));
    }
}

static Reach reach_from(const Model *model, Vector center)
{
    const Cluster whole = whole_of(model);
    Reach reach = {center, 0, 0};
    reach_cluster(model, &whole, &reach);
    return reach;
}

void model_find_bounds(Model *model, Cuboid around)
{
    const Vector middle = model->points.count > 0 ? cuboid_middle(around) : (Vector){0, 0, 0};
    const Reach centered = reach_from(model, middle);
    const Reach rooted = reach_from(model, (Vector){0, middle.y, 0});
    const Reach best = rooted.radius < centered.radius * OFF_CENTER ? rooted : centered;
    model->center = best.center;
    model->girth = best.girth;
    model->radius = best.radius;
}

static Box box_with_cluster(Box box, const Model *model, const Cluster *cluster,
                            const Projection *projection)
{
    const Box most =
        box_around(point_of(project(projection, cluster->center)), outer_radius(model, cluster));
    if (most.left > box.left && most.right < box.right && most.bottom > box.bottom &&
        most.top < box.top)
        return box;
    for (size_t i = cluster->first; i < cluster->end; i++) {
        if (cluster->is_nested) {
            box = box_with_cluster(box, model, &model->clusters.items[i], projection);
            continue;
        }
        const Element *element = &model->elements.items[i];
        for (size_t k = 0; k < element->count; k++) {
            const Vector seen = project(projection, element_points(model, element)[k]);
            box = box_join(box, box_around(point_of(seen), thickness_at(model, element, k)));
        }
    }
    return box;
}

/* The viewer never rolls, so the cylinder bounds the width from anywhere. */
static Box steady_box(const Model *model, const Projection *projection)
{
    const Vector center = project(projection, model->center);
    return (Box){center.x - model->girth, center.y - model->radius, center.x + model->girth,
                 center.y + model->radius};
}

Extent model_extent(const Model *model, Sight sight)
{
    const Projection projection = projection_from(sight.viewpoint);
    const bool steady = sight.steady && model->elements.count > 0;
    const Cluster whole = whole_of(model);
    const Box box = steady ? steady_box(model, &projection)
                           : box_with_cluster(EMPTY_BOX, model, &whole, &projection);
    return (Extent){
        .unit = wide(1), .box = box, .detail = model->step, .viewpoint = sight.viewpoint};
}
