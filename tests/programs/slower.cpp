// Honest solutions of the smaller subtasks, which owe nothing to the library's method. A habit picks one.
#include <algorithm>
#include <vector>

#include "habit.h"

namespace {

using Costs = std::vector<long long>;
constexpr long long kNever = 2'000'000'000'000'000'000;

// The way from one festival. A city comes after its parent in `order`.
struct Way {
    Costs distance;
    std::vector<int> parent, order;
};

Way way_from(int start, const std::vector<int>& from, const std::vector<int>& to, const std::vector<int>& lengths) {
    const int cities = from.size() + 1;
    std::vector<std::vector<int>> roads(cities);
    for (int road = 0; road + 1 < cities; ++road) roads[from[road]].push_back(road), roads[to[road]].push_back(road);
    Way way = {Costs(cities), std::vector<int>(cities, start), {start}};
    for (int at = 0; at < cities; ++at) {
        const int city = way.order[at];
        for (const int road : roads[city]) {
            const int next = from[road] ^ to[road] ^ city;
            if (next == way.parent[city]) continue;
            way.parent[next] = city;
            way.distance[next] = way.distance[city] + lengths[road];
            way.order.push_back(next);
        }
    }
    return way;
}

int cheapest_first(Costs prices, long long budget) {
    std::sort(prices.begin(), prices.end());
    int bought = 0;
    for (const long long price : prices) bought += (budget -= price) >= 0;
    return bought;
}

// Tries every set of cities that X's crowd can reach, and spends the rest on Y's by a knapsack on the tree.
struct Exhaustive {
    const Way &x, &y;
    Costs paid;

    int with_y(long long budget) const {
        std::vector<Costs> least(paid.size(), {0});
        for (int at = paid.size() - 1; at >= 0; --at) {
            const int city = y.order[at];
            Costs& own = least[city];
            for (long long& cost : own) cost += std::max(0LL, y.distance[city] - paid[city]);
            own.insert(own.begin(), 0);
            if (at == 0) break;
            Costs& above = least[y.parent[city]];
            Costs merged(above.size() + own.size() - 1, kNever);
            for (std::size_t i = 0; i < above.size(); ++i) {
                for (std::size_t j = 0; j < own.size(); ++j) merged[i + j] = std::min(merged[i + j], above[i] + own[j]);
            }
            above = merged;
        }
        const Costs& all = least[y.order[0]];
        return std::upper_bound(all.begin(), all.end(), budget) - all.begin() - 1;
    }

    int best(std::size_t at, long long budget) {
        if (at == paid.size()) return 1 + with_y(budget);
        const int city = x.order[at], without = best(at + 1, budget);
        if ((x.parent[city] != x.order[0] && paid[x.parent[city]] == 0) || x.distance[city] > budget) return without;
        paid[city] = x.distance[city];
        const int with = 1 + best(at + 1, budget - paid[city]);
        paid[city] = 0;
        return std::max(without, with);
    }
};

// Tries every pair of connected sets, one around each festival, and prices each pair from the definition.
struct Pairs {
    const Way* ways[2];
    long long budget;
    std::vector<char> reached[2];

    int score() const {
        long long cost = 0;
        int points = 0;
        for (std::size_t city = 0; city < reached[0].size(); ++city) {
            cost += std::max(reached[0][city] * ways[0]->distance[city], reached[1][city] * ways[1]->distance[city]);
            points += reached[0][city] + reached[1][city];
        }
        return cost <= budget ? points : 0;
    }

