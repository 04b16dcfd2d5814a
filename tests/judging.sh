#!/bin/sh
# make score and make stress, on a solution with each kind of fault.
. tests/harness.sh
export SOLUTION="$root/tests/programs/student.cpp"
cp "$root/grader/sample.in" "$root/grader/sample.out" .
# The solution is compiled once. After that the judge is run as make runs it, but with its output here.
printf '#!/bin/sh\ncommand=$1\nshift\nBUILD=out exec "$build/tools/judge" "$command" ./solution "$@"\n' >judge
chmod +x judge
mkdir out one && cp sample.* one && cp "$build/explain" out

exits 'make score judges a file with its own main and a global named signal' 0 "note: this is no sandbox*
ok    sample (?.?? s, * MiB)
*  1  distance(X, Y) > 2K        0 of  8  no test, so no points
*  5  sum of N <= 20             9 of  9  1 passed
*points: 57 of 100
next: make stress SOLUTION=*student.cpp*
1 passed, 0 failed" './our-make score TESTS="$PWD/one"'
cp "$build/tools/solution" .
echo '#include <vector>
int max_score(int, int, int, long long, std::vector<int>, std::vector<int>, std::vector<int>) { return 6; }' >six.cpp
exits 'PEER means SOLUTION' 2 "*FAIL  sample: wrong answer: scenario 2: expected 3, got 6 (*points: 0 of 100
next: make stress SOLUTION=*six.cpp INPUT=*/one/sample.in*
  or: *explain --distances --scenario 2 */one/sample.in
0 passed, 1 failed*" 'unset SOLUTION; ./our-make score TESTS="$PWD/one" PEER="$PWD/six.cpp"'
exits 'but they may not differ' 2 '*name different files*' './our-make score PEER=six.cpp'
exits 'make stress needs a solution' 2 '*use SOLUTION=file.cpp*' './our-make stress SOLUTION='
exits 'a bad setting is named' 2 'stress: SUBTASK=10 is not a number from 1 to 9' 'SUBTASK=10 ./judge stress'

while IFS='|' read -r habit verdict; do
    exits "score: $habit" 1 "*FAIL  sample: $verdict*0 passed, 1 failed" "HABIT=$habit TIME_LIMIT=0.5 ./judge score one"
done <<'END'
assert|crash: scenario 2: Abort*; standard error ends: *Assertion*cities != 4*
exit|crash: scenario 2: exit status 0
hog|crash: scenario 1: *bad_alloc
hang|time limit: scenario 2: not done after 0.5 s
sleep|time limit: scenario 1:
print|stray output on standard output: "here"
END

mkdir deep && echo 7 >deep/line.ans
awk 'BEGIN { print 1; print 200000, 0, 1, 6; for (city = 1; city < 200000; ++city) print city - 1, city, 1 }' >deep/line.in
exits 'deep recursion has room' 0 '*ok    line (*, 1?? MiB)*' 'HABIT=recurse TIME_LIMIT=30 ./judge score deep'
prints 'in scripts/score.sh too' 'ok    line
1 passed, 0 failed' 'HABIT=recurse BUILD="$build" sh "$root/scripts/score.sh" ./solution deep'

gone='for try in $(seq 100); do [ -n "$(ps -o pid= -p "$(paste -s -d , daemons)")" ] || exit 0; sleep 0.1; done; false'
if [ "$(uname)" = Linux ]; then
    prints 'what a solution starts ends with it' '' "HABIT=daemon LINGER=200000 ./judge score one >log 2>&1; [ -s daemons ]; $gone"
    prints 'even when the judge is killed' '' "rm daemons; HABIT=daemon LINGER=60000000 TIME_LIMIT=100 ./judge score one >log 2>&1 &
        for try in \$(seq 100); do [ -s daemons ] || sleep 0.1; done; kill -9 \$!; [ -s daemons ]; $gone"
else
    echo 'skip  ending a process that left its group: it needs Linux'
fi

