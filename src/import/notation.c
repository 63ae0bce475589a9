#include "import/notation.h"

#include <string.h>

#include "base/text.h"
#include "import/foreign.h"

enum { FRACTINT_NAME_LENGTH = 18 };

static const CollectionEntry *find_entry(Reader *reader, const Collection *collection,
                                         const char *name)
{
    Nearest nearest = {.typed = slice_of(name)};
    const CollectionEntry *shortened = NULL;
    for (size_t i = 0; i < collection->entries.count; i++) {
        const CollectionEntry *entry = &collection->entries.items[i];
        if (slice_is_nocase(slice_of(entry->name), name))
            return entry;
        if (!shortened && strlen(entry->name) > FRACTINT_NAME_LENGTH &&
            slice_is_nocase((Slice){entry->name, entry->name + FRACTINT_NAME_LENGTH}, name))
            shortened = entry;
        nearest_offer(&nearest, entry->name);
    }
    if (shortened)
        return shortened;
    reader_refuse(reader, NULL, "--list shows the entries.", "there is no entry named '%s'", name);
    error_suggest(reader->error, nearest.best);
    return NULL;
}

/* They are tried in this order. What none of them knows is read line by line. */
static const Notation *const NOTATIONS[] = {
    &TIKZ_NOTATION,   &VLAB_NOTATION,     &DATA_NOTATION,    &LPARSER_NOTATION,
    &CODE_NOTATION,   &FRACTINT_NOTATION, &HOUDINI_NOTATION, &INKSCAPE_NOTATION,
    &COLUMN_NOTATION, &PAGE_NOTATION,     &UNREAD_NOTATION};

/* Each is tried only on its own marks, so that a slip in a .frond file is still an error. */
static const Notation *notation_of(Slice text, Collection *collection)
{
    if (lines_are_plain(text))
        return NULL;
    for (size_t i = 0; i < COUNT_OF(NOTATIONS); i++) {
        if (NOTATIONS[i]->recognise(text, collection))
            return NOTATIONS[i];
        collection_free(collection);
    }
    return NULL;
}

void collection_scan(Collection *collection, Slice text)
{
    notation_of(text, collection);
}

bool notation_is_program(Slice text)
{
    Collection collection = {0};
    const bool is_program = notation_of(text, &collection) == &CODE_NOTATION;
    collection_free(&collection);
    return is_program;
}

static bool split_foreign(Reader *reader, const Notation *notation, const CollectionEntry *entry)
{
    reader->spec->foreign = true;
    reader->escape = NO_ESCAPE;
    if (!notation->split(reader, entry))
        return false;
    if (entry->name && !reader_find(reader, SETTING_NAME))
        reader_statef(reader, SETTING_NAME, NULL, "%s", entry->name);
    if (!notation->reads_all) {
        unused_find_rules(reader, entry->body);
        unused_find_angle(reader, entry->body);
    }
    return true;
}

bool notation_split(Reader *reader, const char *entry)
{
    Collection collection = {0};
    const Notation *notation = notation_of(reader->spec->source.text, &collection);
    bool ok = false;
    if (collection.entries.count > 0) {
        const CollectionEntry *chosen =
            entry ? find_entry(reader, &collection, entry) : collection.entries.items;
        if (!entry && collection.entries.count > 1)
            reader_note(reader, NULL,
                        "taking '%s', the first of %zu entries; see --list and --entry",
                        chosen->name, collection.entries.count);
        ok = chosen && split_foreign(reader, notation, chosen);
    } else if (entry) {
        reader_fail(reader, NULL, "--entry is for a file of several figures, and this is not one");
    } else if (notation) {
        ok = split_foreign(reader, notation, &(CollectionEntry){.body = reader->spec->source.text});
    } else if (lines_split(reader)) {
        inkscape_warn_if_alike(reader);
        ok = true;
    }
    collection_free(&collection);
    return ok;
}
