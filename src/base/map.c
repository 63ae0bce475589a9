#include "base/map.h"

#include <stdlib.h>
#include <string.h>

/* A key of 0 marks an empty slot. */
static uint64_t stored(uint64_t key)
{
    return key ? key : 1;
}

static size_t slot_of(const Map *map, uint64_t key)
{
    size_t slot = (size_t)key & (map->capacity - 1);
    while (map->keys[slot] && map->keys[slot] != key)
        slot = (slot + 1) & (map->capacity - 1);
    return slot;
}

static void enlarge(Map *map)
{
    Map old = *map;
    map->capacity = MAX(old.capacity * 2, 64);
    map->keys = mem_alloc(map->capacity, sizeof *map->keys);
    map->values = mem_alloc(map->capacity, sizeof *map->values);
    for (size_t i = 0; i < old.capacity; i++) {
        if (old.keys[i]) {
            const size_t slot = slot_of(map, old.keys[i]);
            map->keys[slot] = old.keys[i];
            map->values[slot] = old.values[i];
        }
    }
    map_free(&old);
}

uint32_t map_intern(Map *map, uint64_t key, uint32_t value)
{
    if (map->count * 2 >= map->capacity)
        enlarge(map);
    const size_t slot = slot_of(map, stored(key));
    if (!map->keys[slot]) {
        map->keys[slot] = stored(key);
        map->values[slot] = value;
        map->count++;
    }
    return map->values[slot];
}

bool map_add(Map *map, uint64_t key)
{
    const size_t before = map->count;
    map_intern(map, key, 0);
    return map->count > before;
}

bool map_find(const Map *map, uint64_t key, uint32_t *value)
{
    if (map->count == 0)
        return false;
    const size_t slot = slot_of(map, stored(key));
    *value = map->values[slot];
    return map->keys[slot] != 0;
}

void map_free(Map *map)
{
    free(map->keys);
    free(map->values);
    *map = (Map){0};
}

uint64_t hash_text(uint64_t hash, Slice text)
{
    for (; !slice_empty(text); text.start++)
        hash = hash_with(hash, (unsigned char)*text.start);
    return hash;
}

uint64_t hash_double(uint64_t hash, double value)
{
    uint64_t bits = 0;
    if (value != 0) /* -0 is 0 */
        memcpy(&bits, &value, sizeof bits);
    return hash_with(hash, bits);
}
