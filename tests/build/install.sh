#!/bin/sh
# make install and make uninstall, and what pkg-config and CMake make of the result.
. tests/harness.sh
cp "$root/examples/plan.c" "$root/tests/programs/cpp_api.cpp" "$root/tests/programs/check.h" .

export stage="$scratch/my stage"
prints 'make install needs neither cargo nor the same settings' './include/closing.h
./include/closing.hpp
./include/closing_c.h
./lib/cmake/closing/closing-config-version.cmake
./lib/cmake/closing/closing-config.cmake
./lib/libclosing.a
./lib/pkgconfig/closing.pc
./share/closing/closing.cpp' 'umask 077; ./our-make install CARGO=false CXX=false DESTDIR="$stage" PREFIX="/opt/a b" >log
    cd "$stage/opt/a b"; find . -type f -perm 644 | LC_ALL=C sort'
prints 'closing.pc holds PREFIX but not DESTDIR' 'prefix=/opt/a\ b' 'head -n 1 "$stage/opt/a b/lib/pkgconfig/closing.pc"'
prints 'make uninstall removes only our files' './opt/a b/include/theirs.h' 'touch "$stage/opt/a b/include/theirs.h"
    ./our-make uninstall DESTDIR="$stage" PREFIX="/opt/a b" >log; cd "$stage"; find . -type f -o -name "closing*"'

# names_the_files SETTING...: with these, all goes into the folder named/. Each goal must name just the files that were there.
names_the_files() {
    ./our-make install "$@" >install.log
    find "$PWD/named" -type f | sort >files
    sed 's/^installed: //' install.log | sort | diff files -
    LC_ALL=C ./our-make uninstall "$@" >uninstall.log
    cut -d "'" -f 2 uninstall.log | sort | diff files -
    grep -c . files
}
for settings in 'PREFIX="$PWD/named/my prefix"' 'DESTDIR="$PWD/named" PREFIX=/usr LIBDIR=lib64'; do
    prints "make install and make uninstall name their files: $settings" 8 "names_the_files $settings"
done
other_folder='Was it installed with another PREFIX, LIBDIR or DESTDIR?'
prints 'make uninstall without the PREFIX of the install says where it looked' \
    "note: found no libclosing.a in $PWD/elsewhere/usr/local/lib. $other_folder" \
    './our-make install DESTDIR="$PWD/elsewhere" PREFIX=/opt >log; ./our-make uninstall DESTDIR="$PWD/elsewhere"'
exits 'make uninstall without the LIBDIR of the install says where it looked, and what it removed' 0 \
    "note: found no libclosing.a in $PWD/wide/lib. $other_folder*$PWD/wide/include/closing.h*" \
    './our-make install PREFIX="$PWD/wide" LIBDIR=lib64 >log; ./our-make uninstall PREFIX="$PWD/wide"'
prints 'a first reinstall misses no library' '' './our-make uninstall install PREFIX="$PWD/first" >log'

cat >CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.19)
project(user C)
if(POINTER)
  set(CMAKE_SIZEOF_VOID_P ${POINTER})
endif()
find_package(closing ${WANTED} REQUIRED)
if(NOT EXISTS "${closing_SHIM}")
  message(FATAL_ERROR "no shim at ${closing_SHIM}")
endif()
add_executable(plan plan.c)
target_link_libraries(plan closing::closing)
END
# Each builds and runs plan.c. by-cmake takes CMake's options, and by-pkg-config the library's folder.
printf '#!/bin/sh -e\nrm -rf out; cmake -B out "$@" >log; cmake --build out >log; out/plan\n' >by-cmake
printf '#!/bin/sh -e\neval "cc plan.c $(PKG_CONFIG_PATH=$1/pkgconfig pkg-config --cflags --libs closing)"; ./a.out\n' >by-pkg-config
chmod +x by-*

# install_and_remove PREFIX LIBDIR INCLUDEDIR SETTING...: the files land there, work, and are removed again.
install_and_remove() {
    prefix_used=$1 libdir_used=$2 includedir_used=$3
    shift 3
    ./our-make install "$@" >log
    ls "$libdir_used/libclosing.a" "$includedir_used/closing_c.h" >log
    ./by-pkg-config "$PWD/$libdir_used"
    ./by-cmake -Dclosing_DIR="$PWD/$libdir_used/cmake/closing"
    ./our-make uninstall "$@" >log
    find "$prefix_used" "$libdir_used" "$includedir_used" -type f
}
while IFS='|' read -r prefix lib include settings; do
    prints "$settings" "$plan
