#!/bin/sh
# Usage: [BUILD=folder] score.sh PROGRAM FOLDER
# Runs PROGRAM on each test of FOLDER, and compares its output with the test's answer.
set -u
root=$(dirname "$(readlink -f "$0")")/..
build=${BUILD:-build}
case $build in /*) ;; *) build=$root/$build ;; esac
# A read-only checkout has no room for the judge.
mkdir -p "$build" 2>/dev/null && [ -w "$build" ] || build=${XDG_CACHE_HOME:-$HOME/.cache}/closing
[ "$build" = "$root/build" ] && setting= || setting=BUILD=$build
MAKEFLAGS='' make -s -C "$root" ${setting:+"$setting"} judge >&2 || exit 2
exec "$build/closing-judge" check -- "$@"
