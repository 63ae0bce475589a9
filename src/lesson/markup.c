/*
 * What hides an answer is found before cmark reads the text, as CommonMark is stricter than
 * authors are. To cmark, a comment that holds "--" or a blank line can be plain text, `<details>`
 * is a lump of HTML, and a `---` right under a question makes that question a heading.
 */
#include "lesson/markup.h"

#include <cmark-gfm-core-extensions.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

enum {
    SHORTEST_RULE = 3,   /* of dashes, and likewise of a fence */
    FENCE_SLACK = 3,     /* how much further in than its start a fence may end */
    LONGEST_QUOTE = 8,   /* of backticks around code in a line */
    DEEPEST_MARGIN = 32, /* that is kept when a line is broken */
    LONGEST_WORD = 1000, /* that is searched for an address */
    MEMORY_SHARE = 4,    /* the tree may take one part in so many of a figure's memory */
};

typedef struct {
    Markup *markup;
    Slice rest;
    int number;          /* of the line that `rest` starts in */
    Slice margin;        /* of that line: its indent, and its marks of quotes and lists */
    Slice fence;         /* that began the block of code; empty outside one */
    size_t fence_margin; /* the length of the margin before that */
    bool has_hashes;     /* some slide starts with `##` */
    int slide_lines;     /* that are not blank, since the last `end_slide` */
    int paragraph_lines; /* the same, since a blank line, a heading or a fence */
    bool in_summary;
    int folds, depth;  /* how many `<details>` have begun, and how many are open */
    int fold_line;     /* of the outermost one that is open */
    Slice fold_margin; /* of that line. Tags inside it are often indented, but are no code */
    int comment_line;  /* of a comment that never ends */
} MarkupScan;

static Slice line_ahead(Slice rest)
{
    return slice_take_until(&rest, '\n');
}

static Slice take_margin(Slice *line)
{
    static const char *const BULLETS[] = {"- ", "* ", "+ ", NULL};
    static const char *const AFTER_NUMBER[] = {". ", ") ", NULL};
    static const char *const INDENTS[] = {" ", "\t", ">", NULL};
    const char *start = line->start;
    for (;;) {
        Slice rest = *line;
        const bool is_numbered = !slice_empty(slice_take_while(&rest, is_digit));
        if (is_numbered ? !slice_take_any(&rest, AFTER_NUMBER)
                        : !slice_take_any(&rest, INDENTS) && !slice_take_any(&rest, BULLETS))
            return (Slice){start, line->start};
        *line = rest;
    }
}

static void begin_line(const MarkupScan *scan)
{
    Markup *markup = scan->markup;
    const int fold = scan->depth > scan->in_summary ? scan->folds : 0;
    if (markup->lines.count > 0)
        buffer_add_char(&markup->text, '\n');
    ARRAY_PUSH(
        markup->lines,
        (MarkupLine){.start = (uint32_t)markup->text.length, .number = scan->number, .fold = fold});
}

/* Starts a line that stays in the same quote, or the same item of a list. */
static void break_line(const MarkupScan *scan)
{
    begin_line(scan);
    for (size_t i = 0; i < MIN(slice_length(scan->margin), DEEPEST_MARGIN); i++) {
        const char c = scan->margin.start[i];
        buffer_add_char(&scan->markup->text, c == '>' || c == '\t' ? c : ' ');
    }
}

static void copy_to(MarkupScan *scan, const char *end)
{
    buffer_add_slice(&scan->markup->text, (Slice){scan->rest.start, end});
    scan->rest.start = end;
}

/* Follows the fences, and tells whether the line belongs to a block of code. */
static bool is_fenced(MarkupScan *scan, Slice line)
{
    const bool was_open = !slice_empty(scan->fence);
    const bool has_tildes = slice_starts(was_open ? scan->fence : line, "~");
    const Slice run = slice_take_span(&line, has_tildes ? "~" : "`");
    if (!was_open && slice_length(run) >= SHORTEST_RULE && (has_tildes || !slice_find(line, "`"))) {
        scan->fence = run;
        scan->fence_margin = slice_length(scan->margin);
        return true;
    }
    if (slice_length(run) >= slice_length(scan->fence) && slice_empty(slice_trim(line)) &&
        slice_length(scan->margin) <= scan->fence_margin + FENCE_SLACK)
        scan->fence = (Slice){0};
    return was_open;
}

static bool ends_sentence(Slice text)
{
    static const char *const ENDS[] = {"?", ".", ":", "!", "=", "…", "？", "。", "：", "！", "؟"};
    while (!slice_empty(text) && strchr("*_`\")", text.end[-1]))
        text.end--;
    for (size_t i = 0; i < COUNT_OF(ENDS); i++)
        if (slice_ends(text, ENDS[i]))
            return true;
    return false;
}

