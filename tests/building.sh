#!/bin/sh
# The Makefile and build.rs, in a copy of the source that the tests are free to break.
. tests/harness.sh
copy_source 'my copy' && cd 'my copy' || exit 2
export CARGO_TARGET_DIR="$scratch/else where" CARGO_TERM_QUIET=true

prints 'make -j run, with CARGO_TARGET_DIR set' "$scores" 'make -s -j8 all run; [ ! -e target ]'
prints 'the build leaves the source alone' '' 'for folder in src include grader; do diff -r $folder "$root/$folder"; done'
prints 'a second make does nothing' "$scores" 'make -s all run CARGO=false'
prints 'make run takes INPUT' 2 'echo 1 1 0 0 0 >"one city"; make -s run INPUT="one city"'
exits 'make help' 0 '*make run *make install *make test *make bench *' 'make help'
prints 'a new CXX rebuilds the shim' '' \
    'make -s CXX=clang++; readelf -p .comment build/libclosing.a | grep -q "clang version"'
prints "a user's CXXFLAGS" "$scores" 'make -s run CXXFLAGS="-std=c++11 -fno-exceptions -flto -DNDEBUG"'
exits 'without objcopy it falls back to the plain archive' 0 "note: *plain archive*$scores" 'make -s run OBJCOPY=absent'
unset CARGO_TERM_QUIET

exits 'plain cargo build leaves a working archive' 0 "*Finished*$scores" \
    'cargo build --release; c++ -std=c++17 -Iinclude grader/grader.cpp "$CARGO_TARGET_DIR/release/libclosing.a"; ./a.out grader/sample.in'
# The target's standard library need not be installed: the notice comes first.
exits 'cross-compiling skips the sample with a notice' 0 '*sample check skipped: a cross-compiled*' \
    'CXX=g++ cargo check --target x86_64-unknown-linux-musl || true'

echo 7 >>grader/sample.out
exits 'a changed sample is checked again' 2 '*wrong answer*' 'make -s'
cp "$root/grader/sample.out" grader
sed 's/network.max_score(k)?/& + 1/' "$root/src/ffi/mod.rs" >src/ffi/mod.rs
exits 'a wrong solver fails the build and shows both outputs' 2 '*wrong answer*expected*6*3*got*7*4*' 'make -s'
exits 'the check can be switched off' 0 '*skipped: CLOSING_SKIP_SAMPLE is set*7?4' 'make -s run CLOSING_SKIP_SAMPLE=1'
exits 'and it comes back on' 2 '*wrong answer*' 'make -s'
echo 'const OOPS: u8 = "";' >>src/ffi/mod.rs
exits 'a compile error is shown by cargo itself' 2 '*
error?E0308?: mismatched types*could not compile `closing`*' 'make -s'
finish
