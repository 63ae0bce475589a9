#include "import/notation.h"
#include "library/salvage.h"
#include "ui/actions/actions.h"

/* Each frame looks for every rule in the text. */
enum { MOST_RULES = 100 };

/* A preset has a group, and a text that the pane itself keeps was made by frond. */
bool importing_applies(const Viewer *viewer)
{
    const Document *document = &viewer->pane.document;
    const Item *item = &document->item;
    const Spec *spec = document->spec;
    return (document->origin == ORIGIN_FOREIGN || document->origin == ORIGIN_UNREAD) &&
           (item->path || item->entry || !*item->group) && viewer->pane.item_texts.bytes == 0 &&
           !viewer_in_lesson(viewer) &&
           (!spec || (spec->kind == KIND_LSYSTEM && spec->rules.count <= MOST_RULES));
}

static bool has_warning(const Spec *spec)
{
    for (size_t i = 0; i < spec->notes.count; i++)
        if (spec->notes.items[i].warning)
            return true;
    return false;
}

/*
 * To read a program is always a guess. One who goes through a running order or a collection is
 * looking at pictures, and is not stopped.
 */
bool importing_is_unsure(const Viewer *viewer)
{
    const Document *document = &viewer->pane.document;
    Buffer text = {0};
    const bool is_unsure =
        importing_applies(viewer) && viewer->catalog.order.count <= 1 &&
        salvage_text(&document->item, &text) &&
        ((!document->item.entry && (!document->spec || has_warning(document->spec))) ||
         notation_is_program(buffer_slice(&text)));
    buffer_free(&text);
    return is_unsure;
}

void importing_open(Viewer *viewer)
{
    const Document *document = &viewer->pane.document;
    Buffer text = {0};
    if (!salvage_text(&document->item, &text))
        viewer_say(viewer, LOOK_NOTICE, "frond cannot show the text that this came from. e edits.");
    else if (document_is_edited(document) && !lines_are_plain(buffer_slice(&document->field.text)))
        viewer_say(viewer, LOOK_NOTICE, "Save or undo your edits first.");
    else
        viewer->next_mode = MODE_IMPORT;
    buffer_free(&text);
}
