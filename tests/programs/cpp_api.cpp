// The shim and the wrappers from C++11, with or without exceptions.
#include <closing.h>

#include <closing.hpp>
#include <string>

#include "check.h"

#ifdef __cpp_exceptions
template <typename Call>
static std::string refusal(Call call) {
    try {
        call();
    } catch (const std::invalid_argument& error) {
        return error.what();
    }
    return "nothing was thrown";
}

static void faults_are_thrown(const closing::Network& line) {
    CHECK(refusal([] { max_score(2, 0, 1, 0, {}, {1}, {1}); }) == "U: has 0 entries, expected 1");
    CHECK(refusal([] { max_score(2, 0, 1, 0, {0}, {1, 1}, {1}); }) == "V: has 2 entries, expected 1");
    CHECK(refusal([] { max_score(1, 0, 0, 0, {}, {}, {1}); }) == "W: has 1 entries, expected 0");
    CHECK(refusal([] { max_score(-3, 0, 0, 0, {}, {}, {}); }) == "n: -3 is outside 1..100000000");
    CHECK(refusal([] { max_score(2, 0, 1, 0, {0}, {9}, {1}); }) == "road 0: city 9 is outside 0..1");
    CHECK(refusal([&] { closing::plan(line, -1); }) == "k: budget -1 is negative");
    CHECK(refusal([&] { closing::evaluate(line, {0}); }) == "closing_times: has 1 entries, expected 4");
    CHECK(refusal([] { closing::min_budgets({2, 0, 1, {1}, {1}, {1}}); }) == "road 0: joins city 1 to itself");
}
#endif

// Any argument makes a bad call that nothing catches.
int main(int argc, char**) {
    if (argc > 1) return max_score(2, 0, 1, 0, {0}, {9}, {1});
    CHECK(max_score(7, 0, 2, 10, {0, 0, 1, 2, 2, 5}, {1, 3, 2, 4, 5, 6}, {2, 3, 4, 2, 5, 3}) == 6);
    CHECK(max_score(1, 0, 0, 0, {}, {}, {}) == 2);

    const closing::Network line = {4, 0, 3, {0, 1, 2}, {1, 2, 3}, {18, 1, 19}};
    const closing::Plan plan = closing::plan(line, 20);
    CHECK(plan.score == 3 && plan.closing_times == std::vector<std::int64_t>({0, 18, 0, 0}));
    CHECK(closing::evaluate(line, plan.closing_times) == 3 && closing::max_score(line, 37) == 5);
    CHECK(closing::min_budgets(line) == std::vector<std::uint64_t>({0, 0, 0, 18, 37, 37, 39, 77, 115}));

    // Large enough for sampling, prefetching and huge pages.
    closing::Network star = {120000, 0, 0, std::vector<int>(119999, 0), {}, {}};
    for (int city = 1; city < star.n; ++city) star.v.push_back(city);
    star.w = star.v;
    CHECK(closing::max_score(star, 1000 * 1001 / 2) == 2 * 1001);
#ifdef __cpp_exceptions
    faults_are_thrown(line);
#endif
}
