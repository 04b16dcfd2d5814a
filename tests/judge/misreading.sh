#!/bin/sh
# A whole program that misreads its input is told so, after all that a checked build finds. It needs Python.
. tests/judge/helpers/with-checks.sh

cat >right.cpp <<END
#include <cstdio>
#include <iostream>
#include "$root/tests/programs/right_score.h"
using namespace std;
volatile int table[10], sink;
void solve() {
    int n, x, y; long long k;
    cin >> n >> x >> y >> k;
    // before the roads
    vector<vector<int>> g(n);
    vector<int> U(n - 1), V(n - 1), W(n - 1);
    for (int i = 0; i + 1 < n; ++i) {
        int u = -1000000, v = -1000000, w = 0;
        cin >> u >> v >> w;
        g[v].push_back(u);
        U[i] = u, V[i] = v, W[i] = w;
    }
    cout << right_score(n, x, y, k, U, V, W) << '\n';
}
int main() {
    // before the first read
    int t = 1; cin >> t;
    while (t--) solve();
}
END
# slip FILE SED-SCRIPT: right.cpp with this change. Where a student has variables that were never set, it has bad values,
# so that it fails in the same way with every compiler.
slip() {
    sed "s/int n, x, y;/int n = -5, x = 0, y = 0;/; $2" right.cpp >"$1"
}
# report STATUS ARGUMENT...: what the judge prints on standard output. It must ask nothing on standard error.
report() {
    wanted=$1
    shift
    ends_with "$wanted" closing-judge "$@" >log 2>notes
    lacks notes -e 'Does it'
    cat log
}
# only_question ARGUMENT...: the lines of a report that ask something, or that name a line.
only_question() {
    report 1 "$@" >shown
    grep -e '?' -e ^hint -e '\.cpp:[0-9]' -e 'Remove the print' shown
}
# only_guess ARGUMENT...: the same, without the lines that a checked build has found.
only_guess() {
    only_question "$@" >questions
    grep -v '^[^ ]*\.cpp:[0-9]*: [^?]*$' questions
}
mend_first='If it misreads its input, mend that first, as the line that is named above may then be correct.'

slip template.cpp 's|.*before the first read|#ifndef ONLINE_JUDGE\nif (!freopen("input.txt", "r", stdin)) sink = 0;\n#endif|'
$REAL_CXX template.cpp "$SOLVER" -o template
slip one-scenario.cpp 's|cin >> t;|// &|'
sed 's/range(next(numbers))/range(1)/' "$root/tests/programs/whole.py" >one-scenario.py
printf 'def max_score(N, X, Y, K, U, V, W):\n    return 2\n' >function.py
while IFS='|' read -r file hint; do
    for command in score check stress; do
        exits "$command asks $file only about its reading" 0 "1
hint: $hint" "only_guess $command $file --time-limit 5 >asked; grep -c . asked; cat asked"
    done
    exits "the hint for $file stands beside the points" 0 "*
points: 0 of 100
hint: $hint*" "report 1 score $file --tests one --time-limit 5"
    exits "the hint for $file ends its row" 0 "*
$file * 0  * on sample; a whole program; $hint
right.cpp * 57  a whole program" "report 1 score $file right.cpp --tests one --time-limit 5"
done <<'END'
template.cpp|*calls freopen*standard input*#ifndef ONLINE_JUDGE*--flags -DONLINE_JUDGE
template|*calls freopen*standard input*#ifndef ONLINE_JUDGE*--flags -DONLINE_JUDGE
one-scenario.cpp|*once the first line was left out. Does it read the number of scenarios[?]
one-scenario.py|*once the first line was left out. Does it read the number of scenarios[?]
function.py|*Does it open a file, as with freopen, or only define a function[?] It must read the input itself*
END
exits "the advice for the template leads to its full points" 0 '*points: 100 of 100*' \
    'report 1 score template.cpp --time-limit 5 >shown
    closing-judge score template.cpp --time-limit 5 $(sed -n "s/^hint: .*\(--flags .*\)/\1/p" shown)'
slip stuck.cpp 's|.*before the first read|while (!freopen("input.txt", "r", stdin)) {}|'
exits 'a program that hangs after freopen gets its line, and then only the hint' 0 "1
*stuck.cpp:21: it was here when the time ran out*
hint: *calls freopen*
$mend_first" 'only_guess stress stuck.cpp --time-limit 0.1 >asked; grep -c . asked; cat shown'
printf '#include <cstdio>\nint main() { return !freopen("input.txt", "r", stdin); }\n' >silent.cpp
exits 'a hint that follows no line speaks of none' 0 '*
hint: *calls freopen*-DONLINE_JUDGE' 'report 1 stress silent.cpp'

budget='That is the first number that an int cannot hold. Is K read into an int, or cut to one[?] Or is an infinity too small[?]'
slip int-budget.cpp 's/long long k;/int k = 0;/'
exits 'a K that is read into an int is asked about, and the line that it leads to is put in doubt' 0 \
    "*int-budget.cpp:15: *it passes with K = 2147483647, and fails with 2147483648.
$budget
$mend_first*" 'report 1 stress int-budget.cpp'
slip walk.cpp 's|// before the roads|vector<long long> costs(n, 2147483647); for (int i = 0; costs[i] < k; ++i) sink = i;|'
exits 'a walk past INT_MAX for infinity keeps its line, and is asked about the infinity' 0 "*walk.cpp:9: an index is out of bounds*
$budget*" 'report 1 stress walk.cpp'
slip overflow.cpp 's/long long k;/int k = 0;/; s|// before the roads|sink = k + 1;|'
exits 'an overflow is shown before the question on K' 0 "overflow.cpp:9: a signed number overflows
*$budget" 'only_question stress overflow.cpp'
slip cut.cpp 's|// before the roads|int cut = k; k = cut;|'
exits 'the suspected cuts follow the question on K' 0 "$budget
cut.cpp:9: *cut to an int here*" 'only_question stress cut.cpp'
slip large.cpp 's|// before the roads|if (k >= 1LL << 33) table[k >> 10] = 1;|'
exits 'a bad index from another large K on keeps its line' 0 'large.cpp:9: an index is out of bounds*' \
    'only_question stress large.cpp >asked; lacks asked "Is K read"; cat asked'
