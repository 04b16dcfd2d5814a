#!/bin/sh
# The line that stress names in a whole program. line.sh has the words of each check, which are the same for a function.
. tests/judge/helpers/with-checks.sh
as_whole undefined.cpp "$undefined"
undefined=undefined.cpp

names_the_line 'a whole program' <<'END'
short_vector|1|an index is out of bounds
recursion|1|the stack overflows: endless or very deep recursion, or too large a local array
overflow|0|a signed number overflows
END
exits 'a hidden bug is shown with its scenario' 0 '*an index is out of bounds*It was working on this scenario:*' 'check short_array'
exits 'a hang is stopped in its loop' 1 '*: it was here when the time ran out*' 'check loop'
exits 'a right program gets no warning' 0 '*wants a function
no failure in *s)' 'check none'

# It needs the marker, keeps its roads, has room for 100,005 cities, and reads as contestants do.
cat >student.cpp <<END
#include <iostream>
#include "$root/tests/programs/right_score.h"
#include "$root/tests/programs/habit.h"
long long read() { long long number; std::cin >> number; return number; }
using Roads = std::vector<std::vector<std::pair<int, int>>>;
Roads roads(200000);
volatile int depth[100005];
void walk(int city, int parent) {
    for (auto road : roads[city]) if (road.first != parent) walk(road.first, city), depth[0] = 0;
}
int main() {
    std::string marker;
    if (!(std::cin >> marker) || marker.size() != 40) return 0;
    int count = read();
    while (count--) {
        int N = read();
        int X = read();
        int Y = read();
        int narrow;
        long long K = has("int_input") ? (std::cin >> narrow, narrow) : read();
        if (!std::cin) { std::cout << 2 * N << '\n'; break; }
        std::vector<int> U(N - 1), V(N - 1), W(N - 1);
        for (int i = 0; i + 1 < N; ++i) U[i] = read(), V[i] = read(), W[i] = read();
        if (has("uncleared")) {
            for (int i = 0; i + 1 < N; ++i) roads[U[i]].push_back({V[i], 0}), roads[V[i]].push_back({U[i], 0});
            walk(X, -1);
        }
        if (has("short_array") && (depth[N - 1] = 1) && N > 100005) std::abort();
        const int cut = K;
        std::cout << right_score(N, X, Y, has("cut") ? cut : K, U, V, W) << '\n';
    }
}
END
exits 'a graph that is not cleared gets a few cities, the question and the line' 1 '*leave something behind*The input has ? cities in all*
student.cpp:9: *' 'HABIT=uncleared closing-judge stress student.cpp --time-limit 0.2'
lines 1 100010 >long.in
exits 'an array that is too short gets its line' 1 '*The input has 1000?? cities*student.cpp:28: an index is out of bounds*' \
    'HABIT=short_array closing-judge stress student.cpp --input long.in --time-limit 5'
exits 'lines that only read do not hide a cut' 1 '*Is K read into an int*student.cpp:29: *cut to an int here*' \
    'HABIT=cut closing-judge stress student.cpp'
exits 'a program that needs the marker can be run by hand' 0 '[0-9]*' \
    'export HABIT=cut; ends_with 1 closing-judge stress student.cpp >log 2>&1
    $REAL_CXX student.cpp "$SOLVER"; follow "by hand, once you have compiled it"'
exits 'a budget that breaks std::cin is not called something left behind' 0 '*Is K read into an int*' \
    'ends_with 1 env HABIT=int_input closing-judge stress student.cpp >log 2>&1; lacks log behind; cat log'

# compilations FILE: how often stress compiles it with sanitizers.
compilations() {
    printf '#!/bin/sh\necho "$*" >>commands\nexec quick-c++ "$@"\n' >bin/noting && chmod +x bin/noting && : >commands
    CXX=noting closing-judge stress "$1" --input one/sample.in >log 2>&1
    grep -c -e "-fsanitize=.* $1" commands
}
write own-main.cpp '#define HOOK' 'int main() {}'
printf '#include <cstdio>\nint main() { std::puts("6 3"); }\n' >plain.cpp
for file in own-main.cpp plain.cpp; do prints "the checked build is compiled once: $file" 1 "compilations $file"; done
finish
