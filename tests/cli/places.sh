#!/bin/sh
# A place is kept and shared: in a picture, in a Fractint .par file, and with every digit.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# opens_again NAME FORMAT ARGUMENTS...: the picture that a picture's figure gives is the same file
opens_again() {
    name=$1 format=$2
    shift 2
    rm -f "two.$format"
    frond "$@" --name Mine --pixels 96x64 -o "one.$format"
    frond "one.$format" --pixels 96x64 -o "two.$format"
    check "$name opens again from $format" cmp "one.$format" "two.$format"
}

# value KEY ARGUMENTS...: of that setting, as --show gives it
value() {
    key=$1
    shift
    frond --show "$@" | sed -n "s/^$key: //p"
}

mkdir mine
export FROND_PATH="$PWD/mine"
printf '# ZZnote\naxiom: F # ZZnote\nabout: ZZnote\nF -> F[+F]F : 1\nF -> F[-F]F : 1\n' >mine/base.frond
printf 'from: base\nangle: 25\ncaption: </metadata> &amp; "é" ]]> <!--\n' >tree.frond
for format in png svg; do
    opens_again 'a sweep' $format koch-curve -n 1..2 --sweep angle=60,80
    opens_again 'a close view' "$format" dragon --zoom 3 --color-by depth
    opens_again 'a random tree' "$format" "$PWD/tree.frond" --seed random
    lacks 'which has no comment' "$(tr -d '\000' <one."$format")" ZZnote
    lacks 'and no path' "$(tr -d '\000' <one."$format")" "$PWD"
    agree 'it needs no other file' "$(FROND_PATH='' frond --string one."$format")" "$(frond --string one."$format")"
    is 'its text is kept as text' "$(value caption one."$format")" '</metadata> &amp; "é" ]]> <!--'
    is 'it opens from a pipe' "$(value angle - <one."$format")" 25
    refuses 'a guest opens no file' 1 'no preset' frond --restricted --show one."$format"
    refuses 'it is not replaced by its own export' 1 'own text' frond one."$format" -o one."$format"
    refuses 'nor by a forgotten name' 2 'one of the inputs' frond -o one."$format" two."$format"

    head -c 200 one."$format" >cut."$format"
    refuses "a cut $format" 1 "cut.$format: this picture is cut short" frond --show cut."$format"
    frond koch-curve dragon --pixels 96x64 -o sheet."$format"
    refuses "a sheet in $format" 1 'has no frond figure' frond --show sheet."$format"
    frond koch-curve -n 2 --sweep from=base,algae --pixels 96x64 -o from."$format" 2>/dev/null
    refuses 'a sweep of other files' 1 'has no frond figure' frond --show from."$format"
done
is 'the text in an SVG is no markup' "$(grep -c '</metadata>' one.svg)" 1
sed 's/&#62;/\&gt;/g; 1i\
<?xml version="1.0"?>' one.svg >edited.svg
agree 'an SVG that an editor has saved' "$(frond --show edited.svg)" "$(frond --show one.svg)"
LC_ALL=C sed 's/angle: 25/angle: 26/' one.png >changed.png
refuses 'a changed byte' 1 'this picture is damaged' frond --show changed.png
{ sed '$d' one.svg && head -c 17000000 /dev/zero | tr '\000' ' ' && echo '</svg>'; } >large.svg
is 'a picture may be over the limit on files' "$(value angle large.svg)" 25

if command -v python3 >/dev/null; then
    # compressed COUNT: a PNG whose zTXt chunk has a figure, and then so many spaces
    compressed() {
        python3 -c '
import struct, sys, zlib
text = zlib.compress(b"axiom: F\nangle: 33\n" + b" " * int(sys.argv[1]))
sys.stdout.buffer.write(b"\x89PNG\r\n\x1a\n" + b"".join(
    struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
    for chunk in (b"zTXtfrond\0\0" + text, b"IEND")))' "$1"
    }
    is 'a compressed figure' "$(compressed 9 | value angle -)" 33
    printf 'import turtle\nturtle.forward(9)\n' >program.py
    frond --run program.py -o program.svg
    refuses "a program's picture" 1 'has no frond figure' frond --show program.svg
    compressed 17000000 >swells.png
    refuses 'one that swells' 1 'over the limit of 16 MiB' frond --show swells.png
else
    skip 'compressed chunks' 'there is no python3'
fi

