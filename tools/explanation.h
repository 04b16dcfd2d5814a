// A best plan for each scenario, as a table or a Graphviz drawing, or else the clean input. explain and the judge
// share it.
#ifndef CLOSING_TOOLS_EXPLANATION_H
#define CLOSING_TOOLS_EXPLANATION_H

#include <algorithm>
#include <cstdint>
#include <iomanip>
#include <numeric>
#include <sstream>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "../grader/reader/reader.h"
#include "closing.hpp"

namespace explanation {

using grader::as_size;

// runner/input.rs has a twin of this, field for field.
struct Options {
    bool dot = false, extract = false, distances = false;
    // 0 for all.
    int scenario = 0;
};

// Graphviz needs some 5 s for 3,000 cities, and over 30 s for 10,000.
inline constexpr long long kDrawableCities = 2000;

// Indexed by a city's crowds: 1 for X's, plus 2 for Y's.
inline constexpr const char* kCrowds[] = {"nobody", "X", "Y", "X and Y"};
inline constexpr const char* kColours[] = {"white", "#8ecae6", "#ffb703", "#b8e0a0"};

struct Explanation {
    closing::Network network;
    closing::Plan plan;
    std::vector<unsigned> crowds;
    // From X, and from Y.
    std::vector<std::int64_t> distances[2];
    std::string title;
    std::vector<std::string> summary;
};

inline void follow_crowds(Explanation& result) {
    const closing::Network& network = result.network;
    const std::size_t cities = as_size(network.n);
    std::vector<std::vector<std::pair<std::size_t, int>>> roads(cities);
    for (std::size_t road = 0; road + 1 < cities; ++road) {
        const std::size_t from = as_size(network.u[road]), to = as_size(network.v[road]);
        roads[from].emplace_back(to, network.w[road]);
        roads[to].emplace_back(from, network.w[road]);
    }
    result.crowds.resize(cities);
    for (const unsigned festival : {0U, 1U}) {
        std::vector<std::int64_t>& distances = result.distances[festival];
        distances.assign(cities, -1);
        const std::size_t start = as_size(festival == 0 ? network.x : network.y);
        std::vector<std::tuple<std::size_t, std::int64_t, bool>> arrivals{{start, 0, true}};
        while (!arrivals.empty()) {
            const auto [city, time, way_open] = arrivals.back();
            arrivals.pop_back();
            if (distances[city] >= 0) continue;
            distances[city] = time;
            const bool reached = way_open && time <= result.plan.closing_times[city];
            if (reached) result.crowds[city] |= 1U << festival;
            for (const auto& [next, length] : roads[city]) arrivals.emplace_back(next, time + length, reached);
        }
    }
}

inline std::string next_point(const closing::Network& network, int score, long long budget) {
    if (score == 2 * network.n) return "none, as both crowds reach every city";
    const std::uint64_t needed = closing::min_budgets(network)[as_size(score + 1)];
    if (needed == UINT64_MAX) return "needs a budget of at least " + std::to_string(needed);
    const std::uint64_t more = needed - static_cast<std::uint64_t>(budget);
    return "needs a budget of " + std::to_string(needed) + " (" + std::to_string(more) + " more)";
}

inline Explanation explain(int number, grader::Scenario scenario) {
    Explanation result;
    result.network = {scenario.cities,
                      scenario.x,
                      scenario.y,
                      std::move(scenario.from),
                      std::move(scenario.to),
                      std::move(scenario.lengths)};
    result.plan = closing::plan(result.network, scenario.budget);
    const auto& times = result.plan.closing_times;
    follow_crowds(result);
    const std::int64_t spent = std::accumulate(times.begin(), times.end(), std::int64_t{0});
    using std::to_string;
    result.title = "scenario " + to_string(number) + ": N = " + to_string(scenario.cities) +
                   ", X = " + to_string(scenario.x) + ", Y = " + to_string(scenario.y) +
                   ", K = " + to_string(scenario.budget);
    result.summary = {"score: " + to_string(result.plan.score),
                      "spent: " + to_string(spent) + " of " + to_string(scenario.budget),
                      "next point: " + next_point(result.network, result.plan.score, scenario.budget)};
    return result;
}

inline void write_table(std::ostream& out, const Explanation& explanation, bool distances) {
    out << explanation.title << '\n';
    for (const std::string& line : explanation.summary) out << line << '\n';
    std::vector<std::int64_t> cities(explanation.crowds.size());
    std::iota(cities.begin(), cities.end(), 0);
    std::vector<std::tuple<std::string, const std::vector<std::int64_t>*, int>> columns{{"city", &cities, 0}};
    if (distances)
        columns.insert(columns.end(),
                       {{"from X", &explanation.distances[0], 0}, {"from Y", &explanation.distances[1], 0}});
    columns.emplace_back("closing time", &explanation.plan.closing_times, 0);
    for (auto& [heading, values, width] : columns) {
        const std::string widest = std::to_string(*std::max_element(values->begin(), values->end()));
        width = static_cast<int>(std::max(heading.size(), widest.size()));
        out << std::setw(width) << heading << "  ";
    }
    out << "reached by\n";
    for (std::size_t city = 0; city < cities.size(); ++city) {
        for (const auto& [heading, values, width] : columns) out << std::setw(width) << (*values)[city] << "  ";
        out << kCrowds[explanation.crowds[city]] << '\n';
    }
}

// One cluster of a single graph, so that several scenarios still make one valid picture.
inline void write_cluster(std::ostream& out, int number, const Explanation& explanation, bool distances) {
    const closing::Network& network = explanation.network;
    const auto node = [&](auto city) { return "s" + std::to_string(number) + "_" + std::to_string(city); };
    out << "  subgraph cluster_" << number << " {\n    label=\"" << explanation.title << "\\l";
    for (const std::string& line : explanation.summary) out << line << "\\l";
    out << "\";\n";
    for (std::size_t city = 0; city < explanation.crowds.size(); ++city) {
        const int festivals = (city == as_size(network.x)) + 2 * (city == as_size(network.y));
        const unsigned crowds = explanation.crowds[city];
        out << "    " << node(city) << " [label=\"city " << city;
        if (festivals != 0) out << " (" << kCrowds[festivals] << ")";
        if (distances)
            out << "\\n"
                << explanation.distances[0][city] << " from X, " << explanation.distances[1][city] << " from Y";
        out << "\\ncloses at " << explanation.plan.closing_times[city] << "\\nreached by " << kCrowds[crowds]
            << "\", fillcolor=\"" << kColours[crowds] << (festivals != 0 ? "\", penwidth=3];\n" : "\"];\n");
    }
    for (std::size_t road = 0; road < network.w.size(); ++road) {
        out << "    " << node(network.u[road]) << " -- " << node(network.v[road]) << " [label=\" " << network.w[road]
            << "\"];\n";
    }
    out << "  }\n";
}

inline void write_input(std::ostream& out, const grader::Scenario& scenario) {
    out << scenario.cities << ' ' << scenario.x << ' ' << scenario.y << ' ' << scenario.budget << '\n';
    for (std::size_t road = 0; road < scenario.lengths.size(); ++road) {
        out << scenario.from[road] << ' ' << scenario.to[road] << ' ' << scenario.lengths[road] << '\n';
    }
}

inline std::string report(grader::Reader& reader, const Options& options) {
    std::ostringstream out;
    // A stream would otherwise swallow a lack of memory and leave the report cut short.
    out.exceptions(std::ios::badbit);
    int number = 0, picked = 0;
    long long cities = 0;
    reader.for_each_scenario(grader::TreeCheck::kByReader, [&](grader::Scenario scenario) {
        if (++number != options.scenario && options.scenario != 0) return;
        ++picked;
        cities += scenario.cities;
        if (options.extract) return write_input(out, scenario);
        const Explanation explanation = explain(number, std::move(scenario));
        if (options.dot) return write_cluster(out, number, explanation, options.distances);
        write_table(out << (picked > 1 ? "\n" : ""), explanation, options.distances);
    });
    if (options.scenario > number) {
        throw std::runtime_error("there is no scenario " + std::to_string(options.scenario) + ": the file has " +
                                 std::to_string(number));
    }
    if (options.extract) return std::to_string(picked) + '\n' + out.str();
    if (!options.dot) return out.str();
    if (cities > kDrawableCities) {
        std::fprintf(
            stderr, "explain: warning: Graphviz may not finish a drawing of %lld cities; %s\n", cities,
            picked > 1 ? "pick one scenario with --scenario N" : "closing-judge stress shrinks a failing input");
    }
    return "graph closing {\n  labeljust=l;\n  fontname=Helvetica;\n"
           "  node [shape=box, style=\"filled,rounded\", fontname=Helvetica, fontsize=11];\n"
           "  edge [fontname=Helvetica, fontsize=11];\n" +
           out.str() + "}\n";
}

}  // namespace explanation

#endif
