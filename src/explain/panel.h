/* What the tabs of several kinds have in common. */
#ifndef FROND_EXPLAIN_PANEL_H
#define FROND_EXPLAIN_PANEL_H

#include "explain/tab.h"

/* A tab's `draw`, for one that adds no marks. */
bool panel_draw_figure(const TabState *state, Canvas *canvas, Job *job);

/* Lays out the table's rows up to the scene's generation in what is left of the flow. */
bool panel_table(const TabState *state, TableKind kind, Flow *flow, Job *job);

/* A paragraph in at most so many rows. It ends in an ellipsis if it needs more. */
void panel_clipped(Flow *flow, Look look, const char *text, int rows);

/* Sections that the first tab of every kind has. */
void panel_about(const TabState *state, Flow *flow);
bool panel_growth_table(const TabState *state, Flow *flow, Job *job);

/* One of the things that a first tab shows. It fills the rest of a flow, at most. */
typedef struct {
    PanelPart part;
    void (*put)(const TabState *state, Flow *flow);
    bool (*show)(const TabState *state, Flow *flow, Job *job); /* in its place, if it can fail */
    int rank;       /* the lowest gets room first. From DETAIL on, it waits for a roomy panel */
    int least_rows; /* in which it is worth showing; 0 if it is shown only whole */
    int most_rows;  /* 0 for as many as it can fill */
} PanelSection;

enum { DETAIL = 4, MOST_SECTIONS = 10 };

/* clang-format off */
#define ABOUT_SECTION {PART_ABOUT, panel_about, .rank = 2}
#define TABLE_SECTION {PART_TABLE, .show = panel_growth_table, .rank = 1, .least_rows = 4}
/* clang-format on */

/* Deals them onto pages, and shows the state's page, with blank lines between. */
bool panel_show_sections(const TabState *state, const PanelSection *sections, size_t count,
                         Flow *flow, Job *job);

static inline bool panel_has(const TabState *state, PanelPart part)
{
    return state->parts & PART_BIT(part);
}

/* "step 3 of 8", or nothing if `step` is NULL. */
void panel_step(Flow *flow, const char *noun, mpz_srcptr step, mpz_srcptr count);

/* If only one row is left for several things, says how many they are there, and returns true. */
bool panel_sums_up(Flow *flow, size_t left);

/* The columns that a generation's number takes. */
int panel_digits(int generation);

/* Characters that draw lines, by the ways that lines leave their cell: thin, and then heavy. */
enum { JOINT_UP = 1, JOINT_DOWN = 2, JOINT_LEFT = 4, JOINT_RIGHT = 8 };
extern const uint_least32_t PANEL_JOINTS[2][16];

static inline bool scene_has_begun(const Scene *scene)
{
    return scene->step && mpz_sgn(scene->step) > 0;
}

#endif
