/* Knowing a model of cpfg or L-Py, and the statements that the two have in common. */
#include "import/vlab/model.h"

#include <stdlib.h>
#include <string.h>

static const char *program_name(const VlabModel *model)
{
    return model->program == CPFG ? "cpfg" : "L-Py";
}

bool vlab_refuse(VlabModel *model, const char *at, const char *feature)
{
    return foreign_refuse(model->reader, at, program_name(model), feature);
}

void vlab_warn(VlabModel *model, const char *at, const char *message)
{
    if (map_add(&model->said, hash_text(0, slice_of(message))))
        reader_warn(model->reader, at, "%s", message);
}

void vlab_state_once(VlabModel *model, SettingId key, const char *value)
{
    if (map_add(&model->said, hash_text((uint64_t)key + 1, slice_of(value))))
        reader_state(model->reader, key, slice_of(value), NULL);
}

void vlab_blank(VlabModel *model, Slice part)
{
    memset(model->text + (part.start - model->text), ' ', slice_length(part));
}

bool vlab_define(VlabModel *model, Slice name, Slice value)
{
    Buffer text = {0};
    buffer_printf(&text, "%.*s = ", WHOLE(name));
    const bool ok = vlab_add_formula(model, &text, value);
    reader_state_made(model->reader, SETTING_DEFINE, &text, name.start);
    return ok && (map_add(&model->names, hash_text(0, name)) ||
                  vlab_refuse(model, name.start, "a variable that changes"));
}

typedef enum { SKIP, NUMBER, MODULES, PRODUCTIONS, INTERPRETATIONS, DEPTH, DECOMPOSITION } Meaning;

typedef struct {
    const char *name;
    Meaning meaning;
    SettingId key;
} Keyword;

static const Keyword KEYWORDS[] = {
    {"lsystem", SKIP, SETTING_COUNT},
    {"endlsystem", SKIP, SETTING_COUNT},
    {"derivation length", NUMBER, SETTING_GENERATION},
    {"seed", NUMBER, SETTING_SEED},
    {"axiom", MODULES, SETTING_AXIOM},
    {"ignore", MODULES, SETTING_IGNORE},
    {"consider", MODULES, SETTING_CONSIDER},
    {"production", PRODUCTIONS, SETTING_COUNT},
    {"homomorphism", INTERPRETATIONS, SETTING_COUNT},
    {"interpretation", INTERPRETATIONS, SETTING_COUNT},
    {"maximum depth", DEPTH, SETTING_COUNT},
    {"decomposition", DECOMPOSITION, SETTING_COUNT},
};

/* Leaves the keyword's value. NULL if the line starts with none. */
static const Keyword *take_keyword(Slice *line)
{
    const Slice name = slice_trim(slice_take_until(line, ':'));
    *line = slice_trim(*line);
    for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++)
        if (slice_is_nocase(name, KEYWORDS[i].name))
            return &KEYWORDS[i];
    return NULL;
}

bool vlab_is_statement(Slice line)
{
    return take_keyword(&line) != NULL;
}

static bool state_setting(VlabModel *model, const Keyword *keyword, Slice value)
{
    if (slice_empty(value) && keyword->key != SETTING_AXIOM)
        return true;
    Buffer text = {0};
    const Role role = keyword->key == SETTING_AXIOM ? AS_BODY : AS_LIST;
    const bool ok = keyword->meaning == NUMBER ? vlab_add_formula(model, &text, value)
                                               : vlab_add_modules(model, &text, value, role);
    if (ok)
        reader_state_made(model->reader, keyword->key, &text, value.start);
    buffer_free(&text);
    return ok || (keyword->key == SETTING_AXIOM &&
                  gap_from_error(model->reader, SETTING_AXIOM, (Slice){0}));
}

