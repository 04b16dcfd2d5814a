#!/bin/sh
# closing-judge score, from a student's folder, and make score.
. tests/judge/helpers/common.sh
write right.cpp '#define HOOK'
write six.cpp '#define HOOK return 6'

exits '--help and --version' 0 '*--time-limit*--flags*closing-judge [0-9]*' 'closing-judge score --help; closing-judge --version'
prints '--help and the manual mean the same by exit status 2' "$(grep -o '2 if [^,]*' "$root/docs/judging.md")" \
    "closing-judge --help | grep -o '2 if [^,]*'"
prints "the manual's subtasks are the judge's" "$(sed -n '/^| [1-9] |/s/ *| */ /gp' "$root/docs/judging.md")" \
    'closing-judge score right.cpp --tests one >log 2>&1; sed -n "s/^  *\([1-9] .*[0-9K]\)  *[0-9]* of  *\([0-9]*\) .*/ \1 \2 /p" log | tr -s " "'
exits 'a mistyped option is an error' 2 '*--test*--tests*' 'closing-judge score right.cpp --test one'
while IFS='|' read -r words flag; do
    exits "a compiler's flag is sent to --flags: $words" 0 "*unexpected argument '$flag'*tip: *--flags $flag*" \
        "ends_with 2 closing-judge $words 2>log; lacks log -e '-- -'; cat log"
done <<'END'
score right.cpp -std=c++20|-std=c++20
stress -O2 right.cpp|-O2
stress right.cpp --flags -std=c++20 -static|-static
score right.cpp --std=c++20|--std=c++20
END
prints '--flags is not offered for a mistyped option, or by a command that compiles nothing' '' 'ends_with 2 closing-judge score right.cpp --sed 2 2>log
    ends_with 2 closing-judge explain -d one/sample.in 2>>log; lacks log -e --flags'
cp "$build/grader" closing
exits 'a missing file is an error' 2 "score: 'absent.cpp' is not a file" 'closing-judge score absent.cpp'
exits 'a missing compiler is an error' 2 '*cannot run absent (CXX names*' 'CXX=absent closing-judge score right.cpp'
exits 'bad flags are not blamed on the solution' 2 '*fail on our own grader*' 'closing-judge score right.cpp --flags -fnope'
exits 'the sample alone gets its points and a warning' 0 'note: this is no sandbox*
judging right.cpp on one
ok    sample (?.?? s, * MiB)
*  1  distance(X, Y) > 2K        0 of  8  no test, so no points
*  5  sum of N <= 20             9 of  9  1 passed
*warning: the tests of subtasks 5, 6, 7, 8 and 9 are too few or too small*
points: 57 of 100
The tests that passed took at most ?.?? s and * MiB. The slowest is sample.
next: *closing-judge stress right.cpp
1 passed, 0 failed' 'closing-judge score right.cpp --tests one'

write ./'-my notes.c' '#include <cstdio>' '#if defined(EVAL) && __cplusplus > 201703L' '#define HOOK' '#else' '#define HOOK std::puts("")' '#error' '#endif'
exits 'EVAL is defined, flags come last, and any name is C++' 0 "*stress './-my notes.c' --flags -std=c++20*" \
    'closing-judge score --tests one --flags -std=c++20 -- "-my notes.c"'
cat >ignore.c <<'END'
#include <signal.h>
#include <unistd.h>
int main(int count, char** words) { return count < 2 || signal(SIGCHLD, SIG_IGN) == SIG_ERR || execvp(words[1], words + 1); }
END
exits 'a parent that ignores SIGCHLD' 0 '*1 passed, 0 failed' 'cc ignore.c -o ignore; ./ignore closing-judge score right.cpp --tests one'
echo oops >broken.cpp
echo 'int main() {}' >whole.cpp
echo 'int other;' >empty.cpp
write stuck.cpp '#define HOOK for (volatile bool stuck = true; stuck;) {}'
exits 'several files give one table' 1 '*cannot compile broken.cpp*
solution     1   2   3   4   5   6   7   8   9  total
right.cpp    0   0   0   0   9  11  10  10  17     57
broken.cpp   does not compile
whole.cpp    0   0   0   0   0   0   0   0   0      0  wrong answer on sample; a whole program; *It must read the input itself, and print the scores.
empty.cpp    has no max_score that the grader can call
six.cpp      0   0   0   0   0   0   0   0   0      0  wrong answer on sample
stuck.cpp    0   0   0   0   0   0   0   0   0      0  time limit on sample
warning*' 'closing-judge score right.cpp broken.cpp whole.cpp empty.cpp six.cpp stuck.cpp --tests one --time-limit 0.1'
exits 'a table saves nothing, so it refuses --output' 2 "error: the argument '--output <PATH>' cannot be used with several files*" \
    'closing-judge score right.cpp six.cpp --output fails'

while IFS='|' read -r habit verdict; do
    exits "score: $habit" 1 "*FAIL  sample: $verdict*0 passed, 1 failed" \
        "HABIT=$habit closing-judge score \"\$student\" --tests one --time-limit 0.1"
