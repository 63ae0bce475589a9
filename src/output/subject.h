/* From a Spec to what it asks to be shown. */
#ifndef FROND_OUTPUT_SUBJECT_H
#define FROND_OUTPUT_SUBJECT_H

#include "output/print.h"

/* A Subject, and all that it borrows but the Spec. It must not be moved. */
typedef struct {
    Subject subject;
    Variants variants;
} Sitting;

/* The opening generation is judged for a picture of this size. Close it even if this fails. */
bool sitting_open(Sitting *sitting, const Spec *spec, Display display, Rect rect, Job *job);
void sitting_close(Sitting *sitting);

#endif
