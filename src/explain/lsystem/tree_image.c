/* The derivation tree in lines and lettering, as the image of a system that draws nothing. */
#include "base/text.h"
#include "explain/lsystem/derivation.h"
#include "explain/lsystem/tabs.h"

enum { MOST_LEVELS = 40, MOST_COLUMNS = 240 };

#define MARGIN 0.04 /* of the width */

typedef struct {
    const Tree *tree;
    Canvas *canvas;
    Point origin;         /* the middle of column 0 of the first row */
    double column, level; /* from one to the next */
    double letter;        /* the width of one */
} Plan;

static Point point_at(const Plan *plan, double x, int level)
{
    return (Point){plan->origin.x + x * plan->column, plan->origin.y - level * plan->level};
}

static void draw_text(const Plan *plan, Point at, Slice text, int columns, Ink ink)
{
    Buffer ascii = {0};
    text_add_ascii(&ascii, text);
    const double half = columns * plan->letter / 2;
    lettering_draw(plan->canvas,
                   (Box){at.x - half, at.y - plan->letter, at.x + half, at.y + plan->letter},
                   buffer_text(&ascii), ink);
    buffer_free(&ascii);
}

static double middle_of(const TreeNode *node)
{
    return node->x + (node->width % 2 ? 0 : 0.5);
}

static void draw_node(const Plan *plan, int level, const TreeNode *node)
{
    const Point at = point_at(plan, middle_of(node), level);
    const Point clearance = {0, plan->letter * 0.9};
    draw_text(plan, at, tree_text(plan->tree, node), node->width, node->ink);
    for (size_t i = node->first_child; i < node->child_end; i++) {
        const TreeNode *child = &plan->tree->rows[level + 1].nodes.items[i];
        if (child->shown)
            canvas_line(plan->canvas, point_sub(at, clearance),
                        point_add(point_at(plan, middle_of(child), level + 1), clearance),
                        plan->letter / 16, child->ink);
    }
}

static void draw_rows(const Tree *tree, Canvas *canvas)
{
    const Box box = canvas->whole;
    const double width = box.right - box.left;
    Plan plan = {tree, canvas, .column = width * (1 - 4 * MARGIN) / MAX(tree->width, 1),
                 .level = (box.top - box.bottom) / (tree->count + 0.5)};
    plan.origin =
        (Point){box.left + 2.5 * MARGIN * width + plan.column / 2, box.top - 0.75 * plan.level};
    const double room = tree->has_long_symbols ? 1 : 1 + 0.6 * tree->gap; /* for a letter */
    plan.letter = MIN(MIN(plan.column * room, plan.level / 4), width * MARGIN);
    Plan margin = plan;
    margin.letter = MIN(plan.level / 4, width * MARGIN / 3);
    for (int level = 0; level < tree->count; level++) {
        const TreeRow *row = &tree->rows[level];
        const double y = point_at(&plan, 0, level).y;
        const Number number = number_shortest(tree->request.first + level);
        draw_text(&margin, (Point){box.left + MARGIN * width, y}, slice_of(number.text), 4,
                  INK_FAINT);
        for (size_t i = 0; i < row->nodes.count; i++)
            if (row->nodes.items[i].shown)
                draw_node(&plan, level, &row->nodes.items[i]);
        if (row->more_after)
            draw_text(&margin, (Point){box.right - 0.8 * MARGIN * width, y}, slice_of("..."), 3,
                      INK_PLAIN);
    }
}

bool tree_draw_image(const TabState *state, Canvas *canvas, Job *job)
{
    const int last = state->scene.generation;
    const TreeRequest request = {MAX(last - MOST_LEVELS + 1, 0), last, .width = MOST_COLUMNS,
                                 .ascii = true, .scene = &state->scene};
    Tree tree;
    const bool ok = tree_lay_out(&tree, figure_strings(state->figure), request, job);
    if (ok)
        draw_rows(&tree, canvas);
    tree_free(&tree);
    return ok;
}
