#!/bin/sh
# A class's folder, its students' commands and hand-ins, and their marks. No server is used.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# as NAME COMMAND: what `ssh NAME@host COMMAND` does
as() {
    SSH_ORIGINAL_COMMAND=$2 "$FROND_BUILD/frond" --class bio --student "$1"
}

# hand NAME TASK TEXT
hand() {
    printf '%b\n' "$3" | as "$1" "$2 --hand-in -"
}

# mark NAME TASK
mark() {
    frond --class bio --marks | awk -v name="$1" -F, 'NR == 1 || $1 == name' | column "$2" | xargs
}

# answer NAME TASK TEXT: as the viewer keeps it
answer() {
    mkdir -p "$(dirname "bio/students/$1/work/answers/$2")"
    printf 'wrong 0\ntime 86400\n\n%s' "$3" >"bio/students/$1/work/answers/$2.txt"
}

has 'a new folder becomes a class' "$(frond --class bio 2>&1)" '--serve --present week1'
is 'which is private' "$(find bio -prune -perm 700)" bio
is 'its samples open with no warning' "$(frond --class bio -p week1 hw1 2>&1 >/dev/null)" ''
is 'an empty class has its header' "$(frond --class bio --marks)" 'name,hw1,week1,total'
mkdir thesis later ready ready/lessons
echo words >thesis/notes.txt
echo 'version: 2' >later/class
refuses 'another folder is not taken over' 1 "such as 'notes.txt'" frond --class thesis
is 'and is left alone' "$(ls -A thesis)" notes.txt
refuses 'a later version is named' 1 'has version 2' frond --class later --marks
refuses '--marks makes no class' 1 'there is no class' frond --class typo --marks
refuses 'nor does a student' 1 'there is no class' frond --class typo --student a --list
frond --class ready 2>/dev/null
is 'a folder of lessons becomes a class, with no samples' "$(cat ready/class; ls ready/lessons)" 'version: 1'
refuses 'a name is no path' 2 "cannot be a student's name" as ../up --list

is 'quotes keep words together' "$(as ann "--axiom 'F F' --rule=\"F -> F\"G -n 1 --string")" FGFG
# shellcheck disable=SC2016
has 'nothing else is special' "$(as ann '$(id);*\x -p' 2>&1)" '$(id);*\x'
refuses 'an open quote' 2 'never closed' as ann "algae 'x"
is 'any restricted frond takes a command' \
    "$(SSH_ORIGINAL_COMMAND='algae -n 2 --string' "$FROND_BUILD/frond" --restricted)" ABA
is 'and no other does' "$(SSH_ORIGINAL_COMMAND=--version "$FROND_BUILD/frond" algae -n 2 --string)" ABA
for option in $(frond --help=all | sed -n '/^A class:/,/^How:/s/^  \(--[a-z]*\).*/\1/p') --marks --slips --stud; do
    refuses "a command cannot have $option" 2 'is not allowed here' as ann "$option bob"
done
refuses 'nor hand in a file of the server' 2 'cannot see your files' as ann 'hw1 --hand-in bio/class'
refuses 'nor write one' 2 'writes no files' as ann "algae -o $PWD/bio/students/ann/work/a.txt"
refuses 'nor read one' 1 'no preset' as ann '--show bio/lessons/hw1.frond'

mkdir bio/students/ann/work/presets
for name in my-tree week1 algae; do
    printf 'axiom: FFF\n' >bio/students/ann/work/presets/$name.frond
done
is 'a figure can be fetched' "$(as ann 'my-tree -o - --format png --pixels 40x30' | head -c 4 | tail -c 3)" PNG
refuses 'but not by another student' 1 'no preset' as bob '--show my-tree'
has 'it hides no lesson' "$(as ann week1)" 'Week 1'
is 'and no preset' "$(as ann '--from algae -n 2 --string'; as ann 'algae.frond --string')" "$(printf 'ABA\nFFF')"

RULE='F -> F[+F]F[-F][+F]F'
has 'a hand-in has a receipt' "$(hand ann hw1 "$RULE")" 'Handed in hw1 for ann: number 1, 21 bytes'
is 'the hidden part alone is enough' "$(mark ann hw1)" 5
has 'a text with no system gets a warning' "$(hand vague hw1 'hello there' 2>&1)" 'cannot read an L-system'
has "a receipt has the slide's title as it is" \
    "$(echo 64 | frond --class bio --student vague week1 --entry 'How many lines?' --hand-in -)" \
    'week1/How many lines? for'
