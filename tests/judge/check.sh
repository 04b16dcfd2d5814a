#!/bin/sh
# closing-judge check and scripts/score.sh: the answers, the name of the program, and what is shown of its output.
. tests/harness.sh
PATH=$build:$build/tests:$PATH
cp "$root/grader/sample.in" "$root/grader/sample.out" .

# program NAME LINE: a shell script.
program() {
    printf '#!/bin/sh\n%s\n' "$2" >"$1" && chmod +x "$1"
}
# verdicts STATUS COMMAND...: the tests' lines without their figures, and the last line.
verdicts() {
    ends_with "$@" >log 2>&1
    sed -n 's/ ([0-9.]* s, [0-9]* MiB)$//; /^ok/p; /^FAIL/p; $p' log
}

mkdir 'my tests' none
for name in ans out judged windows marked; do cp sample.in "my tests/$name.in"; done
cp sample.out 'my tests/ans.ans'
printf '6\302\2403' >'my tests/out.out'
printf '0123456789abcdef0123456789abcdef01234567\r\nOK\r\n6\r\n3\r\n' >'my tests/judged.out'
printf '\377\3766\000\r\000\n\0003\000\r\000\n\000' >'my tests/windows.ans'
printf '\357\273\2776\n3\n' >'my tests/marked.ans'
score="env BUILD='$build' sh '$root/scripts/score.sh' grader"
exits 'score.sh takes every form of answer' 0 '*points: 57 of 100*5 passed, 0 failed' "$score 'my tests'"
exits 'score.sh takes the options of check' 0 '*points: 9 of 9*' "$score 'my tests' --subtask 5 --time-limit 2"
printf '6\n4\n' >'my tests/ans.ans'
printf 'debug OK\n6\n3\n' >'my tests/out.out'
printf '6\3773\n3\n' >'my tests/marked.ans'
rm 'my tests/windows.ans'
printf '1\n3 0 1 5\n0 1 1\n1 0 1\n' >'my tests/judged.in'
exits 'the program is not blamed for a broken test' 0 \
    'FAIL  ans: the answer file my tests/ans.ans is wrong: it has 4 for scenario 2, but the score is 3; the solution is right
FAIL  judged: my tests/judged.in: line 4: * (not judged)
FAIL  marked: the answer file my tests/marked.ans is wrong: *; the solution is right
FAIL  out: the answer file my tests/out.out has 4 scores for 2 scenarios; the solution is right
FAIL  windows: there is no .ans or .out file; the solution is right
0 passed, 5 failed' "verdicts 1 $score 'my tests'"
exits 'score.sh refuses a folder without tests' 2 '*check: *holds no .in file. The known layouts are *Kattis*CMS*Polygon*' "$score none"
exits 'score.sh refuses a missing folder' 2 '*is not a folder*' "$score absent"

mkdir one && cp sample.in sample.out one && cp one/sample.in one/twin.in && cp one/sample.out one/twin.out
mkdir -p nested/secret && cp sample.in sample.out nested && star 9 >nested/secret/star.in && echo 7 >nested/secret/star.ans
prints 'the sample at the top does not hide the tests below it' 'ok    sample
FAIL  secret/star: stray output on standard output: 2 words for 1 scenario, so the scores cannot be told from the rest
1 passed, 1 failed' 'program sampler "echo 6 3"; verdicts 1 closing-judge check sampler nested'
mkdir saved && for name in cr bom wide; do cp sample.out saved/$name.out; done
tr '\n' '\r' <sample.in >saved/cr.in
{ printf '\357\273\277'; cat sample.in; } >saved/bom.in
{ printf '\377\376'; iconv -t UTF-16LE sample.in; } >saved/wide.in
exits 'a program gets the clean input, however it was saved' 0 '*3 passed, 0 failed' 'closing-judge check whole saved'

for name in sol test; do
    exits "a bare name means the program here: $name" 0 '*2 passed, 0 failed' "program $name 'exec grader'; closing-judge check $name one"
