// A right whole program that skips the first line unread, and reads with the usual getchar loop.
// That loop never ends at the end of the input.
#include <closing.h>

#include <cstdio>

namespace {

struct Scenario {
    int cities, x, y;
    long long budget;
    std::vector<int> from, to, lengths;
};

long long next_number() {
    int letter = std::getchar();
    while (letter < '0' || letter > '9') letter = std::getchar();
    long long number = 0;
    for (; letter >= '0' && letter <= '9'; letter = std::getchar()) number = 10 * number + (letter - '0');
    return number;
}

int next_int() { return static_cast<int>(next_number()); }

}  // namespace

int main() {
    while (std::getchar() != '\n') {
    }
    std::vector<Scenario> scenarios(next_int());
    for (Scenario& scenario : scenarios) {
        scenario = {next_int(), next_int(), next_int(), next_number(), {}, {}, {}};
        for (int road = 0; road + 1 < scenario.cities; ++road) {
            scenario.from.push_back(next_int());
            scenario.to.push_back(next_int());
            scenario.lengths.push_back(next_int());
        }
    }
    for (const auto& [cities, x, y, budget, from, to, lengths] : scenarios) {
        std::printf("%d\n", max_score(cities, x, y, budget, from, to, lengths));
    }
}
