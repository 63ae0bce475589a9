#!/bin/sh
# Programs in Python, JavaScript and Java, read as data.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# reads NAME TEXT WANTED [OPTION]...: what --show makes of it, on one line
reads() {
    printf '%b' "$2" >input
    name=$1 wanted=$3
    shift 3
    is "$name" "$(frond --show "$@" - <input 2>said | tr '\n' ';')" "$wanted"
}

# rejects NAME TEXT MESSAGE
rejects() {
    printf '%b' "$2" >input
    refuses "$1" 1 "$3" frond --show input
}

reads 'branches, and arguments by their parameters' 'def swap(c):
    if c == "A":
        return "A+G"
    elif c == "G": return "AZ"
    return c
def grow(depth, my_axiom): pass
def show(t, word, turn):
    t.left(90)
    for c in word:
        if c in "AF":
            t.forward(5)
        elif c == "Z":
            t.penup(); t.forward(5); t.pendown()
        elif c == "+":
            t.left(turn)
show(pen, grow(3, "A"), 360 / 5)' \
    'axiom: A;angle: 72;heading: 90;plus: left;silent: G;draw: A;move: Z;A -> A+G;G -> AZ;generation: 3;'
has 'it says what it took the text for' "$(cat said)" 'read as a program'
reads 'a switch, and a canvas that turns clockwise' 'let sentence = "X";
switch (c) { case "X": next += "F-X"; break; default: next += c; }
switch (c) {
  case "F": case "X": line(0, 0, 0, -d); break;
  case "-": rotate(-PI / 6); break;
}' 'axiom: X;angle: 30;heading: 90;draw: X;X -> F-X;'
reads 'a canvas in degrees' 'axiom = "F"; s = s.replace(/F/g, "F+F"); angleMode(DEGREES);
if (c === "+") rotate(-20);' 'axiom: F;angle: 20;plus: left;F -> F+F;'
reads 'a class is no Fractint entry' 'class Bush {
  Bush() { axiom = "F"; ruleF = "F2+F"; theta = radians(10); }
  void go() { repeats += c - 48; }
}' 'axiom: F;angle: 10;F -> F+++F;'
reads constructors 'set[0] = new Rule("F", "F-F"); l = new LSystem("FF", set); t = new Turtle(4, TWO_PI/8);' \
    'axiom: FF;angle: 45;F -> F-F;'
reads put 'String axiom = "F"; rules.put("F", "F+F");' 'axiom: F;F -> F+F;'
reads 'a later rule, and symbols to ignore' 'g = new LSystem({axiom: "A+B", productions: {"A<B": "F"}, ignoredSymbols: "+"})
g.setProduction("A", "F")' 'axiom: A+B;ignore: +;A < B -> F;A -> F;'
reads 'one string' 'const z = {axiom: "F", rules: "F=G+F;G=F"}' 'axiom: F;F -> G+F;G -> F;'
reads 'records with weights' 'axiom = "F"\nrules = [{a: "F", b: "F+", p: 0.25}, {a: "F", b: "F-", p: 0.75}]' \
    'axiom: F;F -> F+ : 0.25;F -> F- : 0.75;'
two='const one = {axiom: "F", rules: {F: "F+"}, angle: 10};\nconst two = {axiom: "G", rules: {G: "G-"}, angle: 20};'
reads 'one of several systems' "$two" 'name: two;axiom: G;angle: 20;G -> G-;' --entry two
printf 'k = 1 / 4\ndrawFractal(drawTriangleOutline, 90, [{"sizeChange": k, "xChange": -k}], 2)' >art
has 'the Fractal Art Maker' "$(frond --show art 2>&1)" 'child: scale 0.25, x -0.25'
reads 'code in a .frond file is only text' 'about: as addRule("F", "G")\naxiom: F' 'about: as addRule("F", "G");axiom: F;'
rejects 'a rule with a condition' 'axiom = "F"\nif c == "F" and random() < 0.5:\n    out = "FF"' 'has not run the code'
rejects 'replacements that feed each other' 'axiom = "A"\ns = s.replace("A", "AB").replace("B", "A")' 'an earlier one'
rejects 'two tables for one axiom' 'axiom = "F"\nold_rules = {"F": "G"}\nnew_rules = {"G": "F"}' 'second system'
reads 'a call that is not known' 'axiom = "FG"; addRule("F", "FG");\nif (c == "F") forward(1);\nif (c == "G") stroll(1);' \
    'axiom: FG;F -> FG;'
