/* Fractint's .l, .ifs and .par files: a series of "Name { ... }". */
#include <stdlib.h>
#include <string.h>

#include "base/decode.h"
#include "base/number.h"
#include "base/text.h"
#include "import/foreign.h"
#include "language/write.h"

typedef struct {
    Collection *collection;
    CollectionEntry open; /* its body starts at NULL between entries */
    Slice lead;           /* all of its line up to the brace */
    bool recognised;
} EntryScan;

/* A line without its comment, and without the white space around it. */
static Slice take_line(Slice *rest)
{
    Slice line = slice_take_until(rest, '\n');
    return slice_trim(slice_take_until(&line, ';'));
}

static bool is_listed(Slice name)
{
    static const char *const OTHER_TYPES[] = {"frm:", "ifs:", "par:", "lsys:", NULL};
    return !slice_empty(name) && !slice_is_nocase(name, "comment") &&
           !slice_take_any(&name, OTHER_TYPES);
}

typedef enum { ENTRY_OTHER, ENTRY_LSYSTEM, ENTRY_IFS, ENTRY_PLACE } EntryKind;

static EntryKind kind_of(const CollectionEntry *entry)
{
    size_t numeric = 0;
    for (Slice rest = entry->body; !slice_empty(rest);) {
        const Slice line = take_line(&rest);
        const Slice word = slice_take_while(&(Slice){line.start, line.end}, is_letter);
        if (slice_is_nocase(word, "axiom") && !slice_find(line, ":"))
            return ENTRY_LSYSTEM;
        Slice words = line;
        const Slice key = slice_take_before(&words, " \t=");
        if (prose_is_nocase(key, "reset type center-mag corners") && !prose_holds(line, "\" '") &&
            (slice_starts(words, "=") || prose_holds(words, "type= center-mag= corners=")))
            return ENTRY_PLACE;
        numeric +=
            !slice_empty(line) && strchr("0123456789.-+", *line.start) && !prose_holds(line, "= >");
    }
    return numeric > 0 ? ENTRY_IFS : ENTRY_OTHER;
}

static void finish_entry(EntryScan *scan, const char *end, bool closed)
{
    CollectionEntry entry = scan->open;
    const Slice name =
        slice_take_before(&(Slice){entry.header.start, entry.header.end}, " \t\v\f([;{");
    scan->open = (CollectionEntry){0};
    if (!entry.body.start || !is_listed(name))
        return;
    entry.body.end = end;
    entry.closed = closed;
    Slice rest = entry.body;
    slice_take_until(&rest, ';');
    const Slice remark = slice_trim(slice_take_until(&rest, '\n'));
    entry.remark = decode_find_invalid(remark) ? slice_of("") : remark;
    /* A brace in a .frond file comes after a key, an arrow or a #. */
    if (!scan->recognised && !prose_holds(scan->lead, ": = > →") &&
        !slice_starts(scan->lead, "#")) {
        const EntryKind kind = kind_of(&entry);
        scan->recognised =
            kind == ENTRY_IFS ? slice_find(entry.body, "\n") != NULL : kind != ENTRY_OTHER;
    }
    collection_add(scan->collection, name, entry);
}

static void scan_line(EntryScan *scan, Slice line)
{
    const char *header = line.start;
    for (const char *at = line.start; at < line.end; at++) {
        if (*at == '{') {
            finish_entry(scan, MAX(header, scan->open.body.start), false);
            scan->open = (CollectionEntry){.header = slice_trim((Slice){header, at}),
                                           .body = {at + 1, at + 1}};
            scan->lead = (Slice){line.start, at};
        } else if (*at == '}') {
            finish_entry(scan, at, true);
            header = at + 1;
        }
    }
}

static bool recognise(Slice text, Collection *collection)
{
    EntryScan scan = {.collection = collection};
    for (Slice rest = text; !slice_empty(rest);)
        scan_line(&scan, take_line(&rest));
    finish_entry(&scan, text.end, false);
    return scan.recognised;
}

/* An entry of an .ifs file: a stream of numbers, seven to a map */

enum { VALUES = 7 };

static const char SEPARATORS[] = " \t\v\f,'";

typedef struct {
    double value;
    const char *at;
} Value;

typedef ARRAY(Value) Values;

