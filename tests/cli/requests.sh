#!/bin/sh
# Every option either acts or says why not, on every task and kind. The options come from --help.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# Each figure is one that all of its kind's settings can change. A table needs one with an area.
cat >lsystem.frond <<'END'
define: k = 1
axiom: F(k)+éF[+F]XF-F{F+F+F}YF
angle: 60
generation: 2
F -> F[-F]F+F
é < F -> FF-F
END
cat >closed.frond <<'END'
define: k = 1
axiom: F(k)+F+F+éF+[X]F+F
angle: 60
heading: 10
generation: 3
F -> F+F--F+F
F(x) -> F+F--F+F(x)
é < F -> F+F--F+F[F]
END
cat >solid.frond <<'END'
turtle: 3d
define: k = 1
axiom: !(0.2)F(k)&éF[+F]XF/-F{F+F+F}!(0.1)^YF[&F+F]~L
angle: 50
tropism: 0,-1,0.5
generation: 2
F -> F[-F]/F+F
é < F -> FF-F
END
cat >cube.frond <<'END'
turtle: 3d
define: k = 1
axiom: Z(k)éYA[X]
angle: 90
generation: 2
é < Y -> YY
right: r
A -> B-FrCFC+F-D&F^D-F+&&CFC+F+B//
B -> A&F^CFB^F^D^^-F-D^|F^B|FC^F^A//
C -> |D^|F^B-F+C^F^A&&FA&F^C+F+B^F^D//
D -> |CFB-F+B|FA&F^A&&FB-F+B|FC//
END
cat >counted.frond <<'END'
define: k = 1
axiom: F+éFF
angle: 60
F -> F[-F]XF+F : k
F -> FF
END
cat >shapes.frond <<'END'
kind: shapes
name: é
define: k = 0.5
shape: F(k)+F[+F]XF+{F+F+F}YF
angle: 60
fill: size / 1000
child: scale k, x 1, y 0, angle 7
child: scale 0.4, x 0, y 1, angle 7
generation: 2
END
cat >ifs.frond <<'END'
kind: ifs
define: k = 0.5
map: k 0 0 0.5 0 0
map: 0.5 0 0 0.5 1 0
map: 0.5 0 0 0.5 0 1
generation: 2
END
printf 'kind: %s\ndefine: k = 2\nradius: k\ngeneration: 12\n' mandelbrot >mandelbrot.frond
printf 'kind: %s\ndefine: k = 2\nradius: k\ngeneration: 12\n' julia >julia.frond

# sample OPTION: a value that no figure above has. A flag's is empty.
sample() {
    case $1 in
    entry | name | about) value=other ;;
    format) value=csv ;;
    size) value=12x6 ;;
    glyphs) value=ascii ;;
    color) value=always ;;
    aspect) value=1 ;;
    blank) value=braille ;;
    pixels) value=50x30 ;;
    background) value=black ;;
    animate | answers) value= ;;
    duration) value=2 ;;
    caption) value=rules ;;
    step) value=1 ;;
    kind) value=julia && [ "$kind" != julia ] || value=mandelbrot ;;
    define) value=k=0.25 && [ "$kind" != mandelbrot ] && [ "$kind" != julia ] || value=k=40 ;;
    axiom) value=F+F ;;
    angle | heading) value=25 ;;
    plus) value=left ;;
    draw | back) value=X ;;
    silent | move | left | right | around | push | pop | scale | flip | width | pen | \
        width-shift | taper | pen-shift | fill-begin | fill-end | cut) value=F ;;
    down | up | roll-left | roll-right | level | vertex | dot | leaf | flower | organ) value=F ;;
    turtle) value=3d && [ "$kind" != solid ] || value=flat ;;
    paint) value=F=red ;;
    words) value=FF ;;
    from) value=dragon-curve ;;
    ask) value=length ;;
    puzzle) value=angle ;;
    given) value='F=FF' ;;
    require) value='rules > 1' ;;
    worth) value=2 ;;
    hint) value=other ;;
    panel) value=none ;;
    tropism) value=1,1 ;;
    bend | width-scale) value=0.5 ;;
    camera) value=60,40 ;;
    ignore) value=é ;;
    consider) value=F ;;
    interpret) value='X -> F-F' ;;
    rule) value='F -> F-F' ;;
    shape) value=triangle ;;
    shape-size) value=100 ;;
    fill) value=0.1 ;;
    child) value='scale 0.7, x 1' ;;
    map) value='0.5 0 0 0.5 1 1' ;;
    points) value=7 ;;
    method) value=maps ;;
    c) value=0.3+0.1i ;;
    radius) value=40 ;;
    shade) value=bands ;;
    seed) value=5 ;;
    generation) value=1 ;;
    view) value=turtle ;;
    sweep) value=zoom=1,2 ;;
    lock | buds) value=yes ;;
    center) value=0.4,0.3 ;;
    span) value=1.5 ;;
    zoom | line-width) value=4 ;;
    color-by) value=none ;;
    parent) value=0 ;;
    palette) value=ember ;;
    *) return 1 ;;
    esac
}

