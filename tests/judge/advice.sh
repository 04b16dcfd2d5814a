#!/bin/sh
# Each command and option that the judge suggests, followed as printed. score.sh follows the ones after the points.
. tests/judge/helpers/common.sh
write right.cpp '#define HOOK'
write six.cpp '#define HOOK return 6'

# offered WORDS: what the log says after these words, with 1 for a subtask that is left to the user.
offered() {
    sed -n "s/.*$1//p" log | sed 's/N$/1/' | grep .
}
# only_tip ARGUMENT...: the judge refuses them, and this prints all of its tips.
only_tip() {
    ends_with 2 closing-judge "$@" 2>log
    sed -n 's/^ *tip: //p' log
}
while IFS='|' read -r words tip; do
    prints "one tip at most: $words" "$tip" "only_tip $words"
done <<'END'
stress right.cpp --tests one|--tests is an option of closing-judge score
stress right.cpp --tests=one|--tests is an option of closing-judge score
score right.cpp --input one/sample.in|--input is an option of closing-judge stress
score right.cpp --seconds 1|--seconds is an option of closing-judge stress
check grader one --flags -O2|--flags is an option of closing-judge score and closing-judge stress
check grader --tests one|check takes the folder after the program, with no option
stress right.cpp -subtask 1|write --subtask, with two dashes
score right.cpp --std=c++20|is it meant for the compiler? Then write --flags --std=c++20
score right.cpp --sed=2|a similar argument exists: '--seed'
score right.cpp --nonsense|
score right.cpp --flags -O2 --flag -DX|a similar argument exists: '--flags'
stress right.cpp --seconds 5 --second 3|a similar argument exists: '--seconds'
stress right.cpp --seconds=5 --second=3|a similar argument exists: '--seconds'
END
follow_the_tip_on_a_command() {
    only_tip "$@"
    shift
    eval "$(offered 'is an option of ') $*"
}
exits 'the command that has --tests takes it' 0 '*1 passed, 0 failed' 'follow_the_tip_on_a_command stress right.cpp --tests one'
exits 'and so for --input' 0 '*passes one/sample.in*' 'follow_the_tip_on_a_command score right.cpp --input one/sample.in'
exits 'the tip on --flags' 0 '*1 passed, 0 failed' 'only_tip score right.cpp --tests one --std=c++20
    eval "closing-judge score right.cpp --tests one $(offered "Then write ")"'
cp right.cpp ./-dashed.cpp
exits 'the tip on a file that looks like an option' 0 '*1 passed, 0 failed' 'only_tip score --tests one -dashed.cpp
    eval "closing-judge score --tests one $(offered "that name, write ")"'

# This solution is right for subtask 1, which the sample is not in.
export HABIT=never_joined quick='TIME_LIMIT=30 STRESS_SECONDS=0.01'
# search_a_subtask STATUS COMMAND...
search_a_subtask() {
    ends_with "$@" >log 2>&1
    eval "$(offered 'If you aim at another, search there: ') --seconds 0.01"
}
passes='*no failure in *(distance(X, Y) > 2K; *'
exits 'after a search, a search of the subtask' 0 "$passes" 'search_a_subtask 1 closing-judge stress "$student" --time-limit 30 --seconds 0.01'
exits "also after make's" 0 "$passes" 'search_a_subtask 2 ./our-make stress SOLUTION="$student" $quick'
exits 'and after --input' 0 "$passes" \
    'search_a_subtask 1 closing-judge stress "$student" --input one/sample.in --time-limit 30 --seconds 0.01'
exits "or make's INPUT" 0 "$passes" 'search_a_subtask 2 ./our-make stress SOLUTION="$student" INPUT=one/sample.in $quick'

# The user needs --output here, so a command without it would be refused.
mkdir taken && cd taken && mkdir out && echo 'my notes' >failing.in && lines 1 200 >long.in || exit 2
exits '--output gets past a file that is in the way' 1 '*It is in out/failing.in*' 'ends_with 2 closing-judge stress ../six.cpp 2>log
    closing-judge stress ../six.cpp "$(offered "; " | cut -d " " -f 1)" out'
