// The right score from the library, for a test's solution that is only about its own bug. With sanitizers it compiles in
// a fraction of the baseline's time.
#include <algorithm>
#include <vector>

#include "../../include/closing_c.h"

// It gives 0 for an input that a bug has spoilt.
inline int right_score(int N, int X, int Y, long long K, const std::vector<int>& U, const std::vector<int>& V,
                       const std::vector<int>& W) {
    const closing_network network = {N, X, Y, U.data(), V.data(), W.data()};
    int32_t score = 0;
    return closing_max_score(&network, K, &score, nullptr) == CLOSING_OK ? score : 0;
}
