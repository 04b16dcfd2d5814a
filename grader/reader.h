// Reads the grader's input format, and names the line and the cause of any fault.
#ifndef CLOSING_GRADER_READER_H
#define CLOSING_GRADER_READER_H

#include <algorithm>
#include <charconv>
#include <climits>
#include <stdexcept>
#include <string>
#include <vector>

#include "scenario.h"
#include "words.h"

namespace grader {

// Who finds out that the roads are no tree. Our library does so for free, and throws
// std::invalid_argument. Another solution might hang or crash, so the reader must look first.
enum class TreeCheck { kByReader, kBySolver };

// Every fault is a std::runtime_error whose message starts with "line N: ".
class Reader {
public:
    explicit Reader(std::string_view bytes) : text_(as_utf8(bytes, storage_)), words_(text_), start_(text_) {
        if (is_marker(words_.peek(0))) words_.next();
    }
    Reader(const Reader&) = delete;
    Reader& operator=(const Reader&) = delete;

    // Hands each scenario to `solve` as soon as it is read, so that one's memory serves the next.
    template <typename Solve>
    void for_each_scenario(TreeCheck check, Solve solve) {
        const Words first = words_;
        try {
            read_all(check, solve);
        } catch (const std::runtime_error&) {
            // Without its count a file goes wrong further on, where the cause no longer shows.
            if (!starts_with_four_words(first)) throw;
            scenario_ = 0;
            fail(first.peek(0), "the number of scenarios is missing: it belongs before this \"N X Y K\" line");
        }
    }

private:
    static constexpr int kMaxCities = 100'000'000;
    // Three digits, each after a space. So no file holds more roads than `room` allows for.
    static constexpr std::size_t kShortestRoad = 6;

    template <typename Solve>
    void read_all(TreeCheck check, Solve solve) {
        if (words_.peek(0).empty()) fail({}, "the file is empty: expected the number of scenarios");
        count_ = integer("the number of scenarios", 0, INT_MAX);
        for (scenario_ = 1; scenario_ <= count_; ++scenario_) {
            start_ = words_;
            Scenario scenario = read_scenario();
            if (check == TreeCheck::kByReader) require_tree(scenario);
            try {
                solve(std::move(scenario));
            } catch (const std::invalid_argument&) {
                words_ = start_;
                require_tree(read_scenario());
                throw;
            }
        }
        scenario_ = 0;
        if (const std::string_view extra = words_.next(); !extra.empty()) {
            fail(extra,
                 "data is left after the last scenario (the count is " + std::to_string(count_) + "): " + shown(extra));
        }
    }

    Scenario read_scenario() {
        Scenario scenario;
        const int cities = scenario.cities = integer("N", 1, kMaxCities);
        scenario.x = integer("city X", 0, cities - 1);
        scenario.y = integer("city Y", 0, cities - 1);
        scenario.budget = integer("K", 0LL, LLONG_MAX);
        // Memory follows the bytes that are there, never a size that the file only claims.
        const std::size_t room = std::min<std::size_t>(cities - 1, words_.bytes_left() / kShortestRoad);
        for (auto* column : {&scenario.from, &scenario.to, &scenario.lengths}) column->resize(room);
        // A local copy stays in registers.
        Words words = words_;
        for (int index = 0; index + 1 < cities; ++index) {
            const Words before = words;
            Road road;
            if (!words.next_road(road) || road.from >= cities || road.to >= cities || road.length == 0) {
                words_ = before;
                road = {integer("city U", 0, cities - 1), integer("city V", 0, cities - 1),
                        integer("length W", 1, INT_MAX)};
                words = words_;
            }
            scenario.from[index] = road.from;
            scenario.to[index] = road.to;
            scenario.lengths[index] = road.length;
        }
        words_ = words;
        return scenario;
    }

    template <typename Integer>
    Integer integer(const char* field, Integer least, Integer most) {
        const std::string_view word = words_.next();
        if (word.empty()) fail(word, std::string("the file ends early: expected ") + field);
        const bool plus = word.size() > 1 && word[0] == '+' && word[1] != '-';
        Integer number = 0;
        const auto [end, error] = std::from_chars(word.data() + plus, word.data() + word.size(), number);
        if (end != word.data() + word.size()) {
            const char* hint = word.find('\0') != word.npos ? " (save the file as UTF-8)" : "";
            fail(word, field + (" must be an integer in plain digits, not \"" + shown(word) + '"') + hint);
        }
        if (error != std::errc() || number < least || number > most) {
            const bool from_one =
                starts_with(field, "city") && number > 0 && number - 1 == most && lacks_city_zero(number);
            const char* hint = from_one ? " (cities are numbered from 0, but these seem to be numbered from 1)" : "";
            fail(word, field + (" is " + shown(word)) + ", outside " + std::to_string(least) + ".." +
                           std::to_string(most) + hint);
        }
        return number;
    }

    // In the words N X Y K U V W U V W ..., all but every third are cities.
    bool lacks_city_zero(long long cities) const {
        Words words = start_;
        for (long long place = 0; place <= 3 * cities && words.bytes_left() > 0; ++place) {
            if (words.next() == "0" && place % 3 != 0) return false;
        }
        return true;
    }

    void require_tree(const Scenario& scenario) const {
        const std::optional<int> road = first_surplus_road(scenario);
        if (!road) return;
        const auto ends = [&](int index) { return std::minmax(scenario.from[index], scenario.to[index]); };
        const auto word = [&](int index) { return start_.peek(4 + 3 * static_cast<std::size_t>(index)); };
        int earlier = 0;
        while (ends(earlier) != ends(*road)) ++earlier;
        const int from = scenario.from[*road], to = scenario.to[*road];
        const std::string cause = from == to         ? "joins a city to itself"
                                  : earlier == *road ? "closes a cycle"
                                                     : "repeats the one on line " + std::to_string(line(word(earlier)));
        fail(word(*road), "the roads are no tree: the road from " + std::to_string(from) + " to " + std::to_string(to) +
                              " " + cause);
    }

    bool starts_with_four_words(Words words) const {
        const std::size_t first = line(words.peek(0));
        return !words.peek(3).empty() && line(words.peek(3)) == first &&
               (words.peek(4).empty() || line(words.peek(4)) > first);
    }

    // The end of the text, an empty word, is on the last line that is not blank.
    std::size_t line(std::string_view word) const {
        return line_after(
            text_.substr(0, word.empty() ? text_.find_last_not_of(" \t\r\n") + 1 : word.data() - text_.data()));
    }

    [[noreturn]] void fail(std::string_view word, const std::string& cause) const {
        const std::string within = "scenario " + std::to_string(scenario_) + " of " + std::to_string(count_) + ": ";
        throw std::runtime_error("line " + std::to_string(line(word)) + ": " + (scenario_ > 0 ? within : "") + cause);
    }

    // The first line of an official test, which carries no data.
    static bool is_marker(std::string_view word) {
        return word.size() == 40 && word.find_first_not_of("0123456789abcdefABCDEF") == word.npos;
    }

    std::string storage_;
    std::string_view text_;
    Words words_;
    // The scenario being read: its first word, and its number from 1. Between scenarios, 0.
    Words start_;
    long long scenario_ = 0;
    int count_ = 0;
};

}  // namespace grader

#endif
