/* All that a stranger can reach: the exchange of keys, a name and a code. */
#include <stdio.h>

#include "class/door.h"
#include "serve/server.h"

enum { MAX_TRIES = 5, MAX_SESSIONS_OF_STUDENT = 8 };

/* The client shows a banner even though it is not in yet. */
static void tell(Login *login, const char *message)
{
    ssh_string text = ssh_string_from_char(arena_printf(&login->arena, "%s\n", message));
    ssh_send_issue_banner(login->session, text);
    ssh_string_free(text);
}

static int send_away(Login *login, const char *message)
{
    tell(login, message);
    login->tries = MAX_TRIES;
    return SSH_AUTH_DENIED;
}

static bool take_name(Login *login, const char *user)
{
    char *name = slice_copy(&login->arena, slice_of(user));
    for (char *at = name; *at; at++)
        *at = to_lower(*at);
    if (login->tries >= MAX_TRIES || login->connection->is_admitted)
        return false;
    if (!class_name_is_valid(slice_of(name))) {
        server_log(login->connection->address, "refused a name that is not valid");
        send_away(login, "frond cannot use the name before the @. " CLASS_NAME_RULE);
        return false;
    }
    snprintf(login->connection->name, sizeof login->connection->name, "%s", name);
    return true;
}

/* A client asks this first, to learn how it may log in. */
static int on_greeting(ssh_session session, const char *user, void *context)
{
    (void)session;
    Login *login = context;
    if (take_name(login, user) && login->tries++ == 0)
        tell(login,
             door_read().has_roster
                 ? "The password is the code that your teacher gave you."
                 : "The password is your own code, or the first time, the code of the class.");
    return SSH_AUTH_DENIED;
}

/* A name that nobody has is not logged, as it may be a code that was typed in the wrong place. */
static void log_refusal(const Connection *connection, const Error *error)
{
    const bool is_known = file_exists(class_path("students/%s", connection->name).text);
    server_log(connection->address, "refused %s: %s %s", is_known ? connection->name : "a new name",
               error->message, error->hint);
}

static int on_password(ssh_session session, const char *user, const char *password, void *context)
{
    (void)session;
    Login *login = context;
    Connection *connection = login->connection;
    Error error;
    if (!take_name(login, user))
        return SSH_AUTH_DENIED;
    login->tries++;
    connections_wait_out_penalty(connection);
    if (door_admit(connection->name, slice_of(password), &login->new_code, &error) ==
        ADMISSION_REFUSED) {
        connections_penalize(connection);
        log_refusal(connection, &error);
        tell(login, error.message);
        return SSH_AUTH_DENIED;
    }
    if (connections_count_named(connection->name) >= MAX_SESSIONS_OF_STUDENT)
        return send_away(login,
                         "You are logged in too many times. Quit one of your other sessions.");
    connection->is_admitted = true;
    server_log(connection->address, "%s is in", connection->name);
    return SSH_AUTH_SUCCESS;
}

void login_prepare(Login *login, struct ssh_server_callbacks_struct *callbacks)
{
    callbacks->userdata = login;
    callbacks->auth_none_function = on_greeting;
    callbacks->auth_password_function = on_password;
    ssh_set_auth_methods(login->session, SSH_AUTH_METHOD_PASSWORD);
}

bool login_has_failed(const Login *login)
{
    return login->tries >= MAX_TRIES && !login->connection->is_admitted;
}
