# make only builds closing-judge and forwards its settings. docs/judging.md is the manual.
.PHONY: score stress judge

$(call check_paths,SOLUTION PEER)
ifneq ($(and $(SOLUTION),$(PEER)),)
ifneq ($(SOLUTION),$(PEER))
$(error SOLUTION and PEER mean the same, but name different files)
endif
endif
override SOLUTION := $(or $(SOLUTION),$(PEER))

run_judge = $(call pass,CXX) "$(BUILD)/closing-judge"
# option NAME, SETTING: nothing unless the setting is given.
option = $(if $($2),--$1=$(call setting,$2))
from_make = $(call option,make-build,BUILD) $(if $(value PWD),--make-from=$(call quote,$(value PWD)))
judging = $(from_make) $(call option,time-limit,TIME_LIMIT) $(call option,flags,SOLUTION_FLAGS) $(call option,seed,SEED)

score: $(judge) $(if $(SOLUTION),,$(grader)) ## score SOLUTION=file.cpp on our tests or TESTS=folder, or else our grader on TESTS
	@$(call check_paths,TESTS)
ifneq ($(SOLUTION),)
	@$(run_judge) score $(judging) $(call option,tests,TESTS) -- $(call setting,SOLUTION)
else
	@$(call require,TESTS,folder or SOLUTION=file.cpp)
	@echo 'note: no SOLUTION=file.cpp is given, so this scores our own solver' >&2
	@$(run_judge) check $(from_make) -- "$(BUILD)/grader$(exe)" $(call setting,TESTS)
endif

stress: $(judge) ## find a small input that SOLUTION=file.cpp fails
	@$(call check_paths,INPUT)
	@$(call require,SOLUTION,file.cpp)
	@$(run_judge) stress $(judging) $(call option,input,INPUT) $(call option,subtask,SUBTASK) \
		$(call option,seconds,STRESS_SECONDS) -- $(call setting,SOLUTION)

judge: $(judge) ## build the command behind score and stress, as build/closing-judge

tool_sources := $(call files_in,tools generators) $(sources) Cargo.toml Cargo.lock build.rs
$(judge): $(tool_sources)
	@$(make_build_folder)
	sh tools/build.sh "$@" judge $(found_cargo)
