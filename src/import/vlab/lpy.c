/* The models of L-Py, as far as they need no Python. */
#include "import/vlab/model.h"

/* The editor keeps its colours, curves and credits after this line. */
static Slice without_editor_part(VlabModel *model, Slice text)
{
    const char *mark = slice_find(text, "###### INITIALISATION ######");
    if (mark && slice_find((Slice){mark, text.end}, "def "))
        vlab_warn(model, mark, "frond skips the colours and options that L-Py's editor saved");
    return (Slice){text.start, mark ? mark : text.end};
}

/* A string in triple quotes counts as a comment. A backslash joins two lines. */
static void blank_comments(VlabModel *model, Slice rest)
{
    for (; !slice_empty(rest); rest.start++) {
        Slice ahead = rest;
        if (*rest.start == '#') {
            vlab_blank(model, slice_take_until(&ahead, '\n'));
        } else if (slice_take_any(&ahead, (const char *const[]){"\"\"\"", "'''", NULL})) {
            const char *close = slice_find(ahead, *rest.start == '"' ? "\"\"\"" : "'''");
            if (close)
                vlab_blank(model, (Slice){rest.start, close + 3});
        } else if (slice_take(&ahead, "\\\n")) {
            vlab_blank(model, (Slice){rest.start, ahead.start});
        }
    }
}

/* A line goes on while a parenthesis is open. */
static Slice take_line(Slice *rest)
{
    slice_skip_space(rest);
    return word_take_until(rest, "\n");
}

/* A line, with the indented ones that follow it. */
static Slice take_statement(Slice *rest)
{
    Slice statement = take_line(rest);
    const bool is_heading = vlab_is_statement(statement) && !slice_starts(statement, "Axiom");
    while (!is_heading) {
        Slice ahead = *rest;
        const Slice line = take_line(&ahead);
        if (slice_empty(line) || line.start[-1] == '\n' || vlab_is_statement(line) ||
            slice_find(line, "-->"))
            break;
        statement.end = line.end;
        *rest = ahead;
    }
    return statement;
}

static bool take_python_word(Slice *rest, const char *word)
{
    Slice ahead = *rest;
    if (!slice_is(slice_take_while(&ahead, is_word_char), word))
        return false;
    *rest = slice_trim(ahead);
    return true;
}

static Slice without_parentheses(Slice body)
{
    Slice inside = body = slice_trim(body);
    return slice_take(&inside, "(") && word_find_bare(inside, ")") == body.end - 1
               ? (Slice){inside.start, body.end - 1}
               : body;
}

/* block = { [ ( "if" | "elif" ) condition ":" | "else" ":" ] "produce" body } */
static bool read_block(VlabModel *model, Slice head, Slice block)
{
    for (Slice line = take_line(&block); !slice_empty(line); line = take_line(&block)) {
        VlabRule production = {.head = head};
        if (take_python_word(&line, "if") || take_python_word(&line, "elif") ||
            take_python_word(&line, "else")) {
            production.condition = slice_take_until(&line, ':');
            slice_skip_space(&line);
            line = slice_empty(line) ? take_line(&block) : line;
        }
        if (!take_python_word(&line, "produce")) {
            vlab_refuse(model, line.start, "embedded Python other than 'if' and 'produce'");
            return vlab_skip_rule(model, head);
        }
        production.body = without_parentheses(line);
        if (!vlab_state_rule(model, production))
            return false;
    }
    return true;
}

static bool read_modules(VlabModel *model, Slice rest)
{
    if (word_find_bare(rest, "=") || word_find_bare(rest, ":"))
        return vlab_refuse(model, rest.start, "aliases or scales of modules");
    while (!slice_empty(rest)) {
        Slice item = word_take_until(&rest, ",");
        const Slice name = slice_take_while(&item, is_word_char);
        slice_skip_space(&item);
        if (!slice_empty(item) && !slice_starts(item, "("))
            return vlab_refuse(model, item.start, "a declaration of this form");
        if (model->words.count == MAX_MODULE_NAMES)
            return vlab_refuse(model, name.start, "a longer list of module names");
        if (slice_length(name) > 1) {
            ARRAY_PUSH(model->words, name);
            reader_state(model->reader, SETTING_WORDS, name, name.start);
        }
    }
    return true;
}

static bool read_python(VlabModel *model, Slice text)
{
    if (take_python_word(&text, "module"))
        return read_modules(model, text);
    if (take_python_word(&text, "import") || take_python_word(&text, "from"))
        return true;
    const Slice name = slice_take_while(&text, is_word_char);
    if (slice_empty(name) || !prose_take_sign(&text, "="))
        return vlab_refuse(model, name.start, "embedded Python");
    return vlab_define(model, name, text);
}

static bool read_production(VlabModel *model, Slice text)
{
    if (slice_starts(text, "group "))
        return vlab_refuse(model, text.start, "groups of rules");
    const char *arrow = slice_find(text, "-->");
    const char *colon = word_find_bare(text, ":");
    if (slice_starts(text, "def ") || (!arrow && !colon))
        return vlab_refuse(model, text.start, "embedded Python");
    if (colon)
        return read_block(model, (Slice){text.start, colon}, (Slice){colon + 1, text.end});
    const Slice body = without_parentheses((Slice){arrow + 3, text.end});
    return vlab_state_rule(model, (VlabRule){.head = {text.start, arrow}, .body = body});
}

bool vlab_read_lpy(VlabModel *model, Slice text)
{
    text = without_editor_part(model, text);
    blank_comments(model, text);
    bool ok = true;
    for (text = slice_trim(text); ok && !slice_empty(text);) {
        const Slice statement = take_statement(&text);
        if (vlab_is_statement(statement))
            ok = vlab_read_statement(model, statement);
        else
            ok =
                model->in_rules ? read_production(model, statement) : read_python(model, statement);
    }
    return ok;
}
