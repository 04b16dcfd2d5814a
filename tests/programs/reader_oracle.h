// Holds the reader to a plain reading of the format, on any bytes. Shared with the fuzzer.
#ifndef CLOSING_TESTS_READER_ORACLE_H
#define CLOSING_TESTS_READER_ORACLE_H

#include <optional>
#include <sstream>

#include "../../grader/reader/reader.h"
#include "check.h"

using Numbers = std::vector<long long>;

struct Reading {
    Numbers numbers;
    std::string error;
};

// The text arrives `step` bytes at a time.
inline Reading read_with_reader(std::string_view text, std::size_t step = SIZE_MAX) {
    Reading reading;
    try {
        grader::Reader reader([&](char* bytes, std::size_t size) {
            size = text.copy(bytes, std::min(size, step));
            text.remove_prefix(size);
            return size;
        });
        reader.for_each_scenario(grader::TreeCheck::kByReader, [&](const grader::Scenario& scenario) {
            Numbers& numbers = reading.numbers;
            numbers.insert(numbers.end(), {scenario.cities, scenario.x, scenario.y, scenario.budget});
            for (std::size_t road = 0; road < scenario.from.size(); ++road) {
                numbers.insert(numbers.end(), {scenario.from[road], scenario.to[road], scenario.lengths[road]});
            }
        });
    } catch (const std::runtime_error& error) {
        reading.error = error.what();
    }
    return reading;
}

// The scenarios' numbers, or nothing if the ASCII text breaks any rule.
inline std::optional<Numbers> read_plainly(const std::string& text) {
    std::istringstream in(text);
    std::string word;
    const bool marker = in >> word && word.size() == 40 && std::all_of(word.begin(), word.end(), ::isxdigit);
    if (!marker) in = std::istringstream(text);
    Numbers numbers;
    const auto take = [&](long long least, long long most) {
        if (!(in >> word)) return false;
        char* end;
        errno = 0;
        numbers.push_back(std::strtoll(word.c_str(), &end, 10));
        return errno == 0 && end == word.c_str() + word.size() && numbers.back() >= least && numbers.back() <= most;
    };
    if (!take(0, INT_MAX)) return {};
    for (long long left = numbers[0]; left > 0; --left) {
        if (!take(1, text.size())) return {};
        const long long last = numbers.back() - 1;
        if (!take(0, last) || !take(0, last) || !take(0, LLONG_MAX)) return {};
        Numbers colours(last + 1);
        std::iota(colours.begin(), colours.end(), 0);
        for (long long road = 0; road < last; ++road) {
            if (!take(0, last) || !take(0, last) || !take(1, INT_MAX)) return {};
            const long long first = colours[numbers.end()[-3]], second = colours[numbers.end()[-2]];
            if (first == second) return {};
            std::replace(colours.begin(), colours.end(), first, second);
        }
    }
    if (in >> word) return {};
    return Numbers(numbers.begin() + 1, numbers.end());
}

// Returns whether the reader accepted the text.
inline bool check_reader(const std::string& text) {
    const Reading reading = read_with_reader(text);
    const std::string& error = reading.error;
    CHECK(error.empty() || (error.rfind("line ", 0) == 0 && std::all_of(error.begin(), error.end(), ::isprint)));
    if (std::all_of(text.begin(), text.end(), [](unsigned char byte) { return byte < 0x80; })) {
        const std::optional<Numbers> plain = read_plainly(text);
        CHECK(plain ? error.empty() && reading.numbers == *plain : !error.empty());
    }
    return error.empty();
}

#endif
