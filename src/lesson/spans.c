/* The Markdown inside a paragraph, a heading or a cell, to spans of text. */
#include <stdlib.h>
#include <string.h>

#include "lesson/markup.h"

enum {
    TAB_STOP = 4,
    FURTHEST_END_TAG = 200, /* in nodes; a search with no limit would take quadratic time */
};

typedef struct {
    const char *open, *close;
    unsigned style;
    const char *sign_before, *sign_after;
} Tag;

enum { TAG_EMPHASIS, TAG_STRONG, TAG_STRUCK };

static const Tag TAGS[] = {
    [TAG_EMPHASIS] = {"<em", "</em>", SPAN_EMPHASIS},
    [TAG_STRONG] = {"<strong", "</strong>", SPAN_STRONG},
    [TAG_STRUCK] = {"<del", "</del>", SPAN_STRUCK, "~~", "~~"},
    {"<s", "</s>", SPAN_STRUCK, "~~", "~~"},
    {"<i", "</i>", SPAN_EMPHASIS},
    {"<u", "</u>", SPAN_EMPHASIS},
    {"<b", "</b>", SPAN_STRONG},
    {"<mark", "</mark>", SPAN_STRONG},
    {"<code", "</code>", SPAN_CODE},
    {"<kbd", "</kbd>", SPAN_KEY},
    {"<sup", "</sup>", SPAN_ABOVE, "^(", ")"},
    {"<sub", "</sub>", SPAN_BELOW, "_(", ")"},
    {"<span", "</span>", 0},
};

typedef struct {
    ARRAY(TextSpan) spans;
    Arena *arena;
    bool keeps_lines;
    int depths[COUNT_OF(TAGS)]; /* how many of each are open */
    const char *link;
} SpanReader;

static void add_span(SpanReader *reader, const char *text, unsigned style)
{
    for (size_t i = 0; i < COUNT_OF(TAGS); i++)
        style |= reader->depths[i] > 0 ? TAGS[i].style : 0;
    char *copy = slice_copy(reader->arena, slice_of(text));
    for (char *tab = strchr(copy, '\t'); tab; tab = strchr(tab, '\t'))
        *tab = ' ';
    ARRAY_PUSH(reader->spans, (TextSpan){.text = copy, .style = style, .link = reader->link});
}

/* One number or one name needs no brackets, as in 4^n. */
static bool drop_bracket(SpanReader *reader, const Tag *tag)
{
    if (!(tag->style & (SPAN_ABOVE | SPAN_BELOW)) || reader->spans.count < 2)
        return false;
    TextSpan *sign = &ARRAY_LAST(reader->spans) - 1;
    Slice text = slice_of(sign[1].text);
    slice_take_while(&text, is_digit(*text.start) ? is_digit : is_letter);
    if (!slice_empty(text) || !(sign->style & SPAN_SIGN) ||
        strcmp(sign->text, tag->sign_before) != 0)
        return false;
    sign->text = tag->style == SPAN_ABOVE ? "^" : "_";
    return true;
}

static void apply_tag(SpanReader *reader, const Tag *tag, bool opens)
{
    reader->depths[tag - TAGS] += opens ? 1 : -1;
    if (tag->sign_before && (opens || !drop_bracket(reader, tag)))
        add_span(reader, opens ? tag->sign_before : tag->sign_after, SPAN_SIGN);
}

/* A tag acts only if it is closed, as `a<b>c` is also a rule with a context. Marks the end tag. */
static bool opens_tag(cmark_node *node, const Tag *tag)
{
    Slice rest = slice_of(cmark_node_get_literal(node));
    if (!slice_take(&rest, tag->open) || !(slice_is(rest, ">") || is_space(*rest.start)))
        return false;
    cmark_node *end = cmark_node_next(node);
    for (int i = 0; end && i < FURTHEST_END_TAG; i++, end = cmark_node_next(end))
        if (cmark_node_get_type(end) == CMARK_NODE_HTML_INLINE && !cmark_node_get_user_data(end) &&
            strcmp(cmark_node_get_literal(end), tag->close) == 0)
            return cmark_node_set_user_data(end, node);
    return false;
}

static void take_html(SpanReader *reader, cmark_node *node)
{
    const char *html = cmark_node_get_literal(node);
    for (const Tag *tag = TAGS; tag < TAGS + COUNT_OF(TAGS); tag++) {
        const bool closes = cmark_node_get_user_data(node) && strcmp(html, tag->close) == 0;
        if (closes || opens_tag(node, tag)) {
            apply_tag(reader, tag, !closes);
            return;
        }
    }
    if (!markup_is_comment(html))
        add_span(reader, markup_is_line_break(slice_of(html)) ? "\n" : html, 0);
}

