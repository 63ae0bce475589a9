#include "ui/state/document.h"

#include <string.h>

#include "base/file.h"
#include "library/amend.h"
#include "library/secret.h"

static Origin origin_of_spec(const Spec *spec, Overrides overrides)
{
    if (spec->foreign)
        return ORIGIN_FOREIGN;
    for (size_t i = 0; i < overrides.count; i++)
        if (overrides.items[i].key < FIRST_VIEW_SETTING && overrides.items[i].key != SETTING_SEED)
            return ORIGIN_AMENDED;
    return ORIGIN_OWN;
}

/* Sets the saved text and its origin. */
static void take_text(Document *document)
{
    const Item *item = &document->item;
    Error unread;
    if (document_is_puzzle(document)) {
        puzzle_add_blanked(&document->saved, document->target.solution);
        buffer_truncate(&document->saved, document->saved.length - 1); /* rows are scarce */
        document->origin = ORIGIN_PUZZLE;
    } else if (document_is_program(document) || (!document->spec && item->entry)) {
        document->origin = ORIGIN_FOREIGN;
    } else if (document->spec) {
        amend_source(&document->saved, document->spec);
        document->origin = origin_of_spec(document->spec, document->overrides);
    } else if (item_text(item, &document->saved, &unread) && item->path &&
               slice_ends(slice_of(item->path), ".frond")) {
        document->origin = ORIGIN_MISTAKEN;
    } else {
        document->origin = ORIGIN_UNREAD;
    }
}

static bool judge_start(Figure *target, const Spec *start, Judgement *judgement, Job *job)
{
    return puzzle_judge(target, start, judgement, job) &&
           (judgement->outcome == ATTEMPT_WRONG ||
            error_at(&job->error, figure_spec(target)->places[SETTING_GIVEN],
                     "'given' must be a wrong answer, for the student to mend"));
}

/* The solution becomes the target, and a blank attempt takes its place. */
static void pose_puzzle(Document *document, Job *job)
{
    Spec *solution = document->spec;
    Spec *blank = puzzle_read_blanked(solution, &job->error);
    Figure *figure = blank ? figure_open(blank, job) : NULL;
    Judgement judgement = {.outcome = ATTEMPT_WRONG, .differs = NEVER};
    if (!figure ||
        (puzzle_is_to_mend(solution) && !judge_start(document->figure, blank, &judgement, job)) ||
        (spec_is_free(solution) && !puzzle_judge(document->figure, blank, &judgement, job))) {
        figure_close(figure);
        spec_free(blank);
        figure_close(document->figure);
        document->figure = NULL;
        return;
    }
    if (spec_is_free(solution)) /* the start earns nothing until it is changed */
        judgement.outcome = ATTEMPT_WRONG;
    solution->source.secret = true;
    document->target = (Target){.solution = solution,
                                .figure = document->figure,
                                .judgement = judgement,
                                .untried = !puzzle_is_to_mend(solution)};
    document->spec = blank;
    document->figure = figure;
}

static void target_close(Target *target)
{
    figure_close(target->figure);
    spec_free(target->solution);
}

void document_go_to_blank(Document *document)
{
    const Slice text = buffer_slice(&document->field.text);
    if (!document_is_puzzle(document))
        return;
    const char *blank = puzzle_first_blank(document->target.solution, text);
    if (!blank)
        blank = puzzle_answer_end(document->target.solution, text);
    field_move(&document->field, (size_t)(blank - text.start));
}

void document_open(Document *document, Item item, Overrides overrides, Job *job)
{
    *document = (Document){.item = item, .stamp = file_stamp(item.path), .overrides = overrides};
    document->spec = item_read(&item, overrides, &job->error);
    document->figure = document->spec ? figure_open(document->spec, job) : NULL;
    if (document->figure)
        figure_keep_pictures(document->figure);
    if (document->figure && is_puzzle(document->spec))
        pose_puzzle(document, job);
    document->broken = !document->figure;
    document->error = job->error;
    take_text(document);
    if (document->broken) {
        spec_free(document->spec);
        document->spec = NULL;
    }
    if (secret_is_in_text(buffer_slice(&document->saved)) ||
        (document->broken && secret_if_broken(&item)))
        buffer_truncate(&document->saved, 0);
    field_reset(&document->field, buffer_slice(&document->saved));
    document_go_to_blank(document);
}

