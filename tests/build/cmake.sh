#!/bin/sh
# CMake run in the source, where it would write over our Makefile, and with closing as the top project.
. tests/harness.sh
unset CMAKE_GENERATOR
export CARGO_TERM_QUIET=true CLOSING_SKIP_SAMPLE=1 CXXFLAGS=-O0 parent="$scratch/my parent"
export checkout="$parent/vendor/closing"
copy_unoptimised "$checkout" && (cd "$checkout" && git init -q && git add .) && ln -s "$checkout" link || exit 2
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

# A plain project with one header shows where CMake itself puts a file, and how it lists it.
mkdir plain && : >plain/closing.h
cat >plain/CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.13)
project(plain C)
include(GNUInstallDirs)
install(FILES closing.h DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
END
# install_like_any_other LINE: runs it in that project's build folder and in ours, and prints where our header went.
# It must install in "my root" there. Our manifest must name all that is in it.
install_like_any_other() {
    cmake -S plain -B plain/build >log
    for folder in "$scratch/plain/build" "$checkout/build"; do
        cd "$folder"
        rm -rf 'my root'
        eval "$1" >log
        find 'my root' -name closing.h >header
        grep 'closing\.h$' install_manifest.txt >>header
    done
    diff header "$scratch/plain/build/header"
    lacks log '^installed: '
    find 'my root' -type f | sed 's/^my root//' | sort >installed
    sort install_manifest.txt | diff - installed
    [ "$(wc -l <installed)" -eq 8 ]
    head -n 1 header
}
while IFS='|' read -r name folder line; do
    prints "$name" "my root$folder/closing.h" "install_like_any_other '$line'"
done <<'END'
the prefix may be /|/include|DESTDIR="$PWD/my root" cmake --install . --prefix /
or hold a space|/my prefix/include|DESTDIR="$PWD/my root" cmake --install . --prefix "/my prefix"
a relative DESTDIR starts in the build folder|/usr/local/include|make install DESTDIR="my root"
a backslash in DESTDIR is a slash|/usr/local/include|DESTDIR="$PWD\\my root" cmake --install .
a configured prefix of / means GNU's folders in /usr|/usr/include|cmake -DCMAKE_INSTALL_PREFIX=/ . >log; DESTDIR="$PWD/my root" make install
END
# On Linux, CMake cannot install its own files under such a prefix, so there is nothing to compare with.
prints "a prefix may be spelt as on Windows" 8 'cmake --install "$checkout/build" --prefix "$scratch\\opt\\closing" >log
    find opt/closing -type f | wc -l'

prints 'a link to the checkout is refused too' '' 'refused -S link -B "$checkout"; follow_the_remedy'
prints "so is a parent's build in our folder" '' 'cd "$checkout"; refused ../..; follow_the_remedy'
prints 'cmake . is refused in a parent, and its remedy builds' "$plan" \
    'cd "$parent"; refused .; follow_the_remedy; cmake --build build >log; build/plan'
prints 'inside a parent nothing is installed unasked' '' 'cmake --install "$parent/build" --prefix "$scratch/unasked" >log; [ ! -e unasked ]'
uninstall_by_the_manifest() {
    echo 'install(TARGETS plan DESTINATION bin)' >>"$parent/CMakeLists.txt"
    cmake -S "$parent" -B "$parent/build" -DCLOSING_INSTALL=ON >log
    cmake --build "$parent/build" >log
    cmake --install "$parent/build" --prefix asked >log
    find asked -type f | wc -l
    xargs rm <"$parent/build/install_manifest.txt"
    find asked -type f | wc -l
}
prints "once it is asked, the parent's manifest removes our files with its own" '9
0' uninstall_by_the_manifest
# The shell keeps the link in PWD, but the system takes a .. from the folder that it leads to.
stage_from_a_link() {
    ln -sfn "$parent/build" entrance
    cd entrance
    rm -rf "$parent/up" "$scratch/up"
    eval "$1" >log
    find "$parent/up" -type f | wc -l
    [ ! -e "$scratch/up" ]
}
for line in 'DESTDIR=$PWD/../up cmake --install .' 'make install DESTDIR=../up' 'cmake --install . --prefix "$PWD/../up"' \
    'cmake --install . --prefix ../up'; do
    prints "our files go with the parent's from a linked folder: $line" 9 "stage_from_a_link '$line'"
done
prints 'Ninja builds in the source' "$plan" 'cd "$parent"; cmake -G Ninja . >log; ninja >log; ./plan; git -C "$checkout" diff --exit-code --stat'

# This cargo prints a line, and goes on only once that line has been seen.
cat >waiting-cargo <<'END'
#!/bin/sh
[ "$1" = rustc ] || exec cargo "$@"
echo 'Compiling slowly' >&2
for _ in $(seq 600); do
    if grep -q 'Compiling slowly' "$scratch/ninja.log"; then exec cargo "$@"; fi
    sleep 0.1
done
exit 1
END
chmod +x waiting-cargo
prints "Ninja shows Cargo's lines as they come" '' \
    'cmake -G Ninja -S "$checkout" -B live -DCLOSING_CARGO="$scratch/waiting-cargo" >log; cmake --build live >ninja.log 2>&1'
finish
