// The sample grader. It calls only max_score, so it links with any solution of the task.
#include <string>
#include <utility>

#include "closing.h"
#include "reader/program.h"

namespace {

constexpr char kUsage[] = R"(Usage: grader [FILE]
Prints the highest score of each scenario of IOI 2023 "Closing Time", one a line.
)";

#ifdef SOLVER_CHECKS_TREES
constexpr auto kTreeCheck = grader::TreeCheck::kBySolver;
#else
constexpr auto kTreeCheck = grader::TreeCheck::kByReader;
#endif

std::string scores(grader::Reader& reader) {
    std::string output;
    reader.for_each_scenario(kTreeCheck, [&](grader::Scenario scenario) {
        const int score = max_score(scenario.cities, scenario.x, scenario.y, scenario.budget, std::move(scenario.from),
                                    std::move(scenario.to), std::move(scenario.lengths));
        output += std::to_string(score) + '\n';
    });
    return output;
}

}  // namespace

int main(int argc, char** argv) { return grader::run("grader", kUsage, grader::arguments(argc, argv), scores); }
