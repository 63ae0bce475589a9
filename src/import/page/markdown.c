/* Markdown, with a little HTML and LaTeX, to plain lines. */
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "import/page/page.h"

enum { MOST_COLUMNS = 16, LONGEST_ENTITY = 10, LAST_CODE = 0x10FFFF };

/* Takes the first text of a row of the table, and adds the second. */
static bool take_replacing(Slice *rest, const char *const table[][2], size_t rows, Buffer *out)
{
    for (size_t i = 0; i < rows; i++)
        if (slice_take(rest, table[i][0])) {
            buffer_add(out, table[i][1]);
            return true;
        }
    return false;
}

static const char *const COMMANDS[][2] = {
    {"\\longrightarrow", "→"},
    {"\\rightarrow", "→"},
    {"\\Rightarrow", "→"},
    {"\\mapsto", "→"},
    {"\\to", "→"},
    {"^{\\circ }", "°"},
    {"^{\\circ}", "°"},
    {"^\\circ", "°"},
    {"\\degree", "°"},
    {"\\omega", "ω"},
    {"\\delta", "δ"},
    {"\\theta", "θ"},
    {"\\pi", "π"},
    {"\\quad", " "},
    {"\\,", " "},
    {"\\;", " "},
    {"\\left", ""},
    {"\\right", ""},
};

static const char *const FONTS[] = {"\\mathrm{", "\\mathtt{", "\\mathbf{",
                                    "\\texttt{", "\\text{",   NULL};

static void add_formula(Buffer *out, Slice formula)
{
    for (int fonts = 0; !slice_empty(formula);) {
        if (slice_take_any(&formula, FONTS))
            fonts++;
        else if (fonts > 0 && slice_take(&formula, "}"))
            fonts--;
        else if (!take_replacing(&formula, COMMANDS, COUNT_OF(COMMANDS), out))
            buffer_add_char(out, *formula.start++);
    }
}

/* Takes what stands between the two marks, and the marks. */
static bool take_between(Slice *rest, const char *opener, const char *closer, Slice *inside)
{
    Slice ahead = *rest;
    const char *end = slice_take(&ahead, opener) ? slice_find(ahead, closer) : NULL;
    if (!end)
        return false;
    *inside = (Slice){ahead.start, end};
    rest->start = end + slice_length(slice_of(closer));
    return true;
}

/* A dollar is also a symbol, but not with a space or the line's end on its outer side. */
static bool take_dollars(Slice *rest, bool follows_space, Slice *inside)
{
    Slice ahead = *rest;
    if (!follows_space ||
        !(take_between(&ahead, "$$", "$$", inside) || take_between(&ahead, "$", "$", inside)))
        return false;
    if (slice_empty(*inside) ||
        !(slice_empty(ahead) || is_space(*ahead.start) || prose_starts(ahead, ", . ; : ) &")))
        return false;
    *rest = ahead;
    return true;
}

/* Wikipedia gives each formula twice: as text, and then as this. */
static bool take_source_copy(Slice *rest, Slice *inside)
{
    if (!slice_take(rest, "{\\displaystyle"))
        return false;
    *inside = *rest;
    for (int depth = 1; depth > 0 && !slice_empty(*rest); rest->start++)
        depth += (*rest->start == '{') - (*rest->start == '}');
    inside->end = rest->start;
    return true;
}

/* Formulas stand between dollars or \( \), or as a copy from Wikipedia has them. */
static Slice without_latex(Arena *arena, Slice line)
{
    enum { LONGEST_LINE = 2000 };
    if (!prose_holds(line, "$ \\") || slice_length(line) > LONGEST_LINE)
        return line;
    const bool is_frond = line_setting(line, &(Slice){0}) != SETTING_COUNT && *line.start >= 'a';
    Buffer out = {0};
    for (Slice rest = line, inside; !slice_empty(rest);) {
        const bool follows_space = rest.start == line.start || is_space(rest.start[-1]) ||
                                   rest.start[-1] == '(' || rest.start[-1] == ';';
        if (take_source_copy(&rest, &inside))
            buffer_add(&out, prose_holds(inside, "to arrow") ? "," : "");
        else if (take_between(&rest, "\\( ", " \\)", &inside) ||
                 (!is_frond && take_dollars(&rest, follows_space, &inside)))
            add_formula(&out, inside);
        else
            buffer_add_char(&out, *rest.start++);
    }
    return slice_trim(slice_of(buffer_finish(&out, arena)));
}