has 'is owned up to' "$(cat said)" "'G' keeps its usual meaning"
rejects 'a shape of its own' 'drawFractal(drawStar, 90, [{"sizeChange": 0.5}])' 'drawFilledSquare'
rejects 'a program past the limit' "rules = {F: 'G'} $(printf '%0200000d' 0 | tr 0 ';')" 'more than 200000'

reads 'a recursive call does not give the generation' 'def grow(depth, axiom):
    return grow(depth - 1, step(axiom))
rules = {"F": "F+F"}
grow(4, "F")' 'axiom: F;F -> F+F;generation: 4;'
has 'an angle that was not found is a warning' "$(cat said)" 'warning: frond finds no angle'
reads 'numbers among the arguments of a class in another file' 'k = LSystem("F", 72, {"F": "F-F"}, 3)' \
    'axiom: F;angle: 72;F -> F-F;generation: 3;'
has 'are guesses' "$(cat said)" 'guesses that this number is the angle'
rejects 'but not if two could be the angle' 'k = LSystem("F", 72, {"F": "F-F"}, 100)' 'which number is the angle'
reads 'setters' 's.setAngle(36); s.addRule("X", "F+X"); s.setAxiom("X"); s.set_iterations(2)' \
    'axiom: X;angle: 36;X -> F+X;generation: 2;'
reads 'setAxiom replaces a default' 'class Plant { constructor() { this.axiom = "F"; } }
function setup() { p.setAxiom("X"); p.addRule("X", "F+X"); }' 'axiom: X;X -> F+X;'
reads 'a rule with no left side is for F' 'class Star { Star() {
axiom = "F-F"; rule = "F+F-F"; theta = radians(144); } }' 'axiom: F-F;angle: 144;F -> F+F-F;'
reads 'parallel lists' "Weed() { super(\"X\", new char[]{'X', 'F'}, new String[]{\"F[+X]\", \"FF\"}); }" \
    'axiom: X;X -> F[+X];F -> FF;'
reads 'actions by name' 'Wave() { super("A", new WaveRule("A", "A+B-A"));
bind("A", Action.DRAW); bind("B", "skip 1"); bind("+", "rotate 40"); bind("-", Action.TURN_RIGHT); }' \
    'axiom: A;angle: 40;plus: left;draw: A;move: B;A -> A+B-A;'
two='angle = 30\nbush_axiom = "F"\nrules = {"F": "F+F"}\nshow()\nangle = 50\nreed_axiom = "G"\nrules = {"G": "G-G"}'
reads 'systems one after another' "$two" 'name: bush;axiom: F;angle: 30;F -> F+F;'
reads 'the second of them' "$two" 'name: reed;axiom: G;angle: 50;G -> G-G;' --entry reed
rejects 'a program with no system' 'import turtle\ndef koch(n):\n    koch(n - 1)' \
    'this is a program, but frond finds no rules'

reads 'rules under any name, and a test for letters' 'd = {"A": "A+B", "B": "A-B"}; axiom = "A"
for c in s:
    if c.isupper(): t.forward(1)
    elif c is "+": t.left(70)
    else: t.right(70)' 'axiom: A;angle: 70;plus: left;draw: A B;A -> A+B;B -> A-B;'
