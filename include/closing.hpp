// closing for C++11 and later: the calls of closing_c.h on std::vector. Link with libclosing.a.
//
// Each call throws std::invalid_argument on bad input, naming the fault, or std::bad_alloc.
// Built with -fno-exceptions, it prints the message and aborts.
#ifndef CLOSING_HPP
#define CLOSING_HPP

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <new>
#include <stdexcept>
#include <vector>

#include "closing_c.h"

namespace closing {

// Cities 0 to n - 1, with festivals in x and y. Road j joins u[j] and v[j] and is w[j] long.
struct Network {
    int n, x, y;
    std::vector<int> u, v, w;
};

struct Plan {
    int score;
    std::vector<std::int64_t> closing_times;
};

namespace detail {

inline void check(closing_status status, const closing_error& error) {
    if (status == CLOSING_OK) return;
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    if (status == CLOSING_OUT_OF_MEMORY) throw std::bad_alloc();
    if (status == CLOSING_INTERNAL_ERROR) throw std::logic_error(error.message);
    throw std::invalid_argument(error.message);
#else
    std::fprintf(stderr, "closing: %s\n", error.message);
    std::abort();
#endif
}

inline void check_size(const char* name, std::size_t size, int expected) {
    if (size == static_cast<std::size_t>(expected)) return;
    closing_error error;
    std::snprintf(error.message, sizeof error.message, "%s: has %zu entries, expected %d", name, size, expected);
    check(CLOSING_WRONG_SIZE, error);
}

// Checks what the C API cannot see: the vectors' sizes.
inline closing_network view(int n, int x, int y, const std::vector<int>& u, const std::vector<int>& v,
                            const std::vector<int>& w) {
    closing_error error;
    if (n < 1 || n > CLOSING_MAX_CITIES) {
        std::snprintf(error.message, sizeof error.message, "n: %d is outside 1..%d", n, CLOSING_MAX_CITIES);
        check(CLOSING_BAD_CITY_COUNT, error);
    }
    check_size("U", u.size(), n - 1);
    check_size("V", v.size(), n - 1);
    check_size("W", w.size(), n - 1);
    return {n, x, y, u.data(), v.data(), w.data()};
}

inline closing_network view(const Network& network) {
    return view(network.n, network.x, network.y, network.u, network.v, network.w);
}

inline int max_score(const closing_network& view, std::int64_t k) {
    std::int32_t score = 0;
    closing_error error;
    check(closing_max_score(&view, k, &score, &error), error);
    return score;
}

}  // namespace detail

// The highest score of any closing times that add up to k at most. O(n).
inline int max_score(const Network& network, std::int64_t k) { return detail::max_score(detail::view(network), k); }

// Closing times that reach the highest score within k and, among those, have the smallest sum. O(n log n).
inline Plan plan(const Network& network, std::int64_t k) {
    const closing_network view = detail::view(network);
    Plan result = {0, std::vector<std::int64_t>(static_cast<std::size_t>(network.n))};
    closing_error error;
    detail::check(closing_plan(&view, k, result.closing_times.data(), &result.score, &error), error);
    return result;
}

// The score of the given closing times, one for each city. O(n).
inline int evaluate(const Network& network, const std::vector<std::int64_t>& closing_times) {
    const closing_network view = detail::view(network);
    detail::check_size("closing_times", closing_times.size(), network.n);
    std::int32_t score = 0;
    closing_error error;
    detail::check(closing_evaluate(&view, closing_times.data(), &score, &error), error);
    return score;
}

// For each score from 0 to 2n, the least k that gives at least that score. O(n log n).
inline std::vector<std::uint64_t> min_budgets(const Network& network) {
    const closing_network view = detail::view(network);
    std::vector<std::uint64_t> budgets(2 * static_cast<std::size_t>(network.n) + 1);
    closing_error error;
    detail::check(closing_min_budgets(&view, budgets.data(), &error), error);
    return budgets;
}

}  // namespace closing

#endif
