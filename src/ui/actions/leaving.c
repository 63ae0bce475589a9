#include "base/policy.h"
#include "ui/actions/actions.h"

static void leave_go_on(Viewer *viewer);

static void answer_leaving(Viewer *viewer, const char *answer)
{
    if (prompt_destroys(answer) && document_is_edited(&viewer->home.document)) {
        navigate_home(viewer);
        leave_go_on(viewer);
    } else if (prompt_destroys(answer)) {
        navigate_pending(viewer);
    } else if (*answer == 'n') {
        viewer->pending.what = THEN_NOTHING;
    } else {
        saving_ask(viewer);
    }
}

/* Does the pending action, if any, once no other figure has edits to ask about. */
static void leave_go_on(Viewer *viewer)
{
    const Document *document = &viewer->pane.document;
    if (viewer->pending.what == THEN_NOTHING)
        return;
    if (!document_is_edited(document) && document_is_edited(&viewer->home.document))
        navigate_home(viewer);
    const bool printed = !policy_keeps_state() && viewer->pending.what == THEN_QUIT &&
                         !document_is_edited(&viewer->home.document);
    if (!document_is_edited(document) || printed)
        navigate_pending(viewer);
    else if (!policy_keeps_state())
        status_ask(&viewer->status, answer_leaving, "n" DESTROY_KEY,
                   "Lose your edits to %s?%s\n" DESTROY_KEY " discard  esc stay",
                   document->item.name,
                   document_is_edited(&viewer->home.document) ? "" : " Quitting would print them.");
    else
        status_ask(&viewer->status, answer_leaving, "ys" DESTROY_KEY,
                   "Save your unsaved edits to %s?\ny save  " DESTROY_KEY " discard  esc stay",
                   document->item.name);
}

static void leave(Viewer *viewer, PendingAction action)
{
    viewer->pending = action;
    viewer->pending.resume = leave_go_on;
    if (viewer_in_lesson(viewer) && action.what != THEN_QUIT) /* the deck keeps a slide's edits */
        navigate_pending(viewer);
    else
        leave_go_on(viewer);
}

void leave_for(Viewer *viewer, Item item, size_t position)
{
    leave(viewer, (PendingAction){.what = THEN_OPEN, .item = item, .position = position});
}

void leave_for_slide(Viewer *viewer, Item lesson, size_t slide)
{
    leave(viewer, (PendingAction){.what = THEN_OPEN, .item = lesson, .slide = slide + 1});
}

void leave_for_paste(Viewer *viewer, Slice text)
{
    Item item;
    if (library_adopt(viewer->catalog.library, "pasted", text, &item, &viewer->job.error))
        leave_for(viewer, item, NO_POSITION);
    else
        viewer_say_error(viewer, &viewer->job.error);
}

void leave_for_neighbour(Viewer *viewer, int amount)
{
    size_t position = NO_POSITION;
    const Item *item =
        catalog_neighbour(&viewer->catalog, &viewer->pane.document.item, amount, &position);
    if (item)
        leave_for(viewer, *item, position);
    else
        viewer_say(viewer, LOOK_DIM, "This is the %s figure.", amount > 0 ? "last" : "first");
}

static void answer_quitting(Viewer *viewer, const char *answer)
{
    if (prompt_destroys(answer))
        leave(viewer, (PendingAction){.what = THEN_QUIT});
    else if (*answer == 'y')
        leave(viewer, (PendingAction){.what = THEN_SHOW_EDITS});
}

static void quit_unless_edited(Viewer *viewer)
{
    const size_t slides = deck_count_edited(&viewer->deck, &(size_t){0});
    if (slides > 0 && policy_keeps_state()) /* or else they are printed */
        status_ask(&viewer->status, answer_quitting, "yn" DESTROY_KEY,
                   "You have unsaved edits on %zu other slide%s. Go there?\ny go  " DESTROY_KEY
                   " discard  esc stay",
                   slides, slides == 1 ? "" : "s");
    else
        leave(viewer, (PendingAction){.what = THEN_QUIT});
}

static void answer_ending_class(Viewer *viewer, const char *answer)
{
    if (*answer == 'y')
        quit_unless_edited(viewer);
}

void leave_program(Viewer *viewer)
{
    if (viewer->catalog.serves)
        attendance_read(&viewer->room.attendance, viewer->room.live.task);
    const size_t here = viewer->room.attendance.here;
    if (viewer->catalog.serves && here > 0)
        status_ask(&viewer->status, answer_ending_class, "yn",
                   "End the class? %zu student%s will be cut off. Their work is kept.\n"
                   "y end it  n stay",
                   here, here == 1 ? "" : "s");
    else
        quit_unless_edited(viewer);
}
