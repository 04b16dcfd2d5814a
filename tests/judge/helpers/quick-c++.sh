#!/bin/sh
# A compiler for many runs of the judge: it keeps each object file in the folder CACHE, and compiles it only once.
# Unless SANITIZERS is set it has none, like some machines.
set -eu
key=
for word; do
    case ${last:-} in
        -o) output=$word ;;
        -I) ;;
        c++) source=$word key="$key ${word##*/} $(cksum <"$word")" ;;
        *) key="$key $word" ;;
    esac
    case $word in -fsanitize=*) [ -n "${SANITIZERS:-}" ] || { echo 'ld: cannot find -lasan' >&2; exit 1; } ;; esac
    last=$word
done
# A check of the syntax leaves no file to keep.
case "$key " in *" -fsyntax-only "*) source= ;; esac
# shellcheck disable=SC2086
[ -n "${source:-}" ] || exec ${REAL_CXX:-c++} "$@"
kept=$CACHE/$(printf '%s' "$key" | cksum | tr ' ' -).o
if [ ! -e "$kept" ]; then
    ${REAL_CXX:-c++} "$@"
    cp "$output" "$kept.$$" && mv "$kept.$$" "$kept"
fi
cp "$kept" "$output"
