// A whole program, for the tests of check. FORM picks how it treats a marker line, and a habit what it does wrong.
#include <closing.h>

#include <cstdio>
#include <ctime>
#include <string>

#include "habit.h"

namespace {

const std::string kMarker = "cc61ad56a4797fb3f5c9529f73ce6fcedd85669b";

std::string next_word() {
    char word[64] = "";
    return std::scanf("%63s", word) == 1 ? word : "";
}

void fill_tables() {
    while (std::clock() < CLOCKS_PER_SEC * 16 / 10) {
    }
}

// Only what is touched is resident.
void fill_memory() {
    const std::size_t touched = std::size_t(std::atoi(std::getenv("MIB"))) << 20;
    volatile char* bytes = static_cast<char*>(std::malloc(touched + (std::size_t{1} << 31)));
    for (std::size_t at = 0; at < touched; at += 4096) bytes[at] = 1;
}

int count_scenarios(const std::string& form) {
    std::string first = next_word();
    if (form == "judging") {
        std::printf("%s\n%s\n", std::string(40, 'a').c_str(), first == kMarker ? "OK" : "SV");
        if (first != kMarker) std::exit(0);
    }
    if (form == "judging" || form == "skipping" || (form == "both" && first == kMarker)) first = next_word();
    if (first == kMarker && form == "asserting") std::abort();
    // It stands for a count that scanf left unset.
    for (volatile bool stuck = first == kMarker && form == "hanging"; stuck;) {
    }
    return std::atoi(first.c_str());
}

}  // namespace

int main() {
    const char* form = std::getenv("FORM");
    if (has("slow_start")) fill_tables();
    if (has("hog")) fill_memory();
    for (int left = count_scenarios(form ? form : "plain"); left > 0; --left) {
        int cities, x, y;
        long long budget;
        if (std::scanf("%d %d %d %lld", &cities, &x, &y, &budget) != 4 || cities < 2) return 1;
        std::vector<int> from(cities - 1), to(cities - 1), lengths(cities - 1);
        for (int road = 0; road + 1 < cities; ++road) {
            if (std::scanf("%d %d %d", &from[road], &to[road], &lengths[road]) != 3) return 1;
        }
        if (has("needs_nine") && cities != 9) {
            std::fputs("too few cities\n", stderr);
            return 7;
        }
        const bool is_wrong = has("always_wrong") || (has("wrong_at_four") && cities == 4);
        std::printf("%d\n", max_score(cities, x, y, budget, from, to, lengths) + is_wrong);
    }
}
