/* --marks: a class's marks, as CSV. */
#include <stdlib.h>

#include "class/assignment.h"
#include "class/folder.h"
#include "class/hand_in.h"
#include "class/roster.h"
#include "cli/run.h"

enum { SCORE_DIGITS = 6 };

typedef struct {
    Roster roster;
    ARRAY(Assignment *) assignments;
    bool has_details;
    bool has_waiting;      /* some program was not run */
    ProgramRunner *runner; /* NULL without --run */
    Table table;
} Gradebook;

static void open_assignments(Gradebook *book, const Items *items)
{
    for (size_t i = 0; i < items->count && item_is_of_class(&items->items[i]); i++) {
        Assignment *assignment = assignment_open(&items->items[i]);
        if (assignment->is_broken) {
            console_error(&assignment->error);
            console_note("%s has no marks until that is mended", assignment->name);
        }
        if (assignment->tasks.count > 0 || assignment->is_broken)
            ARRAY_PUSH(book->assignments, assignment);
        else
            assignment_close(assignment);
    }
}

static void add_column(Gradebook *book, const char *name)
{
    table_add_column(&book->table, (Column){name, .is_text = true});
}

static void add_columns(Gradebook *book)
{
    static const char *const DETAILS[] = {"task", "score", "worth", "verdict", "cause", "time"};
    const Table *roster = &book->roster.table;
    if (!book->roster.exists)
        add_column(book, "name");
    for (size_t i = 0; book->roster.exists && i < roster->columns.count; i++)
        if (i != book->roster.code_column)
            add_column(book, roster->columns.items[i].name);
    for (size_t i = 0; book->has_details && i < COUNT_OF(DETAILS); i++)
        add_column(book, DETAILS[i]);
    for (size_t i = 0; !book->has_details && i < book->assignments.count; i++)
        add_column(book, book->assignments.items[i]->name);
    if (!book->has_details)
        add_column(book, "total");
}

/* A student who is not on the roster has a `row` past its end. */
static void begin_row(Gradebook *book, const char *student, size_t row)
{
    const Roster *roster = &book->roster;
    if (!roster->exists)
        table_add(&book->table, student);
    for (size_t i = 0; roster->exists && i < roster->table.columns.count; i++) {
        const char *cell = row < table_rows(&roster->table) ? table_cell(&roster->table, row, i)
                           : i == roster->name_column       ? student
                                                            : "";
        if (i != roster->code_column)
            table_add_text(&book->table, slice_of(cell));
    }
}

static void add_score(Table *table, bool is_known, double score)
{
    table_add(table, is_known ? number_rounded(score, SCORE_DIGITS).text : "");
}

static void add_details(Table *table, const Assignment *assignment, const StudentMark *mark)
{
    Buffer time = {0};
    if (mark->time > 0)
        hand_in_add_time(&time, mark->time);
    table_add_text(table, slice_of(assignment->name));
    add_score(table, !assignment->is_broken && !mark->waits, mark->points);
    add_score(table, !assignment->is_broken, mark->worth);
    table_add_text(table, assignment->is_broken ? slice_of("not marked: the task has a mistake")
                                                : buffer_slice(&mark->verdict));
    table_add_text(table, buffer_slice(&mark->cause));
    table_add(table, buffer_text(&time));
    buffer_free(&time);
}

static void add_student(Gradebook *book, const char *student, size_t row)
{
    double total = 0;
    bool waits = false;
    if (!book->has_details)
        begin_row(book, student, row);
    for (size_t i = 0; i < book->assignments.count; i++) {
        const Assignment *assignment = book->assignments.items[i];
        StudentMark mark = assignment->is_broken
                               ? (StudentMark){0}
                               : assignment_mark(assignment, student, book->runner);
        total += mark.points;
        waits |= mark.waits;
        if (book->has_details) {
            begin_row(book, student, row);
            add_details(&book->table, assignment, &mark);
        } else {
            add_score(&book->table, !assignment->is_broken && !mark.waits, mark.points);
        }
        buffer_free(&mark.verdict);
        buffer_free(&mark.cause);
    }
    book->has_waiting |= waits;
    if (!book->has_details)
        add_score(&book->table, !waits, total);
}

/* Those on the roster come first, in its order. Anyone else who has a folder follows. */
static void add_students(Gradebook *book)
{
    const Roster *roster = &book->roster;
    const StudentNames names = class_list_students();
    for (size_t row = 0; row < table_rows(&roster->table); row++)
        add_student(book, table_cell(&roster->table, row, roster->name_column), row);
    for (size_t i = 0; i < names.count; i++)
        if (!roster_code_of(roster, names.items[i].text))
            add_student(book, names.items[i].text, SIZE_MAX);
    free(names.items);
}

bool run_marks(Run *run, Error *error)
{
    if (options_give_figure(run->options))
        return options_refuse(error, "For a row for each task, write --marks=details.",
                              "--marks takes no figure");
    const Options *options = run->options;
    ProgramRunner runner = {0};
    Gradebook book = {.has_details = *options->values[OPTION_MARKS],
                      .runner = options->values[OPTION_RUN] ? &runner : NULL};
    TableWriter writer = {stdout, FORMAT_CSV}; /* a file for a spreadsheet, so never escaped */
    const bool ok = run_open_runner(run, &runner, error) && roster_read(&book.roster, error);
    if (ok) {
        requests_weigh(run->requests, NULL);
        open_assignments(&book, &run->library.items);
        add_columns(&book);
        table_stream_to(&book.table, &writer);
        table_begin_stream(&book.table);
        add_students(&book);
    }
    if (book.has_waiting)
        console_note("some hand-ins are Python programs, and their cells are empty. Add --run to "
                     "mark them.");
    for (size_t i = 0; i < book.assignments.count; i++)
        assignment_close(book.assignments.items[i]);
    free(book.assignments.items);
    table_free(&book.table);
    roster_free(&book.roster);
    runner_close(&runner);
    return ok;
}
