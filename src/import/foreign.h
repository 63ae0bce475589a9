/* What the readers of other people's notations share. */
#ifndef FROND_IMPORT_FOREIGN_H
#define FROND_IMPORT_FOREIGN_H

#include "import/notation.h"
#include "import/prose.h"
#include "language/parse/gap.h"

typedef struct {
    /* Has the text marks that only this notation has? This also lists any named figures. */
    bool (*recognise)(Slice text, Collection *collection);

    /* If none were listed, the entry has no name, and its body is the whole text. */
    bool (*split)(Reader *reader, const CollectionEntry *entry);

    bool reads_all; /* it skips nothing but comments, so no rule can go unused */
} Notation;

extern const Notation TIKZ_NOTATION, VLAB_NOTATION, DATA_NOTATION, LPARSER_NOTATION, CODE_NOTATION;
extern const Notation FRACTINT_NOTATION, HOUDINI_NOTATION, INKSCAPE_NOTATION, COLUMN_NOTATION;
extern const Notation PAGE_NOTATION, UNREAD_NOTATION;

/* unused.c: these look through a part of the source for what was not stated, and record gaps */
void unused_find_rules(Reader *reader, Slice text);
void unused_find_angle(Reader *reader, Slice text);

/* fractint_place.c: states an entry of a .par file */
bool fractint_split_place(Reader *reader, const CollectionEntry *entry);

/* apps/inkscape.c: warns if a text that was read as .frond may be Inkscape's */
void inkscape_warn_if_alike(Reader *reader);

/* A number with no name that is over this is taken for an angle. */
enum { HIGHEST_USUAL_GENERATION = 12 };

/*
 * The setting that a key stands for in common use, such as `premise` or `numIterations`.
 * SETTING_COUNT if none. Keys such as `width` and `draw` mean other things elsewhere, and are none.
 */
SettingId foreign_key(Slice name);

/* Warns that the key has no use here. A near miss such as `angel` is an error instead. */
bool foreign_skip_key(Reader *reader, Slice name, const char *at);

/* The error alone, for a reader that gives one warning for several keys. */
bool foreign_check_key(Reader *reader, Slice name, const char *at);

/* For a key whose value is no number. An angle leaves a gap, and any other gets a warning. */
void foreign_skip_number(Reader *reader, SettingId key, Slice name, const char *at);

/* States "head -> body". Both are copied. */
void foreign_rule(Reader *reader, Slice head, Slice body, const char *at);

/* The first axiom or rule whose string has this symbol, or NULL. */
const Statement *foreign_find_use(const Reader *reader, const char *symbol);

/* Has it the arrow of a rule? No backslash escapes it. */
bool foreign_has_arrow(Slice text);

/* Are these, which a text lists one by one, a rule's body? If not, they are its alternatives. */
bool foreign_is_one_body(Slice symbols);

/* States it unless the text has. True if it did. */
bool foreign_default(Reader *reader, SettingId key, const char *value);

/* Fails, as in "this cpfg model uses embedded C, which frond does not have". */
bool foreign_refuse(Reader *reader, const char *at, const char *format, const char *feature);

#endif
