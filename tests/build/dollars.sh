#!/bin/sh
# A $ in a path, which make would take for a variable of one letter.
. tests/harness.sh
copy_unoptimised closing && cd closing || exit 2
export CARGO_TERM_QUIET=true CLOSING_SKIP_SAMPLE=1
# The build under test serves this copy too.
built_make() {
    make -s BUILD="$build" -o "$build/libclosing.a" -o "$build/grader" -o "$build/closing-judge" -o "$build/bench/bench" \
        -o "$build/explain" -o "$build/tests/cross_check" "$@"
}
cp grader/sample.in x.in && echo 1 1 0 0 0 >'x$y.in'

while read -r goal name others; do
    for value in 'x$y.in' '$y'; do
        exits "make $goal refuses $name=$value" 2 "*$name=$value: *\$\$*" "built_make $goal $others '$name=$value'"
    done
done <<'END'
run INPUT
official GRADER
library BUILD
library CARGO
score SOLUTION
score TESTS SOLUTION=bench/baseline.cpp
stress SOLUTION
stress INPUT SOLUTION=bench/baseline.cpp
bench BEFORE
bench-sizes BEFORE
mutants TESTS
cross-check TESTS
test-platforms TESTS
uninstall PREFIX DESTDIR=stage
END
for name in PREFIX prefix exec_prefix LIBDIR libdir INCLUDEDIR includedir datarootdir DATADIR datadir DESTDIR; do
    exits "make install refuses $name" 2 "*$name=\$HOME/.local: *" "PREFIX=\$scratch/p built_make install '$name=\$HOME/.local'"
done
exits 'also from the environment' 2 '*DESTDIR=a$b: *' 'DESTDIR="a\$b" built_make install'
prints 'and nothing went astray' '' 'find "$scratch" -name OME -o -name closing.pc'

prints 'the advice to double it names the file' 2 "built_make run 'INPUT=x\$\$y.in'"
prints 'a variable in brackets is still read' "$scores" "built_make run 'INPUT=\$(CURDIR)/x.in'"
prints "and so is a packager's libdir" p/lib64/libclosing.a \
    "built_make install prefix=\"\$scratch/p\" 'libdir=\${prefix}/lib64' >\"\$scratch/log\"; cd ..; ls p/lib64/*.a"
exits 'flags are no paths' 0 '*archive.sh*' "make -n library 'LDFLAGS=-Wl,-rpath,\$ORIGIN'"
prints "a parent's setting does no harm to a goal that does not read it" '' "built_make library 'LIBDIR=\$ORIGIN' 'TESTS=\$x'"

mkdir ../cmake && cd ../cmake || exit 2
cmake ../closing >log || exit 2
for prefix in 'a$b' 'a$(b)' 'a$$b'; do
    exits "cmake --install refuses the prefix $prefix" 0 "*/$prefix holds one of *" \
        "ends_with 1 cmake --install . --prefix '$prefix'; [ -z \"\$(find . -name closing.pc)\" ]"
done
prints 'and stages in a DESTDIR as it is spelt' 'a$b/usr/local/include/closing.h' \
    'DESTDIR="a\$b" cmake --install . >log; find a* -name closing.h'
finish
