// A max_score for the grader that also holds the other three calls to its answer, on any test file.
#include <closing.h>

#include <algorithm>
#include <closing.hpp>
#include <numeric>

#include "check.h"

int max_score(int N, int X, int Y, long long K, std::vector<int> U, std::vector<int> V, std::vector<int> W) {
    const closing::Network network = {N, X, Y, U, V, W};
    const int score = closing::max_score(network, K);
    const closing::Plan plan = closing::plan(network, K);
    const std::vector<std::uint64_t> least = closing::min_budgets(network);
    CHECK(plan.score == score && closing::evaluate(network, plan.closing_times) == score);
    CHECK(std::accumulate(plan.closing_times.begin(), plan.closing_times.end(), std::uint64_t{0}) == least[score]);

    const auto check_step = [&](int step) {
        for (const std::uint64_t budget : {least[step], least[step] - 1}) {
            if (budget > INT64_MAX) continue;
            const auto listed = std::upper_bound(least.begin(), least.end(), budget) - least.begin() - 1;
            CHECK(closing::max_score(network, budget) == listed);
        }
    };
    // Trying every step takes quadratic time, so a large network gets about 200 of them.
    for (int step = 0; step <= 2 * N; step += N <= 3000 ? 1 : N / 100) check_step(step);
    check_step(score);
    check_step(std::min(score + 1, 2 * N));
    return score;
}
