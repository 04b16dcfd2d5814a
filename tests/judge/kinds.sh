#!/bin/sh
# What score, check and stress take each kind of file for. It needs Python, Java and Perl.
. tests/judge/helpers/common.sh
mkdir class && cd class && cp -R ../one . || exit 2
cp "$baseline" function.cpp && as_whole whole.cpp "$baseline" && cp "$root/tests/programs/whole.py" sol.py
{ cat "$baseline"; echo 'int main() { return 3; }'; } >own-main.cpp
cp "$build/grader" compiled.bin
echo 'exec ./compiled.bin' >bare && cp bare run.sh && chmod +x bare run.sh
printf '#!/usr/bin/env sh\nexec ./compiled.bin\n' >script.py
cp compiled.bin locked && chmod -x locked
cat >Main.java <<'END'
public class Main {
    static int down(int depth) { return depth == 0 ? 0 : 1 + down(depth - 1); }
    public static void main(String[] words) { System.out.println(down(1000000) / 1000000 + 5 + " 3"); }
}
END
whole='note: it is judged as a whole program, though the contest wants a function'

for file in whole.cpp sol.py compiled.bin bare run.sh script.py; do
    exits "score takes $file as a whole program, and says so" 0 "*
$whole
ok    sample*1 passed, 0 failed" "closing-judge score $file --tests one --time-limit 5"
    exits "check takes $file as a whole program" 0 '*1 passed, 0 failed' "closing-judge check $file one --time-limit 5"
    exits "stress takes $file as a whole program" 0 '*no failure: the solution passes*' "closing-judge stress $file --input one/sample.in --time-limit 5"
done
prints 'a function is not called a whole program' '' 'closing-judge score own-main.cpp --tests one >log 2>&1; lacks log "whole program"'
table='
function.cpp * 57
own-main.cpp * 57  its main was ignored, *
whole.cpp * 57  a whole program
sol.py * 57  a whole program
Main.java * not judged, as it is Java source
compiled.bin * 57  a whole program'
export files='function.cpp own-main.cpp whole.cpp sol.py Main.java compiled.bin'
exits 'one table mixes all kinds of file' 1 "*$table
locked * cannot be started*" 'closing-judge score $files locked --tests one --time-limit 5'
exits 'a run bit changes nothing in a table' 1 "*$table*" \
    'mkdir marked; cp $files marked; cd marked; chmod +x $files; closing-judge score $files --tests ../one --time-limit 5'
exits 'a run bit changes nothing for check' 0 '*1 passed, 0 failed' \
    'cp sol.py marked.py; chmod +x marked.py; closing-judge check marked.py one --time-limit 5'
exits 'a compiled program without a run bit is not looked for on PATH' 2 "*score: 'true' is not an executable file" \
    'cp locked true; closing-judge score true --tests one'
mkdir pasted && cp whole.cpp pasted/pasted.txt && chmod +x pasted/pasted.txt && cp whole.cpp pasted/true
for file in pasted.txt true; do
    exits "check compiles the C++ in $file" 0 '*1 passed, 0 failed' "cd pasted; closing-judge check $file ../one"
done
mkdir -p coach/test && cp compiled.bin coach/ann && cp compiled.bin coach/zoe
for option in '' --whole; do
    exits "a folder gets a row in a table: score $option *" 1 '*
ann  * 57  a whole program
test  * not judged, as it is a folder
zoe  * 57  a whole program*' "cd coach; closing-judge score $option * --tests ../one"
done
for command in score stress; do
    prints "$command says what to do with a folder" "$command: 'coach' is a folder. To judge what is in it, name those files" \
        "ends_with 2 closing-judge $command coach"
done
printf '#include <stdio.h>\n#include <stdlib.h>\nint main(void) { int *room = malloc(4); puts("6 3"); free(room); }\n' | tee uncast.c >uncast.cpp
sed 's/malloc/(int *)&/' uncast.c >cast.c && echo 'int helper(void) { return 0; }' >helper.c
echo 'int puts(const char *); int main(void) { puts("6 3"); }' >declared.c
exits 'the row of a .c file says that it was compiled as C++' 1 '*
uncast.c * does not compile as C++
declared.c * does not compile as C++
uncast.cpp * does not compile
helper.c * has no max_score that the grader can call
cast.c * 57  a whole program*' 'closing-judge score uncast.c declared.c uncast.cpp helper.c cast.c --tests one'
exits 'the advice for C that is no C++ leads to its points' 0 '*error*
hint: it was compiled as C++. If it is C, compile it yourself, and judge that program.*1 passed, 0 failed' \
    'ends_with 2 closing-judge score uncast.c --tests one; cc uncast.c -o uncast; closing-judge score uncast --tests one'
exits 'make score takes a whole program' 0 '*1 passed, 0 failed' '../our-make score SOLUTION=sol.py TESTS=one TIME_LIMIT=5'
exits 'make stress takes a whole program' 0 '*no failure in *' '../our-make stress SOLUTION=whole.cpp SUBTASK=5 STRESS_SECONDS=0.01'

