#include "ui/modes/menu/menu.h"

enum { WIDE_ENOUGH = 80 }; /* for the line about a figure to need one row less */
enum { WIDEST_LIST = 42 };

TaskCount item_tally(const Item *item, Progress *progress)
{
    TaskCount tally = {0};
    Lesson lesson = {.name = NULL};
    Error unread;
    if (!item->path && chapter_of(item) == CHAPTER_COUNT && !item_is_lesson(item))
        return tally;
    const Task task = task_of_file(item);
    if (!item_is_lesson(item))
        tally.done = progress_task(progress, &task)->solved;
    else if (lesson_of_item(&lesson, item, &unread))
        tally = progress_tally(progress, item, &lesson);
    lesson_free(&lesson);
    return tally;
}

void show_tallied(Flow line, const char *name, TaskCount tally, bool is_chosen)
{
    Buffer mark = {0};
    if (tally.done)
        buffer_printf(&mark, " %s", widget_tick(line.grid));
    else if (tally.solved > 0)
        buffer_printf(&mark, " %zu/%zu", tally.solved, tally.tasks);
    else if (tally.tasks == 1)
        buffer_add(&mark, " to do");
    const int width = grid_measure(line.grid, buffer_slice(&mark));
    const Look look = is_chosen ? LOOK_CHOSEN : LOOK_PLAIN;
    line.rect.width -= width;
    flow_put(&line, look, "%s %s", is_chosen ? "▸" : " ", name);
    flow_put(&line, look, "%*s", flow_columns_left(&line), "");
    line.rect.width += width;
    flow_put(&line,
             is_chosen    ? look
             : tally.done ? LOOK_ACCENT
                          : LOOK_DIM,
             "%s", buffer_text(&mark));
    buffer_free(&mark);
}

static Flow take_row(Flow *flow)
{
    Flow row = flow_take(flow, 1);
    row.rect.width = MIN(row.rect.width, WIDEST_LIST);
    return row;
}

static void preview_course(Progress *progress, Flow *flow)
{
    const bool begun = progress->chapter > 0 || progress_slide(progress) > 0;
    flow_line(flow, LOOK_STRONG, "Learn L-systems");
    flow_paragraph(flow, LOOK_PLAIN,
                   "A few short rules can grow a plant or a fractal. This course shows you how, "
                   "from the start. Each chapter takes five to ten minutes.");
    flow_gap(flow);
    for (size_t i = 0; i < CHAPTER_COUNT; i++)
        show_tallied(take_row(flow), CHAPTERS[i].name, item_tally(&CHAPTERS[i], progress), false);
    flow_gap(flow);
    if (begun)
        flow_paragraph(flow, LOOK_ACCENT, "Press Enter to go on: chapter %zu, slide %zu.",
                       progress->chapter + 1, progress_slide(progress) + 1);
    else
        flow_line(flow, LOOK_ACCENT, "Press Enter to start.");
    flow_paragraph(flow, LOOK_DIM, "The right arrow lets you choose a chapter.");
}

static void preview_slides(const Item *item, const Lesson *lesson, Progress *progress,
                           SlideList *list, Flow *flow)
{
    const TaskCount tally = progress_tally(progress, item, lesson);
    const size_t rows = (size_t)MAX(flow->rect.height - SLIDE_LIST_TOP - 1, 1);
    list->count = lesson->slides.count;
    list->chosen = MIN(list->chosen, list->count);
    list->above = MIN(list->above, list->chosen - (list->chosen > 0));
    list->above = MAX(list->above + rows, list->chosen) - rows;
    flow_line(flow, LOOK_STRONG, "%s", lesson->title);
    flow_put(flow, LOOK_DIM, "A lesson of %zu slide%s", list->count, list->count == 1 ? "" : "s");
    if (tally.tasks > 0)
        flow_put(flow, LOOK_DIM, ", %zu of %zu task%s solved", tally.solved, tally.tasks,
                 tally.tasks == 1 ? "" : "s");
    flow_newline(flow);
    flow_newline(flow);
    const size_t end = MIN(list->above + rows, list->count);
    for (size_t i = list->above; i < end; i++) {
        const TaskState *task = progress_of_slide(progress, item, lesson, i);
        const char *title = lesson->slides.items[i].title;
        Buffer name = {0};
        if (!is_digit(*title))
            buffer_printf(&name, "%zu. ", i + 1);
        buffer_add(&name, title);
        show_tallied(take_row(flow), name.bytes, (TaskCount){0, task != NULL, task && task->solved},
                     i + 1 == list->chosen);
        buffer_free(&name);
    }
    if (end < list->count)
        flow_line(flow, LOOK_DIM, "  and %zu more", list->count - end);
}

static bool draw_picture(Figure *figure, Display display, Grid *grid, Rect rect, Job *job)
{
    Picture picture = picture_of(figure);
    picture.view.sweep.count = 0;
    if (puzzle_is_in_its_strings(figure))
        return true;
    return picture_find_generation(&picture, display, rect, job) &&
           tiles_show(&picture, &(Variants){0}, display, grid, rect, job);
}

static const char *about_of(const Document *document)
{
    if (document_is_puzzle(document) && !document_is_free_puzzle(document))
        return "A puzzle: find what makes this.";
    if (document_is_puzzle(document))
        return "A task: make a figure of your own.";
    return document->spec ? document->spec->about : "";
}

static bool preview_figure(Document *document, Viewer *viewer, const Item *item, Flow *flow)
{
    if (document->item.name != item->name) {
        document_close(document);
        document_open(document, *item, (Overrides){0}, viewer_job(viewer));
    }
    flow_line(flow, LOOK_STRONG, "%s", document_title(document));
    Flow about = flow_take(flow, flow->rect.width > WIDE_ENOUGH ? 2 : 3);
    flow_paragraph(&about, LOOK_DIM, "%s", about_of(document));
    Flow rest = flow_take(flow, flow_rows_left(flow));
    Figure *figure = document_is_puzzle(document) ? document->target.figure : document->figure;
    Job *job = viewer_job(viewer);
    if (document->broken)
        widget_error(&rest, &document->error);
    else if (rest.rect.height > 0 &&
             !draw_picture(figure, viewer->display, rest.grid, rest.rect, job))
        widget_error(&rest, &job->error);
    return !job->cancelled;
}

bool preview_draw(Preview *preview, Viewer *viewer, const Item *item, SlideList *list)
{
    Flow flow = flow_in(&preview->grid, grid_rect(&preview->grid));
    Lesson lesson = {.name = NULL};
    Error error;
    if (is_course(item))
        preview_course(&viewer->progress, &flow);
    else if (!item_is_lesson(item))
        return preview_figure(&preview->document, viewer, item, &flow);
    else if (lesson_of_item(&lesson, item, &error))
        preview_slides(item, &lesson, &viewer->progress, list, &flow);
    else
        widget_error(&flow, &error);
    lesson_free(&lesson);
    return true;
}
