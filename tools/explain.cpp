// The command line of explain.
#include <charconv>
#include <string>
#include <vector>

#include "../grader/reader/program.h"
#include "explanation.h"

constexpr char kUsage[] = R"(Usage: explain [--scenario N] [--distances] [--dot | --extract] [FILE]
For each scenario of IOI 2023 "Closing Time", prints the highest score, the least
budget that reaches it, the budget that the next point needs, and each city's
closing time and who reaches it.

  --scenario N  only the Nth scenario, counting from 1
  --distances   add each city's distances from X and from Y
  --dot         write a Graphviz drawing instead: explain --dot FILE | dot -Tsvg >plan.svg
  --extract     write the scenarios instead, as a clean input file
)";

int main(int argc, char** argv) {
    explanation::Options options;
    std::vector<std::string> others;
    const std::vector<std::string> words = grader::arguments(argc, argv);
    for (std::size_t index = 0; index < words.size(); ++index) {
        const std::string& argument = words[index];
        if (argument == "--dot") {
            options.dot = true;
        } else if (argument == "--extract") {
            options.extract = true;
        } else if (argument == "--distances") {
            options.distances = true;
        } else if (argument == "--scenario" || grader::starts_with(argument, "--scenario=")) {
            const std::string value = argument != "--scenario" ? argument.substr(argument.find('=') + 1)
                                      : ++index < words.size() ? words[index]
                                                               : "";
            const auto [end, error] = std::from_chars(value.data(), value.data() + value.size(), options.scenario);
            if (error != std::errc() || end != value.data() + value.size() || options.scenario < 1) {
                return grader::refuse_usage("explain", "--scenario needs a number from 1, not \"" + value + '"');
            }
        } else {
            others.push_back(argument);
        }
    }
    if (options.extract && (options.dot || options.distances)) {
        return grader::refuse_usage("explain", "--extract goes with neither --dot nor --distances");
    }
    return grader::run("explain", kUsage, others,
                       [&](grader::Reader& reader) { return explanation::report(reader, options); });
}
