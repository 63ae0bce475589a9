/* The roster as spreadsheets save it, the codes, and who they let in. */
#include "class/roster.h"

#include "../support/scratch.h"
#include "../support/tap.h"
#include "class/door.h"
#include "class/folder.h"

static Arena arena;

/* "name=code" for each student, or the error. */
static const char *read_as(Slice bytes)
{
    Roster roster;
    Error error;
    Buffer out = {0};
    if (!roster_parse(&roster, "r", bytes, NULL, &error))
        error_add_report(&out, &error, "");
    else
        for (size_t row = 0; row < table_rows(&roster.table); row++)
            buffer_printf(&out, "%s=%s ", table_cell(&roster.table, row, roster.name_column),
                          table_cell(&roster.table, row, roster.code_column));
    roster_free(&roster);
    return buffer_finish(&out, &arena);
}

static void test_forms(void)
{
    static const char *const FORMS[][2] = {
        {"plain", "name,code\ns01,a-b\n007,c\n"},
        {"from Excel in Europe",
         "\xEF\xBB\xBFName;Code;Mark\r\nS01;a-b;1,5\r\n;;\r\n007;c;2\r\n;;\r\n"},
        {"with tabs, and no last line end", "CODE\tNAME\na-b\ts01\nc\t007"},
        {"under a title", "sep=;\nBiology, week 1\n\nname;code\ns01;a-b\n007;c\n"},
        {"with quotes",
         "\"Full name\",\"name\",code\n\"Lee, \"\"A\"\"\nB\", \"s01\" , a-b \nO\"Neil,007,c\n"},
        {"with an index and short rows", ",name,code,note\n0,s01,a-b\n1,007,c,x,,\n"},
    };
    static const char UTF16[] = "\xFF\xFEn\0a\0m\0e\0\n\0a\0";
    for (size_t i = 0; i < COUNT_OF(FORMS); i++)
        is_text(read_as(slice_of(FORMS[i][1])), "s01=a-b 007=c ", FORMS[i][0]);
    is_text(read_as((Slice){UTF16, UTF16 + sizeof UTF16 - 1}), "a= ", "names alone, in UTF-16");
}

static void test_faults(void)
{
    static const char *const FAULTS[][2] = {
        {"s01,secret\n", "r: no column has the heading 'name'"},
        {"name,code\nAnn Lee,secret\n", "r:2:1: a student cannot log in by this name"},
        {"code,name\nsecret,../x\n", "r:2:8: a student cannot log in by this name"},
        {"name,code\n,secret\n", "r:2:1: this row has no name"},
        {"name,code\nann,secret\nANN,secret\n", "r:3:1: this name is on the roster twice"},
        {"name,mark\nann,1\nTotal,1\n", "r:3:1: this row looks like a sum"},
        {"name\nann\a\n", "r:2:4: there is a control character"},
        {"name,code,Name\n", "r:1:11: two columns have this heading"},
        {"name,full\nann,Lee,secret\n", "r:2:9: this row has more cells"},
        {"name,code\nann,\"secret\nbo,x\n", "r:2:5: this quote is never closed"},
        {"name,code,full\nann,secret,J\xF6rg\n", "r:2:13: this text is not UTF-8"},
    };
    bool tells = false;
    for (size_t i = 0; i < COUNT_OF(FAULTS); i++) {
        const char *report = read_as(slice_of(FAULTS[i][0]));
        has_text(report, FAULTS[i][1], FAULTS[i][1]);
        tells |= strstr(report, "secret") != NULL;
    }
    ok(!tells, "no error quotes a code");
}

/* The file after its codes are filled in, with the code of `bo` as a star. */
static const char *filled(const char *text)
{
    Roster roster;
    Error error;
    Buffer saved = {0};
    scratch_write("c/roster.csv", text);
    if (roster_fill_codes(&roster, &error) && file_read("c/roster.csv", &saved, &error)) {
        const char *code = roster_code_of(&roster, "bo");
        const size_t at = (size_t)(strstr(saved.bytes, code) - saved.bytes);
        buffer_replace(&saved, at, at + strlen("four-four-four-four"), slice_of("*"));
    }
    roster_free(&roster);
    return buffer_finish(&saved, &arena);
}

