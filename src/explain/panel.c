#include "explain/panel.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "language/settings/settings.h"
#include "page/table_layout.h"

enum {
    ROOMY_ROWS = 28, /* from which the first page has details too */
    EXTRA_ROWS = 2,  /* that a section which can stretch gets before the next is placed */
    STEP_DIGITS = 12,
    FOOTER_ROWS = 2,
    UNPLACED = -1,
};

const uint_least32_t PANEL_JOINTS[2][16] = {U" │││─╯╮┤─╰╭├─┴┬┼", U" ┃┃┃━┛┓┫━┗┏┣━┻┳╋"};

bool panel_draw_figure(const TabState *state, Canvas *canvas, Job *job)
{
    return figure_draw(state->figure, &state->scene, canvas, job);
}

static bool are_same_rows(Rows a, Rows b)
{
    return a.kind == b.kind && a.first == b.first && a.last == b.last && a.size.x == b.size.x &&
           a.size.y == b.size.y && transform_hash(&a.view) == transform_hash(&b.view);
}

static bool fetch_table(Figure *figure, Rows rows, PanelCache *cache, Job *job)
{
    if (cache->table.columns.count > 0 && are_same_rows(cache->rows, rows))
        return true;
    table_free(&cache->table);
    cache->rows = rows;
    if (!figure_table(figure, rows, &cache->table, job)) {
        table_free(&cache->table);
        return false;
    }
    /* A column has room only for the start of a string, which is the same in every row. */
    for (size_t i = 0; i < cache->table.columns.count; i++)
        if (cache->table.columns.items[i].is_text)
            cache->table.columns.items[i].rank = RANK_COUNT;
    return true;
}

static void add_row_to_guess(Table *table, int generation)
{
    table_add_int(table, generation);
    for (size_t column = 1; column < table->columns.count; column++)
        table_add(table, "?");
}

static int rows_ahead(const TabState *state, TableKind kind)
{
    const bool asked = state->looks_ahead && !state->predicts && kind == TABLE_GROWTH;
    return asked ? figure_traits(state->figure)->cheap_rows : 0;
}

bool panel_table(const TabState *state, TableKind kind, Flow *flow, Job *job)
{
    Figure *figure = state->figure;
    const int generation = state->scene.generation;
    const int room = flow_rows_left(flow) - 1;
    if (room < 1)
        return true;
    const int ahead = MIN(rows_ahead(state, kind), room - 1);
    const int last = figure_generation_after(figure, generation, ahead);
    Rows rows = {kind, figure_generation_after(figure, last, 1 - room), last};
    if (figure_traits(figure)->table_follows_view)
        rows = (Rows){kind, rows.first, last, state->size, state->scene.transform};
    if (!fetch_table(figure, rows, state->cache, job))
        return false;
    Table *table = &state->cache->table;
    const size_t cells = table->cells.count;
    const size_t marked = table_rows(table) - 1 - (size_t)(last - generation);
    if (state->predicts)
        add_row_to_guess(table, figure_generation_after(figure, last, 1));
    Flow part = flow_take(flow, (int)table_rows(table) + 1);
    table_lay_out(table, &part, (TableStyle){RANK_DETAIL, true, marked});
    table->cells.count = cells;
    return true;
}

void panel_clipped(Flow *flow, Look look, const char *text, int rows)
{
    Flow part = flow_take(flow, rows);
    const Rect line = {part.rect.x, part.rect.y + part.rect.height - 1, part.rect.width, 1};
    if (part.rect.height == 0 || line.width < 1)
        return;
    flow_paragraph(&part, look, "%s", text);
    if (part.y > part.rect.height) {
        const Rect used = grid_used(flow->grid, line);
        grid_set_ellipsis(flow->grid, MIN(used.x + used.width, line.x + line.width - 1), line.y,
                          look);
    }
    flow_give_back(flow, &part);
}

void panel_about(const TabState *state, Flow *flow)
{
    if (*figure_spec(state->figure)->about)
        panel_clipped(flow, LOOK_DIM, figure_spec(state->figure)->about, flow_rows_left(flow));
}

bool panel_growth_table(const TabState *state, Flow *flow, Job *job)
{
    return panel_table(state, TABLE_GROWTH, flow, job);
}

void panel_step(Flow *flow, const char *noun, mpz_srcptr step, mpz_srcptr count)
{
    if (step)
        flow_paragraph(flow, LOOK_DIM, "%s %s of %s", noun, number_count(step, STEP_DIGITS).text,
                       number_count(count, STEP_DIGITS).text);
}

bool panel_sums_up(Flow *flow, size_t left)
{
    if (flow_rows_left(flow) != 1 || left < 2)
        return false;
    flow_line(flow, LOOK_DIM, "  and %zu more", left);
    return true;
}

int panel_digits(int generation)
{
    return snprintf(NULL, 0, "%d", generation);
}

typedef struct {
    const PanelSection *section;
    int wanted, rows;
    int page;
} Placement;

