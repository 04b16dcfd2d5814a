# The tests. docs/development.md says what each one covers.
.PHONY: test test-rust test-portable test-judge-units test-all test-compilers test-platforms test-oldest-rust cross-check
in_tests = $(foreach name,$1,$(out)/tests/$(name)$(exe))
c_tests := $(call in_tests,c_api plan)
cpp_tests := $(call in_tests,cpp_api reader memory_limits budgets whole by_letter)
graders := $(call in_tests,cross_check baseline_grader rude_grader)
programs := $(c_tests) $(cpp_tests) $(graders)

scripts := tests/programs.sh $(wildcard tests/judge/*.sh tests/build/*.sh)
quick_scripts := $(patsubst %,tests/judge/%.sh,score stress check marker folders points) tests/programs.sh
slow_scripts := $(filter-out $(quick_scripts) tests/build/platforms.sh tests/build/oldest-rust.sh,$(scripts))
compiler_scripts := $(patsubst %,tests/judge/%.sh,line cuts compile-errors)
with_clang_19 := $(compiler_scripts:%=clang-19/%)
with_gcc_14 := $(compiler_scripts:%=gcc-14/%)

# A script is a goal by its own name, as in `make tests/judge/score.sh`.
.PHONY: $(scripts) $(with_clang_19) $(with_gcc_14)
$(scripts): all $(judge) $(programs)
	@$(call check_paths,TESTS)
	BUILD="$(BUILD)" sh $@ $(call setting,TESTS)
$(with_clang_19): clang-19/%: all $(judge)
	BUILD="$(BUILD)" CXX=clang++-19 sh $*
$(with_gcc_14): gcc-14/%: all $(judge)
	BUILD="$(BUILD)" CXX=g++-14 sh tests/on-debian-13.sh sh $*

# A make of its own runs these two at a time, unless the user has chosen. That make cannot know what this one is
# building, so beside other goals it must find everything built.
ifneq ($(MAKECMDGOALS),test)
test: all $(judge) $(programs)
endif
test: ## run the tests that need only Rust, a C++ compiler and make
	@$(MAKE) --no-print-directory $(if $(findstring -j,$(MAKEFLAGS)),,-j2) $(quick_scripts) test-rust

test-rust:
	@$(cargo) test $(features)

test-all: test $(slow_scripts) test-portable test-judge-units ## also test building, linking and packaging, with the tools that .ci/install installs

test-portable:
	@$(cargo) test --features portable,header --lib --tests

test-judge-units:
	@$(cargo) test --features judge --bin closing-judge

test-compilers: $(with_clang_19) $(with_gcc_14) ## repeat the tests that read a compiler's words with Clang 19 and GCC 14
test-platforms: tests/build/platforms.sh ## build for aarch64, i686, Windows and macOS, and run there what can be; takes TESTS=folder
test-oldest-rust: tests/build/oldest-rust.sh ## run the README's commands on the oldest Rust that it names

cross-check: $(call in_tests,cross_check) $(judge) ## like score, but also hold all four calls to each other
	@$(call check_paths,TESTS)
	@$(call require,TESTS,folder)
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
