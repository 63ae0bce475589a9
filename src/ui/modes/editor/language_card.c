#include <string.h>

#include "language/settings/settings.h"
#include "language/write.h"
#include "ui/modes/editor/editor.h"

enum { WIDEST_TERM = 10 };

static const char *const MEANINGS[ACTION_COUNT] = {
    [ACTION_SILENT] = "draw nothing",
    [ACTION_DRAW] = "draw a step forward",
    [ACTION_MOVE] = "step without drawing",
    [ACTION_BACK] = "draw a step backward",
    [ACTION_LEFT] = "turn left",
    [ACTION_RIGHT] = "turn right",
    [ACTION_AROUND] = "turn round",
    [ACTION_PUSH] = "start a branch",
    [ACTION_POP] = "end it, and jump back",
    [ACTION_SCALE] = "scale the step",
    [ACTION_FLIP] = "swap left and right",
    [ACTION_WIDTH] = "thin or set the width",
    [ACTION_WIDTH_SHIFT] = "add to the width",
    [ACTION_TAPER] = "taper to a width",
    [ACTION_PEN] = "take another pen",
    [ACTION_PEN_SHIFT] = "go on by some pens",
    [ACTION_FILL_BEGIN] = "begin a filled polygon",
    [ACTION_FILL_END] = "end the polygon",
    [ACTION_CUT] = "cut off the branch",
    [ACTION_DOWN] = "pitch down",
    [ACTION_UP] = "pitch up",
    [ACTION_ROLL_LEFT] = "roll left",
    [ACTION_ROLL_RIGHT] = "roll right",
    [ACTION_LEVEL] = "roll until level",
    [ACTION_VERTEX] = "mark a polygon's corner",
    [ACTION_DOT] = "draw a dot",
    [ACTION_LEAF] = "draw a leaf",
    [ACTION_FLOWER] = "draw a flower",
    [ACTION_ORGAN] = "next: leaf, flower or dot",
};

static const char *const USUAL_SYMBOLS[] = {"F", "f", "+", "-", "[", "]", "|", "&", "^", "\\", "/"};

static const CardRow PLANT_FORMS[] = {
    {"width", "! thins, !(0.2) sets it"},
    {"leaves", "leaf: A, or ~L in a rule"},
    {"gravity", "bend: 0.2"},
    {"wind", "tropism: 1,0,0"},
    {"colour", "paint: L = red"},
    {"by chance", "A -> F[&A]A : 0.3"},
};

static const CardRow FLAT_PLANT_FORMS[] = {
    {"width", "width: !  and then !F"}, {"leaves", "leaf: L  and then FL"},
    {"gravity", "bend: 0.2"},           {"colour", "paint: L = red"},
    {"by chance", "A -> F[+A]A : 0.3"},
};

static const CardRow RULE_FORMS[] = {
    {"rewrite", "A -> F[+A]-A"},       {"by chance", "A -> FA : 0.3"},
    {"numbers", "A(x) -> F(x)A(x/2)"}, {"only if", "A(x) : x > 1 -> F(x)"},
    {"context", "B < A > C -> F"},     {"in 3D", "turtle: 3d"},
};

/* One row for all the symbols that do the same, or several if they are many. */
static void add_symbols(Card *card, const Spec *spec, Action action, bool interpreted)
{
    const char *meaning = interpreted ? "see its 'interpret' rule" : MEANINGS[action];
    Buffer term = {0};
    for (size_t i = 0; i < spec->symbols.count; i++) {
        const Symbol *symbol = &spec->symbols.items[i];
        if (!symbol->occurs || symbol->action != action || symbol->interpreted != interpreted)
            continue;
        if (term.length > 0 && term.length + 1 + strlen(symbol->text) > WIDEST_TERM) {
            card_add(card, term.bytes, meaning);
            buffer_free(&term);
        }
        buffer_add(&term, term.length > 0 ? " " : "");
        write_symbol(&term, spec, symbol, STYLE_FILE);
    }
    if (term.length > 0)
        card_add(card, term.bytes, meaning);
    buffer_free(&term);
}

/* What the symbol would do if it were typed. Silent if the card has it already. */
static Action unused_action(const Spec *spec, const char *text)
{
    for (size_t i = 0; i < spec->symbols.count; i++) {
        const Symbol *symbol = &spec->symbols.items[i];
        if (strcmp(symbol->text, text) == 0)
            return symbol->occurs ? ACTION_SILENT : symbol->action;
    }
    return spec_usual_action(spec, text);
}

static void add_alphabet(Card *card, const Spec *spec)
{
    card_add(card, "Symbols in this system", NULL);
    for (Action action = ACTION_DRAW; action < ACTION_COUNT; action++)
        add_symbols(card, spec, action, false);
    add_symbols(card, spec, ACTION_SILENT, false);
    for (Action action = 0; action < ACTION_COUNT; action++)
        add_symbols(card, spec, action, true);
    card_add(card, "More symbols to try", NULL);
    for (size_t i = 0; i < COUNT_OF(USUAL_SYMBOLS); i++) {
        const Action action = unused_action(spec, USUAL_SYMBOLS[i]);
        if (action != ACTION_SILENT)
            card_add(card, USUAL_SYMBOLS[i], MEANINGS[action]);
    }
}

static void add_examples(Card *card, const char *heading, const CardRow *examples, size_t count)
{
    card_add(card, heading, NULL);
    for (size_t i = 0; i < count; i++)
        card_add(card, examples[i].term, examples[i].meaning);
}

void language_card_add(const Viewer *viewer, Card *card)
{
    const Spec *spec = viewer->pane.document.spec;
    if (spec && !spec_takes(spec, SETTING_AXIOM))
        return;
    const bool is_3d = spec && spec->turtle == TURTLE_3D;
    if (is_3d)
        add_examples(card, "For a plant", PLANT_FORMS, COUNT_OF(PLANT_FORMS));
    if (spec)
        add_alphabet(card, spec);
    add_examples(card, "How to write a rule", RULE_FORMS, COUNT_OF(RULE_FORMS));
    if (!is_3d)
        add_examples(card, "For a plant", FLAT_PLANT_FORMS, COUNT_OF(FLAT_PLANT_FORMS));
}
