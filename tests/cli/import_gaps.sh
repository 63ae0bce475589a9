#!/bin/sh
# A text with an axiom, an angle or a rule that frond cannot read is refused, with its line and the
# option that supplies it. With that option, it opens.
# The dollar sign here is Houdini's.
# shellcheck disable=SC2016
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# needs NAME TEXT LINE WANTED OPTION...: WANTED is a part of what --show then gives, on one line
needs() {
    printf '%b' "$2" >input
    name=$1 line=$3 wanted=$4
    shift 4
    frond -p input >drawn 2>said
    is "$name: it is refused" "$? $(cat drawn)" '1 '
    has "$name: at its line" "$(head -n 1 said)" "frond: input:$line:"
    is "$name: it names the options" "$(tail -n 1 said | grep -o -e '--[a-z]\{4,\}' | xargs)" \
        "$(printf '%s\n' "$@" | grep -e '^--[a-z]' | xargs)"
    has "$name: with them it opens" "$(frond --show "$@" input 2>/dev/null | tr '\n' ';')" "$wanted"
}

# opens NAME TEXT WANTED
opens() {
    has "$1" "$(printf '%b' "$2" | frond --show - 2>/dev/null | tr '\n' ';')" "$3"
}

json='{"axiom": "X", "rules": {"X": "F[+X]F"},\n'
for angle in '"n/a"' null '[20, 30]' '"20-30"' '"20 or 30"' '{\n"min": 20}'; do
    needs "the angle $angle in JSON" "$json\"angle\": $angle}" 2 'angle: 25;X -> F[+X]F;' --angle 25
done
needs 'an angle in a table of its own' "$json"'"meanings": {"+": ["angle", 18]}}' 2 'angle: 18;' --angle 18
needs 'a turn in an unknown form' "$json"'"actions": {"+": "spin 18"}}' 2 'angle: 18;' --angle 18
needs 'turns of two sizes' "$json"'"actions": {"+": [{"left": 20}],\n"-": [{"right": 40}]}}' 3 'angle: 20;' --angle 20
needs 'a rule of an unknown shape' '{"axiom": "FG", "rules": {"G": "GG",\n"F": {"x": "y"}}}' 2 \
    'G -> GG;F -> FF;' --rule 'F -> FF'
refuses 'a rule for another symbol does not do' 1 "--rule 'F -> ...'" frond input --rule 'G -> F'
needs 'a rule under another key' "$json"'"angle": 9, "more": {"F": "FF"}}' 2 'F -> FF;' --rule 'F -> FF'
needs 'TOML' 'axiom = "F"\nangle = nan\n[rules]\nF = "F+F"' 2 'angle: 9;' --angle 9

code='axiom = "FX"\nrules = {"X": "X+F"}\n'
needs 'an angle that is asked for' "${code}angle = float(input())" 3 'angle: 9;' --angle 9
needs 'a turn by an unknown amount' "${code}if c == '+': t.left(pick())" 3 'angle: 9;plus: left;' --angle 9
needs 'a number beside the plus' "${code}acts = {'+': (t.spin, 25)}" 3 'angle: 25;' --angle 25
needs 'two numbers in a call' '\nk = LSystem("F", 72, {"F": "F-F"}, 100)' 2 'angle: 72;' --angle 72
needs 'an axiom that is computed' 'rules = {"X": "X+F"}\naxiom = "X" * 3' 2 'axiom: XXX;' --axiom XXX
needs 'no axiom' '\nrules = {"X": "X+F"}' 2 'axiom: X;' --axiom X
needs 'a rule that is computed, beside drawing code' \
    'axiom = "A"\nrules = {"A": grow()}\nif c == "B": t.forward(1)\nif c == "+": t.left(35)' 2 \
    'angle: 35;plus: left;draw: B;A -> B+A;' --rule 'A -> B+A'
