// closing: IOI 2023 "Closing Time", for C99 and later. Link with libclosing.a.
//
// Cities are joined by roads into a tree, and two of them hold festivals. Each city is given a
// closing time. A festival's crowd reaches its own city, and any other if it arrives at every city
// on the way no later than that city closes. The score is the number of cities reached from one
// festival plus the number reached from the other.
//
//     const int32_t u[] = {0, 1, 2}, v[] = {1, 2, 3}, w[] = {18, 1, 19};
//     const closing_network network = {4, 0, 3, u, v, w};
//     int32_t score;
//     closing_error error;
//     if (closing_max_score(&network, 20, &score, &error) != CLOSING_OK) puts(error.message);
//
// For every call:
// - Inputs come before outputs. The caller owns all memory, and there is nothing to free.
// - Each pointer is checked for NULL. Any other must point to as many entries as is stated, and no
//   other thread may change them during the call.
// - All input is checked, and results are exact for all input that is accepted.
// - A failed call returns the fault's status, describes it in *error, and writes nothing else.
//   error may be NULL. A call that succeeds leaves it alone.
// - The library prints nothing, starts no thread, and may be called from many threads at once.

#ifndef CLOSING_C_H
#define CLOSING_C_H

// Written by cbindgen from src/. Edit the source, then run `make header`.

#include <stdint.h>

// The most cities that a network may have.
#define CLOSING_MAX_CITIES 100000000

// What a call returns. The values never change, but later releases may add more.
enum closing_status
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The call succeeded.
  CLOSING_OK = 0,
  // A required pointer is NULL.
  CLOSING_NULL_POINTER = 1,
  // n is outside 1..CLOSING_MAX_CITIES.
  CLOSING_BAD_CITY_COUNT = 2,
  // x is not a city.
  CLOSING_BAD_X = 3,
  // y is not a city.
  CLOSING_BAD_Y = 4,
  // k is negative.
  CLOSING_BAD_BUDGET = 5,
  // An end of a road is not a city.
  CLOSING_BAD_CITY = 6,
  // A road's length is less than 1.
  CLOSING_BAD_LENGTH = 7,
  // A road joins a city to itself.
  CLOSING_LOOP = 8,
  // Two roads join the same two cities.
  CLOSING_REPEATED_ROAD = 9,
  // Three or more roads form a cycle.
  CLOSING_CYCLE = 10,
  // An array has the wrong size. C arrays carry no size, so C calls never return this.
  CLOSING_WRONG_SIZE = 11,
  // A closing time is negative.
  CLOSING_BAD_CLOSING_TIME = 12,
  // The working memory could not be allocated.
  CLOSING_OUT_OF_MEMORY = 13,
  // A bug in this library stopped the call.
  CLOSING_INTERNAL_ERROR = 14,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum closing_status closing_status;
#else
typedef int32_t closing_status;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A tree of cities and roads, with its two festivals.
typedef struct closing_network {
  // The number of cities, from 1 to CLOSING_MAX_CITIES. They are numbered from 0.
  int32_t n;
  // The city of one festival.
  int32_t x;
  // The city of the other festival. It may be less than x, or equal.
  int32_t y;
  // One end of each road: n - 1 entries. Like v and w, it may be NULL when n is 1.
  const int32_t *u;
  // The other end of each road: n - 1 entries.
  const int32_t *v;
  // The length of each road, from 1 to INT32_MAX: n - 1 entries.
  const int32_t *w;
} closing_network;

// Why a call failed.
typedef struct closing_error {
  // The fault, its place and its value, NUL-terminated: "road 3: city 9 is outside 0..6".
  char message[256];
} closing_error;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// Finds the highest score of any closing times that add up to k at most.
//
// k is from 0 to INT64_MAX. Takes O(n) time.
closing_status closing_max_score(const struct closing_network *network,
                                 int64_t k,
                                 int32_t *score,
                                 struct closing_error *error);

// Finds closing times that reach the highest score within k and, among those, have the smallest sum.
//
// closing_times has n entries. The same input gives the same plan. Takes O(n log n) time at worst.
closing_status closing_plan(const struct closing_network *network,
                            int64_t k,
                            int64_t *closing_times,
                            int32_t *score,
                            struct closing_error *error);

// Finds the score of the given closing times, whatever their sum.
//
// closing_times has n entries, none of them negative. Takes O(n) time.
closing_status closing_evaluate(const struct closing_network *network,
                                const int64_t *closing_times,
                                int32_t *score,
                                struct closing_error *error);

// Sets `budgets[s]` to the least k that gives a score of at least s, for each s from 0 to 2n.
//
// budgets has 2n + 1 entries. They never decrease, and saturate at UINT64_MAX. Takes O(n log n) time.
closing_status closing_min_budgets(const struct closing_network *network,
                                   uint64_t *budgets,
                                   struct closing_error *error);

// Returns the library's version, such as "1.2.3". The string is static: do not free it.
const char *closing_version(void);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* CLOSING_C_H */
