/* A slide's figure, made ready for paper. */
#include "output/handout/handout.h"

#include "explain/explain.h"
#include "lesson/puzzle.h"
#include "lesson/question.h"
#include "output/caption.h"

enum { PANEL_COLUMNS = 48, VIEW_ROWS = 18, LISTING_ROWS = 12, TABLE_ROWS = 6, TARGETS = 4 };

/* The size in cells for which a generation is chosen, if the slide names none. */
static const Rect PICTURE = {0, 0, 48, 18};

static void add_hints(Buffer *text, const Spec *spec)
{
    for (size_t i = 0; i < spec->hints.count; i++)
        buffer_printf(text, "Hint: %s\n", spec->hints.items[i]);
}

static bool set_question(HandoutFigure *figure, const Spec *spec, bool answers, Job *job)
{
    Picture *picture = &figure->sheet.picture;
    const int generation = question_generation(spec);
    Buffer answer = {0};
    picture_set_generation(picture, generation);
    if (spec->ask == ASK_DIMENSION && !answers) /* the Measure tab has the answer */
        picture->view.tab = tab_at(picture->figure, 0)->name;
    question_wording(spec, &figure->task);
    bool ok = question_answer(picture->figure, &answer, job);
    if (ok && spec->ask == ASK_STRING && figure->is_drawn) {
        buffer_printf(&figure->rules, "\ngeneration %d: ", generation);
        ok = question_string(picture->figure, generation, &figure->rules, job);
    }
    if (ok && answers) {
        add_hints(&figure->answer, spec);
        buffer_printf(&figure->answer, "Answer: %s\n", buffer_text(&answer));
    }
    buffer_free(&answer);
    return ok;
}

static void set_free_puzzle(HandoutFigure *figure, const Spec *spec)
{
    buffer_add(&figure->task, "Make a figure of your own");
    for (size_t i = 0; i < spec->requirements.count; i++)
        buffer_printf(&figure->task, "%s%s", i == 0 ? ", with " : "; ",
                      spec->requirements.items[i].text);
    buffer_add(&figure->task, ".");
}

/* Paper has no key for the next generation, so a rule is shown at work in several. */
static void set_puzzle(HandoutFigure *figure, const Spec *spec, bool answers)
{
    Picture *picture = &figure->sheet.picture;
    const int last = picture_generation(picture);
    if (spec->puzzle == PUZZLE_RULES && figure->is_drawn && last > 0)
        picture->view.generation = (Range){MAX(last - TARGETS + 1, 0), last, true};
    buffer_printf(&figure->task, "%s the %s.", puzzle_is_to_mend(spec) ? "Correct" : "Find",
                  puzzle_part(spec));
    if (answers) {
        add_hints(&figure->answer, spec);
        buffer_add(&figure->answer, "Answer: ");
        puzzle_add_hidden(&figure->answer, spec);
    }
}

static bool show_view(HandoutFigure *figure, PrintOptions print, Job *job)
{
    const Picture *picture = &figure->sheet.picture;
    const Spec *spec = figure_spec(picture->figure);
    const bool is_wide = !figure->is_drawn || picture->tab->wide_panel;
    TabState state;
    figure->view = print_new_grid(
        print, is_wide ? print.columns : MIN(print.columns, PANEL_COLUMNS), VIEW_ROWS);
    Flow flow = flow_in(&figure->view, grid_rect(&figure->view));
    bool ok = picture_state(picture, display_frame(print.display, PICTURE.width, PICTURE.height),
                            &state, job);
    if (ok && !picture_is_plain(picture)) {
        const Tab *tab = picture->tab;
        ok = print_panel(state,
                         tab->wide_panel ? tab->wide_panel
                         : tab->write    ? tab->write
                                         : tab->panel,
                         &flow, job);
    } else if (ok) {
        Flow listing = flow_in(flow.grid, (Rect){0, 0, flow.rect.width, LISTING_ROWS});
        ok = figure->is_drawn || LISTING_TAB.write(&state, &listing, job);
        flow.y = grid_used(flow.grid, flow.rect).height + !figure->is_drawn;
        if (ok && !is_puzzle(spec) && state.scene.generation > 0)
            ok = print_growth_table(&state, state.scene.generation, TABLE_ROWS, &flow, job);
    }
    const Rect used = grid_used(flow.grid, flow.rect);
    figure->view_rows = used.y + used.height;
    return ok;
}

bool handout_figure_open(HandoutFigure *figure, const Spec *spec, PrintOptions print, bool answers,
                         Job *job)
{
    *figure = (HandoutFigure){0};
    mpz_init(figure->step);
    Picture *picture = &figure->sheet.picture;
    if (!sheet_open(&figure->sheet, spec, DISPLAY_DEFAULT, PICTURE, job))
        return false;
    figure->is_drawn = !figure_traits(picture->figure)->is_text;
    caption_add_definition(&figure->rules, spec);
    if (spec->given[SETTING_CAPTION] && !caption_is_rules(spec))
        buffer_add(&figure->caption, spec->caption);
    if (spec_is_free(spec))
        set_free_puzzle(figure, spec);
    else if (is_puzzle(spec))
        set_puzzle(figure, spec, answers);
    else if (spec_asks(spec) && !set_question(figure, spec, answers, job))
        return false;
    const bool keeps_view = !is_puzzle(spec) && !view_is_tiled(&picture->view);
    return (!keeps_view || print_enter_tab(picture, NULL, figure->step, job)) &&
           show_view(figure, print, job);
}

void handout_figure_close(HandoutFigure *figure)
{
    sheet_close(&figure->sheet);
    buffer_free(&figure->rules);
    buffer_free(&figure->caption);
    buffer_free(&figure->task);
    buffer_free(&figure->answer);
    grid_free(&figure->view);
    mpz_clear(figure->step);
}
