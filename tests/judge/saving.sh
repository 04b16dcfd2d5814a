#!/bin/sh
# Saving a failing input never loses an earlier one.
. tests/judge/helpers/common.sh
write six.cpp '#define HOOK return 6'
write zero.cpp '#define HOOK return 0'
export six="$PWD/six.cpp" sample="$PWD/one/sample"

# in_a_new_folder [NAME]: goes there, with the sample as a test of the user's if a name is given.
# shellcheck disable=SC2120
in_a_new_folder() {
    cd "$(mktemp -d "$scratch/user.XXXXXX")"
    [ $# -eq 0 ] || { cp "$sample.in" "$1.in" && cp "$sample.out" "$1.ans"; }
}
# fails COMMAND...: prints what it says of an earlier file, and then the files.
fails() {
    ends_with 1 "$@" >"$scratch/log" 2>&1
    sed -n '/earlier/p' "$scratch/log"
    echo *
}
is_the_sample() {
    cmp "$1.in" "$sample.in"
    cmp "$1.ans" "$sample.out"
}
# moved NAME: what a run says, and leaves, once it has moved a pair.
moved() {
    echo "The earlier $1.in is kept as $1-1.in.
$1-1.ans $1-1.in $1.ans $1.in"
}

for options in '' '--input failing.in'; do
    prints "stress $options keeps the user's test" "$(moved failing)" \
        "in_a_new_folder failing; fails stress never_joined $options; is_the_sample failing-1; ends_with 1 cmp -s failing.in failing-1.in"
done
prints 'so does score' "$(moved failed-test)" \
    'in_a_new_folder failed-test; fails closing-judge score "$six" --subtask 5; is_the_sample failed-test-1'
prints 'and under a name that the user chose' "$(moved my.test)" \
    'in_a_new_folder my.test; fails stress never_joined --output my.test.in; is_the_sample my.test-1'
prints 'an input with no answers is kept too' 'The earlier failing.in is kept as failing-1.in.
failing-1.in failing.ans failing.in' 'in_a_new_folder failing; rm failing.ans; fails stress never_joined; cmp failing-1.in "$sample.in"'
prints 'and so are answers with no input' 'The earlier failing.ans is kept as failing-1.ans.
failing-1.ans failing.ans failing.in' 'in_a_new_folder failing; rm failing.in; fails stress never_joined; cmp failing-1.ans "$sample.out"'
prints 'a name is free only if both of its files are' 'The earlier failing.in is kept as failing-3.in.
failing-1.ans failing-2.in failing-3.ans failing-3.in failing.ans failing.in' \
    'in_a_new_folder failing; echo notes >failing-1.ans; ln -s absent failing-2.in; fails stress never_joined; is_the_sample failing-3'
prints 'an empty file holds nothing to keep' 'failing.ans failing.in' 'in_a_new_folder; : >failing.in; fails stress never_joined'

for options in '' '--input failing.in'; do
    prints "the same failure twice leaves one copy: stress $options" 'failing.ans failing.in
failing.ans failing.in' "in_a_new_folder; fails stress never_joined; fails stress never_joined $options"
done
prints 'also in score' 'failed-test.ans failed-test.in
failed-test.ans failed-test.in' 'in_a_new_folder; for _ in 1 2; do fails closing-judge score "$six" --subtask 5; done'
take_turns() {
    in_a_new_folder
    for habit in never_joined int_budget never_joined int_budget; do fails stress $habit >"$scratch/said"; done
    cat "$scratch/said"
}
prints 'two failures that take turns do not pile up' 'The earlier failing.in is kept as failing-1.in.
failing-1.ans failing-1.in failing-2.ans failing-2.in failing.ans failing.in' take_turns
run_all_past_failures() {
    in_a_new_folder
    for habit in never_joined int_budget; do fails stress $habit >"$scratch/said"; done
    cp "$baseline" closing.cpp
    line=$(grep '^closing-judge score .*--tests \.$' "$root/docs/judging.md")
    eval "${line:?no such line}"
}
exits "the manual's line runs all past failures again" 0 '*2 passed, 0 failed' run_all_past_failures

# This solution waits at its first tree of one road, so that its run is overtaken after it has saved a larger one.
write "$scratch/waiting.cpp" '#include <unistd.h>' '#include <cstdlib>' \
    '#define HOOK if (N == 2) while (access(std::getenv("GO"), F_OK) != 0) usleep(1000); return 0'
overtake() {
    in_a_new_folder
    GO=$scratch/go closing-judge stress "$scratch/waiting.cpp" --input "$sample.in" --time-limit 100 >"$scratch/slower" 2>&1 &
    await test -e failing.ans
    fails stress int_budget >"$scratch/said"
    : >"$scratch/go"
    ends_with 1 wait $!
    sed -n 2p failing.in
    sed -n 2p "$(sed -n 's/.*It is in \(.*\), and its.*/\1/p' "$scratch/slower")"
}
prints 'two runs at once each keep their own failure' '2 0 1 2147483648
2 0 1 0' overtake
finish
