#!/bin/sh
# A marker goes in every kind of hidden place, and every output is searched for it.
# tests/unit/hidden.c does the same for the viewer.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

cp -R "$top/tests/support/hidden" class
tr '\n' '\r' <class/places.md >class/returns.md
sed 's/$/\r/' class/places.md >class/windows.md
export FROND_PATH="$PWD/class"

# The markers are words that start with ZZ, the angle 77.25, and this rule.
MARKERS='ZZ(note|answer|about|hint|open)|77\.25|F\+FF--F'

markers() {
    LC_ALL=C grep -a -o -E "$MARKERS" | sort -u | tr '\n' ' '
}

# words PREFIX: those on standard input that start so
words() {
    grep -o "$1[a-z0-9]*" | sort -u | tr '\n' ' '
}

for lesson in places returns windows; do
    for type in txt html; do
        said=$(frond $lesson -o sheet.$type 2>&1; frond $lesson --answers -o key.$type 2>&1)
        is "$lesson.md is a good lesson" "$said" ''
        is "its $type handout has no marker" "$(markers <sheet.$type)" ''
        agree 'and all that is public' "$(words Public <sheet.$type)" "$(words Public <class/places.md)"
        agree '--answers adds every answer, and no comment' "$(words ZZ <key.$type)" \
            "$(words ZZanswer <class/places.md)"
    done
    is '--restricted prints none' "$(frond --restricted -p $lesson 2>&1 | markers)" ''
done
is 'the list has none' "$(frond --list | grep -v ^typo | markers)" ''
has 'a comment in code is code' "$(cat sheet.txt)" '<!-- Publiccode -->'
is 'there is room for each folded answer' \
    "$(sed -n '/Two folds/,/Folds in a list/p' sheet.txt | grep -o 'Public[a-z]*\|^___' | tr '\n' ' ')" \
    'Publicfirst Publicsummary ___ ___ Publicsecond Publicagain ___ ___ '

is 'and for a figure that is the answer' \
    "$(sed -n '/A figure as the answer/,/A task after/p' sheet.txt | grep -c '^___')" 2

for type in txt html; do
    frond faults -o sheet.$type 2>said
    is "a faulty slide has no marker in $type" "$(markers <sheet.$type)" ''
    is 'and each is reported, at its own line' \
        "$(sed -n 's/.*faults.md:\([0-9]*\):.*must be in a block.*/\1/p' said | tr '\n' ' ')" '7 13 19 24 29 34 '
done
is '--restricted errors have none' "$(frond --restricted -p faults 2>&1 | markers)" ''

for hider in '<!-- a:comment' '<details>:<details>' '<details><summary>a</details>:<summary>'; do
    printf '## A\n~~~frond\naxiom: F\n~~~\n%s ZZopen\n' "${hider%:*}" >open.md
    refuses "${hider%:*} without its end" 1 "open.md:5:1: this ${hider#*:} never ends" frond -p open.md
    is 'and nothing is quoted' "$(frond -p open.md 2>&1 | markers)" ''
done

printf 'One\n---\n~~~frond\naxiom: F\n~~~\n\nWhy two?\n--------\nHow many?\n---\nZZanswer\n' >lines.md
has 'without ##, an underlined line starts a slide' "$(frond -p lines.md)" '1. One'
is 'but a question is no title' "$(frond -p lines.md 2>&1 | markers)" ''
for question in '**How many?**' '多少？' '2 + 2 =' 'Count the\npieces'; do
    printf '# T\n~~~frond\naxiom: F\n~~~\n\n%b\n---\nZZanswer\n' "$question" >lines.md
    is "nor is $question" "$(frond -p lines.md 2>&1 | markers)" ''
done
printf '# T\n~~~frond\naxiom: F\n~~~\n\nIts length\n---\n64\n' >lines.md
has 'a line that may be either is reported' "$(frond -p lines.md 2>&1 >/dev/null)" "lines.md:6: the '---'"

# No byte of a student's handout may depend on which choices are marked.
mkdir moved
sed 's/\[[xX]\] Public/[@] Public/; s/\[ \] Public/[x] Public/; s/\[@\]/[ ]/' class/choices.md >moved/choices.md
for type in txt html; do
    (cd class && frond ./choices.md -o ../sheet.$type 2>/dev/null)
    (cd moved && frond ./choices.md -o ../other.$type 2>/dev/null)
    check "the marks of choices change no byte of $type" cmp -s sheet.$type other.$type
    agree 'which has every choice' "$(words Public <sheet.$type)" "$(words Public <class/choices.md)"
done
has 'choices are numbered' "$(cat sheet.txt)" '2) Publicb'
has 'an ordinary task list has its boxes' "$(cat sheet.txt)" '[x] Done'

