# shellcheck shell=sh
# Sourced by the shell tests, from the root of the checkout.
# A command under test is a line or a function, and runs in a subshell under `set -e`. That ignores the status of
# `! command`, and of all but the last command of a pipe or of `&&`, so say `ends_with` or `lacks` instead.
set -u
export root="$PWD"
build=$(cd "${BUILD:-build}" 2>/dev/null && pwd)
export build
# make gives each script its TESTS, a folder of official tests, if it has one.
tests=$([ -z "${1:-}" ] || { cd "$1" && pwd; }) || exit 2
export tests
scratch=$(mktemp -d) || exit 2
export scratch
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 2
# The tests start their own makes, which must not inherit the settings of the one that ran them.
unset MAKEFLAGS MAKELEVEL MFLAGS CARGO_TARGET_DIR CLOSING_SKIP_SAMPLE BUILD PREFIX LIBDIR INCLUDEDIR DESTDIR TESTS PORTABLE
unset SOLUTION SOLUTION_FLAGS HABIT INPUT SUBTASK SEED TIME_LIMIT STRESS_SECONDS
# make, on the checkout and the build under test.
printf '#!/bin/sh\nexec make -s -C "$root" BUILD="$build" "$@"\n' >our-make && chmod +x our-make
began=$(date +%s)
passed=0
failed=0
skipped=0

attempt() {
    output=$(exec 2>&1 </dev/null; set -e; eval "$1")
    status=$?
}

verdict() {
    if [ "$1" -eq 0 ]; then
        passed=$((passed + 1))
        echo "ok    $2"
    else
        failed=$((failed + 1))
        printf 'FAIL  %s: %s (exit status %s)\n%s\n' "$0" "$2" "$status" "$output"
    fi
}

# prints NAME OUTPUT COMMAND: it succeeds, and prints exactly OUTPUT, so no warning either.
prints() {
    attempt "$3"
    [ "$status" -eq 0 ] && [ "$output" = "$2" ]
    verdict $? "$1"
}

# exits NAME STATUS PATTERN COMMAND: it ends with STATUS, and its output matches the shell pattern.
exits() {
    attempt "$4"
    # shellcheck disable=SC2254
    [ "$status" -eq "$2" ] && case $output in $3) true ;; *) false ;; esac
    verdict $? "$1"
}

# skip 'NAME: REASON': a test that cannot run here.
skip() {
    skipped=$((skipped + 1))
    echo "skip  $0: $1"
}

# ends_with STATUS COMMAND...: a step of a test. It fails unless the command ends with exactly STATUS.
ends_with() {
    wanted_status=$1
    shift
    actual_status=0
    "$@" || actual_status=$?
    [ "$actual_status" -ne "$wanted_status" ] || return 0
    echo "exit status $actual_status, not $wanted_status: $*" >&2
    return 99
}

# lacks FILE GREP-ARGUMENTS...: a step of a test. It fails if a line matches, or if the file is missing.
# The paths of the checkout and of the scratch folder may hold any word, so they are taken out first.
lacks() {
    said_without_paths=$(awk '
        function without(path, text,    at) {
            while ((at = index(text, path))) text = substr(text, 1, at - 1) substr(text, at + length(path))
            return text
        }
        { print without(ENVIRON["root"], without(ENVIRON["scratch"], $0)) }' <"$1") || return 99
    shift
    printf '%s\n' "$said_without_paths" | ends_with 1 grep "$@"
}

# await COMMAND...: a step of a test. It waits for the command to succeed, long enough for a busy machine.
await() {
    for _ in $(seq 1200); do
        if "$@"; then return 0; fi
        sleep 0.1
    done
    echo "waited in vain for: $*" >&2
    return 99
}

# follow LABEL [SHELL]: a step of a test. It runs the command that the file log offers after this label.
follow() {
    offered=$(sed -n "s/^ *$1: //p" log)
    "${2:-sh}" -c "${offered:?no such line}"
}

# copy_source FOLDER: the checkout without anything that was built.
copy_source() {
    mkdir -p "$1" &&
        (cd "$root" && tar cf - --exclude=.git --exclude=./build --exclude=target --exclude='mutants.out*' \
            --exclude=./fuzz/corpus .) | tar xf - -C "$1"
}

# copy_unoptimised FOLDER: the same, for tests of how things are built. Its library and its judge build far sooner.
copy_unoptimised() {
    copy_source "$1" &&
        sed 's/^opt-level = .*/opt-level = 0/; s/^lto = .*/lto = false/' "$root/packaging/profile.toml" >"$1/packaging/profile.toml"
}

# is_slim ARCHIVE: a step of a test.
is_slim() {
    [ "$(ar t "$1" | paste -s -d ' ' -)" = 'shim.o solver.o' ]
}

# star CITIES: an input file whose score is 7.
star() {
    awk -v n="$1" 'BEGIN { print 1; print n, 0, 1, 5; for (city = 1; city < n; ++city) print 0, city, 1 }'
}

# lines SCENARIOS CITIES: an input file of equal lines, with a festival at each end.
lines() {
    awk -v count="$1" -v n="$2" 'BEGIN {
        print count
        while (count--) { print n, 0, n - 1, 100; for (city = 1; city < n; ++city) print city - 1, city, 1 + city % 5 }
    }'
}

finish() {
    echo "$0 took $(($(date +%s) - began)) s"
    echo "$passed passed, $failed failed$([ "$skipped" -eq 0 ] || echo ", $skipped skipped")"
    [ "$failed" -eq 0 ]
}

# What the sample and examples/plan.c print.
export scores='6
3'
export plan='score 6, closing times 0 4 0 3 2 0 0'
