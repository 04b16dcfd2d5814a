#!/bin/sh
# The build inside someone else's project: with their warnings, and wherever their cargo is.
. tests/harness.sh
copy_unoptimised closing || exit 2
unset CARGO CPPFLAGS CXXFLAGS LDFLAGS RUSTFLAGS
export CARGO_TERM_QUIET=true CLOSING_SKIP_SAMPLE=1
cat >CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.14)
project(host C CXX)
add_subdirectory(closing)
add_executable(plan closing/examples/plan.c)
target_link_libraries(plan closing::closing)
END

# The system's programs without Rust's, as an editor or sudo may have them.
mkdir bare && ln -s /usr/bin/* bare && rm -f bare/cargo* bare/rust*
bare=$PWD/bare
toolchain=$(rustc --print sysroot)/bin
crates=${CARGO_HOME:-$HOME/.cargo}
# add_rust FOLDER: a Rust of its own, whose cargo notes that it was used.
add_rust() {
    mkdir -p "$1" && ln -s "$toolchain/rustc" "$1"
    cat >"$1/cargo" <<END
#!/bin/sh
[ "\$1" = --version ] || echo "$1" >"$scratch/used"
CARGO_HOME="$crates" exec "$toolchain/cargo" "\$@"
END
    chmod +x "$1/cargo"
}
for folder in 'my home/.cargo/bin' moved/bin terminal "owner's rust"; do add_rust "$folder"; done
# without_rust [SETTING...] COMMAND...
without_rust() {
    env -u CARGO_HOME HOME="$scratch/nowhere" PATH="$bare" "$@"
}
# configure SETTING...: it looks for cargo anew, and prints what it keeps.
configure() {
    without_rust "$@" cmake -B host -U CLOSING_SPARE_CARGO -DCLOSING_INSTALL=ON -DCMAKE_INSTALL_PREFIX="$PWD/prefix" >log
    grep -qx CLOSING_CARGO:STRING= host/CMakeCache.txt
    sed -n "s|^CLOSING_SPARE_CARGO:[A-Z]*=\($scratch/\)\{0,1\}||p" host/CMakeCache.txt
}
# rebuild SETTING...: it prints the folder of the cargo that did it.
rebuild() {
    rm -f used host/closing/out/libclosing.a
    without_rust "$@" cmake --build host >log
    [ "$(host/plan)" = "$plan" ]
    cat used
}
export in_a_terminal="PATH=$scratch/terminal:$bare"

needs_rust="closing needs Rust $(sed -n 's/^You need Rust \([0-9.]*\) .*/\1/p' "$root/README.md") or later, but cannot run"
how='CARGO=/path/to/cargo*-DCLOSING_CARGO='
for goal in run judge test-rust; do
    exits "make $goal without cargo says what it needs" 2 "*$needs_rust cargo: *$how*" "without_rust make -s -C closing $goal"
done
exits 'make with a mistyped cargo says what it needs' 2 "*$needs_rust /absent/cargo: *" 'make -s -C closing CARGO=/absent/cargo'
exits 'make with a folder for cargo says what it needs' 2 "*$needs_rust */terminal: *" 'make -s -C closing CARGO="$scratch/terminal"'
exits 'make needs no cargo when there is nothing to build' 0 'make all *' 'without_rust make -s -C closing help clean'
exits 'CMake configures without cargo, and its build says what it needs' 2 "*$needs_rust cargo: *$how*" 'configure; rebuild'

# A shell profile with the wrong quotes leaves such text. It is meant for other programs, and make must not read it.
for name in PATH RUSTFLAGS RUSTC RUSTUP_TOOLCHAIN CARGO_BUILD_JOBS HOST_CXXFLAGS SUDO_USER; do
    exits "make does not expand the environment's $name" 0 'make all *' \
        "$name=\${$name:-}:'\${$name}' make -s -C closing help"
