#!/bin/sh
# Where each kind of file runs, so that its points do not depend on how it is saved. It needs Python.
. tests/judge/helpers/common.sh
python=$(python3 -c 'import sys; print(sys.executable)') || exit 2
export python passes='*1 passed, 0 failed'
judge() {
    closing-judge score --tests one --time-limit 10 "$@"
}

# Both are right, and use input.txt and output.txt if the first is there.
{
    printf '%s\n' 'import os, sys' 'if os.path.exists("input.txt"):' '    sys.stdin, sys.stdout = open("input.txt"), open("output.txt", "w")'
    cat "$root/tests/programs/whole.py"
} >sol.py
as_whole plain.cpp "$baseline"
sed 's/^int main() {/& if (std::fopen("input.txt", "r") \&\& !(freopen("input.txt", "r", stdin) \&\& freopen("output.txt", "w", stdout))) return 1;/' \
    plain.cpp >sol.cpp
$REAL_CXX sol.cpp -o compiled
# saved_with FILE FIRST-LINE: sol.py below that line.
saved_with() {
    { printf '%b\n' "$2"; cat sol.py; } >"$1"
}
saved_with env.py '#!/usr/bin/env python3'
saved_with no-ending "#! $python -u" && chmod +x no-ending
saved_with split.py '#!/usr/bin/env -S python3 -u'
saved_with pypy.py '#!/usr/bin/env pypy3' && ln -s "$python" bin/pypy3
sed 's/$/\r/' env.py >windows.py && cp windows.py windows-run-bit.py && chmod +x windows-run-bit.py
lines 1 3 >input.txt
# spares_the_files ARGUMENT...: the judge finds no failure, and output.txt is as it was.
spares_the_files() {
    echo mine >output.txt
    closing-judge "$@" --time-limit 10 >log 2>&1
    cat output.txt
}
for file in sol.py env.py no-ending split.py pypy.py windows.py windows-run-bit.py sol.cpp compiled; do
    for command in "score $file --tests one" "check $file one" "stress $file --input one/sample.in"; do
        prints "it is right, and meets none of the user's files: $command" mine "spares_the_files $command"
    done
done
printf 'import helper\nopen("output.txt", "w")\n' >writer.py && echo 'print(6, 3)' >helper.py
prints 'Python finds the modules beside it' mine 'spares_the_files check writer.py one'
sed 's/^int main() {/& if (!std::freopen("output.txt", "w", stdout)) return 0;/' plain.cpp >writer.cpp
for command in 'score writer.cpp --tests one' 'check writer.cpp one' 'stress writer.cpp --input one/sample.in'; do
    prints "source that writes a file spares the user's: $command" mine \
        "echo mine >output.txt; ends_with 1 env SANITIZERS=1 closing-judge $command >log 2>&1; cat output.txt"
done

printf '%s\n' '#!/usr/bin/env -S GIVEN=6 python3 -O' 'import os' 'print(os.environ["GIVEN"], 0 if __debug__ else 3)' >words.py
exits "the other words of Python's #! line are kept" 0 "$passes" 'judge words.py'
printf '%s\n' '#!/usr/bin/env -S python3 -O -X utf8 -Wignore::DeprecationWarning' \
    'print(6, 0 if __debug__ else 3)' 'open("output.txt", "w")' >options.py
prints "Python's plain options are kept, in a private folder" mine 'spares_the_files check options.py one'

# Like uv, it has options that name a Python, and gives a module only to the run that it starts.
cat >bin/uv <<'END'
#!/bin/sh
shift
while :; do
    case $1 in
    --with) export PYTHONPATH="$scratch/modules" && shift 2 ;;
    --python) shift 2 ;;
    --script) shift && exec "$python" "$@" ;;
    *) exec "$@" ;;
    esac
done
END
chmod +x bin/uv
mkdir modules && echo 'print(6, 3)' >modules/scores.py
# runs_as_by_hand CODE: the code is right below the #! line that is in `first_line`, by hand, and with or without a run bit.
runs_as_by_hand() {
    printf '%s\n' "$first_line" "$1" >launched.py
    chmod +x launched.py
    [ "$(./launched.py)" = '6 3' ]
    judge launched.py >log 2>&1
    chmod -x launched.py
    judge launched.py
}
while IFS='|' read -r first_line code; do
    exits "it runs as by hand: $first_line" 0 "$passes" "runs_as_by_hand '$code'"
