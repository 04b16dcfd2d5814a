#!/bin/sh
# What stress shows of a solution's own output.
. tests/judge/helpers/common.sh
use_our_solver
chatty=$root/tests/programs/chatty.cpp
heading='On this input the solution wrote to standard error:'

# debug_output HABIT OPTION...: that paragraph of the report.
debug_output() {
    chosen_habit=$1
    shift
    ends_with 1 env HABIT="$chosen_habit" closing-judge stress "$chatty" "$@" >report 2>log
    sed -n "/^$heading/,/^\$/p" report | sed '/^$/d'
}
prints 'debug output is shown for the reported input alone' "$heading
  | N is 3" 'debug_output short; lacks log "N is"'
prints 'a silent solution gets no such paragraph' '' 'debug_output silent'
prints 'many lines are cut in the middle' "$heading
$(seq 10 | sed 's/^/  | /')
  (980 of 1000 lines are left out here)
$(seq 991 1000 | sed 's/^/  | /')" 'debug_output many_lines'
prints 'but 50 are shown whole' 51 'debug_output fifty_lines | wc -l | tr -d " "'
prints 'and 51 are not' 22 'debug_output one_line_more | wc -l | tr -d " "'
prints 'a long line is cut at its end' "$heading
  | $(printf '%150s' '' | tr ' ' x) ...
  (long lines are cut: in all, 2999850 of 3000000 bytes are left out)" 'debug_output long_line'
prints 'even one that is no text' "$heading
  | $(printf '%150s' '' | tr ' ' '?') ...
  (long lines are cut: in all, 50 of 200 bytes are left out)" 'debug_output no_text'
prints "control characters are made harmless, and no line passes for the judge's" "$heading
  | ?wrong answer: none
  | no failure" 'debug_output controls'
prints 'colours are dropped whole, and take no room in a line' "$heading
  | $(seq 30 | sed 's/.*/red/' | tr -d '\n')
  | green" 'debug_output colours'
prints "so they are in a crash's last words" 'standard error ends: green' 'debug_output coloured_crash >log; grep -o "standard error ends.*" report'
exits 'a hang shows its first and last lines' 0 "$heading*  | 10
  (* lines are left out here)
  | *" 'debug_output endless --time-limit 0.1'
exits 'so does an input that is only slow' 0 "$heading
  | N is 128" 'debug_output slow --subtask 7 --time-limit 0.1 --seconds 0.2; lacks report printing'
exits 'a slow run that wrote much is asked whether that is why' 1 '*too slow*A slow run wrote * bytes to standard error: is the printing *[?]
That costs *' 'HABIT=inner_loop closing-judge stress "$chatty" --subtask 7 --seconds 0.2'

# The habit, the flags, and the solution's last line.
while IFS='|' read -r habit flags last; do
    prints "a sanitizer's report is not the solution's: $habit, $flags" "$heading
  | before
  | unfinished${last:+
  | $last}" "SANITIZERS=1 debug_output $habit --flags '$flags'"
done <<'END'
overrun|-fsanitize=address|
null|-fsanitize=address|
overflow|-fsanitize=undefined|
overflow|-fsanitize=undefined -fsanitize-recover=all|after
END
mkdir 'my café' && sed "s|^#include \"|&$root/tests/programs/|" "$chatty" >'my café/a.cpp'
prints "nor is the start of the source's name, which follows the unfinished line" "$heading
  | before
  | unfinished" 'chatty="my café/a.cpp"; SANITIZERS=1 debug_output overflow --flags -fsanitize=undefined'
prints 'nor is the one that we ask for when a run hangs' '' 'write stuck.cpp "#define HOOK for (volatile bool stuck = true; stuck;) {}"
    chatty=stuck.cpp; SANITIZERS=1 debug_output none --time-limit 0.1 --flags -fsanitize=address'

printf '%s\n' '#ifdef LOCAL' '#define HABIT "inner_loop"' 'int main() {}' '#endif' "#include \"$chatty\"" >local.cpp
with_local_prints_and_main() {
    ends_with 1 closing-judge stress local.cpp --subtask 7 --seconds 0.2 --time-limit 0.2 --flags -DLOCAL >log 2>&1
    lacks log 'contest would'
    grep -c 'findings are those of a build with -DLOCAL' log
    grep -e 'main of its own' -e 'That costs' log
}
exits 'with --flags, nothing is stated of the contest' 0 "1
warning: *unless only your flags turn it on
That costs *, if the contest's build is as slow." with_local_prints_and_main
exits 'score says whose findings they are too, and only with --flags' 0 '*findings are those of a build with -DLOCAL*' \
    'ends_with 0 closing-judge score "$baseline" --tests one >log 2>&1; lacks log findings; closing-judge score "$baseline" --tests one --flags -DLOCAL'
with_a_local_block() {
    cp "$chatty" closing.cpp
    sed -i "s|^#include \"|&$root/tests/programs/|" closing.cpp
    line=$(grep '^closing-judge .*-DLOCAL' "$root/docs/judging.md")
    export HABIT=silent
    eval "${line:?no such line}"
}
exits "the manual's line turns on an #ifdef LOCAL block" 1 "*$heading
  | only at home*" with_a_local_block

# ending HABIT: the last line of the report, which must not speak of any check.
ending() {
    ends_with 1 stress "$1" >log 2>&1
    lacks log -e check -e 'long long'
    cat log
}
exits 'a forgotten print is told where to go, and nothing else' 0 '*stray output*
Remove the print, or send it to standard error*' 'ending print'
exits 'redirected output gets no checks either' 0 '*redirected output*' 'ending redirect'
finish
