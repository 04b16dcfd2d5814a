// Holds max_score to 20 bytes a city and 2 MiB more, by its resident size and by a real limit on the address
// space. Both also count the mappings that bypass the allocator. Linux only.
#include <sys/resource.h>
#include <unistd.h>

#include <closing.hpp>
#include <fstream>
#include <string>

#include "check.h"

static std::size_t address_space() {
    std::size_t pages = 0;
    CHECK(std::ifstream("/proc/self/statm") >> pages);
    return pages * sysconf(_SC_PAGESIZE);
}

static std::size_t peak_bytes() {
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != "VmHWM:") {
    }
    std::size_t kibibytes = 0;
    CHECK(status >> kibibytes);
    return kibibytes << 10;
}

// Whether max_score succeeds with `bytes` more address space than is in use now.
static bool fits(const closing::Network& network, std::size_t bytes) {
    const std::size_t used = address_space();
    rlimit before;
    CHECK(getrlimit(RLIMIT_AS, &before) == 0);
    const rlimit limit = {used + bytes, before.rlim_max};
    CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
    bool succeeded = true;
    try {
        CHECK(closing::max_score(network, 55) == 22);
    } catch (const std::bad_alloc&) {
        succeeded = false;
    }
    CHECK(setrlimit(RLIMIT_AS, &before) == 0);
    // A leaked mapping would be larger than what the heap keeps.
    CHECK(address_space() < used + (1 << 19));
    return succeeded;
}

int main() {
    for (const int cities : {40'000, 50'000, 66'000, 106'000, 131'000, 140'000, 200'000, 2'000'000}) {
        closing::Network line = {cities, 0, 0, {}, {}, {}};
        for (auto* column : {&line.u, &line.v, &line.w}) column->assign(cities - 1, 1);
        for (int road = 0; road + 1 < cities; ++road) line.u[road] = road, line.v[road] = road + 1;
        // The first call also brings in the library's code.
        const std::size_t before = peak_bytes(), code = 512 << 10;
        CHECK(closing::max_score(line, 55) == 22);
        CHECK(peak_bytes() - before <= std::size_t{20} * cities + (2 << 20) + code);
        // With no room for huge pages, the heap serves.
        CHECK(fits(line, std::size_t{32} * cities));
        if (cities == 2'000'000) CHECK(!fits(line, std::size_t{8} * cities));
    }
}
