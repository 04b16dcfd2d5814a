// The reader: files as people save them, broken files, and seeded damage.
#include <random>

#include "reader_oracle.h"

using std::string;

namespace {

const string kClean =
    "2\n4 0 3 20\n0 1 18\n1 2 1234567\n2 3 2147483647\n3 2 2 9223372036854775807\n1 0 12345678\n2 0 7\n";
const Numbers kNumbers = {4,       0, 3, 20, 0,         1, 18, 1,        2, 1234567, 2, 3,
                          INT_MAX, 3, 2, 2,  LLONG_MAX, 1, 0,  12345678, 2, 0,       7};

string replaced(const string& text, char old, const string& replacement) {
    string result;
    for (const char byte : text) result += byte == old ? replacement : string(1, byte);
    return result;
}

string utf16(const string& latin1, bool big_endian) {
    string result = big_endian ? "\xFE\xFF" : "\xFF\xFE";
    for (const char byte : latin1) result += big_endian ? string{0, byte} : string{byte, 0};
    return result;
}

void ordinary_files_read_like_clean_ones() {
    const string windows = replaced(kClean, '\n', "\r\n");
    for (const string& text : {
             kClean,
             windows,
             replaced(kClean, '\n', "\r"),
             "\xEF\xBB\xBF" + windows,
             utf16(windows, false),
             utf16(replaced(kClean, ' ', "\xA0"), true),
             replaced(utf16(kClean, true), ' ', "\x20\x20\x07\x20\x2F"),
             replaced(kClean, ' ', "\t"),
             replaced(kClean, ' ', "\xC2\xA0"),
             replaced(kClean, ' ', "\xE2\x80\xAF"),
             replaced(kClean, ' ', " +00"),
             "\n\n" + replaced(kClean, '\n', "  \n\n"),
             replaced(kClean, '\n', " "),
             kClean.substr(0, kClean.size() - 1),
             "0123456789abcdef0123456789abcdef01234567\n" + kClean,
             "\xEF\xBB\xBF"
             "abcdef0123456789abcdef0123456789abcdef01\r\n" +
                 windows,
             string(40, '7') + "\n" + kClean,
         }) {
        const Reading reading = read_with_reader(text);
        if (!reading.error.empty()) fprintf(stderr, "%s\n", reading.error.c_str());
        CHECK(reading.error.empty() && reading.numbers == kNumbers);
    }
}

void broken_files_name_the_line_and_the_cause() {
    const string first = ": scenario 1 of 1: ", no_tree = first + "the roads are no tree: the road from ";
    const string not_integer = " must be an integer in plain digits, not ";
    const string from_one = " (cities are numbered from 0, but these seem to be numbered from 1)";
    const string no_count = ": the number of scenarios is missing: it belongs before this \"N X Y K\" line";
    const string not_text = "line 1: this is not plain text: is it packed? Unpack it, or save it as UTF-8";
    const std::pair<string, string> cases[] = {
        {"", "line 1: the file is empty: expected the number of scenarios"},
        {"\xEF\xBB\xBF \r\n\n", "line 1: the file is empty: expected the number of scenarios"},
        {"1\n3 0 1 5\n0 1 1\n1 2\n\n", "line 4" + first + "the file ends early: expected length W"},
        {"2000000000\n1 0 0 0\n", "line 2: scenario 2 of 2000000000: the file ends early: expected N"},
        {"two\n", "line 1: the number of scenarios" + not_integer + "\"two\""},
        {"1\r\n1 0 0 1e18\r\n", "line 2" + first + "K" + not_integer + "\"1e18\""},
        {"1\r2 0 1 5\r0 1 2.5\r", "line 3" + first + "length W" + not_integer + "\"2.5\""},
        {"1\n1 0 0 9223372036854775808", "line 2" + first + "K is 9223372036854775808, outside 0..9223372036854775807"},
        {"1\n2 0 1 5\n0 1 4294967297\n", "line 3" + first + "length W is 4294967297, outside 1..2147483647"},
        {"1\n2 0 1 5\n0 1 0" + string(60, ' '), "line 3" + first + "length W is 0, outside 1..2147483647"},
        {"1\n100000001 0 1 5\n", "line 2" + first + "N is 100000001, outside 1..100000000"},
        {"1\n2 0 1 -5\n", "line 2" + first + "K is -5, outside 0..9223372036854775807"},
        {"2 0 1 5\n0 1 1\n", "line 1" + no_count},
        {"\n1 0 0 5", "line 2" + no_count},
        {"1\n1 0 0 5\n\n7\n", "line 4: data is left after the last scenario (the count is 1): 7"},
        {"1\n3 0 1 5\n0 1 1\n1 3 1\n", "line 4" + first + "city V is 3, outside 0..2"},
        {"1\n3 1 2 0\n1 2 1\n2 3 1\n", "line 4" + first + "city V is 3, outside 0..2" + from_one},
        {"1\n3 1 3 5\n1 2 1\n2 3 1\n", "line 2" + first + "city Y is 3, outside 0..2" + from_one},
        {"1\n3 0 1 5\n0 1 1\n2 2 1\n", "line 4" + no_tree + "2 to 2 joins a city to itself"},
        {"1\n3 0 1 5\n0 1 1\n\n1 0 1\n", "line 5" + no_tree + "1 to 0 repeats the one on line 3"},
        {"1\n4 0 1 5\n1 2 1\n2 3 1\n3 1 1\n", "line 5" + no_tree + "3 to 1 closes a cycle"},
        {utf16("1\n1 0 0 5\n", false) + "1", "line 3: data is left after the last scenario (the count is 1): ?"},
        // The low byte of this unit is a digit.
        {utf16("1\n1 0 0 5", false) + "\x31\x04", "line 2" + first + "K" + not_integer + "\"5?\""},
        {"1\n2 0 1 " + string(5000, '0'), "line 2" + first + "K" + not_integer + '"' + string(32, '0') + "...\""},
        {"\x1F\x8B\x08 a b c", not_text},
        {"PK\3\4", not_text},
        {"1.in" + string(253, '\0') + "ustar", not_text},
        {"7z\xBC\xAF\x27\x1C", not_text},
        {utf16("1\n", false).substr(2), not_text},
        {"1\n1 0 0 5\n\x1A", "line 3: data is left after the last scenario (the count is 1): \\x1A"},
    };
    for (const auto& [text, message] : cases) {
        const string error = read_with_reader(text).error;
        if (error != message) fprintf(stderr, "got:      %s\nexpected: %s\n", error.c_str(), message.c_str());
        CHECK(error == message);
    }
}

// Many blocks long, with clean lines and untidy ones mixed, so that both paths count lines.
void long_files_keep_their_line_numbers() {
    std::mt19937 random(2);
    const std::pair<string, int> gaps[] = {{"\n", 1}, {"\r\n", 1}, {"\r", 1},   {" \n", 1},
                                           {" ", 0},  {"\n\n", 2}, {"\n\r", 2}, {"\xA0\r\n", 1}};
    for (int round = 0; round < 24; ++round) {
        const int cities = round == 0 ? 300'000 : 9000, twin = random() % (cities - 2);
        string text = "1\n" + std::to_string(cities) + " 0 1 5";
        std::vector<int> lines;
        int line = 2;
        for (int road = 0; road + 1 < cities; ++road) {
            const int from = road + 2 < cities ? road : twin;
            for (const int place : {0, 1, 2}) {
                const auto& [gap, ends] = gaps[random() % 50 == 0 ? random() % 8 : place == 0 ? round % 4 : 4];
                text += gap + std::to_string(from + place);
                line += ends;
                if (place == 0) lines.push_back(line);
            }
        }
        const string message = "line " + std::to_string(lines.back()) +
                               ": scenario 1 of 1: the roads are no tree: the road from " + std::to_string(twin) +
                               " to " + std::to_string(twin + 1) + " repeats the one on line " +
                               std::to_string(lines[twin]);
        CHECK(read_with_reader(text).error == message);
        CHECK(read_with_reader(utf16(text, round % 2), 1001 + round).error == message);
    }
}

void damaged_files_are_read_as_the_format_says() {
    std::mt19937 random(1);
    const string bytes = string("0011223399  \n\n\r\t-+.e/:\xA0\xC2\xFF") + '\0';
    int accepted = 0;
    for (int round = 0; round < 30000; ++round) {
        string text = kClean + string(random() % 60, ' ');
        for (int edits = 1 + random() % 3; edits > 0; --edits) {
            text.replace(random() % text.size(), random() % 2, random() % 3, bytes[random() % bytes.size()]);
        }
        accepted += check_reader(text);
        CHECK(grader::digit_bits(text.data()) == grader::portable_digit_bits(text.data()));
    }
    CHECK(accepted > 3000 && accepted < 27000);
}

}  // namespace

int main() {
    ordinary_files_read_like_clean_ones();
    broken_files_name_the_line_and_the_cause();
    long_files_keep_their_line_numbers();
    damaged_files_are_read_as_the_format_says();
}
