/*
 * frond-serve FOLDER ADDRESS FROND confined|unconfined attached|alone
 *
 * `frond --serve` starts this. If it is attached, its standard input is a socket to the teacher's
 * viewer. It writes a byte there once it listens, logs to a file, and ends when the viewer does.
 */
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <unistd.h>

#include "class/door.h"
#include "serve/server.h"

enum { MAX_LOG_BYTES = 16 << 20 };

static volatile sig_atomic_t someone_was_removed;

/* libssh would save the key in place, and a crash could leave half of one. */
static bool make_host_key(const char *path, Error *error)
{
    ssh_key key = NULL;
    char *text = NULL;
    const bool ok = ssh_pki_generate(SSH_KEYTYPE_ED25519, 0, &key) == SSH_OK &&
                            ssh_pki_export_privkey_base64(key, NULL, NULL, NULL, &text) == SSH_OK
                        ? file_write(path, slice_of(text), error)
                        : error_at(error, NOWHERE, "libssh cannot make a host key");
    ssh_string_free_char(text);
    ssh_key_free(key);
    return ok;
}

static bool load_host_key(Server *server, char **fingerprint, Error *error)
{
    const FilePath path = class_path("host-key");
    ssh_key key = NULL;
    unsigned char *hash = NULL;
    size_t length = 0;
    if (!file_exists(path.text) && !make_host_key(path.text, error))
        return false;
    server->bind = ssh_bind_new();
    if (ssh_pki_import_privkey_file(path.text, NULL, NULL, NULL, &key) != SSH_OK ||
        ssh_get_publickey_hash(key, SSH_PUBLICKEY_HASH_SHA256, &hash, &length) != SSH_OK ||
        ssh_bind_options_set(server->bind, SSH_BIND_OPTIONS_PROCESS_CONFIG, &(bool){false}) !=
            SSH_OK ||
        ssh_bind_options_set(server->bind, SSH_BIND_OPTIONS_IMPORT_KEY, key) != SSH_OK)
        return error_with_hint(error, NOWHERE,
                               "Delete it, and frond makes a new one. Each student's ssh will then "
                               "warn of the change.",
                               "cannot read the key in '%s'", path.text);
    *fingerprint = ssh_get_fingerprint_hash(SSH_PUBLICKEY_HASH_SHA256, hash, length);
    ssh_clean_pubkey_hash(&hash);
    return true;
}

static bool log_to_file(Error *error)
{
    const FilePath path = class_path("server.log");
    FILE *log = fopen(path.text, "a");
    if (!log)
        return error_at(error, NOWHERE, "cannot write '%s': %s", path.text, strerror(errno));
    dup2(fileno(log), STDOUT_FILENO);
    dup2(fileno(log), STDERR_FILENO);
    fclose(log);
    return true;
}

static void on_signal(int number)
{
    if (number == SIGUSR1)
        someone_was_removed = true;
}

/* The signals come only during pselect, so that none is missed. `usual` lets them through. */
static void catch_signals(sigset_t *usual)
{
    struct sigaction action = {.sa_handler = on_signal};
    sigemptyset(usual);
    sigemptyset(&action.sa_mask);
    sigaddset(&action.sa_mask, SIGCHLD);
    sigaddset(&action.sa_mask, SIGUSR1);
    sigprocmask(SIG_BLOCK, &action.sa_mask, NULL);
    sigaction(SIGCHLD, &action, NULL);
    sigaction(SIGUSR1, &action, NULL);
    signal(SIGPIPE, SIG_IGN);
}

static void accept_one(const Server *server, int listener, int held_lifeline, const sigset_t *usual)
{
    char address[INET6_ADDRSTRLEN] = "";
    const int socket = listener_accept(listener, address);
    if (socket < 0)
        return;
    Connection *connection = connections_add(address);
    const pid_t process = connection ? fork() : -1;
    if (process == 0) {
        close(listener);
        close(held_lifeline);
        signal(SIGCHLD, SIG_DFL);
        sigprocmask(SIG_SETMASK, usual, NULL);
        session_run(server, connection, socket);
        _exit(EXIT_SUCCESS);
    }
    if (process > 0)
        connection->process = process;
    else
        server_log(address, "refused: there are too many connections");
    close(socket);
}

/* Returns when the teacher's viewer has gone. */
static void serve(const Server *server, int listener, int held_lifeline, bool is_attached,
                  const sigset_t *usual)
{
    for (;;) {
        fd_set ready;
        FD_ZERO(&ready);
        FD_SET(listener, &ready);
        if (is_attached)
            FD_SET(STDIN_FILENO, &ready);
        const bool has_news = pselect(listener + 1, &ready, NULL, NULL, NULL, usual) > 0;
        connections_reap();
        if (someone_was_removed)
            connections_end_removed();
        someone_was_removed = false;
        if (is_attached && lseek(STDERR_FILENO, 0, SEEK_END) > MAX_LOG_BYTES &&
            ftruncate(STDERR_FILENO, 0) == 0)
            server_log("server", "the log was full, and starts again");
        if (has_news && FD_ISSET(STDIN_FILENO, &ready))
            return;
        if (has_news)
            accept_one(server, listener, held_lifeline, usual);
    }
}

static bool run(Server *server, const char *address, bool is_attached, Arena *arena, Error *error)
{
    char *fingerprint = NULL;
    int lifeline[2];
    sigset_t usual;
    catch_signals(&usual);
    const int listener = listener_open(address, error);
    if (listener < 0 || !door_claim_server(error) || !connections_start(error) ||
        (!*door_read().code.text && !door_new_code(error)) ||
        !load_host_key(server, &fingerprint, error))
        return false;
    if (pipe(lifeline) != 0)
        return error_at(error, NOWHERE, "cannot start the server: %s", strerror(errno));
    const char *greeting = listener_announce(listener, fingerprint, arena, error);
    ssh_string_free_char(fingerprint);
    if (!greeting || (is_attached && !log_to_file(error)))
        return false;
    server_log("server", "%s", greeting);
    if (!door_read().has_roster)
        server_log("server",
                   "there is no roster; 'frond --class %s --slips' prints the code to join with",
                   class_folder());
    server->lifeline = lifeline[0];
    if (!is_attached || write(STDIN_FILENO, "", 1) == 1)
        serve(server, listener, lifeline[1], is_attached, &usual);
    return true;
}

int main(int argc, char **argv)
{
    if (argc != 6) {
        fputs("frond-serve: start this with 'frond --class DIR --serve'\n", stderr);
        return 2;
    }
    Server server = {.frond = argv[3], .is_unconfined = strcmp(argv[4], "unconfined") == 0};
    Arena arena = {0};
    Buffer report = {0};
    Error error;
    umask(0077);
    class_join(argv[1], NULL);
    const bool ok = run(&server, argv[2], strcmp(argv[5], "attached") == 0, &arena, &error);
    if (!ok) {
        error_add_report(&report, &error, "");
        fprintf(stderr, "frond: %s", buffer_text(&report));
    }
    ssh_bind_free(server.bind);
    buffer_free(&report);
    arena_free(&arena);
    return ok ? EXIT_SUCCESS : 1 + error.usage;
}
