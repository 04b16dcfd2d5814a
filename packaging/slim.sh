#!/bin/sh
# Usage: slim.sh PLAIN.a SLIM.a PRIVATE-FOLDER
# Keeps only the code that our API reaches, and hides every other symbol, so that the archive is
# small and cannot collide with another Rust library. Falls back to a copy of the plain archive.
set -u
plain=$1
slim=$2
work=$3

# A program keeps its mark for shadow stacks only if all of its objects have it. Our code pairs each call with its
# return, but stable Rust does not say so. Only x86 linkers know the option: ELF's machines 3 and 62.
shadow_stack_option() {
    case $(od -An -j18 -N1 -tu1 "$work/plain_shim.o" | tr -d ' ') in 3 | 62) echo '-z shstk' ;; esac
}

# member NAME PATTERN ARCHIVE: one object that exports just the functions that match PATTERN.
member() {
    ${NM:-nm} -g --defined-only "$3" | awk -v pattern="$2" '$2 == "T" && $3 ~ pattern { print $3 }' >"$work/exports"
    [ -s "$work/exports" ] || { echo "no symbol matches $2" >&2; return 1; }
    # Dissolving the section groups stops the linker from merging ours with another library's.
    # shellcheck disable=SC2046
    ${LD:-ld} -r --gc-sections --force-group-allocation $(shadow_stack_option) \
        $(sed 's/^/-u /' "$work/exports") "$3" -o "$work/$1" &&
        ${OBJCOPY:-objcopy} --keep-global-symbols="$work/exports" --strip-debug \
            --remove-section=.llvmbc --remove-section=.llvmcmd "$work/$1"
}

# The shim is a member of its own, so that a C program needs no C++ runtime.
slim_down() {
    ${AR:-ar} p "$plain" | head -c 4 | grep -q ELF || { echo "its members are not ELF" >&2; return 1; }
    shim=$(${AR:-ar} t "$plain" | grep -e '-closing\.o$') &&
        ${AR:-ar} p "$plain" "$shim" >"$work/plain_shim.o" &&
        member shim.o '^_Z9max_score' "$work/plain_shim.o" &&
        member solver.o '^closing_' "$plain" &&
        ${AR:-ar} rcs "$work/result.a" "$work/shim.o" "$work/solver.o"
}

if ! slim_down 2>"$work/errors"; then
    echo "note: $slim is the plain archive. Slimming needs an ELF target and its GNU ld, objcopy, nm and ar: $(tail -n 1 "$work/errors")" >&2
    cp "$plain" "$work/result.a" || exit 1
fi
mv -f "$work/result.a" "$slim"
