// The C API from C99: its promised values and layouts, its answers, and every fault of every call.
#include <closing_c.h>
#include <stddef.h>
#include <string.h>

#include "check.h"

static void values_and_layouts_are_pinned(void) {
    const int statuses[] = {CLOSING_OK,
                            CLOSING_NULL_POINTER,
                            CLOSING_BAD_CITY_COUNT,
                            CLOSING_BAD_X,
                            CLOSING_BAD_Y,
                            CLOSING_BAD_BUDGET,
                            CLOSING_BAD_CITY,
                            CLOSING_BAD_LENGTH,
                            CLOSING_LOOP,
                            CLOSING_REPEATED_ROAD,
                            CLOSING_CYCLE,
                            CLOSING_WRONG_SIZE,
                            CLOSING_BAD_CLOSING_TIME,
                            CLOSING_OUT_OF_MEMORY,
                            CLOSING_INTERNAL_ERROR};
    for (int value = 0; value < 15; ++value) CHECK(statuses[value] == value);
    CHECK(sizeof(closing_status) == 4);
    CHECK(CLOSING_MAX_CITIES == 100000000);
    CHECK(sizeof(closing_error) == 256 && offsetof(closing_error, message) == 0);
    const size_t pointer = sizeof(void*), first = pointer == 8 ? 16 : 12;
    CHECK(offsetof(closing_network, n) == 0 && offsetof(closing_network, x) == 4 && offsetof(closing_network, y) == 8);
    CHECK(offsetof(closing_network, u) == first && offsetof(closing_network, v) == first + pointer);
    CHECK(offsetof(closing_network, w) == first + 2 * pointer && sizeof(closing_network) == first + 3 * pointer);
}

static const int32_t kFrom[] = {0, 1, 2}, kTo[] = {1, 2, 3}, kLengths[] = {18, 1, 19};
static const closing_network kLine = {4, 0, 3, kFrom, kTo, kLengths};

static void answers_are_right(void) {
    int32_t score = 0;
    int64_t times[4];
    uint64_t budgets[9];
    CHECK(closing_max_score(&kLine, 20, &score, NULL) == CLOSING_OK && score == 3);
    CHECK(closing_plan(&kLine, 39, times, &score, NULL) == CLOSING_OK && score == 6);
    CHECK(memcmp(times, (int64_t[]){0, 20, 19, 0}, sizeof times) == 0);
    CHECK(closing_evaluate(&kLine, (int64_t[]){0, 1, 19, 0}, &score, NULL) == CLOSING_OK && score == 3);
    CHECK(closing_min_budgets(&kLine, budgets, NULL) == CLOSING_OK);
    CHECK(memcmp(budgets, (uint64_t[]){0, 0, 0, 18, 37, 37, 39, 77, 115}, sizeof budgets) == 0);

    const closing_network one_city = {1, 0, 0, NULL, NULL, NULL};
    CHECK(closing_max_score(&one_city, 0, &score, NULL) == CLOSING_OK && score == 2);
    unsigned major, minor, patch;
    CHECK(sscanf(closing_version(), "%u.%u.%u", &major, &minor, &patch) == 3);
}

// Shared by the failing calls, none of which may change them.
static struct {
    int32_t score;
    int64_t times[4];
    uint64_t budgets[9];
} outputs, untouched;
static closing_error error;

static void expect(closing_status status, closing_status wanted, const char* message) {
    if (strcmp(error.message, message) != 0) fprintf(stderr, "got \"%s\", not \"%s\"\n", error.message, message);
    CHECK(status == wanted && strcmp(error.message, message) == 0);
    CHECK(memcmp(&outputs, &untouched, sizeof outputs) == 0);
    memset(error.message, '?', sizeof error.message - 1);
}

static void all_refuse(const closing_network* network, closing_status wanted, const char* message) {
    expect(closing_max_score(network, 0, &outputs.score, &error), wanted, message);
    expect(closing_plan(network, 99, outputs.times, &outputs.score, &error), wanted, message);
    expect(closing_evaluate(network, (int64_t[4]){0}, &outputs.score, &error), wanted, message);
    expect(closing_min_budgets(network, outputs.budgets, &error), wanted, message);
    CHECK(closing_max_score(network, 99, &outputs.score, NULL) == wanted);
}

#define THREE(...) ((const int32_t[3]){__VA_ARGS__})

