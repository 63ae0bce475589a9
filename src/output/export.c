#include "output/export.h"

#include <assert.h>
#include <string.h>

#include "base/text.h"
#include "language/settings/settings.h"
#include "lesson/puzzle.h"
#include "library/secret.h"

/* Every format, in the order in which help and messages list them. */
/* clang-format off */
#define FORMAT_ROWS(ROW) \
    ROW(PNG_FORMAT) \
    ROW(SVG_FORMAT) \
    ROW(GIF_FORMAT) \
    ROW(TXT_FORMAT) \
    ROW(OBJ_FORMAT) \
    ROW(STL_FORMAT) \
    ROW(HTML_FORMAT)
/* clang-format on */

#define DECLARATION(name) extern const ExportFormat name;
#define ADDRESS(name) &(name),
FORMAT_ROWS(DECLARATION)
static const ExportFormat *const FORMATS[] = {FORMAT_ROWS(ADDRESS)};

const ExportFormat *export_format(const char *path, unsigned tasks, Error *error)
{
    static const char *const VIDEOS[] = {".mp4", ".webm", ".mov", ".mkv", ".avi", NULL};
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        const char *const extensions[] = {FORMATS[i]->extension, FORMATS[i]->other_extension, NULL};
        if ((FORMATS[i]->tasks & tasks) &&
            slice_is_any_nocase(slice_of(file_stem(path).end), extensions))
            return FORMATS[i];
    }
    Buffer list = {0};
    export_add_extensions(&list, tasks);
    error_at(error, NOWHERE, "'%s' must end in %s", path, list.bytes);
    if (slice_is_any_nocase(slice_of(file_stem(path).end), VIDEOS))
        error_hint(error, "A video encoder can join frames, as from --animate -o frame-%%04d.png");
    error->usage = true;
    buffer_free(&list);
    return NULL;
}

const ExportFormat *export_format_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
        if (slice_is_nocase(slice_of(name + (*name == '.')), FORMATS[i]->extension + 1))
            return FORMATS[i];
    return NULL;
}

void export_add_extensions(Buffer *out, unsigned tasks)
{
    const char *extensions[COUNT_OF(FORMATS) + 1] = {NULL};
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++)
        if (FORMATS[i]->tasks & tasks)
            extensions[count++] = FORMATS[i]->extension;
    setting_add_choices(out, extensions);
}

ImageOptions export_image_default(const ExportFormat *format)
{
    ImageOptions options = IMAGE_DEFAULT;
    options.width = format->width ? format->width : options.width;
    options.height = format->height ? format->height : options.height;
    return options;
}

bool export_spares_source(const char *path, const char *source, Error *error)
{
    return !source || !file_is_same(path, source) ||
           error_with_hint(error, NOWHERE, "Choose another name.",
                           "'%s' holds this figure's own text, which the export would replace",
                           path);
}

bool export_suits(const ExportFormat *format, const Figure *figure, Place place, Error *error)
{
    if (!(format->tasks & TASKS_FIGURE))
        return error_with_hint(error, place, "Write a figure to an .svg or a .png file.",
                               "only a lesson can be written as %s", format->noun);
    if (format->write_model && !spec_takes(figure_spec(figure), SETTING_AXIOM))
        return error_with_hint(error, place, "Write this figure to a .png file.",
                               "only an L-system can be written as a solid model");
    if (format->write_model && figure_traits(figure)->is_text)
        return error_with_hint(error, place,
                               "Write its tree to a .png file, or give symbols to 'draw:'.",
                               "no symbol of this system draws, so there is no model to write");
    if (puzzle_is_in_its_strings(figure))
        return error_with_hint(error, place, "--print lists its strings from generation 1.",
                               "the tree of this puzzle would give away its axiom");
    if (format->is_vector && figure_traits(figure)->is_dots_only)
        return error_with_hint(error, place, "Write it to a .png or a .gif file.",
                               "an escape-time figure has no lines to put in %s", format->noun);
    return true;
}

/* The %d or %04d of a file's own name, or an empty slice. Any other % stands for itself. */
static Slice find_number(const char *path)
{
    for (const char *at = file_base_name(path); (at = strchr(at, '%')); at++) {
        const char *end = at + 1 + (at[1] == '0');
        end += is_digit(*end);
        if (*end == 'd')
            return (Slice){at, end + 1};
    }
    return (Slice){0};
}

bool export_is_numbered(const ExportFormat *format, const char *path, Motion motion)
{
    return motion != MOTION_NONE && format->tasks == TASK_IMAGE && find_number(path).start;
}

FilePath export_numbered_path(const char *pattern, int number)
{
    const Slice mark = find_number(pattern);
    const int digits = is_digit(mark.end[-2]) ? mark.end[-2] - '0' : 0;
    return file_path("%.*s%0*d%s", (int)(mark.start - pattern), pattern, digits, number, mark.end);
}

/* Ends what replacement_begin_output began. */
static bool finish(Replacement *file, bool ok, Job *job)
{
    if (!ok)
        replacement_abandon(file);
    return ok && replacement_commit(file, &job->error);
}

static bool write_still(FILE *stream, const ExportFormat *format, const Film *film, int frame,
                        const char *title, Job *job)
{
    Image image;
    const bool ok =
        film_lay_out(film, frame, &image, job) && format->write_image(stream, &image, title, job);
    image_free(&image);
    return ok;
}

