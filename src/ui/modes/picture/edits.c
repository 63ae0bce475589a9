#include <stdio.h>

#include "language/settings/settings.h"
#include "library/knobs.h"
#include "ui/actions/actions.h"
#include "ui/modes/picture/keys.h"

enum { SEEDS = 10000, SHOWN_DIGITS = 6, SWEPT_STEPS = 10 };

const char *edits_why_not_nudge(const Viewer *viewer)
{
    const bool broken = viewer->pane.document.broken;
    return broken ? "Correct the error first. Then its numbers can change." : NULL;
}

static void choose(Pane *pane, const Knob *knob)
{
    snprintf(pane->knob, sizeof pane->knob, "%s", knob->name);
    pane->knob_step = knob->step;
}

/* The chosen one, or else the first. NULL once the user has been told why there is none. */
static Knob *open_chosen(Viewer *viewer, Knobs *knobs)
{
    Pane *pane = &viewer->pane;
    if (!knobs_open(knobs, pane->document.spec, &viewer->job.error)) {
        viewer_say_error(viewer, &viewer->job.error);
        return NULL;
    }
    if (knobs->list.count == 0) {
        viewer_say(viewer, LOOK_NOTICE, "This figure has no number to change.");
        return NULL;
    }
    const Knob *named = knob_named(knobs, pane->knob);
    Knob *knob = &knobs->list.items[named ? named - knobs->list.items : 0];
    if (!named)
        choose(pane, knob);
    knob->step = pane->knob_step;
    return knob;
}

static void say_knob(Viewer *viewer, const Knobs *knobs, const Knob *knob, double value)
{
    if (viewer->mode->edits) { /* where those keys would be typed */
        viewer_say(viewer, LOOK_ACCENT, "%s = %s", knob->name,
                   number_rounded(value, SHOWN_DIGITS).text);
        return;
    }
    viewer_say(viewer, LOOK_ACCENT, "%s = %s   ( ) by %s   a sweep   v next number (%td/%zu)",
               knob->name, number_rounded(value, SHOWN_DIGITS).text,
               number_rounded(knob->step, SHOWN_DIGITS).text, knob - knobs->list.items + 1,
               knobs->list.count);
}

/* The first press only shows where the choice starts. */
static void choose_number(Viewer *viewer, int amount)
{
    const bool had_choice = *viewer->pane.knob != '\0';
    Knobs knobs;
    const Knob *knob = open_chosen(viewer, &knobs);
    if (knob && had_choice) {
        const ptrdiff_t count = (ptrdiff_t)knobs.list.count;
        knob = &knobs.list.items[(knob - knobs.list.items + amount + count) % count];
        choose(&viewer->pane, knob);
    }
    if (knob)
        say_knob(viewer, &knobs, knob, knob->value);
    knobs_close(&knobs);
}

void edits_nudge(Viewer *viewer, int amount)
{
    Knobs knobs;
    Buffer text = {0};
    const Knob *knob = open_chosen(viewer, &knobs);
    const double value = knob ? knob_turned(knob, amount) : 0;
    if (knob && value == knob->value) {
        viewer_say(viewer, LOOK_NOTICE, "%s can go no %s than %s.", knob->name,
                   amount > 0 ? "higher" : "lower", number_rounded(value, SHOWN_DIGITS).text);
    } else if (knob) {
        viewer_pin_generation(viewer);
        knob_write(&text, &knobs, knob, value);
        Document *document = &viewer->pane.document;
        const bool only_tries = document->item.is_built_in && viewer_in_lesson(viewer) &&
                                !document_is_edited(document) && !document_is_puzzle(document);
        if (only_tries) /* the course asks for it, and it is nothing to save */
            document_adopt(document, buffer_slice(&text));
        else
            document_replace(document, buffer_slice(&text));
        say_knob(viewer, &knobs, knob, value);
    }
    buffer_free(&text);
    knobs_close(&knobs);
}

/* Its own value and one to each side, which keep its sign. */
void edits_suggest_sweep(Viewer *viewer, Field *field)
{
    Knobs knobs;
    const Knob *knob = open_chosen(viewer, &knobs);
    if (knob) {
        const double room = knob->value == 0 ? SWEPT_STEPS : fabs(knob->value) / knob->step / 2;
        const int steps = (int)CLAMP(room, 1, SWEPT_STEPS);
        const int first = knob_turned(knob, -steps) == knob->value ? 0 : -1;
        buffer_add(&field->text, knob->name);
        for (int i = first; i < first + 3; i++)
            buffer_printf(&field->text, "%c%s", i == first ? '=' : ',',
                          number_rounded(knob_turned(knob, i * steps), SHOWN_DIGITS).text);
        field_move(field, field->text.length);
    }
    knobs_close(&knobs);
}

static const char *why_no_seed(const Viewer *viewer)
{
    if (viewer->pane.document.broken)
        return "Correct the error first. Then the seed can change.";
    return spec_is_random(viewer->pane.document.spec) ? NULL : "Nothing in this figure is random.";
}

static void next_seed(Viewer *viewer)
{
    const Spec *spec = viewer->pane.document.spec;
    const Number seed = number_shortest((double)((spec->seed + 1) % SEEDS));
    viewer_pin_generation(viewer);
    document_note(&viewer->pane.document, SETTING_SEED, seed.text);
    viewer_say(viewer, LOOK_DIM, "Seed %s.", seed.text);
}

static const char *why_no_fix(const Viewer *viewer)
{
    if (viewer->pane.document.broken)
        return "Correct the error first: press e.";
    return document_fix(&viewer->pane.document) ? NULL : "There is no fix to accept.";
}

static void accept_fix(Viewer *viewer)
{
    const Fix *fix = document_fix(&viewer->pane.document);
    document_set(&viewer->pane.document, fix->key, fix->value);
    viewer_say(viewer, LOOK_NOTICE, "The text now has '%s: %s'.", setting_of(fix->key)->name,
               fix->value);
}

static bool shows_plain_figure(const Viewer *viewer)
{
    return picture_is_plain(&viewer->pane.picture);
}

/* clang-format off */
static const Binding EDIT_ROWS[] = {
    {{'r'}, {0}, "r", "take a new seed", "seed", 2, .act = next_seed,
     .needs = NEEDS_FIGURE, .why_not = why_no_seed, .deserves_hint = shows_plain_figure,
     .search = "take a new random seed"},
    {{'e'}, {0}, "e", "edit", "edit", 3, .opens = MODE_EDITOR, .needs_rules = true,
     .search = "edit the axiom, the rules and the angle"},
    {{'I'}, {0}, "I", "check what was imported", "import", 8,
     .act = importing_open, .applies = importing_applies,
     .search = "check the import: pick the axiom, the rules and the angle from the text"},
    {{FIX_KEY}, {0}, "f", "accept a warning's fix", "fix", 1,
     .act = accept_fix, .needs = NEEDS_FIGURE, .why_not = why_no_fix},
    {{'v'}, {'V'}, "v/V", "choose a number",
     .act_by = choose_number, .needs_rules = true, .needs = NEEDS_PICTURE, .why_not = edits_why_not_nudge,
     .search = "choose the next number|choose the previous number"},
    {{')'}, {'('}, "(/)", "nudge that number",
     .act_by = edits_nudge, .needs_rules = true, .needs = NEEDS_PICTURE, .why_not = edits_why_not_nudge,
     .search = "raise the angle, or the chosen number|lower the angle, or the chosen number"},
};
/* clang-format on */

const KeyGroup EDIT_KEYS = {"Change the system", EDIT_ROWS, COUNT_OF(EDIT_ROWS)};
