/* The server has its own socket, as that of libssh is for IPv4 only and has a backlog of 10. */
#include <errno.h>
#include <fcntl.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <netdb.h>
#include <netinet/tcp.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "base/number.h"
#include "class/door.h"
#include "serve/server.h"

static void set_option(int socket, int level, int option, int value)
{
    setsockopt(socket, level, option, &value, sizeof value);
}

static int listen_on(const char *host, const char *port, Error *error)
{
    const struct addrinfo wanted = {.ai_socktype = SOCK_STREAM};
    struct addrinfo *found = NULL;
    const int fault = getaddrinfo(host, port, &wanted, &found);
    if (fault) {
        error_at(error, NOWHERE, "cannot listen on '%s': %s", host, gai_strerror(fault));
        return -1;
    }
    int listener = socket(found->ai_family, SOCK_STREAM, 0);
    set_option(listener, SOL_SOCKET, SO_REUSEADDR, 1);
    set_option(listener, IPPROTO_IPV6, IPV6_V6ONLY, 0);
    if (listener < 0 || bind(listener, found->ai_addr, found->ai_addrlen) != 0 ||
        listen(listener, SOMAXCONN) != 0 || fcntl(listener, F_SETFL, O_NONBLOCK) != 0) {
        if (errno == EADDRINUSE)
            error_with_hint(
                error, NOWHERE,
                "Stop the program that has it, or choose another, as in --listen :2223.",
                "port %s is in use", port);
        else
            error_at(error, NOWHERE, "cannot listen on port %s of %s: %s", port, host,
                     strerror(errno));
        close(listener);
        listener = -1;
    }
    freeaddrinfo(found);
    return listener;
}

int listener_open(const char *address, Error *error)
{
    const char *colon = strrchr(address, ':');
    uint64_t port = 0;
    if (!colon || !number_parse_whole(slice_of(colon + 1), &port) || port > UINT16_MAX) {
        error_with_hint(error, NOWHERE,
                        "For example: 192.0.2.7:2222, [::1]:2222, or :2222 for every address.",
                        "--listen needs ADDRESS:PORT, not '%s'", address);
        error->usage = true;
        return -1;
    }
    Slice host = {address, colon};
    if (slice_ends(host, "]") && slice_take(&host, "["))
        host.end--;
    if (slice_empty(host)) {
        const int listener = listen_on("::", colon + 1, error); /* which takes IPv4 too */
        return listener >= 0 ? listener : listen_on("0.0.0.0", colon + 1, error);
    }
    Arena arena = {0};
    const int listener = listen_on(slice_copy(&arena, host), colon + 1, error);
    arena_free(&arena);
    return listener;
}

/* Students' machines seldom know this one's name, so its first outward address is better. */
static void find_own_address(char host[NI_MAXHOST])
{
    struct ifaddrs *all = NULL;
    gethostname(host, NI_MAXHOST - 1);
    if (getifaddrs(&all) != 0)
        return;
    for (const struct ifaddrs *one = all; one; one = one->ifa_next)
        if (one->ifa_addr && one->ifa_addr->sa_family == AF_INET &&
            (one->ifa_flags & (IFF_RUNNING | IFF_LOOPBACK)) == IFF_RUNNING &&
            getnameinfo(one->ifa_addr, sizeof(struct sockaddr_in), host, NI_MAXHOST, NULL, 0,
                        NI_NUMERICHOST) == 0)
            break;
    freeifaddrs(all);
}

const char *listener_announce(int listener, const char *fingerprint, Arena *arena, Error *error)
{
    struct sockaddr_storage own;
    socklen_t size = sizeof own;
    char host[NI_MAXHOST] = "";
    char port[NI_MAXSERV] = "";
    getsockname(listener, (struct sockaddr *)&own, &size);
    getnameinfo((struct sockaddr *)&own, size, host, sizeof host, port, sizeof port,
                NI_NUMERICHOST | NI_NUMERICSERV);
    if (strcmp(host, "::") == 0 || strcmp(host, "0.0.0.0") == 0)
        find_own_address(host);
    if (!door_announce(host, port, fingerprint, error))
        return NULL;
    return arena_printf(arena, "listening for 'ssh -p %s NAME@%s', with the key %s", port, host,
                        fingerprint);
}

int listener_accept(int listener, char address[INET6_ADDRSTRLEN])
{
    struct sockaddr_storage peer;
    socklen_t size = sizeof peer;
    const int socket = accept(listener, (struct sockaddr *)&peer, &size);
    if (socket < 0)
        return -1;
    getnameinfo((struct sockaddr *)&peer, size, address, INET6_ADDRSTRLEN, NULL, 0, NI_NUMERICHOST);
    set_option(socket, IPPROTO_TCP, TCP_NODELAY, 1);
    set_option(socket, SOL_SOCKET, SO_KEEPALIVE, 1);
#ifdef TCP_KEEPIDLE
    set_option(socket, IPPROTO_TCP, TCP_KEEPIDLE, 60); /* a shut laptop gives up its place */
#endif
    return socket;
}
