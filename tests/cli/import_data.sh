#!/bin/sh
# Settings files in JSON, YAML and TOML.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# reads NAME TEXT WANTED: what --show makes of it, on one line
reads() {
    is "$1" "$(printf '%b' "$2" | frond --show - 2>said | tr '\n' ';')" "$3"
}

# rejects NAME TEXT MESSAGE
rejects() {
    printf '%b' "$2" >input
    refuses "$1" 1 "$3" frond --show input
}

reads 'YAML under a name' 'twig:\n  axiom: X # start\n  rules:\n    X: F[+X]\n  angle: 20' \
    'name: twig;axiom: X;angle: 20;X -> F[+X];'
has 'the format is named' "$(cat said)" YAML
reads 'YAML records' 'axiom: F\nrules:\n- from: F\n  to: F+F\n  p: 2\n- {from: F, to: F-F, p: 1}' \
    'axiom: F;F -> F+F : 2;F -> F-F : 1;'
reads 'a YAML block' '---\naxiom: F\nrules: |\n  F -> F+G\n  G -> F\n' 'axiom: F;F -> F+G;G -> F;'
reads TOML 'axiom = "A"\ndraw = ["A"]\n[rules]\nA = "A+A"\n[turtle]\nangle = 60' \
    'axiom: A;angle: 60;draw: A;A -> A+A;'
reads 'TOML tables in a list' 'axiom = "F"\n[[rule]]\nfrom = "F"\nto = "F+F"' 'axiom: F;F -> F+F;'

# toml NAME LINES WANTED: the lines stand before the rules. They are taken as typed.
toml() {
    is "TOML: $1" "$(printf 'axiom = "F"\n%s\n[rules]\nG = "F"\n' "$2" | frond --show - 2>said | tr '\n' ';')" "$3"
}
for number in 2_4 +24 0x1_8 0o30 0b1_1000 2_4.0_0 2.4e0_1 240E-1; do
    toml "the number $number" "angle = $number # degrees" 'axiom: F;angle: 24;G -> F;'
done
toml 'a negative number' 'angle = -2_4' 'axiom: F;angle: -24;G -> F;'
for value in 1_000 -inf nan 0xdead_BEEF 1979-05-27 07:32 '1979-05-27 07:32:00.5-07:00' \
    '[1979-05-27T07:32:00Z, 1_0,]' '"\b\f\e\u0007"' '{a.b = 1, a.c = {}}' "''''a'''''"; do
    toml "the value $value" "other = $value" 'axiom: F;G -> F;'
done
toml 'escapes' 'name = "\x41\u00e9\U0001F33F"' 'name: Aé🌿;axiom: F;G -> F;'
toml 'quotes inside the quotes' 'name = """"a" ""b"""""' 'name: "a" ""b"";axiom: F;G -> F;'
reads 'TOML: a backslash ends a line' '[a]\naxiom = "F"\nname = """\nsn\\ \n\n  ow"""\n[a.rules]\nF = """\nF+F\\\n--F"""' \
    'name: snow;axiom: F;F -> F+F--F;'
reads 'TOML: an inline table over lines, with dotted keys' \
    '[all]\nkoch = {\n  axiom = "F", # start\n  rules.F = "F+F",\n}' 'name: koch;axiom: F;F -> F+F;'
for value in 1__0 _1 1_ 0x 0b12 '"\\ud800"' '"\\U00110000"' '"a\\\nb"' '{a = 1, a = 2}' '[1 2]'; do
    rejects "TOML: $value is no value" "axiom = \"F\"\\n[rules]\\nF = \"FF\"\\n[x]\\ny = $value" 'input:5:'
done
reads 'JSON has escapes for control characters' '{"name":"a\\fb\\u001bc","axiom":"F","rules":{"F":"FF"}}' \
    'name: a b c;axiom: F;F -> FF;'

reads 'weighted pairs' '{"axiom":"F","rules":{"F":[["F\\u002bF",3],["F",1]]}}' \
    'axiom: F;F -> F+F : 3;F -> F : 1;'
