/* What several modes do. */
#ifndef FROND_UI_ACTIONS_ACTIONS_H
#define FROND_UI_ACTIONS_ACTIONS_H

#include "ui/viewer.h"

/* navigation.c: going from one figure to another. It does not ask about unsaved edits. */

/* A file of several systems opens as a menu of them. */
void navigate_to_item(Viewer *viewer, Item item, size_t position);

/* At that slide, or else at its last. The figure of the slide that is left keeps its edits. */
void navigate_to_lesson(Viewer *viewer, Item item, size_t slide);
void navigate_to_slide(Viewer *viewer, size_t slide);

/* Where the course keeps what was last saved on this slide, to open with. NULL elsewhere. */
TaskState *navigate_course_draft(Viewer *viewer);

/* Takes the new text of the lesson's file, and keeps the place. True if there was any. */
bool navigate_reload_lesson(Viewer *viewer);

void navigate_pending(Viewer *viewer);

/* Opens it as a related figure, in place of any other. The figure that it covers keeps its edits.
 */
void navigate_to_text(Viewer *viewer, const char *name, Slice text);

/* Back from a related figure, whose edits are lost. */
void navigate_home(Viewer *viewer);

/* To the figure that belongs to the cursor's point, or back from it. */
void navigate_related(Viewer *viewer);

/* leaving.c: the ways to leave a figure. Each asks first if that would lose edits. */
void leave_for(Viewer *viewer, Item item, size_t position);
void leave_for_slide(Viewer *viewer, Item lesson, size_t slide);
void leave_for_paste(Viewer *viewer, Slice text);
void leave_for_neighbour(Viewer *viewer, int amount);
void leave_program(Viewer *viewer);

/* reading.c: going on and back through a lesson's text, reveals and slides. */

/* The first goes by pages and reveals, and the second by whole slides. */
void reading_go_on(Viewer *viewer, int amount);
void reading_change_slide(Viewer *viewer, int amount);

/* Has anything of this slide been revealed, which going back would hide again? */
bool reading_has_revealed(const Viewer *viewer);

/* generation.c: going to the next generation, or to the one before. */
void generation_change(Viewer *viewer, int amount);
const char *generation_why_not(const Viewer *viewer, int amount);

/* asking.c: puts the question of the open slide or figure to the student, and takes the answers. */

/* Keys of a class, which act even while a question is on the screen. */
enum { KEY_OF_CLASS = CONTROL('t'), KEY_OF_HAND = CONTROL('r') };

/* That of the open slide or figure, which may turn out to set none. */
Task asking_task(Viewer *viewer);

/* Ends the question as a right answer would, but keeps no answer. */
void asking_reveal(Viewer *viewer);

/* Links what is open to what the student has done at its task. */
void asking_find_task(Viewer *viewer);

/* The student has offered a wrong attempt at a puzzle as finished. */
void asking_refuse_attempt(Viewer *viewer);

/* Under the picture goes what the question needs, and the screen does not show. */
void asking_fit_facts(Viewer *viewer);

/* Goes to the question's generation and asks it, or else says why it cannot be asked. */
void asking_pose(Viewer *viewer);

/* The figure's text has changed. If the question is on the screen, it follows. */
void asking_renew(Viewer *viewer);

/* running.c: the open Python program, with its drawing as it comes, its input, and its end. */
extern const EventSource PROGRAM_SOURCE;

/* Runs it from the start, in place of any earlier run. */
void running_start(Viewer *viewer);

bool running_goes_on(const Viewer *viewer); /* even if it only waits for input */
void running_stop(Viewer *viewer);          /* What it has drawn stays. */

bool running_waits_for_input(const Viewer *viewer);
void running_ask_for_input(Viewer *viewer);

/* importing.c: when a person is shown the text of an import, to check what frond took from it. */

/* Is the figure an L-system from another notation, or from a text that could not be read? */
bool importing_applies(const Viewer *viewer);

/* Was the text that has just been opened refused, or read with a guess? */
bool importing_is_unsure(const Viewer *viewer);

void importing_open(Viewer *viewer);

/* saving.c: saving the open figure as a .frond file. */

/* Once it is saved, the pending action follows. */
void saving_ask(Viewer *viewer);

/* Puts the text that would be saved on the clipboard. */
void saving_copy(Viewer *viewer);

/* file_name.c: asking for the name of a file to write. */

/*
 * Numbers the name while a file has it or, for a .frond file, a figure of the library does. With no
 * library, only the built-in presets count.
 */
void file_name_make_free(Buffer *path, const Library *library);

/* Fills the prompt with the figure's name, numbered until it is free. */
void file_name_suggest(Viewer *viewer, const char *extension);

/* Sets the prompt's path from an answer, and returns it. NULL, with a message, if it names no file.
 */
const char *file_name_take(Viewer *viewer, const char *answer, const char *extension);

/* A student knows their own files by name alone. */
const char *file_name_shown(const char *path);

/* Asks about the prompt's path, of which `reason` is said. `write` must check `prompt_destroys`. */
void file_name_ask_to_replace(Viewer *viewer, const char *reason, Answer write);

/* restoring.c: the offer to go on with edits that an earlier viewer left behind. */
void restoring_offer(Viewer *viewer);

/* glyphs.c: the choice of braille, blocks, ASCII or real pixels. */
void glyphs_next(Viewer *viewer);
void glyphs_keep(Viewer *viewer);

/* Says that the terminal has pixels, or lacks those asked for. False if that must wait. */
bool glyphs_tell_of_pixels(Viewer *viewer);

#endif
