#!/bin/sh
# The Makefile and build.rs, in a copy of the source that the tests are free to break.
. tests/harness.sh
copy_unoptimised 'my copy' && cd 'my copy' || exit 2
export CARGO_TARGET_DIR="$scratch/else where" CARGO_TERM_QUIET=true CXXFLAGS=-O0

prints 'make -j run, with CARGO_TARGET_DIR set' "$scores" 'make -s -j8 all run; [ ! -e target ]'
prints 'the build leaves the source alone' '' 'for folder in src include grader; do diff -r $folder "$root/$folder"; done'
prints 'a second make does nothing' "$scores" 'make -s all run CARGO=false'
prints 'and make -q agrees' '' 'make -s -q; ends_with 1 make -s -q CXXFLAGS=-O1; make -s -q'
for setting in HOST_CXXFLAGS=-O1 RUSTUP_TOOLCHAIN=other CXXFLAGS_x86_64_unknown_linux_gnu=-O1 HOST_CPPFLAGS=-DA \
    TARGET_CPPFLAGS=-DA CPPFLAGS_x86_64_unknown_linux_gnu=-DA HOST_ARFLAGS=-D MACOSX_DEPLOYMENT_TARGET=11.0; do
    exits "make -q notices $setting" 1 '' "$setting make -s -q library"
done
printf '#!/bin/sh\nexec g++ "$@"\n' >../my-c++ && chmod +x ../my-c++
# built_by_clang STATUS: 0 if Clang must have compiled the shim, and 1 if it must not.
built_by_clang() {
    readelf -p .comment build/libclosing.a >comments
    ends_with "$1" grep -q 'clang version' comments
}
swap_the_compiler() {
    make -s library CXX="$scratch/my-c++"
    built_by_clang 1
    sed -i s/g++/clang++/ ../my-c++
    make -s library CXX="$scratch/my-c++"
    built_by_clang 0
    make -s
}
prints 'a new compiler under the same name rebuilds the shim' '' swap_the_compiler
# The input stays open until the program is done, so the terminal's one Ctrl-D is all that it gets.
type_the_sample() {
    cat grader/sample.in
    printf '\004'
    await test -e ended
    : >in-time
}
one_ctrl_d() {
    rm -f ended in-time
    type_the_sample | script -qec "build/$1 && : >ended" typed
    [ -e in-time ]
}
exits 'one Ctrl-D ends the input of grader' 0 "*$(printf '\n6\r\n3\r')" 'one_ctrl_d grader'
exits 'one Ctrl-D ends the input of explain' 0 '*score: 6*score: 3*' 'one_ctrl_d explain'
prints 'make run takes INPUT' 2 'echo 1 1 0 0 0 >"one city"; make -s run INPUT="one city"'
prints 'a path may start with ~' 2 'HOME=$PWD; export HOME; make -s -o build/grader run INPUT="~/one city"'
exits 'make help' 0 '*make run *make install *make test *make bench *' 'make help'
prints 'a new CXX rebuilds the shim' '' 'built_by_clang 1; make -s CXX=clang++; built_by_clang 0'
prints "a user's CXXFLAGS" "$scores" 'make -s run CXXFLAGS="-std=c++11 -fno-exceptions -flto -DNDEBUG"'
exits 'without objcopy it falls back to the plain archive' 0 "note: *plain archive*$scores" 'make -s run OBJCOPY=absent'
prints 'and with objcopy back it is slim again' '' 'make -s; is_slim build/libclosing.a'

# The header sees the flags in the shim, in the sample check and in the programs.
echo 'static_assert(sizeof(TEXT) == 4 && sizeof(OTHER) == 5, "");' >flags.h
cat >flags.mk <<'END'
CXXFLAGS = -O0 -DNAME="a b" -DTEXT='"a b"' $$(echo -include flags.h)
CPPFLAGS = -DOTHER=\"it\'s\"
END
prints 'flags are read by the shell' "$scores" 'make -s -f flags.mk -f Makefile run'
host=$(rustc -vV | sed -n 's/^host: //p')
# Like musl's, this Rust asks for a library that the compiler adds in its own way.
printf '#!/bin/sh\ncase "$*" in *libclosing_sample*) rustc "$@" 2>&1 | sed "s/-lgcc_s/-lunwind/" >&2 ;; *) exec rustc "$@" ;; esac\n' >my-rustc
printf '#!/bin/sh\ncase "$*" in *-lunwind*) exit 1 ;; esac\nexec c++ "$@"\n' >my-c++ && chmod +x my-rustc my-c++
prints 'the sample check leaves -lunwind out' '' 'RUSTC="$PWD/my-rustc" CXX="$PWD/my-c++" cargo check'
for flags in --coverage '-fprofile-instr-generate -fcoverage-mapping'; do
    prints "Clang's $flags leaves nothing in the source" '' \
        "make -s CXX=clang++ CXXFLAGS='$flags'; find . -path ./build -prune -o -name '*.gc*' -print -o -name '*.profraw' -print"
