/* What the viewer's files offer each other. */
#ifndef FROND_UI_PARTS_H
#define FROND_UI_PARTS_H

#include "ui/viewer.h"

/* viewer.c */
Job *fresh_job(Viewer *viewer);
void say(Viewer *viewer, Look look, const char *format, ...) PRINTF_LIKE(3, 4);
void say_error(Viewer *viewer, const Error *error);
void ask(Viewer *viewer, void (*answered)(Viewer *, const char *), const char *keys,
         const char *format, ...) PRINTF_LIKE(4, 5);

/* opening.c: from one figure to another */
void open_item(Viewer *viewer, Item item);
void leave_figure(Viewer *viewer, Sequel sequel); /* asks first if that would lose edits */
void carry_on(Viewer *viewer);                    /* with the sequel */
void open_paste(Viewer *viewer, Slice text);
void do_figure(Viewer *viewer, int amount);
void do_related(Viewer *viewer, int amount);

/* Reads changed text, and works out the generation and camera. False if there is no figure yet. */
bool settle(Viewer *viewer);

/* player.c */
void player_reset(Viewer *viewer);
void player_tick(Viewer *viewer);
void do_generation(Viewer *viewer, int amount);
void do_advance(Viewer *viewer, int amount);
void do_view(Viewer *viewer, int amount);
void do_play(Viewer *viewer, int amount);
void do_step(Viewer *viewer, int amount);
void do_speed(Viewer *viewer, int amount);
void do_finish(Viewer *viewer, int amount);
void do_rewind(Viewer *viewer, int amount);
void do_jump(Viewer *viewer, int amount);
void do_predict(Viewer *viewer, int amount);

/* steer.c: the camera and the cursor */
void steer_by_mouse(Viewer *viewer, const Event *event);
void do_across(Viewer *viewer, int amount);
void do_upward(Viewer *viewer, int amount);
void do_zoom(Viewer *viewer, int amount);
void do_fit(Viewer *viewer, int amount);
void do_deepen(Viewer *viewer, int amount);
void do_lock(Viewer *viewer, int amount);
Frame picture_frame(const Viewer *viewer);

/* looks.c: how the figure is shown */
void do_sheet(Viewer *viewer, int amount);
void do_sweep(Viewer *viewer, int amount);
void do_glyphs(Viewer *viewer, int amount);
void do_keep_glyphs(Viewer *viewer, int amount);
void do_palette(Viewer *viewer, int amount);
void do_color_by(Viewer *viewer, int amount);
void do_width(Viewer *viewer, int amount);
void do_panel(Viewer *viewer, int amount);

/* editor.c */
void editor_take(Viewer *viewer, const Event *event);
void editor_show(const Viewer *viewer, Screen *screen, Rect rect);
void do_edit(Viewer *viewer, int amount);
void do_undo(Viewer *viewer, int amount);
void do_nudge(Viewer *viewer, int amount);
void do_reseed(Viewer *viewer, int amount);

/* saving.c */
void do_save(Viewer *viewer, int amount);
bool reload_if_changed(Viewer *viewer);
void offer_own_folder(Viewer *viewer);

/* Sets `pending_path` from an answer. Then writes, asking first if that would replace a file. */
void write_file(Viewer *viewer, const char *answer, const char *extension,
                void (*write)(Viewer *, const char *));
void suggest_name(Viewer *viewer, const char *extension);

/* exporting.c */
void do_export(Viewer *viewer, int amount);

/* recovery.c */
void offer_kept_edits(Viewer *viewer);
void drop_kept_edits(Viewer *viewer);

/* menu.c */
void menu_list(Viewer *viewer, const Items *entries); /* NULL for the library */
void menu_free(Menu *menu);
bool menu_obey(Viewer *viewer, Command command, int amount);
void menu_take(Viewer *viewer, const Event *event);
void do_menu(Viewer *viewer, int amount);
void do_search(Viewer *viewer, int amount);
bool menu_show(Viewer *viewer, Screen *screen);
extern const Item NEW_SYSTEM;

/* layout.c */
typedef struct {
    Rect title, picture, tabs, panel;
    Rect rule; /* between the picture and the panel */
} Layout;

Layout layout_of(const Viewer *viewer);
void show_rule_line(Grid *grid, Rect rect);
void show_error(Flow *flow, const Error *error);

/* bars.c */
void show_key_bar(const Viewer *viewer, Grid *grid);
int help_pages(const Viewer *viewer, int *columns, int *rows);
void show_help(const Viewer *viewer, Grid *grid);
void show_status(const Viewer *viewer, Screen *screen, const char *remark);

#endif
