#!/bin/sh
# closing-judge check, on programs that need the marker line of the official tests, skip it, or cannot read it.
. tests/harness.sh
PATH=$build:$PATH
cp "$build/tests/whole" closing && cp "$build/tests/by_letter" .
# As among the official tests, the sample has no marker.
mkdir tests && cp "$root"/grader/sample.* tests
{ echo fedcba9876543210fedcba9876543210fedcba98; star 9; } | awk '{ print $0 "\r" }' >tests/star.in && echo 7 >tests/star.ans

# verdicts FORM HABIT: the note cut to its first words, and the tests' lines without their figures.
verdicts() {
    FORM=$1 HABIT=$2 closing-judge check closing tests >log 2>&1 || echo "status $?" >>log
    sed -n 's/ ([0-9.]* s, .*//; s/, as the program.*//; /^note: each/p; /^ok/p; /^FAIL/p; /^status/p' log
}
for form in plain asserting hanging judging skipping both; do
    case $form in judging | skipping) note='note: each input gets the official marker line
' ;; *) note= ;; esac
    prints "a right program passes: $form" "${note}ok    sample
ok    star" "verdicts $form none"
    prints "a wrong one fails only where it is wrong: $form" "${note}FAIL  sample: wrong answer: scenario 2: expected 3, got 4
ok    star
status 1" "verdicts $form wrong_at_four"
    prints "one that is always wrong is shown its own scores: $form" "${note}FAIL  sample: wrong answer: scenario 1: expected 6, got 7
FAIL  star: wrong answer: scenario 1: expected 7, got 8
status 1" "verdicts $form always_wrong"
done
for form in asserting hanging judging both; do
    exits "one that crashes on most inputs is shown its own crash: $form" 0 '*FAIL  sample: crash: exit status 7: too few cities
ok    star*' "verdicts $form needs_nine"
done
exits 'one that never ends without the marker is given it' 0 '*2 passed, 0 failed' 'closing-judge check by_letter tests'
printf '#!/bin/sh\nread -r first\n[ "$first" = 2 ] || [ "$first" = 1 ] || exec echo 0 0\n(echo "$first"; cat) | ./closing\n' >misled
chmod +x misled
exits 'scores that come from misreading the marker do not count' 0 '*2 passed, 0 failed' 'closing-judge check misled tests'

run_the_manuals_line() {
    line=$(grep '^sh .*score.sh' "$root/docs/linking.md" | sed 's|path/to/closing|"$root"|; s|path/to/tests|tests|')
    export BUILD="$build" FORM=asserting
    eval "${line:?no such line}"
}
exits "the manual's line for the attachment's grader" 0 '*2 passed, 0 failed' run_the_manuals_line
finish
