/* What the drawing code says of the angle, the heading and each symbol's action. */
#include <math.h>

#include "import/code/program.h"

enum { SYMBOL_COUNT = 128, MOST_FIRST_TURNS = 2, LONGEST_ACTION_NAME = 16 };

typedef enum { LINE, STEP, SHIFT, BACK, LIFT, LEFT, RIGHT, ROTATE, DOT, SAVE, POP, NONE } Command;

static const char *const COMMANDS[] = {
    [LINE] = "line|lineto|drawline (", [STEP] = "forward|fd (",
    [SHIFT] = "translate|moveto (",    [BACK] = "backward|back|bk (",
    [LIFT] = "penup|up|pu (",          [LEFT] = "left|lt|turnleft (",
    [RIGHT] = "right|rt|turnright (",  [ROTATE] = "rotate (",
    [DOT] = "dot|ellipse|point (",     [SAVE] = "push|pushmatrix|save|append (",
    [POP] = "pop|popmatrix|restore (",
};

typedef struct {
    bool is_used, is_known;
    Action action;
    double own_turn; /* to the left, where that is not by the angle */
    const CodeToken *unknown_call;
} SymbolUse;

typedef struct {
    Reader *reader;
    const Program *program;
    SymbolUse symbols[SYMBOL_COUNT];
    bool in_degrees;       /* p5.js can be told that `rotate` takes them */
    bool draws;            /* some branch does */
    bool has_names;        /* of actions, beside their symbols */
    const CodeToken *turn; /* the first whose angle is known */
    double angle;
    double own_turn; /* of the branch that is being read */
    double facing;   /* of a line, before any turn */
    double heading;  /* the sum of the turns outside the branches */
    int first_turns;
} DrawingCode;

static Command command_at(const CodeToken *at)
{
    if (!token_match(at, "$w (") || token_match(at, "append|push ( $s"))
        return NONE;
    if (token_match(at, "circle ( 0 , 0 ,"))
        return DOT;
    Command command = 0;
    while (command < NONE && !token_match(at, COMMANDS[command]))
        command++;
    return command;
}

bool code_draws(TokenSpan body)
{
    for (const CodeToken *at = body.start; at < body.end; at++)
        if (command_at(at) < SAVE)
            return true;
    return false;
}

static const CodeToken *past_subscript(const CodeToken *name)
{
    return token_match(name, "$w [") ? token_after(name + 1) : name + 1;
}

/* "heading += angle", as a program with its own turtle turns. */
static bool is_own_turn(const CodeToken *at)
{
    return token_is(past_subscript(at), "+=|-=") &&
           (token_holds(at, "angle|heading|dir") || token_is(at, "theta"));
}

/* The amount in "setheading(t.heading() + 45)", or NULL. */
static const CodeToken *relative_heading(const CodeToken *at)
{
    const CodeToken *inside = token_match(at, "setheading|seth (");
    return inside ? token_match(token_last_name(inside), "heading ( ) +|-") : NULL;
}

/* Degrees to the left. If the size is not known it is false, and gives only the side. */
static bool read_turn(const DrawingCode *drawing, const CodeToken *call, double *degrees)
{
    const Command command = command_at(call);
    const CodeToken *relative = relative_heading(call);
    const CodeToken *at = relative            ? relative
                          : is_own_turn(call) ? past_subscript(call) + 1
                                              : call + 2;
    const double side = command == LEFT || token_is(at - 1, "+|-=") ? 1 : -1;
    Quantity number;
    *degrees = token_is(at, "-") ? -side : side;
    if (!code_number(drawing->program, at, &number))
        return false;
    const bool is_canvas = !token_is(call - 1, ".") || token_is(call - 2, "ctx|context|p");
    if (command == ROTATE && is_canvas && !drawing->in_degrees)
        number.pi_power = 1;
    *degrees = side * quantity_degrees(number);
    return true;
}

