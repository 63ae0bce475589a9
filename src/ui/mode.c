#include "ui/mode.h"

#include "ui/viewer.h"

const Binding *mode_binding(const Mode *mode, size_t index)
{
    for (const KeyGroup *const *group = mode->keys; group && *group; index -= (*group++)->count)
        if (index < (*group)->count)
            return &(*group)->bindings[index];
    return NULL;
}

bool binding_applies(const Binding *binding, const Viewer *viewer)
{
    return !binding->applies || binding->applies(viewer);
}

const char *binding_why_not(const Binding *binding, const Viewer *viewer, int amount)
{
    if (binding->needs_rules && document_is_program(&viewer->pane.document))
        return "A program has no rules or generations. Change its file, and it runs again.";
    const char *reason = viewer_lacks(viewer, binding->needs);
    if (!reason && binding->why_not_by)
        return binding->why_not_by(viewer, amount);
    return !reason && binding->why_not ? binding->why_not(viewer) : reason;
}

void binding_act(const Binding *binding, Viewer *viewer, int amount)
{
    if (binding->needs != NEEDS_NOTHING && !viewer_is_prepared(viewer))
        viewer_prepare(viewer);
    const char *reason = binding_why_not(binding, viewer, amount);
    if (reason)
        viewer_say(viewer, LOOK_NOTICE, "%s", reason);
    else if (binding->act)
        binding->act(viewer);
    else if (binding->act_by)
        binding->act_by(viewer, amount);
    else
        viewer->next_mode = binding->opens;
}

const Binding *mode_find_binding(const Viewer *viewer, Keystroke key, int *amount)
{
    const Mode *mode = viewer->mode;
    if (key == 0 || (is_text_key(key) && mode->takes_text && mode->takes_text(viewer)))
        return NULL;
    for (size_t i = 0; mode_binding(mode, i); i++) {
        const Binding *binding = mode_binding(mode, i);
        for (size_t k = 0; k < KEYS_PER_BINDING; k++) {
            *amount = (binding->on[k] == key) - (binding->back[k] == key);
            if (*amount != 0 && binding_applies(binding, viewer))
                return binding;
        }
    }
    return NULL;
}

void mode_press(Viewer *viewer, Keystroke key)
{
    int amount = 0;
    const Binding *binding = mode_find_binding(viewer, key, &amount);
    if (binding)
        binding_act(binding, viewer, amount);
    else if (viewer->mode->press)
        viewer->mode->press(viewer, key);
    else
        viewer_say_idle(viewer, "?");
}
