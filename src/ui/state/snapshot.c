#include "ui/state/snapshot.h"

#include <float.h>
#include <string.h>

#include "language/settings/settings.h"
#include "lesson/question.h"
#include "library/amend.h"
#include "library/read.h"

enum { CAMERA_DIGITS = 17 }; /* with fewer, some dots of an escape-time figure would change */

double snapshot_heading(double degrees, const Camera *camera)
{
    enum { FEWEST_PLACES = 4, EXACT_PLACES = 13 };
    /* A deep view's centre is made to fit a heading of fewer places. */
    const double zoom = wide_double(camera->zoom) > DEEP_ZOOM ? 1 : wide_double(camera->zoom);
    const double places = FEWEST_PLACES + ceil(log10(MAX(zoom, 1)));
    const double scale = pow(10, places);
    const double heading = fmod(degrees, 360);
    if (places >= EXACT_PLACES)
        return heading;
    const double rounded = round(heading * scale) / scale;
    return fmod(rounded, 360) == 0 ? 0 : rounded;
}

/* The figure's first tab, if it has none with that title. */
static const Tab *tab_titled(const Figure *figure, Slice title)
{
    for (size_t i = 0; tab_at(figure, i); i++)
        if (slice_is(title, tab_at(figure, i)->title))
            return tab_at(figure, i);
    return tab_at(figure, 0);
}

Picture snapshot_carry_over(const Snapshot *snapshot, Picture fresh)
{
    Picture picture = snapshot->picture;
    const Spec *old = picture.figure ? figure_spec(picture.figure) : NULL;
    const Spec *spec = figure_spec(fresh.figure);
    if (!old || old->kind != spec->kind || old->method != spec->method ||
        view_differs(&old->view, &spec->view, SETTING_SWEEP))
        return fresh;
    for (SettingId id = FIRST_VIEW_SETTING; id < SETTING_COUNT; id++) {
        if (view_differs(&old->view, &spec->view, id)) {
            view_copy(&picture.view, &fresh.view, id);
            picture.has_camera &= !is_camera_setting(id);
        }
    }
    if (!figure_traits(fresh.figure)->is_3d)
        view_copy(&picture.view, &fresh.view, SETTING_CAMERA);
    picture.figure = fresh.figure;
    picture.has_generation = view_has(&picture.view, SETTING_GENERATION);
    picture.tab = tab_titled(fresh.figure, slice_of(picture.tab->title));
    return picture;
}

static void copy_camera(ViewSettings *to, const ViewSettings *from)
{
    for (SettingId id = FIRST_VIEW_SETTING; id < SETTING_COUNT; id++)
        if (is_camera_setting(id))
            view_copy(to, from, id);
}

/* A lock moves the camera only while one picture shows another generation than the locked one. */
static Picture without_idle_lock(Picture picture)
{
    if (view_is_tiled(&picture.view) ||
        (picture.locked == picture_generation(&picture) && camera_is_fitted(picture.camera)))
        picture.locked = UNLOCKED;
    return picture;
}

/* Would the camera that the text states give this picture again, with no endless zoom on top? */
static bool has_stated_camera(const Picture *picture, Frame frame, Job *job)
{
    Picture stated = *picture;
    stated.camera = CAMERA_FITTED;
    stated.has_camera = false;
    if (picture->locked != UNLOCKED || !picture_find_camera(&stated, frame, job))
        return false;
    if (!camera_is_same(&stated.camera, &picture->camera))
        return false;
    stated.deepens = !view_is_tiled(&picture->view);
    return figure_traits(picture->figure)->is_dots_only ||
           picture_deeper(&stated).generation == picture_generation(picture);
}

/* A question chooses its own tab. */
static void take_tab(ViewSettings *view, const Picture *picture)
{
    const Spec *spec = figure_spec(picture->figure);
    const Tab *tab = picture->tab;
    if (spec_asks(spec))
        view_copy(view, &spec->view, SETTING_VIEW);
    else if (!picture_is_plain(picture) && tab == tab_named(picture->figure, tab->name))
        VIEW_SET(view, SETTING_VIEW, tab, tab->name);
    else if (picture->predicts)
        VIEW_SET(view, SETTING_VIEW, tab, TAB_PREDICT);
    else if (view->tab == TAB_PREDICT)
        view->given[SETTING_VIEW] = false;
}

