#include "output/handout/handout.h"

#include "language/line.h"
#include "lesson/puzzle.h"
#include "lesson/task.h"

/* Up to the next pause. Returns where that is, or else the number of blocks. */
static size_t write_blocks(const Handout *handout, const Slide *slide, size_t index)
{
    for (; index < slide->blocks.count && slide->blocks.items[index].kind != BLOCK_PAUSE; index++)
        handout->format->block(handout, &slide->blocks.items[index]);
    return index;
}

static bool write_specs(const Handout *handout, Spec *const *specs, int count, const char *title,
                        bool *wants_room, Job *job)
{
    HandoutFigure figures[SLIDE_FIGURES] = {0};
    PrintOptions print = handout->print;
    print.columns = handout_share(handout, count);
    bool ok = true;
    int opened = 0;
    for (; ok && opened < count; opened++)
        ok = handout_figure_open(&figures[opened], specs[opened], print, handout->answers, job);
    ok = ok && handout->format->figures(handout, figures, count, title, job);
    for (int i = 0; ok && i < count; i++) {
        handout->format->remark(handout, buffer_text(&figures[i].task));
        handout->format->remark(handout, buffer_text(&figures[i].answer));
        *wants_room |= figures[i].task.length > 0;
    }
    while (opened > 0)
        handout_figure_close(&figures[--opened]);
    return ok;
}

/* A figure after a `---` is an answer, unless it sets the student a task of its own. */
static bool write_figures(const Handout *handout, const Slide *slide, bool *wants_room, Job *job)
{
    Spec *specs[SLIDE_FIGURES];
    int count = 0;
    bool ok = true;
    for (int i = 0; ok && i < SLIDE_FIGURES && slide->figures[i].text; i++) {
        const Item item = slide_item(handout->lesson, &slide->figures[i]);
        const bool is_late = slide->figures[i].is_late;
        Spec *spec = item_read(&item, (Overrides){0}, &job->error);
        ok = spec != NULL;
        *wants_room |= ok && is_late;
        if (ok && (!is_late || handout->answers || is_puzzle(spec) || spec_asks(spec)))
            specs[count++] = spec;
        else
            spec_free(spec);
    }
    ok = ok && (count == 0 || write_specs(handout, specs, count, slide->title, wants_room, job));
    while (count > 0)
        spec_free(specs[--count]);
    return ok;
}

/* The error's own words stay off the page, as they may quote an answer. */
static void write_fault(const Handout *handout, const Slide *slide, Error *error)
{
    char remark[80];
    if (error->line == 0) {
        snprintf(error->file, sizeof error->file, "%s", handout->lesson->name);
        error->line = slide->fault ? slide->fault_line : slide->figures[0].line;
    }
    snprintf(remark, sizeof remark, "This figure cannot be shown: see line %d of the lesson.",
             error->line);
    handout->format->remark(handout, remark);
}

/* Slides are numbered, unless their author has done that. */
static void write_heading(const Handout *handout, size_t number, const char *title)
{
    Buffer heading = {0};
    if (!is_digit(*title))
        buffer_printf(&heading, "%zu. ", number);
    buffer_add(&heading, title);
    handout->format->begin_slide(handout, buffer_text(&heading));
    buffer_free(&heading);
}

static void write_choice(const Handout *handout, const Slide *slide)
{
    const uint64_t right = choices_right(slide);
    Slice rest = slice_of(slide->choice_block);
    Buffer text = {0};
    buffer_add(&text,
               choices_are_several(right) ? "Choose all that are right.\n" : "Choose one.\n");
    for (Slice hint; handout->answers && line_find(&rest, SETTING_HINT, &hint);)
        buffer_printf(&text, "Hint: %.*s\n", (int)slice_length(hint), hint.start);
    for (size_t i = 0; handout->answers && i < slide->choices.count; i++)
        if (slide->choices.items[i].is_right)
            buffer_printf(&text, "Answer: %zu) %s\n", i + 1, slide->choices.items[i].text);
    handout->format->remark(handout, text.bytes);
    buffer_free(&text);
}

static void leave_room(const Handout *handout)
{
    if (!handout->answers)
        fputs(handout->format->room_to_write, handout->stream);
}

bool handout_write_slide(const Handout *handout, size_t index, Job *job)
{
    const Lesson *lesson = handout->lesson;
    const Slide *slide = &lesson->slides.items[index];
    write_heading(handout, index + 1, slide->title);
    size_t pause = write_blocks(handout, slide, 0);
    bool wants_room = false;
    const bool ok =
        slide_check(lesson, slide, &job->error) && write_figures(handout, slide, &wants_room, job);
    if (ok && slide->choice_block)
        write_choice(handout, slide);
    if (!ok)
        write_fault(handout, slide, &job->error);
    if (wants_room && pause == slide->blocks.count)
        leave_room(handout);
    while (pause < slide->blocks.count) {
        leave_room(handout);
        pause = write_blocks(handout, slide, pause + 1);
    }
    fputs(handout->format->slide_end, handout->stream);
    return ok;
}
