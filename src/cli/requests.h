/* An option either acts, or a warning says why not. Its row's Applicability decides which. */
#ifndef FROND_CLI_REQUESTS_H
#define FROND_CLI_REQUESTS_H

#include "cli/options.h"

typedef struct {
    const Options *options;
    unsigned tasks;
    Display display;

    /* In the order of option_at. */
    bool acts[ALL_OPTIONS];
    const char *why_not[ALL_OPTIONS];
    Arena arena;
} Requests;

Requests requests_of(const Options *options, Display display, bool to_terminal);

/* Weighs every option against one figure. With NULL, it does so against the task alone. */
void requests_weigh(Requests *requests, const Spec *spec);

/* The same against a lesson's handout. */
void requests_weigh_handout(Requests *requests, bool is_text);

/* Warns once of each option that was given, and that acted on none of the figures. */
void requests_close(Requests *requests);

#endif
