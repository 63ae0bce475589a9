#!/bin/sh
# make-docs.sh BUILD: remakes the manual's pictures, gallery, examples and tables from the program.
set -eu
top=$(cd "$(dirname "$0")/.." && pwd)
build=$1
pictures=$top/docs/pictures
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
unset FROND_PATH FROND_GLYPHS XDG_CONFIG_HOME XDG_DATA_HOME XDG_STATE_HOME
export HOME="$scratch" PATH="$build:$PATH"

rm -rf "$pictures"
mkdir "$pictures"
tab=$(printf '\t')
enter=$(printf '\r')
"$build/tools/screenshot" leafy-bush "$enter" >"$pictures/viewer.svg"
"$build/tools/screenshot" koch-curve "pp$tab......" >"$pictures/rewrite-view.svg"
"$build/tools/screenshot" fractal-plant "pp$tab${tab}i38$enter" >"$pictures/turtle-view.svg"
"$build/tools/screenshot" koch-snowflake "$tab$tab$tab." >"$pictures/measure-view.svg"

frond rose-campion --animate=grow --pixels 260x260 -o "$pictures/grow-plant.gif"
frond dragon-curve -n 9 --animate=grow --pixels 260x260 -o "$pictures/grow-dragon.gif"
frond cherry-tree --animate=spin --pixels 260x260 -o "$pictures/spin-tree.gif"
frond koch-curve -n 5 --sweep angle=5,86 --animate=sweep --duration 4.5 --pixels 520x260 \
    -o "$pictures/sweep-koch.gif"

gallery_row() {
    name=$(basename "$1" .frond)
    if frond "$name" --pixels 300x220 -o "$pictures/$name.png" 2>/dev/null; then
        printf '| ![](pictures/%s.png) ' "$name"
    else
        printf "| \`%s\` " "$(frond --string "$name" -n 4)"
    fi
    printf "| \`%s\` | %s |\n" "$name" "$(sed -n 's/^about: //p' "$1")"
}

{
    printf "# Gallery\n\nEvery preset. Open one with \`frond NAME\`, or see its text with \`frond --show NAME\`.\n"
    while read -r folder title; do
        printf '\n## %s\n\n| | Name | |\n|---|---|---|\n' "$title"
        for file in "$top/presets/$folder"/*.frond; do
            gallery_row "$file"
        done
    done <"$top/presets/groups"
} >"$top/docs/gallery.md"

for page in "$top/README.md" "$top"/docs/*.md; do
    "$top/tools/refresh-page.sh" "$build/tools/reference" <"$page" >refreshed
    cat refreshed >"$page"
done
