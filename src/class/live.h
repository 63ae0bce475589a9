/* What is being presented. The teacher's viewer writes it, and each student's draws it. */
#ifndef FROND_CLASS_LIVE_H
#define FROND_CLASS_LIVE_H

#include "lesson/task.h"

typedef enum { STAGE_NONE, STAGE_ASKING, STAGE_TALLY, STAGE_REVEALED } QuestionStage;

enum { TALLY_ROWS = 12, TALLY_LABEL_BYTES = 96 };

typedef struct {
    char label[TALLY_LABEL_BYTES];
    size_t count;
    bool is_right; /* never before the answer is revealed */
} TallyRow;

typedef struct {
    size_t answered, students;
    TallyRow rows[TALLY_ROWS]; /* none before STAGE_TALLY */
    size_t count;
} AnswerTally;

typedef struct {
    char item[TASK_NAME_BYTES]; /* a path in the class, course/CHAPTER, or empty for a figure */
    size_t slide, pauses;
    bool has_scrolled; /* the slide's text */
    bool plays, spins; /* which each viewer does by its own clock */
    char task[TASK_NAME_BYTES];
    QuestionStage stage;
    AnswerTally tally;
    Slice snapshot; /* encoded; empty on a slide with no figure */
} Live;

void live_encode(const Live *live, Buffer *out);
Live live_decode(Slice text); /* which it borrows */

/* There is one presenter at a time. It holds this descriptor, which is -1 if another does. */
int live_claim(void);
bool live_is_presented(void); /* by another process: the presenter would lose its claim by asking */
bool live_publish(Slice encoded, Error *error); /* an empty text ends the presentation */

/* What is published. It is empty if its presenter has gone. */
Buffer live_read(void);

/* A descriptor that can be read after each change. -1 where the system has no such thing. */
int live_watch(void);
void live_drain(int watch);

/* A question is closed once its answer has been revealed. Later answers to it are not kept. */
bool live_is_closed(const char *task);
bool live_set_closed(const char *task, bool closed, Error *error);

#endif
