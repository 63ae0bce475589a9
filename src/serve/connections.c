/* Who is connected, and who has typed wrong codes. All the server's processes map this memory. */
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>

#include "base/map.h"
#include "class/door.h"
#include "serve/server.h"

enum {
    MAX_CONNECTIONS = 800,
    MAX_LOGINS = 400, /* that are under way */
    MAX_LOGINS_OF_ADDRESS = 200,
    PENALTY_BUCKETS = 4096,
    FORGIVEN_SECONDS = 300,
};

typedef struct {
    _Atomic int failures;
    _Atomic time_t latest;
} Penalty;

/* Names or addresses that share a bucket only slow each other. */
typedef struct {
    Connection connections[MAX_CONNECTIONS];
    Penalty of_names[PENALTY_BUCKETS], of_addresses[PENALTY_BUCKETS];
} SharedState;

static SharedState *shared;

bool connections_start(Error *error)
{
    shared = mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    return shared != MAP_FAILED ||
           error_at(error, NOWHERE, "cannot start the server: %s", strerror(errno));
}

Connection *connections_add(const char *address)
{
    Connection *place = NULL;
    int logins = 0;
    int logins_of_address = 0;
    for (Connection *at = shared->connections; at < shared->connections + MAX_CONNECTIONS; at++) {
        const bool is_login = at->process && !at->is_admitted;
        logins += is_login;
        logins_of_address += is_login && strcmp(at->address, address) == 0;
        place = at->process ? place : at;
    }
    if (!place || logins >= MAX_LOGINS || logins_of_address >= MAX_LOGINS_OF_ADDRESS)
        return NULL;
    snprintf(place->address, sizeof place->address, "%s", address);
    return place;
}

void connections_reap(void)
{
    for (pid_t ended; (ended = waitpid(-1, NULL, WNOHANG)) > 0;)
        for (size_t i = 0; i < MAX_CONNECTIONS; i++)
            if (shared->connections[i].process == ended)
                shared->connections[i] = (Connection){0};
}

void connections_end_removed(void)
{
    for (Connection *at = shared->connections; at < shared->connections + MAX_CONNECTIONS; at++)
        if (at->process > 0 && at->is_admitted && door_is_removed(at->name)) {
            server_log(at->address, "%s was removed", at->name);
            kill(at->process, SIGTERM);
        }
}

int connections_count_named(const char *name)
{
    int count = 0;
    for (Connection *at = shared->connections; at < shared->connections + MAX_CONNECTIONS; at++)
        count += at->is_admitted && strcmp(at->name, name) == 0;
    return count;
}

static Penalty *penalty_of(Penalty *buckets, const char *key)
{
    Penalty *penalty = &buckets[hash_text(0, slice_of(key)) % PENALTY_BUCKETS];
    if (time(NULL) - penalty->latest > FORGIVEN_SECONDS)
        penalty->failures = 0;
    return penalty;
}

/*
 * A right code waits as long as a wrong one, so that hanging up early tells a guesser nothing. The
 * wait has a ceiling, so that nobody is locked out. It is lower for an address, which a class
 * shares.
 */
void connections_wait_out_penalty(const Connection *connection)
{
    const int of_name = penalty_of(shared->of_names, connection->name)->failures;
    const int of_address = penalty_of(shared->of_addresses, connection->address)->failures;
    poll(NULL, 0, MAX(MIN(of_name, 16) * 500, MIN(of_address, 40) * 50));
}

void connections_penalize(const Connection *connection)
{
    Penalty *const penalties[] = {penalty_of(shared->of_names, connection->name),
                                  penalty_of(shared->of_addresses, connection->address)};
    for (size_t i = 0; i < COUNT_OF(penalties); i++) {
        penalties[i]->latest = time(NULL);
        penalties[i]->failures++;
    }
}

void server_log(const char *address, const char *format, ...)
{
    char now[32];
    Buffer line = {0};
    va_list args;
    strftime(now, sizeof now, "%Y-%m-%d %H:%M:%S", localtime(&(time_t){time(NULL)}));
    va_start(args, format);
    buffer_vprintf(&line, format, args);
    va_end(args);
    fprintf(stderr, "%s %s: %s\n", now, address, buffer_text(&line));
    buffer_free(&line);
}
