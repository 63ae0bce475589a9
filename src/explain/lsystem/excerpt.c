/* A stretch of a string, read to be shown in cells. */
#include "explain/lsystem/tabs.h"

#include <stdlib.h>

enum { ARGUMENT_DIGITS = 4 };

typedef struct {
    Excerpt *excerpt;
    const Spec *spec;
    size_t most;
    const Flow *flow;
    Color colors[MAX_SYMBOLS];
} ExcerptReader;

static bool take_symbol(void *context, Module module)
{
    const ExcerptReader *reader = context;
    Excerpt *excerpt = reader->excerpt;
    excerpt->more = excerpt->symbols.count == reader->most;
    if (excerpt->more)
        return false;
    ShownSymbol symbol = {.start = excerpt->text.length, .color = reader->colors[module.symbol]};
    module_add_text(&excerpt->text, reader->spec, module, ARGUMENT_DIGITS);
    symbol.end = excerpt->text.length;
    const Slice text = slice_of(excerpt->text.bytes + symbol.start);
    const int width = slice_length(text) == 1 ? 1 : grid_measure(reader->flow->grid, text);
    symbol.width = CLAMP(width, 1, reader->flow->rect.width);
    /* Symbols with subscripts are set apart, and so are all those of a system with words. */
    symbol.gap = *symbol_gap(reader->spec) || slice_find(text, "_");
    ARRAY_PUSH(excerpt->symbols, symbol);
    return true;
}

/* A symbol that has no colour of its own takes that of its ancestor. */
static void color_by_descent(Excerpt *excerpt, const Lineage *lineage, const Palette *palette)
{
    mpz_t index;
    mpz_init_set(index, excerpt->first);
    for (size_t i = 0; i < excerpt->symbols.count; i++, mpz_add_ui(index, index, 1))
        if (excerpt->symbols.items[i].color == COLOR_DEFAULT)
            excerpt->symbols.items[i].color = ink_color(lineage_ink(lineage, index), palette);
    mpz_clear(index);
}

bool excerpt_read(Excerpt *excerpt, const TabState *state, int generation, size_t most,
                  const Flow *flow, Job *job)
{
    LSystem *system = system_of(state);
    const Scene *scene = &state->scene;
    ExcerptReader reader = {
        .excerpt = excerpt, .spec = system->figure.spec, .most = most, .flow = flow};
    paint_symbol_colors(reader.spec, scene->color_by, scene->palette, reader.colors);
    if (!strings_read(system->strings, generation, excerpt->first, take_symbol, &reader, job))
        return false;
    if (scene->color_by != COLOR_BY_PARENT)
        return true;
    const Lineage *lineage = drawing_lineage(system->drawing, scene, generation, job);
    if (lineage)
        color_by_descent(excerpt, lineage, scene->palette);
    return lineage != NULL;
}

void excerpt_free(Excerpt *excerpt)
{
    mpz_clear(excerpt->first);
    free(excerpt->symbols.items);
    buffer_free(&excerpt->text);
}

void excerpt_put(const Excerpt *excerpt, size_t i, Grid *grid, int left, int y, Look look)
{
    const ShownSymbol *symbol = &excerpt->symbols.items[i];
    const Slice text = {excerpt->text.bytes + symbol->start, excerpt->text.bytes + symbol->end};
    grid_text(grid, left + symbol->x, y, symbol->width, text, look);
}
