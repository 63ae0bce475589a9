/*
 * One connection, with one channel. libssh refuses whatever has no callback here, which covers
 * forwarding and subsystems.
 */
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "serve/server.h"

enum { MAX_UNREAD_BYTES = 32 << 20, MAX_COMMAND_BYTES = 64 << 10, PARTING_SECONDS = 10 };
enum { GRANTED = 0, DENIED = -1 };

typedef struct {
    Login login; /* first, as it is the context of the server's callbacks */
    ssh_channel channel;
    struct ssh_channel_callbacks_struct callbacks;
    SessionRequest request;
    StudentProcess student;
    Buffer unread; /* by the student's process */
    bool input_has_ended, is_closed;
} ClientSession;

static volatile sig_atomic_t student_process, ended_by;

/* The viewer is asked to end, so that it keeps its edits and puts the student's terminal right. */
static void end_student(int cause)
{
    ended_by = cause;
    kill(student_process, SIGTERM);
    signal(SIGALRM, SIG_DFL);
    alarm(PARTING_SECONDS);
}

/* The C library and curses make paths of these values, so only a plain word will do. */
static int set_variable(char value[VARIABLE_SIZE], const char *given)
{
    if (strlen(given) >= VARIABLE_SIZE || strchr(given, '/') || *given == '.')
        return DENIED;
    snprintf(value, VARIABLE_SIZE, "%s", given);
    return GRANTED;
}

static int on_variable(ssh_session session, ssh_channel channel, const char *name,
                       const char *value, void *context)
{
    (void)session, (void)channel;
    SessionRequest *request = &((ClientSession *)context)->request;
    if (strcmp(name, "LANG") == 0)
        return set_variable(request->lang, value);
    return strcmp(name, "COLORTERM") == 0 ? set_variable(request->colorterm, value) : DENIED;
}

static int on_resize(ssh_session session, ssh_channel channel, int columns, int rows, int width,
                     int height, void *context)
{
    (void)session, (void)channel;
    ClientSession *client = context;
    client->request.size = (struct winsize){.ws_row = (unsigned short)rows,
                                            .ws_col = (unsigned short)columns,
                                            .ws_xpixel = (unsigned short)width,
                                            .ws_ypixel = (unsigned short)height};
    if (client->student.process > 0)
        ioctl(client->student.input, TIOCSWINSZ, &client->request.size);
    return GRANTED;
}

static int on_pty(ssh_session session, ssh_channel channel, const char *term, int columns, int rows,
                  int width, int height, void *context)
{
    SessionRequest *request = &((ClientSession *)context)->request;
    if (request->is_complete)
        return DENIED;
    request->has_pty = true;
    set_variable(request->term, term);
    return on_resize(session, channel, columns, rows, width, height, context);
}

static int on_command(ssh_session session, ssh_channel channel, const char *command, void *context)
{
    (void)session, (void)channel;
    ClientSession *client = context;
    if (client->request.is_complete || strlen(command) > MAX_COMMAND_BYTES)
        return DENIED;
    client->request.command = slice_copy(&client->login.arena, slice_of(command));
    client->request.is_complete = true;
    return GRANTED;
}

static int on_shell(ssh_session session, ssh_channel channel, void *context)
{
    return on_command(session, channel, "", context);
}

static int on_data(ssh_session session, ssh_channel channel, void *data, uint32_t length,
                   int is_stderr, void *context)
{
    (void)session, (void)channel, (void)is_stderr;
    ClientSession *client = context;
    client->is_closed |= client->unread.length > MAX_UNREAD_BYTES;
    if (!client->is_closed)
        buffer_add_slice(&client->unread, (Slice){data, (const char *)data + length});
    return (int)length;
}

static void on_end_of_input(ssh_session session, ssh_channel channel, void *context)
{
    (void)session, (void)channel;
    ((ClientSession *)context)->input_has_ended = true;
}

static ssh_channel on_channel(ssh_session session, void *context)
{
    ClientSession *client = context;
    if (client->channel || !client->login.connection->is_admitted)
        return NULL;
    client->callbacks = (struct ssh_channel_callbacks_struct){
        .size = sizeof client->callbacks,
        .userdata = client,
        .channel_env_request_function = on_variable,
        .channel_pty_request_function = on_pty,
        .channel_pty_window_change_function = on_resize,
        .channel_exec_request_function = on_command,
        .channel_shell_request_function = on_shell,
        .channel_data_function = on_data,
        .channel_eof_function = on_end_of_input,
    };
    client->channel = ssh_channel_new(session);
    ssh_set_channel_callbacks(client->channel, &client->callbacks);
    return client->channel;
}

/* Input that the process will not take is dropped. A pty has no end of input, as in OpenSSH. */
static void pass_input(ClientSession *client)
{
    Buffer *unread = &client->unread;
    const ssize_t count =
        unread->length ? write(client->student.input, unread->bytes, unread->length) : 0;
    if (count > 0 || (count < 0 && errno != EAGAIN))
        buffer_replace(unread, 0, count > 0 ? (size_t)count : unread->length, slice_of(""));
    if (client->input_has_ended && unread->length == 0 && !client->request.has_pty)
        shutdown(client->student.input, SHUT_WR);
}

