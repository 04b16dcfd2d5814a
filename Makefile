# `make help` lists the targets. Run from another folder with `make -C`.
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
CFLAGS ?= -O2
CXXFLAGS ?= -O2
INPUT ?= grader/sample.in
WARNINGS ?= -Wall -Wextra

# Cargo cannot use this make's job server, and would warn about it.
cargo = MAKEFLAGS= CXX="$(CXX)" CXXFLAGS="$(CXXFLAGS)" CARGO_TARGET_DIR="$(CARGO_TARGET_DIR)" $(CARGO)
compile_cpp = $(CXX) -std=gnu++17 $(WARNINGS) -Iinclude $(CPPFLAGS) $(CXXFLAGS) $(LDFLAGS)
compile_contest = $(CXX) -std=gnu++17 -O2 -Wall -pipe -static -Iinclude
headers := $(wildcard include/*)
reader := $(wildcard grader/*.h)

.DELETE_ON_ERROR:
.PHONY: all run official score header clean help FORCE

all: build/libclosing.a build/grader build/explain ## build the library and its programs in build/

# A folder is listed so that deleting a file from it counts as a change.
build/libclosing.a: $(shell find src include grader) Cargo.toml Cargo.lock build.rs scripts/slim.sh build/settings
	$(cargo) rustc --lib --profile archive --crate-type staticlib
	AR="$(AR)" LD="$(LD)" sh scripts/slim.sh "$(CARGO_TARGET_DIR)/$(CARGO_BUILD_TARGET)/archive/libclosing.a" $@

# Rewritten only when a setting changes. `sudo make install` has other settings and often no cargo,
# so it takes the build as it finds it.
settings = $(CXX) $(CPPFLAGS) $(CXXFLAGS) $(LDFLAGS) $(WARNINGS) $(RUSTFLAGS) $(CARGO_BUILD_TARGET) $(CLOSING_SKIP_SAMPLE)
build/settings: Makefile $(if $(filter-out install,$(or $(MAKECMDGOALS),all)),FORCE)
	@mkdir -p build
	@echo '$(settings)' | cmp -s - $@ && [ -z "$(filter Makefile,$?)" ] || echo '$(settings)' >$@

# Loading the shared C++ runtime takes a tenth of a large run, so link its archive if there is one.
static_runtime = $(if $(filter /%,$(shell $(CXX) -print-file-name=libstdc++.a)),-static-libstdc++ -static-libgcc)
build/grader build/explain: build/%: grader/%.cpp $(reader) $(headers) build/libclosing.a
	$(compile_cpp) -DSOLVER_CHECKS_TREES $< build/libclosing.a $(static_runtime) -o $@

run: build/grader ## run the grader on the sample, or on INPUT=file
	@build/grader "$(INPUT)"

official: build/libclosing.a ## link GRADER=path/to/grader.cpp, with the contest's flags, as build/official
	@[ -f "$(GRADER)" ] || { echo "make official: GRADER='$(GRADER)' is not a file; use GRADER=path/to/grader.cpp" >&2; exit 2; }
	$(compile_contest) "$(GRADER)" build/libclosing.a -o build/official

score: build/grader ## run every NAME.in of TESTS=folder against NAME.ans or NAME.out
	@sh scripts/score.sh build/grader "$(TESTS)"

header: ## rewrite include/closing_c.h from the Rust source
	CLOSING_WRITE_HEADER=1 $(cargo) test --test header matches

clean: ## remove build/ (cargo clean removes the rest)
	rm -rf build

help: ## list these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1:/p' $(MAKEFILE_LIST) | awk -F: '{ printf "make %-13s %s\n", $$1, $$2 }'

include bench/rules.mk
