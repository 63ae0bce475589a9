/* The growth table of an L-system. Scripts depend on the names and order of its columns. */
#include "figure/lsystem/lsystem.h"

enum {
    SYMBOLS_SHOWN = 40,
    ARGUMENT_DIGITS = 3,
    LAST_BOXED_ROW = 20, /* counting boxes takes a drawing, so later rows have it only if last */
};

typedef struct {
    LSystem *system;
    Rows rows;
    Table *table;
    Job *job;
    mpz_t *counts;
    mpz_t length, segments;
    Wide before; /* the length of the row above */
} Tabulation;

static void add_count_columns(const Spec *spec, Table *table)
{
    for (size_t i = 0; i < spec->symbols.count; i++) {
        const char *text = spec->symbols.items[i].text;
        if (spec->symbols.items[i].in_strings)
            table_add_column(
                table, (Column){arena_printf(&table->names, "count(%s)", text), text, RANK_DETAIL});
    }
}

static void add_columns(const LSystem *system, TableKind kind, Table *table)
{
    const bool draws = !system->figure.traits.is_text;
    table_add_column(table, (Column){"generation", "n", RANK_KEY});
    if (kind != TABLE_MEASURE) {
        table_add_column(table, (Column){"length", NULL, RANK_MAIN});
        table_add_column(table, (Column){"segments", NULL, draws ? RANK_MAIN : RANK_COUNT});
        add_count_columns(system->figure.spec, table);
        table_add_column(table, (Column){"ratio", "×", RANK_USEFUL});
    }
    if (kind != TABLE_GROWTH) {
        table_add_column(table, (Column){"drawn_length", "drawn", draws ? RANK_EXTRA : RANK_COUNT});
        table_add_column(table, (Column){"scaled_length", "scaled", RANK_EXTRA});
        table_add_column(table,
                         (Column){"area", NULL, kind == TABLE_FULL ? RANK_DETAIL : RANK_COUNT});
        table_add_column(
            table, (Column){"scaled_area", kind == TABLE_FULL ? "sc.area" : "area", RANK_EXTRA});
    }
    if (kind == TABLE_FULL) {
        table_add_column(table, (Column){"dimension", "dim", RANK_EXTRA});
        table_add_column(table, (Column){"dimension_bound", "dim≤", RANK_EXTRA});
        table_add_column(table, (Column){"box_dimension", "boxes", RANK_EXTRA});
    }
    if (kind != TABLE_MEASURE)
        table_add_column(table, (Column){"string", NULL, RANK_USEFUL, true});
}

static void add_maybe(Table *table, bool known, Wide value, int digits)
{
    if (known)
        table_add_real(table, value, digits);
    else
        table_add(table, "");
}

static bool count_symbols(Tabulation *tab, int generation)
{
    if (!strings_count(tab->system->strings, generation, tab->counts, tab->segments, tab->job))
        return false;
    tab->before = wide_of_count(tab->length);
    mpz_set_ui(tab->length, 0);
    for (size_t i = 0; i < tab->system->figure.spec->symbols.count; i++)
        mpz_add(tab->length, tab->length, tab->counts[i]);
    return true;
}

static bool add_counts(Tabulation *tab, int generation)
{
    const Spec *spec = tab->system->figure.spec;
    if (!count_symbols(tab, generation))
        return false;
    table_add_count(tab->table, tab->length);
    table_add_count(tab->table, tab->segments);
    for (size_t i = 0; i < spec->symbols.count; i++)
        if (spec->symbols.items[i].in_strings)
            table_add_count(tab->table, tab->counts[i]);
    add_maybe(tab->table, !wide_is_zero(tab->before),
              wide_div(wide_of_count(tab->length), wide_max(tab->before, wide(1))), 3);
    return true;
}

static bool add_sizes(Tabulation *tab, int generation)
{
    Sizes sizes;
    if (!measures_sizes(tab->system->drawing, &tab->system->measures, generation, &sizes, tab->job))
        return false;
    table_add_real(tab->table, sizes.drawn, 5);
    add_maybe(tab->table, sizes.has_scaled, sizes.scaled, 4);
    add_maybe(tab->table, sizes.has_area, sizes.area, 4);
    add_maybe(tab->table, sizes.has_area && sizes.has_scaled, sizes.scaled_area, 4);
    return true;
}

static bool add_dimensions(Tabulation *tab, int generation)
{
    const Measures *measures = &tab->system->measures;
    const BoxCount *boxes = NULL;
    if (generation <= LAST_BOXED_ROW || generation == tab->rows.last) {
        boxes = boxes_count(&tab->system->figure, generation, tab->job);
        if (!boxes)
            return false;
    }
    const Wide dimension = wide(MIN(measures->formula, measures->room));
    add_maybe(tab->table, measures->certainty == DIMENSION_EXACT, dimension, 5);
    add_maybe(tab->table, measures->certainty == DIMENSION_BOUND, dimension, 5);
    add_maybe(tab->table, boxes && !isnan(boxes->slope),
              wide(boxes ? round(boxes->slope * 100) / 100 : 0), 3);
    return true;
}

typedef struct {
    const Spec *spec;
    Buffer text;
    size_t count;
} Prefix;

static bool add_to_prefix(void *context, Module module)
{
    Prefix *prefix = context;
    buffer_add(&prefix->text, prefix->count > 0 ? symbol_gap(prefix->spec) : "");
    if (prefix->count == SYMBOLS_SHOWN) {
        buffer_add(&prefix->text, "...");
        return false;
    }
    module_add_text(&prefix->text, prefix->spec, module, ARGUMENT_DIGITS);
    prefix->count++;
    return true;
}

static bool add_string(Tabulation *tab, int generation)
{
    Prefix prefix = {tab->system->figure.spec};
    const bool ok =
        strings_read(tab->system->strings, generation, NULL, add_to_prefix, &prefix, tab->job);
    if (ok)
        table_add(tab->table, buffer_text(&prefix.text));
    buffer_free(&prefix.text);
    return ok;
}

static bool add_row(Tabulation *tab, int generation)
{
    const TableKind kind = tab->rows.kind;
    table_add_int(tab->table, generation);
    return (kind == TABLE_MEASURE || add_counts(tab, generation)) &&
           (kind == TABLE_GROWTH || add_sizes(tab, generation)) &&
           (kind != TABLE_FULL || add_dimensions(tab, generation)) &&
           (kind == TABLE_MEASURE || add_string(tab, generation)) &&
           job_report(tab->job, "making the table", (double)generation / MAX(tab->rows.last, 1));
}

bool lsystem_table(Figure *figure, Rows rows, Table *table, Job *job)
{
    LSystem *system = (LSystem *)figure;
    Tabulation tab = {system, rows, table, job, counts_new(figure->spec->symbols.count)};
    mpz_inits(tab.length, tab.segments, NULL);
    add_columns(system, rows.kind, table);
    /* The last row first, so that one that cannot be made is refused before any is written. */
    bool ok = strings_length(system->strings, rows.last, tab.segments, job) &&
              (rows.kind == TABLE_GROWTH ||
               (drawing_method(system->drawing, (Demand){rows.last}, job) != DRAW_REFUSED &&
                measures_find(figure, system->drawing, &system->measures, job))) &&
              (rows.first == 0 || count_symbols(&tab, rows.first - 1));
    for (int generation = rows.first; ok && generation <= rows.last; generation++)
        ok = add_row(&tab, generation);
    counts_free(tab.counts, figure->spec->symbols.count);
    mpz_clears(tab.length, tab.segments, NULL);
    return ok;
}
