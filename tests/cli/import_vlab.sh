#!/bin/sh
# The models of cpfg and L-Py.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# cpfg PREAMBLE AXIOM RULES, and lpy likewise: writes a model of one step
cpfg() { printf '%b\nLsystem: 1\nderivation length: 1\nAxiom: %b\n%b\nendlsystem\n' "$@" >model; }
lpy() { printf '%b\nAxiom: %b\nderivation length: 1\nproduction:\n%b\nendlsystem\n' "$@" >model; }

# grows NAME STRING: the model gives it, as does what --show makes of it, and a Windows copy
grows() {
    is "$1" "$(frond --string model 2>said)" "$2"
    is "$1, after --show" "$(frond --show model 2>/dev/null | frond --string - 2>/dev/null)" "$2"
    is "$1, with CRLF" "$(awk '{ printf "%s\r\n", $0 }' model | frond --string - 2>/dev/null)" "$2"
}

# ends NAME POINT: x, y and z after the last module
ends() {
    frond --trace=csv --turtle 3d model >trace 2>said
    is "$1" "$(for axis in x y z; do column $axis <trace | awk '{ print $NF }'; done | xargs)" "$2"
}

# strokes NAME ATTRIBUTE VALUES: of the picture's upright lines, from the lowest up, without repeats
strokes() {
    frond model -o model.svg 2>said
    is "$1" "$(sed -n "s/.* $2=\"\([^\"]*\)\".* d=\"m[0-9.]* \([0-9.]*\).*/\2 \1/p" model.svg |
        sort -rn | cut -d' ' -f2 | uniq | xargs)" "$3"
}

needs() { refuses "$1" 1 "$2" frond --show model; }

cpfg '#define R 2 /* ratio */\n#define S 1+R' 'A(1)' 'A(x) : x > 1 --> *\nA(x) -->\n\tF(x*R)\n\t[+A(S*2)]'
grows 'cpfg: a rule over lines, and a macro as text' 'F(2)[+A(5)]'
has 'the angle is elsewhere' "$(cat said)" 'view file'
cpfg '' 'B+AA' 'ignore: +\nB < A > * --> B\nB --> *'
grows 'a context' '+BA'
cpfg '' 'AAAAAAAA' 'A --> B : 0\nA --> F : 1'
grows 'probabilities' 'FFFFFFFF'
cpfg '' 'AAAAAAAA' 'A --> F\nA --> B'
grows 'the first rule wins' 'FFFFFFFF'
cpfg '' 'I+(90)g(2)I' 'homomorphism\nI --> F(3)'
ends 'it starts upward and turns left' '-5 3 0'
cpfg '' '/(90)+(90)F' ''
ends "cpfg's roll" '0 0 -1'
lpy '' '/(90)+(90)F' ''
ends "L-Py's roll" '0 0 1'
lpy '' '+++F G' ''
ends 'its turns are 60 degrees, and G is idle' '0 -1 0'
lpy 'from math import *\nr = cos(pi) # radians\nmodule Apex, Leaf(size)' 'Apex(0) Apex(1) Apex(2)' \
    'Apex(t):\n  if t == 0: produce Leaf(r)\n  elif t > 0 and t < 2:\n    produce F(3.)\n  else: produce'
grows 'produce, under conditions' 'Leaf(-1)F(3)'
cpfg '' 'B##(2)A' 'ignore: #\nB < A --> F'
grows 'both forms of # are ignored' 'B##(2)F'
cpfg '' ',(2)F' ''
has 'a comma sets the pen' "$(frond --trace model 2>said)" 'pen 2'
lpy '' '@O(2)' ''
grows 'a radius' '●(4)'

# Expected values: lsys_input.y, generate.c and interpret.c of cpfg.
cpfg '' 'A(7.5,2)' 'A(x,y) --> B(x%y,-7%3,-y^2,2^3^2)'
grows "cpfg's arithmetic" 'B(1,-1,4,64)'
cpfg '#define S 1+6' 'A(7%-3,-6%3,2*5%3*2,S%4,29%10%4,1-3^2,2^-1^2,!0^0,25e-1%2,(0-2)^2)' ''
grows 'signs, chains and macros in it' 'A(1,0,2,3,1,-8,0.25,1,0,4)'
cpfg '' 'A(atan2(1,0),atan2(0,atan2(0,1)))' ''
grows 'its atan2 takes x first' 'A(0,90)'
lpy '' 'A(-7%3,-2**2,2**3**2,7.5%2)' ''
grows "Python's arithmetic" 'A(2,-4,512,1.5)'
cpfg '' "A($(printf '9%%%.0s' $(seq 40))9)" ''
needs 'a remainder that would fill the memory' 'formulas that grow this long'

printf 'Lsystem: 1\nAxiom: F+F\nF --> FF\nendlsystem\n' >model
ends 'cpfg takes no step, and turns by 45 degrees' '-0.7071067812 1.707106781 0'
printf 'Axiom: F\nproduction:\nF --> F+F\nendlsystem\n' >model
ends 'L-Py takes one, and turns by 60' '-0.8660254038 1.5 0'
agree 'in a picture too' "$(frond -p model 2>said)" "$(frond -p -n 1 model 2>said)"
printf 'derivation length: 0\nAxiom: -(30)F(1)-(120)F(1)\n' >model
ends 'it needs no productions' '1 0 0'
printf 'Axiom: A\ninterpretation:\nA --> +(90)F\nendlsystem\n' >model
ends 'nor before an interpretation' '-1 0 0'

