/* Checking an import: a person picks the facts of a system from its text, and the picture follows.
 */
#include "ui/modes/import/import.h"
#include "language/line.h"
#include "language/settings/settings.h"
#include "library/salvage.h"
#include "ui/actions/actions.h"
#include "ui/class/class.h"
#include "ui/screens/screens.h"

enum { LABEL_WIDTH = 11, WHEEL_ROWS = 3 };

typedef struct {
    PaneScreen drawn; /* first, as pane_screen_settle takes the state for one */
    OriginalText original;
    const char *places[FACT_TYPE_COUNT]; /* where the last of each type was taken from, or NULL */
    size_t chosen;                       /* the fact */
    size_t first_shown;
    Rect list;        /* of the facts, on the screen */
    bool scrolled;    /* by the user, so the text does not follow the chosen fact */
    bool was_refused; /* so the document holds a draft, which nobody has accepted yet */
    uint64_t stamp;   /* of the document, when its text was taken */
} ImportScreen;

static const struct {
    const char *label, *absent, *advice;
} ROWS[] = {
    [FACT_AXIOM] = {"axiom", "not found", "Pick the string to start from, or click it."},
    [FACT_RULE] = {"rule", "add one", "Pick the string that a letter becomes, or click it."},
    [FACT_ANGLE] = {"angle", "not found", "Pick the degrees of a turn, or click them."},
    [FACT_HEADING] = {"heading", "0", "Turn the start: 0 faces right, and 90 up."},
    [FACT_PLUS] = {"+ turns", "right", "Change it to mirror the picture."},
    [FACT_SYMBOL] = {"", "", "Choose what the turtle does for this symbol."},
};

static Fact chosen_fact(const Viewer *viewer)
{
    const ImportScreen *import = viewer_mode_state(viewer);
    Fact fact;
    for (size_t i = import->chosen; !fact_at(&viewer->pane.document, i, &fact);)
        i--;
    return fact;
}

/* Of several pieces that say the same, it is the first from where the fact was taken. */
static const TextPiece *source_of(const ImportScreen *import, Fact fact)
{
    const char *place = import->places[fact.type];
    const Slice body = fact_body(fact);
    const TextPiece *found = NULL;
    for (size_t i = 0; (place || fact.type != FACT_HEADING) && i < import->original.pieces.count;
         i++) {
        const TextPiece *piece = &import->original.pieces.items[i];
        if (fact_takes(fact, piece) && piece_is(piece, body) &&
            (!found || (place && found->text.end <= place)))
            found = piece;
    }
    return found;
}

/* The facts are rows of plain lines, so any other text is first written out as those. */
static void start_draft(Document *document, Slice salvaged)
{
    if (document_is_edited(document) ||
        (document->spec && lines_are_plain(buffer_slice(&document->field.text))))
        return;
    Buffer text = {0};
    if (document->spec && !document->broken && !document->stale)
        write_spec(&text, document->spec);
    else
        buffer_set(&text, salvaged);
    field_reset(&document->field, buffer_slice(&text));
    buffer_set(&document->saved, buffer_slice(&text));
    document->stale = true;
    buffer_free(&text);
}

/* This screen does the work of the options that a hint names, but for a leading one about --run. */
static void say_refusal(Viewer *viewer, const Document *document)
{
    const Error *error = &document->error;
    Buffer *message = &viewer->status.message;
    Slice hint = slice_of(error->hint);
    viewer_say(viewer, LOOK_NOTICE, "Not read: ");
    if (error->line > 0)
        buffer_printf(message, "line %d: ", error->line);
    buffer_printf(message, "%s. ", error->message);
    slice_take_until(&hint, '.');
    if (item_is_python(&document->item) && !slice_empty(hint))
        buffer_add_slice(message, (Slice){error->hint, hint.start});
}

static void enter(Viewer *viewer)
{
    ImportScreen *import = viewer_mode_state(viewer);
    Document *document = &viewer->pane.document;
    OriginalText *original = &import->original;
    viewer_prepare(viewer);
    original_free(original);
    if (!salvage_text(&document->item, &original->text))
        buffer_set(&original->text, slice_of(""));
    original_index(original);
    Salvage salvage =
        salvage_read(&document->item, buffer_slice(&original->text), document->overrides);
    *import = (ImportScreen){.drawn = import->drawn,
                             .original = *original,
                             .places = {[FACT_AXIOM] = salvage.axiom,
                                        [FACT_ANGLE] = salvage.angle,
                                        [FACT_HEADING] = salvage.heading},
                             .was_refused = !document->spec,
                             .stamp = document->stamp};
    if (import->was_refused)
        say_refusal(viewer, document);
    start_draft(document, buffer_slice(&salvage.draft));
    buffer_free(&salvage.draft);
    if (viewer_has_figure(viewer))
        viewer->pane.picture.tab = tab_at(document->figure, 0);
    viewer_restart_steps(viewer);
}

