#!/bin/sh
# closing-judge check, on programs that are stopped on the small input which tells whether they read the marker line.
. tests/harness.sh
PATH=$build:$PATH
cp "$build/tests/whole" closing && cp "$build/tests/by_letter" .
mkdir one && cp "$root/grader/sample.out" one
marker=fedcba9876543210fedcba9876543210fedcba98
{ echo $marker; cat "$root/grader/sample.in"; } >one/sample.in
cp -R one digit && sed '1s/^./2/' one/sample.in >digit/sample.in
cp -R one two && { echo $marker; star 9; } | awk '{ print $0 "\r" }' >two/star.in && echo 7 >two/star.ans
printf '#!/bin/sh\nsleep 3.5\nexec ./closing\n' >sleepy && chmod +x sleepy

# check PROGRAM [FOLDER]: a hang ends check itself. If only the program were ended, check would try the other form.
check() {
    timeout 120 closing-judge check "$1" "${2:-one}"
}
passes='*1 passed, 0 failed'
exits 'a program that is slow to start has no time limit' 0 "$passes" 'FORM=skipping check sleepy digit'
exits 'a slow starter that never ends without the marker is given it' 0 "$passes" 'check by_letter'
exits 'and one that never ends with the marker is not' 0 "$passes" 'FORM=hanging HABIT=slow_start check closing'
exits 'a try that was stopped does not lose to one that gave up' 0 "$passes" \
    'FORM=skipping HABIT=slow_call check closing'
exits 'one that never ends with the marker, and crashes without, is shown its own crash' 1 \
    '*FAIL  sample: exit status 7: too few cities
ok    star*' 'FORM=hanging HABIT=needs_nine check closing two'
finish
