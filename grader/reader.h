// Reads the grader's input format, and names the line and the cause of any fault.
#ifndef CLOSING_GRADER_READER_H
#define CLOSING_GRADER_READER_H

#include <algorithm>
#include <charconv>
#include <climits>
#include <cstdio>
#include <numeric>
#include <stdexcept>
#include <string>
#include <vector>

#include "words.h"

namespace grader {

struct Scenario {
    int cities, x, y;
    long long budget;
    std::vector<int> from, to, lengths;
};

// Every fault is a std::runtime_error whose message starts with "line N: ".
class Reader {
public:
    explicit Reader(std::string_view bytes) : text_(as_utf8(bytes, storage_)), words_(text_) {}
    Reader(const Reader&) = delete;
    Reader& operator=(const Reader&) = delete;

    // Reads and checks the whole text.
    std::vector<Scenario> read() {
        if (Words ahead = words_; is_marker(ahead.next())) words_ = ahead;
        const Words start = words_;
        try {
            return read_scenarios();
        } catch (const std::runtime_error&) {
            // Without its count a file goes wrong further on, where the cause no longer shows.
            if (line_at(start, 0) == line_at(start, 3) && !word_at(start, 3).empty() &&
                (line_at(start, 3) < line_at(start, 4) || word_at(start, 4).empty())) {
                scenario_ = 0;
                fail(word_at(start, 0), "the number of scenarios is missing: it belongs before this \"N X Y K\" line");
            }
            throw;
        }
    }

private:
    static constexpr int kMaxCities = 100'000'000;
    static constexpr std::size_t kShortestRoad = sizeof "0 1 1";

    std::vector<Scenario> read_scenarios() {
        if (word_at(words_, 0).empty()) fail(words_.next(), "the file is empty: expected the number of scenarios");
        count_ = static_cast<int>(integer("the number of scenarios", 0, INT_MAX));
        // Memory follows the bytes that are there, never a count that the file only claims.
        std::vector<Scenario> scenarios;
        while (scenario_ < count_) {
            ++scenario_;
            scenarios.push_back(read_scenario());
        }
        if (const std::string_view extra = words_.next(); !extra.empty()) {
            scenario_ = 0;
            fail(extra, quoted(extra) + " is left after the last scenario (the count is " + std::to_string(count_) + ")");
        }
        return scenarios;
    }

    Scenario read_scenario() {
        start_ = words_;
        Scenario scenario;
        const int cities = scenario.cities = static_cast<int>(integer("N", 1, kMaxCities));
        scenario.x = static_cast<int>(integer("city X", 0, cities - 1));
        scenario.y = static_cast<int>(integer("city Y", 0, cities - 1));
        scenario.budget = integer("K", 0, LLONG_MAX);
        const std::size_t room = std::min<std::size_t>(cities - 1, words_.rest().size() / kShortestRoad);
        for (auto* column : {&scenario.from, &scenario.to, &scenario.lengths}) column->reserve(room);
        for (int road = 1; road < cities; ++road) {
            scenario.from.push_back(small_integer("city U", 0, cities - 1));
            scenario.to.push_back(small_integer("city V", 0, cities - 1));
            scenario.lengths.push_back(small_integer("length W", 1, INT_MAX));
        }
        require_tree(scenario);
        return scenario;
    }

    int small_integer(const char* field, int least, int most) {
        int number;
        if (Words ahead = words_; ahead.next_short_number(number) && number >= least && number <= most) {
            words_ = ahead;
            return number;
        }
        return static_cast<int>(integer(field, least, most));
    }