# c = i has detail at every depth. This place is beside it, with 5,000 digits.
zeros=$(printf '%04990d' 0)
place=-1.234567891e-4991,1.${zeros}123456789
opens_again 'a deep place' png mandelbrot --center="$place" --span 1e-4995 -n 50
is 'with every digit' "$(value center one.png) $(value span one.png)" "$place 1e-4995"
is 'a sweep keeps them' "$(value sweep mandelbrot --sweep "center=($place),(0,1)")" "center=($place),(0,1)"
is 'a typographic minus' "$(value center mandelbrot --center '−0.75, −1e−30')" '-0.75,-1e-30'
for gap in ' ' "$(printf '\342\200\211')" '
'; do
    is 'digits in groups' "$(value center mandelbrot --center "-0.74364${gap}38870${gap}37,0.13182${gap}59")" \
        '-0.743643887037,0.1318259'
done
printf 'kind: mandelbrot\ncenter: -0.743643887\n037158704,0.1318\n' >broken.frond
refuses 'a line break in a file' 1 'must all be on one line' frond --show broken.frond
refuses 'groups with commas' 2 'no other comma' frond --show mandelbrot --center '-0.743,643,0.131'

cat >places.par <<'END'
Valley { ; a remark
  reset=2004 type=mandel center-mag=-0.745/+0.113/150 params=0/0
  float=y maxiter=800 inside=0 colors=000<30>z_`\
  000<9>zzz
  }
Deep {
  reset=2004 type=mandel passes=1 ; type=lambda
  center-mag=-0.7756837680090537974694835039347410457282465046158003947949520\
  01400666/0.13646736829469012473327440961784876519777211159246769640780019\
  5400835/2e+060/1/0/3.8e-014 bailout=100
  }
Corners { reset type=JULIA corners=-0.1/0.3/1/1.3 params=-0.8/-1.5e-001 }
Upright { reset type=julia corners=1.00000000000000000000001/1.00000000000000000000005/0/3e-23/1.00000000000000000000001/0 }
Wide { reset center-mag=0/0/1/2 }
END
is 'a .par file lists its entries' "$(frond --list places.par | cut -f1 | tr '\n' ' ')" 'Valley Deep Corners Upright Wide '
# Fractint shows 2 / magnification from top to bottom, on a screen of 4 by 3.
is 'the first opens at its place' "$(frond --show places.par 2>/dev/null)" 'kind: mandelbrot
name: Valley
about: a remark
generation: 800
center: -0.745,0.113
span: 0.0177777777777778'
is 'digits go on after a backslash' "$(value center places.par --entry deep)" \
    -0.775683768009053797469483503934741045728246504615800394794952001400666,0.136467368294690124733274409617848765197772111592467696407800195400835
is 'the bailout is the square of the radius' "$(value radius places.par --entry deep)" 10
is 'corners' "$(frond --show places.par --entry corners | sed 1,2d | tr '\n' ' ')" \
    'c: -0.8-0.15i generation: 150 center: 0.1,1.15 span: 0.4 '
is "deep corners, and Fractint's own c" "$(frond --show places.par --entry upright | sed 1,2d | tr '\n' ' ')" \
    'c: 0.3+0.6i generation: 150 center: 1.00000000000000000000003,1.5e-23 span: 4e-23 '
has 'a stretch gets a note' "$(frond -p places.par --entry wide 2>&1)" 'Fractint stretches'

while IFS='|' read -r words message; do
    printf 'One {\n  reset=2004 %s\n}\n' "$words" >one.par
    refuses "$words" 1 "$message" frond --show one.par
done <<'END'
type=lambda|one.par:2:14: entry 'One' is of type 'lambda'
type=mandel4|of type 'mandel4'
center-mag=0/0/1/1/30|a rotation
center-mag=0/0/1/1/0/5|a skew
center-mag=0/0/1/-1|mirrored
center-mag=0/0/0|no size
center-mag=0/0|needs 3 numbers
center-mag=0,5/0/1|'0,5' is not a number
center-mag=0.12 34/0/1|'34/0/1' is not a parameter
corners=0/4/0/3/1/0|a rotation or a skew
centre-mag=0/0/1|Did you mean 'center-mag'
corners=0/4/3/0|mirrored
corners=0/4/0|4 or 6 numbers
params=0/0.1|a perturbed z(0)
initorbit=1/0|initorbit
invert=0.5/0/0|an inversion
bailout=1|a bailout under 4
END

for pair in i=0,1 -i=0,-1 '−0.745 − 0.113i=-0.745,-0.113' 1e-3+2e-3i=0.001,0.002; do
    is "a centre of ${pair%=*}" "$(value center mandelbrot --center="${pair%=*}")" "${pair#*=}"
done

tap_done
