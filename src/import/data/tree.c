#include "import/data/tree.h"

#include "base/limits.h"
#include "base/text.h"

bool data_fail(DataParser *parser, const char *problem)
{
    if (!parser->problem) {
        parser->problem = problem;
        parser->problem_at = parser->rest.start;
    }
    return false;
}

Datum *datum_add(DataParser *parser, Datum *parent, Slice key)
{
    if (++parser->count > MAX_DATA_VALUES || (parent && parent->depth == MAX_DATA_DEPTH)) {
        parser->is_too_large = true;
        data_fail(parser, "too many values, or too many levels of them");
        return NULL;
    }
    const char *at = parser->rest.start;
    Datum *datum = arena_alloc(parser->arena, 1, sizeof *datum);
    *datum = (Datum){.key = key.start ? key : (Slice){at, at}, .text = {at, at}, .at = at};
    if (parent) {
        datum->parent = parent;
        datum->depth = parent->depth + 1;
        *(parent->last ? &parent->last->next : &parent->first) = datum;
        parent->last = datum;
        parent->count++;
    }
    return datum;
}

void data_add_code(Buffer *out, int32_t code)
{
    text_add_code(out, code != '\n' && text_is_control(code) ? ' ' : code);
}

bool datum_is_number(const Datum *datum)
{
    return datum && !datum->quoted && prose_is_number(slice_trim(datum->text));
}