/* This waits while the client stalls. The descriptor becomes -1 at its end. */
static void pass_output(ClientSession *client, int *descriptor,
                        int (*send)(ssh_channel, const void *, uint32_t))
{
    char bytes[1 << 15];
    const ssize_t count = read(*descriptor, bytes, sizeof bytes);
    if (count > 0)
        client->is_closed |= send(client->channel, bytes, (uint32_t)count) == SSH_ERROR;
    else if (count == 0 || errno != EAGAIN)
        *descriptor = -1;
}

/* Waits for something to pass, and passes it. False if the connection is over. */
static bool relay(ClientSession *client, ssh_event event, int lifeline)
{
    enum { SERVER, CLIENT, INPUT, OUTPUT, ERRORS };
    StudentProcess *student = &client->student;
    const bool is_backed_up = client->unread.length > 0 && student->input >= 0;
    struct pollfd ready[] = {
        [SERVER] = {ended_by ? -1 : lifeline, POLLIN},
        [CLIENT] = {ssh_get_fd(client->login.session), is_backed_up ? 0 : POLLIN},
        [INPUT] = {is_backed_up ? student->input : -1, POLLOUT},
        [OUTPUT] = {student->output, POLLIN},
        [ERRORS] = {student->errors, POLLIN}};
    if (ssh_get_poll_flags(client->login.session) & SSH_WRITE_PENDING)
        ready[CLIENT].events |= POLLOUT;
    if (poll(ready, COUNT_OF(ready), -1) < 0)
        return errno == EINTR;
    if ((ready[SERVER].revents && !student_process) ||
        (ready[CLIENT].revents && ssh_event_dopoll(event, 0) == SSH_ERROR))
        return false;
    if (ready[SERVER].revents)
        end_student(SIGHUP);
    if (ready[OUTPUT].revents)
        pass_output(client, &student->output, ssh_channel_write);
    if (ready[ERRORS].revents)
        pass_output(client, &student->errors, ssh_channel_write_stderr);
    return !client->is_closed && ssh_is_connected(client->login.session) &&
           !(client->channel && ssh_channel_is_closed(client->channel));
}

static void say_goodbye(const ClientSession *client, ssh_event event, int status,
                        const char *message)
{
    ssh_channel_write_stderr(client->channel, message, (uint32_t)strlen(message));
    ssh_channel_request_send_exit_status(client->channel, status);
    ssh_channel_close(client->channel);
    while (ssh_event_dopoll(event, -1) != SSH_ERROR && ssh_is_connected(client->login.session)) {
        /* The client hangs up once it has everything. */
    }
}

static void run_student(ClientSession *client, ssh_event event, const Server *server)
{
    StudentProcess *student = &client->student;
    if (!student_start(student, server, &client->login, &client->request)) {
        server_log(client->login.connection->address, "cannot start frond: %s", strerror(errno));
        say_goodbye(client, event, 1,
                    "The server is too busy to start frond. Tell your teacher.\r\n");
        return;
    }
    student_process = student->process;
    signal(SIGALRM, end_student);
    signal(SIGTERM, end_student);
    while (student->output >= 0 || student->errors >= 0) {
        if (!ended_by)
            alarm(IDLE_SECONDS);
        student_lower_session(student);
        pass_input(client);
        if (!relay(client, event, server->lifeline))
            return;
    }
    int status = 0;
    signal(SIGALRM, SIG_DFL);
    signal(SIGTERM, SIG_DFL);
    waitpid(student->process, &status, 0);
    say_goodbye(client, event, WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                ended_by == SIGHUP ? "The class's server has stopped.\r\n"
                : ended_by == SIGALRM
                    ? "Nothing happened for two hours, so you were logged out.\r\n"
                : ended_by == SIGTERM ? "Your teacher has ended your session.\r\n"
                                      : "");
}

/* An alarm ends this process if the login takes too long. */
void session_run(const Server *server, Connection *connection, int socket)
{
    alarm(LOGIN_SECONDS);
    ssh_session session = ssh_new();
    ssh_event event = ssh_event_new();
    ClientSession client = {.login = {session, connection},
                            .student = {.input = -1, .output = -1, .errors = -1}};
    struct ssh_server_callbacks_struct callbacks = {
        .size = sizeof callbacks, .channel_open_request_session_function = on_channel};
    if (!session || !event || ssh_bind_accept_fd(server->bind, session, socket) != SSH_OK)
        return;
    /* A stranger's bytes are not unpacked. */
    ssh_options_set(session, SSH_OPTIONS_COMPRESSION_C_S, "none");
    login_prepare(&client.login, &callbacks);
    ssh_set_server_callbacks(session, &callbacks);
    if (ssh_handle_key_exchange(session) != SSH_OK ||
        ssh_event_add_session(event, session) != SSH_OK)
        return;
    while (!client.request.is_complete && !login_has_failed(&client.login))
        if (!relay(&client, event, server->lifeline))
            return;
    if (client.request.is_complete) {
        run_student(&client, event, server);
        server_log(connection->address, "%s left", connection->name);
    }
    ssh_disconnect(session);
}
