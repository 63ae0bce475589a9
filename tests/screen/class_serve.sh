#!/bin/sh
# The server that a teacher's viewer starts, and a student's viewer through it.
# shellcheck source=tests/support/screen.sh
. "$(dirname "$0")/../support/screen.sh"

# shellcheck source=tests/support/class_ssh.sh
. "$top/tests/support/class_ssh.sh"
skip_all_if "$(why_no_class "$build")"
make_class_ssh "$scratch/ssh"
frond --class c 2>/dev/null

start 80 24 'frond --class c --serve --listen 127.0.0.1:0 koch-curve'
sees "the teacher's viewer runs" 'Koch curve'
port=$(announced c port)

in_tmux new-window "env PATH='$PATH' PS1='ready> ' ENV= sh -i"
type_text "frond --class probe --serve --listen 127.0.0.1:$port; echo \"status \$?.\""
keys Enter
sees 'a port in use is said at once' "port $port is in use"
sees 'and is a failure' 'status 1.'

type_text "clear; CODE=$(sed -n 's/^code: //p' c/class) ssh -t -F $ssh_config -p $port ann@127.0.0.1 dragon-curve"
keys Enter
sees 'a new student is told their code' 'Press Enter'
sees 'which is the one that is kept' "$(sed -n 's/^code: //p' c/students/ann/code)"
keys Enter
sees 'and then gets the viewer' 'Dragon curve'
in_tmux resize-window -x 100 -y 40
keys_are_at_bottom() {
    screen | sed -n 40p | grep -q quit
}
check 'which follows the size of their window' eventually keys_are_at_bottom

in_tmux last-window
lacks "the log stays off the teacher's screen" "$(screen)" 'is in'
has 'and goes to a file' "$(cat c/server.log)" 'ann is in'
keys q
sees 'one key does not end the class' '1 student will be cut off'
keys n
keys C-t
eventually shows_now '1 of 1 here'
keys q
sees 'nor does it in the list' '1 student will be cut off'
keys y
sees 'the teacher quits' 'status'
in_tmux last-window
sees 'which ends the server, and the student is told' "server has stopped"
is "and has their terminal back" "$(in_tmux display -p '#{alternate_on}#{mouse_any_flag}')" 00

tap_done
