/* A sheet or a gallery as a file, in the format that its name asks for. */
#ifndef FROND_OUTPUT_EXPORT_H
#define FROND_OUTPUT_EXPORT_H

#include "base/file.h"
#include "output/format.h"
#include "output/text/print.h"

/* By the path's extension, among the formats that have any of these tasks. NULL on failure. */
const ExportFormat *export_format(const char *path, unsigned tasks, Error *error);

/* By its extension, with or without the dot. NULL if there is none. */
const ExportFormat *export_format_named(const char *name);

/* Appends the extensions of those formats, as in ".png, .svg or .txt". */
void export_add_extensions(Buffer *out, unsigned tasks);

/* The format's usual size, and no motion. */
ImageOptions export_image_default(const ExportFormat *format);

/* An export never replaces the file that its figure is read from. `source` may be NULL. */
bool export_spares_source(const char *path, const char *source, Error *error);

/* Fails at `place` if the format cannot hold the figure, or would give away its secret. */
bool export_suits(const ExportFormat *format, const Figure *figure, Place place, Error *error);

typedef struct {
    const ExportFormat *format;
    const Sheet *sheet;
    const Gallery *gallery; /* in place of the sheet, if the format has one of TASKS_GALLERIES */
    PrintOptions print;     /* for text, and for the step */
    ImageOptions image;
    int *frames;    /* gets how many numbered files there are; may be NULL */
    bool is_answer; /* so the file must not carry the figure */
} ExportRequest;

/* Does a motion go to numbered files? So it does if a still image's name has %d or the like. */
bool export_is_numbered(const ExportFormat *format, const char *path, Motion motion);
FilePath export_numbered_path(const char *pattern, int number); /* from 1 */

/* Replaces each file whole, or leaves it as it was. "-" is standard output. */
bool export_file(const char *path, const ExportRequest *request, Job *job);

#endif
