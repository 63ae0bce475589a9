/* A web page or a README: systems among sentences, perhaps in Markdown. */
#ifndef FROND_IMPORT_PAGE_PAGE_H
#define FROND_IMPORT_PAGE_PAGE_H

#include "import/lines.h"

enum { LONGEST_PARAGRAPH = 4000 }; /* bytes; a longer line is not searched for several things */

typedef enum {
    LINE_OTHER, /* a sentence, or anything else that is skipped */
    LINE_HEADING,
    LINE_LEGEND,
    LINE_ALPHABET,
    LINE_DIRECTIVE,
    LINE_AXIOM,
    LINE_RULE,
    LINE_SETTING,
} LineRole;

typedef struct {
    Slice text;   /* without its markup */
    Slice source; /* the line of the page that it is, or is part of */
    bool had_markup;
    LineRole role;
    bool is_guess; /* it was picked out of a sentence, or is that sentence */
} PageLine;

typedef ARRAY(PageLine) PageLines;

/* A run of a page's lines. */
typedef struct {
    const PageLine *start, *end;
} Passage;

/* All zeros is an empty one. */
typedef struct {
    PageLines lines; /* none is blank */
    ARRAY(Passage) systems;
    Arena arena;
} Page;

/* markdown.c: fills in the lines. Of their roles, it knows only headings and directives. */
void page_add_lines(Page *page, Slice text);

/* outline.c: gives the lines their roles, and finds the systems */
void page_outline(Page *page);

/* Takes a label off the line, and gives the setting that it stands for, or SETTING_COUNT. */
SettingId page_take_key(Slice *line, Slice *label);

/* What is inside "P = {A → AB, B → A}". Empty if the line is not such. */
Slice page_rule_set(Slice line);

/* As in "F : F+F". */
bool page_colon_rule(Slice line, Slice *head, Slice *body);

/* sentence.c */
Slice sentence_take(Slice *text);
bool sentence_is_aside(Slice text, const char *at); /* as in "(90 degrees for a square)" */
Slice sentence_angle(Slice sentence);               /* in degrees; empty if it gives none */
void page_add_guesses(Page *page); /* lines for the axioms and the rules that only sentences give */

/* legend.c: does the line say what a symbol does? */
bool legend_is_line(Slice line);

/* States what the legends say of the stated system. Its own comes before the page's. */
void legend_state(Reader *reader, Passage own, Passage common);

#endif
