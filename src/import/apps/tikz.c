/* The lindenmayersystems library of TikZ. */
#include <string.h>

#include "base/text.h"
#include "import/apps/apps.h"

static const char DECLARE[] = "\\pgfdeclarelindenmayersystem";

static const struct {
    const char *name, *symbol;
    Action action;
} COMMANDS[] = {
    {"\\pgflsystemdrawforward", "F", ACTION_DRAW}, {"\\pgflsystemmoveforward", "f", ACTION_MOVE},
    {"\\pgflsystemturnleft", "+", ACTION_LEFT},    {"\\pgflsystemturnright", "-", ACTION_RIGHT},
    {"\\pgflsystemsavestate", "[", ACTION_PUSH},   {"\\pgflsystemrestorestate", "]", ACTION_POP},
};

enum { MOST_ROTATIONS = 4, DEEPEST_SCOPE = 32 };

/* The options that hold for one path. */
typedef struct {
    Slice name, rule_set, axiom, order, left, right, randomizing;
    Slice rotations[MOST_ROTATIONS];
    size_t rotation_count;
    const char *distortion; /* an option that mirrors or stretches it, or NULL */
    const char *unknown;    /* an option that may change the system unseen, or NULL */
} TexDrawing;

/* How far the search for drawings has come. */
typedef struct {
    Slice rest;
    TexDrawing scopes[DEEPEST_SCOPE], path;
    size_t depth;
    bool in_path, in_node;
    const char *operation; /* where the path draws a system, or NULL */
} TexDocument;

/* Finding what the document draws */

/* A command with its backslash, a word, or one other byte. Empty at the end. */
static Slice take_token(Slice *rest)
{
    prose_skip_comments(rest, "%");
    const char *start = rest->start;
    slice_take(rest, "\\");
    if (slice_empty(slice_take_while(rest, is_letter)) && !slice_empty(*rest))
        rest->start++;
    return (Slice){start, rest->start};
}

static bool take_sign(Slice *rest, const char *sign)
{
    prose_skip_comments(rest, "%");
    return slice_take(rest, sign);
}

/* Up to one of `ends` that is outside braces, which is dropped. */
static Slice take_balanced(Slice *rest, const char *ends)
{
    prose_skip_comments(rest, "%");
    Slice taken = {rest->start, rest->start};
    size_t depth = 0;
    for (Slice token; !slice_empty(token = take_token(rest)); taken.end = token.end) {
        if (depth == 0 && strchr(ends, *token.start))
            break;
        depth += *token.start == '{';
        depth -= *token.start == '}' && depth > 0;
    }
    return taken;
}

/* What is inside the next braces. Empty if none come next. */
static Slice take_group(Slice *rest)
{
    return take_sign(rest, "{") ? take_balanced(rest, "}") : (Slice){rest->start, rest->start};
}

static Slice unbraced(Slice value)
{
    Slice rest = value;
    const Slice inside = take_group(&rest);
    return slice_starts(value, "{") && slice_empty(rest) ? inside : value;
}

static void set_option(TexDrawing *drawing, Slice key, Slice value)
{
    if (slice_is(key, "rule set"))
        drawing->rule_set = value;
    else if (slice_is(key, "axiom"))
        drawing->axiom = value;
    else if (slice_is(key, "order"))
        drawing->order = value;
    else if (slice_is(key, "angle"))
        drawing->left = drawing->right = value;
    else if (slice_is(key, "left angle"))
        drawing->left = value;
    else if (slice_is(key, "right angle"))
        drawing->right = value;
    else if (slice_starts(key, "randomize "))
        drawing->randomizing = slice_is(value, "0") ? drawing->randomizing : value;
    else if (!slice_is(key, "step") && !slice_is(key, "anchor"))
        drawing->unknown = key.start;
}

static void set_options(TexDrawing *drawing, Slice list)
{
    while (!slice_empty(list)) {
        const Slice item = take_balanced(&list, ",");
        Slice value = item;
        const Slice key = slice_trim(slice_take_until(&value, '='));
        prose_skip_comments(&value, "%");
        if (slice_empty(key) || slice_is(key, ".cd"))
            continue;
        if (slice_is(key, "name") || !slice_find(item, "=")) {
            drawing->name = unbraced(slice_empty(value) ? key : value);
            if (slice_is(key, "name")) /* TikZ prefers a rule set to a name alone */
                drawing->rule_set = (Slice){0};
        } else {
            set_option(drawing, key, unbraced(value));
        }
    }
}

static bool take_keyword(Slice token, Slice *rest)
{
    Slice after = *rest;
    const bool begins =
        slice_is(token, "lindenmayer") || (slice_is(token, "l") && slice_take(&after, "-"));
    if (!begins || !slice_is(take_token(&after), "system"))
        return false;
    *rest = after;
    return true;
}

