/*
 * Runs the script in a .screen file, and gives the file as it should then read.
 *
 *   # TEXT        a comment
 *   open WORDS    starts a viewer, and shows its screen. A word is a figure, SETTING=VALUE,
 *                 size=80x24, glyphs=ascii, color=off, restricted=on, class=FOLDER, student=NAME or
 *                 present=on. With no figure it starts at the menu
 *   start WORDS   the same, but shows nothing
 *   keys KEYS     presses the keys, and shows the screen. Spaces only part them. Besides letters:
 *                 <tab> and the rest of key_names.h, <^s>, <press X Y>, <drag X Y>, <release X Y>,
 *                 <ctrl-drag X Y>, <wheel X Y AMOUNT>, <resize COLUMNS ROWS>, <wait SECONDS>,
 *                 <paste FILE>
 *
 *   file PATH     writes the lines after it that begin with ">" to a file
 *
 *   show PATH     shows a file's text
 *
 *   hold PATH     has another process lock that file, as another viewer of a class would
 *
 * What is shown goes on lines that begin with "|" or "=". The clock moves only in a <wait>.
 */
#ifndef FROND_TESTS_SUPPORT_SCREEN_SCRIPT_H
#define FROND_TESTS_SUPPORT_SCREEN_SCRIPT_H

#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "base/policy.h"
#include "class/folder.h"
#include "key_names.h"
#include "language/settings/settings.h"
#include "screen_dump.h"

/* Hears of each key that changed the screen, and of the screen on which it was pressed. */
typedef void KeyListener(Keystroke key, Slice screen);

typedef struct {
    const char *name;
    int line;
    Slice rest;
    Buffer *out;
    KeyListener *listener;

    Viewing *viewing;
    bool color;
    Buffer screen; /* the latest, as it is shown */
    ARRAY(Override) overrides;
    ARRAY(pid_t) holders;
    Arena arena;
} Script;

static inline _Noreturn void script_fail(const Script *script, const char *problem, Slice text)
{
    printf("Bail out! %s:%d: %s: %.*s\n", script->name, script->line, problem, SLICE_ARGS(text));
    exit(1);
}

static inline double script_number(Script *script, Slice word)
{
    char *end = NULL;
    const double number = strtod(slice_copy(&script->arena, word), &end);
    if (slice_empty(word) || *end)
        script_fail(script, "not a number", word);
    return number;
}

static inline int script_take_int(Script *script, Slice *words)
{
    return (int)script_number(script, slice_take_word(words));
}

/* What the viewer's loop does after every event. */
static inline void script_draw(Script *script)
{
    buffer_truncate(&script->screen, 0);
    if (viewing_has_quit(script->viewing)) {
        buffer_add(&script->screen, "= the viewer has quit\n");
        return;
    }
    viewing_wait(script->viewing, 0);
    Screen screen = viewing_render(script->viewing);
    dump_screen(&script->screen, &screen, script->color);
    grid_free(&screen.grid);
}

static inline Glyphs script_glyphs(const Script *script, Slice name)
{
    for (Glyphs glyphs = 0; glyphs < GLYPHS_COUNT; glyphs++)
        if (slice_is(name, GLYPHS_NAMES[glyphs]))
            return glyphs;
    script_fail(script, "no such glyphs", name);
}

static inline void script_restrict(const Script *script, bool restricted)
{
    Error error;
    if (!policy_set(restricted ? &POLICY_GUEST : &POLICY_OWNER, &error))
        script_fail(script, "cannot set the limits", slice_of(error.message));
}