# The figure that a picture carries has every setting, whether it shows in the picture or not.
without_figure() {
    case $1 in
    *.png) perl -0777 -pe 's/....iTXtfrond\0.*?(?=....IDAT)//s' "$1" ;;
    *.svg) sed '/^<metadata/,/<\/metadata>/d' "$1" ;;
    *) cat "$1" ;;
    esac
}

# run ARGUMENTS...: sets `made` to the status and all that $task gives, and `said`
run() {
    case $task in
    -o*) made=$(frond "$task" "$@" 2>said && without_figure "${task#-o}" | cksum) ;;
    *) made=$(frond "$task" "$@" 2>said) ;;
    esac
    status=$?
    made="$status $made" said=
    while IFS= read -r line; do said="$said$line"; done <said
}

# try OPTION FIGURE...: says what is wrong, if the option neither changes $plain nor explains
try() {
    option=$1
    shift
    run "$@" "--$option${value:+=$value}"
    case $status:$said in
    [12]:?*) ;;
    *"warning: --$option does not apply"*)
        [ "$made" = "$plain" ] || echo "--$option is warned of, yet it acts"
        ;;
    *) [ "$made" != "$plain" ] || is_met_already || echo "--$option is ignored in silence" ;;
    esac
}

# Text that is all ASCII needs no change to be so.
is_met_already() {
    [ "$option" = glyphs ] && [ "${task#-o*.[spo]}" = "$task" ] &&
        ! printf %s "$made" | LC_ALL=C grep -q '[^ -~	]'
}

# An option holds for both sides of --compare, so it shows by undoing a difference between them.
try_on_comparison() {
    case $1 in
    generation) # they part only after generation 5, where a comparison would stop
        value=7
        sed 's/^axiom: .*/&Z(0)/' lsystem.frond >attempt.frond
        printf 'Z(n) : n < 5 -> Z(n+1)\nZ(n) -> F\n' >>attempt.frond
        ;;
    *) frond --show lsystem.frond "--$1=$value" >attempt.frond 2>/dev/null ||
        cp lsystem.frond attempt.frond ;;
    esac
    run attempt.frond
    plain=$made
    try "$1" attempt.frond
}

frond --help=all | sed -n '/^How:/,$s/^  \(-., \)\{0,1\}--\([a-z-]*\).*/\2/p' |
    grep -vx 'help\|version\|restricted' >options
kind=lsystem
check 'the help lists the options' [ "$(wc -l <options)" -gt 50 ]
is 'every option has a sample value' \
    "$(while read -r each; do sample "$each" || echo "$each"; done <options)" ''
is 'every task is tried below, but for those of a class' \
    "$(frond --help=all | sed -n '/^What to do/,/^Other ways/s/^  \(-., \)\{0,1\}--\([a-z-]*\).*/\2/p' | xargs)" \
    'print table string trace formula tree list show compare check hand-in marks slips output'

# A setting of another kind is refused as the figure is read, so once is enough to try it.
for kind in lsystem solid shapes ifs mandelbrot julia; do
    while read -r each; do
        sample "$each" || continue
        case $(frond --show $kind.frond "--$each${value:+=$value}" 2>&1) in
        *"'$each' does not apply to a figure of kind"*) ;;
        *) echo "$each" ;;
        esac
    done <options >$kind.options
done

for task in --print --table --table=csv --string --trace --tree --list --show --compare=lsystem.frond \
    --check=lsystem.frond --formula $(export_formats | sed 's/^/-oout./'); do
    pixels=
    case $task in
    -o*) [ -n "$(frond "$task" dragon -n 1 --pixels 60x40 2>&1)" ] || pixels=--pixels=60x40 ;;
    esac
    for kind in lsystem solid shapes ifs mandelbrot julia; do
        set -- $kind.frond $pixels
        case $task:$kind in
        --compare*:solid) continue ;; # it has its own attempts
        --formula:solid) continue ;; # its context leaves it no formula
        --formula:lsystem) set -- counted.frond ;;
        --table*:solid) set -- cube.frond ;;
        --table*:lsystem) set -- closed.frond ;;
        esac
        run "$@"
        plain=$made
        [ $status = 0 ] || continue # the task refuses the kind, whatever the options
        while read -r each; do
            sample "$each" || continue
            case $task in
            --compare*) try_on_comparison "$each" ;;
            *) try "$each" "$@" ;;
            esac
        done <$kind.options >wrong
        is "$task of $kind" "$(cat wrong)" ''
    done
