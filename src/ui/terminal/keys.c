#include <string.h>

#include "base/limits.h"
#include "ui/terminal/parser.h"

/* The first number of a report of the mouse: a button, plus bits for the rest. */
enum { MOUSE_LEFT = 0, MOUSE_RELEASED = 3, MOUSE_WHEEL_UP = 64, MOUSE_WHEEL_DOWN = 65 };
enum { MOUSE_MODIFIERS = 4 | 8 | 16, MOUSE_MOVED = 32 };

/* By the last byte of a sequence. The small letters are rxvt's, with Shift or Ctrl. */
static const Keystroke LETTERED_KEYS[128] = {
    ['A'] = PRESS_UP,  ['B'] = PRESS_DOWN, ['C'] = PRESS_RIGHT, ['D'] = PRESS_LEFT,
    ['a'] = PRESS_UP,  ['b'] = PRESS_DOWN, ['c'] = PRESS_RIGHT, ['d'] = PRESS_LEFT,
    ['F'] = PRESS_END, ['H'] = PRESS_HOME, ['P'] = PRESS_F1,    ['Z'] = PRESS_BACKTAB,
};

/* By the first number of a sequence such as CSI 3 ~. */
static const Keystroke NUMBERED_KEYS[] = {
    [1] = PRESS_HOME,      [3] = PRESS_DELETE, [4] = PRESS_END, [5] = PRESS_PAGE_UP,
    [6] = PRESS_PAGE_DOWN, [7] = PRESS_HOME,   [8] = PRESS_END, [11] = PRESS_F1,
};

/* Shift, Alt and Ctrl come as a second number, or as rxvt's last byte. They change nothing. */
static Keystroke csi_key(Slice text)
{
    if (slice_is(text, "[A"))
        return PRESS_F1; /* on the Linux console */
    const bool is_bare = slice_length(text) == 1;
    const int number = token_take_number(&text);
    token_take_number(&text);
    if (slice_length(text) != 1)
        return 0;
    const char last = *text.start;
    if (strchr("~$^@", last))
        return (size_t)number < COUNT_OF(NUMBERED_KEYS) ? NUMBERED_KEYS[number] : 0;
    return is_bare || (number == 1 && last <= 'Z') ? LETTERED_KEYS[last & 0x7F] : 0;
}

static Keystroke ss3_key(Slice text)
{
    static const char KEYPAD[] = "*++-./0123456789"; /* from j on; l is PuTTY's plus */
    const char last = text.end[-1];
    if (last >= 'j' && last <= 'y')
        return KEYPAD[last - 'j'];
    return last == 'M' ? PRESS_ENTER : last == 'X' ? '=' : LETTERED_KEYS[last & 0x7F];
}

/* The column and the row count from 1. An old report has none past 223. */
static bool mouse_event(int bits, int column, int row, Event *event)
{
    const int button = bits & ~(MOUSE_MODIFIERS | MOUSE_MOVED);
    const bool is_wheel = button == MOUSE_WHEEL_UP || button == MOUSE_WHEEL_DOWN;
    const bool is_release = button == MOUSE_RELEASED && !(bits & MOUSE_MOVED);
    const EventType type = is_wheel             ? EVENT_WHEEL
                           : is_release         ? EVENT_RELEASE
                           : bits & MOUSE_MOVED ? EVENT_DRAG
                                                : EVENT_PRESS;
    *event = (Event){type, .x = MIN(column, MAX_CELLS) - 1, .y = MIN(row, MAX_CELLS) - 1,
                     .amount = button == MOUSE_WHEEL_DOWN ? -1 : 1,
                     .modified = (bits & MOUSE_MODIFIERS) != 0};
    return (is_wheel || is_release || button == MOUSE_LEFT) && column > 0 && row > 0;
}

/* The mouse is "< bits ; column ; row M", with "m" for a release; or "M" and three bytes. */
static bool csi_event(Slice text, Event *event)
{
    if (slice_take(&text, "M")) {
        const unsigned char *bytes = (const unsigned char *)text.start;
        return mouse_event(bytes[0] - ' ', bytes[1] - ' ', bytes[2] - ' ', event);
    }
    if (slice_take(&text, "<")) {
        const int bits = token_take_number(&text);
        const int column = token_take_number(&text);
        const int row = token_take_number(&text);
        if (slice_is(text, "m") && (bits & ~MOUSE_MODIFIERS) == MOUSE_LEFT)
            return mouse_event(bits | MOUSE_RELEASED, column, row, event);
        return slice_is(text, "M") && mouse_event(bits, column, row, event);
    }
    *event = (Event){EVENT_KEY, csi_key(text)};
    return event->key != 0;
}

static Keystroke character_key(int32_t code)
{
    return code == '\b' ? PRESS_BACKSPACE : code == '\n' ? PRESS_ENTER : code;
}

static Event refusal(const char *message)
{
    return (Event){EVENT_REFUSAL, .text = slice_of(message)};
}

bool keys_event(const Token *token, Event *event)
{
    switch (token->type) {
    case TOKEN_CHARACTER: *event = (Event){EVENT_KEY, character_key(token->code)}; break;
    case TOKEN_SS3: *event = (Event){EVENT_KEY, ss3_key(token->text)}; break;
    case TOKEN_CSI: return csi_event(token->text, event);
    case TOKEN_PASTE: *event = (Event){EVENT_PASTE, .text = token->text}; break;
    case TOKEN_OVERSIZED_PASTE:
        *event = refusal("Nothing was pasted: the text is too long.");
        break;
    case TOKEN_UNFINISHED_PASTE:
        *event = refusal("Nothing was pasted: the end of the text never came. Try again.");
        break;
    default: return false;
    }
    return event->type != EVENT_KEY || event->key != 0;
}
