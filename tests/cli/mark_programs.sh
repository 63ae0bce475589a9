#!/bin/sh
# Marking Python turtle programs by what they draw: --run with --compare and with --marks.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

printf 'axiom: X\nangle: 30\nheading: 0\nX -> F[-X]+X\nF -> FF\ngeneration: 4\n' >plant.frond
printf 'axiom: F\nangle: 90\nheading: 0\nplus: left\nF -> F+F-F-F+F\n' >wall.frond
cat >plant.py <<'END'
import turtle
word, saved = "X", []
for _ in range(4):
    word = "".join({"X": "F[-X]+X", "F": "FF"}.get(c, c) for c in word)
for c in word:
    if c == "F":
        turtle.forward(5)
    turtle.right({"+": 30, "-": -30}.get(c, 0))
    if c == "[":
        saved.append((turtle.position(), turtle.heading()))
    if c == "]":
        place, heading = saved.pop()
        turtle.penup()
        turtle.goto(place)
        turtle.setheading(heading)
        turtle.pendown()
END
cat >wall.py <<'END'
import turtle
def wall(span, depth):
    if depth == 0:
        return turtle.forward(span)
    for turn in (0, 90, -90, -90, 90):
        turtle.left(turn)
        wall(span / 3, depth - 1)
wall(270, 2)
END
sed 's/^wall(270/turtle.home(); turtle.forward(0); &/' wall.py >still.py
sed /setheading/d plant.py >heading.py
sed /penup/d plant.py >pen.py
sed 's/^wall(270/turtle.goto(-50, 70); &/' wall.py >start.py
sed 's/270, 2/270, 0/' wall.py >straight.py
sed 's/turtle.left/turtle.right/; s/270, 2/27, 3/' wall.py >mirror.py
sed 's/270, 2/270, int(input()) + int(__import__("sys").argv[1])/' wall.py >asks.py
{ cat wall.py && echo 'turtle.undo()'; } >short.py
{ cat wall.py && echo 'turtle.dot()'; } >dot.py
{ cat wall.py && echo '1 / 0'; } >fails.py
echo 'print("same drawing")' >blank.py

if ! said=$(frond --run --compare wall.frond wall.py 2>&1); then
    case $said in
    *--unconfined*) echo '1..0 # SKIP this kernel cannot confine' && exit ;;
    esac
fi
is 'recursion draws a generation, with steps of 270 / 9' "$said" 'wall.py: same drawing at generation 2, scaled by 30'
has 'a move of no length is no mark' "$(frond --run --compare wall.frond still.py)" 'same drawing'

# verdict FILE: its line of the last run
verdict() {
    sed -n "s/^$1: //p" said
}

frond --run --compare plant.frond plant.py heading.py pen.py >said 2>&1
is 'a wrong drawing has its exit status' $? 3
is 'the plant' "$(verdict plant.py)" 'same drawing at generation 4, scaled by 5'
# The first branch has 8 + 4 + 2 + 1 steps. The next step is the first after a `]`.
has 'a heading that is not restored' "$(verdict heading.py)" \
    'heading.py:7 draws the first wrong line, at step 16 (nearest to generation 4)'
has 'a pen that is not lifted' "$(verdict pen.py)" 'pen.py:13 draws the first wrong line'

frond --run --compare wall.frond -o sheet.txt start.py straight.py mirror.py short.py dot.py fails.py blank.py >said 2>&1
is 'a program that fails has its exit status' $? 1
has 'a line to the start' "$(verdict start.py)" 'start.py:8 draws the first wrong line, at step 1 (nearest to generation 2)'
has 'one line shows no rule' "$(verdict straight.py)" 'only one straight line'
is 'a mirror image' "$(verdict mirror.py)" 'same drawing at generation 3, mirrored'
has 'a last line left out' "$(verdict short.py)" 'some lines are missing (nearest to generation 2)'
has 'an extra dot' "$(verdict dot.py)" 'the fills or the dots differ'
has 'an error has its place' "$(verdict fails.py)" 'error at fails.py:9: ZeroDivisionError'
has 'and what was drawn' "$(verdict fails.py)" 'until then, same drawing at generation 2'
is 'printing earns nothing' "$(verdict blank.py)" 'different drawing; likely cause: the program draws nothing'
has 'the sheet has the verdicts' "$(cat sheet.txt)" 'same as the answer'

# Each rounds its places: the first two when they go back to one, and the third at every step.
sed 's/goto(place)/goto(round(place[0], 1), round(place[1], 1))/' plant.py >round.py
sed 's/goto(place)/goto(int(place[0]), int(place[1]))/' plant.py >int.py
sed 's/turtle.forward(5)/import math; h = math.radians(turtle.heading()); turtle.goto(round(turtle.xcor() + 9 * math.cos(h), 2), round(turtle.ycor() + 9 * math.sin(h), 2))/' plant.py >steps.py
for program in round int steps; do
    sed 's/30/30.5/g' $program.py >$program-angle.py
    sed /setheading/d $program.py >$program-heading.py
    sed 's/saved.pop()/saved.pop(0)/' $program.py >$program-queue.py
done
frond --run --compare plant.frond round*.py int*.py steps*.py >said 2>&1
is 'places may be rounded' "$(verdict round.py)" 'same drawing at generation 4, scaled by 5'
is 'even to whole numbers' "$(verdict int.py)" 'same drawing at generation 4, scaled by 5'
is 'and at every step' "$(verdict steps.py)" 'same drawing at generation 4, scaled by 9'
is 'but rounding hides no mistake' "$(grep -c -- '-[a-z]*.py: different drawing' said)" 9

