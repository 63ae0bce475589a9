#!/bin/sh
# Zooms and sweeps, their duration, and numbered frames. netpbm and gifsicle measure the pictures.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# film FOLDER ARGS...: small numbered frames
film() {
    folder=$1
    shift
    mkdir -p "$folder"
    frond --pixels 96x72 "$@" -o "$folder/%03d.png"
}

count() {
    find "$1" -type f | wc -l | xargs
}

refuses 'a zoom needs a view' 1 'nowhere to zoom to' frond koch-curve --animate=zoom -p
refuses 'a sweep needs values' 1 'two values or more' frond koch-curve --animate=sweep -p
refuses 'one is too few' 1 'two values or more' frond koch-curve --sweep angle=1 --animate=sweep -p
for values in seed=1,2 plus=left,right palette=dusk,ember axiom=F,FF width-scale=auto,2; do
    refuses "$values cannot be blended" 1 "'${values%%=*}' cannot change smoothly" \
        frond stochastic-plant --sweep $values --animate=sweep -o never.gif
done
refuses 'a sweep has one generation' 1 'Choose one generation.' \
    frond koch-curve -n 1..2 --sweep angle=1,2 --animate=sweep -p
for seconds in 0 -1 3601 1e999 nan 2s; do
    refuses "a duration of $seconds" 2 'from 0.1 to 3600' frond koch-curve --animate --duration=$seconds -p
done
has 'a duration needs a motion' "$(frond koch-curve --duration 2 -o still.gif 2>&1)" 'needs --animate'
is 'a pipe gets the end of a zoom' "$(frond koch-curve --zoom 2 --animate=zoom -p 2>said)" \
    "$(frond koch-curve --zoom 2 -p)"
is 'and of a sweep' "$(frond koch-curve -n 3 --sweep angle=0,80 --animate=sweep -p 2>said)" \
    "$(frond koch-curve -n 3 --angle 80 -p)"

for motion in draw grow spin zoom; do
    film $motion honda-tree -n 2 --zoom 2 --animate=$motion --duration 0.5
    is "half a second of $motion is 15 frames" "$(count $motion)" 15
done
film usual koch-curve -n 1 --animate
is 'a drawing takes four seconds' "$(count usual)" 120
has 'frames of a longer film are pointed out' "$(film usual koch-curve --animate --duration 1 2>&1)" \
    "'usual/031.png' is left from a longer film"
is 'and kept' "$(count usual)" 120
set -- koch-curve -n 1 --pixels 20x20
mkdir names 'in%d'
frond "$@" --animate --duration 0.1 -o 'names/%s%n-%d-100%.png'
is 'any other % is part of the name' "$(cd names && echo *)" \
    '%s%n-1-100%.png %s%n-2-100%.png %s%n-3-100%.png'
has 'a folder is not numbered' "$(frond "$@" --animate -o 'in%d/one.png' 2>&1)" 'frame-%04d.png'
frond "$@" -o 'plain%d.png'
check 'nor is a still' test -f 'plain%d.png'
frond --show koch-curve >own2.png
refuses 'no frame replaces the source' 1 'own text' frond own2.png --animate -o 'own%d.png'
check 'and none is written first' test ! -e own1.png
has 'a sheet of several figures does not move' \
    "$(frond koch-island "$@" --animate -o 'sheet%d.png' 2>&1)" '--animate does not apply'
refuses 'a GIF that is too long' 1 'shorter --duration' frond koch-curve --animate --duration 3600 -o long.gif
refuses 'a guest writes no frames' 1 'writes no files' frond --restricted "$@" --animate -o 'g%d.png'

frond koch-curve -n 2 --sweep angle=0,60 --animate=sweep --duration 2 -o sweep.svg
has 'an SVG plays a sweep for its duration' "$(cat sweep.svg)" 'dur="2.00s"'
frond koch-curve -n 0 --animate --duration 7 -o draw.svg
has 'and draws itself in that time' "$(cat draw.svg)" 'animation-duration:7.0'

if ! command -v pngtopam >/dev/null || ! command -v gifsicle >/dev/null; then
    skip pictures 'they need netpbm and gifsicle'
    tap_done
    exit
