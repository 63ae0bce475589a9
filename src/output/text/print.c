#include "output/text/print.h"

#include "explain/lsystem/derivation.h"
#include "page/table_layout.h"

enum { GAP = 3, TABLE_WIDTH = 44, NARROWEST_TABLE = 24, NARROWEST_TREE = 80 };

Rect print_picture_rect(PrintOptions print, bool with_table)
{
    const int table = MAX(MIN(TABLE_WIDTH, print.columns / 2), MIN(NARROWEST_TABLE, print.columns));
    return (Rect){0, 0, MAX(print.columns - (with_table ? table + GAP : 0), 0), print.rows};
}

bool print_draw_picture(const Sheet *sheet, Display display, Grid *grid, Rect *used, Job *job)
{
    Picture picture = sheet->picture;
    const Rect rect = grid_rect(grid);
    if (figure_traits(picture.figure)->is_text && picture_is_plain(&picture))
        picture.tab = &LISTING_TAB;
    if (!picture_find_camera(&picture, display_frame(display, rect.width, rect.height), job))
        return false;
    const bool ok = tiles_show(&picture, &sheet->variants, display, grid, rect, job);
    *used = camera_is_fitted(picture.camera) ? grid_used(grid, rect) : rect;
    return ok;
}

bool print_growth_table(const TabState *state, int last, int rows, Flow *flow, Job *job)
{
    const int first = figure_generation_after(state->figure, last, MIN(1 - rows, 0));
    Table table = {0};
    const bool ok = figure_table(
        state->figure, (Rows){TABLE_GROWTH, first, last, state->size, state->scene.transform},
        &table, job);
    table_lay_out(&table, flow, (TableStyle){.rank = RANK_EXTRA});
    table_free(&table);
    return ok;
}

bool print_asks_for_tab(const Spec *spec)
{
    return spec->given[SETTING_VIEW] && spec->places[SETTING_VIEW].source->is_option &&
           spec->view.tab != TAB_GROWTH && !view_is_tiled(&spec->view);
}

bool print_panel(TabState state, bool (*show)(const TabState *, Flow *, Job *), Flow *flow,
                 Job *job)
{
    PanelCache cache = {0};
    state.cache = &cache;
    state.parts = ALL_PARTS;
    state.parts_chosen = state.brief = true; /* paper has no key that turns a page */
    const bool ok = show(&state, flow, job);
    table_free(&cache.table);
    return ok;
}

static int fitted_side(int cells, int cell, int most_sixels, Pixels protocol)
{
    const int most = protocol == PIXELS_SIXEL ? sixel_side(most_sixels) : MAX_PIXELS;
    return CLAMP(cells * cell, 1, MIN(most, MAX_PIXELS));
}

ImageOptions print_image_options(PrintOptions print)
{
    const Graphics graphics = print.display.graphics;
    ImageOptions image = *print.image;
    if (image.width > 0)
        return image;
    image.width =
        fitted_side(print.columns, graphics.cell_width, graphics.most_width, graphics.protocol);
    image.height =
        fitted_side(print.rows, graphics.cell_height, graphics.most_height, graphics.protocol);
    if (graphics.protocol == PIXELS_SIXEL && image.height > SIXEL_HEIGHT)
        image.height -= image.height % SIXEL_HEIGHT;
    return image;
}

/* It leaves the cursor on a new line. */
static bool print_pixels(FILE *stream, const Sheet *sheet, PrintOptions print, Job *job)
{
    const Graphics graphics = print.display.graphics;
    Sheet shown = *sheet;
    Bitmap bitmap;
    if (!print.display.color)
        VIEW_SET(&shown.picture.view, SETTING_COLOR_BY, color_by, COLOR_BY_NONE);
    if (!bitmap_of_sheet(&bitmap, &shown, print_image_options(print), job))
        return false;
    Buffer out = {0};
    if (graphics.protocol == PIXELS_KITTY)
        kitty_add(&out, &bitmap, 0);
    else
        sixel_add(&out, &bitmap, graphics.most_colors);
    buffer_add_char(&out, '\n');
    fwrite(out.bytes, 1, out.length, stream);
    buffer_free(&out);
    bitmap_free(&bitmap);
    return true;
}

