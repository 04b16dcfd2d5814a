// One call's arguments, and the road that keeps them from being a tree.
#ifndef CLOSING_GRADER_SCENARIO_H
#define CLOSING_GRADER_SCENARIO_H

#include <algorithm>
#include <cstdio>
#include <numeric>
#include <optional>
#include <vector>

namespace grader {

struct Scenario {
    int cities, x, y;
    long long budget;
    std::vector<int> from, to, lengths;
};

// A road whose ends earlier roads already connect. With none, N - 1 roads form a tree.
struct SurplusRoad {
    int road, from, to;
    // The first road between the same cities, which may be this one.
    int first;
};

inline std::optional<SurplusRoad> first_surplus_road(const Scenario& scenario) {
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
        if (first == second) {
            const auto ends = [&](int index) { return std::minmax(scenario.from[index], scenario.to[index]); };
            int twin = 0;
            while (ends(twin) != ends(road)) ++twin;
            return SurplusRoad{road, scenario.from[road], scenario.to[road], twin};
        }
        groups[second] = first;
    }
    return std::nullopt;
}

// The same, from the library's message. max_score consumes the roads, and a copy would slow every run.
inline std::optional<SurplusRoad> surplus_road_in(const char* message) {
    int road, from, to, first;
    if (std::sscanf(message, "road %d: joins city %d", &road, &from) == 2) return SurplusRoad{road, from, from, road};
    if (std::sscanf(message, "road %d: repeats road %d %*[^0-9]%d and %d", &road, &first, &from, &to) == 4) {
        return SurplusRoad{road, from, to, first};
    }
    if (std::sscanf(message, "road %d: closes a cycle%*[^0-9]%d and %d", &road, &from, &to) == 3) {
        return SurplusRoad{road, from, to, road};
    }
    return std::nullopt;
}

}  // namespace grader

#endif