static bool take_value(Reader *reader, Slice *line, Values *values)
{
    const Slice token = slice_take_before(line, SEPARATORS);
    Slice rest = token;
    Wide size;
    const double sign = expr_take_minus(&rest) ? -1 : 1;
    slice_take(&rest, "+");
    if (!number_take(&rest, &size) || !isfinite(wide_double(size)))
        return reader_fail(reader, token.start, "'%.*s' is not a number", SLICE_ARGS(token));
    if (!slice_empty(rest))
        reader_warn(reader, rest.start, "ignoring '%.*s' after the number, as Fractint does",
                    SLICE_ARGS(rest));
    ARRAY_PUSH(*values, (Value){sign * wide_double(size), token.start});
    return true;
}

static bool take_values(Reader *reader, Slice body, Values *values)
{
    slice_take_until(&body, '\n'); /* Fractint throws away the rest of the header's line */
    while (!slice_empty(body)) {
        Slice line = take_line(&body);
        for (slice_take_span(&line, SEPARATORS); !slice_empty(line);
             slice_take_span(&line, SEPARATORS))
            if (!take_value(reader, &line, values))
                return false;
    }
    return true;
}

/* Fractint takes the first map whose running sum reaches a random number, or else the last. */
static void state_maps(Reader *reader, const Values *values)
{
    double sum = 0;
    double reached = 0;
    for (size_t i = 0; i < values->count; i += VALUES) {
        const Value *map = &values->items[i];
        const double written = map[VALUES - 1].value;
        sum += written;
        const double next = i + VALUES == values->count ? 1 : CLAMP(sum, reached, 1);
        if (fabs(next - reached - written) > 0.01)
            reader_note(reader, map[VALUES - 1].at, "as in Fractint, this map's real share is %s",
                        number_rounded(next - reached, 3).text);
        Buffer text = {0};
        for (size_t k = 0; k < VALUES - 1; k++)
            buffer_printf(&text, "%s ", number_shortest(map[k].value).text);
        buffer_add(&text, number_rounded(next - reached, 9).text);
        reader_state_made(reader, SETTING_MAP, &text, map->at);
        reached = next;
    }
}

static bool split_ifs(Reader *reader, const CollectionEntry *entry)
{
    const Slice header = take_line(&(Slice){entry->header.start, entry->body.end});
    if (text_contains_nocase(reader_keep(reader, header).start, "(3d)"))
        return reader_fail(reader, entry->header.start,
                           "entry '%s' is 3D, and frond draws only in the plane", entry->name);
    Values values = {0};
    bool ok = take_values(reader, entry->body, &values);
    if (ok && (values.count == 0 || values.count % VALUES != 0))
        ok = reader_fail(reader, entry->header.start,
                         "entry '%s' has %zu numbers, but each map needs 7", entry->name,
                         values.count);
    if (ok) {
        reader_state(reader, SETTING_KIND, slice_of("ifs"), entry->header.start);
        state_maps(reader, &values);
    }
    free(values.items);
    return ok;
}

/*
 * An entry of an .l file. Letters become capitals, and each command with a number becomes a symbol
 * with a constant argument: @.5 is @(0.5), \30 is /(-30), C4 is '(5) and <2 is ~(2).
 */

enum { CODES = 128, COLORS = 16 };

/* Fractint's sixteen colours from white on, each darkened or lightened to read on any page. */
#define PALETTE                                                                                    \
    "#8a8f98 #707078 #3f6fe0 #2f9e44 #0ca0a8 #d03838 #b048c0 #a8702e #8a8f98 #707078 #5f87f5 "     \
    "#48ad2a #109fc8 #ee5a50 #e8509a #c98f00"

typedef struct {
    Buffer text; /* in Fractint's own notation */
    const char *at;
} FractintString;

typedef struct {
    Reader *reader;
    const CollectionEntry *entry;
    int divisions; /* of a full turn */
    FractintString axiom, rules[CODES];
    bool used[CODES]; /* by the axiom, or by a rule that it leads to */
} FractintSystem;

static bool takes_number(char command)
{
    return strchr("@\\/C<>", command) != NULL;
}

/* number = [ "I" ] [ "Q" ] digits, for the inverse and the square root, in either order */
static double take_amount(Slice *rest)
{
    bool inverse = slice_take(rest, "I");
    const bool root = slice_take(rest, "Q");
    inverse = inverse || slice_take(rest, "I");
    const double written = prose_number(slice_take_span(rest, DIGITS "."));
    const double value = root ? sqrt(written) : written;
    return inverse && value != 0 ? 1 / value : value;
}

