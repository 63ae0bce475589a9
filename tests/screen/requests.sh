#!/bin/sh
# Options that the viewer cannot use are reported once it has given the terminal back.
# shellcheck source=tests/support/screen.sh
. "$(dirname "$0")/../support/screen.sh"

start 100 24 'frond bush -n 2 --pixels 9x9 --seed 2 --lock --palette ember'
sees 'the viewer opens all the same' 'q quit'
keys q
sees 'and ends well' 'status 0.'
is 'it warns of those that did nothing, and no others' "$(screen | grep warning)" \
    'frond: warning: --pixels does not apply: the viewer has no use for it
frond: warning: --seed does not apply: nothing in this figure is random'

start 100 24 'frond mandelbrot --span 1e-5002'
sees 'a span past the limit is refused' "'span' must be at least"
sees 'as bad input' 'status 1.'

tap_done
