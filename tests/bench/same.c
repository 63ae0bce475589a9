/*
 * same A B [exactly]
 *
 * Do two pictures show the same? Each is braille text, or a PPM whose black pixels count as lit.
 * Blank margins are ignored, and 3% of the dots may be over one dot from any of the other's.
 * With a third argument they must be in the same place, as a picture of noise is near any other.
 */
#include <stdlib.h>

#include "../support/dots.h"
#include "base/file.h"
#include "base/text.h"

enum { SIDE = 512 };

static void read_braille(Slice text, Canvas *canvas)
{
    static const int ROWS[8] = {0, 1, 2, 0, 1, 2, 3, 3};
    for (int x = 0, y = 0; !slice_empty(text); x += 2) {
        const int32_t code = text_take_code(&text);
        for (int bit = 0; code >> 8 == 0x28 && bit < 8; bit++)
            if (code >> bit & 1)
                canvas_dot(canvas, (Point){x + (bit == 7 || (bit >= 3 && bit < 6)), y + ROWS[bit]},
                           INK_PLAIN);
        y += code == '\n' ? 4 : 0;
        x = code == '\n' ? -2 : x;
    }
}

static void read_ppm(Slice bytes, Canvas *canvas)
{
    uint64_t header[3] = {0};
    for (size_t i = 0; i < COUNT_OF(header); i++)
        number_parse_whole(slice_take_word(&bytes), &header[i]);
    const size_t size = header[2] > 255 ? 6 : 3;
    const char *pixel = bytes.start + 1;
    for (uint64_t i = 0; i < header[0] * header[1] && pixel + size <= bytes.end;
         i++, pixel += size) {
        const uint64_t row = i / header[0];
        if (!pixel[0] && !pixel[size / 3] && !pixel[2 * size / 3])
            canvas_dot(canvas, (Point){(double)(i % header[0]), (double)row}, INK_PLAIN);
    }
}

static Canvas without_margins(const Canvas *canvas)
{
    Canvas cropped = canvas_new(SIDE, SIDE);
    Box box = EMPTY_BOX;
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < SIDE * SIDE; i++) {
            const int row = i / SIDE;
            const Point dot = {i % SIDE, row};
            if (canvas->inks[i] && pass == 0)
                box = box_with(box, dot);
            else if (canvas->inks[i])
                canvas_dot(&cropped, point_sub(dot, (Point){box.left, box.bottom}), INK_PLAIN);
        }
    }
    return cropped;
}

static Canvas read_picture(const char *path)
{
    Buffer bytes = {0};
    Error error;
    Canvas canvas = canvas_new(SIDE, SIDE);
    file_read(path, &bytes, &error);
    Slice rest = buffer_slice(&bytes);
    (slice_take(&rest, "P6") ? read_ppm : read_braille)(rest, &canvas);
    const Canvas cropped = without_margins(&canvas);
    canvas_free(&canvas);
    buffer_free(&bytes);
    return cropped;
}

int main(int argc, char **argv)
{
    if (argc != 3 && argc != 4)
        return 2;
    Canvas a = read_picture(argv[1]);
    Canvas b = read_picture(argv[2]);
    const double difference = pictures_differ(&a, &b, argc == 3);
    const bool same = count_dots(&a) > 0 && difference <= 0.03;
    if (!same)
        fprintf(stderr, "%s and %s differ in %.1f%% of their dots\n", argv[1], argv[2],
                100 * difference);
    canvas_free(&a);
    canvas_free(&b);
    return !same;
}
