#!/bin/sh
# Usage: score.sh PROGRAM FOLDER
# Runs PROGRAM on each NAME.in of FOLDER, and compares its output with NAME.ans or NAME.out.
set -u
program=$1
folder=$2
[ -d "$folder" ] || { echo "score: '$folder' is not a folder; use make score TESTS=folder" >&2; exit 2; }

# One word a line. Dropping byte-order marks, NULs and no-break spaces also turns UTF-16 digits into
# ASCII. The judging grader's two leading lines, a marker and OK, are dropped too.
words() {
    LC_ALL=C tr -d '\000\357\273\277\376\377' | LC_ALL=C tr -s ' \t\r\302\240' '\n' |
        LC_ALL=C sed '/^$/d' | LC_ALL=C sed -e '1{$!N;/\nOK$/d;}'
}

scratch=$(mktemp -d) || exit 2
trap 'rm -rf "$scratch"' EXIT

# Prints what is wrong with one test, if anything.
fault() {
    answers=${1%.in}.ans
    [ -f "$answers" ] || answers=${1%.in}.out
    if [ ! -f "$answers" ]; then
        echo "no .ans or .out file"
    elif "$program" <"$1" >"$scratch/output" 2>"$scratch/errors"; then
        words <"$answers" >"$scratch/expected"
        words <"$scratch/output" | paste "$scratch/expected" - | awk -F '\t' '
            function shown(word) { return word == "" ? "nothing" : word }
            $1 "" != $2 "" { print "scenario " NR ": expected " shown($1) ", got " shown($2); exit }'
    else
        echo "exit status $?: $(head -n 1 "$scratch/errors")"
    fi
}

passed=0
failed=0
for input in "$folder"/*.in; do
    [ -e "$input" ] || { echo "score: '$folder' holds no .in file" >&2; exit 2; }
    name=$(basename "$input" .in)
    if verdict=$(fault "$input" 2>&1) && [ -z "$verdict" ]; then
        passed=$((passed + 1))
        printf 'ok    %s\n' "$name"
    else
        failed=$((failed + 1))
        printf 'FAIL  %s: %s\n' "$name" "$verdict"
    fi
done
echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ]
