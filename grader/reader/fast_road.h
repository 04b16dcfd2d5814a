// Parses a clean "U V W" line in one step. Anything else is left to the word-by-word reader.
#ifndef CLOSING_GRADER_FAST_ROAD_H
#define CLOSING_GRADER_FAST_ROAD_H

#include <cstdint>
#include <cstring>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace grader {

struct Road {
    int from, to, length;
};

// The bytes that parse_road may look at.
inline constexpr std::size_t kRoadWindow = 48;

inline bool is_plain_space(char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }

// Bit i tells whether byte i of 32 is a digit.
inline std::uint32_t portable_digit_bits(const char* bytes) {
    std::uint32_t bits = 0;
    for (int at = 0; at < 32; ++at) bits |= std::uint32_t{bytes[at] >= '0' && bytes[at] <= '9'} << at;
    return bits;
}

inline std::uint32_t digit_bits(const char* bytes) {
#ifdef __SSE2__
    const auto half = [&](int at) {
        // Shifts the digits to start at -128, so that one signed comparison finds them.
        const __m128i loaded = _mm_loadu_si128(reinterpret_cast<const __m128i*>(bytes + at));
        const __m128i shifted = _mm_add_epi8(loaded, _mm_set1_epi8(128 - '0'));
        return static_cast<std::uint32_t>(_mm_movemask_epi8(_mm_cmplt_epi8(shifted, _mm_set1_epi8(-128 + 10))));
    };
    return half(0) | half(16) << 16;
#else
    return portable_digit_bits(bytes);
#endif
}

// The value of one to eight digits. Joins neighbours into twos, fours and then eight.
inline int short_number(const char* start, unsigned size) {
    std::uint64_t digits;
    std::memcpy(&digits, start, sizeof digits);
    if (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__) digits = __builtin_bswap64(digits);
    digits = digits << (64 - 8 * size) & 0x0F0F0F0F0F0F0F0F;
    digits = (digits * (10 << 8 | 1)) >> 8 & 0x00FF00FF00FF00FF;
    digits = (digits * (100 << 16 | 1)) >> 16 & 0x0000FFFF0000FFFF;
    return static_cast<int>((digits * (10000ULL << 32 | 1)) >> 32);
}

// Takes a line end, and then three numbers of up to eight digits with one space or tab between them.
// Returns the bytes up to the last digit, or 0 if the window holds anything else.
[[gnu::always_inline]] inline std::size_t parse_road(const char* window, Road& road) {
    const char* line = window + 1;
    if (__builtin_expect(line[-1] != '\n', 0)) {
        line += line[-1] == ' ';
        line += line[-1] == '\r';
        if (line[-1] != '\n') return 0;
    }
    std::uint64_t others = ~std::uint64_t{digit_bits(line)};
    const auto next_other = [&] {
        const auto at = static_cast<unsigned>(__builtin_ctzll(others));
        others &= others - 1;
        return at;
    };
    const unsigned from_size = next_other(), to_end = next_other(), end = next_other();
    const unsigned to_size = to_end - from_size - 1, length_size = end - to_end - 1;
    if (((from_size - 1) | (to_size - 1) | (length_size - 1)) > 7) return 0;
    const auto is_blank = [](char byte) { return byte == ' ' || byte == '\t'; };
    if (!is_blank(line[from_size]) || !is_blank(line[to_end]) || !is_plain_space(line[end])) return 0;
    road = {short_number(line, from_size), short_number(line + from_size + 1, to_size),
            short_number(line + to_end + 1, length_size)};
    return static_cast<std::size_t>(line + end - window);
}

}  // namespace grader

#endif
