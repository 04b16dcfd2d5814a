# make only builds closing-judge and forwards its settings. docs/judging.md is the manual.
.PHONY: score stress judge

# located NAME: that setting's path, in a form that also works where the user stands, since the judge's advice repeats it.
located = "$$(sh tools/locate.sh $(call quote,$(value PWD)) $(call setting,$1))"
# option NAME,SETTING and path_option NAME,SETTING: nothing unless the setting is given.
option = $(if $($2),--$1=$(call setting,$2))
path_option = $(if $($2),--$1=$(call located,$2))
run_judge = $(call pass,CXX) $(call located,BUILD)/closing-judge
judging = $(call option,time-limit,TIME_LIMIT) $(call option,seed,SEED)
compiling = $(call option,flags,SOLUTION_FLAGS) -- $(call located,SOLUTION)
saving = $(call path_option,output,BUILD)

score: $(judge) $(if $(SOLUTION),,$(grader)) ## score SOLUTION=file.cpp on our tests or TESTS=folder, or else our grader on TESTS
	@$(call check_paths,SOLUTION TESTS)
ifneq ($(SOLUTION),)
	@$(run_judge) score $(or $(call path_option,tests,TESTS),$(saving)) $(judging) $(compiling)
else
	@$(call require,TESTS,folder or SOLUTION=file.cpp)
	@echo 'note: no SOLUTION=file.cpp is given, so this scores our own solver' >&2
	@$(run_judge) check $(judging) -- $(call located,BUILD)/grader$(exe) $(call located,TESTS)
endif

stress: $(judge) ## find a small input that SOLUTION=file.cpp fails
	@$(call check_paths,SOLUTION INPUT)
	@$(call require,SOLUTION,file.cpp)
	@$(run_judge) stress $(call path_option,input,INPUT) $(call option,subtask,SUBTASK) \
		$(call option,seconds,STRESS_SECONDS) $(saving) $(judging) $(compiling)

judge: $(judge) ## build the command behind score and stress, as build/closing-judge

$(judge): $(out)/judge-sources
	$(call tell_cargo,$(judge_sources)) sh tools/build.sh "$@" judge $(found_cargo)
