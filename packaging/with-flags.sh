#!/bin/sh
# Usage: with-flags.sh CXXFLAGS... --- LDFLAGS... --- COMMAND...
# Runs a command that leads to build.rs. The shell has split the flags as in any recipe, and this quotes each again.
set -eu
quoted() { printf " '%s'" "$(printf '%s\n' "$1" | sed "s/'/'\\\\''/g")"; }

CXXFLAGS=
while [ "$1" != --- ]; do CXXFLAGS=$CXXFLAGS$(quoted "$1") && shift; done
shift
LDFLAGS=
while [ "$1" != --- ]; do LDFLAGS=$LDFLAGS$(quoted "$1") && shift; done
shift

# make has put these among the CXXFLAGS, and cc would read them again.
unset CPPFLAGS
# In make this holds the operation, such as rcs, and cc adds one of its own.
unset ARFLAGS
export CXXFLAGS LDFLAGS CC_SHELL_ESCAPED_FLAGS=1
# Cargo cannot use make's job server, and would warn about it.
exec env MAKEFLAGS= "$@"
