#include "ui/terminal/input.h"

#include <errno.h>
#include <math.h>
#include <sys/select.h>
#include <unistd.h>

#include "base/job.h"
#include "base/limits.h"

enum { MOST_READS = 64 }; /* for one token, so that an endless paste does not keep out signals */

void input_start(TerminalInput *input, int descriptor)
{
    *input = (TerminalInput){descriptor,
                             .parser.paste_limit = MIN(MAX_FILE_BYTES, limits()->memory / 64)};
}

/* It is select, not poll, as the poll of macOS refuses /dev/tty. */
static bool is_readable(int descriptor, const int *others, size_t count, double seconds)
{
    const long long microseconds = isinf(seconds) ? 0 : (long long)ceil(seconds * 1e6);
    struct timeval timeout = {(time_t)(microseconds / 1000000),
                              (suseconds_t)(microseconds % 1000000)};
    fd_set watched;
    FD_ZERO(&watched);
    FD_SET(descriptor, &watched);
    for (size_t i = 0; i < count; i++)
        if (others[i] >= 0)
            FD_SET(others[i], &watched);
    const int ready = select(FD_SETSIZE, &watched, NULL, NULL, isinf(seconds) ? NULL : &timeout);
    return ready < 0 ? errno == EBADF : FD_ISSET(descriptor, &watched);
}

void input_wait(const TerminalInput *input, const int *others, size_t count, double seconds)
{
    const double left = parser_deadline(&input->parser) - clock_seconds();
    if (slice_empty(input->unread) && left > 0)
        is_readable(input->descriptor, others, count, seconds < 0 ? left : MIN(seconds, left));
}

static bool read_block(TerminalInput *input)
{
    input->read_at = clock_seconds();
    if (input->lost || !is_readable(input->descriptor, NULL, 0, 0))
        return false;
    const ssize_t length = read(input->descriptor, input->block, sizeof input->block);
    input->lost = length == 0 || (length < 0 && errno != EINTR && errno != EAGAIN);
    input->unread = (Slice){input->block, input->block + MAX(length, 0)};
    return length > 0;
}

/* Silence counts only once all that has come is read, as it may be frond that was slow. */
bool input_read(TerminalInput *input, Token *token)
{
    for (int reads = 0; reads < MOST_READS; reads++) {
        if (parser_take(&input->parser, &input->unread, input->read_at, token))
            return true;
        if (!read_block(input))
            return parser_take_silence(&input->parser, input->read_at, token);
    }
    return false;
}