static bool find_view(const Picture *shown, Frame frame, ViewSettings *view, double *turn, Job *job)
{
    const Picture picture = without_idle_lock(*shown);
    const ViewSettings defaults = view_defaults();
    if (!picture_settings(&picture, frame, CAMERA_DIGITS, view, turn, job))
        return false;
    take_tab(view, &picture);
    if (has_stated_camera(&picture, frame, job))
        copy_camera(view, &picture.view);
    else if (camera_is_fitted(picture.camera) && picture.locked == UNLOCKED)
        copy_camera(view, &defaults);
    else if (wide_is(view->zoom, 1))
        view_copy(view, &defaults, SETTING_ZOOM);
    return true;
}

bool snapshot_write_figure(const Snapshot *snapshot, Frame frame, Buffer *text, ViewSettings *view,
                           Job *job)
{
    const Spec *spec = figure_spec(snapshot->picture.figure);
    double turn = 0;
    if (!find_view(&snapshot->picture, frame, view, &turn, job))
        return false;
    buffer_truncate(text, 0);
    if (spec->foreign)
        amend_source(text, spec);
    else
        buffer_add_slice(text, snapshot->text);
    for (SettingId id = FIRST_VIEW_SETTING; id < SETTING_COUNT; id++) {
        if (!view_differs(view, &spec->view, id))
            continue;
        Buffer value = {0};
        view_add_value(&value, view, id);
        if (view_has(view, id))
            amend_setting(text, id, buffer_text(&value));
        else
            amend_remove(text, id);
        buffer_free(&value);
    }
    const double heading = snapshot_heading(spec->heading + turn, &snapshot->picture.camera);
    if (turn != 0 && heading != spec->heading)
        amend_setting(text, SETTING_HEADING, number_shortest(heading).text);
    if (spec_is_random(spec) && !spec->given[SETTING_SEED])
        amend_setting(text, SETTING_SEED, number_shortest((double)spec->seed).text);
    return true;
}

#define MARK "#:" /* starts each comment. One with nothing after it ends them. */

/* What keys have made of a picture, other than its view settings. */
static const struct {
    const char *name;
    size_t offset;
    enum { FIELD_DOUBLE, FIELD_FLAG, FIELD_WIDE, FIELD_REAL } type;
} FIELDS[] = {
    {"camera-zoom", offsetof(Picture, camera.zoom), FIELD_WIDE},
    {"camera-x", offsetof(Picture, camera.offset.x), FIELD_REAL},
    {"camera-y", offsetof(Picture, camera.offset.y), FIELD_REAL},
    {"base-zoom", offsetof(Picture, base_zoom), FIELD_WIDE},
    {"held-zoom", offsetof(Picture, held_zoom), FIELD_WIDE},
    {"cursor-x", offsetof(Picture, cursor.x)},
    {"cursor-y", offsetof(Picture, cursor.y)},
    {"has-camera", offsetof(Picture, has_camera), FIELD_FLAG},
    {"deepens", offsetof(Picture, deepens), FIELD_FLAG},
    {"predicts", offsetof(Picture, predicts), FIELD_FLAG},
    {"all-parts", offsetof(Picture, has_all_parts), FIELD_FLAG},
    {"looks-ahead", offsetof(Picture, looks_ahead), FIELD_FLAG},
};

static void encode_view(Picture picture, Buffer *out)
{
    for (size_t i = 0; i < COUNT_OF(FIELDS); i++) {
        const void *field = (const char *)&picture + FIELDS[i].offset;
        buffer_printf(out, MARK " %s ", FIELDS[i].name);
        switch (FIELDS[i].type) {
        case FIELD_DOUBLE: buffer_add(out, number_shortest(*(const double *)field).text); break;
        case FIELD_FLAG: buffer_add(out, *(const bool *)field ? "1" : "0"); break;
        case FIELD_WIDE:
            buffer_add(out, number_wide(*(const Wide *)field, CAMERA_DIGITS).text);
            break;
        case FIELD_REAL: real_add_text(out, field, CAMERA_DIGITS + camera_digits(&picture.camera));
        }
        buffer_add_char(out, '\n');
    }
    for (SettingId id = FIRST_VIEW_SETTING; id < SETTING_COUNT; id++) {
        if (!view_differs(&picture.view, &figure_spec(picture.figure)->view, id))
            continue;
        buffer_printf(out, MARK " %s ", setting_of(id)->name);
        if (view_has(&picture.view, id))
            view_add_value(out, &picture.view, id);
        buffer_add_char(out, '\n');
    }
    buffer_printf(out, MARK " page %d\n" MARK " tab %s\n" MARK " step ", picture.page,
                  picture.tab->title);
    if (picture.step)
        number_add_exact(out, picture.step);
    buffer_add_char(out, '\n');
}

