#!/bin/sh
# closing-judge stress and make stress, on small faults and with no sanitizers. search.sh has the slow cases.
. tests/judge/helpers/common.sh
mkdir out

exits 'make stress needs a solution' 2 '*use SOLUTION=file.cpp*' './our-make stress'
exits 'a bad setting is named' 2 '*SUBTASK*10 is not a number from 1 to 9*' './our-make stress SOLUTION="$student" SUBTASK=10'

# shrink_and_score HABIT OPTION...: prints the start of the saved input, and the verdict on it.
shrink_and_score() {
    rm -f out/*
    ends_with 1 stress "$@" --output out --seconds 60
    echo "saved: $(head -n 2 out/failing.in | paste -s -d ' ' -)"
    HABIT=$1 closing-judge score "$student" --tests out --time-limit 0.1
}
# The habit, the options, the start of the input that it must shrink to, and the verdict.
while IFS='|' read -r habit options shrunk verdict; do
    exits "stress: $habit $options, to a small input that fails again" 1 "*$verdict*
saved: $shrunk*FAIL  failing: $verdict*" "shrink_and_score $habit $options"
done <<'END'
never_joined||1 2 |wrong answer
never_apart||1 4 |wrong answer
greedy||1 [3-6] |wrong answer
lines_only||1 3 |wrong answer
int_budget||1 2 0 1 2147483648|wrong answer
stale_after_smaller||2 2 |wrong answer: scenario 2
assert||1 4 |crash
print||1 2 |stray output
hang|--time-limit 0.1|1 4 |time limit
never_apart|--subtask 1|1 4 |wrong answer
END
exits 'it shows the input, both scores and our plan, and goes on without sanitizers' 1 '*expected 3, got 2*It is in failing.in*
1
2 0 1 1
0 1 1
*city  from X  from Y  closing time  reached by*
note: no line is checked, *cannot find -lasan' 'stress never_joined'
# They hang on some inputs and give a wrong answer on others, and the search may meet either first.
exits 'uncleared roads get the hint' 1 '*: scenario 2*leave something behind*' 'stress stale_roads --time-limit 0.1'
stress_a_random_solution() {
    ends_with 1 stress random >log 2>&1
    cat log
    lacks log behind
}
exits 'a random solution does not' 0 '*does not always repeat*' stress_a_random_solution

exits 'a solution of lines is told where its failing input belongs' 1 '*The input has 3 cities. *
This input belongs to subtasks *5, 6, 7, 8 and 9. If you aim at another, search there: * stress */student.cpp --subtask N
*' 'stress lines_only'
# Any tree of 4 cities fails. Which one the search meets depends on the machine's speed, and it may be in every subtask.
for habit in assert hang; do
    exits "a crash or a hang gets its subtasks too: $habit" 1 '*This input belongs to *subtask*' "stress $habit --time-limit 0.1"
done
write zero.cpp '#define HOOK return 0'
exits 'an input of every subtask leaves no other to keep to' 1 '*
This input belongs to every subtask.
*' 'closing-judge stress zero.cpp'
prints 'with --subtask, or for a stray print, that is left out' '' 'ends_with 1 stress never_joined --subtask 5 >log 2>&1
    ends_with 1 stress print >>log 2>&1; lacks log belongs'
exits 'a solution of lines passes their subtask' 0 '*no failure in * scenarios of up to 50 cities (*; seed 1; *' \
    'stress lines_only --subtask 2 --seconds 0.2'
exits 'make forwards its settings' 0 '*no failure in * scenarios of up to 50 cities (*; seed 7; *' \
    './our-make stress SOLUTION="$student" SUBTASK=2 SEED=7 STRESS_SECONDS=0.01'
exits 'a right one passes an input' 0 '*no failure: the solution passes one/sample.in*' 'stress none --input one/sample.in'
write_heavy heavy.cpp
exits 'with its time and memory' 0 '*
The run took 0.[5-9]? s and 3? MiB.
no failure: *' 'closing-judge stress heavy.cpp --input one/sample.in --time-limit 10'
exits 'running out of time within a subtask is a failure' 1 '*
too slow*one scenario of 128 cities*That costs subtask 7.*' 'stress hang_from_128 --subtask 7 --time-limit 0.1 --seconds 0.2'
printf '1\n2 1 0 0\n0 1 1\n' >odd.in
exits 'it refuses an input beyond the limits' 2 '*outside the limits*X is not below Y' 'stress none --input odd.in'
mkdir mine
cp "$student" mine/closing.cpp
cp "$root/grader/grader.cpp" "$root/include/closing.h" one/sample.out mine
echo 'it looks OK' >mine/notes.ans
cp one/sample.in mine/input.ans
ln -s absent mine/link.in
cp -RP mine kept
# keep_my_files COMMAND OUTPUT: the command is refused, and changes nothing.
keep_my_files() {
    ends_with 2 env CXX=false closing-judge "$1" mine/closing.cpp --output "$2"
    [ "$(ls -A mine)" = "$(ls -A kept)" ]
    [ -L mine/link.in ]
    for file in mine/*.cpp mine/*.h mine/*.ans mine/*.out; do cmp "$file" "kept/${file#mine/}"; done
}
# The output, and the file that is in the way. With no compiler, only a refusal that comes first can name it.
while read -r wanted obstacle; do
    for command in stress score; do
        exits "$command refuses --output $wanted" 0 "*$command: will not replace ${obstacle:-$wanted}, *" \
            "keep_my_files $command $wanted"
    done
done <<'END'
mine/closing.cpp
mine/grader.cpp
mine/closing.h
mine/sample.out
mine/link.in
mine/notes.in mine/notes.ans
mine/input.in mine/input.ans
/dev/null
END
exits 'a missing folder is refused' 2 '*stress: no place for a failing input*absent*' 'stress none --output absent/a.in'
exits 'so is the name of the answers' 2 '*stress: *a.ans: that name is for its answers' 'stress none --output a.ans'
replace_a_test() {
    cp one/sample.in old.in
    : >old.ans
    ends_with 1 stress never_joined --output old.in >log 2>&1
    cat old.in old.ans
}
prints 'an earlier test or an empty file gives up its name' '1
2 0 1 1
0 1 1
3' replace_a_test
prints 'nothing is left behind' '' 'ls -A tmp; find . -name ".closing-*"'
finish
