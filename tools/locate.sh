#!/bin/sh
# Usage: locate.sh FOLDER PATH, in the checkout. Prints a PATH that also works in FOLDER, where make's user stands.
# A relative one starts at the checkout, or else at FOLDER.
set -u
checkout=$(pwd -P)
if [ "$checkout" != "$(cd "$1" 2>/dev/null && pwd -P)" ] && [ "$2" = "${2#/}" ]; then
    for start in "$checkout" "$1"; do
        if [ -e "$start/$2" ]; then exec printf '%s/%s' "$start" "$2"; fi
    done
fi
printf '%s' "$2"
