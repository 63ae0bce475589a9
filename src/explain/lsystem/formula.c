#include "explain/lsystem/formula.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "language/write.h"

enum { RATE_DIGITS = 7, MEAN_DIGITS = 3, WIDEST_MATRIX = 24 /* columns of symbols */ };

static const char *const NAMES[QUANTITY_COUNT] = {"length", "segments"};
static const char MATRIX_CORNER[] = "makes";

/* For a screen, a tab goes where a line may be broken. */
static void add_recurrence(Buffer *out, const Recurrence *recurrence, const char *name, Style style)
{
    const char space = style == STYLE_SCREEN ? '\t' : ' ';
    buffer_printf(out, "%s(n) =", name);
    bool first = true;
    for (size_t i = 0; i < recurrence->order; i++) {
        mpq_srcptr coefficient = recurrence->coefficients[i];
        const bool negative = mpq_sgn(coefficient) < 0;
        if (mpq_sgn(coefficient) == 0)
            continue;
        buffer_add_char(out, space);
        if (negative || !first)
            buffer_printf(out, "%c%s", negative ? '-' : '+', first ? "" : " ");
        if (mpz_cmpabs(mpq_numref(coefficient), mpq_denref(coefficient)) != 0) {
            char *text = mpq_get_str(NULL, 10, coefficient);
            buffer_printf(out, "%s*", text + negative);
            free(text);
        }
        buffer_printf(out, "%s(n-%zu)", name, i + 1);
        first = false;
    }
    buffer_printf(out, "%s,%cfor n%s%zu", first ? " 0" : "", space,
                  style == STYLE_SCREEN ? "≥" : " >= ", recurrence->from);
}

static bool is_sharp(Rate rate)
{
    return strcmp(number_rounded(rate.low, RATE_DIGITS).text,
                  number_rounded(rate.high, RATE_DIGITS).text) == 0;
}

/* `times` follows an exponential's factor. */
static void add_rate(Buffer *out, Rate rate, const char *times)
{
    const double unit = pow(10, 1 - RATE_DIGITS + floor(log10(MAX(rate.high, 1))));
    if (rate.growth_class == GROWTH_BOUNDED)
        buffer_add(out, "is bounded");
    else if (rate.growth_class == GROWTH_POLYNOMIAL && rate.degree == 1)
        buffer_add(out, "grows as n");
    else if (rate.growth_class == GROWTH_POLYNOMIAL)
        buffer_printf(out, "grows as n^%zu", rate.degree);
    else if (rate.growth_class == GROWTH_UNDECIDED)
        buffer_add(out, "has a rate too near to 1 to tell whether it grows");
    else if (is_sharp(rate))
        buffer_printf(out, "grows %s%s", number_rounded(rate.high, RATE_DIGITS).text, times);
    else
        buffer_printf(out, "grows between %s and %s%s",
                      number_rounded(floor(rate.low / unit) * unit, RATE_DIGITS).text,
                      number_rounded(ceil(rate.high / unit) * unit, RATE_DIGITS).text, times);
}

static void add_label(Buffer *out, const Spec *spec, const MatrixRow *row)
{
    buffer_truncate(out, 0);
    if (row->by_value) {
        module_add_text(out, spec, row->module, MEAN_DIGITS);
        return;
    }
    buffer_add(out, spec->symbols.items[row->module.symbol].text);
    if (row->module.count > 0) {
        buffer_add_char(out, '(');
        buffer_repeat(out, ",", row->module.count - 1);
        buffer_add_char(out, ')');
    }
}

static Number cell_text(const MatrixRow *row, size_t child)
{
    for (size_t i = 0; i < row->entries.count; i++) {
        mpq_srcptr count = row->entries.items[i].count;
        if (row->entries.items[i].child == child)
            return mpz_cmp_ui(mpq_denref(count), 1) == 0
                       ? number_count(mpq_numref(count), RATE_DIGITS)
                       : number_rounded(mpq_get_d(count), MEAN_DIGITS);
    }
    return (Number){"0"};
}

static bool is_copied(const Matrix *matrix, size_t number)
{
    const MatrixRow *row = &matrix->rows.items[number];
    return row->entries.count == 1 && row->entries.items[0].child == number &&
           mpq_cmp_ui(row->entries.items[0].count, 1, 1) == 0;
}

