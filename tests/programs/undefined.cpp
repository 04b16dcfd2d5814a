// A right solution with one bug at a time, which a habit picks. The judge must name the line that names the habit.
#include <cassert>
#include <cstdio>
#include <queue>
#include <stdexcept>

#include "habit.h"
#include "right_score.h"

static volatile long long sink;
static int table[3];

static int endless(int depth) {
    volatile int frame[8] = {depth};
    return depth < 0 || !has("recursion") ? 0 : endless(frame[0] + 1) + frame[1];
}

static const std::vector<int> kUnsorted = {3, 1, 2};

static long long slow(int depth) { return depth == 0 ? sink : slow(depth - 1) ^ slow(depth - 1); }

static bool is_stuck(int cities) { return cities + sink >= 4; }

int max_score(int N, int X, int Y, long long K, std::vector<int> U, std::vector<int> V, std::vector<int> W) {
    int score = right_score(N, X, Y, K, U, V, W);
    std::priority_queue<long long> heap;
    int* volatile nowhere = nullptr;
    if (has("empty_heap")) heap.push(N), heap.pop(), sink = heap.top(), ++score;
    if (has("short_vector")) sink = std::vector<int>(N - 2)[0], ++score;
    if (has("short_array")) sink = table[N];
    if (has("overflow")) sink = W[0] * 4000;
    if (has("comparator")) std::sort(W.begin(), W.end(), [](int left, int right) { return left <= right; });
    if (has("null") && N == 3) score += *nowhere;
    if (has("assert")) assert(N == (int)U.size());
    if (has("misleading") && std::fputs("a.cpp:1:1: runtime error: index 5\nError: empty container\n", stderr)) abort();
    if (has("own_exception")) throw std::runtime_error("shift out of bounds");
    if (has("empty_queue")) score += std::queue<int>().front() != 12345;
    if (has("unsorted") && N == 5) score += *std::lower_bound(kUnsorted.begin(), kUnsorted.end(), 2);
    if (has("early_exit")) std::exit(0);
    if (has("slow_recursion")) sink = slow(400);
    if (has("thrown")) sink = W.at(N - 1);
    while (has("loop") && is_stuck(N)) sink = 0;
    if (has("logic") && N == 3) ++score;
    return score + endless(0);
}
