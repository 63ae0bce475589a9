/* The editor: the figure's own text, beside a picture that follows it. */
#include "ui/modes/editor/editor.h"

#include <stdlib.h>

#include "base/decode.h"
#include "language/line.h"
#include "language/settings/settings.h"
#include "language/write.h"
#include "ui/actions/actions.h"
#include "ui/class/class.h"
#include "ui/modes/picture/keys.h"
#include "ui/screens/screens.h"

/* Writes out the settings that a student will want to change, if the file leaves them unsaid. */
static void spell_out_defaults(Document *document)
{
    const Spec *spec = document->spec;
    const bool was_stale = document->stale;
    if (document->broken || !spec_takes(spec, SETTING_AXIOM))
        return;
    Buffer drawers = {0};
    for (size_t i = 0; i < spec->symbols.count; i++) {
        if (spec->symbols.items[i].occurs && spec->symbols.items[i].action == ACTION_DRAW) {
            buffer_add(&drawers, drawers.length ? " " : "");
            write_symbol(&drawers, spec, &spec->symbols.items[i], STYLE_FILE);
        }
    }
    const Override defaults[] = {{SETTING_ANGLE, "90"},
                                 {SETTING_HEADING, "0"},
                                 {SETTING_PLUS, "right"},
                                 {SETTING_ACTIONS + ACTION_DRAW, buffer_text(&drawers)}};
    for (size_t i = 0; i < COUNT_OF(defaults); i++)
        if (!line_last_value(buffer_slice(&document->field.text), defaults[i].key).start)
            document_note(document, defaults[i].key, defaults[i].value);
    buffer_free(&drawers);
    document->stale = was_stale;
}

/* At the end of the last rule, which is what most people have come to change. */
static size_t first_cursor(Slice text)
{
    size_t cursor = slice_length(text) - slice_ends(text, "\n");
    for (Slice rest = text, value; !slice_empty(rest);) {
        const Slice line = slice_take_until(&rest, '\n');
        if (line_setting(line, &value) == SETTING_COUNT && !slice_empty(slice_trim(line)) &&
            slice_empty(line_comment(line)))
            cursor = (size_t)(line.end - text.start);
    }
    return cursor;
}

static void enter(Viewer *viewer)
{
    Document *document = &viewer->pane.document;
    Field *field = &document->field;
    if (viewer_has_figure(viewer))
        viewer->pane.picture.tab = tab_at(document->figure, 0);
    viewer_restart_steps(viewer);
    if (field->past.count > 0 || field->future.count > 0 || document_is_puzzle(document))
        return;
    spell_out_defaults(document);
    field_forget(field);
    field_move(field, first_cursor(buffer_slice(&field->text)));
}

static const char *why_not_undo(const Viewer *viewer, int amount)
{
    const Field *field = &viewer->pane.document.field;
    if (amount > 0)
        return field->past.count > 0 ? NULL : "There is nothing to undo.";
    return field->future.count > 0 ? NULL : "There is nothing to redo.";
}

static void undo(Viewer *viewer, int amount)
{
    viewer->pane.document.stale |= field_undo(&viewer->pane.document.field, amount);
}

static bool outside_lesson(const Viewer *viewer)
{
    return !viewer_in_lesson(viewer);
}

static bool is_at_puzzle(const Viewer *viewer)
{
    return document_is_puzzle(&viewer->pane.document);
}

static const char *why_no_hint(const Viewer *viewer)
{
    const Document *document = &viewer->pane.document;
    if (document_is_solved(document))
        return "Solved: you need no hint.";
    return document->target.solution->hints.count > 0 ? NULL : "This puzzle has no hints.";
}

/* An answer is one line, so Enter never breaks it. */
static void go_to_next_blank(Viewer *viewer)
{
    Document *document = &viewer->pane.document;
    const Slice text = buffer_slice(&document->field.text);
    const char *blank = puzzle_first_blank(document->target.solution, text);
    viewer_prepare(viewer);
    if (document_is_solved(document) && viewer_in_lesson(viewer))
        reading_go_on(viewer, 1);
    else if (blank)
        document->field.cursor = (size_t)(blank - text.start);
    else if (!document_is_solved(document))
        asking_refuse_attempt(viewer);
}

static void next_hint(Viewer *viewer)
{
    Target *target = &viewer->pane.document.target;
    target->hint = target->hint % target->solution->hints.count + 1;
}