$plan" "install_and_remove $prefix $lib $include $settings"
done <<'END'
a|a/lib64|a/include/closing|PREFIX="$PWD/a" LIBDIR="$PWD/a/lib64" INCLUDEDIR="$PWD/a/include/closing"
b|b/lib/x86_64-linux-gnu|headers|prefix="$PWD/b" libdir='$(prefix)/lib/x86_64-linux-gnu' includedir="$PWD/headers"
c|c/lib64|c/include|PREFIX="$PWD/c/" LIBDIR=lib64
home/.local|home/.local/lib|home/.local/include|HOME="$PWD/home" PREFIX="~/.local" $(mkdir -p home)
d|d/lib|d/include|PREFIX="$(realpath --relative-to="$root" .)/d"
"e &#'f"|"e &#'f/lib"|"e &#'f/include"|PREFIX="$PWD/e &#'f"
END
mkdir -p real/deep && ln -s real/deep link
here=$(realpath --relative-to="$root" .)
export here
prints 'an absolute prefix stays as typed' "prefix=$PWD/link/../p
$plan
$plan" './our-make install PREFIX="$PWD/link/../p" >log; head -n 1 real/p/lib/pkgconfig/closing.pc
    ./by-pkg-config "$PWD/real/p/lib"; ./by-cmake -DCMAKE_PREFIX_PATH="$PWD/real/p"'
prints 'a relative one is resolved' "prefix=$(pwd -P)/real/q" \
    './our-make install PREFIX="$here/link/../q" >log; head -n 1 real/q/lib/pkgconfig/closing.pc'
prints 'uninstall creates no folder' '' './our-make uninstall PREFIX="$here/absent" 2>log; [ ! -e absent ]'
prints 'nor does an install that is refused' '' 'ends_with 2 ./our-make install PREFIX="$here/absent" LIBDIR="a;b" 2>log; [ ! -e absent ]'
exits 'a relative prefix within DESTDIR is refused' 2 '*must be absolute*' './our-make install DESTDIR="$PWD/stage" PREFIX=usr'
exits 'so is a home that does not exist' 2 '*no such home folder*' './our-make install PREFIX="~nobody-at-all/x"'
exits 'and a path that CMake would split' 2 '*would misread*' './our-make install PREFIX="$PWD/a;b"'
exits 'install does not pass the usual build off as portable' 0 '*archive.sh*--features portable*' './our-make -n install PORTABLE=1'

./our-make install PREFIX="$PWD/my prefix" >log
prints 'the shim recipe of docs/linking.md, with a space in PREFIX' '' "cp cpp_api.cpp grader.cpp
    export PKG_CONFIG_PATH='$PWD/my prefix/lib/pkgconfig'; $(grep -e --variable=shim "$root/docs/linking.md"); ./a.out"
exits 'closing.pc names the system libraries' 0 '*-lclosing *-lpthread*' 'PKG_CONFIG_PATH="my prefix/lib/pkgconfig" pkg-config --libs closing'

./our-make install PREFIX="$PWD/merged/usr" >log && ln -s usr/lib merged/lib
prints 'CMake, through a link from lib to usr/lib' "$plan" './by-cmake -DCMAKE_PREFIX_PATH="$PWD/merged"'
prints 'and after a move' "$plan" 'mv merged moved; ./by-cmake -DCMAKE_PREFIX_PATH="$PWD/moved"'
ours=$(sed -n 's/^Version: //p' moved/usr/lib/pkgconfig/closing.pc)
export CMAKE_PREFIX_PATH="$PWD/moved/usr"
for wanted in "$ours" 0.0.1 "0.0.1...$ours" '0.0.1...<99'; do
    prints "CMake accepts version $wanted" "$plan" "./by-cmake '-DWANTED=$wanted'"
done
for wanted in 99 "0.0.1...<$ours" 0.0.1...0.0.9; do
    exits "CMake refuses version $wanted" 1 '*considered but not accepted*' "./by-cmake '-DWANTED=$wanted'"
done
exits 'CMake refuses another pointer size' 1 '*-byte pointers*' './by-cmake -DPOINTER=2'
finish
