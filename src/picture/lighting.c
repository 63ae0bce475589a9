#include "picture/lighting.h"

#include <stdlib.h>

#include "page/color.h"

#define DRAFT_SIDE 320.0 /* dots */
#define SHADOW_SQUARE 2.0
#define FLATTEST 0.16   /* the ground is never more foreshortened, or its shadow would be a line */
#define FADE_BELOW 6.0  /* degrees under the horizon, at which the ground is gone */
#define FADE_EDGE 0.035 /* of the tile's height, so that no edge cuts a shadow off */
#define MOST_BURIED 0.1 /* of a plant's dots; with more under its root, it stands on nothing */
#define CAST ((Point){0.16, 0.4}) /* to the right and away, for each unit of height */

/* A plant branches, and starts upward. */
static bool is_plant(const Spec *spec)
{
    bool branches = false;
    for (size_t i = 0; i < spec->symbols.count; i++)
        branches |= spec->symbols.items[i].occurs && spec->symbols.items[i].action == ACTION_PUSH;
    return branches && spec->heading == 90;
}

/* In the draft's dots. A growing figure is on its way from one view to the next. */
static Vector root_of(const Scene *scene, double scale)
{
    const PlainTransform now = transform_plain(&scene->transform);
    Vector root = space_to_dot(&now, (Vector){0});
    if (scene->earlier.share > 0) {
        const PlainTransform before = transform_plain(&scene->earlier.transform);
        root = vector_along(root, vector_sub(space_to_dot(&before, (Vector){0}), root),
                            scene->earlier.share);
    }
    return vector_scale(root, scale);
}

/* The lamp is near the viewer, so the dots that show are much the same as those that it lights. */
static ScalarField cast_shadow(const Canvas *draft, Vector root, double elevation)
{
    const DepthBuffer *z_buffer = &draft->z_buffer;
    const Point tilt = {cos(elevation * M_PI / 180), sin(elevation * M_PI / 180)};
    const double squash = MAX(tilt.y, FLATTEST);
    const double weight = squash * CLAMP(1 + elevation / FADE_BELOW, 0, 1);
    ScalarField shadow = scalar_field_new(draft->width, draft->height, SHADOW_SQUARE);
    double excess = 0; /* of buried dots over those allowed */
    for (int y = 0; y < draft->height; y++) {
        for (int x = 0; x < draft->width; x++) {
            const float depth = z_buffer->depths[canvas_index(draft, x, y)];
            if (depth == 0)
                continue;
            const Point out = {y + 0.5 - draft->whole.bottom - root.y,
                               z_buffer->back + depth_nearness(depth) * z_buffer->thickness -
                                   root.z};
            const double height = point_dot(out, tilt);
            const double away = point_cross(out, tilt) + CAST.y * height;
            const Point at = {x + 0.5 + CAST.x * height, root.y + squash * away};
            excess += (height < 0) - MOST_BURIED;
            if (!canvas_misses(draft, box_around(at, 0)))
                scalar_field_add(&shadow, at, weight);
        }
    }
    const int reach = (int)CLAMP(z_buffer->thickness / (30 * SHADOW_SQUARE), 1, DRAFT_SIDE);
    scalar_field_blur(&shadow, reach, (int)ceil(reach * squash));
    if (excess <= 0)
        return shadow;
    free(shadow.values);
    return (ScalarField){0};
}

bool lighting_find(Lighting *lighting, const Tile *tile, Job *job)
{
    const Spec *spec = figure_spec(tile->picture.figure);
    const Scene *scene = &tile->state.scene;
    const double scale = MIN(DRAFT_SIDE / MAX(tile->rect.width, tile->rect.height), 1);
    *lighting = (Lighting){.scale = scale};
    if (!spec_leaves_plane(spec))
        return true;
    Canvas draft =
        canvas_new((int)ceil(tile->rect.width * scale), (int)ceil(tile->rect.height * scale));
    const bool ok = image_tile_draw(tile, scale, 0, &draft, job);
    lighting->ambient = ambient_of(&draft);
    if (lighting->ambient.cover.values && is_plant(spec))
        lighting->shadow =
            cast_shadow(&draft, root_of(scene, scale), scene->transform.viewpoint.elevation);
    canvas_free(&draft);
    return ok;
}

void lighting_free(Lighting *lighting)
{
    ambient_free(&lighting->ambient);
    free(lighting->shadow.values);
}

/* Nothing is darker than a dark page, so there the same patch is a pale piece of ground. */
uint32_t lighting_ground(const Lighting *lighting, Rect tile, int x, int y, uint32_t page)
{
    const Point at = {x + 0.5, tile.height - y - 0.5};
    const double depth = scalar_field_at(&lighting->shadow, point_scale(at, lighting->scale));
    if (depth < 1e-3)
        return page;
    const double edge = MIN(MIN(at.x, tile.width - at.x) / 3, at.y) / (FADE_EDGE * tile.height);
    const double share = depth / (depth + 0.5) * ease(MIN(edge, 1));
    return color_is_dark(page) ? color_blend(page, 0x8A9488, 0.5 * share)
                               : color_blend(page, 0x101820, 0.5 * share);
}
