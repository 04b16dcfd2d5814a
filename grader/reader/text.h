// Input as UTF-8, a block at a time, so that a fault shows at once however much follows it.
#ifndef CLOSING_GRADER_TEXT_H
#define CLOSING_GRADER_TEXT_H

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace grader {

// Stores up to `size` bytes and returns how many. 0 ends the input.
using Read = std::function<std::size_t(char* bytes, std::size_t size)>;

// Input that breaks the format.
struct Fault : std::runtime_error {
    Fault(std::size_t line, const std::string& cause) : runtime_error("line " + std::to_string(line) + ": " + cause) {}
};

inline bool starts_with(std::string_view text, std::string_view start) { return text.substr(0, start.size()) == start; }

class Text {
public:
    explicit Text(Read read) : read_(std::move(read)) {
        hold(512);
        refuse_packed_file();
        if (starts_with(rest, "\xEF\xBB\xBF")) {
            rest.remove_prefix(3);
        } else if (starts_with(rest, "\xFE\xFF") || starts_with(rest, "\xFF\xFE")) {
            utf16_ = true;
            big_endian_ = rest[0] == '\xFE';
            units_ = rest.substr(2);
            buffer_.clear();
            decode_units();
            rest = buffer_;
        }
    }
    Text(const Text&) = delete;
    Text& operator=(const Text&) = delete;

    // Reads until `rest` has `size` bytes, or the input ends. It may move `rest`.
    void hold(std::size_t size) {
        while (rest.size() < size && !ended_) read_block();
    }

    // What has been read but not yet used. Callers drop its front as they go.
    std::string_view rest;

private:
    // Small enough to stay in the cache.
    static constexpr std::size_t kBlock = 1 << 16;

    void read_block() {
        buffer_.erase(0, buffer_.size() - rest.size());
        std::string& bytes = utf16_ ? units_ : buffer_;
        const std::size_t kept = bytes.size();
        bytes.resize(kept + kBlock);
        bytes.resize(kept + read_(&bytes[kept], kBlock));
        ended_ = bytes.size() == kept;
        if (utf16_) decode_units();
        rest = buffer_;
    }

    void decode_units() {
        const auto byte = [&](std::size_t at) -> unsigned { return static_cast<unsigned char>(units_[at]); };
        for (std::size_t at = 0; at + 1 < units_.size(); at += 2) {
            const unsigned unit = byte(at + !big_endian_) << 8 | byte(at + big_endian_);
            if (unit >= 0x800) {
                buffer_ += {char(0xE0 | unit >> 12), char(0x80 | (unit >> 6 & 0x3F)), char(0x80 | (unit & 0x3F))};
            } else if (unit >= 0x80) {
                buffer_ += {char(0xC0 | unit >> 6), char(0x80 | (unit & 0x3F))};
            } else {
                buffer_ += char(unit);
            }
        }
        units_.erase(0, units_.size() / 2 * 2);
        // A file cut in the middle of a character ends in the replacement character, which is refused.
        if (ended_ && !units_.empty()) buffer_ += "\xEF\xBF\xBD";
    }

    void refuse_packed_file() const {
        const struct {
            const char* name;
            std::size_t at;
            std::string_view magic;
        } kinds[] = {{"gzip", 0, "\x1F\x8B"},     {"zip", 0, "PK\3\4"},     {"zip", 0, "PK\5\6"},
                     {"bzip2", 0, "BZh"},         {"xz", 0, "\3757zXZ"},    {"zstd", 0, "\x28\xB5\x2F\xFD"},
                     {"7z", 0, "7z\xBC\xAF\x27"}, {"rar", 0, "Rar!\x1A\7"}, {"tar", 257, "ustar"}};
        for (const auto& [name, at, magic] : kinds) {
            if (at < rest.size() && starts_with(rest.substr(at), magic)) {
                throw Fault(1, std::string("this is a ") + name + " file: unpack it first");
            }
        }
    }

    Read read_;
    // `rest` is the end of `buffer_`. UTF-16 waits in `units_` until it is decoded.
    std::string buffer_, units_;
    bool ended_ = false, utf16_ = false, big_endian_ = false;
};

}  // namespace grader

#endif
