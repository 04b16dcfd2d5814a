# The benchmark. Every program is built with the contest's flags.
.PHONY: bench bench-largest
bench_programs := build/grader $(addprefix build/bench/,ours baseline floor plan evaluate min_budgets $(if $(PEER),peer))

bench: $(bench_programs) ## compare speeds; takes TESTS=folder, PEER=file.cpp, CITIES, RUNS and ONLY
	@TESTS="$(TESTS)" PEER="$(PEER)" CITIES="$(CITIES)" RUNS="$(RUNS)" ONLY="$(ONLY)" \
		$(cargo) bench --quiet --profile test --bench compare

bench-largest: build/bench/largest ## time one call with 100,000,000 cities (needs 4 GB)
	@$< line && $< random

build/bench/largest: bench/largest.cpp build/libclosing.a
	@mkdir -p $(@D)
	$(compile_contest) $(WARNINGS) $^ -o $@

build/bench/harness.o: bench/harness.cpp $(headers) build/settings
	@mkdir -p $(@D)
	$(compile_contest) $(WARNINGS) -c $< -o $@

build/bench/ours: build/bench/harness.o build/libclosing.a
	$(compile_contest) $^ -o $@

build/bench/peer: build/bench/harness.o FORCE
	$(compile_contest) $< "$(PEER)" -o $@

$(addprefix build/bench/,plan evaluate min_budgets): build/bench/%: bench/calls.cpp build/bench/harness.o build/libclosing.a
	$(compile_contest) $(WARNINGS) -DCALL=by_$* $^ -o $@

build/bench/baseline build/bench/floor: build/bench/%: bench/%.cpp build/bench/harness.o build/libclosing.a
	$(compile_contest) $(WARNINGS) $^ -o $@
