#include "lesson/lesson.h"

#include <cmark-gfm-core-extensions.h>
#include <stdlib.h>
#include <string.h>

#include "base/decode.h"
#include "language/line.h"
#include "language/settings/settings.h"
#include "lesson/markup.h"

enum { DEEPEST_LIST = 16, SLIDE_LEVEL = 2 };

typedef struct {
    Lesson *lesson;
    const Markup *markup;
    bool paused;   /* the slide has had a `---` */
    int last_fold; /* the latest that has been given its pause */
    int indent;
    ItemLabel label; /* for the next block, with its number */
    int number;
    int numbers[DEEPEST_LIST]; /* of the last item at each depth */
    bool starts_list;          /* the latest item is the first of a list that is in no other */
    bool has_ended;            /* the next block starts a slide */
    int level;                 /* a heading with more `#` than this stays inside the slide */
} Parse;

static const char *kept(const Parse *parse, const char *text)
{
    return slice_copy(&parse->lesson->arena, slice_of(text));
}

/* A `---` before a title only parts the slides, as in other tools. True if one was there. */
static bool drop_last_pauses(const Parse *parse)
{
    Slide *slide = parse->lesson->slides.count ? &ARRAY_LAST(parse->lesson->slides) : NULL;
    const size_t count = slide ? slide->blocks.count : 0;
    while (count && slide->blocks.count > 0 && ARRAY_LAST(slide->blocks).kind == BLOCK_PAUSE)
        slide->blocks.count--;
    return count && slide->blocks.count < count;
}

static void begin_slide(Parse *parse, const char *title, int line)
{
    drop_last_pauses(parse);
    ARRAY_PUSH(parse->lesson->slides, (Slide){.title = title, .line = line});
    parse->paused = parse->has_ended = false;
    parse->level = SLIDE_LEVEL;
}

/* One with no heading gets the lesson's title in the end. */
static Slide *present_slide(Parse *parse, cmark_node *node)
{
    if (parse->lesson->slides.count == 0 || parse->has_ended)
        begin_slide(parse, NULL, parse->has_ended ? markup_line_of(parse->markup, node) : 1);
    return &ARRAY_LAST(parse->lesson->slides);
}

/* A fold begins with a pause of its own. */
static SlideBlock *begin_block(Parse *parse, cmark_node *node, BlockKind kind)
{
    Slide *slide = present_slide(parse, node);
    const int fold = markup_fold_of(parse->markup, node);
    const bool in_list =
        slide->blocks.count > 0 && ARRAY_LAST(slide->blocks).indent > 0 && !parse->starts_list;
    if (fold > parse->last_fold) {
        ARRAY_PUSH(slide->blocks, (SlideBlock){.kind = BLOCK_PAUSE});
        parse->last_fold = fold;
    }
    parse->paused |= kind == BLOCK_PAUSE && !fold;
    ARRAY_PUSH(slide->blocks, (SlideBlock){.kind = kind,
                                           .indent = parse->indent,
                                           .label = parse->label,
                                           .number = parse->number,
                                           .is_answer = parse->paused || fold,
                                           .follows_item = parse->label && in_list});
    parse->label = LABEL_NONE;
    return &ARRAY_LAST(slide->blocks);
}

static TextSpans read_spans(const Parse *parse, cmark_node *node)
{
    return spans_read(node, parse->markup->is_for_mdp, &parse->lesson->arena);
}

static void note_fault(Parse *parse, cmark_node *node, SlideFault fault)
{
    Slide *slide = present_slide(parse, node);
    if (slide->fault == FAULT_NONE) {
        slide->fault = fault;
        slide->fault_line = markup_line_of(parse->markup, node);
    }
}

/* A sentence may start with "Puzzle:" too, so in prose the value must be one that frond knows. */
static bool sets_task(Slice text, bool is_prose)
{
    for (Slice value; !slice_empty(text);) {
        const SettingId key = line_setting(slice_take_until(&text, '\n'), &value);
        if ((key == SETTING_PUZZLE || key == SETTING_ASK) &&
            (!is_prose || slice_is_any_nocase(slice_trim(value), setting_of(key)->choices)))
            return true;
    }
    return false;
}

/* A misspelt question counts too, as its marks would give the answer away. */
static bool asks_choice(Slice text)
{
    for (Slice value; !slice_empty(text);) {
        if (line_setting(slice_take_until(&text, '\n'), &value) != SETTING_ASK)
            continue;
        slice_skip_space(&value);
        const Slice word = slice_take_while(&value, is_letter);
        if (slice_is_nocase(word, "choice") ||
            !slice_is_any_nocase(word, setting_of(SETTING_ASK)->choices))
            return true;
    }
    return false;
}