done
exits 'make does not expand a ~ in PATH' 0 'make all *' 'PATH="~nobody-at-all/bin:$PATH" make -s -C closing help'
export odd_folder='my $(work'
mkdir -p "$odd_folder/mine" && cp "$root"/grader/sample.* "$odd_folder/mine"
exits "make does not expand the name of the user's folder" 0 '*1 passed, 0 failed' 'cd "$odd_folder"; ../our-make -o "$build/grader" score TESTS=mine'
exits 'make expands its own settings, as any Makefile does' 0 "*CXX='$bare/g++' *" \
    'TOOLS=$bare CXX="\${TOOLS}/g++" make -n -C closing'

prints 'a cargo that only the build sees' terminal 'configure >kept; rebuild "$in_a_terminal"'
prints 'a cargo on a PATH with unexpanded text' terminal 'configure >kept; rebuild "$in_a_terminal:\${PATH}"'
prints 'a cargo that only the configuring sees' 'terminal/cargo
terminal' 'configure "$in_a_terminal"; rebuild'
prints "rustup's folder, where CARGO_HOME has moved it" moved/bin/cargo 'configure CARGO_HOME="$scratch/moved"'
prints "rustup's usual folder" 'my home/.cargo/bin/cargo
my home/.cargo/bin' 'configure HOME="$scratch/my home"; rebuild'
prints "the build's own cargo goes before the one that was found" terminal \
    'configure HOME="$scratch/my home" >kept; rebuild "$in_a_terminal"'
# install_with_other_settings: as under sudo, where cargo must not run.
install_with_other_settings() {
    rm -rf used prefix
    without_rust LDFLAGS=-s make -s -C host install >log
    [ ! -e used ]
    [ -e prefix/lib/libclosing.a ]
}
if [ "$(id -u)" -eq 0 ]; then
    exits "installing another user's build leaves their cargo alone" 0 '*keeps its earlier settings*' \
        'configure HOME="$scratch/my home"; rebuild "$in_a_terminal"; chown nobody host/closing/out/settings; install_with_other_settings'
    chown root host/closing/out/settings
else
    skip "installing another user's build: it takes root"
fi
prints 'a cargo that is named goes first, even if it is the one that was found' 'my home/.cargo/bin' \
    'configure HOME="$scratch/my home" >kept; cmake -B host -DCLOSING_CARGO="$scratch/my home/.cargo/bin/cargo" >log; rebuild "$in_a_terminal"'
prints "a named cargo's path may start with a ~, which the shell leaves alone there" moved/bin \
    'HOME=$scratch cmake -B host -DCLOSING_CARGO="~/moved/bin/cargo" >log; rebuild HOME="$scratch"'
name_a_cargo() {
    cmake -B host -DCLOSING_CARGO="$scratch/owner's rust/cargo" >log
    rebuild
    rm used host/closing/out/libclosing.a
    without_rust cmake --install host >log
    cat used
}
prints 'a named cargo brings its own rustc, also for installing' "owner's rust
owner's rust" name_a_cargo

# From here on the flags reach the sample check too.
unset CLOSING_SKIP_SAMPLE

# Our own code is not clean under -Wpadded, or under Rust's lint for unsafe code.
with_warnings() {
    cmake -B host -DCLOSING_CARGO="$scratch/owner's rust/cargo" \
        -DCMAKE_CXX_FLAGS='-Wall -Wextra -Wconversion -Wsign-conversion -Werror -Werror=padded -pedantic-errors' >log
    rebuild RUSTFLAGS='-D warnings -F unsafe-code'
}
exits "a CMake parent's warnings" 0 "*owner's rust" with_warnings
export only_for_c='-Werror -Wstrict-prototypes -Werror=implicit-function-declaration'
exits "a C project's warnings, which GCC refuses for C++" 0 '*' 'make -s -C closing library CXX=g++ CXXFLAGS="$only_for_c"'