    int best(int crowd, std::size_t at) {
        if (at == reached[crowd].size()) return crowd == 0 ? best(1, 0) : score();
        const int city = ways[crowd]->order[at], without = at == 0 ? 0 : best(crowd, at + 1);
        if (at > 0 && !reached[crowd][ways[crowd]->parent[city]]) return without;
        reached[crowd][city] = true;
        const int with = best(crowd, at + 1);
        reached[crowd][city] = false;
        return std::max(without, with);
    }
};

// A knapsack over the cities, each of which sells 0, 1 or 2 points. Those on the path sell at least 1.
int by_knapsack(const Way& x, const Way& y, long long budget) {
    Costs least{0};
    for (std::size_t at = 0; at < x.order.size(); ++at) {
        const auto [near, far] = std::minmax(x.distance[at], y.distance[at]);
        const long long prices[] = {near + far == x.distance[y.order[0]] ? kNever : 0, near, far};
        Costs next(least.size() + 2, kNever);
        for (std::size_t score = 0; score < least.size(); ++score) {
            for (int more = 0; more < 3; ++more)
                next[score + more] = std::min(next[score + more], least[score] + prices[more]);
        }
        least = next;
    }
    int score = least.size() - 1;
    while (score > 0 && least[score] > budget) --score;
    return score;
}

// The same knapsack along the tree, with tables that are not cut to the size of their subtrees.
int by_tree_knapsack(const Way& x, const Way& y, long long budget) {
    const int cities = x.order.size(), most = 2 * cities;
    std::vector<Costs> least(cities, Costs(most + 1, kNever));
    for (int city = 0; city < cities; ++city) {
        const auto [near, far] = std::minmax(x.distance[city], y.distance[city]);
        if (near + far != x.distance[y.order[0]]) least[city][0] = 0;
        least[city][1] = near, least[city][2] = far;
    }
    for (int at = cities - 1; at > 0; --at) {
        const Costs &own = least[x.order[at]], above = least[x.parent[x.order[at]]];
        Costs& merged = least[x.parent[x.order[at]]] = Costs(most + 1, kNever);
        for (int i = 0; i <= most; ++i) {
            for (int j = 0; i + j <= most; ++j) merged[i + j] = std::min(merged[i + j], above[i] + own[j]);
        }
    }
    int score = most;
    while (score > 0 && least[x.order[0]][score] > budget) --score;
    return score;
}

// On a line each crowd reaches an interval. This tries every interval for X, and widens Y's by two pointers.
int by_intervals(const Way& x, const Way& y, long long budget) {
    const int cities = x.order.size(), at_x = x.order[0], at_y = y.order[0];
    int best = 0;
    for (int left = 0; left <= at_x; ++left) {
        for (int right = at_x; right < cities; ++right) {
            const auto paid = [&](int city) { return left <= city && city <= right ? x.distance[city] : 0; };
            const auto extra = [&](int city) { return std::max(0LL, y.distance[city] - paid(city)); };
            long long rest = budget;
            for (int city = left; city <= right; ++city) rest -= paid(city);
            int last = cities - 1;
            for (int city = at_y; city <= last; ++city) rest -= extra(city);
            for (int first = at_y; first >= 0; --first) {
                rest -= extra(first);
                while (rest < 0 && last > at_y) rest += extra(last--);
                if (rest >= 0) best = std::max(best, right - left + last - first + 2);
            }
        }
    }
    return best;
}

}  // namespace

int max_score(int N, int X, int Y, long long K, std::vector<int> U, std::vector<int> V, std::vector<int> W) {
    const Way x = way_from(X, U, V, W), y = way_from(Y, U, V, W);
    if (has("exhaustive")) return Exhaustive{x, y, Costs(N)}.best(1, K);
    if (has("pairs")) return Pairs{{&x, &y}, K, {std::vector<char>(N), std::vector<char>(N)}}.best(0, 0);
    if (has("intervals")) return by_intervals(x, y, K);
    Costs nearest(N);
    for (int city = 0; city < N; ++city) nearest[city] = std::min(x.distance[city], y.distance[city]);
    const int best = cheapest_first(nearest, K);
    if (has("cubic")) return std::max(best, by_tree_knapsack(x, y, K));
    if (has("knapsack_if_small") && N <= 3000) {
        // The count stands in for the time, so that the verdict is the same on any machine.
        static volatile long long cells = 0;
        cells = cells + 1LL * N * N;
        while (cells > 100'000'000) continue;
        return std::max(best, by_knapsack(x, y, K));
    }
    const bool is_needed = has("knapsack") || (has("knapsack_if_near") && x.distance[Y] <= 2 * K);
    return is_needed ? std::max(best, by_knapsack(x, y, K)) : best;
}