static void release(void *state)
{
    ImportScreen *import = state;
    pane_screen_free(&import->drawn);
    original_free(&import->original);
}

/* Another rule may grow at quite another rate, so the generation is chosen again. */
static void note_change(Viewer *viewer)
{
    ImportScreen *import = viewer_mode_state(viewer);
    import->scrolled = false;
    viewer_reconsider_generation(viewer);
}

static void take_piece(Viewer *viewer, const TextPiece *piece)
{
    ImportScreen *import = viewer_mode_state(viewer);
    const Fact fact = chosen_fact(viewer);
    import->places[fact.type] = piece->text.start;
    fact_set_piece(&viewer->pane.document, fact, piece);
    note_change(viewer);
}

/* The arrows pass over a rule that is there already, and over a lone letter as a rule's body. */
static bool is_offered(const Document *document, Fact fact, const TextPiece *piece)
{
    if (!fact_takes(fact, piece) || (fact.type == FACT_RULE && slice_length(piece->text) == 1))
        return false;
    Fact other;
    for (size_t i = 1; fact.type == FACT_RULE && fact_at(document, i, &other); i++) {
        if (slice_empty(other.value))
            break;
        if (piece_is(piece, fact_body(other)) && slice_equal(piece->head, fact_head(other)))
            return false;
    }
    return true;
}

/* It goes round the text, to the nearest piece that would change the fact. NULL if none would. */
static const TextPiece *neighbour(const Viewer *viewer, int amount)
{
    const ImportScreen *import = viewer_mode_state(viewer);
    const TextPieces *pieces = &import->original.pieces;
    const Fact fact = chosen_fact(viewer);
    const TextPiece *source = source_of(import, fact);
    size_t at = source ? (size_t)(source - pieces->items) : amount > 0 ? pieces->count - 1 : 0;
    for (size_t i = 0; i < pieces->count; i++) {
        at = (at + pieces->count + (size_t)amount) % pieces->count;
        const TextPiece *piece = &pieces->items[at];
        if (!piece_is(piece, fact_body(fact)) && is_offered(&viewer->pane.document, fact, piece))
            return piece;
    }
    return NULL;
}

static const char *why_not_pick(const Viewer *viewer, int amount)
{
    if (chosen_fact(viewer).type < FACT_HEADING)
        return neighbour(viewer, amount) ? NULL : "The text offers no other. t types one.";
    return viewer->pane.document.broken ? "Give an axiom and rules that can be read first." : NULL;
}

static void pick(Viewer *viewer, int amount)
{
    if (chosen_fact(viewer).type < FACT_HEADING)
        take_piece(viewer, neighbour(viewer, amount));
    else if (viewer_prepare(viewer) && !viewer->pane.document.broken)
        fact_cycle(&viewer->pane.document, chosen_fact(viewer), amount);
}

static void choose(Viewer *viewer, int amount)
{
    ImportScreen *import = viewer_mode_state(viewer);
    viewer_prepare(viewer);
    const size_t count = fact_count(&viewer->pane.document);
    import->chosen = (import->chosen + count + (size_t)amount) % MAX(count, 1);
    import->scrolled = false;
}

static void take_typed(Viewer *viewer, const char *value)
{
    fact_set(&viewer->pane.document, chosen_fact(viewer), value);
    note_change(viewer);
}

static const char *why_not_type(const Viewer *viewer)
{
    return chosen_fact(viewer).type < FACT_PLUS ? NULL : "The left and right arrows change this.";
}

static void type_value(Viewer *viewer)
{
    const Fact fact = chosen_fact(viewer);
    status_ask(&viewer->status, take_typed, NULL, "The %s:", ROWS[fact.type].label);
    if (!slice_empty(fact.value))
        field_reset(&viewer->status.prompt.field, fact.value);
}

static const char *why_not_remove(const Viewer *viewer)
{
    const Fact fact = chosen_fact(viewer);
    return fact.type == FACT_RULE && !slice_empty(fact.value) ? NULL : "Choose a rule first.";
}

static void remove_rule(Viewer *viewer)
{
    take_typed(viewer, "");
}

static const char *why_not_undo(const Viewer *viewer)
{
    return viewer->pane.document.field.past.count > 0 ? NULL : "There is nothing to undo.";
}

