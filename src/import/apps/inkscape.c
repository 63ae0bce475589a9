/* The L-system extension of Inkscape. */
#include "import/apps/apps.h"

static const char DEFAULT_ANGLE[] = "16";
static const char DEFAULT_ORDER[] = "3";

static bool recognise(Slice text, Collection *collection)
{
    if (!form_has(text, "left angle") && !form_has(text, "right angle"))
        return false;
    form_list_systems(text, "axiom", collection);
    return true;
}

static Slice in_capitals(Reader *reader, Slice text)
{
    char *copy = slice_copy(&reader->spec->arena, slice_trim(text));
    for (char *at = copy; *at; at++)
        *at = to_upper(*at);
    return slice_of(copy);
}

typedef struct {
    Alphabet alphabet;
    Slice rules[ALPHABET_SIZE]; /* from the symbol on; a later one replaces an earlier */
} Dialog;

static bool is_rule(Slice text)
{
    const Slice head = slice_trim(slice_take_until(&(Slice){text.start, text.end}, '='));
    return slice_find(text, "=") && slice_length(head) == 1 &&
           (unsigned char)*head.start < ALPHABET_SIZE;
}

static void take_rules(Reader *reader, Dialog *dialog, Slice text)
{
    while (!slice_empty(text)) {
        const Slice rule = slice_trim(slice_take_until(&text, ';'));
        if (slice_empty(rule))
            continue;
        if (!is_rule(rule) || slice_find((Slice){slice_find(rule, "=") + 1, rule.end}, "=")) {
            gap_in_rule(reader, GAP_CERTAIN, (Slice){0}, rule.start,
                        "Inkscape's rules are written as in 'A=B+A;B=A-B'");
            continue;
        }
        Slice *earlier = &dialog->rules[(unsigned char)to_lower(*rule.start)];
        if (!slice_empty(*earlier))
            reader_warn(reader, earlier->start,
                        "in Inkscape, the later rule for %c replaces this one", *rule.start);
        *earlier = rule;
    }
}

static bool take_field(Reader *reader, Dialog *dialog, Slice line)
{
    if (form_take_label(&line, "axiom"))
        reader_state(reader, SETTING_AXIOM, in_capitals(reader, line), line.start);
    else if (form_take_rule_label(&line) || is_rule(line))
        take_rules(reader, dialog, line);
    else if (form_take_label(&line, "left angle"))
        dialog->alphabet.left = line;
    else if (form_take_label(&line, "right angle"))
        dialog->alphabet.right = line;
    else if (form_take_label(&line, "angle"))
        dialog->alphabet.left = dialog->alphabet.right = line;
    else if (form_take_label(&line, "randomize step") || form_take_label(&line, "randomize angle"))
        form_warn_of_chance(reader, line);
    else if (!form_take_label(&line, "step length") && !form_take_label(&line, "step"))
        return form_skip_line(reader, line);
    return true;
}

static void state_rules(Reader *reader, const Dialog *dialog)
{
    for (size_t i = 0; i < ALPHABET_SIZE; i++) {
        Slice body = in_capitals(reader, dialog->rules[i]);
        const Slice head = slice_take_until(&body, '=');
        if (!slice_empty(head))
            foreign_rule(reader, head, body, dialog->rules[i].start);
    }
}

static void settle_angle(Reader *reader, Slice *angle, const char *side)
{
    if (!slice_empty(*angle))
        return;
    *angle = slice_of(DEFAULT_ANGLE);
    reader_warn(reader, NULL, "there is no %s angle; taking Inkscape's %s", side, DEFAULT_ANGLE);
}

static bool split(Reader *reader, const CollectionEntry *entry)
{
    Dialog dialog = {0};
    for (Slice rest = entry->body; !slice_empty(rest);)
        if (!take_field(reader, &dialog, form_take_line(&rest)))
            return false;
    state_rules(reader, &dialog);
    Alphabet *alphabet = &dialog.alphabet;
    settle_angle(reader, &alphabet->left, "left");
    settle_angle(reader, &alphabet->right, "right");
    alphabet_reset(alphabet, "+-|[]");
    for (int i = 0; i < 6; i++) {
        alphabet->actions['A' + i] = ACTION_DRAW;
        alphabet->actions['G' + i] = ACTION_MOVE;
    }
    alphabet_state(reader, alphabet);
    foreign_default(reader, SETTING_HEADING, "90");
    foreign_default(reader, SETTING_GENERATION, DEFAULT_ORDER);
    reader_note(reader, NULL,
                "read in the notation of Inkscape: A to F draw, G to L move, + turns left, and the "
                "turtle faces up");
    return true;
}

const Notation INKSCAPE_NOTATION = {recognise, split};

static bool is_rules_field(Slice line)
{
    line = form_take_line(&line);
    return form_take_label(&line, "rules") && is_rule(line);
}

/* It has Inkscape's words for the fields, and a rule written its way. */
void inkscape_warn_if_alike(Reader *reader)
{
    Slice text = reader->spec->source.text;
    if (reader_find(reader, (SettingId)(SETTING_ACTIONS + ACTION_DRAW)) ||
        reader_find(reader, (SettingId)(SETTING_ACTIONS + ACTION_MOVE)) ||
        !form_has(text, "order") || !prose_find_line(&text, is_rules_field))
        return;
    unsigned occurs[ALPHABET_SIZE] = {0};
    alphabet_find_used(reader, occurs);
    bool differs = false;
    for (const char *letter = "ABCDEGHIJKLf"; *letter; letter++)
        differs = differs || occurs[(unsigned char)*letter];
    if (differs)
        error_hint(reader_warn(reader, NULL,
                               "this may be for Inkscape, where A to F draw and G to L move"),
                   "To read it so, write the angle as 'Left angle:' and 'Right angle:'.");
}
