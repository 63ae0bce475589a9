#include "ui/state/field.h"

#include <stdlib.h>
#include <string.h>

#include "base/limits.h"
#include "base/text.h"

enum { MOST_SNAPSHOTS = 500 };

static void forget(Revisions *revisions, size_t kept)
{
    const size_t dropped = revisions->count - MIN(kept, revisions->count);
    for (size_t i = 0; i < dropped; i++)
        free(revisions->items[i].text);
    revisions->count -= dropped;
    if (dropped > 0)
        memmove(revisions->items, revisions->items + dropped, revisions->count * sizeof(Revision));
}

void field_forget(Field *field)
{
    forget(&field->past, 0);
    forget(&field->future, 0);
}

void field_free(Field *field)
{
    field_forget(field);
    free(field->past.items);
    free(field->future.items);
    buffer_free(&field->text);
    *field = (Field){0};
}

void field_reset(Field *field, Slice text)
{
    field_free(field);
    buffer_set(&field->text, text);
    field->cursor = field->text.length;
}

static Revision revision_of(const Field *field)
{
    return (Revision){mem_copy_text(buffer_text(&field->text)), field->cursor};
}

void field_remember(Field *field)
{
    forget(&field->future, 0);
    forget(&field->past, MIN(MOST_SNAPSHOTS, limits()->memory / 16 / (field->text.length + 1)));
    ARRAY_PUSH(field->past, revision_of(field));
    field->typing = false;
}

void field_settle(Field *field)
{
    field->cursor = MIN(field->cursor, field->text.length);
    while (field->cursor > 0 && (field->text.bytes[field->cursor] & 0xC0) == 0x80)
        field->cursor--;
}

bool field_undo(Field *field, int amount)
{
    Revisions *from = amount > 0 ? &field->past : &field->future;
    Revisions *to = amount > 0 ? &field->future : &field->past;
    if (from->count == 0)
        return false;
    const Revision revision = from->items[--from->count];
    ARRAY_PUSH(*to, revision_of(field));
    buffer_set(&field->text, slice_of(revision.text));
    field->cursor = revision.cursor;
    field->typing = false;
    free(revision.text);
    return true;
}

static bool replace(Field *field, size_t from, size_t to, Slice text)
{
    if (from == to && slice_empty(text))
        return false;
    if (!field->typing || from != to)
        field_remember(field);
    buffer_replace(&field->text, from, to, text);
    field->cursor = from + slice_length(text);
    return true;
}

void field_insert(Field *field, Slice text)
{
    field->typing = false;
    replace(field, field->cursor, field->cursor, text);
}

void field_move(Field *field, size_t place)
{
    field->cursor = place;
    field->typing = false;
}

static size_t line_start(const Field *field, size_t at)
{
    while (at > 0 && field->text.bytes[at - 1] != '\n')
        at--;
    return at;
}

static size_t line_end(const Field *field, size_t at)
{
    return at + strcspn(buffer_text(&field->text) + at, "\n");
}

static size_t after(const Field *field, size_t at)
{
    Slice rest = buffer_slice(&field->text);
    rest.start += at;
    return slice_empty(rest) ? at : at + slice_length(text_take_grapheme(&rest));
}

static size_t before(const Field *field, size_t at)
{
    size_t place = at > 0 ? line_start(field, at - 1) : 0;
    while (after(field, place) < at)
        place = after(field, place);
    return place;
}

static size_t word_start(const Field *field, size_t at)
{
    while (at > 0 && is_space(field->text.bytes[at - 1]))
        at--;
    while (at > 0 && !is_space(field->text.bytes[at - 1]))
        at--;
    return at;
}

static size_t destination(const Field *field, Keystroke key)
{
    const size_t start = line_start(field, field->cursor);
    const size_t end = line_end(field, field->cursor);
    switch (key) {
    case PRESS_LEFT:
    case CONTROL('b'): return before(field, field->cursor);
    case PRESS_RIGHT:
    case CONTROL('f'): return after(field, field->cursor);
    case PRESS_UP:
    case PRESS_HOME:
    case CONTROL('a'): return start;
    case PRESS_DOWN:
    case PRESS_END:
    case CONTROL('e'): return end;
    default: return field->cursor;
    }
}

static bool type(Field *field, Keystroke key)
{
    Buffer letter = {0};
    text_add_code(&letter, key);
    replace(field, field->cursor, field->cursor, buffer_slice(&letter));
    field->typing = key != ' ';
    buffer_free(&letter);
    return true;
}

bool field_press(Field *field, Keystroke key)
{
    const size_t at = field->cursor;
    const size_t end = line_end(field, at);
    const Slice nothing = slice_of("");
    if (key < PRESS_UP && !text_is_control(key))
        return type(field, key);
    field->typing = false;
    switch (key) {
    case PRESS_BACKSPACE: return replace(field, before(field, at), at, nothing);
    case PRESS_DELETE:
    case CONTROL('d'): return replace(field, at, after(field, at), nothing);
    case CONTROL('u'): return replace(field, line_start(field, at), at, nothing);
    case CONTROL('k'): return replace(field, at, end > at ? end : after(field, at), nothing);
    case CONTROL('w'): return replace(field, word_start(field, at), at, nothing);
    default: field->cursor = destination(field, key); return false;
    }
}
