#!/bin/sh
# sshd accepts the configuration in the manual, and reads it as the manual says. No port is opened.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# shellcheck source=tests/support/ssh.sh
. "$top/tests/support/ssh.sh"
skip_all_if "$(why_no_ssh)"

page=$top/docs/class-server.md
awk '/^MaxStartups/ { within = 1 } /^```/ { within = 0 } within' "$page" >page_config
ssh-keygen -q -t ed25519 -N '' -f host

# sshd_reads FILE OPTIONS...
sshd_reads() {
    "$SSHD" -h "$PWD/host" -f "$@" 2>&1
}

settings_for() {
    sshd_reads page_config -T -C "user=$1,host=localhost,addr=127.0.0.1"
}

check "sshd accepts the page's configuration" sshd_reads page_config -t
has 'the class gets the restricted viewer' "$(settings_for frond)" \
    'forcecommand /usr/local/bin/frond --restricted'
has "and the lesson's folder" "$(settings_for frond)" 'setenv FROND_PATH=/srv/frond/week3'
has 'all of it can log in at once' "$(settings_for frond)" 'maxstartups 100:'
has 'other accounts are left alone' "$(settings_for teacher)" 'forcecommand none'

{ grep -v MaxStartups page_config && grep MaxStartups page_config; } >misplaced
has 'MaxStartups is refused below Match' "$(sshd_reads misplaced -t)" 'within a Match block'

if sshd_reads page_config -T | grep -q '^persourcepenalties'; then
    { sed -n 's/.*\(PerSourcePenaltyExemptList [0-9./]*\).*/\1/p' "$page" && cat page_config; } >exempt
    has 'the school can be exempt from penalties' "$(sshd_reads exempt -T)" \
        'persourcepenaltyexemptlist 192.0.2.0/24'
else
    skip 'the school can be exempt from penalties' 'this sshd is older than 9.8'
fi

make_ssh "$scratch/ssh"
frond --class bio101 2>/dev/null
line=$(grep -- '--student s01"' "$page")
key=$(cat "$scratch/ssh/user.pub")
echo "${line%% ssh-ed25519*} $key" | sed "s,.HOME/bio101,$PWD/bio101,; s,.HOME,$scratch," >"$scratch/ssh/user.pub"
said=$(ssh -T -F "$scratch/ssh/ssh_config" class hw1 --hand-in - <bio101/lessons/hw1.frond 2>&1)
case $said in
*'cannot confine'*) skip "the page's forced command takes a hand-in" 'there is no Landlock' ;;
*) has "the page's forced command takes a hand-in" "$said" 'Handed in hw1 for s01' ;;
esac

tap_done
