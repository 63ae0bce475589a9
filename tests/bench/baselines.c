/*
 * The plain C that frond is measured against. It shares no code with frond.
 *
 *     baselines dragon   generation 24: builds the string, and walks it to fit and then to draw
 *     baselines fern     the chaos game, for ten million points
 *     baselines deep X Y SPAN LIMIT
 *                        the Mandelbrot set by perturbation with rebasing, but with no merged
 * steps. Odd escape times are lit. It is slow, so it says how many ms it took.
 */
#include <gmp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { WIDTH = 320, HEIGHT = 192, GENERATION = 24, POINTS = 10000000 };

static unsigned char dots[HEIGHT][WIDTH];

static void print_braille(void)
{
    static const unsigned BITS[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    for (int y = 0; y < HEIGHT; y += 4) {
        for (int x = 0; x < WIDTH; x += 2) {
            unsigned bits = 0;
            for (int i = 0; i < 8; i++)
                bits |= dots[HEIGHT - 1 - y - i / 2][x + i % 2] ? BITS[i / 2][i % 2] : 0;
            printf("\342%c%c", (int)(0xA0 | bits >> 6), (int)(0x80 | (bits & 0x3F)));
        }
        putchar('\n');
    }
}

static char *rewrite(char *from)
{
    char *to = malloc(2 * strlen(from) + 8);
    char *end = to;
    for (const char *at = from; to && *at; at++) {
        if (*at == 'X' || *at == 'Y') {
            memcpy(end, *at == 'X' ? "X+YF+" : "-FX-Y", sizeof "X+YF+");
            end += 5;
        } else {
            *end++ = *at;
        }
    }
    free(from);
    if (!to)
        abort();
    *end = '\0';
    return to;
}

static const int ACROSS[4] = {1, 0, -1, 0};
static const int UP[4] = {0, 1, 0, -1};

static void fit_dragon(const char *string, int box[4])
{
    int x = 0;
    int y = 0;
    for (unsigned heading = 0; *string; string++) {
        heading += (*string == '-') - (*string == '+');
        if (*string != 'F')
            continue;
        x += ACROSS[heading % 4];
        y += UP[heading % 4];
        box[0] = x < box[0] ? x : box[0];
        box[1] = y < box[1] ? y : box[1];
        box[2] = x > box[2] ? x : box[2];
        box[3] = y > box[3] ? y : box[3];
    }
}

static void draw_dragon(void)
{
    char *string = strdup("FX");
    int box[4] = {0};
    for (int i = 0; string && i < GENERATION; i++)
        string = rewrite(string);
    if (!string)
        abort();
    fit_dragon(string, box);
    const double across = (WIDTH - 1.0) / (box[2] - box[0]);
    const double up = (HEIGHT - 1.0) / (box[3] - box[1]);
    const double scale = across < up ? across : up;
    double x = WIDTH / 2.0 - (box[0] + box[2]) * scale / 2;
    double y = HEIGHT / 2.0 - (box[1] + box[3]) * scale / 2;
    unsigned heading = 0;
    for (const char *at = string; *at; at++) {
        heading += (*at == '-') - (*at == '+');
        if (*at != 'F')
            continue;
        x += ACROSS[heading % 4] * scale;
        y += UP[heading % 4] * scale;
        dots[(int)y][(int)x] = 1;
    }
    free(string);
}

static void draw_fern(void)
{
    static const double MAPS[4][6] = {{0, 0, 0, 0.16, 0, 0},
                                      {0.85, 0.04, -0.04, 0.85, 0, 1.6},
                                      {0.2, -0.26, 0.23, 0.22, 0, 1.6},
                                      {-0.15, 0.28, 0.26, 0.24, 0, 0.44}};
    const double scale = (HEIGHT - 1) / 9.9983;
    uint64_t state = 88172645463325252U;
    double x = 0;
    double y = 0;
    for (int i = 0; i < POINTS; i++) {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        const double roll = (double)(int64_t)(state >> 11) * 0x1p-53;
        const double *map = MAPS[roll < 0.01 ? 0 : roll < 0.86 ? 1 : roll < 0.93 ? 2 : 3];
        const double next = map[0] * x + map[1] * y + map[4];
        y = map[2] * x + map[3] * y + map[5];
        x = next;
        dots[(int)(0.5 + y * scale)][(int)(WIDTH / 2.0 + (x - 0.2369) * scale)] = 1;
    }
}

typedef struct {
    double x, y;
} Complex;

/* Gives its last step, which is the limit or the first past a radius of 2. */
static int follow_exactly(char *const center[2], int limit, Complex *orbit)
{
    mpf_t cx;
    mpf_t cy;
    mpf_t x;
    mpf_t y;
    mpf_t square;
    mpf_set_default_prec(512);
    mpf_inits(cx, cy, x, y, square, NULL);
    mpf_set_str(cx, center[0], 10);
    mpf_set_str(cy, center[1], 10);
    int step = 0;
    while (step < limit && orbit[step].x * orbit[step].x + orbit[step].y * orbit[step].y <= 4) {
        mpf_mul(square, y, y);
        mpf_mul(y, x, y);
        mpf_mul_2exp(y, y, 1);
        mpf_add(y, y, cy);
        mpf_mul(x, x, x);
        mpf_sub(x, x, square);
        mpf_add(x, x, cx);
        orbit[++step] = (Complex){mpf_get_d(x), mpf_get_d(y)};
    }
    mpf_clears(cx, cy, x, y, square, NULL);
    return step;
}

/* 0 if it does not escape. */
static int escape_time(const Complex *orbit, int last, Complex c, int limit)
{
    Complex z = {0, 0};
    for (int step = 1, at = 0; step <= limit; step++) {
        const Complex a = {2 * orbit[at].x + z.x, 2 * orbit[at].y + z.y};
        z = (Complex){a.x * z.x - a.y * z.y + c.x, a.x * z.y + a.y * z.x + c.y};
        at++;
        const Complex sum = {orbit[at].x + z.x, orbit[at].y + z.y};
        const double size = sum.x * sum.x + sum.y * sum.y;
        if (size > 4)
            return step;
        if (size < z.x * z.x + z.y * z.y || at == last) {
            z = sum;
            at = 0;
        }
    }
    return 0;
}

static void draw_deep(char *const arguments[4])
{
    const double dot = strtod(arguments[2], NULL) / WIDTH;
    const int limit = (int)strtol(arguments[3], NULL, 10);
    Complex *orbit = calloc((size_t)limit + 1, sizeof *orbit);
    if (!orbit)
        abort();
    const int last = follow_exactly(arguments, limit, orbit);
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            const Complex c = {(x + 0.5 - WIDTH / 2.0) * dot, (y + 0.5 - HEIGHT / 2.0) * dot};
            dots[y][x] = (unsigned char)(escape_time(orbit, last, c, limit) % 2);
        }
    }
    free(orbit);
    fprintf(stderr, "%.0f\n", 1e3 * (double)clock() / CLOCKS_PER_SEC);
}

int main(int argc, char **argv)
{
    if (argc == 6 && strcmp(argv[1], "deep") == 0)
        draw_deep(argv + 2);
    else if (argc != 2)
        return 2;
    else if (strcmp(argv[1], "dragon") == 0)
        draw_dragon();
    else
        draw_fern();
    print_braille();
    return 0;
}
