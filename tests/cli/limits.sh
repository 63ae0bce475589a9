#!/bin/sh
# Each limit at and past its value, and systems that try to take for ever.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# The sanitizers need far more address space, and time.
capped() (
    # shellcheck disable=SC3045 # every shell that frond is tested with has these
    [ -n "${FROND_SANITIZED-}" ] || { ulimit -v 1500000 && ulimit -t 30; }
    exec frond "$@"
)

# takes NAME ARGUMENTS...
takes() {
    name=$1
    shift
    if capped "$@" >output 2>said; then pass "$name"; else fail "$name" "$(cat said)"; fi
}

repeated() {
    awk -v text="$1" -v times="$2" 'BEGIN { while (times-- > 0) printf "%s", text }'
}

{ printf 'axiom: F\n#' && head -c $((16777216 - 10)) /dev/zero | tr '\0' x; } >large
takes 'a file of 16 MiB' --string large
echo >>large
refuses 'one byte more' 1 '16 MiB' capped --string large

takes 'generation 10,000' bush -n 10000
takes 'of a figure that never shrinks' --axiom A --rule 'A -> F(1)+(1)A' --draw F -n 10000
takes 'and of shapes' spiral-squares --child 'angle 1' -n 10000
refuses 'generation 10,001' 2 'at most 10000' capped bush -n 10001
takes 'ten million iterations' mandelbrot -n 10000000 --size 4x2
refuses 'one more' 2 'at most 10000000' capped mandelbrot -n 10000001
refuses 'as many on a huge picture' 1 'would take too long' capped mandelbrot -n 10000000 --size 1000x1000
takes 'a span of 1e-5000' mandelbrot --center 0,1 --span 1e-5000
takes 'for a guest too' --restricted -p mandelbrot --center 0,1 --span 1e-5000
refuses 'a span of 1e-5002' 1 "'span' must be at least" capped mandelbrot --span 1e-5002
refuses 'a zoom of 1e5002' 2 'to 1e5001' capped mandelbrot --zoom 1e5002
takes 'a centre of 6,000 digits' mandelbrot --center "$(repeated 1 6000)e-6000,0"
{ printf 'kind: mandelbrot\ncenter: 0,0.' && repeated 1111111111 100000; } >digits
refuses 'a million digits' 1 'at most 6000 digits' capped digits
is 'are not quoted in full' "$(frond digits 2>&1 | wc -c | awk '{ print $1 < 300 }')" 1
refuses "a deep limit past a guest's memory" 1 'has memory for a limit of at most' \
    capped --restricted -p mandelbrot --center=-0.5,0 --span 1e-20 -n 10000000
if [ -n "${FROND_SANITIZED-}" ]; then
    skip '10^10 points' 'too slow under the sanitizers'
else
    takes '10^10 points' --kind ifs --map '.5 0 0 .5 0 0' --map '.5 0 0 .5 1 1' -n 10
fi
refuses '10^11 points' 2 'at most 10' capped barnsley-fern -n 11
refuses 'one point too many' 2 'from 1 to 1e10' capped barnsley-fern --points 10000000001

set -- --rule 'A -> AAAAAAAAAA' --rule 'A -> AAAAAAAAAA' --silent A -n 8 --string
takes '100 million built symbols' --axiom A "$@"
is 'are all written' "$(wc -c <output)" 100000001
refuses 'one symbol more' 1 'The highest generation that fits is 7.' capped --axiom AB "$@"
takes 'an expression 256 deep' --string --axiom "A($(repeated '(' 256)1$(repeated ')' 256))"
refuses '257 deep' 1 '256 deep' capped --string --axiom "A($(repeated '(' 257)1$(repeated ')' 257))"
takes '4,000 cells a side' koch-curve --size 4000x4000
refuses '4,001' 2 'from 1 to 4000' capped koch-curve --size 4001x10
takes '16,384 pixels a side' koch-curve --pixels 16384x16384 -o large.svg
refuses '16,385' 2 'from 1 to 16384' capped koch-curve --pixels 16385x10 -o large.svg

