// Arbitrary bytes through the grader's reader, against a plain reading of the format.
#include "../tests/programs/reader_oracle.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    check_reader(std::string(bytes, bytes + size));
    return 0;
}