static Action turn_action(DrawingCode *drawing, const CodeToken *call)
{
    double degrees = 0;
    if (!read_turn(drawing, call, &degrees) || degrees == 0) {
        gap_in_angle(drawing->reader, GAP_POSSIBLE, call->text.start,
                     "frond cannot tell how far this turns");
        if (degrees == 0)
            degrees = (command_at(call) == LEFT) != token_is(call + 2, "-") ? 1 : -1;
    } else if (fabs(degrees) == 180) {
        return ACTION_AROUND;
    } else if (!drawing->turn) {
        drawing->turn = call;
        drawing->angle = fabs(degrees);
        if (drawing->angle > 360)
            reader_warn(drawing->reader, call->text.start,
                        "this is more than a full turn; 'rotate' takes radians, not degrees");
        if (is_own_turn(call))
            reader_note(
                drawing->reader, call->text.start,
                "adding to the heading is taken as a right turn, as on a screen; see --plus");
    } else if (fabs(fabs(degrees) - drawing->angle) > 1e-9) {
        drawing->own_turn = degrees;
    }
    return degrees > 0 ? ACTION_LEFT : ACTION_RIGHT;
}

static Action step_action(const bool has[NONE + 1])
{
    if (has[POP])
        return ACTION_POP;
    if (has[LINE] || (has[STEP] && !has[LIFT]))
        return ACTION_DRAW;
    if (has[STEP] || has[SHIFT])
        return ACTION_MOVE;
    if (has[BACK] || has[DOT])
        return has[BACK] ? ACTION_BACK : ACTION_DOT;
    return has[SAVE] ? ACTION_PUSH : ACTION_SILENT;
}

static Action action_of(DrawingCode *drawing, TokenSpan body)
{
    bool has[NONE + 1] = {false};
    const CodeToken *turn = NULL;
    for (const CodeToken *at = body.start; at < body.end; at++) {
        const Command command = command_at(at);
        has[command] = true;
        if (command == LEFT || command == RIGHT || command == ROTATE || is_own_turn(at) ||
            relative_heading(at))
            turn = at;
        if (token_match(at, "$w *=") || token_match(at, "$w / ="))
            reader_warn(drawing->reader, at->text.start,
                        "frond leaves this change out, so steps and turns keep their size");
        if (token_match(at, "line ( 0 , 0 , 0 ,"))
            drawing->facing = token_is(at + 8, "-") ? 90 : -90;
        else if (token_match(at, "lineto ( 0 ,"))
            drawing->facing = token_is(at + 4, "-") ? 90 : -90;
    }
    const Action action = step_action(has);
    if (turn && action != ACTION_SILENT)
        reader_warn(drawing->reader, turn->text.start,
                    "frond gives a symbol one action, so this turn is left out");
    return turn && action == ACTION_SILENT ? turn_action(drawing, turn) : action;
}

/* A call that stands as a statement, and so is there for what it does. */
static const CodeToken *find_call(TokenSpan body)
{
    for (const CodeToken *at = body.start; at < body.end; at++)
        if ((at == body.start || at->starts_line) && token_match(token_last_name(at), "$w (") &&
            !token_is(token_last_name(at), "if|for|while|return|print|append|push"))
            return at;
    return NULL;
}

static void read_branch(DrawingCode *drawing, const SymbolBranch *branch)
{
    bool is_wanted = false;
    for (const char *c = branch->symbols; *c; c++)
        is_wanted |= drawing->symbols[(int)*c].is_used && !drawing->symbols[(int)*c].is_known;
    if (!is_wanted)
        return;
    drawing->own_turn = 0;
    const Action action = action_of(drawing, branch->body);
    drawing->draws |= action == ACTION_DRAW;
    for (const char *c = branch->symbols; *c; c++) {
        SymbolUse *symbol = &drawing->symbols[(int)*c];
        if (action == ACTION_SILENT)
            symbol->unknown_call = find_call(branch->body);
        else
            *symbol = (SymbolUse){symbol->is_used, true, action, drawing->own_turn};
    }
}

