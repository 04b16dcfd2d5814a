// The command line that the grader and explain share.
#ifndef CLOSING_GRADER_PROGRAM_H
#define CLOSING_GRADER_PROGRAM_H

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <new>
#include <string>
#include <vector>

#include "file.h"
#include "reader.h"

namespace grader {

inline constexpr char kInputHelp[] = R"(
Reads FILE, or standard input if FILE is missing or "-". The first line holds
the number of scenarios. Each scenario is a line "N X Y K" and then N - 1 lines
"U V W". Cities are numbered from 0.

Exit status: 0 on success, 1 for bad input or a failed write, 2 for bad usage.
)";

inline int print(const char* name, const std::string& output) {
    // A closed pipe or a file size limit should be reported like any other failed write.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    if (std::fwrite(output.data(), 1, output.size(), stdout) == output.size() && std::fclose(stdout) == 0) return 0;
    std::fprintf(stderr, "%s: cannot write the output: %s\n", name, std::strerror(errno));
    return 1;
}

// Prints what `answer` makes of the scenarios in the file that `arguments` names, and returns the
// exit status. Nothing is printed unless every scenario succeeds.
template <typename Answer>
int run(const char* name, const char* usage, const std::vector<std::string>& arguments, Answer answer) {
    for (const std::string& argument : arguments) {
        if (argument == "--help" || argument == "-h") return print(name, std::string(usage) + kInputHelp);
        if (argument.size() > 1 && argument[0] == '-') {
            std::fprintf(stderr, "%s: unknown option %s (try --help)\n", name, argument.c_str());
            return 2;
        }
    }
    if (arguments.size() > 1) {
        std::fprintf(stderr, "%s: expected one file, got %zu (try --help)\n", name, arguments.size());
        return 2;
    }
    const char* path = arguments.empty() || arguments[0] == "-" ? nullptr : arguments[0].c_str();
    const char* source = path ? path : "standard input";
    try {
        const File file(path);
        Reader reader(file.bytes());
        return print(name, answer(reader));
    } catch (const std::bad_alloc&) {
        std::fprintf(stderr, "%s: %s: out of memory\n", name, source);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s: %s: %s\n", name, source, error.what());
    }
    return 1;
}

}  // namespace grader

#endif
