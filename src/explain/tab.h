/* A tab is one way to look at a figure: its steps, its picture with marks, and its panel. */
#ifndef FROND_EXPLAIN_TAB_H
#define FROND_EXPLAIN_TAB_H

#include "figure/figure.h"
#include "page/flow.h"

/* The way that an arrow key points. One is 1 or -1, and the other 0. */
typedef struct {
    int across, up;
} Move;

/* A click on a tab's text. The text is laid out again, and each symbol offers its place. */
typedef struct {
    int x, y;     /* of the cell */
    mpz_ptr step; /* that deals with the symbol there; it is left alone if there is none */
} TextHit;

/* Offers the place of the symbol whose index is `first + offset`. `hit` may be NULL. */
static inline void hit_offer(const TextHit *hit, Rect place, mpz_srcptr first, size_t offset)
{
    if (hit && rect_holds(place, hit->x, hit->y))
        mpz_add_ui(hit->step, first, offset + 1);
}

/* What a panel last showed. All zeros is none. It is of one figure. */
typedef struct {
    Table table;
    Rows rows;
    int pages; /* that its parts take */
} PanelCache;

/* All that a tab is shown from. */
typedef struct {
    Figure *figure;
    Scene scene;        /* its step counts the tab's steps; NULL for all, and no marks */
    double partial;     /* the share of the next step that is done */
    Point cursor;       /* in the figure's own units */
    bool is_close;      /* the view is zoomed in */
    bool is_too_deep;   /* for the cursor to mean anything */
    Point size;         /* of the picture, in dots */
    bool predicts;      /* the table's next row is left for the class to guess */
    unsigned parts;     /* that the panel may have */
    bool parts_chosen;  /* by the figure, so that none is a detail */
    int page;           /* of those, from 0; it wraps round */
    bool brief;         /* a slide does the explaining, so details wait for a later page */
    bool looks_ahead;   /* the table goes on past the present generation */
    PanelCache *cache;  /* needed by a panel alone */
    const TextHit *hit; /* a click on its text, or NULL */
} TabState;

typedef struct {
    const char *title;
    TabName name; /* the word in `view:` that opens it; the first row with a word has it */

    bool (*steps)(Figure *figure, int generation, mpz_ptr count, Job *job); /* NULL for none */
    bool (*panel)(const TabState *state, Flow *flow, Job *job);

    /* It has one of these: the figure with the tab's marks on it, or text in a picture's place.
     * If it has both, `draw` is for images. */
    bool (*draw)(const TabState *state, Canvas *canvas, Job *job);
    bool (*write)(const TabState *state, Flow *flow, Job *job);

    /* These may be NULL. One finds the step that drew near a dot, and leaves `step` if none did. */
    bool (*pick)(const TabState *state, Point dot, mpz_ptr step, Job *job);
    /* The other goes on to the next step that changes something, or else to one past the last. */
    bool (*skip)(Figure *figure, int generation, mpz_ptr step, Job *job);

    /* May be NULL. What needs the whole width, under the picture and the panel. */
    bool (*wide_panel)(const TabState *state, Flow *flow, Job *job);

    /* May be NULL. Finds the step that an arrow leads to, or else says what is in its way. */
    bool (*move)(const TabState *state, Move move, mpz_ptr step, const char **obstacle, Job *job);

    const char *hint; /* for the status line, if nothing else needs saying; may be NULL */
    bool deepens;     /* the generation may rise with the zoom */
    bool has_cursor;
    bool square; /* it needs room for the square around the figure */
} Tab;

/* How one kind of figure is explained. */
typedef struct {
    const Tab *tabs; /* the first shows the plain figure */
    size_t tab_count;
    const char *generation_word; /* such as "depth"; NULL if it has no generations */

    /* As in explain.h. Either may be NULL. */
    void (*caution)(const Figure *figure, Buffer *text);
    bool (*remark)(Figure *figure, const Scene *scene, Buffer *text, Job *job);
} Explainer;

extern const Explainer LSYSTEM_EXPLAINER, STRINGS_EXPLAINER, SHAPES_EXPLAINER, IFS_EXPLAINER,
    ESCAPE_EXPLAINER, PROGRAM_EXPLAINER;

#endif
