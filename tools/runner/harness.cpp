// A grader as plain as the contest's: it reads every scenario with scanf, makes the calls and prints.
// It frees nothing before the calls, so their pages are cold. A solution's globals may take any name of
// the C library that the official grader leaves free, so this uses only that one's and mmap64.
#include <sys/mman.h>

#include <cstdio>
#include <utility>
#include <vector>

#include "closing.h"

#ifdef CLOSING_TIMED
#include <chrono>
#endif
#ifndef __GLIBC__
#define mmap64 mmap
#endif

namespace {

struct Call {
    int cities, x, y;
    long long budget;
    std::vector<int> from, to, lengths;
};

// The words of the report, which harness.rs reads. It is a mapped file, so it outlasts a crash.
enum { kStarted, kFinished, kNanoseconds, kScores };
const int kReportDescriptor = 3;

bool read_calls(std::vector<Call>& calls) {
    int count = 0;
    if (std::scanf("%d", &count) != 1) return false;
    calls.resize(count);
    for (Call& call : calls) {
        if (std::scanf("%d %d %d %lld", &call.cities, &call.x, &call.y, &call.budget) != 4) return false;
        call.from.resize(call.cities - 1);
        call.to.resize(call.cities - 1);
        call.lengths.resize(call.cities - 1);
        for (int road = 0; road + 1 < call.cities; ++road) {
            if (std::scanf("%d %d %d", &call.from[road], &call.to[road], &call.lengths[road]) != 3) return false;
        }
    }
    return std::fclose(stdin) == 0;
}

long long nanoseconds() {
#ifdef CLOSING_TIMED
    return std::chrono::nanoseconds(std::chrono::steady_clock::now().time_since_epoch()).count();
#else
    return 0;
#endif
}

}  // namespace

// Any argument asks for the report.
int main(int argc, char**) {
    std::vector<Call> calls;
    if (!read_calls(calls)) return 1;
    const std::size_t bytes = sizeof(long long) * (kScores + calls.size());
    const int kind = argc > 1 ? MAP_SHARED : MAP_PRIVATE | MAP_ANON;
    void* mapped = mmap64(nullptr, bytes, PROT_READ | PROT_WRITE, kind, argc > 1 ? kReportDescriptor : -1, 0);
    if (mapped == MAP_FAILED) return 1;
    volatile long long* report = static_cast<long long*>(mapped);

    for (std::size_t index = 0; index < calls.size(); ++index) {
        Call& call = calls[index];
        report[kStarted] = index + 1;
        int score;
        long long spent;
        const long long start = nanoseconds();
        // The arguments live until the end of the statement, so freeing them is not timed.
        score = max_score(call.cities, call.x, call.y, call.budget, std::move(call.from), std::move(call.to),
                          std::move(call.lengths)),
        spent = nanoseconds() - start;
        report[kScores + index] = score;
        report[kNanoseconds] = report[kNanoseconds] + spent;
        report[kFinished] = index + 1;
    }
    for (std::size_t index = 0; index < calls.size(); ++index) std::printf("%lld\n", report[kScores + index]);
    std::fclose(stdout);
    return 0;
}
