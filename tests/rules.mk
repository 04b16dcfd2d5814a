# The tests. docs/development.md says what each one covers.
.PHONY: test test-all test-platforms cross-check
in_tests = $(foreach name,$1,$(out)/tests/$(name)$(exe))
test_programs := $(call in_tests,c_api cpp_api reader memory_limits cross_check baseline_grader rude_grader plan budgets)
shell_test = BUILD="$(BUILD)" sh tests/$1.sh

test: all $(judge) $(test_programs) ## run the tests that need only Rust, a C++ compiler and make
	@$(cargo) test $(features)
	$(call shell_test,commands)
	$(call shell_test,scoring)
	$(call shell_test,stressing)

test-all: test ## also test building, linking and packaging, with the tools that .ci/install installs
	@$(cargo) test --features portable --lib --tests
	$(call shell_test,searching)
	$(call shell_test,building)
	$(call shell_test,linking)
	$(call shell_test,installing)
	$(call shell_test,packaging)

test-platforms: all $(judge) ## build for aarch64, i686, Windows and macOS, and run there what can be; takes TESTS=folder
	$(call shell_test,platforms) $(call quote,$(TESTS))

cross-check: $(call in_tests,cross_check) $(judge) ## like score, but also hold all four calls to each other
	@$(run_judge) check $(from_make) -- "$<" $(call quote,$(TESTS))

# test_program NAME, COMPILER, SOURCES
define test_program
$(call in_tests,$1): $3 $(archive) $(wildcard tests/programs/*.h)
	@mkdir -p "$$(BUILD)/tests"
	$$($2) $$(LDFLAGS) $3 $$(link_library) $$(LDLIBS) -o "$$@"
endef
$(foreach name,cpp_api reader memory_limits,$(eval $(call test_program,$(name),compile_cpp,tests/programs/$(name).cpp)))
$(eval $(call test_program,c_api,compile_c,tests/programs/c_api.c))
$(eval $(call test_program,plan,compile_c,examples/plan.c))
$(eval $(call test_program,budgets,compile_cpp,examples/budgets.cpp))
$(eval $(call test_program,cross_check,compile_cpp,grader/grader.cpp tests/programs/cross_check.cpp))
$(eval $(call test_program,baseline_grader,compile_cpp,grader/grader.cpp bench/baseline.cpp))
$(eval $(call test_program,rude_grader,compile_cpp,grader/grader.cpp tests/programs/rude.cpp))

.PHONY: fuzz-reader fuzz-abi
FUZZ_SECONDS ?= 600

fuzz-reader: ## fuzz the grader's reader for FUZZ_SECONDS (needs clang++)
	@$(make_build_folder)
	mkdir -p "$(BUILD)/fuzz/reader-corpus" && cp grader/sample.in "$(BUILD)/fuzz/reader-corpus"
	clang++ -std=c++17 -g -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all fuzz/reader.cpp -o "$(BUILD)/fuzz/reader"
	cd "$(BUILD)/fuzz" && ./reader -max_total_time=$(FUZZ_SECONDS) -max_len=512 -malloc_limit_mb=16 reader-corpus

fuzz-abi: ## fuzz the C ABI for FUZZ_SECONDS (needs cargo-fuzz and nightly Rust)
	CLOSING_SKIP_SAMPLE=1 $(cargo) +nightly fuzz run abi -- -max_total_time=$(FUZZ_SECONDS) -max_len=192