printf 'axiom: F\n%s\n' "$RULE" | frond - -n 1 -o - --format png --pixels 40x40 >work.png 2>/dev/null
lacks 'a picture can be handed in' "$(as vague 'hw1 --hand-in -' <work.png 2>&1)" 'cannot read'
has 'but not one that is cut' "$(head -c 99 work.png | as vague 'hw1 --hand-in -' 2>&1)" 'cut short'
rm -r bio/students/vague
has 'the next has its own number' "$(hand ann hw1 'F -> FF')" 'number 2'
is 'the first is kept' "$(cat bio/students/ann/hand-ins/hw1/001-*)" "$RULE"
is 'and the latest counts' "$(mark ann hw1)" 0
for _ in 1 2 3 4 5 6; do hand many hw1 "$RULE" >/dev/null & done
wait
is 'hand-ins at one time are all kept' "$(cd bio/students/many/hand-ins/hw1 && printf '%.3s ' *)" '001 002 003 004 005 006 '

has 'an empty one is refused' "$(hand many hw1 '' 2>&1)" 'NOT handed in: it is empty'
has 'so is a big one' "$(head -c 262145 /dev/zero | as many 'hw1 --hand-in -' 2>&1)" 'NOT handed in: it is too big'
has 'and one that cannot be written' "$( (ulimit -f 0 && hand many hw1 F) 2>&1 | cat)" 'NOT handed in: cannot write it'
dd if=/dev/null of=bio/students/many/hand-ins/large bs=1048576 seek=16 2>/dev/null
has 'or is over the quota' "$(hand many hw1 F 2>&1)" 'NOT handed in: your space is full'
is 'and none of those loses anything' "$(find bio/students/many/hand-ins/hw1 -type f | wc -l | xargs) $(mark many hw1)" '6 5'
has 'a preset is no task' "$(hand ann dragon-curve F 2>&1)" 'is no task of this class'
has 'a lesson needs a slide' "$(hand ann week1 64 2>&1)" '"How many lines?"'

