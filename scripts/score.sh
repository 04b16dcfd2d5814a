#!/bin/sh
# Usage: [BUILD=folder] score.sh PROGRAM [FOLDER] [OPTION...]
# Builds the judge if need be, and runs `closing-judge check` with these arguments.
set -u
root=$(dirname "$(readlink -f "$0")")/..
build=${BUILD:-build}
case $build in /*) ;; *) build=$root/$build ;; esac
# A read-only checkout has no room for the judge.
mkdir -p "$build" 2>/dev/null && [ -w "$build" ] || build=${XDG_CACHE_HOME:-$HOME/.cache}/closing
[ "$build" = "$root/build" ] && setting= || setting=BUILD=$build
make_judge() { MAKEFLAGS='' make -s -C "$root" ${setting:+"$setting"} "$@" judge >&2; }
# Asked with -q, make builds nothing, and ends with 1 if it has something to build.
make_judge -q 2>/dev/null
state=$?
[ "$state" -ne 1 ] || echo 'note: building closing-judge first, which may take a minute' >&2
[ "$state" -eq 0 ] || make_judge || exit 2
exec "$build/closing-judge" check "$@"