/* Dashes underline a heading only at the top of a slide, or where nothing else starts one. */
static bool is_pause(const MarkupScan *scan, Slice line, Slice above)
{
    Slice below = {line.end, scan->rest.end};
    const size_t dashes = slice_length(slice_take_span(&line, "-"));
    if (dashes < SHORTEST_RULE || !slice_empty(slice_trim(line)) || scan->markup->is_for_mdp)
        return false;
    if (slice_find(scan->margin, ">") || slice_length(scan->margin) > 1)
        return true;
    if (scan->markup->has_ends)
        return scan->slide_lines != 1;
    slice_skip_space(&below);
    return scan->has_hashes ||
           (dashes == SHORTEST_RULE &&
            (ends_sentence(above) || scan->paragraph_lines > 1 || slice_starts(below, "# ")));
}

/* Other slide tools have lines of their own for a pause, a slide's end and a gap. */
static bool take_command(MarkupScan *scan, Slice line)
{
    static const char *const PAUSES[] = {"pause", "stop", NULL};
    const Slice whole = slice_trim(line);
    Slice word = whole;
    const bool is_comment = slice_take(&word, "<!--") && slice_ends(word, "-->");
    word = slice_trim((Slice){word.start, is_comment ? word.end - strlen("-->") : word.start});
    const bool ends_slide = slice_is(word, "end_slide");
    const bool stands_alone = slice_empty(scan->margin) && scan->paragraph_lines == 0;
    if (ends_slide || slice_is_any_nocase(word, PAUSES) ||
        (stands_alone && slice_is(whole, ". . ."))) {
        begin_line(scan);
        buffer_add(&scan->markup->text, "___");
        ARRAY_LAST(scan->markup->lines).ends_slide = ends_slide;
    } else if (!stands_alone || !markup_is_line_break(whole)) {
        return false;
    }
    scan->slide_lines = ends_slide ? 0 : scan->slide_lines;
    scan->rest.start = line.end;
    return true;
}

static void skip_comment(MarkupScan *scan)
{
    const char *close = slice_find((Slice){scan->rest.start + strlen("<!"), scan->rest.end}, "-->");
    const char *end = close ? close + strlen("-->") : scan->rest.end;
    if (!close)
        scan->comment_line = scan->number;
    for (; scan->rest.start < end; scan->rest.start++)
        scan->number += *scan->rest.start == '\n';
    const Slice before = buffer_slice(&scan->markup->text);
    if (slice_empty(before) || is_space(before.end[-1]))
        slice_take_span(&scan->rest, " ");
}

/* Takes a tag of `<details>` or `<summary>`. Each of them ends a paragraph. */
static bool take_fold_tag(MarkupScan *scan)
{
    Slice rest = scan->rest;
    const bool closes = slice_take(&rest, "</");
    if (!closes && !slice_take(&rest, "<"))
        return false;
    const Slice name = slice_take_while(&rest, is_word_char);
    const bool is_details = slice_is_nocase(name, "details");
    if (is_details && !closes) {
        if (scan->depth++ == 0) {
            scan->fold_line = scan->number;
            scan->fold_margin = scan->margin;
        }
        scan->folds++;
    } else if (is_details && scan->depth > 0) {
        scan->depth -= !scan->in_summary;
    } else if (slice_is_nocase(name, "summary") && scan->depth > 0) {
        scan->in_summary = !closes;
    } else {
        return false;
    }
    slice_take_before(&rest, ">\n");
    slice_take(&rest, ">");
    slice_take_span(&rest, " ");
    scan->rest = rest;
    scan->margin = scan->fold_margin;
    break_line(scan);
    break_line(scan);
    return true;
}

/* The end of the code that these backticks start, or of themselves if the line has no match. */
static const char *end_of_code(Slice rest)
{
    const Slice opening = slice_take_span(&rest, "`");
    while (slice_length(opening) <= LONGEST_QUOTE && !slice_empty(rest) && *rest.start != '\n') {
        const size_t length = slice_length(slice_take_span(&rest, "`"));
        if (length == slice_length(opening))
            return rest.start;
        rest.start += length == 0;
    }
    return opening.end;
}

static void scan_prose(MarkupScan *scan)
{
    static const char *const ESCAPES[] = {"\\\\", "\\<", "\\`", NULL};
    while (!slice_empty(scan->rest) && *scan->rest.start != '\n') {
        Slice rest = scan->rest;
        if (slice_take_any(&rest, ESCAPES))
            copy_to(scan, rest.start);
        else if (*rest.start == '`')
            copy_to(scan, end_of_code(rest));
        else if (slice_starts(rest, "<!--"))
            skip_comment(scan);
        else if (!take_fold_tag(scan))
            copy_to(scan, rest.start + 1);
    }
}

