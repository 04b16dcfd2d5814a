# The tests. docs/development.md says what each one covers.
quick_tests := test-scoring test-stressing test-rust test-commands
slow_tests := test-searching test-triaging test-concluding test-printing test-advising test-building test-hosting test-packaging test-linking
slow_tests += test-configuring test-installing test-sharing test-libraries test-mutating test-waiting
compiler_tests := test-diagnosing test-cutting test-compiling
.PHONY: test test-all test-platforms test-oldest-rust cross-check $(quick_tests) $(slow_tests)
.PHONY: test-compilers test-clang-19 test-gcc-14 $(compiler_tests)
in_tests = $(foreach name,$1,$(out)/tests/$(name)$(exe))
c_tests := $(call in_tests,c_api plan)
cpp_tests := $(call in_tests,cpp_api reader memory_limits budgets whole by_letter)
graders := $(call in_tests,cross_check baseline_grader rude_grader)
programs := $(c_tests) $(cpp_tests) $(graders)

# The scripts of each target.
test-commands: tests/programs.sh tests/judge/check.sh tests/judge/marker.sh
test-waiting: tests/judge/slow-programs.sh tests/judge/floods.sh tests/judge/same-points.sh
test-scoring: tests/judge/score.sh tests/judge/folders.sh
test-stressing: tests/judge/stress.sh
test-searching: tests/judge/search.sh tests/judge/built-in-tests.sh
test-triaging: tests/judge/triage.sh
test-concluding: tests/judge/checked-build.sh
test-printing: tests/judge/debug-output.sh tests/judge/saving.sh tests/judge/names.sh
test-advising: tests/judge/advice.sh
test-diagnosing: tests/judge/line.sh
test-libraries: tests/judge/line-with-libc++.sh
test-cutting: tests/judge/cuts.sh
test-compiling: tests/judge/compile-errors.sh
test-mutating: tests/judge/mutants.sh
test-clang-19 test-gcc-14: tests/judge/line.sh tests/judge/cuts.sh tests/judge/compile-errors.sh
test-building: tests/build/makefile.sh tests/build/goals.sh
test-sharing: tests/build/side-by-side.sh
test-hosting: tests/build/host-project.sh
test-configuring: tests/build/cmake.sh
test-installing: tests/build/install.sh tests/build/record.sh tests/build/dollars.sh
test-linking: tests/build/link-recipes.sh tests/build/shadow-stack.sh
test-packaging: tests/build/vendoring.sh
test-platforms: tests/build/platforms.sh
test-oldest-rust: tests/build/oldest-rust.sh

# run_scripts PREFIX,ARGUMENTS: runs the target's scripts in turn, each between these words.
run_scripts = for script in $(filter tests/%.sh,$^); do BUILD="$(BUILD)" $1 sh $$script $2 || exit; done

# A make of its own runs these two at a time, unless the user has chosen. That make cannot know what this one is
# building, so beside other goals it must find everything built.
ifneq ($(MAKECMDGOALS),test)
test: all $(judge) $(programs)
endif
test: ## run the tests that need only Rust, a C++ compiler and make
	@$(MAKE) --no-print-directory $(if $(findstring -j,$(MAKEFLAGS)),,-j2) $(quick_tests)

test-rust:
	@$(cargo) test $(features)
test-commands: all $(judge) $(programs)
	$(run_scripts)
test-scoring test-stressing: all $(judge)
	$(run_scripts)

test-all: test $(slow_tests) $(compiler_tests) ## also test building, linking and packaging, with the tools that .ci/install installs
	@$(cargo) test --features portable,header --lib --tests
	@$(cargo) test --features judge --bin closing-judge

test-compilers: test-clang-19 test-gcc-14 ## repeat the tests that read a compiler's words with Clang 19 and GCC 14
test-clang-19: all $(judge)
	$(call run_scripts,CXX=clang++-19)
test-gcc-14: all $(judge)
	$(call run_scripts,CXX=g++-14 sh tests/on-debian-13.sh)

$(slow_tests) $(compiler_tests): all $(judge)
	$(call run_scripts,,$(call setting,TESTS))
test-waiting: $(call in_tests,whole by_letter)

test-platforms: all $(judge) ## build for aarch64, i686, Windows and macOS, and run there what can be; takes TESTS=folder
	@$(call check_paths,TESTS)
	$(call run_scripts,,$(call setting,TESTS))

test-oldest-rust: $(judge) ## run the README's commands on the oldest Rust that it names
	$(run_scripts)

cross-check: $(call in_tests,cross_check) $(judge) ## like score, but also hold all four calls to each other
	@$(call check_paths,TESTS)
	@$(run_judge) check --time-limit 600 -- $(call located,BUILD)/tests/cross_check$(exe) $(call located,TESTS)

$(call in_tests,c_api): tests/programs/c_api.c
$(call in_tests,plan): examples/plan.c
$(c_tests): $(archive) $(wildcard tests/programs/*.h)
	@mkdir -p "$(BUILD)/tests"
	$(compile_c) $(LDFLAGS) $(filter %.c,$^) $(link_library) $(LDLIBS) -o "$@"

$(call in_tests,cpp_api): tests/programs/cpp_api.cpp
$(call in_tests,reader): tests/programs/reader.cpp
$(call in_tests,memory_limits): tests/programs/memory_limits.cpp
$(call in_tests,budgets): examples/budgets.cpp
$(call in_tests,whole): tests/programs/whole.cpp
$(call in_tests,by_letter): tests/programs/by_letter.cpp
$(call in_tests,cross_check): tests/programs/cross_check.cpp
$(call in_tests,baseline_grader): bench/baseline.cpp
$(call in_tests,rude_grader): tests/programs/rude.cpp
$(cpp_tests): $(archive) $(wildcard tests/programs/*.h)
	@mkdir -p "$(BUILD)/tests"
	$(compile_cpp) $(LDFLAGS) $(filter %.cpp,$^) $(link_library) $(LDLIBS) -o "$@"

# These are other solutions behind our grader, which is compiled once for all.
$(graders): $(out)/tests/grader.o
	$(compile_cpp) $(LDFLAGS) $(filter %.cpp,$^) "$(BUILD)/tests/grader.o" $(link_library) $(LDLIBS) -o "$@"
$(out)/tests/grader.o: $(archive)
	@mkdir -p "$(BUILD)/tests"
	$(compile_cpp) -c grader/grader.cpp -o "$@"

.PHONY: fuzz-reader fuzz-abi
FUZZ_SECONDS ?= 600

fuzz-reader: ## fuzz the grader's reader for FUZZ_SECONDS (needs clang++)
	@$(make_build_folder)
	mkdir -p "$(BUILD)/fuzz/reader-corpus" && cp grader/sample.in "$(BUILD)/fuzz/reader-corpus"
	clang++ -std=c++17 -g -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all fuzz/reader.cpp -o "$(BUILD)/fuzz/reader"
	cd "$(BUILD)/fuzz" && ./reader -max_total_time=$(FUZZ_SECONDS) -max_len=512 -malloc_limit_mb=16 reader-corpus

fuzz-abi: ## fuzz the C ABI for FUZZ_SECONDS (needs cargo-fuzz and nightly Rust)
	CLOSING_SKIP_SAMPLE=1 $(cargo) +nightly fuzz run abi -- -max_total_time=$(FUZZ_SECONDS) -max_len=192
