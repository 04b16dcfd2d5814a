#!/bin/sh
# The long searches of stress: huge distances, large trees, their shrinking, and slowness.
# A search ends at its first failure, so a long --seconds only leaves a slow machine the time to find and shrink it.
. tests/judge/helpers/common.sh

sed "s/2'000'000'000'000'000'000/10'000'000'000/" "$baseline" >never.cpp
for seed in 2 4; do
    exits "a small infinity is found, seed $seed" 1 '*wrong answer: scenario*' "closing-judge stress never.cpp --seed $seed --time-limit 5 --seconds 60"
done
exits 'a sum in an int' 1 '*wrong answer: scenario*' 'stress int_sum --subtask 4'
exits 'an array for a larger tree' 1 '*wrong answer: scenario 2*something behind*cities in all*' 'stress stale_after_larger'
exits 'small arrays' 1 '*crash*The input has 1000?? cities*' 'stress small_arrays --time-limit 30 --seconds 90'
interrupt_the_shrinking() {
    rm -f failing.in failing.ans
    HABIT=small_arrays closing-judge stress "$student" --time-limit 30 >log 2>&1 &
    await test -e failing.ans
    kill $!
    ends_with 143 wait $! 2>notice
    "$build/grader" failing.in >scores
    cmp scores failing.ans
    ls -A tmp
}
prints 'a signal leaves the failure saved' '' interrupt_the_shrinking
star 100000 | sed '2s/5$/1000000/' >large.in
exits 'a large input shrinks' 1 '*The input has 2 cities*' 'stress never_joined --input large.in --time-limit 30 --seconds 60'

exits 'a bug of large trees alone shrinks to their least size, and says so after the verdict' 1 '*inputs
wrong answer: *
The input has 3001 cities. *
None of the smaller inputs that were tried fails in this way.
*' 'stress fragile_above_3000 --seconds 90'

# The cap is on the judge's own processor time, of which it needs less than a third.
sed 's/^int max_score.*/& static int calls = 0; if (++calls >= 65536) return 0;/' "$baseline" >calls.cpp
lines 65536 2 >calls.in
exits 'shrinking very many scenarios keeps to its time' 1 '*wrong answer: scenario 65536*' \
    'ulimit -t 20; closing-judge stress calls.cpp --input calls.in --time-limit 5'
sed 's/100$/0/' calls.in >least-calls.in
exits 'and given more time, it does not try each of them in turn' 1 '*wrong answer: scenario 65536*None of the smaller inputs*' \
    'ulimit -t 20; closing-judge stress calls.cpp --input least-calls.in --time-limit 5 --seconds 60'

exits 'a right solution meets the largest trees' 0 '*no failure in * scenarios of up to 200000 cities*' 'stress none --seconds 0.5 --time-limit 30'
# It has room for N prices, and some trees have nearly 2N. Its neighbours take what spills over.
sed -e 's/^namespace {/volatile long long before[200001], table[200001], after[200001];\n&/' \
    -e 's/^    if (budget < 0) return 0;/&\n    for (std::size_t i = 0; i < singles.size(); ++i) table[i] = singles[i];/' \
    "$baseline" >spill.cpp
exits 'an array that only the largest trees overrun gets a warning' 0 '*no failure in *its behaviour is undefined*
spill.cpp:*: an index is out of bounds
    *table?i? = singles?i?;*It was working on 200000 cities, a *' \
    'SANITIZERS=1 closing-judge stress spill.cpp --subtask 9 --time-limit 30'
exits 'many calls are named as the cause' 3 '*inputs
too slow*many calls*That costs subtask*9*no wrong answer in *' 'stress big_table --seconds 20'
clear_a_small_table() {
    ends_with 3 env HABIT=costly_calls closing-judge stress "$root/tests/programs/late.cpp" --seconds 15 --time-limit 3 >log 2>&1
    lacks log 'That costs'
    cat log
}
exits 'more calls than the official tests make cost nothing for certain' 0 '*scenarios of 2 cities*many calls*
In subtasks 1 and 9 *is legal, but the official tests stop short of it, at 200 and 2411 calls.*' clear_a_small_table
exits 'stress draws on the rare kinds of step' 1 '*wrong answer: scenario*' \
    'HABIT=pair_one_too_early closing-judge stress "$root/tests/programs/greedy.cpp" --subtask 5 --seconds 0.01'
exits 'a hang on larger trees costs its subtasks' 3 '*128 cities*That costs subtasks 1, 3, 4, 7, 8 and 9.*' \
    'stress hang_from_128 --seconds 2 --time-limit 0.3'
exits 'and the saved input takes too long' 1 '*FAIL  failing: time limit*' \
    'mkdir saved; cp failing.* saved; HABIT=hang_from_128 closing-judge score "$student" --tests saved'
for habit in quadratic exponential; do
    exits "make stress fails on slowness too: $habit" 2 '*too slow*It is in */failing.in*no wrong answer in *Error 3*' \
        "./our-make stress SOLUTION=\"\$student\" HABIT=$habit TIME_LIMIT=0.2 STRESS_SECONDS=0.5"
done

# script gives it a terminal, where each progress line starts by erasing the last.
watch_on_a_narrow_terminal() {
    script -qec 'stty cols 30; closing-judge stress "$student" --subtask 5 --seconds 0.2 >log' typed >log
    tr '\r' '\n' <typed | sed -n 's/^.\[K//p' | grep -v -e ^note -e ^judging >lines
    grep -q scenarios lines
    lacks lines '.\{30\}'
}
prints 'the progress line fits the terminal' '' watch_on_a_narrow_terminal
finish
