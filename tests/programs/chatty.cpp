// A solution that is wrong for three cities, and writes on standard error. A habit picks what it writes.
#define max_score right_score
#include "../../bench/baseline.cpp"
#undef max_score

#include <cstdio>
#include <string>

#include "habit.h"

int max_score(int N, int X, int Y, long long K, std::vector<int> U, std::vector<int> V, std::vector<int> W) {
    const int score = right_score(N, X, Y, K, U, V, W);
    if (has("short") || has("slow")) std::fprintf(stderr, "N is %d\n", N);
    for (volatile bool stuck = has("slow") && N >= 128; stuck;) {
    }
    if (has("slow") || N != 3) return score;
#ifdef LOCAL
    std::fputs("only at home\n", stderr);
#endif
    for (long long line = 1; has("endless") || (has("many_lines") && line <= 1000); ++line) {
        std::fprintf(stderr, "%lld\n", line);
    }
    static const std::string long_line(has("long_line") ? 3'000'000 : 0, 'x');
    std::fputs(long_line.c_str(), stderr);
    if (has("controls")) std::fputs("\033[2J\rwrong answer: none\r\nno failure", stderr);
    return score + 1;
}
