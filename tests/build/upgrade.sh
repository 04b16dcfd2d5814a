#!/bin/sh
# What is built follows the content of the source, whatever the dates of its files.
. tests/harness.sh
copy_unoptimised vendor/closing && cp "$root/examples/vendored/Makefile" . || exit 2
export CARGO_TERM_QUIET=true CLOSING_SKIP_SAMPLE=1 CXXFLAGS=-O0 PREFIX="$scratch/prefix"
printf '#include <closing_c.h>\n#include <stdio.h>\nint main(void) { puts(closing_version()); }\n' >plan.c

closing_make() {
    make -s -C "$scratch/vendor/closing" "$@"
}
# unpack_release SED-SCRIPT FILE...: unpacks the whole source over itself, with this change, and with old dates.
unpack_release() {
    rm -rf release && mkdir release
    tar cf - -C vendor/closing --exclude=./build --exclude=./target . | tar xf - -C release
    change=$1
    shift
    for file; do
        sed -i "$change" "release/$file"
        ends_with 1 cmp -s "release/$file" "vendor/closing/$file"
    done
    tar cf - -C release --mtime=2001-01-01 . | tar xf - -C vendor/closing
}
unpack_version() {
    unpack_release "/^name = \"closing\"/{n; s/.*/version = \"$1\"/;}" Cargo.toml Cargo.lock
}
# installed_version GOAL...: what pkg-config says after these goals and an install, and then what the library says.
installed_version() {
    closing_make "$@" install >log
    export PKG_CONFIG_PATH="$PREFIX/lib/pkgconfig"
    pkg-config --modversion closing
    pkg-config --cflags --libs closing | xargs cc plan.c -o installed
    ./installed
}
vendored_version() {
    make -s
    ./plan
}

prints 'a new version is installed' '7.0.1
7.0.1' 'installed_version all >before; unpack_version 7.0.1; closing_make; installed_version'
prints 'a new version is built by an install alone' '7.0.2
7.0.2' 'installed_version >before; unpack_version 7.0.2; installed_version'
exits 'an install with other settings, as under sudo, refuses the old version' 2 '*the build is out of date*' \
    'closing_make library; unpack_version 7.0.3; closing_make install CARGO=/absent/cargo CXXFLAGS=-O1'
prints 'a new version reaches the vendored example' 7.0.4 'vendored_version >before; unpack_version 7.0.4; vendored_version'
prints 'a new version reaches the judge' 'closing-judge 7.0.5' \
    'closing_make judge; unpack_version 7.0.5; closing_make judge; vendor/closing/build/closing-judge --version'

# Within one version Cargo would keep its own build.
exits 'a mend to the library reaches the vendored example' 0 '*-mended' \
    'vendored_version >before; unpack_release "s/PKG_VERSION\"),/& \"-mended\",/" src/ffi/mod.rs; vendored_version'
# arrives FILE WORDS BUILT...: these words of the file are changed, and each file of build/ that is named gets the new ones.
arrives() {
    changed=$1 words=$2
    shift 2
    for built; do closing_make "build/$built"; done
    unpack_release "s/$words/&-mended/" "$changed"
    for built; do
        ends_with 1 closing_make -q "build/$built"
        closing_make "build/$built"
        grep -qa "$words-mended" "vendor/closing/build/$built"
    done
}
while IFS='|' read -r file words built; do
    prints "a mend to $file reaches $built" '' "arrives $file '$words' $built"
done <<'END'
grader/grader.cpp|Usage: grader|grader
tools/explain.cpp|Usage: explain|explain
tools/explanation.h|score: |explain closing-judge
tools/judge/advice.rs|A slower language|closing-judge
generators/test_set.rs|most-scenarios|closing-judge
END
exits 'a mend to build.rs is compiled and run' 2 '*mended*' \
    'closing_make library; unpack_release "s/^fn build.*/& if true { return Err(\"mended\".into()); }/" build.rs; closing_make library'
cp "$root/build.rs" vendor/closing

prints 'a mend to the judge leaves the library and the programs alone' '' \
    'closing_make all; unpack_release "\$a // mended" tools/judge/main.rs; closing_make -q all'
prints "the judge's build leaves the library's settings alone" '' \
    'closing_make library; unpack_release "\$a // mended" tools/judge/main.rs; closing_make judge PORTABLE=1; closing_make -q library'
prints 'the same source with old dates builds nothing' '' 'closing_make all judge; unpack_release ""; closing_make -q all judge'
prints 'the same source with new dates builds nothing, and is installed without cargo' '' 'closing_make all judge
    (cd vendor/closing; find . -path ./build -prune -o -path ./target -prune -o -exec touch {} +)
    closing_make -q all judge; closing_make install CARGO=/absent/cargo >log'
prints 'a lock file that Cargo updates during the build is no further change' '' \
    'unpack_release "s/^version = .*/version = \"7.0.6\"/" Cargo.toml; closing_make all judge; closing_make -q all judge'
another_crate() {
    closing_make library
    trap 'cp "$scratch/kept.lock" vendor/closing/Cargo.lock' EXIT
    cp vendor/closing/Cargo.lock kept.lock
    unpack_release '/^name = "cc"/,/^checksum/s/^checksum = "/&0/' Cargo.lock
    closing_make -q library
}
exits 'another crate in the lock file is a change' 1 '' another_crate
prints "an editor's backup is no change" '' 'closing_make library; touch vendor/closing/src/lib.rs~ vendor/closing/src/.lib.rs.swp
    closing_make -q library'
exits 'a change behind a symbolic link is noticed' 1 '' 'mv vendor/closing/src/lib.rs .; ln -s "$PWD/lib.rs" vendor/closing/src
    closing_make library; echo // mended >>lib.rs; touch -t 200101010000 lib.rs; closing_make -q library'
finish