/* mdp centres a line that is `-> between arrows <-`. */
static void scan_prose_line(MarkupScan *scan, Slice line)
{
    Buffer *text = &scan->markup->text;
    const size_t start = text->length;
    const bool is_centred = (scan->markup->is_for_mdp || slice_ends(slice_trim(line), " <-")) &&
                            slice_take(&scan->rest, "-> ");
    scan_prose(scan);
    const Slice added = slice_trim((Slice){buffer_text(text) + start, buffer_slice(text).end});
    scan->slide_lines += !slice_empty(added);
    scan->paragraph_lines += !slice_empty(added);
    if (is_centred && slice_ends(added, " <-"))
        buffer_truncate(text, (size_t)(added.end - text->bytes) - strlen(" <-"));
}

/* Its title becomes the first heading. */
static void scan_front_matter(MarkupScan *scan)
{
    Buffer title = {0};
    const Slice matter = front_matter_take(&scan->rest, &title);
    if (title.length > 0) {
        begin_line(scan);
        buffer_printf(&scan->markup->text, "# %s #", title.bytes);
    }
    scan->markup->is_for_mdp = slice_starts(matter, "%") && !slice_starts(matter, "% ");
    for (const char *c = matter.start; c < matter.end; c++)
        scan->number += *c == '\n';
    buffer_free(&title);
}

static void scan_line(MarkupScan *scan)
{
    static const char *const HEADING_MARKS[] = {"#", "===", "---", NULL};
    const Markup *markup = scan->markup;
    Slice above = buffer_slice(&markup->text);
    if (markup->lines.count > 0)
        above = slice_trim((Slice){above.start + ARRAY_LAST(markup->lines).start, above.end});
    Slice line = line_ahead(scan->rest);
    scan->margin = take_margin(&line);
    const bool is_code = is_fenced(scan, line);
    if (!is_code && is_pause(scan, line, above))
        break_line(scan);
    begin_line(scan);
    if (is_code)
        copy_to(scan, line.end);
    else if (!take_command(scan, line))
        scan_prose_line(scan, line);
    if (is_code || slice_empty(slice_trim(line)) || slice_take_any(&line, HEADING_MARKS))
        scan->paragraph_lines = 0;
    scan->slide_lines += is_code;
    slice_take(&scan->rest, "\n");
    scan->number++;
}

static bool refuse_unclosed(const Source *source, int line, const char *what, const char *end,
                            Error *error)
{
    const Source place = {source->name, .lines_before = line};
    error_at(error, (Place){&place, NULL}, "this %s never ends", what);
    return error_hint(error, "End it with '%s'.", end);
}

static bool scan_text(Markup *markup, const Source *source, Error *error)
{
    MarkupScan scan = {
        .markup = markup,
        .rest = source->text,
        .number = 1,
        .has_hashes = slice_starts(source->text, "## ") || slice_find(source->text, "\n## "),
    };
    markup->has_ends =
        slice_find(source->text, "\n<!-- end_slide") || slice_find(source->text, "\n<!--end_slide");
    scan_front_matter(&scan);
    do {
        scan_line(&scan);
        if (markup->text.length + markup->lines.count * sizeof(MarkupLine) >
            limits()->memory / MEMORY_SHARE)
            return error_at(error, (Place){source, NULL}, "this lesson has too many lines");
    } while (!slice_empty(scan.rest));
    buffer_add_char(&markup->text, '\n');
    if (scan.comment_line)
        return refuse_unclosed(source, scan.comment_line, "comment", "-->", error);
    if (scan.in_summary)
        return refuse_unclosed(source, scan.fold_line, "<summary>", "</summary>", error);
    return scan.depth == 0 ||
           refuse_unclosed(source, scan.fold_line, "<details>", "</details>", error);
}

/*
 * A byte of Markdown can take hundreds in the tree, and cmark cannot be told to stop. So it
 * allocates from an arena, and is left by a jump when that is full.
 */
static _Thread_local struct {
    Arena *arena;
    jmp_buf when_full;
} pool;

typedef union {
    size_t size;
    max_align_t aligned;
} Header;

static void *pool_calloc(size_t count, size_t size)
{
    if (pool.arena->bytes + count * size > limits()->memory / MEMORY_SHARE)
        longjmp(pool.when_full, 1);
    Header *header = arena_alloc(pool.arena, 1, sizeof *header + count * size);
    header->size = count * size;
    return header + 1;
}

static void *pool_realloc(void *block, size_t size)
{
    void *moved = pool_calloc(1, size);
    return block ? memcpy(moved, block, MIN(((const Header *)block)[-1].size, size)) : moved;
}

