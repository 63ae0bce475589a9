/* The figure that is open: its text, the last Spec that the text gave, and its file. */
#ifndef FROND_UI_STATE_DOCUMENT_H
#define FROND_UI_STATE_DOCUMENT_H

#include "lesson/puzzle.h"
#include "library/library.h"
#include "program/run.h"
#include "ui/state/field.h"

/* How the text came from the file, which tells what saving over that would lose. */
typedef enum {
    ORIGIN_OWN,      /* it is the file's own text */
    ORIGIN_MISTAKEN, /* so is this, of a .frond file, but an error in it hides its notation */
    ORIGIN_AMENDED,  /* options have changed the figure */
    ORIGIN_FOREIGN,  /* the file is in another notation */
    ORIGIN_UNREAD,   /* the file could not be read */
    ORIGIN_PUZZLE,   /* it is an attempt at the puzzle in the file */
} Origin;

/* What a puzzle asks for. All else in its document is the student's attempt, and no secret. */
typedef struct {
    Spec *solution; /* NULL if the document is no puzzle */
    Figure *figure;
    Judgement judgement; /* of the last good text */
    bool untried;        /* nothing has been typed */
    size_t hint;         /* the one that is shown, from 1; or 0 */
} Target;

/* All zeros is none. */
typedef struct {
    Item item;
    Field field;
    Buffer saved;        /* the text, when it was last the same as the file */
    uint64_t stamp;      /* of the file, when it was last read or written */
    uint64_t stamp_seen; /* of a later change, that the user has been told of */
    bool gone;           /* the file was there, but not at the last look */
    Overrides overrides;
    Origin origin;
    Target target;
    ProgramRun *run; /* of a program, which lends `item` its Recording; or NULL */
    double shown_at; /* when the figure last caught up with that */

    Spec *spec; /* NULL if no text has been good yet, and `figure` likewise */
    Figure *figure;
    bool stale;  /* the text has changed since it was read */
    bool broken; /* and `error` says how */
    Error error;
} Document;

/* A document that cannot be read opens all the same, broken. */
void document_open(Document *document, Item item, Overrides overrides, Job *job);
void document_close(Document *document);

static inline bool document_is_puzzle(const Document *document)
{
    return document->target.solution != NULL;
}

static inline bool document_is_program(const Document *document)
{
    return document->item.arguments != NULL;
}

static inline bool document_is_free_puzzle(const Document *document)
{
    return document_is_puzzle(document) && spec_is_free(document->target.solution);
}

static inline bool document_is_solved(const Document *document)
{
    return document->target.judgement.outcome == ATTEMPT_RIGHT && !document->broken;
}

/* The Spec of its present text. NULL on an error. */
Spec *document_read(const Document *document, Error *error);

/* Moves the cursor to the first line of a puzzle that is still blank, or else to its answer. */
void document_go_to_blank(Document *document);

/* An attempt at a puzzle is not an edit: it needs no saving. */
bool document_is_edited(const Document *document);
bool document_is_attempted(const Document *document);

/* The origin as it is known now, when an error may have been mended. */
Origin document_origin(const Document *document);
const char *document_title(const Document *document);

enum { FIX_KEY = 'f' };

/* The first fix that the notes on its Spec offer, or NULL. FIX_KEY accepts it. */
const Fix *document_fix(const Document *document);

/* An edit, which can be undone. */
void document_replace(Document *document, Slice text);
void document_set(Document *document, SettingId key, const char *value);

/* A change that can be undone, but needs no saving. */
void document_adopt(Document *document, Slice text);

/* Puts an earlier answer to its puzzle in, if there is one, as an edit. */
void document_resume(Document *document, Slice answer);

/* The same as document_set, but it does not count as an edit that would need saving. */
void document_note(Document *document, SettingId key, const char *value);

/*
 * Takes the item's new text, as a change that can be undone. An attempt at a puzzle stays if the
 * text around the blanks is the same.
 */
void document_reread(Document *document, Job *job);

typedef enum { FILE_UNCHANGED, FILE_RELOADED, FILE_CONFLICTS, FILE_GONE } Reload;

/* Takes the file's new text as an edit, unless that would lose other edits. It tells each once. */
Reload document_reload(Document *document, Job *job);

#endif
