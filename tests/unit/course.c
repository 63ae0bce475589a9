/* The whole course, played by keys at 80x24 from the menu. With an argument it prints each slide.
 */
#include "lesson/course.h"
#include "../support/scratch.h"
#include "../support/tap.h"
#include "../support/viewing.h"
#include "base/policy.h"
#include "ui/actions/actions.h"
#include "ui/screens/screens.h"

enum { MOST_CLICKS = 40 };

/* Worked out by hand. A line break stands between the answers to several blanks. */
typedef struct {
    const char *slide, *right, *also_right;
} Solution;

static const Solution ANSWERS[] = {
    {"Your turn", "ABAAB", "AB A AB"},
    {"A symbol with no rule", "AxAxAxA"},
    {"Find the rule", "BAB"},
    {"Count the symbols", "13"},
    {"Use the formula", "55"},
    {"Slower growth", "9"},
    {"Count one symbol", "15"},
    {"Find both rules", "AB\nBA"},
    {"Draw a square", "F+F+F+F", "+F-F-F-F"},
    {"Find the angle", "120", "360/3"},
    {"Rules change the drawing", "25"},
    {"Find the bump", "F+F-F-F+F", "F+F-F+++F+F"},
    {"Make a snowflake", "F--F--F", "F++++F++++F"},
    {"Count the folds", "64"},
    {"Count them", "256"},
    {"Less than a line", "FfF\nfff"},
    {"Nine at a time", "729"},
    {"Work out a dimension", "1.5", "1.50"},
    {"Where does it go back to?", "2"},
    {"Draw a Y", "F[+F][-F]", "F[-F]+F"},
    {"Buds", "15"},
    {"Grow this plant", "FF[+F][-F]", "FF[-F][+F]"},
    {"Context", "aabaa"},
    {"Parameters", "F(1)+F(2)+F(4)+A(8)", "F(1) + F(2) + F(4) + A(8)"},
    {"Conditions", "FFA(0)"},
    {"A tree in space", "40"},
    {"Type a rule in 3D", "/(180)[&A]"},
    {"Find the pitch", "60"},
    {"1. Stairs", "F+F-F+F-F", "F+F+++F+F-F"},
    {"2. Hexagon", "60", "360/6"},
    {"3. Star", "144", "720/5"},
    {"4. Flag", "FFF-F-F-F", "FF[-F+F]F-F"},
    {"5. Cross", "[F]+[F]+[F]+[F]", "[F][+F][-F][++F]"},
    {"6. Antenna", "F[+F][-F]F[+F][-F]F", "F[-F][+F]F[-F][+F]F"},
    {"7. Koch", "F+F--F+F", "F+F++++F+F"},
    {"8. Tall spikes", "80"},
    {"9. Dents", "F++F++F", "F----F----F"},
    {"10. Weed", "F[+F]F[-F]F"},
    {"11. Sausage", "F+F-F-FF+F+F-F"},
    {"12. Lévy's C", "+F--F+"},
    {"13. Terdragon", "F+F-F", "F--F++F"},
    {"14. Box", "F+F+F+F"},
    {"15. Fork", "F[+X][-X]", "F[-X][+X]"},
    {"16. Spiral", "F+X\nFG", "F+X\nGF"},
    {"17. Tree", "F[+X][-X]\nFF", "F[-X]+X\nFF"},
    {"18. Carpet", "FF+F+F+F+FF"},
    {"19. Arrowhead", "G-F-G\nF+G+F"},
    {"20. Dragon", "F+G\nF-G"},
};

static const Solution *answer_for(const char *slide)
{
    for (size_t i = 0; i < COUNT_OF(ANSWERS); i++)
        if (strcmp(ANSWERS[i].slide, slide) == 0)
            return &ANSWERS[i];
    return NULL;
}

static bool shows(Viewing *viewing, const char *text)
{
    return strstr(screen_text(viewing), text) != NULL;
}

static bool answers_question(Viewing *viewing, const char *right)
{
    if (viewer_asks_choice(&viewing->viewer)) {
        press(viewing, '1');
        const bool refused = !shows(viewing, "Correct");
        type_keys(viewing, right);
        return refused && shows(viewing, "Correct");
    }
    type_keys(viewing, is_digit(*right) ? "7\r" : "AA\r");
    const bool refused = !shows(viewing, "Correct") && !viewing->viewer.pane.solved;
    press(viewing, CONTROL('u'));
    type_keys(viewing, right);
    press(viewing, PRESS_ENTER);
    return refused && shows(viewing, "Correct");
}

static bool solves_puzzle(Viewing *viewing, const char *right)
{
    type_keys(viewing, is_digit(*right) ? "7" : "F");
    const bool refused = !shows(viewing, "Solved");
    press(viewing, PRESS_BACKSPACE);
    for (; *right; right++)
        press(viewing, *right == '\n' ? PRESS_ENTER : *right);
    return refused && shows(viewing, "Solved");
}

