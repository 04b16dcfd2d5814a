#!/bin/sh
# closing-judge check and scripts/score.sh: the answers, the name of the program, and what is shown of its output.
. tests/harness.sh
PATH=$build:$PATH
cp "$root/grader/sample.in" "$root/grader/sample.out" .

mkdir 'my tests' none
for name in ans out judged windows; do cp sample.in "my tests/$name.in"; done
cp sample.out 'my tests/ans.ans'
printf '6\n3' >'my tests/out.out'
printf '0123456789abcdef0123456789abcdef01234567\r\nOK\r\n6\r\n3\r\n' >'my tests/judged.out'
printf '\377\3766\000\r\000\n\0003\000\r\000\n\000' >'my tests/windows.ans'
score="BUILD='$build' sh '$root/scripts/score.sh' grader"
exits 'score takes every form of answer' 0 '*4 passed, 0 failed' "$score 'my tests'"
printf '6\n4\n' >'my tests/ans.ans'
printf '6\n3\n3\n' >'my tests/out.out'
rm 'my tests/windows.ans'
printf '1\n3 0 1 5\n0 1 1\n1 0 1\n' >'my tests/judged.in'
exits 'score explains each failure' 1 'judging the program grader on my tests
FAIL  ans: scenario 2: expected 4, got 3 (our library disagrees with my tests/ans.ans)
FAIL  judged: exit status 1: grader: standard input: line 4: *
FAIL  out: scenario 3: expected 3, got nothing (our library disagrees with my tests/out.out)
FAIL  windows: no .ans or .out file
0 passed, 4 failed' "$score 'my tests'"
exits 'score names a crash' 1 '*FAIL  ans: exit status 139: Segmentation fault*' \
    "printf '#!/bin/sh\nkill -SEGV \$\$\n' >crash; chmod +x crash; ${score% *} ./crash 'my tests'"
exits 'score refuses a folder without tests' 2 '*holds no .in file. The known layouts are *Kattis*CMS*Polygon*' "$score none"
exits 'score refuses a missing folder' 2 '*is not a folder*' "$score absent"

mkdir one && cp sample.in sample.out one && cp one/sample.in one/twin.in && cp one/sample.out one/twin.out
# program NAME LINE: a shell script.
program() {
    printf '#!/bin/sh\n%s\n' "$2" >"$1" && chmod +x "$1"
}
for name in sol test; do
    exits "a bare name means the program here: $name" 0 '*2 passed, 0 failed' "program $name 'exec grader'; closing-judge check $name one"
done
exits 'or else the one on PATH' 0 '*2 passed, 0 failed' ': >grader; closing-judge check grader one; rm grader; mkdir grader
    closing-judge check grader one; rmdir grader'
printf '#!/absent/sh\n' >orphan && chmod +x orphan
: >unmarked
cp "$root/bench/baseline.cpp" sol.cpp && cp sol.cpp 'from windows.cc' && chmod +x 'from windows.cc'
while IFS='|' read -r name cause; do
    exits "a program that cannot be run is no failure, and is named once: $name" 0 "1
score: $cause" "ends_with 2 closing-judge check '$name' one >log 2>&1; grep -vc ^judging log; tail -n 1 log"
done <<'END'
absent|there is no program 'absent'*
./absent|there is no program './absent'*
unmarked|'unmarked' is not an executable file
one|'one' is not an executable file
orphan|this machine cannot start 'orphan': *
sol.cpp|'sol.cpp' is a source file. Compile it, or run: closing-judge score sol.cpp --tests one
from windows.cc|'from windows.cc' is a source file. *
END
exits 'the advice on a source file works' 0 '*2 passed, 0 failed' \
    'ends_with 2 closing-judge check "from windows.cc" one 2>log; eval "$(sed -n "s/.*or run: //p" log)"'
exits 'a script is no source file, whatever its name' 0 '*2 passed, 0 failed' \
    'program script.cpp "exec grader"; closing-judge check script.cpp one'
exits "a program's own status 127 is its failure" 1 '*FAIL  sample: exit status 127: *' 'program lost absent; closing-judge check lost one'

# first_verdict LINE: on a script that runs this line.
first_verdict() {
    program loud "$1"
    ends_with 1 closing-judge check loud one >log 2>&1
    grep '^FAIL  sample' log
}
cut="$(printf '%400s' '' | tr ' ' x) ..."
long_word='head -c 20000000 /dev/zero | tr "\0" x'
prints 'a long word is cut' "FAIL  sample: scenario 1: expected 6, got $cut" "first_verdict '$long_word'"
prints 'so is a long error' "FAIL  sample: exit status 1: $cut" "first_verdict '$long_word >&2; exit 1'"
prints 'colours are dropped from a score, which is still wrong' 'FAIL  sample: scenario 1: expected 6, got 6 (without its colour codes)' \
    'first_verdict "printf \"\033[31m6\n3\""'
prints 'and from an error, whose other control characters are made harmless' 'FAIL  sample: exit status 1: red?[2J' \
    'first_verdict "printf \"\033[31mred\033[2J\" >&2; exit 1"'
# error_verdict LINE...: on a program that fails with these lines on standard error.
error_verdict() {
    printf '%b\n' "$@" >errors
    first_verdict 'cat errors >&2; exit 1'
}
failure='FAIL  sample: exit status 1:'
prints 'the last line of an error follows the first' "$failure Traceback:; standard error ends: IndexError: 9" \
    'error_verdict Traceback: "  line 3" "\033[31mIndexError: 9" ""'
prints 'even if the first is cut' "$failure $cut; standard error ends: the cause" \
    'error_verdict "$(printf "%500s" "" | tr " " x)" "the cause"'
prints 'or longer than all that is kept' "$failure $cut; standard error ends: the cause" \
    "first_verdict '$long_word >&2; printf \"\\nthe cause\" >&2; exit 1'"
prints 'or holds its words' "$failure no error yet; standard error ends: error" 'error_verdict "no error yet" error'
prints "an exception's first line is not repeated" "$failure terminate called; standard error ends: what(): at" \
    'error_verdict "terminate called" "  what(): at"'
prints 'nor is a last line that is the same' "$failure again" 'error_verdict again between again'
prints 'nor does one line show twice' "$failure $(printf ' alone\t?')" 'error_verdict " alone\t\001"'
if [ "$(uname)" = Linux ]; then
    prints 'a flood of short lines takes little memory' 'FAIL  sample: scenario 2: expected 3, got 6' \
        'ulimit -v 1000000; first_verdict "yes 6 | head -n 30000000"'
else
    echo 'skip  a flood of short lines: only Linux limits the address space'
fi

program limited 'ulimit -f 0; (echo more >file) 2>/dev/null; [ $? -gt 128 ] || exec grader; exit 9'
exits 'a program inherits a signal that is ignored' 0 '*2 passed, 0 failed' 'trap "" XFSZ; closing-judge check limited one'
exits 'and only then' 1 '*FAIL  sample: exit status 9*' 'closing-judge check limited one'
finish
