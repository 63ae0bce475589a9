/* --string and --trace: every symbol of a generation, streamed. */
#include "output/text/tables.h"

#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

#include "base/policy.h"
#include "base/text.h"
#include "language/parse/reader.h"
#include "turtle/walk.h"

enum { BLOCK_BYTES = 1 << 16, LONGEST_MODULE = 2048, EXACT_DIGITS = 17, TRACE_BATCH = 4096 };

/* A reader at the far end of a pipe can stop whenever it likes. A disk would fill up. */
static bool check_length(FILE *stream, Strings *strings, int generation, double *length, Job *job)
{
    struct stat status;
    const bool is_pipe = fstat(fileno(stream), &status) == 0 &&
                         (S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode));
    const bool shared = policy()->shares_machine;
    const uint64_t most = shared ? limits()->symbols : MAX_FILE_SYMBOLS;
    mpz_t count;
    mpz_init(count);
    bool ok = strings_length(strings, generation, count, job);
    if (ok && mpz_cmp_ui(count, most) > 0 && (!is_pipe || shared))
        ok = error_with_hint(
            &job->error, NOWHERE,
            shared ? "Lower -n." : "Lower -n, or add '| head -c 1000' to see the start.",
            "generation %d has %s symbols, and frond writes over %" PRIu64 " only %s", generation,
            number_count(count, 12).text, most,
            shared ? "for the owner of the account" : "into a pipe");
    *length = MAX(wide_double(wide_of_count(count)), 1);
    mpz_clear(count);
    return ok;
}

typedef struct {
    FILE *stream;
    const Spec *spec;
    Job *job;
    bool ascii;
    const char *last; /* the symbol before, if nothing has come after it */
    double written, length;
    char letters[MAX_SYMBOLS]; /* for each symbol that is one byte */
    size_t used;
    char block[BLOCK_BYTES + LONGEST_MODULE];
} Speller;

/* Streaming goes on for as long as someone reads, so it does not count towards the work limit. */
static bool keep_streaming(FILE *stream, Job *job, double done)
{
    job_renew(job);
    return !ferror(stream) && job_continue(job, "writing", done);
}

static bool flush_block(Speller *speller)
{
    fwrite(speller->block, 1, speller->used, speller->stream);
    speller->written += (double)speller->used;
    speller->used = 0;
    return keep_streaming(speller->stream, speller->job,
                          MIN(speller->written / speller->length, 1));
}

/* A word must be set off from a letter, and two letters must not seem to begin a word. */
static bool would_run_together(const Spec *spec, const char *before, const char *after)
{
    if (spec->words.count == 0 || !is_word_char(*before) || !is_word_char(*after))
        return false;
    const char pair[] = {*before, *after};
    return before[1] != '\0' || after[1] != '\0' ||
           vocabulary_has_prefix(spec, (Slice){pair, pair + sizeof pair});
}

static __attribute__((noinline)) void spell_slowly(Speller *speller, Module module)
{
    Buffer text = {0};
    Buffer escaped = {0};
    const char *symbol = speller->spec->symbols.items[module.symbol].text;
    if (speller->last && would_run_together(speller->spec, speller->last, symbol))
        buffer_add_char(&text, ' ');
    speller->last = module.count == 0 ? symbol : NULL;
    module_add_text(&text, speller->spec, module, EXACT_DIGITS);
    if (speller->ascii)
        text_add_escaped(&escaped, buffer_slice(&text));
    const Buffer *chosen = speller->ascii ? &escaped : &text;
    memcpy(speller->block + speller->used, buffer_text(chosen), chosen->length);
    speller->used += chosen->length;
    buffer_free(&text);
    buffer_free(&escaped);
}

static bool spell(void *context, Module module)
{
    Speller *speller = context;
    if (module.count == 0 && speller->letters[module.symbol])
        speller->block[speller->used++] = speller->letters[module.symbol];
    else
        spell_slowly(speller, module);
    return speller->used < BLOCK_BYTES || flush_block(speller);
}

/* strings_spell writes whole blocks while symbols are single letters. The rest go one at a time. */
static bool spell_all(Speller *speller, Strings *strings, int generation)
{
    size_t done = 0;
    for (;;) {
        speller->used =
            strings_spell(strings, generation, done, speller->letters, speller->block, BLOCK_BYTES);
        done += speller->used;
        if (speller->used < BLOCK_BYTES)
            break;
        if (!flush_block(speller))
            return true;
    }
    mpz_t from;
    mpz_init_set_ui(from, done);
    const bool ok = strings_read(strings, generation, from, spell, speller, speller->job);
    mpz_clear(from);
    return ok;
}