# widths NAME WIDTHS: of the mesh's rings, as heights and diameters in steps
widths() {
    frond model -o model.obj 2>said
    is "$1" "$(awk '$1 == "v" { printf "%.2f:%.2f\n", $3, 2 * sqrt($2 * $2 + $4 * $4) }' model.obj |
        grep '^[0-9]*0\.00:' | grep -v ':0\.00' | sort -nu -t: -k1,1 -k2,2 | sed 's/\.00//g' | xargs)" "$2"
}
cpfg '' '!(0.5)F(10)!F(10)#F(10)' ''
widths "cpfg's width increment is 0" '0:0.50 10:0.50 20:0.50 30:0.50'
lpy '' '_(2.5)F(10)!F(10)!!F(10)_F(10)SetWidth F(10)' ''
widths "L-Py's is 1, and no radius goes below 0" '0:5 10:3 10:5 20:1 20:3 30:1 30:3 40:3 50:3'
lpy '' '_(2)F(10,0.25)F(10)F(10,1)F(10,-1)' ''
widths 'F tapers to its second argument, and keeps it' '0:4 10:0.50 20:0.50 30:2 40:2'
lpy '' 'F(3,1)' ''
has 'a terminal shows a taper from a line with no width' "$(frond -p model --size 40x12 2>said)" '⣿⣿⣿⣿'

lpy '' 'F SetColor(255,0,0) F SetColor(255, 255, 0, 9) F SetColor F SetColor(45,200,200) F' ''
strokes 'colours as red, green and blue' stroke '#a8702e #ff0000 #ffff00 #2dc8c8'
lpy '' 'A(250) A(120)' 'A(x) --> SetColor(x,0,255-x) F'
strokes 'colours that are worked out' stroke '#ff0000 #800080'
lpy '' 'SetColor(9,9,9) F ;(1) F ; F ;(2) F , F ,(0) F' ''
strokes 'colours by number' stroke '#090909 #a8702e #2f9e44 #a8702e #8a8f98'

# Every name of L-Py's predefinedmodules.cpp is one module, and so never a warning about letters.
for module in None SB EB nF MouseIns Cut GetPos GetHead GetUp GetLeft GetRight GetFrame StartGC \
    EndGC BP EP PP MoveTo MoveRel LineTo OLineTo Pinpoint LineRel OLineRel PinpointRel SetHead \
    EulerAngles Left Right Up Down RollL RollR iRollL iRollR TurnAround RollToVert \
    RollToHorizontal Sphere Box Quad Circle Label IncWidth DecWidth SetWidth IncColor DecColor \
    SetColor InterpolateColors TextureBaseColor InterpolateTextureBaseColors DivScale MultScale \
    SetScale surface PglShape Frame Arrow Elasticity Tropism SetContour SectionResolution SetGuide \
    EndGuide Sweep PositionOnGuide TextureScale TextureUScale TextureVScale TextureVCoeff \
    TextureTranslation TextureRotation TextureTransformation LeftReflection UpReflection \
    HeadingReflection StartScreenProjection EndScreenProjection GetIterator new newmodule; do
    lpy '' "[{ $module }]" ''
    frond --string model 2>/dev/null | grep '[A-Za-z][A-Za-z]'
done >spelt
is 'no name of a module is split into letters' "$(cat spelt)" ''
lpy '' 'F TextureVCoeff(1) F' ''
grows 'a texture is left out' 'FF'
lpy '' 'F RollToHorizontal F' ''
needs 'a turn that frond lacks' 'model:2:10: this L-Py model uses a turn to the horizontal'
lpy '' 'AB' 'any < B --> F'
needs 'a wildcard' 'patterns that match several modules'

cpfg '' 'A' 'A --> F(func(1,2))'
needs 'a function' 'model:5:9: this cpfg model uses hand-drawn functions'
cpfg '' 'A' 'A : * {x = 1;} --> F(x)'
needs 'a block' 'embedded C'
cpfg '' 'A?E(0)' ''
needs 'the environment' 'environment modules'
cpfg '' 'A' 'decomposition\nA --> F'
needs 'decomposition' 'decomposition'
cpfg '' 'A' 'homomorphism\nA --> B\nB --> F'
needs 'a chain of interpretations' 'depth 1'
lpy '' 'A' 'A:\n  for i in range(3):\n    nproduce F'
needs 'a loop' 'model:6:3: this L-Py model uses embedded Python'
lpy '' 'A(1)' 'A(x):\n  if 0 < x < 2: produce F'
needs 'a < b < c' 'chain of comparisons'
lpy '' 'MoveTo(1,2,3) F' ''
needs 'a jump' 'absolute moves'
cpfg 'Start: { a = 7 % 4; b = a + 1; }' 'F(a)F(b)' ''
grows 'constants in a Start block' 'F(3)F(4)'

tap_done