reads 'one string, and radians' '{"axiom":"F","rules":"F:F+G, G:F","angle":1.0472,"x":1,"pen":2}' \
    'axiom: F;angle: 60;F -> F+G;G -> F;'
has 'radians are owned up to' "$(cat said)" 'as radians'
has 'skipped keys share a warning' "$(cat said)" "'x', 'pen'"
reads 'a table of actions' '{"axiom":"A","rules":{"A":"ArA"},"actions":{"A":"forward","r":"TurnRight"}}' \
    'axiom: A;draw: A;right: r;A -> ArA;'
reads 'symbols A and B are no record' '{"axiom":"A","rules":[{"A":"B","B":"A+B"}]}' \
    'axiom: A;draw: A B;A -> B;B -> A+B;'
# shellcheck disable=SC2016 # Markdown's own quotes
reads 'in a fence' '```yaml\naxiom: F\nrules:\n  F: F+F\n```\n' 'axiom: F;F -> F+F;'
reads 'rules of a .frond file' 'axiom: F-\nrules:\n  - -> +' 'axiom: F-;- -> +;'

reads 'an empty first rule' "axiom: X\nrules:\n  F: ''\n  X: F+X" 'axiom: X;F ->;X -> F+X;'
reads 'a text that is wrapped' "description: 'Café: a\n  curve'\naxiom: F\nrules:\n  F: F+F" \
    'about: Café: a curve;axiom: F;F -> F+F;'
reads 'an escape in YAML' 'axiom: "\\u0046"\nrules:\n  F: F+F' 'axiom: F;F -> F+F;'
reads 'tabs, colons and signs that YAML would want quoted' \
    'name: Koch: a curve\naxiom: F\nrules:\n\tF: |F+\n\t+: -' 'name: Koch: a curve;axiom: F;F -> |F+;+ -> -;'

reads 'a sign as a key' 'axiom: F[F]\nrules:\n  F: F+F\n  ]: ]]\n  [: "[["' 'axiom: F[F];F -> F+F;] -> ]];[ -> [[;'

rejects 'a broken rule in YAML' 'axiom: F\nrules:\n  F: [+F]F' 'input:3:10: this YAML file has'
rejects 'a rule that looks like an anchor' 'axiom: F\nrules:\n  F: &F\n  G: F' 'an anchor'
rejects 'deep nesting' "axiom: F\nrules:\n  F: F+F\nx: $(yes [ | head -n 50000 | tr -d '\n')" 'too many levels'
rejects 'aliases that multiply' "a0: &a0 [F]\n$(seq 30 | awk '{ p = "*a" $1 - 1
    print "a" $1 ": &a" $1 " [" p "," p "," p "]" }')\naxiom: F\nrules:\n  F: *a30" 'an alias'

rejects 'a near miss' '{"axiom":"F","rules":{"F":"F+F"},"angel":3}' "'angle'"
rejects 'an alias' 'axiom: F\nangle: *a\nrules:\n  F: F+F' 'an alias'
rejects 'a list or a branch' 'axiom: F\nrules:\n  F: [+F]' 'a list or a branch'
rejects 'a rule twice' 'axiom: F\nrules:\n  F: F+\n  F: F-' 'two rules'
rejects 'TOML with no quotes' 'axiom = "F"\n[rules]\nF = F+F' 'needs quotes'

echo '{"angle": 45, "all": [{"name": "one", "axiom": "F", "rules": ["F=F+F"]},
    {"name": "two", "axiom": "G", "rules": [["G", "G-G"]]}]}' >several
has 'several systems are listed' "$(frond --list several | tr -d ' \n')" onetwo
is 'one is chosen, with what the file shares' "$(frond --show --entry two several 2>said | tr '\n' ';')" \
    'name: two;axiom: G;angle: 45;G -> G-G;'
reads 'a quoted key of YAML, apart from its colon' 'axiom: F\n"Production-Rules" :\n  F: FF' 'axiom: F;F -> FF;'

tap_done
