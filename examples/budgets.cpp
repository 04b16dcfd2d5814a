// Prices every score once, then answers several budgets by binary search.
#include <algorithm>
#include <closing.hpp>
#include <iostream>

int main() {
    const closing::Network network = {7, 0, 2, {0, 0, 1, 2, 2, 5}, {1, 3, 2, 4, 5, 6}, {2, 3, 4, 2, 5, 3}};
    const std::vector<std::uint64_t> least = closing::min_budgets(network);
    for (const std::uint64_t budget : {0, 10, 100}) {
        const auto score = std::upper_bound(least.begin(), least.end(), budget) - least.begin() - 1;
        std::cout << "budget " << budget << " scores " << score << '\n';
    }
}