/* After "l-system": its options, one of its keys, or else it is the path's operation. */
static void take_system(TexDocument *document, TexDrawing *drawing, const char *at)
{
    Slice *rest = &document->rest;
    if (take_sign(rest, "="))
        set_options(drawing, take_group(rest));
    else if (slice_take(rest, "/"))
        set_options(drawing, take_balanced(rest, slice_starts(*rest, ".cd") ? "]}" : ",]}"));
    else if (document->in_path && document->operation)
        drawing->unknown = at;
    else if (document->in_path)
        document->operation = at;
}

static void take_option(TexDocument *document, TexDrawing *drawing, Slice token)
{
    Slice *rest = &document->rest;
    if (take_keyword(token, rest)) {
        take_system(document, drawing, token.start);
    } else if (slice_is(token, "style") && take_sign(rest, "=")) {
        const Slice style = take_group(rest);
        if (slice_find(style, "l-system") || slice_find(style, "lindenmayer system"))
            drawing->unknown = token.start;
    } else if (document->in_node) {
        document->in_node = !slice_is(token, "{");
    } else if (slice_is(token, "rotate") && take_sign(rest, "=")) {
        if (drawing->rotation_count < MOST_ROTATIONS)
            drawing->rotations[drawing->rotation_count++] = take_balanced(rest, ",]}");
        else
            drawing->distortion = token.start;
    } else if (prose_is(token, "xscale yscale xslant yslant")) {
        drawing->distortion = token.start;
    } else {
        document->in_node = prose_is(token, "node \\node");
    }
}

/* \pgflindenmayersystem{name}{axiom}{order} */
static void take_call(Slice *rest, TexDrawing *drawing)
{
    drawing->name = take_group(rest);
    drawing->rule_set = (Slice){0};
    drawing->axiom = take_group(rest);
    drawing->order = take_group(rest);
}

static void take_command(TexDocument *document, Slice token)
{
    TexDrawing *scope = &document->scopes[MIN(document->depth, DEEPEST_SCOPE - 1)];
    if (slice_is(token, "\\begin")) {
        if (++document->depth < DEEPEST_SCOPE)
            scope[1] = *scope;
        document->in_path = document->in_path && document->operation;
    } else if (slice_is(token, "\\end")) {
        document->depth -= document->depth > 0;
    } else if (!document->in_path && *token.start == '\\' &&
               prose_is(token, "\\tikz \\draw \\path \\fill \\filldraw \\shade \\shadedraw "
                               "\\clip \\pattern")) {
        document->path = *scope;
        document->in_path = true;
        document->in_node = false;
    } else {
        take_option(document, document->in_path ? &document->path : scope, token);
    }
}

/* Finds the next drawing, and gives where it stands. NULL at the end. */
static const char *next_drawing(TexDocument *document, TexDrawing *drawing)
{
    for (Slice token = slice_of(";"); !slice_empty(token);) {
        token = take_token(&document->rest);
        if (slice_is(token, "\\pgflindenmayersystem")) {
            *drawing = document->scopes[MIN(document->depth, DEEPEST_SCOPE - 1)];
            take_call(&document->rest, drawing);
            return token.start;
        }
        if (!slice_empty(token) && !slice_is(token, ";")) {
            take_command(document, token);
            continue;
        }
        const char *operation = document->operation;
        document->operation = NULL;
        document->in_path = document->in_node = false;
        if (operation) {
            *drawing = document->path;
            return operation;
        }
    }
    return NULL;
}

/* Stating one drawing */

/* The remarks of a .frond file may speak of TikZ. */
static bool is_mark(Slice line)
{
    static const char *const MARKS[] = {DECLARE, "rule set={", "rule set = {", "l-system={"};
    for (size_t i = 0; i < COUNT_OF(MARKS); i++) {
        const char *mark = slice_find(line, MARKS[i]);
        const SettingId key = mark ? line_setting(line, &(Slice){0}) : SETTING_COUNT;
        if (mark && key != SETTING_NAME && key != SETTING_ABOUT && mark < line_comment(line).start)
            return true;
    }
    return false;
}

static bool recognise(Slice text, Collection *collection)
{
    TexDocument document = {text};
    if (!prose_find_line(&text, is_mark))
        return false;
    TexDrawing drawing;
    for (const char *at; (at = next_drawing(&document, &drawing));) {
        const bool is_named = slice_empty(drawing.rule_set) && !slice_empty(drawing.name);
        const Slice name = is_named ? drawing.name : slice_of("rule set");
        collection_add(collection, (Slice){name.start, name.start + slice_quotable_length(name)},
                       (CollectionEntry){.body = {at, document.rest.start}});
    }
    if (collection->entries.count < 2)
        collection_free(collection);
    return true;
}

