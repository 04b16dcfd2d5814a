# The benchmark and the measure of the judge's search. docs/performance.md and docs/development.md list the settings.
.PHONY: bench bench-sizes bench-largest mutants
bench := $(out)/bench/bench
bench_settings := BUILD CXX SOLUTION SOLUTION_FLAGS TIME_LIMIT TESTS CITIES SIZES RUNS ONLY BEFORE CALL SEED MUTANTS
run_bench = $(call check_paths,SOLUTION TESTS BEFORE) $(call pass,$(bench_settings)) "$(BUILD)/bench/bench"

bench: $(bench) $(grader) ## compare speeds; takes TESTS=folder and SOLUTION=file.cpp
	@$(run_bench) table

bench-sizes: $(bench) $(archive) ## plot time a city against size
	@$(run_bench) sizes

mutants: $(bench) $(judge) ## compare stress and our tests with TESTS=folder, on changed copies of the baseline
	@$(call check_paths,TESTS)
	@$(call require,TESTS,folder)
	@$(run_bench) mutants

tests/judge/mutants.sh: $(bench)

bench-largest: $(archive) ## time one call with 100,000,000 cities (needs 4 GB)
	$(compile_contest) $(WARNINGS) bench/largest.cpp $(link_library) -o "$(BUILD)/largest"
	@"$(BUILD)/largest" line && "$(BUILD)/largest" random

$(bench): $(out)/judge-sources $(wildcard bench/*.rs)
	@mkdir -p "$(BUILD)/bench"
	$(call tell_cargo,$(judge_sources)) sh tools/build.sh "$@" bench $(found_cargo)