done <<'END'
#!/usr/bin/env -S PYTHONPATH=modules python3|import scores
#!/usr/bin/env -S nice --adjustment=5 python3|print(6, 3)
#!/usr/bin/env -S uv run --with bitarray python3|import scores
#!/usr/bin/env -S uv run --python pypy3 --script|print(6, 3)
#!/usr/bin/env -S GIVEN="6 3" PYTHONPATH=${scratch}/modules python3|import os; print(os.environ["GIVEN"])
#!/usr/bin/env -S python3 -u # unbuffered|print(6, 3)
#!/usr/bin/env -S python3 -u modules/scores.py|pass
END
for first_line in '#! -*- coding: utf-8 -*-' '#!coding=utf-8' '#!'; do
    prints "Python is known by its ending if its first line is $first_line" mine \
        'saved_with comment.py "$first_line"; spares_the_files check comment.py one'
done
printf '#![allow(unused)]\nfn main() {}\n' >attribute.rs
exits 'Rust is known by its ending if it starts with an attribute' 2 "*score: 'attribute.rs' is Rust source*" 'judge attribute.rs'

printf '#!/usr/bin/env python9\nprint(6, 3)\n' >future.py
exits 'a Python that is missing is no failure of the program' 2 "*score: cannot start 'future.py': exit status 127: *python9*" 'judge future.py'
printf '\357\273\277' | cat - future.py >notepad.py
exits 'a byte-order mark does not hide the #! line' 2 "*score: cannot start 'notepad.py': *python9*" 'judge notepad.py'

# Like a version manager's shim, it chooses by the working folder.
mkdir shims
printf '#!/bin/sh\necho used >>"$scratch/uses"\n[ -e .python-version ] && exec "$python" "$@"\n' >shims/python3 && chmod +x shims/python3
for file in sol.py env.py; do
    prints "the Python of $file is chosen once, in the user's folder" used \
        ": >.python-version; : >uses; PATH=\$PWD/shims:\$PATH judge $file >log 2>&1; cat uses"
done

mkdir lib && echo 'print(6, 3)' >lib/answers.py && echo 'import answers' >imports.py
exits 'a relative PYTHONPATH keeps its meaning' 0 "$passes" 'PYTHONPATH=/absent:lib judge imports.py'
exits 'an empty entry of PYTHONPATH is the working folder' 0 "$passes" \
    'cd lib; PYTHONPATH=/absent: closing-judge check ../imports.py ../one --time-limit 10'
exits 'an empty PYTHONPATH names no folder' 1 '*No module named*' 'cd lib; PYTHONPATH= closing-judge check ../imports.py ../one --time-limit 10'
printf '#!/bin/sh\necho 6 3\n' >lib/answer && chmod +x lib/answer && printf 'import os\nos.system("answer")\n' >starts.py
exits 'a relative PATH keeps its meaning' 0 "$passes" 'PATH=lib:$PATH judge starts.py'
echo 'int puts(const char*); void answer(void) { puts("6 3"); }' >answer.c && cc -shared -fPIC answer.c -o lib/libanswer.so
echo 'void answer(void); int main(void) { answer(); }' >linked.c && cc linked.c -Llib -lanswer -o linked
exits 'a relative LD_LIBRARY_PATH keeps its meaning' 0 "$passes" 'LD_LIBRARY_PATH=lib judge linked'
exits "an entry that starts at the program's own folder is left alone" 0 "$passes" "LD_LIBRARY_PATH='\$ORIGIN/lib' judge linked"

mkdir python-fans && ln -s /bin/sh python-fans/sh
echo 'exec lib/answer' | tee bare >bare.sh && chmod +x bare
printf '#!%s\nexec lib/answer\n' "$PWD/python-fans/sh" >script.py
for file in bare bare.sh script.py; do
    exits "a script runs in the user's folder: $file" 0 "$passes" "judge $file"
done
cp bare bin/installed
exits "a program on PATH runs in the user's folder" 0 "$passes" 'judge --whole installed'
follow_the_changelog() {
    echo 'print(open("scores.txt").read())' >sol.py && echo 6 3 >scores.txt
    ends_with 1 closing-judge check sol.py ../one --time-limit 10
    awk -v RS='```' '/^sh\n/ && /run.sh/' "$root/CHANGELOG.md" | sed '1d; s|^closing-judge .*|& --tests ../one --time-limit 10|' | sh -e
}
exits "the changelog's script gives a program the user's folder" 0 "$passes" 'mkdir upgrade; cd upgrade; follow_the_changelog'
finish