export in_backquotes='`echo -DONCE`'
printf '#!/bin/sh\necho "$*" >>"$scratch/commands"\nexec g++ "$@"\n' >noting-c++ && chmod +x noting-c++
# count_in_the_shim COMMAND...: how often its compilation got that flag.
count_in_the_shim() {
    rm -rf commands closing/build
    CXX=$scratch/noting-c++ "$@"
    grep 'src/closing.cpp' commands | grep -o ONCE | wc -l
}
prints 'CPPFLAGS arrives once from the command line' 1 'count_in_the_shim make -s -C closing library CPPFLAGS="$in_backquotes"'
prints 'CPPFLAGS arrives once from the environment' 1 'count_in_the_shim env CPPFLAGS="$in_backquotes -DOTHER" make -s -C closing library'
prints "the library's CPPFLAGS do not reach the judge" '' 'make -s -C closing judge CXX=g++ CPPFLAGS="$only_for_c $in_backquotes"'
prints "make's ARFLAGS does not reach the judge" '' \
    'echo // changed >>closing/tools/runner/reading/reader.cpp; ARFLAGS=rv make -s -C closing judge CXX=g++'
prints "-flto leaves the archive slim, even among the flags that come last" "$scores" 'HOST_CXXFLAGS=-flto make -s -C closing run CXX=g++'

with_debug_containers() {
    cat >>CMakeLists.txt <<END
add_compile_definitions(_GLIBCXX_DEBUG)
add_executable(your_program closing/grader/grader.cpp)
target_compile_features(your_program PRIVATE cxx_std_17)
target_link_libraries(your_program closing::closing)
END
    grep '^target_sources.*closing_SHIM' "$root/docs/linking.md" >>CMakeLists.txt
    cmake -B host -DCLOSING_CARGO="$scratch/owner's rust/cargo" -DCMAKE_CXX_FLAGS= >log
    rebuild
    host/your_program closing/grader/sample.in
}
exits "the manual's line gives the shim a CMake parent's definitions" 0 "*$scores" with_debug_containers

# check SETTING...: runs build.rs, with the sample check.
check() {
    env "$@" cargo check --manifest-path closing/Cargo.toml
}
prints "all of Clang's warnings" '' 'check CXX=clang++ CXXFLAGS="-Weverything -Werror -Werror=padded -Wl,-z,now"'
exits "a C project's warnings, wherever Cargo gets them" 0 '*' 'check CXX=g++ CXXFLAGS="$only_for_c"
    check CXX=g++ CXXFLAGS=-Wstrict-prototypes HOST_CXXFLAGS=-Werror; check CXX="g++ -Werror" CXXFLAGS=-Wstrict-prototypes'
for name in CPPFLAGS HOST_CPPFLAGS "CXXFLAGS_$(rustc -vV | sed -n 's/^host: //p')"; do
    exits "a C project's warnings in $name" 0 '*' "check CXX=g++ $name=\"\$only_for_c\""
done
exits 'CLOSING_SKIP_SHIM does not even ask for the C++ compiler' 0 '*shim and sample check skipped*' \
    'rm -f commands; check CXX="$scratch/noting-c++" CLOSING_SKIP_SHIM=1 CARGO_TERM_QUIET=false; [ ! -e commands ]'
exits 'without make, cc reads ARFLAGS' 101 '*--no-such-option*' 'check ARFLAGS=--no-such-option'
prints "the linker's warnings" '' 'check LDFLAGS="-static -Wl,--fatal-warnings"'
prints 'a sanitizer still reaches the shim' '' 'check CXXFLAGS="-Wpadded -Werror -fsanitize=address"
    nm closing/target/debug/build/closing-*/out/libclosing_shim.a | grep -q __asan_report'
exits 'a real error still fails the build' 101 '*closing.hpp*error*' 'check CXXFLAGS="-Wpadded -Werror -DNetwork=1"'
exits 'a wrong sample still fails the build' 101 '*wrong answer*' 'echo 7 >>closing/grader/sample.out; check CXXFLAGS="-Wpadded -Werror"'
finish