set -- --axiom A --rule 'A -> AAAAAAAAAA' --silent A
refuses 'over 10^9 symbols into a file' 1 'only into a pipe' capped "$@" --axiom AB -n 9 --string
refuses 'and their trace' 1 'only into a pipe' capped "$@" --axiom AB -n 9 --trace
is 'a pipe takes any length' "$(capped dragon -n 1000 --string | head -c 9)" FX+YF++-F
is 'and any trace' "$(capped dragon -n 1000 --trace=csv | sed 2q | tail -n 1)" 1,F,draw,1,0,0,0

takes 'a system that retraces itself' --axiom F --rule 'F -> F+F+F+F' --angle 90 -n 10000
takes 'at an angle that is not square' --axiom F --rule 'F -> [F+F]+F|F|' --angle 72 -n 1000
takes 'and at ever new angles' --axiom F --rule 'F -> [F]+(sqrt(2))[F]+(sqrt(3))[F]' -n 100
takes 'one that erases itself' --axiom FA --rule 'A -> AAAAB' --rule 'B ->' --rule 'F ->' -n 10000
takes 'one that never draws' --axiom FA --rule 'A -> A+A-A' --angle 10 -n 10000
takes 'a glider of 10^12 shapes' glider --shape-size 1e12 -n 17
capped --kind shapes --child 'x 0.1, angle 7' --child 'y 0.1, angle -9' -n 100 >output 2>said
check 'children that never shrink end in a picture or a reason' test $? -le 1 -a \( -s output -o -s said \)

refuses 'a lower limit on symbols' 1 'over 1000 symbols' env FROND_MAX_SYMBOLS=1000 frond stochastic-plant -n 9
refuses 'on memory' 1 '1 MiB' env FROND_MAX_MEMORY=1 frond dragon -n 9000
refuses 'on time' 1 'would take too long' env FROND_MAX_SECONDS=1 frond -p --axiom 'A(0)' -n 10000 \
    --rule 'A(x) -> B(0)B(0)B(0)B(0)B(0)B(0)B(0)B(0)A(x)' --rule 'B(x) -> B(sin(x+random()))' --draw B
refuses 'on work' 1 'would take too long' env FROND_MAX_WORK=1 frond stochastic-plant -n 11
refuses 'a limit that is no number' 2 FROND_THREADS env FROND_THREADS=many frond dragon
refuses 'the environment cannot raise one' 1 'over 2000000 symbols' \
    env FROND_MAX_SYMBOLS=9999999999 frond --restricted stochastic-plant -n 12

mkdir -p class "$HOME/.local/share/frond/presets"
echo 'axiom: F' | tee own.frond class/set.frond >"$HOME/.local/share/frond/presets/mine.frond"
is 'restricted, it reads FROND_PATH' "$(FROND_PATH=class frond --restricted --string set)" F
refuses 'but no other file' 1 'no preset named' frond --restricted ./own.frond
refuses 'and says so' 1 'opens no files' frond --restricted own.frond
refuses "nor the account's own presets" 1 'no preset named' frond --restricted mine
refuses 'nor an answer to compare with' 1 'no preset named' frond --restricted --compare ./own.frond dragon
refuses 'and it writes none' 1 'writes no files' frond --restricted dragon -o new.svg

set -- --axiom 'A(1)' --rule 'A(s) -> F(s)[+A(s*0.7)][-A(s*0.7)]' --angle 25 --print
refuses 'too many different arguments' 1 'The highest generation that fits is 500.' frond "$@" -n 600
has 'and that one is drawn' "$(frond "$@" -n 500)" '⣿'

for task in --string --trace; do
    lacks "$task does not advise a pipe where it cannot help" \
        "$(frond --restricted dragon-curve -n 60 "$task" 2>&1)" "head"
done

tap_done
