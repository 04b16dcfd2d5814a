# `make help` lists the targets.
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
CFLAGS ?= -O2
CXXFLAGS ?= -O2
WARNINGS ?= -Wall -Wextra
INPUT = grader/sample.in

# Cargo cannot use this make's job server, and would warn about it. The shim must be machine code
# for slim.sh, even if the user's flags ask for link-time optimisation.
cargo = MAKEFLAGS= CXX="$(CXX)" CXXFLAGS="$(CXXFLAGS) -fno-lto" CARGO_TARGET_DIR="$(CARGO_TARGET_DIR)" $(CARGO)
compile_c = $(CC) $(WARNINGS) -Iinclude $(CPPFLAGS) $(CFLAGS) -std=c99 $(LDFLAGS)
compile_cpp = $(CXX) $(WARNINGS) -Iinclude $(CPPFLAGS) $(CXXFLAGS) -std=gnu++17 -fexceptions $(LDFLAGS)
compile_contest = $(CXX) -std=gnu++17 -O2 -Wall -pipe -static -Iinclude
sources := $(sort $(shell find src include grader -type f -name '[!.]*[!~]'))
headers := $(wildcard include/*.h include/*.hpp)

.DELETE_ON_ERROR:
.PHONY: all run official score header clean help FORCE

all: build/libclosing.a build/grader build/explain ## build the library, the grader and explain in build/

build/libclosing.a: $(sources) Cargo.toml Cargo.lock build.rs scripts/slim.sh Makefile build/settings
	$(cargo) rustc --lib --profile archive --crate-type staticlib
	AR="$(AR)" LD="$(LD)" sh scripts/slim.sh "$(CARGO_TARGET_DIR)$(CARGO_BUILD_TARGET:%=/%)/archive/libclosing.a" $@

# Rewritten only when a setting or the list of sources changes. `sudo make install` has other
# settings and often no cargo, so it takes the build as it finds it.
settings = '$(subst ','\'',$(CC) $(CXX) $(CPPFLAGS) $(CFLAGS) $(CXXFLAGS) $(LDFLAGS) $(WARNINGS) \
	$(RUSTFLAGS) $(CARGO_BUILD_TARGET) $(CLOSING_SKIP_SAMPLE) $(sources))'
build/settings: $(if $(filter-out install,$(or $(MAKECMDGOALS),all)),FORCE)
	@mkdir -p build
	@echo $(settings) | cmp -s - $@ || echo $(settings) >$@

# Loading the shared C++ runtime takes a tenth of a large run, so link its archive if there is one.
static_runtime = $(if $(filter /%,$(shell $(CXX) -print-file-name=libstdc++.a)),-static-libstdc++ -static-libgcc)
build/grader build/explain: build/%: grader/%.cpp build/libclosing.a
	$(compile_cpp) -DSOLVER_CHECKS_TREES $^ $(static_runtime) -o $@

run: build/grader ## run the grader on the sample, or on INPUT=file
	@build/grader "$(INPUT)"

official: build/libclosing.a ## link GRADER=path/to/grader.cpp with the contest's flags, as build/official
	@[ -f "$(GRADER)" ] || { echo "make official: '$(GRADER)' is not a file; use GRADER=path/to/grader.cpp" >&2; exit 2; }
	$(compile_contest) "$(GRADER)" $< -o build/official

score: build/grader ## run each NAME.in of TESTS=folder against NAME.ans or NAME.out
	@sh scripts/score.sh $< "$(TESTS)"

include packaging/rules.mk tests/rules.mk bench/rules.mk

header: ## rewrite include/closing_c.h from the Rust source
	CLOSING_WRITE_HEADER=1 $(cargo) test --test header matches

clean: ## remove build/ (cargo clean removes the rest)
	rm -rf build

help: ## list these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1|/p' $(MAKEFILE_LIST) | awk -F'|' '{ printf "make %-14s %s\n", $$1, $$2 }'
