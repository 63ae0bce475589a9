#include "library/secret.h"

#include <stdio.h>
#include <string.h>

#include "base/policy.h"
#include "language/line.h"
#include "language/settings/settings.h"

SettingId secret_hidden_key(const Spec *puzzle)
{
    static const SettingId KEYS[] = {[PUZZLE_RULES] = SETTING_RULE,
                                     [PUZZLE_AXIOM] = SETTING_AXIOM,
                                     [PUZZLE_ANGLE] = SETTING_ANGLE,
                                     [PUZZLE_FREE] = SETTING_COUNT};
    return KEYS[puzzle->puzzle];
}

bool secret_hides_axiom(const Spec *spec)
{
    return spec->given[SETTING_PUZZLE] && spec->puzzle == PUZZLE_AXIOM;
}

bool secret_is_told_by_sweep(const Spec *spec)
{
    const Sweep *sweep = &spec->view.sweep;
    if (!spec_hides_part(spec) || sweep->count == 0 || spec_has_option(spec, SETTING_SWEEP))
        return false;
    return spec->source.secret || sweep->key == secret_hidden_key(spec) ||
           sweep->key == SETTING_DEFINE || sweep->key == SETTING_FROM;
}

bool secret_allows_sharing(const Spec *spec)
{
    return !spec->source.secret && !spec_hides_part(spec) && !spec->given[SETTING_ASK] &&
           spec->kind != KIND_PROGRAM &&
           !(spec->view.sweep.count > 0 && spec->view.sweep.key == SETTING_FROM);
}

static bool is_kept_secret(Slice puzzle)
{
    return !policy()->sees_secrets && puzzle.start && !slice_is_nocase(puzzle, "free");
}

/* Any line counts, and not only the last, as a lesson's text has those of many slides. */
bool secret_is_in_text(Slice text)
{
    for (Slice value; line_find(&text, SETTING_PUZZLE, &value);)
        if (is_kept_secret(value))
            return true;
    return false;
}

bool secret_is_stated(const Reader *reader)
{
    const Statement *puzzle = reader_find(reader, SETTING_PUZZLE);
    return puzzle && is_kept_secret(puzzle->value);
}

/* A slide has its lesson's name, which is a path unless the lesson is built in or was pasted. */
bool secret_if_broken(const Item *item)
{
    return !policy()->sees_secrets && !policy_owns(item->path) &&
           (item->path || (item->lines_before > 0 && strchr(item->name, '/')));
}

static bool allowed_in_puzzle(const Statement *statement, bool inherits)
{
    switch (statement->key) {
    case SETTING_FROM: return inherits;
    case SETTING_NAME:
    case SETTING_HINT:
    case SETTING_GENERATION:
    case SETTING_CAMERA:
    case SETTING_CENTER:
    case SETTING_SPAN:
    case SETTING_ZOOM:
    case SETTING_PALETTE:
    case SETTING_LINE_WIDTH: return true;
    default: return false;
    }
}

bool secret_check_statements(Reader *reader, size_t first)
{
    for (size_t i = first; i < reader->statements.count; i++) {
        const Statement *statement = &reader->statements.items[i];
        if (!allowed_in_puzzle(statement, first == 0))
            return error_at(reader->error, NOWHERE, "'%s' cannot be changed in a puzzle here",
                            setting_of(statement->key)->name);
    }
    return true;
}

void secret_censor(Error *error)
{
    snprintf(error->message, sizeof error->message, "this figure has a mistake in it");
    error_hint(error, "Its author can see what it is, without --restricted.");
    error->quote[0] = '\0';
    error->column = MIN(error->column, 1);
}

void secret_censor_item(const Item *item, Error *error)
{
    if (secret_if_broken(item) && strcmp(error->file, item->path ? item->path : item->name) == 0)
        secret_censor(error);
}
