#!/bin/sh
# Installing, vendoring, and each way of getting the source, with the checkout then deleted.
. tests/harness.sh
export CARGO_TERM_QUIET=true
copy_source checkout || exit 2
prints 'package and publish a checkout, then delete it' '' 'cd checkout
    git init -q -b main; git add .; git -c user.name=test -c user.email=test@example.invalid commit -qm test
    git clone -q --bare . ../closing.git
    cargo package; tar xzf target/package/closing-*.crate -C ..; mv ../closing-[0-9]* ../crate
    cd ..; rm -rf checkout'
prints 'the packaged crate' "$scores" 'make -s -C crate run'
prints 'a git clone' "$scores" 'git clone -q "file://$PWD/closing.git" clone; make -s -C clone run'

mkdir -p user/src
cat >user/Cargo.toml <<END
[package]
name = "user"
version = "0.0.0"
edition = "2021"

[dependencies]
closing = { git = "file://$PWD/closing.git" }
END
sed -n '/^```rust/,/^```$/p' "$root/docs/linking.md" | grep -v '^```' >user/src/main.rs
prints 'a Rust crate that depends on it' 3 'cd user; cargo run'

mkdir -p vendored/vendor
cp "$root/examples/vendored/Makefile" "$root/examples/plan.c" vendored
prints 'a vendored copy under -j' "$plan" 'cd vendored; git clone -q ../closing.git vendor/closing; make -s -j8; ./plan'
prints 'and it is not rebuilt' '' 'cd vendored; make -s -j8 CARGO=false; [ ! vendor/closing/build/libclosing.a -nt plan ]'

export stage="$scratch/my stage"
prints 'make install needs neither cargo nor the same settings' './include/closing.h
./include/closing.hpp
./include/closing_c.h
./lib/cmake/closing/closing-config-version.cmake
./lib/cmake/closing/closing-config.cmake
./lib/libclosing.a
./lib/pkgconfig/closing.pc
./share/closing/closing.cpp' 'umask 077; make -s -C clone install CARGO=false CXX=false DESTDIR="$stage" PREFIX="/opt/a b"
    cd "$stage/opt/a b"; find . -type f -perm 644 | LC_ALL=C sort'
prints 'closing.pc holds PREFIX but not DESTDIR' 'prefix=/opt/a\ b' 'head -n 1 "$stage/opt/a b/lib/pkgconfig/closing.pc"'
prints 'make uninstall removes only our files' './opt/a b/include/theirs.h' 'touch "$stage/opt/a b/include/theirs.h"
    make -s -C clone uninstall DESTDIR="$stage" PREFIX="/opt/a b"; cd "$stage"; find . -type f -o -name "closing*"'
finish
