#!/bin/sh
# Where escape time puts its ink and its colours, and how colours suit a background.
# shellcheck source=tests/support/pixels.sh
. "$(dirname "$0")/../support/pixels.sh"

# With c = 0 the boundary is the unit circle, which crosses about 2 * (20 + 10) cells here.
cells=$(frond --kind julia --c 0 --span 8 --size 80x24 --color=always --glyphs ascii |
    sed 's/.\[[0-9;]*m//g' | tr -d ' \n' | wc -c)
near 'in colour, the ink is on the boundary' "$cells" 65 25

set -- mandelbrot --center=-0.743643887037151,0.131825904205330 --span 3e-9 -n 5000
reds=$(COLORTERM=truecolor frond "$@" --size 80x24 --color=always --palette '#0000ff,#ff0000' |
    grep -o '38;2;[0-9]*' | cut -d ';' -f 3 | sort -n | sed -n '1p;$p' | xargs)
near 'a deep zoom uses the whole palette' "$reds" '0 255' 40

reds=$(COLORTERM=truecolor frond mandelbrot --center 0,1 --span 1e-5000 -n 100000 --shade bands \
    --size 80x24 --color=always --palette '#0000ff,#ff0000' |
    grep -o '38;2;[0-9]*' | cut -d ';' -f 3 | sort -n | sed -n '1p;$p' | xargs)
near 'and so does the deepest, whatever its limit' "$reds" '0 255' 40

dots_in() {
    frond -p mandelbrot --center 0,1 --size 60x12 --glyphs ascii "$@" | sed '$d' | tr -d ' \n' | wc -c
}
check 'tiles of a deep view are not blank' test "$(dots_in --span 1e-500 --sweep radius=4,8)" -gt 20
check 'nor are tiles of different depths' test "$(dots_in --sweep span=1e-400,1e-500)" -gt 20

# The set is its own mirror image, and these pixels are in different bands of the image.
draw png mandelbrot --center=-0.5,0 --span 3 --pixels 900x900
near 'the top and bottom of an image are shaded alike' "$(colors_at 700,450 300,330 | channels)" \
    "$(colors_at 700,449 300,569 | channels)" 2

# The Julia set of -2 is the segment from -2 to 2. An even height puts it between two rows.
for height in 200 201; do
    draw png --kind julia --c=-2 --center=0,0 --span 8 --color-by none --pixels 200x$height
    near "a set with no width shows at a height of $height" "$(ink_box 0 0 200 $height)" \
        '50 100 150 100' 2
done

# The green of a line in the first colour of a palette.
green_on() {
    draw png --axiom F --pixels 40x40 --line-width 8 --color-by pen --background "$1" --palette "$2"
    colors_at 20,20 | channels | awk '{ print $2 }'
}
check 'a palette is brighter on black' test "$(green_on black aurora)" -gt $((0xA8))
check 'and deeper on white' test "$(green_on white aurora)" -lt $((0xA8))
is "the user's own colours stay" "$(green_on black '#10a870') $(green_on white '#10a870')" '168 168'

has 'a low limit still has an edge' "$(frond -p --color mandelbrot -n 5 --size 41x20)" '⣿'

tap_done