static void add_padded(Buffer *out, const char *text, int width)
{
    buffer_repeat(out, " ", width - text_width(slice_of(text)));
    buffer_add(out, text);
}

/* A line for the header, and one for each symbol that is not just copied. */
static void add_matrix(Buffer *out, const Spec *spec, const Matrix *matrix, int gap)
{
    const MatrixRow *rows = matrix->rows.items;
    const size_t size = matrix->rows.count;
    int widths[WIDEST_MATRIX] = {0};
    int margin = (int)strlen(MATRIX_CORNER);
    Buffer label = {0};
    for (size_t k = 0; k < size; k++) {
        add_label(&label, spec, &rows[k]);
        widths[k] = text_width(buffer_slice(&label));
        margin = is_copied(matrix, k) ? margin : MAX(margin, widths[k]);
        for (size_t i = 0; i < size; i++)
            widths[k] = MAX(widths[k], (int)strlen(cell_text(&rows[i], k).text));
    }
    add_padded(out, MATRIX_CORNER, margin);
    for (size_t k = 0; k < size; k++) {
        add_label(&label, spec, &rows[k]);
        add_padded(out, buffer_text(&label), widths[k] + gap);
    }
    buffer_add_char(out, '\n');
    for (size_t i = 0; i < size; i++) {
        if (is_copied(matrix, i))
            continue;
        add_label(&label, spec, &rows[i]);
        add_padded(out, buffer_text(&label), margin);
        for (size_t k = 0; k < size; k++)
            add_padded(out, cell_text(&rows[i], k).text, widths[k] + gap);
        buffer_add_char(out, '\n');
    }
    buffer_free(&label);
}

/* For a matrix that is too wide: a line for each symbol, without the zeros. */
static void add_births(Buffer *out, const Spec *spec, const Matrix *matrix)
{
    Buffer label = {0};
    for (size_t i = 0; i < matrix->rows.count; i++) {
        const MatrixRow *row = &matrix->rows.items[i];
        if (is_copied(matrix, i))
            continue;
        add_label(&label, spec, row);
        buffer_printf(out, "%s makes", buffer_text(&label));
        for (size_t k = 0; k < row->entries.count; k++) {
            const size_t child = row->entries.items[k].child;
            add_label(&label, spec, &matrix->rows.items[child]);
            buffer_printf(out, "%s %s %s", k > 0 ? "," : "", cell_text(row, child).text,
                          buffer_text(&label));
        }
        buffer_add(out, row->entries.count > 0 ? "\n" : " nothing\n");
    }
    buffer_free(&label);
}

static bool has_rewriting(const Matrix *matrix)
{
    for (size_t i = 0; i < matrix->rows.count; i++)
        if (!is_copied(matrix, i))
            return true;
    return false;
}

static const char *mark_of(const Formula *formula)
{
    return formula->matrix.random ? "expected " : "";
}

static void add_law(Buffer *out, const Formula *formula, Quantity quantity)
{
    const Law *law = &formula->laws[quantity];
    const char *name = NAMES[quantity];
    if (law->why_not) {
        buffer_printf(out, "no formula for the %s: %s\n", name, law->why_not);
        return;
    }
    if (law->recurrence.why_not) {
        buffer_printf(out, "no recurrence is given for the %s: %s", name, law->recurrence.why_not);
    } else {
        buffer_add(out, mark_of(formula));
        add_recurrence(out, &law->recurrence, name, STYLE_FILE);
    }
    buffer_printf(out, "\n%s%s ", mark_of(formula), name);
    add_rate(out, law->rate, " times a generation");
    buffer_add_char(out, '\n');
}

/* What there is to say of each different rate. */
static void add_remarks(Buffer *out, const Formula *formula)
{
    Number last = {""};
    for (size_t i = 0; i < formula->law_count; i++) {
        const Law *law = &formula->laws[i];
        const Number rate = number_rounded(law->rate.high, RATE_DIGITS);
        Buffer name = {0};
        if (law->rate.growth_class != GROWTH_EXPONENTIAL || strcmp(rate.text, last.text) == 0)
            continue;
        if (law_add_name(&name, law))
            buffer_printf(out, "%s is %s\n", rate.text, name.bytes);
        if (law->rate.periodic && is_sharp(law->rate))
            buffer_printf(out, "%s is an average, as the symbols take turns\n", rate.text);
        buffer_free(&name);
        last = rate;
    }
}

