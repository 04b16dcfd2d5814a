# `make help` lists the targets, and docs/linking.md the settings.
INPUT =
include packaging/functions.mk packaging/toolchain.mk packaging/paths.mk packaging/rust.mk packaging/record.mk packaging/sources.mk

.DELETE_ON_ERROR:
# These are never half written. If one changes while a recipe fails or is interrupted, it is another make's work.
.PRECIOUS: $(archive) $(grader) $(explain) $(judge)
.DEFAULT_GOAL := all
.PHONY: all library run official header clean help FORCE

# These goals remove or rewrite what the others use, so with one of them the goals take turns, even under -j.
ifneq ($(filter clean uninstall header,$(MAKECMDGOALS)),)
.NOTPARALLEL:
endif

all: $(archive) $(grader) $(explain) ## build the library, the grader and explain in build/, or in BUILD=folder

library: $(archive) ## build only the library

$(archive): $(out)/settings $(out)/sources
	@$(require_recorded_settings)
	@$(with_flags) $(slim_tools) sh packaging/archive.sh "$@" $(found_cargo) rustc --lib $(features)

# Compiled apart from the link, because Clang would put its coverage notes in the checkout. Another make may replace the
# object during the link, and under GCC's -flto only a fixed seed makes the two alike.
$(grader): main_file := grader/grader.cpp
$(explain): main_file := tools/explain.cpp
$(explain): $(out)/explain-sources
$(grader) $(explain): $(archive)
	@$(require_recorded_settings)
	sh packaging/write-whole.sh "$@.o" $(compile_cpp) -DSOLVER_CHECKS_TREES -frandom-seed=$(main_file) -c $(main_file) -o
	sh packaging/write-whole.sh "$@" $(compile_cpp) $(LDFLAGS) "$@.o" $(link_library) $(LDLIBS) $(static_runtime) -o

run: $(grader) ## run the grader on the sample, or on INPUT=file
	@$(call check_paths,INPUT)
	@"$<" $(if $(INPUT),$(call setting,INPUT),grader/sample.in)

official: $(archive) ## link GRADER=path/to/grader.cpp with the contest's flags, as build/official
	@$(call check_paths,GRADER)
	@$(call require,GRADER,path/to/grader.cpp)
	$(compile_contest) $(call setting,GRADER) $(link_library) -o "$(BUILD)/official$(exe)"

include packaging/install.mk tools/rules.mk tests/rules.mk bench/rules.mk

header: ## rewrite include/closing_c.h from the Rust source
	@CLOSING_WRITE_HEADER=1 CLOSING_SKIP_SHIM=1 $(cargo) test --features header --test header matches

clean: ## remove build/ or BUILD (cargo clean removes the rest)
	sh packaging/build-folder.sh remove "$(BUILD)"

help: ## list these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1|/p' $(MAKEFILE_LIST) | awk -F'|' '{ printf "make %-14s %s\n", $$1, $$2 }'
