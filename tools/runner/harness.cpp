// A grader as plain as the contest's: it reads every scenario with scanf, makes the calls and prints.
// It frees nothing before the calls, so their pages are cold. It keeps to few names of the C library,
// since a solution's globals may take any other.
#include <sys/mman.h>

#include <chrono>
#include <cstdio>
#include <utility>
#include <vector>

#include "closing.h"

namespace {

struct Call {
    int cities, x, y;
    long long budget;
    std::vector<int> from, to, lengths;
};

// The words of the report, which harness.rs reads. It is a mapped file, so it outlasts a crash.
enum { kStarted, kFinished, kNanoseconds, kScores };

bool read_calls(std::vector<Call>& calls) {
    int count = 0;
    if (std::scanf("%d", &count) != 1) return false;
    calls.resize(count);
    for (Call& call : calls) {
        if (std::scanf("%d %d %d %lld", &call.cities, &call.x, &call.y, &call.budget) != 4) return false;
        for (auto* column : {&call.from, &call.to, &call.lengths}) column->resize(call.cities - 1);
        for (int road = 0; road + 1 < call.cities; ++road) {
            if (std::scanf("%d %d %d", &call.from[road], &call.to[road], &call.lengths[road]) != 3) return false;
        }
    }
    return std::fclose(stdin) == 0;
}

void* map_report(const char* path, std::size_t bytes) {
    if (!path) return mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
    std::FILE* file = std::fopen(path, "r+");
    return file ? mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_SHARED, fileno(file), 0) : MAP_FAILED;
}

}  // namespace

// With --wrap=main the program starts here, even if the solution has a main of its own.
extern "C" int __wrap_main(int argc, char** argv) {
    std::vector<Call> calls;
    if (!read_calls(calls)) return std::fputs("the input is not in the contest's plain format\n", stderr), 1;
    void* mapped = map_report(argc > 1 ? argv[1] : nullptr, sizeof(long long) * (kScores + calls.size()));
    if (mapped == MAP_FAILED) return std::perror("cannot map the report"), 1;
    volatile long long* report = static_cast<long long*>(mapped);

    for (std::size_t index = 0; index < calls.size(); ++index) {
        Call& call = calls[index];
        report[kStarted] = index + 1;
        int score;
        std::chrono::nanoseconds spent;
        const auto start = std::chrono::steady_clock::now();
        // The arguments live until the end of the statement, so freeing them is not timed.
        score = max_score(call.cities, call.x, call.y, call.budget, std::move(call.from), std::move(call.to),
                          std::move(call.lengths)),
        spent = std::chrono::steady_clock::now() - start;
        report[kScores + index] = score;
        report[kNanoseconds] = report[kNanoseconds] + spent.count();
        report[kFinished] = index + 1;
    }
    for (std::size_t index = 0; index < calls.size(); ++index) std::printf("%lld\n", report[kScores + index]);
    std::fclose(stdout);
    return 0;
}

[[gnu::weak]] int main(int argc, char** argv) { return __wrap_main(argc, argv); }