# One test for each of subtasks 1, 2 and 5, and one beyond the contest's limits.
mkdir mixed
printf '1\n3 1 2 4\n0 1 5\n0 2 4\n' >mixed/far.in && echo 3 >mixed/far.ans
printf '1\n3 0 2 9\n0 1 1\n1 2 1\n' >mixed/line.in && echo 6 >mixed/line.ans
printf '1\n3 1 2 4\n0 1 4\n0 2 4\n' >mixed/near.in && echo 4 >mixed/near.ans
printf '1\n2 1 0 0\n0 1 1\n' >mixed/odd.in && echo 9 >mixed/odd.ans
printf '1\n2 0 1 x\n' >mixed/unread.in && echo 2 >mixed/unread.ans
exits 'subtasks follow from the content' 1 '*FAIL  odd: *in no subtask, as scenario 1: X is not below Y)
FAIL  unread: mixed/unread.in: line 2: *(not judged)
*1  distance(X, Y) > 2K        8 of  8  1 passed
*2  a line, sum of N <= 50     0 of  9  1 of 1 failed, first line
*5  sum of N <= 20             0 of  9  2 of 3 failed, first line
*points: 8 of 100*1 passed, 4 failed' 'HABIT=never_joined ./judge score mixed'

mkdir -p held/data/secret/g01 held/data/secret/g02 held/cms/input held/cms/Output held/polygon held/__MACOSX
for pair in data/secret/g02/a.in:data/secret/g02/a.ans cms/input/input0.txt:cms/Output/OUTPUT0.TXT polygon/01:polygon/01.a \
    UP.IN:up.Out __MACOSX/a.in:__MACOSX/b; do
    cp sample.in "held/${pair%:*}" && cp sample.out "held/${pair#*:}"
done
ln -s ../g02/a.in ../g02/a.ans held/data/secret/g01 && ln -s .. held/data/loop
names='ok    UP
ok    cms/input/input0.txt
ok    data/secret/g02/a
ok    polygon/01'
prints 'folders as people hold them' "$names" './judge score held 2>log | sed -n "/^ok/s/ (.*//p"'
prints 'and without a solution' "$names
4 passed, 0 failed" 'unset SOLUTION; ./our-make score TESTS="$PWD/held"'

# The habit, the settings, the start of the input that it must shrink to, and the verdict.
while IFS='|' read -r habit settings shrunk verdict; do
    exits "stress: $habit $settings" 1 "*$verdict*" "rm -f out/failing.*; HABIT=$habit $settings ./judge stress"
    exits "and its input is small, and fails again" 1 "$shrunk*FAIL  failing: $verdict*" \
        "head -n 2 out/failing.in | paste -s -d ' ' -; HABIT=$habit $settings ./judge score out"
done <<'END'
never_joined||1 2 |wrong answer
never_apart||1 4 |wrong answer
greedy||1 [3-6] |wrong answer
lines_only||1 3 |wrong answer
int_budget||1 2 0 1 2147483648|wrong answer
stale_after_larger||2 3 |wrong answer: scenario 2
stale_after_smaller||2 2 |wrong answer: scenario 2
assert||1 4 |crash
print||1 2 |stray output
hang|TIME_LIMIT=0.1|1 4 |time limit
never_joined|INPUT=deep/line.in TIME_LIMIT=30|1 2 |wrong answer
never_apart|SUBTASK=1|1 4 |wrong answer
int_sum|SUBTASK=4 STRESS_SECONDS=2|1 |wrong answer
small_arrays|STRESS_SECONDS=2 TIME_LIMIT=30|1 1000|crash
END
exits 'stress shows the input, both scores and our plan' 1 '*expected 3, got 2*
1
2 0 1 1
0 1 1
*city  from X  from Y  closing time  reached by*' 'HABIT=never_joined ./judge stress'

while IFS='|' read -r habit settings outcome; do
    exits "stress does not blame: $habit $settings" 0 "*$outcome*" "HABIT=$habit STRESS_SECONDS=0.5 $settings ./judge stress"
done <<'END'
none|TIME_LIMIT=30|no failure in * scenarios of up to 200000 cities
none|INPUT=sample.in|no failure: the solution passes sample.in
lines_only|SUBTASK=2|no failure in * scenarios of up to 50 cities
never_joined|SUBTASK=1 TIME_LIMIT=30|no failure
quadratic|TIME_LIMIT=0.2|no failure*too slow
exponential|TIME_LIMIT=0.2|no failure*too slow
END
exits 'stress refuses an input beyond the limits' 2 '*outside the limits*X is not below Y' 'INPUT=mixed/odd.in ./judge stress'
finish