static bool write_numbered(const char *pattern, const ExportFormat *format, const Film *film,
                           const char *title, Job *job)
{
    const char *source = figure_spec(film->animation->last.figure)->source.name;
    const int frames = film->animation->frames;
    bool ok = true;
    for (int frame = 0; ok && frame < frames; frame++)
        ok = export_spares_source(export_numbered_path(pattern, frame + 1).text, source,
                                  &job->error);
    for (int frame = 0; ok && frame < frames; frame++) {
        const FilePath path = export_numbered_path(pattern, frame + 1);
        Replacement file;
        ok = job_begin_part(job, "animating", frame, frames) &&
             replacement_begin(&file, path.text, &job->error) &&
             finish(&file, write_still(file.stream, format, film, frame, title, job), job);
    }
    return ok;
}

/* Without a stream, its frames go to numbered files. */
static bool write_film(FILE *stream, const char *path, const ExportRequest *request,
                       const Film *film, Job *job)
{
    const ExportFormat *format = request->format;
    const Spec *spec = figure_spec(request->sheet->picture.figure);
    const bool is_still = format->write_image && film->animation->frames == 1;
    Buffer title = {0};
    assert(!stream || is_still || format->write_film);
    text_add_safe(&title, slice_of(*spec->name ? spec->name : file_base_name(spec->source.name)));
    const bool ok = !stream    ? write_numbered(path, format, film, buffer_text(&title), job)
                    : is_still ? write_still(stream, format, film, 0, buffer_text(&title), job)
                               : format->write_film(stream, film, buffer_text(&title), job);
    if (!stream && request->frames)
        *request->frames = film->animation->frames;
    buffer_free(&title);
    return ok;
}

/* Only what makes the picture. A generation that was chosen to suit its size is stated. */
static const char *carried_text(const ExportRequest *request, Buffer *text)
{
    const Picture *picture = &request->sheet->picture;
    Spec spec = *figure_spec(picture->figure);
    if (request->is_answer || !secret_allows_sharing(&spec))
        return NULL;
    if (!picture->deepens && !spec.given[SETTING_GENERATION]) {
        spec.view.generation = picture->view.generation;
        spec.given[SETTING_GENERATION] = true;
    }
    for (SettingId key = 0; key < SETTING_COUNT; key++) {
        const ValueType *type = setting_of(key)->type;
        const bool is_of_task = key >= SETTING_ASK && key <= SETTING_HINT;
        if (type->write && (spec.given[key] || type->adds) && !is_of_task && key != SETTING_ABOUT)
            type->write(text, &spec, setting_of(key));
    }
    return buffer_text(text);
}

/* With the caption, and the marks of the view and the step that were asked for. */
static bool write_image(FILE *stream, const char *path, const ExportRequest *request, Job *job)
{
    const ExportFormat *format = request->format;
    const Motion motion = request->image.motion;
    const bool has_frames =
        !stream || (format->write_film && !(format->is_vector && motion == MOTION_DRAW));
    Sheet sheet = *request->sheet;
    const Spec *spec = figure_spec(sheet.picture.figure);
    Caption caption = {0};
    Buffer carried = {0};
    mpz_t step;
    mpz_init(step);
    bool ok =
        (figure_traits(sheet.picture.figure)->is_text ||
         print_enter_view(&sheet.picture, print_asks_for_tab(spec), request->print, step, job)) &&
        caption_lay_out(&caption, spec, LABEL_COLUMNS, !format->is_vector, &job->error);
    if (ok) {
        Animation animation;
        Film film = {&animation, request->image, {caption.lines, caption.count}};
        const Color page = figure_traits(sheet.picture.figure)->page;
        if (page != COLOR_DEFAULT && !film.options.background_chosen)
            film.options.background = page & 0xFFFFFF;
        film.options.figure = stream ? carried_text(request, &carried) : NULL;
        const Showing showing = {has_frames ? motion : MOTION_NONE, film.options.seconds,
                                 stream ? PLAY_LOOP : PLAY_VIDEO,
                                 image_frame(film_picture_options(&film)),
                                 image_cells(film.options)};
        ok = animation_open(&animation, &sheet, showing, job) &&
             write_film(stream, path, request, &film, job);
        animation_close(&animation);
    }
    caption_free(&caption);
    buffer_free(&carried);
    mpz_clear(step);
    return ok;
}

static bool write_gallery(FILE *stream, const ExportRequest *request, Job *job)
{
    if (request->format->write_gallery)
        return request->format->write_gallery(stream, request->gallery, request->print, job);
    if (!request->format->write_image)
        return error_at(&job->error, NOWHERE, "%s holds only one figure", request->format->noun);
    char title[32];
    Image image;
    snprintf(title, sizeof title, "%zu figures", request->gallery->places);
    const bool ok = gallery_lay_out(request->gallery, &image, request->image, job) &&
                    request->format->write_image(stream, &image, title, job);
    image_free(&image);
    return ok;
}

static bool write_request(FILE *stream, const char *path, const ExportRequest *request, Job *job)
{
    if (request->gallery)
        return write_gallery(stream, request, job);
    const ExportFormat *format = request->format;
    const Picture *picture = &request->sheet->picture;
    if (!export_suits(format, picture->figure, NOWHERE, &job->error))
        return false;
    if (format->write_sheet)
        return format->write_sheet(stream, request->sheet, request->print, job);
    if (!format->write_model)
        return write_image(stream, path, request, job);
    if (view_is_tiled(&picture->view))
        return error_with_hint(&job->error, NOWHERE, "Choose one generation, and no sweep.",
                               "a solid model holds one figure, not a sheet of them");
    return format->write_model(stream, picture, job);
}

bool export_file(const char *path, const ExportRequest *request, Job *job)
{
    Replacement file;
    if (!request->gallery && export_is_numbered(request->format, path, request->image.motion))
        return write_request(NULL, path, request, job);
    return replacement_begin_output(&file, path, &job->error) &&
           finish(&file, write_request(file.stream, path, request, job), job);
}
