// One call's arguments, and the plain check that its roads form a tree.
#ifndef CLOSING_GRADER_SCENARIO_H
#define CLOSING_GRADER_SCENARIO_H

#include <numeric>
#include <optional>
#include <vector>

namespace grader {

struct Scenario {
    int cities, x, y;
    long long budget;
    std::vector<int> from, to, lengths;
};

// The first road whose ends earlier roads already connect. With none, N - 1 roads form a tree.
inline std::optional<int> first_surplus_road(const Scenario& scenario) {
    std::vector<int> groups(scenario.cities);
    std::iota(groups.begin(), groups.end(), 0);
    const auto leader = [&](int city) {
        while (groups[city] != city) {
            groups[city] = groups[groups[city]];
            city = groups[city];
        }
        return city;
    };
    for (int road = 0; road + 1 < scenario.cities; ++road) {
        const int first = leader(scenario.from[road]), second = leader(scenario.to[road]);
        if (first == second) return road;
        groups[second] = first;
    }
    return std::nullopt;
}

}  // namespace grader

#endif
