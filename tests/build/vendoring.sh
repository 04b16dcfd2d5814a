#!/bin/sh
# Vendoring, and each way of getting the source, with the checkout then deleted.
. tests/harness.sh
# oldest-rust.sh installs the judge with its usual optimisation.
export CARGO_TERM_QUIET=true CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CXXFLAGS=-O0
copy_unoptimised checkout || exit 2
publish() {
    cd checkout
    git init -q -b main
    git add .
    git -c user.name=test -c user.email=test@example.invalid commit -qm test
    git clone -q --bare . ../closing.git
    cargo package
    tar xzf target/package/closing-*.crate -C ..
    cd ..
    mv closing-[0-9]* crate
    rm -rf checkout
}
prints 'package and publish a checkout, then delete it' '' publish
prints 'the packaged crate' "$scores" 'make -s -C crate run'
exits 'and its tools' 2 '*wrong answer: scenario*' \
    'make -s -j2 -C crate stress SOLUTION=tests/programs/student.cpp HABIT=greedy'
# install_as_written PAGE WORD: runs the page's own line that holds WORD, and then the judge with no checkout near.
install_as_written() {
    line=$(grep "^cargo install .*$2" "$root/$1" | sed "s|URL|file://$scratch/closing.git|")
    export CARGO_INSTALL_ROOT="$scratch/installed$2" CARGO_TARGET_DIR="$scratch/installing"
    eval "${line:?no such line}"
    cd "$CARGO_INSTALL_ROOT"
    cp "$root/bench/baseline.cpp" "$root"/grader/sample.* .
    bin/closing-judge score baseline.cpp --tests .
}
exits "the manual's cargo install, from git" 0 '*points: 57 of 100*' 'install_as_written docs/judging.md --git'
exits "the README's, from a checkout" 0 '*points: 57 of 100*' 'cd crate; install_as_written README.md --path'
exits "also under GCC's -flto" 0 '*points: 57 of 100*' 'cd crate; export CXX=g++ CXXFLAGS=-flto; install_as_written README.md --path'
prints "the library's build never compiles the judge's crates" '' 'ls crate/target/archive/deps >built; grep -q libcc built
    lacks built -E "anyhow|clap|liblibc-|rustix|tempfile|walkdir|plotters"'
prints 'a git clone, made as Git for Windows does' "$scores" \
    'git clone -q -c core.autocrlf=true "file://$PWD/closing.git" clone; make -s -C clone run'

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

# The sample check has run in each form of the source, and only a workspace could still upset it.
export CLOSING_SKIP_SAMPLE=1
mkdir -p vendored/vendor
cp "$root/examples/vendored/Makefile" "$root/examples/plan.c" vendored
prints 'a vendored copy under -j' "$plan" 'cd vendored; git clone -q ../closing.git vendor/closing; make -s -j8; ./plan'
prints 'and it is not rebuilt' '' 'cd vendored; make -s -j8 CARGO=false; find vendor/closing/build/libclosing.a -newer plan'
prints "a parent's own BUILD does not move it" '' 'cd vendored; make -s -q -C vendor/closing BUILD=debug build/libclosing.a'
prints 'nor does its ARFLAGS cause a rebuild' '' 'cd vendored; make -s -q -C vendor/closing ARFLAGS=rcs build/libclosing.a'
prints 'or reach cc, which adds an operation of its own' "$plan" 'cd vendored; rm -r plan vendor/closing/build; make -s ARFLAGS=rcs; ./plan'
# without_builtins LINE RECIPE: runs the recipe in a parent that has this line too, and turns off make's rules and variables.
without_builtins() {
    printf 'MAKEFLAGS += -rR\n%s\nparent:\n\t%s\n' "$1" "$2" >parent.mk
    make -s -f parent.mk
}
prints "a parent's -rR builds the programs" "$scores" 'cd vendored; without_builtins "" "\$(MAKE) -C vendor/closing all"
    vendor/closing/build/grader "$root/grader/sample.in"'
prints 'with the usual settings, even if it exports compilers that it never set' '' 'cd vendored; make -s -q -C vendor/closing all
    without_builtins "export CC CXX" "\$(MAKE) -q -C vendor/closing all"'
prints 'and it builds the example' "$plan" 'cd vendored; rm plan; without_builtins "" "\$(MAKE) plan"; ./plan'

for role in members exclude; do
    mkdir -p "$role/vendor" && git clone -q closing.git "$role/vendor/closing"
    printf '[workspace]\nresolver = "2"\n%s = ["vendor/closing"]\n' "$role" >"$role/Cargo.toml"
    prints "below a Cargo workspace, in $role" "$scores" "CLOSING_SKIP_SAMPLE= make -s -C $role/vendor/closing run"
done

mkdir 'cmake user' && cd 'cmake user' || exit 2
cat >CMakeLists.txt <<END
cmake_minimum_required(VERSION 3.14)
project(user C)
if(FETCH)
$(sed -n '/^include(FetchContent)/,/^FetchContent_MakeAvailable/p' "$root/docs/linking.md" | sed "s|URL|\"$scratch/closing.git\"|")
else()
  add_subdirectory(../crate closing)
endif()
add_executable(plan "$root/examples/plan.c")
target_link_libraries(plan closing::closing)

add_library(wrapper STATIC "$root/examples/plan.c")
target_link_libraries(wrapper PRIVATE closing::closing)
install(TARGETS wrapper EXPORT wrapper)
install(EXPORT wrapper DESTINATION lib/cmake/wrapper)
END
mkdir .cargo other && printf '[term]\nquiet = true\n' >.cargo/config.toml
prints 'add_subdirectory, with a comma in the folder' "$plan" \
    'cmake -B a,b -DCLOSING_INSTALL=ON -DCMAKE_INSTALL_PREFIX="$PWD/prefix" >log; cmake --build a,b -j 2 >log; a,b/plan'
exits 'its install step needs neither cargo nor the same settings' 0 '*keeps its earlier settings*' \
    'env -i HOME="$PWD" PATH=/usr/bin:/bin LDFLAGS=-s make -s -C a,b install >log; [ -e prefix/lib/libwrapper.a ]'
install_in_other_folders() {
    cmake -B a,b -DCMAKE_INSTALL_PREFIX="$PWD/moved" -DCMAKE_INSTALL_LIBDIR=lib64 -DCMAKE_INSTALL_INCLUDEDIR=headers >log
    cmake --install a,b >log
    cd moved
    ls lib64/libclosing.a lib64/cmake/closing/closing-config.cmake headers/closing_c.h
}
exits "it follows CMake's own folders" 0 '*lib64/libclosing.a' install_in_other_folders
cat >other/CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.14)
project(other C)
find_package(closing REQUIRED)
include("${CMAKE_PREFIX_PATH}/lib/cmake/wrapper/wrapper.cmake")
add_executable(plan empty.c)
target_link_libraries(plan wrapper)
END
prints 'a library that exports itself can be used' "$plan" \
    'echo "int unused;" >other/empty.c; rm -r a,b; cmake -S other -B other -DCMAKE_PREFIX_PATH="$PWD/prefix" >log; cmake --build other >log; other/plan'
prints 'FetchContent as the manual has it, with Ninja' "$plan" 'cmake -B fetch -G Ninja -DFETCH=1 >log; cmake --build fetch >log; fetch/plan'
finish
