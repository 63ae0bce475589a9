/* What a puzzle hides. A guest may look at it only as a picture. */
#ifndef FROND_LIBRARY_SECRET_H
#define FROND_LIBRARY_SECRET_H

#include "language/parse/reader.h"
#include "library/library.h"

/* The setting that a puzzle hides, or SETTING_COUNT if it is free. */
SettingId secret_hidden_key(const Spec *puzzle);

/* Generation 0 of a puzzle that hides its axiom must not be shown as a string. */
bool secret_hides_axiom(const Spec *spec);

/* Would the captions of the sweep in a puzzle's own text name what is hidden? */
bool secret_is_told_by_sweep(const Spec *spec);

/* May a picture carry it? Not a program, what gives an answer away, or what needs other files. */
bool secret_allows_sharing(const Spec *spec);

bool secret_is_in_text(Slice text);
bool secret_is_stated(const Reader *reader); /* the same, for a text in any notation */

/*
 * For a guest, a file of FROND_PATH, or a slide of one, is secret if it cannot be read,
 * because its mistake may be in the line that would have made it a puzzle.
 */
bool secret_if_broken(const Item *item);

/* Fails if a statement from `first` on could bring the hidden part to light. */
bool secret_check_statements(Reader *reader, size_t first);

/* Puts an error that tells only its line in place of one that may cite the hidden part. */
void secret_censor(Error *error);

/* The same for an error in reading this item, if the item's text is secret and is at fault. */
void secret_censor_item(const Item *item, Error *error);

#endif
