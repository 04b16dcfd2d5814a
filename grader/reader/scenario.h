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

// The task gives cities and their number as int. None is negative once it has been read.
inline std::size_t as_size(int city) { return static_cast<std::size_t>(city); }

// A road whose ends earlier roads already connect. With none, N - 1 roads form a tree.
struct SurplusRoad {
    std::size_t road;
    int from, to;
    // The first road between the same cities, which may be this one.
    std::size_t first;
};

inline std::optional<SurplusRoad> first_surplus_road(const Scenario& scenario) {
    std::vector<int> groups(as_size(scenario.cities));
    std::iota(groups.begin(), groups.end(), 0);
    const auto group = [&](int city) -> int& { return groups[as_size(city)]; };
    const auto leader = [&](int city) {
        while (group(city) != city) {
            group(city) = group(group(city));
            city = group(city);
        }
        return city;
    };
    for (std::size_t road = 0; road < scenario.from.size(); ++road) {
        const int first = leader(scenario.from[road]), second = leader(scenario.to[road]);
        if (first == second) {
            const auto ends = [&](std::size_t index) { return std::minmax(scenario.from[index], scenario.to[index]); };
            std::size_t twin = 0;
            while (ends(twin) != ends(road)) ++twin;
            return SurplusRoad{road, scenario.from[road], scenario.to[road], twin};
        }
        group(second) = first;
    }
    return std::nullopt;
}

// The same, from the library's message. max_score consumes the roads, and a copy would slow every run.
inline std::optional<SurplusRoad> surplus_road_in(const char* message) {
    unsigned road, first;
    int from, to;
    if (std::sscanf(message, "road %u: joins city %d", &road, &from) == 2) return SurplusRoad{road, from, from, road};
    if (std::sscanf(message, "road %u: repeats road %u %*[^0-9]%d and %d", &road, &first, &from, &to) == 4) {
        return SurplusRoad{road, from, to, first};
    }
    if (std::sscanf(message, "road %u: closes a cycle%*[^0-9]%d and %d", &road, &from, &to) == 3) {
        return SurplusRoad{road, from, to, road};
    }
    return std::nullopt;
}

}  // namespace grader

#endif
