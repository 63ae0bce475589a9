#!/bin/sh
# Counts, measures and traces, against answers that were worked out apart from frond.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

csv() {
    frond --table=csv "$@"
}

tail -n +2 "$top/tests/support/counts.tsv" | while read -r preset generation length segments; do
    [ "$(csv "$preset" -n "$generation..$generation" | tail -n 1 | cut -d, -f1-3)" = \
        "$generation,$length,$segments" ] || echo "$preset"
done >failed
is 'the presets have their known counts' "$(cat failed)" ''
is 'the columns have their names' "$(csv algae -n 0 | head -n 1)" \
    'generation,length,segments,count(A),count(B),ratio,drawn_length,scaled_length,area,scaled_area,dimension,dimension_bound,box_dimension,string'
is 'algae grow as Fibonacci numbers' "$(csv algae -n 8 | column length)" '1 2 3 5 8 13 21 34 55'
is 'the dragon has 2^1000 segments' "$(csv dragon -n 1000..1000 | column segments)" \
    "$(perl -Mbigint -e 'print 2**1000')"
has 'a text table shortens them' "$(frond --table dragon -n 100)" 1.27e30
is "Hilbert's axiom draws nothing" "$(csv hilbert-curve -n 1 | column segments)" '0 3'
is 'an argument does not lengthen a string' "$(csv --axiom 'F(2)F' -n 0 | column 'count(F)')" 2

csv koch-snowflake -n 3 >snowflake
is "the snowflake's sides" "$(column segments <snowflake)" '3 12 48 192'
is 'its perimeter at a fixed step' "$(column drawn_length <snowflake)" '3 12 48 192'
is 'and at a fixed size' "$(column scaled_length <snowflake | rounded 3)" '3.000 4.000 5.333 7.111'
is 'its area' "$(column scaled_area <snowflake | rounded 4)" '0.4330 0.5774 0.6415 0.6700'
is 'which tends to 8/5 of the triangle' "$(csv koch-snowflake -n 900..900 | column scaled_area | rounded 4)" 0.6928
is 'an open curve has no area' "$(csv koch-curve -n 1 | column area)" '- -'
is 'nor has a figure of eight' "$(csv --axiom F+F+F+FF-F-F-F --angle 90 -n 0 | column area)" -

# dimension PRESET EXACT BOUND
dimension() {
    csv "$1" -n 1..1 >row
    is "the dimension of $1" "$(column dimension <row | rounded 4) $(column dimension_bound <row | rounded 4)" "$2 $3"
}
dimension koch-curve 1.2619 -
dimension cantor-set 0.6309 -
dimension sierpinski-triangle 1.5850 -
dimension dragon-curve 2.0000 -
dimension tiles - 2.0000
dimension cross-2 - 2.0000
dimension bush - 2.0000
dimension binary-tree - -
dimension stochastic-plant - -
for preset in $(tail -n +2 "$top/tests/support/counts.tsv" | cut -f1); do
    csv "$preset" -n 0 | column dimension_bound | grep -v -- -
done >bounded
is 'thirteen presets retrace, and get only a bound' "$(wc -l <bounded)" 13
is 'counting boxes finds a square to have 2' "$(csv hilbert-curve -n 12..12 | column box_dimension)" 2
is "and Koch's curve about 1.3" "$(csv koch-curve -n 8..8 | column box_dimension | rounded 1)" 1.3
is 'but says nothing of a few segments' "$(csv koch-curve -n 1 | column box_dimension)" '- -'

for pair in four-corners:1365 spiral-squares:51 double-spiral-squares:511 triangle-spiral:81 glider:3906 \
    sierpinski-shapes:9841 wave:1691 horn:101 snowflake-squares:3906; do
    is "the shapes of ${pair%:*}" "$(csv "${pair%:*}" | tail -n 1 | cut -d, -f3)" "${pair#*:}"
done
is 'the wave, by depth' "$(csv wave | column shapes)" '1 3 9 27 81 242 496 576 256'
is 'a glider of 10^12 shapes is counted exactly' \
    "$(csv glider --shape-size 1e12 -n 17 | tail -n 1)" 17,762939453125,953674316406