    long long integer(const char* field, long long least, long long most) {
        const std::string_view word = words_.next();
        if (word.empty()) fail(word, std::string("the file ends early: expected ") + field);
        const bool plus = word.size() > 1 && word[0] == '+' && word[1] != '-';
        long long number = 0;
        const auto [end, error] = std::from_chars(word.data() + plus, word.data() + word.size(), number);
        if (end != word.data() + word.size()) {
            const bool binary = word.find('\0') != word.npos;
            fail(word, std::string(field) + " must be an integer in plain digits, not " + quoted(word) +
                           (binary ? " (save the file as UTF-8)" : ""));
        }
        if (error != std::errc() || number < least || number > most) {
            const bool from_one = starts_with(field, "city") && number == most + 1 && lacks_city_zero(most + 1);
            fail(word, std::string(field) + " is " + shortened(word) + ", outside " + std::to_string(least) + ".." +
                           std::to_string(most) + (from_one ? " (cities are numbered from 0, but these seem to start at 1)" : ""));
        }
        return number;
    }

    // Whether no city of this scenario is 0. Its words come in threes: N X Y, then K, then U V W.
    bool lacks_city_zero(long long cities) const {
        Words words = start_;
        for (long long place = 0; place <= 3 * cities; ++place) {
            const std::string_view word = words.next();
            if (word.empty()) break;
            if (place % 3 != 0 && word == "0") return false;
        }
        return true;
    }

    void require_tree(const Scenario& scenario) const {
        std::vector<int> groups(scenario.cities);
        std::iota(groups.begin(), groups.end(), 0);
        const auto leader = [&](int city) {
            while (groups[city] != city) city = groups[city] = groups[groups[city]];
            return city;
        };
        for (int road = 0; road + 1 < scenario.cities; ++road) {
            const int first = leader(scenario.from[road]), second = leader(scenario.to[road]);
            if (first == second) fail_on_road(scenario, road);
            groups[second] = first;
        }
    }

    [[noreturn]] void fail_on_road(const Scenario& scenario, int road) const {
        const auto ends = [&](int index) { return std::minmax(scenario.from[index], scenario.to[index]); };
        const auto place = [](int index) { return 4 + 3 * static_cast<std::size_t>(index); };
        int earlier = 0;
        while (ends(earlier) != ends(road)) ++earlier;
        std::string cause = "closes a cycle";
        if (earlier < road) cause = "repeats the one on line " + std::to_string(line_at(start_, place(earlier)));
        if (scenario.from[road] == scenario.to[road]) cause = "joins a city to itself";
        fail(word_at(start_, place(road)), "the roads are no tree: the road from " + std::to_string(scenario.from[road]) +
                                               " to " + std::to_string(scenario.to[road]) + " " + cause);
    }

    [[noreturn]] void fail(std::string_view word, const std::string& cause) const {
        // The end of the text belongs to its last line that is not blank.
        const char* place = word.empty() ? text_.data() + (text_.find_last_not_of(" \t\r\n") + 1) : word.data();
        const std::string within =
            scenario_ > 0 ? "scenario " + std::to_string(scenario_) + " of " + std::to_string(count_) + ": " : "";
        throw std::runtime_error("line " + std::to_string(line_of(text_, place)) + ": " + within + cause);
    }

    std::size_t line_at(Words words, std::size_t place) const { return line_of(text_, word_at(words, place).data()); }

    static std::string_view word_at(Words words, std::size_t place) {
        while (place-- > 0) words.next();
        return words.next();
    }

    // The judging grader's first line.
    static bool is_marker(std::string_view word) {
        return word.size() == 40 && word.find_first_not_of("0123456789abcdefABCDEF") == word.npos;
    }

    // Safe to print on one line, whatever the file holds.
    static std::string shortened(std::string_view word) {
        std::string shown;
        for (const unsigned char byte : word.substr(0, 32)) {
            char letters[5];
            std::snprintf(letters, sizeof letters, byte > ' ' && byte <= '~' ? "%c" : "\\x%02X", byte);
            shown += letters;
        }
        return word.size() > 32 ? shown + "..." : shown;
    }

    static std::string quoted(std::string_view word) { return '"' + shortened(word) + '"'; }

    std::string storage_;
    std::string_view text_;
    Words words_;
    Words start_{{}};
    int scenario_ = 0, count_ = 0;
};

}  // namespace grader

#endif
