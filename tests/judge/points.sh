#!/bin/sh
# Usage: points.sh [TESTS]. No folder of tests gives a solution points that it has not earned.
. tests/judge/helpers/common.sh
# It is wrong on a budget of WRONG_AT, and nowhere else.
{
    echo '#include <cstdlib>'
    sed 's/^int max_score.*/& if (K == std::atoll(std::getenv("WRONG_AT"))) return 0;/' "$baseline"
} >flawed.cpp
export WRONG_AT=1
# pair NAME BUDGET: a line of two cities, and its answer. With a budget above 0 it is in every subtask but the first.
pair() {
    mkdir -p "$(dirname "$1")"
    printf '1\n2 0 1 %s\n0 1 1\n' "$2" >"$1.in"
    "$build/grader" "$1.in" >"$1.ans"
}
# judge STATUS FOLDER OPTION...
judge() {
    wanted=$1
    shift
    ends_with "$wanted" closing-judge score flawed.cpp --time-limit 10 --tests "$@"
}

for seed in 1 2 3 4 5 6 7 8 9; do pair "numbered/random/seed$seed/good" 2; done
pair numbered/real/mine 1
exits 'nine numbered folders are no subtasks' 0 '*points: 0 of 100*9 passed, 1 failed' 'judge 1 numbered'
exits 'nine numbered folders are no subtasks under --subtask' 0 '*points: 0 of 9*' 'judge 1 numbered --subtask 5'

# As in the Kattis data, each group links to the tests of the others that meet its limits.
pair kattis/secret/g01/far 0 && pair kattis/secret/g02/near 1
for group in 3 4 5 6 7 8 9; do
    mkdir kattis/secret/g0$group && ln -s ../../secret/g02/near.in ../../secret/g02/near.ans kattis/secret/g0$group
    ln -s ../g01/far.in ../g01/far.ans kattis/secret/g0$group
done
# like_git FOLDER: each link becomes the file that Git for Windows writes.
like_git() {
    find "$1" -type l | while read -r link; do
        target=$(readlink "$link") && rm "$link" && printf %s "$target" >"$link"
    done
}
cp -RP kattis windows && like_git windows
cp -RP kattis lost && find lost -type l -exec rm {} +
for folder in kattis windows lost; do
    exits "the points do not depend on links: $folder" 0 '*FAIL  secret/g02/near: *points: 8 of 100*1 passed, 1 failed' "judge 1 $folder"
    exits "a right solution passes, whatever the links: $folder" 0 '*points: 100 of 100*2 passed, 0 failed' "WRONG_AT=9 judge 0 $folder"
done
exits "Git's links may lead out of the folder, and the next steps work" 0 '*points: 8 of 100*1 passed, 1 failed*score: 3*wrong answer*' \
    'judge 1 windows/secret/g03 >log 2>&1; cat log; follow or; ends_with 1 follow next'
pair outer/good 2 && ln -s ../windows/secret/g03 outer/more && ln -s . outer/loop && ln -s good.in outer/twin.in
ln -s good.ans outer/twin.ans && like_git outer
exits "Git's links may lead to a folder, or to a neighbour" 0 '*points: 8 of 100*2 passed, 1 failed' 'judge 1 outer'
mkdir polygon && cp outer/good.in polygon/4 && printf 4 >polygon/4.a
exits 'a score with no line end is no link to an input of that name' 0 '*1 passed, 0 failed' 'judge 0 polygon'
pair broken/good 2 && ln -s ../absent/a.in broken && ln -s b.in broken/b.in && cp -RP broken broken-by-git && like_git broken-by-git
for folder in broken broken-by-git; do
    exits "a link that leads nowhere is called that: $folder" 0 "*FAIL  a: $folder/a.in is a link to */absent/a.in, which cannot be reached*
FAIL  b: $folder/b.in is a link that leads in a circle*" "judge 1 $folder"
done

