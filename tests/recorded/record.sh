#!/bin/sh
# Records what each compiler, linker and sanitizer prints on our own small programs, for the judge's unit tests.
# Run it from the root of the checkout, after .ci/install and `make judge`. It rewrites the .txt files beside it.
. tests/judge/helpers/with-checks.sh
recorded=$root/tests/recorded

# section HEADING COMMAND...: one recording, without this machine's folders or the trace of a tool that crashed.
section() {
    echo "### $1"
    shift
    "$@" 2>&1 | sed "/^ *#[0-9]* 0x/d; /Program arguments: /d; s|$root/||g; s|$TMPDIR/[^/]*/||g; s|$scratch/||g"
}

# compiler ARGUMENTS...: the compiler in REAL_CXX, with a folder "full" that has room for one page.
compiler() {
    LC_ALL=C bwrap --dev-bind / / --size 4096 --tmpfs "$scratch/full" "$REAL_CXX" -std=gnu++17 -O2 -Wall -pipe "$@"
}
for_one_second() (
    # shellcheck disable=SC3045
    ulimit -t 1
    "$@"
)
printf '#!/bin/sh\nexec sh "%s" /usr/bin/g++-14 "$@"\n' "$root/tests/on-debian-13.sh" >bin/g++-14 && chmod +x bin/g++-14
mkdir full

echo 'int one() { return 1 }' >broken.h
echo '#include "broken.h"' >includer.cpp
printf '%s\n' 'int quoted() { int unused; return 0; } // a.cpp:1:1: error: Killed signal terminated program cc1plus' 'oops;' >quoting.cpp
echo '#error error writing to a.s: No space left on device' >directive.cpp
echo 'char table[100000] = {1}; int main(int count, char**) { return table[count]; }' >bulky.cpp
echo 'constexpr long f(int n) { long sum = 0; for (int i = 0; i < 200000; ++i) sum += n ? f(n - 1) : i; return sum; } static_assert(f(3));' >endless.cpp
cat >cuts.cpp <<'END'
#include <utility>
const int kHuge = 1LL << 60;
int from_long(long wide) { return wide + kHuge; }
int from_long_long(long long wide) { return wide; }
int from_size(unsigned long size) { return size; }
std::pair<int, int> in_the_library(long long wide) { return {wide, 0}; }
int between(std::ptrdiff_t steps) { return steps; }
END

record_compiler() {
    section error_in_header compiler -c includer.cpp
    section quoted_words compiler -c quoting.cpp
    section error_directive compiler -c directive.cpp
    section full_disk compiler -c bulky.cpp -o full/bulky.o
    if is_clang; then
        section killed for_one_second compiler -c endless.cpp -fconstexpr-steps=2000000000 -fno-integrated-cc1 -fno-crash-diagnostics
        section cuts compiler -fsyntax-only -Wconversion cuts.cpp
    else
        section killed for_one_second compiler -c endless.cpp -fconstexpr-ops-limit=99999999999
        section cuts compiler -fsyntax-only -Wconversion -Wsystem-headers cuts.cpp
    fi
}

echo 'int helper(int); int main(int count, char**) { return helper(count); }' >undefined.cpp
echo 'int main() {}' >main.cpp
echo 'long long dp[20005][20005], pd[20005][20005]; int main(int n, char**) { return dp[n][n] + pd[n][n]; }' >huge.cpp
cp main.cpp other_main.cpp
g++ -O2 -c undefined.cpp main.cpp other_main.cpp huge.cpp bulky.cpp

record_linker() {
    section undefined compiler -fuse-ld="$1" undefined.o
    section duplicate compiler -fuse-ld="$1" main.o other_main.o
    section out_of_reach compiler -fuse-ld="$1" huge.o
    section missing_library compiler -fuse-ld="$1" main.o -labsent
    section full_disk compiler -fuse-ld="$1" bulky.o -o full/bulky
}

# The judge itself makes the checked build and runs it, and this sends the run's report to a file.
cat >record.h <<END
#include <fcntl.h>
#include <unistd.h>
inline const int recorded = dup2(creat("$scratch/report", 0666), 2);
END
# stress_within FILE OPTION...: the judge runs in the same system as its compiler.
stress_within() {
    rm -f report
    set -- closing-judge stress "$@" --flags "-include $scratch/record.h"
    [ "$REAL_CXX" != g++-14 ] || set -- sh "$root/tests/on-debian-13.sh" env REAL_CXX=/usr/bin/g++-14 "$@"
    "$@" >log 2>&1
}
# report HABIT: up to the end of the first trace, or to its fourteenth frame.
report() {
    HABIT=$1 stress_within "$undefined" --subtask 6 --seconds 0.5 --time-limit 0.3
    awk '/^    frame at line / { if (++frames > 14) exit } !/^    frame at line / && frames { exit } { print }' report
}
wrap cutting.cpp '#include "cuts.cpp"' '#define HOOK from_size(1UL << 40); if (K >> 32) return from_long_long(K) + in_the_library(K).second'
report_of_cuts() {
    stress_within cutting.cpp --input large.in
    cat report
}
printf '1\n2 0 1 4294967296\n0 1 1\n' >large.in
record_reports() {
    for habit in empty_heap short_vector comparator unsorted null assert misleading thrown own_exception short_array overflow recursion loop; do
        section "$habit $(grep -n "has(\"$habit\")" "$undefined" | cut -d : -f 1)" report "$habit"
    done
    if is_clang; then section cuts report_of_cuts; fi
}

for pair in gcc-12:g++-12 gcc-14:g++-14 clang-14:clang++-14 clang-19:clang++-19; do
    REAL_CXX="${pair#*:}"
    record_compiler >"$recorded/${pair%:*}.txt"
    record_reports >"$recorded/${pair%:*}-reports.txt"
done
REAL_CXX=g++-12
for pair in ld:bfd gold:gold lld:lld mold:mold; do
    record_linker "${pair#*:}" >"$recorded/${pair%:*}.txt"
done
