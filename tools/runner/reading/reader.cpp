// The one tolerant reader and explain's report, for input.rs. build.rs compiles this only for the tools.
#include "../../../grader/reader/program.h"
#include "../../explanation.h"

// Hands `take` the report on a file, or else the fault, and tells which.
extern "C" bool closing_tools_report(const char* path, const explanation::Options* options,
                                     void (*take)(void* context, const char* text, std::size_t size), void* context) {
    try {
        const std::string text =
            grader::answer_file(path, [&](grader::Reader& reader) { return explanation::report(reader, *options); });
        take(context, text.data(), text.size());
        return true;
    } catch (const std::exception& error) {
        take(context, error.what(), std::strlen(error.what()));
        return false;
    }
}
