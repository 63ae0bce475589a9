/* The subtrees that a deep view shows. A part's own units are its shape's size. */
#include "figure/shapes/shapes.h"

#define LARGEST_SUBTREE 1e3 /* in radii of the view */

/* A child turns first, and then steps by its parent's size. */
static DeepMap deep_map(const Child *child, mp_bitcnt_t bits)
{
    LongPoint turn = long_towards(child->angle, bits);
    DeepMap map = {long_meant(child->x, child->y, bits), long_meant(child->scale, 0, bits),
                   long_new(bits)};
    long_mul(&map.at, &map.at, &turn);
    long_mul(&map.factor, &map.factor, &turn);
    long_free(&turn);
    return map;
}

static void add_whole(const Shapes *shapes, DeepDescent *descent)
{
    const Spec *spec = shapes->figure.spec;
    DeepPiece *whole = descent_add(descent, NULL);
    long_free(&whole->part.factor);
    whole->part.factor = long_meant(spec->shape_size, 0, descent->bits);
    whole->part.unit = wide(shapes->endless_reach);
    whole->part.radius = 1;
    whole->seed = shapes_root(shapes).seed;
    for (size_t i = 0; i < spec->children.count; i++)
        ARRAY_PUSH(descent->maps, deep_map(&spec->children.items[i], descent->bits));
}

static bool split(void *context, DeepDescent *descent, const DeepPart *parent)
{
    if (!parent) {
        add_whole(context, descent);
        return true;
    }
    DeepPart *own = descent_add(descent, parent);
    own->depth = parent->depth;
    own->key = ~parent->key;
    own->is_own_shape = true;
    for (size_t i = 0; i < descent->maps.count; i++) {
        DeepPiece *child = descent_add_image(descent, parent, i);
        child->seed = hash_with(child->seed, i);
        child->ancestor = parent->depth == 0 ? i + 1 : child->ancestor;
    }
    return true;
}

static const DeepKind DEEP_SHAPES = {sizeof(DeepPiece), LARGEST_SUBTREE, .split = split};

bool shapes_descend(Shapes *shapes, const Scene *scene, const Canvas *canvas, Job *job)
{
    shapes->descent.kind = &DEEP_SHAPES;
    shapes->descent.last = scene->generation;
    return descent_find(&shapes->descent, shapes, &scene->transform, canvas->whole, job);
}
