#!/bin/sh
# Times whole processes side by side, at 160x48 cells, and checks that both did the same work.
# Arguments choose among the parts: peers students growth programs frames films pixels keys deep link class.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
tools=$FROND_BUILD/tests/bench
frond=$FROND_BUILD/frond
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export XDG_STATE_HOME="$scratch" XDG_CONFIG_HOME="$scratch" XDG_DATA_HOME="$scratch"
export NODE_PATH="$FROND_BUILD/peers/node_modules"
presets=$(tail -n +2 "$here/../support/counts.tsv" | cut -f1)
# shellcheck source=tests/support/ssh.sh
. "$here/../support/ssh.sh"
# shellcheck source=tests/support/class_ssh.sh
. "$here/../support/class_ssh.sh"

# measure RUNS OUTPUT COMMAND...: sets ms and mb
measure() {
    result=$("$tools/timer" "$@")
    ms=${result% *}
    mb=${result#* }
}

# picture RUNS ARGUMENTS...: the same, for a picture of frond's
picture() {
    runs=$1
    shift
    measure "$runs" ours "$frond" --print --size 160x48 "$@"
}

calculate() {
    awk "BEGIN { printf \"%.1f\", $1 }"
}

# row WORK OURS PEER THEIRS UNIT GOAL
row() {
    printf '| %s | %s %s | %s | %s %s | %s | %s |\n' "$1" "$2" "$5" "$3" "$4" "$5" \
        "$(calculate "$4 / $2")" "$6"
}

bench_dragon() {
    measure 9 theirs "$tools/baselines" dragon
    loop=$ms
    picture 101 dragon-curve -n 24
    dragon=$ms
    "$tools/same" ours theirs
    row 'dragon-curve -n 24' "$dragon" 'a tight C loop' "$loop" ms 50
    [ -d "$NODE_PATH" ] || return 0
    measure 1 theirs node --max-old-space-size=8192 "$here/peers.js" dragon
    "$tools/same" ours theirs
    row 'dragon-curve -n 24' "$dragon" 'lindenmayer with drawille' "$ms" ms 2000
}

bench_catalogue() {
    for preset in $presets; do
        for generation in 100 1000; do
            picture 15 "$preset" -n $generation
            [ -s ours ]
            echo "$ms $mb $preset -n $generation"
        done
    done >all
    most=$(sort -k2 -n all | tail -n 1 | cut -d' ' -f2)
    sort -n all | tail -n 1 >slowest
    read -r ms mb work <slowest
    row "the slowest of 72, $work; none takes over $most MB" "$ms" 'that C loop' "$loop" ms 16
}

# The two make different random choices, so it is the share of F in the strings that must agree.
bench_plant() {
    [ -d "$NODE_PATH" ] || return 0
    measure 21 ours "$frond" --string stochastic-plant -n 11
    symbols=$(wc -c <ours)
    for _ in 1 2 3 4 5; do node "$here/peers.js" plant; done | sort -n | sed -n 3p >theirs
    read -r nanoseconds length stems <theirs
    [ "$(calculate "10 * $stems / $length")" = "$(calculate "10 * $(tr -cd F <ours | wc -c) / $symbols")" ]
    row 'stochastic-plant -n 11 --string, a symbol' "$(calculate "$ms * 1e6 / $symbols")" \
        'lindenmayer, rewriting only' "$(calculate "$nanoseconds")" ns 8
}

bench_fern() {
    measure 21 theirs "$tools/baselines" fern
    plain=$ms
    picture 41 barnsley-fern --points 10000000
    "$tools/same" ours theirs
    row 'barnsley-fern, 10 million points' "$ms" 'a plain C chaos game' "$plain" ms 5
}

# fractalnow_view 'X Y WIDTH HEIGHT' LIMIT: writes the file "view"
fractalnow_view() {
    printf '%s\n' c075 mandelbrot "$1" "2 $2" 1 0x0 iterationcount discrete \
        identity '0.025 0' '0 0xff 0.25 0xffffff 0.5 0xffff00 0.75 0xff0000 1 0xff' >view
}

bench_mandelbrot() {
    command -v fractalnow >/dev/null 2>&1 || return 0
    fractalnow_view '-0.745 0.113 0.01 0.006' 1000
    measure 21 /dev/null fractalnow -q -c view -x 320 -y 192 -l double -o theirs.ppm
    peer=$ms
    set -- mandelbrot --span 0.01 -n 1000 --radius 2 --shade inside
    picture 1 "$@" --center=-0.745,-0.113 # FractalNow's y axis points down
    "$tools/same" ours theirs.ppm
    picture 101 "$@" --center=-0.745,0.113
    row 'mandelbrot, limit 1,000' "$ms" FractalNow "$peer" ms 10
}

part_peers() {
    echo '| Work | frond | Beside | Its time | Ratio | Goal |'
    echo '|---|---:|---|---:|---:|---:|'
    bench_dragon
    bench_catalogue
    bench_plant
    bench_fern
    bench_mandelbrot
    [ -d "$NODE_PATH" ] || echo "Some peers are missing; './dev bench --peers' installs them."
}

# tenfold WORK SMALL LARGE ARGUMENTS...: the last argument gets each of the two sizes
tenfold() {
    printf '| %s ' "$1"
    sizes="$2 $3"
    shift 3
    for size in $sizes; do
        measure 5 ours "$frond" "$@" "$size"
        printf '| %s ms, %s MB ' "$ms" "$mb"
    done
    echo '|'
}

part_growth() {
    printf 'define: n = 1\naxiom: A(n)\n' >doubling
    printf 'A(k) : k > 1 -> A(floor(k/2))A(k-floor(k/2))\nA(k) -> F\n' >>doubling
    sed 's/A(k) -> F/A(k) -> a\nb < a > a -> b/; s/A(floor(k\/2))A(k-floor(k\/2))/[&]/' doubling >nested
    echo 'silent: A a b' >>nested
    for entries in 15000 150000; do
        awk "BEGIN { for (i = 0; i < $entries; i++)
            print \"Entry\" i \" { ; a remark\\n Angle 6\\n Axiom F--F--F\\n F=F+F--F+F\\n }\" }" >$entries.l
    done
    echo '| Work | Once | Ten times |'
    echo '|---|---:|---:|'
    tenfold 'dragon-curve, generation 100 and 1,000' 100 1000 -p --size 160x48 dragon-curve -n
    tenfold 'koch-curve at 130 degrees, generation 20 and 200' 20 200 -p --size 160x48 koch-curve --angle 130 -n
    tenfold 'a parametric tree, generation 40 and 400' 40 400 -p --size 160x48 "$here/../slow/parametric.frond" -n
    tenfold 'parametric rules, 1 and 10 million symbols' n=1e6 n=1e7 --string doubling -n 25 --define
    tenfold 'context through nested branches, likewise' n=333334 n=3333334 --string nested -n 25 --define
    tenfold 'barnsley-fern, 10 and 100 million points' 7 8 -p --size 160x48 barnsley-fern -n
    tenfold 'mandelbrot, limit 1,000 and 10,000' 1000 10000 -p --size 160x48 mandelbrot -n
    tenfold '--list, 1 and 10 MB' 15000.l 150000.l --list
}

# The memory is that of the larger process, frond or Python.
part_programs() {
    program=$here/recursion.py
    python=${FROND_PYTHON:-python3}
    echo '| Lines | frond | Memory |'
    echo '|---:|---:|---:|'
    for depth in 4 5 6; do
        lines=$("$frond" --run "$program" --table -- $depth | awk 'END { print $2 }' | tr -d ,)
        [ "$lines" = "$(awk "BEGIN { printf \"%d\", 10 ^ $depth }")" ]
        picture $((depth == 4 ? 15 : 1)) --run "$program" -- $depth
        echo "| $lines | $ms ms | $mb MB |"
    done
    command -v xvfb-run >/dev/null 2>&1 && "$python" -c 'import tkinter' 2>/dev/null || return 0
    result=$(xvfb-run -a "$tools/timer" 15 /dev/null "$python" "$program" 4)
    echo "Tk draws the 10000 lines in ${result% *} ms."
}

# FROND_BENCH_IFS may name Fractint .ifs files, to measure in place of the presets' maps.
part_students() {
    measure 5 theirs "$tools/baselines" dragon
    echo "| Work, beside the C loop's $ms ms | frond | Ratio | Goal |"
    echo '|---|---:|---:|---:|'
    # shellcheck disable=SC2086 # a list of files
    "$tools/students" "$ms" "$here/.." ${FROND_BENCH_IFS-}
}

part_frames() {
    # shellcheck disable=SC2086 # a list of presets
    "$tools/frames" $presets
    picture 15 glider --shape-size 1e12 -n 17
    echo "glider with 10^12 shapes: $ms ms"
    measure 3 ours "$frond" dragon-curve -n 100 --pixels 4000x3000 -o dragon.png
    echo "dragon-curve -n 100 as a 4000x3000 PNG: $ms ms"
    "$frond" dragon-curve -n 100 -o dragon.svg
    echo "and as an SVG: $(wc -c <dragon.svg) bytes"
}

# A frame of a film should cost no more than a still picture of its own.
part_films() {
    printf '| Work | frond | Baseline | Its time | Times faster | Goal |\n|---|---:|---|---:|---:|---:|\n'
    for film in 'sweep koch-curve -n 6 --sweep angle=0,60' 'zoom mandelbrot --center 0,1 --span 1e-100'; do
        motion=${film%% *}
        # shellcheck disable=SC2086 # the words are arguments
        set -- ${film#* } --pixels 320x240
        measure 9 theirs "$frond" "$@" -o still.png
        still=$ms
        measure 3 ours "$frond" "$@" --animate="$motion" --duration 2 -o "$motion%d.png"
        [ -s "${motion}60.png" ]
        row "a frame of a $motion of $1" "$(calculate "$ms / 60")" 'its still PNG' "$still" ms 1
    done
}

part_pixels() {
    "$frond" fractal-plant --pixels 1000x700 -o plant.png
    echo '| fractal-plant at 1000x700 | Time | Bytes | Goal |'
    echo '|---|---:|---:|---:|'
    for goal in sixel:60000 kitty:32000; do
        measure 21 ours "$frond" --print fractal-plant --pixels 1000x700 --glyphs "${goal%:*}"
        echo "| drawn and encoded as ${goal%:*} | $ms ms | $(wc -c <ours) | ${goal#*:} |"
    done
    command -v chafa >/dev/null 2>&1 || return 0
    # Its cells are 8x8 pixels when it has no terminal to ask.
    measure 21 theirs chafa --format sixels --stretch --size 125x88 plant.png
    echo "| its PNG, only converted to sixel by chafa | $ms ms | $(wc -c <theirs) | |"
}

# held NAME KEY ARGUMENTS...
held() {
    printf 'holding %s: ' "$1"
    key=$2
    shift 2
    # A state of its own, or the viewer would offer the edits that the last one left.
    XDG_STATE_HOME=$(mktemp -d "$scratch/state.XXXXXX") "$tools/link" hold "$key" "$frond" "$@"
}

part_keys() {
    held ') on koch-curve -n 60' ')' koch-curve -n 60
    held ') on stochastic-plant -n 12' ')' stochastic-plant -n 12
    held ') on the bush at generation 12' ')' "$here/../plants/1.25.txt" -n 12
    held 'an arrow on it' "$(printf '\033OC')" "$here/../plants/1.25.txt" -n 12
    held '+ on lopsided' + "$here/../slow/lopsided.frond"
    held 'the wheel on it' "$(printf '\033[<64;30;20M')" "$here/../slow/lopsided.frond"
}

# deep_row NAME X Y SPAN LIMIT WIDTH HEIGHT: FractalNow would take minutes, so it gets that size
deep_row() {
    plain=$("$tools/baselines" deep "$2" "$3" "$4" "$5" 2>&1 >theirs)
    picture 5 mandelbrot --center="$2,$3" --span "$4" -n "$5" --radius 2 --shade bands
    "$tools/same" ours theirs exactly
    row "$1 at $4, limit $5" "$ms" 'a plain perturbation loop' "$plain" ms 30
    command -v fractalnow >/dev/null 2>&1 || return 0
    own=$ms
    fractalnow_view "$2 $3 $4 $(awk "BEGIN { print $4 * 0.6 }")" "$5"
    measure 1 /dev/null fractalnow -q -c view -x "$6" -y "$7" -l mp -L 384 -o theirs.ppm
    row "$1, all 320x192 dots" "$own" "FractalNow, only $6x$7 dots" "$ms" ms ''
}

part_deep() {
    x=-0.775683768009053797469483503934741045728246504615800394794952001400666017222819589894883159368782255028252297
    y=0.136467368294690124733274409617848765197772111592467696407800195400835665974815500875448611244178656625706823
    echo '| Work | frond | Beside | Its time | Ratio | Goal |'
    echo '|---|---:|---|---:|---:|---:|'
    deep_row 'the spiral' $x $y 1e-100 30000 20 12
    deep_row 'the small copy' -0.743643887037158704752191506114779778215 \
        0.131825904205311970493132056385140678973 1e-31 100000 10 6
    printf '\n| Work | Once | Ten times |\n|---|---:|---:|\n'
    set -- -p --size 160x48 mandelbrot
    tenfold 'the spiral, 1e-10 and 1e-100' 1e-10 1e-100 "$@" --center=$x,$y --span
    tenfold 'c = i, 1e-500 and 1e-5000' 1e-500 1e-5000 "$@" --center=0,1 --span
    echo
    held '+ from the spiral at 1e-100' + mandelbrot --center=$x,$y --span 1e-100
    held '+ from c = i at 1e-1000' + mandelbrot --center=0,1 --span 1e-1000
    held '+ while an exact orbit takes seconds' + mandelbrot --center=-1.401155189,0 --span 1e-1000
}

part_link() {
    printf '30 viewers animating dragon-curve: '
    "$tools/link" crowd "$frond" dragon-curve
    printf '30 viewers spinning honda-tree: '
    "$tools/link" spin "$frond" honda-tree
    if [ -n "$(why_no_ssh)" ]; then
        echo "The slow link is not measured: $(why_no_ssh)."
        return
    fi
    make_ssh "$scratch/ssh"
    for view in 'dragon-curve --color=never' dragon-curve mandelbrot; do
        printf 'panning %s through ssh at 32 kB/s: ' "$view"
        "$tools/link" slow ssh -F "$scratch/ssh/ssh_config" class \
            "XDG_STATE_HOME=$scratch $frond $view"
    done
}

# The words of two slides in a row have no letter in common, so each is sent to a screen whole.
# shellcheck disable=SC2016 # the grave accents are Markdown's
part_class() {
    why=$(PATH=$FROND_BUILD:$PATH why_no_class "$FROND_BUILD")
    if [ -n "$why" ]; then
        echo "A class is not measured: $why."
        return
    fi
    make_class_ssh "$scratch/class-ssh"
    "$frond" --class c 2>/dev/null
    { echo name,code && seq 0 103 | sed 's/.*/s&,bench/'; } >c/roster.csv
    word=alpha
    for preset in koch-curve dragon-curve fractal-plant hilbert-curve sierpinski-arrowhead \
        stochastic-plant levy-c-curve koch-snowflake honda-tree; do
        printf '# A slide\n\n%s\n\n```frond\nfrom: %s\n```\n\n---\n\n' $word $preset
        if [ $word = alpha ]; then word=BRAVO; else word=alpha; fi
    done | sed '$d' | sed '$d' >c/lessons/talk.md
    printf '| Work | Measured | Goal |\n|---|---|---|\n'
    CODE=bench LANG=C.UTF-8 "$tools/class" "$frond" "$ssh_config"
}

[ $# -gt 0 ] || set -- peers students growth programs frames films pixels keys deep link class
for part in "$@"; do
    "part_$part"
    echo
done
