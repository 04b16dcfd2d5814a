#!/bin/sh
# The line and the cause that stress names with Clang 14, and with the libc++ of Clang 14 and 19.
. tests/judge/helpers/with-checks.sh

libcxx=${XDG_CACHE_HOME:-$HOME/.cache}/closing-libc++-19/usr/lib/llvm-19
cat >bin/clang-with-libc++-19 <<END
#!/bin/sh
exec clang++-19 -Qunused-arguments -stdlib=libc++ -nostdinc++ -isystem '$libcxx/include/c++/v1' -isystem '$libcxx/include' \\
    -L '$libcxx/lib' -Wl,-rpath,'$libcxx/lib' "\$@"
END
chmod +x bin/clang-with-libc++-19
REAL_CXX=clang++
names_the_line 'Clang 14' <<'END'
null|1|this follows a null pointer
END
exits "Clang 14: a header's line" 1 "$header_then_caller" stress_a_header
REAL_CXX=clang-with-libc++-19
names_the_line 'libc++ 19' <<'END'
empty_queue|0|this reads or pops an empty container
short_vector|1|an index is out of bounds
comparator|1|the comparison is no strict order: it must be false for equal items. Does it use <= in place of <?
assert|1|an assertion fails
own_exception|1|this throws an exception that is not caught
END
wrap right.cpp '#define HOOK'
exits "Clang's joined option passes no word on" 0 '*1 passed, 0 failed' \
    'closing-judge score right.cpp --tests one --flags "-fsanitize=undefined -Xclang=-fcolor-diagnostics -Xlinker -s"'
REAL_CXX='clang++ -stdlib=libc++'
exits 'libc++ 14 has no checks, and none is claimed' 1 '*finds no stray pointer or overflow here.*library has no checks*' 'check logic'
finish
