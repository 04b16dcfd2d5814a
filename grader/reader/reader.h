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

// Throws a Fault for bad input.
class Reader {
public:
    // `bytes` is the size of the input, if that is known. It only guides how much memory is reserved.
    explicit Reader(Read read, std::size_t bytes = 0) : words_(std::move(read)), room_(bytes / kShortestRoad) {}

    // Hands each scenario to `solve` as soon as it is read, so that one's memory serves the next.
    template <typename Solve>
    void for_each_scenario(TreeCheck check, Solve solve) {
        try {
            read_all(check, solve);
        } catch (const Fault&) {
            if (number_ == 0 && !words_.is_plain_text()) {
                throw Fault(1, "this is not plain text: is it packed? Unpack it, or save it as UTF-8");
            }
            // Without its count a file goes wrong further on, where the cause no longer shows.
            if (!starts_with_four_words()) throw;
            throw Fault(first_lines_[0], "the number of scenarios is missing: it belongs before this \"N X Y K\" line");
        }
    }

private:
    static constexpr int kMaxCities = 100'000'000;
    // Three digits, each after a space.
    static constexpr std::size_t kShortestRoad = 6;

    template <typename Solve>
    void read_all(TreeCheck check, Solve solve) {
        std::string_view first = words_.next();
        if (is_marker(first)) first = words_.next();
        if (first.empty()) throw Fault(words_.line(), "the file is empty: expected the number of scenarios");
        first_lines_.push_back(words_.line());
        count_ = as_integer(first, "the number of scenarios", 0, INT_MAX);
        for (number_ = 1; number_ <= count_; ++number_) {
            read_scenario();
            if (check == TreeCheck::kByReader) refuse(first_surplus_road(scenario_));
            try {
                solve(std::move(scenario_));
            } catch (const std::invalid_argument& error) {
                refuse(surplus_road_in(error.what()));
                throw;
            }
        }
        if (const std::string_view extra = next_word(); !extra.empty()) {
            throw Fault(words_.line(), "data is left after the last scenario (the count is " + std::to_string(count_) +
                                           "): " + shown(extra));
        }
    }

    void read_scenario() {
        scenario_ = {};
        words_read_ = 0;
        has_city_zero_ = false;
        road_lines_.clear();
        const int cities = scenario_.cities = integer("N", 1, kMaxCities);
        scenario_.x = integer("city X", 0, cities - 1);
        scenario_.y = integer("city Y", 0, cities - 1);
        scenario_.budget = integer("K", 0LL, LLONG_MAX);
        const std::size_t roads = as_size(cities - 1);
        for (std::size_t index = 0; index < roads;) {
            // Memory follows the bytes that are there, never a size that the file only claims.
            const std::size_t room = std::min(roads, std::max({room_, 4 * index, std::size_t{1} << 18}));
            for (auto* column : {&scenario_.from, &scenario_.to, &scenario_.lengths}) {
                column->reserve(room);
                column->resize(room);
            }
            while (index < room) index = read_roads(index, room);
        }
    }

    // Reads clean lines while there are any, and then one road word by word. Returns the next index.
    std::size_t read_roads(std::size_t index, std::size_t end) {
        const int cities = scenario_.cities;
        int *const from = scenario_.from.data(), *const to = scenario_.to.data(),
                   *const lengths = scenario_.lengths.data();
        note_line(index, words_.line() + 1);
        words_.take_roads([&](Road road) {
            if (index == end || road.from >= cities || road.to >= cities || road.length == 0) return false;
            from[index] = road.from;
            to[index] = road.to;
            lengths[index++] = road.length;
            return true;
        });
        if (index == end) return index;
        words_read_ = 4 + 3 * index;
        from[index] = integer("city U", 0, cities - 1);
        note_line(index, words_.line());
        to[index] = integer("city V", 0, cities - 1);
        lengths[index] = integer("length W", 1, INT_MAX);
        return index + 1;
    }

