#include "ui/keys.h"

#include "base/memory.h"

/* clang-format off */
static const Binding BINDINGS[] = {
    {MODE_PICTURE, DO_GENERATION, {'n'}, {'p'}, "n/p", "next, previous generation", "gen", 1},
    {MODE_PICTURE, DO_STEP, {'.'}, {','}, "./,", "one step on, back", "step", 1},
    {MODE_PICTURE, DO_PLAY, {' '}, {0}, "space", "play or pause", "play", 2},
    {MODE_PICTURE, DO_SPEED, {'>'}, {'<'}, "</>", "slower, faster", "speed", 7},
    {MODE_PICTURE, DO_FINISH, {PRESS_ENTER, PRESS_END}, {0}, "enter, end", "finish at once"},
    {MODE_PICTURE, DO_REWIND, {PRESS_HOME}, {0}, "home", "back to the first step"},
    {MODE_PICTURE, DO_JUMP, {'i', ':'}, {0}, "i", "jump to a typed index"},
    {MODE_PICTURE, DO_VIEW, {PRESS_TAB}, {PRESS_BACKTAB}, "tab", "the next view", "view", 1},
    {MODE_PICTURE, DO_ADVANCE, {PRESS_PAGE_DOWN}, {PRESS_PAGE_UP}, "pgdn/pgup", "what comes next, or before"},
    {MODE_PICTURE, DO_PREDICT, {'P'}, {0}, "P", "predict: hide the next row"},
    {MODE_PICTURE, DO_SHEET, {'b'}, {0}, "b", "generations side by side", "tiles", 8},
    {MODE_PICTURE, DO_SWEEP, {'a'}, {0}, "a", "sweep a setting"},
    {MODE_PICTURE, DO_LOCK, {'L'}, {0}, "L", "lock the step's length"},
    {MODE_PICTURE, DO_ACROSS, {PRESS_RIGHT, 'l'}, {PRESS_LEFT, 'h'}, "left/right", "pan; or h l, or drag"},
    {MODE_PICTURE, DO_UPWARD, {PRESS_UP, 'k'}, {PRESS_DOWN, 'j'}, "up/down", "pan; or k j"},
    {MODE_PICTURE, DO_ZOOM, {'+', '='}, {'-', '_'}, "+/-", "zoom; or the wheel", "zoom", 4},
    {MODE_PICTURE, DO_FIT, {'0'}, {0}, "0", "fit the whole figure", "fit", 6},
    {MODE_PICTURE, DO_DEEPEN, {'z'}, {0}, "z", "endless zoom, on or off"},
    {MODE_PICTURE, DO_RELATED, {'J'}, {0}, "J", "Julia set here, and back", "Julia", 2},
    {MODE_PICTURE, DO_RESEED, {'r'}, {0}, "r", "take a new seed", "seed", 2},
    {MODE_PICTURE, DO_EDIT, {'e'}, {0}, "e", "edit", "edit", 3},
    {MODE_PICTURE, DO_NUDGE, {')'}, {'('}, "(/)", "nudge the angle"},
    {MODE_PICTURE, DO_SAVE, {'s'}, {0}, "s", "save a .frond file", "save", 9},
    {MODE_PICTURE, DO_EXPORT, {'x'}, {0}, "x", "export PNG, SVG or text", "export", 9},
    {MODE_PICTURE, DO_FIGURE, {']'}, {'['}, "]/[", "next, previous figure"},
    {MODE_PICTURE, DO_MENU, {'m'}, {0}, "m", "menu", "menu", 2},
    {MODE_PICTURE, DO_SEARCH, {'/'}, {0}, "/", "search the menu"},
    {MODE_PICTURE, DO_GLYPHS, {'g'}, {0}, "g", "braille, blocks or ASCII", "glyphs", 0},
    {MODE_PICTURE, DO_KEEP_GLYPHS, {'G'}, {0}, "G", "keep these glyphs for good"},
    {MODE_PICTURE, DO_PALETTE, {'c'}, {0}, "c", "the next palette", "colours", 8},
    {MODE_PICTURE, DO_COLOR_BY, {'C'}, {0}, "C", "colour by path, parent, ..."},
    {MODE_PICTURE, DO_WIDTH, {'w'}, {0}, "w", "thicker lines"},
    {MODE_PICTURE, DO_PANEL, {'t'}, {0}, "t", "hide or show the panel"},
    {MODE_PICTURE, DO_BACK, {PRESS_ESCAPE}, {0}, "esc", "back, or cancel long work"},
    {MODE_PICTURE, DO_HELP, {'?', PRESS_F1}, {0}, "?", "this help", "help", 0},
    {MODE_PICTURE, DO_QUIT, {'q'}, {0}, "q", "quit", "quit", 0},

    {MODE_MENU, DO_SELECT, {PRESS_DOWN, CONTROL('n'), PRESS_TAB}, {PRESS_UP, CONTROL('p'), PRESS_BACKTAB}, "up/down", "choose a figure", "choose", 2},
    {MODE_MENU, DO_ADVANCE, {PRESS_PAGE_DOWN}, {PRESS_PAGE_UP}, "pgdn/pgup", "a page on, or back"},
    {MODE_MENU, DO_FINISH, {PRESS_END}, {PRESS_HOME}, "home/end", "the first, the last"},
    {MODE_MENU, DO_OPEN, {PRESS_ENTER}, {0}, "enter", "open it", "open", 1},
    {MODE_MENU, DO_SEARCH, {'/'}, {0}, "/", "search; or just type", "search", 1},
    {MODE_MENU, DO_BACK, {PRESS_ESCAPE}, {0}, "esc", "end the search, or go back", "back", 3},
    {MODE_MENU, DO_GLYPHS, {'g'}, {0}, "g", "braille, blocks or ASCII", "glyphs", 0},
    {MODE_MENU, DO_KEEP_GLYPHS, {'G'}, {0}, "G", "keep these glyphs for good"},
    {MODE_MENU, DO_HELP, {'?', PRESS_F1}, {0}, "?", "this help", "help", 0},
    {MODE_MENU, DO_QUIT, {'q'}, {0}, "q", "quit", "quit", 0},

    {MODE_EDITOR, DO_BACK, {PRESS_ESCAPE}, {0}, "esc", "close, keeping the edits", "done", 0},
    {MODE_EDITOR, DO_NUDGE, {PRESS_PAGE_UP}, {PRESS_PAGE_DOWN}, "pgup/pgdn", "nudge the angle", "angle", 2},
    {MODE_EDITOR, DO_GENERATION, {CONTROL('n')}, {CONTROL('p')}, "^n/^p", "next, previous generation", "gen", 3},
    {MODE_EDITOR, DO_UNDO, {CONTROL('z'), CONTROL('_')}, {CONTROL('y')}, "^z/^y", "undo, redo", "undo", 1},
    {MODE_EDITOR, DO_SAVE, {CONTROL('s'), CONTROL('o')}, {0}, "^s", "save a .frond file", "save", 1},
    {MODE_EDITOR, DO_NOTHING, {0}, {0}, "^a/^e", "start, end of the line"},
    {MODE_EDITOR, DO_NOTHING, {0}, {0}, "^u/^k", "delete to its start, end"},
    {MODE_EDITOR, DO_NOTHING, {0}, {0}, "^w", "delete a word"},
    {MODE_EDITOR, DO_HELP, {PRESS_F1}, {0}, "f1", "this help", "help", 4},
};
/* clang-format on */

const Binding *binding_at(size_t index)
{
    return index < COUNT_OF(BINDINGS) ? &BINDINGS[index] : NULL;
}

Command command_for(Mode mode, Keystroke key, int *amount)
{
    for (const Binding *binding = BINDINGS; key != 0 && binding < BINDINGS + COUNT_OF(BINDINGS);
         binding++) {
        for (size_t i = 0; binding->mode == mode && i < KEYS_PER_BINDING; i++) {
            *amount = (binding->on[i] == key) - (binding->back[i] == key);
            if (*amount != 0)
                return binding->command;
        }
    }
    return DO_NOTHING;
}
