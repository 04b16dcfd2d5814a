#!/bin/sh
# The slim archive's mark for shadow stacks, and that its code deserves it.
. tests/harness.sh
if [ "$(uname -sm)" != 'Linux x86_64' ]; then
    skip 'the mark for shadow stacks: it needs x86-64 Linux'
    finish
    exit
fi
ar x "$build/libclosing.a"
# marks FILE
marks() {
    readelf -n "$1" | sed -n 's/.*x86 feature: //p'
}
exits 'the shim is marked' 0 '*SHSTK' 'marks shim.o'
prints 'the solver is marked, but not for branch tracking' SHSTK 'marks solver.o'
# The start-up files of this system may lack the mark, so they are left out.
prints "a user's code keeps its mark" SHSTK 'cc -fcf-protection -fPIC -shared -nostartfiles -I"$root/include" \
    "$root/examples/plan.c" "$build/libclosing.a" -o plan.so; marks plan.so'

# unpaired FILE: prints each instruction by which a return would miss its call.
unpaired() {
    objdump -d --no-show-raw-insn "$1" >code
    grep -q ret code
    awk -F '\t' '
        $2 ~ /^ret/ && last ~ /^push|,\(%rsp\)$/ { print "a return to an address of its own making" }
        $2 ~ /^(lret|lcall|iret)/ { print "a far call or return" }
        NF > 1 { last = $2 }' code
    nm -u "$1" | sed -n '/longjmp\|context$/s/.* /a jump out of calls by /p'
}
prints 'every return goes back to its call' '' 'unpaired shim.o; unpaired solver.o'
echo 'int call(int (*function)(void)) { return function() + 1; }' >thunk.c
prints 'the check of returns notices a retpoline' 'a return to an address of its own making' \
    'cc -O2 -fcf-protection=none -mindirect-branch=thunk -c thunk.c; unpaired thunk.o'
finish
