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
inline constexpr std::size_t kRoadWindow = 32;

inline bool is_plain_space(char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }

// Bit i describes byte i of a window.
struct ByteKinds {
    std::uint64_t digits = 0, spaces = 0;
};

inline ByteKinds portable_byte_kinds(const char* window) {
    ByteKinds kinds;
    for (std::size_t at = 0; at < kRoadWindow; ++at) {
        kinds.digits |= std::uint64_t{window[at] >= '0' && window[at] <= '9'} << at;
        kinds.spaces |= std::uint64_t{is_plain_space(window[at])} << at;
    }
    return kinds;
}

inline ByteKinds byte_kinds(const char* window) {
#ifdef __SSE2__
    const auto between = [&](char least, char most) {
        const auto half = [&](int at) -> std::uint64_t {
            // Shifts the range to start at -128, so that one signed comparison tests it.
            const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(window + at));
            const __m128i shifted = _mm_add_epi8(bytes, _mm_set1_epi8(char(128 - least)));
            return _mm_movemask_epi8(_mm_cmplt_epi8(shifted, _mm_set1_epi8(char(most - least - 127))));
        };
        return half(0) | half(16) << 16;
    };
    return {between('0', '9'), between(' ', ' ') | between('\t', '\r')};
#else
    return portable_byte_kinds(window);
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

// Takes three numbers of up to eight digits, with only plain spaces before and between them, and
// one after. Returns the bytes up to the last digit, or 0 if the window holds anything else.
[[gnu::always_inline]] inline std::size_t parse_road(const char* window, Road& road) {
    const auto [digits, spaces] = byte_kinds(window);
    // A bit wherever a number starts or has just ended. The padding gives six even without numbers.
    std::uint64_t edges = (digits ^ digits << 1) | 0x3FULL << 40;
    const auto next_edge = [&] {
        const unsigned edge = __builtin_ctzll(edges);
        edges &= edges - 1;
        return edge;
    };
    const unsigned from = next_edge(), from_size = next_edge() - from;
    const unsigned to = next_edge(), to_size = next_edge() - to;
    const unsigned length = next_edge(), end = next_edge(), length_size = end - length;
    const unsigned clean = __builtin_ctzll(~(digits | spaces));
    if (end >= clean || length + 8 > kRoadWindow || ((from_size - 1) | (to_size - 1) | (length_size - 1)) > 7) return 0;
    road = {short_number(window + from, from_size), short_number(window + to, to_size),
            short_number(window + length, length_size)};
    return end;
}

}  // namespace grader

#endif
