// The contest's signature. Throws std::invalid_argument on bad input, or std::bad_alloc.
#ifndef CLOSING_H
#define CLOSING_H

#include <vector>

int max_score(int N, int X, int Y, long long K, std::vector<int> U, std::vector<int> V, std::vector<int> W);

#endif
