#!/bin/sh
# A long long that is cut to an int. Clang shows it in a run, and GCC can only suspect it.
. tests/judge/helpers/with-checks.sh

if is_clang; then
    finding='a long long is cut to an int here, and its value changes'
    words='The check says: implicit conversion from type *changed the value to'
else
    finding='is a long long cut to an int here[?]'
    words="The compiler says: conversion from *long*int* to '*int' may change value"
fi

wrap spent.cpp '#define HOOK K = spend(K)' 'long long spend(long long far) {' '    int spent = 0;' '    spent += far;' '    return spent;' '}'
wrap pairs.cpp '#define HOOK K = store(K, K)' 'long long store(long long far, long long near) {' \
    '    std::vector<std::pair<int, long long>> pairs;' '    pairs.emplace_back(far, near);' '    return pairs[0].first;' '}'
wrap wide.cpp '#include <cstdint>' '#define HOOK K = narrow(K)' 'int narrow(std::int64_t wide) {' '    return wide;' '}'
wrap unsigned.cpp '#define HOOK K = narrow(K)' 'long long narrow(long long wide) {' '    unsigned budget = wide;' '    return budget;' '}'
wrap twice.cpp '#define HOOK K = halved(K)' 'long long halved(long long K) {' '    const int twice = 2 * K;' '    return twice / 2;' '}'
wrap sum.cpp '#include <numeric>' '#define HOOK K = std::accumulate(&K, &K + 1, 0)'
# It writes far more than the judge keeps of either end, and with no line end.
wrap chatty.cpp '#include <cstdio>' '#define HOOK K = narrow(K)' 'static char text[8 << 20];' \
    'void chat(long long wide) { if (wide >> 31) std::fwrite(text, 1, sizeof text, stderr); }' 'int narrow(long long wide) {' \
    '    chat(wide);' '    const volatile int amid_output = wide;' '    chat(wide);' '    return amid_output;' '}'
# A search is the same with any compiler, and checked-build.sh makes it. These start from a large budget.
printf '1\n2 0 1 3298534883328\n0 1 1\n' >large.in
# The file, and the source of the line that makes the cut or asks the library to.
while IFS='|' read -r file source; do
    line=$(grep -nF "$source" "$file" | cut -d : -f 1)
    exits "the line of the cut in $file" 1 "*$question*
$file:$line: $finding
    $source
$words*" "closing-judge stress $file --input large.in --time-limit 5 --seconds 60"
done <<'END'
spent.cpp|spent += far;
pairs.cpp|pairs.emplace_back(far, near);
wide.cpp|return wide;
sum.cpp|HOOK;
unsigned.cpp|unsigned budget = wide;
twice.cpp|const int twice = 2 * K;
chatty.cpp|const volatile int amid_output = wide;
END

wrap never.cpp 'const int kNever = 2000000000000000000;' '#define HOOK if (K > kNever) K = 0'
exits 'a constant that does not fit is a suspect' 1 '*never.cpp:4: is a long long cut to an int here*The compiler says: *' \
    'closing-judge stress never.cpp --input large.in'
wrap big.cpp 'const int BIG = 3000000000;' '#define HOOK if (K >> 31 && BIG < 0) K = 0'
exits 'so is one that only an unsigned int could hold' 1 '*big.cpp:4: is a long long cut to an int here*3000000000*' \
    'closing-judge stress big.cpp --input large.in'
exits 'without sanitizers the warnings are shown' 1 '*twice.cpp:6: is a long long cut to an int here*The compiler says: *' \
    'SANITIZERS= closing-judge stress twice.cpp --input large.in'

wrap both.cpp '#define HOOK sink = gap(1, K); if (K >> 31) return 0' 'volatile int sink;' 'int gap(long long x, long long y) {' \
    '    const int low = std::min(x, y), high = std::max(x, y);' '    return high - low;' '}'
exits 'a cut is shown beside the overflow that it causes' 1 "*both.cpp:8: a signed number overflows*$question*
both.cpp:7: $finding*" 'closing-judge stress both.cpp --input large.in'

wrap_with_cuts large.cpp '#define HOOK cut(); if (K >> 40) return 0'
count_the_lines() {
    ends_with 1 closing-judge stress large.cpp --input large.in >log 2>&1
    grep -c 'int here' log
    tail -n 1 log
}
prints 'only a few lines are shown' '4
Only 4 of 6 such lines are shown.' count_the_lines

wrap cast.cpp '#include <random>' \
    '#define HOOK volatile int hash = std::mt19937_64()(), place = W.end() - W.begin(); K = (int)K + 0 * (hash & place)'
exits 'a hash and a position are not named, and a cast is said to be unseen' 1 '*
The judge found no long long that is cut to an int, but it cannot see every cut: a cast*.' 'closing-judge stress cast.cpp --input large.in'
finish
