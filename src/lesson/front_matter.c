/* The settings that other slide tools keep at the top of a file. frond uses only the title. */
#include <yaml.h>

#include "lesson/markup.h"

enum { LONGEST_TITLE = 1000 }; /* bytes, as libyaml is slow on deep brackets */

/* A title such as `Week 2: plants` is not YAML, and is taken as it stands. */
static void add_title(Buffer *title, Slice value)
{
    yaml_parser_t parser;
    yaml_document_t document = {0};
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_string(&parser, (const yaml_char_t *)value.start,
                                 MIN(slice_length(value), LONGEST_TITLE));
    const yaml_node_t *root =
        yaml_parser_load(&parser, &document) ? yaml_document_get_root_node(&document) : NULL;
    if (root && root->type == YAML_SCALAR_NODE)
        value = slice_of((const char *)root->data.scalar.value);
    for (Slice word = slice_take_word(&value); !slice_empty(word); word = slice_take_word(&value)) {
        buffer_add(title, title->length > 0 ? " " : "");
        buffer_add_slice(title, word);
    }
    yaml_document_delete(&document);
    yaml_parser_delete(&parser);
}

/* A deck may start with a line of dashes too, so a key must follow, and no slide. */
static void take_yaml(Slice *text, Buffer *title)
{
    Slice rest = *text;
    Slice value = {0};
    bool has_key = false;
    if (!slice_is(slice_trim(slice_take_until(&rest, '\n')), "---"))
        return;
    while (!slice_empty(rest) && !slice_starts(rest, "## ") && !slice_starts(rest, "```")) {
        Slice line = slice_take_until(&rest, '\n');
        if (slice_starts(line, "---") || slice_starts(line, "...")) {
            if (has_key && value.start)
                add_title(title, value);
            *text = has_key ? rest : *text;
            return;
        }
        if (slice_take_nocase(&line, "title:")) {
            while (slice_starts(rest, " "))
                line.end = slice_take_until(&rest, '\n').end;
            value = line;
        } else if (!slice_empty(slice_trim(line)) && *line.start != '#') {
            slice_take_before(&line, ": ");
            if (!has_key && !slice_starts(line, ":"))
                return;
        } else {
            continue;
        }
        has_key = true;
    }
}

Slice front_matter_take(Slice *text, Buffer *title)
{
    static const char *const FIRST_LINES[] = {"%title:", "%author:", "%date:", "% ", NULL};
    const char *start = text->start;
    Slice first = *text;
    if (!slice_take_any(&first, FIRST_LINES)) {
        take_yaml(text, title);
        return (Slice){start, text->start};
    }
    while (slice_starts(*text, "%")) {
        Slice line = slice_take_until(text, '\n');
        if (title->length == 0 && (slice_take(&line, "%title:") || slice_take(&line, "% ")))
            buffer_add_slice(title, slice_trim(line));
    }
    return (Slice){start, text->start};
}
