#include "language/parse/reader.h"

#include <stdlib.h>

void reader_free(Reader *reader)
{
    free(reader->statements.items);
    free(reader->gaps.items);
    map_free(&reader->symbols);
    map_free(&reader->joined);
}

const char *reader_original(const Reader *reader, const char *at)
{
    const SourceCopy copy = reader->statement ? reader->statement->copy : reader->copy;
    return at && slice_holds(copy.text, at) ? copy.original + (at - copy.text.start) : at;
}

Place reader_place(const Reader *reader, const char *at)
{
    const Place whole =
        reader->statement ? reader->statement->place : (Place){&reader->spec->source, NULL};
    at = reader_original(reader, at);
    return slice_holds(whole.source->text, at) ? (Place){whole.source, at} : whole;
}

Slice reader_keep(Reader *reader, Slice text)
{
    return slice_of(slice_copy(&reader->spec->arena, text));
}

void reader_state(Reader *reader, SettingId key, Slice value, const char *at)
{
    at = reader_original(reader, at);
    ARRAY_PUSH(reader->statements, (Statement){.key = key,
                                               .value = slice_trim(value),
                                               .place = {&reader->spec->source, at},
                                               .copy = reader->copy});
}

void reader_state_made(Reader *reader, SettingId key, Buffer *value, const char *at)
{
    reader_state(reader, key, slice_of(buffer_finish(value, &reader->spec->arena)), at);
}

const Statement *reader_find(const Reader *reader, SettingId key)
{
    for (size_t i = reader->statements.count; i-- > 0;)
        if (reader->statements.items[i].key == key)
            return &reader->statements.items[i];
    return NULL;
}

Symbol *reader_symbol(const Reader *reader, Slice text)
{
    uint32_t id = 0;
    return map_find(&reader->symbols, hash_text(0, text), &id) ? &reader->spec->symbols.items[id]
                                                               : NULL;
}