static inline void script_option(Script *script, Launch *launch, Slice option)
{
    Slice value = option;
    const Slice name = slice_take_until(&value, '=');
    if (slice_is(name, "size")) {
        launch->width = (int)script_number(script, slice_take_until(&value, 'x'));
        launch->height = (int)script_number(script, value);
    } else if (slice_is(name, "glyphs")) {
        launch->display.glyphs = script_glyphs(script, value);
    } else if (slice_is(option, "color=off")) {
        launch->display.color = false;
    } else if (slice_is(option, "restricted=on")) {
        script_restrict(script, true);
    } else if (slice_is(name, "class")) {
        class_join(slice_copy(&script->arena, value), NULL);
    } else if (slice_is(name, "student")) {
        Policy own = POLICY_GUEST;
        class_join(class_folder(), slice_copy(&script->arena, value));
        own.folder = slice_copy(&script->arena, slice_of(class_work_folder(class_student()).text));
        file_make_folders(arena_printf(&script->arena, "%s/", own.folder));
        policy_set(&own, &(Error){0});
    } else if (slice_is(option, "present=on")) {
        launch->presents = true;
    } else if (setting_named(name) != SETTING_COUNT) {
        ARRAY_PUSH(script->overrides,
                   (Override){setting_named(name), slice_copy(&script->arena, value)});
    } else {
        script_fail(script, "no such option", option);
    }
}

static inline void script_start(Script *script, Slice words)
{
    Launch launch = {.display = DISPLAY_DEFAULT, .width = 80, .height = 24};
    ARRAY(const char *) names = {0};
    if (script->viewing)
        viewing_free(script->viewing);
    script->overrides.count = 0;
    class_join(NULL, NULL);
    script_restrict(script, false);
    while (!slice_empty(words)) {
        const Slice word = slice_take_word(&words);
        if (slice_find(word, "="))
            script_option(script, &launch, word);
        else
            ARRAY_PUSH(names, slice_copy(&script->arena, word));
    }
    launch.names = names.items;
    launch.count = names.count;
    launch.overrides = (Overrides){script->overrides.items, script->overrides.count};
    script->viewing = viewing_launch(launch);
    script->color = launch.display.color;
    free(names.items);
    script_draw(script);
}

static inline void script_press(Script *script, Keystroke key)
{
    Buffer before = script->screen;
    script->screen = (Buffer){0};
    press(script->viewing, key);
    script_draw(script);
    if (strcmp(buffer_text(&before), buffer_text(&script->screen)) != 0)
        script->listener(key, buffer_slice(&before));
    buffer_free(&before);
}

static inline void script_mouse(Script *script, Event event, Slice words)
{
    event.x = script_take_int(script, &words);
    event.y = script_take_int(script, &words);
    if (event.type == EVENT_WHEEL)
        event.amount = script_take_int(script, &words);
    viewing_send(script->viewing, event);
}

static inline void script_paste(Script *script, Slice path)
{
    Buffer text = {0};
    Error error;
    if (!file_read(slice_copy(&script->arena, path), &text, &error))
        script_fail(script, "cannot read", path);
    viewing_send(script->viewing, (Event){.type = EVENT_PASTE, .text = buffer_slice(&text)});
    buffer_free(&text);
}

/* Anything between < and > but a key. */
static inline void script_event(Script *script, Slice words)
{
    const Slice name = slice_take_word(&words);
    if (slice_is(name, "press")) {
        script_mouse(script, (Event){EVENT_PRESS}, words);
    } else if (slice_is(name, "release")) {
        script_mouse(script, (Event){EVENT_RELEASE}, words);
    } else if (slice_is(name, "drag")) {
        script_mouse(script, (Event){EVENT_DRAG}, words);
    } else if (slice_is(name, "ctrl-drag")) {
        script_mouse(script, (Event){EVENT_DRAG, .modified = true}, words);
    } else if (slice_is(name, "wheel")) {
        script_mouse(script, (Event){EVENT_WHEEL}, words);
    } else if (slice_is(name, "paste")) {
        script_paste(script, slice_trim(words));
    } else if (slice_is(name, "wait")) {
        viewing_wait(script->viewing, script_number(script, slice_trim(words)));
    } else if (slice_is(name, "resize")) {
        const int width = script_take_int(script, &words);
        viewing_resize(script->viewing, width, script_take_int(script, &words));
    } else {
        script_fail(script, "no such key", name);
    }
    script_draw(script);
}