done <<'END'
assert|crash: scenario 2: Abort*; standard error ends: *Assertion*cities != 4*
exit|crash: scenario 2: exit status 0
hog|crash: scenario 1: *bad_alloc
hang|time limit: scenario 2: not done after 0.1 s
sleep|asleep: scenario 1: stopped after sleeping or waiting for 1.2 s
print|stray output on standard output: "here"
redirect|redirected output: *freopen?
END

# One test takes the most time, another the most memory, and one that fails takes more time than either.
write_heavy heavy.cpp
mkdir margin
sed -n '1s/2/1/p; 2,8p' one/sample.in >margin/slow.in && echo 6 >margin/slow.ans
sed -n '1s/2/1/p; 9,$p' one/sample.in >margin/wide.in && echo 3 >margin/wide.ans
lines 1 5 >margin/wrong.in && echo 10 >margin/wrong.ans
sed 's/^#define HOOK/& while (N == 5 \&\& std::clock() < CLOCKS_PER_SEC) {}/' heavy.cpp >margin.cpp
exits 'the margin is that of the tests which passed' 1 '*
The tests that passed took at most 0.5? s and 3? MiB. The slowest is slow.
*' 'closing-judge score margin.cpp --tests margin --time-limit 10'
prints 'a table has no margin, nor has a solution that passed nothing' '' 'ends_with 1 closing-judge score six.cpp --tests one >log 2>&1
    closing-judge score right.cpp heavy.cpp --tests one --time-limit 10 >>log 2>&1; lacks log slowest'

mkdir deep && echo 7 >deep/line.ans
awk 'BEGIN { print 1; print 200000, 0, 1, 6; for (city = 1; city < 200000; ++city) print city - 1, city, 1 }' >deep/line.in
exits 'deep recursion has room' 0 '*ok    line (*, 1?? MiB)*' 'HABIT=recurse closing-judge score "$student" --tests deep --time-limit 30'

export DAEMONS="$PWD/daemons"
# start_lingering MICROSECONDS TIME-LIMIT: in the background, a judge whose solution starts daemons and then sleeps.
start_lingering() {
    rm -f daemons
    HABIT=daemon LINGER=$1 closing-judge score "$student" --tests one --time-limit "$2" >log 2>&1 &
    judge=$!
    await test -s daemons
}
daemons_are_gone() {
    ends_with 1 ps -p "$(paste -s -d , daemons)" >processes 2>&1
}
run_to_the_end() {
    start_lingering 200000 1
    wait "$judge"
    await daemons_are_gone
}
end_by_a_signal() {
    start_lingering 60000000 100
    kill "$judge"
    ends_with 143 wait "$judge" 2>notice
    ls -A tmp
    await daemons_are_gone
}
# The solution sleeps for 2 s in all, and the pause would take it past its allowance of 2.6 s.
pause_and_go_on() {
    start_lingering 1000000 0.8
    solution=$(ps -o ppid= -p "$(head -n 1 daemons)" | tr -d ' ')
    kill -STOP "$judge" "$solution"
    sleep 2
    kill -CONT "$judge" "$solution"
    wait "$judge"
}
kill_the_judge() {
    start_lingering 60000000 100
    kill -KILL "$judge"
    ends_with 137 wait "$judge" 2>notice
    await daemons_are_gone
    rm -r tmp
    mkdir tmp
}
if [ "$(uname)" = Linux ]; then
    prints 'what a solution starts ends with it' '' run_to_the_end
    prints 'a signal ends what a solution started, and leaves no folder' '' end_by_a_signal
    # It gets a sixtieth of a processor, so it takes longer than the guard against sleep allows.
    write starved.cpp '#include <sched.h>' '#include <unistd.h>' '#include <ctime>' '#define HOOK if (N == 7) starve()' \
        'void starve() { cpu_set_t one; CPU_ZERO(&one); CPU_SET(sched_getcpu(), &one); sched_setaffinity(0, sizeof one, &one);' \
        '    for (volatile bool rival = fork() == 0; rival;) {}' \
        '    for (const int niceness = nice(19); niceness && clock() < CLOCKS_PER_SEC / 30;) {} }'
    exits 'waiting for a processor does not count' 0 '*1 passed, 0 failed' 'closing-judge score starved.cpp --tests one --time-limit 0.1'
    prints 'a pause, as by Ctrl-Z, does not count' '' pause_and_go_on
    prints 'a run leaves nothing behind, not even a file that the solution wrote' '' \
        'HABIT=redirect ends_with 1 closing-judge score "$student" --tests one >log 2>&1; ls -A tmp; find . -name out.txt'
    prints 'even when the judge is killed, the solution ends' '' kill_the_judge
else
    skip 'ending and pausing processes: it needs Linux'
