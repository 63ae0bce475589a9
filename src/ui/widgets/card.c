#include <stdio.h>

#include "ui/widgets/widgets.h"

enum { TERM_WIDTH = 11 };

void card_add(Card *card, const char *term, const char *meaning)
{
    if (!meaning && card->count > 0 && !ARRAY_LAST(*card).meaning)
        card->count--;
    ARRAY_PUSH(*card, (CardRow){.meaning = meaning});
    snprintf(ARRAY_LAST(*card).term, sizeof ARRAY_LAST(*card).term, "%s", term);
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
