// One call at the largest accepted size, made in memory: its time, and the memory that it adds.
#include <sys/resource.h>

#include <chrono>
#include <closing.hpp>
#include <cstdio>
#include <random>
#include <string_view>

static double peak_bytes() {
    rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return 1024.0 * usage.ru_maxrss;
}

int main(int argc, char** argv) {
    const bool line = argc > 1 && std::string_view(argv[1]) == "line";
    const int cities = CLOSING_MAX_CITIES;
    closing::Network network = {cities, cities / 3, cities / 3 + 100'000, {}, {}, {}};
    for (auto* column : {&network.u, &network.v, &network.w}) column->reserve(cities - 1);
    std::mt19937 random(2023);
    for (int city = 1; city < cities; ++city) {
        network.u.push_back(line ? city - 1 : random() % city);
        network.v.push_back(city);
        network.w.push_back(1 + random() % 1'000'000);
    }
    const double before = peak_bytes();
    const auto start = std::chrono::steady_clock::now();
    const int score = closing::max_score(network, line ? INT64_MAX : 500'000'000'000'000);
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    std::printf("%s: score %d, %.2f s, %.1f bytes a city\n", line ? "line" : "random", score, spent.count(),
                (peak_bytes() - before) / cities);
}
