// With 32-bit pointers, the largest network leaves no room to work in. Each call must say so.
#include <closing_c.h>
#include <string.h>

#include "check.h"

int main(void) {
    CHECK(sizeof(void*) == 4);
    const int32_t cities = CLOSING_MAX_CITIES;
    // A line: one array of 0, 1, 2... serves as both ends and as the lengths.
    int32_t* numbers = malloc(sizeof *numbers * cities);
    uint64_t* budgets = calloc(2 * (size_t)cities + 1, sizeof *budgets);
    int64_t* times = calloc(cities, sizeof *times);
    CHECK(numbers && budgets && times);
    for (int32_t city = 0; city < cities; ++city) numbers[city] = city;
    closing_network line = {cities, 0, 0, numbers, numbers + 1, numbers + 1};
    int32_t score = -1;
    closing_error error;
    CHECK(closing_max_score(&line, 3, &score, &error) == CLOSING_OUT_OF_MEMORY);
    CHECK(strstr(error.message, "out of memory: could not allocate ") == error.message);
    CHECK(closing_plan(&line, 3, times, &score, NULL) == CLOSING_OUT_OF_MEMORY);
    CHECK(closing_evaluate(&line, times, &score, NULL) == CLOSING_OUT_OF_MEMORY);
    CHECK(closing_min_budgets(&line, budgets, NULL) == CLOSING_OUT_OF_MEMORY && score == -1);
    line.n = 1000000;
    CHECK(closing_max_score(&line, 4, &score, NULL) == CLOSING_OK && score == 6);
    return 0;
}
