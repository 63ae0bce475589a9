#!/bin/sh
# The viewer, from the menu to the prompt.
# shellcheck source=tests/support/screen.sh
. "$(dirname "$0")/../support/screen.sh"

start 80 24 frond
sees 'the menu opens' '▸ the course'
type_text koch-c
sees 'typing searches, with a preview' 'middle third'
keys Enter
sees 'the figure opens beside its table' '▸ 4     596       256'
keys Enter p p
sees 'p goes back' '▸ 2      36        16'
shows_print() {
    [ "$(screen | sed -n '3,22p' | sed 's/│.*//' | tr -d ' \n')" = \
        "$(frond koch-curve -n 2 --size 41x20 | tr -d ' \n')" ]
}
check 'the picture is the one that --print draws' eventually shows_print
keys Home
sees 'the turtle waits at the start' '►'
keys '>' '>' Space
loses 'and goes once it has played' '►'
keys +
sees 'a key zooms' '×2'
before=$(screen | head -n 22)
keys Left
has_moved() {
    [ "$(screen | head -n 22)" != "$before" ]
}
check 'an arrow pans' eventually has_moved
keys 0
loses '0 fits again' '×2'
keys Tab NPage NPage
sees 'a clicker steps' 'symbol 2 of 8'
keys '?'
sees 'there is help' 'jump to a typed index'
keys Space
sees 'Space turns to its last page' 'Any key goes back'
keys Space
in_tmux resize-window -x 50 -y 30
sees 'in a narrow window the panel goes below' 'Generation 1  8 symbols'
in_tmux resize-window -x 1 -y 1
in_tmux resize-window -x 160 -y 48
sees 'it lives through a window of one cell' 'axiom F'
keys q
sees 'q quits' 'status 0.'

start 80 24 'TERM=xterm-256color frond dragon -n 9'
sees 'the viewer opens at a named figure' 'generation 9'
keys Enter
type_text "$(printf '\033[<64;20;12M\033[<64;20;12M')"
sees 'the wheel zooms' '×2'
before=$(screen | head -n 22)
type_text "$(printf '\033[<0;20;12M\033[<32;25;12M\033[<0;25;12m')"
check 'dragging pans' eventually has_moved

echo 'axiom: ]' >broken.frond
start 80 24 'frond algae broken.frond missing.frond koch-curve'
sees 'a running order starts' 'Algae'
keys ']'
sees 'a broken file shows its error' 'broken.frond:1:8'
keys ']' NPage
sees 'and stops nothing' 'Koch curve'

start 80 24 'frond --show koch-curve | frond -'
sees 'a figure can come from a pipe' 'Koch curve'
in_tmux set-buffer "$(printf 'start : G\nrules : (G → G+G)\nangle : 45°')"
in_tmux paste-buffer -p
sees 'or be pasted' 'G → G+G'

start 80 24 "frond --axiom 'A(1)' --rule 'A(x) : x < 9 -> A(sin(x)+random())F(x)A(cos(x))' -n 2"
sees 'a system that is built opens' 'generation 2'
keys Enter
loses 'and is drawn' '►'
type_text nnnnnnnnnnnnnnnnnnnnnnnnnnnnnn
sees 'long work shows progress' 'esc cancel'
keys Escape
sees 'Esc cancels it' 'Cancelled.'

start 160 48 'frond mandelbrot -n 1000 --center=-0.122,0.745 --span 0.05 --shade inside'
sees 'a figure that can be slow opens' 'limit 1000'
keys Enter
type_text nnnnnnnnnn
shows_draft() {
    screen | tr '\n' ' ' | grep -q 'limit 1024000.*⣿.*esc cancel'
}
check 'a draft shows while its frame is still being drawn' eventually shows_draft
keys q
sees 'and the frame gives way to a key' 'status 0.'

start 80 24 'FROND_MAX_SYMBOLS=5000 frond stochastic-plant -n 5'
sees 'near the limit' 'generation 5'
keys n n n
sees 'it is refused in the viewer too' 'over 5000 symbols'

tap_done