bool print_string(FILE *stream, Strings *strings, int generation, bool ascii, Job *job)
{
    const Spec *spec = strings_spec(strings);
    Speller speller = {stream, spec, job, ascii};
    for (size_t i = 0; i < spec->symbols.count; i++)
        if (spec->symbols.items[i].text[1] == '\0' && !*symbol_gap(spec))
            speller.letters[i] = spec->symbols.items[i].text[0];
    if (!check_length(stream, strings, generation, &speller.length, job) ||
        !spell_all(&speller, strings, generation))
        return false;
    speller.block[speller.used++] = '\n';
    flush_block(&speller);
    return !job->cancelled;
}

typedef struct {
    Table table;
    TableWriter writer;
    Job *job;
    double length;
    Buffer text;
} Trace;

static void add_coordinate(Trace *trace, double value, const TurtleState *state)
{
    const double size = MAX(fabs(state->step), vector_length(state->at));
    table_add_real(&trace->table, wide(fabs(value) < size * 1e-11 ? 0 : value), 6);
}

static void add_text(Trace *trace)
{
    table_add(&trace->table, buffer_text(&trace->text));
    buffer_truncate(&trace->text, 0);
}

/* In space, it is the heading as seen from the front. Along the z axis there is none. */
static void add_heading(Trace *trace, const Turtle *turtle)
{
    const Vector way = turtle->now.orientation.heading;
    const double degrees =
        turtle->in_space ? atan2(way.y, way.x) * 180 / PI + 360 : turtle->now.heading;
    if (turtle->in_space && hypot(way.x, way.y) < 1e-9)
        table_add(&trace->table, "");
    else
        table_add_real(&trace->table, wide(fmod(round(degrees * 1e7) / 1e7, 360)), 6);
}

static void add_direction(Trace *trace, Vector way)
{
    const double parts[] = {way.x, way.y, way.z};
    const double scale = trace->table.exact ? 1e12 : 1e3;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        table_add_real(&trace->table, wide(round(parts[i] * scale) / scale + 0.0), 3);
}

static bool trace_step(Walk *walk, Module module, TurtleEvent event)
{
    Trace *trace = walk->context;
    const Turtle *turtle = &walk->turtle;
    if (walk->midway)
        return true;
    buffer_printf(&trace->text, "%" PRIu64, walk->index + 1);
    add_text(trace);
    module_add_text(&trace->text, turtle->spec, module, trace->table.exact ? EXACT_DIGITS : 4);
    add_text(trace);
    if (event == TURTLE_CUT)
        buffer_add(&trace->text, "cut off");
    else if (walk->interpreted)
        buffer_add(&trace->text, "interpreted");
    else
        module_add_action(&trace->text, turtle->spec, module, turtle->now.flipped);
    add_text(trace);
    add_coordinate(trace, turtle->now.at.x, &turtle->now);
    add_coordinate(trace, turtle->now.at.y, &turtle->now);
    add_heading(trace, turtle);
    table_add_int(&trace->table, (int)turtle->stack.count);
    if (turtle->spec->turtle == TURTLE_3D) {
        const Orientation facing = turtle_orientation(turtle, &turtle->now);
        add_coordinate(trace, turtle->now.at.z, &turtle->now);
        add_direction(trace, facing.heading);
        add_direction(trace, facing.left);
        add_direction(trace, facing.up);
    }
    return walk->index % TRACE_BATCH != 0 ||
           keep_streaming(trace->writer.stream, trace->job, (double)walk->index / trace->length);
}

bool print_trace(Strings *strings, int generation, TableWriter writer, Job *job)
{
    static const Column COLUMNS[] = {{"index"},
                                     {"symbol", .is_text = true},
                                     {"action", .is_text = true},
                                     {"x"},
                                     {"y"},
                                     {"heading"},
                                     {"depth"}};
    static const int WIDTHS[] = {6, 10, 12, 11, 11, 8, 5, 11, 6, 6, 6, 6, 6, 6, 6, 6, 6};
    static const char *const IN_SPACE[] = {"z",  "hx", "hy", "hz", "lx",
                                           "ly", "lz", "ux", "uy", "uz"};
    Trace trace = {.writer = writer, .job = job};
    Walk walk = {.watch = trace_step, .context = &trace};
    trace.writer.widths = WIDTHS;
    for (size_t i = 0; i < COUNT_OF(COLUMNS); i++)
        table_add_column(&trace.table, COLUMNS[i]);
    for (size_t i = 0; strings_spec(strings)->turtle == TURTLE_3D && i < COUNT_OF(IN_SPACE); i++)
        table_add_column(&trace.table, (Column){IN_SPACE[i]});
    table_stream_to(&trace.table, &trace.writer);
    const bool ok = check_length(writer.stream, strings, generation, &trace.length, job) &&
                    walk_string(&walk, strings, generation, job) && !job->cancelled;
    table_free(&trace.table);
    buffer_free(&trace.text);
    return ok;
}
