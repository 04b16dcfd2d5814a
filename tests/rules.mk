# The tests. docs/development.md says what each one covers.
.PHONY: test test-all cross-check
test_programs := $(addprefix build/tests/,c_api cpp_api reader memory_limits cross_check baseline_grader plan budgets)
test_headers := $(wildcard tests/programs/*.h)

test: all $(test_programs) ## run the tests that need only Rust, a C++ compiler and make
	$(cargo) test
	sh tests/commands.sh

test-all: test ## also test building, linking and packaging, with the tools that .ci/run installs
	RUSTFLAGS="--cfg closing_portable" $(cargo) test --target-dir "$(CARGO_TARGET_DIR)/portable" --lib --tests
	sh tests/building.sh
	sh tests/linking.sh
	sh tests/packaging.sh

cross-check: build/tests/cross_check ## like score, but also hold all four calls to each other
	@sh scripts/score.sh $< "$(TESTS)"

$(test_programs): build/libclosing.a $(test_headers) | build/tests
build/tests:
	@mkdir -p $@

build/tests/c_api: tests/programs/c_api.c
build/tests/plan: examples/plan.c
build/tests/c_api build/tests/plan:
	$(compile_c) $(filter %.c,$^) build/libclosing.a -o $@

build/tests/cpp_api build/tests/reader build/tests/memory_limits: build/tests/%: tests/programs/%.cpp
	$(compile_cpp) $< build/libclosing.a -o $@

build/tests/budgets: examples/budgets.cpp
build/tests/cross_check: grader/grader.cpp tests/programs/cross_check.cpp
build/tests/baseline_grader: grader/grader.cpp bench/baseline.cpp
build/tests/budgets build/tests/cross_check build/tests/baseline_grader:
	$(compile_cpp) $(filter %.cpp,$^) build/libclosing.a -o $@

.PHONY: fuzz-reader fuzz-abi
FUZZ_SECONDS ?= 600

fuzz-reader: ## fuzz the grader's reader for FUZZ_SECONDS (needs clang++)
	mkdir -p build/fuzz/reader-corpus && cp grader/sample.in build/fuzz/reader-corpus
	clang++ -std=c++17 -g -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all fuzz/reader.cpp -o build/fuzz/reader
	cd build/fuzz && ./reader -max_total_time=$(FUZZ_SECONDS) -max_len=512 -malloc_limit_mb=16 reader-corpus

fuzz-abi: ## fuzz the C ABI for FUZZ_SECONDS (needs cargo-fuzz and nightly Rust)
	CLOSING_SKIP_SAMPLE=1 $(cargo) +nightly fuzz run abi -- -max_total_time=$(FUZZ_SECONDS) -max_len=192
