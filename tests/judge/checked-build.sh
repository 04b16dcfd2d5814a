#!/bin/sh
# When stress makes a check, and what it concludes from one. Unlike a check's words, that is the same with any compiler.
. tests/judge/helpers/with-checks.sh

wrap overrun.cpp 'int table[1500];' '#define HOOK for (volatile bool stuck = N > 1500 && table[N] != 12345; stuck;) {}'
lines 1 1600 >longer.in
exits 'an array that is too small is more than slowness, even if it only ever hangs' 1 '*overrun.cpp:7: an index is out of bounds*too slow*' \
    'closing-judge stress overrun.cpp --input longer.in --time-limit 0.2'
# It is also stuck on trees that are too small for the overflow, and triage finds one of those.
wrap cube.cpp 'volatile int cube;' '#define HOOK cube = N * N * N; while (N > 1000) cube = 0'
lines 1 1400 >cube.in
exits 'any undefined behaviour on a slow input is a failure, and leads the report' 0 '*on cube.in
undefined behaviour*cube.cpp:7: a signed number overflows*too slow*The input has 1400 cities*
1400 0 1399 100' 'ends_with 1 closing-judge stress cube.cpp --input cube.in --time-limit 0.2; sed -n 2p failing.in'

wrap infinity.cpp 'const long long INF = 1e9;' '#define HOOK if (K >= INF) return 2 * N + 1'
exits 'a small infinity gets the numbers and the question' 1 '*
The budget is 1000000000, and the largest distance is 1. Is a type or an infinity too small?
The judge found no long long that is cut to an int, *' 'closing-judge stress infinity.cpp'
sed "s/2'000'000'000'000'000'000/1'000'000'000/" "$baseline" >billion.cpp
exits 'a small infinity that only a large tree reaches gets the question' 1 "*The input has ???* cities*$question*" \
    'closing-judge stress billion.cpp --time-limit 5 --seconds 60'
sed 's/Cost spent = 0;/int spent = 0;/' "$baseline" >spent.cpp
sed 's/std::pair<Cost, Cost>> pairs/std::pair<int, Cost>> pairs/' "$baseline" >pairs.cpp
while IFS='|' read -r file source; do
    line=$(grep -nF "$source" "$file" | cut -d : -f 1)
    exits "a search finds the baseline's cut in $file" 1 "*$question*
$file:$line: *cut to an int here*
    $source*" "closing-judge stress $file --time-limit 5 --seconds 60"
done <<'END'
spent.cpp|spent += far;
pairs.cpp|pairs.emplace_back(far, near);
END

wrap_with_cuts small.cpp '#define HOOK cut(); if (N == 3) return 0'
wrap_with_cuts many.cpp '#define HOOK cut(); if (N > 200 && K > 0) return 0'
wrap_with_cuts index.cpp '#define HOOK cut(); if (K >> 40) return W.at(N)'
wrap_with_cuts right.cpp '#define HOOK cut()'
# no_cut_is_named STATUS FILE OPTION...
no_cut_is_named() {
    wanted=$1
    shift
    ends_with "$wanted" closing-judge stress "$@" >log 2>&1
    lacks log -e 'cut to an int' -e 'large numbers' -e 'every cut'
    cat log
}
exits 'a failure on small numbers is told nothing of harmless cuts' 0 '*wrong answer*' 'no_cut_is_named 1 small.cpp'
lines 1 300 | awk 'NF == 3 { $3 = 1000000 } NF == 4 { $4 = "1000000000000" } { print }' >long-roads.in
exits 'no cut is named for a large tree whose numbers only happen to be large' 0 '*The input has 201 cities*' \
    'no_cut_is_named 1 many.cpp --input long-roads.in'
for most in 5000 40000; do
    sed "s/^    return std::max(apart/    if (N > $most) return apart;\n&/" "$baseline" >apart-$most.cpp
done
exits 'no cut is named for a failure that needs many cities' 0 '*wrong answer*The input has 5??? cities*' 'no_cut_is_named 1 apart-5000.cpp --time-limit 5'
lines 1 40001 | sed '2s/100$/1000000000000/' >far-apart.in
exits 'no cut is named on a line whose festivals are too far apart for a small budget' 0 '*wrong answer*The input has 40001 cities*' \
    'no_cut_is_named 1 apart-40000.cpp --input far-apart.in --time-limit 5'
