#!/bin/sh
# What stress makes of an input that runs out of time: another failure, a hang, or only slowness.
. tests/judge/helpers/common.sh
lines 1 100000 >long.in
lines 12 16 >twelve.in
lines 4 300 >four.in
lines 8 25000 >eight.in
# These are of no special kind, so stress may try any tree for them.
for input in long twelve; do
    awk 'NF == 4 { $4 = 1000000 } $1 == 0 && NF == 3 { $2 = 2 } { print }' $input.in >any-$input.in
done

# late HABIT OPTION...: stress, on the solution that runs out of time in this way.
late() {
    chosen_habit=$1
    shift
    HABIT=$chosen_habit closing-judge stress "$root/tests/programs/late.cpp" "$@"
}
behind='does a call leave something behind for the next?'
too_slow='too slow on this machine: one scenario of 100000 cities*not done after*That is the given input.'

exits 'lists that are never cleared' 1 "*too slow on this machine: 12 scenarios*$behind*" 'late uncleared_lists --input any-twelve.in'
exits 'even among lines, where they only cost time' 1 "*$behind*" 'late uncleared_lists --input twelve.in --subtask 3'
exits 'or where only large trees leave something' 3 "*within 3 scenarios, yet each of them passes alone*$behind*" \
    'late uncleared_if_large --input four.in'
exits 'a hang that needs an earlier call' 1 "*time limit: scenario 2*$behind*" 'late stuck_in_second_call --time-limit 0.1'

exits 'a wrong answer wins over slowness, and is shrunk' 1 "*$too_slow*wrong answer: scenario 1: expected 2, got 0*The input has 2 cities*" \
    'late zero --input long.in'
exits 'so does one that needs a certain small size' 1 "*$too_slow*wrong answer*The input has 5 cities*" \
    'late wrong_at_five --input long.in'
sed 's/^int max_score.*/& for (volatile long long left = 1LL * N * N; left > 0;) left = left - 1;/; s|^#include "|&'"$root"'/tests/programs/|' \
    "$root/tests/programs/greedy.cpp" >greedy.cpp
exits 'or a rare kind of step' 1 "*$too_slow*wrong answer*" 'HABIT=no_exchange_on_tie closing-judge stress greedy.cpp --input any-long.in'
exits 'or a tree too large for the arrays' 1 "*$too_slow*wrong answer*The input has 3006 cities*" \
    'late short_arrays --input long.in --seconds 60'

# only_slow INPUT: a right solution is told what was run, and no cause that was not seen.
only_slow() {
    ends_with 3 late quadratic --input "$1" --time-limit 0.2 >log 2>&1
    lacks log -e behind -e 'many calls'
    cat log
}
for input in long.in eight.in; do
    exits "a quadratic solution is only slow: $input" 0 '*too slow*It gave the right score in [1-9]* small scenarios*To search further*' \
        "only_slow $input"
done

table='does each clear or build a table for the largest N[?]'
lines 30 40 >thirty.in
sed 's/^int max_score.*/static volatile long long table[50000000];\n& for (auto\& entry : table) entry = 0;/' "$baseline" >table.cpp
exits 'a table that each call clears is asked about, though the trees are not tiny' 1 "*too slow*many calls*$table*" \
    'closing-judge stress table.cpp --subtask 1'
for habit in large_table huge_table; do
    exits "and with --input: $habit" 3 "*too slow*many calls*$table*" "late $habit --input thirty.in"
done
# no_table HABIT INPUT
no_table() {
    ends_with 3 late "$1" --input "$2" >log 2>&1
    lacks log 'a table'
    cat log
}
exits 'but not a slow start that is paid once' 0 '*too slow*' 'no_table slow_start thirty.in'
lines 20 10 >tiny.in
exits 'nor tiny trees that are slow for their size' 0 '*too slow*' 'no_table slow_at_ten tiny.in'

# keeps_its_kind HABIT INPUT SUBTASK: the solution is only slow, and the saved input is within that subtask.
keeps_its_kind() {
    ends_with 3 late "$1" --input "$2" --time-limit 0.2
    ends_with 0 stress none --input failing.in --subtask "$3"
}
lines 1 3000 >far-line.in
sed '2s/100$/1000000/' far-line.in >line.in
awk 'NR == 3 { $2 = 2 } { print }' long.in >far.in
while read -r habit input subtask; do
    exits "small inputs are of the given kind: $habit on $input" 0 '*too slow*It gave the right score in [1-9]*' \
        "keeps_its_kind $habit $input $subtask"
