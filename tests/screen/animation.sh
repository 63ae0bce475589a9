#!/bin/sh
# --animate on a terminal, and GIFs from the viewer.
# shellcheck source=tests/support/screen.sh
. "$(dirname "$0")/../support/screen.sh"

cursor_is() {
    test "$(in_tmux display-message -p '#{cursor_flag}')" = "$1"
}

shows_line() {
    screen | grep -q '\([^ ]\)\1\{20\}'
}

set -- koch-curve -n 2 -p --glyphs ascii --size 40x12
start 80 24 "clear; frond $* --animate"
check 'the cursor is hidden while it plays' eventually cursor_is 0
eventually shows_now 'status 0.'
is 'only the last frame is left' "$(screen | sed '/^status/,$d')" "$(frond "$@")"
check 'and the cursor is back' cursor_is 1

start 80 24 'frond honda-tree -n 4 -p --animate=spin'
eventually cursor_is 0
keys C-c
check 'Ctrl-C brings it back too' eventually cursor_is 1

set -- mandelbrot --center 0,1 --span 1e-20 -p --color=never --glyphs ascii --size 40x12
start 80 24 "clear; frond $* --animate=zoom --duration 1"
eventually shows_now 'status 0.'
is 'a zoom ends on its view' "$(screen | sed '/^status/,$d')" "$(frond "$@")"

start 80 24 'frond koch-curve -n 2 --sweep angle=0,60 -p --glyphs ascii --animate=sweep --duration 3600'
check 'a sweep plays at once, however long it is' eventually shows_line
keys C-c
check 'and Ctrl-C ends it' eventually cursor_is 1

start 120 24 'frond koch-curve -n 1'
eventually shows_now 'Koch'
keys x C-u
type_text moving.gif
keys Enter
check 'x offers what suits a flat figure' eventually shows_now 'g grow  n not at all'
keys g
check 'and shows the command' eventually shows_now '--animate=grow -o moving.gif'
frond koch-curve -n 1 --animate=grow -o again.gif
check 'which makes the same file' cmp moving.gif again.gif

start 120 24 'frond koch-curve -n 1 --sweep angle=0,60'
eventually shows_now 'Koch'
keys x C-u
type_text swept.gif
keys Enter
check 'x offers a sweep where there is one' eventually shows_now 's sweep  n not at all'
keys s
check 'and s is then no spin' eventually shows_now '--animate=sweep -o swept.gif'

tap_done