bool vlab_read_statement(VlabModel *model, Slice line)
{
    const char *at = line.start;
    const bool is_end = slice_is(line, "endlsystem");
    const Keyword *keyword = take_keyword(&line);
    model->rule_number++;
    switch (keyword->meaning) {
    case SKIP: model->in_rules &= !is_end; return true;
    case NUMBER:
    case MODULES: return state_setting(model, keyword, line);
    case PRODUCTIONS:
    case INTERPRETATIONS:
        model->interprets = keyword->meaning == INTERPRETATIONS;
        model->in_rules = true;
        model->decomposition = NULL;
        return slice_empty(line) || slice_ends(line, "warnings") ||
               vlab_refuse(model, line.start, "text on the line of a heading");
    case DEPTH:
        if (model->interprets && !model->decomposition && !slice_is(line, "1"))
            model->deep = at;
        return true;
    case DECOMPOSITION:
        model->decomposition = at;
        return slice_empty(line) || vlab_refuse(model, at, "decomposition");
    }
    return true;
}

/* frond tries rules with context first, where both programs keep to the order of the file. */
static bool add_head(VlabModel *model, Buffer *out, Slice head, uint64_t *module)
{
    if (slice_length(head) > MAX_HEAD_BYTES)
        return vlab_refuse(model, head.start, "a left side this long");
    if (slice_find(head, "<<") || slice_find(head, ">>"))
        return vlab_refuse(model, head.start, "contexts in the new string");
    const char *less = word_find_bare(head, "<");
    const Slice left = slice_trim((Slice){head.start, less ? less : head.start});
    Slice right = {less ? less + 1 : head.start, head.end};
    const Slice self = slice_take_until(&right, '>');
    right = slice_trim(right);
    const bool has_left = !slice_empty(left) && !slice_is(left, "*");
    const bool has_right = !slice_empty(right) && !slice_is(right, "*");

    if (has_left && !vlab_add_modules(model, out, left, AS_PATTERN))
        return false;
    buffer_add(out, has_left ? "< " : "");
    const size_t before = model->module_count;
    if (!vlab_add_modules(model, out, self, AS_PATTERN))
        return false;
    if (model->module_count > before + 1)
        return vlab_refuse(model, head.start, "a rule for several modules at once");
    *module = model->last_module;
    buffer_add(out, has_right ? "> " : "");
    if (has_right && !vlab_add_modules(model, out, right, AS_PATTERN))
        return false;

    if (model->interprets && (has_left || has_right))
        return vlab_refuse(model, head.start, "a context in an interpretation rule");
    if (has_left || has_right)
        return !map_has(&model->plain, *module) ||
               vlab_refuse(model, head.start, "a rule without context that goes before one with");
    map_add(model->interprets ? &model->interpreted : &model->plain, *module);
    return true;
}

static bool add_condition(VlabModel *model, Buffer *out, Slice condition)
{
    if (slice_empty(condition) || slice_is(condition, "*") || slice_is(condition, "1"))
        return true;
    buffer_add(out, ": (");
    const bool ok = vlab_add_formula(model, out, condition);
    buffer_add(out, ") ");
    return ok;
}

static bool add_weight(VlabModel *model, Buffer *out, Slice weight, uint64_t module, uint32_t head)
{
    if (slice_empty(weight))
        return true;
    if (map_intern(&model->weighted, module + model->interprets, head) != head)
        vlab_warn(model, weight.start,
                  "frond chooses only among rules with the same left side and condition");
    buffer_add(out, ": ");
    return vlab_add_formula(model, out, weight);
}

bool vlab_skip_rule(VlabModel *model, Slice head)
{
    return !model->interprets && !model->decomposition &&
           gap_from_error(model->reader, SETTING_RULE, slice_trim(head));
}

