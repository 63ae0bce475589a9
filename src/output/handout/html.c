/* A handout as one web page that needs no other file, and prints well. */
#include "base/text.h"
#include "output/format.h"
#include "output/handout/handout.h"
#include "output/image/svg.h"

enum { PICTURE_WIDTH = 600, PICTURE_HEIGHT = 400, TILES_WIDTH = 1000, TILES_HEIGHT = 320 };

#define BOLDER 1.6 /* a picture is printed small, and must outlast a photocopier */

static const char STYLE[] =
    "@page{margin:16mm}\n"
    "body{font:11pt/1.4 sans-serif;color:#181818;background:#fff;max-width:178mm;margin:auto;"
    "overflow-wrap:anywhere}\n"
    "h1{font-size:20pt;margin:0 0 4mm}h2{font-size:13pt;margin:0}h3{font-size:11pt}\n"
    "section{break-inside:avoid;border-top:1px solid #999;padding:3mm 0 4mm}\n"
    "p,h3{margin:2mm 0}\n"
    "code,pre{font-family:'DejaVu Sans Mono',Menlo,Consolas,monospace;"
    "font-variant-ligatures:none}\n"
    "pre{font-size:9pt;line-height:1.2;margin:2mm 0;white-space:pre-wrap}\n"
    ".item{display:list-item}.remark{font-weight:bold;white-space:pre-wrap}\n"
    ".figure{display:flex;flex-wrap:wrap;gap:0 6mm;align-items:center}\n"
    "figure{margin:2mm 0;width:72mm;text-align:center}figure.tiles{width:100%}\n"
    "figure>svg{display:block;width:100%;height:auto}\n"
    ".pair{display:grid;grid-template-columns:1fr 1fr;gap:0 6mm;align-items:start}\n"
    "table{border-collapse:collapse;margin:2mm 0}th,td{padding:1mm 3mm;overflow-wrap:normal}\n"
    "th{border-bottom:1px solid}td{border-bottom:1px solid #ccc;vertical-align:top}\n"
    "kbd{border:1px solid #999;border-radius:3px;padding:0 .3em}\n"
    "img{max-width:100%;max-height:90mm}@media screen{.address{display:none}}\n"
    ".view{white-space:pre}.view b{text-decoration:underline}\n"
    ".line{height:9mm;border-bottom:1px dotted #666}\n";

static void put_lines(FILE *stream, const char *text)
{
    for (Slice rest = slice_of(text); !slice_empty(rest);) {
        svg_write_escaped(stream, slice_take_until(&rest, '\n'));
        fputs(slice_empty(rest) ? "" : "\n", stream);
    }
}

/* Nothing is written for an empty text. */
static void put_element(FILE *stream, const char *open, const char *text, const char *close)
{
    if (!*text)
        return;
    fputs(open, stream);
    put_lines(stream, text);
    fputs(close, stream);
}

static void begin(const Handout *handout, const char *title)
{
    FILE *stream = handout->stream;
    fputs("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width\">\n",
          stream);
    put_element(stream, "<title>", title, "</title>\n");
    fprintf(stream, "<style>\n%s</style>\n</head>\n<body>\n", STYLE);
    put_element(stream, "<h1>", title, "</h1>\n");
}

static void begin_slide(const Handout *handout, const char *heading)
{
    fputs("<section>\n<h2>", handout->stream);
    put_lines(handout->stream, heading);
    fputs("</h2>\n", handout->stream);
}

/* `opening` ends in the quote that starts an attribute. */
static void put_attribute(FILE *stream, const char *opening, const char *value)
{
    fputs(opening, stream);
    svg_write_escaped(stream, slice_of(value));
    fputs("\">", stream);
}