fi

# ticks ARGS...: how long the GIF takes, in hundredths of a second
ticks() {
    frond "$@" --pixels 40x30 -o timed.gif
    gifsicle --info timed.gif | sed -n 's/.*delay \(.*\)s/\1/p' | awk '{ t += $1 } END { print t * 100 }'
}
for motion in draw grow spin zoom; do
    is "a GIF of $motion lasts as told" "$(ticks honda-tree -n 2 --zoom 2 --animate=$motion --duration 1.5)" 150
done
lacks 'its colours never change' "$(gifsicle --info timed.gif)" 'local color table'
is 'a sweep rests at its end' "$(ticks koch-curve --sweep angle=0,60 --animate=sweep)" 496
is 'unless that is its start' "$(ticks koch-curve --sweep angle=0,60,0 --animate=sweep)" 600

# apart A B: the mean difference of two pictures, from 0 to 255
apart() {
    pngtopam "$1" >a.ppm
    pngtopam "$2" | pamarith -difference - a.ppm | pamsumm -mean -brief
}

# shows FRAME ARGS...: is it the still picture, but for rounding?
shows() {
    frame=$1
    shift
    frond --pixels 96x72 "$@" -o still.png
    apart "$frame" still.png | awk '{ print $1 < 0.02 ? "yes" : "no, by " $1 }'
}

