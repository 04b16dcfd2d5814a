#!/bin/sh
# The line and the cause that stress names. It needs sanitizers, Clang 14 and 19, and the libc++ of each.
. tests/harness.sh
use_judge
export SANITIZERS=1
undefined=$root/tests/programs/undefined.cpp
baseline=$root/bench/baseline.cpp

# check HABIT OPTION...: a short search on the solution with this bug.
check() {
    chosen_habit=$1
    shift
    HABIT=$chosen_habit closing-judge stress "$undefined" --subtask 6 --seconds 0.5 --time-limit 0.3 "$@"
}
# names_the_line COMPILER: reads habits, each with the exit status and the cause that must be given for its line.
names_the_line() {
    while IFS='|' read -r habit status cause; do
        line=$(grep -n "has(\"$habit\")" "$undefined" | cut -d : -f 1)
        exits "$1: the line of $habit" "$status" "*undefined.cpp:$line: $cause
    *has(\"$habit\")*" "check $habit"
    done
}
names_the_line "$REAL_CXX" <<'END'
empty_heap|1|this reads or pops an empty container
short_vector|1|an index is out of bounds
comparator|1|the comparison is no strict order: it must be false for equal items
unsorted|1|this searches a range that is not sorted
null|1|this follows a null pointer
assert|1|an assertion fails
misleading|1|the program aborts here
thrown|1|an index is out of bounds
own_exception|1|this throws an exception that is not caught
recursion|1|the stack overflows: endless or very deep recursion, or too large a local array
short_array|0|an index is out of bounds
overflow|0|a signed number overflows
END
exits 'a hang is stopped in its loop, or in a call from it' 1 "*: it was here when the time ran out
*while (has(\"loop\")*" 'check loop'
exits 'slow recursion is not called endless' 1 '*: it was here when the time ran out
    static long long slow*' 'check slow_recursion'
exits "the check's own words are kept" 1 '*The check says: Assertion `N == (int)U.size()? failed.' 'check assert'
exits 'a checked run that ends badly is not clean' 1 '*A checked build ends badly too, but names no line: crash: *' 'check early_exit'
exits 'a fault of logic is called that' 1 '*finds no bad index, empty container or overflow here, so look at the logic*' 'check logic'
exits 'a right solution gets no warning' 0 '*inputs
no failure in *s)' 'check none'
exits 'sanitizers work as flags' 1 '*FAIL  sample: crash: *SUMMARY: *undefined.cpp*' \
    'HABIT=short_array closing-judge score "$undefined" --tests one --flags -fsanitize=address,undefined'

# wrap FILE LINE...: the baseline, whose max_score does HOOK first, after some code.
wrap() {
    file=$1
    shift
    printf '%s\n' '#define max_score right_score' "#include \"$baseline\"" '#undef max_score' "$@" \
        'int max_score(int N, int X, int Y, long long K, std::vector<int> U, std::vector<int> V, std::vector<int> W) {' \
        '    HOOK;' '    return right_score(N, X, Y, K, U, V, W);' '}' >"$file"
}
mkdir 'my café'
printf '%s\n' 'inline int last(const std::vector<int>& list) {' '    return list.at(list.size());' '}' >'my café/last.h'
wrap 'my café/header.cpp' '#include "last.h"' '#define HOOK last(W)'
stress_a_header() {
    closing-judge stress 'my café/header.cpp'
}
header_then_caller='*
my café/last.h:2: *
    return list.at(list.size());
my café/header.cpp:7: called from here
    HOOK;*'
exits "a header's line comes first, and then its caller" 1 "$header_then_caller" stress_a_header
wrap renumbered.cpp '#define HOOK W.at(N)' '#line 1'
wrap renamed.cpp '#define HOOK W.at(N)' '#line 1 "main.cpp"'
for pair in renumbered.cpp:renumbered.cpp renamed.cpp:main.cpp; do
    exits "after #line no line is quoted: ${pair%:*}" 1 "*
${pair#*:}:2: an index is out of bounds
The source has #line*" "closing-judge stress ${pair%:*}"
done

wrap pool.cpp 'static char pool[400 << 20];' '#define HOOK' 'void operator delete(void*) noexcept {}' \
    'void* operator new(std::size_t size) { static std::size_t left = sizeof pool; return &pool[left -= size]; }'
exits 'a pool of memory is no undefined behaviour' 0 '*
no failure in *s)' 'closing-judge stress pool.cpp --subtask 6 --seconds 0.2'

# It needs some 20 MiB of stack, and the checked build far more.
wrap deep.cpp '#define HOOK down(100000)' \
    'int down(int depth) { volatile char frame[200] = {}; return depth ? down(depth - 1) + frame[depth % 9] : 0; }'
with_stack_of() {
    # shellcheck disable=SC3045
    ulimit -s $(($1 * 1024))
    closing-judge stress deep.cpp --input one/sample.in
}
exits "a crash in this shell's small stack is called that" 1 '*the stack overflows*holds the stack to 8 MiB*may not be*' 'with_stack_of 8'
exits 'a stack that only the checks overflow is no undefined behaviour' 0 '*passes one/sample.in
note: the check for undefined behaviour stopped early*' 'with_stack_of 26'

# These stand in for a sanitizer that cannot start with random addresses, and for one that cannot start at all.
loop='for (;;) std::fputs("AddressSanitizer:DEADLYSIGNAL\n", stderr)'
wrap random.cpp '#include <sys/personality.h>' '#include <cstdio>' '#define HOOK' '#ifdef __SANITIZE_ADDRESS__' \
    "bool started = [] { if (!(personality(-1) & ADDR_NO_RANDOMIZE)) $loop; return true; }();" '#endif'
sed 's/if (!(personality.*RANDOMIZE))//' random.cpp >never.cpp
if setarch -R true; then
    exits 'a checked build runs without random addresses' 0 '*passes one/sample.in' 'closing-judge stress random.cpp --input one/sample.in'
else
    echo 'skip  running without random addresses: this machine refuses it'
fi
exits 'a check that cannot start says so' 0 '*note: no line is checked, as the check could not start: *DEADLYSIGNAL*' \
    'closing-judge stress never.cpp --input one/sample.in'
exits 'and gives no verdict as a flag' 2 "*score: *DEADLYSIGNAL*this machine's fault" \
    'closing-judge score never.cpp --tests one --flags -fsanitize=address --time-limit 0.1'

# This solution is too slow just while this compiler is busy with a checked build.
cat >bin/noisy-neighbour <<END
#!/bin/sh
case "\$*" in *-fsanitize=*) sleep 3; rm -f '$PWD/busy' ;; esac
exec quick-c++ "\$@"
END
chmod +x bin/noisy-neighbour
wrap slowed.cpp '#include <unistd.h>' "#define HOOK while (access(\"$PWD/busy\", F_OK) == 0) {}"
exits 'compiling beside the search changes no verdict' 0 '*inputs
no failure in *s)' ': >busy; CXX=noisy-neighbour closing-judge stress slowed.cpp --subtask 5 --seconds 0.1 --time-limit 0.1'

