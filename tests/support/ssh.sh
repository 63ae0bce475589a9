# shellcheck shell=sh
# A throwaway sshd. It is run as `sshd -i` behind a ProxyCommand, so it listens on no port.

SSHD=$(PATH=$PATH:/usr/sbin:/usr/local/sbin command -v sshd || true)

# Prints why there can be no such server, if there cannot.
why_no_ssh() {
    if [ -z "$SSHD" ] || ! command -v ssh >/dev/null 2>&1; then
        echo 'openssh-client and openssh-server are not installed'
    elif [ "$(id -u)" = 0 ] && ! mkdir -p /run/sshd 2>/dev/null; then
        echo 'sshd has no folder to separate privileges in'
    fi
}

# make_ssh FOLDER [LINES FOR sshd_config]; then connect with `ssh -F FOLDER/ssh_config class`.
make_ssh() {
    ssh_folder=$1
    shift
    mkdir -p "$ssh_folder"
    ssh-keygen -q -t ed25519 -N '' -f "$ssh_folder/host"
    ssh-keygen -q -t ed25519 -N '' -f "$ssh_folder/user"
    printf '%s\n' "HostKey $ssh_folder/host" "AuthorizedKeysFile $ssh_folder/user.pub" \
        'StrictModes no' 'UsePAM no' 'PasswordAuthentication no' 'PrintLastLog no' 'PrintMotd no' \
        'PermitUserRC no' "$@" >"$ssh_folder/sshd_config"
    printf '%s\n' 'Host class' "ProxyCommand $SSHD -i -f $ssh_folder/sshd_config" \
        "IdentityFile $ssh_folder/user" 'IdentitiesOnly yes' 'IdentityAgent none' \
        "UserKnownHostsFile $ssh_folder/known_hosts" 'StrictHostKeyChecking accept-new' \
        'BatchMode yes' 'RequestTTY force' 'LogLevel ERROR' >"$ssh_folder/ssh_config"
}
