// What differs on Windows: names beyond its code page, binary input, and the error for a closed pipe.
#ifndef CLOSING_GRADER_SYSTEM_H
#define CLOSING_GRADER_SYSTEM_H

#include <cerrno>
#include <cstdio>
#include <string>
#include <vector>

#ifdef _WIN32
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#endif

namespace grader {

#ifdef _WIN32

// In UTF-8, and without the program's name.
inline std::vector<std::string> arguments(int count, char**) {
    wchar_t** words = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> result;
    for (int index = 1; words && index < count; ++index) {
        std::string word(3 * wcslen(words[index]) + 1, '\0');
        WideCharToMultiByte(CP_UTF8, 0, words[index], -1, word.data(), static_cast<int>(word.size()), nullptr, nullptr);
        result.push_back(word.c_str());
    }
    LocalFree(words);
    return result;
}

// Standard input when `path` is null.
inline std::FILE* open_input(const char* path) {
    if (!path) return _setmode(_fileno(stdin), _O_BINARY), stdin;
    std::wstring wide(strlen(path) + 1, L'\0');
    MultiByteToWideChar(CP_UTF8, 0, path, -1, wide.data(), static_cast<int>(wide.size()));
    return _wfopen(wide.c_str(), L"rb");
}

inline bool is_closed_pipe() {
    const DWORD cause = GetLastError();
    return errno == EPIPE || cause == ERROR_NO_DATA || cause == ERROR_BROKEN_PIPE || cause == ERROR_PIPE_NOT_CONNECTED;
}

#else

inline std::vector<std::string> arguments(int count, char** words) { return {words + 1, words + count}; }

inline std::FILE* open_input(const char* path) { return path ? std::fopen(path, "rb") : stdin; }

inline bool is_closed_pipe() { return errno == EPIPE; }

#endif

}  // namespace grader

#endif
