/* The images that a deep view shows. */
#include <limits.h>

#include "figure/ifs/ifs.h"

#define LARGEST_IMAGE 1e3 /* in radii of the view */
#define PAD 1.02          /* of the bound, which extremes give only nearly */

typedef struct {
    const Ifs *ifs;
    Box bound;
} DeepOrder;

/* The same map of a complex number. */
static DeepMap deep_map(Affine m, mp_bitcnt_t bits)
{
    LongPoint first = long_meant(m.a, m.c, bits);
    LongPoint second = long_meant(m.d, -m.b, bits);
    LongPoint half = long_meant(0.5, 0, bits);
    long_mul(&first, &first, &half);
    long_mul(&second, &second, &half);
    long_sub(&half, &first, &second);
    long_add(&first, &first, &second);
    long_free(&second);
    return (DeepMap){long_meant(m.e, m.f, bits), first, half};
}

static bool split(void *context, DeepDescent *descent, const DeepPart *parent)
{
    const DeepOrder *order = context;
    const Ifs *ifs = order->ifs;
    for (size_t i = 0; i < ifs->count; i++) {
        if (!parent)
            ARRAY_PUSH(descent->maps, deep_map(ifs->maps[i], descent->bits));
        else if (ifs->shares[i] > 0 || ifs->figure.spec->method == METHOD_MAPS)
            descent_add_image(descent, parent, i);
    }
    if (!parent) {
        const Box box = order->bound;
        const double radius = PAD * hypot(box.right - box.left, box.top - box.bottom) / 2;
        const double unit = point_length(box_center(box)) + radius;
        DeepPart *whole = descent_add(descent, NULL);
        whole->unit = wide(unit);
        whole->center = point_scale(box_center(box), 1 / unit);
        whole->radius = radius / unit;
    }
    return true;
}

static const DeepKind DEEP_IMAGES = {sizeof(DeepPart), LARGEST_IMAGE, true, split};

bool ifs_descend(Ifs *ifs, const Scene *scene, Box bound, const Canvas *canvas, Job *job)
{
    ifs->descent.kind = &DEEP_IMAGES;
    ifs->descent.last = ifs->figure.spec->method == METHOD_MAPS ? scene->generation : INT_MAX;
    return descent_find(&ifs->descent, &(DeepOrder){ifs, bound}, &scene->transform, canvas->whole,
                        job);
}

bool ifs_deep_affine(const Ifs *ifs, const DeepPart *image, Affine *to_dots)
{
    DeepPose pose;
    const bool fits = descent_pose(&ifs->descent, image, &pose);
    const Point across =
        point_scale(point_add(pose.factor, pose.skew), 1 / wide_double(image->unit));
    const Point up = point_scale(point_sub(pose.factor, pose.skew), 1 / wide_double(image->unit));
    *to_dots = (Affine){across.x, -up.y, across.y, up.x, pose.at.x, pose.at.y};
    return fits;
}
