/*
 * The cells are found here, and not by a CSV library, because their places are needed: an error
 * points at one, and a new code goes into the teacher's own text with all else left as it was.
 */
#include "class/roster.h"

#include <stdlib.h>
#include <string.h>

#include "base/decode.h"
#include "class/code.h"
#include "class/folder.h"

#define SAVE_AS_CSV "Save it from the spreadsheet as CSV, in UTF-8."

typedef ARRAY(Slice) CsvRow; /* each cell with its quotes */

typedef struct {
    Source source;
    Slice rest;
    char separator;
    CsvRow header, row;
    size_t name_cell, code_cell;
    bool adds_codes; /* the last of `header` is not in the text */
    Buffer *filled;
    const char *copied; /* `filled` has the text up to here */
    Arena arena;
} RosterReader;

/* False if a quote is never closed. The last cell is then the one that has it. */
static bool take_row(Slice *rest, char separator, CsvRow *row)
{
    const char ends[] = {separator, '\n', '\0'};
    row->count = 0;
    do {
        ARRAY_PUSH(*row, *rest);
        slice_take_span(rest, " ");
        while (slice_take(rest, "\"")) {
            slice_take_before(rest, "\"");
            if (!slice_take(rest, "\""))
                return false;
        }
        ARRAY_LAST(*row).end = slice_take_before(rest, ends).end;
    } while (!slice_empty(*rest) && *rest->start++ == separator);
    return true;
}

/* A cell without its quotes, on one line. One that a short row lacks is empty. */
static char *cell_text(RosterReader *reader, const CsvRow *row, size_t index)
{
    const Slice cell = index < row->count ? slice_trim(row->items[index]) : slice_of("");
    const bool is_quoted = slice_starts(cell, "\"");
    Buffer text = {0};
    for (const char *at = cell.start + is_quoted; at < cell.end; at++) {
        if (is_quoted && *at == '"' && ++at == cell.end)
            break;
        buffer_add_char(&text, is_space(*at) ? ' ' : *at);
    }
    return slice_copy(&reader->arena, slice_trim(slice_of(buffer_finish(&text, &reader->arena))));
}

/* The number of cells, if none has that heading. */
static size_t find_heading(RosterReader *reader, const char *heading, size_t from)
{
    while (from < reader->header.count &&
           !slice_is_nocase(slice_of(cell_text(reader, &reader->header, from)), heading))
        from++;
    return from;
}

/* The header is the first line with a cell `name`, and that shows what the separator is. */
static bool find_header(RosterReader *reader, Error *error)
{
    for (Slice lines = reader->source.text; !slice_empty(lines); slice_take_until(&lines, '\n')) {
        for (const char *separator = ",;\t|"; *separator; separator++) {
            reader->rest = lines;
            reader->separator = *separator;
            const bool is_whole = take_row(&reader->rest, *separator, &reader->header);
            reader->name_cell = find_heading(reader, "name", 0);
            reader->code_cell = find_heading(reader, "code", 0);
            if (is_whole && reader->name_cell < reader->header.count)
                return true;
        }
    }
    return error_with_hint(
        error, (Place){&reader->source, NULL},
        "Make the first row 'name,code'. Students log in by what is under 'name'.",
        "no column has the heading 'name'");
}

static bool refuse(RosterReader *reader, Slice cell, const char *message, const char *hint,
                   Error *error)
{
    return error_with_hint(error, (Place){&reader->source, cell.start}, hint, "%s", message);
}

/* Puts `text` in the column of codes, in `filled`. */
static void fill_in(RosterReader *reader, const CsvRow *row, const char *text)
{
    const char *end = ARRAY_LAST(*row).end;
    const Slice cell =
        reader->code_cell < row->count ? row->items[reader->code_cell] : (Slice){end, end};
    buffer_add_slice(reader->filled, (Slice){reader->copied, cell.start});
    for (size_t i = row->count; i <= reader->code_cell; i++)
        buffer_add_char(reader->filled, reader->separator);
    buffer_add(reader->filled, text);
    reader->copied = cell.end;
}

static bool add_columns(Roster *roster, RosterReader *reader, Error *error)
{
    CsvRow *header = &reader->header;
    const size_t repeated = MIN(find_heading(reader, "name", reader->name_cell + 1),
                                find_heading(reader, "code", reader->code_cell + 1));
    if (repeated < header->count)
        return refuse(reader, header->items[repeated], "two columns have this heading",
                      "Give one of them another heading.", error);
    reader->adds_codes = reader->code_cell == header->count;
    if (reader->adds_codes) {
        if (reader->filled)
            fill_in(reader, header, "code");
        ARRAY_PUSH(*header, slice_of("code"));
    }
    for (size_t i = 0; i < header->count; i++) {
        const char *heading = cell_text(reader, header, i);
        if (i == reader->name_cell)
            roster->name_column = roster->table.columns.count;
        if (i == reader->code_cell)
            roster->code_column = roster->table.columns.count;
        if (*heading)
            table_add_column(&roster->table, (Column){heading, .is_text = true});
    }
    return true;
}

