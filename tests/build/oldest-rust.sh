#!/bin/sh
# The README's commands on the oldest Rust that it names, in a copy of the source.
. tests/harness.sh
version=$(sed -n 's/^You need Rust \([0-9.]*\) .*/\1/p' "$root/README.md")
rust=${XDG_CACHE_HOME:-$HOME/.cache}/closing-rust-$version
[ -d "$rust" ] || { echo "there is no $rust: run .ci/install" >&2; exit 2; }
copy_source checkout && cd checkout || exit 2
# The judge that is installed has its usual optimisation, but its crates need none.
printf '[profile.release.package."*"]\nopt-level = 0\n' >>Cargo.toml
export CFLAGS=-O0 CXXFLAGS=-O0
unset CARGO RUSTC RUSTUP_TOOLCHAIN
export PATH="$rust/bin:$PATH" CARGO_INSTALL_ROOT="$scratch/installed"

exits "this is Rust $version" 0 "cargo $version.*rustc $version.*" 'cargo --version; rustc --version'
prints 'make run' "$scores" 'CARGO_TERM_QUIET=true make -s run'
exits 'make test' 0 '*test result: ok*' 'make -j2 test'
install_the_judge=$(grep '^cargo install' README.md)
exits "the README's line installs a judge that gives points, and finds a failure" 1 \
    '*Installed package*points: 9 of 9*wrong answer*The input has 2 cities*' "$install_the_judge"'
    make -s build/grader build/tests/whole; readelf -p .comment build/grader | grep -q "rustc version $version"
    PATH=$scratch/installed/bin:$PATH; closing-judge score bench/baseline.cpp --subtask 5
    closing-judge check build/grader --subtask 5; HABIT=always_wrong closing-judge stress build/tests/whole'
prints 'a seed gives the same tests as with the usual Rust' '' "$install_the_judge"' >log 2>&1
    "$scratch/installed/bin/closing-judge" tests old >log
    "$build/closing-judge" tests usual >log; diff -rq old usual'
exits 'cargo vendor can read every crate of the lock file' 0 '*' 'cargo vendor --locked'
finish
