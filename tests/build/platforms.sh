#!/bin/sh
# Usage: platforms.sh [TESTS]. Builds for other platforms, and runs the result under qemu or Wine.
mkdir -p "${BUILD:=build}/platforms"
. tests/harness.sh
cross=${XDG_CACHE_HOME:-$HOME/.cache}/closing-cross
export ZIG="${XDG_CACHE_HOME:-$HOME/.cache}/closing-zig/ziglang/zig"
[ -e "$ZIG" ] || { echo "the other platforms' tools are missing: run .ci/install" >&2; exit 2; }
if [ -z "$tests" ]; then
    skip 'the official tests: only the sample is scored, as there is no TESTS=folder'
    tests=$root/grader
fi
export cross CARGO_TERM_QUIET=true

# with_cross_rust COMMAND...: on the usual Rust if it has the target, or else on one that builds its own standard library.
with_cross_rust() {
    if [ -d "$(rustc --print target-libdir --target "$target")" ]; then
        "$@"
    else
        PATH=$cross/usr/bin:$PATH LD_LIBRARY_PATH=$cross/usr/lib:$cross/usr/lib/$(cc -dumpmachine) \
            RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_unwind "$@"
    fi
}
# cross_make GOAL...: make, given only the target and CXX.
cross_make() {
    with_cross_rust make -s -j2 -C "$root" BUILD="$out" CARGO_BUILD_TARGET="$target" CXX="$cxx" "$@"
}
check_the_judge() {
    export CXX="$cxx"
    with_cross_rust cargo check --locked --manifest-path "$root/Cargo.toml" --target-dir "$out/check" --target "$target" \
        --features judge --bin closing-judge
}
printf '#!/bin/sh\nexec $runner "$out/grader$exe"\n' >grader
chmod +x grader
cp "$root/grader/sample.in" "$root/tests/programs/"* .
star 100000 >star.in
printf 'cmake_minimum_required(VERSION 3.13)\nproject(user C)\nfind_package(closing REQUIRED)
add_executable(user c_api.c)\ntarget_link_libraries(user closing::closing)\n' >CMakeLists.txt

# run_on TARGET, COMPILERS' PREFIX, SYSTEM, RUNNER [, COMPILERS' SUFFIX, PROGRAMS' SUFFIX]
run_on() {
    export target="$1" cc="$2-gcc${5:-}" cxx="$2-g++${5:-}" system="$3" runner="$4" exe="${6:-}" out="$build/platforms/$1"
    exits "$target: make" 0 '*' 'cross_make all install PREFIX="$PWD/$target"'
    export PKG_CONFIG_PATH="$PWD/$target/lib/pkgconfig"
    prints "$target: the C API, by pkg-config" '' '$cc c_api.c $(pkg-config --cflags --libs closing) -o a$exe; $runner ./a$exe'
    prints "$target: the C API, by CMake" '' 'cmake -B "$target/user" -DCMAKE_SYSTEM_NAME="$system" -DCMAKE_C_COMPILER="$cc" \
        -Dclosing_DIR="$PWD/$target/lib/cmake/closing" >log; cmake --build "$target/user" >log; $runner "$target/user/user$exe"'
    prints "$target: the C++ API" '' '$cxx -static cpp_api.cpp $(pkg-config --cflags --libs closing) -o a$exe; $runner ./a$exe'
    prints "$target: make official" "$scores" \
        'cross_make official GRADER=grader/grader.cpp; $runner "$out/official$exe" <sample.in | tr -d "\r"'
    prints "$target: explain" "$("$build/explain" sample.in)" '$runner "$out/explain$exe" sample.in | tr -d "\r"'
    exits "$target: a byte that ends Windows text does not end the input" 1 '*data is left*' \
        'printf "\032" | cat sample.in - | $runner "$out/grader$exe"'
    prints "$target: a Cyrillic name" "$scores" 'cp sample.in тест.in; LC_ALL=C.UTF-8 $runner "$out/grader$exe" тест.in | tr -d "\r"'
    exits "$target: a closed pipe is quiet" 0 'scenario 1: *K = 5' '$runner "$out/explain$exe" star.in | head -n 1 | tr -d "\r"'
    exits "$target: a failed write is reported" 1 '*cannot write*' '$runner "$out/explain$exe" star.in >/dev/full'
    exits "$target: the tests in $tests" 0 '* passed, 0 failed' 'BUILD="$build" sh "$root/scripts/score.sh" ./grader "$tests" --time-limit 60'
    echo "      $(printf '%s\n' "$output" | tail -n 1 | sed 's/ passed.*//') scored"
}
# The five C functions and max_score.
count_exports() {
    nm -g --defined-only "$out/libclosing.a" | awk 'NF == 3' | wc -l
}