needs 'rules from a file' 'function go() { let axiom = "F";\nlet rules = load("a"); }' 2 'F -> FF;' --rule 'F -> FF'
needs 'rules in fields' 'int main() { char *axiom = "F";\nt.becomes = "F[+F]-F"; }' 2 'F -> FF;' --rule 'F -> FF'
needs 'a rule outside the table' "${code}angle = 9\\nmore = {'F': 'FF'}" 4 'X -> X+F;F -> FF;' --rule 'F -> FF'
needs 'all three at once' 'axiom = "X" * 2\nrules = {"X": grow(), "F": grow()}\nangle = ask()' 1 \
    'axiom: XX;angle: 9;X -> F+X;F -> FF;' --axiom XX --rule 'X -> F+X' --rule 'F -> FF' --angle 9

page='A small weed.\nIt is well known.\nStart: X\nX -> F[+X]F\n'
needs 'an angle in words' "${page}Angle: depends upon the season" 5 'angle: 9;' --angle 9
needs 'an angle that is no number' "${page}Angle: varies" 5 'angle: 9;' --angle 9
needs 'a range of angles' "${page}Angle: 20–25°" 5 'angle: 9;' --angle 9
needs 'degrees in another language' "${page}Der Winkel ist 25°, wie immer." 5 'angle: 25;' --angle 25
printf 'axiom: X\nangle: 90\nX -> F[+X]F\n' >answer.frond
has 'marking does not skip that line as a heading' "$(frond --compare answer.frond input 2>&1)" 'looks like the angle'
needs 'a rule in words' "${page}Rule 2: replace each F with two more" 5 'F -> FF;' --rule 'F -> FF'
needs 'a rule in a sentence' "${page}Of course we also need F → FF here." 5 'F -> FF;' --rule 'F -> FF'
needs 'a rule that goes on' "${page}[-X]+F" 5 'X -> F[+X]F[-X]+F;' --rule 'X -> F[+X]F[-X]+F'
needs 'drafts of a rule' "${page}Now make it better.\\nX -> F[-X]" 6 '90;plus: left;X -> F[-X];' --rule 'X -> F[-X]'
needs 'a broken rule' "${page}F -> F)" 5 'F -> FF;' --rule 'F -> FF'
needs 'the book' 'δ = small\nω : F\np1 : F → F+F' 1 'angle: 9;' --angle 9
needs 'an angle under an unknown key' 'axiom: F\nF -> F+F\nbend angle: 25' 3 'angle: 25;' --angle 25
needs 'a file with no keys' '20\n60\nF\nF F+F' 2 'angle: 60;' --angle 60
needs 'Houdini' 'Premise: F\nRule 1: F=F+F\nAngle: $F' 3 'angle: 9;' --angle 9
needs "Houdini's variable" 'Premise: A\nRule 1: A=F(t)A' 2 'A -> HA;' --rule 'A -> HA'
has 'a symbol of the option has its meaning there' "$(frond --show input --rule 'A -> HA' 2>&1)" 'H -> F('
needs "Houdini's premise" 'Rule 1: A=FA\nPremise: ;A' 2 'axiom: A;' --axiom A
needs 'Inkscape' 'Axiom: A\nLeft angle: 9\nRight angle: wide\nRules: A=A-A' 3 'angle: 20;' --angle 20
needs "Inkscape's rule" 'Axiom: A\nLeft angle: 9\nRight angle: 9\nRules: A to B' 4 'draw: A B;A -> B+A;' --rule 'A -> B+A'
needs 'TikZ' '\\draw [l-system={\nrule set={F -> \\body}, axiom=\\start, angle=\\turn}] l-system;' 2 \
    'axiom: F;angle: 9;plus: left;F -> F+F;' --axiom F --rule 'F -> F+F' --angle 9
needs 'L-Py' 'Axiom: A\nproduction:\nA:\n  for i in range(2): nproduce F\nendlsystem' 4 'A -> FF;' --rule 'A -> FF'
needs 'cpfg' 'Lsystem: 1\nderivation length: 1\nAxiom: A\nA --> F(func(1,2))\nendlsystem' 4 'A -> FF;' --rule 'A -> FF'
needs 'Fractint' 'Koch {\nAngle six\nAxiom F\nF=F+F\n}' 2 'angle: 60;' --angle 60
needs "Fractint's strings" 'Koch {\nAngle 6\nAxiom é\nF=F +F\n}' 3 'move: G;F -> F+G;' --axiom F --rule 'F -> F+G'