static void faults_are_named(void) {
    memset(&outputs, 0x55, sizeof outputs);
    memset(&untouched, 0x55, sizeof untouched);
    const struct {
        closing_network network;
        closing_status status;
        const char* message;
    } cases[] = {
        {{4, 0, 3, NULL, kTo, kLengths}, CLOSING_NULL_POINTER, "u is NULL"},
        {{4, 0, 3, kFrom, NULL, kLengths}, CLOSING_NULL_POINTER, "v is NULL"},
        {{4, 0, 3, kFrom, kTo, NULL}, CLOSING_NULL_POINTER, "w is NULL"},
        {{0, 0, 0, NULL, NULL, NULL}, CLOSING_BAD_CITY_COUNT, "n: 0 is outside 1..100000000"},
        {{INT32_MIN, 0, 3, kFrom, kTo, kLengths}, CLOSING_BAD_CITY_COUNT, "n: -2147483648 is outside 1..100000000"},
        {{100000001, 0, 3, kFrom, kTo, kLengths}, CLOSING_BAD_CITY_COUNT, "n: 100000001 is outside 1..100000000"},
        {{4, 4, 3, kFrom, kTo, kLengths}, CLOSING_BAD_X, "x: city 4 is outside 0..3"},
        {{4, 0, -1, kFrom, kTo, kLengths}, CLOSING_BAD_Y, "y: city -1 is outside 0..3"},
        {{4, 0, 4, kFrom, kTo, kLengths}, CLOSING_BAD_Y, "y: city 4 is outside 0..3"},
        {{4, 0, 3, THREE(0, -7, 2), kTo, kLengths}, CLOSING_BAD_CITY, "road 1: city -7 is outside 0..3"},
        {{4, 0, 3, kFrom, THREE(1, 2, 4), kLengths}, CLOSING_BAD_CITY, "road 2: city 4 is outside 0..3"},
        {{4, 0, 3, kFrom, kTo, THREE(1, 1, 0)}, CLOSING_BAD_LENGTH, "road 2: length 0 is outside 1..2147483647"},
        {{4, 0, 1, kFrom, THREE(1, 2, 2), kLengths}, CLOSING_LOOP, "road 2: joins city 2 to itself"},
        {{4, 0, 1, THREE(0, 2, 3), THREE(1, 3, 2), kLengths},
         CLOSING_REPEATED_ROAD,
         "road 2: repeats road 1 between cities 3 and 2"},
        {{4, 0, 0, THREE(1, 2, 3), THREE(2, 3, 1), kLengths},
         CLOSING_CYCLE,
         "road 2: closes a cycle, as earlier roads connect cities 3 and 1"},
    };
    for (size_t index = 0; index < sizeof cases / sizeof *cases; ++index) {
        all_refuse(&cases[index].network, cases[index].status, cases[index].message);
    }
    all_refuse(NULL, CLOSING_NULL_POINTER, "network is NULL");

    int32_t* score = &outputs.score;
    expect(closing_max_score(&kLine, -1, score, &error), CLOSING_BAD_BUDGET, "k: budget -1 is negative");
    expect(closing_plan(&kLine, -2, outputs.times, score, &error), CLOSING_BAD_BUDGET, "k: budget -2 is negative");
    expect(closing_evaluate(&kLine, (int64_t[]){0, 0, -5, 0}, score, &error), CLOSING_BAD_CLOSING_TIME,
           "city 2: closing time -5 is negative");
    expect(closing_max_score(&kLine, 1, NULL, &error), CLOSING_NULL_POINTER, "score is NULL");
    expect(closing_plan(&kLine, 1, NULL, score, &error), CLOSING_NULL_POINTER, "closing_times is NULL");
    expect(closing_plan(&kLine, 1, outputs.times, NULL, &error), CLOSING_NULL_POINTER, "score is NULL");
    expect(closing_evaluate(&kLine, NULL, score, &error), CLOSING_NULL_POINTER, "closing_times is NULL");
    expect(closing_evaluate(&kLine, outputs.times, NULL, &error), CLOSING_NULL_POINTER, "score is NULL");
    expect(closing_min_budgets(&kLine, NULL, &error), CLOSING_NULL_POINTER, "budgets is NULL");
}

int main(void) {
    values_and_layouts_are_pinned();
    answers_are_right();
    faults_are_named();
    return 0;
}