static bool refuse(Reader *reader, const char *at, const char *feature)
{
    return foreign_refuse(reader, at, "TikZ", feature);
}

/* The text without TeX's layout. It lasts as long as the Spec. */
static bool read_bare(Reader *reader, Slice text, Slice *bare)
{
    Buffer buffer = {0};
    for (Slice rest = text, token; !slice_empty(token = take_token(&rest));)
        if (*token.start != '{' && *token.start != '}')
            buffer_add_slice(&buffer, token);
    *bare = slice_of(buffer_finish(&buffer, &reader->spec->arena));
    return !prose_holds(*bare, "\\ #") || refuse(reader, text.start, "a TeX macro");
}

/* To TikZ these signs are symbols, where frond would read an argument, a weight or a subscript. */
static bool read_symbols(Reader *reader, Slice text, Slice *bare)
{
    return read_bare(reader, text, bare) &&
           (!strpbrk(bare->start, "():_") || refuse(reader, text.start, "( ) : or _ as a symbol"));
}

/* A rule is for its first symbol alone, and replaces any earlier one. */
static bool take_rule(Reader *reader, Map *heads, Slice text)
{
    Slice rule;
    if (!read_symbols(reader, text, &rule))
        return gap_from_error(reader, SETTING_RULE,
                              slice_starts(rule, "\\") ? (Slice){0} : text_prefix(rule, 1));
    if (slice_empty(rule))
        return true;
    const Slice head = text_take_grapheme(&rule);
    const char *arrow = slice_find(rule, "->");
    if (!arrow) {
        gap_in_rule(reader, GAP_CERTAIN, head, text.start, "this rule has no '->'");
        return true;
    }
    const uint32_t latest = (uint32_t)reader->statements.count;
    const uint32_t first = map_intern(heads, hash_text(0, head), latest);
    foreign_rule(reader, head, (Slice){arrow + 2, rule.end}, text.start);
    if (first != latest) {
        Statement *statements = reader->statements.items;
        spec_note(reader->spec, true, statements[first].place,
                  "in TikZ, the later rule for %.*s replaces this one", SLICE_ARGS(head));
        statements[first] = statements[--reader->statements.count];
    }
    return true;
}

/* One command is an action. Several are drawn by a rule, in the symbols that TikZ has for them. */
static bool take_meaning(Reader *reader, Alphabet *alphabet, int symbol, Slice code, bool *ruled)
{
    const char *at = code.start;
    Action *action = &alphabet->actions[symbol];
    Buffer rule = {0};
    size_t count = 0;
    buffer_printf(&rule, "%c -> ", symbol);
    *action = ACTION_SILENT;
    for (Slice token; !slice_empty(token = take_token(&code)); count++) {
        size_t i = 0;
        while (i < COUNT_OF(COMMANDS) && !slice_is(token, COMMANDS[i].name))
            i++;
        if (i == COUNT_OF(COMMANDS)) {
            buffer_free(&rule);
            return refuse(reader, token.start, "TeX code in a \\symbol");
        }
        buffer_add(&rule, COMMANDS[i].symbol);
        *action = count == 0 ? COMMANDS[i].action : ACTION_SILENT;
    }
    *ruled = *ruled || count > 1;
    if (count > 1)
        reader_state_made(reader, SETTING_INTERPRET, &rule, at);
    buffer_free(&rule);
    return true;
}

/* A later \symbol replaces an earlier one too. */
static bool take_declaration(Reader *reader, Alphabet *alphabet, Map *heads, Slice rest)
{
    const char *start = rest.start;
    Slice meanings[ALPHABET_SIZE] = {0};
    bool ok = true;
    for (Slice token; ok && !slice_empty(token = take_token(&rest));) {
        const Slice first = take_group(&rest);
        if (slice_is(token, "\\rule"))
            ok = take_rule(reader, heads, first);
        else if (!slice_is(token, "\\symbol"))
            ok = refuse(reader, token.start, "TeX code among its rules");
        else if (slice_length(first) != 1 || (unsigned char)*first.start >= ALPHABET_SIZE)
            ok = refuse(reader, first.start, "a \\symbol that is not one plain character");
        else
            meanings[(unsigned char)*first.start] = take_group(&rest);
    }
    bool ruled = false;
    for (int symbol = 0; ok && symbol < ALPHABET_SIZE; symbol++)
        ok = !meanings[symbol].start ||
             take_meaning(reader, alphabet, symbol, meanings[symbol], &ruled);
    for (size_t i = 0; ok && ruled && i < COUNT_OF(COMMANDS); i++)
        if (alphabet->actions[(unsigned char)*COMMANDS[i].symbol] != COMMANDS[i].action)
            ok = refuse(reader, start, "a \\symbol of several commands beside a changed F, + or -");
    return ok;
}

