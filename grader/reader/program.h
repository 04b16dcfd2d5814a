// The command line that the grader and explain share.
#ifndef CLOSING_GRADER_PROGRAM_H
#define CLOSING_GRADER_PROGRAM_H

#include <signal.h>
#include <sys/stat.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <new>
#include <string>
#include <vector>

#include "reader.h"
#include "system.h"

namespace grader {

inline constexpr char kInputHelp[] = R"(
Reads FILE, or standard input if FILE is missing or "-". The first line holds
the number of scenarios. Each scenario is a line "N X Y K" and then N - 1 lines
"U V W". Cities are numbered from 0.

Exit status: 0 on success, 1 for bad input or a failed write, 2 for bad usage.
)";

inline int print(const char* name, const std::string& output) {
#ifdef SIGXFSZ
    // A file size limit is a failed write like any other. Not `signal`: solutions use that name.
    struct sigaction ignore = {};
    ignore.sa_handler = SIG_IGN;
    sigaction(SIGXFSZ, &ignore, nullptr);
#endif
    if (std::fwrite(output.data(), 1, output.size(), stdout) == output.size() && std::fclose(stdout) == 0) return 0;
    // Whoever closes a pipe has read all that they want.
    if (!is_closed_pipe()) std::fprintf(stderr, "%s: cannot write the output: %s\n", name, std::strerror(errno));
    return 1;
}

inline int refuse_usage(const char* name, const std::string& cause) {
    std::fprintf(stderr, "%s: %s (try --help)\n", name, cause.c_str());
    return 2;
}

[[noreturn]] inline void fail_to(const char* action) {
    const char* cause = std::strerror(errno);
    throw std::runtime_error(std::string("cannot ") + action + ": " + cause);
}

// Reads standard input when `path` is null.
template <typename Answer>
std::string answer_file(const char* path, Answer answer) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(open_input(path), std::fclose);
    if (!file) fail_to("open");
    const auto read = [&](char* bytes, std::size_t size) -> std::size_t {
        // A terminal reports its end only once, and would then wait for more.
        if (std::feof(file.get())) return 0;
        size = std::fread(bytes, 1, size, file.get());
        if (std::ferror(file.get())) fail_to("read");
        return size;
    };
    struct stat status;
    Reader reader(read, fstat(fileno(file.get()), &status) == 0 ? static_cast<std::size_t>(status.st_size) : 0);
    return answer(reader);
}

// Prints what `answer` makes of the scenarios in the file that `arguments` names, and returns the
// exit status. Nothing is printed unless every scenario succeeds.
template <typename Answer>
int run(const char* name, const char* usage, const std::vector<std::string>& arguments, Answer answer) {
    for (const std::string& argument : arguments) {
        if (argument == "--help" || argument == "-h") return print(name, std::string(usage) + kInputHelp);
        if (argument.size() > 1 && argument[0] == '-') return refuse_usage(name, "unknown option " + argument);
    }
    if (arguments.size() > 1) return refuse_usage(name, "expected one file, got " + std::to_string(arguments.size()));
    const char* path = arguments.empty() || arguments[0] == "-" ? nullptr : arguments[0].c_str();
    const char* source = path ? path : "standard input";
    try {
        return print(name, answer_file(path, answer));
    } catch (const std::bad_alloc&) {
        std::fprintf(stderr, "%s: %s: out of memory\n", name, source);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s: %s: %s\n", name, source, error.what());
    }
    return 1;
}

}  // namespace grader

#endif
