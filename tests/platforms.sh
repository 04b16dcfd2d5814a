#!/bin/sh
# Usage: platforms.sh [TESTS]. Builds for other platforms, and runs the result under qemu or Wine.
tests=$([ -z "${1:-}" ] || { cd "$1" && pwd; }) || exit 2
mkdir -p "${BUILD:=build}/platforms"
. tests/harness.sh
cross=${XDG_CACHE_HOME:-$HOME/.cache}/closing-cross
[ -d "$cross" ] || { echo "the other platforms' tools are missing: run .ci/install" >&2; exit 2; }
if [ -z "$tests" ]; then
    echo 'skip  the official tests: only the sample is scored, as there is no TESTS=folder'
    tests=$root/grader
fi
export tests cross CARGO_TERM_QUIET=true WINEDEBUG=-all WINEPREFIX="$scratch/wine"

# cross-make TARGET...: make, given only the target and CXX, on a Rust that builds its own standard library.
cat >cross-make <<'END'
#!/bin/sh
PATH=$cross/usr/bin:$PATH LD_LIBRARY_PATH=$cross/usr/lib:$cross/usr/lib/$(cc -dumpmachine) \
    RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_unwind \
    exec make -s -j2 -C "$root" BUILD="$out" CARGO_BUILD_TARGET="$target" CXX="$cxx" "$@"
END
printf '#!/bin/sh\nexec $runner "$out/grader$exe"\n' >grader
chmod +x cross-make grader
cp "$root/grader/sample.in" "$root/tests/programs/"* .
star 100000 >star.in
printf 'cmake_minimum_required(VERSION 3.13)\nproject(user C)\nfind_package(closing REQUIRED)
add_executable(user c_api.c)\ntarget_link_libraries(user closing::closing)\n' >CMakeLists.txt

# run_on TARGET, COMPILERS' PREFIX, SYSTEM, RUNNER [, COMPILERS' SUFFIX, PROGRAMS' SUFFIX]
run_on() {
    export target="$1" cc="$2-gcc${5:-}" cxx="$2-g++${5:-}" system="$3" runner="$4" exe="${6:-}" out="$build/platforms/$1"
    exits "$target: make" 0 '*' './cross-make all install PREFIX="$PWD/$target"'
    export PKG_CONFIG_PATH="$PWD/$target/lib/pkgconfig"
    prints "$target: the C API, by pkg-config" '' '$cc c_api.c $(pkg-config --cflags --libs closing) -o a$exe; $runner ./a$exe'
    prints "$target: the C API, by CMake" '' 'cmake -B "$target/user" -DCMAKE_SYSTEM_NAME="$system" -DCMAKE_C_COMPILER="$cc" \
        -Dclosing_DIR="$PWD/$target/lib/cmake/closing" >log; cmake --build "$target/user" >log; $runner "$target/user/user$exe"'
    prints "$target: the C++ API" '' '$cxx -static cpp_api.cpp $(pkg-config --cflags --libs closing) -o a$exe; $runner ./a$exe'
    prints "$target: make official" "$scores" \
        './cross-make official GRADER=grader/grader.cpp; $runner "$out/official$exe" <sample.in | tr -d "\r"'
    prints "$target: explain" "$("$build/explain" sample.in)" '$runner "$out/explain$exe" sample.in | tr -d "\r"'
    exits "$target: a byte that ends Windows text does not end the input" 1 '*data is left*' \
        'printf "\032" | cat sample.in - | $runner "$out/grader$exe"'
    prints "$target: a Cyrillic name" "$scores" 'cp sample.in тест.in; LC_ALL=C.UTF-8 $runner "$out/grader$exe" тест.in | tr -d "\r"'
    exits "$target: a closed pipe is quiet" 0 'scenario 1: *K = 5' '$runner "$out/explain$exe" star.in | head -n 1 | tr -d "\r"'
    exits "$target: a failed write is not" 1 '*cannot write*' '$runner "$out/explain$exe" star.in >/dev/full'
    exits "$target: the tests in $tests" 0 '* passed, 0 failed' 'BUILD="$build" sh "$root/scripts/score.sh" ./grader "$tests"'
    echo "      $(printf '%s\n' "$output" | tail -n 1 | sed 's/ passed.*//') scored"
}
# The five C functions and max_score.
exports='nm -g --defined-only "$out/libclosing.a" | awk "NF == 3" | wc -l'

run_on aarch64-unknown-linux-gnu aarch64-linux-gnu Linux 'qemu-aarch64 -L /usr/aarch64-linux-gnu'
prints "$target: the archive is slim" 6 "$exports"
prints "$target: and it prefetches" '' 'aarch64-linux-gnu-objdump -d "$out/libclosing.a" | grep -q "prfm.*pldl1keep"'

run_on i686-unknown-linux-gnu i686-linux-gnu Linux 'qemu-i386 -L /usr/i686-linux-gnu'
prints "$target: the archive is slim" 6 "$exports"
prints "$target: too large a network is out of memory" '' \
    '$cc -O2 -static address_space.c $(pkg-config --cflags --libs closing); $runner ./a.out'

# One server for all runs saves a second on each.
mkdir -p "$WINEPREFIX" && wineserver -p60 && wineboot >log 2>&1
run_on x86_64-pc-windows-gnu x86_64-w64-mingw32 Windows wine -posix .exe
wineserver -k

export ZIG="$cross/ziglang/zig"
export target=aarch64-apple-darwin cxx="$root/packaging/zig-c++.sh" out="$build/platforms/aarch64-apple-darwin"
exits "$target: the programs link, but are not run" 0 '*' './cross-make all official GRADER=grader/grader.cpp
    for program in grader explain official; do od -An -tx1 -N4 "$out/$program" | grep -q "cf fa ed fe"; done'
finish