wrap uneven.cpp '#define HOOK if (N > 5000 && W[0] != W[1]) return 0'
lines 1 5001 | awk 'NF == 3 { $3 *= 200000 } { print }' >uneven.in
exits 'no cut is named for a failure that needs many roads of different lengths' 0 '*wrong answer*The input has 5001 cities*' \
    'no_cut_is_named 1 uneven.cpp --input uneven.in'
wrap capped.cpp '#define HOOK if (N > 5000) return std::min(5000, right_score(N, X, Y, K, U, V, W))'
exits 'no cut is named for festivals that the subtask keeps far apart' 0 '*wrong answer: *, got 5000*' \
    'no_cut_is_named 1 capped.cpp --subtask 1 --time-limit 5'
# Even with short roads, 5,001 cities of a line cost more than one road can keep apart.
lines 1 5200 | awk 'NF == 4 { $4 = 20000000 } NF == 3 { $3 = $1 >= 2550 && $1 < 2650 ? 1000000 : 1 } { print }' >parted.in
exits 'no cut is named if smaller numbers cannot be tried in the subtask' 0 '*wrong answer*' 'no_cut_is_named 1 capped.cpp --subtask 1 --input parted.in'
wrap long-road.cpp '#define HOOK if (N > 5000 && *std::max_element(W.begin(), W.end()) > 500000) return 0'
star 5001 | sed '2s/5$/5000/; 3s/1$/1000000/' >long-road.in
exits 'a failure that needs large numbers is asked about in subtask 1' 1 "*$question*" \
    'closing-judge stress long-road.cpp --subtask 1 --input long-road.in'
exits 'no cut is named for a failure whose line is known' 0 '*an index is out of bounds*' 'no_cut_is_named 1 index.cpp'
exits 'no cut is named for a right solution' 0 '*no failure in *s)' 'no_cut_is_named 0 right.cpp --subtask 5 --seconds 0.1'

wrap spin.cpp '#define HOOK for (volatile bool stuck = K >> 40; stuck;) {}'
hang_on_large_budgets() {
    ends_with 1 closing-judge stress spin.cpp >log 2>note
    lacks log -i -e 'no line' -e 'after 2 s'
    cat log
}
exits 'a hang keeps its named line, and is told of shrinking after its size' 0 "time limit: *
The input has *
Shrinking had no time to finish*To go on: *spin.cpp:6: it was here when the time ran out*$question*" hang_on_large_budgets

# The sanitizer calls this hook as it begins a report, so the checked run's 2 s end there, as they may on a slow machine.
wrap late-report.cpp '#include <ctime>' '#define HOOK down(0)' \
    'int down(int depth) { volatile char frame[200] = {}; return depth < 0 ? 0 : down(depth + 1) + frame[depth % 9]; }' \
    'extern "C" void __asan_on_error() { while (std::clock() < 3 * CLOCKS_PER_SEC) {} }'
exits 'an overflow of the stack is named even if the time runs out during its report' 1 '*late-report.cpp:6: the stack overflows*' \
    'closing-judge stress late-report.cpp --input one/sample.in --time-limit 0.1'

# These stand in for a sanitizer that cannot start with random addresses, and for one that cannot start at all.
loop='for (;;) std::fputs("AddressSanitizer:DEADLYSIGNAL\n", stderr)'
wrap random.cpp '#include <sys/personality.h>' '#include <cstdio>' '#define HOOK' '#ifdef _GLIBCXX_DEBUG' \
    "bool started = [] { if (!(personality(-1) & ADDR_NO_RANDOMIZE)) $loop; return true; }();" '#endif'
sed 's/if (!(personality.*RANDOMIZE))//' random.cpp >never.cpp
if setarch -R true; then
    exits 'a checked build runs without random addresses' 0 '*passes one/sample.in' 'closing-judge stress random.cpp --input one/sample.in'
else
    skip 'running without random addresses: this machine refuses it'
fi
exits 'a check that cannot start says so' 0 '*note: no line is checked, as the check could not start: *DEADLYSIGNAL*' \
    'closing-judge stress never.cpp --input one/sample.in'
exits 'a sanitizer in --flags that cannot start gives no verdict' 2 "*score: *DEADLYSIGNAL*this machine's fault" \
    'closing-judge score never.cpp --tests one --flags "-fsanitize=address -D_GLIBCXX_DEBUG" --time-limit 0.1'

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

finish