for figure in angle constant rule axiom; do
    for format in $(export_formats); do
        frond dragon -n 1 -o "out.$format" 2>/dev/null || continue # it is only for lessons
        check "the $figure puzzle is written as $format" frond "class/$figure.frond" -o "out.$format" 2>said
        is 'with no marker' "$(cat said "out.$format" | markers)" ''
        grep -v '^sweep\|^about\|^hint' "class/$figure.frond" >"$figure.frond"
        frond "./$figure.frond" -o "plain.$format" 2>/dev/null
        check 'and its sweep, about and hint change no byte' cmp -s "out.$format" "plain.$format"
    done
    for option in --print --print\ -n0..2 --animate=draw\ -oout.svg --animate=grow\ -oout.svg; do
        # shellcheck disable=SC2086
        is "$option has no marker" "$({ frond "class/$figure.frond" $option && cat out.svg; } 2>&1 | markers)" ''
    done
done

# A picture carries its figure, but nothing that is only for its author, and no task's answer.
printf '# ZZnote\naxiom: F # ZZnote\nF -> FF\nabout: ZZabout\nhint: ZZhint\n' >open.frond
printf 'axiom: F\nF -> F+FF--F\nask: string\ngeneration: 1\nhint: ZZhint\n' >asked.frond
printf 'from: rule\n' >heir.frond
for format in png svg; do
    for figure in open asked heir; do
        check "$figure.frond is written as $format" frond $figure.frond -o "$figure.$format" --pixels 99x99 2>said
        is 'with no marker' "$(markers <"$figure.$format")" ''
    done
    has 'the open figure is in its picture' "$(frond --show open.$format 2>said)" 'F -> FF'
    refuses 'the question is not' 1 'no frond figure' frond --show asked.$format
done

printf 'axiom: ABBA\nA -> AB\nB -> A\npuzzle: axiom\ngeneration: 2\n' >letters.frond
is 'the strings of a puzzle start after its axiom' "$(frond -p letters.frond 2>/dev/null)" \
    "$(printf '1  ABAAAB\n2  ABAABABABA')"
mkdir other
for format in txt svg png; do
    refuses "and its tree is not written as $format" 1 'would give away' frond letters.frond -o tree.$format
    refuses 'nor on a sheet of several files' 1 'would give away' frond letters.frond algae -o all.$format
    sed 's/^A -> /A -> B/; s/ABBA/BAAB/' letters.frond >other/letters.frond
    (cd other && frond letters.frond algae -o all.$format 2>/dev/null)
    check 'where no byte depends on the puzzle' cmp -s all.$format other/all.$format
done

for task in print show string table trace tree formula list; do
    for figure in angle constant rule axiom typo slip; do
        frond --restricted --$task "$figure"
        frond --restricted --$task --from "$figure"
    done >said 2>&1
    is "--restricted --$task tells nothing" "$(markers <said)" ''
done

# A student of a class chooses the command. So each task is tried with each way to name a file.
frond --class bio 2>/dev/null
cp class/* bio/lessons
student() {
    SSH_ORIGINAL_COMMAND=$* frond --class bio --student ann 2>&1 </dev/null
}
has 'a student sees the lessons' "$(student places)" Publicfirst
mkdir bio/students/ann/work/presets
for task in -p '-p --answers' '-p --table' --show --string --table --trace --tree --formula --list \
    '--check -' '--hand-in -' '--compare algae' '--compare algae --format csv' \
    '-o - --format txt' '-o - --format svg' '-o - --format html --answers' 'algae -o - --format txt'; do
    for name in angle constant rule axiom typo slip places; do
        student "$task $name"
        student "$task --from $name"
        student "$task --from $name --puzzle free"
    done >said
    is "a student's $task tells nothing" "$(markers <said)" ''
done
for option in '--puzzle free' '--view rewrite' '--view turtle --step 1' '--caption rules' \
    '--panel rules' '--entry 1' '--ask string' '--random' '--animate' '--sweep angle=1,2'; do
    for name in angle constant rule axiom; do
        student "$name -p $option"
    done >said
    is "nor does $option" "$(markers <said)" ''
done
for name in angle constant rule axiom typo slip places; do
    student "algae --compare $name"
    student "algae -p --sweep from=$name,algae"
    printf 'from: %s\npuzzle: free\n' $name >bio/students/ann/work/presets/own.frond
    student own --show
done >said
is 'nor a figure that starts from one' "$(markers <said)" ''

has 'a broken file still has its line' "$(frond --restricted -p slip 2>&1)" 'slip.frond:2:'
has 'and its author sees the rest' "$(frond -p slip 2>&1)" 'F+FF--F'

# Algae's generation 9 has 89 symbols, and its generation 5 is this string.
for view in growth rewrite turtle measure predict tree; do
    for question in length:8:89 length:6..8:89 segments:8:89 string:4:FGFFGFGFFGFFG; do
        rest=${question#*:}
        printf '## Q\n~~~frond\naxiom: F\ndraw: F G\nF -> FG\nG -> F\nview: %s\nask: %s\ngeneration: %s\n~~~\n' \
            $view "${question%%:*}" "${rest%:*}" >ask.md
        lacks "view $view hides the answer to $question" "$(frond -p ask.md)" "${rest#*:}"
        has '--answers gives it' "$(frond -p ask.md --answers)" "Answer: ${rest#*:}"
    done
done

tap_done
