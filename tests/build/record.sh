#!/bin/sh
# No make builds under other settings than it records, so an install gives the library that was asked for, or none.
. tests/harness.sh
copy_unoptimised closing && cd closing || exit 2
export CARGO_TERM_QUIET=true PREFIX="$scratch/prefix" CXXFLAGS=-O0 CLOSING_SKIP_SAMPLE=1

# kind ARCHIVE: only the usual library asks for huge pages.
kind() {
    nm -u "$1" >"$scratch/symbols"
    if grep -q madvise "$scratch/symbols"; then echo usual; else echo portable; fi
}
# installed COMMAND...: the kind of library that it installs.
installed() {
    rm -rf "$PREFIX"
    "$@" >"$scratch/log"
    kind "$PREFIX/lib/libclosing.a"
}
# refused COMMAND...: it fails, and installs nothing.
refused() {
    rm -rf "$PREFIX"
    if "$@"; then return 99; fi
    [ ! -e "$PREFIX" ]
}
change_the_source() {
    echo '// changed' >>"$scratch/closing/src/lib.rs"
}
# change_the_version VERSION: a change of the source that shows in the archive.
change_the_version() {
    sed -i "s/^version = .*/version = \"$1\"/" Cargo.toml
}
# built VALUE: the library is up to date, with PORTABLE=VALUE.
built() {
    make -s library PORTABLE="$1"
}
advice='run make with the earlier settings first'

prints 'an install takes the library as it was built' portable 'built 1; installed make -s install'
prints 'a reinstall takes the library as it was built' portable 'built 1; installed make -s uninstall install'
# loses_nothing ARGUMENT...: after an install and a change of source, this make fails, and all eight files are still there.
loses_nothing() {
    make -s install PORTABLE=1
    change_the_source
    ends_with 2 make -s "$@"
    [ "$(find "$PREFIX" -type f | wc -l)" -eq 8 ]
}
exits 'a reinstall that is refused removes nothing' 0 "*$advice*" 'loses_nothing uninstall install'
for goals in 'uninstall install' '-j8 uninstall library install' 'uninstall clean install'; do
    exits "a build that fails removes nothing: make $goals" 0 '*--no-such-flag*' \
        "loses_nothing $goals PORTABLE=1 CARGO='cargo --no-such-flag'"
done
prints 'a reinstall may clean on its way' portable 'installed make -s uninstall clean install PORTABLE=1'
exits 'once the source has changed, an install with other settings installs nothing' 0 "*$advice*" 'built 1; change_the_source; refused make -s install'
prints 'the advice of that refusal leads to the right library' portable \
    'built 1; change_the_source; refused make -s install 2>log; built 1; installed make -s install'
exits 'a new source file is a change of source' 0 "*$advice*" 'built 1; : >src/new.rs; refused make -s install'
prints 'a new source file is no other setting' portable 'built 1; : >src/newer.rs; installed make -s install PORTABLE=1'
exits 'a file that is gone is a change of source' 0 "*$advice*" ': >src/gone.rs; built 1; rm src/gone.rs; refused make -s install'
prints 'with the same settings an install rebuilds' portable \
    'built 1; change_the_version 7.7.7; installed make -s install PORTABLE=1; grep -q 7.7.7 "$PREFIX/lib/libclosing.a"'
exits 'the same kind of library with other flags is refused' 0 "*$advice*" \
    'built 1; change_the_source; refused make -s install PORTABLE=1 CXXFLAGS=-O1'
exits 'a make without cargo builds no program with other flags' 2 "*$advice*" \
    'built 1; make -s all PORTABLE=1 CXXFLAGS=-O1 CARGO=/absent/cargo'
prints 'PORTABLE=0 asks for the usual library' usual 'built 1; installed make -s install PORTABLE=0'
prints 'PORTABLE=0 needs no cargo if the usual library is built' usual 'built 0; installed make -s install PORTABLE=0 CARGO=/absent/cargo'
for value in OFF off Off no NO false FALSE; do
    prints "PORTABLE=$value asks for the usual library" '' "built 0; make -s -q library PORTABLE=$value"
done
for value in ON yes true; do exits "PORTABLE=$value asks for the portable library" 1 '' "built 0; make -s -q library PORTABLE=$value"; done
prints 'a portable build is recorded' portable 'built 1; kind build/libclosing.a'

mkdir ../cmake && cd ../cmake || exit 2
unset CXXFLAGS
built_by_cmake() {
    cmake ../closing -DCLOSING_PORTABLE=ON -DCMAKE_INSTALL_PREFIX="$PREFIX" -DCMAKE_CXX_FLAGS='-DTEXT="a b"' >log
    cmake --build . >log
}
prints "cmake --install rebuilds with CMake's settings, and leaves a build nothing to do" portable \
    'built_by_cmake; change_the_source; installed cmake --install .
    : >stamp; cmake --build . >log; find out/libclosing.a -newer stamp'
exits 'cmake --install refuses to rebuild in another environment' 0 "*$advice*" \
    'built_by_cmake; change_the_source; refused env LDFLAGS=-s cmake --install .'
prints 'cmake --install follows an option that changed since the build' usual \
    'built_by_cmake; cmake . -DCLOSING_PORTABLE=OFF >log; installed cmake --install .'
prints 'cmake --install follows flags that changed since the build' portable \
    'built_by_cmake; cmake . -DCMAKE_CXX_FLAGS=-D_GLIBCXX_DEBUG >log; installed cmake --install .
    nm -C "$PREFIX/lib/libclosing.a" | grep -q "max_score.*__debug"'
finish