/* Prints the picture's cells, which may be none, with the table or the panel to their right. */
static bool print_beside(FILE *stream, const Picture *picture, const Grid *cells, Rect used,
                         PrintOptions print, PrintBody body, Job *job)
{
    const Frame frame = cells ? display_frame(print.display, cells->width, cells->height)
                              : image_frame(print_image_options(print));
    const int left = used.width > 0 ? used.width + GAP : 0;
    Grid page = print_new_grid(print, print.columns, print.rows);
    Flow flow = flow_in(&page, (Rect){left, 0, print.columns - left, print.rows});
    TabState state;
    if (cells)
        grid_copy(&page, 0, 0, cells, used);
    const bool ok = picture_state(picture, frame, &state, job) &&
                    (body == BODY_WITH_PANEL ? print_panel(state, picture->tab->panel, &flow, job)
                                             : print_growth_table(&state, state.scene.generation,
                                                                  print.rows - 1, &flow, job));
    used = grid_used(&page, grid_rect(&page));
    if (ok)
        print_grid(stream, &page, (Rect){0, 0, page.width, used.y + used.height}, print.colors);
    grid_free(&page);
    return ok;
}

/* The picture as it stands, without its caption. The body is not the tree. */
static bool print_page(FILE *stream, const Sheet *sheet, PrintOptions print, PrintBody body,
                       Job *job)
{
    const bool is_alone = body == BODY_PICTURE;
    Rect used = {0};
    /* Text cannot stand beside pixels, so it follows them. */
    if (print.image && bitmap_suits(&sheet->picture))
        return print_pixels(stream, sheet, print, job) &&
               (is_alone || print_beside(stream, &sheet->picture, NULL, used, print, body, job));
    Grid cells = print_new_grid(print, print_picture_rect(print, !is_alone).width, print.rows);
    const bool ok =
        print_draw_picture(sheet, print.display, &cells, &used, job) &&
        (is_alone || print_beside(stream, &sheet->picture, &cells, used, print, body, job));
    if (ok && is_alone)
        print_grid(stream, &cells, used, print.colors);
    grid_free(&cells);
    return ok;
}

bool print_enter_tab(Picture *picture, const char *digits, mpz_ptr step, Job *job)
{
    const Tab *tab = tab_named(picture->figure, picture->view.tab);
    picture->tab = tab ? tab : tab_at(picture->figure, 0);
    picture->predicts = picture->view.tab == TAB_PREDICT;
    const WidePoint center = real_point_wide(&picture->view.center);
    picture->cursor = (Point){wide_double(center.x), wide_double(center.y)};
    picture->step = picture_is_plain(picture) && !digits ? NULL : step;
    mpz_t count;
    mpz_init(count);
    bool ok = picture_steps(picture, count, job);
    if (!digits || mpz_set_str(step, digits, 10) != 0)
        mpz_set(step, count);
    if (ok && mpz_cmp(step, count) > 0)
        ok = error_at(&job->error, NOWHERE, "--step must be from 0 to %s in this view",
                      number_count(count, 20).text);
    mpz_clear(count);
    return ok;
}

bool print_enter_view(Picture *picture, bool has_tab, PrintOptions print, mpz_ptr step, Job *job)
{
    if (!has_tab)
        picture->view.tab = TAB_GROWTH;
    return (!has_tab && !print.step) || print_enter_tab(picture, print.step, step, job);
}

static Scene scene_of(const Picture *picture)
{
    return (Scene){picture_generation(picture), .color_by = picture_color_by(picture),
                   .palette = picture_palette(picture)};
}