sed 's/turtle.forward(5)/import math; h = turtle.heading() * 3.14159 \/ 180; turtle.goto(turtle.xcor() + 5 * math.cos(h), turtle.ycor() + 5.001 * math.sin(h))/' plant.py >pi.py
sed 's/^for c in word/for c in __import__("re").findall("F+|.", word)/; s/c == "F"/"F" in c/; s/forward(5)/forward(5 * len(c))/' int.py >runs.py
sed 's/turtle.forward(5)/&; turtle.heading() and (turtle.back(5), &)/' int.py >coarse.py
sed 's/270, 2/270, 1/' wall.py >early.py
{ cat wall.frond && echo 'generation: 3'; } >third.frond
sed /pendown/d plant.py >up.py
frond --run --compare plant.frond pi.py runs.py up.py >said 2>&1
has 'constants may be rounded' "$(verdict pi.py)" 'same drawing at generation 4'
has 'a straight run may be one line' "$(verdict runs.py)" 'same drawing at generation 4'
has 'rounding on another path is named as a cause' \
    "$(frond --run --compare plant.frond coarse.py)" 'perhaps only by rounding'
has 'one rewrite shows too little' "$(frond --run --compare third.frond early.py)" 'only generation 1'
has 'a pen that stays up' "$(verdict up.py)" 'some lines are missing (nearest to generation 4)'

is 'each program gets the input and the arguments' \
    "$(echo 2 | frond --run --compare wall.frond asks.py asks.py -- 1 | grep -c 'same drawing at generation 3')" 2
frond --run --compare wall.frond -n 3 --format csv wall.py mirror.py | sed 's/.*,//' | xargs >said
is '-n asks for one generation' "$(cat said)" 'score 0 1'

{ sed 's/axiom: F/&X/' wall.frond && printf 'X -> %0600d\n' 0 | tr 0 X; } >dense.frond
has 'generation 2 has 600 times 600 symbols' "$(frond --run --compare dense.frond wall.py)" \
    '(compared generations 0 to 1); likely cause: it may be a later generation'

sed 's/90/80/' wall.frond >slip.frond
frond --run --compare wall.py wall.frond slip.frond wall.py mirror.py >said 2>&1
is 'a system against a program' "$(verdict wall.frond)" 'same drawing at generation 2, scaled by 0.03333'
has 'and a wrong one' "$(verdict slip.frond)" 'wall.py:4 draws the first line that is missing, at step 2'
is 'a program against a program' "$(verdict wall.py)" 'same drawing'
has 'and another generation of it' "$(verdict mirror.py)" 'different drawing'
refuses 'an answer that fails' 1 'fails.py:9' frond --run --compare fails.py wall.frond
printf 'axiom: F\nF -> F+F\nF -> F-F\n' >random.frond
has 'one drawing cannot show chances' "$(frond --run --compare random.frond wall.py 2>&1)" 'No program is run'

{ echo "open('$PWD/trace', 'w')" && cat wall.py; } >writes.py
has 'a marked program is confined' "$(frond --run --compare wall.frond writes.py)" 'error at writes.py:1: PermissionError'
check 'and leaves nothing' test ! -e trace
frond --run --unconfined --compare wall.frond writes.py >said
check '--unconfined lifts that' rm trace
refuses '--unconfined alone' 2 'needs' frond --unconfined --compare wall.frond wall.frond

mkdir scratch
printf 'import os, sys, turtle\nos.kill(os.getppid(), int(sys.argv[1]))\nwhile True: pass\n' >ends.py
for number in 1 2 15; do
    status=$(TMPDIR=$PWD/scratch python3 -c 'import signal, subprocess, sys
signal.signal(int(sys.argv[-1]), signal.SIG_DFL)
print(subprocess.call(sys.argv[1:]))' frond --run --unconfined --compare wall.frond ends.py -- $number)
    is "signal $number ends the marking, and leaves no folder" "$status $(ls scratch)" "-$number "
done

mkdir -p bio/lessons
{ cat wall.frond && printf 'puzzle: rules\nworth: 2\n'; } >bio/lessons/hw.frond
frond --class bio 2>/dev/null
for file in fails.py start.py wall.py writes.py; do
    frond --class bio --student "${file%.*}" hw --hand-in $file >said 2>&1
done
has 'a student is told how a program counts' "$(cat said)" 'when your teacher runs it'
frond --class bio --student zoe hw --hand-in wall.frond >said
is 'no hand-in runs unasked, or gets a mark unrun' \
    "$(frond --class bio --marks --unconfined 2>said | tr -d '\r' | xargs)" 'name,hw,total fails,, start,, wall,, writes,, zoe,2,2'
has 'and the teacher is told' "$(cat said)" 'Add --run'
frond --class bio --marks=details --run >said
is 'with --run, programs earn marks' "$(column score <said)" '0 0 2 0 2'
has 'and have a cause' "$(cat said)" 'hand-in.py:8 draws the first wrong line'
check 'a hand-in is confined' test ! -e trace
# Five quarter turns are one. Generation 7 has 5^7 lines, and 5 * (5^7 - 1) turns.
sed 's/F+F-F-F+F/F+++++F-----F-----F+++++F/' bio/lessons/hw.frond >bio/lessons/large.frond
sed 's/270, 2/2187, 7/' wall.py >large.py
frond --class bio --student zoe large --hand-in large.py >said 2>&1
is 'a drawing of 468,745 symbols is marked' "$(frond --class bio --marks --run | column large)" '0 0 0 0 2'
refuses 'with no Python, nobody is marked' 1 FROND_PYTHON env FROND_PYTHON=/no/python frond --class bio --marks --run

tap_done