printf '%b' "$json"'"angle": "n/a"}' >input
has 'a sweep supplies the angle' "$(frond -p input --sweep angle=20,30 2>/dev/null)" 30
printf 'axiom: F\nangle: n/a\nF -> F+F\n' >slip.frond
refuses 'an option hides no slip in a .frond file' 1 'slip.frond:2:' frond slip.frond --angle 9

opens 'an angle that no turn needs' '{"axiom": "A", "angle": "n/a", "rules": {"A": "AB"}}' 'A -> AB;'
opens 'an angle that the drawing code gives' "${code}angle = ask()\\nif c == '+': t.left(30)" 'angle: 30;'
opens 'a text with no angle' 'base F\nrule F F+F' 'F -> F+F;'
opens 'a right angle, and a triangle' "${page}Der Winkel ist 90°, see triangle 3." 'X -> F[+X]F;'
opens 'a subtraction' '{"axiom": "F+F", "rules": {}, "angle": "180-36"}' 'angle: 144;'
opens 'rules in comments' "$code"'# F -> FF\nx = 1 # F -> FF\n"""\nF -> FF\n"""' 'X -> X+F;'
opens 'names of actions' "$code"'names = {"F": "FORWARD"}' 'X -> X+F;'
opens 'a rule of another system' "${page}The algae have A → AB instead." 'X -> F[+X]F;'
opens 'alternatives on a page about chance' "${page}X -> F[-X]\\nOne is taken at random." 'X -> F[+X]F;X -> F[-X];'

# Pasted lines have no mark of any notation.
for angle in 20-30 '20,5 - 30' 20º–30º 'twenty-five degrees' "22° 30'"; do
    printf 'Axiom: F\nAngle: %s\nF -> F+F\n' "$angle" >pasted.txt
    refuses "an angle of $angle" 1 '--angle DEGREES' frond --show pasted.txt
    has "--angle replaces $angle" "$(frond --show pasted.txt --angle 25)" 'angle: 25'
done
printf 'axiom: F\nangle: 20-30\nF -> F+F\n' >sum.frond
has 'a .frond file subtracts' "$(frond --show sum.frond)" 'angle: -10'
printf 'Axiom: F\nAngle: 90-30\nF -> F+F\n' >pasted.txt
has 'so does a text that gives no range' "$(frond --show pasted.txt)" 'angle: 60'

# Options that give a whole system open any foreign text.
printf 'import turtle\nW = "F+W"\ndef go():\n    pass\n' >bare.py
whole() { frond --show --axiom W --rule 'W -> F+W' "$@"; }
is 'options stand in for a text that is refused' "$(whole --angle 41 bare.py 2>said | tr '\n' ';')" \
    'axiom: W;angle: 41;W -> F+W;'
has 'and frond says so' "$(cat said)" 'only what the options give'
refuses 'but not without the angle that they need' 1 'finds no rules' whole bare.py
refuses 'a mistake in such an option is named' 1 '--rule' whole --angle 41 --rule 'FF -> F' bare.py
printf 'axiom: F\nangel: 60\n' >slip.frond
refuses 'a slip in a .frond file stays an error' 1 'angel' whole --angle 41 slip.frond
printf 'One {\n Angle 5\n Axiom F\n}\n' >set.l
refuses 'and so does an entry that is not there' 1 'Two' whole --angle 41 --entry Two set.l

printf '{"axiom": "F+F-F", "rules": {"F": "FF"}, "angle": 20, "actions": {"+": "right", "-": "left"}}' >turns.json
is '--plus overrides a table of actions' "$(frond --show --plus left turns.json 2>said | tr '\n' ';')" \
    'axiom: F+F-F;angle: 20;plus: left;F -> FF;'

needs 'an axiom whose first symbol is broken' 'A title\naxiom: (F' 2 'axiom: F;' --axiom F

tap_done
