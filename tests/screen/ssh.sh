#!/bin/sh
# Through a real ssh and sshd, and a connection that is cut.
# shellcheck source=tests/support/screen.sh
. "$(dirname "$0")/../support/screen.sh"

# shellcheck source=tests/support/ssh.sh
. "$top/tests/support/ssh.sh"
skip_all_if "$(why_no_ssh)"

cat >remote <<END
#!/bin/sh
echo \$\$ >"$PWD/pid"
HOME="$HOME" exec "$build/frond" "\$@"
END
chmod +x remote
make_ssh "$scratch/own"
make_ssh "$scratch/class" "ForceCommand $PWD/remote --restricted" 'DisableForwarding yes'

connect() {
    start 80 24 "sh -c 'echo \$\$ >client; exec ssh -F $scratch/$1/ssh_config class $2'"
}

connect own "$PWD/remote koch-curve -n 2"
sees 'the viewer opens over SSH, with no locale' 'F → FLFRRFLF'
keys e
type_text LRL
sees 'and takes keys' 'FLFRRFLFLRL'
kill -s KILL "$(cat client)"
check 'when the connection is cut, nothing is left running' eventually is_gone
connect own "$PWD/remote"
sees 'the edits are offered at the next login' 'Recover your unsaved edits'
keys y
sees 'and come back' 'FLFRRFLFLRL'
escape_to Growth
keys q !
sees 'quitting ends the connection' 'status 0.'

connect class
sees 'a forced command opens the menu' '▸ the course'
keys Down Down Down Enter e
type_text +
escape_to Growth
keys q
sees "and hands over the student's system" 'Y -> -FX-Y+'

tap_done
