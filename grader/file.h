// The bytes of a file or of standard input.
#ifndef CLOSING_GRADER_FILE_H
#define CLOSING_GRADER_FILE_H

#include <sys/mman.h>
#include <sys/stat.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

namespace grader {

class File {
public:
    // Reads standard input when `path` is null.
    explicit File(const char* path) {
        const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(path ? std::fopen(path, "rb") : stdin, std::fclose);
        if (!file) fail("cannot open");
        if (map(file.get())) return;
        char block[1 << 16];
        while (const std::size_t size = std::fread(block, 1, sizeof block, file.get())) copy_.append(block, size);
        if (std::ferror(file.get())) fail("cannot read");
    }
    File(const File&) = delete;
    File& operator=(const File&) = delete;
    ~File() {
        if (!mapped_.empty()) munmap(const_cast<char*>(mapped_.data()), mapped_.size());
    }

    std::string_view bytes() const { return mapped_.empty() ? copy_ : mapped_; }

private:
    // Mapping a regular file saves a copy, and a page fault for every page of that copy.
    bool map(std::FILE* file) {
        struct stat status;
        if (fstat(fileno(file), &status) != 0 || !S_ISREG(status.st_mode) || std::ftell(file) != 0) return false;
        const auto size = static_cast<std::size_t>(status.st_size);
        void* start = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, fileno(file), 0);
        if (start != MAP_FAILED) mapped_ = {static_cast<const char*>(start), size};
        return start != MAP_FAILED;
    }

    [[noreturn]] static void fail(const char* action) {
        const char* cause = std::strerror(errno);
        throw std::runtime_error(action + std::string(": ") + cause);
    }

    std::string_view mapped_;
    std::string copy_;
};

}  // namespace grader

#endif