# scores TASK SCORE WHAT TEXT
scores() {
    hand cy "$1" "$4" >/dev/null 2>&1
    is "$3 scores $2" "$(mark cy "$1")" "$2"
}
rm -r bio/students/*
scores hw1 5 'a whole file with a heading' 'Student ID: 7\naxiom: G\nangle: 30\nG -> G[+G]G[-G][+G]G'
scores hw1 5 JSON '{"axiom": "F", "angle": 30, "rules": {"F": "F[+F]F[-F][+F]F"}}'
scores hw1 0 'the right rule with a wrong angle' "angle: 31\n$RULE"
scores hw1 0 'starting from the task' 'from: hw1'
scores hw1 0 'a puzzle of its own' 'axiom: F\nangle: 30\nF -> FF\npuzzle: free\nworth: 9\nrequire: rules > 0'
scores hw1 - 'a program that is not run' 'import turtle\nfor i in range(4):\n    turtle.forward(10)'
has 'which is kept' "$(cat bio/students/cy/hand-ins/hw1/006-*)" 'turtle.forward(10)'

printf 'axiom: F\nangle: 90\nF -> F+F-F\npuzzle: angle\n' >bio/lessons/turn.frond
scores turn 1 'a bare angle' 90
scores turn 0 'no angle' 'axiom: F'
printf 'axiom: F+F\nangle: 60\nF -> F-G\nG -> GG\npuzzle: axiom\n' >bio/lessons/start.frond
scores start 1 'an axiom' 'axiom: F+F'
printf 'axiom: -X--X\nangle: 45\nX -> XFX--XFX\npuzzle: angle\n' >bio/lessons/turn.frond
scores turn 1 'an angle, where only a rule draws' 'angle: 45'
scores turn 0 'the angle with a wrong rule' 'angle: 45\nX -> XF'
rm bio/lessons/turn.frond bio/lessons/start.frond

# Generation 3 of F -> F[+F] has 8 lines, 8 + 3 * 7 symbols, and brackets 3 deep.
cat >bio/lessons/own.frond <<'END'
puzzle: free
generation: 3
worth: 6
require: rules == 1
require: symbols == 4
require: length == 29
require: segments == 8
require: depth == 3
require: random
END
scores own 5 'a figure that meets five of six' 'axiom: F\nF -> F[+F]\nX -> XX\ngeneration: 1'
has 'and is told which it lacks' "$(frond --class bio --marks=details)" 'meets 5 of 6 requirements,"needs random;'
scores own 3 'a random one' 'axiom: F\nF -> FF : 1\nF -> F[+]F : 1'
scores own 0 'starting from another lesson' 'from: hw1'
scores own 0 'one that is too heavy' 'axiom: F(1)\nF(x) -> F(random(0,1))'"$(printf '[F(x)]%.0s' $(seq 400))"
mkdir dee eve
printf 'axiom: F\nF -> F[+F]\n' >dee/a.frond
printf 'axiom: F\nF -> FF\n' >eve/a.frond
frond --compare bio/lessons/own.frond dee/a.frond eve/a.frond --format csv >compared 2>/dev/null
is '--compare takes a free puzzle' "$? $(awk -F, '{ print $(NF-1), $NF }' compared | xargs)" \
    '3 student score dee 0.833333 eve 0.333333'
refuses "'require' needs a free puzzle" 1 "'require' is for a free puzzle" frond -p algae --require 'rules > 1'
has 'a free puzzle is no secret' "$(as cy '--show own')" 'require: depth == 3'

rm -r bio/students/* bio/lessons/own.frond
answer ann 'week1/Have you met a fractal%3F' 2
answer ann 'week1/How many lines%3F' 64
answer ann 'week1/Which string draws a Y%3F' 2
answer ann hw1 "$RULE"
is 'a poll counts for nothing, and so does a puzzle that is not handed in' "$(mark ann total)" 1
awk '{ print } /^ask: choice/ && !seen++ { print "worth: 0.5" }' bio/lessons/week1.md >changed
mv changed bio/lessons/week1.md
is 'unless the poll has a worth' "$(mark ann total)" 1.5
hand ann "week1 --entry 'Which string draws a Y?'" 3 >/dev/null
is 'an answer can be handed in' "$(mark ann total)" 2.5

printf 'Name;Code;Full name\nzed;a-b-c;=1+1\nann;d-e-f;Ann Åsa\n' >bio/roster.csv
mkdir bio/students/gone
is 'the marks follow the roster' "$(frond --class bio --marks | sed '1s/^N/n/')" "name,Full name,hw1,week1,total
zed,'=1+1,0,0,0
ann,Ann Åsa,0,2.5,2.5
gone,,0,0,0"
refuses 'which has the only names that get in' 1 'is not in this class' as gone --list
printf 'axiom: F\nask: lenght\n' >bio/lessons/quiz.frond
refuses 'a broken task is reported' 1 'quiz.frond:2' frond --class bio --marks
has 'and the rest are marked' "$(frond --class bio --marks 2>/dev/null)" 'ann,Ann Åsa,0,,2.5,2.5'
printf 'from: algae\nask: string\n' >bio/lessons/quiz.frond
printf '## Q\n- [ ] a\n- [x] b\n~~~frond\nask: choice\n~~~\n' >bio/lessons/@sum.md
hand ann quiz '=A1\n,=cmd()' >/dev/null
hand ann hw1 '=HYPERLINK("x")\r+1' >/dev/null
is 'no cell is a formula' "$({ frond --class bio --marks; frond --class bio --marks=details; } |
    sed 's/"\([^"=+@-]\)[^"]*"/\1/g' | grep -cE '(^|,)"?[=+@-]')" 0

for class in "$top"/tests/released/classes/*/; do
    class=${class%/}
    cp -R "$class" released
    is "the released ${class#"$top"/} has the same marks" "$(frond --class released --marks 2>&1)" \
        "$(cat "$class.csv")"
    is 'and the same times' "$(frond --class released --marks=details | grep -c '2026-.* UTC')" 5
    has 'and figures' "$(frond --class released --student s01 --show my-tree)" 'F -> F[+F][-F]'
    has 'and takes the next hand-in' "$(echo F | frond --class released --student s01 hw1 --hand-in -)" 'number 3'
    rm -rf released
done

tap_done
