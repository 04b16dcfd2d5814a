// Text as people save it, split into words.
#ifndef CLOSING_GRADER_WORDS_H
#define CLOSING_GRADER_WORDS_H

#include <cstdint>
#include <cstdio>
#include <cstring>
#include <string>
#include <string_view>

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

    // The fast path: takes the next word if it is one to seven digits between plain spaces.
    [[gnu::always_inline]] bool next_short_number(int& number) {
        if (rest_.size() < 10 || !is_plain_space(rest_[0])) return false;
        std::size_t skipped = 1;
        if (__builtin_expect(rest_[0] == '\r' && rest_[1] == '\n', false)) skipped = 2;
        std::uint64_t digits;
        std::memcpy(&digits, rest_.data() + skipped, sizeof digits);
        if (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__) digits = __builtin_bswap64(digits);
        // Digits become 0 to 9. Any other byte has its top bit set, or gains it when 0x76 is added.
        digits ^= 0x3030303030303030;
        const std::uint64_t others = (digits | (digits + 0x7676767676767676)) & 0x8080808080808080;
        if (others == 0) return false;
        const unsigned size = static_cast<unsigned>(__builtin_ctzll(others)) / 8;
        if (size == 0 || !is_plain_space(rest_[skipped + size])) return false;
        // Joins neighbouring digits into twos, fours and then eight.
        digits <<= 64 - 8 * size;
        digits = (digits * (10 << 8 | 1)) >> 8 & 0x00FF00FF00FF00FF;
        digits = (digits * (100 << 16 | 1)) >> 16 & 0x0000FFFF0000FFFF;
        number = static_cast<int>((digits * (10000ULL << 32 | 1)) >> 32);
        rest_.remove_prefix(skipped + size);
        return true;
    }

private:
    static bool is_plain_space(char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }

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
