# shellcheck shell=sh
# Drives the real program in a private tmux. It waits for conditions, never for a fixed time.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

if ! command -v tmux >/dev/null 2>&1; then
    echo '1..0 # SKIP tmux is not installed'
    exit 0
fi

servers=0
PATIENCE=${FROND_PATIENCE:-400} # twentieths of a second

in_tmux() {
    tmux -u -S "$scratch/tmux$servers" -f /dev/null "$@"
}

clean_up() {
    in_tmux kill-server 2>/dev/null
    rm -rf "$scratch"
}

# start COLUMNS ROWS COMMAND: types it into a new shell, which says its status afterwards
start() {
    in_tmux kill-server 2>/dev/null
    servers=$((servers + 1))
    in_tmux new-session -d -x "$1" -y "$2" "env PATH='$PATH' PS1='ready> ' ENV= sh -i"
    eventually shows_now 'ready>'
    in_tmux send-keys -l -- "$3; echo \"status \$?.\""
    keys Enter
}

keys() {
    in_tmux send-keys -- "$@"
}

type_text() {
    in_tmux send-keys -l -- "$1"
}

screen() {
    in_tmux capture-pane -p
}

colored_screen() {
    in_tmux capture-pane -p -e
}

eventually() {
    tries=0
    until "$@"; do
        [ $((tries += 1)) -lt "$PATIENCE" ] || return 1
        sleep 0.05
    done
}

shows_now() {
    screen | grep -qF -- "$1"
}

lacks_now() {
    ! shows_now "$1"
}

# sees NAME TEXT
sees() {
    if eventually shows_now "$2"; then pass "$1"; else fail "$1" "wanted: $2" "$(screen)"; fi
}

# loses NAME TEXT
loses() {
    if eventually lacks_now "$2"; then pass "$1"; else fail "$1" "still: $2" "$(screen)"; fi
}

# Esc is told from the start of a sequence by the pause after it, so wait for what it does.
escape_to() {
    keys Escape
    eventually shows_now "$1"
}

# The process of frond that was started as `$TRACKED ...`.
# shellcheck disable=SC2016,SC2034 # for the shell in tmux, by way of the scripts that source this
TRACKED='sh -c '\''echo $$ >pid; exec "$@"'\'' sh frond'

is_gone() {
    ! kill -0 "$(cat pid)" 2>/dev/null || grep -q '^State:.*Z' "/proc/$(cat pid)/status" 2>/dev/null
}
