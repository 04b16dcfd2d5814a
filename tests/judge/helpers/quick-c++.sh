#!/bin/sh
# A compiler for many runs of the judge: it keeps what it compiles and links in the folder CACHE, and does each only once.
# Unless SANITIZERS is set it has none, like some machines. If SOLVER names an archive, each link gets that too.
set -eu
key=
for word; do
    case ${last:-} in
        -o) output=$word ;;
        -I) ;;
        c++) is_link=no key="$key ${word##*/} $(cksum <"$word")" ;;
        *) if [ -f "$word" ]; then key="$key $(cksum <"$word")"; else key="$key $word"; fi ;;
    esac
    case $word in -fsanitize=*) [ -n "${SANITIZERS:-}" ] || { echo 'ld: cannot find -lasan' >&2; exit 1; } ;; esac
    last=$word
done
[ "${is_link:-}" = no ] || [ -z "${SOLVER:-}" ] || set -- "$@" "$SOLVER"
# A check of the syntax leaves no file to keep.
case "$key " in *" -fsyntax-only "*) output= ;; esac
# shellcheck disable=SC2086
[ -n "${output:-}" ] || exec ${REAL_CXX:-c++} "$@"
kept=$CACHE/$(printf '%s' "$key" | cksum | tr ' ' -)
if [ -e "$kept" ]; then exec cp "$kept" "$output"; fi
${REAL_CXX:-c++} "$@"
cp "$output" "$kept.$$" && mv "$kept.$$" "$kept"
