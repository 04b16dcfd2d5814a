#!/bin/sh
# The tests that score and check find in a folder.
. tests/judge/helpers/common.sh
write right.cpp '#define HOOK'
cp "$build/grader" .

mkdir -p held/data/secret/g01 held/data/secret/g02 held/cms/input held/cms/Output held/polygon held/__MACOSX held/data/invalid
for pair in data/secret/g02/a.in:data/secret/g02/a.ans cms/input/input0.txt:cms/Output/OUTPUT0.TXT polygon/2:polygon/2.a \
    polygon/10:polygon/10.a UP.IN:up.Out top.in:top.ans __MACOSX/a.in:__MACOSX/b; do
    cp one/sample.in "held/${pair%:*}" && cp one/sample.out "held/${pair#*:}"
done
ln -s ../g02/a.in ../g02/a.ans held/data/secret/g01 && ln -s .. held/data/loop
echo 1 2 1 0 0 0 1 1 >held/data/invalid/swapped.in && echo x >held/data/invalid/word.in
# Neither of these is an orphan: a second answer, and a compiled program.
cp one/sample.out held/top.out && cp grader held/a.out
# found COMMAND...: its notes on the folder, and the names of the tests that passed.
found() {
    "$@" >log 2>notes
    sed -n '/left out/p' notes
    sed -n 's/ (.*//; /^ok/p' log
}
export names='ok    UP
ok    cms/input/input0.txt
ok    data/secret/g02/a
ok    polygon/2
ok    polygon/10
ok    top'
mkdir -p odd/output many && cp one/* odd && cp one/* many && cp one/sample.in odd/2.txt
for name in 2.ans 3.OUT 04.a output/output5.txt libm.a; do cp one/sample.out "odd/$name"; done
for number in $(seq 12); do : >"many/$number.ans"; done
for command in 'score right.cpp --tests' 'check grader'; do
    prints "$command: folders as people hold them" "note: invalid inputs in folders with no answers are left out: held/data/invalid/swapped.in, held/data/invalid/word.in
$names" "found closing-judge $command held"
    prints "$command: answers with no input are named" \
        'note: answer files that belong to no input are left out: odd/2.ans, odd/3.OUT, odd/04.a, odd/output/output5.txt
ok    sample' "found closing-judge $command odd"
    exits "$command: up to ten such answers are named" 0 '*: many/1.ans, *, many/10.ans and 2 more*' "found closing-judge $command many"
done

mkdir missed && cp one/* missed && gzip -c one/sample.in >missed/02.in.gz && cp one/sample.out missed/02.ans
cp one/sample.in missed/03.in.txt && cp one/sample.out missed/03.ans.txt
ln -s ../unmounted/large missed && printf ../unmounted/huge >missed/huge
prints "a broken link is named, and the answer of a packed or renamed input is no orphan" \
    'note: links that lead nowhere are left out: missed/huge, missed/large
ok    sample' 'found ends_with 1 closing-judge check grader missed'

exits 'make score says when it judges our own solver' 0 "note: no SOLUTION*judging */grader on */held*6 passed, 0 failed" \
    'CXX=$REAL_CXX ./our-make score TESTS=held SOLUTON=six.cpp'
finish