static bool check_row(const Roster *roster, RosterReader *reader, const char *name, Error *error)
{
    const CsvRow *row = &reader->row;
    const Slice cell = row->items[MIN(reader->name_cell, row->count - 1)];
    for (size_t i = reader->header.count - reader->adds_codes; i < row->count; i++)
        if (*cell_text(reader, row, i))
            return refuse(reader, row->items[i], "this row has more cells than there are headings",
                          "Add a heading, or put quotes round a cell that has a separator in it.",
                          error);
    if (!class_name_is_valid(slice_of(name)))
        return refuse(reader, cell,
                      *name ? "a student cannot log in by this name" : "this row has no name",
                      CLASS_NAME_RULE " Full names can go in another column.", error);
    if (strcmp(name, "total") == 0 && !*cell_text(reader, row, reader->code_cell))
        return refuse(reader, cell, "this row looks like a sum, and not a student",
                      "Delete the row. If it is a student, give them a code.", error);
    if (roster_code_of(roster, name))
        return refuse(reader, cell, "this name is on the roster twice",
                      "Give each student a name of their own. Capitals do not count.", error);
    if (strlen(cell_text(reader, row, reader->code_cell)) >= CODE_SIZE)
        return refuse(reader, row->items[reader->code_cell], "this code is too long",
                      "Leave the cell empty, and frond makes a code.", error);
    return true;
}

static bool add_row(Roster *roster, RosterReader *reader, Error *error)
{
    const CsvRow *row = &reader->row;
    bool is_empty = true;
    for (size_t i = 0; i < row->count; i++)
        is_empty &= !*cell_text(reader, row, i);
    if (is_empty)
        return true;

    char *name = cell_text(reader, row, reader->name_cell);
    for (char *at = name; *at; at++)
        *at = to_lower(*at);
    if (!check_row(roster, reader, name, error))
        return false;
    const char *code = cell_text(reader, row, reader->code_cell);
    if (reader->filled && code_is_empty(slice_of(code))) {
        code = arena_printf(&reader->arena, "%s", code_make(OWN_CODE_WORDS).text);
        fill_in(reader, row, code);
    }
    for (size_t i = 0; i < reader->header.count; i++)
        if (*cell_text(reader, &reader->header, i))
            table_add(&roster->table, i == reader->name_cell   ? name
                                      : i == reader->code_cell ? code
                                                               : cell_text(reader, row, i));
    return true;
}

static bool add_rows(Roster *roster, RosterReader *reader, Error *error)
{
    while (!slice_empty(reader->rest)) {
        if (!take_row(&reader->rest, reader->separator, &reader->row))
            return refuse(reader, ARRAY_LAST(reader->row), "this quote is never closed",
                          "End the cell with another quote.", error);
        if (!add_row(roster, reader, error))
            return false;
    }
    if (reader->filled && reader->copied != reader->source.text.start)
        buffer_add_slice(reader->filled, (Slice){reader->copied, reader->source.text.end});
    return true;
}

static bool check_text(RosterReader *reader, Error *error)
{
    for (Slice rest = reader->source.text; !slice_empty(rest); rest.start++)
        if ((unsigned char)*rest.start < ' ' && !is_space(*rest.start))
            return refuse(reader, rest, "there is a control character here", SAVE_AS_CSV, error);
    return decode_check((Place){&reader->source, NULL}, reader->source.text, error);
}

bool roster_parse(Roster *roster, const char *path, Slice bytes, Buffer *filled, Error *error)
{
    *roster = (Roster){.exists = true};
    Buffer text = {0};
    bool ok = decode_text(path, bytes, &text, error) || error_hint(error, SAVE_AS_CSV);
    const Slice all = buffer_slice(&text);
    RosterReader reader = {.source = {.name = path, .text = all, .secret = true},
                           .filled = filled,
                           .copied = all.start};
    ok = ok && check_text(&reader, error) && find_header(&reader, error) &&
         add_columns(roster, &reader, error) && add_rows(roster, &reader, error);
    free(reader.header.items);
    free(reader.row.items);
    arena_free(&reader.arena);
    buffer_free(&text);
    return ok;
}

static bool read_file(Roster *roster, bool fills, Error *error)
{
    *roster = (Roster){0};
    Buffer bytes = {0};
    Buffer filled = {0};
    const FilePath path = class_path("roster.csv");
    roster->exists = file_exists(path.text);
    bool ok = !roster->exists || (file_read(path.text, &bytes, error) &&
                                  roster_parse(roster, path.text, buffer_slice(&bytes),
                                               fills ? &filled : NULL, error));
    if (ok && filled.length > 0) {
        /* Excel needs the byte order mark to read UTF-8. Any mark starts with a byte over 0xEE. */
        if ((unsigned char)bytes.bytes[0] > 0xEE)
            buffer_replace(&filled, 0, 0, slice_of("\xEF\xBB\xBF"));
        ok = file_write(path.text, buffer_slice(&filled), error);
    }
    buffer_free(&filled);
    buffer_free(&bytes);
    return ok;
}

bool roster_read(Roster *roster, Error *error)
{
    return read_file(roster, false, error);
}

bool roster_fill_codes(Roster *roster, Error *error)
{
    return read_file(roster, true, error);
}

void roster_free(Roster *roster)
{
    table_free(&roster->table);
}

const char *roster_code_of(const Roster *roster, const char *name)
{
    for (size_t row = 0; row < table_rows(&roster->table); row++)
        if (strcmp(table_cell(&roster->table, row, roster->name_column), name) == 0)
            return table_cell(&roster->table, row, roster->code_column);
    return NULL;
}
