/* Colours are counted in bins. The group with the most error is then cut, again and again. */
#include "output/image/quantize.h"

#include <stdlib.h>

enum { CHANNELS = 3 };

/* In a channel of 0 to 255. The eye misses more in a few pixels of an edge than in a wide slope. */
#define UNSEEN_VARIANCE 1.0
#define UNSEEN_ERROR 200.0

typedef struct {
    uint32_t key;
    double pixels;
    double sums[CHANNELS];
} Bin;

typedef ARRAY(Bin) Bins;

/* The bins that share one colour of the palette. */
typedef struct {
    Bin *bins;
    size_t count;
    double mean[CHANNELS];
    int widest;   /* channel */
    double error; /* 0 if it is not worth cutting */
} Group;

/* `places` gets each key's place among the bins, from 1. The pixels that count are marked. */
static Bins count_colors(const Bitmap *bitmap, uint32_t *places, uint8_t *marks)
{
    const size_t area = (size_t)bitmap->width * (size_t)bitmap->height;
    Bins bins = {0};
    ARRAY_RESERVE(bins, 1);
    for (size_t i = 0; i < area; i++) {
        const uint8_t *pixel = bitmap->pixels + CHANNELS * i;
        if ((uint32_t)(pixel[0] << 16 | pixel[1] << 8 | pixel[2]) == bitmap->background)
            continue;
        const uint32_t key = color_key(pixel);
        if (places[key] == 0) {
            ARRAY_PUSH(bins, (Bin){.key = key});
            places[key] = (uint32_t)bins.count;
        }
        Bin *bin = &bins.items[places[key] - 1];
        bin->pixels++;
        for (int c = 0; c < CHANNELS; c++)
            bin->sums[c] += pixel[c];
        marks[i] = 1;
    }
    return bins;
}

/* The error grows only as the root of the area, so that a small mark keeps its own colour. */
static Group group_of(Bin *bins, size_t count)
{
    Group group = {bins, count};
    double pixels = 0;
    double widest = 0;
    for (size_t i = 0; i < count; i++)
        pixels += bins[i].pixels;
    for (int c = 0; c < CHANNELS; c++) {
        double sum = 0;
        double squares = 0;
        for (size_t i = 0; i < count; i++) {
            sum += bins[i].sums[c];
            squares += bins[i].sums[c] * bins[i].sums[c] / bins[i].pixels;
        }
        group.mean[c] = sum / pixels;
        const double variance = squares / pixels - group.mean[c] * group.mean[c];
        group.widest = variance > widest ? c : group.widest;
        widest = MAX(widest, variance);
    }
    const double error = widest * sqrt(pixels);
    group.error = widest > UNSEEN_VARIANCE && error > UNSEEN_ERROR ? error : 0;
    return group;
}

/* At the mean of its widest channel. Returns the upper part, and keeps the lower. */
static Group cut(Group *group)
{
    Bin *bins = group->bins;
    const size_t count = group->count;
    size_t lower = 0;
    for (size_t i = 0; i < count; i++) {
        const Bin bin = bins[i];
        if (bin.sums[group->widest] < group->mean[group->widest] * bin.pixels) {
            bins[i] = bins[lower];
            bins[lower++] = bin;
        }
    }
    *group = group_of(bins, lower);
    return group_of(bins + lower, count - lower);
}

/* Returns how many groups there are. */
static int find_groups(Bins bins, Group *groups, int most)
{
    if (bins.count == 0)
        return 0;
    int count = 1;
    groups[0] = group_of(bins.items, bins.count);
    for (; count < most; count++) {
        Group *worst = groups;
        for (int i = 1; i < count; i++)
            worst = groups[i].error > worst->error ? &groups[i] : worst;
        if (worst->error <= 0)
            break;
        groups[count] = cut(worst);
    }
    return count;
}

Indexed quantize(const Bitmap *bitmap, int most_colors)
{
    const size_t area = (size_t)bitmap->width * (size_t)bitmap->height;
    const uint32_t page = bitmap->background;
    Indexed indexed = {1, {{page >> 16 & 255, page >> 8 & 255, page & 255}}, mem_alloc(area, 1)};
    uint32_t *by_key = mem_alloc(COLOR_KEYS, sizeof *by_key);
    const Bins bins = count_colors(bitmap, by_key, indexed.indexes);
    Group groups[MAX_INDEXED_COLORS];
    const int count = find_groups(bins, groups, CLAMP(most_colors, 2, MAX_INDEXED_COLORS) - 1);
    for (const Group *group = groups; group < groups + count; group++) {
        for (size_t i = 0; i < group->count; i++)
            by_key[group->bins[i].key] = (uint32_t)indexed.count;
        uint8_t *color = indexed.colors[indexed.count++];
        for (int c = 0; c < CHANNELS; c++)
            color[c] = (uint8_t)lround(group->mean[c]);
    }
    for (size_t i = 0; i < area; i++)
        if (indexed.indexes[i])
            indexed.indexes[i] = (uint8_t)by_key[color_key(bitmap->pixels + CHANNELS * i)];
    free(bins.items);
    free(by_key);
    return indexed;
}
