#include "library/blend.h"

#include "language/settings/values.h"
#include "library/knobs.h"
#include "library/read.h"

/* A width changes by even factors, as in a zoom. */
static Wide scale_between(Wide a, Wide b, double share)
{
    return wide_mul(a, wide_exp2(wide_log2(wide_div(b, a)) * share));
}

/* False if the setting is not made of numbers. */
static bool blend_setting(Spec *a, const Spec *b, const Setting *setting, double share)
{
    ViewSettings *view = &a->view;
    const WidePoint way = real_point_sub(&b->view.center, &view->center);
    if (setting->type == &CENTER_VALUE)
        view->center =
            real_point_map(&view->center, wide(1),
                           (WidePoint){wide_scale(way.x, share), wide_scale(way.y, share)});
    else if (setting->type == &SPAN_VALUE)
        view->span = scale_between(view->span, b->view.span, share);
    else if (setting->type == &ZOOM_VALUE)
        view->zoom = scale_between(view->zoom, b->view.zoom, share);
    else if (setting->type->doubles == 0)
        return false;
    double *numbers = (void *)((char *)a + setting->offset);
    const double *goals = (const void *)((const char *)b + setting->offset);
    for (int i = 0; i < setting->type->doubles; i++)
        numbers[i] = lerp(numbers[i], goals[i], share);
    return true;
}

/* A knob's values are expressions, and so their blend can be one too. */
static Spec *blend_knob(const Spec *spec, const char *knob, const char *const values[2],
                        double share, Error *error)
{
    Buffer value = {0};
    buffer_printf(&value, "(%s) + ((%s) - (%s)) * %s", values[0], values[1], values[0],
                  number_shortest(share).text);
    Spec *varied = spec_vary_knob(spec, knob, value.bytes, error);
    buffer_free(&value);
    return varied;
}

Spec *spec_blend(const Spec *spec, const Sweep *sweep, Spec *const *variants, double at,
                 Error *error)
{
    const size_t leg = MIN((size_t)at, sweep->count - 2);
    const double share = ease(at - (double)leg);
    const Spec *a = variants[leg];
    const Spec *b = variants[leg + 1];
    if (*sweep->knob)
        return blend_knob(spec, sweep->knob, &sweep->values[leg], share, error);
    Spec mixed = *a;
    const bool has_auto =
        sweep->key == SETTING_WIDTH_SCALE && MIN(a->width_scale, b->width_scale) < 0;
    if (has_auto || !blend_setting(&mixed, b, setting_of(sweep->key), share)) {
        error_with_hint(
            error, NOWHERE, "Sweep a number, as in angle=0,60, or k=1,2 after 'define: k = 1'.",
            "'%s' cannot change smoothly from one of these values to the next", sweep_name(sweep));
        return NULL;
    }
    Buffer value = {0};
    setting_add_value(&value, &mixed, sweep->key);
    Spec *varied = spec_vary(spec, (Overrides){&(Override){sweep->key, value.bytes}, 1}, error);
    buffer_free(&value);
    return varied;
}
