#include "base/memory.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "base/budget.h"

enum { CHUNK_BYTES = 32 * 1024, PAGE_BYTES = 4096, HUGE_PAGE_BYTES = 2 << 20 };
enum { LARGE_ARRAY_BYTES = 2 * HUGE_PAGE_BYTES };

struct ArenaChunk {
    struct ArenaChunk *older;
    size_t used, size;
    alignas(max_align_t) unsigned char bytes[];
};

static void (*exhaustion_handler)(void);

void mem_on_exhaustion(void (*handler)(void))
{
    exhaustion_handler = handler;
}

static _Noreturn void exhausted(void)
{
    budget_release();
    if (exhaustion_handler)
        exhaustion_handler();
    abort();
}

static size_t total_bytes(size_t count, size_t size)
{
    if (size != 0 && count > SIZE_MAX / 2 / size)
        exhausted();
    return MAX(count * size, 1);
}

void *mem_alloc(size_t count, size_t size)
{
    const size_t bytes = total_bytes(count, size);
    void *block = calloc(1, bytes);
    if (!block || !budget_take(bytes))
        exhausted();
    return block;
}

void *mem_resize(void *block, size_t count, size_t size)
{
    const size_t bytes = total_bytes(count, size);
    void *resized = realloc(block, bytes);
    if (!resized || !budget_take(bytes))
        exhausted();
    return resized;
}

char *mem_copy_text(const char *text)
{
    const size_t size = strlen(text) + 1;
    return memcpy(mem_alloc(size, 1), text, size);
}

void mem_expect_use(void *block, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    const size_t before = (uintptr_t)block % PAGE_BYTES;
    if (bytes >= HUGE_PAGE_BYTES)
        madvise((char *)block - before, before + bytes, MADV_HUGEPAGE);
#else
    (void)block;
    (void)bytes;
#endif
}

void *mem_alloc_dense(size_t count, size_t size)
{
    const size_t pages = (total_bytes(count, size) - 1) / HUGE_PAGE_BYTES + 1;
    if (count * size < HUGE_PAGE_BYTES / 4)
        return mem_resize(NULL, count, size);
    void *block = aligned_alloc(HUGE_PAGE_BYTES, pages * HUGE_PAGE_BYTES);
    if (!block || !budget_take(pages * HUGE_PAGE_BYTES))
        exhausted();
    mem_expect_use(block, pages * HUGE_PAGE_BYTES);
    return block;
}

void *mem_grow(void *items, size_t *capacity, size_t wanted, size_t size)
{
    *capacity = MAX(wanted, *capacity + *capacity / 2 + 8);
    void *grown = mem_resize(items, *capacity, size);
    if (*capacity * size >= LARGE_ARRAY_BYTES)
        mem_expect_use(grown, *capacity * size);
    return grown;
}

void *arena_alloc(Arena *arena, size_t count, size_t size)
{
    const size_t align = alignof(max_align_t);
    const size_t bytes = (total_bytes(count, size) + align - 1) / align * align;
    struct ArenaChunk *chunk = arena->chunk;
    if (!chunk || chunk->size - chunk->used < bytes) {
        const size_t room = MAX(bytes, CHUNK_BYTES);
        chunk = mem_alloc(1, sizeof *chunk + room);
        chunk->older = arena->chunk;
        chunk->size = room;
        arena->chunk = chunk;
        arena->bytes += room;
    }
    chunk->used += bytes;
    return chunk->bytes + chunk->used - bytes;
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size)
{
    return count ? memcpy(arena_alloc(arena, count, size), items, count * size) : NULL;
}

void arena_free(Arena *arena)
{
    while (arena->chunk) {
        struct ArenaChunk *older = arena->chunk->older;
        free(arena->chunk);
        arena->chunk = older;
    }
    arena->bytes = 0;
}
