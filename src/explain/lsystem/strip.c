/* A window on a string, wrapped into rows, with a stretch of it marked. */
#include "explain/lsystem/tabs.h"

typedef struct {
    StringStrip strip;
    bool by_descent; /* colour tells of ancestors, so none is used for anything else */
    Excerpt excerpt;
    size_t from, to; /* the mark, within the excerpt */
} StripWindow;

/* Returns how many symbols to read. It starts at a multiple of the width, to scroll by rows. */
static size_t place_window(StripWindow *window, const Flow *flow)
{
    const size_t width = (size_t)flow->rect.width;
    const size_t area = width * (size_t)flow_rows_left(flow);
    mpz_ptr first = window->excerpt.first;
    if (!window->strip.from)
        return area;
    mpz_sub_ui(first, window->strip.from, mpz_fdiv_ui(window->strip.from, width) + area);
    if (mpz_sgn(first) < 0)
        mpz_set_ui(first, 0);
    window->from = count_offset(window->strip.from, first, 3 * area);
    window->to = count_offset(window->strip.to, first, 3 * area);
    return window->from + area + 1;
}

static void wrap(ShownSymbol *symbols, size_t count, int width)
{
    for (size_t i = 1; i < count; i++) {
        const ShownSymbol *before = &symbols[i - 1];
        const int x = before->x + before->width + before->gap;
        const bool fits = x + symbols[i].width <= width;
        symbols[i].x = fits ? x : 0;
        symbols[i].row = before->row + !fits;
    }
}

static Look look_at(const StripWindow *window, size_t i)
{
    const ShownSymbol *symbol = &window->excerpt.symbols.items[i];
    if (i >= window->from && i < window->to)
        return window->by_descent ? (Look){symbol->color, MARK_REVERSE}
                                  : excerpt_marked_look(symbol);
    const bool is_to_come = !window->by_descent && window->strip.to && i >= window->to;
    return is_to_come && symbol->color == COLOR_DEFAULT ? LOOK_DIM : (Look){symbol->color, 0};
}

static void put_symbols(const StripWindow *window, Flow *flow)
{
    const Excerpt *excerpt = &window->excerpt;
    const ShownSymbol *symbols = excerpt->symbols.items;
    const size_t last = excerpt->symbols.count - 1;
    const int top = excerpt_top_row(symbols[MIN(window->from, last)].row,
                                    symbols[MIN(MAX(window->to, 1) - 1, last)].row,
                                    symbols[last].row, flow_rows_left(flow));
    const Rect rect = flow_take(flow, symbols[last].row - top + 1).rect;
    for (size_t i = 0; i <= last; i++) {
        const Rect place = {rect.x + symbols[i].x, rect.y + symbols[i].row - top, symbols[i].width,
                            1};
        if (rect_holds(rect, place.x, place.y)) {
            excerpt_put(excerpt, i, flow->grid, rect.x, place.y, look_at(window, i));
            hit_offer(window->strip.hit, place, excerpt->first, i);
        }
    }
    if (symbols[last].row >= top + rect.height || excerpt->more)
        grid_set_ellipsis(flow->grid, rect.x + rect.width, rect.y + rect.height - 1, LOOK_DIM);
    if (top > 0 || mpz_sgn(excerpt->first) > 0)
        grid_set_ellipsis(flow->grid, rect.x - 1, rect.y, LOOK_DIM);
}

/* The columns on either side of the symbols take the ellipses, so the flow's last is left free. */
bool part_strip(const TabState *state, StringStrip strip, Flow *flow, Job *job)
{
    if (flow_rows_left(flow) == 0 || flow->rect.width < 2)
        return true;
    StripWindow window = {strip, state->scene.color_by == COLOR_BY_PARENT};
    Excerpt *excerpt = &window.excerpt;
    flow->rect.width--;
    mpz_init(excerpt->first);
    const bool ok =
        excerpt_read(excerpt, state, strip.generation, place_window(&window, flow), flow, job);
    wrap(excerpt->symbols.items, excerpt->symbols.count, flow->rect.width);
    if (excerpt->symbols.count > 0)
        put_symbols(&window, flow);
    else
        flow_line(flow, LOOK_DIM, "(empty)");
    flow->rect.width++;
    excerpt_free(excerpt);
    return ok;
}
