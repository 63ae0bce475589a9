#include "page/brackets.h"

#include <limits.h>
#include <string.h>

#include "base/text.h"

/* What it costs to break a rule, beside the columns that are left empty. */
enum { COST_OF_DEPTH = 6, COST_MID_WORD = 9, COST_IN_PARENTHESES = 30 };

Look brackets_look(char c, int *depth)
{
    static const Color COLORS[] = {RGB(0x3C8CE8), RGB(0xC060D0), RGB(0xB88A10)};
    *depth = MAX(*depth - (c == ']'), 0);
    const Look look = {COLORS[(size_t)*depth % COUNT_OF(COLORS)]};
    *depth += c == '[';
    return c == '[' || c == ']' ? look : LOOK_PLAIN;
}

static int cost_of_break(char before, char after, int depth, int parentheses)
{
    const bool is_seam = strchr("[{/\\", after) ? before != after : strchr("]} ", before) != NULL;
    const bool parts_a_pair = strchr("(]}_", after) || strchr("[{(~_", before);
    const int mid_word = is_seam || before == ',' ? 0 : COST_MID_WORD - (before == ')') * 4;
    return depth * COST_OF_DEPTH + mid_word +
           (parentheses + 2 * parts_a_pair) * COST_IN_PARENTHESES;
}

/*
 * The start of a rule that is best put in so many columns: all of it if it fits, or else up to a
 * place that is outside parentheses and in few brackets. `depth` is that at its start.
 */
static Slice best_row(const Grid *grid, Slice rule, int depth, int columns)
{
    Slice best = {rule.start, rule.start};
    int least = INT_MAX;
    int parentheses = 0;
    for (Slice rest = rule; !slice_empty(rest);) {
        const Slice piece = text_take_grapheme(&rest);
        columns -= grid_measure(grid, piece);
        if (columns < 0)
            return slice_empty(best) ? piece : best;
        brackets_look(*piece.start, &depth);
        parentheses += (*piece.start == '(') - (*piece.start == ')');
        if (slice_empty(rest))
            break;
        const int cost = columns + cost_of_break(*piece.start, *rest.start, depth, parentheses);
        if (cost <= least) {
            least = cost;
            best.end = rest.start;
        }
    }
    return rule;
}

void brackets_wrap(Flow *flow, Slice rule, int indent, int rows)
{
    int depth = 0;
    for (rows = MIN(rows, flow_rows_left(flow)); rows > 0 && !slice_empty(rule); rows--) {
        const int room = flow_columns_left(flow);
        Slice row = best_row(flow->grid, rule, depth, room);
        const bool is_cut = rows == 1 && row.end < rule.end;
        if (is_cut)
            row = text_prefix(rule, room - 1);
        for (rule.start = row.end; !slice_empty(row);) {
            const Slice piece = text_take_grapheme(&row);
            flow_put(flow, brackets_look(*piece.start, &depth), "%.*s", SLICE_ARGS(piece));
        }
        if (is_cut)
            flow_put(flow, LOOK_DIM, "…");
        flow_newline(flow);
        slice_skip_space(&rule);
        flow->x = slice_empty(rule) || is_cut ? 0 : MIN(indent, flow->rect.width / 4);
    }
}