wrap huge.cpp 'long long dp[20005][20005];' '#define HOOK dp[N][N] = 1'
stress_huge_arrays() {
    ends_with 1 closing-judge stress huge.cpp --flags -mcmodel=large >log 2>&1
    lacks check log
    cat log
}
exits 'arrays that cannot be loaded get no other cause' 0 '*the global arrays are too large*' stress_huge_arrays

libcxx=${XDG_CACHE_HOME:-$HOME/.cache}/closing-libc++-19/usr/lib/llvm-19
cat >bin/clang-with-libc++-19 <<END
#!/bin/sh
exec clang++-19 -Qunused-arguments -stdlib=libc++ -nostdinc++ -isystem '$libcxx/include/c++/v1' -isystem '$libcxx/include' \\
    -L '$libcxx/lib' -Wl,-rpath,'$libcxx/lib' "\$@"
END
chmod +x bin/clang-with-libc++-19
# use_compiler COMMAND: with a cache of its own.
use_compiler() {
    REAL_CXX=$1
    CACHE=$(mktemp -d "$scratch/cache.XXXXXX")
}
use_compiler clang++
names_the_line 'Clang 14' <<'END'
null|1|this follows a null pointer
END
exits "Clang 14: a header's line" 1 "$header_then_caller" stress_a_header
use_compiler clang-with-libc++-19
names_the_line 'libc++ 19' <<'END'
empty_queue|0|this reads or pops an empty container
short_vector|1|an index is out of bounds
comparator|1|the comparison is no strict order: it must be false for equal items
assert|1|an assertion fails
own_exception|1|this throws an exception that is not caught
END
use_compiler 'clang++ -stdlib=libc++'
exits 'libc++ 14 has no checks, and none is claimed' 1 '*finds no stray pointer or overflow here.*library has no checks*' 'check logic'
finish