static void pool_free(void *block)
{
    (void)block;
}

/* The search for addresses takes quadratic time in a word. */
static bool has_short_words(Slice text)
{
    while (!slice_empty(text))
        if (slice_length(slice_take_word(&text)) > LONGEST_WORD)
            return false;
    return true;
}

/*
 * NULL if the tree would be too large. One tilde is a symbol of the turtle, so a strike takes two.
 * The extension for task lists is not used: in 0.29.0.gfm.6 it ticks `- [ ] F[X]`, and misses a
 * list in a quote.
 */
static cmark_node *parse(Slice text, Arena *arena)
{
    static cmark_mem allocator = {pool_calloc, pool_realloc, pool_free};
    cmark_gfm_core_extensions_ensure_registered();
    pool.arena = arena;
    if (setjmp(pool.when_full))
        return NULL;
    cmark_parser *parser =
        cmark_parser_new_with_mem(CMARK_OPT_STRIKETHROUGH_DOUBLE_TILDE, &allocator);
    cmark_parser_attach_syntax_extension(parser, cmark_find_syntax_extension("table"));
    cmark_parser_attach_syntax_extension(parser, cmark_find_syntax_extension("strikethrough"));
    if (has_short_words(text))
        cmark_parser_attach_syntax_extension(parser, cmark_find_syntax_extension("autolink"));
    cmark_parser_feed(parser, text.start, slice_length(text));
    return cmark_parser_finish(parser);
}

bool markup_read(Markup *markup, const Source *source, Error *error)
{
    *markup = (Markup){.document = NULL};
    if (!scan_text(markup, source, error))
        return false;
    markup->document = parse(buffer_slice(&markup->text), &markup->arena);
    if (markup->document)
        return true;
    return error_with_hint(error, (Place){source, NULL}, "Split it into shorter lessons.",
                           "this lesson's Markdown needs more than %d MiB",
                           (int)(limits()->memory / MEMORY_SHARE >> 20));
}

void markup_free(Markup *markup)
{
    buffer_free(&markup->text);
    free(markup->lines.items);
    arena_free(&markup->arena);
}

bool markup_is(cmark_node *node, const char *type)
{
    return strcmp(cmark_node_get_type_string(node), type) == 0;
}

bool markup_is_comment(const char *html)
{
    return strstr(html, "<!--") != NULL;
}

bool markup_is_line_break(Slice html)
{
    static const char *const BREAKS[] = {"<br>", "<br/>", "<br />", NULL};
    return slice_is_any_nocase(html, BREAKS);
}

/* A paragraph right above a table has no lines of its own: the table has them all. */
static cmark_node *placed(cmark_node *block)
{
    return cmark_node_get_start_line(block) == 0 ? cmark_node_next(block) : block;
}

/* `number` is cmark's. */
static const MarkupLine *line_at(const Markup *markup, int number)
{
    return &markup->lines.items[CLAMP(number, 1, (int)markup->lines.count) - 1];
}

int markup_line_of(const Markup *markup, cmark_node *block)
{
    return line_at(markup, cmark_node_get_start_line(placed(block)))->number;
}

bool markup_ends_slide(const Markup *markup, cmark_node *block)
{
    const MarkupLine *line = line_at(markup, cmark_node_get_start_line(block));
    return !line->fold && (line->ends_slide || markup->is_for_mdp);
}

int markup_number_of(const Markup *markup, cmark_node *item)
{
    const size_t line = line_at(markup, cmark_node_get_start_line(item))->start;
    const size_t at = line + (size_t)cmark_node_get_start_column(item) - 1;
    return (int)strtol(markup->text.bytes + MIN(at, markup->text.length), NULL, 10);
}

/* A blank line ends neither indented code nor some HTML, so these can run on into a fold. */
int markup_fold_of(const Markup *markup, cmark_node *block)
{
    const char *text = cmark_node_get_literal(block);
    const int first = cmark_node_get_start_line(placed(block));
    int fold = line_at(markup, first)->fold;
    Slice rest = slice_of(text ? text : "");
    for (int number = first; !fold && !slice_empty(rest); number++) {
        slice_take_until(&rest, '\n');
        fold = line_at(markup, number)->fold;
    }
    return fold;
}

Slice markup_text_of(const Markup *markup, cmark_node *block)
{
    const Slice text = buffer_slice(&markup->text);
    const MarkupLine *first = line_at(markup, cmark_node_get_start_line(placed(block)));
    const MarkupLine *last = line_at(markup, cmark_node_get_end_line(placed(block)));
    return (Slice){text.start + first->start,
                   line_ahead((Slice){text.start + MAX(first, last)->start, text.end}).end};
}
