# The benchmark. Every program is built with the contest's flags. docs/performance.md lists the settings.
.PHONY: bench bench-sizes bench-largest
in_bench = $(foreach name,$1,$(out)/bench/$(name))
with_before = $(call in_bench,$1 $(if $(BEFORE),$(1:=-before)))
run_bench = $(call tool_env,TESTS CITIES SIZES RUNS ONLY BEFORE) "$(BUILD)/tools/bench"

bench: $(out)/tools/bench $(grader) $(explain) $(if $(SOLUTION),$(solution))
bench: $(call in_bench,baseline floor) $(call with_before,ours plan evaluate min_budgets) ## compare speeds; takes TESTS=folder and SOLUTION=file.cpp
	@$(run_bench) table

bench-sizes: $(out)/tools/bench $(call with_before,ours) ## plot time a city against size
	@$(run_bench) sizes

bench-largest: $(call in_bench,largest) ## time one call with 100,000,000 cities (needs 4 GB)
	@"$<" line && "$<" random

# bench_program NAME, INPUTS AND FLAGS. Its twin is linked with another build of the library.
define bench_program
$(call in_bench,$1): $(filter %.cpp,$2) $(harness) $(archive)
	@mkdir -p "$$(BUILD)/bench"
	$$(compile_contest) $$(WARNINGS) $2 $$(link_library) -o "$$@"
$(call in_bench,$1-before): $(call in_bench,$1) FORCE
	@$$(call require_file,BEFORE,other/libclosing.a)
	$$(compile_contest) $$(WARNINGS) $2 $$(call quote,$$(BEFORE)) $$(system_libs) -o "$$@"
endef
timed = "$$(BUILD)/tools/harness.o"
$(eval $(call bench_program,largest,bench/largest.cpp))
$(eval $(call bench_program,ours,$(timed)))
$(foreach name,baseline floor,$(eval $(call bench_program,$(name),$(timed) bench/$(name).cpp)))
$(foreach name,plan evaluate min_budgets,$(eval $(call bench_program,$(name),$(timed) -DCALL=by_$(name) bench/calls.cpp)))
