// The contest's signature over the library. Compile this file yourself if your std::vector is not
// the default one (libc++, -D_GLIBCXX_DEBUG) or you build with -fno-exceptions.
#include "closing.h"

#include "closing.hpp"

int max_score(int N, int X, int Y, long long K, std::vector<int> U, std::vector<int> V, std::vector<int> W) {
    return closing::detail::max_score(closing::detail::view(N, X, Y, U, V, W), K);
}
