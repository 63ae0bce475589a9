/* Tables as text, CSV or Markdown, and a generation's symbols, streamed. */
#ifndef FROND_OUTPUT_TEXT_TABLES_H
#define FROND_OUTPUT_TEXT_TABLES_H

#include "output/text/print.h"

typedef enum { FORMAT_TEXT, FORMAT_CSV, FORMAT_MARKDOWN } TableFormat;

/* Writes each row of a table as soon as it is complete. */
typedef struct {
    FILE *stream;
    TableFormat format;
    bool ascii;
    const int *widths; /* of the columns, for FORMAT_TEXT */
    bool begun;
} TableWriter;

void table_stream_to(Table *table, TableWriter *writer);

/* Writes the header now, for a table that may have no rows. Otherwise the first row does. */
void table_begin_stream(const Table *table);

/* The figure's TABLE_STEPS. */
bool print_steps(Figure *figure, TableWriter writer, Job *job);

bool print_table(FILE *stream, Figure *figure, Rows rows, TableFormat format, PrintOptions print,
                 Job *job);

/* strings.c. Both stop early if the stream fails; the caller reports that. */
bool print_string(FILE *stream, Strings *strings, int generation, bool ascii, Job *job);
bool print_trace(Strings *strings, int generation, TableWriter writer, Job *job);

#endif
