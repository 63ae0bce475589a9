/* The list of a text's figures, which each notation fills in. */
#include <stdlib.h>

#include "base/text.h"
#include "import/notation.h"

void collection_add(Collection *collection, Slice name, CollectionEntry entry)
{
    uint64_t hash = 0;
    for (const char *at = name.start; at < name.end; at++)
        hash = hash_with(hash, (unsigned char)to_lower(*at));
    const uint32_t index = map_intern(&collection->names, hash, (uint32_t)collection->uses.count);
    if (index == collection->uses.count)
        ARRAY_PUSH(collection->uses, 0);
    Buffer text = {0};
    text_add_safe(&text, name);
    if (++collection->uses.items[index] > 1)
        buffer_printf(&text, "#%u", (unsigned)collection->uses.items[index]);
    entry.name = buffer_finish(&text, &collection->arena);
    entry.number = collection->entries.count;
    ARRAY_PUSH(collection->entries, entry);
}

void collection_free(Collection *collection)
{
    free(collection->entries.items);
    free(collection->uses.items);
    map_free(&collection->names);
    arena_free(&collection->arena);
    *collection = (Collection){0};
}
