#!/bin/sh
# run.sh BUILD [SECONDS [TARGETS...]]: runs libFuzzer on each target, and keeps findings in BUILD.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
cd "$1"
seconds=${2-60}
shift
[ $# = 0 ] || shift
if [ $# = 0 ]; then
    for source in "$here"/*.c; do
        set -- "$@" "$(basename "$source" .c)"
    done
fi

# shellcheck disable=SC2016 # the grave accents are Markdown's
seed() {
    case $1 in
    program) printf '}\naxiom = "F"\nangle = 360 / 7\nrules["F"] = ["F+F", "Z"]\n' >"$2/one" ;;
    input) printf '\000a\033[1;5A\033[<0;2;3M\033]11;rgb:f/0/0\007\033_Gi=1;OK\033\134\033[200~b\033[201~' >"$2/one" ;;
    command) printf '%s' "hw1 --hand-in - --entry 'A b' --stu=x -n3 --rule=\"F -> FF\" --cla d" >"$2/one" ;;
    lesson) printf '# A\n## B\n1. *c* `d`\n\n---\n```frond\nfrom: algae\nask: length\n```\n' >"$2/one" ;;
    recording) head -c 560 /dev/zero >"$2/one" ;;
    roster) printf 'Week 1\nFull name;Name;Code\r\n"Lee; ""A""";S01;\n;;\nBo;s02;a-b\n' >"$2/one" ;;
    carried) printf '\000\000\000\000\000axiom: F\nF -&#62; FF\n</metadata></svg>' >"$2/one" ;;
    place)
        printf 'type=mandel center-mag=-.7/0.1\\\n 1/1e3/1/0/0 maxiter=99 bailout=9\n}\n' >"$2/one"
        printf 'type=julia corners=-1/1/-.75/+.75/-1/-.75 params=.3/-.5 invert=0\n}\n' >"$2/two"
        ;;
    fractint)
        printf 'Angle 6\nAxiom F[@.5C2X]\nX=!F|<1G+X\n}\n' >"$2/one"
        printf '.5 0 0 .5 1 0 .5\n.5 0 0 .5 0 1 .5\n}\n' >"$2/two"
        ;;
    *)
        cp "$here"/../../presets/*/*.frond "$here"/../wild/* "$2"
        printf 'axiom: A(3)\ninterpret: A(n) : n > 0 -> F(log(n))[+A(n-1)]\ninterpret: F(x) -> F(x)F\n' >"$2/one"
        printf 'axiom: b+a\nconsider: ab\nb < a -> ba\ninterpret: a -> F : 2\ninterpret: a -> {F+F}%%\n' >"$2/two"
        ;;
    esac
}

for target in "$@"; do
    mkdir -p "corpus/$target"
    seed "$target" "corpus/$target"
    "tests/fuzz/$target" -max_total_time="$seconds" -max_len=600 -timeout=25 -verbosity=0 -print_funcs=0 \
        -print_final_stats=1 -dict="$here/dictionary" -artifact_prefix="$target-" "corpus/$target"
done
