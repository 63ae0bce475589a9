/* What the readers of Houdini, Inkscape and TikZ share. */
#ifndef FROND_IMPORT_APPS_APPS_H
#define FROND_IMPORT_APPS_APPS_H

#include "import/foreign.h"

/* form.c: the fields of a dialog, as people copy them out, with a label and a value on each line */

/* The next line, without a bullet. */
Slice form_take_line(Slice *text);

/* Takes the label, in any case, and what parts it from its value: "Step length (px): ". */
bool form_take_label(Slice *line, const char *label);

/* Takes "Rules:", "Rule:" or "Rule 2:". */
bool form_take_rule_label(Slice *line);

bool form_has(Slice text, const char *label);

/* If the label comes more than once, lists the system round each. */
void form_list_systems(Slice text, const char *label, Collection *collection);

/* Warns of a line that is no field and no rule, unless it is a sentence. A near miss fails. */
bool form_skip_line(Reader *reader, Slice line);

/* Warns that the program's random changes are left out, unless `amount` is 0. */
void form_warn_of_chance(Reader *reader, Slice amount);

/* alphabet.c: what each symbol does for the flat turtle of another program */

enum { ALPHABET_SIZE = 128 };

/* All zeros is one of silent symbols. */
typedef struct {
    Action actions[ALPHABET_SIZE];
    Slice left, right; /* the angles */
} Alphabet;

/* Gives these symbols the actions that they have in frond, where + turns left. */
void alphabet_reset(Alphabet *alphabet, const char *symbols);

/* States the angles, and the actions of the symbols in the axiom and rules stated so far. */
void alphabet_state(Reader *reader, const Alphabet *alphabet);

/* A dialog's number as an argument: with a point for its decimal comma, and no degree sign. */
const char *alphabet_number(Reader *reader, Slice number);

/* Bit n stands for n arguments, and the last for any more too. */
enum { MOST_ARGUMENTS = 4, OCCURS_BARE = 1, OCCURS_WITH_SEVERAL = 4 | 8 | 16 };

/* For each ASCII symbol of those, marks how many arguments it comes with. */
void alphabet_find_used(const Reader *reader, unsigned occurs[ALPHABET_SIZE]);

#endif
