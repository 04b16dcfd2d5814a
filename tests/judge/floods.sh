#!/bin/sh
# closing-judge check, on programs that write far more than it keeps.
. tests/harness.sh
PATH=$build:$PATH
marker=fedcba9876543210fedcba9876543210fedcba98
cp "$build/tests/whole" closing
mkdir one many && cp "$root/grader/sample.out" one
{ echo $marker; cat "$root/grader/sample.in"; } >one/sample.in
cp -R one two && { echo $marker; star 9; } | awk '{ print $0 "\r" }' >two/star.in && echo 7 >two/star.ans
printf '#!/bin/sh\nhead -c 600000000 /dev/zero >&2\nexec ./closing\n' >noisy && chmod +x noisy
printf '#!/bin/sh\nyes "a.cpp:1:1: runtime error: x" | head -c 600000000 >&2\nexec grader\n' >mimic && chmod +x mimic
printf '#!/bin/sh\nyes 6 | head -c 600000000\n' >endless && chmod +x endless

if [ "$(uname)" = Linux ]; then
    for kib in 400000 350000; do
        exits "600 MB on standard error in each try fit in $kib KiB" 0 '*1 passed, 0 failed' \
            "ulimit -v $kib; FORM=skipping closing-judge check noisy one"
    done
    exits 'also when a test is tried in both forms' 1 '*ok    star*' \
        'ulimit -v 400000; FORM=skipping HABIT=needs_nine closing-judge check noisy two'
    exits "or when each line is like a sanitizer's finding" 0 '*1 passed, 0 failed' \
        'ulimit -v 400000; closing-judge check mimic "$root/grader"'
    exits 'so do 600 MB on standard output' 1 '*FAIL  sample: scenario 2: expected 3, got 6*' \
        'ulimit -v 400000; closing-judge check endless "$root/grader"'
else
    echo 'skip  floods of output: only Linux limits the address space'
fi

awk 'BEGIN { print 2000000; for (left = 2000000; left; --left) print "1 0 0 0" }' >many/calls.in
grader many/calls.in >many/calls.ans
exits 'but all of the scores are kept, however many' 0 '*1 passed, 0 failed' 'closing-judge check grader many'
finish
