#include "class/live.h"

#include <limits.h>
#include <unistd.h>

#include "class/folder.h"

#ifdef __linux__
#include <sys/inotify.h>
#endif

void live_encode(const Live *live, Buffer *out)
{
    const AnswerTally *tally = &live->tally;
    buffer_printf(out, "%s\n%s\n%zu %zu %d %d %d %d %zu %zu %zu\n", live->item, live->task,
                  live->slide, live->pauses, live->has_scrolled, live->plays, live->spins,
                  (int)live->stage, tally->answered, tally->students, tally->count);
    for (const TallyRow *row = tally->rows; row < tally->rows + tally->count; row++)
        buffer_printf(out, "%zu %d %s\n", row->count, row->is_right, row->label);
    buffer_add_slice(out, live->snapshot);
}

static size_t take_number(Slice *line, size_t most)
{
    uint64_t number = 0;
    number_parse_whole(slice_take_word(line), &number);
    return (size_t)MIN(number, most);
}

static void copy_text(char *to, size_t size, Slice text)
{
    snprintf(to, size, "%.*s", (int)MIN(slice_length(text), size), text.start);
}

Live live_decode(Slice text)
{
    Live live = {.stage = STAGE_NONE};
    AnswerTally *tally = &live.tally;
    copy_text(live.item, sizeof live.item, slice_take_until(&text, '\n'));
    copy_text(live.task, sizeof live.task, slice_take_until(&text, '\n'));
    Slice line = slice_take_until(&text, '\n');
    live.slide = take_number(&line, MAX_SLIDES);
    live.pauses = take_number(&line, INT_MAX);
    live.has_scrolled = take_number(&line, 1);
    live.plays = take_number(&line, 1);
    live.spins = take_number(&line, 1);
    live.stage = (QuestionStage)take_number(&line, STAGE_REVEALED);
    tally->answered = take_number(&line, INT_MAX);
    tally->students = take_number(&line, INT_MAX);
    tally->count = take_number(&line, TALLY_ROWS);
    for (TallyRow *row = tally->rows; row < tally->rows + tally->count; row++) {
        line = slice_take_until(&text, '\n');
        row->count = take_number(&line, tally->answered);
        row->is_right = take_number(&line, 1);
        copy_text(row->label, sizeof row->label, slice_trim(line));
    }
    live.snapshot = text;
    return live;
}

int live_claim(void)
{
    return file_hold(class_path("live/presenter").text, false);
}

bool live_publish(Slice encoded, Error *error)
{
    return file_publish(class_path("live/now").text, encoded, error);
}

bool live_is_presented(void)
{
    return file_is_held(class_path("live/presenter").text);
}

Buffer live_read(void)
{
    return live_is_presented() ? file_contents(class_path("live/now").text) : (Buffer){0};
}

int live_watch(void)
{
#ifdef __linux__
    const int watch = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    if (watch < 0 || inotify_add_watch(watch, class_path("live").text, IN_MOVED_TO) >= 0)
        return watch;
    close(watch);
#endif
    return -1;
}

void live_drain(int watch)
{
    char events[4096];
    while (watch >= 0 && read(watch, events, sizeof events) > 0) {
    }
}

bool live_is_closed(const char *task)
{
    Buffer list = file_contents(class_path("live/closed").text);
    bool found = false;
    for (Slice rest = buffer_slice(&list); !slice_empty(rest);)
        found |= slice_is(slice_take_until(&rest, '\n'), task);
    buffer_free(&list);
    return found;
}

bool live_set_closed(const char *task, bool closed, Error *error)
{
    const FilePath path = class_path("live/closed");
    Buffer old = file_contents(path.text);
    Buffer list = {0};
    for (Slice rest = buffer_slice(&old); !slice_empty(rest);) {
        const Slice line = slice_take_until(&rest, '\n');
        if (!slice_is(line, task))
            buffer_printf(&list, "%.*s\n", (int)slice_length(line), line.start);
    }
    if (closed)
        buffer_printf(&list, "%s\n", task);
    const bool ok = file_write(path.text, buffer_slice(&list), error);
    buffer_free(&list);
    buffer_free(&old);
    return ok;
}