exits '--whole runs the main beside a max_score, and the next step keeps it' 1 '*FAIL  sample: crash: exit status 3*crash: exit status 3*' \
    'ends_with 1 closing-judge score --whole own-main.cpp --tests one >log 2>&1; cat log; follow next'
exits 'a function is no whole program, and the hint leads to its points' 0 '*undefined*main*hint: it has no main.*1 passed, 0 failed' \
    'ends_with 2 closing-judge check function.cpp one 2>log; cat log
    $(sed -n "s/.*run .\(.*\). without --whole.*/\1/p" log) function.cpp --tests one'
sed 's/solve(/max_score(/; s/std::vector<int> W)/std::vector<int>\& W)/' whole.cpp >other.cpp
exits 'a max_score with another signature is named' 0 "*$whole
hint: it has no max_score with the signature*it defines this one instead:*&)*drop each*1 passed, 0 failed" \
    'closing-judge score other.cpp --tests one'
{ echo 'static_assert(EVAL && MINE);'; cat whole.cpp; } >flagged.cpp
exits "a whole program gets the contest's flags and --flags" 0 '*1 passed, 0 failed' 'closing-judge score flagged.cpp --tests one --flags -DMINE'
exits 'no build is claimed of what is not compiled' 0 '*note: no C++ source is compiled, so -DMINE is not used*' \
    'closing-judge score compiled.bin --tests one --flags -DMINE >log 2>&1; lacks log "a build with"; cat log'

mkdir 'my work' && echo 'print "6 3";' >'my work/sol.pl'
follow_the_advice() {
    ends_with 2 closing-judge score 'my work/sol.pl' --tests one 2>log
    tail -n 2 log | sed 's/COMMAND/perl sol.pl/' >'my work/run.sh'
    closing-judge score 'my work/run.sh' --tests one
    cd 'my work'
    closing-judge score run.sh --tests ../one
}
exits 'the script that is shown for another language works from any folder' 0 '*1 passed, 0 failed*1 passed, 0 failed' follow_the_advice
# from_the_manual WORD: the manual's block of commands that holds it, with the sample for its tests.
from_the_manual() {
    awk -v RS='```' -v word="$1" '/^sh\n/ && index($0, word)' "$root/docs/judging.md" |
        sed '1d; s/^closing-judge [^#]*/& --tests one /' | sh -e
}
for word in sol.py Main.java; do
    exits "the manual's lines for $word" 0 '*1 passed, 0 failed' "rm -f Main.class run.sh; from_the_manual $word"
done
judge_two_students() {
    mkdir ann bob && cp Main.java ann && sed 's/" 3"/" 4"/' Main.java >bob/Main.java && javac Main.java
    (cd ann; cp -R ../one .; from_the_manual Main.java)
    (cd bob; cp -R ../one .; ends_with 1 from_the_manual Main.java)
    closing-judge score ann/run.sh bob/run.sh --tests one --time-limit 10
}
exits "the manual's Java script runs the class beside it, and not the coach's" 1 '*
ann/run.sh * 57  a whole program*
bob/run.sh * 0  wrong answer on sample*' judge_two_students

exits 'a Python program is searched and shrunk, and told that a line needs C++' 1 "*wrong answer: scenario 1: expected 3, got 2*
The input has 2 cities*note: no line is checked, as that needs the solution's C++ source" \
    'HABIT=never_joined closing-judge stress sol.py --time-limit 5'
exits "Python's traceback is shown whole" 1 '*crash: exit status 1*The input has 4 cities*
  | Traceback *in main*in solve
  |     return prices?4??0?*
  | IndexError: list index out of range*' 'HABIT=bad_index closing-judge stress sol.py --time-limit 5 --seconds 60'
exits 'an exception in a thread is quoted' 1 '*got nothing; standard error starts: Exception in thread*ends: IndexError*' \
    'HABIT=in_a_thread closing-judge score sol.py --tests one --time-limit 5'

printf '#!/bin/sh\nsleep 0.2\ncat >given\nhead -n 1 given >>counts\nexec ./compiled.bin given\n' >slow-start
prints 'a program that is slow to start soon gets many scenarios in a run' '' \
    'closing-judge stress slow-start --subtask 6 --time-limit 5 --seconds 0.01 >log 2>&1
    [ "$(head -n 10 counts | sort -n | tail -n 1)" -ge 8 ]'

cp one/sample.in input.txt
sed 's/^int main() {/& if (!std::freopen("input.txt", "r", stdin)) return 0;/' whole.cpp >leftover.cpp
# questions ARGUMENT...: how often the judge asks about a file.
questions() {
    ends_with 1 closing-judge "$@" >log 2>&1
    awk '/Does it open a file/ { ++count } END { print count + 0 }' log
}
printf '#!/bin/sh\nexec ./leftover\n' >leftover.sh
prints 'a script whose program finds the file is asked about it once' 1 '$REAL_CXX leftover.cpp -o leftover; questions score leftover.sh'
echo 'print(' >syntax.py
prints 'a program that fails before it reads is not asked about a file' 0 'questions score syntax.py --tests one'
prints 'a program that reads and is wrong is not asked about a file' 0 'HABIT=always_wrong questions score "$build/tests/whole" --tests one'
finish
