#!/bin/sh
# Usage: same-points.sh [TESTS]. A function, and the same function as a whole program, get the same report.
. tests/judge/helpers/common.sh
[ -n "$tests" ] || skip 'the official tests: only the built-in ones are used, as there is no TESTS=folder'
as_whole whole.cpp "$student"

# report ARGUMENT...: each test's verdict, the table, the points, the last line and the exit status.
report() {
    closing-judge "$@" --time-limit 20 >log 2>&1 || echo "status $?" >>log
    sed -n 's/ ([0-9.]* s, .*//; s/: crash: .*/: crash/; /^ok/p; /^FAIL/p; / of [ 0-9][0-9]/p; / passed, /p; /^status/p' log
}
# compare [FOLDER]: prints the points.
compare() {
    report score "$student" ${1:+--tests "$1"} >of-function
    report check whole.cpp "$@" >of-program
    diff of-function of-program
    grep ^points of-program
}
while read -r habit points; do
    export HABIT="$habit"
    prints "$habit, on our tests" "points: $points of 100" compare
    [ -z "$tests" ] || exits "$habit, on $tests" 0 'points: * of 100' 'compare "$tests"'
done <<'END'
none 100
never_joined 8
lines_only 35
assert 0
print 0
END
finish
