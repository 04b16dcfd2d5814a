#!/bin/sh
# closing-judge check, on programs that use too much time or memory, and on scripts that start them.
. tests/harness.sh
PATH=$build:$PATH
cp "$build/tests/whole" closing
mkdir one && cp "$root"/grader/sample.* one

# check LINE OPTION...: on a script that runs this line. If the judge hangs, the test fails.
check() {
    printf '#!/bin/sh\n%s\n' "$1" >script && chmod +x script
    shift
    timeout 120 closing-judge check script one "$@"
}
slow='*FAIL  sample: time limit: not done after'
exits 'a program that needs 1.6 s is too slow' 1 "$slow 1 s (1.?? s, *" 'HABIT=slow_start check "exec ./closing"'
exits 'a program that needs 1.6 s passes with --time-limit 3' 0 '*ok    sample (1.6? s, *at most 1.6? s*' 'HABIT=slow_start check "exec ./closing" --time-limit 3'
exits 'a loop is ended' 1 "$slow 0.2 s*" 'check "while :; do :; done" --time-limit 0.2'
if [ "$(uname)" != Linux ]; then
    skip 'all that a program starts, and its memory: only Linux tells'
    finish
    exit
fi

printf '#!/bin/sh\nwhile :; do :; done\n' >loop && chmod +x loop
export line
while IFS='|' read -r name line; do
    exits "the time counts of $name" 1 "$slow 0.2 s (0.[2-9]? s, *" 'check "$line" --time-limit 0.2'
done <<'END'
a child|./loop; exit
a grandchild|sh -c './loop; exit'; exit
an orphan|(setsid ./loop &); sleep 100
many short children|while :; do /bin/true; done
END
exits 'a child that works is not asleep, and its time is shown' 0 '*ok    sample (1.6? s, *' \
    'HABIT=slow_start check "./closing; exit" --time-limit 3'
exits 'a child that sleeps is asleep' 1 '*FAIL  sample: asleep: stopped after sleeping or waiting for 1.2 s*' \
    'check "sleep 100; exit" --time-limit 0.1'
exits 'a sleep of 4 s is more than the 3 s that are allowed' 1 '*FAIL  sample: asleep: stopped after sleeping or waiting for 3 s*' \
    'check "grep -q ^7 || exit; sleep 4; echo 6 3"'
# The program stops the judge's supervisor, which is its parent, and waits until a little after that has gone on.
stop_the_judge() {
    mkfifo go-on
    check 'grep -q ^7 || exit; kill -STOP $PPID; echo $PPID >supervisor; read -r _ <go-on; echo 6 3' --time-limit 0.5 &
    await test -s supervisor
    sleep 3
    kill -CONT "$(cat supervisor)"
    sleep 0.2
    echo 1<>go-on
    wait $!
}
exits 'a judge that was stopped blames nobody' 0 '*1 passed, 0 failed' stop_the_judge
exits "a script may set the contest's limits itself" 0 '*1 passed, 0 failed' 'check "ulimit -v 2097152; ulimit -s 2097152; ./closing; exit"'

cat >threads.cpp <<'END'
#include <cstdio>
#include <thread>
int main() {
    std::thread first([] {}), second([] {});
    first.join(), second.join();
    std::puts("6 3");
}
END
exits "a thread does not get the whole stack limit" 0 '*1 passed, 0 failed' \
    '${CXX:-c++} -pthread threads.cpp -o threads; ulimit -v 4000000; check "exec ./threads"'
cat >stack.c <<'END'
#include <pthread.h>
#include <stdio.h>
int main(void) {
    pthread_attr_t usual;
    size_t bytes;
    if (pthread_attr_init(&usual) || pthread_attr_getstacksize(&usual, &bytes)) return 1;
    printf("%zu\n", bytes >> 20);
}
END
mebibytes=$(sed -n 's/.*new thread gets \([0-9]*\) MiB.*/\1/p' "$root/docs/judging.md")
# shellcheck disable=SC3045
if [ "$(ulimit -Hs) $(uname -m)" = 'unlimited x86_64' ]; then
    exits 'a thread gets the stack that the manual says' 1 "*got $mebibytes (*" 'cc -pthread stack.c -o stack; check "exec ./stack"'
else
    skip "a thread's stack: it needs x86-64, and no hard limit on the stack"
fi
echo 'int down(int n) { volatile char frame[4000] = {}; return down(n + 1) + frame[n % 9]; } int main() { return down(0); }' >deep.cpp
exits 'endless recursion is ended' 1 '*FAIL  sample: memory limit: *the stack counts as memory*' \
    '${CXX:-c++} -w deep.cpp -o deep; check "grep -q ^7 || exit; exec ./deep" --time-limit 60'

export HABIT=hog
exits 'the address space is free' 0 '*ok    sample (*, 10? MiB)*' 'MIB=100 check "./closing; exit" --time-limit 60'
exits 'resident memory is limited' 1 '*FAIL  sample: memory limit: it used more than 2048 MiB, *' \
    'MIB=2100 check "./closing; exit" --time-limit 60'
finish
