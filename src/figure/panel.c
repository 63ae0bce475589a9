/* The parts of panels and pictures that the kinds have in common. */
#include "figure/kind.h"

enum { STEP_DIGITS = 12 };

static bool fetch_table(Figure *figure, Rows rows, Job *job)
{
    if (figure->table.columns.count > 0 && figure->rows.kind == rows.kind &&
        figure->rows.first == rows.first && figure->rows.last == rows.last)
        return true;
    table_free(&figure->table);
    figure->rows = rows;
    if (figure_table(figure, rows, &figure->table, job))
        return true;
    table_free(&figure->table);
    return false;
}

/* The row to guess shows its generation alone. */
static void add_riddle(Table *table, int generation)
{
    table_add_int(table, generation);
    for (size_t column = 1; column < table->columns.count; column++)
        table_add(table, "?");
}

bool figure_show_table(Figure *figure, const Scene *scene, TableKind kind, Flow *flow, Job *job)
{
    const int room = flow_rows_left(flow) - 1;
    if (room < 1)
        return true;
    const int ahead =
        scene->predicts || kind != TABLE_GROWTH ? 0 : MIN(figure->foresight, room / 4);
    const int last = figure_generation_after(figure, scene->generation, ahead);
    if (!fetch_table(figure, (Rows){kind, figure_generation_after(figure, last, 1 - room), last},
                     job))
        return false;
    Table *table = &figure->table;
    const size_t cells = table->cells.count;
    const size_t marked = table_rows(table) - 1 - (size_t)(last - scene->generation);
    if (scene->predicts)
        add_riddle(table, figure_generation_after(figure, last, 1));
    Flow rows = flow_take(flow, (int)table_rows(table) + 1);
    table_lay_out(table, &rows, (TableStyle){RANK_DETAIL, true, marked});
    table->cells.count = cells;
    return true;
}

void show_step(Flow *flow, const char *noun, mpz_srcptr step, mpz_srcptr count)
{
    if (step)
        flow_paragraph(flow, LOOK_DIM, "%s %s of %s", noun, number_count(step, STEP_DIGITS).text,
                       number_count(count, STEP_DIGITS).text);
}

void mark_heading(Canvas *canvas, Point dot, double degrees)
{
    static const int32_t POINTERS[8] = {0x25BA, 0x25E5, 0x25B2, 0x25E4,
                                        0x25C4, 0x25E3, 0x25BC, 0x25E2};
    const double turn = fmod(fmod(degrees, 360) + 360, 360);
    canvas_label(canvas, (Label){dot, POINTERS[lround(turn / 45) % 8],
                                 ">^<v"[lround(turn / 90) % 4], INK_TURTLE});
}

void mark_number(Canvas *canvas, Point dot, size_t number)
{
    const char digit = "0123456789*"[MIN(number, 10)];
    canvas_label(canvas, (Label){dot, digit, digit, INK_HIGHLIGHT});
}
