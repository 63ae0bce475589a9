#include <stdlib.h>
#include <string.h>

#include "ui/viewer.h"

enum { LAST_RANK = 9, HINT_GAP = 2 };

static bool is_shadowed(const Viewer *viewer, const Binding *binding)
{
    for (size_t i = 0; binding->on[0] && mode_binding(viewer->mode, i) != binding; i++)
        if (mode_binding(viewer->mode, i)->on[0] == binding->on[0] &&
            binding_applies(mode_binding(viewer->mode, i), viewer))
            return true;
    return false;
}

static bool is_hinted(const Viewer *viewer, const Binding *binding)
{
    const Mode *mode = viewer->mode;
    if (!binding->hint || !binding_applies(binding, viewer) || is_shadowed(viewer, binding) ||
        (is_text_key(binding->on[0]) && mode->takes_text && mode->takes_text(viewer)))
        return false;
    const bool acts = !binding_why_not(binding, viewer, 1) ||
                      (binding->back[0] && !binding_why_not(binding, viewer, -1));
    return acts && (!binding->deserves_hint || binding->deserves_hint(viewer));
}

static int hint_width(const Binding *binding)
{
    return (int)(strlen(binding->keys) + 1 + strlen(binding->hint)) + HINT_GAP;
}

void key_bar_show(const Viewer *viewer, Grid *grid)
{
    const Mode *mode = viewer->mode;
    size_t count = 0;
    while (mode_binding(mode, count))
        count++;
    bool *chosen = mem_alloc(count, sizeof *chosen);
    int room = grid->width - 1 + HINT_GAP;
    for (int rank = 0; rank <= LAST_RANK; rank++) {
        for (size_t i = 0; i < count; i++) {
            if (mode_binding(mode, i)->rank == rank && is_hinted(viewer, mode_binding(mode, i))) {
                room -= hint_width(mode_binding(mode, i));
                chosen[i] = room >= 0;
            }
        }
    }
    Flow bar = flow_in(grid, (Rect){1, grid->height - 1, grid->width - 1, grid->height >= 3});
    for (size_t i = 0; i < count; i++) {
        if (chosen[i]) {
            flow_put(&bar, LOOK_ACCENT, "%s", mode_binding(mode, i)->keys);
            flow_put(&bar, LOOK_DIM, " %s", mode_binding(mode, i)->hint);
            bar.x += HINT_GAP;
        }
    }
    free(chosen);
}
