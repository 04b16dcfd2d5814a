#!/bin/sh
# A name may hold any byte. It must not forge a line or reach the terminal, and a command must still name its file.
. tests/judge/helpers/with-checks.sh
odd=$(printf 'a\033[31m\nok    forged\r\377z')
export odd
mkdir "$odd" "$odd/bare$odd" "empty$odd" out
cp one/sample.in "$odd/$odd.in" && cp one/sample.out "$odd/$odd.ans"
cp one/sample.in "$odd/wrong$odd.in" && echo 1 2 >"$odd/wrong$odd.ans"
for name in "broken$odd.in" "broken$odd.ans" "packed$odd.in.gz" "bare$odd/a.in" "stray$odd.ans"; do echo x >"$odd/$name"; done
write "$odd/$odd.cpp" '#define HOOK int unused; if (N == 4) return 0'
write "$odd/unlinked$odd.cpp" 'int helper();' '#define HOOK helper()'
echo oops >"$odd/broken$odd.cpp"
printf '#!/bin/sh\necho 6 4\n' >"$odd/$odd" && chmod +x "$odd/$odd"
coloured=$(printf 'b\033[31m.cpp')
wrap "$coloured" '#define HOOK W.at(N) = 0'
export coloured

# harmless STATUS ARGUMENT...: what the judge prints, if that holds no control character and no forged line.
harmless() {
    status_wanted=$1
    shift
    ends_with "$status_wanted" closing-judge "$@" >log 2>&1
    lacks log -a -e '^ok    forged' -e "$(printf '[\033\r]')"
    cat log
}
while IFS='|' read -r status words; do
    exits "closing-judge $words" 0 '*a[?][[]31m[?]ok    forged[?]*' "harmless $status $words"
done <<'END'
1|score "$odd/$odd.cpp" --tests "$odd"
1|score "$odd"/*.cpp --tests "$odd"
2|score "$odd/broken$odd.cpp"
2|score "$odd/unlinked$odd.cpp"
2|score "absent$odd"
2|score "$odd/$odd.cpp" --tests "empty$odd"
1|score "$odd/$odd.cpp" --subtask 5 --output "out/$odd.in"
1|stress "$odd/$odd.cpp" --input "$odd/$odd.in" --output "out/$odd.in"
2|stress "$odd/$odd.cpp" --output "$odd/$odd.cpp"
2|stress "$odd/$odd.cpp" "$odd"
1|check "$odd/$odd" "$odd"
2|check "$odd/$odd.cpp" "$odd"
2|check "absent$odd" "$odd"
2|explain "$odd/broken$odd.in"
2|tests "$odd/$odd/below"
END
exits 'the line of a bug' 0 '*b[?][[]31m.cpp:6: an index is out of bounds*' 'harmless 1 stress "$coloured"'
prints "a name does not split a table's row" 4 'ends_with 1 closing-judge score "$odd"/*.cpp --tests one 2>log | wc -l | tr -d " "'

for shell in sh bash; do
    exits "the offered commands name the real files in $shell" 0 '*scenario 2: N = 4*wrong answer: scenario 1: expected 2, got 3*' \
        "harmless 1 score \"\$odd/\$odd.cpp\" --tests \"\$odd\" >said; follow or $shell; ends_with 1 follow next $shell"
done
cp "$odd/$odd.cpp" 'last
'
exits 'even a name whose last letter is a line end' 1 '*wrong answer*' 'harmless 1 score last? --tests one >said; follow next bash'
finish