static bool put_image(const Handout *handout, const TextSpan *span)
{
    Buffer address = {0};
    const bool ok = handout_embed_image(&address, handout->lesson, span->image);
    if (ok) {
        fprintf(handout->stream, "<img src=\"%s\"", address.bytes);
        put_attribute(handout->stream, " alt=\"", span->text);
    } else {
        handout->note("the image '%.*s' is only named: frond takes a PNG, JPEG, GIF, WebP or SVG "
                      "file from the lesson's own folder",
                      SLICE_ARGS(slice_of(span->image)));
    }
    buffer_free(&address);
    return ok;
}

static void put_span(const Handout *handout, const TextSpan *span)
{
    static const struct {
        unsigned style;
        const char *open, *close;
    } ELEMENTS[] = {
        {SPAN_ADDRESS, "<span class=\"address\">", "</span>"},
        {SPAN_STRONG, "<strong>", "</strong>"},
        {SPAN_EMPHASIS, "<em>", "</em>"},
        {SPAN_STRUCK, "<del>", "</del>"},
        {SPAN_ABOVE, "<sup>", "</sup>"},
        {SPAN_BELOW, "<sub>", "</sub>"},
        {SPAN_CODE, "<code>", "</code>"},
        {SPAN_KEY, "<kbd>", "</kbd>"},
    };
    FILE *stream = handout->stream;
    if (span->link)
        put_attribute(stream, "<a href=\"", span->link);
    for (size_t i = 0; i < COUNT_OF(ELEMENTS); i++)
        fputs(span->style & ELEMENTS[i].style ? ELEMENTS[i].open : "", stream);
    if (slice_is(slice_of(span->text), "\n"))
        fputs("<br>\n", stream);
    else if (!span->image || !put_image(handout, span))
        put_lines(stream, span->text);
    for (size_t i = COUNT_OF(ELEMENTS); i-- > 0;)
        fputs(span->style & ELEMENTS[i].style ? ELEMENTS[i].close : "", stream);
    fputs(span->link ? "</a>" : "", stream);
}

static void put_spans(const Handout *handout, const TextSpans *spans)
{
    for (size_t i = 0; i < spans->count; i++)
        if (!(spans->items[i].style & SPAN_SIGN))
            put_span(handout, &spans->items[i]);
}

static void put_table(const Handout *handout, const SlideBlock *table)
{
    FILE *stream = handout->stream;
    fputs("<table>\n", stream);
    for (size_t i = 0; i < table->cell_count; i++) {
        const size_t column = i % table->columns;
        const char side = table->sides[column];
        const char *tag = i < table->columns ? "th" : "td";
        fprintf(stream, "%s<%s style=\"text-align:%s\">", column == 0 ? "<tr>" : "", tag,
                side == 'r'   ? "right"
                : side == 'c' ? "center"
                              : "left");
        put_spans(handout, &table->cells[i]);
        fprintf(stream, "</%s>%s", tag, column + 1 == table->columns ? "</tr>\n" : "");
    }
    fputs("</table>", stream);
}

static void put_block(const Handout *handout, const SlideBlock *block)
{
    static const char *const TAGS[] = {[BLOCK_PARAGRAPH] = "p",
                                       [BLOCK_HEADING] = "h3",
                                       [BLOCK_CODE] = "pre",
                                       [BLOCK_TABLE] = "div"};
    FILE *stream = handout->stream;
    fprintf(stream, "<%s%s", TAGS[block->kind], block->label ? " class=\"item\"" : "");
    if (block->indent > 0)
        fprintf(stream, " style=\"margin-left:%dem", 2 * block->indent);
    if (block->label == LABEL_NUMBER || block->label == LABEL_CHOICE)
        fprintf(stream, ";list-style-type:'%d%c '", block->number,
                block->label == LABEL_CHOICE ? ')' : '.');
    else if (block->label == LABEL_BOX || block->label == LABEL_TICKED_BOX)
        fprintf(stream, ";list-style-type:'%s '",
                block->label == LABEL_BOX ? "&#9744;" : "&#9745;");
    fputs(block->indent > 0 ? "\">" : ">", stream);
    if (block->kind == BLOCK_TABLE)
        put_table(handout, block);
    put_spans(handout, &block->spans);
    fprintf(stream, "</%s>\n", TAGS[block->kind]);
}