void formula_add_text(Buffer *out, const Spec *spec, const Formula *formula)
{
    if (formula->why_not) {
        buffer_printf(out, "no formula: %s\n", formula->why_not);
        return;
    }
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
        if (quantity < formula->law_count)
            add_law(out, formula, quantity);
    add_remarks(out, formula);
    if (!has_rewriting(&formula->matrix))
        return;
    buffer_add(
        out, "\nA rate holds in the long run. In one generation, each symbol on the left makes:\n");
    if (formula->matrix.rows.count <= WIDEST_MATRIX)
        add_matrix(out, spec, &formula->matrix, 2);
    else
        add_births(out, spec, &formula->matrix);
}

/* Broken between its terms. A quantity goes by its initial, which the line above introduces. */
static void show_recurrence(const Recurrence *recurrence, const char *initial, Flow *flow)
{
    Buffer text = {0};
    add_recurrence(&text, recurrence, initial, STYLE_SCREEN);
    for (Slice rest = buffer_slice(&text); !slice_empty(rest);) {
        const Slice term = slice_take_until(&rest, '\t');
        if (grid_measure(flow->grid, term) > flow_columns_left(flow)) {
            flow_newline(flow);
            flow->x = 2;
        }
        flow_piece(flow, slice_empty(rest) ? LOOK_DIM : LOOK_PLAIN, term);
        flow->x++;
    }
    flow_newline(flow);
    buffer_free(&text);
}

void formula_show_law(const Formula *formula, Quantity quantity, Flow *flow)
{
    static const char *const INITIALS[QUANTITY_COUNT] = {"L", "S"};
    const Law *law = &formula->laws[quantity];
    if (formula->why_not && quantity == QUANTITY_LENGTH)
        flow_paragraph(flow, LOOK_DIM, "No formula: %s.", formula->why_not);
    if (quantity >= formula->law_count)
        return;
    if (law->why_not) {
        flow_paragraph(flow, LOOK_DIM, "No formula for the %s: %s.", NAMES[quantity], law->why_not);
        return;
    }
    Buffer rate = {0};
    Buffer name = {0};
    add_rate(&rate, law->rate, "×");
    if (law->rate.periodic)
        buffer_add(&rate, " on average");
    if (law_add_name(&name, law))
        buffer_printf(&rate, ", %s", name.bytes);
    flow_put(flow, LOOK_DIM, "%s%s (%s) ", mark_of(formula), NAMES[quantity], INITIALS[quantity]);
    flow_paragraph(flow, (Look){COLOR_ACCENT, 0}, "%s", rate.bytes);
    if (law->recurrence.why_not)
        flow_paragraph(flow, LOOK_DIM, "No recurrence is given: %s.", law->recurrence.why_not);
    else
        show_recurrence(&law->recurrence, INITIALS[quantity], flow);
    buffer_free(&rate);
    buffer_free(&name);
}

void formula_show_matrix(const Spec *spec, const Formula *formula, Flow *flow)
{
    const Matrix *matrix = &formula->matrix;
    if (formula->why_not || matrix->rows.count > WIDEST_MATRIX || !has_rewriting(matrix))
        return;
    for (int gap = 2; gap > 0; gap--) {
        Buffer text = {0};
        add_matrix(&text, spec, matrix, gap);
        Slice rest = buffer_slice(&text);
        const Slice header = slice_take_until(&rest, '\n');
        const bool fits = grid_measure(flow->grid, header) <= flow->rect.width;
        for (Slice line = header; fits && !slice_empty(line);
             line = slice_take_until(&rest, '\n')) {
            flow_piece(flow, line.start == header.start ? LOOK_DIM : LOOK_PLAIN, line);
            flow_newline(flow);
        }
        buffer_free(&text);
        if (fits)
            return;
    }
}
