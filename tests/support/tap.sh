# shellcheck shell=sh
# The Test Anything Protocol for scripts, in an empty folder and a bare environment.
# A script starts by sourcing this, and ends with tap_done.

top=$(cd "$(dirname "$0")/../.." && pwd)
build=${FROND_BUILD:-$top/build}
scratch=$(mktemp -d)
tap_count=0

clean_up() {
    rm -rf "$scratch"
}
trap clean_up EXIT
trap 'exit 1' HUP INT TERM

mkdir "$scratch/bin" "$scratch/work"
ln -s "$build/frond" "$scratch/bin/frond"
cd "$scratch/work" || exit 1
unset NO_COLOR COLORTERM LC_ALL LC_CTYPE TMUX XDG_CONFIG_HOME XDG_DATA_HOME XDG_STATE_HOME \
    FROND_GLYPHS FROND_PATH FROND_THREADS FROND_MAX_SYMBOLS FROND_MAX_MEMORY FROND_MAX_WORK \
    FROND_MAX_SECONDS COLUMNS LINES
export HOME="$scratch" PATH="$scratch/bin:$PATH" LANG=C.UTF-8 TERM=xterm-256color

pass() {
    tap_count=$((tap_count + 1))
    printf 'ok %d - %s\n' $tap_count "$1"
}

# fail NAME [DETAILS...]
fail() {
    tap_count=$((tap_count + 1))
    printf 'not ok %d - %s\n' $tap_count "$1"
    shift
    printf '%s\n' "$@" | head -n 60 | sed 's/^/# /'
}

# near NAME GOT WANTED SLACK: two lists of numbers
near() {
    if awk -v got="$2" -v wanted="$3" -v slack="$4" 'BEGIN {
        count = split(wanted, w)
        if (split(got, g) != count) exit 1
        for (i = 1; i <= count; i++) if (g[i] - w[i] > slack || w[i] - g[i] > slack) exit 1
    }'; then pass "$1"; else fail "$1" "got: $2" "wanted, within $4: $3"; fi
}

skip() {
    pass "$1 # SKIP $2"
}

# skip_all_if REASON: ends the file, unless there is no reason
skip_all_if() {
    [ -n "$1" ] || return 0
    echo "1..0 # SKIP $1"
    exit 0
}

# check NAME COMMAND...
check() {
    name=$1
    shift
    if "$@"; then pass "$name"; else fail "$name" "failed: $*"; fi
}

# is NAME GOT WANTED
is() {
    if [ "$2" = "$3" ]; then pass "$1"; else fail "$1" "got: $2" "wanted: $3"; fi
}

# agree NAME ONE OTHER: two outputs are the same, and not because both are empty
agree() {
    is "$1" "$2" "${3:-some output}"
}

# has NAME GOT PART
has() {
    case $2 in
    *"$3"*) pass "$1" ;;
    *) fail "$1" "got: $2" "wanted in it: $3" ;;
    esac
}

# lacks NAME GOT PART
lacks() {
    case $2 in
    '' | *"$3"*) fail "$1" "got: $2" "wanted something without: $3" ;;
    *) pass "$1" ;;
    esac
}

# refuses NAME STATUS MESSAGE COMMAND...
refuses() {
    name=$1 wanted=$2 message=$3
    shift 3
    said=$("$@" 2>&1 >/dev/null)
    has "$name" "status $? with $said" "status $wanted with frond: "
    has "$name: it says why" "$said" "$message"
}

# column NAME: the values in that column of the CSV on standard input, on one line
column() {
    awk -F, -v name="$1" 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == name) c = i; next }
        { printf "%s%s", (NR > 2 ? " " : ""), (!c ? "missing" : $c == "" ? "-" : $c) }'
}

# rounded DIGITS: the numbers on standard input, to so many decimals
rounded() {
    awk -v format="%.$1f" '{ for (i = 1; i <= NF; i++) if ($i != "-") $i = sprintf(format, $i); print }'
}

# export_formats: the endings that --help lists for --output, without their dots
export_formats() {
    frond --help=all | sed -n '/--output/,/^$/p' | grep -o '\.[a-z0-9]*' | tr -d .
}

tap_done() {
    echo "1..$tap_count"
}
