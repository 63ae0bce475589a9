/* A student's latest answer to each task, as plain files in a folder. None says if it is right. */
#include <inttypes.h>

#include "base/file.h"
#include "lesson/task.h"

static FilePath path_of(const char *folder, const char *task)
{
    return file_path("%s/answers/%s.txt", folder, task);
}

/* A file has lines of a key and a number, then an empty line, then the text. */
StoredAnswer answer_read(const char *folder, const char *task)
{
    StoredAnswer answer = {0};
    Buffer file = file_contents(path_of(folder, task).text);
    Slice rest = buffer_slice(&file);
    for (Slice line; line = slice_trim(slice_take_until(&rest, '\n')), !slice_empty(line);) {
        uint64_t number = 0;
        if (slice_take(&line, "wrong ") && number_parse_whole(line, &number))
            answer.wrong_tries = number;
        else if (slice_take(&line, "time ") && number_parse_whole(line, &number))
            answer.time = (time_t)number;
    }
    buffer_add_slice(&answer.text, rest);
    buffer_free(&file);
    return answer;
}

bool answer_write(const char *folder, const char *task, const StoredAnswer *answer, Error *error)
{
    const FilePath path = path_of(folder, task);
    Buffer file = {0};
    buffer_printf(&file, "wrong %" PRIu64 "\ntime %jd\n\n%s", answer->wrong_tries,
                  (intmax_t)answer->time, buffer_text(&answer->text));
    file_make_folders(path.text);
    const bool ok = file_write(path.text, buffer_slice(&file), error);
    buffer_free(&file);
    return ok;
}