bool page_take_entity(Slice *rest, Buffer *out)
{
    static const char *const NAMED[][2] = {
        {"&amp;", "&"},  {"&lt;", "<"},   {"&gt;", ">"},    {"&quot;", "\""},
        {"&nbsp;", " "}, {"&deg;", "°"},  {"&minus;", "-"}, {"&ndash;", "-"},
        {"&plus;", "+"}, {"&rarr;", "→"}, {"&omega;", "ω"}, {"&delta;", "δ"},
        {"&vert;", "|"}, {"&emsp;", " "}, {"&ensp;", " "},  {"&rightarrow;", "→"}};
    if (take_replacing(rest, NAMED, COUNT_OF(NAMED), out))
        return true;
    Slice ahead = {rest->start, rest->start + MIN(slice_length(*rest), LONGEST_ENTITY)};
    if (!slice_take(&ahead, "&#"))
        return false;
    const int base = slice_take(&ahead, "x") ? 16 : 10;
    const Slice digits = slice_take_while(&ahead, is_word_char);
    const long code = slice_take(&ahead, ";") ? strtol(digits.start, NULL, base) : 0;
    if (code < ' ' || code > LAST_CODE)
        return false;
    text_add_code(out, code == 0xA0 ? ' ' : (int32_t)code);
    rest->start = ahead.start;
    return true;
}

static bool take_tag(Slice *rest)
{
    static const char *const TAGS[] = {"b>",  "i>",   "u>",    "p>",      "em>",  "li>", "a>",
                                       "dd>", "sub>", "code>", "strong>", "pre>", NULL};
    Slice ahead = *rest;
    if (!(slice_take(&ahead, "</") || slice_take(&ahead, "<")) || !slice_take_any(&ahead, TAGS))
        return false;
    *rest = ahead;
    return true;
}

/* Each mark is also made of symbols, so it is taken as markup only with its other half. */
static Slice plain_text(Page *page, const char *prefix, Slice text)
{
    static const char *const BREAKS[] = {"<br>", "<br/>", "<br />", "<BR>", NULL};
    static const char *const BETWEEN_SPANS[] = {"` `", "` · `", "` and `", NULL};
    Buffer plain = {0};
    buffer_add(&plain, prefix);
    text = without_latex(&page->arena, text);
    const char *bold = slice_find(text, "**") ? "**" : "__";
    const char *opener = slice_find(text, bold);
    const bool has_bold = opener && slice_find((Slice){opener + 2, text.end}, bold);
    const bool has_tags = slice_find(text, "</");
    const bool has_escapes = slice_find(text, "\\]") || slice_find(text, "\\[:");
    text.start += slice_starts(text, "\\- ") || slice_starts(text, "\\+ ");
    if (slice_length(text) > 1 && is_letter(*text.start) &&
        slice_starts((Slice){text.start + 1, text.end}, " ← ")) {
        buffer_printf(&plain, "%c →", *text.start);
        text.start += strlen("X ←");
    }
    while (!slice_empty(text)) {
        if (slice_take_any(&text, BREAKS))
            buffer_add_char(&plain, '\n');
        else if (slice_take_any(&text, BETWEEN_SPANS))
            buffer_add(&plain, ", ");
        else if (has_escapes && prose_starts(text, "\\[ \\]"))
            text.start++;
        else if (!slice_take(&text, "`") && !(has_bold && slice_take(&text, bold)) &&
                 !(has_tags && take_tag(&text)) &&
                 !(*text.start == '&' && page_take_entity(&text, &plain)))
            buffer_add_char(&plain, *text.start++);
    }
    return slice_of(buffer_finish(&plain, &page->arena));
}