void snapshot_encode(const Snapshot *snapshot, Buffer *out)
{
    buffer_printf(out, MARK " %.*s\n", (int)strcspn(snapshot->name, "\n"), snapshot->name);
    if (snapshot->picture.figure)
        encode_view(snapshot->picture, out);
    buffer_add(out, MARK "\n");
    buffer_add_slice(out, snapshot->text);
}

/* Released files of edits have only the name, after "# ". */
EncodedSnapshot snapshot_split(Slice bytes)
{
    EncodedSnapshot parts = {.name = slice_take_until(&bytes, '\n')};
    const bool has_view = !slice_take(&parts.name, "# ") && slice_take(&parts.name, MARK " ");
    parts.view.start = bytes.start;
    while (has_view && !slice_empty(bytes) && !slice_is(slice_take_until(&bytes, '\n'), MARK)) {
    }
    parts.view.end = bytes.start;
    parts.text = bytes;
    return parts;
}

Sweep snapshot_keep_sweep(Sweep sweep, Arena *values)
{
    for (size_t i = 0; i < sweep.count; i++)
        sweep.values[i] = slice_copy(values, slice_of(sweep.values[i]));
    return sweep;
}

static void decode_setting(Picture *picture, SettingId id, const char *value, Arena *values)
{
    const ViewSettings defaults = view_defaults();
    Error unsuited;
    Spec *spec = *value ? spec_vary(figure_spec(picture->figure),
                                    (Overrides){&(Override){id, value}, 1}, &unsuited)
                        : NULL;
    view_copy(&picture->view, spec ? &spec->view : &defaults, id);
    picture->view.sweep = snapshot_keep_sweep(picture->view.sweep, values);
    spec_free(spec);
}

static void decode_field(Picture *picture, Slice name, Slice text)
{
    size_t i = 0;
    Real value;
    while (i < COUNT_OF(FIELDS) && !slice_is(name, FIELDS[i].name))
        i++;
    if (i == COUNT_OF(FIELDS) || !real_parse(text, &value))
        return;
    void *field = (char *)picture + FIELDS[i].offset;
    switch (FIELDS[i].type) {
    case FIELD_DOUBLE:
        *(double *)field = CLAMP(wide_double(real_wide(&value)), -DBL_MAX, DBL_MAX);
        break;
    case FIELD_FLAG: *(bool *)field = value.size != 0; break;
    case FIELD_WIDE: *(Wide *)field = real_wide(&value); break;
    case FIELD_REAL: *(Real *)field = value;
    }
}

Slice snapshot_decode_view(Slice view, Picture *picture, Arena *values)
{
    Slice step = slice_of("");
    while (slice_take(&view, MARK " ")) {
        Slice value = slice_take_until(&view, '\n');
        const Slice name = slice_take_until(&value, ' ');
        const SettingId id = setting_named(name);
        if (slice_is(name, "tab"))
            picture->tab = tab_titled(picture->figure, value);
        else if (slice_is(name, "page"))
            picture->page = is_digit(*value.start) ? *value.start - '0' : 0;
        else if (slice_is(name, "step"))
            step = slice_take_while(&value, is_digit);
        else if (id != SETTING_COUNT && is_view_setting(id))
            decode_setting(picture, id, slice_copy(values, value), values);
        else
            decode_field(picture, name, value);
    }
    picture->camera.zoom =
        camera_limit_zoom(picture->camera.zoom, figure_traits(picture->figure)->is_bottomless);
    picture->has_generation = view_has(&picture->view, SETTING_GENERATION);
    return step;
}