static inline void script_keys(Script *script, Slice keys)
{
    for (; !slice_empty(keys); slice_skip_space(&keys)) {
        if (!script->viewing || viewing_has_quit(script->viewing))
            script_fail(script, "no viewer is open for", keys);
        if (!slice_take(&keys, "<")) {
            script_press(script, text_take_code(&keys));
            continue;
        }
        const Slice name = slice_take_until(&keys, '>');
        if (keystroke_named(name))
            script_press(script, keystroke_named(name));
        else
            script_event(script, name);
    }
}

/* It goes into the output too, unless it is what an earlier run showed. */
static inline Slice script_take_line(Script *script)
{
    const Slice line = slice_take_until(&script->rest, '\n');
    script->line++;
    if (slice_starts(line, "|") || slice_starts(line, "="))
        return slice_of("");
    buffer_add_slice(script->out, line);
    buffer_add_char(script->out, '\n');
    return line;
}

static inline void script_write_file(Script *script, Slice path)
{
    const char *name = slice_copy(&script->arena, path);
    Buffer text = {0};
    Error error;
    while (slice_starts(script->rest, ">")) {
        Slice line = script_take_line(script);
        slice_take(&line, ">");
        slice_take(&line, " ");
        buffer_add_slice(&text, line);
        buffer_add_char(&text, '\n');
    }
    file_make_folders(name);
    const Policy before = *policy();
    script_restrict(script, false);
    if (!file_write(name, buffer_slice(&text), &error) || !policy_set(&before, &error))
        script_fail(script, "cannot write", path);
    buffer_free(&text);
}

static inline void script_show_file(Script *script, Slice path)
{
    Buffer text = {0};
    Error error;
    if (!file_read(slice_copy(&script->arena, path), &text, &error))
        buffer_add(script->out, "= there is no such file\n");
    for (Slice rest = buffer_slice(&text); !slice_empty(rest);) {
        buffer_add_char(script->out, '|');
        buffer_add_slice(script->out, slice_take_until(&rest, '\n'));
        buffer_add_char(script->out, '\n');
    }
    buffer_free(&text);
}

static inline void script_hold(Script *script, const char *path)
{
    file_make_folders(path);
    const pid_t holder = fork();
    if (holder == 0) {
        alarm(600);
        if (file_hold(path, false) >= 0)
            pause();
        _exit(EXIT_FAILURE);
    }
    ARRAY_PUSH(script->holders, holder);
    while (!file_is_held(path))
        if (waitpid(holder, NULL, WNOHANG) != 0)
            script_fail(script, "cannot hold", slice_of(path));
}

static inline void script_obey(Script *script, Slice line)
{
    const Slice command = slice_take_word(&line);
    const Slice words = slice_trim(line);
    if (slice_is(command, "open") || slice_is(command, "start"))
        script_start(script, words);
    else if (slice_is(command, "keys"))
        script_keys(script, words);
    else if (slice_is(command, "file"))
        script_write_file(script, words);
    else if (slice_is(command, "hold"))
        script_hold(script, slice_copy(&script->arena, words));
    else if (slice_is(command, "show"))
        script_show_file(script, words);
    else
        script_fail(script, "no such command", command);
    if (slice_is(command, "open") || slice_is(command, "keys"))
        buffer_add(script->out, buffer_text(&script->screen));
}

/* Files are read and written in the working folder. `name` is for messages. */
static inline void script_run(const char *name, Slice text, KeyListener *listener, Buffer *out)
{
    Script script = {.name = name, .rest = text, .out = out, .listener = listener};
    while (!slice_empty(script.rest)) {
        const Slice line = script_take_line(&script);
        if (!slice_empty(line) && !slice_starts(line, "#"))
            script_obey(&script, line);
    }
    if (script.viewing)
        viewing_free(script.viewing);
    script_restrict(&script, false);
    class_join(NULL, NULL);
    for (size_t i = 0; i < script.holders.count; i++) {
        kill(script.holders.items[i], SIGKILL);
        waitpid(script.holders.items[i], NULL, 0);
    }
    free(script.holders.items);
    buffer_free(&script.screen);
    free(script.overrides.items);
    arena_free(&script.arena);
}

#endif