static void read_first_turn(DrawingCode *drawing, const CodeToken *at)
{
    const Command command = command_at(at);
    double degrees = 0;
    if (token_match(at, "setheading|seth (") && read_turn(drawing, at, &degrees)) {
        drawing->heading = -degrees;
        drawing->first_turns = 0;
    } else if ((command == LEFT || command == RIGHT || command == ROTATE) &&
               !token_is(at - 1, "def")) {
        drawing->first_turns += read_turn(drawing, at, &degrees) ? 1 : MOST_FIRST_TURNS + 1;
        drawing->heading += degrees;
    }
}

/* "rotate 60" is anticlockwise, as in mathematics, and "turn 60" clockwise, as in Logo. */
static Action named_action(const CodeToken *name, double *degrees)
{
    static const struct {
        const char *parts;
        Action action;
    } NAMES[] = {{"no|without", ACTION_SILENT}, {"left", ACTION_LEFT}, {"right", ACTION_RIGHT},
                 {"push", ACTION_PUSH},         {"pop", ACTION_POP},   {"skip|jump", ACTION_MOVE},
                 {"draw|forward", ACTION_DRAW}};
    Slice amount = name->text;
    const Slice verb = slice_take_word(&amount);
    slice_skip_space(&amount);
    const bool is_negative = slice_take(&amount, "-");
    const bool has_amount = !slice_empty(amount) && is_digit(*amount.start);
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        *degrees =
            action_turns(NAMES[i].action) && has_amount && !is_negative ? prose_number(amount) : 0;
        if (token_holds(&(CodeToken){name->text, TOKEN_WORD}, NAMES[i].parts))
            return NAMES[i].action;
    }
    *degrees = prose_number(amount);
    if (!has_amount || !prose_is(verb, "turn rotate"))
        return ACTION_SILENT;
    return is_negative != slice_is(verb, "turn") ? ACTION_RIGHT : ACTION_LEFT;
}

/* A symbol that is paired with the name of its action: ('+', "rotate 60"), or "+": TURN_LEFT. */
static void read_named_action(DrawingCode *drawing, const CodeToken *at)
{
    if (slice_length(at->text) != 1 || (unsigned char)*at->text.start >= SYMBOL_COUNT ||
        !(token_match(at - 1, "(|[ $s , $v") || token_match(at - 1, "{|, $s : $v")))
        return;
    SymbolUse *symbol = &drawing->symbols[(int)*at->text.start];
    const CodeToken *name = token_last_name(at + 2);
    if (symbol->is_known || !token_ends_value(name + 1) ||
        slice_length(name->text) > LONGEST_ACTION_NAME)
        return;
    double degrees = 0;
    symbol->action = named_action(name, &degrees);
    if (symbol->action == ACTION_SILENT)
        return;
    symbol->is_known = drawing->has_names = true;
    if (degrees > 0 && !drawing->turn) {
        drawing->turn = at;
        drawing->angle = degrees;
    } else if (degrees > 0 && degrees != drawing->angle) {
        symbol->own_turn = symbol->action == ACTION_LEFT ? degrees : -degrees;
    }
}

static void read_span(DrawingCode *drawing, TokenSpan span)
{
    const CodeToken *branch_end = span.start;
    for (const CodeToken *at = span.start; at < span.end; at++) {
        SymbolBranch branch;
        read_named_action(drawing, at);
        if (branch_at(drawing->program, at, &branch)) {
            read_branch(drawing, &branch);
            branch_end = MAX(branch_end, branch.body.end);
        } else if (at == branch_end + token_is(branch_end, "}") && token_is(at, "else")) {
            branch_end = branch_body_at(at + 1).end;
        } else if (at >= branch_end && span_holds(drawing->program->scope, at) &&
                   drawing->first_turns <= MOST_FIRST_TURNS) {
            read_first_turn(drawing, at);
        }
    }
}