bool print_tree_generation(const Picture *picture, int columns, int *generation, Job *job)
{
    const Scene scene = scene_of(picture);
    bool ok = true;
    bool fits = true;
    *generation = MIN(scene.generation, 1);
    for (int next = 2; ok && fits && next <= scene.generation; next++) {
        Tree tree;
        const TreeRequest request = {0, next, .width = columns - tree_margins(next),
                                     .scene = &scene};
        ok = tree_lay_out(&tree, figure_strings(picture->figure), request, job);
        fits = !tree.is_cut && tree.gap > 0;
        *generation = fits ? next : *generation;
        tree_free(&tree);
    }
    return ok;
}

/* As many as memory allows: each may have a node and two cells in every generation. */
static int most_columns(int generations)
{
    const size_t bytes = (size_t)generations * (sizeof(TreeNode) * 3 / 2 + 2 * sizeof(Cell));
    return (int)CLAMP(limits()->memory / 2 / bytes, NARROWEST_TREE, MAX_CELLS);
}

bool print_tree(FILE *stream, const Picture *picture, int first, PrintOptions print, bool *is_cut,
                Job *job)
{
    const Scene scene = scene_of(picture);
    const int top = MAX(first, scene.generation - MAX_CELLS / 2 + 1);
    print.columns = MIN(print.columns, most_columns(scene.generation - top + 1));
    const TreeRequest request = {top, scene.generation,
                                 .width = print.columns - tree_margins(scene.generation),
                                 .ascii = print.display.glyphs == GLYPHS_ASCII, .scene = &scene};
    Tree tree;
    const bool ok = tree_lay_out(&tree, figure_strings(picture->figure), request, job);
    if (ok) {
        Grid grid = grid_new(print.columns, 2 * tree.count - 1, request.ascii);
        Flow flow = flow_in(&grid, grid_rect(&grid));
        tree_show(&tree, &flow);
        print_grid(stream, &grid, grid_rect(&grid), print.colors);
        grid_free(&grid);
    }
    *is_cut = tree.is_cut || request.first > first;
    tree_free(&tree);
    return ok;
}

/* A panel that needs the whole width is a tree. Without a step to mark, it is printed alone. */
static bool print_body(FILE *stream, Sheet sheet, PrintOptions print, PrintBody body, Job *job)
{
    const Figure *figure = sheet.picture.figure;
    const Tab *tab = tab_named(figure, sheet.picture.view.tab);
    const bool has_panel = body == BODY_PICTURE && print_asks_for_tab(figure_spec(figure)) &&
                           (tab || sheet.picture.view.tab == TAB_PREDICT);
    if (body == BODY_TREE || (has_panel && tab && tab->wide_panel && !print.step))
        return print_tree(stream, &sheet.picture, 0, print, &(bool){false}, job);
    mpz_t step;
    mpz_init(step);
    const bool ok = print_enter_view(&sheet.picture, has_panel, print, step, job) &&
                    print_page(stream, &sheet, print, has_panel ? BODY_WITH_PANEL : body, job);
    mpz_clear(step);
    return ok;
}

bool print_fit_caption(Caption *caption, const Figure *figure, PrintOptions *print, Error *error)
{
    if (!caption_lay_out(caption, figure_spec(figure), print->columns,
                         print->display.glyphs == GLYPHS_ASCII, error))
        return false;
    print->rows -= caption->count;
    return print->rows > 0 ||
           error_at(error, NOWHERE, "the caption leaves no room for the picture");
}

bool print_sheet(FILE *stream, const Sheet *sheet, PrintOptions print, PrintBody body, Job *job)
{
    Caption caption;
    const bool ok = print_fit_caption(&caption, sheet->picture.figure, &print, &job->error) &&
                    print_body(stream, *sheet, print, body, job);
    if (ok)
        caption_write(stream, &caption);
    caption_free(&caption);
    return ok;
}
