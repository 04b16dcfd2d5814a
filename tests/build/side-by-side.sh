#!/bin/sh
# Several makes at once in one build folder.
. tests/harness.sh
copy_unoptimised vendor/closing || exit 2
export CARGO_TERM_QUIET=true CLOSING_SKIP_SAMPLE=1 CXXFLAGS=-O0 TMPDIR="$scratch/tmp"
mkdir a b bin tmp

# Each of these tools stops if its command matches HOLD. Once it is told to go on, it starts its output, and no more.
cat >bin/holding <<'TOOL'
#!/bin/sh
case "$*" in ${HOLD:-}) ;; *) exec "$@" ;; esac
: >"$scratch/held"
for _ in $(seq 3000); do [ -e "$scratch/go-on" ] && break; sleep 0.1; done
for output; do :; done
case $output in build/*) : >"$output" ;; esac
: >"$scratch/writing"
exec sleep 300
TOOL
for tool in cargo g++ objcopy install; do
    printf '#!/bin/sh\nexec holding "%s" "$@"\n' "$(command -v $tool)" >"bin/$tool"
done
chmod +x bin/*
export PATH="$scratch/bin:$PATH" CXX=g++

for folder in a b; do
    cp "$root/examples/plan.c" $folder
    sed 's|^CLOSING = |&../|' "$root/examples/vendored/Makefile" >$folder/Makefile
done
printf '.PHONY: all a b\nall: a b\na b:\n\t$(MAKE) -C $@\n' >Makefile
prints 'a host with two folders, under make -j2' "$plan
$plan" 'make -s -j2; a/plan; b/plan'

cd vendor/closing || exit 2
rm -rf build && make -s all judge && ls -A build >"$scratch/from-one-make" || exit 2

# works GOAL [FOLDER]: what the goal promises is there, and whole.
works() {
    case $1 in
    library)
        is_slim build/libclosing.a
        cc -Iinclude examples/plan.c build/libclosing.a @build/system-libs -o "$2/plan"
        grep -q lpthread build/system-libs
        [ "$("$2/plan")" = "$plan" ]
        ;;
    all)
        [ "$(build/grader grader/sample.in)" = "$scores" ]
        build/explain grader/sample.in | grep -q 'score: 6'
        ;;
    judge) build/closing-judge --version | grep -q closing-judge ;;
    install)
        cmp build/libclosing.a "$2/lib/libclosing.a"
        grep -q lpthread "$2/lib/pkgconfig/closing.pc"
        ;;
    esac
}
leaves_no_more_than_one_make() {
    # shellcheck disable=SC2012
    ls -A build | diff "$scratch/from-one-make" -
    ls -A "$TMPDIR"
}

# at_once GOAL...: a make for each, with nothing in build/. Each uses its result as soon as it returns.
at_once() {
    rm -rf build
    makes=
    for goal; do
        folder=$(mktemp -d "$scratch/user.XXXXXX")
        (make -s "$goal" PREFIX="$folder" >"$folder/log"; works "$goal" "$folder") &
        makes="$makes $!"
    done
    failures=0
    for make in $makes; do wait "$make" || failures=$((failures + 1)); done
    [ "$failures" -eq 0 ]
}
prints 'ten makes at once' '' 'at_once library all judge install library all judge install all install
    leaves_no_more_than_one_make'

all_is_whole() {
    for goal in library all judge; do works $goal "$scratch"; done
}
# overtake PATTERN: one make is held at such a command while another does all the work. Then the first gets a Ctrl-C.
overtake() {
    rm -rf build "$scratch/held" "$scratch/go-on" "$scratch/writing"
    HOLD=$1 env --default-signal=INT setsid make -s all judge install PREFIX="$scratch/prefix" >"$scratch/log" 2>&1 &
    held=$!
    trap 'kill -s KILL -- -$held 2>/dev/null || true' EXIT
    await test -e "$scratch/held"
    make -s all judge
    : >"$scratch/go-on"
    await test -e "$scratch/writing"
    all_is_whole
    kill -s INT -- -$held
    ended=0
    wait $held || ended=$?
    # If GNU make has just reaped the interrupted command when its own signal arrives, it ends with 2 and these words.
    case $ended:$(cat "$scratch/log") in
    130:* | 2:*'wait: No child processes'*) ;;
    *) echo "make ended with $ended:"; cat "$scratch/log"; return 1 ;;
    esac
    all_is_whole
    leaves_no_more_than_one_make
    make -s run
}
while IFS='|' read -r step pattern; do
    prints "a make that is overtaken and then interrupted harms nothing: $step" "$scores" "overtake '$pattern'"
done <<'END'
in Cargo|*cargo rustc *
slimming|*objcopy --keep*
compiling|* -o build/grader.o*
linking|*libclosing.a * -o build/explain*
copying the judge|*install * build/closing-judge*
installing|*install -m *
END

# Perl stands for other makes, and replaces the archive far more often than they would.
install_while_replaced() {
    cp build/libclosing.a first.a && cp first.a second.a
    timeout 120 perl -e 'for (;;) { link($_, "next.a") && rename("next.a", "build/libclosing.a") for "first.a", "second.a" }' &
    trap 'kill $!' EXIT
    for _ in $(seq 20); do make -s install PREFIX="$scratch/prefix" >"$scratch/log"; done
    works install "$scratch/prefix"
}
prints 'the archive may be replaced while it is installed' '' install_while_replaced

# The slower make puts its object in place once the linker has read the first, and before the optimiser reads it again.
cat >"$scratch/bin/late-optimiser" <<'TOOL'
#!/bin/sh
if [ -n "${OVERTAKE:-}" ]; then
    (unset OVERTAKE COLLECT_GCC_OPTIONS MAKEFLAGS; make -s build/grader) || exit
fi
exec "$@"
TOOL
chmod +x "$scratch/bin/late-optimiser"
overtake_a_link() {
    mkdir "$scratch/lto"
    printf '#!/bin/sh\nexec late-optimiser "%s" "$@"\n' "$(g++ -print-prog-name=lto1)" >"$scratch/lto/lto1"
    chmod +x "$scratch/lto/lto1"
    export CXXFLAGS="-O0 -flto -flto-partition=none -B$scratch/lto/"
    make -s library
    OVERTAKE=yes make -s run
}
prints "GCC's -flto, which reads an object twice" "$scores" overtake_a_link

prints 'coverage files are still named after the program' 'build/grader.gcda
build/grader.gcno' 'make -s run CXXFLAGS=--coverage >"$scratch/log"; ls build/grader*.gc*'
finish