static void undo(Viewer *viewer)
{
    viewer->pane.document.stale |= field_undo(&viewer->pane.document.field, 1);
    note_change(viewer);
}

static const char *why_not_scroll(const Viewer *viewer, int amount)
{
    const OriginalText *original = &((const ImportScreen *)viewer_mode_state(viewer))->original;
    const bool has_more = amount < 0
                              ? original->top > 0
                              : original->top + original->rect.height < (int)original->rows.count;
    return has_more ? NULL : "There is no more text that way.";
}

static void scroll_rows(ImportScreen *import, int rows)
{
    import->original.top += rows;
    import->scrolled = true;
}

static void scroll_page(Viewer *viewer, int amount)
{
    ImportScreen *import = viewer_mode_state(viewer);
    scroll_rows(import, amount * MAX(import->original.rect.height - 1, 1));
}

/* A draft that nobody has touched or accepted is only a guess, so the refusal comes back. */
static void go_back(Viewer *viewer)
{
    const ImportScreen *import = viewer_mode_state(viewer);
    Pane *pane = &viewer->pane;
    if (import->was_refused && !document_is_edited(&pane->document)) {
        const Item item = pane->document.item;
        const Overrides overrides = pane->document.overrides;
        pane_close(pane);
        pane_open(pane, item, overrides, viewer_job(viewer));
        viewer_restart_steps(viewer);
    }
    viewer->next_mode = MODE_PICTURE;
}

static void open_editor(Viewer *viewer)
{
    go_back(viewer);
    viewer->next_mode = MODE_EDITOR;
}

/* clang-format off */
static const Binding PICKING[] = {
    {{PRESS_DOWN}, {PRESS_UP}, "up/down", "choose a fact", "fact", 0, .act_by = choose},
    {{PRESS_RIGHT}, {PRESS_LEFT}, "left/right", "pick another value for it", "pick", 0,
     .act_by = pick, .why_not_by = why_not_pick},
    {{'t'}, {0}, "t", "type or change its value", "type", 1,
     .act = type_value, .why_not = why_not_type},
    {{'d'}, {0}, "d", "delete the rule", "delete", 2, .act = remove_rule, .why_not = why_not_remove},
    {{'u'}, {0}, "u", "undo", "undo", 3, .act = undo, .why_not = why_not_undo},
    {{PRESS_PAGE_DOWN}, {PRESS_PAGE_UP}, "pgdn/pgup", "scroll the text", "scroll", 4,
     .act_by = scroll_page, .why_not_by = why_not_scroll},
    {{'n'}, {'p'}, "n/p", "next, previous generation", "gen", 5,
     .act_by = generation_change, .needs = NEEDS_FIGURE, .why_not_by = generation_why_not},
};

static const Binding LEAVING[] = {
    {{PRESS_ENTER}, {0}, "enter", "accept the figure", "accept", 0,
     .opens = MODE_PICTURE, .needs = NEEDS_FIGURE},
    {{PRESS_ESCAPE}, {0}, "esc", "close, keeping any changes", "close", 4, .act = go_back},
    {{'e'}, {0}, "e", "edit", "edit", 6, .act = open_editor},
    {{'?'}, {0}, "?", "this help", "help", 1, .act = help_open},
    {{'q'}, {0}, "q", "quit", "quit", 3, .act = leave_program},
};
/* clang-format on */

static const KeyGroup *const KEYS[] = {
    &CLASS_KEYS,
    &(const KeyGroup){"Put the facts right", PICKING, COUNT_OF(PICKING)},
    &(const KeyGroup){"Go on", LEAVING, COUNT_OF(LEAVING)},
    NULL,
};

static void follow_wheel(Viewer *viewer, const Event *event)
{
    if (event->type == EVENT_WHEEL)
        scroll_rows(viewer_mode_state(viewer), -WHEEL_ROWS * event->amount);
}

static void click(Viewer *viewer, const Event *event)
{
    ImportScreen *import = viewer_mode_state(viewer);
    const char *at = original_at(&import->original, &import->drawn.grid, event->x, event->y);
    const Fact fact = chosen_fact(viewer);
    buffer_truncate(&viewer->status.message, 0);
    if (rect_holds(import->list, event->x, event->y)) {
        import->chosen = import->first_shown + (size_t)(event->y - import->list.y);
        import->scrolled = false;
    }
    for (size_t i = 0; at && i < import->original.pieces.count; i++) {
        const TextPiece *piece = &import->original.pieces.items[i];
        if (piece->text.start <= at && at < piece->text.end && fact_takes(fact, piece)) {
            take_piece(viewer, piece);
            return;
        }
    }
    if (at)
        viewer_say(viewer, LOOK_DIM, "Choose a fact below, and then click a value in bold.");
}

