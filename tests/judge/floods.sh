#!/bin/sh
# closing-judge, on programs that write more than it keeps.
. tests/harness.sh
PATH=$build:$PATH
marker=fedcba9876543210fedcba9876543210fedcba98
cp "$build/tests/whole" closing
mkdir one many && cp "$root/grader/sample.out" one
{ echo $marker; cat "$root/grader/sample.in"; } >one/sample.in
printf '#!/bin/sh\nhead -c 600000000 /dev/zero >&2\nexec ./closing\n' >noisy && chmod +x noisy
printf '#!/bin/sh\nyes "a.cpp:1:1: runtime error: x" | head -c 600000000 >&2\nexec grader\n' >mimic && chmod +x mimic
printf '#!/bin/sh\nyes 6 | head -c 600000000\n' >endless && chmod +x endless

if [ "$(uname)" = Linux ]; then
    for kib in 400000 350000; do
        exits "600 MB on standard error in each try fit in $kib KiB" 0 '*1 passed, 0 failed' \
            "ulimit -v $kib; FORM=skipping closing-judge check noisy one --time-limit 60"
    done
    exits "600 MB of lines like a sanitizer's finding fit in 400000 KiB" 0 '*1 passed, 0 failed' \
        'ulimit -v 400000; closing-judge check mimic one --time-limit 60'
    exits '600 MB on standard output fit in 400000 KiB' 1 '*FAIL  sample: stray output*: 600000000 bytes, *' \
        'ulimit -v 400000; closing-judge check endless one --time-limit 60'
    mkdir long && cp one/sample.in long && yes 6 | head -c 50000000 >long/sample.ans
    exits 'an answer file of 50 MB fits in 400000 KiB' 1 '*has 25000000 scores for 2 scenarios; *' \
        'ulimit -v 400000; closing-judge check grader long'
else
    skip 'floods of output: only Linux limits the address space'
fi

# Blanks are harmless, up to what is read: 32 MiB more than the input.
printf '#!/bin/sh\nhead -c "$BLANKS" /dev/zero | tr "\\0" " "\nexec grader\n' >blanks && chmod +x blanks
{
    printf '%s\n' '#include <cstdio>' '#include <cstdlib>'
    sed 's/^int max_score.*/& for (int i = N == 7 ? std::atoi(std::getenv("BLANKS")) : 0; i > 0; --i) putchar_unlocked(32);/' \
        "$root/bench/baseline.cpp"
} >blanks.cpp
for command in 'check blanks one --time-limit 10' 'score blanks.cpp --tests one --time-limit 10'; do
    exits "${command%% *} passes 32 MiB of blanks" 0 '*1 passed, 0 failed*' "BLANKS=$((32 << 20)) closing-judge $command"
    exits "${command%% *} says how much was written beyond 32 MiB" 1 '*FAIL  sample: *: 33560004 bytes, which is more than the judge reads*' \
        "BLANKS=33560000 closing-judge $command"
done
printf '#!/bin/sh\ngrep -q ^7 || exit\nhead -c "$BLANKS" /dev/zero | tr "\\0" " "\necho 6 37\n' >cut-short && chmod +x cut-short
exits 'a score that is cut where the reading ends is not right' 1 '*FAIL  sample: stray output*' \
    "BLANKS=$(((32 << 20) + $(wc -c <"$root/grader/sample.in") - 3)) closing-judge check cut-short one --time-limit 10"

awk 'BEGIN { print 2000000; for (left = 2000000; left; --left) print "1 0 0 0" }' >many/calls.in
grader many/calls.in >many/calls.ans
exits 'all of the scores are kept, however many' 0 '*1 passed, 0 failed' 'closing-judge check grader many --time-limit 60'
finish
