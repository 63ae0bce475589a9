#include "base/policy.h"
#include "ui/actions/actions.h"
#include "ui/state/preferences.h"

static const char *glyphs_name(Display display)
{
    return display_has_pixels(display) ? "pixels" : GLYPHS_NAMES[display.glyphs];
}

bool glyphs_tell_of_pixels(Viewer *viewer)
{
    const bool offered = viewer->display.graphics.protocol != PIXELS_NONE;
    const bool wanted = viewer->display.pixels != PIXELS_NONE;
    if (offered == wanted)
        return true;
    if (!viewer_has_figure(viewer) || !viewer->mode->shows_pane || viewer->mode->edits ||
        viewer->help_page > 0 || viewer->status.message.length > 0 ||
        viewer->status.prompt.answered || (offered && viewer_in_lesson(viewer)))
        return false;
    if (wanted) {
        viewer_say(viewer, LOOK_DIM,
                   "No pixels are offered here (nor ever in tmux), so the picture is in %s.",
                   glyphs_name(viewer->display));
    } else if (viewer->display.glyphs == GLYPHS_BRAILLE && !preference_is("pixels-hint", "no")) {
        preference_keep("pixels-hint", "no", &viewer->job.error);
        viewer_say(viewer, LOOK_ACCENT, "This terminal can show real pixels: press g.");
    }
    return true;
}

/* Pixels come straight after braille, which stands in for them while the picture moves. */
void glyphs_next(Viewer *viewer)
{
    Display *display = &viewer->display;
    const bool to_pixels = display->glyphs == GLYPHS_BRAILLE && display->pixels == PIXELS_NONE &&
                           display->graphics.protocol != PIXELS_NONE;
    display->pixels = to_pixels ? PIXELS_ANY : PIXELS_NONE;
    if (!to_pixels)
        display->glyphs = (display->glyphs + 1) % GLYPHS_COUNT;
    if (!viewer->animator.stepping)
        viewer_reconsider_generation(viewer);
    viewer_say(viewer, LOOK_DIM, "Glyphs: %s.%s", glyphs_name(*display),
               policy_keeps_state() ? " G keeps them for good." : "");
}

void glyphs_keep(Viewer *viewer)
{
    const char *name = glyphs_name(viewer->display);
    if (!policy_keeps_state())
        viewer_say(viewer, LOOK_NOTICE, "Nothing can be kept here; set FROND_GLYPHS=%s instead.",
                   name);
    else if (preference_keep("glyphs", name, &viewer->job.error))
        viewer_say(viewer, LOOK_DIM, "frond will start with %s from now on.", name);
    else
        viewer_say_error(viewer, &viewer->job.error);
}
