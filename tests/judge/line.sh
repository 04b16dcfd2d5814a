#!/bin/sh
# The line and the cause that stress names. It needs a CXX with sanitizers and libstdc++.
. tests/judge/helpers/with-checks.sh

names_the_line "$REAL_CXX" <<'END'
empty_heap|1|this reads or pops an empty container
short_vector|1|an index is out of bounds
comparator|1|the comparison is no strict order: it must be false for equal items. Does it use <= in place of <?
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
exits 'a clean run is told with what it cannot see, and with no conclusion' 1 '*
A checked build finds no bad index, empty container or overflow here. It cannot see a variable that was never set.' 'check logic'
exits 'a right solution gets no warning' 0 '*inputs
no failure in *s)' 'check none'
wrap right.cpp '#define HOOK'
wrap index.cpp 'volatile int table[1];' '#define HOOK if (N == 4) return table[N]'
wrap overflow.cpp 'volatile int product;' '#define HOOK product = W[0] * 2000000000'
exits 'sanitizers work as flags' 1 '*FAIL  sample: crash: *SUMMARY: *index.cpp*' \
    'closing-judge score index.cpp --tests one --flags -fsanitize=address,undefined'

exits "a header's line comes first, and then its caller" 1 "$header_then_caller" stress_a_header
wrap renumbered.cpp '#define HOOK W.at(N)' '#line 1'
wrap renamed.cpp '#define HOOK W.at(N)' '#line 1 "main.cpp"'
for pair in renumbered.cpp:renumbered.cpp renamed.cpp:main.cpp; do
    exits "after #line no line is quoted: ${pair%:*}" 1 "*
${pair#*:}:2: an index is out of bounds
The source has #line*" "closing-judge stress ${pair%:*}"
done

wrap walk.cpp '#define Roads std::vector<std::vector<std::pair<int, int>>>' '#define HOOK Roads roads(N); roads[U[0]] = {{V[0], 1}}, roads[V[0]] = {{U[0], 1}}; walk(roads, U[0], 0)' \
    'volatile long long reach;' 'void walk(const Roads& roads, int city, long long distance) {' \
    '    for (auto [v, w] : roads[city]) walk(roads, v, distance + w), reach = distance;' '}'
exits 'a walk that goes back to its parent overflows the stack' 1 '*walk.cpp:8: the stack overflows*' 'closing-judge stress walk.cpp'

# The full checks would look at the whole heap at each push, and never get to the bad index.
lines 1 100000 >long.in
wrap heap.cpp '#include <queue>' \
    '#define HOOK std::priority_queue<int> heap; for (int length : W) heap.push(length); W.reserve(N); K += W[N - 1] * 0'
exits 'a large input gets checks that it can afford' 0 '*heap.cpp:7: an index is out of bounds*' \
    'closing-judge stress heap.cpp --input long.in --time-limit 10'

exits "a user's flag does not let the check run past it" 0 '*overflow.cpp:7: a signed number overflows*' \
    'closing-judge stress overflow.cpp --input one/sample.in --flags -fsanitize-recover=all'

exits "the contest's own flags do not hide the line" 1 '*index.cpp:7: an index is out of bounds*' \
    "closing-judge stress index.cpp --input one/sample.in --flags '-DEVAL -O2 -pipe -static -s'"
exits 'nor does -static stop a sanitizer among the flags' 0 '*1 passed, 0 failed' \
    'closing-judge score right.cpp --tests one --flags "-static -fsanitize=address"'
exits 'a flag that is dropped takes its -Xlinker along' 1 '*index.cpp:7: an index is out of bounds*' \
    "closing-judge stress index.cpp --input one/sample.in --flags '-fsanitize=address -Xlinker -s -Xlinker --strip-all'"
exits "but no flag of the linker's own" 0 '*1 passed, 0 failed' \
    'closing-judge score right.cpp --tests one --flags "-fsanitize=address -Xlinker -X -s"'
printf '#!/bin/sh\n[ "$1" = -s ] && shift && exec "$@"\n' >wrapper && chmod +x wrapper
exits "but a wrapper's own -s stays" 0 '*1 passed, 0 failed' \
    'CXX="./wrapper -s $CXX -static" closing-judge score right.cpp --tests one --flags -fsanitize=address'
mkdir -p c++/12 && ln -s quick-c++ bin/gcc && ln -s quick-c++ bin/compiler
for command in 'gcc -static -isystem c++/12' 'compiler -static -isystem ./c++' './wrapper -s gcc -static' \
    'env CC=gcc timeout -s KILL 200 gcc -static'; do
    exits "the compiler's name is found in CXX='$command'" 0 '*1 passed, 0 failed' \
        "CXX='$command' closing-judge score right.cpp --tests one --flags -fsanitize=address"
done

# It has the ordered multiset of contests. One source serves all three cases, as it is slow to compile.
wrap multiset.cpp '#include <ext/pb_ds/assoc_container.hpp>' "#include \"$root/tests/programs/habit.h\"" \
    '#define HOOK if (has("unused")) std::sort(W.begin(), W.end(), std::less_equal<int>()); else K += fill(W)' \
    'using namespace __gnu_pbds;' 'int fill(std::vector<int>& W) {' \
    '    tree<int, null_type, std::less_equal<int>, rb_tree_tag, tree_order_statistics_node_update> lengths;' \
    '    for (int length : W) lengths.insert(length), lengths.insert(length);' \
    '    return has("bad_index") ? W.reserve(W.size() + 1), W[W.size()] * 0 + 1000 : lengths.order_of_key(0);' '}'
exits 'a tree ordered by less_equal gets no warning' 0 '*inputs
no failure in *s)' 'closing-judge stress multiset.cpp --subtask 6 --seconds 0.2'
exits 'and hides no bad index' 1 '*multiset.cpp:11: an index is out of bounds*' 'HABIT=bad_index closing-judge stress multiset.cpp'
exits 'including its header costs no check' 1 '*multiset.cpp:14: the comparison is no strict order*' \
    'HABIT=unused closing-judge stress multiset.cpp'

printf '%s\n' "#include \"$baseline\"" 'static char pool[400 << 20];' 'void operator delete(void*) noexcept {}' \
    'void* operator new(std::size_t size) { static std::size_t left = sizeof pool; return &pool[left -= size]; }' >pool.cpp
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

write huge.cpp 'long long dp[20005][20005];' '#define HOOK dp[N][N] = 1'
stress_huge_arrays() {
    ends_with 1 closing-judge stress huge.cpp --flags -mcmodel=large >log 2>&1
    lacks log check
    cat log
}
exits 'arrays that cannot be loaded get no other cause' 0 '*the global arrays are too large*' stress_huge_arrays

finish