static void read_table(const Parse *parse, SlideBlock *table, cmark_node *node)
{
    Arena *arena = &parse->lesson->arena;
    table->columns = cmark_gfm_extensions_get_table_columns(node);
    table->sides =
        arena_copy(arena, cmark_gfm_extensions_get_table_alignments(node), table->columns, 1);
    for (cmark_node *row = cmark_node_first_child(node); row; row = cmark_node_next(row))
        table->cell_count += table->columns;
    TextSpans *spans = arena_alloc(arena, table->cell_count, sizeof *spans);
    table->cells = spans;
    for (cmark_node *row = cmark_node_first_child(node); row; row = cmark_node_next(row)) {
        cmark_node *cell = cmark_node_first_child(row);
        for (size_t i = 0; i < table->columns; i++, cell = cmark_node_next(cell))
            *spans++ = cell ? read_spans(parse, cell) : (TextSpans){0};
    }
}

static void take_prose(Parse *parse, cmark_node *node)
{
    if (sets_task(markup_text_of(parse->markup, node), true))
        note_fault(parse, node, FAULT_STRAY_TASK);
    else if (markup_is(node, "table"))
        read_table(parse, begin_block(parse, node, BLOCK_TABLE), node);
    else
        begin_block(parse, node, BLOCK_PARAGRAPH)->spans = read_spans(parse, node);
}

static bool has_figure_lines(Slice text)
{
    for (Slice value; !slice_empty(text);) {
        const Slice line = slice_trim(slice_take_until(&text, '\n'));
        const SettingId key = line_setting(line, &value);
        if (key != SETTING_ASK && key != SETTING_HINT && key != SETTING_WORTH &&
            !slice_equal(line, line_comment(line)))
            return true;
    }
    return false;
}

/* A slide's figure is always in view, so one that is folded away stays text. */
static void take_literal_block(Parse *parse, cmark_node *node)
{
    const char *info = cmark_node_get_fence_info(node);
    const char *text = cmark_node_get_literal(node);
    const bool is_folded = markup_fold_of(parse->markup, node) > 0;
    Slide *slide = present_slide(parse, node);
    Slice words = slice_of(info ? info : "");
    slide->asks_choice |= asks_choice(slice_of(text));
    if (!is_folded && slice_is_nocase(slice_take_word(&words), "frond")) {
        FigureBlock *figure = &slide->figures[slide->figures[0].text != NULL];
        if (slice_is_nocase(line_last_value(slice_of(text), SETTING_ASK), "choice")) {
            slide->choice_block = kept(parse, text);
            if (!has_figure_lines(slice_of(text)))
                return;
        }
        if (figure->text)
            note_fault(parse, node, FAULT_THIRD_FIGURE);
        else
            *figure = (FigureBlock){kept(parse, text), markup_line_of(parse->markup, node),
                                    parse->paused};
    } else if (!is_folded && sets_task(slice_of(text), false)) {
        note_fault(parse, node, FAULT_STRAY_TASK);
    } else if (info || !markup_is_comment(text)) {
        begin_block(parse, node, BLOCK_CODE)->spans = spans_read_code(node, &parse->lesson->arena);
    }
}

/* The first `#` is the lesson's title, and may repeat that of the front matter. */
static bool is_lesson_title(const Parse *parse, const char *text)
{
    const Lesson *lesson = parse->lesson;
    if (lesson->title)
        return lesson->slides.count == 0 && strcmp(lesson->title, text) == 0;
    return !parse->has_ended && !drop_last_pauses(parse);
}

/* Where slides have ends, any heading is a title if it comes first, and lesser ones are not. */
static void take_heading(Parse *parse, cmark_node *node)
{
    Lesson *lesson = parse->lesson;
    const Markup *markup = parse->markup;
    const int level = cmark_node_get_heading_level(node);
    const TextSpans spans = read_spans(parse, node);
    if ((level > parse->level && !parse->has_ended) || parse->indent > 0 ||
        markup_fold_of(markup, node)) {
        begin_block(parse, node, BLOCK_HEADING)->spans = spans;
        return;
    }
    const char *title = spans_join(&spans, &lesson->arena);
    if (level == 1 && is_lesson_title(parse, title)) {
        lesson->title = title;
        return;
    }
    Slice source = slice_trim(markup_text_of(markup, node));
    const bool is_underlined = !slice_starts(slice_take_until(&source, '\n'), "#");
    begin_slide(parse, title, markup_line_of(markup, node));
    if (markup->has_ends || markup->is_for_mdp)
        parse->level = is_underlined || markup->is_for_mdp ? 0 : MIN(level, SLIDE_LEVEL);
    else if (is_underlined && !lesson->doubtful_line &&
             lesson->slides.count + !!lesson->title > 1 &&
             slice_is(slice_trim(slice_take_until(&source, '\n')), "---"))
        lesson->doubtful_line = markup_line_of(markup, node);
}

