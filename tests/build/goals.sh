#!/bin/sh
# Several goals in one make, in parallel, and score.sh in a checkout where nothing is built yet.
. tests/harness.sh
copy_unoptimised closing && cd closing || exit 2
export CARGO_TERM_QUIET=true CLOSING_SKIP_SAMPLE=1 CFLAGS=-O0 CXXFLAGS=-O0 PREFIX="$scratch/prefix"
# Only the building is tested here, so the copy's own tests do nothing.
for script in tests/*.sh tests/build/*.sh tests/judge/*.sh; do : >"$script"; done
for program in reader cpp_api memory_limits whole by_letter; do echo 'int main() {}' >"tests/programs/$program.cpp"; done
echo 'int main() {}' | tee tools/explain.cpp >examples/budgets.cpp

# These tools note each thing that they build. Two makes may build one file at once and get away with it.
mkdir ../bin
cat >../bin/noting <<'TOOL'
#!/bin/sh
case " $* " in *" -o build/"* | *" rustc --lib "* | *" --bin "*" --target "*) echo "$*" >>"$scratch/built" ;; esac
case " $* " in
*" --test header "*) sleep 3 && exec echo '// rewritten' >>include/closing_c.h ;;
" cargo test "*) exit ;;
esac
exec "$@"
TOOL
chmod +x ../bin/noting
export PATH="$scratch/bin:$PATH" CC="noting ${CC:-cc}" CXX="noting ${CXX:-c++}" CARGO='noting cargo'

the_manuals_line() {
    line=$(grep '^sh .*score.sh' docs/linking.md | sed 's|path/to/closing|.|; s|path/to/tests|grader|')
    printf '#!/bin/sh\ncat grader/sample.out\n' >closing && chmod +x closing
    eval "${line:?no such line}" >log 2>notes
    grep -v -e '^warning: the tests' -e sandbox -e 'whole program' notes
}
judging='judging closing on grader'
prints 'score.sh says that it builds the judge, but only when it does' "note: building closing-judge first, which may take a minute
$judging
$judging" 'the_manuals_line; the_manuals_line'

# builds_each_once ARGUMENT...: make, with nothing in build/. The random end of a private name does not count.
builds_each_once() {
    rm -rf build "$scratch/built"
    make -s "$@"
    grep -q 'rustc --lib' "$scratch/built"
    sed 's/\( -o build.*\)-......$/\1/' "$scratch/built" | sort | uniq -d | ends_with 1 grep .
}
prints 'make -j8 all test' '' 'builds_each_once -j8 all test'
prints 'make -j4 run test' "$scores" 'builds_each_once -j4 run test'
prints 'make -j2 test install' '' 'builds_each_once -j2 test install >../log; [ -e "$PREFIX/lib/libclosing.a" ]'
exits 'test-all beside the goals that need the same programs' 0 '*1 passed, 0 failed*' \
    'builds_each_once -j8 test-all test-compilers cross-check bench-sizes TESTS=grader SIZES=1000 RUNS=1'

prints 'make -j8 clean all cleans and then builds' "$scores" \
    ': >build/stale; make -s -j8 clean all; [ ! -e build/stale ]; build/grader grader/sample.in'
# slow_down TOOL: it waits a moment before it touches the prefix, so that the other goal would overtake it.
slow_down() {
    printf '#!/bin/sh\ncase "$*" in *"$PREFIX"*) sleep 0.3 ;; esac\nexec %s "$@"\n' "$(command -v "$1")" >"../bin/$1"
    chmod +x "../bin/$1"
}
slow_down rm
prints 'a parallel reinstall leaves all the files' 8 \
    'make -s install >../log; make -s -j8 uninstall install >../log; find "$PREFIX" -type f | wc -l | tr -d " "'
rm ../bin/rm
slow_down install
prints 'install is over before uninstall begins' '' 'make -s -j8 install uninstall >../log; find "$PREFIX" -type f'
rm ../bin/install
prints 'the header is written before it is used' '' 'make -s -j8 header all; make -s -q all'

# Each of its two builds goes on only once the other has begun.
cat >../bin/meeting <<'TOOL'
#!/bin/sh
case $1 in rustc | build) : >"$scratch/began-$1" ;; *) exec noting cargo "$@" ;; esac
for _ in $(seq 600); do
    if [ -e "$scratch/began-rustc" ] && [ -e "$scratch/began-build" ]; then exec cargo "$@"; fi
    sleep 0.1
done
exit 1
TOOL
chmod +x ../bin/meeting
# The records are written first. If so short a job ends just as GNU make 4.3 starts another, make overlooks that until the next ends.
for goals in '-j8 library judge' test; do
    prints "make $goals stays parallel" '' "rm -rf build ../began-*; make -s build/sources build/explain-sources build/judge-sources; make -s $goals CARGO=meeting"
done
finish
