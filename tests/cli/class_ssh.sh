#!/bin/sh
# The class's own server, through the real ssh: who gets in, to what, and that nothing is lost.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# shellcheck source=tests/support/class_ssh.sh
. "$top/tests/support/class_ssh.sh"
skip_all_if "$(why_no_class "$build")"
exec </dev/null

stop() {
    kill "$@" "$server"
    wait "$server" 2>/dev/null
}

clean_up() {
    stop 2>/dev/null
    rm -rf "$scratch"
}

# as NAME [ARGUMENTS]: with the code from the roster
as() {
    student=$1
    shift
    login "$student" "$(sed -n "s/^$student;//p" c/roster.csv)" "$@"
}

# outcome COMMAND...: all that it says, and its status
outcome() {
    "$@" 2>&1
    echo "status $?"
}

until_true() {
    tries=0
    until "$@" || [ $((tries += 1)) -gt 1000 ]; do sleep 0.02; done
}

make_class_ssh "$scratch/ssh"
frond --class c 2>/dev/null
printf 'Name;Code\r\nann;\r\nbo;\r\ncy;\r\ndi;\r\n' >c/roster.csv
printf 'axiom: F\nangle: 60\nF -> F+F--F+F\npuzzle: rules\n# SECRET\n' >c/lessons/koch.frond
printf 'axiom: F\nangle: 60\nF -> F+F\n' >mine.frond
FROND_PATH=$PWD serve c

code=$(sed -n 's/^ann;//p' c/roster.csv)
is 'a student gets in, and runs a command' "$(as ann algae -n 4 --string 2>/dev/null)" ABAABABA
is 'in capitals too' "$(login ANN "$code" algae -n 1 --string 2>/dev/null)" AB
has 'the key is the one that the teacher is shown' "$(ssh-keygen -lf "$scratch/ssh/known_hosts")" \
    "$(announced c fingerprint)"
is 'only the teacher can read it' "$(find c/host-key -perm 600)" c/host-key
has 'a slip has the name, the code and the address' "$(frond --class c --slips | xargs)" \
    "Name: ann Code: $code Join: ssh -p $port ann@127.0.0.1"
frond algae -n 29 --string >long
has 'more than a megabyte goes in' "$(outcome as ann algae -n 29 --check - <long)" 'status 0'
is 'and comes out' "$(as ann algae -n 29 --string 2>/dev/null | cksum)" "$(cksum <long)"
has 'the exit status comes back' "$(echo AA | outcome as ann algae -n 1 --check -)" 'status 3'

has 'there is no shell' "$(outcome as ann "algae --string; touch $PWD/ran")" 'frond: '
check 'so nothing ran' [ ! -e ran ]
has 'nor a subsystem' "$(outcome as ann -s sftp)" 'subsystem request failed'
has 'nor forwarding' "$(outcome as ann -W "127.0.0.1:$port")" 'open failed'
has 'in either direction' \
    "$(outcome as ann -N -o ExitOnForwardFailure=yes -R "127.0.0.1:0:127.0.0.1:$port")" \
    'forwarding failed'
has 'a hand-in gets a receipt' "$(as bo koch --hand-in - <mine.frond 2>&1)" 'number 1'
for path in "$PWD"/c/students/bo/hand-ins/koch/* "$PWD/c/roster.csv" "$PWD/c/host-key" mine; do
    said=$(outcome as ann "$path" --show)
    case $said in
    *F+F* | *"$code"* | *PRIVATE* | *'status 0') fail "${path##*/} stays closed" "$said" ;;
    *) has "${path##*/} stays closed" "$said" 'frond: ' ;;
    esac
done
for words in '--student bo --list' --marks --slips '--unconfined --list' --serve; do
    has "a student cannot use $words" "$(outcome as ann -- "$words")" 'status 2'
done
has 'a hidden answer stays hidden' "$(outcome as ann koch --show)" 'give away the answer'
yes '# a long comment' | head -c 300000 >big.frond
has 'a hand-in can be too big' "$(outcome as bo koch --hand-in - <big.frond)" 'too big'
is 'and the earlier one is kept' "$(cat c/students/bo/hand-ins/koch/*)" "$(cat mine.frond)"

# The link dies while the text is on its way. It has been read once the pipe has taken it all.
mkfifo slow
CODE=$(sed -n 's/^cy;//p' c/roster.csv) ssh -F "$ssh_config" -p "$port" cy@127.0.0.1 \
    koch --hand-in - <slow >cut.out 2>&1 &
client=$!
exec 3>slow
cat mine.frond >&3
head -c 150000 big.frond >&3
until_true [ -d c/students/cy/work ]
kill -KILL $client
exec 3>&-
until_true grep -q 'cy left' c.log
has 'half a hand-in is not filed' "$(as cy koch --hand-in - <mine.frond 2>&1)" 'number 1'

# Eight sessions wait for their input, until the teacher removes the student.
exec 3<>slow
held=
for each in 1 2 3 4 5 6 7 8; do
    as cy algae --check - <slow >"held.$each" 2>&1 &
    held="$held $!"
