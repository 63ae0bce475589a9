#include "base/pool.h"

#include <stdlib.h>

#include "base/memory.h"

enum { SMALLEST_KEPT = 64 << 10 };
enum { ROOMY = 64 << 20 }; /* a smaller pool cannot spare what whole huge pages waste */

Block pool_take(Pool *pool, size_t bytes)
{
    for (size_t i = 0; i < POOL_BLOCKS; i++) {
        const Block block = pool->idle[i];
        if (block.start && block.bytes >= bytes && block.bytes <= 2 * bytes) {
            pool->idle[i] = (Block){0};
            pool->next = i;
            return block;
        }
    }
    bytes += bytes / 4; /* the next is often a little larger */
    return (Block){
        pool->most_bytes >= ROOMY ? mem_alloc_dense(bytes, 1) : mem_resize(NULL, bytes, 1), bytes};
}

void pool_give(Pool *pool, Block block)
{
    if (block.bytes < SMALLEST_KEPT || block.bytes > pool->most_bytes / POOL_BLOCKS) {
        free(block.start);
        return;
    }
    for (size_t i = 0; i < POOL_BLOCKS && pool->idle[pool->next].start; i++)
        pool->next = (pool->next + 1) % POOL_BLOCKS;
    free(pool->idle[pool->next].start);
    pool->idle[pool->next] = block;
    pool->next = (pool->next + 1) % POOL_BLOCKS;
}

void pool_free(Pool *pool)
{
    for (size_t i = 0; i < POOL_BLOCKS; i++)
        free(pool->idle[i].start);
}
