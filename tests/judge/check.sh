#!/bin/sh
# closing-judge check, by way of scripts/score.sh.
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
finish