fi
write_to_a_closed_pipe() {
    { ends_with 141 closing-judge score right.cpp --tests one 2>log; } | true
    sed 1,2d log
    ls -A tmp
}
prints 'a closed pipe ends the judge quietly' '' write_to_a_closed_pipe
# write_to_a_full_disk ARGUMENT...: all that the judge says beyond what it is about to do.
write_to_a_full_disk() {
    ends_with 2 closing-judge "$@" >/dev/full 2>log
    grep -v -e ^note -e ^judging log
    ls -A tmp
}
if [ -e /dev/full ]; then
    while read -r name words; do
        prints "a full disk gets one line: $words" "$name: cannot write to stdout: No space left on device (os error 28)" \
            "write_to_a_full_disk $words"
    done <<'END'
check check ./closing one
score score right.cpp --tests one
stress stress six.cpp --input one/sample.in
closing-judge explain one/sample.in
closing-judge --help
END
    prints 'a full disk for standard error ends the judge with status 2' '' 'ends_with 2 closing-judge score right.cpp --tests one 2>/dev/full; ls -A tmp'
else
    skip 'writing to a full disk: there is no /dev/full'
fi

# One test for each of subtasks 1, 2 and 5, one beyond the contest's limits, and two with broken files.
mkdir mixed
printf '1\n3 1 2 4\n0 1 5\n0 2 4\n' >mixed/far.in && echo 3 >mixed/far.ans
printf '1\n3 0 2 9\n0 1 1\n1 2 1\n' >mixed/line.in && echo 6 >mixed/line.ans
printf '1\n3 1 2 4\n0 1 4\n0 2 4\n' >mixed/near.in && echo 4 >mixed/near.ans
printf '1\n2 1 0 2\n0 1 1\n' >mixed/odd.in && echo 4 >mixed/odd.ans
printf '1\n2 0 1 x\n' >mixed/unread.in && echo 2 >mixed/unread.ans
printf '1\n2 0 1 0\n0 1 1\n' >mixed/wrong.in && echo 999 >mixed/wrong.ans
exits 'subtasks follow from the content, and broken files are named' 1 '*FAIL  odd: *in no subtask, as scenario 1: X is not below Y)
FAIL  unread: mixed/unread.in: line 2: *(not judged)
FAIL  wrong: the answer file mixed/wrong.ans is wrong: it has 999 for scenario 1, but the score is 2; the solution is right (*
*1  distance(X, Y) > 2K        8 of  8  2 passed
*2  a line, sum of N <= 50     0 of  9  1 of 2 failed, first line
*5  sum of N <= 20             0 of  9  2 of 4 failed, first line
*points: at most 8 of 100, *1 passed, 5 failed' 'HABIT=never_joined closing-judge score "$student" --tests mixed'

# A line of subtask 2, a longer one of subtask 3, and a smaller tree that is no line.
mkdir ladder
cp mixed/line.* mixed/near.* ladder
awk 'BEGIN { print 1; print 60, 0, 1, 1; for (city = 1; city < 60; ++city) print city - 1, city, 1 }' >ladder/longer.in
echo 3 >ladder/longer.ans
exits 'a solution with some points is sent to the easiest subtask of the same kind' 1 '*points: 9 of 100
The tests that passed *
next: *stress six.cpp --input ladder/longer.in --subtask 3
*' 'closing-judge score six.cpp --tests ladder'
rm ladder/longer.*
exits 'a solution with all subtasks of its kind is sent to the easiest of another' 1 '*points: 35 of 100
The tests that passed *
next: *stress six.cpp --input ladder/near.in --subtask 5
*' 'closing-judge score six.cpp --tests ladder'

score_by_make() {
    ends_with 2 ./our-make score TESTS=one SOLUTION=six.cpp >log 2>&1
    cat log
    follow or
    ends_with 1 follow next
}
exits 'make score offers commands that work where the user is' 0 "*FAIL  sample: wrong answer: scenario 2: expected 3, got 6 (*points: 0 of 100
next: */closing-judge stress */six.cpp --input */one/sample.in
  or: *explain --distances --scenario 2 */one/sample.in
0 passed, 1 failed*scenario 2: N = 4*wrong answer: scenario 1: expected 2, got 6*" score_by_make
exits 'make score says what it needs' 2 '*use TESTS=folder or SOLUTION=file.cpp*' 'CXX=$REAL_CXX ./our-make score'
run_two_at_once() {
    ./our-make stress SOLUTION=six.cpp >log 2>&1 &
    ./our-make score TESTS=one SOLUTION=right.cpp SOLUTION_FLAGS=-DHOOK=
    ends_with 2 wait $!
    grep -q '^wrong answer: .* got 6$' log
}
exits 'two runs at once keep to their own solutions' 0 '*1 passed, 0 failed' run_two_at_once

score_on_our_tests() {
    ends_with 1 closing-judge score six.cpp --subtask 5 >log 2>&1
    cat log
    ends_with 1 follow next
}
exits 'with no tests score uses ours, and saves one that fails' 0 '*not the official ones*
FAIL  5-001-two-cities-k-most: wrong answer*points: 0 of 9*saved as failed-test.in*
1
2 0 1 0
0 1 1*' score_on_our_tests
finish