reads 'an axiom under any name' 'path = "FX"\nrules = {"X": "X+F"}' 'axiom: FX;X -> X+F;'
has 'is a guess' "$(cat said)" 'guesses that this is the axiom'
rejects 'no axiom' 'rules = {"X": "X+F"}' 'but no axiom'
reads 'names assigned together, and a choice in an expression' "axiom = 'X'
head, body = 'X', 'F+X'
grown = [body if c == head else c for c in axiom]" 'axiom: X;X -> F+X;'
reads 'the same in JavaScript' 'let axiom = "X"; next += c === "X" ? "F-X" : c;' 'axiom: X;X -> F-X;'
reads 'lists of symbols' "axiom = 'a'; rules = {'a': ['a', '+', 'F']}" 'axiom: a;a -> a+F;'
reads 'a body in a wrapper' 'axiom = "F"; rules = {"F": Production("F+F", None)}' 'axiom: F;F -> F+F;'
reads "another function's parameter does not hide a name" 'float theta = 50; String axiom = "F"; addRule("F", "F+F-F");
void show() { if (c == "+") t.rotate(theta); else if (c == "-") t.rotate(-theta); t.paint(0); }
void paint(int theta) { spin(theta); }' 'axiom: F;angle: 50;F -> F+F-F;'
reads 'a dot, and a step that shrinks' 'axiom = "F"; rules = {"F": "F[+Fo]"}
if c == "o": t.dot(3)
elif c == "[":
    push(); size *= 0.8' 'axiom: F;dot: o;F -> F[+Fo];'
has 'which is left out aloud' "$(cat said)" 'steps and turns keep their size'

reads 'a replace with names' 'axiom = "F"; old = "F"; new_text = "F-F+F"\ns = s.replace(old, new_text)' \
    'axiom: F;F -> F-F+F;'
reads 'rules as keywords, and an argument before a default' 'def show(angle=90): pass
def grow(axiom, **rules): pass
grow("A", A="A+B", B="BB"); show(angle=40)' 'axiom: A;angle: 40;draw: A B;A -> A+B;B -> BB;'
printf '%s\n' 'axiom = "F"; rules = {"F": "F+F-F"}' 'if c == "+": t.setheading(t.heading() + 30)' \
    'elif c == "-": t.right(75)' >turns.py
agree 'turns of two sizes' "$(frond -p -n 3 turns.py 2>/dev/null)" \
    "$(frond -p -n 3 --axiom F --plus left --rule 'F -> F+(30)F-(75)F')"
reads 'names of actions with their degrees' 'axiom = "A"; rules.put("A", "A+B");
keys.put("A", "forward 5"); keys.put("B", "jump 5"); keys.put("+", "left 36");' \
    'axiom: A;angle: 36;plus: left;draw: A;move: B;A -> A+B;'

two='kochAxiom = "F"\nkochRules = [["F", "F+F"]]\nkochAngle = 60\nreedAxiom = "G"\nreedRules = [["G", "G-G"]]'
reads 'names with a prefix' "$two" 'name: koch;axiom: F;angle: 60;F -> F+F;'
reads 'one set of rules for two axioms' 'def grow(axiom): pass
rules = {"F": "F+F"}
print(grow("F"))
show(grow("F-F"))' 'name: show;axiom: F-F;F -> F+F;' --entry show
reads 'a heading in a list' 'var axiom = "F"; var rules = {F: "F+F"}; var by = 120;
if (k == "+") angle[top] += by;' 'axiom: F;angle: 120;F -> F+F;'
reads 'a loop that copies all but one symbol' 'axiom = "FX"
for c in word:
    if c != "X": out += c' 'axiom: FX;X ->;'
reads 'rules as pairs, a list and a string in calls' 'ls.setAxiom("FGH");
ls.addRules(("F", "FG")); ls.addRule(["G", "GH"]); ls.addRule("H=HF");' \
    'axiom: FGH;F -> FG;G -> GH;H -> HF;'

tap_done