/* True if it had something to answer. */
static bool take_slide(Viewing *viewing, const Slide *slide, bool second_way)
{
    const Viewer *viewer = &viewing->viewer;
    const Solution *answer = answer_for(slide->title);
    const char *text = slide->figures[0].text ? slide->figures[0].text : "";
    const bool asks = strstr(text, "\nask: ") != NULL;
    const bool puzzles = strstr(text, "\npuzzle: ") != NULL;
    screen_text(viewing);
    if (!second_way)
        ok((viewer_has_figure(viewer) || !*text) && slide_rows_below(viewer) == 0 &&
               (asks || puzzles) == (answer != NULL),
           "'%s' opens, and fits", slide->title);
    const char *typed = !answer ? NULL : second_way ? answer->also_right : answer->right;
    if (typed && !ok(asks ? answers_question(viewing, typed) : solves_puzzle(viewing, typed),
                     "'%s' refuses a wrong answer, and takes %s", slide->title,
                     second_way ? "a second right one" : "the right one"))
        diagnose("screen", screen_text(viewing));
    return answer != NULL;
}

static void click_to_next_slide(Viewing *viewing)
{
    const Viewer *viewer = &viewing->viewer;
    const size_t at = viewer->deck.at;
    for (int clicks = 0;
         clicks < MOST_CLICKS && viewer->deck.at == at && !viewer->mode->hides_lesson; clicks++) {
        press(viewing, PRESS_PAGE_DOWN);
        screen_text(viewing);
    }
}

static void play(bool second_way, bool prints)
{
    enum { MOST_SLIDES = 100 };
    Viewing *viewing = viewing_new(NULL, 80, 24, (Overrides){0});
    const Viewer *viewer = &viewing->viewer;
    size_t answered = 0;
    press(viewing, PRESS_ENTER);
    for (int slides = 0;
         slides < MOST_SLIDES && !viewer->mode->hides_lesson && deck_slide(&viewer->deck);
         slides++) {
        if (prints)
            printf("%s\f", screen_text(viewing));
        answered += take_slide(viewing, deck_slide(&viewer->deck), second_way);
        click_to_next_slide(viewing);
    }
    ok(answered == COUNT_OF(ANSWERS), "every question and puzzle was met, by the clicker alone");
    has_text(screen_text(viewing), "end of the course", "and the course ends");
    viewing_free(viewing);
}

/* The keys that each slide of the last chapter asks for. ^ is Home, $ End and > Right. */
static const char *const TREE_STEPS[] = {
    "e",         "/(120)[&A]\016\016",  "^>>>>>!", "$\rbend: 0.15", "\rA -> !F[&A]/(150)[&A]",
    "\rleaf: A", "\rpaint: A = orange", "\033",    "s\r",           "x\r",
};

static bool file_has(const char *path, const char *part)
{
    Buffer bytes = {0};
    Error error;
    const bool has = file_read(path, &bytes, &error) && slice_find(buffer_slice(&bytes), part);
    buffer_free(&bytes);
    return has;
}

static void grow_tree(void)
{
    const char *folder = scratch_enter();
    Viewing *viewing = viewing_new(NULL, 80, 24, (Overrides){0});
    navigate_to_lesson(&viewing->viewer, CHAPTERS[chapter_titled(slice_of("Your own tree"))], 0);
    viewing_wait(viewing, 0);
    for (size_t i = 0; i < COUNT_OF(TREE_STEPS); i++) {
        if (i > 0)
            click_to_next_slide(viewing);
        for (const char *key = TREE_STEPS[i]; screen_text(viewing), *key; key++) {
            const bool moves = strchr("^$", *key) || (*key == '>' && i == 2);
            press(viewing, !moves        ? *key
                           : *key == '^' ? PRESS_HOME
                           : *key == '$' ? PRESS_END
                                         : PRESS_RIGHT);
        }
        ok(!viewing->viewer.pane.document.broken, "step %zu of the tree gives a figure", i + 1);
    }
    ok(file_has("my-tree.frond", "A -> !F[&A]/(120)[&A]/(120)[&A]\nbend: 0.15\n") &&
           file_has("my-tree.frond", "paint: A = orange"),
       "the saved tree has the changes of every slide");
    ok(file_has("my-tree.png", "PNG"), "and there is a picture of it");
    viewing_free(viewing);
    viewing = viewing_new(NULL, 80, 24, (Overrides){0});
    press(viewing, PRESS_ENTER);
    ok(shows(viewing, "Take a picture") && shows(viewing, "A → !F[&A]/(150)[&A]"),
       "Enter at the next start leads back to that slide, with the saved tree");
    viewing_free(viewing);
    scratch_remove(folder);
}

int main(int argc, char **argv)
{
    Error error;
    (void)argv;
    text_use_utf8_locale();
    grow_tree();
    policy_set(&POLICY_GUEST, &error); /* as on a class server, which also keeps no progress */
    play(false, argc > 1);
    play(true, false);
    return tap_done();
}
