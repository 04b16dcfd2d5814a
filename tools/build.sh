#!/bin/sh
# Usage: build.sh FOLDER/NAME cargo. Builds the Rust tool NAME for this machine, whatever the library's target.
set -eu
tool=$1
shift
host=$("${RUSTC:-rustc}" -vV | sed -n 's/^host: //p')
built=$(MAKEFLAGS='' CLOSING_SKIP_SHIM=1 "$@" build --quiet --bin "${tool##*/}" --features "${tool##*/}" --target "$host" \
    --config packaging/profile.toml --profile tools --message-format json-render-diagnostics |
    sed -n 's/.*"executable":"\(.*\)","fresh".*/\1/p' | sed 's/\\\(.\)/\1/g')
[ -n "$built" ]
mkdir -p "${tool%/*}"
install "$built" "$tool"
