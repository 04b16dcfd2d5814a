# shellcheck shell=sh
# Sourced by the judge's tests, in place of harness.sh.
. tests/harness.sh

# An installed copy of closing-judge, the sample in one/, and a compiler that compiles each file only once.
mkdir bin cache one tmp
cp "$build/closing-judge" bin && cp "$root/grader/sample.in" "$root/grader/sample.out" one
cp "$root/tests/judge/helpers/quick-c++.sh" bin/quick-c++ && chmod +x bin/quick-c++
export PATH="$PWD/bin:$PATH" REAL_CXX="${CXX:-g++}" CXX=quick-c++ CACHE="$PWD/cache" TMPDIR="$PWD/tmp"
export SHARED_CACHE="${SHARED_CACHE:-$CACHE}"
export student="$root/tests/programs/student.cpp" baseline="$root/bench/baseline.cpp"

# use_our_solver: lets solutions include right_score.h. The shim is left out, or it would stand in for their max_score.
use_our_solver() {
    ar x "$build/libclosing.a" solver.o && ar rc solver.a solver.o || exit 2
    export SOLVER="$PWD/solver.a"
}

is_clang() {
    $REAL_CXX --version | grep -q clang
}

# stress HABIT OPTION...: closing-judge stress, on the student's solution with this habit.
stress() {
    chosen_habit=$1
    shift
    HABIT=$chosen_habit closing-judge stress "$student" "$@"
}

signature='int max_score(int N, int, int, long long, std::vector<int>, std::vector<int>, std::vector<int>)'
# write FILE CODE...: a solution that knows only the sample, after some code.
write() {
    file=$1
    shift
    printf '%s\n' '#include "closing.h"' "$@" "$signature { HOOK; return N == 7 ? 6 : 3; }" >"$file"
}
# write_heavy FILE: the same, which takes 0.5 s on the sample, and 30 MiB on its second scenario.
write_heavy() {
    write "$1" '#include <ctime>' 'std::vector<char> table;' \
        '#define HOOK if (N == 4) table.assign(30 << 20, 1); while (N == 7 && std::clock() < CLOCKS_PER_SEC / 2) {}'
}
# as_whole FILE SOURCE: the same code as a whole program, which reads and answers one scenario at a time.
as_whole() {
    sed "s/^int max_score/int solve/; s|^#include \"\([^/]\)|#include \"$root/tests/programs/\1|" "$2" >"$1"
    cat >>"$1" <<'END'
#include <cstdio>
int main() {
    int count, N, X, Y;
    long long K;
    if (std::scanf("%d", &count) != 1) return 0;
    while (count-- && std::scanf("%d %d %d %lld", &N, &X, &Y, &K) == 4) {
        std::vector<int> U(N - 1), V(N - 1), W(N - 1);
        for (int road = 0; road + 1 < N && std::scanf("%d %d %d", &U[road], &V[road], &W[road]) == 3;) ++road;
        std::printf("%d\n", solve(N, X, Y, K, U, V, W));
    }
}
END
}