bool vlab_state_rule(VlabModel *model, VlabRule production)
{
    if (model->decomposition)
        return vlab_refuse(model, model->decomposition, "decomposition");
    Buffer rule = {0};
    uint64_t module = 0;
    model->rule_number++;
    bool ok = add_head(model, &rule, production.head, &module) &&
              add_condition(model, &rule, slice_trim(production.condition));
    const uint64_t head = hash_text(model->interprets, buffer_slice(&rule));
    model->exempt_module = slice_empty(production.condition) && !model->deep ? module : 0;
    buffer_add(&rule, "-> ");
    ok = ok && vlab_add_modules(model, &rule, production.body, AS_BODY) &&
         add_weight(model, &rule, slice_trim(production.weight), module, (uint32_t)head);

    /* frond would choose between the two at random. */
    if (ok && !map_add(&model->heads, head) && slice_empty(production.weight))
        vlab_warn(model, production.body.start,
                  "this rule is skipped, because an earlier one has the same left side");
    else if (ok)
        reader_state_made(model->reader, model->interprets ? SETTING_INTERPRET : SETTING_RULE,
                          &rule, production.body.start);
    buffer_free(&rule);
    return ok || vlab_skip_rule(model, production.head);
}

/* Both programs interpret once unless told otherwise. frond goes on while a rule applies. */
static bool check_depth(VlabModel *model)
{
    for (size_t i = 0; i < model->uses.count; i++) {
        const Use *use = &model->uses.items[i];
        if (!map_has(&model->interpreted, use->module))
            continue;
        if (!model->deep)
            return vlab_refuse(model, use->at, "an interpretation that stops at depth 1");
        vlab_warn(model, model->deep,
                  "frond has no maximum depth: a rule with a condition is applied until that "
                  "fails, and one without is not applied inside itself");
    }
    return true;
}

static void state_defaults(VlabModel *model)
{
    Reader *reader = model->reader;
    const bool is_cpfg = model->program == CPFG;
    vlab_state_looks(model);
    foreign_default(reader, SETTING_ANGLE, is_cpfg ? "45" : "60");
    foreign_default(reader, SETTING_GENERATION, is_cpfg ? "0" : "1");
    foreign_default(reader, SETTING_HEADING, "90");
    foreign_default(reader, SETTING_PLUS, "left");
    reader_note(reader, NULL, "reading this as %s: the turtle starts upward, and + turns left%s",
                program_name(model), is_cpfg ? "" : ", by 60 degrees unless it has a number");
}

static bool has_line(Slice text, const char *start)
{
    while (!slice_empty(text))
        if (slice_starts(slice_trim(slice_take_until(&text, '\n')), start))
            return true;
    return false;
}

static bool is_other_line(Slice line)
{
    return !slice_empty(line) && !slice_starts(line, "#") && !vlab_is_statement(line);
}

/* A model of L-Py needs no productions. cpfg's have the same statements, under a label. */
static VlabProgram program_of(Slice text)
{
    const bool has_frame = has_line(text, "derivation length") || has_line(text, "endlsystem");
    if (has_frame && (has_line(text, "Lsystem:") || has_line(text, "lsystem:")))
        return CPFG;
    if (has_frame && (has_line(text, "production:") || has_line(text, "interpretation:") ||
                      has_line(text, "homomorphism:") ||
                      (has_line(text, "Axiom:") &&
                       !prose_find_line(&(Slice){text.start, text.end}, is_other_line))))
        return LPY;
    return has_line(text, "#include <lpfgall.h>") ? CPFG : NO_PROGRAM;
}

static bool recognise(Slice text, Collection *collection)
{
    (void)collection;
    return program_of(text) != NO_PROGRAM;
}

static bool split(Reader *reader, const CollectionEntry *entry)
{
    VlabModel model = {reader, program_of(entry->body),
                       slice_copy(&reader->spec->arena, entry->body)};
    const Slice text = {model.text, model.text + slice_length(entry->body)};
    reader->copy = (SourceCopy){text, entry->body.start};
    const bool ok = (model.program == CPFG ? vlab_read_cpfg : vlab_read_lpy)(&model, text) &&
                    check_depth(&model);
    if (ok)
        state_defaults(&model);
    Map *const maps[] = {&model.macros, &model.names,    &model.said,        &model.heads,
                         &model.plain,  &model.weighted, &model.interpreted, &model.drawn};
    for (size_t i = 0; i < COUNT_OF(maps); i++)
        map_free(maps[i]);
    free(model.words.items);
    free((void *)model.texts.items);
    free(model.uses.items);
    return ok;
}

const Notation VLAB_NOTATION = {recognise, split, .reads_all = true};
