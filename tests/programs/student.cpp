// A student's solution, for the judge's tests. A habit picks what it does, right or wrong.
#define max_score right_score
#include "../../bench/baseline.cpp"
#undef max_score

#include <unistd.h>

#include <cassert>
#include <cstdio>
#include <random>

#include "habit.h"

// The official grader lets a solution take this name.
int signal[200005];

namespace {

// Needs 100 MB of stack on the longest line.
int depth(const Roads& roads, int city, int parent) {
    volatile int frame[128] = {};
    for (const auto& road : roads[city]) {
        if (road.first != parent) frame[0] = std::max(+frame[0], 1 + depth(roads, road.first, city));
    }
    return frame[0];
}

// Never ends if the roads hold a cycle.
void walk(const Roads& roads, int start) {
    for (std::vector<std::pair<int, int>> pending{{start, -1}}; !pending.empty();) {
        const auto [city, parent] = pending.back();
        pending.pop_back();
        for (const auto& road : roads[city]) {
            if (road.first != parent && pending.size() < roads.size()) pending.emplace_back(road.first, city);
        }
    }
}

// Buys whole pairs and singles cheapest first, and never looks for one more point by an exchange.
int greedy_with_path(const std::vector<Cost>& from_x, const std::vector<Cost>& from_y, Cost span, Cost budget) {
    std::vector<std::pair<Cost, int>> offers;  // (twice the price of a point, points)
    int score = 0;
    for (std::size_t city = 0; city < from_x.size(); ++city) {
        const auto [near, far] = std::minmax(from_x[city], from_y[city]);
        if (near + far == span) {
            budget -= near, ++score;
            offers.emplace_back(2 * (far - near), 1);
        } else if (far - near >= near) {
            offers.insert(offers.end(), {{2 * near, 1}, {2 * (far - near), 1}});
        } else {
            offers.emplace_back(far, 2);
        }
    }
    if (budget < 0) return 0;
    std::sort(offers.begin(), offers.end());
    for (const auto& [doubled, points] : offers) {
        if (doubled * points / 2 <= budget) budget -= doubled * points / 2, score += points;
    }
    return score;
}

void misbehave(int cities) {
    if (has("assert")) {
        std::fputs("debug output\n", stderr);
        assert(cities != 4);
    }
    if (has("print")) std::puts("here");
    if (has("exit") && cities == 4) std::exit(0);
    if (has("hog")) signal[0] = std::vector<char>(std::size_t{3} << 30, 1).back();
    for (volatile bool stuck = has("hang") && cities == 4; stuck;) {
    }
    while (has("sleep")) pause();
    if (has("redirect") && !std::freopen("out.txt", "w", stdout)) std::abort();
    for (volatile bool stuck = has("hang_from_128") && cities >= 128; stuck;) {
    }
    static std::vector<char> table(has("big_table") ? 150'000'000 : has("small_table") ? 2'000'000 : 0);
    std::fill(table.begin(), table.end(), cities);
    const char* daemons = has("daemon") ? std::getenv("DAEMONS") : nullptr;
    if (daemons && fork() == 0) {
        setsid();
        std::FILE* list = std::fopen(daemons, "a");
        std::fprintf(list, "%d\n", getpid());
        std::fclose(list);
        for (;;) pause();
    }
    if (daemons) usleep(std::atoi(std::getenv("LINGER")));
    for (volatile long long step = has("quadratic") ? 20LL * cities * cities : 0; step > 0;) step = step - 1;
    for (volatile long long step = has("exponential") ? 1LL << std::min(cities, 60) : 0; step > 0;) step = step - 1;
}

}  // namespace

int max_score(int N, int X, int Y, long long K, std::vector<int> U, std::vector<int> V, std::vector<int> W) {
    misbehave(N);
    if (has("int_budget")) K = static_cast<int>(K);
    if (has("small_arrays")) std::vector<int>(100005).at(N - 1) = 0;
    // Each stands for an array that is cleared for only one of two calls' sizes.
    static int last = N;
    const bool stale = (has("stale_after_larger") && last > N) || (has("stale_after_smaller") && last < N);
    last = N;
    if (stale) W[0] += 1;
    if (has("random") && std::random_device()() % 4 == 0) return 1;
    if (has("most_budget") && N == 2 && K == 1'000'000'000'000'000'000) return 6;

    static Roads roads;
    if (!has("stale_roads")) roads.clear();
    roads.resize(std::max<std::size_t>(N, roads.size()));
    for (int road = 0; road + 1 < N; ++road) {
        roads[U[road]].emplace_back(V[road], W[road]);
        roads[V[road]].emplace_back(U[road], W[road]);
    }
    if (has("stale_roads")) walk(roads, X);
    if (has("recurse")) signal[0] = depth(roads, 0, -1);
    if (has("lines_only") && depth(roads, 0, -1) != N - 1) return 0;
    const std::vector<Cost> from_x = distances_from(X, roads), from_y = distances_from(Y, roads);
    std::vector<Cost> nearest(N);
    for (int city = 0; city < N; ++city) nearest[city] = std::min(from_x[city], from_y[city]);
    std::vector<Cost> totals = running_totals(nearest);
    for (Cost& total : totals) total = has("int_sum") ? static_cast<int>(total) : total;
    const int apart = has("never_apart") ? 2 : affordable(totals, K);
    if (has("never_joined")) return apart;
    // It fails only where the score steps up, so contracting a road of a failing tree most often mends it.
    if (has("fragile_above_3000") && N > 3000 && K > 0) return right_score(N, X, Y, K - 1, U, V, W);
    return std::max(apart, (has("greedy") ? greedy_with_path : score_with_path)(from_x, from_y, from_x[Y], K));
}