done
all_are_in() {
    [ "$(grep -c 'cy is in' c.log)" = 10 ]
}
until_true all_are_in
if [ -r "/proc/$server/task/$server/children" ]; then
    # The newest connection's child is a student's frond, and the nineteenth field is its nice.
    connection=$(awk '{ print $NF }' "/proc/$server/task/$server/children")
    started() {
        process=$(awk '{ print $1 }' "/proc/$connection/task/$connection/children")
        grep -qs '^Seccomp:.2' "/proc/$process/status" && grep -qs student "/proc/$process/cmdline"
    }
    until_true started
    check 'a student is confined' started
    check 'and has a lower priority' [ "$(cut -d' ' -f19 "/proc/$process/stat")" -gt "$(nice)" ]
    lacks "and none of the teacher's variables" "$(tr '\0' ' ' <"/proc/$process/environ")" HOME=
fi
has 'a ninth session is refused' "$(outcome as cy algae)" 'too many times'
touch c/students/cy/removed
kill -USR1 "$server"
# shellcheck disable=SC2086 # a list of processes
wait $held
exec 3>&-
has "a removed student's sessions end" "$(cat held.1)" 'Your teacher has ended your session'
has 'and they cannot come back' "$(outcome as cy algae)" 'has removed this name'

refuses 'a port in use' 1 "port $port is in use" \
    frond --class probe --serve --listen "127.0.0.1:$port"
refuses 'a second server' 1 'already has a server' frond --class c --serve --listen 127.0.0.1:0
refuses 'an address with no port' 2 'ADDRESS:PORT' frond --class c --serve --listen 127.0.0.1
echo 'Ann Lee' >probe/roster.csv
refuses 'a roster that cannot be read' 1 "heading 'name'" \
    frond --class probe --serve --listen 127.0.0.1:0

has 'a wrong code' "$(outcome login di wrong-words algae)" 'The name or the code is wrong.'
has "another's code" "$(outcome login bo "$code" algae)" 'The name or the code is wrong.'
has 'a name that is not on the roster' "$(outcome login eve "$code" algae)" 'code is wrong.'
has 'a name that is a path' "$(outcome login ../ann "$code" algae)" 'cannot use the name'
is 'none of them got a folder' "$(cd c/students && echo *)" 'ann bo cy'
is 'a mistake locks nobody out' "$(as di algae -n 1 --string 2>/dev/null)" AB
lacks 'the log has no code' "$(cat c.log)" "$code"
lacks 'nor a wrong one' "$(cat c.log)" wrong-words

# hand_in_many NAME: until the server has gone. Each text says which it is at both ends.
hand_in_many() {
    count=0
    while count=$((count + 1)) && [ $count -lt 200 ]; do
        { echo "# $1 $count" && cat mine.frond && head -n 3000 big.frond && echo "# end"; } >"$1.$count"
        as "$1" koch --hand-in - <"$1.$count" >"receipt.$1.$count" 2>/dev/null || return 0
    done
}

# The server and every one of its connections get SIGKILL, in the middle of four students' work.
rm -r c/students
key=$(announced c fingerprint)
stop
serve c
is 'the key lasts' "$(announced c fingerprint)" "$key"
for student in ann bo cy di; do hand_in_many $student & done
until_true [ -s receipt.di.3 ]
connections=$(cat "/proc/$server/task/$server/children" 2>/dev/null)
# shellcheck disable=SC2086 # a list of processes
stop -KILL $connections 2>/dev/null
wait
receipts=0 lost=
for receipt in receipt.*; do
    [ -s "$receipt" ] || continue
    receipts=$((receipts + 1)) sent=${receipt#receipt.}
    number=$(sed -n 's/.*number \([0-9]*\),.*/\1/p' "$receipt")
    cmp -s "$sent" "c/students/${sent%.*}/hand-ins/koch/$(printf %03d "$number")"-* || lost="$lost $sent"
done
check 'there were receipts before SIGKILL' [ $receipts -ge 3 ]
is 'each has its whole file' "$lost" ''
is 'and no file is a part' "$(tail -qn 1 c/students/*/hand-ins/koch/* | sort -u)" '# end'
serve c
has 'the class goes on afterwards' "$(as ann koch --hand-in - <mine.frond 2>&1)" 'Handed in'
stop

# With no roster, and a disk of 128 KiB that only the server sees.
rm -r c/roster.csv c/students/*
if unshare -rm mount -t tmpfs tmpfs c/students 2>/dev/null; then
    frond() {
        exec unshare -rm sh -c 'mount -t tmpfs -o size=128k tmpfs c/students && exec frond "$@"' sh "$@"
    }
    is_small=yes
fi
serve c
joined=$(login eve "$(sed -n 's/^code: //p' c/class)" koch --hand-in - <mine.frond 2>&1)
has 'the join code admits a new name' "$joined" 'number 1'
own=$(echo "$joined" | sed -n 's/^    \([a-z-]*\)$/\1/p')
is 'which is told a code of its own' "$(login eve "$own" algae -n 1 --string 2>/dev/null)" AB
if [ -n "${is_small-}" ]; then
    { cat mine.frond && head -n 12000 big.frond; } >large.frond
    has 'a full disk gives no receipt' "$(outcome login eve "$own" koch --hand-in - <large.frond)" \
        'NOT handed in: cannot write it: No space left'
    has 'and loses nothing' "$(login eve "$own" koch --hand-in - <mine.frond 2>&1)" 'number 2'
else
    skip 'a full disk' 'a small disk cannot be mounted here'
fi

tap_done