static void put_remark(const Handout *handout, const char *lines)
{
    put_element(handout->stream, "<p class=\"remark\">", lines, "</p>\n");
}

static void put_cell(FILE *stream, const Cell *cell)
{
    const bool marked = cell->look.marks & (MARK_REVERSE | MARK_UNDERLINE);
    Buffer text = {0};
    buffer_add(&text, cell->codes[0] ? "" : " ");
    for (size_t i = 0; i < CELL_CODES && cell->codes[i] > 0; i++)
        text_add_code(&text, cell->codes[i]);
    put_element(stream, marked ? "<b>" : "", buffer_text(&text), marked ? "</b>" : "");
    buffer_free(&text);
}

static void put_view(FILE *stream, const Grid *grid, int rows)
{
    fputs("<pre class=\"view\">", stream);
    for (int y = 0; y < rows; y++) {
        const Rect used = grid_used(grid, (Rect){0, y, grid->width, 1});
        fputc('\n', stream);
        for (int x = 0; x < used.x + used.width; x++)
            put_cell(stream, grid_cell(grid, x, y));
    }
    fputs("</pre>\n", stream);
}

static bool put_picture(FILE *stream, const HandoutFigure *figure, const char *title, Job *job)
{
    const bool tiled = view_is_tiled(&figure->sheet.picture.view);
    ImageOptions options = IMAGE_DEFAULT;
    options.width = tiled ? TILES_WIDTH : PICTURE_WIDTH;
    options.height = tiled ? TILES_HEIGHT : PICTURE_HEIGHT;
    options.height *= (int)CLAMP(figure->sheet.variants.count, 1, 3);
    Sheet sheet = figure->sheet;
    sheet.picture.view.line_width *= BOLDER;
    Image image;
    fputs(tiled ? "<figure class=\"tiles\">" : "<figure>", stream);
    const bool ok =
        image_lay_out(&image, &sheet, options, job) && svg_write_inline(stream, &image, title, job);
    put_element(stream, "<figcaption>", buffer_text(&figure->caption), "</figcaption>");
    fputs("</figure>\n", stream);
    image_free(&image);
    return ok;
}

static bool put_figure(const Handout *handout, const HandoutFigure *figure, const char *title,
                       Job *job)
{
    FILE *stream = handout->stream;
    fputs("<div class=\"figure\">\n", stream);
    const bool ok = !figure->is_drawn || put_picture(stream, figure, title, job);
    fputs("<div>\n", stream);
    put_element(stream, "<pre>", buffer_text(&figure->rules), "</pre>\n");
    if (figure->view_rows > 0)
        put_view(stream, &figure->view, figure->view_rows);
    if (!figure->is_drawn)
        put_element(stream, "<p>", buffer_text(&figure->caption), "</p>\n");
    fputs("</div>\n</div>\n", stream);
    return ok;
}

static bool put_figures(const Handout *handout, const HandoutFigure *figures, int count,
                        const char *title, Job *job)
{
    bool ok = true;
    fputs(count > 1 ? "<div class=\"pair\">\n" : "", handout->stream);
    for (int i = 0; ok && i < count; i++)
        ok = put_figure(handout, &figures[i], title, job);
    fputs(count > 1 ? "</div>\n" : "", handout->stream);
    return ok;
}

static const HandoutFormat HTML_HANDOUT = {
    begin,
    begin_slide,
    put_block,
    put_figures,
    put_remark,
    .room_to_write = "<div class=\"line\"></div><div class=\"line\"></div>\n",
    .slide_end = "</section>\n",
    .end = "</body>\n</html>\n",
};

const ExportFormat HTML_FORMAT = {
    .extension = ".html",
    .other_extension = ".htm",
    .noun = "a web page",
    .tasks = TASK_HANDOUT,
    .handout = &HTML_HANDOUT,
};