    std::string_view next_word() {
        const std::string_view word = words_.next();
        if (!word.empty() && first_lines_.size() < 5) first_lines_.push_back(words_.line());
        // In the words N X Y K U V W U V W ..., all but every third are cities.
        has_city_zero_ |= words_read_++ % 3 != 0 && word == "0";
        return word;
    }

    template <typename Integer>
    Integer integer(const char* field, Integer least, Integer most) {
        return as_integer(next_word(), field, least, most);
    }

    template <typename Integer>
    Integer as_integer(std::string_view word, const char* field, Integer least, Integer most) {
        const std::size_t line = words_.line();
        if (word.empty()) fail(line, std::string("the file ends early: expected ") + field);
        const bool plus = word.size() > 1 && word[0] == '+' && word[1] != '-';
        Integer number = 0;
        const auto [end, error] = std::from_chars(word.data() + plus, word.data() + word.size(), number);
        if (end != word.data() + word.size() || word.size() == Words::kCutOff) {
            fail(line, field + (" must be an integer in plain digits, not \"" + shown(word) + '"'));
        }
        if (error != std::errc() || number < least || number > most) {
            std::string cause =
                field + (" is " + shown(word)) + ", outside " + std::to_string(least) + ".." + std::to_string(most);
            if (starts_with(field, "city") && number == scenario_.cities && lacks_city_zero()) {
                cause += " (cities are numbered from 0, but these seem to be numbered from 1)";
            }
            fail(line, cause);
        }
        return number;
    }

    // Reads on to the end of the scenario.
    bool lacks_city_zero() {
        for (std::size_t road = 0; 4 + 3 * (road + 1) < words_read_; ++road) {
            has_city_zero_ |= scenario_.from[road] == 0 || scenario_.to[road] == 0;
        }
        while (!has_city_zero_ && words_read_ <= 3 * as_size(scenario_.cities) && !next_word().empty()) {
        }
        return !has_city_zero_;
    }

    bool starts_with_four_words() {
        std::vector<std::size_t>& lines = first_lines_;
        while (lines.size() < 5 && !next_word().empty() && lines.back() == lines[0]) {
        }
        return !lines.empty() && std::count(lines.begin(), lines.end(), lines[0]) == 4;
    }

    void note_line(std::size_t road, std::size_t line) {
        if (road_lines_.empty() || line_of(road) != line) road_lines_.push_back({road, line});
    }

    std::size_t line_of(std::size_t road) const {
        auto start = road_lines_.rbegin();
        while (start->road > road) ++start;
        return start->line + (road - start->road);
    }

    void refuse(const std::optional<SurplusRoad>& surplus) const {
        if (!surplus) return;
        const auto [road, from, to, first] = *surplus;
        const std::string cause = from == to      ? "joins a city to itself"
                                  : first == road ? "closes a cycle"
                                                  : "repeats the one on line " + std::to_string(line_of(first));
        fail(line_of(road), "the roads are no tree: the road from " + std::to_string(from) + " to " +
                                std::to_string(to) + " " + cause);
    }

    [[noreturn]] void fail(std::size_t line, const std::string& cause) const {
        const std::string within = "scenario " + std::to_string(number_) + " of " + std::to_string(count_) + ": ";
        throw Fault(line, (number_ > 0 ? within : "") + cause);
    }

    // The first line of an official test, which carries no data.
    static bool is_marker(std::string_view word) {
        return word.size() == 40 && word.find_first_not_of("0123456789abcdefABCDEF") == word.npos;
    }

    struct RoadLine {
        std::size_t road, line;
    };

    Words words_;
    std::size_t room_;
    int count_ = 0;
    // The lines of the first five words.
    std::vector<std::size_t> first_lines_;

    // The scenario being read, and its number from 1.
    Scenario scenario_ = {};
    long long number_ = 0;
    std::size_t words_read_ = 0;
    bool has_city_zero_ = false;
    // Each road that is not on the line after the last one.
    std::vector<RoadLine> road_lines_;
};

}  // namespace grader

#endif