static void show_fact(Flow *flow, Fact fact, bool is_chosen)
{
    flow_put(flow, is_chosen ? LOOK_ACCENT : LOOK_DIM, "%s %s",
             is_chosen ? (flow->grid->ascii ? ">" : "▸") : " ",
             fact.symbol ? fact.symbol->text : ROWS[fact.type].label);
    flow->x = MAX(flow->x + 1, LABEL_WIDTH);
    const bool is_missing = fact.type == FACT_AXIOM || fact.type == FACT_ANGLE;
    if (slice_empty(fact.value))
        flow_line(flow, is_missing ? LOOK_NOTICE : LOOK_DIM, "%s", ROWS[fact.type].absent);
    else
        flow_line(flow, is_chosen ? LOOK_STRONG : LOOK_PLAIN, "%.*s", WHOLE(fact.value));
}

/* The facts stand at the foot of the panel, and have up to half of it. */
static void show_facts(ImportScreen *import, const Document *document, Rect panel)
{
    Fact fact;
    const size_t count = fact_count(document);
    const size_t rows = MIN(count, (size_t)(panel.height + 1) / 2);
    import->chosen = MIN(import->chosen, count - 1);
    import->first_shown = MIN(import->chosen - MIN(import->chosen, rows / 2), count - rows);
    import->list = (Rect){panel.x, panel.y + panel.height - (int)rows, panel.width, (int)rows};
    Flow flow = flow_in(&import->drawn.grid, import->list);
    for (size_t i = 0; fact_at(document, i, &fact); i++) {
        const TextPiece *source = source_of(import, fact);
        if (i >= import->first_shown)
            show_fact(&flow, fact, i == import->chosen);
        if (source)
            original_mark(&import->original, source->text, SHOWN_TAKEN);
    }
}

static void show_panel(Viewer *viewer, Rect panel)
{
    ImportScreen *import = viewer_mode_state(viewer);
    OriginalText *original = &import->original;
    const Fact fact = chosen_fact(viewer);
    const TextPiece *source = source_of(import, fact);
    for (size_t i = 0; i < original->pieces.count; i++)
        if (fact_takes(fact, &original->pieces.items[i]))
            original_mark(original, original->pieces.items[i].text, SHOWN_OFFERED);
    show_facts(import, &viewer->pane.document, panel);
    if (source)
        original_mark(original, source->text, SHOWN_CHOSEN);
    const int rows = panel.height - import->list.height - 1;
    Flow rule =
        flow_in(&import->drawn.grid, (Rect){panel.x, panel.y + rows, panel.width, rows > 0});
    flow_put(&rule, LOOK_DIM, "Fact %zu of %zu ", import->chosen + 1,
             fact_count(&viewer->pane.document));
    widget_rule(&rule);
    original_show(original, &import->drawn.grid,
                  (Rect){panel.x, panel.y, panel.width, MAX(rows, 0)},
                  source && !import->scrolled ? source->text.start : NULL);
}

static bool settle(Viewer *viewer)
{
    const ImportScreen *import = viewer_mode_state(viewer);
    if (import->stamp != viewer->pane.document.stamp) /* The file has been read again. */
        enter(viewer);
    const bool is_complete = pane_screen_settle(viewer);
    Rect panel = layout_of(viewer).panel;
    if (--panel.width > 4 && panel.height > 0)
        show_panel(viewer, panel);
    return is_complete;
}

static const char *render(const Viewer *viewer, Screen *screen)
{
    const ImportScreen *import = viewer_mode_state(viewer);
    const Document *document = &viewer->pane.document;
    const Fact fact = chosen_fact(viewer);
    Flow tabs = flow_in(&screen->grid, layout_of(viewer).tabs);
    pane_screen_show(&import->drawn, viewer, screen);
    flow_put(&tabs, LOOK_CHOSEN, " Import ");
    flow_put(&tabs, LOOK_DIM, " Is this what it means?");
    if (document->broken && (fact.type != FACT_AXIOM || !slice_empty(fact.value)))
        return document->error.message;
    return ROWS[fact.type].advice;
}

const Mode IMPORT_MODE = {
    .id = MODE_IMPORT,
    .title = "Checking an import",
    .keys = KEYS,
    .state_size = sizeof(ImportScreen),
    .shows_pane = true,
    .edits = true,
    .enter = enter,
    .release = release,
    .click = click,
    .mouse = follow_wheel,
    .paste = leave_for_paste,
    .settle = settle,
    .render = render,
};
