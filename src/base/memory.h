/* Allocation, growable arrays and arenas. */
#ifndef FROND_BASE_MEMORY_H
#define FROND_BASE_MEMORY_H

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(value, low, high) MAX(low, MIN(value, high))
#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))

/*
 * These never return NULL. base/budget.h counts them, and stops a Job that takes too much. If
 * memory runs out all the same, the handler is called, and must not return.
 */
void *mem_alloc(size_t count, size_t size) __attribute__((returns_nonnull)); /* zeroed */
void *mem_resize(void *block, size_t count, size_t size) __attribute__((returns_nonnull));
char *mem_copy_text(const char *text) __attribute__((returns_nonnull));
void mem_on_exhaustion(void (*handler)(void));

/* A hint that a large block is about to be filled. It spares most of the page faults. */
void mem_expect_use(void *block, size_t bytes);

/* Not zeroed. For a block that is used at random: if it is large, it lies on whole huge pages. */
void *mem_alloc_dense(size_t count, size_t size) __attribute__((returns_nonnull));

/* A growable array. All zeros is an empty one. */
#define ARRAY(type)                                                                                \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

#define ARRAY_RESERVE(array, wanted)                                                               \
    ((array).items = (wanted) <= (array).capacity ? (array).items                                  \
                                                  : mem_grow((array).items, &(array).capacity,     \
                                                             wanted, sizeof *(array).items))
#define ARRAY_PUSH(array, ...)                                                                     \
    (ARRAY_RESERVE(array, (array).count + 1), (array).items[(array).count] = (__VA_ARGS__),        \
     (void)(array).count++)
#define ARRAY_LAST(array) ((array).items[(array).count - 1])

void *mem_grow(void *items, size_t *capacity, size_t wanted, size_t size)
    __attribute__((returns_nonnull));

/* Many small blocks that are freed together. All zeros is an empty arena. */
typedef struct {
    struct ArenaChunk *chunk;
    size_t bytes; /* taken from the system so far */
} Arena;

void *arena_alloc(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
void *arena_copy(Arena *arena, const void *items, size_t count, size_t size);
void arena_free(Arena *arena);

#endif