static bool add_string(FractintSystem *system, FractintString *string, Slice text, const char *at)
{
    string->at = string->at ? string->at : at;
    for (const char *c = text.start; c < text.end; c++) {
        if (is_space(*c))
            return reader_fail(system->reader, c, "Fractint allows no space inside a string");
        if (*c <= ' ' || *c > '~')
            return reader_fail(system->reader, c, "Fractint's strings are plain ASCII");
        buffer_add_char(&string->text, to_upper(*c));
    }
    return true;
}

static bool read_angle(FractintSystem *system, Slice value)
{
    const double number = prose_number(value);
    if (number < 1 || number > 1e6) {
        reader_refuse(system->reader, value.start, "In Fractint, 'Angle 6' means 360/6 degrees.",
                      "the angle must be a whole number, 1 or more");
        system->divisions = 4; /* The option will replace it. */
        return gap_from_error(system->reader, SETTING_ANGLE, (Slice){0});
    }
    system->divisions = (int)number;
    if (system->divisions != number)
        reader_note(system->reader, value.start, "dropping the angle's fraction, as Fractint does");
    return true;
}

static bool read_line(FractintSystem *system, Slice line)
{
    const Slice word = slice_take_before(&line, " \t\v\f=");
    prose_take_sign(&line, "=");
    slice_skip_space(&line);
    if (slice_is_nocase(word, "angle"))
        return read_angle(system, line);
    if (slice_is_nocase(word, "axiom")) {
        buffer_truncate(&system->axiom.text, 0);
        return add_string(system, &system->axiom, line, word.start) ||
               gap_from_error(system->reader, SETTING_AXIOM, (Slice){0});
    }
    if (slice_length(word) != 1 || *word.start <= ' ' || *word.start > '~')
        return reader_refuse(
            system->reader, word.start, "If a long line was wrapped, join it up again.",
            "this line of entry '%s' is not an angle, an axiom or a rule", system->entry->name);
    const char head = to_upper(*word.start);
    if (takes_number(head) || head == '[' || head == ']')
        return reader_fail(system->reader, word.start,
                           "'%c' is a Fractint command, and cannot have a rule", head);
    return add_string(system, &system->rules[(int)head], line, word.start) ||
           gap_from_error(system->reader, SETTING_RULE, (Slice){&head, &head + 1});
}

static void mark_used(FractintSystem *system, Slice rest)
{
    while (!slice_empty(rest)) {
        const char command = *rest.start++;
        if (takes_number(command))
            take_amount(&rest);
        if ((unsigned char)command < CODES && !system->used[(int)command]) {
            system->used[(int)command] = true;
            mark_used(system, buffer_slice(&system->rules[(int)command].text));
        }
    }
}

static bool uses(const FractintSystem *system, const char *commands)
{
    for (; *commands; commands++)
        if (system->used[(int)*commands])
            return true;
    return false;
}

/* The symbols ' and ~ are renamed, because the translation uses them to change pens. */
static void add_symbol(Buffer *out, char command)
{
    const char *text = command == '\'' ? "´" : command == '~' ? "¬" : (char[]){command, '\0'};
    buffer_printf(out, "%s%s", write_needs_escape(slice_of(text), TURTLE_FLAT) ? "\\" : "", text);
}

static void add_command(const FractintSystem *system, Buffer *out, char command, Slice *rest)
{
    const double amount = takes_number(command) ? take_amount(rest) : 0;
    const double pens = fmod(floor(amount), COLORS);
    const int half = system->divisions / 2;
    if (command == '@')
        buffer_printf(out, "@(%s)", number_shortest(amount).text);
    else if (command == '/' || command == '\\')
        buffer_printf(out, "/(%s)", number_shortest(command == '/' ? amount : -amount).text);
    else if (command == 'C')
        buffer_printf(out, "'(%s)", number_shortest(pens + 1).text);
    else if (command == '<' || command == '>')
        buffer_printf(out, "~(%s)", number_shortest(command == '<' ? pens : -pens).text);
    else if (command == '|' && system->divisions % 2 == 1)
        buffer_printf(out, "|(-360*%d/%d)", half, system->divisions);
    else
        add_symbol(out, command);
}