typedef struct {
    Placement items[MOST_SECTIONS];
    size_t count;
} Placements;

static bool show_section(const PanelSection *section, const TabState *state, Flow *flow, Job *job)
{
    if (section->put)
        section->put(state, flow);
    return section->put || section->show(state, flow, job);
}

/* Finds the rows that each section could fill, by showing it out of sight. */
static bool measure(const TabState *state, const PanelSection *sections, size_t count,
                    const Flow *flow, Placements *all, Job *job)
{
    Grid draft = grid_new(flow->rect.width, flow->rect.height + 1, flow->grid->ascii);
    bool ok = true;
    for (const PanelSection *section = sections; ok && section < sections + count; section++) {
        Flow trial = flow_in(&draft, grid_rect(&draft));
        /* The formula would give away the row that is to be guessed. */
        if (!panel_has(state, section->part) || (state->predicts && section->part == PART_FORMULA))
            continue;
        if (section->part == PART_TABLE)
            trial.y =
                2 + state->scene.generation + state->predicts + rows_ahead(state, TABLE_GROWTH);
        else
            ok = show_section(section, state, &trial, job);
        const int rows =
            MIN(trial.y + (trial.x > 0), section->most_rows ? section->most_rows : INT_MAX);
        if (rows > 0)
            all->items[all->count++] =
                (Placement){.section = section, .wanted = rows, .page = UNPLACED};
    }
    grid_free(&draft);
    return ok;
}

/*
 * Returns whether any are left over. A section that can stretch claims the same rows in every
 * generation, so that nothing moves to another page as it grows.
 */
static bool fill_page(Placements *all, int page, int height, int last_rank)
{
    int room = height + 1; /* the last needs no blank line */
    bool any_left = false;
    for (int rank = 0; rank < MOST_SECTIONS; rank++) {
        for (Placement *item = all->items; item < all->items + all->count; item++) {
            const int least = item->section->least_rows;
            if (item->section->rank != rank || item->page != UNPLACED)
                continue;
            if (rank > last_rank || ((least ? least : item->wanted) >= room && room <= height)) {
                any_left = true;
                continue;
            }
            item->page = page;
            item->rows = MIN(least ? least + EXTRA_ROWS : item->wanted, room - 1);
            room -= item->rows + 1;
        }
    }
    for (Placement *item = all->items; item < all->items + all->count; item++) {
        if (item->page == page) {
            room += MAX(item->rows - item->wanted, 0);
            item->rows = MIN(item->rows, item->wanted);
        }
    }
    /* The spare rows go round those that can use them. */
    for (size_t turn = 0; turn < (size_t)height * all->count && room > 0; turn++) {
        Placement *item = &all->items[turn % all->count];
        if (item->page == page && item->rows < item->wanted) {
            item->rows++;
            room--;
        }
    }
    return any_left;
}

static int deal(Placements *all, int height, bool details_wait)
{
    int pages = 1;
    for (size_t i = 0; i < all->count; i++)
        all->items[i].page = UNPLACED;
    while (fill_page(all, pages - 1, height, pages == 1 && details_wait ? DETAIL - 1 : INT_MAX))
        pages++;
    return pages;
}

/* It names the key that turns the page, and what that would show. */
static void show_footer(const Placements *all, int next, Flow *flow)
{
    unsigned named = 0;
    flow->y = flow->rect.height - 1;
    flow_put(flow, LOOK_ACCENT, "d");
    for (const Placement *item = all->items; item < all->items + all->count; item++) {
        const PanelPart part = item->section->part;
        if (item->page == next && !(named & PART_BIT(part)) &&
            (int)strlen(PART_NAMES[part]) + 2 <= flow_columns_left(flow)) {
            flow_put(flow, LOOK_DIM, "%s %s", named ? "," : "", PART_NAMES[part]);
            named |= PART_BIT(part);
        }
    }
}

bool panel_show_sections(const TabState *state, const PanelSection *sections, size_t count,
                         Flow *flow, Job *job)
{
    const int height = flow->rect.height;
    const bool details_wait = !state->parts_chosen && (state->brief || height < ROOMY_ROWS);
    Placements all = {.count = 0};
    if (!measure(state, sections, count, flow, &all, job))
        return false;
    int pages = deal(&all, height, details_wait);
    const bool has_footer = pages > 1 && !state->brief && height > 4 * FOOTER_ROWS;
    if (has_footer)
        pages = deal(&all, height - FOOTER_ROWS, details_wait);
    state->cache->pages = pages;
    for (const Placement *item = all.items; item < all.items + all.count; item++) {
        if (item->page != state->page % pages)
            continue;
        Flow own = flow_take(flow, item->rows);
        if (!show_section(item->section, state, &own, job))
            return false;
        flow_newline(flow);
    }
    if (has_footer)
        show_footer(&all, (state->page + 1) % pages, flow);
    return true;
}
