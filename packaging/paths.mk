# Where the output goes.
BUILD = build

# A parent make's own BUILD reaches us too, when it asks for build/libclosing.a.
goals_elsewhere := $(filter-out $(BUILD)/%,$(filter build/%,$(MAKECMDGOALS)))
ifneq ($(goals_elsewhere),)
override BUILD := build
endif
$(call check_paths,BUILD)
ifeq ($(BUILD),)
override BUILD := build
else ifeq ($(origin BUILD),command line)
export CARGO_TARGET_DIR = $(BUILD)/cargo
endif
override BUILD := $(call expand_home,$(BUILD))

build_fault := $(shell sh packaging/build-folder.sh check $(call quote,$(BUILD)))
ifneq ($(build_fault),)
$(error BUILD=$(BUILD) $(build_fault); name another folder)
endif
make_build_folder = sh packaging/build-folder.sh make "$(BUILD)"

# BUILD as make needs it in the name of a target. Recipes quote "$(BUILD)" instead.
out := $(subst $(space),\ ,$(BUILD))
archive := $(out)/libclosing.a
grader := $(out)/grader$(exe)
explain := $(out)/explain$(exe)
judge := $(out)/closing-judge
