/* The definition of an L-system in a panel: its rules, and the legend of its symbols. */
#include <stdlib.h>
#include <string.h>

#include "explain/lsystem/tabs.h"
#include "language/settings/settings.h"
#include "language/write.h"
#include "page/brackets.h"
#include "turtle/paint.h"

enum { RULE_INDENT = 4, LEGEND_GAP = 2 };

static const char INTERPRETED[] = "interpreted";
static const char MORE[] = "and more";

/* Interpretation rules come after the others. */
static void add_rule(Buffer *text, const Spec *spec, size_t index)
{
    if (index < spec->rules.count) {
        write_rule(text, spec, &spec->rules.items[index], STYLE_SCREEN);
        return;
    }
    buffer_add(text, "interpret ");
    write_rule(text, spec, &spec->interpretations.items[index - spec->rules.count], STYLE_SCREEN);
}

/* What one rule may take, if each of those after it is to have a row. */
static int rows_to_spare(const Flow *flow, size_t after)
{
    return MAX(flow_rows_left(flow) - (int)after, 1);
}

void part_rules(const Spec *spec, Flow *flow, int rows)
{
    Flow part = flow_take(flow, rows);
    Buffer text = {0};
    write_word(&text, spec, &spec->axiom, STYLE_SCREEN);
    const size_t count = spec->rules.count + spec->interpretations.count;
    flow_put(&part, LOOK_DIM, "axiom ");
    brackets_wrap(&part, buffer_slice(&text), part.x, rows_to_spare(&part, count));
    for (size_t i = 0; i < count && flow_rows_left(&part) > 0; i++) {
        const size_t left = count - i;
        buffer_truncate(&text, 0);
        add_rule(&text, spec, i);
        if (flow_rows_left(&part) == 1 && left > 1)
            flow_line(&part, LOOK_DIM, "and %zu more rules; e shows them", left);
        else
            brackets_wrap(&part, buffer_slice(&text), RULE_INDENT, rows_to_spare(&part, left - 1));
    }
    buffer_free(&text);
    flow_give_back(flow, &part);
}

/* A legend is a list of entries. Each has some symbols, and then the word for what they do. */
typedef struct {
    const char *text;
    Look look;
    int width;
    int gap;         /* the blank columns after it */
    int entry_width; /* of the entry that it starts, or else 0 */
} LegendItem;

typedef ARRAY(LegendItem) LegendItems;

static const char *legend_word(const Symbol *symbol)
{
    return symbol->interpreted && symbol->action == ACTION_SILENT ? INTERPRETED
                                                                  : action_name(symbol->action);
}

/* Returns the columns that it takes, with the gap after it. An entry without symbols takes none. */
static int add_entry(LegendItems *items, const Spec *spec, const Color *colors, const Grid *grid,
                     const char *word)
{
    const size_t first = items->count;
    int total = (int)strlen(word);
    for (size_t i = 0; i < spec->symbols.count; i++) {
        const Symbol *symbol = &spec->symbols.items[i];
        if (symbol->occurs && strcmp(legend_word(symbol), word) == 0) {
            const int width = grid_measure(grid, slice_of(symbol->text));
            ARRAY_PUSH(*items, (LegendItem){
                                   symbol->text, {colors[i], MARK_BOLD}, .width = width, .gap = 1});
            total += width + 1;
        }
    }
    if (items->count == first)
        return 0;
    ARRAY_PUSH(*items, (LegendItem){word, LOOK_DIM, .width = (int)strlen(word), .gap = LEGEND_GAP});
    items->items[first].entry_width = total;
    return total + LEGEND_GAP;
}

/*
 * Starts a new row if this one lacks the width. The last row must have room either for all the
 * `rest`, or for this width and then the words that say that there is more.
 */
static bool make_room(Flow *flow, int width, int rest)
{
    if (flow->x > 0 && width > flow_columns_left(flow) && flow_rows_left(flow) > 1)
        flow_newline(flow);
    return flow_rows_left(flow) > 1 ||
           MIN(rest, width + LEGEND_GAP + (int)strlen(MORE)) <= flow_columns_left(flow);
}

void part_legend(const Spec *spec, const Scene *scene, Flow *flow, int rows)
{
    Color colors[MAX_SYMBOLS];
    paint_symbol_colors(spec, scene->color_by, scene->palette, colors);
    LegendItems items = {0};
    int rest = -LEGEND_GAP;
    for (Action action = ACTION_SILENT + 1; action < ACTION_COUNT; action++)
        rest += add_entry(&items, spec, colors, flow->grid, action_name(action));
    rest += add_entry(&items, spec, colors, flow->grid, INTERPRETED);
    rest += add_entry(&items, spec, colors, flow->grid, action_name(ACTION_SILENT));

    Flow part = flow_take(flow, rows);
    for (size_t i = 0; i < items.count; i++) {
        const LegendItem *item = &items.items[i];
        /* An entry is kept in one piece, unless it is longer than a row. */
        const bool entry_fits = make_room(&part, item->entry_width, rest) || part.x == 0;
        if (!entry_fits || !make_room(&part, item->width, rest)) {
            flow_put(&part, LOOK_DIM, "%s", MORE);
            break;
        }
        flow_put(&part, item->look, "%s", item->text);
        part.x += item->gap;
        rest -= item->width + item->gap;
    }
    flow_give_back(flow, &part);
    free(items.items);
}
