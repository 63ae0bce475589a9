#include "lesson/marking/programs.h"

#include <unistd.h>

#include "base/file.h"

bool runner_open(ProgramRunner *runner, bool confines, const char *const *arguments, Error *error)
{
    *runner = (ProgramRunner){confines ? RUN_CONFINED : RUN_UNCONFINED, arguments};
    Job job = {0};
    ProgramRun *trial = runner_run(runner, "/dev/null", "empty.py", &job);
    const bool ok = trial && !run_recording(trial)->has_failed;
    if (!ok)
        *error = trial ? run_recording(trial)->error : job.error;
    run_free(trial);
    return ok;
}

void runner_close(ProgramRunner *runner)
{
    buffer_free(&runner->input);
}

/* Standard input may be a pipe that nobody closes, so it is not read without a reason. */
static bool read_input(ProgramRunner *runner, const char *path, Error *error)
{
    Buffer code = {0};
    bool ok = runner->has_read_input || isatty(STDIN_FILENO) || file_read(path, &code, error);
    if (slice_find(buffer_slice(&code), "input") || slice_find(buffer_slice(&code), "stdin")) {
        runner->has_read_input = true;
        ok = ok && file_read("-", &runner->input, error);
    }
    buffer_free(&code);
    return ok;
}

ProgramRun *runner_run(ProgramRunner *runner, const char *path, const char *name, Job *job)
{
    if (!read_input(runner, path, &job->error))
        return NULL;
    const RunRequest request = {.path = path,
                                .name = name,
                                .arguments = runner->arguments,
                                .input = RUN_INPUT_TEXT,
                                .text = buffer_slice(&runner->input),
                                .trust = runner->trust};
    ProgramRun *run = run_start(&request, &job->error);
    if (run && run_finish(run, job))
        return run;
    run_free(run);
    return NULL;
}

bool code_imports_turtle(Slice code)
{
    while (!slice_empty(code)) {
        Slice line = slice_take_until(&code, '\n');
        line = slice_take_before(&line, "#:");
        if (slice_find(line, "import ") && slice_find(line, "turtle"))
            return true;
    }
    return false;
}

bool file_imports_turtle(const char *path)
{
    Buffer code = file_contents(path);
    const bool imports = code_imports_turtle(buffer_slice(&code));
    buffer_free(&code);
    return imports;
}