static void test_filling(void)
{
    is_text(filled("\xEF\xBB\xBFWeek 1\nName;Code;Full\nann;mine;\"A; B\"\n;;\nBo;;=1+1\n"),
            "\xEF\xBB\xBFWeek 1\nName;Code;Full\nann;mine;\"A; B\"\n;;\nBo;*;=1+1\n",
            "a new code leaves the rest as it was");
    is_text(filled("name,full\nbo"), "name,full,code\nbo,,*", "a column is added for the codes");
}

static const char *admit(const char *name, const char *typed, AccessCode *own)
{
    Error error;
    const Admission admission = door_admit(name, slice_of(typed), own, &error);
    return admission == ADMISSION_REFUSED ? arena_printf(&arena, "%s", error.message)
           : admission == ADMISSION_NEW   ? "new"
                                          : "known";
}

static void test_door(void)
{
    Error error;
    AccessCode own = {0};
    scratch_write("c/class", "version: 1\ncode: red-fox\n");
    scratch_write("c/roster.csv", "name,code\nann,blue-moon\nbo,\n");
    is_text(admit("ann", "Blue Moon", &own), "known", "capitals and spaces do not count");
    has_text(admit("ann", "blue-moo", &own), "wrong", "the start of a code is not enough");
    has_text(admit("bo", "", &own), "wrong", "a missing code lets nobody in");
    has_text(admit("cy", "red-fox", &own), "wrong", "with a roster, the join code does nothing");
    scratch_write("c/roster.csv", "");
    has_text(admit("cy", "red-fox", &own), "cannot be read", "nor with a broken one");

    remove("c/roster.csv");
    has_text(admit("cy", "", &own), "wrong", "with none, a code is still needed");
    is_text(admit("cy", "red-fox", &own), "new", "the join code admits a new name");
    is_text(admit("cy", own.text, &own), "known", "which then has its own code");
    has_text(admit("cy", "red-fox", &own), "taken", "and cannot be taken");
    door_new_code(&error);
    has_text(admit("di", "red-fox", &own), "wrong", "a new code ends the old");
    door_set_open(false, &error);
    has_text(admit("di", door_read().code.text, &own), "no new names",
             "a closed door admits nobody new");
    is_text(admit("cy", own.text, &own), "known", "but still admits those who joined");
    door_remove("cy", &error);
    has_text(admit("cy", own.text, &own), "removed", "until they are removed");

    Buffer text = {0};
    file_read("c/class", &text, &error);
    has_text(buffer_finish(&text, &arena), "version: 1\n", "the class keeps its version");
    scratch_write("c/live/server", "host: h\nport: 1\n");
    ok(!door_add_address(&text, "cy"), "a server that has gone has no address");
}

static void test_typed_door(void)
{
    static const char *const CLOSED[] = {
        "version: 1\ncode: red-fox\nDoor: closed\n",
        "Version: 1\r\n Code : red-fox\r\n DOOR = Closed \r\n",
        "\uFEFFdoor: closed\rversion: 1\rcode: red-fox",
        "version: 1\ncode: red-fox\ndoor: open\ndoor: closed\n",
        "version: 1\ncode: red-fox\ndoor: shut\n",
    };
    Error error;
    AccessCode own = {0};
    for (size_t i = 0; i < COUNT_OF(CLOSED); i++) {
        scratch_write("c/class", CLOSED[i]);
        has_text(admit("di", "red-fox", &own), "no new names", "a door that was typed is closed");
        ok(door_set_open(true, &error) && door_read().is_open && class_check(&error),
           "and frond can open it again");
    }
    Buffer utf16 = {0};
    buffer_add(&utf16, "\xFF\xFE");
    for (const char *at = CLOSED[0]; *at; at++) {
        buffer_add_char(&utf16, *at);
        buffer_add_char(&utf16, '\0');
    }
    file_write("c/class", buffer_slice(&utf16), &error);
    buffer_free(&utf16);
    has_text(admit("di", "red-fox", &own), "no new names", "it may be saved as UTF-16");
    ok(door_set_open(true, &error) && class_check(&error), "which a change does not spoil");
    is_text(admit("di", "red-fox", &own), "new", "so the code still works");
}

int main(void)
{
    const char *folder = scratch_enter();
    class_join("c", NULL);
    test_forms();
    test_faults();
    test_filling();
    test_door();
    test_typed_door();
    scratch_remove(folder);
    arena_free(&arena);
    return tap_done();
}
