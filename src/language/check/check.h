/* What can be settled, and what can be wrong, only once every line has been read. */
#ifndef FROND_LANGUAGE_CHECK_CHECK_H
#define FROND_LANGUAGE_CHECK_CHECK_H

#include "language/parse/reader.h"

/* For each symbol, a bit for each number of arguments that it occurs with. */
typedef uint32_t Arities[MAX_SYMBOLS];

/* actions.c: what each symbol does */
void check_settle_actions(Reader *reader);
void check_letters_draw(Reader *reader);
void check_default_angle(Reader *reader);
void check_import_defaults(Reader *reader); /* what another notation means without saying it */

/* doubts.c: what the turtle cannot do, and what can hardly be meant */
bool check_turtle(Reader *reader);
void check_doubts(Reader *reader);

/* gaps.c: what a foreign text has, and frond could not read */
bool check_gaps(Reader *reader);

/* pairs.c: brackets and polygons */
bool check_pairs(Reader *reader);

/* rules.c: which rules can apply */
void check_find_occurrences(Spec *spec, Arities arities, Arities drawn);
void check_find_families(const Spec *spec, Rules *rules);
bool check_weights(Reader *reader, const Rules *rules);
void check_self_calls(Spec *spec);
void check_rules_apply(Spec *spec, const Rules *rules, const Arities arities);

#endif
