#!/bin/sh
# A program that the judge did not compile is told what the time limit is meant for. It needs Python.
. tests/judge/helpers/common.sh
cp "$build/tests/whole" closing

advice='The time limit is meant for C++. *--time-limit*'
# hints ARGUMENT...: how often standard output says what the limit is meant for.
hints() {
    ends_with 1 closing-judge "$@" --time-limit 0.1 >log 2>notes
    awk '/meant for C\+\+/ { ++count } END { print count + 0 }' log
}
echo 'while True: pass' >endless.py
echo 'int main() { for (volatile bool stuck = true; stuck;) {} }' >endless.cpp
mkdir two && cp one/* two && cp one/sample.in two/twin.in && cp one/sample.out two/twin.out
printf '#!/bin/sh\ngrep -q ^7 || exit\nsleep 100\n' >sleeper
while read -r count words; do
    prints "what the limit is meant for is said $count times: $words" "$count" "hints $words"
done <<'END'
1 score endless.py --tests two
1 score endless.py endless.cpp endless.py --tests two
1 stress endless.py --input one/sample.in
0 score endless.cpp --tests two
0 stress endless.cpp --input one/sample.in
0 score sleeper --tests one
END
exits 'the hint on time stands beside the points, and its advice earns them' 0 "*points: 0 of 100
$advice*points: 57 of 100*" 'export HABIT=slow_start; ends_with 1 closing-judge check closing one >log 2>&1; cat log
    closing-judge check closing one $(grep "meant for" log | grep -o -e "--time-limit [0-9]*")'
lines 1 3000 >long.in
exits 'stress gives the hint on time for mere slowness' 3 "*too slow on this machine*$advice" \
    'closing-judge stress "$root/tests/programs/whole.py" --input long.in --time-limit 0.5'
finish
