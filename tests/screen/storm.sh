#!/bin/sh
# A seeded storm of keys, sequences and resizes against the real viewer.
# shellcheck source=tests/support/screen.sh
. "$(dirname "$0")/../support/screen.sh"

storm() {
    awk -v seed="$1" 'BEGIN {
        count = split("n n p p . , Space Tab Tab Enter + - 0 Up Down Left Right NPage PPage Home End " \
            "b a L z P J r e e Escape Escape ( ) [ ] m / g c C w t ? i 7 F BSpace C-u F5 M-x C-Left", keys)
        for (line = 0; line < 12; line++) {
            seed = (seed * 75 + 74) % 65537
            printf "%d %d", seed % 120 + 1, seed % 41 + 1
            for (i = 0; i < 25; i++) {
                seed = (seed * 75 + 74) % 65537
                printf " %s", keys[seed % count + 1]
            }
            print ""
        }
    }'
}

seed=0
set -f
for preset in bush stochastic-plant wave barnsley-fern mandelbrot; do
    start 80 24 "$TRACKED --restricted $preset 2>said"
    eventually shows_now 'q quit'
    storm $((seed += 1)) | while read -r columns rows presses; do
        in_tmux resize-window -x "$columns" -y "$rows"
        # shellcheck disable=SC2086 # a list of keys
        keys $presses
    done
    in_tmux resize-window -x 80 -y 24
    leaves() {
        keys Escape && sleep 0.1 && keys q && is_gone
    }
    eventually leaves
    sees "$preset weathers the storm, and then quits" 'status 0.'
    is 'with nothing to report' "$(cat said)" ''
done

tap_done
