#include "ui/state/pane.h"

#include <stdlib.h>

/* An attempt is shown at its target's generation, which its own growth must not change. */
static void follow_target(Picture *picture, Figure *target)
{
    static const Rect USUAL_ROOM = {0, 0, 40, 20};
    Picture own = picture_of(target);
    Job job = {0};
    picture_find_generation(&own, DISPLAY_DEFAULT, USUAL_ROOM, &job);
    picture_set_generation(picture, picture_generation(&own));
    view_copy(&picture->view, &own.view, SETTING_PALETTE);
    picture->deepens = false;
}

static Picture first_picture(Pane *pane, Figure *figure)
{
    const Spec *spec = figure_spec(figure);
    const Tab *tab = tab_named(figure, spec->view.tab);
    const bool pinned =
        spec->given[SETTING_GENERATION] && spec->places[SETTING_GENERATION].source->is_option;
    Picture picture = picture_of(figure);
    picture.view.sweep = snapshot_keep_sweep(picture.view.sweep, &pane->sweep_values);
    picture.deepens |= !pinned && !figure_traits(figure)->is_dots_only;
    picture.tab = tab ? tab : picture.tab;
    picture.steady = true;
    picture.predicts = spec->view.tab == TAB_PREDICT;
    if (document_is_puzzle(&pane->document))
        follow_target(&picture, pane->document.target.figure);
    if (document_is_free_puzzle(&pane->document))
        picture_set_generation(&picture,
                               requirements_generation(pane->document.target.solution, spec));
    return picture;
}

void pane_open(Pane *pane, Item item, Overrides overrides, Job *job)
{
    *pane = (Pane){.first_generation = NOT_YET};
    document_open(&pane->document, item, overrides, job);
    if (pane->document.figure)
        pane->picture = first_picture(pane, pane->document.figure);
}

static void forget_figure(Pane *pane)
{
    table_free(&pane->table.table);
    variants_close(&pane->variants);
    pane->drawn = (Picture){0};
}

static void note_attempt(Pane *pane)
{
    const Document *document = &pane->document;
    TaskState *task = pane->task;
    if (!task || !document_is_puzzle(document) ||
        (!document_is_attempted(document) && task->answer.text.length == 0))
        return;
    Buffer answer = {0};
    puzzle_add_answer(&answer, document->target.solution, buffer_slice(&document->field.text));
    task_state_answer(task, buffer_slice(&answer),
                      document_is_solved(document) && !document->stale);
    if (document->stale)
        task->graded_for = 0;
    buffer_free(&answer);
}

void pane_close(Pane *pane)
{
    note_attempt(pane);
    forget_figure(pane);
    kept_file_drop(&pane->kept);
    document_close(&pane->document);
    free(pane->trail.moves.items);
    arena_free(&pane->sweep_values);
    arena_free(&pane->item_texts);
    *pane = (Pane){0};
}

bool pane_has_work(const Pane *pane)
{
    return document_is_edited(&pane->document) || (pane->task && pane->task->unsaved);
}

Snapshot pane_snapshot(const Pane *pane)
{
    return (Snapshot){pane_name(pane), buffer_slice(&pane->document.field.text), pane->picture};
}

bool pane_keep(Pane *pane, Error *error)
{
    note_attempt(pane);
    if (!document_is_edited(&pane->document)) {
        kept_file_drop(&pane->kept);
        return true;
    }
    const Snapshot snapshot = pane_snapshot(pane);
    return kept_file_write(&pane->kept, &snapshot, error);
}

static void follow_lock(Picture *picture)
{
    if (!picture->view.lock)
        picture->locked = UNLOCKED;
    else if (picture->locked == UNLOCKED)
        picture->locked = picture_generation(picture);
}

static bool prepare(Picture *picture, Display display, Rect rect, Job *job)
{
    if (!picture_find_generation(picture, display, rect, job))
        return false;
    follow_lock(picture);
    return picture_find_camera(
        picture, display_frame(display, MAX(rect.width, 1), MAX(rect.height, 1)), job);
}

bool pane_prepare(Pane *pane, Display display, Rect rect, Job *job)
{
    const bool ok = prepare(&pane->picture, display, rect, job);
    if (ok && pane->first_generation == NOT_YET)
        pane->first_generation = picture_generation(&pane->picture);
    return ok;
}