done
exits 'a name that is no file means the program on PATH' 0 '*2 passed, 0 failed' 'mkdir grader; closing-judge check grader one; rmdir grader'
printf '#!/absent/sh\n' >orphan && chmod +x orphan
cp "$build/grader" unmarked && chmod -x unmarked
printf '#!/usr/bin/env sh\r\necho 6 3\r\n' >crlf && chmod +x crlf
program lost absent && program denied ./unmarked
while IFS='|' read -r name cause; do
    exits "a program that cannot be run is no failure, and is named once: $name" 0 "1
check: $cause" "ends_with 2 closing-judge check '$name' one >log 2>&1; grep -vc -e ^note -e ^judging -e ^hint log; grep -v -e ^note -e ^judging log"
done <<'END'
absent|there is no program 'absent'*
./absent|there is no program './absent'*
unmarked|'unmarked' is not an executable file
one|'one' is not an executable file
orphan|cannot start 'orphan': exit status 12?: *
crlf|cannot start 'crlf': exit status 127: *env: *sh*hint: *Windows line ends?
lost|cannot start 'lost': exit status 127: *absent*
denied|cannot start 'denied': exit status 126: *unmarked*
END
exits 'a script is no source file, whatever its name' 0 '*2 passed, 0 failed' \
    'program script.cpp "exec grader"; closing-judge check script.cpp one'
exits 'status 127 on a test alone is a crash' 1 '*FAIL  sample: crash: exit status 127: *' \
    'program late "grep -q ^7 || exit; absent"; closing-judge check late one'

exits 'with no folder check uses our tests' 0 '*on our own tests (seed 2)*points: 9 of 9*[0-9][0-9] passed, 0 failed' \
    'closing-judge check whole --subtask 2 --seed 2'
follow_the_readme() {
    cat "$root/tools/runner/harness.cpp" "$root/bench/baseline.cpp" | sed 's/^int max_score/int solve/; s/= max_score/= solve/' >whole.cpp
    sed 's/max_score/solve/' "$root/include/closing.h" >closing.h
    line=$(sed -n 's/^\$ \(.* whole.cpp\)$/\1/p' "$root/README.md")
    eval "${line:?no such line} --subtask 2"
}
exits "the README's line for a whole program" 0 '*a whole program*points: 9 of 9*' 'mkdir mine; cd mine; follow_the_readme'
exits 'check saves a test that fails, and the next steps take it up' 0 '*is saved as out/failed-test.in*
next: closing-judge stress whole --whole *
wrong answer: scenario 1: expected 2, got 3*scenario 1: N = 2,*score: 4*' 'mkdir out; export HABIT=always_wrong
    ends_with 1 closing-judge check whole --subtask 2 --output out >log 2>&1; cat log; ends_with 1 follow next; follow or'
export FORM=judging HABIT=wrong_at_four
exits "a program that needs the marker can be given a folder's test by hand" 0 '*OK
6
4' 'ends_with 1 closing-judge check whole saved >log 2>&1; follow "by hand"'
exits 'a program that needs the marker can be given the input that stress saves' 0 '*OK
3' 'ends_with 1 closing-judge stress --whole whole >log 2>&1; follow "by hand"'
unset FORM HABIT
exits 'a program that passes is sent to a search' 0 '*no failure in *' \
    'closing-judge check whole one --subtask 5 >log 2>&1; lacks log "by hand"; eval "$(sed -n "s/^next: //p" log) --seconds 0.01"'
exits "a folder's tests need no saving" 2 "*'--output <PATH>'*" 'closing-judge check whole one --output out'
exits 'with no temporary folder, check says so' 2 '*check: no temporary folder (TMPDIR names another)*' \
    'TMPDIR=/nonexistent closing-judge check whole one'

# first_verdict LINE: on a script that runs this line.
first_verdict() {
    program loud "$1"
    verdicts 1 closing-judge check loud one --time-limit 10 | grep '^FAIL  sample'
}
while IFS='|' read -r line verdict; do
    prints "the output of $line" "FAIL  sample: $verdict" 'first_verdict "$line"'
