#!/bin/sh
# What stress shows of a solution's own output.
. tests/judge/helpers/common.sh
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
prints 'so is a long line, at its end' "$heading
  | $(printf '%150s' '' | tr ' ' x) ...
  (long lines are cut: in all, 2999850 of 3000000 bytes are left out)" 'debug_output long_line'
prints "control characters are made harmless, and no line passes for the judge's" "$heading
  | ?[2J?wrong answer: none
  | no failure" 'debug_output controls'
exits 'a hang shows its first and last lines' 0 "$heading*  | 10
  (* lines are left out here)
  | *" 'debug_output endless --time-limit 0.1'
exits 'so does an input that is only slow' 0 "$heading
  | N is 128" 'debug_output slow --subtask 7 --time-limit 0.1 --seconds 0.2'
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
