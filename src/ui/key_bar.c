#include <stdlib.h>
#include <string.h>

#include "ui/viewer.h"

enum { LAST_RANK = 9, HINT_GAP = 2 };

typedef ARRAY(KeyHint) KeyHints;

static bool is_hinted(const Viewer *viewer, const Binding *binding)
{
    const Keystroke key = binding->on[0] ? binding->on[0] : binding->back[0];
    int amount = 0;
    if (!binding->hint || mode_find_binding(viewer, key, &amount) != binding)
        return false;
    const bool acts = !binding_why_not(binding, viewer, 1) ||
                      (binding->back[0] && !binding_why_not(binding, viewer, -1));
    return acts && (!binding->deserves_hint || binding->deserves_hint(viewer));
}

static KeyHints find_hints(const Viewer *viewer)
{
    const Prompt *prompt = &viewer->status.prompt;
    const KeyHint *own = prompt->answered ? prompt->key_hints : NULL;
    KeyHints hints = {0};
    for (size_t i = 0; own && own[i].keys; i++)
        ARRAY_PUSH(hints, own[i]);
    for (size_t i = 0; !own && mode_binding(viewer->mode, i); i++) {
        const Binding *binding = mode_binding(viewer->mode, i);
        if (is_hinted(viewer, binding))
            ARRAY_PUSH(hints, (KeyHint){binding->keys, binding->hint, binding->rank});
    }
    return hints;
}

void key_bar_show(const Viewer *viewer, Grid *grid)
{
    const KeyHints hints = find_hints(viewer);
    int room = grid->width - 1 + HINT_GAP;
    for (int rank = 0; rank <= LAST_RANK; rank++) {
        for (size_t i = 0; i < hints.count; i++) {
            KeyHint *hint = &hints.items[i];
            if (hint->keys && hint->rank == rank) {
                room -= (int)(strlen(hint->keys) + 1 + strlen(hint->hint)) + HINT_GAP;
                hint->keys = room >= 0 ? hint->keys : NULL;
            }
        }
    }
    Flow bar = flow_in(grid, (Rect){1, grid->height - 1, grid->width - 1, grid->height >= 3});
    for (size_t i = 0; i < hints.count; i++) {
        if (hints.items[i].keys) {
            flow_put(&bar, LOOK_ACCENT, "%s", hints.items[i].keys);
            flow_put(&bar, LOOK_DIM, " %s", hints.items[i].hint);
            bar.x += HINT_GAP;
        }
    }
    free(hints.items);
}
