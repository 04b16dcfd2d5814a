#!/bin/sh
# Usage: build.sh FOLDER/NAME FEATURE cargo. Builds the Rust tool NAME for this machine, whatever the library's target.
set -eu
tool=$1
feature=$2
shift 2
# These are meant for the library, and may not suit the reader that a tool links in.
unset MAKEFLAGS CPPFLAGS CXXFLAGS
# In make this holds the operation, such as rcs, and cc adds one of its own.
unset ARFLAGS
[ -z "${CARGO_BUILD_TARGET:-}" ] || unset CXX AR
host=$("${RUSTC:-rustc}" -vV | sed -n 's/^host: //p')
built=$(CLOSING_SKIP_SHIM=1 "$@" build --quiet --bin "${tool##*/}" --features "$feature" --target "$host" \
    --config packaging/profile.toml --profile tools --message-format json-render-diagnostics |
    sed -n 's/.*"executable":"\(.*\)","fresh".*/\1/p' | sed 's/\\\(.\)/\1/g')
[ -n "$built" ]
sh packaging/write-whole.sh "$tool" install "$built"
