#!/bin/sh
# closing-judge check, on tests that start with a marker line as the official ones do.
. tests/harness.sh
PATH=$build:$PATH
marker=fedcba9876543210fedcba9876543210fedcba98
cp "$build/tests/whole" closing
mkdir tests bare
{ echo $marker; cat "$root/grader/sample.in"; } >tests/sample.in && cp "$root/grader/sample.out" tests
{ echo $marker; star 9; } | awk '{ print $0 "\r" }' >tests/star.in && echo 7 >tests/star.ans
cp "$root"/grader/sample.* bare

# verdicts FORM HABIT: the whole report, with the note cut to its first words.
verdicts() {
    FORM=$1 HABIT=$2 closing-judge check closing tests >log 2>notes || echo "status $?" >>log
    sed '1d; s/,.*//' notes
    cat log
}
for form in plain asserting hanging judging skipping both; do
    case $form in judging | skipping | both) note= ;; *) note="note: the tests' marker line is left out
" ;; esac
    prints "a right program passes: $form" "${note}ok    sample
ok    star
2 passed, 0 failed" "verdicts $form none"
    prints "a wrong one fails only where it is wrong: $form" "${note}FAIL  sample: scenario 2: expected 3, got 4
ok    star
1 passed, 1 failed
status 1" "verdicts $form wrong_at_four"
    [ $form != hanging ] || continue
    prints "one that is always wrong is shown its own scores: $form" "${note}FAIL  sample: scenario 1: expected 6, got 7
FAIL  star: scenario 1: expected 7, got 8
0 passed, 2 failed
status 1" "verdicts $form always_wrong"
done
for form in asserting judging both; do
    exits "one that crashes on most inputs is shown its own crash: $form" 0 '*FAIL  sample: exit status 7: too few cities
ok    star*' "verdicts $form needs_nine"
done
exits 'and passes the others, even if it skips the first word unread' 0 '*FAIL  sample: exit status *
ok    star*' 'verdicts skipping needs_nine'

mkdir digit && sed '1s/^./2/' tests/sample.in >digit/sample.in && cp tests/sample.out digit
cat >misled <<'END'
#!/bin/sh
input=$(cat)
case $input in 2e*) echo 0 0 ;; *) echo "$input" | ./closing ;; esac
END
chmod +x misled
exits 'scores that come from misreading the marker do not count' 0 '*1 passed, 0 failed' 'closing-judge check misled digit'
exits 'with no temporary folder, each file is given as it is, and a note says why' 0 '*
note: each test is given as it is, *TMPDIR*cannot write in /nonexistent*
ok    sample
ok    star
2 passed, 0 failed' 'TMPDIR=/nonexistent closing-judge check grader tests'
exits 'and so where no file may be written' 0 '*note: each test is given as it is, *2 passed, 0 failed' \
    'ulimit -f 0; closing-judge check grader tests'
mkdir saved && for name in cr bom; do cp tests/sample.out saved/$name.out; done
tr '\n' '\r' <tests/sample.in >saved/cr.in
{ printf '\357\273\277'; cat tests/sample.in; } >saved/bom.in
exits 'a marker is seen after a byte-order mark, and before any line end' 0 '*2 passed, 0 failed' 'closing-judge check closing saved'
mkdir wide && cp tests/sample.out wide
{ printf '\377\376'; iconv -t UTF-16LE tests/sample.in; } >wide/sample.in
exits 'a UTF-16 file stays whole' 0 '*1 passed, 0 failed' 'closing-judge check grader wide'

exits 'a file with no marker is given as it is' 1 '*FAIL  sample: scenario 1: expected 6, got aaaa* (it printed SV: *marker*)
0 passed, 1 failed' 'FORM=judging closing-judge check closing bare'
printf '#!/bin/sh\ncat >>seen\ncat bare/sample.out\n' >spy && chmod +x spy
prints 'and then nothing else is run, or said' 'judging the program spy on bare
ok    sample
1 passed, 0 failed' 'closing-judge check spy bare; cmp seen bare/sample.in'

run_the_manuals_line() {
    line=$(grep '^sh .*score.sh' "$root/docs/linking.md" | sed 's|path/to/closing|"$root"|; s|path/to/tests|tests|')
    export BUILD="$build" FORM=asserting
    eval "${line:?no such line}"
}
exits "the manual's line for the attachment's grader" 0 '*2 passed, 0 failed' run_the_manuals_line
finish
