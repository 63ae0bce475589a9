#!/bin/sh
# refresh-page.sh REFERENCE <PAGE: prints a page of the manual with its examples run afresh.
#
# In a ```console block, each line that starts with "$ " is run, and the rest is its output.
# A ```text NAME block is saved under that name first, in the present folder.
# Between <!-- @PART@ --> and <!-- end --> goes that part of the reference.
set -u
state=prose
while IFS= read -r line; do
    case $state:$line in
    *:'```' | part:'<!-- end -->') state=prose ;;
    prose:'```console') state=console ;;
    prose:'```text '*) state=saved file=${line#* } && : >"$file" ;;
    prose:'<!-- @'*)
        state=part
        printf '%s\n' "$line"
        echo "$line" | cut -d' ' -f2 | "$1"
        continue
        ;;
    console:'$ '*)
        printf '%s\n' "$line"
        sh -c "${line#??}" </dev/null 2>&1
        continue
        ;;
    console:* | part:*) continue ;;
    saved:*) printf '%s\n' "$line" >>"$file" ;;
    esac
    printf '%s\n' "$line"
done