done

printf '#include <closing_c.h>\n#include <stdio.h>\nint main(void) { puts(closing_version()); }\n' >version.c
configure_cargo() {
    make -s library
    mkdir .cargo
    printf '[build]\ntarget = "%s"\n' "$host" >.cargo/config.toml
    ends_with 1 make -s -q library
}
change_the_version() {
    sed -i 's/^version = .*/version = "9.9.9"/' Cargo.toml
    make -s library
    cc -Iinclude version.c build/libclosing.a
    ./a.out
}
prints "Cargo's configuration is noticed" '' configure_cargo
prints 'and the archive is the one that Cargo wrote' 9.9.9 change_the_version
rm -r .cargo

# These depend on which code is left, so they need the usual optimisation.
mv packaging/profile.toml unoptimised.toml && cp "$root/packaging/profile.toml" packaging
prints 'CXXFLAGS=-static' "$scores" 'make -s run CXXFLAGS="-O0 -static"'
export static='-C target-feature=+crt-static'
prints 'a static C runtime, by Cargo' '' 'RUSTFLAGS=$static cargo build --target "$host"'
prints 'and by make, for the grader and for a static C program' "$scores
$plan" 'RUSTFLAGS=$static make -s run; cc -static -Iinclude examples/plan.c build/libclosing.a -o plan; ./plan'
star 200000 >star.in
cc "$root/tests/programs/sandbox.c" -o sandbox
exits 'a strict sandbox kills the usual build' 159 '*' 'make -s build/grader; ./sandbox build/grader star.in; exit'
prints 'but not PORTABLE=1' 7 'make -s build/grader PORTABLE=1; ./sandbox build/grader star.in'
prints 'which has no special instructions' '' 'objdump -d build/libclosing.a >code; grep -q ret code
    lacks code -E "ymm|popcnt|prefetch|cpuid"'
cp unoptimised.toml packaging/profile.toml

copy_unoptimised ../read-only && chmod -R a-w ../read-only
# Root may write anywhere, so also look for anything new.
prints 'BUILD takes all output' "$scores" 'unset CARGO_TARGET_DIR; touch stamp
    make -s -j8 -C ../read-only BUILD="$scratch/my C#, a=b/out" all run; find ../read-only -newer stamp'
prints 'and make -q and make clean follow it' '' 'unset CARGO_TARGET_DIR; cd ../read-only
    make -s -q BUILD="$scratch/my C#, a=b/out"; make -s clean BUILD="$scratch/my C#, a=b/out"; [ ! -e "$scratch/my C#, a=b/out" ]'
chmod -R u+w ../read-only
exits "make clean spares a folder of the user's" 2 '*left alone*' 'make -s clean BUILD=docs'
for folder in a:b 'a;b' a%b; do exits "BUILD=$folder is refused" 2 '*would misread*' "make BUILD='$folder'"; done
exits 'BUILD may not be the source' 2 '*is the source itself*' 'make BUILD="$PWD"'
unset CARGO_TERM_QUIET

# A stand-in for MSVC: it introduces itself as such, and leaves an empty object.
cat >cl <<'END'
#!/bin/sh
case "$*" in *-E\ *) echo '#pragma message "_MSC_VER"' ;; esac
for word; do case $word in -Fo*) : >"${word#-Fo}" ;; esac; done
END
chmod +x cl
exits 'MSVC skips the sample with a notice' 0 '*sample check skipped: *not MSVC*' 'CXX="$PWD/cl" cargo check'

exits 'plain cargo build leaves a working archive' 0 "*Finished*$scores" \
    'cargo build --release; c++ -std=c++17 -Iinclude grader/grader.cpp "$CARGO_TARGET_DIR/release/libclosing.a"; ./a.out grader/sample.in'
with_debug_information() {
    line=$(grep '^CARGO_.*DEBUG' docs/linking.md)
    eval "${line:?no such line}"
    cc -Iinclude examples/plan.c "$CARGO_TARGET_DIR/release/libclosing.a"
    readelf --debug-dump=decodedline a.out | grep -q peeling.rs
    ./a.out
}
exits "the manual's line gives one with the solver's lines" 0 "*$plan" with_debug_information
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
