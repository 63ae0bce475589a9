#!/bin/sh
# Systems for Houdini, Inkscape, TikZ and Lparser.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

given() {
    printf '%s\n' "$@" >input
}

last_place() {
    frond --trace=csv "$@" 2>/dev/null | sed -n '1p;$p' >trace
    echo "$(column x <trace) $(column y <trace)" | rounded 2 | sed 's/-0\.00/0.00/g'
}

# ends NAME "X Y" OPTIONS...: where the turtle stops, also after --show
ends() {
    title=$1 place=$2
    shift 2
    is "$title" "$(last_place input "$@")" "$place"
    frond --show input "$@" >shown.frond 2>/dev/null
    is "$title, when saved" "$(last_place shown.frond)" "$place"
}

says() {
    has "$1" "$(frond --show input 2>&1)" "$2"
}

given 'Premise: A' 'Rule 1: A=F+H"F' 'Angle: 90' 'Step Size Scale: 0.25' 'Generations: 1'
ends 'Houdini faces up, turns right, halves H and scales the step' '0.75 1.00'
given 'Premise: A(0)' 'Rule 1: A(i):i=0=F(b)A(i+1)' 'Rule 2: A(i):i>=1=+F' 'Variable b: 3' 'Angle: 90' \
    'Step Size: 1'
ends 'Houdini has conditions and variables' '1.00 3.00' -n 2
given '- **Premise:** A' '- **Rule 1**: A=H+H' '- **Angle:** 90'
ends 'labels may be bold' '0.50 0.50' -n 1
given 'Premise: F&F*&F' 'Angle: 90'
ends 'in Houdini * rolls over' '0.00 2.00' -n 0
given 'Premise: F+F'
ends "Houdini's angle is 28 degrees" '0.47 1.88' -n 0
given 'Premise: F"F'
ends 'its step is scaled by 0.5' '0.00 1.50' -n 0
given 'Premise: F+F(0.3)' 'Angle: 90'
ends 'a step beside a length is 0.1' '0.30 0.10' -n 0
given 'Premise: FGfHh+F(2)H(2,1)h(2)' 'Step Size: 2,5' 'Angle: 90'
ends 'or the Step Size, for every kind of step' '4.00 10.00' -n 0
given 'Premise: F"F' 'Step Size Scale: 0,25'
ends 'a decimal comma in a scale' '0.00 1.25' -n 0
given 'Premise: F' 'Rule 1: F=FF:0.25'
says 'what is left of a probability keeps the symbol' 'F -> F : 0.75'
given '# one' 'Premise: F' '' '# two' 'Angle: 90' 'Premise: +FF'
ends 'each premise is an entry' '2.00 0.00' --entry two -n 0
given 'Premise: A' 'Rule 1: A:t<3=FA'
refuses "Houdini's t" 1 'Houdini model uses the generation' frond --show input
given 'Premise: F;+F'
refuses "Houdini's ;" 1 'scale the angle' frond --show input
given 'axiom: F' 'premise: F'
refuses 'a stray premise' 1 'premise' frond --show input

given 'Axiom: x' 'Rules: X=A+h-B;Y=F' 'Order: 1' 'Left angle: 90' 'Right angle: 30'
ends 'Inkscape has two angles, and reads capitals' '-1.87 1.50'
says 'in Inkscape H moves' 'move: H'
given 'Axiom: +F' 'Rules: F=FF' 'Right angle: 30'
ends "Inkscape's angle is 16 degrees, and its order 3" '-2.21 7.69'
given 'Axiom: -F' 'Rules: F=FF' 'Left angle: 30' 'Order: 0'
ends 'to the right as well' '0.28 0.96'
given 'Axiom: F' 'Rules: F=A+H-F;A=AA' 'Order: 1' 'Angle: 90'
says "a text that may be Inkscape's gets a warning" 'may be for Inkscape'
ends 'and keeps its meaning' '1.00 0.00'

given '\draw [rotate=90, l-system={rule set={X -> F+FG-F, % one, two' ' Y -> Y},' \
    'axiom=X, order=1, left angle=90, right angle=30}] lindenmayer system;'
ends 'TikZ has two angles, a rotation and a silent G' '-1.87 1.50'
given '\begin{tikzpicture}[l-system={order=1, angle=90}]' \
    '\pgfdeclarelindenmayersystem{hook}{\symbol{A}{\pgflsystemdrawforward}' \
    '\symbol{B}{\pgflsystemturnright\pgflsystemdrawforward} \rule{X -> AAB}}' \
    '\draw [l-system={hook, axiom=X}] l-system; % \draw [l-system={hook, axiom=B}] l-system;' \
    '\draw l-system [l-system={hook, axiom=+X}];' '\end{tikzpicture}'
ends 'a declared system has its own symbols' '2.00 -1.00'
ends 'each drawing is an entry' '1.00 2.00' --entry 'hook#2'
says 'a comment draws nothing' 'the first of 2 entries'
given '\draw [l-system={rule set={X -> F+FF-F}, axiom=X, order=1}] l-system;'
ends 'TikZ starts to the right, and turns by 90 degrees' '2.00 2.00'
given '\draw [l-system={rule set={F -> F+F, G -> F, F -> F-F}, axiom=FFFFFF, order=1}] l-system;'
is 'the later rule wins' "$(frond --string input 2>/dev/null)" 'F-FF-FF-FF-FF-FF-F'
given '\pgfdeclarelindenmayersystem{a}{\rule{X -> +A} \rule{XY -> AAAAAA}' \
    '\symbol{A}{\pgflsystemturnleft\pgflsystemdrawforward} \symbol{A}{\pgflsystemdrawforward}}' \
    '\draw [l-system={a, axiom=X, order=1}] l-system;'
ends 'so does the later \symbol, and a rule is for its first symbol' '6.00 0.00'
given '\pgfdeclarelindenmayersystem{a}{\rule{F -> +F}}' \
    '\draw [l-system={rule set={F -> FF}, a, axiom=F, order=1}] l-system;'
ends 'a rule set wins over a name' '2.00 0.00'
given '\draw [l-system={rule set={F -> F+(30)F}, axiom=F, order=1}] l-system;'
refuses 'TikZ has no arguments' 1 'as a symbol' frond --show input
given '\pgfdeclarelindenmayersystem{a}{\symbol{S}{\pgftransformrotate{9}}}' \
    '\draw [l-system={a, axiom=SF}] l-system;'
refuses 'TeX code' 1 'TikZ model uses TeX code' frond --show input
given '# from l-system={rule set={F -> FF}}' 'axiom: F+F'
ends 'a remark about TikZ changes nothing' '1.00 -1.00' -n 0

given 'recursion 3' 'angle 20' 'axiom A' 'rule A = F>A'
refuses 'Lparser with keywords' 1 "Lparser model uses '>' to roll" frond --show input
given '3 # depth' '20' '10' 'A' 'A=ZA' '@'
refuses 'Lparser without them' 1 "Lparser model uses 'Z'" frond --show input

given 'Premise: F(b)F(c)F(d)' 'Variable b: 1' 'Variable c: 2' 'Variable d: 4'
ends "Houdini's variables" '0.00 7.00'
given '\draw [rotate=120, rotate=-30, l-system={rule set={F -> FF}, axiom=F, order=1}] l-system;'
ends "TikZ's rotations add up" '0.00 2.00'

tap_done
