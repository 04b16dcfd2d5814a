#!/bin/sh
# Zig as the C++ compiler for macOS: CXX=/path/to/zig-c++.sh. ZIG names the zig program.
# Zig names its targets in its own way, so the cc crate's flags for them are dropped.
for word; do
    shift
    case $word in --target=* | -arch | arm64 | -mmacosx-version-min=*) ;; *) set -- "$@" "$word" ;; esac
done
exec "${ZIG:-zig}" c++ -target aarch64-macos "$@"
