# The benchmark. Every program is built with the contest's flags.
.PHONY: bench bench-largest
in_bench = $(foreach name,$1,$(out)/bench/$(name))

bench: $(grader) $(call in_bench,ours baseline floor plan evaluate min_budgets $(if $(PEER),peer)) ## compare speeds; takes TESTS=folder, PEER=file.cpp, CITIES, RUNS and ONLY
	@$(foreach name,BUILD TESTS PEER CITIES RUNS ONLY,$(name)=$(call quote,$($(name)))) \
		$(cargo) bench --quiet --profile test --bench compare

bench-largest: $(call in_bench,largest) ## time one call with 100,000,000 cities (needs 4 GB)
	@"$<" line && "$<" random

# bench_program NAME, SOURCES, FLAGS
define bench_program
$(call in_bench,$1): $2 $(archive)
	@mkdir -p "$$(BUILD)/bench"
	$$(compile_contest) $$(WARNINGS) $3 $2 $$(link_library) -o "$$@"
endef
$(eval $(call bench_program,largest,bench/largest.cpp))
$(eval $(call bench_program,ours,bench/harness.cpp))
$(foreach name,baseline floor,$(eval $(call bench_program,$(name),bench/harness.cpp bench/$(name).cpp)))
$(foreach name,plan evaluate min_budgets,$(eval $(call bench_program,$(name),bench/harness.cpp bench/calls.cpp,-DCALL=by_$(name))))

$(call in_bench,peer): $(call in_bench,ours) FORCE
	$(compile_contest) bench/harness.cpp $(call quote,$(PEER)) -o "$@"