/* Brackets pair up inside one string: a stray "]" ends it, and an open "[" is closed. */
static void translate(FractintSystem *system, const FractintString *string, Buffer *out)
{
    int depth = 0;
    for (Slice rest = buffer_slice(&string->text); !slice_empty(rest);) {
        const char command = *rest.start++;
        depth += (command == '[') - (command == ']');
        if (depth < 0) {
            reader_warn(system->reader, string->at,
                        "a stray ']' ends this string early, as it does in Fractint");
            return;
        }
        add_command(system, out, command, &rest);
    }
    if (depth > 0)
        reader_warn(system->reader, string->at, "closing a '[' that this string leaves open");
    buffer_repeat(out, "]", depth);
}

static void state_strings(FractintSystem *system)
{
    Buffer text = {0};
    translate(system, &system->axiom, &text);
    reader_state_made(system->reader, SETTING_AXIOM, &text, system->axiom.at);
    for (int head = 0; head < CODES; head++) {
        if (!system->rules[head].at || !system->used[head])
            continue;
        add_symbol(&text, (char)head);
        buffer_add(&text, " -> ");
        translate(system, &system->rules[head], &text);
        reader_state_made(system->reader, SETTING_RULE, &text, system->rules[head].at);
    }
}

/* Gives the action to `symbol`, if the entry uses any of `commands`. */
static void state_action(FractintSystem *system, const char *commands, Action action,
                         const char *symbol)
{
    if (uses(system, commands))
        reader_state(system->reader, SETTING_ACTIONS + action, slice_of(symbol), NULL);
}

static void state_settings(FractintSystem *system)
{
    Reader *reader = system->reader;
    reader_statef(reader, SETTING_ANGLE, system->entry->header.start, "360/%d", system->divisions);
    foreign_default(reader, SETTING_PLUS, "left");
    foreign_default(reader, SETTING_ACTIONS + ACTION_DRAW, uses(system, "DM") ? "D" : "F");
    state_action(system, "G", ACTION_MOVE, "G");
    state_action(system, "M", ACTION_MOVE, "M");
    state_action(system, "DM", ACTION_SILENT, "+ - |");
    state_action(system, "\\/", uses(system, "DM") ? ACTION_RIGHT : ACTION_SILENT, "/");
    state_action(system, "!", ACTION_FLIP, "!");
    state_action(system, "@", ACTION_SCALE, "@");
    state_action(system, "<>", ACTION_PEN_SHIFT, "~");
    state_action(system, "%", ACTION_SILENT, "%");
    if (uses(system, "C<>"))
        reader_state(reader, SETTING_PALETTE, slice_of(PALETTE), NULL);
}

static bool read_system(FractintSystem *system)
{
    Reader *reader = system->reader;
    const CollectionEntry *entry = system->entry;
    for (Slice rest = entry->body; !slice_empty(rest);) {
        const Slice line = take_line(&rest);
        if (!slice_empty(line) && !read_line(system, line))
            return false;
    }
    const bool has_axiom = system->axiom.text.length > 0 || reader->gaps.count > 0;
    if (!has_axiom || system->divisions == 0)
        return reader_fail(reader, entry->header.start, "entry '%s' has no %s", entry->name,
                           has_axiom ? "angle" : "axiom");
    mark_used(system, buffer_slice(&system->axiom.text));
    if (reader->gaps.count > 0)
        mark_used(system, reader->supplied);
    if (uses(system, "FG") && uses(system, "DM"))
        return reader_fail(reader, entry->header.start,
                           "entry '%s' uses both of Fractint's headings (F or G, and D or M), "
                           "and frond's turtle has one",
                           entry->name);
    return true;
}

static bool split_lsystem(Reader *reader, const CollectionEntry *entry)
{
    FractintSystem system = {.reader = reader, .entry = entry};
    const bool ok = read_system(&system);
    if (ok) {
        state_strings(&system);
        state_settings(&system);
    }
    buffer_free(&system.axiom.text);
    for (int head = 0; head < CODES; head++)
        buffer_free(&system.rules[head].text);
    return ok;
}

static bool split(Reader *reader, const CollectionEntry *entry)
{
    if (!entry->closed)
        return reader_fail(reader, entry->body.start - 1, "the '{' of entry '%s' is never closed",
                           entry->name);
    reader->defaults.always_flat = true;
    reader->escape = '\\';
    if (!slice_empty(entry->remark))
        reader_state(reader, SETTING_ABOUT, entry->remark, entry->remark.start);
    switch (kind_of(entry)) {
    case ENTRY_IFS: return split_ifs(reader, entry);
    case ENTRY_PLACE: return fractint_split_place(reader, entry);
    default: return split_lsystem(reader, entry);
    }
}

const Notation FRACTINT_NOTATION = {recognise, split, .reads_all = true};
