/* A lesson's Markdown as a tree, without its comments, and with its folded lines marked. */
#ifndef FROND_LESSON_MARKUP_H
#define FROND_LESSON_MARKUP_H

#include <cmark-gfm.h>

#include "lesson/lesson.h"

typedef struct {
    uint32_t start;  /* in the Markup's text */
    int number;      /* in the author's file, from 1 */
    int fold;        /* which `<details>` hides it, from 1; or 0 */
    bool ends_slide; /* it is a rule that stands for `<!-- end_slide -->` */
} MarkupLine;

typedef struct {
    Buffer text; /* what cmark was given */
    ARRAY(MarkupLine) lines;
    cmark_node *document;
    Arena arena;     /* holds the document */
    bool has_ends;   /* some slide ends with `<!-- end_slide -->` */
    bool is_for_mdp; /* so every rule ends a slide, and no lines are joined */
} Markup;

/* Its errors quote nothing, as a line may hold an answer. Free it even if this fails. */
bool markup_read(Markup *markup, const Source *source, Error *error);
void markup_free(Markup *markup);

/* The extensions' types of node have no constants, but names such as "table". */
bool markup_is(cmark_node *node, const char *type);

/* A comment is left in the tree only where markup.c and cmark disagree on what is code. */
bool markup_is_comment(const char *html);
bool markup_is_line_break(Slice html);

/* These take a node that is a block. */
bool markup_ends_slide(const Markup *markup, cmark_node *block);
int markup_number_of(const Markup *markup, cmark_node *item); /* as it is written */
int markup_line_of(const Markup *markup, cmark_node *block);
int markup_fold_of(const Markup *markup, cmark_node *block);
Slice markup_text_of(const Markup *markup, cmark_node *block);

/* front_matter.c. Takes YAML between dashes, or lines that start with `%`. Appends any title. */
Slice front_matter_take(Slice *text, Buffer *title);

/* spans.c. The text of the node's children. With `keeps_lines`, no lines are joined. */
TextSpans spans_read(cmark_node *parent, bool keeps_lines, Arena *arena);

/* A block of code as one span, with spaces for its tabs. */
TextSpans spans_read_code(cmark_node *node, Arena *arena);

/* Their text with no style, on one line. */
const char *spans_join(const TextSpans *spans, Arena *arena);

#endif