is "the fern's table has its shares" "$(csv barnsley-fern -n 1 | tail -n 1)" 1,10,0.01,0.85,0.07,0.07
is 'the limit of an escape-time figure doubles' "$(csv mandelbrot -n 16 | column generation)" '0 1 2 4 8 16'
# Near c = i a difference grows by 4 root 2 in two steps, so one of 1e-1000 lasts for about 2,660.
is 'a deep table is of its view, up to the limit that the view needs' \
    "$(csv mandelbrot --center 0,1 --span 1e-1000 | column not_escaped | awk '{ print $(NF - 1), $NF }')" '1.0000 0.0000'
is "the Mandelbrot set's area is 1.51" \
    "$(csv mandelbrot -n 2000..2000 | column not_escaped | awk '{ print $1 * 2.92 * 2.6 }' | rounded 1)" 1.5

frond --trace=csv --axiom 'FF[-F[-X]+X]+F[-X]+X' --angle 60 >trace
is 'a trace has its columns' "$(head -n 1 trace)" index,symbol,action,x,y,heading,depth
is 'and the turtle at each bracket' \
    "$(awk -F, '$2 == "[" { printf "(%g, %.3g, %g) ", $4, $5, $6 }' trace)" '(2, 0, 0) (2.5, 0.866, 60) (2.5, -0.866, 300) '
has 'a spreadsheet is kept from running a cell' "$(cat trace)" "4,'-,left 60,"
has 'a comma is quoted' "$(frond --trace=csv --axiom 'A(1,2)')" '1,"A(1,2)",silent'
has 'Markdown is escaped' "$(frond --table=markdown --axiom '|F\*[\<]' -n 0)" '| \|F\*\[\<\] |'
is 'wide symbols keep a table aligned' "$(frond --table --axiom 木é --rule '木 -> 木木木木木木é' -n 2 |
    sed 's/木/##/g; s/é/e/g; s/×/x/; s/  [^ ]*$//' | awk '{ print length }' | uniq | wc -l)" 1

cat >hilbert.frond <<'END'
turtle: 3d
plus: left
heading: 90
axiom: A
A -> B-F+CFC+F-D&F^D-F+&&CFC+F+B//
B -> A&F^CFB^F^D^^-F-D^|F^B|FC^F^A//
C -> |D^|F^B-F+C^F^A&&FA&F^C+F+B^F^D//
D -> |CFB-F+B|FA&F^A&&FB-F+B|FC//
END
frond hilbert.frond -n 2 --table=csv >solid.csv
is 'a curve that fills a cube has dimension 3' "$(column dimension <solid.csv)" '3 3 3'
is 'its length is in space' "$(column drawn_length <solid.csv)" '0 7 63'
is 'no boxes are counted in its shadow' "$(frond hilbert.frond -n 5 --table=csv | column box_dimension)" '- - - - - -'
has 'the Measure view agrees' "$(frond hilbert.frond -n 2 --view measure)" 'log 8 / log 2 = 3'
is 'a loop that leaves the plane has no area' \
    "$(frond --turtle 3d --axiom 'F+F&F&F+F+F' -n 0 --table=csv | column area)" -
is 'a camera changes no measure' \
    "$(frond koch-curve -n 5 --turtle 3d --camera 80,10 --table=csv 2>/dev/null)" \
    "$(frond koch-curve -n 5 --table=csv)"
is 'no boxes are counted in organs' \
    "$(frond koch-curve -n 5..5 --axiom FL --leaf L --table=csv | column box_dimension)" -

frond --turtle 3d --plus left --axiom 'F+&F' -n 0 --trace=csv >solid.csv
is 'a trace in space adds columns' "$(head -n 1 solid.csv)" \
    index,symbol,action,x,y,heading,depth,z,hx,hy,hz,lx,ly,lz,ux,uy,uz
is 'it pitches down, away from the viewer' "$(tail -n 1 solid.csv | cut -d, -f4-)" \
    1,0,,0,-1,0,0,-1,-1,0,0,0,1,0
is 'its heading is as seen from the front' "$(column heading <solid.csv)" '0 90 - -'

tap_done
