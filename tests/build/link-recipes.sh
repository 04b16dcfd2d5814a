#!/bin/sh
# Links and runs each kind of user against the installed files. No row may warn or add an -l flag.
. tests/harness.sh
export prefix="$scratch/prefix"
export CPATH="$prefix/include" LIBRARY_PATH="$prefix/lib" PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
export shim="$prefix/share/closing/closing.cpp" strict='-Wall -Wextra -Wpedantic -Werror'
cp "$root"/tests/programs/* "$root/grader/sample.in" "$root/examples/plan.c" .

prints 'make install' '' './our-make install PREFIX="$prefix" >log'

# The contest's folder: a grader beside its own closing.h, which has no include guard.
mkdir contest
cp "$root/tools/runner/harness.cpp" contest/grader.cpp
grep -v -e '^#if' -e '^#define' -e '^#endif' "$root/include/closing.h" >contest/closing.h

cat >other.rs <<'END'
#[no_mangle]
pub extern "C" fn other_catches_a_panic() -> i32 {
    std::panic::set_hook(Box::new(|_| {}));
    std::panic::catch_unwind(|| panic!("{}", vec![1; 9].len())).is_err().into()
}
END
cat >both.c <<'END'
#define main our_main
#include "c_api.c"
#undef main
int other_catches_a_panic(void);
int main(void) { return our_main() || !other_catches_a_panic(); }
END
echo 'int library_main(void); int main(void) { return library_main(); }' >host.c
cat >CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.10)
project(user ${LANGUAGE})
find_package(closing 0.1 REQUIRED)
add_executable(user ${SOURCE})
target_link_libraries(user closing::closing)
END

# Each row's command leaves a.out, which must then run and print nothing.
while IFS='|' read -r name command; do
    prints "$name" '' "rm -f a.out; $command; ./a.out"
done <<'END'
C99 with no C++ runtime|gcc -std=c99 $strict c_api.c -lclosing; readelf -d a.out >needs; lacks needs c++
C99, static|gcc -std=c99 $strict -static c_api.c -lclosing
C with clang|clang -std=c11 $strict c_api.c -lclosing
C++11|g++ -std=c++11 $strict cpp_api.cpp -lclosing
C++14|g++ -std=c++14 $strict cpp_api.cpp -lclosing
C++17|g++ -std=c++17 $strict cpp_api.cpp -lclosing
C++20|g++ -std=c++20 $strict cpp_api.cpp -lclosing
C++, static|g++ -O2 $strict -static cpp_api.cpp -lclosing
C++ with -flto|g++ -O2 -flto $strict cpp_api.cpp -lclosing
clang++|clang++ $strict cpp_api.cpp -lclosing
libc++|clang++ -stdlib=libc++ $strict cpp_api.cpp "$shim" -lclosing
_GLIBCXX_DEBUG|g++ -std=c++11 -D_GLIBCXX_DEBUG $strict cpp_api.cpp "$shim" -lclosing
-fno-exceptions|g++ -fno-exceptions $strict cpp_api.cpp "$shim" -lclosing; cp a.out no_exceptions
C under ASan and UBSan|gcc -fsanitize=address,undefined -fno-sanitize-recover=all c_api.c -lclosing
C++ under ASan and UBSan|g++ -fsanitize=address,undefined -fno-sanitize-recover=all cpp_api.cpp -lclosing
C under valgrind|gcc c_api.c -lclosing; valgrind -q --error-exitcode=1 --leak-check=full ./a.out
C++ under valgrind|g++ cpp_api.cpp -lclosing; valgrind -q --error-exitcode=1 --leak-check=full ./a.out
in a C shared object|gcc -shared -fPIC -Wl,-z,defs -Dmain=library_main c_api.c -lclosing -o c.so; gcc host.c ./c.so
in a C++ shared object|g++ -shared -fPIC -Wl,-z,defs cpp_api.cpp -lclosing -o cpp.so; g++ ./cpp.so
in a shared object, whole|g++ -shared -Wl,-z,defs -Wl,--whole-archive -lclosing -Wl,--no-whole-archive -o whole.so; gcc c_api.c ./whole.so
before a Rust archive|rustc -O --crate-type=staticlib other.rs -o plain.a; gcc both.c -lclosing plain.a
after a Rust archive|gcc both.c plain.a -lclosing
before a Rust archive with LTO|rustc -O -C lto --crate-type=staticlib other.rs -o lto.a; gcc both.c -lclosing lto.a
after a Rust archive with LTO|gcc both.c lto.a -lclosing
pkg-config|unset CPATH LIBRARY_PATH; gcc c_api.c $(pkg-config --cflags --libs closing)
pkg-config, static|unset CPATH LIBRARY_PATH; gcc -static c_api.c $(pkg-config --static --cflags --libs closing)
pkg-config's shim|unset CPATH LIBRARY_PATH; g++ -D_GLIBCXX_DEBUG cpp_api.cpp $(pkg-config --variable=shim closing) $(pkg-config --cflags --libs closing)
CMake, C|unset CPATH LIBRARY_PATH; cmake -B c -DCMAKE_PREFIX_PATH="$prefix" -DLANGUAGE=C -DSOURCE=c_api.c >log; cmake --build c >log; cp c/user a.out
CMake, C++|unset CPATH LIBRARY_PATH; cmake -B cpp -DCMAKE_PREFIX_PATH="$prefix" -DLANGUAGE=CXX -DSOURCE=cpp_api.cpp >log; cmake --build cpp >log; cp cpp/user a.out
END

# A script and a skeleton like the attachment's. The two words to swap are the manual's own.
echo 'problem=closing; g++ -std=gnu++17 -O2 -static -o "${problem}" grader.cpp "${problem}.cpp"' >contest/compile_cpp.sh
sed 's/;$/ { return 0; }/' contest/closing.h >contest/closing.cpp
# compile_with START: the script, with the archive after START in place of the skeleton.
compile_with() {
    cd contest
    swap=$(sed -n 's/.*replace `\([^`]*\)` in it with `path.to.closing.build\([^`]*\)`.*/\1 \2/p' "$root/docs/linking.md")
    sed "s|${swap% *}|$1 \"\$build\"${swap#* }|" compile_cpp.sh | sh
    ./closing <../sample.in
}
prints "the manual's edit of compile_cpp.sh" "$scores" 'compile_with ""'
prints 'and what it says of an archive that is only appended' '0
0' 'compile_with "&"'

