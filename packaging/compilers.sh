#!/bin/sh
# Prints a checksum that changes with the compilers' versions and with Cargo's configuration.
[ -n "$RUSTUP_TOOLCHAIN" ] || unset RUSTUP_TOOLCHAIN
{
    eval "$CC --version; $CXX --version"
    "${RUSTC:-rustc}" -vV
    # Cargo reads its configuration from its home, and from this folder and each above it.
    cat "${CARGO_HOME:-$HOME/.cargo}"/config*
    # shellcheck disable=SC3013
    while cat .cargo/config*; [ ! . -ef .. ] && cd -P ..; do :; done
} 2>/dev/null | cksum