done

# warns OPTION REASON ARGUMENTS...
warns() {
    wanted="warning: --$1 does not apply: $2"
    shift 2
    said=$(frond "$@" 2>&1 >/dev/null)
    has "$* warns" "status $? $said" "status 0 frond: $wanted"
}

quiet() {
    is "$* is quiet" "$(frond "$@" 2>&1 >/dev/null || echo failed)" ''
}

warns parent 'it needs --color-by parent' bush -n 2 --color --parent 1
quiet bush -n 2 --color --parent 1 --color-by parent
quiet bush -n 2 --color --parent 1 --sweep color-by=path,parent
warns seed 'nothing in this figure is random' bush -n 2 --seed 2
quiet bush stochastic-plant -n 2 --seed 2
warns lock 'it needs several generations' bush -n 2 --lock
warns lock 'every generation' mandelbrot -n 2..8 --lock
quiet bush -n 1..2 --lock
warns points "only 'method: random'" ifs.frond --method maps --points 9
warns generation "'points' takes its place" ifs.frond --points 9 -n 3
warns color-by 'this kind of figure cannot' julia.frond --color --color-by depth
warns palette "'color-by' is none" bush -n 2 --color --color-by none --palette ember
warns line-width "only 'shade: filaments'" julia.frond --shade bands --line-width 2
warns line-width 'a line of text' bush -n 2 --line-width 0.5
warns blank 'it needs --glyphs braille' bush -n 2 --glyphs ascii --blank braille
warns zoom 'no symbol of this system draws' algae --zoom 2
warns ignore 'no rule has a context' bush -n 2 --ignore +
warns angle 'no symbol of this figure turns' --axiom FF --angle 30
warns angle "the sweep's values" bush -n 2 --angle 30 --sweep angle=10,20
warns view 'it needs a single picture' bush -n 1..2 --view turtle
warns sweep 'nothing in this figure is random' bush -n 2 --sweep seed=1,2
warns sweep 'its values are all the same' bush -n 2 --sweep angle=30,60/2
quiet koch-curve -n 2 --sweep from=koch-curve,dragon-curve
warns sweep 'that setting does not show' bush -n 2 --sweep name=a,b
printf 'axiom: F+F\nsweep: angle=30,60\nview: turtle\npalette: ember\n' >own.frond
quiet own.frond
quiet own.frond --string
quiet --string --axiom F+F -n 1

# A sweep's captions are as long as each other here, so only the pictures can differ.
for pair in zoom=1,4 line-width=1,4 span=3,9 'center=(1,1),(3,2)' color-by=path,none \
    palette=ember,ocean lock=no,yes; do
    key=${pair%%=*} last=${pair##*,}
    [ "$key" != center ] || last='(3,2)'
    for file in out.txt out.svg; do
        for values in "$pair" "$key=$last,$last"; do
            frond koch-curve -n 1..2 --color --sweep "$values" -o $file 2>/dev/null
            grep -v 'n = ' $file | cksum
        done >sums
        is "a sweep of $key changes the pictures of $file" "$(sort -u sums | wc -l | xargs)" 2
    done
done

has 'the Turtle view prints its turtle' "$(frond koch-curve -n 1 --view turtle)" '►'
has 'and its panel' "$(frond koch-curve -n 1 --view turtle)" 'heading'
has 'the Measure view prints log 4 / log 3' "$(frond koch-curve -n 3 --view measure)" '1.26'
has 'a prediction prints a row to guess' "$(frond koch-curve -n 1 --view predict)" '?'
{ frond --show koch-curve && echo 'view: turtle'; } >opens.frond
agree "a file's view is for the viewer" "$(frond opens.frond -n 1)" "$(frond koch-curve -n 1)"

# This view lies within the main cardioid.
is 'a table is of the view' \
    "$(frond mandelbrot --center=-0.2,0 --span 0.1 -n 64 --table=csv | tail -n 1)" '64,1.0000'

refuses 'a span past the limit' 1 "'span' must be at least" frond mandelbrot --span 1e-5002
refuses 'in a figure with no deep views' 1 'too narrow' frond stochastic-plant -n 2 --span 1e-15
refuses 'in a tile' 1 'too narrow' frond koch-curve -n 2 --sweep span=1,1e-5002 -o out.png
refuses 'a span that is too wide' 1 "'span' must be at most" frond koch-curve -n 1 --span 1e30
least=$(frond mandelbrot -n 9 --span 1e-5002 2>&1 | sed -n 's/.*at least \(.*\) here/\1/p')
quiet mandelbrot -n 9 --span "$least"

tap_done
