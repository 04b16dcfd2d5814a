#!/bin/sh
# What `make mutants` changes, and what it counts as a hit. It takes GCC, which names harmless lines too.
. tests/harness.sh
mkdir bench one out && ln -s "$root/tests" tests && ln -s "$build/closing-judge" out/closing-judge
cp "$root/grader/sample.in" "$root/grader/sample.out" one

# This baseline has a harmless cut. The judge sees a change of its first Cost to int, but the cast hides the second.
cat >more.cpp <<'END'
    const long long cities = N;
    N = cities;
    const Cost
        budget = K;
    K =
        (Cost)budget;
END
sed '/^int max_score/r more.cpp' "$root/bench/baseline.cpp" >bench/baseline.cpp
only=$(awk '/const Cost$|\(Cost\)/ { print "line " NR }' bench/baseline.cpp | paste -sd , -)

exits 'a line that is named for the unchanged solution too is no hit' 0 '*Stress catches 2 changes*names a line for 1.' \
    "BUILD=out CXX=g++ TESTS=one MUTANTS=100000 ONLY='$only' \"\$build/bench/bench\" mutants | tail -n 1"

cp "$root/bench/baseline.cpp" bench
only=$(awk '/const int apart|int affordable|budget < 0/ { print "budget cut in line " NR }' bench/baseline.cpp | paste -sd , -)
exits 'the budget is cut where it is used, however few mutants are drawn' 0 '*fault *: budget cut in line *, budget to (int)budget*
*fault *: budget cut in line *, K to (int)K*
2 of 3 compile. The folder catches 2, our tests 2, and stress 2.*' \
    "BUILD=out CXX=g++ TESTS=one MUTANTS=0 ONLY='$only' \"\$build/bench/bench\" mutants | grep -e cut -e compile"
finish
