/* The finder of strings and numbers. The viewer underlines each piece, so it must lie in the text.
 */
#include "import/pieces.h"

#include "fuzzing.h"

static bool lies_in(Slice part, Slice whole)
{
    return whole.start <= part.start && part.start <= part.end && part.end <= whole.end;
}

static bool is_sound(const TextPiece *piece, Slice text)
{
    const bool has_head_before =
        piece->is_number || lies_in(piece->head, (Slice){text.start, piece->text.start});
    return lies_in(piece->text, text) && !slice_empty(piece->text) && has_head_before &&
           piece_is(piece, piece->text);
}

/* The strings come first, and no piece overlaps another of its kind. */
static bool is_in_order(const TextPiece *first, const TextPiece *second)
{
    return first->is_number == second->is_number ? first->text.end <= second->text.start
                                                 : second->is_number;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const Slice text = {(const char *)data, (const char *)data + size};
    TextPieces pieces = pieces_find(text);
    for (size_t i = 0; i < pieces.count; i++) {
        const TextPiece *piece = &pieces.items[i];
        if (!is_sound(piece, text) || (i > 0 && !is_in_order(piece - 1, piece)))
            abort();
    }
    free(pieces.items);
    return 0;
}
