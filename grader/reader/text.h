// Input as bytes, a block at a time, so that a fault shows at once however much follows it.
#ifndef CLOSING_GRADER_TEXT_H
#define CLOSING_GRADER_TEXT_H

#include <algorithm>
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
        hold(kStart);
        if (starts_with(rest, "\xEF\xBB\xBF")) {
            rest.remove_prefix(3);
        } else if (starts_with(rest, "\xFE\xFF") || starts_with(rest, "\xFF\xFE")) {
            utf16_ = true;
            big_endian_ = rest[0] == '\xFE';
            units_ = rest.substr(2);
            buffer_.clear();
            narrow_units();
            rest = buffer_;
        }
        const auto is_control = [](unsigned char byte) { return byte < '\t' || (byte > '\r' && byte < ' '); };
        const std::string_view start = rest.substr(0, kStart);
        is_plain_ = std::none_of(start.begin(), start.end(), is_control);
    }
    Text(const Text&) = delete;
    Text& operator=(const Text&) = delete;

    // Reads until `rest` has `size` bytes, or the input ends. It may move `rest`.
    void hold(std::size_t size) {
        while (rest.size() < size && !ended_) read_block();
    }

    // Whether it starts like text, with no control character.
    bool is_plain() const { return is_plain_; }

    // What has been read but not yet used. Callers drop its front as they go.
    std::string_view rest;

private:
    // Small enough to stay in the cache.
    static constexpr std::size_t kBlock = 1 << 16;
    static constexpr std::size_t kStart = 512;

    void read_block() {
        buffer_.erase(0, buffer_.size() - rest.size());
        std::string& bytes = utf16_ ? units_ : buffer_;
        const std::size_t kept = bytes.size();
        bytes.resize(kept + kBlock);
        bytes.resize(kept + read_(&bytes[kept], kBlock));
        ended_ = bytes.size() == kept;
        if (utf16_) narrow_units();
        rest = buffer_;
    }

    // An input needs only ASCII and the no-break spaces. Any other unit becomes a letter that is refused.
    void narrow_units() {
        const auto byte = [&](std::size_t at) -> unsigned { return static_cast<unsigned char>(units_[at]); };
        for (std::size_t at = 0; at + 1 < units_.size(); at += 2) {
            const unsigned unit = byte(at + !big_endian_) << 8 | byte(at + big_endian_);
            buffer_ += unit < 0x80 ? char(unit) : unit == 0xA0 || unit == 0x2007 || unit == 0x202F ? ' ' : '?';
        }
        units_.erase(0, units_.size() / 2 * 2);
        // So does half of one.
        if (ended_ && !units_.empty()) buffer_ += '?';
    }

    Read read_;
    // `rest` is the end of `buffer_`. UTF-16 waits in `units_` until it is narrowed.
    std::string buffer_, units_;
    bool ended_ = false, is_plain_ = true, utf16_ = false, big_endian_ = false;
};

}  // namespace grader

#endif
