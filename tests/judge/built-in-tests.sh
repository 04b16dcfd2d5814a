#!/bin/sh
# The built-in tests: writing them as files, and the points that they give to right, wrong and slower solutions.
. tests/judge/helpers/common.sh

exits 'our tests give the baseline all points' 0 '*our own tests*points: 100 of 100*' './our-make score SOLUTION="$baseline" TIME_LIMIT=10'
exits 'they are written as files' 0 'wrote * tests to my tests (seed 1)' 'closing-judge tests "my tests"'
prints 'which a scanf grader reads, and the baseline agrees with' '' 'c++ -O2 -I"$root/include" "$root/tools/runner/harness.cpp" "$baseline"
    for input in "my tests"/*.in; do ./a.out <"$input" | cmp - "${input%.in}.ans"; done'
write_beside_a_file() {
    mkdir mine
    echo 1 >mine/9-001-two-cities-k-most.ans
    ends_with 2 closing-judge tests mine
    ls -A mine
}
exits "a user's file stops the writing" 0 '*9-001-two-cities-k-most.ans exists, so nothing was written
9-001-two-cities-k-most.ans' write_beside_a_file
write_to_a_full_disk() {
    trap '' XFSZ
    ulimit -f 100
    ends_with 2 closing-judge tests full
    ls -A full
}
exits 'so does a full disk, and nothing is left' 0 '*cannot write full/*File too large (os error 27)' write_to_a_full_disk

# One run for each seed judges every habit, since a table stops when all of its solutions have lost.
# Each file only picks its habit, and is linked with the one compiled solution.
greedy=$root/tests/programs/greedy.cpp
mkdir slips && $REAL_CXX -std=gnu++17 -O2 -c "$greedy" || exit 2
grep -o 'has("[a-z_]*' "$greedy" | cut -d '"' -f 2 | sort -u >habits
while read -r habit; do
    printf '#include <stdlib.h>\nint chosen = setenv("HABIT", "%s", 1);\n' "$habit" >"slips/$habit.cpp"
done <habits
list_survivors() {
    ends_with 1 env SOLVER="$PWD/greedy.o" closing-judge score slips/*.cpp --subtask 5 --seed "$1" >table 2>log
    sed -n 's|^slips/\(.*\)\.cpp  *0  *0 .*|\1|p' table | sort | diff habits -
}
sed 's/"HABIT"/"OTHER"/' "slips/$(head -n 1 habits).cpp" >no-slip.cpp
exits 'a file that picks no habit keeps subtask 5' 0 '*points: 9 of 9*' \
    'SOLVER=$PWD/greedy.o closing-judge score no-slip.cpp --subtask 5 --time-limit 30'
for seed in 1 2 3 4 5 6 7 8 9 10; do
    prints "each rare slip of a greedy solution loses subtask 5, seed $seed" '' "list_survivors $seed"
done
exits 'with no slip it earns all points' 0 '*points: 100 of 100*' 'closing-judge score "$greedy" --time-limit 30'
sed '/const int apart/s/K);/(int)K);/' "$baseline" >apart.cpp
for subtask in 3 7; do
    for seed in 1 2 3; do
        exits "a budget that is an int only where the crowds stay apart loses subtask $subtask, seed $seed" 1 \
            '*wrong answer*points: 0 of *' "closing-judge score apart.cpp --subtask $subtask --seed $seed"
    done
done
exits 'clearing a table in each call costs no points' 0 '*points: 100 of 100*' \
    'HABIT=small_table closing-judge score "$student" --time-limit 10'

slower=$root/tests/programs/slower.cpp
while read -r habit subtask points; do
    exits "an honest slower solution earns its subtask: $habit" 0 "*points: $points of $points*" \
        "HABIT=$habit closing-judge score '$slower' --subtask $subtask --time-limit 30"
done <<'END'
exhaustive 2 9
pairs 5 9
intervals 3 12
cubic 6 11
knapsack 8 10
END
# The official 1-03 has 200 trees of 1,000 cities.
exits 'a table for each tree of up to 3,000 cities loses subtask 1, as in the contest' 1 \
    '*FAIL  1-001-most-scenarios: time limit*points: 75 of 100*' 'HABIT=knapsack_if_small closing-judge score "$slower" --time-limit 3'
exits 'stress finds that such a table costs subtask 1' 1 '*too slow*That costs subtask 1.*' \
    'HABIT=knapsack_if_small closing-judge stress "$slower" --subtask 1 --time-limit 3'
finish