/* The sign in "- turn right", or in "- -> +", is a symbol. */
static Slice without_bullet(Slice line)
{
    Slice rest = line;
    if (slice_empty(slice_take_while(&rest, is_digit))
            ? !slice_take_any(&rest, (const char *const[]){"- ", "* ", "+ ", "• ", "> ", NULL})
            : !slice_take(&rest, ". "))
        return line;
    slice_skip_space(&rest);
    const bool is_symbol = prose_starts(rest, "→ ->") ||
                           (prose_starts(rest, "turn rotate mean : =") && legend_is_line(line));
    return is_symbol ? line : rest;
}

/* A backslash there ends a line of Markdown. */
static Slice without_break(Slice line)
{
    const bool has_break = slice_ends(line, " \\") || slice_ends(line, "**\\");
    return slice_trim((Slice){line.start, line.end - has_break});
}

/* Up to the comma of "angle: 60, iterations: 4". */
static Slice take_setting(Slice *line)
{
    const Slice all = *line;
    const bool has_label = !slice_empty(line_take_label(&(Slice){all.start, all.end}));
    for (const char *at = all.start; has_label && at + 1 < all.end; at++) {
        Slice next = slice_trim((Slice){at + 1, at + 1 + MIN(all.end - at - 1, LONGEST_KEY)});
        if (*at != ',' && *at != ';')
            continue;
        const Slice label = line_take_label(&next);
        if (slice_length(label) > 1 && foreign_key(label) != SETTING_COUNT) {
            *line = slice_trim((Slice){at + 1, all.end});
            return slice_trim((Slice){all.start, at});
        }
    }
    line->start = line->end;
    return all;
}

/* `prefix` is plain already. */
static void add_line(Page *page, const char *prefix, Slice text, Slice source, LineRole role)
{
    const Slice plain = plain_text(page, prefix, text);
    bool had_markup = !slice_equal(source, plain);
    for (Slice rest = had_markup ? plain : source; !slice_empty(rest);) {
        Slice line = slice_trim(slice_take_until(&rest, '\n'));
        const bool is_free_text = role != LINE_OTHER || slice_length(source) > LONGEST_PARAGRAPH ||
                                  prose_starts(line, "name about caption hint");
        while (!slice_empty(line)) {
            const Slice part = is_free_text ? slice_take_until(&line, '\n') : take_setting(&line);
            had_markup |= !slice_empty(line);
            ARRAY_PUSH(
                page->lines,
                (PageLine){.text = part, .source = source, .had_markup = had_markup, .role = role});
        }
    }
}

typedef struct {
    Slice cells[MOST_COLUMNS];
    size_t count;
} Row;

static Row row_of(Page *page, Slice line)
{
    Row row = {0};
    slice_take(&line, "|");
    while (!slice_empty(line) && row.count < MOST_COLUMNS) {
        Buffer cell = {0};
        while (!slice_empty(line) && !slice_take(&line, "|")) {
            line.start += slice_starts(line, "\\|");
            buffer_add_char(&cell, *line.start++);
        }
        row.cells[row.count++] = slice_trim(plain_text(page, "", slice_trim(buffer_slice(&cell))));
        buffer_free(&cell);
    }
    return row;
}

static bool is_ruling(Slice line)
{
    return slice_find(line, "|") && slice_find(line, "-") && prose_made_of(line, "|-: \t");
}

static void add_pair(Page *page, Slice first, const char *sign, Slice second, Slice source)
{
    add_line(page, arena_printf(&page->arena, "%.*s%s", SLICE_ARGS(first), sign), second, source,
             LINE_OTHER);
}

/* A key and its value, a symbol and its meaning, or a rule. */
static void add_pair_row(Page *page, const Row *row, Slice source)
{
    if (row->count < 2) {
        add_line(page, "", source, source, LINE_OTHER);
        return;
    }
    const Slice first = row->cells[0];
    const Slice second = row->cells[1];
    const bool is_symbol = text_width(first) == 1;
    const bool is_rule = is_symbol && text_is_alphanumeric(first) && !slice_find(second, ",") &&
                         foreign_key(first) == SETTING_COUNT && !prose_has_word(second);
    const char *sign = slice_ends(first, ":") ? " " : ": ";
    if (is_symbol && prose_holds(second, "→ ->"))
        add_line(page, "", second, source, LINE_OTHER);
    else
        add_pair(page, first, is_rule ? " -> " : sign, second, source);
}