run_on aarch64-unknown-linux-gnu aarch64-linux-gnu Linux 'qemu-aarch64 -L /usr/aarch64-linux-gnu'
prints "$target: the archive is slim" 6 count_exports
prints "$target: the archive prefetches" '' 'aarch64-linux-gnu-objdump -d "$out/libclosing.a" | grep -q "prfm.*pldl1keep"'

# Only this system root holds marker.h, which every C++ file must include.
mkdir -p 'clang/my root/usr/include' 'clang/my root/usr/lib'
ln -s /usr/aarch64-linux-gnu 'clang/my root/usr'
ln -s /usr/lib/gcc-cross 'clang/my root/usr/lib'
ln -s usr/aarch64-linux-gnu/lib 'clang/my root/lib'
: >'clang/my root/usr/include/marker.h'
cat >clang/toolchain.cmake <<END
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_CXX_COMPILER clang++)
set(CMAKE_CXX_COMPILER_TARGET aarch64-linux-gnu)
set(CMAKE_SYSROOT "$PWD/clang/my root")
set(CMAKE_CXX_FLAGS_INIT "-include marker.h")
END
cat >clang/CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.13)
project(user CXX)
add_subdirectory("$root" closing)
add_executable(user ../cpp_api.cpp)
target_link_libraries(user closing::closing)
END
build_by_toolchain_file() {
    cmake -S clang -B clang/built -DCMAKE_TOOLCHAIN_FILE="$PWD/clang/toolchain.cmake" -DCLOSING_CARGO_TARGET="$target" >log
    # A standard library that was built above is not built again.
    mkdir -p clang/built/closing/out && cp -a "$out/cargo" clang/built/closing/out
    with_cross_rust cmake --build clang/built >log
    $runner clang/built/user
    out=clang/built/closing/out
    count_exports
}
prints "$target: CMake hands on Clang's target and system root" 6 build_by_toolchain_file

run_on i686-unknown-linux-gnu i686-linux-gnu Linux 'qemu-i386 -L /usr/i686-linux-gnu'
prints "$target: the archive is slim" 6 count_exports
prints "$target: both members of the archive are marked for shadow stacks" 2 'readelf -n "$out/libclosing.a" | grep -c "x86 feature:.*SHSTK"'
prints "$target: too large a network is out of memory" '' \
    '$cc -O2 -static address_space.c $(pkg-config --cflags --libs closing); $runner ./a.out'

# Nothing is linked, so the usual compiler will do for musl.
export target=x86_64-unknown-linux-musl cxx=g++ out="$build/platforms/x86_64-unknown-linux-musl"
exits "$target: the library builds under RUSTFLAGS, but is not run" 0 '*T closing_max_score*' \
    'export RUSTFLAGS=-Cdebuginfo=0; cross_make library; nm -g --defined-only "$out/libclosing.a"'

export WINEPREFIX="$scratch/wine"
cp "$root/tests/build/helpers/wine.sh" .
setarch -R true || echo 'note  this machine keeps addresses random, so Wine may fail to start by chance'
# One server for all runs saves a second on each.
mkdir -p "$WINEPREFIX" && wineserver -p60
./wine.sh wineboot >log 2>&1 || cat log
run_on x86_64-pc-windows-gnu x86_64-w64-mingw32 Windows "$scratch/wine.sh" -posix .exe
exits "$target: a failed test shows Wine's errors" 1 '*:err:module:*.dll*not found*' 'mkdir shared
    $cxx cpp_api.cpp $(pkg-config --cflags --libs closing) -o shared/grader.exe
    out=$PWD/shared BUILD="$build" sh "$root/scripts/score.sh" ./grader "$root/grader" --time-limit 60'
wineserver -k
count_the_judges_errors() {
    ends_with 101 check_the_judge >log 2>&1
    grep -c '^error' log
    grep WSL log
}
exits "$target: the judge gives one error, which points to WSL" 0 '1
*On Windows, install it in WSL.' count_the_judges_errors

export target=aarch64-apple-darwin cxx="$root/packaging/zig-c++.sh" out="$build/platforms/aarch64-apple-darwin"
exits "$target: the programs link, but are not run" 0 '*' 'cross_make all official GRADER=grader/grader.cpp
    for program in grader explain official; do od -An -tx1 -N4 "$out/$program" | grep -q "cf fa ed fe"; done'
exits "$target: the judge type-checks" 0 '*' check_the_judge
finish