done <<'END'
echo debug OK 6 3|stray output on standard output: "debug OK 6 3", though every score is right
echo N is 7; echo 6; echo N is 4; echo 3|stray output on standard output: "N is 7", though every score is right
echo here6; echo here3|stray output on standard output: "here6", though every score is right
echo here; echo 6; echo here; echo 4|wrong answer: scenario 2: expected 3, got 4
echo 7 6 4 3|stray output on standard output: 4 words for 2 scenarios, so the scores cannot be told from the rest
echo 6 3 3|stray output on standard output: "3", though every score is right
echo -6 3|wrong answer: scenario 1: expected 6, got -6
echo 6.0 3.0|wrong answer: scenario 1: expected 6, got 6.0
echo 6|wrong answer: scenario 2: expected 3, got nothing
echo 6; echo Exception >&2; echo cause >&2|wrong answer: scenario 2: expected 3, got nothing; standard error starts: Exception; standard error ends: cause
echo 6 3 done|stray output on standard output: "done", though every score is right
printf '6\000 3'|stray output on standard output: "6\0 3", though every score is right
printf '6 3\377'|stray output on standard output: "3�", though every score is right
printf '6 \357\273\2773'|stray output on standard output: "\u{feff}3", though every score is right
printf '6\000 4'|wrong answer: scenario 1: expected 6, got 6?
echo 6 3; kill -SEGV $$|crash: Segmentation fault
END
cut="$(printf '%400s' '' | tr ' ' x) ..."
long_word='head -c 20000000 /dev/zero | tr "\0" x'
prints 'a long word is cut' "FAIL  sample: wrong answer: scenario 1: expected 6, got $cut" "first_verdict '$long_word'"
prints 'a long error is cut' "FAIL  sample: crash: exit status 1: $cut" "first_verdict '$long_word >&2; exit 1'"
prints 'colours are dropped from a score, which is still wrong' 'FAIL  sample: wrong answer: scenario 1: expected 6, got 6 (without its colour codes)' \
    'first_verdict "printf \"\033[31m6\n3\""'
prints 'colours are dropped from an error, whose other control characters are made harmless' 'FAIL  sample: crash: exit status 1: red?' \
    'first_verdict "printf \"\033[31mred\033[2J\033\" >&2; exit 1"'
# error_verdict LINE...: on a program that fails with these lines on standard error.
error_verdict() {
    printf '%b\n' "$@" >errors
    first_verdict 'cat errors >&2; exit 1'
}
failure='FAIL  sample: crash: exit status 1:'
prints 'the last line of an error follows the first' "$failure Traceback:; standard error ends: IndexError: 9" \
    'error_verdict Traceback: "  line 3" "\033[31mIndexError: 9" ""'
prints 'the last line of an error follows a first that is cut' "$failure $cut; standard error ends: the cause" \
    'error_verdict "$(printf "%500s" "" | tr " " x)" "the cause"'
prints 'the last line of an error follows a first that is longer than all that is kept' "$failure $cut; standard error ends: the cause" \
    "first_verdict '$long_word >&2; printf \"\\nthe cause\" >&2; exit 1'"
prints 'the last line of an error follows a first that holds its words' "$failure no error yet; standard error ends: error" 'error_verdict "no error yet" error'
prints "an exception's first line is not repeated" "$failure terminate called; standard error ends: what(): at" \
    'error_verdict "terminate called" "  what(): at"'
prints "an error's last line is not repeated if it is the same as the first" "$failure again" 'error_verdict again between again'
prints 'an error of one line does not show twice' "$failure $(printf ' alone\t?')" 'error_verdict " alone\t\001"'
if [ "$(uname)" = Linux ]; then
    prints 'a flood of short lines takes little memory' 'FAIL  sample: stray output on standard output: 15000000 words for 2 scenarios, so the scores cannot be told from the rest' \
        'ulimit -v 1000000; first_verdict "yes 6 | head -n 15000000"'
else
    skip 'a flood of short lines: only Linux limits the address space'
fi

program limited 'ulimit -f 0; (echo more >file) 2>/dev/null; [ $? -gt 128 ] || exec grader; exit 9'
exits 'a program inherits a signal that is ignored' 0 '*2 passed, 0 failed' 'trap "" XFSZ; closing-judge check limited one'
exits 'a program does not ignore a signal that the judge only catches' 1 '*FAIL  sample: crash: exit status 9*' 'closing-judge check limited one'
finish