exits 'the search for a wrong answer keeps --output' 3 '*It is in out/failing.in*no wrong answer in *' \
    'export HABIT=hang_from_128; ends_with 3 closing-judge stress "$student" --input long.in --output out --time-limit 0.1 --seconds 0.1 >log 2>&1
    eval "$(offered "To search further for a wrong answer: ")"'
exits 'and so does the command that follows the points' 1 '*It is in out/failing.in*' \
    'ends_with 1 closing-judge score ../six.cpp --output out >log 2>&1; eval "$(offered "next: ")"'
exits 'unless nothing can be saved there' 1 '*It is in failing.in*' \
    'cd ..; ends_with 1 closing-judge score six.cpp --output absent/ >log 2>&1; eval "$(offered "next: ")"'
lines 1 4000 | sed '2s/100$/0/' >longer.in
write costly.cpp '#include <unistd.h>' '#define HOOK static unsigned once = sleep(1); if (once) return 0; return N > 100 ? 0 : 2'
exits 'so does the command that goes on shrinking' 1 '*wrong answer*It is in out/failing.in*' \
    'ends_with 1 closing-judge stress costly.cpp --input longer.in --output out --time-limit 5 >log 2>&1; eval "$(offered "To go on: ")"'
sed 's/^int max_score.*/& if (N > 100) return 0;/' "$baseline" >large.cpp
exits 'our plan for an input that is too large to print' 0 'scenario 1: N = 101, *' \
    'ends_with 1 closing-judge stress large.cpp --input long.in --output out >log 2>&1; eval "$(offered "For our plan: ")"'
cd .. || exit 2
# It hangs on 20 cities only, and any other run takes 0.04 s. So the first 2 s of shrinking gain nothing.
lines 1 20 | sed '2s/100$/0/' >twenty.in
{ echo '#include <ctime>'; sed 's/^int max_score.*/& while (std::clock() < CLOCKS_PER_SEC \/ 25 || N == 20) {}/' "$baseline"; } >twenty.cpp
# go_on_to_the_end STATUS COMMAND...: prints each command that is offered, and follows it.
go_on_to_the_end() {
    ends_with "$@" >log 2>&1
    for _ in 1 2 3 4; do
        offered 'To go on: ' || return 0
        ends_with 1 sh -c "$(offered 'To go on: ')" >next 2>&1
        mv next log
    done
    lacks log 'To go on'
}
exits 'going on with a hang comes to an end' 0 'CXX=quick-c++ closing-judge stress * --seconds 20*' \
    'go_on_to_the_end 1 closing-judge stress twenty.cpp --input twenty.in --time-limit 0.3'
mkdir own && cp -p "$build/closing-judge" "$build/judge-sources" own
exits 'also after make, and in its folder' 0 '*/own/closing-judge stress * --output */own --seconds 20*' \
    'go_on_to_the_end 2 ./our-make stress SOLUTION=twenty.cpp INPUT=twenty.in TIME_LIMIT=0.3 BUILD="$PWD/own"'
# In the checkout, and under make -C, the one path is the checkout's and the other is the user's.
copy_source checkout && mkdir checkout/build && cp "$build/closing-judge" checkout/build && cp six.cpp checkout/inner.cpp
# follow_make FOLDER ARGUMENT...: make in FOLDER, and then both of the commands that it offers.
follow_make() {
    cd "$1"
    shift
    ends_with 2 make -s -o build/closing-judge score "$@" >log 2>&1
    offered 'next: '
    eval "$(offered '  or: ')"
    ends_with 1 sh -c "$(offered 'next: ')"
}
exits "make's advice works in the checkout" 0 \
    '*build/closing-judge stress inner.cpp --input build/failed-test.in --output build*It is in build/failing.in*' \
    'follow_make checkout SOLUTION=inner.cpp'
for paths in SOLUTION=six.cpp 'SOLUTION=inner.cpp TESTS=one' 'SOLUTION=six.cpp TESTS=grader'; do
    exits "and from another folder: $paths" 0 '*wrong answer*It is in *failing.in*' "follow_make . -C checkout $paths"
done
finish