/* For a turn by its own angle, an interpretation rule leaves the strings as the program has them.
 */
static void state_symbols(const DrawingCode *drawing)
{
    Reader *reader = drawing->reader;
    const SymbolUse *symbols = drawing->symbols;
    const bool is_left = symbols['+'].action == ACTION_LEFT ||
                         (!symbols['+'].is_known && symbols['-'].action == ACTION_RIGHT);
    if (is_left)
        foreign_default(reader, SETTING_PLUS, "left");
    for (int c = '!'; c < SYMBOL_COUNT; c++) {
        const SymbolUse use = symbols[c];
        const char symbol[] = {(char)c, '\0'};
        const bool is_told =
            use.is_known || (drawing->draws && is_letter(*symbol) && !use.unknown_call);
        if (!use.is_used)
            continue;
        if (is_told && use.action != action_default(symbol, is_left ? PLUS_LEFT : PLUS_RIGHT))
            reader_statef(reader, SETTING_ACTIONS + use.action, NULL, "%c", c);
        if (use.own_turn != 0) {
            reader_statef(reader, SETTING_INTERPRET, NULL, "%c -> ↰(%.12g)", c, use.own_turn);
            reader_state(reader, SETTING_ACTIONS + ACTION_LEFT, slice_of("↰"), NULL);
        }
        if (use.unknown_call && !use.is_known)
            reader_warn(reader, use.unknown_call->text.start,
                        "frond cannot tell what this does, so '%c' keeps its usual meaning", c);
    }
}

/* The angle that the turtle turns by comes before one that merely has the name. */
static void state_angle(const DrawingCode *drawing)
{
    Reader *reader = drawing->reader;
    size_t kept = 0;
    for (size_t i = 0; i < reader->statements.count; i++)
        if (reader->statements.items[i].key != SETTING_ANGLE)
            reader->statements.items[kept++] = reader->statements.items[i];
    reader->statements.count = kept;
    code_state_number(reader, SETTING_ANGLE, drawing->angle, drawing->turn);
}

static void mark_used(DrawingCode *drawing, Slice symbols)
{
    for (const char *at = symbols.start; at < symbols.end; at++)
        drawing->symbols[(unsigned char)*at < SYMBOL_COUNT ? *at : 0].is_used = true;
}

void code_state_drawing(Reader *reader, const Program *program)
{
    DrawingCode drawing = {.reader = reader, .program = program};
    for (size_t i = 0; i < reader->statements.count; i++) {
        const Statement *statement = &reader->statements.items[i];
        if (statement->key == SETTING_AXIOM || statement->key == SETTING_RULE)
            mark_used(&drawing, statement->value);
    }
    mark_used(&drawing, reader->supplied);
    if (reader->gaps.count > 0) /* Then a refusal does not ask for an angle that the turns give. */
        mark_used(&drawing, slice_of("+-"));
    for (const CodeToken *at = program->all.start; at < program->all.end; at++)
        drawing.in_degrees |= token_match(at, "anglemode ( ?p ?. degrees") != NULL;
    read_span(&drawing, program->scope);
    if (program->outer.start) {
        read_span(&drawing, (TokenSpan){program->all.start, program->scope.start});
        read_span(&drawing, (TokenSpan){program->scope.end, program->all.end});
    }
    if (drawing.turn)
        state_angle(&drawing);
    const double heading =
        drawing.facing + (drawing.first_turns <= MOST_FIRST_TURNS ? drawing.heading : 0);
    if (drawing.draws && fabs(heading) > 1e-9 && !reader_find(reader, SETTING_HEADING))
        code_state_number(reader, SETTING_HEADING, heading, NULL);
    state_symbols(&drawing);
    reader_note(reader, NULL, "read as a program, without running it%s",
                drawing.draws || drawing.turn || drawing.has_names
                    ? ": its drawing code gives the turns and the actions"
                    : "; frond sees no drawing code in it, so each symbol has its usual meaning");
}
