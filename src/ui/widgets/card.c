#include <stdlib.h>

#include "ui/widgets/widgets.h"

enum { TERM_WIDTH = 11 };

void card_free(Card *card)
{
    for (size_t i = 0; i < card->count; i++)
        free(card->items[i].term);
    free(card->items);
    *card = (Card){0};
}

void card_add(Card *card, const char *term, const char *meaning)
{
    ARRAY_PUSH(*card, (CardRow){mem_copy_text(term), meaning});
}

void card_add_heading(Card *card, const char *heading)
{
    if (card->count > 0 && !card->items[card->count - 1].meaning)
        free(card->items[--card->count].term);
    card_add(card, heading, NULL);
}

int card_section_rows(const Card *card, size_t first)
{
    size_t end = first + 1;
    while (end < card->count && card->items[end].meaning)
        end++;
    return (int)(end - first);
}

void card_show_row(const CardRow *row, Grid *grid, Rect rect)
{
    Flow line = flow_in(grid, rect);
    flow_put(&line, row->meaning ? LOOK_ACCENT : LOOK_STRONG, "%s", row->term);
    line.x++;
    if (row->meaning) {
        line.x = MAX(line.x, TERM_WIDTH);
        flow_put(&line, LOOK_PLAIN, "%s", row->meaning);
    } else {
        widget_rule(&line);
    }
}