done <<'END'
cubic_for_lines line.in 4
cubic_for_lines far-line.in 4
only_apart far.in 1
only_apart long.in 1
END
exits 'and so is a shrunk one' 0 '*The input has 100 cities*no failure*' \
    'ends_with 1 late for_short_lines --input line.in; stress none --input failing.in --subtask 4'

star 20 >star.in
all_that_was_seen() {
    ends_with 1 late three_to_the_n --input star.in --subtask 5 --time-limit 0.2 >log 2>&1
    lacks log 'too slow only'
    cat log
}
exits 'a smaller input that ran out of time counts too' 0 '*That costs subtask 5.*' all_that_was_seen
beyond_the_official_pairs() {
    ends_with 3 env HABIT=pairs closing-judge stress "$root/tests/programs/slower.cpp" --input star.in >log 2>&1
    lacks log 'costs subtasks 5'
    cat log
}
exits 'a star too large for a brute force does not cost subtask 5' 0 '*That costs subtasks 6, *In subtask 5 *pairs of connected sets*' \
    beyond_the_official_pairs
# only_beyond SUBTASK OPTION...: the first line of a report that speaks of no loss and no other subtask.
only_beyond() {
    ends_with 3 closing-judge stress --subtask "$@" >log 2>notes
    lacks log -e costs -e subtasks
    head -n 1 log
}
export slower="$root/tests/programs/slower.cpp" late="$root/tests/programs/late.cpp"
exits 'with --subtask 5 that comes first, and is no failure' 0 'In subtask 5 it was too slow only on trees with more pairs *' \
    'export HABIT=pairs; only_beyond 5 "$slower" --input star.in'
exits 'nor is it in a search' 0 'In subtask 5 it was too slow only on trees with more pairs *' \
    'export HABIT=pairs; only_beyond 5 "$slower" --time-limit 2 --seconds 20'
lines 30000 2 >calls.in
exits 'nor are more calls than the official tests make' 0 'In subtask 9 it was too slow only with more calls *' \
    'export HABIT=costly_calls; only_beyond 9 "$late" --input calls.in'
# calls_are_not_blamed STATUS HABIT OPTION...
calls_are_not_blamed() {
    expected_status=$1
    shift
    ends_with "$expected_status" late "$@" >log 2>&1
    lacks log 'too slow only'
    cat log
}
{ echo 6; lines 1 90 | sed 1d; lines 5 2 | sed 1d; } >first.in
exits 'unless the slow scenario is too slow alone' 0 '*That costs subtask 6.*' \
    'calls_are_not_blamed 1 fifth_power --input first.in --subtask 6'
lines 6 16 >six.in
exits 'or with no more calls than they make, which are then the example' 0 '*: 3 scenarios of *That costs subtask 6.*' \
    'calls_are_not_blamed 1 costly_at_sixteen --input six.in --subtask 6'
# The time runs out within 1,000 calls, though a run of just those would pass.
lines 5000 20 >many.in
exits 'time that runs out within the official calls costs the subtask' 0 '*time limit: scenario *That costs subtask 9, at least.*' \
    'calls_are_not_blamed 3 quicker_on_less --input many.in'
exits 'and is a failure with --subtask' 0 '*That costs subtask 9.*' \
    'calls_are_not_blamed 1 quicker_on_less --input many.in --subtask 9'
{ echo 2; lines 1 5 | sed '1d; s/ 100$/ 777/'; star 15 | sed 1d; } >star-last.in
exits 'the pairs of a tree that was never begun do not spare subtask 5' 0 '*time limit: scenario 1:*That costs subtask 5.*' \
    'calls_are_not_blamed 1 slow_on_one_budget --input star-last.in --subtask 5'
the_cost_in_subtask_6() {
    ends_with 1 env HABIT=pairs closing-judge stress "$slower" --input star.in --subtask 6 >log 2>&1
    grep -e '^That costs' -e '^In subtask' log
}
prints 'another subtask is still lost, and told nothing of subtask 5' 'That costs subtask 6.' the_cost_in_subtask_6
finish
