// Shows a best plan for each scenario, as a table or as a Graphviz drawing.
#include <algorithm>
#include <cstdint>
#include <iomanip>
#include <numeric>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "../grader/reader/program.h"
#include "closing.hpp"

namespace {

constexpr char kUsage[] = R"(Usage: explain [--dot] [FILE]
For each scenario of IOI 2023 "Closing Time", prints the highest score, the least
budget that reaches it, the budget that the next point needs, and each city's
closing time and who reaches it.

  --dot  write a Graphviz drawing instead: explain --dot FILE | dot -Tsvg >plan.svg
)";

// Indexed by a city's crowds: 1 for X's, plus 2 for Y's.
constexpr const char* kCrowds[] = {"nobody", "X", "Y", "X and Y"};
constexpr const char* kColours[] = {"white", "#8ecae6", "#ffb703", "#b8e0a0"};

struct Explanation {
    closing::Network network;
    closing::Plan plan;
    std::vector<int> crowds;
    std::string title;
    std::vector<std::string> summary;
};

std::vector<int> crowds_by_city(const closing::Network& network, const std::vector<std::int64_t>& closing_times) {
    std::vector<std::vector<std::pair<int, int>>> roads(network.n);
    for (int road = 0; road + 1 < network.n; ++road) {
        roads[network.u[road]].emplace_back(network.v[road], network.w[road]);
        roads[network.v[road]].emplace_back(network.u[road], network.w[road]);
    }
    std::vector<int> crowds(network.n);
    for (const int crowd : {1, 2}) {
        std::vector<std::pair<int, std::int64_t>> arrivals{{crowd == 1 ? network.x : network.y, 0}};
        while (!arrivals.empty()) {
            const auto [city, time] = arrivals.back();
            arrivals.pop_back();
            if ((crowds[city] & crowd) != 0 || time > closing_times[city]) continue;
            crowds[city] |= crowd;
            for (const auto& [next, length] : roads[city]) arrivals.emplace_back(next, time + length);
        }
    }
    return crowds;
}

std::string next_point(const closing::Network& network, int score, std::uint64_t budget) {
    if (score == 2 * network.n) return "none, as both crowds reach every city";
    const std::uint64_t needed = closing::min_budgets(network)[score + 1];
    if (needed == UINT64_MAX) return "needs a budget of at least " + std::to_string(needed);
    return "needs a budget of " + std::to_string(needed) + " (" + std::to_string(needed - budget) + " more)";
}

Explanation explain(int number, grader::Scenario scenario) {
    Explanation result;
    result.network = {scenario.cities,
                      scenario.x,
                      scenario.y,
                      std::move(scenario.from),
                      std::move(scenario.to),
                      std::move(scenario.lengths)};
    result.plan = closing::plan(result.network, scenario.budget);
    const auto& times = result.plan.closing_times;
    result.crowds = crowds_by_city(result.network, times);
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

void write_table(std::ostream& out, int number, const Explanation& explanation) {
    out << (number > 1 ? "\n" : "") << explanation.title << '\n';
    for (const std::string& line : explanation.summary) out << line << '\n';
    const auto& times = explanation.plan.closing_times;
    const int city_width = std::max<int>(4, std::to_string(times.size() - 1).size());
    const int time_width = std::max<int>(12, std::to_string(*std::max_element(times.begin(), times.end())).size());
    const auto row = [&](const auto& city, const auto& time, const char* crowds) {
        out << std::setw(city_width) << city << "  " << std::setw(time_width) << time << "  " << crowds << '\n';
    };
    row("city", "closing time", "reached by");
    for (std::size_t city = 0; city < times.size(); ++city) row(city, times[city], kCrowds[explanation.crowds[city]]);
}

// One cluster of a single graph, so that several scenarios still make one valid picture.
void write_cluster(std::ostream& out, int number, const Explanation& explanation) {
    const closing::Network& network = explanation.network;
    const auto node = [&](int city) { return "s" + std::to_string(number) + "_" + std::to_string(city); };
    out << "  subgraph cluster_" << number << " {\n    label=\"" << explanation.title << "\\l";
    for (const std::string& line : explanation.summary) out << line << "\\l";
    out << "\";\n";
    for (int city = 0; city < network.n; ++city) {
        const int festivals = (city == network.x) + 2 * (city == network.y), crowds = explanation.crowds[city];
        out << "    " << node(city) << " [label=\"city " << city;
        if (festivals != 0) out << " (" << kCrowds[festivals] << ")";
        out << "\\ncloses at " << explanation.plan.closing_times[city] << "\\nreached by " << kCrowds[crowds]
            << "\", fillcolor=\"" << kColours[crowds] << (festivals != 0 ? "\", penwidth=3];\n" : "\"];\n");
    }
    for (int road = 0; road + 1 < network.n; ++road) {
        out << "    " << node(network.u[road]) << " -- " << node(network.v[road]) << " [label=\" " << network.w[road]
            << "\"];\n";
    }
    out << "  }\n";
}

std::string report(grader::Reader& reader, bool dot) {
    std::ostringstream out;
    // A stream would otherwise swallow a lack of memory and leave the report cut short.
    out.exceptions(std::ios::badbit);
    if (dot) {
        out << "graph closing {\n  labeljust=l;\n  fontname=Helvetica;\n"
               "  node [shape=box, style=\"filled,rounded\", fontname=Helvetica, fontsize=11];\n"
               "  edge [fontname=Helvetica, fontsize=11];\n";
    }
    int number = 0;
    reader.for_each_scenario(grader::TreeCheck::kBySolver, [&](grader::Scenario scenario) {
        ++number;
        (dot ? write_cluster : write_table)(out, number, explain(number, std::move(scenario)));
    });
    if (dot) out << "}\n";
    return out.str();
}

}  // namespace

int main(int argc, char** argv) {
    std::vector<std::string> arguments(argv + 1, argv + argc);
    const auto end = std::remove(arguments.begin(), arguments.end(), "--dot");
    const bool dot = end != arguments.end();
    arguments.erase(end, arguments.end());
    return grader::run("explain", kUsage, arguments, [&](grader::Reader& reader) { return report(reader, dot); });
}