static bool judge_attempt(Pane *pane, const Spec *attempt, Job *job)
{
    Document *document = &pane->document;
    Target *target = &document->target;
    Judgement judgement = {.outcome = ATTEMPT_WRONG, .differs = NEVER};
    if (!document_is_puzzle(document))
        return true;
    const bool untried =
        !puzzle_is_to_mend(target->solution) &&
        slice_is(buffer_slice(&document->field.text), buffer_text(&document->saved));
    if ((!untried || document_is_free_puzzle(document)) &&
        !puzzle_judge(target->figure, attempt, &judgement, job))
        return false;
    if (untried)
        judgement.outcome = ATTEMPT_WRONG;
    target->judgement = judgement;
    target->untried = untried;
    pane->solved |= judgement.outcome == ATTEMPT_RIGHT;
    return true;
}

bool pane_read_again(Pane *pane, Display display, Rect rect, bool on_trust, Job *job)
{
    Document *document = &pane->document;
    const Snapshot before = pane_snapshot(pane);
    Spec *spec = document_read(document, &job->error);
    Figure *figure = spec ? figure_open(spec, job) : NULL;
    Picture picture =
        figure ? snapshot_carry_over(&before, first_picture(pane, figure)) : pane->picture;
    Extent extent;
    const bool good =
        figure && prepare(&picture, display, rect, job) &&
        (on_trust || figure_extent(figure, picture_generation(&picture), &extent, job)) &&
        judge_attempt(pane, spec, job);
    document->stale = job->cancelled;
    document->broken = !good && !job->cancelled;
    document->error = job->error;
    note_attempt(pane);
    if (!good) {
        figure_close(figure);
        spec_free(spec);
        return false;
    }
    forget_figure(pane);
    figure_close(document->figure);
    spec_free(document->spec);
    figure_keep_pictures(figure);
    document->figure = figure;
    document->spec = spec;
    pane->picture = picture;
    return true;
}

/* To turn a setting off is a choice only where the text has it on. */
static void note_switch(Pane *pane, SettingId id, bool on)
{
    pane->picture.view.given[id] = on || view_has(&pane->document.spec->view, id);
}

void pane_choose_tab(Pane *pane, const Tab *tab)
{
    picture_set_tab(&pane->picture, tab);
    pane->picture.view.given[SETTING_VIEW] = false;
}

void pane_tile(Pane *pane, int first, Sweep sweep)
{
    Picture *picture = &pane->picture;
    VIEW_SET(&picture->view, SETTING_GENERATION, generation,
             (Range){first, picture_generation(picture), true});
    picture->view.sweep = snapshot_keep_sweep(sweep, &pane->sweep_values);
    note_switch(pane, SETTING_SWEEP, sweep.count > 0);
    pane_choose_tab(pane, tab_at(picture->figure, 0));
}

void pane_untile(Pane *pane)
{
    ViewSettings *view = &pane->picture.view;
    view->generation = (Range){view->generation.last, view->generation.last, false};
    view->sweep.count = 0;
    note_switch(pane, SETTING_SWEEP, false);
}

void pane_lock(Pane *pane, bool lock)
{
    pane->picture.view.lock = lock;
    note_switch(pane, SETTING_LOCK, lock);
    follow_lock(&pane->picture);
}

void pane_look_from(Pane *pane, double azimuth, double elevation)
{
    const double turned = fmod(fmod(round(azimuth), 360) + 360, 360);
    const double raised = CLAMP(round(elevation), -POLE, POLE);
    VIEW_SET(&pane->picture.view, SETTING_CAMERA, viewpoint,
             (Viewpoint){turned, raised == 0 ? 0 : raised}); /* never -0 */
}

const Variants *pane_variants(Pane *pane, Job *job)
{
    const Sweep sweep = pane->picture.view.sweep;
    if (pane->variants.count == sweep.count && pane->swept.values[0] == sweep.values[0])
        return &pane->variants;
    variants_close(&pane->variants);
    pane->swept = sweep;
    return variants_open(&pane->variants, pane->document.spec, sweep, job) ? &pane->variants : NULL;
}