/* An address that is not made a link is still shown. One that is its own text is shown once. */
static void take_link(SpanReader *reader, cmark_node *node, bool entering)
{
    const char *address = cmark_node_get_url(node);
    Slice rest = slice_of(address);
    const bool is_safe = slice_take_nocase(&rest, "https://") ||
                         slice_take_nocase(&rest, "http://") || slice_take_nocase(&rest, "mailto:");
    if (entering) {
        reader->link = is_safe ? slice_copy(reader->arena, slice_of(address)) : NULL;
        return;
    }
    cmark_node *child = cmark_node_first_child(node);
    const char *text = child ? cmark_node_get_literal(child) : NULL;
    if (!child)
        add_span(reader, address, 0);
    reader->link = NULL;
    if (child && *address && !(text && (slice_is(rest, text) || strcmp(address, text) == 0)))
        add_span(reader, arena_printf(reader->arena, " (%s)", address), is_safe ? SPAN_ADDRESS : 0);
}

static void take_image(SpanReader *reader, cmark_node *image, cmark_iter *iterator)
{
    const char *path = slice_copy(reader->arena, slice_of(cmark_node_get_url(image)));
    Buffer words = {0};
    while (cmark_iter_next(iterator) != CMARK_EVENT_DONE &&
           cmark_iter_get_node(iterator) != image) {
        cmark_node *node = cmark_iter_get_node(iterator);
        const char *text = cmark_node_get_literal(node);
        if (text && cmark_node_get_type(node) != CMARK_NODE_HTML_INLINE)
            buffer_add(&words, text);
        else if (cmark_node_get_type(node) == CMARK_NODE_SOFTBREAK)
            buffer_add(&words, " ");
    }
    buffer_add(&words, words.length > 0 ? ", " : "");
    add_span(reader, arena_printf(reader->arena, "[image: %s%s]", buffer_text(&words), path), 0);
    ARRAY_LAST(reader->spans).image = path;
    buffer_free(&words);
}

static void take_node(SpanReader *reader, cmark_node *node, bool entering, cmark_iter *iterator)
{
    switch (cmark_node_get_type(node)) {
    case CMARK_NODE_TEXT: add_span(reader, cmark_node_get_literal(node), 0); break;
    case CMARK_NODE_CODE: add_span(reader, cmark_node_get_literal(node), SPAN_CODE); break;
    case CMARK_NODE_SOFTBREAK: add_span(reader, reader->keeps_lines ? "\n" : " ", 0); break;
    case CMARK_NODE_LINEBREAK: add_span(reader, "\n", 0); break;
    case CMARK_NODE_HTML_INLINE: take_html(reader, node); break;
    case CMARK_NODE_EMPH: apply_tag(reader, &TAGS[TAG_EMPHASIS], entering); break;
    case CMARK_NODE_STRONG: apply_tag(reader, &TAGS[TAG_STRONG], entering); break;
    case CMARK_NODE_LINK: take_link(reader, node, entering); break;
    case CMARK_NODE_IMAGE: take_image(reader, node, iterator); break;
    default:
        if (markup_is(node, "strikethrough"))
            apply_tag(reader, &TAGS[TAG_STRUCK], entering);
    }
}

TextSpans spans_read(cmark_node *parent, bool keeps_lines, Arena *arena)
{
    SpanReader reader = {.arena = arena, .keeps_lines = keeps_lines};
    cmark_iter *iterator = cmark_iter_new(parent);
    for (cmark_event_type event = cmark_iter_next(iterator); event != CMARK_EVENT_DONE;
         event = cmark_iter_next(iterator))
        take_node(&reader, cmark_iter_get_node(iterator), event == CMARK_EVENT_ENTER, iterator);
    cmark_iter_free(iterator);
    const size_t count = reader.spans.count;
    const TextSpans spans = {arena_copy(arena, reader.spans.items, count, sizeof(TextSpan)), count};
    free(reader.spans.items);
    return spans;
}

TextSpans spans_read_code(cmark_node *node, Arena *arena)
{
    Buffer code = {0};
    int column = 0;
    for (const char *c = cmark_node_get_literal(node); *c; c++) {
        if (*c == '\t')
            buffer_repeat(&code, " ", TAB_STOP - column % TAB_STOP);
        else
            buffer_add_char(&code, *c);
        column = *c == '\n' || *c == '\t' ? 0 : column + 1;
    }
    const TextSpan span = {.text = buffer_finish(&code, arena), .style = SPAN_CODE};
    return (TextSpans){arena_copy(arena, &span, 1, sizeof span), 1};
}

const char *spans_join(const TextSpans *spans, Arena *arena)
{
    Buffer text = {0};
    for (size_t i = 0; i < spans->count; i++)
        buffer_add(&text, *spans->items[i].text == '\n' ? " " : spans->items[i].text);
    return buffer_finish(&text, arena);
}