/* clang-format off */
static const Binding TRYING[] = {
    {{PRESS_ESCAPE}, {0}, "esc", "close, keeping the edits", "done", 0, .opens = MODE_PICTURE},
    {{PRESS_PAGE_DOWN}, {PRESS_PAGE_UP}, "pgdn/pgup", "in a lesson: go on, back", "on/back", 2,
     .act_by = reading_go_on, .applies = viewer_in_lesson},
    {{PRESS_TAB}, {0}, "tab", "a puzzle's next hint", "hint", 0,
     .act = next_hint, .why_not = why_no_hint, .applies = is_at_puzzle},
    {{PRESS_PAGE_UP}, {PRESS_PAGE_DOWN}, "pgup/pgdn", "nudge a number", "nudge", 2,
     .act_by = edits_nudge, .needs = NEEDS_PICTURE, .why_not = edits_why_not_nudge,
     .applies = outside_lesson},
    {{CONTROL('n')}, {CONTROL('p')}, "^n/^p", "next, previous generation", "gen", 3,
     .act_by = generation_change, .needs = NEEDS_FIGURE, .why_not_by = generation_why_not},
    {{CONTROL('z'), CONTROL('_')}, {CONTROL('y')}, "^z/^y", "undo, redo", "undo", 1,
     .act_by = undo, .why_not_by = why_not_undo},
    {{CONTROL('s'), CONTROL('o')}, {0}, "^s", "save a .frond file", "save", 1, .act = saving_ask},
    {{PRESS_F1}, {0}, "f1", "keys, symbols and rules", "help", 0, .act = help_open},
};

static const Binding EDITING[] = {
    {.keys = "^a/^e", .help = "start, end of the line"},
    {.keys = "^u/^k", .help = "delete to its start, end"},
    {.keys = "^w", .help = "delete a word"},
};
/* clang-format on */

static const KeyGroup *const KEYS[] = {
    &CLASS_KEYS,
    &(const KeyGroup){"Try and keep", TRYING, COUNT_OF(TRYING)},
    &(const KeyGroup){"Edit the text", EDITING, COUNT_OF(EDITING)},
    NULL,
};

static void insert(Document *document, Slice text)
{
    field_insert(&document->field, text);
    document->stale = true;
}

static void paste(Viewer *viewer, Slice bytes)
{
    Buffer text = {0};
    if (decode_text("pasted", bytes, &text, &viewer->job.error))
        insert(&viewer->pane.document, buffer_slice(&text));
    else
        viewer_say_error(viewer, &viewer->job.error);
    buffer_free(&text);
}

static void press(Viewer *viewer, Keystroke key)
{
    Document *document = &viewer->pane.document;
    Field *field = &document->field;
    const size_t cursor = field->cursor;
    if (key == PRESS_UP || key == PRESS_DOWN)
        field_move(field, source_view_place(viewer, key == PRESS_DOWN ? 1 : -1));
    if (key == PRESS_ENTER && is_at_puzzle(viewer) && !document_is_free_puzzle(document))
        go_to_next_blank(viewer);
    else if (key == PRESS_ENTER)
        insert(document, slice_of("\n"));
    else if (key != PRESS_UP && key != PRESS_DOWN && field_press(field, key))
        document->stale = true;
    else if (field->cursor == cursor)
        viewer_say_idle(viewer, "F1");
}

/* As many whole sections as fit, at the foot of `room`, so that typing does not move them. */
static void show_card(const Viewer *viewer, Grid *grid, Rect room)
{
    const Document *document = &viewer->pane.document;
    const Spec *set = document_is_puzzle(document) ? document->target.solution : document->spec;
    if (set && set->given[SETTING_SHOW] && !(set->parts & PART_BIT(PART_LEGEND)))
        return;
    Card card = {0};
    language_card_add(viewer, &card);
    size_t shown = 0;
    int rows = 0;
    while (shown < card.count && rows + 1 + card_section_rows(&card, shown) <= room.height) {
        rows += 1 + card_section_rows(&card, shown);
        shown += (size_t)card_section_rows(&card, shown);
    }
    Rect line = {room.x, room.y + room.height - rows, room.width - 1, 1};
    for (size_t i = 0; i < shown; i++, line.y++) {
        line.y += !card.items[i].meaning;
        card_show_row(&card.items[i], grid, line);
    }
    free(card.items);
}

static const char *render(const Viewer *viewer, Screen *screen)
{
    const PaneScreen *drawn = viewer_mode_state(viewer);
    const Layout layout = layout_of(viewer);
    Flow tabs = flow_in(&screen->grid, layout.tabs);
    pane_screen_show(drawn, viewer, screen);
    flow_put(&tabs, LOOK_CHOSEN, " Edit ");
    if (layout.panel.width > 4 && layout.panel.height > 0)
        show_card(viewer, &screen->grid,
                  source_view_show(&viewer->pane.document, screen, layout.panel));
    return buffer_text(&drawn->remark);
}

const Mode EDITOR_MODE = {
    .id = MODE_EDITOR,
    .title = "In the editor",
    .keys = KEYS,
    .state_size = sizeof(PaneScreen),
    .shows_pane = true,
    .edits = true,
    .enter = enter,
    .release = pane_screen_free,
    .add_help = language_card_add,
    .press = press,
    .paste = paste,
    .mouse = camera_follow_mouse,
    .settle = pane_screen_settle,
    .render = render,
};
