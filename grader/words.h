// Text as people save it, split into words.
#ifndef CLOSING_GRADER_WORDS_H
#define CLOSING_GRADER_WORDS_H

#include <cstdio>
#include <string>
#include <string_view>

#include "fast_road.h"

namespace grader {

inline bool starts_with(std::string_view text, std::string_view start) { return text.substr(0, start.size()) == start; }

// Drops a byte-order mark. UTF-16 is rewritten into `storage`, one code unit at a time.
inline std::string_view as_utf8(std::string_view bytes, std::string& storage) {
    if (starts_with(bytes, "\xEF\xBB\xBF")) return bytes.substr(3);
    const bool big_endian = starts_with(bytes, "\xFE\xFF");
    if (!big_endian && !starts_with(bytes, "\xFF\xFE")) return bytes;
    const auto byte = [&](std::size_t at) -> unsigned { return static_cast<unsigned char>(bytes[at]); };
    for (std::size_t at = 2; at + 1 < bytes.size(); at += 2) {
        const unsigned unit = byte(at + !big_endian) << 8 | byte(at + big_endian);
        if (unit >= 0x800) {
            storage += {char(0xE0 | unit >> 12), char(0x80 | (unit >> 6 & 0x3F)), char(0x80 | (unit & 0x3F))};
        } else if (unit >= 0x80) {
            storage += {char(0xC0 | unit >> 6), char(0x80 | (unit & 0x3F))};
        } else {
            storage += char(unit);
        }
    }
    // A file cut in the middle of a character ends in the replacement character, which is refused.
    if (bytes.size() % 2 == 1) storage += "\xEF\xBF\xBD";
    return storage;
}

// The number of the line on which `text` ends. A line ends with LF, CRLF or CR.
inline std::size_t line_after(std::string_view text) {
    std::size_t line = 1;
    char previous = 0;
    for (const char byte : text) {
        line += byte == '\r' || (byte == '\n' && previous != '\r');
        previous = byte;
    }
    return line;
}

// A word made safe to print on one line, whatever it holds.
inline std::string shown(std::string_view word) {
    std::string text;
    for (const unsigned char byte : word.substr(0, 32)) {
        char letters[5];
        std::snprintf(letters, sizeof letters, byte > ' ' && byte <= '~' ? "%c" : "\\x%02X", byte);
        text += letters;
    }
    return word.size() > 32 ? text + "..." : text;
}

class Words {
public:
    explicit Words(std::string_view text) : rest_(text) {}

    std::size_t bytes_left() const { return rest_.size(); }

    // The next word, or an empty one at the end of the text.
    std::string_view next() {
        while (const std::size_t size = space_size(rest_)) rest_.remove_prefix(size);
        std::size_t size = 0;
        while (size < rest_.size() && space_size(rest_.substr(size)) == 0) ++size;
        const std::string_view word = rest_.substr(0, size);
        rest_.remove_prefix(size);
        return word;
    }

    // The word after the next `skipped` words.
    std::string_view peek(std::size_t skipped) const {
        Words words = *this;
        while (skipped-- > 0) words.next();
        return words.next();
    }

    // The fast path: takes the next three words if they are laid out like a road in a clean file.
    [[gnu::always_inline]] bool next_road(Road& road) {
        if (rest_.size() < kRoadWindow) return false;
        const std::size_t size = parse_road(rest_.data(), road);
        rest_.remove_prefix(size);
        return size > 0;
    }

private:
    // The size in bytes of the space that `text` starts with, or 0.
    static std::size_t space_size(std::string_view text) {
        if (text.empty()) return 0;
        if (static_cast<unsigned char>(text[0]) < 0x80) return is_plain_space(text[0]);
        // No-break spaces: in Latin-1, in UTF-8, and the figure and narrow ones.
        for (const std::string_view space : {"\xA0", "\xC2\xA0", "\xE2\x80\x87", "\xE2\x80\xAF"}) {
            if (starts_with(text, space)) return space.size();
        }
        return 0;
    }

    std::string_view rest_;
};

}  // namespace grader

#endif
