# Finds cargo, and says what to do if there is none. CMakeLists.txt sets CARGO or SPARE_CARGO.
CARGO ?= cargo
$(call check_paths,CARGO)
oldest_rust := 1.75

rust_folder := $(shell $(call pass,BUILD SPARE_CARGO) sh packaging/rust-folder.sh $(CARGO))
ifneq ($(rust_folder),)
override PATH := $(rust_folder):$(call as_given,PATH)
export PATH
endif

# The shell gives 127 for a command that is not there, and 126 for one that is no program.
lacks_cargo := $(filter 126 127,$(shell $(call pass_as_given,PATH); $(CARGO) --version >/dev/null 2>&1; echo $$?))
no_cargo = closing needs Rust $(oldest_rust) or later, but cannot run $(CARGO): install Rust, or name a cargo by \
	CARGO=/path/to/cargo for make or -DCLOSING_CARGO=/path/to/cargo for CMake

# For recipes, so that make stops only when it has something to build.
found_cargo = $(if $(lacks_cargo),$(error $(no_cargo)),$(CARGO))