Spec *document_read(const Document *document, Error *error)
{
    if (document_is_program(document))
        return item_read(&document->item, document->overrides, error);
    const Item item = {document->item.name, "", .text = buffer_text(&document->field.text),
                       .is_built_in = document_is_puzzle(document)};
    if (document_is_puzzle(document) && strcmp(item.text, buffer_text(&document->saved)) == 0)
        return puzzle_read_blanked(document->target.solution, error);
    Spec *spec = item_read(&item, (Overrides){0}, error);
    if (!spec || !spec->source.secret)
        return spec;
    spec_free(spec);
    error_at(error, NOWHERE, "a puzzle cannot be edited here");
    return NULL;
}

void document_close(Document *document)
{
    figure_close(document->figure);
    spec_free(document->spec);
    run_free(document->run);
    target_close(&document->target);
    field_free(&document->field);
    buffer_free(&document->saved);
    *document = (Document){0};
}

static bool has_changed(const Document *document)
{
    return strcmp(buffer_text(&document->field.text), buffer_text(&document->saved)) != 0;
}

bool document_is_edited(const Document *document)
{
    return !document_is_puzzle(document) && has_changed(document);
}

bool document_is_attempted(const Document *document)
{
    return document_is_puzzle(document) && has_changed(document);
}

Origin document_origin(const Document *document)
{
    if (document->origin != ORIGIN_MISTAKEN)
        return document->origin;
    return document->spec && document->spec->foreign ? ORIGIN_FOREIGN : ORIGIN_OWN;
}

const char *document_title(const Document *document)
{
    const Spec *spec = document_is_puzzle(document) ? document->target.solution : document->spec;
    return spec && *spec->name ? spec->name : document->item.name;
}

void document_replace(Document *document, Slice text)
{
    Field *field = &document->field;
    field_remember(field);
    const char *old = ARRAY_LAST(field->past).text;
    buffer_set(&field->text, text);
    if (strncmp(old, field->text.bytes, field->cursor) != 0) /* the change is before the cursor */
        field->cursor = field->cursor + field->text.length -
                        MIN(strlen(old), field->cursor + field->text.length);
    field_settle(field);
    document->stale = true;
}

void document_adopt(Document *document, Slice text)
{
    document_replace(document, text);
    buffer_set(&document->saved, text);
}

void document_set(Document *document, SettingId key, const char *value)
{
    Buffer text = {0};
    buffer_set(&text, buffer_slice(&document->field.text));
    amend_setting(&text, key, value);
    document_replace(document, buffer_slice(&text));
    buffer_free(&text);
}

void document_resume(Document *document, Slice answer)
{
    Buffer text = {0};
    puzzle_add_attempt(&text, document->target.solution, answer);
    buffer_truncate(&text, text.length - 1);
    if (strcmp(text.bytes, buffer_text(&document->field.text)) != 0)
        document_replace(document, buffer_slice(&text));
    document_go_to_blank(document);
    buffer_free(&text);
}

void document_note(Document *document, SettingId key, const char *value)
{
    const bool edited = document_is_edited(document);
    document_set(document, key, value);
    if (!edited && !document_is_puzzle(document))
        buffer_set(&document->saved, buffer_slice(&document->field.text));
}

static void take_new_text(Document *document, Slice text)
{
    Field *field = &document->field;
    field_remember(field);
    buffer_set(&field->text, text);
    buffer_set(&document->saved, text);
    field->cursor = MIN(field->cursor, slice_length(text) - slice_ends(text, "\n"));
    field_settle(field);
    document_go_to_blank(document);
}

void document_reread(Document *document, Job *job)
{
    Document fresh;
    document_open(&fresh, document->item, document->overrides, job);
    const Slice text = buffer_slice(&fresh.saved);
    const bool keeps_attempt =
        document_is_attempted(document) && slice_is(text, buffer_text(&document->saved));
    document->stamp = fresh.stamp;
    document->origin = fresh.origin;
    target_close(&document->target);
    document->target = fresh.target;
    fresh.target = (Target){0};
    if (!keeps_attempt)
        take_new_text(document, text);
    document->stale = true;
    document_close(&fresh);
}

Reload document_reload(Document *document, Job *job)
{
    const uint64_t stamp = file_stamp(document->item.path);
    const bool was_gone = document->gone;
    document->gone = stamp == 0 && document->stamp != 0;
    if (document->gone && !was_gone)
        return FILE_GONE;
    if (stamp == 0 || stamp == document->stamp || stamp == document->stamp_seen)
        return FILE_UNCHANGED;
    if (document_is_edited(document)) {
        document->stamp_seen = stamp;
        return FILE_CONFLICTS;
    }
    document_reread(document, job);
    return FILE_RELOADED;
}

const Fix *document_fix(const Document *document)
{
    const Spec *spec = document->spec;
    for (size_t i = 0; i < spec->notes.count; i++)
        if (spec->notes.items[i].fix.value)
            return &spec->notes.items[i].fix;
    return NULL;
}
