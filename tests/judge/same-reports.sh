#!/bin/sh
# Stress gives the same bug the same report, as a function and as a whole program.
. tests/judge/helpers/common.sh
as_whole student-whole.cpp "$student" && as_whole late-whole.cpp "$root/tests/programs/late.cpp"

# findings FILE OPTION...: the kind of failure, the size of the input, its subtasks, the question and the exit status.
findings() {
    closing-judge stress "$@" >log 2>notes || echo "status $?" >>log
    sed -n -e 's/^\(wrong answer\|crash\|time limit\|too slow\).*/\1/p' -e 's/^\(The input has [0-9]* cities\).*/\1/p' \
        -e 's/^\(This input belongs to [^.]*\).*/\1/p; /^That costs/p; /^In subtask/p; s/.*\(leave something behind\).*/\1/p; /^status/p' log
}
# compare NAME HABIT OPTION...: prints what both are told.
compare() {
    name=$1
    export HABIT="$2"
    shift 2
    findings "$root/tests/programs/$name.cpp" "$@" >of-function
    findings "$name-whole.cpp" "$@" >of-program
    diff of-function of-program
    paste -s -d ';' of-program
}
lines 700 3 | sed '1d; s/ 100$/ 0/' >tiny
{ echo 701; lines 1 4 | sed 1d; cat tiny; } >four-first.in
{ echo 701; cat tiny; lines 1 4 | sed 1d; } >four-last.in
{ echo 701; lines 1 20000 | sed 1d; cat tiny; } >slow-first.in
{ echo 1401; cat tiny; lines 1 20000 | sed 1d; cat tiny; } >slow-between.in
lines 30000 2 >calls.in
while IFS='|' read -r name arguments told; do
    exits "$name" 0 "$told" "compare $arguments"
done <<'END'
a wrong answer|student never_joined|wrong answer;The input has 2 cities;*status 1
a crash|student assert --input four-last.in|crash;The input has 4 cities;*status 1
a crash that a search meets|student assert --subtask 9|crash;The input has 4 cities;status 1
a hang|student hang --input four-first.in --time-limit 0.2 --subtask 9|*time limit;The input has 4 cities;status 1
a score that needs an earlier scenario|student stale_after_smaller --subtask 9|wrong answer;leave something behind;The input has 5 cities;status 1
a crash that needs one|late crash_in_second_call --subtask 9|crash;leave something behind;The input has 4 cities;status 1
a hang that needs one|late stuck_in_second_call --time-limit 0.2 --subtask 9|time limit;leave something behind;The input has 4 cities;status 1
one slow tree before many tiny ones|student quadratic --input slow-first.in --time-limit 0.2|too slow;time limit;That costs subtasks 1 and 9, at least.;*status 3
or among them|student quadratic --input slow-between.in --time-limit 0.2|too slow;time limit;That costs subtasks 1 and 9, at least.;*status 3
more calls than the official tests make|late costly_calls --input calls.in --subtask 9|In subtask 9 it was too slow only with more calls *status 3
a slow solution in a search|student hang_from_128 --seconds 1 --time-limit 0.2|too slow;time limit;That costs subtasks 1, 3, 4, 7, 8 and 9.;The input has 128 cities;status 3
END
finish
