#!/bin/sh
# --animate in files and pipes. Other programs decode the GIFs.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

refuses 'a flat figure cannot spin' 1 'flat' frond koch-curve --animate=spin -p
refuses 'generation 0 cannot grow' 1 'only one generation' frond koch-curve -n 0 --animate=grow -p
refuses 'an unknown motion' 2 'draw, grow, spin, zoom or sweep' frond koch-curve --animate=dance -p
for motion in draw grow; do
    is "a pipe gets the last frame of $motion" "$(frond koch-curve -p --animate=$motion 2>said)" \
        "$(frond koch-curve -p)"
    has 'and a word on why' "$(cat said)" 'only a terminal can play it'
done

frond koch-curve -n 2 --animate=grow -o grow.svg
is 'an SVG has the first frame, and 12 for each generation' "$(grep -c '<animate' grow.svg)" 25
is 'one shows where nothing can move' "$(grep -c '<g display="inline"' grow.svg)" 1
refuses 'a huge SVG' 1 'Write it to a .gif' frond dragon-curve -n 30 --animate=grow --color-by none \
    --pixels 9000x9000 -o huge.svg
check 'leaves no file' test ! -e huge.svg

if ! command -v giftopnm >/dev/null || ! command -v gifsicle >/dev/null; then
    skip GIF 'it needs netpbm and gifsicle'
    tap_done
    exit
fi

# likeness GIF FRAME ARGS...: is the frame the same as the PNG, but for the rounding of colours?
likeness() {
    gifsicle --no-warnings --unoptimize "$1" "#$2" | giftopnm | ppmtoppm >frame.ppm
    shift 2
    frond "$@" --pixels 160x120 -o still.png
    pngtopam still.png | ppmtoppm | pamarith -difference - frame.ppm | pamsumm -max -brief |
        awk '{ print $1 <= 32 ? "same" : "different" }'
}

frond koch-curve -n 2 --pixels 160x120 --animate=grow -o grow.gif
is 'growth starts at the axiom' "$(likeness grow.gif 0 koch-curve -n 0)" same
is 'rests at generation 1' "$(likeness grow.gif 12 koch-curve -n 1)" same
is 'moves on' "$(likeness grow.gif 18 koch-curve -n 2)" different
is 'and ends as the PNG' "$(likeness grow.gif -1 koch-curve -n 2)" same
has 'it loops' "$(gifsicle --info grow.gif)" 'loop forever'
has 'after a rest' "$(gifsicle --info grow.gif | tail -n 1)" 'delay 2.00s'
lacks 'with one palette' "$(gifsicle --info grow.gif)" 'local color table'

frond koch-curve -n 3 --pixels 160x120 --animate -o draw.gif
# Its 64 lines and 4 * (1 + 4 + 16) turns are 148 steps.
is 'half way, half is drawn' "$(likeness draw.gif 49 koch-curve -n 3 --step 74)" same
is 'and at last all' "$(likeness draw.gif -1 koch-curve -n 3)" same
is 'only the first frame is whole' "$(gifsicle --info draw.gif | grep -c 'image.* 160x120')" 1

set -- --turtle 3d --axiom 'F[&F]F' --angle 90 --color-by none
frond "$@" --pixels 160x120 --animate=spin -o spin.gif
is 'a spin shows many sides' "$(gifsicle --unoptimize --explode spin.gif &&
    cksum spin.gif.* | cut -d' ' -f1 | sort -u | awk 'END { print (NR > 40) }')" 1

frond koch-curve -o still.gif
has 'without --animate it is a still' "$(gifsicle --info still.gif)" ' 1 image'
has 'of the usual size' "$(giftopnm still.gif | pamfile)" '640 by 480'
frond koch-curve --background none -o clear.gif
has 'it can be transparent' "$(gifsicle --info clear.gif)" 'transparent'
cp still.gif old.gif
refuses 'too much work' 1 'too long' frond koch-curve --animate --pixels 8000x8000 -o still.gif
check 'leaves the old file' cmp still.gif old.gif

# An animation of growth has several generations, though -n names only the last.
set -- --animate=grow --pixels 60x60
is '--lock applies to growth' "$(frond koch-curve -n 2 "$@" --lock -o locked.gif 2>&1)" ''
frond koch-curve -n 2 "$@" -o free.gif
is 'and changes it' "$(cmp -s locked.gif free.gif || echo differs)" differs
is 'so does -n, beside --points' \
    "$(frond barnsley-fern --method random --points 100 -n 2 "$@" -o fern.gif 2>&1)" ''
has 'but not to other animations' "$(frond koch-curve -n 2 --animate=draw --lock -o drawn.svg 2>&1)" \
    '--lock does not apply'

tap_done