/* Numbers stay as they are written, but a list that repeats its first number counts on. */
static void take_item(Parse *parse, cmark_node *item, bool entering)
{
    if (parse->label) { /* an item has had no text to carry it */
        parse->indent -= entering;
        begin_block(parse, item, BLOCK_PARAGRAPH);
        parse->indent += entering;
    }
    if (!entering)
        return;
    cmark_node *list = cmark_node_parent(item);
    int *last = &parse->numbers[MIN(parse->indent, DEEPEST_LIST - 1)];
    const bool is_ordered = cmark_node_get_list_type(list) == CMARK_ORDERED_LIST;
    const int written = is_ordered ? markup_number_of(parse->markup, item) : 0;
    const bool repeats = cmark_node_previous(item) && written == cmark_node_get_list_start(list);
    parse->number = *last = repeats ? *last + 1 : written;
    parse->starts_list = parse->indent == 1 && !cmark_node_previous(item);
    parse->label = is_ordered ? LABEL_NUMBER : LABEL_BULLET;
}

/* Among choices, a box that is typed as `[]` or `[x]text` still counts. */
static bool take_box(Slice *text, bool is_lenient, bool *is_ticked)
{
    Slice rest = *text;
    const Slice inside = slice_take(&rest, "[") ? slice_take_span(&rest, " xX*") : (Slice){0};
    if (!inside.start || !slice_take(&rest, "]"))
        return false;
    const bool is_spaced = slice_empty(rest) || slice_take(&rest, " ");
    if (!is_lenient && (slice_length(inside) != 1 || *inside.start == '*' || !is_spaced))
        return false;
    *is_ticked = !slice_empty(slice_trim(inside));
    *text = rest;
    return true;
}

/* Markdown reads `-[x]`, or a list that is indented too far, as text. Its marks go all the same. */
static void clear_stray_marks(const SlideBlock *block, Arena *arena)
{
    for (size_t i = 0; i < block->spans.count; i++) {
        char *text = slice_copy(arena, slice_of(block->spans.items[i].text));
        const bool is_quoted =
            block->kind != BLOCK_CODE && (block->spans.items[i].style & SPAN_CODE);
        for (Slice rest = slice_of(text); !is_quoted && !slice_empty(rest);) {
            Slice line = slice_take_until(&rest, '\n');
            slice_take_span(&line, " -*+0123456789.)");
            if (slice_take_nocase(&line, "[x] "))
                text[line.start - text - strlen("x] ")] = ' ';
        }
        block->spans.items[i].text = text;
    }
}

/* A faulty slide may have lost its question, so it shows no marks either. */
static void take_choices(Slide *slide, Arena *arena)
{
    const bool hides_marks = slide->asks_choice || slide->fault == FAULT_STRAY_TASK;
    for (size_t i = 0; i < slide->blocks.count; i++) {
        SlideBlock *block = &slide->blocks.items[i];
        const bool is_item = block->label && block->spans.count > 0 && !block->spans.items[0].style;
        Slice first = slice_of(is_item ? block->spans.items[0].text : "");
        bool is_right = false;
        if (take_box(&first, hides_marks, &is_right)) {
            block->spans.items[0].text = first.start;
            ARRAY_PUSH(slide->choices, (SlideChoice){spans_join(&block->spans, arena), is_right});
            block->number = (int)slide->choices.count;
            block->label = hides_marks ? LABEL_CHOICE : is_right ? LABEL_TICKED_BOX : LABEL_BOX;
        } else if (hides_marks) {
            clear_stray_marks(block, arena);
        }
    }
}

/* Returns whether the node's children are still to be read. */
static bool take_node(Parse *parse, cmark_node *node, bool entering)
{
    switch (cmark_node_get_type(node)) {
    case CMARK_NODE_DOCUMENT: return true;
    case CMARK_NODE_LIST:
    case CMARK_NODE_BLOCK_QUOTE: parse->indent += entering ? 1 : -1; return true;
    case CMARK_NODE_ITEM: take_item(parse, node, entering); return true;
    case CMARK_NODE_CODE_BLOCK:
    case CMARK_NODE_HTML_BLOCK: take_literal_block(parse, node); return true;
    case CMARK_NODE_THEMATIC_BREAK:
        drop_last_pauses(parse);
        if (markup_ends_slide(parse->markup, node))
            parse->has_ended = true;
        else if (cmark_node_previous(node) ||
                 cmark_node_get_heading_level(cmark_node_next(node)) == 0)
            begin_block(parse, node, BLOCK_PAUSE);
        return true;
    case CMARK_NODE_HEADING: take_heading(parse, node); return false;
    default: take_prose(parse, node); return false;
    }
}

