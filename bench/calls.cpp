// max_score by way of the library's other calls, so that the harness can time them. -DCALL picks one.
#include <algorithm>
#include <utility>

#include "closing.h"
#include "closing.hpp"

int by_plan(const closing::Network& network, long long budget) { return closing::plan(network, budget).score; }

// No city ever closes, so both crowds walk the whole tree.
int by_evaluate(const closing::Network& network, long long) {
    return closing::evaluate(network, std::vector<std::int64_t>(network.n, INT64_MAX));
}

int by_min_budgets(const closing::Network& network, long long budget) {
    const auto budgets = closing::min_budgets(network);
    return std::upper_bound(budgets.begin(), budgets.end(), static_cast<std::uint64_t>(budget)) - budgets.begin() - 1;
}

int max_score(int N, int X, int Y, long long K, std::vector<int> U, std::vector<int> V, std::vector<int> W) {
    return CALL({N, X, Y, std::move(U), std::move(V), std::move(W)}, K);
}
