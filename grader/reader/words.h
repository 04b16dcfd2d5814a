// Text as people save it, split into words, with the line of each.
#ifndef CLOSING_GRADER_WORDS_H
#define CLOSING_GRADER_WORDS_H

#include <cstdio>
#include <string>
#include <string_view>

#include "fast_road.h"
#include "text.h"

namespace grader {

// A word made safe to print on one line, whatever it holds.
inline std::string shown(std::string_view word) {
    std::string text;
    for (const char letter : word.substr(0, 32)) {
        const auto byte = static_cast<unsigned char>(letter);
        char letters[5];
        std::snprintf(letters, sizeof letters, byte > ' ' && byte <= '~' ? "%c" : "\\x%02X", byte);
        text += letters;
    }
    return word.size() > 32 ? text + "..." : text;
}

class Words {
public:
    // A word is cut off at this size, since it may never end.
    static constexpr std::size_t kCutOff = 4096;

    explicit Words(Read read) : text_(std::move(read)) {}

    // The line of the last word. A line ends with LF, CRLF or CR.
    std::size_t line() const { return line_; }

    bool is_plain_text() const { return text_.is_plain(); }

    // The next word, or an empty one at the end of the text. It lasts until the next call.
    std::string_view next() {
        std::string_view& rest = text_.rest;
        std::size_t line = line_;
        for (char previous = 0;;) {
            text_.hold(kCutOff + kLongestSpace);
            const std::size_t size = space_size(rest);
            if (size == 0) break;
            line += rest[0] == '\r' || (rest[0] == '\n' && previous != '\r');
            previous = rest[0];
            rest.remove_prefix(size);
        }
        std::size_t size = 0;
        while (size < rest.size() && size < kCutOff && space_size(rest.substr(size)) == 0) ++size;
        const std::string_view word = rest.substr(0, size);
        rest.remove_prefix(size);
        if (size > 0) line_ = line;
        return word;
    }

    // The fast path: offers each clean "U V W" line that is at hand to `take`, until it declines one.
    template <typename Take>
    void take_roads(Take take) {
        // Local copies stay in registers.
        std::string_view rest = text_.rest;
        std::size_t line = line_;
        for (Road road; rest.size() >= kRoadWindow; ++line) {
            const std::size_t size = parse_road(rest.data(), road);
            if (size == 0 || !take(road)) break;
            rest.remove_prefix(size);
        }
        text_.rest = rest;
        line_ = line;
    }

private:
    static constexpr std::size_t kLongestSpace = 3;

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

    Text text_;
    std::size_t line_ = 1;
};

}  // namespace grader

#endif