static void take_document(Lesson *lesson, const Markup *markup)
{
    Parse parse = {.lesson = lesson, .markup = markup, .level = SLIDE_LEVEL};
    cmark_iter *iterator = cmark_iter_new(markup->document);
    for (cmark_event_type event = cmark_iter_next(iterator); event != CMARK_EVENT_DONE;
         event = cmark_iter_next(iterator)) {
        cmark_node *node = cmark_iter_get_node(iterator);
        if (!take_node(&parse, node, event == CMARK_EVENT_ENTER))
            cmark_iter_reset(iterator, node, CMARK_EVENT_EXIT);
    }
    cmark_iter_free(iterator);
    drop_last_pauses(&parse);
    lesson->title = lesson->title ? lesson->title : lesson->name;
    for (size_t i = 0; i < lesson->slides.count; i++) {
        Slide *slide = &lesson->slides.items[i];
        slide->title = slide->title ? slide->title : lesson->title;
        take_choices(slide, &lesson->arena);
    }
}

bool lesson_read(Lesson *lesson, const char *name, Slice text, Error *error)
{
    *lesson = (Lesson){.name = NULL};
    lesson->name = slice_copy(&lesson->arena, slice_of(name));
    const Source source = {name, text};
    if (slice_length(text) > MAX_LESSON_BYTES)
        return error_at(error, (Place){&source, NULL}, "a lesson may have at most %d MiB",
                        MAX_LESSON_BYTES >> 20);
    if (!decode_check((Place){&source, NULL}, text, error))
        return false;
    Markup markup;
    const bool ok = markup_read(&markup, &source, error);
    if (ok)
        take_document(lesson, &markup);
    markup_free(&markup);
    if (!ok)
        return false;
    if (lesson->slides.count == 0)
        return error_at(error, (Place){&source, NULL}, "this lesson has no slides");
    return lesson->slides.count <= MAX_SLIDES ||
           error_at(error, (Place){&source, NULL}, "a lesson may have at most %d slides",
                    MAX_SLIDES);
}

static void remove_answers(Slide *slide)
{
    size_t count = 0;
    for (size_t i = 0; i < slide->blocks.count; i++) {
        const SlideBlock block = slide->blocks.items[i];
        const bool follows_gap = count > 0 && slide->blocks.items[count - 1].kind == BLOCK_PAUSE;
        if (block.kind != BLOCK_PAUSE && !(block.is_answer && follows_gap))
            slide->blocks.items[count++] =
                block.is_answer ? (SlideBlock){.kind = BLOCK_PAUSE} : block;
    }
    slide->blocks.count = count;
}

void lesson_remove_answers(Lesson *lesson)
{
    for (size_t i = 0; i < lesson->slides.count; i++)
        remove_answers(&lesson->slides.items[i]);
}

void lesson_free(Lesson *lesson)
{
    for (size_t i = 0; i < lesson->slides.count; i++) {
        free(lesson->slides.items[i].blocks.items);
        free(lesson->slides.items[i].choices.items);
    }
    free(lesson->slides.items);
    arena_free(&lesson->arena);
    *lesson = (Lesson){.name = NULL};
}

Item slide_item(const Lesson *lesson, const FigureBlock *figure)
{
    return (Item){lesson->name, "", .text = figure->text, .lines_before = figure->line};
}

bool slide_check(const Lesson *lesson, const Slide *slide, Error *error)
{
    const Source source = {lesson->name, .lines_before = slide->fault_line};
    const Place place = {&source, NULL};
    switch (slide->fault) {
    case FAULT_NONE:
        if (!slide->choice_block ||
            (slide->choices.count >= 2 && slide->choices.count <= MOST_CHOICES))
            break;
        return error_with_hint(
            error, (Place){&(Source){lesson->name, .lines_before = slide->line}, NULL},
            "Write each on a line, as '- [ ] wrong' or '- [x] right'.",
            "'ask: choice' needs a list of 2 to %d choices on its slide", MOST_CHOICES);
    case FAULT_THIRD_FIGURE:
        return error_with_hint(error, place, "Start a new slide with a line such as '## Next'.",
                               "this slide has two figures already");
    case FAULT_STRAY_TASK:
        return error_with_hint(error, place, "Start the block with ```frond, after a blank line.",
                               "a puzzle or a question must be in a block marked 'frond'");
    }
    return true;
}
