# shellcheck shell=sh
# Sourced by the tests of checked builds, in place of common.sh.
. tests/judge/helpers/common.sh
export SANITIZERS=1
use_our_solver
undefined=$root/tests/programs/undefined.cpp

# check HABIT OPTION...: a short search on the solution with this bug.
check() {
    chosen_habit=$1
    shift
    HABIT=$chosen_habit closing-judge stress "$undefined" --subtask 6 --seconds 0.5 --time-limit 0.3 "$@"
}
# names_the_line COMPILER: reads habits, each with the exit status and the cause that must be given for its line.
names_the_line() {
    while IFS='|' read -r habit status cause; do
        line=$(grep -n "has(\"$habit\")" "$undefined" | cut -d : -f 1)
        exits "$1: the line of $habit" "$status" "*undefined.cpp:$line: $cause
    *has(\"$habit\")*" "check $habit"
    done
}

# wrap FILE LINE...: a right solution, whose max_score does HOOK first, after some code.
wrap() {
    file=$1
    shift
    printf '%s\n' '#include <cstdlib>' '#include <utility>' "#include \"$root/tests/programs/right_score.h\"" "$@" \
        'int max_score(int N, int X, int Y, long long K, std::vector<int> U, std::vector<int> V, std::vector<int> W) {' \
        '    HOOK;' '    return right_score(N, X, Y, K, U, V, W);' '}' >"$file"
}
# wrap_with_cuts FILE LINE: the same, with a function cut that makes six harmless cuts.
wrap_with_cuts() {
    cut='    sink = large;'
    wrap "$1" 'volatile long long large = 1LL << 40;' 'volatile int sink;' 'void cut() {' \
        "$cut" "$cut" "$cut" "$cut" "$cut" "$cut" '}' "$2"
}
export question='needs large numbers*The budget is *, and the largest distance is *. Is a type or an infinity too small[?]'

mkdir 'my café'
printf '%s\n' 'inline int last(const std::vector<int>& list) {' '    return list.at(list.size());' '}' >'my café/last.h'
wrap 'my café/header.cpp' '#include "last.h"' '#define HOOK last(W)'
stress_a_header() {
    closing-judge stress 'my café/header.cpp'
}
export header_then_caller='*
my café/last.h:2: *
    return list.at(list.size());
my café/header.cpp:7: called from here
    HOOK;*'
