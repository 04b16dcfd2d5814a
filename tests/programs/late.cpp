// Solutions that run out of time, each for a cause of its own. A habit picks one.
#define max_score right_score
#include "../../bench/baseline.cpp"
#undef max_score

#include <sys/stat.h>

#include <chrono>
#include <cmath>
#include <ctime>

#include "habit.h"

namespace {

std::vector<std::pair<int, int>> neighbours[200'005];
volatile long long depths[200'005];

// A road that is listed twice is walked twice, and so is all that lies beyond it.
void search(int city, int parent) {
    for (const auto& [next, length] : neighbours[city]) {
        if (next == parent) continue;
        depths[next] = depths[city] + length;
        search(next, city);
    }
}

void spin(long long steps) {
    for (volatile long long left = steps; left > 0;) left = left - 1;
}

void use(double seconds) {
    const auto end = std::clock() + seconds * CLOCKS_PER_SEC;
    while (std::clock() < end) spin(1000);
}

constexpr long long kForever = 1LL << 60;

// The grader closes the input before the first call, so this is found out at the start.
const bool input_is_long = [] {
    struct stat input;
    return fstat(0, &input) == 0 && input.st_size > 400'000;
}();

}  // namespace

int max_score(int N, int X, int Y, long long K, std::vector<int> U, std::vector<int> V, std::vector<int> W) {
    const int score = right_score(N, X, Y, K, U, V, W);
    static int calls = 0;
    if (has("uncleared_lists")) {
        for (int road = 0; road + 1 < N; ++road) {
            neighbours[U[road]].emplace_back(V[road], W[road]);
            neighbours[V[road]].emplace_back(U[road], W[road]);
        }
        search(X, -1);
        return score;
    }
    if (has("uncleared_if_large")) {
        static int large_calls = 0;
        if (N > 200 && ++large_calls == 3) spin(kForever);
        return score;
    }
    if (has("crash_in_second_call")) {
        if (++calls == 2) std::abort();
        return score;
    }
    if (has("stuck_in_second_call")) {
        if (++calls == 2) spin(kForever);
        return score;
    }
    // It stands for clearing a table in each call, and goes by the clock so that it costs the same on any machine.
    if (has("costly_calls")) {
        const auto end = std::chrono::steady_clock::now() + std::chrono::microseconds(100);
        while (std::chrono::steady_clock::now() < end) spin(1000);
        return score;
    }
    // It stands for a second run that is a fifth quicker by chance. The clock is too coarse to time each call.
    if (has("quicker_on_less")) {
        const double end = ++calls * (input_is_long ? 0.001 : 0.0008) * CLOCKS_PER_SEC;
        while (std::clock() < end) spin(1000);
        return score;
    }
    // It takes 0.4 s for each tree of 16 cities, on any machine.
    if (has("costly_at_sixteen")) {
        if (N == 16) use(0.4);
        return score;
    }
    // It is too slow on one scenario that no search meets, and yet does not hang there.
    if (has("slow_on_one_budget")) {
        if (N == 5 && K == 777) use(1.5);
        return score;
    }
    // Each takes this much of a limit of 1 s, on any machine: in every call, or only in the first.
    if (has("large_table")) use(0.05);
    if (has("huge_table")) use(0.8);
    if (has("slow_start") && ++calls == 1) use(0.8);
    if (has("slow_start") && N >= 16) use(0.05);
    // It stands for arrays that are overrun a little, and then so far that a loop never ends.
    if (has("short_arrays")) {
        if (N > 10'000) spin(kForever);
        return N > 3005 ? 0 : score;
    }
    // Each is right only for its own subtasks.
    for (int road = 0; (has("cubic_for_lines") || has("for_short_lines")) && road + 1 < N; ++road) {
        if (U[road] != road || V[road] != road + 1) return 0;
    }
    if (has("cubic_for_lines")) spin(1LL * N * N * N);
    if (has("for_short_lines") && N >= 100) return 0;
    if (has("only_apart") && score > N) return N;
    if (has("slow_at_ten") && N == 10) use(0.1);
    if (has("three_to_the_n")) spin(static_cast<long long>(std::pow(3.0, std::min(N, 30))));
    if (has("fifth_power")) spin(2LL * N * N * N * N * N);
    spin(1LL * N * N);
    if (has("zero")) return 0;
    if (has("wrong_at_five")) return score + (N == 5);
    return score;
}