# jumps FOLDER: the frames that change far more than those on both sides, or than any should
jumps() {
    for frame in "$1"/*; do pngtopam "$frame"; done | pamscale -quiet -linear -reduce 6 | pnmtoplainpnm |
        awk '/^P/ { frames++; i = 0; getline; getline; next }
            { for (k = 1; k <= NF; k++) { d = $k - old[++i]; change[frames] += (d < 0 ? -d : d); old[i] = $k } }
            END { if (frames < 30) print "too few frames"
                for (f = 2; f <= frames; f++) {
                    most = f > 2 && change[f - 1] > change[f + 1] ? change[f - 1] : change[f + 1]
                    if (change[f] / i > 2 * most / i + 0.5 || change[f] / i > 20) print f
                } }' | xargs
}

# dive NAME ARGS...
dive() {
    name=$1
    shift
    film "$name" "$@" --animate=zoom --duration 2
    is "a zoom into $name does not jump" "$(jumps "$name")" ''
    is 'and ends as the still picture' "$(shows "$name/060.png" "$@")" yes
}
dive curve hilbert-curve -n 6 --zoom 6
dive turning-curve dragon-curve -n 12 --zoom 5
dive plant cherry-tree -n 4 --zoom 3
dive maps barnsley-fern --center 2.6,9.9 --zoom 8
dive shapes spiral-squares --zoom 6
dive escape-time mandelbrot --center 0,1 --zoom 10
dive high-limit julia --c=-0.8+0.156i -n 3000 --zoom 2
is 'a zoom starts at the whole set' "$(shows escape-time/001.png mandelbrot)" yes
film limit mandelbrot -n 5000 --center 0,1 --span 1e-9 --animate=zoom --duration 0.1
is 'a limit that is given rises too' "$(apart limit/001.png escape-time/001.png | awk '{ print $1 < 3 }')" 1
film rising koch-curve -n 9 --center 0,0 --zoom 729 --animate=zoom --duration 0.1
is 'and so does a generation' "$(shows rising/001.png koch-curve -n 3)" yes

# Half way in time is half way in the logarithm, and the target is by then in the middle.
film deep mandelbrot --center 0,1 --zoom 1e1000 --animate=zoom --duration 0.1
is 'a zoom to 1e1000 passes 1e500' "$(shows deep/002.png mandelbrot --center 0,1 --zoom 1e500)" yes

# The start of the Koch curve looks the same whenever it is three times as large. The whole has a
# margin of 4.71%, so half way the view is wider by the root of that.
set -- koch-curve --center 0,0 --color-by none
film deep-curve "$@" -n 2103 --span 27 --animate=zoom --duration 0.1
frond "$@" -n 4 --span 27.629 --pixels 96x72 -o half.png
is 'a curve is followed to 1e1000' "$(apart deep-curve/002.png half.png | awk '{ print $1 < 0.3 }')" 1

# glide NAME ARGS...
glide() {
    name=$1
    shift
    film "$name" "$@" --animate=sweep --duration 1.5
    is "a sweep of $name does not jump" "$(jumps "$name")" ''
    is 'but moves' "$(apart "$name/001.png" "$name/045.png" | awk '{ print ($1 > 1) }')" 1
}
glide angle koch-curve -n 3 --sweep angle=10,80
is 'half way, it has the mean value' "$(shows angle/023.png koch-curve -n 3 --angle 45)" yes
glide chance stochastic-plant --seed random --sweep angle=10,40
glide wind fractal-plant -n 3 --bend 0.1 --sweep 'tropism=(-1,0),(1,0)'
glide map barnsley-fern --sweep map2.b=0,0.08
glide child spiral-squares --sweep child1.angle=5,9
glide c julia --center 0,0 --span 4 --sweep c=0.4+0.4i,0.6+0.5i
is 'a complex number has its mean' "$(shows c/023.png julia --center 0,0 --span 4 --c 0.5+0.45i)" yes
glide zoom-factor koch-curve -n 3 --center 13,4 --sweep span=40,10
is 'and a width its geometric mean' "$(shows zoom-factor/023.png koch-curve -n 3 --center 13,4 --span 20)" yes
glide constant --angle 90 --axiom 'F+F(k)' --define k=1 --center 0,0 --span 5 --line-width 3 --sweep k=1/4,7/4
is 'a constant may be an expression' \
    "$(shows constant/023.png --angle 90 --axiom 'F+F' --center 0,0 --span 5 --line-width 3)" yes

foot() {
    pngtopam "$1" | pamcut -top 66 | cksum
}
film steady --axiom 'FFFF+F' --heading 90 --color-by none --sweep angle=-90,90 --animate=sweep --duration 0.2
is 'a steady camera keeps a stem in its place' "$(foot steady/001.png)" "$(foot steady/006.png)"

# flicker FOLDER: the most that a frame's mean level differs from that of its two neighbours
flicker() {
    for frame in "$1"/*; do pngtopam "$frame" | pamsumm -mean -brief; done |
        awk 'NR > 2 { off = last - (before + $1) / 2; if (off * off > most) most = off * off }
            { before = last; last = $1 } END { printf "%d", sqrt(most) }'
}
film dust julia --sweep c=0.28,0.3 --animate=sweep --duration 1 --pixels 150x100
check 'a wandering c does not flicker' [ "$(flicker dust)" -lt 2 ]
film gap mandelbrot --span 1e-3 --sweep 'center=(-0.7447,0.1133),(-0.7444,0.1136)' --animate=sweep \
    --duration 1 --pixels 150x100
check 'nor does a pan across an empty gap' [ "$(flicker gap)" -lt 2 ]
film rising mandelbrot --center 0,1 --span 1e-300 --animate --duration 0.4
check 'a deep view is drawn by degrees' [ "$(cksum rising/* | cut -d' ' -f1 | sort -u | wc -l)" -gt 8 ]

has 'a view of nothing gets a note' "$(frond koch-snowflake --zoom 100 -o empty.png 2>&1)" 'Nothing is in view'
is 'but not one of a corner' "$(frond koch-curve --center 0,0 --zoom 100 -o corner.png 2>&1)" ''
has 'so does a dive past the detail' \
    "$(film bare koch-curve --center 0,0 --zoom 100 --animate=zoom --duration 0.1 2>&1)" 'The detail ends'
is 'but not one into the chaos game, whose detail has no end' \
    "$(film chaos sierpinski-chaos --center 0.5,0 --zoom 100 --animate=zoom --duration 0.1 2>&1)" ''
has 'a motion after a space is pointed out' "$(frond koch-curve --animate sweep -o a.gif 2>&1)" \
    'Did you mean --animate=sweep?'
refuses 'a video' 2 'frame-%04d.png' frond koch-curve --animate -o a.mp4
refuses 'a range in a sweep' 2 'angle=0,45,90' frond koch-curve --sweep angle=0..90 -p

tap_done
