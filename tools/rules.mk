# Judging someone's solution. docs/judging.md is the manual.
.PHONY: score stress judge

ifneq ($(and $(SOLUTION),$(PEER),$(subst ^$(SOLUTION),,^$(PEER))),)
$(error SOLUTION and PEER mean the same, but name different files)
endif
override SOLUTION := $(or $(SOLUTION),$(PEER))
judge := $(out)/tools/judge
harness := $(out)/tools/harness.o
solution := $(out)/tools/solution
tool_env = $(foreach name,BUILD SOLUTION TIME_LIMIT $1,$(name)=$(call quote,$($(name))))
run_judge = $(call tool_env,INPUT SUBTASK SEED STRESS_SECONDS) "$(BUILD)/tools/judge"

score: $(if $(SOLUTION),$(solution) $(explain),$(grader)) $(judge) ## score SOLUTION=file.cpp, or else our grader, on TESTS=folder
	@$(run_judge) $(if $(SOLUTION),score,check) "$<" $(call quote,$(TESTS))

stress: $(solution) $(explain) $(judge) ## find a small input that SOLUTION=file.cpp fails
	@$(run_judge) stress "$<"

judge: $(judge)

$(harness): tools/runner/harness.cpp $(headers) $(out)/settings
	@mkdir -p "$(BUILD)/tools"
	$(compile_contest) $(WARNINGS) -c $< -o "$@"

comma := ,
$(solution): $(harness) FORCE
	@$(call require_file,SOLUTION,file.cpp)
	$(compile_contest) "$<" $(call quote,$(SOLUTION)) -Wl,$(if $(apple),-e$(comma)___wrap_main,--wrap=main) -o "$@"

tool_sources := $(wildcard tools/*/*.rs tools/build.sh generators/*.rs) $(filter src/%,$(sources)) Cargo.toml Cargo.lock
$(judge): $(tool_sources)
$(out)/tools/bench: $(tool_sources) $(wildcard bench/*.rs)
$(judge) $(out)/tools/bench:
	@$(make_build_folder)
	sh tools/build.sh "$@" $(CARGO)
