#include <string.h>

#include "base/number.h"
#include "language/line.h"
#include "language/settings/settings.h"
#include "language/write.h"
#include "library/amend.h"
#include "ui/modes/import/import.h"

enum { QUARTER_TURN = 90, FULL_TURN = 360 };

static const SettingId KEYS[] = {[FACT_AXIOM] = SETTING_AXIOM,
                                 [FACT_RULE] = SETTING_RULE,
                                 [FACT_ANGLE] = SETTING_ANGLE,
                                 [FACT_HEADING] = SETTING_HEADING,
                                 [FACT_PLUS] = SETTING_PLUS};

/* Empty, and at the end of the text, after the last. */
static Slice take_rule(Slice *text)
{
    while (!slice_empty(*text)) {
        const Slice line = line_take(text);
        const Slice bare = slice_trim(line_without_comment(line));
        Slice value;
        const SettingId key = line_setting(line, &value);
        if (!slice_empty(bare) && (key == SETTING_COUNT || key == SETTING_RULE))
            return bare;
    }
    return *text;
}

/* The row of the plus speaks for the turns, unless the text names their actions. */
static bool has_row(const Symbol *symbol)
{
    return symbol->occurs && !strchr(symbol->named ? "[]" : "[]+-", *symbol->text);
}

static bool names_plus(const Spec *spec)
{
    for (size_t i = 0; spec && i < spec->symbols.count; i++)
        if (strcmp(spec->symbols.items[i].text, "+") == 0)
            return spec->symbols.items[i].named;
    return false;
}

bool fact_at(const Document *document, size_t index, Fact *fact)
{
    const Slice text = buffer_slice(&document->field.text);
    Slice rules = text;
    const FactType end = names_plus(document->spec) ? FACT_PLUS : FACT_SYMBOL;
    for (FactType type = 0; type < end;) {
        const bool is_rule = type == FACT_RULE;
        *fact = (Fact){type, is_rule ? take_rule(&rules) : line_last_value(text, KEYS[type]), NULL};
        if (index-- == 0)
            return true;
        type += !is_rule || slice_empty(fact->value);
    }
    for (size_t i = 0; document->spec && i < document->spec->symbols.count; i++) {
        const Symbol *symbol = &document->spec->symbols.items[i];
        *fact = (Fact){FACT_SYMBOL, slice_of(action_name(symbol->action)), symbol};
        if (has_row(symbol) && index-- == 0)
            return true;
    }
    return false;
}

size_t fact_count(const Document *document)
{
    size_t count = 0;
    for (Fact fact; fact_at(document, count, &fact);)
        count++;
    return count;
}

Slice fact_head(Fact rule)
{
    return slice_trim(rule_head(&(Reader){.escape = NO_ESCAPE}, rule.value));
}

Slice fact_body(Fact fact)
{
    if (fact.type != FACT_RULE || slice_empty(fact.value))
        return fact.value;
    Slice body = rule_body(&(Reader){.escape = NO_ESCAPE}, fact.value);
    return slice_trim(slice_take_until(&body, ':'));
}

bool fact_takes(Fact fact, const TextPiece *piece)
{
    return piece->is_number ? fact.type == FACT_ANGLE || fact.type == FACT_HEADING
                            : fact.type == FACT_AXIOM || fact.type == FACT_RULE;
}

static void set_rule(Buffer *text, size_t from, size_t to, const char *rule)
{
    if (from < to) {
        buffer_replace(text, from, to + (!*rule && text->bytes[to] == '\n'), slice_of(rule));
    } else if (*rule) {
        const bool ends_line = text->length == 0 || slice_ends(buffer_slice(text), "\n");
        buffer_printf(text, "%s%s\n", ends_line ? "" : "\n", rule);
    }
}

void fact_set(Document *document, Fact fact, const char *value)
{
    const Slice old = buffer_slice(&document->field.text);
    Buffer text = {0};
    buffer_set(&text, old);
    if (fact.type == FACT_RULE)
        set_rule(&text, (size_t)(fact.value.start - old.start),
                 (size_t)(fact.value.end - old.start), value);
    else if (*value)
        amend_setting(&text, KEYS[fact.type], value);
    else
        amend_remove(&text, KEYS[fact.type]);
    document_replace(document, buffer_slice(&text));
    buffer_free(&text);
}

void fact_set_piece(Document *document, Fact fact, const TextPiece *piece)
{
    Buffer value = {0};
    if (fact.type == FACT_RULE) {
        buffer_add_slice(&value, slice_empty(piece->head) ? slice_of("F") : piece->head);
        buffer_add(&value, " -> ");
    }
    buffer_add_slice(&value, piece->text);
    fact_set(document, fact, buffer_text(&value));
    buffer_free(&value);
}

static void cycle_action(Document *document, const Symbol *symbol, int amount)
{
    static const Action ACTIONS[] = {ACTION_SILENT, ACTION_DRAW,  ACTION_MOVE, ACTION_BACK,
                                     ACTION_LEFT,   ACTION_RIGHT, ACTION_LEAF, ACTION_DOT};
    const int count = (int)COUNT_OF(ACTIONS);
    int at = count - 1;
    while (at > 0 && ACTIONS[at] != symbol->action)
        at--;
    Buffer name = {0};
    write_symbol(&name, document->spec, symbol, STYLE_FILE);
    const Override action = {SETTING_ACTIONS + ACTIONS[(at + amount + count) % count], name.bytes};
    Spec *varied = spec_vary(document->spec, (Overrides){&action, 1}, &(Error){0});
    Buffer text = {0};
    if (varied) {
        amend_source(&text, varied);
        document_replace(document, buffer_slice(&text));
    }
    spec_free(varied);
    buffer_free(&text);
    buffer_free(&name);
}

void fact_cycle(Document *document, Fact fact, int amount)
{
    if (fact.type == FACT_SYMBOL) {
        cycle_action(document, fact.symbol, amount);
    } else if (fact.type == FACT_PLUS) {
        fact_set(document, fact, document->spec->plus == PLUS_LEFT ? "right" : "left");
    } else {
        const double turned = document->spec->heading + amount * QUARTER_TURN + FULL_TURN;
        fact_set(document, fact, number_shortest(fmod(turned, FULL_TURN)).text);
    }
}