sed -n '/^```c$/,/^```$/p' "$root/README.md" | grep -v '^```' >readme.c
prints "the README's C example, as pasted" 3 'gcc -std=c99 $strict readme.c -lclosing; ./a.out'
cat >times.cpp <<END
#include <closing.hpp>
int main() {
    const closing::Network network = {4, 0, 3, {0, 1, 2}, {1, 2, 3}, {18, 1, 19}};
    const std::vector<long long> times = {0, 18, 0, 0};
    $(grep 'closing::evaluate(.*times.begin' "$root/docs/api.md")
    std::printf("%d", score);
}
END
prints "the manual's line for a vector of long long" 3 'g++ -std=c++11 $strict times.cpp -lclosing; ./a.out'
prints "the contest's flags" "$scores" \
    'g++ -std=gnu++17 -O2 -Wall -pipe -static contest/grader.cpp "$prefix/lib/libclosing.a"; ulimit -v 2097152; ./a.out <sample.in'
prints 'make official' "$scores" \
    './our-make official GRADER="$PWD/contest/grader.cpp"; "$build/official" <sample.in'
exits '-fno-exceptions prints the fault and aborts' 134 'closing: road 0: city 9 is outside 0..1*' './no_exceptions bad; exit'
prints 'the reader under ASan and UBSan' '' 'cd "$root/tests/programs"
    g++ -O1 -fsanitize=address,undefined -fno-sanitize-recover=all reader.cpp -o "$prefix/reader"; "$prefix/reader"'

prints 'only our API is exported' '_Z9max_scoreiiixSt6vectorIiSaIiEES1_S1_
closing_evaluate
closing_max_score
closing_min_budgets
closing_plan
closing_version' 'nm -g --defined-only "$prefix/lib/libclosing.a" | awk "NF == 3 { print \$3 }" | LC_ALL=C sort'
prints 'the archive is at most 1 MB' '' '[ "$(wc -c <"$prefix/lib/libclosing.a")" -le 1000000 ]'
adds_little() {
    echo 'int main(void) { return 0; }' >empty.c
    gcc -O2 -static -s empty.c -o without
    gcc -O2 -static -s plan.c -lclosing -o with
    [ $(($(wc -c <with) - $(wc -c <without))) -le 450000 ]
}
prints 'it adds at most 450 KB to a static program' '' adds_little
finish
