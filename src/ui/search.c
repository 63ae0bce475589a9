#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "ui/viewer.h"

enum { MOST_ROWS = 10, KEY_COLUMNS = 8 };

/* A row of the key table, in one of its directions. */
typedef struct {
    const Binding *binding;
    int amount;
    Slice name;
} FoundAction;

typedef ARRAY(FoundAction) FoundActions;

static const KeyHint KEYS[] = {
    {"up/down", "choose"}, {"enter", "do it"}, {"esc", "close"}, {NULL, NULL}};

bool search_matches(const char *text, Slice typed)
{
    Buffer part = {0};
    bool all = true;
    for (Slice word; all && !slice_empty(word = slice_take_word(&typed));) {
        buffer_set(&part, word);
        all = text_contains_nocase(text, part.bytes);
        if (!all && slice_take_nocase(&word, "color")) {
            buffer_replace(&part, 0, strlen("color"), slice_of("colour"));
            all = text_contains_nocase(text, part.bytes);
        }
    }
    buffer_free(&part);
    return all;
}

/* With a topic, it takes only what that or its hint has to find. */
static void offer(FoundActions *found, FoundAction action, const char *topic, Slice typed)
{
    Buffer text = {0};
    buffer_add_slice(&text, action.name);
    const bool by_name = search_matches(buffer_text(&text), typed);
    buffer_printf(&text, " %s %s", topic ? topic : "",
                  action.binding->hint ? action.binding->hint : "");
    if (topic ? !by_name && search_matches(text.bytes, typed) : by_name)
        ARRAY_PUSH(*found, action);
    buffer_free(&text);
}

static void offer_all(FoundActions *found, const Viewer *viewer, bool by_topic)
{
    const Slice typed = buffer_slice(&viewer->status.prompt.field.text);
    const char *topic = NULL;
    for (const KeyGroup *const *group = viewer->mode->keys; *group; group++) {
        topic = by_topic && (*group)->topic ? (*group)->topic : topic;
        for (size_t i = 0; i < (*group)->count; i++) {
            const Binding *binding = &(*group)->bindings[i];
            const bool goes_by_help = !binding->search && !binding->act_by && binding->on[0];
            const char *names = goes_by_help ? binding->help : binding->search;
            Slice rest = slice_of(names && binding_applies(binding, viewer) ? names : "");
            for (int amount = 1; !slice_empty(rest); amount = -1)
                offer(found, (FoundAction){binding, amount, slice_take_until(&rest, '|')}, topic,
                      typed);
        }
    }
}

/* Those whose own name has the words come first. */
static FoundActions find_actions(const Viewer *viewer)
{
    FoundActions found = {0};
    offer_all(&found, viewer, false);
    offer_all(&found, viewer, true);
    return found;
}

/* The action that takes what has been typed as an index, or NULL. */
static const Binding *index_binding(const Viewer *viewer)
{
    const Slice typed = slice_trim(buffer_slice(&viewer->status.prompt.field.text));
    const bool is_number =
        !slice_empty(typed) && is_digit(*typed.start) && !slice_is_nocase(typed, "3d");
    for (size_t i = 0; is_number && mode_binding(viewer->mode, i); i++)
        if (mode_binding(viewer->mode, i)->takes_index)
            return mode_binding(viewer->mode, i);
    return NULL;
}

static void run_chosen(Viewer *viewer, const char *typed)
{
    Prompt *prompt = &viewer->status.prompt;
    const Binding *jump = index_binding(viewer);
    FoundActions found = find_actions(viewer);
    if (jump) {
        binding_act(jump, viewer, 1);
        if (prompt->answered)
            prompt_answer(prompt, typed, viewer);
    } else if (prompt->chosen < found.count) {
        binding_act(found.items[prompt->chosen].binding, viewer,
                    found.items[prompt->chosen].amount);
    } else {
        viewer_say(viewer, LOOK_NOTICE, "No action matches '%s'. ? lists them all.", typed);
    }
    free(found.items);
}

static bool move_choice(Viewer *viewer, Keystroke key)
{
    Prompt *prompt = &viewer->status.prompt;
    const int amount =
        (key == PRESS_DOWN || key == PRESS_TAB) - (key == PRESS_UP || key == PRESS_BACKTAB);
    FoundActions found = find_actions(viewer);
    if (amount != 0 && found.count > 0)
        prompt->chosen = (prompt->chosen + found.count + (size_t)amount) % found.count;
    else if (key != PRESS_ENTER)
        prompt->chosen = 0;
    free(found.items);
    return amount != 0;
}

void search_open(Viewer *viewer)
{
    status_ask(&viewer->status, run_chosen, NULL, "Do what?");
    viewer->status.prompt.takes_key = move_choice;
    viewer->status.prompt.key_hints = KEYS;
}

static void put_key(Flow *line, Look look, Keystroke key)
{
    static const char *const SPECIAL[] = {"up",   "down", "left", "right",  "home", "end",
                                          "pgup", "pgdn", "del",  "sh-tab", "f1"};
    static const char *const NAMED[128] = {[PRESS_ENTER] = "enter",
                                           [PRESS_ESCAPE] = "esc",
                                           [PRESS_TAB] = "tab",
                                           [PRESS_BACKSPACE] = "bksp",
                                           [' '] = "space"};
    const char *name = key >= PRESS_UP ? SPECIAL[key - PRESS_UP] : NAMED[key];
    flow_put(line, look, "%-*s", KEY_COLUMNS, name ? name : (char[]){(char)key, '\0'});
}

/* An action that cannot act now is dim, and says why if it is run. */
static void show_action(const Viewer *viewer, FoundAction action, bool is_chosen, Flow *line)
{
    const Binding *binding = action.binding;
    const Look look = binding_why_not(binding, viewer, action.amount) ? LOOK_DIM : LOOK_PLAIN;
    flow_put(line, is_chosen ? LOOK_CHOSEN : LOOK_PLAIN, "%s ", is_chosen ? "▸" : " ");
    put_key(line, is_chosen ? LOOK_CHOSEN : LOOK_ACCENT,
            action.amount > 0 ? binding->on[0] : binding->back[0]);
    flow_line(line, is_chosen ? LOOK_CHOSEN : look, "%-*.*s", flow_columns_left(line),
              (int)slice_length(action.name), action.name.start);
}

void search_show(const Viewer *viewer, Grid *grid)
{
    const Prompt *prompt = &viewer->status.prompt;
    if (prompt->answered != run_chosen || grid->height < 4)
        return;
    FoundActions found = index_binding(viewer) ? (FoundActions){0} : find_actions(viewer);
    const size_t rows = CLAMP(found.count, 1, (size_t)MIN(grid->height - 3, MOST_ROWS));
    const size_t first = MAX(prompt->chosen + 1, rows) - rows;
    const Rect box = {0, grid->height - 3 - (int)rows, grid->width, (int)rows + 1};
    Flow flow = flow_in(grid, (Rect){1, box.y, box.width - 2, box.height});
    grid_clear(grid, box);
    if (found.count > rows)
        flow_put(&flow, LOOK_DIM, "── %zu of %zu ", prompt->chosen + 1, found.count);
    widget_rule(&flow);
    for (size_t i = first; i < MIN(first + rows, found.count); i++)
        show_action(viewer, found.items[i], i == prompt->chosen, &flow);
    if (found.count == 0)
        flow_line(&flow, LOOK_DIM, "%s",
                  index_binding(viewer) ? "Enter jumps to that step." : "No action matches.");
    free(found.items);
}
