#!/bin/sh
# A compiler for many runs of the judge: it keeps what it compiles and links in the folder CACHE, and does each only once.
# What is the same for every test, the judge's grader and tests/programs/, goes in SHARED_CACHE if there is one.
# Unless SANITIZERS is set it has none, like some machines. If SOLVER names an archive, each link gets that too.
set -eu
key=$REAL_CXX cache=${CACHE?}
for word; do
    case ${last:-} in
        -o) output=$word ;;
        -I) ;;
        c++)
            is_link=no key="$key ${word##*/} $(cksum <"$word")"
            case $word in */tests/programs/* | */closing-harness.cpp | */closing-trivial.cpp) cache=${SHARED_CACHE:-$cache} ;; esac
            ;;
        *) if [ -f "$word" ]; then key="$key $(cksum <"$word")"; else key="$key $word"; fi ;;
    esac
    case $word in -fsanitize=*) [ -n "${SANITIZERS:-}" ] || { echo 'ld: cannot find -lasan' >&2; exit 1; } ;; esac
    last=$word
done
[ "${is_link:-}" = no ] || [ -z "${SOLVER:-}" ] || set -- "$@" "$SOLVER"
# A check of the syntax leaves no file to keep.
case "$key " in *" -fsyntax-only "*) output= ;; esac
# shellcheck disable=SC2086
if [ -z "${output:-}" ] || [ -z "$cache" ]; then exec $REAL_CXX "$@"; fi
kept=$cache/$(printf '%s' "$key" | cksum | tr ' ' -)
if [ -e "$kept" ]; then exec cp "$kept" "$output"; fi
$REAL_CXX "$@"
cp "$output" "$kept.$$" && mv "$kept.$$" "$kept"
