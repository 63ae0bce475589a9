/* YAML, from the events of libyaml. Anchors, aliases and tags are refused. */
#include <string.h>
#include <yaml.h>

#include "base/text.h"
#include "import/data/tree.h"

typedef struct {
    DataParser *parser;
    Slice source;
    Buffer masked;      /* for libyaml: the source, with an x for each byte that it would refuse */
    const char *cursor; /* in `masked` */
    size_t index;       /* of the cursor, in characters, as libyaml counts */
    Datum *open;        /* the list or map that is being filled */
    Datum *keyed;       /* the member of that map whose value comes next, or NULL */
} YamlReader;

/* People type tabs, colons and signs where YAML wants spaces or quotes. */
static void mask_slips(char *line, const char *end)
{
    for (; line < end && is_space(*line); line++)
        *line = ' ';
    const char *colon = slice_find((Slice){line, end}, ": ");
    if (!colon || slice_find((Slice){line, end}, "}"))
        return;
    if (colon == line + 1 && *line != '#')
        *line = 'x';
    const Slice value = slice_trim((Slice){colon + 1, end});
    char *at = line + (value.start - line);
    Slice after_mark = value;
    slice_take_span(&after_mark, "|>");
    const bool opens_block =
        after_mark.start > at && slice_take_span(&after_mark, "+-").end == value.end;
    if (opens_block || strchr("\"'[{&*!#", *at))
        return;
    for (*at = 'x'; at < end; at++)
        if (*at == ':')
            *at = 'x';
}

static void mask(YamlReader *self)
{
    buffer_add_slice(&self->masked, self->source);
    char *bytes = self->masked.bytes;
    for (Slice rest = self->source; !slice_empty(rest);) {
        const char *start = rest.start;
        if (text_is_control(text_take_code(&rest)) && !is_space(*start))
            memset(bytes + (start - self->source.start), 'x', (size_t)(rest.start - start));
    }
    Slice rest = buffer_slice(&self->masked);
    while (self->parser->format == DATA_LOOSE_YAML && !slice_empty(rest)) {
        const Slice line = slice_take_until(&rest, '\n');
        mask_slips(bytes + (line.start - bytes), slice_trim(line).end);
    }
}

static const char *in_source(YamlReader *self, yaml_mark_t mark)
{
    const Slice text = buffer_slice(&self->masked);
    while (self->index > mark.index)
        self->index -= (*--self->cursor & 0xC0) != 0x80;
    Slice rest = {self->cursor, text.end};
    for (; self->index < mark.index && !slice_empty(rest); self->index++)
        text_take_code(&rest);
    self->cursor = rest.start;
    return self->source.start + (self->cursor - text.start);
}

/* A text without quotes is taken as it is written, because each of its lines may be a rule. */
static Slice scalar_text(YamlReader *self, const yaml_event_t *event)
{
    Slice text = {self->parser->rest.start, in_source(self, event->end_mark)};
    const yaml_scalar_style_t style = event->data.scalar.style;
    if (style == YAML_LITERAL_SCALAR_STYLE || style == YAML_FOLDED_SCALAR_STYLE)
        slice_take_until(&text, '\n');
    if (style != YAML_SINGLE_QUOTED_SCALAR_STYLE && style != YAML_DOUBLE_QUOTED_SCALAR_STYLE)
        return text;
    const Slice inside = {text.start + 1, text.end - 1};
    const char *seen = self->masked.bytes + (text.start - self->source.start);
    const char *value = (const char *)event->data.scalar.value;
    if (slice_is(inside, value) || !slice_equal(text, (Slice){seen, self->cursor}))
        return inside;
    Buffer safe = {0};
    for (Slice rest = {value, value + event->data.scalar.length}; !slice_empty(rest);)
        data_add_code(&safe, text_take_code(&rest));
    return slice_of(buffer_finish(&safe, self->parser->arena));
}

static bool read_node(YamlReader *self, const yaml_event_t *event)
{
    DataParser *parser = self->parser;
    const bool is_key = self->open->type == DATUM_MAP && !self->keyed;
    Datum *datum = self->keyed ? self->keyed : datum_add(parser, self->open, (Slice){0});
    self->keyed = is_key ? datum : NULL;
    if (!datum)
        return false;
    const bool is_scalar = event->type == YAML_SCALAR_EVENT;
    const bool is_empty = event->start_mark.index == event->end_mark.index;
    if (!is_empty && strchr("&*!", *parser->rest.start)) {
        data_fail(parser, "an anchor, an alias or a tag, which frond does not read");
        datum->text = (Slice){parser->rest.start, parser->rest.start + 1};
        if (is_scalar || event->type == YAML_ALIAS_EVENT)
            return true;
    }
    if (is_scalar) {
        const Slice text = scalar_text(self, event);
        datum->quoted = !is_key && event->data.scalar.style != YAML_PLAIN_SCALAR_STYLE;
        if (is_key)
            datum->key = text;
        else if (datum->quoted || !prose_is(text, "null ~"))
            datum->text = text;
        return true;
    }
    datum->type = event->type == YAML_MAPPING_START_EVENT ? DATUM_MAP : DATUM_LIST;
    datum->quoted = !is_empty && strchr("[{", *parser->rest.start);
    self->open = datum;
    /* A text that is all in brackets, and yet no JSON, is left to the reader of programs. */
    if (datum->quoted && datum->parent == parser->root)
        return false;
    return !is_key || data_fail(parser, "a key that needs quotes");
}

static bool read_event(YamlReader *self, const yaml_event_t *event)
{
    self->parser->rest.start = in_source(self, event->start_mark);
    switch (event->type) {
    case YAML_ALIAS_EVENT:
    case YAML_SCALAR_EVENT:
    case YAML_SEQUENCE_START_EVENT:
    case YAML_MAPPING_START_EVENT: return read_node(self, event);
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT: self->open = self->open->parent; return true;
    default: return true;
    }
}

static bool report(YamlReader *self, const yaml_parser_t *yaml)
{
    const bool is_in_token = yaml->error == YAML_SCANNER_ERROR && yaml->context;
    self->parser->rest.start =
        in_source(self, is_in_token ? yaml->context_mark : yaml->problem_mark);
    return data_fail(self->parser, arena_printf(self->parser->arena, "a mistake here: %s",
                                                yaml->problem ? yaml->problem : "no memory"));
}

/* The root is a list of the documents. */
bool data_parse_yaml(DataParser *parser)
{
    yaml_parser_t yaml;
    if (slice_empty(parser->rest) || !yaml_parser_initialize(&yaml))
        return false;
    YamlReader self = {.parser = parser, .source = parser->rest, .open = parser->root};
    parser->root->type = DATUM_LIST;
    mask(&self);
    self.cursor = self.masked.bytes;
    yaml_parser_set_input_string(&yaml, (const unsigned char *)self.masked.bytes,
                                 self.masked.length);
    bool ok = true;
    for (bool has_ended = false; ok && !has_ended;) {
        yaml_event_t event;
        ok = yaml_parser_parse(&yaml, &event) ? read_event(&self, &event) : report(&self, &yaml);
        has_ended = event.type == YAML_STREAM_END_EVENT;
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&yaml);
    buffer_free(&self.masked);
    return ok;
}