static bool has_row_for_each_system(const Row *header)
{
    bool has_axiom = false;
    bool has_rules = false;
    for (size_t i = 0; i < header->count; i++) {
        has_axiom |= foreign_key(header->cells[i]) == SETTING_AXIOM;
        has_rules |= prose_mentions(header->cells[i], "rule production") != NULL;
    }
    return has_axiom && has_rules;
}

static void add_system_row(Page *page, const Row *header, const Row *row, Slice source)
{
    const bool is_named = row->count > 0 && foreign_key(header->cells[0]) != SETTING_AXIOM;
    add_line(page, is_named ? "" : "system", is_named ? row->cells[0] : slice_of(""), source,
             LINE_HEADING);
    for (size_t i = is_named; i < MIN(row->count, header->count); i++) {
        Slice key = header->cells[i];
        if (prose_mentions(key, "angle theta"))
            key = slice_of("angle");
        else if (prose_mentions(key, "rule production"))
            key = slice_of("rules");
        if (foreign_key(key) == SETTING_COUNT)
            add_line(page, "", row->cells[i], source, LINE_OTHER);
        else if (!slice_empty(row->cells[i]))
            add_pair(page, key, ": ", row->cells[i], source);
    }
}

static void take_table(Page *page, Slice first, Slice *text)
{
    const Row header = row_of(page, first);
    const bool lists_systems = has_row_for_each_system(&header);
    if (!lists_systems && header.count == 2 && !prose_has_word(header.cells[1]))
        add_pair_row(page, &header, first);
    slice_take_until(text, '\n');
    for (Slice ahead = *text; !slice_empty(ahead); *text = ahead) {
        const Slice line = slice_trim(slice_take_until(&ahead, '\n'));
        if (!slice_find(line, "|"))
            return;
        const Row row = row_of(page, line);
        if (lists_systems)
            add_system_row(page, &header, &row, line);
        else
            add_pair_row(page, &row, line);
    }
}

/* Without the hashes that close it, or an anchor of HTML in front. */
static Slice plain_title(Slice title)
{
    while (slice_ends(title, "#"))
        title.end--;
    title = slice_trim(title);
    const char *end = slice_starts(title, "<a ") ? slice_find(title, ">") : NULL;
    return end ? (Slice){end + 1, title.end} : title;
}

/* A row of one sign, under a heading or between the parts of a table. */
static bool is_underline(Slice line)
{
    return slice_starts(line, "===") || slice_starts(line, "~~~~") ||
           (slice_starts(line, "----") && slice_ends(line, "----") && !slice_find(line, "F") &&
            !slice_find(line, "|"));
}

void page_add_lines(Page *page, Slice text)
{
    while (!slice_empty(text)) {
        const Slice raw = slice_take_until(&text, '\n');
        const Slice line = slice_trim(raw);
        const Slice next = slice_trim(slice_take_until(&(Slice){text.start, text.end}, '\n'));
        Slice title = line;
        if (slice_empty(line) || slice_starts(line, "```") || slice_starts(line, "> ```") ||
            slice_is(line, ">") || is_underline(line))
            continue;
        if (slice_starts(line, "#define") || slice_starts(line, "#ignore"))
            add_line(page, "", line, line, LINE_DIRECTIVE);
        else if (!slice_empty(slice_take_span(&title, "#")))
            add_line(page, "", slice_starts(raw, "    ") ? slice_of("") : plain_title(title), line,
                     LINE_HEADING);
        else if (slice_find(line, "|") && is_ruling(next))
            take_table(page, line, &text);
        else if (is_underline(next) && !slice_find(next, " ") && prose_has_word(line) &&
                 !slice_find(line, ":"))
            add_line(page, "", line, line, LINE_HEADING);
        else
            add_line(page, "", without_bullet(without_break(line)), line, LINE_OTHER);
    }
}