slip infinity.cpp 's|// before the roads|if (k > 1000000000) k = 0;|'
exits 'any other large number gets the general question' 0 "*$question*" 'report 1 stress infinity.cpp'
wrap function.cpp 'volatile int table[10];' '#define HOOK if (K >= 1LL << 31) table[K >> 1] = 1'
exits 'a function that fails from K = 2^31 on keeps its line, as it reads nothing' 0 'function.cpp:7: an index is out of bounds*' \
    'only_question stress function.cpp >asked; lacks asked "Is K read"; cat asked'

slip early.cpp 's|// before the roads|if (k == 0) { cout << 2 << endl; return; }|'
exits 'a scenario that is left half read is among the causes' 0 '*leave something behind for the next, or *a part of a scenario unread*' \
    'only_question stress early.cpp'
exits 'a function is not asked about its reading' 0 '*does a call leave something behind for the next[?]*' \
    'SANITIZERS= HABIT=stale_after_smaller only_question stress "$student"'

overrun='for (int i = 0; ; ++i) table[i] = 1;'
slip table.cpp "s|// before the first read|$overrun|"
slip at-home.cpp "s|// before the first read|if (fopen(\"input.txt\", \"r\") \\&\\& !freopen(\"input.txt\", \"r\", stdin)) return 1; $overrun|"
slip index.cpp 's/g\[v\]/g[v + n]/'
# It maps its input, so it is not seen to read.
slip mapped.cpp '1s|.*|#include <sys/mman.h>|; 5s|^|#include <sstream>\n|; s|// before the roads|table[sink + 10] = k = 0;|
    s|// before the first read|istringstream text((char*)mmap(0, 1 << 20, PROT_READ, MAP_PRIVATE, 0, 0)); cin.rdbuf(text.rdbuf());|'
while IFS='|' read -r name file line; do
    exits "a true bug keeps its line: $name" 0 "$file:$line: an index is out of bounds*" \
        "only_question stress $file >asked; lacks asked hint; cat asked"
done <<'END'
a table that overflows before the first read|table.cpp|21
the same after a freopen that runs only if the file is there|at-home.cpp|21
a bad index while reading|index.cpp|15
a bad index in a program that maps its input|mapped.cpp|10
END
slip helper.cpp "s|^int main|void set_io(string name = \"\") { if (name.size()) sink = !freopen(name.c_str(), \"r\", stdin); } &|
    s|// before the first read|set_io(); $overrun|"
slip binary.cpp 's|// before the first read|sink = !freopen(NULL, "rb", stdin);|; s/g\[v\]/g[v + n]/'
while IFS='|' read -r name file line; do
    exits "a true bug keeps its line before the hint: $name" 0 "*
$file:$line: an index is out of bounds*
hint: *calls freopen*
$mend_first" "report 1 stress $file"
done <<'END'
a helper that calls freopen only if it is given a name|helper.cpp|21
a freopen that only changes the mode|binary.cpp|15
END
# displaces CHANGE OPTION...: stress on a program that gets the hint on freopen, and has this change before its roads.
displaces() {
    slip displaced.cpp "s|// before the first read|sink = !freopen(NULL, \"rb\", stdin);|; s|// before the roads|$1|"
    shift
    only_guess stress displaced.cpp "$@" >asked
    grep -c . asked
    cat asked
}
printf '1\n2 0 1 1000000000000\n0 1 1\n' >large.in
while IFS='|' read -r guess change options; do
    exits "the hint displaces the guess on $guess" 0 '1
hint: *calls freopen*' "displaces '$change' $options"
done <<'END'
what is left behind|static int calls; if (calls++) exit(1);|
a stray print|puts("debug");|
large numbers|if (n == 3) exit(1); if (k >> 31) exit(1);|--input large.in
END

lost='report goes to standard error, and is lost if the solution reopens that'
reopen='s|// before the first read|sink = !freopen("error.txt", "w", stderr);|'
slip errors.cpp "$reopen; s/g\[v\]/g[v + n]/"
exits 'a crash that names no line is told where the report goes' 0 "*names no line*$lost*" 'report 1 stress errors.cpp'
slip errors-and-hang.cpp "$reopen; s|// before the roads|while (k == 0) sink = 0;|"
exits 'a hang that names no line is told where the report goes' 0 "*names no line*$lost*" \
    'report 1 stress errors-and-hang.cpp --time-limit 0.1'
slip errors-and-pass.cpp "$reopen; s|// before the roads|sink = 2147483647; sink = sink + n;|"
exits 'a hidden bug that names no line is told where the report goes' 0 "*names no line*$lost*" \
    'closing-judge stress errors-and-pass.cpp --subtask 5 --seconds 0.1'
slip errors-at-once.cpp "s|// before the first read|sink = !freopen(\"error.txt\", \"w\", stderr); $overrun|"
exits 'a crash before the first read that names no line is told where the report goes' 1 "*$lost*" \
    'closing-judge stress errors-at-once.cpp'

printf '#!/bin/sh\necho run >>runs\nexec "$build/grader"\n' >counting
prints 'a program that passes the probe is run only once more, for the test' 2 'closing-judge score counting --tests one >log 2>&1; grep -c . runs'
finish
