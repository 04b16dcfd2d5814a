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
inline closing_network view(const Network& network) {
    closing_error error;
    if (network.n < 1 || network.n > CLOSING_MAX_CITIES) {
        std::snprintf(error.message, sizeof error.message, "n: %d is outside 1..%d", network.n, CLOSING_MAX_CITIES);
        check(CLOSING_BAD_CITY_COUNT, error);
    }
    check_size("U", network.u.size(), network.n - 1);
    check_size("V", network.v.size(), network.n - 1);
    check_size("W", network.w.size(), network.n - 1);
    return {network.n, network.x, network.y, network.u.data(), network.v.data(), network.w.data()};
}

}  // namespace detail

// The highest score of any closing times that add up to k at most. O(n).
inline int max_score(const Network& network, std::int64_t k) {
    const closing_network view = detail::view(network);
    std::int32_t score = 0;
    closing_error error;
    detail::check(closing_max_score(&view, k, &score, &error), error);
    return score;
}

}  // namespace closing

#endif
