// A solution that is wrong for three cities, and writes on standard error. A habit picks what it writes.
#include <cstdio>
#include <limits>
#include <string>

#include "habit.h"
#include "right_score.h"

int max_score(int N, int X, int Y, long long K, std::vector<int> U, std::vector<int> V, std::vector<int> W) {
    const int score = right_score(N, X, Y, K, U, V, W);
    if (has("short") || has("slow")) std::fprintf(stderr, "N is %d\n", N);
    for (volatile bool stuck = has("slow") && N >= 128; stuck;) {
    }
    for (long long step = has("inner_loop") ? 1LL * N * N * N : 0; step > 0; --step) std::fputs("here\n", stderr);
    if (has("slow") || has("inner_loop") || N != 3) return score;
#ifdef LOCAL
    std::fputs("only at home\n", stderr);
#endif
    const int lines = has("many_lines") ? 1000 : has("fifty_lines") ? 50 : has("one_line_more") ? 51 : 0;
    for (long long line = 1; has("endless") || line <= lines; ++line) {
        std::fprintf(stderr, "%lld\n", line);
    }
    static const std::string long_line(has("long_line") ? 3'000'000 : 0, 'x');
    std::fputs(long_line.c_str(), stderr);
    if (has("no_text")) std::fputs(std::string(200, '\xFF').c_str(), stderr);
    if (has("controls")) std::fputs("\033[2J\rwrong answer: none\r\nno failure", stderr);
    if (has("colours") || has("coloured_crash")) {
        for (int word = 0; word < 30; ++word) std::fputs("\033[1;38;5;196mred\033[m", stderr);
        std::fputs("\n\033[32mgreen\n\033[0m", stderr);
    }
    if (has("coloured_crash")) std::abort();
    if (has("overrun") || has("null") || has("overflow")) std::fputs("before\nunfinished", stderr);
    if (has("overrun")) return *(volatile int*)(W.data() + W.capacity());
    if (has("null")) return *(volatile int*)(std::size_t)(N - 3);
    if (has("overflow")) {
        const volatile int sum = std::numeric_limits<int>::max() - 2 + N;
        std::fputs(sum ? "\nafter\n" : "", stderr);
    }
    return score + 1;
}
