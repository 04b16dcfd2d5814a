#!/bin/sh
# CMake run in the source, where it would write over our Makefile, and with closing as the top project.
. tests/harness.sh
unset CMAKE_GENERATOR
export CARGO_TERM_QUIET=true parent="$scratch/my parent"
export checkout="$parent/vendor/closing"
copy_source "$checkout" && (cd "$checkout" && git init -q && git add .) && ln -s "$checkout" link || exit 2
cat >"$parent/CMakeLists.txt" <<'END'
cmake_minimum_required(VERSION 3.14)
project(parent C)
add_subdirectory(vendor/closing)
add_executable(plan vendor/closing/examples/plan.c)
target_link_libraries(plan closing::closing)
END

# refused ARGUMENT...: CMake stops and says why, and no tracked file has changed.
refused() {
    ends_with 1 cmake "$@" >"$scratch/refusal" 2>&1
    git -C "$checkout" diff --exit-code --stat
    grep -q 'Makefile over' "$scratch/refusal"
}
follow_the_remedy() {
    remedy=$(grep '^ *rm .*cmake' "$scratch/refusal")
    eval "${remedy:?no such line}" >"$scratch/log"
    git -C "$checkout" diff --exit-code --stat
}

prints 'cmake . is refused in our checkout, and make run still works' "$scores" 'cd "$checkout"; refused .; make -s run'
prints 'its remedy builds the library' '' 'cd "$checkout"; follow_the_remedy; cmake --build build >log; [ -e build/out/libclosing.a ]'
prints 'and so does the habit of running cmake .. in that folder' '' 'cd "$checkout/build"; cmake .. >log; make >log'
install_as_a_packager() {
    DESTDIR=$scratch/stage cmake --install "$checkout/build" --prefix /opt/closing >log
    cc "$root/examples/plan.c" -Istage/opt/closing/include stage/opt/closing/lib/libclosing.a
    ./a.out
}
prints 'as the top project it installs' "$plan" install_as_a_packager
prints 'a link to the checkout is refused too' '' 'refused -S link -B "$checkout"; follow_the_remedy'
prints "so is a parent's build in our folder" '' 'cd "$checkout"; refused ../..; follow_the_remedy'
prints 'cmake . is refused in a parent, and its remedy builds' "$plan" \
    'cd "$parent"; refused .; follow_the_remedy; cmake --build build >log; build/plan'
prints 'inside a parent nothing is installed unasked' '' 'cmake --install "$parent/build" --prefix "$scratch/unasked" >log; [ ! -e unasked ]'
prints 'Ninja builds in the source' "$plan" 'cd "$parent"; cmake -G Ninja . >log; ninja >log; ./plan; git -C "$checkout" diff --exit-code --stat'
finish
