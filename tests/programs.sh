#!/bin/sh
# The library's C and C++ test programs, the examples, the grader and explain, run as a user would.
. tests/harness.sh
PATH=$build:$build/tests:$PATH
cp "$root/grader/sample.in" "$root/grader/sample.out" .

# The harness itself must notice a step that goes wrong, wherever it stands.
for step in 'false' 'ends_with 2 true' 'ends_with 2 false' 'lacks sample.out 6' 'lacks absent 6'; do
    attempt "$step; true"
    [ "$status" -ne 0 ]
    verdict $? "a test fails at: $step"
done
prints "the checkout's path is no part of what a program said" '' \
    'root="/check [1]"; echo "judging $root/a.cpp and $root/b.cpp" >log; lacks log check; ends_with 99 lacks log b.cpp >said 2>&1'
exits 'a skip is counted' 0 '*skip  *: one: why*
0 passed, 0 failed, 1 skipped' 'cd "$root"; sh -c ". tests/harness.sh; skip \"one: why\"; finish"'

for program in c_api cpp_api reader; do prints "$program" '' "$program"; done
if [ "$(uname)" = Linux ]; then prints memory_limits '' memory_limits; else skip 'memory_limits: it needs Linux'; fi
prints 'cross_check' "$scores" 'cross_check sample.in'
prints 'the C example' "$plan" 'plan'
prints 'the C++ example' 'budget 0 scores 2
budget 10 scores 6
budget 100 scores 14' 'budgets'

prints 'grader reads a file' "$scores" 'grader sample.in'
prints 'grader reads standard input' "$scores" 'grader <sample.in'
prints 'grader reads a pipe' "$scores" 'cat sample.in | grader -'
prints 'grader starts where standard input stands' "$scores" '(echo title; cat sample.in) >titled; (read -r _; grader) <titled'
prints 'grader links with another solution' "$scores" 'baseline_grader sample.in'

printf '2\n1 0 0 0\n4 0 1 5\n1 2 1\n2 3 1\n3 1 1\n' >cycle.in
printf '1\n100000000 0 1 5\n0 1 1\n' >huge.in
cycle='cycle.in: line 6: scenario 2 of 2: the roads are no tree: the road from 3 to 1 closes a cycle'
printf '1\n3 0 1 5\n0 1 1\n\n1 0 1\n' >repeat.in
printf '1\n3 0 1 5\n0 1 1\n2 2 1\n' >loop.in
for file in repeat.in loop.in; do
    exits "the library's word on $file reads like the reader's" 1 "$(baseline_grader $file 2>&1)" "grader $file"
done
gzip -c sample.in >sample.gz
# Several blocks long, so that the program has read a part when the pipe is closed or the file is cut.
star 100000 >star.in
exits 'a closed pipe ends explain quietly' 0 'scenario 1: *K = 5' 'explain star.in | head -n 1'
exits 'a closed pipe ends explain quietly when the signal is ignored' 0 'scenario 1: *K = 5' 'trap "" PIPE; explain star.in | head -n 1'
(echo 2 1 0 0 0 && sed 1d star.in) >cut.in
exits 'a file that is cut while it is read ends early' 1 'grader: cut.in: line *: the file ends early*' 'rude_grader cut.in'
prints "the grader leaves the name signal to solutions" '0
0' 'rude_grader sample.in'
exits 'another solution is shielded from a cycle' 1 "grader: $cycle" 'baseline_grader cycle.in'
for program in grader explain; do
    exits "$program --help" 0 "Usage: $program *" "$program --help"
    exits "$program refuses an option" 2 "$program: unknown option --nope (try --help)" "$program --nope"
    exits "$program refuses two files" 2 "$program: expected one file, got 2 (try --help)" "$program a b"
    exits "$program names a missing file" 1 "$program: absent: cannot open: No such file or directory" "$program absent"
    exits "$program refuses a folder" 1 "$program: .: cannot read: Is a directory" "$program ."
    exits "$program refuses an empty file" 1 "$program: standard input: line 1: the file is empty: *" ": >empty; $program <empty"
    exits "$program prints only the fault" 1 "$program: $cycle" "$program cycle.in"
    exits "$program reports a failed write" 1 "$program: cannot write the output: *" "$program sample.in >/dev/full"
    exits "$program asks if a file is packed" 1 "$program: sample.gz: line 1: this is not plain text: is it packed? *" "$program sample.gz"
    exits "$program stops at the first bad word" 1 '*: line 1: *not "y"' "ulimit -v 262144; yes 2>/dev/null | $program"
    exits "$program stops in an endless word" 1 '*: line 1: this is not plain text*' "ulimit -v 262144; $program /dev/zero"
    exits "$program ignores a claimed size" 1 '*: line 3: *ends early*' "ulimit -v 262144; $program huge.in"
    exits "$program ignores a claimed count" 1 '*: line 1: *ends early*' "ulimit -v 262144; echo 2000000000 | $program"
done

(echo 1 && sed -n 2,8p sample.in) >first.in
prints 'explain prints what docs/programs.md shows' "$(sed -n '/^scenario 1:/,/^```/p' "$root/docs/programs.md" | sed '$d')" \
    'explain first.in'
exits 'explain knows when no point is left' 0 '*next point: none*X and Y' 'echo 1 1 0 0 0 | explain'
exits 'explain --dot draws every scenario in one graph' 0 \
    'graph closing {*s1_1 ?label="city 1?ncloses at 4?nreached by X and Y", fillcolor="#b8e0a0"*s2_2 -- s2_3 ?label=" 19"*}' \
    'explain sample.in --dot'

prints 'explain picks a scenario and adds distances' 'scenario 2: N = 4, X = 0, Y = 3, K = 20
score: 3
spent: 18 of 20
next point: needs a budget of 37 (17 more)
city  from X  from Y  closing time  reached by
   0       0      38             0  X
   1      18      20            18  X
   2      19      19             0  nobody
   3      38       0             0  Y' 'explain --scenario 2 --distances sample.in'
prints 'explain extracts a scenario' "$(cat first.in)" 'explain --extract --scenario=1 sample.in'
prints 'explain cleans all the scenarios' "$(cat sample.in)" 'tr "\n" "\r" <sample.in | sed "s/ /  +0/g" | explain --extract'
exits 'explain names a missing scenario' 1 'explain: sample.in: there is no scenario 3: the file has 2' 'explain --scenario 3 sample.in'
for options in '--scenario' '--scenario 0' '--scenario 1x' '--extract --dot'; do
    exits "explain refuses $options" 2 'explain: --* (try --help)' "explain sample.in $options"
done
exits 'explain warns of a drawing that is too large' 0 'explain: warning: *100000 cities*' 'explain --dot star.in >drawing'
for options in --dot '--dot --distances --scenario 2' '--extract --scenario 1'; do
    prints "the judge's explain is the same: $options" "$(eval "explain sample.in $options")" "closing-judge explain sample.in $options"
done
for option in --dot --distances; do
    exits "the judge's explain refuses --extract with $option" 2 "*'--extract' cannot be used with '$option'*" "closing-judge explain sample.in --extract $option"
done
finish
