#include "library/salvage.h"

#include <stdlib.h>

#include "base/policy.h"
#include "import/notation.h"
#include "language/settings/settings.h"
#include "library/amend.h"
#include "library/secret.h"

/* The draft is read again for each part that is tried. */
enum { MOST_BYTES = 512 << 10, MOST_PARTS = 64 };

typedef struct {
    ARRAY(Override) parts;
    Spec *spec; /* of those parts; NULL while there are none */
} Draft;

bool salvage_text(const Item *item, Buffer *text)
{
    if (item->arguments)
        return false;
    if (item->path && (!policy()->sees_secrets || slice_ends(slice_of(item->path), ".frond")))
        return false;
    return item_text(item, text, &(Error){0}) && text->length <= MOST_BYTES &&
           !lines_are_plain(buffer_slice(text)) && !secret_is_in_text(buffer_slice(text));
}

static void try_part(Draft *draft, Override part)
{
    if (part.key == SETTING_FROM || part.key == SETTING_PUZZLE)
        return;
    ARRAY_PUSH(draft->parts, part);
    const Overrides parts = {draft->parts.items, draft->parts.count};
    Spec *spec = spec_read(
        &(SpecInput){.name = "draft.frond", .text = slice_of("axiom: F"), .overrides = parts},
        &(Error){0});
    if (spec) {
        spec_free(draft->spec);
        draft->spec = spec;
    } else {
        draft->parts.count--;
    }
}

/* An option's rule takes the place of the text's, so the options go on top of a finished draft. */
static void write_draft(Buffer *out, const Spec *spec, Overrides overrides)
{
    Spec *varied = spec_vary(spec, overrides, &(Error){0});
    const Spec *whole = varied ? varied : spec;
    write_spec(out, whole);
    if (!spec_has_option(spec, SETTING_AXIOM) && !spec_has_option(whole, SETTING_AXIOM))
        amend_remove(out, SETTING_AXIOM);
    spec_free(varied);
}

static const char *place_of(const Reader *reader, SettingId key)
{
    const Statement *statement = reader_find(reader, key);
    return statement ? statement->place.at : NULL;
}

Salvage salvage_read(const Item *item, Slice text, Overrides overrides)
{
    Error unread;
    Reader reader = {.spec = spec_new(), .error = &unread, .escape = NO_ESCAPE};
    reader.spec->source = (Source){.name = item->name, .text = text};
    reader.supplied = slice_of("");
    notation_split(&reader, item->entry); /* What it states before it fails is still of use. */

    Draft draft = {0};
    try_part(&draft, (Override){SETTING_KIND, KIND_NAMES[KIND_LSYSTEM]});
    for (size_t i = 0; i < MIN(reader.statements.count, MOST_PARTS); i++) {
        const Statement *statement = &reader.statements.items[i];
        try_part(&draft, (Override){statement->key, reader_keep(&reader, statement->value).start});
    }
    Salvage salvage = {.axiom = place_of(&reader, SETTING_AXIOM),
                       .angle = place_of(&reader, SETTING_ANGLE),
                       .heading = place_of(&reader, SETTING_HEADING)};
    write_draft(&salvage.draft, draft.spec, overrides);
    amend_remove(&salvage.draft, SETTING_KIND);
    spec_free(draft.spec);
    free(draft.parts.items);
    reader_free(&reader);
    spec_free(reader.spec);
    return salvage;
}