/* By the last declaration of that name before the drawing. */
static bool take_named_system(Reader *reader, Alphabet *alphabet, Map *heads, Slice name,
                              const char *at)
{
    Slice rest = {reader->spec->source.text.start, at};
    Slice declaration = {0};
    for (Slice token; !slice_empty(token = take_token(&rest));)
        if (slice_is(token, DECLARE) && slice_equal(take_group(&rest), name))
            declaration = take_group(&rest);
    if (!declaration.start)
        return reader_fail(reader, at,
                           "this TikZ picture has no 'rule set', and declares no system '%.*s'",
                           SLICE_ARGS(name));
    return take_declaration(reader, alphabet, heads, declaration);
}

static bool take_rules(Reader *reader, Alphabet *alphabet, const TexDrawing *drawing,
                       const char *at)
{
    alphabet_reset(alphabet, "Ff+-[]");
    Map heads = {0};
    bool ok = !slice_empty(drawing->rule_set) ||
              take_named_system(reader, alphabet, &heads,
                                drawing->name.start ? drawing->name : slice_of(""), at);
    for (Slice rest = drawing->rule_set; ok && !slice_empty(rest);)
        ok = take_rule(reader, &heads, take_balanced(&rest, ","));
    map_free(&heads);
    return ok;
}

static bool state_heading(Reader *reader, const TexDrawing *drawing)
{
    Slice sum = drawing->rotations[0];
    for (size_t i = 1; i < drawing->rotation_count; i++)
        sum = slice_of(arena_printf(&reader->spec->arena, "%.*s+%.*s", WHOLE(sum),
                                    WHOLE(drawing->rotations[i])));
    if (!read_bare(reader, sum, &sum))
        return false;
    if (!slice_empty(sum))
        reader_state(reader, SETTING_HEADING, sum, drawing->rotations[0].start);
    return true;
}

static void state_remarks(Reader *reader, const TexDrawing *drawing)
{
    if (prose_holds(drawing->order, "\\ #"))
        reader_warn(reader, drawing->order.start,
                    "the order is a TeX macro, so frond chooses the generation");
    else if (!slice_empty(drawing->order))
        reader_state(reader, SETTING_GENERATION, drawing->order, drawing->order.start);
    if (drawing->distortion)
        reader_warn(reader, drawing->distortion,
                    "frond does not mirror or stretch the figure as this option does");
    form_warn_of_chance(reader, drawing->randomizing);
    reader_note(reader, NULL, "read in the notation of TikZ: + turns left");
}

static bool state_axiom(Reader *reader, Slice text)
{
    Slice axiom;
    if (!read_symbols(reader, text, &axiom))
        return gap_from_error(reader, SETTING_AXIOM, (Slice){0});
    reader_state(reader, SETTING_AXIOM, axiom, text.start);
    return true;
}

static bool read_angles(Reader *reader, const TexDrawing *drawing, Alphabet *alphabet)
{
    const Slice usual = slice_of("90");
    if (read_bare(reader, slice_empty(drawing->left) ? usual : drawing->left, &alphabet->left) &&
        read_bare(reader, slice_empty(drawing->right) ? usual : drawing->right, &alphabet->right))
        return true;
    alphabet->left = alphabet->right = usual; /* The option will give both. */
    return gap_from_error(reader, SETTING_ANGLE, (Slice){0});
}

static bool split(Reader *reader, const CollectionEntry *entry)
{
    TexDocument document = {reader->spec->source.text};
    TexDrawing drawing;
    const char *at = next_drawing(&document, &drawing);
    while (at && entry->name && at != entry->body.start)
        at = next_drawing(&document, &drawing);
    if (!at || slice_empty(drawing.axiom))
        return reader_refuse(reader, at,
                             "It needs a line such as '\\draw [l-system={NAME, "
                             "axiom=F, angle=60}] l-system;'.",
                             "this TikZ text draws no system from an axiom");
    if (drawing.unknown)
        return refuse(reader, drawing.unknown, "a style, an unknown key or two systems in a path");
    Alphabet alphabet = {0};
    if (!take_rules(reader, &alphabet, &drawing, at) || !state_axiom(reader, drawing.axiom) ||
        !read_angles(reader, &drawing, &alphabet) || !state_heading(reader, &drawing))
        return false;
    alphabet_state(reader, &alphabet);
    state_remarks(reader, &drawing);
    return true;
}

const Notation TIKZ_NOTATION = {recognise, split, .reads_all = true};
