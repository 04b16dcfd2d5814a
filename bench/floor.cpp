// The floor: one bare pass that adds each road's length to both of its ends. It solves nothing.
#include "closing.h"

int max_score(int N, int X, int Y, long long, std::vector<int> U, std::vector<int> V, std::vector<int> W) {
    std::vector<long long> sums(N);
    for (int road = 0; road + 1 < N; ++road) {
        sums[U[road]] += W[road];
        sums[V[road]] += W[road];
    }
    return static_cast<int>(sums[X] ^ sums[Y]);
}
