#!/bin/sh
# What the judge says of a solution that does not build as the contest needs. It needs gold, lld and mold.
. tests/judge/helpers/common.sh
# The compiler's words are the subject, and a cache keeps none.
CACHE=

# refused FILE [WORDS]: the judge cannot compile it, and no line of its answer holds WORDS.
refused() {
    ends_with 2 closing-judge score "$1" --tests one >log 2>&1
    lacks log -e 'fails here' -e "${2:-fails here}"
    cat log
}
# define FILE LINE...: a source without our header.
define() {
    file=$1
    shift
    printf '%s\n' "$@" >"$file"
}
vectors='std::vector<signed>, std::vector<signed>, std::vector<signed>'
wanted='hint: it has no max_score with the signature*int max_score(int N, int X, int Y, long long K, '

write helper.cpp 'int helper(int);' '#define HOOK helper(N)'
write long.cpp '#define int long long' '#define HOOK'
define misspelt.cpp '#include <vector>' '#define int long long' "signed max_scroe(signed, signed, signed, int, $vectors) { return 0; }"
define reference.cpp '#include <vector>' '#define int long long' "signed max_score(signed, signed, signed, int, $vectors&) { return 0; }"
define debug.cpp '#define _GLIBCXX_DEBUG' '#include <vector>' "$signature { return 0; }"
write free.cpp 'int free[9];' '#define HOOK free[N] = 1'
write huge.cpp 'long long dp[20005][20005];' '#define HOOK dp[N][N] = 1'
write large.cpp 'char table[1500 << 20];' '#define HOOK table[N] = 1'
write right.cpp '#define HOOK'
iconv -t UTF-16 "$root/bench/baseline.cpp" >wide.cpp
iconv -t UTF-16BE "$root/bench/baseline.cpp" >wide.h
write includer.cpp '#include "wide.h"'

# at_most BYTES COMMAND...: prints the command's output, unless it is longer.
at_most() {
    most=$1
    shift
    "$@" >printed
    [ "$(wc -c <printed)" -le "$most" ]
    cat printed
}
exits "a function that is never defined" 0 "*undefined reference to ?helper(int)*hint: ?helper(int)? is used*" \
    "refused helper.cpp 'no max_score'"
exits "a macro for int" 0 "*undefined reference to ?max_score*$wanted*max_score(long long, *#define int long long*" 'refused long.cpp'
exits "a misspelt name" 0 "*undefined reference to ?max_score*$wanted*" "refused misspelt.cpp '#define'"
define whole.cpp '#include <cstdio>' 'int main() { std::puts("6 3"); }'
define both.cpp '#include "reference.cpp"' 'signed main() {}'
define unlinked.cpp 'int helper();' 'int main() { return helper(); }'
exits "a main beside the wrong max_score" 1 "*a whole program*$wanted*by value*" 'closing-judge score both.cpp --tests one'
exits "a whole program's own fault of linking" 0 '*hint: ?helper()? is used*' "refused unlinked.cpp max_score"
exits "a reference" 0 "*$wanted*by value*" "refused reference.cpp '#define'"
exits "the debug containers" 0 "*$wanted*#define _GLIBCXX_DEBUG*" "refused debug.cpp '#define int'"
exits "a name of the C library's" 0 '*multiple definition of ?free*hint: *its own ?free?*' 'refused free.cpp'
exits "arrays too large to link" 0 '*relocation*hint: the global arrays are too large: they take 3053 MiB (the largest is dp)*limit is 2048 MiB.' \
    'refused huge.cpp'
exits 'arrays too large to load' 1 '*crash: before the first scenario: *the global arrays are too large*limit is 2048 MiB*' \
    'closing-judge score huge.cpp --tests one --flags -mcmodel=large'
exits "UTF-16" 0 '*error*hint: wide.cpp is saved as UTF-16*' 'at_most 25000 refused wide.cpp'
exits "UTF-16 in a header" 0 '*error*hint: *wide.h is saved as UTF-16*' 'at_most 25000 refused includer.cpp'
exits "a right solution gets no warning" 0 '*judging right.cpp on one
ok    sample*' 'closing-judge score right.cpp --tests one'
exits "a shell's own limit on memory is named as that" 1 '*they take 1500 MiB*this shell allows 1024 MiB*' \
    'ulimit -v 1048576; closing-judge score large.cpp --tests one'

write names.cpp 'char mmap[9], signal[9], clock_gettime[9], fileno[9], perror[9], sigaction[9];' '#define HOOK' 'int main() {}'
write bare.cpp '#define HOOK' 'main() {}'
mains='names.cpp bare.cpp'
if is_clang; then
    skip 'a main without a type: Clang itself refuses it'
    mains=names.cpp
fi
for file in $mains; do
    exits "a main of its own is ignored: $file" 0 '*warning: *the contest would not link it*1 passed, 0 failed' \
        "closing-judge score $file --tests one"
done

for linker in gold lld mold; do
    exits "$linker: a main of its own is ignored" 0 \
        '*warning: *the contest may refuse it, unless only your flags turn it on*1 passed, 0 failed' \
        "closing-judge score names.cpp --tests one --flags -fuse-ld=$linker"
    exits "$linker: a whole program is told from a function with a main" 0 '*a whole program*1 passed, 0 failed' \
        "closing-judge score whole.cpp --tests one --flags -fuse-ld=$linker"
    while IFS='|' read -r file hint; do
        exits "$linker: the hint for $file" 2 "*$hint*" "closing-judge score $file --tests one --flags -fuse-ld=$linker"
    done <<'END'
helper.cpp|hint: ?helper(int)? is used
long.cpp|hint: it has no max_score*#define int long long
free.cpp|hint: *its own ?free?
huge.cpp|the global arrays are too large: they take 3053 MiB
END
done

cat >bin/dynamic <<'END'
#!/bin/sh
case " $* " in *" -static "*) echo 'ld: cannot find -lc' >&2; exit 1 ;; esac
exec $REAL_CXX "$@"
END
chmod +x bin/dynamic
exits 'a machine without static libraries' 0 '*note: linked without*ld: cannot find -lc*1 passed, 0 failed' \
    'CXX=dynamic closing-judge score right.cpp --tests one'
exits 'a fault of linking is shown on a machine without static libraries' 0 '*undefined reference to ?helper*' 'CXX=dynamic; refused helper.cpp'
exits 'a missing library is not blamed on the solution' 2 '*fail on our own grader*-labsent*' \
    'closing-judge score right.cpp --tests one --flags -labsent'

seq 300 | sed 's/.*/static int unused&;/' >noisy.cpp
seq 300 | sed 's/.*/#warning again/' >>noisy.cpp
echo 'oops; // No space left on device, signal terminated' >>noisy.cpp
exits 'warnings do not hide the error, and quoted words blame no machine' 0 '*cannot compile noisy.cpp: (* earlier lines*error: *oops*' \
    "at_most 5000 refused noisy.cpp 'this machine'"
printf '#!/bin/sh\necho "g++: fatal error: Killed signal terminated program cc1plus" >&2\nexit 1\n' >bin/killed
chmod +x bin/killed
exits "a compiler that is killed is the machine's fault" 2 '*could not finish on this machine*' 'CXX=killed closing-judge score right.cpp'
exits 'a table gives the main line and the hints' 1 '*cannot compile helper.cpp: *undefined reference to ?helper*
hint: *helper.cpp   does not compile*' 'closing-judge score helper.cpp right.cpp --tests one'
finish
