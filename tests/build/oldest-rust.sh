#!/bin/sh
# The README's commands on the oldest Rust that it names, in a copy of the source.
. tests/harness.sh
version=$(sed -n 's/^You need Rust \([0-9.]*\) .*/\1/p' "$root/README.md")
rust=${XDG_CACHE_HOME:-$HOME/.cache}/closing-rust-$version
[ -d "$rust" ] || { echo "there is no $rust: run .ci/install" >&2; exit 2; }
copy_source checkout && cd checkout || exit 2
unset CARGO RUSTC RUSTUP_TOOLCHAIN
export PATH="$rust/bin:$PATH" CARGO_INSTALL_ROOT="$scratch/installed"

exits "this is Rust $version" 0 "cargo $version.*rustc $version.*" 'cargo --version; rustc --version'
prints 'make run' "$scores" 'CARGO_TERM_QUIET=true make -s run'
exits 'make test' 0 '*test result: ok*' 'make -j2 test'
exits "the README's line installs the judge" 0 '*Installed package*' "$(grep '^cargo install' README.md)"
prints 'a seed gives the same tests as with the usual Rust' '' '"$scratch/installed/bin/closing-judge" tests old >log
    "$build/closing-judge" tests usual >log; diff -rq old usual'
exits 'cargo vendor can read every crate of the lock file' 0 '*' 'cargo vendor --locked'
finish
