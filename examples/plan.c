// Finds the best closing times for the task's first example.
#include <closing_c.h>
#include <inttypes.h>
#include <stdio.h>

int main(void) {
    const int32_t from[] = {0, 0, 1, 2, 2, 5}, to[] = {1, 3, 2, 4, 5, 6}, lengths[] = {2, 3, 4, 2, 5, 3};
    const closing_network network = {.n = 7, .x = 0, .y = 2, .u = from, .v = to, .w = lengths};
    int64_t closing_times[7];
    int32_t score;
    closing_error error;

    if (closing_plan(&network, 10, closing_times, &score, &error) != CLOSING_OK) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    printf("score %" PRId32 ", closing times", score);
    for (int city = 0; city < network.n; ++city) printf(" %" PRId64, closing_times[city]);
    printf("\n");
    return 0;
}