pair own/good 2 && pair own/mine 1 && echo 0 >own/mine.ans
exits "answers that the solution made itself do not save it" 0 '*
FAIL  mine: wrong answer: scenario 1: expected 3, got 0 (*); also, the answer file own/mine.ans is wrong: *
points: 0 of 100*1 passed, 1 failed' 'judge 1 own'
exits 'a right solution loses nothing by wrong answer files, but they are named' 0 '*
FAIL  mine: the answer file own/mine.ans is wrong: *; the solution is right (*
points: 92 of 100*1 passed, 1 failed' 'WRONG_AT=9 judge 1 own'
exits 'a wrong answer file is named in a table' 0 '*FAIL  mine: the answer file *baseline.cpp * 92
flawed.cpp * 0  wrong answer on mine*' 'ends_with 1 closing-judge score "$baseline" flawed.cpp --tests own'
exits 'a wrong answer file is named outside the subtask that is asked for' 0 '*FAIL  mine: the answer file *0 passed, 1 failed' 'judge 1 own --subtask 1'
rm own/mine.ans
exits 'a missing answer does not save a wrong solution' 0 '*; also, there is no .ans or .out file*points: 0 of 100*1 passed, 1 failed' 'judge 1 own'
mkdir own/bare && mv own/mine.in own/bare
exits 'a folder that has no answer at all does not save a wrong solution' 0 '*FAIL  bare/mine: wrong answer*points: 0 of 100*' 'judge 1 own'
exits 'a right solution passes in a folder that has no answer at all' 0 '*2 passed, 0 failed' 'WRONG_AT=9 judge 0 own'

pair cut/good 2 && pair cut/half 1 && echo 1 2 0 >cut/half.in
exits 'an input that cannot be read leaves the points in doubt' 0 '*
points: at most 100 of 100, as 1 test could not be read
The tests that were read earn 92.
*1 passed, 1 failed' 'judge 1 cut'
cp -R cut cut-and-lost && pair cut-and-lost/mine 1
exits 'a subtask that is lost is not among those in doubt' 0 '*points: at most 8 of 100, *' 'judge 1 cut-and-lost'
exits 'only the subtask that is asked for is in doubt' 0 '*points: at most 8 of 8, *' 'judge 1 cut --subtask 1'
mkdir apart && cp -RP kattis/secret/g09 apart && star 4000 >apart/g09/star.in && echo 7 >apart/g09/star.ans
exits 'a group whose links are broken may be worth more than is seen' 0 '*points: at most 100 of 100, as 2 tests*earn 17.*' \
    'WRONG_AT=9 judge 1 apart'
exits 'a table claims no bound' 0 '*
points: these totals leave out 2 tests that could not be read, so they may be too high or too low*' 'judge 1 broken "$baseline"'

# hide FOLDER NAME COMMAND: a folder with a test that passes, and one that fails, whose input this command has hidden.
hide() {
    pair "$1/good" 2 && pair "$1/$2" 1 && (cd "$1" && eval "$3")
}
hide packed mine 'gzip mine.in'
hide notepad Mine 'mv Mine.in Mine.in.txt'
hide all-packed group/mine 'gzip group/*'
hide notepad-twice mine 'mv mine.in mine.in.txt; mv mine.ans mine.out.txt'
hide packed-apart mine 'gzip mine.in; mv mine.ans mine.ans.xz'
for folder in packed notepad all-packed notepad-twice packed-apart; do
    exits "an input that is left out for its name was not read: $folder" 0 "*
FAIL  *ine.in.*: $folder/*ine.in.* is not read until you unpack or rename it (not judged)
*points: at most 100 of 100, as 1 test could not be read*1 passed, 1 failed" "judge 1 $folder"
done
left_out='note: inputs with another ending are left out until you unpack or rename them'
hide twins Mine 'gzip -c Mine.in >Mine.in.gz; cp Mine.in Mine.in.txt; cp Mine.in mine.IN.bak; cp good.in good.in.7'
exits 'an input beside its plain twin is no second test, but is named' 0 \
    "*$left_out: twins/Mine.in.gz, twins/Mine.in.txt, twins/good.in.7, twins/mine.IN.bak
*points: 92 of 100*2 passed, 0 failed" 'WRONG_AT=9 judge 0 twins'
hide others mine ': >2023.zip; : >gen.in.py'
exits 'a file with an odd name and no answer is no test, but is named' 0 "*$left_out: others/2023.zip, others/gen.in.py
*points: 92 of 100*2 passed, 0 failed" 'WRONG_AT=9 judge 0 others'
hide only-packed mine 'gzip ./*.in'
exits 'a folder of nothing but packed inputs gets one refusal' 0 "note: *unpack or rename them: only-packed/good.in.gz, only-packed/mine.in.gz
score: 'only-packed' holds no .in file. *(Polygon)" 'judge 2 only-packed >log 2>&1; sed 1,2d log'

write own-main.cpp '#define HOOK' 'int main() {}'
exits 'an ignored main is named beside the points, on standard output' 0 '*
points: 57 of 100
Note that its main was ignored, but the contest would not link it.
*' 'closing-judge score own-main.cpp --tests one 2>log'
exits 'an ignored main is named in its row' 0 '*
own-main.cpp * 57  its main was ignored, but the contest would not link it
flawed.cpp * 57' 'closing-judge score own-main.cpp flawed.cpp --tests one 2>log'

# subtasks_of SCENARIOS N X Y K: those that count an input of lines with long roads, which starts in this way.
subtasks_of() {
    rm -rf alike && mkdir alike
    awk -v count="$1" -v n="$2" -v rest="$3 $4 $5" 'BEGIN {
        print count; print n, rest
        for (city = 1; city < n; ++city) print city - 1, city, 1000000
        while (--count) print "2 0 1 0\n0 1 1"
    }' >alike/any.in
    "$build/grader" alike/any.in >alike/any.ans
    judge 0 alike >log 2>&1
    awk '/ 1 passed$/ { print $1 }' log | paste -s -d ' ' -
}
# The official test, how it starts, its subtasks, and those of an input with another budget.
while IFS='|' read -r name count start subtasks by_the_limits; do
    prints "an input that starts like $name has the contest's subtasks" "$subtasks" "subtasks_of $count $start"
    prints "an input like $name with another budget has the subtasks of its limits" "$by_the_limits" "subtasks_of $count ${start%?}0"
done <<'END'
1-01|1|200000 31011 61157 8517583098|1|1 9
1-02|1|200000 97133 170892 35489415917|1|1 9
1-03|200|1000 611 992 5736784|1 4 8|1 4 8 9
5-06|1|15 5 7 155966|2 3 4 5 6 7 8 9|1 2 3 4 5 6 7 8 9
7-03|5|100 15 64 1404484469|7 8 9|3 4 7 8 9
8-03|30|100 17 89 1146113818|3 7 8 9|3 4 7 8 9
END
prints 'an input like 7-03 with another number of scenarios has the subtasks of its limits' '3 4 7 8 9' 'subtasks_of 6 100 15 64 1404484469'
if [ -n "$tests" ]; then
    exits 'a solution that is wrong only on the official 1-01 loses only subtask 1' 0 '*points: 92 of 100*' \
        'WRONG_AT=8517583098 judge 1 "$tests"'
else
    skip 'the official tests: there is no TESTS=folder'
fi
finish
