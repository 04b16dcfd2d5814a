// Reads with scanf like a contest grader, prints the scores, and reports on standard error the
// nanoseconds spent inside max_score. It frees nothing before the calls, so their pages are cold.
#include <chrono>
#include <cstdio>
#include <utility>
#include <vector>

#include "closing.h"

struct Call {
    int cities, x, y, score;
    long long budget;
    std::vector<int> from, to, lengths;
};

static bool read(Call& call) {
    if (std::scanf("%d %d %d %lld", &call.cities, &call.x, &call.y, &call.budget) != 4) return false;
    for (auto* column : {&call.from, &call.to, &call.lengths}) column->resize(call.cities - 1);
    for (int road = 0; road + 1 < call.cities; ++road) {
        if (std::scanf("%d %d %d", &call.from[road], &call.to[road], &call.lengths[road]) != 3) return false;
    }
    return true;
}

static int refuse() {
    std::fputs("the input is not in the contest's plain format\n", stderr);
    return 1;
}

int main() {
    char word[41];
    int size = 0, count = 0;
    if (std::scanf(" %40s%n", word, &size) != 1) return refuse();
    const bool marker = size >= 40;
    if ((marker ? std::scanf("%d", &count) : std::sscanf(word, "%d", &count)) != 1) return refuse();
    std::vector<Call> calls(count);
    for (Call& call : calls) {
        if (!read(call)) return refuse();
    }

    std::chrono::nanoseconds spent{0};
    for (Call& call : calls) {
        // The arguments live until the end of the statement, so freeing them is not timed.
        const auto start = std::chrono::steady_clock::now();
        call.score = max_score(call.cities, call.x, call.y, call.budget, std::move(call.from), std::move(call.to),
                               std::move(call.lengths)),
        spent += std::chrono::steady_clock::now() - start;
    }
    for (const Call& call : calls) std::printf("%d\n", call.score);
    std::fprintf(stderr, "%lld\n", static_cast<long long>(spent.count()));
}
